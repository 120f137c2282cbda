"""Turns the paths that a user gives into tables of text cells."""

import csv
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from uuid import uuid4

import duckdb

from tieout.files import sha256_of
from tieout.load.problems import FileError
from tieout.sql import Connection, file_pattern, identifier, literal

SUFFIXES = (".csv", ".parquet")


@dataclass(frozen=True)
class Table:
    """`query` selects `line`, and each column's cells as text under the names c0, c1, ... An empty cell is null."""

    name: str
    sha256: str
    header: list[str]
    header_line: int | None
    query: str


def list_files(paths: Sequence[Path]) -> Iterator[Path]:
    for path in paths:
        if path.is_dir():
            found = sorted(each for each in path.rglob("*") if each.suffix.lower() in SUFFIXES and each.is_file())
            if not found:
                raise FileError(str(path), None, f"the folder holds no file ending in {', '.join(SUFFIXES)}.")
            yield from found
        elif path.exists():
            yield path
        else:
            raise FileError(str(path), None, "there is no such file or folder.")


def read_tables(connection: Connection, path: Path, scratch: Path) -> Iterator[Table]:
    yield _read_parquet(connection, path) if path.suffix.lower() == ".parquet" else _read_csv(path, scratch)


def _read_parquet(connection: Connection, path: Path) -> Table:
    source = f"read_parquet({literal(file_pattern(path.resolve()))}, hive_partitioning = false)"
    try:
        header = [column[0] for column in connection.execute(f"describe from {source}").fetchall()]
    except duckdb.Error as error:
        raise FileError(str(path), None, f"this is not a readable Parquet file ({error}).") from error
    cells = ", ".join(f"nullif(cast({identifier(name)} as varchar), '') as c{n}" for n, name in enumerate(header))
    return Table(str(path), sha256_of(path), header, None, f"select file_row_number + 1 as line, {cells} from {source}")


def _read_csv(path: Path, scratch: Path) -> Table:
    with path.open(encoding="utf-8-sig", newline="") as file:
        try:
            return table_of_records(str(path), sha256_of(path), _records(str(path), file), scratch)
        except UnicodeDecodeError as error:
            raise FileError(str(path), None, "this is not UTF-8 text.") from error


def _records(name: str, lines: Iterable[str]) -> Iterator[tuple[int, list[str]]]:
    reader, line = csv.reader(lines, strict=True), 1
    try:
        for cells in reader:
            yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise FileError(name, line, f"this is not valid CSV ({error}).") from error


def table_of_records(name: str, sha256: str, records: Iterator[tuple[int, list[str]]], scratch: Path) -> Table:
    """Writes numbered records to a CSV of one fixed dialect, so that DuckDB has nothing to guess."""
    filled = ((line, cells) for line, cells in records if any(cells))
    header_line, header = next(filled, (None, []))
    if not header:
        raise FileError(name, None, "the file is empty.")
    path = scratch / f"{uuid4().hex}.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        for line, cells in filled:
            if len(cells) != len(header):
                raise FileError(name, line, f"the row has {len(cells)} cells, but the header has {len(header)}.")
            writer.writerow([line, *cells])
    columns = ", ".join(["'line': 'bigint'", *(f"'c{n}': 'varchar'" for n in range(len(header)))])
    query = (
        f"select * from read_csv({literal(file_pattern(path))}, columns = {{{columns}}}, auto_detect = false, "
        "header = false, delim = ',', quote = '\"', escape = '\"', new_line = '\\r\\n', hive_partitioning = false)"
    )
    return Table(name, sha256, header, header_line, query)
