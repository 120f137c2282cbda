"""Reads and checks files into a scratch folder. Nothing reaches the store from here."""

import shutil
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from tieout.errors import TieoutError
from tieout.load.columns import StandardLayout
from tieout.load.containers import list_files
from tieout.load.duplicates import duplicate_keys
from tieout.load.options import ReadOptions
from tieout.load.problems import MOST_PROBLEMS, FileError, Problem, is_machine_failure
from tieout.load.rows import REFUSED, SKIPPED, checked_rows, create_lookups
from tieout.load.tables import read_tables
from tieout.load.wording import describe
from tieout.progress import Progress
from tieout.sql import Connection, fetch_dicts, fetch_value, parquet
from tieout.store.layout import Part, describe_parts, write_rows
from tieout.store.ledger import SourceFile


@dataclass
class Draft:
    folder: Path
    files: list[SourceFile] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)
    # The first few problems, and how many more there are.
    problems: list[Problem] = field(default_factory=list)
    unlisted_problems: int = 0
    empty_values: int = 0
    notes: list[str] = field(default_factory=list)


def read_draft(connection: Connection, paths: Sequence[Path], scratch: Path, options: ReadOptions) -> Draft:
    draft, make_layout = Draft(scratch / "load"), options.layout or StandardLayout()
    draft.folder.mkdir()
    create_lookups(connection)
    with Progress() as progress:
        for path, is_found in list_files(paths, draft.notes):
            progress.update(f"Reading {path}")
            try:
                for table in read_tables(connection, path, is_found, options, make_layout.knows, scratch, draft.notes):
                    try:
                        layout = make_layout(connection, table)
                        query = checked_rows(connection, table, layout, options, len(draft.files))
                        _add_rows(connection, draft, table.name, table.sha256, query)
                        draft.notes += layout.notes
                    except FileError as error:
                        draft.problems.append(error.problem)
                    except (duckdb.Error, UnicodeError) as error:
                        if is_machine_failure(error):
                            raise
                        raise TieoutError(f"{table.name} is damaged ({error}). Nothing was stored.") from error
            except FileError as error:
                draft.problems.append(error.problem)
        progress.update("Looking for duplicate keys")
        draft.problems += duplicate_keys(connection, draft.folder, [file.name for file in draft.files])
    draft.parts = describe_parts(connection, draft.folder)
    return draft


def _add_rows(connection: Connection, draft: Draft, name: str, sha256: str, query: str) -> None:
    rows = write_rows(connection, query, draft.folder)
    refused, skipped = (_take_out(connection, draft.folder, marker) for marker in (REFUSED, SKIPPED))
    draft.files.append(SourceFile(name, sha256, rows - refused - skipped))
    draft.empty_values += skipped
    if refused:
        listed = fetch_dicts(
            connection, f"from ({query}) where problem is not null order by source_line limit {MOST_PROBLEMS}"
        )
        draft.problems += [Problem(name, row["source_line"], describe(row)) for row in listed]
        draft.unlisted_problems += refused - len(listed)


def _take_out(connection: Connection, folder: Path, marker: str) -> int:
    rows = 0
    for partition in list(folder.glob(f"rows/*/determinant={marker}")):
        rows += fetch_value(connection, f"select count(*) from {parquet(*partition.iterdir())}")
        shutil.rmtree(partition)
    return rows
