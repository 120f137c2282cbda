"""The synthetic sample day."""

from contextlib import chdir
from datetime import date
from pathlib import Path

from tieout.home import Home
from tieout.load import load_files
from tieout.sample.story import write_story
from tieout.store.sample_rule import holds_sample, refuse_real_data

SAMPLE_DATE = date(2026, 6, 15)


def load_sample(home: Home) -> None:
    """Loads the sample unless the home has it already."""
    with home.locked():
        refuse_real_data(home)
        if not holds_sample(home):
            with home.scratch() as scratch, chdir(scratch):  # Rows are then traced to a short file name.
                load_files(home, [write_story(Path("sample.csv"), SAMPLE_DATE)], is_sample=True)
