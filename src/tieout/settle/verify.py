"""Checks stored files against their fingerprints, and that a run reproduces. Each problem names its file."""

import shutil
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from tieout.core.errors import FAILURES
from tieout.core.files import find_files, read_json, sha256_of
from tieout.core.home import Home
from tieout.core.settings import limit_memory
from tieout.core.sql import Connection, connect, fetch_value, identifier, parquet
from tieout.published.index import RECONCILED_UP_TO
from tieout.published.reconciled import COLUMNS, reconciled_folder
from tieout.published.run import PLAN, RECORD, Run, run_folder
from tieout.settle.publish import SEAL, seal_of
from tieout.settle.replay import replay
from tieout.store import ledger
from tieout.store.layout import Part, describe_parts

# What reading a record of any shape can raise.
UNREADABLE = (*FAILURES, KeyError, TypeError, ValueError, AttributeError)


def load_folders(home: Home) -> list[Path]:
    return sorted(folder for folder in home.loads.glob("[0-9]*") if folder.name.isdecimal())


def ledger_problems(home: Home) -> Iterator[str]:
    folders = load_folders(home)
    numbers = {int(folder.name) for folder in folders}
    for number in sorted(numbers):
        if number > 1 and number - 1 not in numbers:
            yield f"{home.loads / f'{number - 1:06d}'}: missing, which leaves a gap in the ledger"
    for path in sorted(set(find_files(home.loads)) - set(folders)):
        yield f"{path}: unexpected"
    for folder in folders:
        try:
            yield from _load_problems(folder)
        except UNREADABLE:
            yield _unreadable(folder / ledger.RECORD)


def _load_problems(folder: Path) -> list[str]:
    record = read_json(folder / ledger.RECORD)
    parts = [Part(**part) for part in (*record["parts"], *record.get("reported_parts", ()))]
    load = ledger.Load(**{**record, "parts": parts})
    digests = {part.path: part.sha256 for part in load.parts} | load.attachments
    if problems := _file_problems(folder, ledger.RECORD, digests):
        return problems
    with connect() as connection:
        found = describe_parts(connection, folder)
    if load.number != int(folder.name) or found != sorted(load.parts, key=lambda part: Path(part.path)):
        return [f"{folder / ledger.RECORD}: changed, for it does not describe the rows beside it"]
    return []


def run_problems(home: Home, run: Run) -> list[str]:
    try:
        record = run.record
        if record[SEAL] != seal_of(record):
            return [f"{run.folder / RECORD}: changed"]
    except UNREADABLE:
        return [_unreadable(run.folder / RECORD)]
    expected = {f"{name}.parquet": table["sha256"] for name, table in record["tables"].items()}
    problems = _file_problems(run.folder, RECORD, {**expected, PLAN: record["plan_sha256"]})
    if run.folder != run_folder(home, run.request.trade_date, record["run_id"]):
        problems.append(f"{run.folder}: unexpected, for it holds run {record['run_id']} of {run.request.trade_date}")
    for number, digest in record["load_sha256"].items():
        path = home.loads / f"{int(number):06d}" / ledger.RECORD
        if state := _state(path, digest):
            problems.append(f"{path}: {state}, and run {run.run_id} depends on it")
    if not (last := home.loads / f"{record['up_to_load']:06d}").exists():
        problems.append(f"{last}: missing, though run {run.run_id} saw it")
    return problems


def missing_runs(home: Home, runs: list[Run]) -> list[str]:
    """Runs are numbered as they are published. Call it with all of them, once they are known to be whole."""
    numbers = {run.record["number"] for run in runs}
    absent = sorted(set(range(1, max(numbers, default=0))) - numbers)
    return [f"{home.runs}: the run published as number {number} is missing" for number in absent]


def recompute_problems(home: Home, run: Run) -> list[str]:
    """Replays the run's own SQL on the inputs as they stood, and compares every table, row for row."""
    problems = []
    with TemporaryDirectory() as spill, connect() as connection:  # Outside the home, which may be read-only.
        limit_memory(connection, home, Path(spill))
        replay(connection, run.plan, run.job(home), {step.name for step in run.plan.tables}, in_full=True)
        for step in run.plan.tables:
            if rows := unmatched_rows(connection, step.table, run.table(step.name), run.engine != "duckdb"):
                problems.append(f"{run.folder / step.name}.parquet: does not reproduce (unmatched rows: {rows:,})")
    return problems


def unmatched_rows(connection: Connection, ours: str, theirs: str, is_across_engines: bool = False) -> int:
    """Engines round a quotient differently in its last digit, so across them a decimal may differ by a millionth."""
    if not is_across_engines:
        both_ways = f"(from {ours} except all from {theirs}) union all (from {theirs} except all from {ours})"
        return int(fetch_value(connection, f"select count(*) from ({both_ways})"))
    columns = {identifier(name): kind for name, kind, *_ in connection.execute(f"describe from {ours}").fetchall()}
    numbers = [name for name, kind in columns.items() if kind.startswith(("DECIMAL", "DOUBLE"))]
    keys = [name for name in columns if name not in numbers] + [f"{name} is null" for name in numbers]
    differs = " or ".join(["sum(side) <> 0", *(f"abs(sum(if(side = 1, {name}, -{name}))) > 1e-6" for name in numbers)])
    stacked = f"select *, 1 as side from {ours} union all select *, -1 from {theirs}"
    groups = f"select count(*) as row_count from ({stacked}) group by {', '.join(keys)} having {differs}"
    return int(fetch_value(connection, f"select coalesce(sum(row_count), 0) from ({groups})"))


def discard_damaged_reconciliations(home: Home) -> None:
    """They are derived, so the repair that follows makes them again."""
    with connect() as connection:
        for state in reconciled_folder(home, "").glob("*/state.json"):
            try:
                read_json(state)
                for name in COLUMNS:
                    connection.execute(f"select max(columns(*)) from {parquet(state.with_name(f'{name}.parquet'))}")
            except FAILURES:
                with home.locked():
                    (home.index / RECONCILED_UP_TO).unlink(missing_ok=True)
                    shutil.rmtree(state.parent)


def _file_problems(folder: Path, record: str, expected: dict[str, str]) -> list[str]:
    present = {path.relative_to(folder).as_posix() for path in find_files(folder, "**/*") if path.is_file()} - {record}
    states = {name: _state(folder / name, digest) for name, digest in expected.items()}
    states |= dict.fromkeys(present - expected.keys(), "unexpected")
    return [f"{folder / name}: {state}" for name, state in sorted(states.items()) if state]


def _state(path: Path, digest: str) -> str:
    try:
        return "" if sha256_of(path) == digest else "changed"
    except OSError:
        return "unreadable" if path.exists() else "missing"


def _unreadable(path: Path) -> str:
    return f"{path}: {'unreadable' if path.exists() else 'missing'}"
