"""Drafts a mapping for a file. What the file does not settle is left so that a load stops until the user decides."""

import json
import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from pathlib import Path

from tieout.core.errors import TieoutError
from tieout.core.sql import Connection
from tieout.load.cell_table import Table
from tieout.load.containers import Member, Unpacker, list_files
from tieout.load.download_headers import holds_prices
from tieout.load.file_kinds import tables_of
from tieout.load.mapping.document import UNDECIDED
from tieout.load.mapping.guessing import SAMPLE_ROWS, Column, guess_columns, hour_pattern
from tieout.load.mapping.schema import CROSSWALK, TARGETS
from tieout.load.options import ReadOptions
from tieout.load.problems import FileError
from tieout.load.rows import loadable
from tieout.load.xml_files import likely_records

MOST_TITLE_CELLS = 8
MOST_NAMES = 200
CONSTANTS = {
    "business_associate": "the scheduling coordinator",
    "resource": "the resource's id",
    "resource_type": "GEN, LOAD, ITIE or ETIE",
    "baa": "the balancing area, such as CISO",
}


def draft_mapping(
    connection: Connection, path: Path, options: ReadOptions, known_names: Collection[str], scratch: Path
) -> str:
    """From the first table at the path. `known_names` are those of the site's crosswalk."""
    file, is_found = next(list_files([path], []))
    member = next(Unpacker(file, scratch, []).members(is_found))
    records = likely_records(member) if member.kind == "xml" else None
    table = _first_table(connection, member, options, records, scratch)
    draft = _Draft(guess_columns(connection, table, options.null), {name.lower() for name in known_names})
    opening = [
        f"# A mapping drafted from the first {SAMPLE_ROWS:,} rows of {_quoted(table.name)}. Check each guess, and",
        f"# replace or remove every {UNDECIDED}. `tieout template CODE` lists the determinants that a code needs.",
        *["# This is a price download, which `tieout load` reads without a mapping."] * holds_prices(table.header),
        *([f"records: {_quoted(records)}  # the element that makes one row"] if records else []),
    ]
    return "\n".join([*opening, *draft.lines(), ""])


def _first_table(
    connection: Connection, member: Member, options: ReadOptions, records: str | None, scratch: Path
) -> Table:
    """A title of several cells is told from the header by the wider rows below it."""
    errors = []
    for least in range(2, MOST_TITLE_CELLS + 2):
        try:
            tables = tables_of(connection, member, replace(options, header_cells=least), bool, records, scratch, [])
        except FileError as error:
            errors.append(error)
            if member.kind in ("text", "workbook"):
                continue
            raise
        if not tables:
            raise TieoutError(f"{member.name} has no visible sheet. Name one with --sheet.")
        return tables[0]
    raise errors[0]


def _quoted(text: str) -> str:
    """As YAML that reads back as this text, on one line."""
    is_plain = re.fullmatch(r"[A-Za-z0-9][\w ./@()$-]*", text, re.ASCII) and text.lower() != "null"
    return text if is_plain and text == text.strip() else json.dumps(text, ensure_ascii=not text.isprintable())


def _examples(column: Column) -> str:
    listed = ", ".join(_quoted(value[:40]) for value in column.values[:3])
    return f"# {listed}{', ...' * (len(column.values) > 3)}" if listed else "# empty"


