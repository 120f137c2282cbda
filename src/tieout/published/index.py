"""What BI tools read: small files of the runs, their statement lines and the ISO's codes, and tieout.duckdb.

All of it is derived from the runs, so it is rebuilt whenever it is stale: after a crash, or when the home has moved.
"""

import json
from datetime import date
from pathlib import Path
from typing import Any

from tieout.core.errors import TieoutError
from tieout.core.files import find_files, fingerprint, move_into_place, read_note, sha256_of, write_json
from tieout.core.home import Home
from tieout.core.project import code_fingerprint
from tieout.core.settings import read_settings
from tieout.core.sql import connect, file_pattern, literal, literals, values_table
from tieout.metadata.iso_codes import iso_codes
from tieout.published.book_sources import BOOK_SOURCES, book_queries
from tieout.published.database import STORAGE_VERSION, write_database
from tieout.published.reconciled import COLUMNS, reconciled_folder, tidy_reconciled
from tieout.published.run import Run, find_run, list_runs, run_folders
from tieout.published.sources import CODE_COLUMNS, INDEX_FILES, NO_LINES, RUN_COLUMNS, source_queries
from tieout.published.staleness import EMPTIED, changed_by, stale_reasons
from tieout.published.views import view_definitions
from tieout.store.job import has_lost_quantities
from tieout.store.ledger import Load, last_token, read_ledger
from tieout.store.versions import official_ranks

STATE = "state.json"
# How far the reconciliations have followed the loads and runs. See tieout.reconcile.refresh.
RECONCILED_UP_TO = "reconciled_up_to.json"


def latest_runs(runs: list[Run]) -> list[Run]:
    """The last run of each day and version. A scenario does not displace the official run."""
    return list(
        {(run.request.trade_date, run.request.statement, run.request.is_scenario): run for run in runs}.values()
    )


def current_runs(home: Home, runs: list[Run]) -> list[Run]:
    """Each day's last run of its highest official version. A version that has lost the day's quantities is none."""
    ranks = official_ranks(home)
    official = [run for run in runs if not run.request.is_scenario and run.request.statement in ranks]
    stale = stale_reasons(home, official)
    official = [run for run in official if EMPTIED not in stale[run.run_id]]
    current: dict[date, Run] = {}
    for run in sorted(latest_runs(official), key=lambda run: ranks[run.request.statement]):
        earlier = current.get(run.request.trade_date)
        # Such a run is refused, unless it is settled before the earlier version is.
        if not (earlier and _is_empty_beside(home, run, earlier)):
            current[run.request.trade_date] = run
    return list(current.values())


def _is_empty_beside(home: Home, run: Run, earlier: Run) -> bool:
    if run.rows_of("statement_lines") or not earlier.rows_of("statement_lines"):
        return False
    return has_lost_quantities(earlier.job(home).stored, run.job(home).stored, run.request.scope)


def current_run(home: Home, day: date) -> Run:
    find_run(home, day)  # Refuses a day without runs.
    if not (current := current_runs(home, list_runs(home, day))):
        raise TieoutError(f"{day} has no current run: its runs are scenarios, or their inputs have been withdrawn.")
    return current[0]


def made_stale(home: Home, load: Load) -> list[Run]:
    return changed_by(home, load, latest_runs(list_runs(home))) if home.runs.exists() else []


def refresh_index(home: Home) -> None:
    has_views = home.runs.exists() or home.database.exists() or any(load.attachments for load in read_ledger(home))
    if not has_views or _is_fresh(home):
        return
    with home.locked():
        if not _is_fresh(home):  # The command that held the lock may have done it.
            _rebuild(home, list_runs(home))


def live_sources(home: Home) -> dict[str, str]:
    """The source `published` as it stands: from the index, or without it where it is not up to date."""
    if _is_fresh(home):
        return source_queries(home, bool(run_folders(home)))
    runs = list_runs(home)
    return source_queries(home, bool(runs)) | _index_queries(home, runs)


def empty_index(home: Home) -> None:
    """Shows no run, ahead of the removal of all runs. Call it with the home locked."""
    (home.index / RECONCILED_UP_TO).unlink(missing_ok=True)
    _rebuild(home, [])


