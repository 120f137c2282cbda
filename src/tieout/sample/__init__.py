"""The synthetic sample day."""

from datetime import date

from tieout.home import Home

SAMPLE_DATE = date(2026, 6, 15)


def load_sample(home: Home) -> None:
    raise NotImplementedError
