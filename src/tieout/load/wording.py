"""Words what is wrong with a refused row."""

import re
from typing import Any

from tieout.core.errors import did_you_mean
from tieout.core.trading_day import FIRST_DAY, LAST_DAY
from tieout.load.attributes import DECIDING_CODES
from tieout.load.problems import shown
from tieout.load.ranges import value_range
from tieout.load.rows import loadable
from tieout.metadata.manifest import current_catalog
from tieout.store.layout import TEXT_KEYS

FREQUENCIES = {"daily": "daily", "hourly": "hourly", "15min": "fifteen-minute", "5min": "five-minute"}
NULL_WORDS = ("null", "\\n", "na", "n/a", "#n/a", "nan", "none", "-")


def describe(row: dict[str, Any]) -> str:
    """Words the problem of a row, or of its attributes."""
    given = shown(row.get(f"given_{row['problem']}"))
    if row["problem"] == "layout":
        return str(row["given_problem"])
    if (
        row["problem"] in ("trade_date", "end_date")
        and _has_two_readings(row[f"given_{row['problem']}"])
        and not row[row["problem"]]
    ):
        return f"{row['problem']} {given} may be month first or day first. Say which with --date-order mdy or dmy."
    if row["problem"] == "determinant":
        name = row["given_determinant"]
        hint = did_you_mean(name[:200], (each.name for each in current_catalog())) if name else ""
        return f"unknown determinant {given}.{hint}" if name else "the determinant is empty."
    determinant = loadable()[row["name"]]
    name, frequency = determinant.name, FREQUENCIES[determinant.frequency]
    match row["problem"]:
        case "trade_date":
            return f"trade_date {given} is not a date from {FIRST_DAY.year} to {LAST_DAY.year}. Write it as YYYY-MM-DD."
        case "end_date" if not row["is_daily"]:
            return f"{name} is {frequency}, and only daily values can be standing data. Leave end_date empty."
        case "end_date":
            return f"end_date {given} must be 'open', or a date no earlier than {row['trade_date']}."
        case "trading_hour" if row["is_daily"]:
            return (
                f"{name} is daily, so trading_hour must be empty, not {given}.{_null_hint(row['given_trading_hour'])}"
            )
        case "trading_hour":
            hours = row["hours"] or 24
            hint = " If the file leaves out hour 3, as OASIS does, add --hours oasis." * (hours == 23)
            return f"trading_hour {given} is no hour of {row['trade_date']}, which has hours 1 to {hours}.{hint}"
        case "trading_interval":
            wanted = f"from 1 to {row['intervals']}" if row["intervals"] else "empty"
            hint = _null_hint(row["given_trading_interval"])
            if row["intervals"] and not row["given_trading_interval"]:
                hint = " A mapping with `every: hour` under time spreads an hour's value over its intervals."
            return f"{name} is {frequency}, so trading_interval must be {wanted}, not {given}.{hint}"
        case "subscript":
            foreign = [f"{key} ({shown(row[key])})" for key in TEXT_KEYS if row[key] and key not in determinant.keys]
            own = ", ".join(determinant.attributes) or "none"
            hint = _null_hint(*(row[key] for key in TEXT_KEYS))
            return f"{name} has no {' or '.join(foreign[:3])} in its subscript. Its attributes are: {own}.{hint}"
        case "code":
            codes = ", ".join(f"{key} {shown(row[key])}" for key in DECIDING_CODES if row[key])
            return f"a code ends in punctuation or has full-width letters: {codes}."
        case "codes":
            key, known = next((key, known) for key, known in determinant.meta["codes"].items() if row[key] not in known)
            return f"the {key} of {name} must be one of {', '.join(known)}, not {shown(row[key])}."
        case "required":
            return f"{name} needs {' and '.join(key for key in determinant.meta['required'] if not row[key])}."
        case "zero_byte":
            return "an attribute holds a zero byte."
        case "charge_code":
            return "the statement line has no charge_code."
        case "number":
            return _describe_number(row["given_value"], row["marks"])
    return f"the value {shown(row['given_value'])} is out of range: {name} must be {value_range(determinant)}."


def _has_two_readings(date: str | None) -> bool:
    parts = re.match(r"(\d{1,2})[/.-](\d{1,2})[/.-]\d\d", date or "")
    return bool(parts and all(1 <= int(part) <= 12 for part in parts.groups()))


def _describe_number(text: str, marks: str) -> str:
    if len(marks) > 1 and re.search(r"\d[.,]\d{3}\b", text):
        return (
            f"the value {shown(text)} has two readings, and the file does not show whether its decimal mark is a "
            "point or a comma. Say which with --decimal point or --decimal comma."
        )
    if re.fullmatch(r"[-+$( ]*\d[\d.,]*[ )]*", text) and len(marks) == 1:
        mark = "point" if marks == "." else "comma"
        return f"the value {shown(text)} is not a finite number with a decimal {mark}, as this file has. See --decimal."
    return f"the value {shown(text)} is not a finite number.{_null_hint(text)}"


def _null_hint(*cells: str | None) -> str:
    word = next((cell for cell in cells if cell and cell.lower() in NULL_WORDS), None)
    return f" If {word} stands for an empty cell, add --null {word!r}." if word else ""
