"""A run's tables, as they are written before it is published."""

import hashlib
import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from tieout.core.errors import FAILURES
from tieout.core.files import sha256_of
from tieout.core.sql import PARQUET, Connection, fetch_value, literal, reader
from tieout.metadata.plan import Plan, Step
from tieout.published.run import Run
from tieout.settle.empty_steps import sources_of
from tieout.store.day import StoredDay
from tieout.store.job import Job

VERSION_COLUMNS = re.compile(r"\b(statement|is_scenario)\b")
READS_A_FILE = re.compile(r"\b(read_\w+|\w+_scan)\s*\(|\b(from|join)\s+'", re.IGNORECASE)


@dataclass
class RunDraft:
    folder: Path
    tables: dict[str, dict[str, Any]] = field(default_factory=dict)

    def path(self, step: Step) -> Path:
        return self.folder / f"{step.name}.parquet"

    def write(self, cursor: Connection, step: Step) -> None:
        rows = fetch_value(cursor, f"copy {step.table} to {literal(self.path(step))} ({PARQUET})")
        self.tables[step.name] = {"rows": rows, "sha256": sha256_of(self.path(step))}

    def take_unchanged(self, earlier: Run, job: Job, plan: Plan) -> None:
        """Copies the tables that the job would only repeat. A damaged one is calculated again."""
        try:
            unchanged = _unchanged_steps(earlier, job, plan)
        except FAILURES:  # Settling again is how a damaged run is replaced.
            return
        for step in unchanged:
            path, recorded = earlier.folder / self.path(step).name, earlier.record["tables"][step.name]
            if path.is_file() and hashlib.sha256(content := path.read_bytes()).hexdigest() == recorded["sha256"]:
                self.path(step).write_bytes(content)
                self.tables[step.name] = recorded


def _unchanged_steps(earlier: Run, job: Job, plan: Plan) -> list[Step]:
    then, now = earlier.job(job.stored.home), job.request
    alike = replace(then.request, statement=now.statement, is_scenario=now.is_scenario, reason=now.reason)
    if (
        earlier.is_older_code
        or earlier.engine != "duckdb"
        or (replace(alike, rulings=now.rulings), then.families, then.guides) != (now, job.families, job.guides)
    ):
        return []
    before, after = _files(then.stored), _files(job.stored)
    loaded = {name for name in before.keys() | after.keys() if before.get(name) != after.get(name)}
    is_other_version = (then.request.statement, then.request.is_scenario) != (now.statement, now.is_scenario)
    looks_back_otherwise = [(each.day, _files(each)) for each, _ in then.look_back.days] != [
        (each.day, _files(each)) for each, _ in job.look_back.days
    ]

    def is_changed(step: Step) -> bool:
        sources, same = sources_of(step.sql), earlier.plan.by_name.get(step.name)
        return bool(
            same is None
            or same.sql != step.sql
            or step.meta.get("determinant") in loaded
            or READS_A_FILE.search(step.sql)
            or ("rulings" in sources and then.request.rulings != now.rulings)
            or ("run" in sources and ("run_id" in step.sql or (is_other_version and VERSION_COLUMNS.search(step.sql))))
            or ("run" in sources and "determinant" not in step.meta and _is_stamped(earlier, step))
            or ("earlier_inputs" in sources and looks_back_otherwise)
            # Only a staging model is known to read no rows but its own.
            or (sources & {"inputs", "reported"} and "determinant" not in step.meta)
        )

    changed = plan.downstream_of(step.name for step in plan.tables if is_changed(step))
    return [step for step in plan.tables if step.name not in changed and step.kind != "seed"]


def _is_stamped(run: Run, step: Step) -> bool:
    """`select *` takes the run's own columns without naming them."""
    with reader() as connection:
        columns = connection.execute(f"from {run.table(step.name)} limit 0").description
    return any(name == "run_id" or VERSION_COLUMNS.fullmatch(name) for name, *_ in columns)


def _files(stored: StoredDay) -> dict[str, list[tuple[str, str]]]:
    """By determinant. The same rows in another load have other file numbers, so the load counts too."""
    files: dict[str, list[tuple[str, str]]] = {}
    for load, part in stored.parts:
        files.setdefault(part.determinant, []).append((load.token, part.sha256))
    return files
