"""Reads XML as a table: a row for each record element, with its own fields and those of the elements around it.

A field is an attribute, or the text of an element. Its header is its path from the root, such as Report/Item/Name.
"""

import csv
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from uuid import uuid4
from xml.parsers import expat

from tieout.core.files import sha256_of
from tieout.load.cell_table import NoTableError, Record, Table, records_query
from tieout.load.containers import BLOCK, Member
from tieout.load.limits import DEEPEST_ELEMENT, LONGEST_LINE, MOST_COLUMNS
from tieout.load.problems import FileError, shown

OASIS_RECORD = "REPORT_DATA"
TOO_LONG = f"a record or tag is longer than the limit of {LONGEST_LINE:,} characters."
Fields = dict[str, str]


@dataclass(slots=True)
class _Element:
    path: str
    line: int
    first_record: int
    fields: Fields
    text: str = ""
    children: Counter[str] = field(default_factory=Counter)
    holds_records: bool = False
    # Fields that follow some of its records, which are written by then.
    late: Fields = field(default_factory=dict)


class _Reader:
    def __init__(self, name: str, records: str | None, writer: Any) -> None:
        self.name, self.records, self.writer = name, records and records.lower(), writer
        self.columns: dict[str, int] = {}
        self.late: list[tuple[range, Fields]] = []
        self.count = 0
        self._open: list[_Element] = []
        self._holders: set[str] = set()
        self._is_oasis = False
        self._parser = expat.ParserCreate()
        self._parser.buffer_text = True
        self._parser.StartDoctypeDeclHandler = self._refuse_doctype
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._text

    def read(self, path: Path) -> None:
        with path.open("rb") as file:
            try:
                self._parser.Parse(file.read(BLOCK).lstrip())
                while block := file.read(BLOCK):
                    self._parser.Parse(block)
                    if file.tell() - self._parser.CurrentByteIndex > 2 * BLOCK:  # The parser keeps an unfinished tag.
                        raise self._error(TOO_LONG)
                self._parser.Parse(b"", True)
            except (expat.ExpatError, LookupError, ValueError) as error:  # The last two: an unknown encoding.
                raise self._error(f"the XML is damaged or cut short ({error}).") from error

    def _error(self, text: str) -> FileError:
        return FileError(self.name, self._parser.CurrentLineNumber, text)

    def _refuse_doctype(self, name: str, *_: object) -> None:
        """Entities can be declared only there, so none is ever expanded or fetched."""
        self._refuse_web_page(name)
        kind = FileError if self.records or "OASIS" in name else NoTableError
        raise kind(
            self.name, None, "the XML has a DOCTYPE, which can declare entities. Tieout expands none: remove it."
        )

    def _refuse_web_page(self, root: str) -> None:
        if root.lower() == "html":
            raise self._error("this is a web page, as a failed download leaves, and holds no data.")

    def _start(self, tag: str, attributes: Fields) -> None:
        tag = tag.rpartition(":")[2]
        if not self._open:
            self._choose_records(tag)
        elif len(self._open) >= DEEPEST_ELEMENT:
            raise self._error(f"elements are nested more than {DEEPEST_ELEMENT} deep.")
        path = f"{self._open[-1].path}/{tag}" if self._open else tag
        fields = {
            f"{path}/{name.rpartition(':')[2]}": text
            for name, text in attributes.items()
            if not name.startswith(("xmlns", "xsi:"))
        }
        self._open.append(_Element(path, self._parser.CurrentLineNumber, self.count, fields))

    def _choose_records(self, root: str) -> None:
        self._refuse_web_page(root)
        self._is_oasis = root.startswith("OASIS")
        if self._is_oasis:
            self.records = OASIS_RECORD.lower()
        elif not self.records:
            raise NoTableError(
                self.name, None, "this XML is no OASIS report. Read it with --map; `tieout map` drafts the mapping."
            )

    def _text(self, text: str) -> None:
        element = self._open[-1]
        if not (element.children and text.isspace()):
            element.text += text
            if len(element.text) > LONGEST_LINE:
                raise self._error(TOO_LONG)

    def _end(self, _: str) -> None:
        element = self._open.pop()
        if element.text.strip() or not (element.children or element.fields):
            element.fields[element.path] = element.text.strip()
        if self._is_oasis and (code := element.fields.get(f"{element.path}/ERR_CODE")):
            reason = element.fields.get(f"{element.path}/ERR_DESC", "")[:500]
            raise FileError(self.name, None, f"this is no report, but OASIS error {shown(code)}: {reason!r}.")
        if element.holds_records:
            if element.late:
                self._place(element.late)
                self.late.append((range(element.first_record, self.count), element.late))
        elif f"/{element.path.lower()}".endswith(f"/{self.records}"):
            self._write(element)
        elif self._open and element.path not in self._holders:  # An empty group says nothing about its neighbours.
            self._hand_up(element, self._open[-1])
        if self._open:
            self._open[-1].children[element.path] += 1

    def _hand_up(self, element: _Element, parent: _Element) -> None:
        fields, earlier = element.fields, parent.children[element.path]
        if earlier:  # The second of its name is Name[2].
            numbered = f"{element.path}[{earlier + 1}]"
            fields = {numbered + path.removeprefix(element.path): text for path, text in fields.items()}
        target = parent.late if parent.holds_records else parent.fields
        target.update(fields)
        if len(target) > MOST_COLUMNS:
            raise self._error(f"there are more than {MOST_COLUMNS:,} fields to a record. Is `records` right?")

    def _write(self, record: _Element) -> None:
        if new := {each.path for each in self._open} - self._holders:
            self._holders |= new
            self._forget_empty_groups(new)
        fields: Fields = {}
        for each in self._open:
            each.holds_records = True
            fields |= each.fields
        fields |= record.fields
        if sum(map(len, fields.values())) > LONGEST_LINE:
            raise self._error(TOO_LONG)
        self._place(fields)
        self.writer.writerow([record.line, *(fields.get(path, "") for path in self.columns)])
        self.count += 1

    def _forget_empty_groups(self, holders: set[str]) -> None:
        """Those that came before the first record of their kind were taken for fields."""
        for each in self._open:
            below = [path for path in holders if path.startswith(f"{each.path}/")]
            prefixes = tuple(path + mark for path in below for mark in "/[")
            for fields in (each.fields, each.late):
                for path in [path for path in fields if path in below or path.startswith(prefixes)]:
                    del fields[path]

    def _place(self, fields: Fields) -> None:
        for path in fields:
            self.columns.setdefault(path, len(self.columns))
        if len(self.columns) > MOST_COLUMNS:
            raise self._error(f"the records have more than {MOST_COLUMNS:,} different fields.")


