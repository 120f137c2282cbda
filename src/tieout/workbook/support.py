"""The supporting determinants: the rows behind a statement, or behind each finding."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from graphlib import TopologicalSorter

from tieout.core.sql import Connection, fetch_dicts, literal, sql_file
from tieout.metadata.catalog import INTERVALS_PER_HOUR, SOURCE_COLUMNS, TIME_COLUMNS, Determinant
from tieout.metadata.iso_codes import PLUS
from tieout.metadata.lineage import STATEMENT_LINES, feeds, operand_filter, operands_of
from tieout.published.audience import Audience
from tieout.published.run import Run
from tieout.workbook.columns import DETERMINANT, ROW_KEYS, SOURCE, UNIT
from tieout.workbook.sheets import MOST_ROWS, Column, Row, Sheet

TITLE = "Supporting determinants"
COLUMNS = (DETERMINANT, *ROW_KEYS, Column("value", "Value"), UNIT, Column("origin", "Origin"), *SOURCE)
MOST_FINDINGS = 50
# One resource's five-minute values on the longest day.
MOST_ROWS_PER_OPERAND = 300
OWN_ROWS_ONLY = "Other parties' rows are left out, so a total may exceed the rows beneath it."


def statement_support(connection: Connection, audience: Audience) -> Sheet:
    run, rows = audience.run, list[Row]()
    behind = [each for each in _lineage(run, [STATEMENT_LINES])[0][1:] if each.frequency not in INTERVALS_PER_HOUR]
    # Daily values first: they are the last that a full sheet should lose.
    for each in sorted(behind, key=lambda each: each.frequency == "hourly"):
        if run.rows_of(each.model) and len(rows) <= MOST_ROWS:
            select = f"select * from {run.table(each.model)} where {audience.sees(each.keys)} order by all"
            rows += _described(connection, audience, each, f"{select} limit {MOST_ROWS + 1 - len(rows)}")
    notes = ["The daily and hourly values behind the lines. `tieout export` has the five- and fifteen-minute ones."]
    return Sheet(TITLE, COLUMNS, rows, notes + [OWN_ROWS_ONLY] * audience.is_restricted)


def findings_support(connection: Connection, audience: Audience, findings: Sequence[Row], differences: str) -> Sheet:
    """Follows each finding's own rows, which are among those of the table `differences`, down to the inputs."""
    run, traced = audience.run, findings[:MOST_FINDINGS]
    numbers = defaultdict(list)
    for finding in traced:
        numbers[finding["determinant"]].append(str(finding["finding"]))
    known = {each.name: each for each in (*run.plan.catalog, STATEMENT_LINES)}
    ordered, operands = _lineage(run, [known[name] for name in numbers if name in known])

    rows: list[Row] = []
    feeding: dict[str, list[str]] = defaultdict(list)
    for each in ordered:
        reached = []
        if feeding[each.name]:
            _keep_feeding_rows(connection, each, feeding[each.name])
            rows += _described(connection, audience, each, f"select * from fed_{each.model} order by finding, place")
            reached.append(f"select {', '.join(['finding', 'depth', *each.keys])} from fed_{each.model}")
        if each.name in numbers:
            keys = [key if key in TIME_COLUMNS else f"coalesce({key}, '') as {key}" for key in each.keys]
            found = (
                f"select {', '.join(['finding', '0 as depth', *keys])} from {differences} "
                f"where determinant = {literal(each.name)} and finding in ({', '.join(numbers[each.name])})"
            )
            reached.append(_our_lines(run, found) if each is STATEMENT_LINES else found)
        for operand in operands[each.name]:
            if reached and run.rows_of(operand.model):
                feeding[operand.name].append(_feeding_rows(audience, each, " union all ".join(reached), operand))

    notes = ["Our values that feed each finding, down to the inputs. Depth 1 is read by the finding's own formula."]
    notes += [OWN_ROWS_ONLY] * audience.is_restricted
    if len(findings) > len(traced):
        notes.append(f"INCOMPLETE: only the first {len(traced)} of {len(findings):,} findings are traced.")
    if any(row["left_out"] for row in rows):
        notes.append(
            f"INCOMPLETE: a finding shows at most {MOST_ROWS_PER_OPERAND} rows of a determinant, the largest, "
            "and only what feeds those. See the last column; `tieout export` has every row."
        )
    columns = [Column("finding", "Finding"), Column("depth", "Depth"), *COLUMNS]
    columns.append(Column("left_out", "Rows left out", hide_if_empty=True))
    return Sheet(TITLE, columns, sorted(rows, key=lambda row: (row["finding"], row["depth"])), notes)


def _our_lines(run: Run, compared: str) -> str:
    """The keys of the lines that make up compared ones, which may be sums over codes, or over areas if blank."""
    return f"""
        select finding, depth, found.business_associate, coalesce(own.baa, found.baa) as baa, code as charge_code
        from (select *, unnest(string_split(charge_code, {literal(PLUS)})) as code from ({compared})) as found
        left join {run.table(STATEMENT_LINES.model)} as own
            on found.baa = '' and found.business_associate = own.business_associate and code = own.charge_code"""


def _lineage(run: Run, results: Iterable[Determinant]) -> tuple[list[Determinant], dict[str, list[Determinant]]]:
    """These determinants and all behind them, each before its operands; and the operands of each."""
    found, operands, waiting, replaced = {}, {}, list(results), run.replaced
    while waiting:
        each = waiting.pop()
        if each.name not in found:
            found[each.name], operands[each.name] = each, operands_of(run.plan, each, replaced)
            waiting += operands[each.name]
    order = TopologicalSorter({name: [each.name for each in read] for name, read in operands.items()}).static_order()
    return [found[name] for name in reversed(list(order))], operands


def _feeding_rows(audience: Audience, result: Determinant, result_rows: str, operand: Determinant) -> str:
    return f"""
        select distinct result.finding, result.depth + 1 as depth, operand.*
        from ({result_rows}) as result
        join (
            select * from {audience.run.table(operand.model)}
            where ({operand_filter(result, operand)}) and {audience.sees(operand.keys)}
        ) as operand on {feeds(result, "result", operand, "operand")}"""


def _keep_feeding_rows(connection: Connection, determinant: Determinant, selects: list[str]) -> None:
    """A row that is reached along several paths is kept once, at its least depth."""
    largest_first = ", ".join(["abs(value) desc", *determinant.keys])
    connection.execute(
        sql_file(
            __file__,
            "feeding_rows",
            model=determinant.model,
            keys=", ".join(determinant.keys) or "value",
            most=MOST_ROWS_PER_OPERAND,
            selects=" union all ".join(selects),
            largest_first=largest_first,
        )
    )


def _described(connection: Connection, audience: Audience, determinant: Determinant, select: str) -> list[Row]:
    is_reported = determinant.name in audience.run.replaced
    origin = "input" if determinant.is_input else "taken as reported" if is_reported else "calculated"
    about = {"determinant": determinant.name, "unit": determinant.unit, "origin": origin}
    rows = [{**dict.fromkeys(SOURCE_COLUMNS), **about, **row} for row in fetch_dicts(connection, select)]
    return list(audience.with_file_names(rows))
