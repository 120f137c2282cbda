"""How to read a file, where it cannot speak for itself."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol

from tieout.sql import Connection

if TYPE_CHECKING:
    from tieout.load.columns import Layout
    from tieout.load.table import Table


class LayoutMaker(Protocol):
    """Turns a table of some layout into the columns of a determinant file."""

    def knows(self, header_cell: str) -> bool: ...

    def __call__(self, connection: Connection, table: "Table") -> "Layout": ...


@dataclass(frozen=True)
class ReadOptions:
    encoding: str | None = None
    delimiter: str | None = None
    decimal: str | None = None  # "." or ","
    date_order: str | None = None  # "mdy" or "dmy"
    null: str | None = None  # Text that stands for an empty cell.
    sheets: tuple[str, ...] = ()
    layout: LayoutMaker | None = None
