"""Runs dbt in a child process, writing only under the home."""

import json
import os
import re
import shutil
import subprocess
import sys
from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from tieout.core.errors import RuleError, TieoutError, storage_advice
from tieout.core.files import fingerprint, read_note, replacing
from tieout.core.home import Home
from tieout.core.progress import Progress
from tieout.core.project import PROJECT_DIR, dbt_fingerprint
from tieout.published.run import Run, run_folder
from tieout.reconcile.refresh import repair
from tieout.store.ledger import read_ledger

# Options reach the plugin through the environment, because changed --vars make dbt parse the project again.
OPTIONS_VARIABLE = "TIEOUT_OPTIONS"
OUTCOME_VARIABLE = "TIEOUT_OUTCOME"
RUN_ID_FILE = "run_id.json"  # Beside the outcome, and written before the run is published.
PARSE_CACHE = "partial_parse.msgpack"
STEP_LINE = re.compile(r"(\d+) of (\d+) START (?!hook)")
# Below this many input rows a build is mostly Python, where a second thread only competes for the interpreter.
SMALL_DAY_ROWS = 100_000
BUILD = ("build", "--no-write-json", "--no-populate-cache")
DBT_MAINS = {"duckdb": "tieout.metadata.dbt_main", "spark": "tieout.spark.dbt_main"}  # By engine, which is dbt's target.


def run_dbt(
    home: Home, arguments: list[str], target: Path, environment: dict[str, str] | None = None, engine: str = "duckdb"
) -> str:
    """Runs one dbt command with a private target folder. Returns the end of its output if it failed, else ''."""
    # After a change, dbt's partial parse drops the YAML of singular tests, so only an unchanged project reuses one.
    cached = cache_file(home, f"{engine}_{PARSE_CACHE}")
    target.mkdir(parents=True, exist_ok=True)
    with suppress(FileNotFoundError):
        shutil.copy2(cached, target / PARSE_CACHE)
    copied_at = _modified_at(target / PARSE_CACHE)
    command = [sys.executable, "-m", DBT_MAINS[engine], *arguments, "--target", engine]
    command += ["--project-dir", str(PROJECT_DIR), "--profiles-dir", str(PROJECT_DIR), "--target-path", str(target)]
    command += ["--log-path", str(target), "--log-level-file", "none", "--no-use-colors"]
    # A user's DBT_ variables belong to their own projects, and could select or skip nodes here.
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
    last_lines: deque[str] = deque(maxlen=25)
    with (
        Progress() as progress,
        subprocess.Popen(
            command,
            env={**inherited, "TIEOUT_HOME": str(home.path), "PYTHONUTF8": "1", **(environment or {})},
            cwd=target,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        ) as process,
    ):
        progress.update("Reading the dbt project")
        for line in process.stdout or ():
            last_lines.append(line)
            if step := STEP_LINE.search(line):
                progress.update(f"Step {step[1]} of {step[2]}")
        process.wait()
    if process.returncode in (0, 1) and _modified_at(target / PARSE_CACHE) != copied_at:
        with suppress(OSError):  # The cache only saves time, and a run may already be published.
            keep_in_cache(cached, (target / PARSE_CACHE).read_bytes())
    return f"dbt ended with status {process.returncode}:\n{''.join(last_lines)}" if process.returncode else ""


def build_with_dbt(home: Home, options: dict[str, Any], unsettled: Sequence[str] = ()) -> Run:
    """Settles, tests and publishes one day with `dbt build`."""
    arguments = list(BUILD)
    if unsettled:
        arguments += [
            "--indirect-selection",
            "empty",
            "--exclude",
            *(f"config.meta.family:{name}" for name in unsettled),
        ]
    if _loaded_rows(home, str(options["trade_date"])) < SMALL_DAY_ROWS:
        arguments += ["--threads", "1"]
    with home.scratch() as scratch:
        outcome_file = scratch / "outcome.json"
        environment = {OPTIONS_VARIABLE: json.dumps(options, default=str), OUTCOME_VARIABLE: str(outcome_file)}
        failure = run_dbt(home, arguments, scratch / "target", environment)
        outcome, run_id = read_note(outcome_file), read_note(outcome_file.with_name(RUN_ID_FILE)).get("run_id")
    # The folder alone says whether the run is published: dbt may have died just after the rename.
    if run_id and (folder := run_folder(home, options["trade_date"], run_id)).exists():
        repair(home)
        return Run(folder)
    kind = RuleError if outcome.get("exit_status") == RuleError.exit_status else TieoutError
    raise kind(outcome.get("message") or f"The run did not finish. {storage_advice(failure) or failure}")


def _loaded_rows(home: Home, day: str) -> int:
    return sum(part.rows_by_date.get(day, 0) for load in read_ledger(home) for part in load.parts)


def _modified_at(path: Path) -> int | None:
    return path.stat().st_mtime_ns if path.exists() else None


def cache_file(home: Home, name: str) -> Path:
    """A place for something that is derived from this installation's dbt project, as it stands."""
    return home.cache / f"{fingerprint(PROJECT_DIR)[:12]}-{dbt_fingerprint()[:12]}-{name}"


def keep_in_cache(cached: Path, content: bytes) -> None:
    installation, project, _ = cached.name.split("-", 2)
    cached.parent.mkdir(parents=True, exist_ok=True)
    for outdated in cached.parent.glob(f"{installation}-*"):
        if not outdated.name.startswith(f"{installation}-{project}-"):
            outdated.unlink(missing_ok=True)
    with replacing(cached) as draft:
        draft.write_bytes(content)
