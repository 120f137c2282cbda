"""The dispute deadline, counted by hand on a calendar."""

from datetime import date

import pytest

from tieout.core.errors import TieoutError
from tieout.published.deadline import deadline_note, dispute_deadline

FRIDAY = date(2026, 6, 26)


def replace_seed(home, name, rows):
    header = {"dispute_windows": "statement,business_days", "business_holidays": "holiday_date,holiday_name"}[name]
    (home.path / "seeds").mkdir(parents=True, exist_ok=True)
    (home.path / "seeds" / f"{name}.csv").write_text(f"{header}\n{rows}\n")


@pytest.mark.parametrize(
    ("label", "published", "deadline"),
    [
        # June 29 to July 2 are 4 days; July 3 is a holiday; three weeks make 19; July 27 to 29 make 22.
        ("T9B", FRIDAY, date(2026, 7, 29)),
        ("T9B", date(2026, 6, 27), date(2026, 7, 29)),
        ("my corrections", FRIDAY, date(2026, 7, 29)),
        # December 14 to 18 are 5; two weeks with a holiday make 13; January 4 to 8 make 18; 11 to 14 make 22.
        ("T70B", date(2026, 12, 11), date(2027, 1, 14)),
    ],
)
def test_weekends_and_holidays_are_not_counted(home, label, published, deadline):
    assert dispute_deadline(home, label, published) == deadline


def test_a_site_replaces_the_count_and_the_holidays(home):
    replace_seed(home, "dispute_windows", "t9b,2\n*,1")
    replace_seed(home, "business_holidays", "2026-06-29,Site holiday")
    assert dispute_deadline(home, "T70B", FRIDAY) == date(2026, 6, 30)
    note = deadline_note(home, "T9B", FRIDAY)
    assert "Wednesday 2026-07-01, 2 business days" in note
    assert "against the ISO's tariff" in note


def test_dates_that_cannot_be_counted_are_refused(home):
    with pytest.raises(TieoutError, match="Cannot count business days in 2031"):
        dispute_deadline(home, "T9B", date(2030, 12, 20))
    with pytest.raises(TieoutError, match="cannot have been published before"):
        deadline_note(home, "T9B", FRIDAY, trade_date=date(2026, 6, 27))


@pytest.mark.parametrize(
    ("seed", "rows", "message"),
    [
        ("dispute_windows", "T9B,soon", "whole number"),
        ("dispute_windows", "T9B,0", "above 0"),
        ("dispute_windows", "T9B,3\nt9b,4", "two rows"),
        ("dispute_windows", "T70B,3", "no dispute window for version 'T9B'"),
        ("business_holidays", "7/3/2026,x", "is not a date"),
    ],
)
def test_a_bad_seed_is_named(home, seed, rows, message):
    replace_seed(home, seed, rows)
    with pytest.raises(TieoutError, match=f"{seed}.csv.*{message}"):
        dispute_deadline(home, "T9B", FRIDAY)
