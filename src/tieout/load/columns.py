"""Matches a table's header to the columns of a determinant file."""

from dataclasses import dataclass

from tieout.catalog import ATTRIBUTES, TIME_COLUMNS
from tieout.errors import did_you_mean
from tieout.load.problems import FileError, shown
from tieout.load.tables import Table
from tieout.sql import literal
from tieout.store.layout import STATEMENT_LINE

FILE_COLUMNS = ("determinant", "trade_date", "end_date", *TIME_COLUMNS, *ATTRIBUTES, "value")
STATEMENT_COLUMNS = ("trade_date", "business_associate", "baa", "charge_code", "amount")
# What `tieout statement` writes for people to read. It plays no part in a reported line.
STATEMENT_NOTES = ("charge_name", "status", "note", "statement", "run_id", "is_scenario")


@dataclass(frozen=True)
class Layout:
    """A table as a determinant file: for each column that it has, the SQL of that column's text in `query`."""

    query: str
    cells: dict[str, str]


def standard_layout(table: Table) -> Layout:
    names = [name.strip().lower() for name in table.header]
    is_statement = "charge_code" in names and "determinant" not in names
    known = (*STATEMENT_COLUMNS, *STATEMENT_NOTES) if is_statement else FILE_COLUMNS
    cells: dict[str, str] = {}
    for place, name in enumerate(names):
        if name not in known:
            text = f"unknown column {shown(table.header[place])}.{did_you_mean(name, known)}"
            raise FileError(table.name, table.header_line, text)
        if cells.setdefault(name, f"c{place}") != f"c{place}":
            raise FileError(table.name, table.header_line, f"the column {name} occurs twice.")
    required = (
        ("trade_date", "business_associate", "amount") if is_statement else ("determinant", "trade_date", "value")
    )
    if missing := [name for name in required if name not in cells]:
        raise FileError(table.name, table.header_line, f"the header lacks the column {', '.join(missing)}.")
    if is_statement:
        cells |= {"determinant": literal(STATEMENT_LINE), "value": cells.pop("amount")}
    return Layout(table.query, {name: cell for name, cell in cells.items() if name not in STATEMENT_NOTES})
