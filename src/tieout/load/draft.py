"""Reads and checks files into a scratch folder. Nothing reaches the store from here."""

import json
import shutil
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path

import duckdb

from tieout.errors import TieoutError
from tieout.load.attributes import checked_attributes
from tieout.load.columns import Layout, StandardLayout
from tieout.load.containers import list_files
from tieout.load.duplicates import duplicate_keys
from tieout.load.options import ReadOptions
from tieout.load.problems import MOST_PROBLEMS, FileError, Problem, is_machine_failure
from tieout.load.rows import REFUSED, SKIPPED, checked_rows, create_lookups, loadable
from tieout.load.table import ALL_ROWS, Table
from tieout.load.tables import read_tables
from tieout.load.wording import describe
from tieout.progress import Progress
from tieout.sql import Connection, fetch_value, literal, parquet, side_by_side
from tieout.store.layout import TEXT_KEYS, Part, describe_parts, write_part
from tieout.store.ledger import SourceFile

Partition = tuple[str, bool]  # A determinant, and whether the rows are standing data.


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
    connection.execute("set preserve_insertion_order = false")  # Each row carries its line.
    # DuckDB takes any CSV file for a few rows, so left to itself it would hold the file in memory to join a lookup.
    connection.execute("set disabled_optimizers = 'build_side_probe_side'")
    with Progress() as progress:
        for path, is_found in list_files(paths, draft.notes):
            progress.update(f"Reading {path}")
            try:
                for table in read_tables(connection, path, is_found, options, make_layout.knows, scratch, draft.notes):
                    try:
                        connection.execute(f"create or replace view {ALL_ROWS} as {' union all '.join(table.pieces)}")
                        layout = make_layout(connection, table)
                        _add_rows(connection, draft, table, layout, options)
                        draft.notes += layout.notes
                    except FileError as error:
                        draft.problems.append(error.problem)
                    except (duckdb.Error, UnicodeError) as error:
                        if is_machine_failure(error):
                            raise
                        raise TieoutError(f"{table.name} is damaged ({error}). Nothing was stored.") from error
            except FileError as error:
                draft.problems.append(error.problem)
        connection.execute("reset disabled_optimizers")
        progress.update("Looking for duplicate keys")
        draft.problems += duplicate_keys(connection, draft.folder, [file.name for file in draft.files])
    draft.parts = describe_parts(connection, draft.folder)
    return draft


def _add_rows(connection: Connection, draft: Draft, table: Table, layout: Layout, options: ReadOptions) -> None:
    """Parses the rows into narrow files by determinant, checks their attributes, and writes the stored files."""
    narrow = draft.folder.with_name("narrow")
    found = _parse(connection, table, checked_rows(connection, table, layout, options), narrow)
    problems, kept = [], {}
    for (name, is_standing), paths in found.items():
        if name == SKIPPED:
            draft.empty_values += fetch_value(connection, f"select count(*) from {parquet(*paths)}")
        elif name == REFUSED:
            problems += _list_problems(connection, draft, table, parquet(*paths))
        else:
            kept[name, is_standing] = paths
    if kept:
        all_rows = parquet(*chain(*kept.values()))
        connection.execute(f"create or replace table series as {checked_attributes(all_rows, layout, options.null)}")
        if fetch_value(connection, "select count(problem) from series"):
            refused = (
                "(select name as determinant, packed, to_json(series) as refusal from series where problem is not null)"
            )
            rows = f"(select * exclude (refusal) from {all_rows}) join {refused} using (determinant, packed)"
            problems += _list_problems(connection, draft, table, rows)

    def store(partition: Partition) -> int:
        name, is_standing = partition
        own = set(loadable()[name].attributes)
        columns = ", ".join(key if key in own else f"null as {key}" for key in TEXT_KEYS)
        query = (
            f"select rows.*, {columns}, {len(draft.files)} as source_file from {parquet(*kept[partition])} as rows "
            f"join (from series where name = {literal(name)} and problem is null) using (packed)"
        )
        with connection.cursor() as cursor:
            return write_part(cursor, query, draft.folder, name, is_standing)

    stored = sum(side_by_side(store, kept))
    draft.problems += sorted(problems, key=lambda problem: problem.line or 0)
    draft.files.append(SourceFile(table.name, table.sha256, stored))
    shutil.rmtree(narrow, ignore_errors=True)


def _parse(connection: Connection, table: Table, checked: str, folder: Path) -> dict[Partition, list[Path]]:
    """Writes the checked rows piece by piece: one query over all pieces would keep the buffers of each to its end."""

    def write(place: int) -> list[Path]:
        with connection.cursor() as cursor:
            cursor.execute(
                f"copy (with {ALL_ROWS} as not materialized ({table.pieces[place]}) from ({checked})) "
                f"to {literal(folder / str(place))} "
                "(format parquet, partition_by (standing, determinant), write_partition_columns)"
            )
        return sorted((folder / str(place)).glob("*/*/*"))

    shutil.rmtree(folder, ignore_errors=True)  # What a refused file left.
    folder.mkdir()
    found = defaultdict(list)
    for path in chain(*side_by_side(write, range(len(table.pieces)))):
        name, standing = path.parent.name.removeprefix("determinant="), path.parent.parent.name
        found[name, standing == "standing=true"].append(path)
    return dict(sorted(found.items()))


def _list_problems(connection: Connection, draft: Draft, table: Table, rows: str) -> list[Problem]:
    listed = connection.execute(
        f"select source_line, trade_date, end_date, refusal from {rows} order by source_line limit {MOST_PROBLEMS}"
    ).fetchall()
    draft.unlisted_problems += fetch_value(connection, f"select count(*) from {rows}") - len(listed)
    return [
        Problem(table.name, line, describe({**json.loads(refusal), "trade_date": day, "end_date": end}))
        for line, day, end, refusal in listed
    ]
