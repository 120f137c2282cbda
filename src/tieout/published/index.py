"""What BI tools read: two small files that list the runs and their statement lines, and tieout.duckdb.

All of it is derived from the runs, so it is rebuilt whenever it is stale: after a crash, or when the home has moved.
"""

import json
from pathlib import Path
from typing import Any

from tieout.files import fingerprint, move_into_place, read_json, write_json
from tieout.home import Home
from tieout.published.reconciled import tidy_reconciled
from tieout.published.run import Run, list_runs, run_folders
from tieout.published.views import view_definitions, write_database
from tieout.sql import connect, file_pattern, literal, literals, values_table
from tieout.versions import official_ranks

RUN_COLUMNS = {
    "run_id": "text",
    "trade_date": "date",
    "statement": "text",
    "is_scenario": "boolean",
    "is_latest": "boolean",
    "is_current": "boolean",
    "is_sample": "boolean",
    "run_number": "integer",
    "published_at_utc": "timestamp",
    "published_by": "text",
    "reason": "text",
    "scope": "text",
    "rulings": "text",
    "pins": "text",
    "input_fingerprint": "text",
    "code_fingerprint": "text",
    "tests_passed": "integer",
    "warnings": "integer",
}
# The columns that marts.statement_lines has while nothing is published.
NO_LINES = {
    "trade_date": "date",
    **dict.fromkeys(["business_associate", "baa", "charge_code"], "text"),
    "amount": "decimal(18, 2)",
    **dict.fromkeys(["statement", "run_id"], "text"),
    **dict.fromkeys(["is_scenario", "is_current"], "boolean"),
    **dict.fromkeys(["status", "note"], "text"),
}


def latest_runs(runs: list[Run]) -> list[Run]:
    """The last run of each day and version. A scenario does not displace the official run."""
    return list(
        {(run.request.trade_date, run.request.statement, run.request.is_scenario): run for run in runs}.values()
    )


def current_runs(home: Home, runs: list[Run]) -> list[Run]:
    """Each day's last run of its highest official version."""
    ranks = official_ranks(home)
    official = [run for run in runs if not run.request.is_scenario and run.request.statement in ranks]
    return list(
        {run.request.trade_date: run for run in sorted(official, key=lambda run: ranks[run.request.statement])}.values()
    )


def refresh_index(home: Home) -> None:
    state_file = home.index / "state.json"
    if not (home.runs.exists() or home.index.exists()) or _is_fresh(home, state_file):
        return
    with home.locked(), home.scratch() as scratch:
        runs = list_runs(home)
        earlier = read_json(state_file) if state_file.exists() else {}
        views = view_definitions(home, runs)
        _write_index(home, runs, scratch)
        # A client may hold the database open, so it is replaced only when its views must change.
        if earlier.get("views") != fingerprint(views) or not home.database.exists():
            write_database(views, scratch / home.database.name)
            move_into_place(scratch / home.database.name, home.database)
        write_json(scratch / state_file.name, {"runs": _runs_fingerprint(home), "views": fingerprint(views)})
        move_into_place(scratch / state_file.name, state_file)


def _runs_fingerprint(home: Home) -> str:
    return fingerprint([home.path, official_ranks(home), run_folders(home)])


def _is_fresh(home: Home, state_file: Path) -> bool:
    files = [state_file, home.database, home.index / "runs.parquet", home.index / "statement_lines.parquet"]
    return all(path.exists() for path in files) and read_json(state_file)["runs"] == _runs_fingerprint(home)


def _write_index(home: Home, runs: list[Run], scratch: Path) -> None:
    latest, current = latest_runs(runs), current_runs(home, runs)
    rows = [_run_row(run, run in latest, run in current) for run in runs]
    queries = {"runs": values_table(RUN_COLUMNS, ([row[column] for column in RUN_COLUMNS] for row in rows))}
    # One file for all days keeps reading a statement fast however long the history grows.
    paths = literals(file_pattern(run.folder / "statement_lines.parquet") for run in latest)
    queries["statement_lines"] = (
        f"select *, run_id in ({literals([run.run_id for run in current] or [''])}) as is_current "
        f"from read_parquet([{paths}], union_by_name = true, hive_partitioning = false) order by all"
        if latest
        else values_table(NO_LINES, [])
    )
    with connect() as connection:
        tidy_reconciled(connection, home, {run.run_id for run in runs}, scratch)
        for name, query in queries.items():
            connection.execute(f"copy ({query}) to {literal(scratch / name)} (format parquet)")
    for name in queries:
        move_into_place(scratch / name, home.index / f"{name}.parquet")


def _run_row(run: Run, is_latest: bool, is_current: bool) -> dict[str, Any]:
    record = run.record
    return {
        **record,
        **record["request"],
        "is_latest": is_latest,
        "is_current": is_current,
        "run_number": record["number"],
        "published_at_utc": record["published_at"].removesuffix("+00:00"),
        "published_by": record["user"],
        "rulings": json.dumps(run.request.rulings),
        "pins": ", ".join(run.request.pins),
        "tests_passed": len(run.checks) - len(run.warnings),
        "warnings": len(run.warnings),
    }
