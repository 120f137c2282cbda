"""Writing tables to an .xlsx file, in which numbers are numbers and text is never a formula."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from io import BytesIO
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from tieout.core.files import replacing

# Well within Excel's 1,048,576: a longer sheet is too slow to write and too large to send.
MOST_ROWS = 100_000
LONGEST_TEXT = 32_767
CUT_SHORT = " [cut: too long for a cell]"
WIDEST_COLUMN = 70
NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
# Excel would read _x0041_ as the letter A.
EXCEL_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")

CENTS = "#,##0.00"
UNROUNDED = "#,##0.00#########"
BOLD = Font(name="Calibri", size=11, bold=True)
HEADER_FILL = PatternFill("solid", fgColor="DDE5EE")
WRAPPED = Alignment(wrap_text=True, vertical="top", horizontal="left")

Row = Mapping[str, Any]


@dataclass(frozen=True)
class Column:
    key: str
    heading: str
    number_format: str = UNROUNDED
    hide_if_empty: bool = False
    wraps: bool = False


@dataclass(frozen=True)
class Sheet:
    """A table. Above it stand `facts` (a label, then values) and `notes`; below it, the `total`."""

    title: str
    columns: Sequence[Column]
    rows: Sequence[Row]
    notes: Sequence[str] = ()
    facts: Sequence[Sequence[object]] = ()
    total: Row | None = None


def write_workbook(sheets: Sequence[Sheet], destination: Path) -> None:
    with replacing(destination) as draft:
        workbook, content = Workbook(write_only=True), BytesIO()
        workbook.properties.creator = "Tieout"
        try:
            for sheet in sheets:
                _write_sheet(workbook.create_sheet(sheet.title), sheet)
            workbook.save(content)
        finally:
            for page in workbook.worksheets:
                _abandon(page)
        draft.write_bytes(content.getbuffer())


def _abandon(page: Any) -> None:
    """openpyxl streams each sheet to a temporary file. On a full disk, one left open prints a traceback at exit."""
    for stream in (page._rows, page._writer):
        with suppress(Exception):
            stream.close()


def _write_sheet(page: Any, sheet: Sheet) -> None:
    rows, notes = sheet.rows[:MOST_ROWS], list(sheet.notes)
    if len(sheet.rows) > MOST_ROWS:
        notes.append(f"INCOMPLETE: only the first {MOST_ROWS:,} rows are shown. A .csv file has no such limit.")
    columns = [each for each in sheet.columns if not each.hide_if_empty or any(row.get(each.key) for row in rows)]
    totals = [sheet.total] if sheet.total else []
    above = [[_cell(page, label, bold=True), *(_fact(page, each) for each in rest)] for label, *rest in sheet.facts]
    above += [[_cell(page, note)] for note in notes]
    above += [[]] * bool(above)

    for place, column in enumerate(columns, 1):
        shown = [column.heading, *(row.get(column.key) for row in [*rows, *totals])]
        shown += [fact[place - 1] for fact in sheet.facts if place == 1 or len(fact) > place]
        page.column_dimensions[get_column_letter(place)].width = min(max(map(_width, shown)) + 4, WIDEST_COLUMN)
    header_row = len(above) + 1
    if not sheet.facts:  # Frozen, they would fill a small screen.
        page.freeze_panes = f"A{header_row + 1}"
        page.auto_filter.ref = f"A{header_row}:{get_column_letter(len(columns))}{header_row + len(rows)}"
    page.page_setup.orientation, page.page_setup.fitToHeight = "landscape", 0
    page.sheet_properties.pageSetUpPr.fitToPage = True

    header = [_cell(page, column.heading, bold=True) for column in columns]
    for cell in header:
        cell.fill = HEADER_FILL
    for line in [*above, header]:
        page.append(line)
    for row in [*rows, *totals]:
        page.append([_cell(page, row.get(column.key), column, bold=row is sheet.total) for column in columns])


def _fact(page: Any, value: object) -> Any:
    return _cell(page, value, Column("", "", CENTS))


def _cell(page: Any, value: Any, column: Column | None = None, bold: bool = False) -> Any:
    if value is None or value == "":
        return None
    if isinstance(value, bool):
        value = "yes" if value else "no"
    cell = WriteOnlyCell(page, _storable(value) if isinstance(value, str) else value)
    if isinstance(value, str):
        cell.data_type = "s"  # openpyxl takes =1+1 for a formula and #N/A for an error.
        if not value[0].isalpha():
            cell.quotePrefix = True  # So that it stays text when someone edits the cell.
    elif isinstance(value, date):
        cell.number_format = "yyyy-mm-dd hh:mm:ss" if isinstance(value, datetime) else "yyyy-mm-dd"
    elif column and isinstance(value, Decimal | float):
        cell.number_format = column.number_format
    if bold:
        cell.font = BOLD
    if column and column.wraps:
        cell.alignment = WRAPPED
    return cell


def _storable(text: str) -> str:
    text = NOT_XML.sub(lambda found: ascii(found[0])[1:-1], text)
    text = EXCEL_ESCAPE.sub("_x005F_", text)
    units = text.encode("utf-16-le")  # Excel counts these, of two bytes each.
    if len(units) <= 2 * LONGEST_TEXT:
        return text
    return units[: 2 * (LONGEST_TEXT - len(CUT_SHORT))].decode("utf-16-le", errors="ignore") + CUT_SHORT


def _width(value: object) -> int:
    if isinstance(value, Decimal | float):
        return len(f"{value:,.11f}".rstrip("0")) + 2
    return 0 if value is None else len(str(value))
