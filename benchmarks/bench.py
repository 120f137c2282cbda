"""The sizes of one sitting, and the synthetic files and loaded homes that its cases share."""

import os
import shutil
import sys
from dataclasses import dataclass
from datetime import date, timedelta
from pathlib import Path

from benchmarks.measure import Command, Measurement, measure
from tieout.sample import SAMPLE_DATE


def tieout(*arguments: object) -> Command:
    return [sys.executable, "-m", "tieout", *arguments]


def chore(*arguments: object) -> Command:
    return [sys.executable, "-m", "benchmarks.chores", *arguments]


def plain_duckdb(statement: str) -> Command:
    return [sys.executable, "-c", "import duckdb, sys; duckdb.execute(sys.argv[1])", statement]


def trade_dates(count: int) -> list[date]:
    return [SAMPLE_DATE + timedelta(days=offset) for offset in range(count)]


def only_run(home: Path) -> Path:
    (folder,) = home.glob("runs/*/*")
    return folder


@dataclass(frozen=True)
class Bench:
    kept: Path  # Generated inputs, which a later sitting may reuse.
    scratch: Path  # Whatever depends on the models.
    repeats: int
    resources: int
    participant: int
    days: int
    history: int
    memory_limit: str
    baseline: Path | None = None
    rts_gmlc: Path | None = None
    pypsa: Path | None = None

    def market_file(self, resources: int, day: date = SAMPLE_DATE, suffix: str = "parquet") -> Path:
        path = self.kept / f"market-{resources}-{day}.{suffix}"
        if not path.exists():
            measure(tieout("sample", "--resources", resources, "--seed", 1, "--date", day, "--out", path))
        return path

    def loaded(self, resources: int, days: int = 1) -> Path:
        """A home with these days loaded, one load each, and nothing published."""
        home = self.kept / f"loaded-{resources}-{days}"
        if not home.exists():
            draft = self.fresh("loading")
            for day in trade_dates(days):
                measure(tieout("load", self.market_file(resources, day)), draft)
            draft.rename(home)
        return home

    def reported(self, resources: int) -> Path:
        """The loaded day, with the ISO's values of it from prices that are all a cent higher."""
        home = self.kept / f"reported-{resources}"
        if not home.exists():
            draft, files = self.fresh("reporting", self.loaded(resources)), self.fresh("reported-files")
            measure(chore("report-with-wrong-prices", files), draft)
            measure(tieout("load", "--reported", files), draft)
            draft.rename(home)
        return home

    def fresh(self, name: str, copy_of: Path | None = None) -> Path:
        """An empty place, or a copy of a home. Stored files never change, so links will do."""
        home = self.scratch / name
        shutil.rmtree(home, ignore_errors=True)
        if copy_of:
            shutil.copytree(copy_of, home, copy_function=os.link, ignore=shutil.ignore_patterns("*.lock"))
        return home

    def run_day(self, name: str, loaded: Path, settings: str = "", *options: str) -> Measurement:
        """`tieout run` on a fresh copy of a loaded home, which stays in the scratch folder under that name."""
        home = self.fresh(name, loaded)
        if settings:
            (home / "settings.yml").write_text(settings, encoding="utf-8")
        return measure(tieout("run", "--date", SAMPLE_DATE, *options), home)

    def warm_up(self, resources: int = 0) -> Path:
        """Fills the cache, untimed, by settling the sample day, and any market as the home `warm-up`.

        Returns a home with the sample day loaded.
        """
        sample = self.scratch / "sample"
        if not sample.exists():
            measure(chore("load-sample"), sample)
            self.run_day("warm", sample)
        if resources:
            self.run_day("warm-up", self.loaded(resources))
        return sample
