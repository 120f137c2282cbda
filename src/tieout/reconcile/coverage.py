"""What a reconciliation has checked of the dollars billed, and what it could not."""

from decimal import Decimal

from tieout.core.sql import Connection, literals
from tieout.metadata.iso_codes import PLUS
from tieout.metadata.lineage import STATEMENT_LINES, operands_of
from tieout.published.run import Run
from tieout.reconcile.comparison import IS_DIFFERENCE

CHECKED = {
    "agrees": "recalculated, and agrees",
    "differs": "recalculated, and differs",
    "rests_on_totals": "agrees, but rests on the ISO's totals",
    "not_checked": "could not be checked",
}
NOT_COMPARED = {
    "taken_as_given": "totals that the run took as the ISO gave them",
    "not_reported": "of our input rows, which the ISO's files leave out",
    "not_used": "of the ISO's prices, which no charge uses",
}
# Without CC 8080, this code shares out surcharges that were loaded as the ISO gave them.
SURCHARGE_ALLOCATION, SURCHARGE_FAMILY = "8088", "rse_surcharge"


def checked(run: Run) -> str:
    """An expression over a compared line that gives a key of CHECKED."""
    resting = f"list_has_any(string_split(charge_code, '{PLUS}'), [{literals(sorted(_resting_on_totals(run)))}])"
    return (
        f"case when {IS_DIFFERENCE} then 'differs' when status <> 'equal' then 'not_checked' "
        f"when {resting} then 'rests_on_totals' else 'agrees' end"
    )


def billed_dollars(connection: Connection, lines: str) -> dict[str, Decimal]:
    """By key of CHECKED, the reported lines' amounts without their signs. Empty if no line is reported."""
    query = f"select checked, sum(abs(reported)) from ({lines}) where reported is not null group by 1"
    found = dict(connection.execute(query).fetchall())
    return {name: found.get(name, Decimal("0.00")) for name in CHECKED if found}


def _resting_on_totals(run: Run) -> set[str]:
    given = {model for name in run.replaced if run.rows_of(model := run.plan.catalog[name].model)}
    for step in run.plan.tables:
        if run.rows_of(step.name) and given.intersection(step.parents):
            given.add(step.name)
    codes = {str(each.meta["charge_code"]) for each in operands_of(run.plan, STATEMENT_LINES) if each.model in given}
    return codes if SURCHARGE_FAMILY in run.record["families"] else codes | {SURCHARGE_ALLOCATION}
