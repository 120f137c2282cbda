"""Months and ranges of trade dates."""

import re
from collections.abc import Iterable
from datetime import date, timedelta
from itertools import groupby

from tieout.core.errors import TieoutError
from tieout.store.request import parse_date


def days_between(first: date, last: date) -> list[date]:
    if last < first:
        raise TieoutError(f"--to {last} is before --date {first}.")
    return [first + timedelta(days=offset) for offset in range((last - first).days + 1)]


def parse_month(given: str) -> str:
    if not re.fullmatch(r"[0-9]{4}-(0[1-9]|1[0-2])", given.strip()):
        raise TieoutError(f"{given!r} is not a month. Write it as YYYY-MM.")
    return f"{parse_date(f'{given.strip()}-01'):%Y-%m}"


def next_month(month: str) -> str:
    return f"{date.fromisoformat(f'{month}-28') + timedelta(days=4):%Y-%m}"


def month_days(month: str) -> list[date]:
    return days_between(date.fromisoformat(f"{month}-01"), date.fromisoformat(f"{next_month(month)}-01"))[:-1]


def listed_days(days: Iterable[date]) -> str:
    """Every one of them, with those that follow each other as "first to last"."""
    numbered = enumerate(sorted(set(days)))
    spells = ([day for _, day in group] for _, group in groupby(numbered, lambda each: each[1].toordinal() - each[0]))
    return ", ".join(f"{spell[0]} to {spell[-1]}" if len(spell) > 1 else str(spell[0]) for spell in spells)
