"""The supporting determinants: the rows behind a statement, or behind each finding."""

from collections import defaultdict
from collections.abc import Sequence
from graphlib import TopologicalSorter

from tieout.core.sql import Connection, fetch_dicts, literal
from tieout.explain.trails import Trails
from tieout.metadata.catalog import INTERVALS_PER_HOUR, SOURCE_COLUMNS, TIME_COLUMNS, Determinant
from tieout.metadata.iso_codes import PLUS
from tieout.metadata.lineage import STATEMENT_LINES, feeds, operands_of
from tieout.published.audience import Audience
from tieout.published.run import Run
from tieout.workbook.columns import DETERMINANT, ROW_KEYS, SOURCE, UNIT
from tieout.workbook.sheets import MOST_ROWS, Column, Row, Sheet

TITLE = "Supporting determinants"
COLUMNS = (DETERMINANT, *ROW_KEYS, Column("value", "Value"), UNIT, Column("origin", "Origin"), *SOURCE)
MOST_FINDINGS = 50
# One resource's five-minute values on the longest day. The findings share them, down to an hour's each.
MOST_ROWS_PER_OPERAND = 300
FEWEST_ROWS_PER_OPERAND = 12
# Up to so many findings, a wrong input is followed to this many lines, and what it meets there back to the inputs.
FEW = 5
OWN_ROWS_ONLY = "Other parties' rows are left out, so a total may exceed the rows beneath it."
DEPTHS = (
    "Our rows as the formulas joined them. Depth 0 is the finding's own, and 1 is what its formula reads. Below 0 are "
    "the values that a differing input went into, beside what it met there."
)


def statement_support(connection: Connection, audience: Audience) -> Sheet:
    run, rows = audience.run, list[Row]()
    behind = [each for each in _behind_the_statement(run) if each.frequency not in INTERVALS_PER_HOUR]
    # Daily values first: they are the last that a full sheet should lose.
    for each in sorted(behind, key=lambda each: each.frequency == "hourly"):
        if run.rows_of(each.model) and len(rows) <= MOST_ROWS:
            select = f"select * from {run.table(each.model)} where {audience.sees_rows_of(each)} order by all"
            rows += _described(audience, each, fetch_dicts(connection, f"{select} limit {MOST_ROWS + 1 - len(rows)}"))
    notes = ["The daily and hourly values behind the lines. `tieout export` has the five- and fifteen-minute ones."]
    return Sheet(TITLE, COLUMNS, rows, notes + [OWN_ROWS_ONLY] * audience.is_restricted)


def findings_support(
    connection: Connection, audience: Audience, findings: Sequence[Row], differences: str, effects: Sequence[Row] = ()
) -> Sheet:
    """Follows each finding's own rows, which are among those of the table `differences`."""
    run, traced = audience.run, findings[:MOST_FINDINGS]
    most = min(MOST_ROWS_PER_OPERAND, max(FEWEST_ROWS_PER_OPERAND, MOST_ROWS_PER_OPERAND // (len(traced) or 1)))
    trails, numbers = Trails(connection, audience, most), defaultdict(list)
    for finding in traced:
        numbers[finding["determinant"]].append(str(finding["finding"]))
    for each in (each for each in (*run.plan.catalog, STATEMENT_LINES) if each.name in numbers):
        keys = [key if key in TIME_COLUMNS else f"coalesce({key}, '') as {key}" for key in each.keys]
        found = (
            f"select {', '.join(['finding', *keys])} from {differences} where root_cause "
            f"and determinant = {literal(each.name)} and finding in ({', '.join(numbers[each.name])})"
        )
        if each is not STATEMENT_LINES:
            trails.start(each, found)
            continue
        for billed in (billed for billed in operands_of(run.plan, each) if run.rows_of(billed.model)):
            on_line = f"join {run.table(billed.model)} as billed on {feeds(each, 'line', billed, 'billed')}"
            trails.start(billed, f"select finding, billed.* from ({_our_lines(run, found)}) as line {on_line}", 1)
    _follow_inputs(trails, [each for each in traced if each["determinant"] in run.given], effects, len(traced) <= FEW)
    rows = [row for each, found in trails.rows() for row in _described(audience, each, found)]

    notes = [DEPTHS] + [OWN_ROWS_ONLY] * audience.is_restricted
    if len(findings) > len(traced):
        notes.append(f"INCOMPLETE: only the first {len(traced)} of {len(findings):,} findings are traced.")
    if any(row["left_out"] for row in rows):
        notes.append(
            f"INCOMPLETE: a finding shows at most {most} rows of a determinant, the largest, "
            "and only what feeds those. See the last column; `tieout export` has every row."
        )
    columns = [Column("finding", "Finding"), Column("depth", "Depth"), *COLUMNS]
    columns.append(Column("left_out", "Rows left out", hide_if_empty=True))
    return Sheet(TITLE, columns, sorted(rows, key=lambda row: (row["finding"], row["depth"])), notes)


def _follow_inputs(trails: Trails, findings: Sequence[Row], effects: Sequence[Row], are_few: bool) -> None:
    """On to the lines that each moves most."""
    plan, paths, parties = trails.run.plan, defaultdict(set), set()
    for finding in findings:
        moved = [each for each in effects if each["finding"] == finding["finding"] and each["dollar_effect"]]
        moved = sorted(moved, key=lambda each: -abs(each["dollar_effect"]))[: FEW if are_few else 1]
        codes = {code for each in moved for code in each["charge_code"].split(PLUS)}
        billed = (each.model for each in operands_of(plan, STATEMENT_LINES) if str(each.meta["charge_code"]) in codes)
        for model in plan.upstream_of(billed) & plan.downstream_of([plan.catalog[finding["determinant"]].model]):
            paths[model].add(finding["finding"])
        parties |= {each["business_associate"] for each in moved}
    trails.follow(paths, parties, is_open=are_few)


def _our_lines(run: Run, compared: str) -> str:
    """The keys of the lines that make up compared ones, which may be sums over codes, or over areas if blank."""
    return f"""
        select finding, found.business_associate, coalesce(own.baa, found.baa) as baa, code as charge_code
        from (select *, unnest(string_split(charge_code, {literal(PLUS)})) as code from ({compared})) as found
        left join {run.table(STATEMENT_LINES.model)} as own
            on found.baa = '' and found.business_associate = own.business_associate and code = own.charge_code"""


def _behind_the_statement(run: Run) -> list[Determinant]:
    """Each before its operands."""
    found, operands, waiting, replaced = {}, {}, [STATEMENT_LINES], run.replaced
    while waiting:
        each = waiting.pop()
        if each.name not in found:
            found[each.name], operands[each.name] = each, operands_of(run.plan, each, replaced)
            waiting += operands[each.name]
    order = TopologicalSorter({name: [each.name for each in read] for name, read in operands.items()}).static_order()
    return [found[name] for name in reversed(list(order))][1:]


def _described(audience: Audience, determinant: Determinant, rows: Sequence[Row]) -> list[Row]:
    is_reported = determinant.name in audience.run.replaced
    origin = "input" if determinant.is_input else "taken as reported" if is_reported else "calculated"
    about = {"determinant": determinant.name, "unit": determinant.unit, "origin": origin}
    return list(audience.with_file_names([{**dict.fromkeys(SOURCE_COLUMNS), **about, **row} for row in rows]))
