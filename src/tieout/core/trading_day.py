"""The hours and intervals of a trading day, which has 23, 24 or 25 hours (G5)."""

from collections.abc import Iterator
from datetime import UTC, date, datetime, time, timedelta
from typing import NamedTuple
from zoneinfo import ZoneInfo

MARKET_ZONE = ZoneInfo("America/Los_Angeles")
# A date outside these is a misreading, such as a year of two digits.
FIRST_DAY, LAST_DAY = date(1998, 1, 1), date(2099, 12, 31)
INTERVAL = timedelta(minutes=5)


class Interval(NamedTuple):
    trading_hour: int
    trading_quarter: int
    trading_interval: int
    start_local: datetime
    start_utc: datetime


def day_start(day: date) -> datetime:
    return datetime.combine(day, time(), MARKET_ZONE).astimezone(UTC)


def hours_in_day(day: date) -> int:
    return (day_start(day + timedelta(days=1)) - day_start(day)) // timedelta(hours=1)


def clock_hours(day: date) -> list[int]:
    """The local hour, from 0 to 23, in which each trading hour starts."""
    return [(day_start(day) + timedelta(hours=n)).astimezone(MARKET_ZONE).hour for n in range(hours_in_day(day))]


def intervals(day: date) -> Iterator[Interval]:
    """The day's five-minute intervals. Their times carry no zone, as they are stored."""
    for number in range(hours_in_day(day) * 12):
        start = day_start(day) + number * INTERVAL
        hour, within = divmod(number, 12)
        local = start.astimezone(MARKET_ZONE)
        yield Interval(hour + 1, within // 3 + 1, within + 1, local.replace(tzinfo=None), start.replace(tzinfo=None))
