"""The last day on which a statement may be disputed."""

from collections.abc import Iterator
from datetime import date, timedelta
from typing import NamedTuple

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.project import seed_rows
from tieout.core.settings import site_seed_rows
from tieout.core.sql import fetch_value, literal, reader
from tieout.store.ledger import read_ledger
from tieout.store.records import records_query
from tieout.store.versions import label_key

ANY_OTHER_LABEL = "*"
SATURDAY = 5
# Added to the count across years without holidays, so that no deadline is found through them.
NO_WINDOW_SO_LONG = 10_000
DISPUTABLE = {
    "all": "All of this version may be disputed",
    "changes": "Only what this version changed may be disputed",
    "nothing": "Nothing in this version may be disputed",
}
CAVEAT = "Check the count and the holidays against the ISO's tariff and payments calendar."


class Window(NamedTuple):
    business_days: int
    disputable: str
    confirmation: str


def dispute_window(home: Home, statement_label: str) -> Window:
    rows: dict[str, dict[str, str]] = {}
    for row in site_seed_rows(home, "dispute_windows", optional=("disputable", "confirmation")):
        label, count = row["statement"].strip(), row["business_days"].strip()
        if not count.isdecimal() or int(count) == 0:
            raise TieoutError(f"dispute_windows.csv: business_days must be a whole number above 0, not {count!r}.")
        if (row.get("disputable") or "").strip().lower() not in ("", *DISPUTABLE):
            raise TieoutError(f"dispute_windows.csv: disputable is all, changes or nothing, not {row['disputable']!r}.")
        if rows.setdefault(label.lower(), row) is not row:
            raise TieoutError(f"dispute_windows.csv: the version {label!r} has two rows.")
    if not (own := _row_for(rows, statement_label)):
        raise TieoutError(f"dispute_windows.csv gives no dispute window for version {statement_label!r}.")
    shipped = _row_for({row["statement"].lower(): row for row in seed_rows("dispute_windows")}, statement_label)
    disputable, confirmation = ((own.get(key) or "").strip() or shipped[key] for key in Window._fields[1:])
    return Window(int(own["business_days"]), disputable.lower(), confirmation)


def _row_for(rows: dict[str, dict[str, str]], statement_label: str) -> dict[str, str]:
    twin = next((label for label in rows if label_key(label) == label_key(statement_label)), ANY_OTHER_LABEL)
    return rows.get(statement_label.lower()) or rows.get(twin, {})


def business_days_allowed(home: Home, statement_label: str) -> int:
    return dispute_window(home, statement_label).business_days


def recorded_publication(home: Home, trade_date: date, statement_label: str) -> date | None:
    loaded = records_query(home, read_ledger(home), "publications")
    with reader() as connection:
        found: date | None = fetch_value(
            connection,
            f"select arg_max(published_date, load_number) from ({loaded}) "
            f"where trade_date = {literal(trade_date)} and statement = {literal(statement_label)}",
        )
    return found


def business_calendar(home: Home) -> Iterator[tuple[date, bool, int]]:
    """Each day of the years that have holidays, whether it is a business day, and how many there have been."""
    holidays, count = _holidays(home), 0
    for year in sorted(years := {holiday.year for holiday in holidays}):
        count += NO_WINDOW_SO_LONG * (year - 1 not in years)
        for day in map(date.fromordinal, range(date(year, 1, 1).toordinal(), date(year, 12, 31).toordinal() + 1)):
            count += _is_business_day(day, holidays)
            yield day, _is_business_day(day, holidays), count


def _is_business_day(day: date, holidays: set[date]) -> bool:
    return day.weekday() < SATURDAY and day not in holidays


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
        remaining -= _is_business_day(day, holidays)
    return day


def deadline_basis(home: Home, statement_label: str, published: date) -> str:
    count, disputable, confirmation = dispute_window(home, statement_label)
    limit = f" {DISPUTABLE[disputable]} ({confirmation})." if disputable != "all" else ""
    return f"{count} business day{'s' * (count > 1)} after publication on {published}.{limit} {CAVEAT}"


def deadline_note(home: Home, statement_label: str, published: date, trade_date: date | None = None) -> str:
    deadline = dispute_deadline(home, statement_label, published, trade_date)
    if (window := dispute_window(home, statement_label)).disputable == "nothing":
        return f"Dispute deadline: none. {DISPUTABLE['nothing']} ({window.confirmation})."
    return f"Dispute deadline: {deadline:%A} {deadline}, {deadline_basis(home, statement_label, published)}"
