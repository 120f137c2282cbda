"""The dbt source `published`: the home's files as tables, for the models in models/history."""

from tieout.core.home import Home
from tieout.core.sql import file_pattern, literal, parquet, values_table
from tieout.published import reconciled
from tieout.published.book_sources import BOOK_SOURCES
from tieout.published.run import RECORD

SOURCES_SCHEMA = "published"
RUN_COLUMNS = {
    "run_id": "text",
    "trade_date": "date",
    "statement": "text",
    **dict.fromkeys(["is_scenario", "is_latest", "is_current", "is_sample"], "boolean"),
    "run_number": "integer",
    "published_at_utc": "timestamp",
    **dict.fromkeys(["published_by", "reason", "scope", "rulings", "pins"], "text"),
    **dict.fromkeys(["input_fingerprint", "code_fingerprint"], "text"),
    **dict.fromkeys(["tests_passed", "warnings"], "integer"),
    "is_stale": "boolean",
    "stale_reason": "text",
    "is_older_code": "boolean",
}
CODE_COLUMNS = dict.fromkeys(["iso_code", "charge_code", "evidence"], "text")
NO_LINES = {
    "trade_date": "date",
    **dict.fromkeys(["business_associate", "baa", "charge_code"], "text"),
    "amount": "decimal(18, 2)",
    **dict.fromkeys(["charge_name", "statement", "run_id"], "text"),
    "is_scenario": "boolean",
    **dict.fromkeys(["status", "note"], "text"),
    "is_current": "boolean",
    "iso_codes": "text",
}
INDEX_FILES = {"runs": RUN_COLUMNS, "statement_lines": NO_LINES, "iso_codes": CODE_COLUMNS, **BOOK_SOURCES}
CHECK = "struct(name varchar, status varchar, failures bigint, message varchar, examples varchar[])"


def source_queries(home: Home, has_runs: bool) -> dict[str, str]:
    """Before the first run there may be no file at all, so the tables are then empty constants."""

    def records(field: str, kind: str) -> str:
        columns = {"run_id": "varchar", field: kind}
        pattern = literal(f"{file_pattern(home.runs)}/*/*/{RECORD}")
        files = f"read_json({pattern}, columns = {columns}, hive_partitioning = false)"
        return files if has_runs else f"(select '' as run_id, cast(null as {kind}) as {field} where false)"

    def table(rows: str, columns: dict[str, str]) -> str:
        return f"select * from {rows}" if has_runs else values_table(columns, [])

    queries = {name: table(parquet(home.index / f"{name}.parquet"), columns) for name, columns in INDEX_FILES.items()}
    for name in BOOK_SOURCES:  # Statements and invoices may be loaded before any run.
        if (path := home.index / f"{name}.parquet").exists():
            queries[name] = f"select * from {parquet(path)}"
    for name, columns in reconciled.COLUMNS.items():
        pattern = literal(f"{file_pattern(reconciled.reconciled_folder(home, ''))}/*/{name}.parquet")
        # The files of a superseded run are not brought up to date, and may lack a column.
        files = f"read_parquet({pattern}, hive_partitioning = false, union_by_name = true)"
        queries[name] = table(files, {**columns, "run_id": "text"})
    queries["run_checks"] = (
        "select run_id, result.name as check_name, result.status, result.failures, result.message, "
        "coalesce(array_to_string(result.examples, chr(10)), '') as examples "  # Null for none, before DuckDB 1.5.
        f"from (select run_id, unnest(checks) as result from {records('checks', f'{CHECK}[]')})"
    )
    queries["run_inputs"] = (
        "select run_id, unnest(map_keys(input_fingerprints)) as determinant, "
        "unnest(map_values(input_fingerprints)) as fingerprint "
        f"from {records('input_fingerprints', 'map(varchar, varchar)')}"
    )
    return queries
