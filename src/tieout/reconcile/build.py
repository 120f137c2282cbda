"""Runs the comparison, the root-cause search and the pricing, and writes their tables."""

from decimal import Decimal
from pathlib import Path

from tieout.core.sql import Connection, literal, sql_file, values_table
from tieout.metadata.catalog import Determinant
from tieout.metadata.iso_codes import IsoCodes, iso_codes
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.published.reconciled import COLUMNS, KEYS, MONEY
from tieout.published.run import Run
from tieout.reconcile.causes import mark_root_causes
from tieout.reconcile.comparison import IS_DIFFERENCE, compared, unverifiable_models
from tieout.reconcile.findings import ROOTS, group_findings, price_findings
from tieout.reconcile.lines import compare_lines
from tieout.settle.workspace import expose_rows
from tieout.store.day import StoredDay
from tieout.store.layout import TEXT_KEYS

LINE = "business_associate, baa, charge_code"


def reported_determinants(run: Run, stored: StoredDay) -> list[Determinant]:
    names = stored.determinants()
    calculated = [each for each in run.plan.catalog if not each.is_input]
    return [each for each in [*calculated, STATEMENT_LINES] if each.name in names]


def build_reconciliation(
    connection: Connection, run: Run, stored: StoredDay, tolerances: dict[str, Decimal], folder: Path
) -> None:
    """`connection` is the run's workspace, and `stored` the day as it is loaded now, not as the run saw it."""
    reported = reported_determinants(run, stored)
    connection.execute("create schema iso; create schema differing; create sequence ids")
    expose_rows(connection, "iso.reported", stored, {each.name for each in reported})
    connection.execute("create table iso.coordinators as select distinct business_associate from iso.reported")
    connection.execute(f"create table reconciliation_summary as {values_table(COLUMNS['reconciliation_summary'], [])}")
    codes = iso_codes(stored.home)
    compare_lines(connection, run, stored, codes, tolerances[STATEMENT_LINES.unit])
    unverifiable = unverifiable_models(connection, run)
    for each in reported:
        if each is STATEMENT_LINES:
            _compare(connection, each, "from iso.compared_lines")
        else:
            _compare(connection, each, compared(run, each, tolerances[each.unit], each.model not in unverifiable))
    mark_root_causes(connection, run, reported)
    group_findings(connection, reported)
    price_findings(connection, run, reported)
    for name, query in _assemble(connection, reported, stored).items():
        columns = ", ".join(_output_column(run, codes, column, kind) for column, kind in COLUMNS[name].items())
        path = literal(folder / f"{name}.parquet")
        connection.execute(f"copy (select {columns}, {literal(run.run_id)} as run_id from ({query})) to {path}")


def _compare(connection: Connection, determinant: Determinant, query: str) -> None:
    name, owner = literal(determinant.name), "business_associate, " * ("business_associate" in determinant.keys)
    order = ", ".join([*determinant.keys, "status"])
    connection.execute(f"create or replace table compared as {query}")
    connection.execute(
        f"insert into reconciliation_summary by name "
        f"select {name} as determinant, {owner} status, count(*) as row_count from compared group by all"
    )
    connection.execute(
        f"create table differing.{determinant.model} as select *, id as root from ("
        f"select *, {name} as determinant, {literal(determinant.unit)} as unit, "
        f"(select nextval('ids') << 40) + row_number() over (order by {order}) as id "
        "from compared where status <> 'equal')"
    )


def _assemble(connection: Connection, reported: list[Determinant], stored: StoredDay) -> dict[str, str]:
    template = values_table({**KEYS, "note": "text"}, [])
    rows = " union all by name ".join([template, *(f"from differing.{each.model}" for each in reported)])
    connection.execute(
        f"create table differences as select rows.*, {ROOTS.replace('root', 'rows.root')} as root_cause, "
        f"case when {IS_DIFFERENCE} then finding end as finding from ({rows}) as rows left join finding_of using (root)"
    )
    common = ", ".join(f"case when min({key}) = max({key}) then min({key}) end as {key}" for key in KEYS)
    place = ", ".join(
        f"'{key}=' || nullif(cast({key} as text), '')" for key in (*TEXT_KEYS, "trading_hour", "trading_interval")
    )
    connection.execute(sql_file(__file__, "findings", place=place, common=common))
    files = values_table({"source_file": "integer", "file_name": "text"}, stored.file_names().items())
    return {
        # A finding's dollars stand on its first row only, so that the column can be summed.
        "reconciliation": f"""
            select differences.* replace (rank as finding, file_name as source_file),
                case when id = finding then dollar_effect end as dollar_effect
            from differences left join findings using (finding) left join ({files}) using (source_file)
            order by rank nulls last, not root_cause, id""",
        "findings": "select * replace (rank as finding) from findings order by rank",
        "finding_effects": """
            select effects.* replace (rank as finding) from effects join findings using (finding) order by all""",
        "reconciliation_summary": "from reconciliation_summary order by all",
        "reconciled_lines": f"""
            select *, difference - coalesce(effect, 0) as rest,
                case when {IS_DIFFERENCE} and abs(rest) > rounding then rest else 0 end as unexplained
            from iso.compared_lines
            left join (select {LINE}, sum(dollar_effect) as effect from effects group by all) using ({LINE})
            order by {LINE}""",
        "reported_lines": f"""
            select lines.* replace (file_name as source_file, nullif(reported_baa, '') as reported_baa)
            from iso.reported_lines as lines left join ({files}) using (source_file)
            order by {LINE}, lines.source_file, source_line""",
    }


def _output_column(run: Run, codes: IsoCodes, column: str, kind: str) -> str:
    if column == "iso_codes":
        return f"{codes.listed_sql('charge_code')} as iso_codes"
    source = literal(run.request.trade_date) if column == "trade_date" else column
    if kind == MONEY:
        source = f"round({source}, 7)"  # As to_cents does: the trace of twelfths must not decide half a cent.
    return f"nullif({column}, '') as {column}" if column in TEXT_KEYS else f"cast({source} as {kind}) as {column}"
