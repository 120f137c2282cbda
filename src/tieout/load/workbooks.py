"""Reads the sheets of an xlsx workbook as records of text."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import datetime, time
from pathlib import Path
from typing import Any

from tieout.core.errors import did_you_mean
from tieout.core.files import sha256_of
from tieout.load.cell_table import Knows, NoTableError, Record, Table, filled, find_header, records_query
from tieout.load.containers import BLOCK, Member
from tieout.load.margins import listed_lines, without_margins
from tieout.load.options import ReadOptions
from tieout.load.problems import FileError, is_machine_failure

MERGED = re.compile(rb'mergeCell ref="([A-Z]+(\d+):[A-Z]+(\d+))"')
HIDDEN_ROW = re.compile(rb'[<:]row(?=[^>]* hidden="(?:1|true)")[^>]*? r="(\d+)"')


def read_workbook(member: Member, options: ReadOptions, knows: Knows, scratch: Path, notes: list[str]) -> list[Table]:
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            member.path.open("rb") as first,
            member.path.open("rb") as second,
        ):
            from openpyxl import load_workbook  # Slow to import, and most loads do without it.

            values = load_workbook(first, read_only=True, data_only=True)
            formulas = load_workbook(second, read_only=True)
            return _read_sheets(member, values, formulas, options, knows, scratch, notes)
    except Exception as error:  # openpyxl raises whatever its XML parsers happen to meet.
        if isinstance(error, FileError) or is_machine_failure(error):
            raise
        raise FileError(member.name, None, f"the workbook is damaged ({error!r}).") from error


def _read_sheets(
    member: Member, values: Any, formulas: Any, options: ReadOptions, knows: Knows, scratch: Path, notes: list[str]
) -> list[Table]:
    sheets = {sheet.title: sheet for sheet in values.worksheets}
    for title in set(options.sheets) - sheets.keys():
        raise FileError(member.name, None, f"there is no sheet {title!r}.{did_you_mean(title, sheets)}")
    tables, passed_over, sha256 = [], [], sha256_of(member.path)
    for title in options.sheets or sheets:
        name, sheet = f"{member.name} [{title}]", sheets[title]
        if sheet.sheet_state != "visible" and not options.sheets:
            notes.append(f"Passed over {name}, which is hidden. --sheet reads it.")
            continue
        try:
            records = _records(name, sheet, formulas[title])
            line, header = find_header(name, records, knows, options.header_cells)
        except NoTableError as error:
            passed_over.append(error)
            continue
        records = without_margins(name, header, filled(records), notes)
        table = Table(name, sha256, header, line, [records_query(name, header, records, scratch, None)])
        _check_layout(member.path, sheet, table, notes)
        tables.append(table)
    if passed_over and (options.sheets or not tables):
        raise passed_over[0]
    notes += [f"Passed over {error.problem.file}, which has no header." for error in passed_over if error.problem.line]
    return tables


def _records(name: str, values: Any, formulas: Any) -> Iterator[Record]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # Some programs declare too small a range, which would hide rows.
    for line, (cells, sources) in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=True), 1):
        for cell, source in zip(cells, sources, strict=True):
            if cell.data_type == "e":
                raise FileError(name, line, f"cell {cell.coordinate} holds the error {cell.value}.")
            if cell.value is None and source.data_type == "f" and cell.data_type == "n":
                text = f"cell {source.coordinate} is a formula without a saved result. Open the workbook and save it."
                raise FileError(name, line, text)
        yield line, [_text(cell) for cell in cells]


def _text(cell: Any) -> str:
    value = cell.value
    if value is None or isinstance(value, str | bool):
        return "" if value is None else str(value)
    if isinstance(value, datetime):
        return str(value.date() if value.time() == time() else value)
    if isinstance(value, int | float) and value == int(value) and abs(value) < 1e15:
        # A code such as 0042 is often a number that is only displayed with its zeros.
        return str(int(value)).zfill(len(cell.number_format) if set(cell.number_format) == {"0"} else 0)
    if not isinstance(value, float):
        return str(value)
    digits = f"{value:.15g}"  # All that a spreadsheet keeps.
    # A fourth decimal keeps 1.234 from being taken for a number with a thousands mark.
    return digits + "0" * bool(re.fullmatch(r"-?\d+\.\d{3}", digits))


def _check_layout(path: Path, sheet: Any, table: Table, notes: list[str]) -> None:
    """Only the first cell of a merged range has its value, and a hidden row is read like any other."""
    header_line, hidden, merged = table.header_line or 0, set[int](), set()
    with zipfile.ZipFile(path) as archive, archive.open(sheet._worksheet_path) as stream:
        tail = b""
        while block := stream.read(BLOCK):
            for cells, first, last in MERGED.findall(tail + block):
                if int(last) > int(first) > header_line:
                    raise FileError(table.name, int(first), "cells are merged across rows. Unmerge and fill them.")
                merged.add((int(first), cells.decode()))
            hidden.update(map(int, HIDDEN_ROW.findall(tail + block)))
            tail = block[-500:]
    if rows := sorted(line for line in hidden if line > header_line):
        notes.append(f"{table.name}: Read {listed_lines(rows, 'hidden row', 'hidden rows')} like any other.")
    if ranges := [cells for line, cells in sorted(merged) if line > header_line]:
        notes.append(
            f"Warning: {table.name} has cells merged across columns, {listed_lines(ranges, 'at', 'at')}. Only the "
            "first of those columns gets the value, and the others are blank."
        )
