"""The fast way through a large text file: blocks in which each line is one plain row go to DuckDB as they are."""

from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import TextIO
from uuid import uuid4

from tieout.core.sql import literal
from tieout.load.cell_table import csv_query, text_columns
from tieout.load.limits import LONGEST_LINE

BLOCK_CHARACTERS = 10**6
# DuckDB numbers the lines of one file on one core, so the blocks are spread over many files.
BLOCKS_PER_FILE = 32
# With a line end in every stretch of this length, no line is too long.
STRIDE = LONGEST_LINE // 2


def regular_rows(file: TextIO, line: int, header: list[str], delimiter: str, scratch: Path) -> tuple[list[str], int]:
    """Selects for the rows that follow line `line`, and their number.

    It stops before the first irregular block or the file's end, and leaves the rest to be read record by record.
    """
    blocks, columns, selects, rows = _blocks(file, header, delimiter), text_columns(header), [], 0
    # With dozens of files open, DuckDB 2.0.1's parallel reader can fail an assertion between buffers.
    dialect = (
        f"delim = {literal(delimiter)}, max_line_size = {LONGEST_LINE}, buffer_size = {20 * LONGEST_LINE}, "
        "parallel = false"
    )
    for first in blocks:
        path = scratch / f"{uuid4().hex}.csv"
        numbered = f"select {line + rows} + row_number() over () as line, * from {csv_query(path, columns, dialect)}"
        is_filled = f"case when c0 > ' ' then true else trim(concat({', '.join(columns)})) <> '' end"
        selects.append(f"select * from ({numbered}) where {is_filled}")
        with path.open("wb") as copy:
            for block, count in chain([first], islice(blocks, BLOCKS_PER_FILE - 1)):
                copy.write(block)
                rows += count
    return selects, rows


def _blocks(file: TextIO, header: list[str], delimiter: str) -> Iterator[tuple[bytes, int]]:
    oddities = ('"', "\0", "\ufeff", delimiter.join(header))
    is_cell = bytes(set(range(256)) - {ord(delimiter), ord("\n")})
    skeleton = (delimiter * (len(header) - 1) + "\n").encode()
    while all(header):
        position = file.tell()
        try:
            text = file.read(BLOCK_CHARACTERS) + file.readline(LONGEST_LINE)
            block = text.encode()
        except UnicodeError:
            text = ""
        rows = text.count("\n")
        if (
            len(text) < BLOCK_CHARACTERS
            or not text.endswith("\n")
            or any(oddity in text for oddity in oddities)
            or block.translate(None, is_cell) != skeleton * rows
            or any(block.find(b"\n", start, start + STRIDE) < 0 for start in range(0, len(block), STRIDE))
            or ("\r" in text and not text.count("\r\n") == text.count("\r") == rows)
        ):
            file.seek(position)
            return
        yield (block.replace(b"\r\n", b"\n") if "\r" in text else block), rows
