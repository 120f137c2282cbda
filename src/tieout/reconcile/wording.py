"""Says a finding in a sentence: "NODE8, hour 18: theirs $48.05, ours $58.05"."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tieout.core.figures import dollars, rounded, with_unit
from tieout.core.sql import Connection, fetch_dicts

Row = Mapping[str, Any]
# What names a row to a person. `location` has every attribute.
NAMES = {
    **dict.fromkeys(["business_associate", "resource", "pnode", "baa", "ghg_area", "contract", "service"], ""),
    "charge_code": "CC ",
    "bid_segment": "segment ",
}


@dataclass(frozen=True)
class Sides:
    """What the two values are called: that of the run, and the other."""

    own: str
    other: str


RECONCILED = Sides("ours", "theirs")


def is_idle_input(finding: Row) -> bool:
    """An input that differs without moving a dollar."""
    return bool(finding["is_input"]) and finding["dollars_moved"] == 0


def largest_rows(connection: Connection, differences: str, numbers: Sequence[int]) -> dict[int, Row]:
    """By finding, its root cause that differs most, with the first and last hour of them all."""
    roots = f"(from ({differences}) where root_cause and finding in (select unnest({list(numbers)})))"
    rank = "(-cast(abs(difference) as double), coalesce(source_line, 0), coalesce(our_line, 0))"
    hours = "min(trading_hour) as first_hour, max(trading_hour) as last_hour"
    rows = fetch_dicts(
        connection,
        f"select distinct on (finding) * from {roots} "
        f"join (select finding, min({rank}) as best, {hours} from {roots} group by 1) using (finding) "
        f"where {rank} = best order by finding, columns(* exclude (finding))",
    )
    return {row["finding"]: row for row in rows}


def sentences(finding: Row, largest: Row, sides: Sides = RECONCILED, with_files: bool = True) -> list[str]:
    """The first says it all. The others give an example, and the files and lines."""
    values = (
        f"{sides.other} {_value(largest['reported'], finding)}, {sides.own} {_value(largest['calculated'], finding)}"
    )
    own_part = largest["expected"] is not None and largest["expected"] != largest["calculated"]
    values += f" ({_value(largest['expected'], finding)} from the ISO's own operands)" if own_part else ""
    lines = [f"{place(largest)}: {values}"]
    if finding["row_count"] > 1:
        hours = sorted({largest["first_hour"], largest["last_hour"]} - {None})
        lines = [f"{place(finding, hours)}: {_pattern(finding, sides)}", f"largest: {lines[0]}"]
    origins = [
        f"{name}: {largest[file]}" + f" line {largest[line]}" * (largest[line] is not None)
        for name, file, line in ((sides.other, "source_file", "source_line"), (sides.own, "our_file", "our_line"))
        if largest[file]
    ]
    return lines + ["; ".join(origins)] * (with_files and bool(origins))


def place(row: Row, hours: Sequence[int] = ()) -> str:
    parts = [f"{prefix}{row[key]}" for key, prefix in NAMES.items() if row[key]]
    if len(hours) > 1:
        parts.append(f"hours {hours[0]} to {hours[-1]}")
    elif row["trading_hour"]:
        parts.append(f"hour {row['trading_hour']}")
    parts += [f"interval {row['trading_interval']}"] * bool(row["trading_interval"] and len(hours) < 2)
    return ", ".join(parts) or "all day"


def _value(value: Decimal | None, finding: Row) -> str:
    if value is None:
        return "no row"
    if finding["unit"] != "$/MWh":
        return with_unit(value, finding["unit"], ",")
    whole, _, fraction = rounded(abs(value), "$/MWh", ",").partition(".")
    return f"{'-' * (value < 0)}${whole}.{fraction:0<2}"


def _pattern(finding: Row, sides: Sides) -> str:
    rows, size = f"{finding['row_count']:,} rows", finding["pattern_size"]
    match finding["pattern"]:
        case "offset":
            gap = _value(Decimal(f"{abs(size):.9f}"), finding)
            return f"{sides.other} is {gap} {'higher' if size > 0 else 'lower'} in each of {rows}, a constant offset"
        case "factor" if size == 0:
            return f"{sides.other} is 0 in each of {rows}"
        case "factor":
            digits = 6 if abs(size - 1) > 1e-4 else 10
            return f"{sides.other} is {size:.{digits}g} times {sides.own} in each of {rows}, a constant factor"
        case "sign":
            return f"{sides.other} has the opposite sign in each of {rows}"
        case "shift":
            hours, minutes = divmod(abs(round(size)), 60)
            length = f"{minutes} minutes" if minutes else f"{hours} hour{'s' * (hours > 1)}"
            return f"{sides.other} is shifted {length} {'later' if size > 0 else 'earlier'} in {rows}"
        case "moved":
            return f"{sides.other} has its rows under other attributes, such as another node ({rows} in all)"
        case "missing" | "extra":
            return f"{rows} are missing from {sides.other if finding['pattern'] == 'missing' else sides.own}"
    if finding["difference"] is None:
        return f"{rows} differ"
    total = dollars(finding["difference"]) if finding["unit"] == "$" else _value(finding["difference"], finding)
    return f"{rows} differ, by {total} in all"
