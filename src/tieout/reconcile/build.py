"""Runs the comparison and the analysis, and writes their tables."""

from collections.abc import Iterable
from decimal import Decimal
from pathlib import Path

from tieout.core.progress import Progress
from tieout.core.sql import PARQUET, Connection, fetch_value, literal, sql_file, values_table
from tieout.metadata.catalog import Determinant
from tieout.metadata.iso_codes import IsoCodes, iso_codes
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.published.export import MOST_SORTED_ROWS
from tieout.published.reconciled import COLUMNS, KEYS, MONEY, NUMBER
from tieout.published.run import Run
from tieout.reconcile.analysis import analyse
from tieout.reconcile.causes import LINE, with_differences
from tieout.reconcile.comparison import IS_DIFFERENCE, IS_LISTED, compared, unverifiable_models
from tieout.reconcile.coverage import checked
from tieout.reconcile.findings import summed_up
from tieout.reconcile.lines import compare_lines
from tieout.reconcile.reported import expose_reported, reported_sides
from tieout.reconcile.work import Work, cost
from tieout.store.day import StoredDay
from tieout.store.layout import TEXT_KEYS

# What every table in the schema `differing` has, beside its determinant's keys.
DIFFERING = {
    **dict.fromkeys(["determinant", "unit", "status", "note"], "text"),
    **dict.fromkeys(["calculated", "reported", "difference", "expected"], NUMBER),
    **dict.fromkeys(["id", "root", "finding", "source_file", "source_line", "our_file", "our_line"], "bigint"),
}
IDS_PER_DETERMINANT = 1 << 40


def build_reconciliation(
    connection: Connection,
    run: Run,
    stored: StoredDay,
    tolerances: dict[str, Decimal],
    folder: Path,
    work: Work | None = None,
) -> None:
    """`connection` is the run's workspace, and `stored` the day as it is loaded now, not as the run saw it."""
    sides, work = reported_sides(run, stored), work or Work()
    reported = [each for each, _ in sides]
    work.spend(cost(6 * len(reported), 4 * sum(run.rows_of(each.model) for each in reported)))
    connection.execute("create schema differing")
    expose_reported(connection, run, sides)
    connection.execute(f"create table counted as {values_table(COLUMNS['reconciliation_summary'], [])}")
    codes = iso_codes(stored.home)
    compare_lines(connection, run, stored, codes, tolerances[STATEMENT_LINES.unit])
    unverifiable, replaced = unverifiable_models(connection, run), run.replaced
    with Progress() as progress:
        for place, each in enumerate(reported, 1):
            progress.update(f"Comparing determinant {place} of {len(reported)}")
            query = "from iso.compared_lines"
            if each is not STATEMENT_LINES:
                query = compared(run, each, tolerances[each.unit], each.model not in unverifiable)
            _compare(connection, each, query, place, "taken_as_given" if each.name in replaced else "equal")
    analyse(connection, run, reported, tolerances, work)
    for name, query in _assemble(connection, run, with_differences(connection, reported), stored).items():
        columns = ", ".join(_output_column(run, codes, column, kind) for column, kind in COLUMNS[name].items())
        path = literal(folder / f"{name}.parquet")
        connection.execute("set preserve_insertion_order = " + str("order by" in query))
        connection.execute(
            f"copy (select {columns}, {literal(run.run_id)} as run_id from ({query})) to {path} ({PARQUET})"
        )


def keep_differing(connection: Connection, determinant: Determinant, rows: str, place: int) -> None:
    """Creates the determinant's table in the schema `differing`, from a select of compared rows."""
    order = ", ".join([*determinant.keys, "status"])
    connection.execute(
        f"create table differing.{determinant.model} as select *, {literal(determinant.name)} as determinant, "
        f"{literal(determinant.unit)} as unit, {place * IDS_PER_DETERMINANT} + row_number() over (order by {order}) "
        f"as id, cast(null as bigint) as root, cast(null as bigint) as finding, cast(null as {NUMBER}) as expected "
        f"from ({rows})"
    )


def stack_differing(connection: Connection, determinants: Iterable[Determinant]) -> None:
    """Creates the view `differences` over their tables, and `grouped`, with a row for each finding."""
    tables = [values_table(KEYS | DIFFERING, []), *(f"from differing.{each.model}" for each in determinants)]
    connection.execute(
        "create view differences as select *, coalesce(root = id, false) as root_cause "
        f"from ({' union all by name '.join(tables)})"
    )
    connection.execute(f"create table grouped as {summed_up('differences')}")


def _compare(connection: Connection, determinant: Determinant, query: str, place: int, equal: str) -> None:
    name, owner = literal(determinant.name), "business_associate, " * ("business_associate" in determinant.keys)
    connection.execute(f"create or replace table compared as {query}")
    connection.execute(
        f"insert into counted by name select {name} as determinant, {owner} if(status = 'equal', '{equal}', status) "
        f"as status, count(*) as row_count from compared where not ({IS_LISTED}) group by all"
    )
    if fetch_value(connection, f"select exists (from compared where {IS_LISTED})"):
        keep_differing(connection, determinant, f"from compared where {IS_LISTED}", place)


def _assemble(connection: Connection, run: Run, differing: list[Determinant], stored: StoredDay) -> dict[str, str]:
    stack_differing(connection, differing)
    connection.execute(f"create table given as {values_table({'name': 'text'}, ([name] for name in run.given))}")
    connection.execute(sql_file(__file__, "findings"))
    connection.execute(
        "insert into counted by name "
        "select determinant, business_associate, status, count(*) as row_count from differences group by all"
    )
    names = run.job(stored.home).stored.file_names() | stored.file_names() | stored.reported_inputs.file_names()
    connection.execute(f"create table files as {values_table({'number': 'integer', 'name': 'text'}, names.items())}")
    listed = fetch_value(connection, f"select sum(row_count) from counted where {IS_LISTED}") or 0
    return {
        # Sorting would hold all of a large day's differences in memory.
        "reconciliation": sql_file(__file__, "reconciliation", is_listed=IS_LISTED)
        + "order by rank nulls last, not root_cause, id" * (listed <= MOST_SORTED_ROWS),
        "findings": "select * replace (rank as finding) from findings order by rank",
        "finding_effects": """
            select effects.* replace (rank as finding) from effects join findings using (finding) order by all""",
        "reconciliation_summary": "from counted order by all",
        "reconciled_lines": sql_file(
            __file__, "reconciled_lines", line=LINE, is_difference=IS_DIFFERENCE, state=checked(run)
        ),
        "reported_lines": f"""
            select lines.* replace (name as source_file, nullif(reported_baa, '') as reported_baa)
            from iso.reported_lines as lines left join files on source_file = number
            order by {LINE}, lines.source_file, source_line""",
    }


def _output_column(run: Run, codes: IsoCodes, column: str, kind: str) -> str:
    if column == "iso_codes":
        return f"{codes.listed_sql('charge_code')} as iso_codes"
    source = literal(run.request.trade_date) if column == "trade_date" else column
    if kind == MONEY:
        source = f"round({source}, 7)"  # As to_cents does: the trace of twelfths must not decide half a cent.
    return f"nullif({column}, '') as {column}" if column in TEXT_KEYS else f"cast({source} as {kind}) as {column}"
