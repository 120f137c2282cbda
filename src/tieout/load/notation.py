"""Works out from a table's first rows how it writes numbers and dates.

What those rows do not settle stays open, and any cell that depends on it is refused rather than guessed.
"""

from collections.abc import Set
from datetime import date

from tieout.load import cells
from tieout.load.options import DateClues, ReadOptions
from tieout.sql import Connection

EVIDENCE_ROWS = 50_000


def _distinct_cells(query: str, cell: str) -> str:
    return f"(select distinct cell from (select {cells.text(cell)} as cell from ({query}) limit {EVIDENCE_ROWS}))"


def decimal_marks(connection: Connection, query: str, cell: str, options: ReadOptions, delimiter: str | None) -> str:
    """The decimal mark, or both candidates if it is open."""
    if options.decimal:
        return options.decimal
    point, comma = (cells.has_decimal_mark("bare", mark) for mark in ".,")
    only_point, only_comma, any_point, any_comma = connection.execute(
        f"select count_if({point} and not {comma}), count_if({comma} and not {point}), "
        f"count_if(contains(bare, '.')), count_if(contains(bare, ',')) "
        f"from (select {cells.bare_number('cell')} as bare from {_distinct_cells(query, cell)})"
    ).fetchall()[0]
    if only_point or only_comma:
        return "." if only_point >= only_comma else ","
    # A decimal point is the rule, except in files with semicolons, which spreadsheets write where it is not.
    return "." if delimiter != ";" and (any_point or not any_comma) else ".,"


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
