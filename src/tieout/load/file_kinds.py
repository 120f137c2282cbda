"""Turns a file that a user gave into tables of text cells."""

from collections.abc import Iterator
from pathlib import Path

import duckdb

from tieout.core.files import sha256_of
from tieout.core.sql import Connection, file_pattern, identifier, literal
from tieout.load.cell_table import Knows, NoTableError, Table
from tieout.load.containers import Member, Unpacker
from tieout.load.mapping import MappedLayout
from tieout.load.options import ReadOptions
from tieout.load.problems import FileError
from tieout.load.text_files import read_text
from tieout.load.workbooks import read_workbook
from tieout.load.xml_files import read_xml

__all__ = ["Table", "read_tables"]


def read_tables(
    connection: Connection,
    path: Path,
    is_found: bool,
    options: ReadOptions,
    knows: Knows,
    scratch: Path,
    notes: list[str],
) -> Iterator[Table]:
    records = options.layout.mapping.records if isinstance(options.layout, MappedLayout) else None
    for member in Unpacker(path, scratch, notes).members(is_found):
        try:
            yield from tables_of(connection, member, options, knows, records, scratch, notes)
        except NoTableError as error:
            if not member.may_be_prose:
                raise
            reason = f": {error.problem.text}" if member.kind == "xml" else ", which has no header."
            notes.append(f"Passed over {member.name}{reason}")


def tables_of(
    connection: Connection,
    member: Member,
    options: ReadOptions,
    knows: Knows,
    records: str | None,
    scratch: Path,
    notes: list[str],
) -> list[Table]:
    if member.kind == "parquet":
        return [_read_parquet(connection, member)]
    if member.kind == "workbook":
        return read_workbook(member, options, knows, scratch, notes)
    if member.kind == "xml":
        return [read_xml(member, records, scratch)]
    return [read_text(member, options, knows, scratch, notes)]


def _read_parquet(connection: Connection, member: Member) -> Table:
    source = f"read_parquet({literal(file_pattern(member.path))}, hive_partitioning = false)"
    try:
        columns = [(name, kind) for name, kind, *_ in connection.execute(f"describe from {source}").fetchall()]
    except (duckdb.Error, UnicodeError) as error:
        raise FileError(member.name, None, f"this is not a readable Parquet file ({error}).") from error
    columns = [(name, kind) for name, kind in columns if not name.startswith("__index_level_")]  # From pandas.
    cells = ", ".join(f"{_as_text(identifier(name), kind)} as c{place}" for place, (name, kind) in enumerate(columns))
    query = f"select file_row_number + 1 as line, {cells} from {source}"
    return Table(member.name, sha256_of(member.path), [name for name, _ in columns], None, [query])


def _as_text(column: str, kind: str) -> str:
    if kind in ("FLOAT", "DOUBLE"):  # A column of whole numbers with gaps is often stored so: segment 1.0 is '1'.
        return rf"regexp_replace(cast({column} as varchar), '\.0$', '')"
    return f"nullif(cast({column} as varchar), '')"
