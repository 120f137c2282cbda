"""Works out what each finding does to the statement, by calculating the day again with its rows and no others."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from tieout.core.progress import Progress
from tieout.core.sql import Connection, literal
from tieout.metadata.catalog import INTERVALS_PER_HOUR, Determinant
from tieout.metadata.lineage import BILLED_AMOUNTS, STATEMENT_LINES
from tieout.metadata.plan import Step
from tieout.published.run import Run
from tieout.reconcile.causes import LINE, billed_change
from tieout.reconcile.comparison import IS_DIFFERENCE, same_key
from tieout.reconcile.findings import ROOTS, is_billed
from tieout.reconcile.recalculation import Recalculation
from tieout.reconcile.work import Work

# Findings are priced singly for as much work as this, or as half of the run's if that is more.
LEAST_WORK = 4000
# What one unit of a difference may be worth, only to choose which findings are priced singly.
TYPICAL_DOLLARS = {"$": 1, "MWh": 50, "MW": 20, "$/MWh": 100}
HOURS_PER_ROW = {"daily": 24, "hourly": 1} | {name: 1 / count for name, count in INTERVALS_PER_HOUR.items()}
TABLES = """
    create or replace table effects (
        finding bigint, business_associate text, baa text, charge_code text, dollar_effect decimal(38, 11)
    );
    create or replace table unpriced (finding bigint);
    create or replace table new_nodes (move bigint, prices bigint)"""


class Finding(NamedTuple):
    number: int
    determinant: Determinant
    turn: int  # Its place by size among those of its determinant.
    size: float


def price_findings(
    connection: Connection, run: Run, reported: Collection[Determinant], work: Work | None = None, whole: str = ""
) -> None:
    """Creates `effects`, on our own lines, and `unpriced`. Sets `finding` on the rows of the `differing` tables.

    `whole` is a table of what all findings do together.
    """
    connection.execute(TABLES)
    findings = [finding for each in reported for finding in _findings(connection, each)]
    again, by_model, work = Recalculation(connection, run), {each.model: each for each in reported}, work or Work()
    contested = _name_followers(connection, again, findings, reported)
    allowed, chosen = max(LEAST_WORK, again.cost(run.plan.tables) / 2), list[tuple[Finding, list[Step]]]()
    needs = _prices_of_new_nodes(connection, findings)
    steps_of = {
        model: again.steps([model], [BILLED_AMOUNTS, *contested])
        for model in {finding.determinant.model for finding in findings}
    }
    billing = {model for model, steps in steps_of.items() if any(step.name == BILLED_AMOUNTS for step in steps)}
    # Each determinant takes its turn, so that many findings of one do not keep another from being priced.
    for finding in sorted(findings, key=lambda each: (each.turn, -each.size, each.number)):
        steps = steps_of[finding.determinant.model]
        if finding.number in needs:
            models = [each.determinant.model for each in (finding, *needs[finding.number])]
            steps = again.steps(models, [BILLED_AMOUNTS, *contested])
        if is_billed(finding.determinant):
            steps = steps if contested.intersection(step.name for step in steps[1:]) else []
        if (needed := again.cost(steps)) <= allowed or not chosen:
            allowed -= needed
            chosen += [(finding, steps)] * bool(steps)
        elif not is_billed(finding.determinant) and finding.determinant.model in billing:
            connection.execute(f"insert into unpriced values ({finding.number})")
    work.spend(sum(again.cost(steps) for _, steps in chosen))
    for each in filter(is_billed, reported):
        _price_directly(connection, each)
    with Progress() as progress:
        for place, (finding, steps) in enumerate(chosen, 1):
            progress.update(f"Pricing finding {place} of {len(chosen)}")
            change = _change_of(
                again, [finding, *needs.get(finding.number, ())], steps, {model: by_model[model] for model in contested}
            )
            if not is_billed(finding.determinant):
                _keep(connection, finding, change)
    if whole and _has_remainder(connection, whole):
        feeding = [each for each in findings if each.determinant.model in billing and not is_billed(each.determinant)]
        _price_beside_the_others(again, feeding, allowed, work)


def _prices_of_new_nodes(connection: Connection, findings: list[Finding]) -> dict[int, list[Finding]]:
    """A resource's move to a node that only they have prices for is priced with those prices. Fills `new_nodes`."""
    at_nodes = {each.determinant.model: each.determinant for each in findings if "pnode" in each.determinant.keys}

    def rows(pattern: str, is_price: bool) -> str:
        return " union ".join(
            f"select finding, pnode from differing.{model} where {ROOTS} and calculated is null "
            f"and finding in (select finding from finding_of where pattern = '{pattern}')"
            for model, each in at_nodes.items()
            if (each.unit == "$/MWh") == is_price
        )

    if (moves := rows("moved", is_price=False)) and (prices := rows("extra", is_price=True)):
        connection.execute(
            "insert into new_nodes select distinct moves.finding, prices.finding "
            f"from ({moves}) as moves join ({prices}) as prices using (pnode)"
        )
    by_number = {each.number: each for each in findings}
    found = connection.execute("select move, list(prices order by prices) from new_nodes group by move").fetchall()
    return {move: [by_number[number] for number in numbers] for move, numbers in found}


def _has_remainder(connection: Connection, whole: str) -> bool:
    both = f"select {LINE}, dollar_effect from {whole} union all select {LINE}, -dollar_effect from effects"
    return bool(
        connection.execute(f"select 1 from ({both}) group by {LINE} having abs(sum(dollar_effect)) > 0.01").fetchall()
    )


