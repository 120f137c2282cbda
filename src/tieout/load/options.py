"""How to read a file, where it cannot speak for itself."""

from dataclasses import dataclass, field
from datetime import date
from typing import TYPE_CHECKING, Protocol

from tieout.core.sql import Connection

if TYPE_CHECKING:
    from tieout.load.cell_table import Table
    from tieout.load.columns import Layout


class LayoutMaker(Protocol):
    """Turns a table of some layout into the columns of a determinant file."""

    def knows(self, header_cell: str) -> bool: ...

    def __call__(self, connection: Connection, table: "Table") -> "Layout": ...


@dataclass
class DateClues:
    """What a load knows, beyond one file, about whether 10/5/2026 has the month first."""

    asked_days: frozenset[date] = frozenset()
    setting: str | None = None
    # Of the files read so far: their days, and the orders that they showed.
    days: set[date] = field(default_factory=set)
    orders: set[str] = field(default_factory=set)
    # Until then, a file that leaves the order open waits for the others.
    is_complete: bool = False
    # How the open order of the file that is being read was settled.
    conclusion: str = ""


@dataclass(frozen=True)
class ReadOptions:
    encoding: str | None = None
    delimiter: str | None = None
    decimal: str | None = None  # "." or ","
    date_order: str | None = None  # "mdy" or "dmy"
    null: str | None = None  # Text that stands for an empty cell.
    sheets: tuple[str, ...] = ()
    layout: LayoutMaker | None = None
    hours: str | None = None  # "consecutive" or "oasis"
    date_clues: DateClues | None = None
    header_cells: int = 2  # How many known cells make a row the header.
