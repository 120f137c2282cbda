"""A sheet or file as a table of text cells under a header."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from uuid import uuid4

from tieout.core.sql import file_pattern, literal
from tieout.load.download_headers import is_download
from tieout.load.limits import HEADER_SEARCH_ROWS, LONGEST_LINE, MOST_COLUMNS
from tieout.load.margins import Record as Record
from tieout.load.problems import FileError, shown
from tieout.metadata.manifest import current_catalog

Knows = Callable[[str], bool]
ALL_ROWS = "table_rows"
# pandas and R number the rows in a first column that has no header.
ROW_NUMBER = re.compile(r"0|[1-9]\d*")


@dataclass(frozen=True)
class Table:
    """Each of `pieces` selects `line`, and some rows' cells as text under the names c0, c1, ... An empty cell is null.

    Whoever reads the table makes them the view ALL_ROWS, or puts one piece in its place.
    """

    name: str
    sha256: str
    header: list[str]
    header_line: int | None
    pieces: list[str]
    delimiter: str | None = None
    is_xml: bool = False


class NoTableError(FileError):
    """Text that holds no data at all, such as a sheet of notes."""


def header_score(cells: Sequence[str], knows: Knows) -> int:
    """How many of a row's cells name columns, or 0 if it does not look like a header."""
    known = len(cells) if is_download(cells) else sum(knows(cell) for cell in cells if cell.strip())
    return known if known >= 2 else 0


def find_header(name: str, records: Iterator[Record], knows: Knows, least: int = 2) -> Record:
    """Reads up to and including the header, passing over titles. Data above a header is never passed over."""
    first_line = None
    for line, cells in islice(filled(records), HEADER_SEARCH_ROWS):
        if header_score(cells, knows) >= least:
            if len(cells) > MOST_COLUMNS and any(cells[MOST_COLUMNS:]):
                raise FileError(name, line, f"the header has more than {MOST_COLUMNS:,} columns.")
            return line, cells[: max(place for place, cell in enumerate(cells) if cell.strip()) + 1]
        first_line = first_line or line
        if sum(map(bool, cells)) > 2 and any(current_catalog().get(cell) for cell in cells):
            raise FileError(
                name,
                line,
                "this looks like data, but no header comes before it. With --map, every file of the load must have "
                "the mapping's columns.",
            )
    if first_line is None:
        raise NoTableError(name, None, "it is empty.")
    raise NoTableError(
        name,
        first_line,
        "no header was found. It needs columns such as determinant, trade_date and value; for another layout, "
        "use --map with a mapping, which `tieout map` drafts.",
    )


def filled(records: Iterator[Record]) -> Iterator[Record]:
    return ((line, cells) for line, cells in records if "".join(cells).strip())


def csv_query(path: Path, columns: dict[str, str], dialect: str) -> str:
    listed = ", ".join(f"{literal(name)}: {literal(kind)}" for name, kind in columns.items())
    return (
        f"read_csv({literal(file_pattern(path))}, columns = {{{listed}}}, auto_detect = false, header = false, "
        f"quote = '\"', escape = '\"', compression = 'none', hive_partitioning = false, {dialect})"
    )


def text_columns(header: Sequence[str]) -> dict[str, str]:
    return {f"c{place}": "varchar" for place in range(len(header))}


def records_query(name: str, header: list[str], records: Iterator[Record], scratch: Path, delimiter: str | None) -> str:
    """Writes numbered records to a CSV of one fixed dialect, so that DuckDB has nothing to guess."""
    width, unnamed = len(header), [place for place, cell in enumerate(header) if not cell.strip()]
    path = scratch / f"{uuid4().hex}.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        for line, cells in filled(records):
            if len(cells) < width and delimiter:  # A sheet leaves out empty cells; in text, the row was cut short.
                raise FileError(name, line, f"the row has {len(cells)} cells, but the header has {width}.")
            cells += [""] * (width - len(cells))
            if not header[0].strip() and ROW_NUMBER.fullmatch(cells[0]):
                cells[0] = ""
            if stray := next(filter(str.strip, cells[width:] + [cells[place] for place in unnamed]), None):
                hint = f" Does a value hold an unquoted {delimiter!r}?" if delimiter and len(cells) > width else ""
                raise FileError(name, line, f"{shown(stray)} stands in a column without a header.{hint}")
            if sum(map(len, cells)) > LONGEST_LINE:
                raise FileError(name, line, f"the row is longer than the limit of {LONGEST_LINE:,} characters.")
            if cells[:width] != header:  # Files that were joined end to end repeat it.
                writer.writerow([line, *cells[:width]])
    columns = {"line": "bigint", **text_columns(header)}
    return "select * from " + csv_query(path, columns, r"delim = ',', new_line = '\r\n'")
