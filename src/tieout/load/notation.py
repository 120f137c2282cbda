"""Works out from a table's first rows how it writes numbers and dates.

What those rows do not settle stays open, and any cell that depends on it is refused rather than guessed.
"""

from collections import Counter
from collections.abc import Set
from datetime import date

from tieout.core.sql import Connection, sql_file
from tieout.load import cells
from tieout.load.cell_table import Table
from tieout.load.columns import Layout
from tieout.load.options import DateClues, ReadOptions
from tieout.load.problems import FileError, shown

EVIDENCE_ROWS = 50_000
MARK_NAMES = {".": "point", ",": "comma"}
# Where values have three decimals, a tenth end in a 0 that is left out, and so show the mark. Far fewer are slips.
LEAST_SHARE = 0.05
# A mark that is unusual for the delimiter must be shown by most values, or by this many.
BEYOND_SLIPS = 10


def _distinct_cells(query: str, cell: str) -> str:
    return f"(select distinct cell from (select {cells.text(cell)} as cell from ({query}) limit {EVIDENCE_ROWS}))"


def decimal_marks(connection: Connection, query: str, cell: str, options: ReadOptions, delimiter: str | None) -> str:
    table = Table("the file", "", [], None, [], delimiter)
    return decimal_mark(connection, table, Layout(query, {"value": cell}), options)[0]


def decimal_mark(connection: Connection, table: Table, layout: Layout, options: ReadOptions) -> tuple[str, str]:
    """The decimal mark, or both candidates if it is open. With it, a note if the values decided something."""
    if options.decimal:
        return options.decimal, ""
    point, comma = (cells.has_decimal_mark("bare", mark) for mark in ".,")
    kinds = connection.execute(
        sql_file(
            __file__,
            "decimal_marks",
            fits_point=point,
            fits_comma=comma,
            bare=cells.bare_number("cell"),
            cell=cells.text(layout.cells["value"]),
            rows=layout.query,
            most=EVIDENCE_ROWS,
        )
    ).fetchall()
    counts = Counter({kind: count for kind, count, _, _ in kinds})
    examples = {kind: (line, shown(cell)) for kind, _, line, cell in kinds}
    # A decimal point is the rule, except in files with semicolons, which spreadsheets write where it is not.
    usual = "," if table.delimiter == ";" else "."
    if not (counts["."] or counts[","]):
        return "." if usual == "." and (counts["either ."] or not counts["either ,"]) else ".,", ""
    mark = "." if counts["."] >= counts[","] else ","
    name, (line, example) = MARK_NAMES[mark], examples[mark]
    doubtful = [] if mark == usual == "." else ["either .", "either ,"]
    at_stake = sum(counts[kind] for kind in doubtful)
    if at_stake and counts[mark] < max(2, at_stake * LEAST_SHARE, 0 if mark == usual else min(at_stake, BEYOND_SLIPS)):
        other = next(examples[kind][1] for kind in doubtful if counts[kind])
        raise FileError(
            table.name,
            line,
            f"the value {example} has a decimal {name}, but too few others do to settle how to read {at_stake:,} such "
            f"as {other}, which could be a thousand times off. Correct it, or say which with --decimal point or "
            "--decimal comma.",
        )
    if mark == usual == "." and not counts["either ,"]:
        return mark, ""
    return mark, f"Took the {name} as its decimal mark, going by values such as {example}. --decimal says otherwise."


class OrderIsOpenError(Exception):
    """The table should be read again after the others."""


def date_order(connection: Connection, query: str, cell: str, options: ReadOptions, *more: str) -> str | None:
    """From the cell's own dates, and those of `more` cells. Else from the clues, if they agree."""
    if options.date_order:
        return options.date_order
    texts = " union ".join(f"from {_distinct_cells(query, each)}" for each in (cell, *more))
    query = f"from (select {cells.date_parts('cell')} as parts from ({texts})) where parts[1] <> parts[2]"
    found = [parts for (parts,) in connection.execute(query).fetchall()]
    shown = {order for parts in found for order, day in (("mdy", parts[1]), ("dmy", parts[0])) if day > 12}
    clues = options.date_clues
    if clues and len(shown) == 1:
        clues.orders |= shown
    if found and clues and not shown:
        return _from_clues([(first, second, year + 2000 * (year < 100)) for first, second, year in found], clues)
    return shown.pop() if len(shown) == 1 else None


def _from_clues(numbers: list[tuple[int, int, int]], clues: DateClues) -> str | None:
    def meeting(days: Set[date]) -> set[str]:
        orders = {"mdy" for day in days if (day.month, day.day, day.year) in numbers}
        orders |= {"dmy" for day in days if (day.day, day.month, day.year) in numbers}
        return orders if len(orders) == 1 else set()

    asked = meeting(clues.asked_days)
    if not clues.is_complete:
        clues.orders |= asked
        raise OrderIsOpenError
    votes = {
        "--date": asked,
        "the load's other files": meeting(clues.days) | clues.orders,
        "the setting date_order": {clues.setting} if clues.setting else set(),
    }
    if len(orders := set().union(*votes.values())) != 1:
        return None
    order, source = orders.pop(), next(source for source, vote in votes.items() if vote)
    clues.conclusion = f"Read its dates {'month' if order == 'mdy' else 'day'} first, going by {source}."
    return order