def read_xml(member: Member, records: str | None, scratch: Path) -> Table:
    spool = scratch / uuid4().hex
    with spool.open("w", encoding="utf-8", newline="") as file:
        reader = _Reader(member.name, records, csv.writer(file))
        reader.read(member.path)
    if not reader.count:
        raise NoTableError(member.name, None, f"the XML has no element {shown(records or OASIS_RECORD)}.")
    header = list(reader.columns)
    query = records_query(member.name, header, _completed(spool, reader), scratch, None)
    spool.unlink()
    return Table(member.name, sha256_of(member.path), header, None, [query], is_xml=True)


def _completed(spool: Path, reader: _Reader) -> Iterator[Record]:
    waiting = sorted(reader.late, key=lambda each: -each[0].start)
    around: list[tuple[range, Fields]] = []
    with spool.open(encoding="utf-8", newline="") as file:
        for number, (line, *cells) in enumerate(csv.reader(file)):
            while waiting and waiting[-1][0].start <= number:
                around.append(waiting.pop())
            around = [each for each in around if number in each[0]]
            cells += [""] * (len(reader.columns) - len(cells))
            for _, fields in around:
                for path, text in fields.items():
                    cells[reader.columns[path]] = text
            yield int(line), cells


def likely_records(member: Member) -> str:
    """The element that the start of the file repeats most, among those that have fields of their own."""
    counts: Counter[str] = Counter()
    parents: list[str] = []
    has_fields: set[str] = set()
    repeats: set[str] = set()  # Those that follow one of their own name.
    closed = [""]

    def start(tag: str, attributes: Fields) -> None:
        path = "/".join([*parents[-1:], tag.rpartition(":")[2]])
        counts[path] += 1
        repeats.update([path] * (path == closed[0]))
        has_fields.update(parents[-1:] + [path] * bool(attributes))
        parents.append(path[-LONGEST_LINE // DEEPEST_ELEMENT :])

    def end(_: str) -> None:
        closed[0] = parents.pop()

    def stop(*_: object) -> None:
        raise expat.ExpatError

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.StartDoctypeDeclHandler = start, stop
    parser.EndElementHandler = end
    try:
        with member.path.open("rb") as file:
            parser.Parse(file.read(BLOCK).lstrip())
    except (expat.ExpatError, LookupError, ValueError):
        return "record"  # Reading the file words the problem.
    # Of those that tie, the innermost that repeats is the record. If none does, the others are parts of the outermost.
    ranks = {path: (counts[path], len(path) * (path in repeats)) for path in counts if path in has_fields}
    return max(ranks, key=ranks.__getitem__, default="record").rpartition("/")[2]
