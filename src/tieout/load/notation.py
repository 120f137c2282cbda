"""Works out from a table's first rows how it writes numbers and dates.

What those rows do not settle stays open, and any cell that depends on it is refused rather than guessed.
"""

from tieout.load import cells
from tieout.load.options import ReadOptions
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


def date_order(connection: Connection, query: str, cell: str, options: ReadOptions) -> str | None:
    if options.date_order:
        return options.date_order
    day_first, month_first = connection.execute(
        "select bool_or(parts[1] > 12), bool_or(parts[2] > 12) "
        f"from (select {cells.date_parts('cell')} as parts from {_distinct_cells(query, cell)})"
    ).fetchall()[0]
    return "dmy" if day_first and not month_first else "mdy" if month_first and not day_first else None