def _rebuild(home: Home, runs: list[Run]) -> None:
    home.index.mkdir(exist_ok=True)
    with home.scratch() as scratch:
        earlier, found = read_note(home.index / STATE), _file_digests(home)
        intact = {name for name, digest in found.items() if digest and earlier.get("files", {}).get(name) == digest}
        for name in COLUMNS:
            if f"{name}.parquet" not in intact:
                (reconciled_folder(home, "empty") / f"{name}.parquet").unlink(missing_ok=True)
        if not reconciled_folder(home, "empty").exists():
            (home.index / RECONCILED_UP_TO).unlink(missing_ok=True)
        queries = _index_queries(home, runs)
        written = {name: fingerprint(query) for name, query in queries.items()}
        # Most commands change none of the books' sources.
        same = {name for name in BOOK_SOURCES if earlier.get("queries", {}).get(name) == written[name]}
        kept = {name for name in same if f"{name}.parquet" in intact}
        _write_index(home, runs, {name: query for name, query in queries.items() if name not in kept}, scratch)
        views = view_definitions(home, runs)
        views_fingerprint = fingerprint([views, STORAGE_VERSION])
        # Inside dbt the history models may not be compiled yet. Publishing, or the next command, comes back here.
        if not any(view.model for view in views):
            (home.index / STATE).unlink(missing_ok=True)
            return
        # A client may hold the database open, so it is replaced only when it is damaged or its views must change.
        if earlier.get("views") != views_fingerprint or home.database.name not in intact:
            write_database(views, scratch / home.database.name, home, {run.record["code_fingerprint"] for run in runs})
            # A client's log of changes to the old database must not be applied to the new one.
            home.database.with_suffix(".duckdb.wal").unlink(missing_ok=True)
            move_into_place(scratch / home.database.name, home.database)
        state = {"runs": _runs_fingerprint(home, [run.folder for run in runs]), "views": views_fingerprint}
        write_json(scratch / STATE, {**state, "queries": written, "files": _file_digests(home)})
        move_into_place(scratch / STATE, home.index / STATE)


def _runs_fingerprint(home: Home, folders: list[Path]) -> str:
    seeds = [official_ranks(home), iso_codes(home).fingerprint, read_settings(home).rulings]
    seeds += [sha256_of(path) for path in find_files(home.path / "seeds", "*.csv")]
    return fingerprint([home.path, code_fingerprint(), last_token(home), STORAGE_VERSION, *seeds, sorted(folders)])


def _file_digests(home: Home) -> dict[str, str | None]:
    paths = [home.database, *(home.index / f"{name}.parquet" for name in INDEX_FILES)]
    paths += [reconciled_folder(home, "empty") / f"{name}.parquet" for name in COLUMNS]
    digests: dict[str, str | None] = {}
    for path in paths:
        try:
            digests[path.name] = sha256_of(path)
        except FileNotFoundError:
            digests[path.name] = None
        except PermissionError:  # On Windows a client can lock the database. Then it stays as it was recorded.
            digests[path.name] = read_note(home.index / STATE).get("files", {}).get(path.name)
    return digests


def _is_fresh(home: Home) -> bool:
    state = read_note(home.index / STATE)
    return state.get("runs") == _runs_fingerprint(home, run_folders(home)) and state.get("files") == _file_digests(home)


def _index_queries(home: Home, runs: list[Run]) -> dict[str, str]:
    stale, latest, current = stale_reasons(home, runs, keep=True), latest_runs(runs), current_runs(home, runs)
    rows = [_run_row(run, run in latest, run in current, stale[run.run_id]) for run in runs]
    queries = {"runs": values_table(RUN_COLUMNS, ([row[column] for column in RUN_COLUMNS] for row in rows))}
    codes = iso_codes(home)
    numbers = f"{codes.listed_sql('charge_code')} as iso_codes"
    pairs = values_table(CODE_COLUMNS, ((*pair, evidence) for pair, evidence in codes.evidence.items()))
    queries["iso_codes"] = f"select *, {numbers} from ({pairs}) order by charge_code, iso_code"
    # One file for all days keeps reading a statement fast however long the history grows.
    paths = literals(file_pattern(run.folder / "statement_lines.parquet") for run in latest)
    queries["statement_lines"] = (
        f"{values_table(NO_LINES, [])} union all by name "
        f"select *, run_id in ({literals([run.run_id for run in current] or [''])}) as is_current, {numbers} "
        f"from read_parquet([{paths}], union_by_name = true, hive_partitioning = false) order by all"
        if latest
        else values_table(NO_LINES, [])
    )
    return queries | book_queries(home)


def _write_index(home: Home, runs: list[Run], queries: dict[str, str], scratch: Path) -> None:
    with connect() as connection:
        tidy_reconciled(connection, home, {run.run_id for run in runs}, scratch)
        for name, query in queries.items():
            connection.execute(f"copy ({query}) to {literal(scratch / name)} (format parquet)")
    for name in queries:
        move_into_place(scratch / name, home.index / f"{name}.parquet")


def _run_row(run: Run, is_latest: bool, is_current: bool, stale: list[str]) -> dict[str, Any]:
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
        "is_stale": bool(stale),
        "stale_reason": "; ".join(stale) or None,
        "is_older_code": run.is_older_code,
    }
