"""Finds the root causes: the differing rows that our formulas do not give even from the ISO's own operands.

The day is calculated once more, in order. Wherever a reported value is not what its formula gives, it takes that
value's place. So a second fault is found behind a first, and nothing is blamed for what it was given.
"""

from collections.abc import Collection, Mapping
from decimal import Decimal

from tieout.core.progress import Progress
from tieout.core.sql import Connection, fetch_value, sql_file
from tieout.metadata.catalog import Determinant
from tieout.metadata.lineage import BILLED_AMOUNTS, STATEMENT_LINES
from tieout.published.run import Run
from tieout.reconcile.comparison import IS_DIFFERENCE, compared, same_key, unverifiable_models
from tieout.reconcile.recalculation import Recalculation
from tieout.reconcile.tolerances import tolerances
from tieout.reconcile.work import Work, cost

LINE = "business_associate, baa, charge_code"


def with_differences(connection: Connection, determinants: Collection[Determinant]) -> list[Determinant]:
    """Those that have a table in the schema `differing`."""
    found = connection.execute("select table_name from duckdb_tables() where schema_name = 'differing'").fetchall()
    return [each for each in determinants if (each.model,) in set(found)]


def billed_change(run: Run) -> str:
    """A select of how far each line of the recalculated bill is from the run's."""
    return (
        f"select {LINE}, sum(amount) as dollar_effect from (select {LINE}, unrounded_amount as amount "
        f"from {BILLED_AMOUNTS} union all select {LINE}, -unrounded_amount from {run.table(BILLED_AMOUNTS)}) "
        f"group by {LINE} having round(sum(amount), 6) <> 0"
    )


def mark_root_causes(
    connection: Connection,
    run: Run,
    reported: Collection[Determinant],
    by_unit: Mapping[str, Decimal] | None = None,
    work: Work | None = None,
) -> None:
    """Sets `root` and `expected` on the root causes in the `differing` tables, apart from statement lines.

    Creates `all_effects`: how the lines change with all of them together.
    """
    by_model = {each.model: each for each in reported if each is not STATEMENT_LINES and run.settles(each)}
    differing = {each.model for each in with_differences(connection, by_model.values())}
    by_unit, unverifiable = by_unit or tolerances(run.home), unverifiable_models(connection, run)
    again = Recalculation(connection, run)
    steps = again.steps(differing, [*by_model, BILLED_AMOUNTS])
    compared_again = [step.name for step in steps if step.name in by_model]
    (work or Work()).spend(again.cost(steps) + cost(3 * len(compared_again), 3 * sum(map(run.rows_of, compared_again))))
    connection.execute(
        "create or replace table all_effects "
        "(business_associate text, baa text, charge_code text, dollar_effect decimal(38, 11))"
    )
    with Progress() as progress:
        for place, (step, is_recalculated) in enumerate(again.walk(steps), 1):
            progress.update(f"Looking for root causes: step {place} of {len(steps)}")
            if step.name == BILLED_AMOUNTS and is_recalculated:
                connection.execute(f"insert into all_effects {billed_change(run)}")
            if (each := by_model.get(step.name)) is None or not (is_recalculated or step.name in differing):
                continue
            rows = f"from differing.{step.name}"
            if is_recalculated:
                rows = compared(run, each, by_unit[each.unit], step.name not in unverifiable, step.name)
            if _mark_unexpected(connection, each, rows, by_unit[each.unit], step.name in differing):
                again.replace_rows(each, "(select *, reported as value from unexpected)")


def _mark_unexpected(
    connection: Connection, determinant: Determinant, rows: str, tolerance: Decimal, has_differences: bool
) -> bool:
    query = f"create or replace table unexpected as from ({rows}) where {IS_DIFFERENCE}"
    if (count := fetch_value(connection, query)) and has_differences:
        connection.execute(
            sql_file(
                __file__,
                "root_causes",
                model=determinant.model,
                same_key=same_key(determinant, "own", "unexpected"),
                is_difference=f"own.{IS_DIFFERENCE}",
                tolerance=format(tolerance, "f"),
            )
        )
    return bool(count)