class _Draft:
    def __init__(self, columns: list[Column], known_names: set[str]) -> None:
        self.columns, self.known_names = columns, known_names
        self.edges = self._edges()
        self.replaced = ["trade_date", "trading_hour", "trading_interval"] if self.edges else []
        self.mapped = {each.role: each for each in columns if each.role in TARGETS and each.role not in self.replaced}
        self.numbers, self.hours = self._with("number"), self._with("hour_column")
        interval = self.mapped.get("trading_interval")
        self.count = self.mapped.pop("trading_interval") if interval and interval.largest > 12 else None

    def _with(self, role: str) -> list[Column]:
        return [each for each in self.columns if each.role == role]

    def _edges(self) -> dict[str, Column]:
        """Timestamps with an offset, or in GMT, go first: they stay unambiguous when the clocks change."""
        stamps = sorted(self._with("stamp"), key=lambda each: _zone(each) not in (None, "UTC"))
        named = {
            edge: found[0]
            for edge, words in (("start", "start|begin"), ("end", "end"))
            if (found := [each for each in stamps if re.search(words, each.header, re.IGNORECASE)])
        }
        if named or not stamps or (self._with("trade_date") and self._with("trading_hour")):
            return named
        first = stamps[0].stamps[0]
        return {"end" if int(first[1]) % 12 or int(first[2]) else "start": stamps[0]}

    def lines(self) -> Iterator[str]:
        sections = {
            "columns": self._columns(),
            "constants": self._constants(),
            "values": self._values(),
            "translate": self._translate(),
            "time": self._time(),
        }
        for name, lines in sections.items():
            if body := list(lines):
                yield from [f"{name}:", *(f"  {line}" for line in body)]
        yield "# Supply is positive, load and exports negative; quantities are MWh in their own interval."
        yield "# scale: {DALoadSchedule: -1, DAGenSchedule: 1/12}"
        if {"resource", "pnode"} <= self.mapped.keys():
            yield "# Each row says which node prices its resource."
            yield "flags: [BAResourcePricingNodeFlag]"
        yield from self._others()

    @property
    def _has_one_value(self) -> bool:
        return len(self.numbers) == 1 or bool({"determinant", "charge_code"} & self.mapped.keys())

    def _columns(self) -> Iterator[str]:
        for role, column in self.mapped.items():
            yield f"{role}: {_quoted(column.header)}  {_examples(column)}"
        if not self.hours and len(self.numbers) == 1:
            yield f"value: {_quoted(self.numbers[0].header)}  {_examples(self.numbers[0])}"
        elif not self.hours and (self._has_one_value or not self.numbers):
            yield f"value: {UNDECIDED}  # the header of the values"

    def _constants(self) -> Iterator[str]:
        is_named = bool({"determinant", "charge_code"} & self.mapped.keys())
        if not is_named and (self.hours or len(self.numbers) < 2):
            yield f"determinant: {UNDECIDED}  # what the values are, such as DALoadSchedule"
        if not self.edges and "trade_date" not in self.mapped:
            yield f"trade_date: {UNDECIDED}  # no column of dates was recognised"
        wanted = ["business_associate"] if "charge_code" in self.mapped else list(CONSTANTS)
        if "pnode" not in self.mapped or "resource" in self.mapped:
            yield from (f"{name}: {UNDECIDED}  # {CONSTANTS[name]}" for name in wanted if name not in self.mapped)

    def _values(self) -> Iterator[str]:
        if len(self.numbers) > 1 and not (self.hours or self._has_one_value):
            yield "# The determinant of each column. Move those that you do not need to ignore."
            for column in self.numbers:
                known = loadable().get(column.header)
                yield f"{_quoted(column.header)}: {known.name if known else UNDECIDED}  {_examples(column)}"

    def _translate(self) -> Iterator[str]:
        given = self.mapped["determinant"].values if "determinant" in self.mapped else []
        names = {name.lower(): name for name in given if not loadable().get(name)}
        if unknown := [name for key, name in names.items() if key not in self.known_names][:MOST_NAMES]:
            yield f"# Or list these once in the home's {CROSSWALK}, for all mappings."
            yield from ["determinant:", *(f"  {_quoted(name)}: {UNDECIDED}" for name in unknown)]

    def _time(self) -> Iterator[str]:
        for edge, column in self.edges.items():
            doubt = "" if edge in column.header.lower() else f"; a guess: is this the interval's {edge}?"
            yield f"{edge}: {_quoted(column.header)}  {_examples(column)}{doubt}"
        if zone := next(filter(None, map(_zone, self.edges.values())), None):
            yield f"zone: {zone}  # check this: the timestamps have no offset"
        if self.hours:
            yield f"hour_columns: {_quoted(hour_pattern(self.hours[0].header) or '')}"
        if self.count:
            yield f"interval_of_day: {_quoted(self.count.header)}  {_examples(self.count)}"
        for column in self._with("repeated_hour"):
            yield f"repeated_hour: {_quoted(column.header)}  {_examples(column)}"
        minutes = {int(match[2]) for column in self.edges.values() for match in column.stamps}
        is_by_hour = not self.count and "trading_interval" not in self.mapped and "trading_hour" in self.mapped
        if "determinant" not in self.mapped and (self.hours or is_by_hour or minutes == {0}):
            yield "every: hour  # a five-minute determinant gets the value in each interval: see scale"
        elif "determinant" not in self.mapped and minutes == {0, 15, 30, 45}:
            yield "every: 15min  # a five-minute determinant gets the value in each interval: see scale"
        elif "trading_hour" not in self.mapped or self.count or self._with("repeated_hour"):
            return
        if not self.edges and not self._with("repeated_hour"):
            yield "# hours: oasis  # if the long day is numbered 1, 2, 25, 3 to 24, and the short day has no hour 3"

    def _others(self) -> Iterator[str]:
        used = [*self.mapped.values(), *self.edges.values(), *self.hours, *self._with("repeated_hour"), self.count]
        used += self.numbers if not self.hours and (len(self.numbers) == 1 or not self._has_one_value) else []
        others = [each for each in self.columns if each not in used]
        harmless = [each for each in others if each.role in ("remark", "stamp", *self.replaced) or not each.values]
        if others:
            yield "ignore:"
            yield from (f"  - {_quoted(each.header)}  {_examples(each)}" for each in harmless)
        if undecided := [each for each in others if each not in harmless]:
            yield "  # Each of these may hold a unit, a status or part of the key. Map it, filter on it with keep or"
            yield "  # drop, or remove its # to ignore it."
            yield from (f"  # - {_quoted(each.header)}  {_examples(each)}" for each in undecided)


def _zone(column: Column) -> str | None:
    """The likely zone of timestamps that have no offset."""
    if all(match[4] for match in column.stamps):
        return None
    return "UTC" if re.search("gmt|utc", column.header, re.IGNORECASE) else "America/Los_Angeles"
