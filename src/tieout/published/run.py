"""A published run: a folder of Parquet files with a record of how they were made. It never changes."""

import zlib
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any

from tieout.core.errors import VERIFY_HINT, TieoutError, did_you_mean
from tieout.core.files import read_json
from tieout.core.home import Home
from tieout.core.project import code_fingerprint
from tieout.core.sql import parquet
from tieout.metadata.catalog import Determinant, is_settled
from tieout.metadata.families import first_inputs
from tieout.metadata.plan import Plan
from tieout.published.checks import CheckResult
from tieout.published.staleness import stale_reasons
from tieout.store.day import StoredDay
from tieout.store.job import Job, taken_as_reported
from tieout.store.request import Request
from tieout.store.versions import version_label

RECORD = "run.json"
PLAN = "plan.json.gz"


@dataclass(frozen=True)
class Run:
    folder: Path

    @property
    def run_id(self) -> str:
        return self.folder.name.removeprefix("run_id=")

    @property
    def home(self) -> Home:
        return Home(self.folder.parents[2])

    @cached_property
    def record(self) -> dict[str, Any]:
        return dict(read_json(self.folder / RECORD))

    @cached_property
    def request(self) -> Request:
        return Request.from_record(self.record["request"])

    @cached_property
    def plan(self) -> Plan:
        try:
            return Plan.read(self.folder / PLAN)
        except (OSError, EOFError, zlib.error) as error:
            raise TieoutError(f"{self.folder / PLAN} cannot be read ({error}). {VERIFY_HINT}") from error

    @property
    def engine(self) -> str:
        return str(self.record.get("engine", "duckdb"))

    @property
    def checks(self) -> list[CheckResult]:
        return [CheckResult(**check) for check in self.record["checks"]]

    @property
    def warnings(self) -> list[CheckResult]:
        return [check for check in self.checks if check.status == "warn"]

    def table(self, model: str) -> str:
        """A model's published rows, to put after `from`."""
        return parquet(self.folder / f"{model}.parquet")

    def settles(self, determinant: Determinant) -> bool:
        return determinant.model in self.record["tables"] and is_settled(determinant, self.record["families"])

    def require_settled(self, name: str, determinants: Collection[Determinant]) -> None:
        """Refuses a name that stands only for determinants of families that this run did not settle."""
        if not any(is_settled(each, self.record["families"]) for each in determinants):
            raise TieoutError(f"{name} belongs to a family that is not settled in {self}. {self.not_settled_note}")

    @property
    def not_settled_note(self) -> str:
        names = self.record["not_settled"]
        if "market" in self.request.shadow:
            return (
                f"Not settled, because a cleared market has no real time, or no input starts them: {'; '.join(names)}."
            )
        note = f"Not settled, because no input that starts them is loaded: {'; '.join(names)}."
        return f"{note} To start one, load, in the same order: {'; '.join(first_inputs(names))}." if names else ""

    def rows_of(self, model: str) -> int:
        return int(self.record["tables"].get(model, {}).get("rows", 0))

    @cached_property
    def replaced(self) -> set[str]:
        """The calculated determinants that this run took from reported values."""
        return {each.name for each in taken_as_reported(self.request, self.plan.catalog, self.record["families"])}

    @cached_property
    def given(self) -> set[str]:
        """The determinants that the run did not calculate: its inputs, and values taken as reported."""
        return {each.name for each in self.plan.catalog if each.is_input} | self.replaced

    def is_stale(self, home: Home) -> bool:
        """Whether its inputs, standing data, look-back days or the site's switches have changed since."""
        return bool(stale_reasons(home, [self])[self.run_id])

    @property
    def is_older_code(self) -> bool:
        return bool(self.record["code_fingerprint"] != code_fingerprint())

    def job(self, home: Home) -> Job:
        """The request with the inputs as they stood when it was settled."""
        stored = StoredDay.read(home, self.request.trade_date, self.request.statement, self.record["up_to_load"])
        return Job(self.request, stored, self.run_id, frozenset(self.record["families"]), self.record.get("guides", {}))

    def __str__(self) -> str:
        return self.described(self.request.statement)

    def described(self, label: str) -> str:
        notes = ["scenario"] * self.request.is_scenario + ["synthetic sample"] * self.record["is_sample"]
        notes += [f"shadow {decision}" for decision in self.request.shadow]
        notes += ["participant scope"] * (self.request.scope == "participant")
        return f"run {self.run_id} of {self.request.trade_date}, version {label}" + (
            f" ({', '.join(notes)})" if notes else ""
        )


def run_folder(home: Home, day: date, run_id: str) -> Path:
    return home.runs / f"trade_date={day}" / f"run_id={run_id}"


def run_folders(home: Home, day: date | None = None) -> list[Path]:
    return sorted(home.runs.glob(f"trade_date={day or '*'}/run_id=*"))


def list_runs(home: Home, day: date | None = None) -> list[Run]:
    """In the order of their publication."""
    return sorted(map(Run, run_folders(home, day)), key=lambda run: run.record["number"])


def find_run(home: Home, day: date | None, statement: str | None = None, run_id: str | None = None) -> Run:
    """The run with that id, or else the one published last for that day and version."""
    runs = list_runs(home, day)
    where = f" for {day}" if day else ""
    if not runs:
        days = sorted({folder.parent.name.removeprefix("trade_date=") for folder in run_folders(home)})
        hint = f" The latest published days are {', '.join(days[-5:])}." if days else " `tieout demo` settles a sample."
        raise TieoutError(f"No run is published{where}. Settle one with `tieout run FILE --date D`.{hint}")
    if statement is not None:
        label = version_label(home, statement, [day] if day else [])
        labels = sorted({run.request.statement for run in runs})
        if label not in labels:
            raise TieoutError(f"No run of version {label!r} is published{where}. Published: {', '.join(labels)}.")
        runs, where = [run for run in runs if run.request.statement == label], f"{where} in version {label}"
    if run_id is not None:
        ids = [run.run_id for run in runs]
        if run_id not in ids:
            raise TieoutError(
                f"There is no run {run_id!r}{where}.{did_you_mean(run_id, ids)} `tieout runs` lists them."
            )
        return runs[ids.index(run_id)]
    return runs[-1]
