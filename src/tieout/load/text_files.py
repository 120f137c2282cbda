"""Reads delimited text: works out its encoding and delimiter, and numbers its records by line."""

import codecs
import csv
import re
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path
from typing import TextIO

from tieout.core.files import sha256_of
from tieout.load.cell_table import Knows, Record, Table, filled, find_header, header_score, records_query
from tieout.load.containers import BLOCK, Member
from tieout.load.limits import HEADER_SEARCH_ROWS, LONGEST_LINE
from tieout.load.margins import without_margins
from tieout.load.options import ReadOptions
from tieout.load.problems import FileError
from tieout.load.regular_rows import regular_rows

DELIMITERS = (",", ";", "\t", "|")
MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
UTF8_LETTER = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")


def read_text(member: Member, options: ReadOptions, knows: Knows, scratch: Path, notes: list[str]) -> Table:
    if encoding := options.encoding or _marked_encoding(member.path):
        return _read_as(member, encoding, options, knows, scratch, notes)
    try:
        return _read_as(member, "utf-8", options, knows, scratch, notes)
    except EncodingError:
        if _holds_utf8_letters(member.path):  # Read as Windows-1252, these would silently become other letters.
            raise
    table = _read_as(member, "windows-1252", options, knows, scratch, notes)
    notes.append(f"Read {member.name} as Windows-1252, since it is not UTF-8. --encoding names another.")
    return table


class EncodingError(FileError):
    pass


def _marked_encoding(path: Path) -> str | None:
    with path.open("rb") as file:
        start = file.read(200)
    for mark, encoding in MARKS.items():
        if start.startswith(mark):
            return encoding
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > 0.7 * len(high_bytes) and start.strip(b"\0"):
            return encoding
    return None


def _holds_utf8_letters(path: Path) -> bool:
    with path.open("rb") as file:
        return any(UTF8_LETTER.search(block) for block in iter(lambda: file.read(BLOCK), b""))


def _read_as(
    member: Member, encoding: str, options: ReadOptions, knows: Knows, scratch: Path, notes: list[str]
) -> Table:
    # Undecodable bytes are let through as surrogates, so that _Lines can name their line.
    with member.path.open(encoding=encoding, errors="surrogateescape", newline="") as file:
        start = list(islice(_Lines(member.name, file), 4 * HEADER_SEARCH_ROWS))
        delimiter = options.delimiter or max(DELIMITERS, key=lambda each: _best_header_score(start, each, knows))
        file.seek(0)
        lines = _Lines(member.name, file)
        header_line, header = find_header(
            member.name, _records(member.name, lines, delimiter), knows, options.header_cells
        )
        with ThreadPoolExecutor(1) as pool:
            sha256 = pool.submit(sha256_of, member.path)
            first = list(islice(filled(_records(member.name, lines, delimiter)), 1))  # It may hold units.
            selects, rows = regular_rows(file, lines.count, header, delimiter, scratch)
            lines.count += rows
            rest = filled(_records(member.name, lines, delimiter))
            records = without_margins(member.name, header, chain(first, rest), notes)
            selects.append(records_query(member.name, header, records, scratch, delimiter))
        return Table(member.name, sha256.result(), header, header_line, selects, delimiter)


class _Lines:
    """A file's lines, each checked and counted."""

    def __init__(self, name: str, file: TextIO) -> None:
        self.name, self.file, self.count = name, file, 0

    def __iter__(self) -> "_Lines":
        return self

    def __next__(self) -> str:
        try:
            line = self.file.readline(LONGEST_LINE + 3)
            self.count += 1
            if not line.isascii():
                line.encode()
        except UnicodeError as error:
            text = f"this is not valid {self.file.encoding} text. Name the file's encoding with --encoding."
            raise EncodingError(self.name, self.count, text) from error
        if not line:
            raise StopIteration
        if "\0" in line:
            raise FileError(self.name, self.count, "this is not text: it holds a zero byte.")
        if len(line) > LONGEST_LINE + 2:
            raise FileError(self.name, self.count, f"the line is longer than the limit of {LONGEST_LINE:,} characters.")
        return line.removeprefix("\ufeff") if line != "\x1a" else ""  # DOS ends a file with Ctrl+Z.


def _best_header_score(lines: list[str], delimiter: str, knows: Knows) -> int:
    best = 0
    with suppress(csv.Error):
        for cells in csv.reader(lines, delimiter=delimiter, skipinitialspace=True):
            best = max(best, header_score(cells, knows))
    return best


def _records(name: str, lines: _Lines, delimiter: str) -> Iterator[Record]:
    line = lines.count + 1
    try:
        for cells in csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True):
            yield line, cells
            line = lines.count + 1
    except csv.Error as error:
        raise FileError(name, line, f"a quotation mark is misplaced or never closed ({error}).") from error
