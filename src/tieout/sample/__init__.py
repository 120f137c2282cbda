"""The synthetic sample day."""

from collections.abc import Iterator
from contextlib import chdir, contextmanager
from datetime import date
from pathlib import Path

from tieout.core.home import Home
from tieout.load import load_files
from tieout.load.sample_rule import refuse_real_data
from tieout.published.run import Run
from tieout.sample.dispute import CORRECTED, write_corrections, write_reported
from tieout.sample.story import write_story
from tieout.store.ledger import read_ledger
from tieout.store.versions import DEFAULT_VERSION

SAMPLE_DATE = date(2026, 6, 15)
STORY, CORRECTIONS = Path("sample.csv"), Path("sample_corrections.csv")
REPORTED = Path("sample_iso_determinants.csv"), Path("sample_iso_statement.csv")


@contextmanager
def _unless_loaded(home: Home, file: Path) -> Iterator[bool]:
    # Working in the scratch folder lets the rows be traced to a short file name.
    with home.locked(), home.scratch() as scratch, chdir(scratch):
        refuse_real_data(home)
        yield all(each.name != str(file) for load in read_ledger(home) for each in load.files)


def load_sample(home: Home) -> None:
    with _unless_loaded(home, STORY) as is_needed:
        if is_needed:
            load_files(home, [write_story(STORY, SAMPLE_DATE)], is_sample=True)


def load_corrections(home: Home) -> None:
    with _unless_loaded(home, CORRECTIONS) as is_needed:
        if is_needed:
            path = write_corrections(CORRECTIONS, SAMPLE_DATE)
            load_files(home, [path], CORRECTED, based_on=DEFAULT_VERSION, is_sample=True)


def load_reported(home: Home, run: Run) -> None:
    with _unless_loaded(home, REPORTED[0]) as is_needed:
        if is_needed:
            write_reported(home, run, *REPORTED)
            load_files(home, REPORTED, is_sample=True)