def _price_beside_the_others(again: Recalculation, findings: list[Finding], allowed: float, work: Work) -> None:
    """A wrong price moves nothing alone where our quantity is 0. It is then worth what it adds to the others."""
    connection = again.connection
    priced = "select finding from effects union from unpriced union select prices from new_nodes"
    known = {number for (number,) in connection.execute(priced).fetchall()}
    idle = sorted((each for each in findings if each.number not in known), key=lambda each: -each.size)
    steps = again.steps({each.determinant.model for each in findings}, [BILLED_AMOUNTS])
    affordable = idle[: max(int(allowed // again.cost(steps)) - 1, 0)] if steps else []
    together = None
    if affordable:
        work.spend(again.cost(steps) * (len(affordable) + 1))
        if together := _change_of(again, findings, steps):
            connection.execute(f"create or replace table together as from {together}")
    for finding in idle:
        others = (
            finding in affordable
            and together
            and _change_of(again, [each for each in findings if each != finding], steps)
        )
        both = f"from together union all select {LINE}, -dollar_effect from {others}"
        added = (
            f"(select {LINE}, sum(dollar_effect) from ({both}) group by all having round(sum(dollar_effect), 6) <> 0)"
        )
        _keep(connection, finding, added if others else None)


def _findings(connection: Connection, determinant: Determinant) -> Iterator[Finding]:
    connection.execute(
        f"update differing.{determinant.model} as own set finding = finding_of.finding "
        "from finding_of where own.id = finding_of.root"
    )
    if determinant is STATEMENT_LINES:
        return
    worth: float = TYPICAL_DOLLARS.get(determinant.unit, 1000)
    worth *= 1 if determinant.unit in ("$", "MWh") else HOURS_PER_ROW[determinant.frequency]
    sizes = connection.execute(
        "select finding, sum(abs(coalesce(reported, 0) - coalesce(expected, 0))) "
        f"from differing.{determinant.model} where {ROOTS} group by 1 order by 2 desc, 1"
    ).fetchall()
    for turn, (number, size) in enumerate(sizes):
        yield Finding(number, determinant, turn, float(size) * worth)


def _name_followers(
    connection: Connection, again: Recalculation, findings: list[Finding], reported: Collection[Determinant]
) -> set[str]:
    """Gives a row that follows from another the only finding upstream. Returns the models that have several."""
    upstream: dict[str, set[int]] = {each.determinant.model: set() for each in findings}
    for finding in findings:
        upstream[finding.determinant.model].add(finding.number)
    contested, differing = set(), {each.model for each in reported if each is not STATEMENT_LINES}
    for step in again.steps(upstream, differing):
        numbers = set().union(*(upstream.get(parent, ()) for parent in step.parents))
        upstream[step.name] = upstream.get(step.name, set()) | numbers
        if step.name in differing and len(numbers) == 1:
            connection.execute(
                f"update differing.{step.name} set finding = {min(numbers)} where finding is null and {IS_DIFFERENCE}"
            )
        elif step.name in differing and numbers:
            contested.add(step.name)
    return contested


def _price_directly(connection: Connection, determinant: Determinant) -> None:
    baa = "baa" if "baa" in determinant.keys else "''"
    code = "charge_code" if determinant is STATEMENT_LINES else literal(determinant.meta["charge_code"])
    connection.execute(
        f"insert into effects select finding, business_associate, {baa}, {code}, "
        f"sum(coalesce(reported, 0) - coalesce(expected, 0)) from differing.{determinant.model} where {ROOTS} "
        "group by all"
    )


def _change_of(
    again: Recalculation, findings: list[Finding], steps: list[Step], contested: Mapping[str, Determinant] | None = None
) -> str | None:
    """The table of how the lines change with these findings' rows. None if a formula cannot take them.

    The differing rows of the `contested` models that change are put down to the first finding.
    """
    connection = again.connection
    connection.execute("create or replace table change as select * exclude (finding) from effects where false")
    for step, is_recalculated in again.walk(steps):
        if own := [each for each in findings if each.determinant.model == step.name]:
            determinant, numbers = own[0].determinant, [each.number for each in own]
            # Alone, it has only its own part of the difference: the rest flowed in from another finding.
            is_alone = len(findings) == 1 and determinant.unit != "flag"
            value = "reported" + " + coalesce(calculated, 0) - coalesce(expected, 0)" * is_alone
            rows = f"from differing.{step.name} where {ROOTS} and finding in (select unnest({numbers}))"
            again.replace_rows(determinant, f"(select *, {value} as value {rows})")
        elif is_recalculated and contested and step.name in contested:
            same = same_key(contested[step.name], "own", "moved")
            connection.execute(
                f"update differing.{step.name} as own set finding = {findings[0].number} "
                f"where finding is null and {IS_DIFFERENCE} and coalesce(calculated, 0) <> "
                f"coalesce((select sum(value) from {step.name} as moved where {same}), 0)"
            )
        elif is_recalculated and step.name == BILLED_AMOUNTS:
            connection.execute(f"insert into change {billed_change(again.run)}")
    return None if again.has_failed else "change"


def _keep(connection: Connection, finding: Finding, change: str | None) -> None:
    number = finding.number
    connection.execute(
        f"insert into effects select {number}, * from {change}" if change else f"insert into unpriced values ({number})"
    )
