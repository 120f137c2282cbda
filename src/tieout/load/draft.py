"""Reads and checks files into a scratch folder. Nothing reaches the store from here."""

import json
import shutil
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import chain
from pathlib import Path

import duckdb

from tieout.core.errors import TieoutError
from tieout.core.progress import Progress
from tieout.core.sql import Connection, fetch_value, literal, parquet, side_by_side
from tieout.core.trading_day import hours_in_day
from tieout.load.attributes import checked_attributes
from tieout.load.cell_table import ALL_ROWS, Table
from tieout.load.columns import Layout
from tieout.load.containers import list_files
from tieout.load.duplicates import drop_repeats, duplicate_keys
from tieout.load.file_kinds import read_tables
from tieout.load.layouts import layout_of
from tieout.load.notation import OrderIsOpenError, decimal_mark
from tieout.load.options import DateClues, ReadOptions
from tieout.load.problems import MOST_PROBLEMS, FileError, Problem, is_machine_failure
from tieout.load.record_files import Row, kind_of, read_records, record_column
from tieout.load.rows import REFUSED, SKIPPED, checked_rows, create_lookups, loadable
from tieout.load.wording import describe
from tieout.store.layout import TEXT_KEYS, Part, describe_parts, write_part
from tieout.store.ledger import SourceFile
from tieout.store.names import Names, add_names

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
    names: Names = field(default_factory=dict)
    # The places in `files` of those whose prices may come twice.
    may_repeat: list[int] = field(default_factory=list)
    # By kind, the rows of invoices, publication dates and customers.
    records: dict[str, list[Row]] = field(default_factory=dict)
    # For each way of numbering hours, the days of 23 or 25 hours that were read in it.
    numbered_days: dict[str, set[date]] = field(default_factory=lambda: defaultdict(set))


def read_draft(connection: Connection, paths: Sequence[Path], scratch: Path, options: ReadOptions) -> Draft:
    draft, knows = Draft(scratch / "load"), options.layout.knows if options.layout else _is_our_column
    draft.folder.mkdir()
    create_lookups(connection)
    connection.execute("set preserve_insertion_order = false")  # Each row carries its line.
    # DuckDB takes any CSV file for a few rows, so left to itself it would hold the file in memory to join a lookup.
    connection.execute("set disabled_optimizers = 'build_side_probe_side'")
    waiting = []
    with Progress() as progress:
        for path, is_found in list_files(paths, draft.notes):
            progress.update(f"Reading {path}")
            try:
                for table in read_tables(connection, path, is_found, options, knows, scratch, draft.notes):
                    try:
                        _add_table(connection, draft, table, options)
                    except OrderIsOpenError:
                        waiting.append(table)
            except FileError as error:
                draft.problems.append(error.problem)
        if options.date_clues:
            options.date_clues.is_complete = True
        for table in waiting:
            _add_table(connection, draft, table, options)
        connection.execute("reset disabled_optimizers")
        progress.update("Looking for duplicate keys")
        _drop_repeats(connection, draft)
        draft.problems += duplicate_keys(connection, draft.folder, [file.name for file in draft.files])
    draft.parts = describe_parts(connection, draft.folder)
    return draft


def _is_our_column(header_cell: str) -> bool:
    return record_column(header_cell) is not None


def _add_table(connection: Connection, draft: Draft, table: Table, options: ReadOptions) -> None:
    clues = options.date_clues or DateClues()
    clues.conclusion = ""
    try:
        connection.execute(f"create or replace view {ALL_ROWS} as {' union all '.join(table.pieces)}")
        if kind := None if options.layout else kind_of(table):
            rows = read_records(connection, table, kind, options, draft.problems, draft.notes)
            draft.records |= {kind: draft.records.get(kind, []) + rows} if rows else {}
            draft.files.append(SourceFile(table.name, table.sha256, len(rows)))
            draft.notes += [f"{table.name}: {clues.conclusion}"] * bool(clues.conclusion)
            return
        layout = layout_of(connection, table, options)
        days = _add_rows(connection, draft, table, layout, options)
    except FileError as error:
        draft.problems.append(error.problem)
        return
    except (duckdb.Error, UnicodeError) as error:
        if is_machine_failure(error):
            raise
        raise TieoutError(f"{table.name} is damaged ({error}). Nothing was stored.") from error
    if not clues.is_complete:  # A file that was settled by clues is none itself.
        clues.days |= days
    if layout.numbering:
        draft.numbered_days[layout.numbering] |= {day for day in days if hours_in_day(day) != 24}
    draft.may_repeat += [len(draft.files) - 1] * layout.may_repeat
    index = "" if table.header[0].strip() else "Passed over the first column, which has no header."
    draft.notes += [f"{table.name}: {note}" for note in (index, *layout.notes, clues.conclusion) if note]


def _drop_repeats(connection: Connection, draft: Draft) -> None:
    dropped = drop_repeats(connection, draft.folder, draft.may_repeat)
    draft.files = [replace(file, rows=file.rows - dropped[place]) for place, file in enumerate(draft.files)]
    if dropped.total():
        draft.notes.append(f"Prices or flags that came again with the same value, and count once: {dropped.total():,}.")


def _add_rows(connection: Connection, draft: Draft, table: Table, layout: Layout, options: ReadOptions) -> set[date]:
    """Parses the rows into narrow files by determinant, checks their attributes, and writes the stored files.

    Returns the days that have rows for an hour or interval.
    """
    narrow = draft.folder.with_name("narrow")
    marks, note = decimal_mark(connection, table, layout, options)
    draft.notes += [f"{table.name}: {note}"] * bool(note)
    found = _parse(connection, table, checked_rows(connection, table, layout, options, marks), narrow)
    problems, kept, days = [], {}, set()
    for (name, is_standing), paths in found.items():
        if name == SKIPPED:
            draft.empty_values += fetch_value(connection, f"select count(*) from {parquet(*paths)}")
        elif name == REFUSED:
            problems += _list_problems(connection, draft, table, parquet(*paths))
        else:
            kept[name, is_standing] = paths
    if kept:
        all_rows = parquet(*chain(*kept.values()))
        timed = connection.execute(f"select distinct trade_date from {all_rows} where trading_hour is not null")
        days = {day for (day,) in timed.fetchall()}
        connection.execute(f"create or replace table series as {checked_attributes(all_rows, layout, options.null)}")
        add_names(connection, "series", draft.names)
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
    return days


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
