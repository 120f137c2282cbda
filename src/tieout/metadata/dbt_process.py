"""Runs dbt in a child process, which writes nothing into the project."""

import os
import re
import shutil
import subprocess
import sys
from collections import deque
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

from tieout.core.files import fingerprint, replacing
from tieout.core.home import Home
from tieout.core.progress import Progress
from tieout.core.project import cache_folder, dbt_fingerprint, project

# Options reach the plugin through the environment, because changed --vars make dbt parse the project again.
OPTIONS_VARIABLE = "TIEOUT_OPTIONS"
OUTCOME_VARIABLE = "TIEOUT_OUTCOME"
RUN_ID_FILE = "run_id.json"  # Beside the outcome, and written before the run is published.
RECORDED_MANIFEST = "recorded_manifest.json"
PARSE_CACHE = "partial_parse.msgpack"
STEP_LINE = re.compile(r"(\d+) of (\d+) START (?!hook)")
BUILD = ("build", "--no-write-json", "--no-populate-cache")
# dbt keeps most of what it allocates, so at Python's default of 700 the collector scans it again and again for nothing.
ALLOCATIONS_PER_COLLECTION = 200_000
# By engine, which is dbt's target.
DBT_MAINS = {"duckdb": "tieout.metadata.dbt_main", "spark": "tieout.spark.dbt_main"}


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
    command += [
        "--project-dir",
        str(project().root),
        "--profiles-dir",
        str(project().root),
        "--target-path",
        str(target),
    ]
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


def _modified_at(path: Path) -> int | None:
    return path.stat().st_mtime_ns if path.exists() else None


def cache_file(home: Home | None, name: str) -> Path:
    """A place for something that is derived from this installation's dbt project, as it stands. Homes share it."""
    state = fingerprint([dbt_fingerprint(), version("dbt-core")])
    return cache_folder() / f"{fingerprint(project().root)[:12]}-{state[:12]}-{name}"


def keep_in_cache(cached: Path, content: bytes) -> None:
    installation, state, name = cached.name.split("-", 2)
    cached.parent.mkdir(parents=True, exist_ok=True)
    for other in cached.parent.glob(f"{installation}-*"):
        if not other.name.startswith(f"{installation}-{state}-") or f"-{name.split('.')[0]}." in other.name:
            other.unlink(missing_ok=True)
    with replacing(cached) as draft:
        draft.write_bytes(content)
