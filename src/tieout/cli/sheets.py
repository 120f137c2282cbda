"""Shows the tables of a range or a month in the terminal, or writes them."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

import click

from tieout.core.errors import TieoutError
from tieout.core.progress import say
from tieout.core.tables import format_table
from tieout.workbook.sheets import Sheet, write_workbook


def check_suffix(out: Path | None) -> None:
    if out and out.suffix.lower() not in (".csv", ".xlsx"):
        raise TieoutError(f"Cannot write to {out}: the name must end in .csv or .xlsx.")


def warn(notes: Iterable[str]) -> None:
    for note in notes:
        say(f"Warning: {note}")


def print_sheet(sheet: Sheet) -> None:
    rows = [*sheet.rows, *([sheet.total] if sheet.total else [])]
    columns = [each for each in sheet.columns if any(_cell(row.get(each.key)) not in (None, "") for row in rows)]
    cells = [[_cell(row.get(each.key)) for each in columns] for row in rows]
    if cells:
        click.echo(f"\n{format_table([each.heading.lower() for each in columns], cells)}")


def _cell(value: object) -> object:
    return "yes" * value if isinstance(value, bool) else value


def write_out(out: Path, sheets: Sequence[Sheet], write_as_csv: Callable[[Path], None]) -> None:
    check_suffix(out)
    if out.suffix.lower() == ".csv":
        write_as_csv(out)
    else:
        write_workbook(sheets, out)
    say(f"Wrote {out}.")
