"""Groups root causes into findings, and works out what each does to the statement."""

from collections.abc import Collection, Iterator

from tieout.core.progress import Progress
from tieout.core.sql import Connection, fetch_value, literal
from tieout.metadata.catalog import TIME_COLUMNS, Determinant
from tieout.metadata.lineage import BILLED_AMOUNTS, STATEMENT_LINES
from tieout.published.run import Run
from tieout.reconcile.comparison import IS_DIFFERENCE, ours, same_key
from tieout.reconcile.lines import on_compared_lines
from tieout.settle.recompute import affected_models
from tieout.settle.replay import run_steps
from tieout.store.layout import TEXT_KEYS

ROOTS = f"{IS_DIFFERENCE} and root = id"
# Each finding costs a recalculation. While there are more than this, root causes are grouped ever more coarsely.
MOST_FINDINGS = 40
GROUPINGS = ((*TEXT_KEYS, *TIME_COLUMNS), TEXT_KEYS, ("business_associate",))


def _is_billed(determinant: Determinant) -> bool:
    return determinant is STATEMENT_LINES or "charge_code" in determinant.meta


def group_findings(connection: Connection, reported: Collection[Determinant]) -> None:
    """Sets `finding` on each root cause to the lowest id of its group. Billed amounts are never grouped."""

    def keys(determinant: Determinant, grouping: Collection[str]) -> str:
        kept = [key for key in determinant.keys if key in grouping or _is_billed(determinant)]
        return ", ".join(["determinant", *kept])

    def count(grouping: Collection[str]) -> int:
        return sum(
            fetch_value(
                connection, f"select count(*) from (select distinct {keys(each, grouping)} from {_roots(each)})"
            )
            for each in reported
            if not _is_billed(each)
        )

    grouping = next((each for each in GROUPINGS if count(each) <= MOST_FINDINGS), GROUPINGS[-1])
    connection.execute("create table finding_of (root bigint, finding bigint)")
    for each in reported:
        connection.execute(
            f"insert into finding_of select id, min(id) over (partition by {keys(each, grouping)}) from {_roots(each)}"
        )


def _roots(determinant: Determinant) -> str:
    return f"(from differing.{determinant.model} where {ROOTS})"


def price_findings(connection: Connection, run: Run, reported: Collection[Determinant]) -> None:
    """Fills `effects`: how each line would change if we used the reported rows of one finding, and no others."""
    connection.execute(
        "create table effects (finding bigint, business_associate text, baa text, charge_code text, "
        "dollar_effect decimal(28, 11))"
    )
    feeding_the_bill = run.plan.upstream_of([BILLED_AMOUNTS])
    with Progress() as progress:
        for determinant in reported:
            roots = f"{_roots(determinant)} as roots join finding_of on roots.id = finding_of.root"
            if _is_billed(determinant):
                baa = "baa" if "baa" in determinant.keys else "''"
                code = "charge_code" if determinant is STATEMENT_LINES else literal(determinant.meta["charge_code"])
                connection.execute(
                    f"insert into effects select finding, business_associate, {baa}, {code}, difference from {roots}"
                )
            elif determinant.model in feeding_the_bill:
                for finding in _price_by_recalculating(connection, run, determinant, roots):
                    progress.update(f"Pricing finding {finding} in {determinant.name}")
    # Dollars that only move within a sum of our lines change nothing that the ISO bills.
    connection.execute(
        "create or replace table effects as select * exclude (dollar_effect), sum(dollar_effect) as dollar_effect "
        f"from ({on_compared_lines('from effects')}) group by all "
        "having count(*) = 1 or round(sum(dollar_effect), 6) <> 0"
    )


def _price_by_recalculating(connection: Connection, run: Run, determinant: Determinant, roots: str) -> Iterator[int]:
    plan = run.plan
    feeding_the_bill = plan.upstream_of([BILLED_AMOUNTS])
    readers = (step.name for step in plan.tables if determinant.model in step.parents)
    steps = [name for name in affected_models(run, readers) if name in feeding_the_bill]
    if BILLED_AMOUNTS not in steps:
        return
    borrowed = {parent for name in steps for parent in plan.by_name[name].parents} - {*steps, determinant.model}

    def has_coordinator(name: str) -> bool:
        return "business_associate" in plan.by_name[name].column_descriptions

    # Where no step pools coordinators, the other coordinators' rows cannot matter and need not be read.
    is_private = all(map(has_coordinator, [determinant.model, *steps]))
    owner = "any_value(business_associate)" if is_private else "null"
    keys = "".join(f"{key}, " for key in determinant.keys)
    findings = connection.execute(f"select finding, {owner} from {roots} group by finding order by finding").fetchall()
    for number, (finding, coordinator) in enumerate(findings, 1):
        yield number
        own = f"business_associate = {literal(coordinator)}" if is_private else "true"
        rows = f"(from {roots} where finding = {finding})"
        connection.execute("begin")
        for name in borrowed:
            connection.execute(
                f"create view {name} as from {run.table(name)} where {own if has_coordinator(name) else 'true'}"
            )
        connection.execute(
            f"create table {determinant.model} as select {keys} value from {ours(run, determinant)} as ours "
            f"anti join {rows} as replaced on {same_key(determinant, 'ours', 'replaced')} where {own} "
            f"union all select {keys} cast(reported as {determinant.value_type}) from {rows} where reported is not null"
        )
        run_steps(connection, plan, steps)
        line = "business_associate, baa, charge_code"
        effects = connection.execute(
            f"select {finding}, {line}, sum(amount) "
            f"from (select {line}, unrounded_amount as amount from {BILLED_AMOUNTS} "
            f"union all select {line}, -unrounded_amount from {run.table(BILLED_AMOUNTS)} where {own}) "
            f"group by {line} having round(sum(amount), 6) <> 0"
        ).fetchall()
        connection.execute("rollback")
        if effects:
            connection.executemany("insert into effects values (?, ?, ?, ?, ?)", effects)
