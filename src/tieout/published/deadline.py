"""The last day on which a statement may be disputed."""

from datetime import date, timedelta

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.settings import site_seed_rows
from tieout.store.versions import label_key

ANY_OTHER_LABEL = "*"
SATURDAY = 5
CAVEAT = "Check the count and the holidays against the ISO's tariff and payments calendar."


def business_days_allowed(home: Home, statement_label: str) -> int:
    counts: dict[str, int] = {}
    for row in site_seed_rows(home, "dispute_windows"):
        label, count = row["statement"].strip(), row["business_days"].strip()
        if not count.isdecimal() or int(count) == 0:
            raise TieoutError(f"dispute_windows.csv: business_days must be a whole number above 0, not {count!r}.")
        if label.lower() in counts:
            raise TieoutError(f"dispute_windows.csv: the version {label!r} has two rows.")
        counts[label.lower()] = int(count)
    twin = next((label for label in counts if label_key(label) == label_key(statement_label)), ANY_OTHER_LABEL)
    if allowed := counts.get(statement_label.lower()) or counts.get(twin):
        return allowed
    raise TieoutError(f"dispute_windows.csv gives no dispute window for version {statement_label!r}.")


def _holidays(home: Home) -> set[date]:
    days = set()
    for row in site_seed_rows(home, "business_holidays"):
        try:
            days.add(date.fromisoformat(row["holiday_date"].strip()))
        except ValueError:
            raise TieoutError(
                f"business_holidays.csv: {row['holiday_date']!r} is not a date. Write it as YYYY-MM-DD."
            ) from None
    return days


def dispute_deadline(home: Home, statement_label: str, published: date, trade_date: date | None = None) -> date:
    """Counts business days from the day after publication."""
    if trade_date and published < trade_date:
        raise TieoutError(f"A statement for {trade_date} cannot have been published before it, on {published}.")
    holidays = _holidays(home)
    years = {holiday.year for holiday in holidays}
    day, remaining = published, business_days_allowed(home, statement_label)
    while remaining:
        day += timedelta(days=1)
        if day.year not in years:
            raise TieoutError(
                f"Cannot count business days in {day.year}: business_holidays.csv has no holiday in that year. "
                f"Add the ISO's holidays to a copy of it in {home.path / 'seeds'}."
            )
        if day.weekday() < SATURDAY and day not in holidays:
            remaining -= 1
    return day


def deadline_basis(home: Home, statement_label: str, published: date) -> str:
    count = business_days_allowed(home, statement_label)
    return f"{count} business day{'s' * (count > 1)} after publication on {published}. {CAVEAT}"


def deadline_note(home: Home, statement_label: str, published: date, trade_date: date | None = None) -> str:
    deadline = dispute_deadline(home, statement_label, published, trade_date)
    return f"Dispute deadline: {deadline:%A} {deadline}, {deadline_basis(home, statement_label, published)}"
