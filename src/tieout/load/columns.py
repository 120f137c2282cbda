"""Matches a table's header to the columns of a determinant file."""

import re
from dataclasses import dataclass, field

from tieout.core.errors import did_you_mean
from tieout.core.project import seed_rows
from tieout.core.sql import Connection, literal, unmarked
from tieout.load.cell_table import ALL_ROWS, Table
from tieout.load.problems import FileError, shown
from tieout.metadata.catalog import ATTRIBUTES, STATEMENT_LINE, TIME_COLUMNS

FILE_COLUMNS = ("determinant", "trade_date", "end_date", *TIME_COLUMNS, *ATTRIBUTES, "value")
STATEMENT_COLUMNS = ("trade_date", "business_associate", "baa", "charge_code", "amount")
# What `tieout statement` writes for people to read. It plays no part in a reported line.
STATEMENT_NOTES = ("charge_name", "status", "statement", "run_id", "is_scenario", "is_stale", "iso_codes")
REMARKS = ("note", "notes", "remark", "remarks", "comment", "comments", "description")
LETTERS = {row["letter"]: row["column_name"] for row in seed_rows("attributes")} | {"h": "trading_hour"}
PRIMES = str.maketrans(
    {"\u2019": "'", "\u2018": "'", "\u2032": "'", "\u00b4": "'", "\u2033": "''", "\u201d": "''", '"': "''"}
)
SYNONYMS = {"tradingdate": "trade_date", "tradehour": "trading_hour", "tradeinterval": "trading_interval"}


@dataclass(frozen=True)
class Layout:
    """A table as a determinant file: for each column that it has, the SQL of that column's text in `query`.

    `cells` may also hold `factor` and `divisor`, whole numbers that scale the value, and `problem`, a reason to refuse
    the row.
    """

    query: str
    cells: dict[str, str]
    notes: list[str] = field(default_factory=list)
    # Whether a price, ratio or flag may come again with the same value.
    may_repeat: bool = False
    # How the hour numbers were taken, in words. None where the time comes from timestamps.
    numbering: str | None = None


def normalised(header: str) -> str:
    return re.sub(r"[\s_.\-\u200b\ufeff]", "", header).lower()


def is_index(header: str) -> bool:
    """What pandas calls the column of row numbers when it saves a table for the second time."""
    return normalised(header) == "unnamed:0"


def is_remark(header: str) -> bool:
    return normalised(header) in REMARKS or is_index(header)


_BY_NAME = {normalised(name): name for name in (*FILE_COLUMNS, *STATEMENT_COLUMNS, *STATEMENT_NOTES)} | SYNONYMS


def column_named(header: str) -> str | None:
    """Letters keep their case where it matters: B is a coordinator, b a bid segment."""
    letter = header.strip().translate(PRIMES)
    return LETTERS.get(letter) or LETTERS.get(letter.swapcase()) or _BY_NAME.get(normalised(header))


class StandardLayout:
    """The determinant file, or a statement as `tieout statement` writes it."""

    def knows(self, header_cell: str) -> bool:
        return column_named(header_cell) is not None

    def __call__(self, connection: Connection, table: Table) -> Layout:
        remarks = [cell for cell in table.header if is_remark(cell)]
        named = {n: column_named(cell) for n, cell in enumerate(table.header) if cell.strip() and cell not in remarks}
        is_statement = "charge_code" in named.values() and "determinant" not in named.values()
        known = (*STATEMENT_COLUMNS, *STATEMENT_NOTES) if is_statement else FILE_COLUMNS
        cells: dict[str, str] = {}
        for place, name in named.items():
            if name is None or name not in known:
                given = table.header[place]
                hint = did_you_mean(given.strip()[:200], known) or " Remove it, or describe the layout with --map."
                raise FileError(table.name, table.header_line, f"unknown column {shown(given)}.{hint}")
            if cells.setdefault(name, f"c{place}") != f"c{place}":
                raise FileError(table.name, table.header_line, f"the column {name} occurs twice.")
        required = ("business_associate", "amount") if is_statement else ("determinant", "value")
        if missing := [name for name in ("trade_date", *required) if name not in cells]:
            raise FileError(table.name, table.header_line, f"the header lacks the column {', '.join(missing)}.")
        if is_statement:
            cells |= {name: unmarked(cells[name]) for name in ("business_associate", "baa") if name in cells}
            cells |= {"determinant": literal(STATEMENT_LINE), "value": cells.pop("amount")}
        notes = [f"Passed over the column {cell}." for cell in remarks if not is_statement]
        kept = {name: cell for name, cell in cells.items() if name not in STATEMENT_NOTES}
        return Layout(f"from {ALL_ROWS}", kept, notes)
