"""Matches a table's header to the columns that a mapping names."""

import re

from tieout.core.errors import did_you_mean
from tieout.load.cell_table import Table
from tieout.load.columns import is_index, normalised
from tieout.load.mapping.schema import HOUR, Mapping
from tieout.load.problems import FileError, shown


def hour_of(mapping: Mapping, header: str) -> int | None:
    """The hour that a header such as HE18 stands for."""
    if not mapping.time.hour_columns:
        return None
    before, after = (re.escape(normalised(part)) for part in mapping.time.hour_columns.split(HOUR))
    match = re.fullmatch(f"{before}([0-9]{{1,2}}){after}", normalised(header))
    # HE2.1, as some tools rename a repeated HE2, is not hour 21.
    return int(match[1]) if match and match[1] in header else None


def is_mentioned(mapping: Mapping, header: str) -> bool:
    mentioned = map(normalised, (*mapping.needed_headers, *mapping.ignored_headers))
    return normalised(header) in mentioned or hour_of(mapping, header) is not None


def places_of(table: Table, wanted: str) -> list[int]:
    """The columns that a mapping's name stands for. In XML, the end of a field's path is enough."""
    name = normalised(wanted)
    if not table.is_xml:
        return [place for place, cell in enumerate(table.header) if normalised(cell) == name]
    ending = "/" + re.sub("/?@", "/", name).lstrip("/")
    return [place for place, cell in enumerate(table.header) if f"/{normalised(cell)}".endswith(ending)]


def short_name(table: Table, place: int) -> str:
    """The least that a mapping must write for a column."""
    steps = table.header[place].strip().split("/")
    endings = ("/".join(steps[-count:]) for count in range(1, len(steps) + 1) if table.is_xml)
    return next((each for each in endings if places_of(table, each) == [place]), table.header[place].strip())


def match_headers(mapping: Mapping, table: Table) -> tuple[dict[str, str], dict[int, str]]:
    """The table's column for each header that the mapping needs, and for each hour across the columns."""

    def error(text: str) -> FileError:
        return FileError(table.name, table.header_line, text)

    columns: dict[str, str] = {}
    for wanted in mapping.needed_headers:
        places = places_of(table, wanted)
        if len(places) > 1:  # Such as B and b.
            places = [place for place in places if table.header[place].strip() == wanted] or places
        if not places:
            hint = did_you_mean(wanted, (short_name(table, place) for place in range(len(table.header))))
            raise error(f"the header lacks the column {shown(wanted)}, which {mapping.name} names.{hint}")
        if len(places) > 1:
            choices = f" Write {' or '.join(short_name(table, place) for place in places)}." * table.is_xml
            raise error(f"the column {shown(wanted)} occurs twice.{choices}")
        columns[wanted] = f"c{places[0]}"
    hours: dict[int, str] = {}
    unmentioned, ignored = [], {place for name in mapping.ignored_headers for place in places_of(table, name)}
    for place, cell in enumerate(table.header):
        if not cell.strip() or f"c{place}" in columns.values() or place in ignored or is_index(cell):
            continue
        if (hour := hour_of(mapping, short_name(table, place))) is None:
            unmentioned.append(shown(short_name(table, place)))
        elif hours.setdefault(hour, f"c{place}") != f"c{place}":
            raise error(f"hour {hour} has two columns.")
    if mapping.time.hour_columns and not hours:
        raise error(f"no column matches hour_columns {shown(mapping.time.hour_columns)} of {mapping.name}.")
    # A column that nobody has looked at may hold a unit, a version or part of the key.
    if unmentioned:
        raise error(f"{mapping.name} does not mention {', '.join(unmentioned)}. Map each, or list it under ignore.")
    return columns, hours
