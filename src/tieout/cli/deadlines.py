from datetime import date
from pathlib import Path

import click

from tieout.cli.options import DATE, OUTPUT_FILE, OWN_ROWS, open_home
from tieout.cli.sheets import print_sheet, warn, write_out
from tieout.core.sql import literal
from tieout.month.span import require_coordinator
from tieout.month.totals import money, total
from tieout.published.books import Row, of_coordinator, open_books
from tieout.published.csv_files import write_csv
from tieout.published.deadline import CAVEAT, business_calendar, dispute_window
from tieout.workbook.columns import COORDINATOR, TRADE_DATE, VERSION
from tieout.workbook.sheets import Column, Sheet

AMOUNTS = [money("billed"), money("at_stake"), money("not_checked"), money("disputed")]
COLUMNS = [
    *(Column("deadline", "Deadline"), Column("days_left", "Days left"), TRADE_DATE, VERSION, COORDINATOR),
    *(Column("published_date", "Published"), Column("disputable", "May dispute"), *AMOUNTS, Column("note", "Note")),
]


def _note(row: Row) -> str:
    notes = {
        "no publication date": row["published_date"] is None,
        "no holidays for its year": row["published_date"] and not row["deadline"] and row["disputable"] != "nothing",
        "no statement line": row["billed"] is None,
        "not reconciled": row["billed"] is not None and row["at_stake"] is None,
        "stale": row["is_stale"],
    }
    return ", ".join(note for note, holds in notes.items() if holds)


@click.command()
@click.option("--as-of", type=DATE, help="The day from which to look. Default: today.")
@click.option("--all", "show_all", is_flag=True, help="Also those that have passed, or that allow no dispute.")
@OWN_ROWS
@click.option("--out", type=OUTPUT_FILE, help="Also write the list to a .csv or .xlsx file.")
def command(as_of: date | None, show_all: bool, ba: str | None, out: Path | None) -> None:
    """List every open dispute deadline, with the dollars at stake."""
    home, today = open_home(), literal(as_of or date.today())
    require_coordinator(home, ba)
    next(business_calendar(home), None)  # Refuses a faulty seed, as dispute_window does below.
    is_open = "true" if show_all else f"coalesce(deadline >= {today}, disputable is distinct from 'nothing')"
    with open_books(home) as books:
        query = (
            f"select *, deadline - date {today} as days_left from {books.table('dispute_deadlines')} "
            f"where {is_open} and (business_associate is null or {of_coordinator(ba)}) "
            "order by deadline nulls last, trade_date, statement, business_associate"
        )
        rows = [row | {"note": _note(row)} for row in books.fetch(query)]
        windows = {label: dispute_window(home, label) for label in sorted({row["statement"] for row in rows})}
        doubtful = ", ".join(label for label, window in windows.items() if window.confirmation.lower() == "unconfirmed")
        notes = [f"The window is unconfirmed for {doubtful}. {CAVEAT}"] * bool(doubtful)
        if any(row["published_date"] is None for row in rows):
            notes.append("`tieout load --date D --statement LABEL --published D` records a missing publication date.")
        if any("not reconciled" in row["note"] for row in rows):
            notes.append("The dollars at stake show once that version of the day is settled and reconciled.")
        sheet = Sheet(
            "Deadlines", COLUMNS, rows, notes, total={"deadline": "Total", **total(rows, AMOUNTS)} if rows else None
        )
        if out:
            write_out(out, [sheet], lambda path: write_csv(books.connection, query, path, {}))
    click.echo(f"{'D' if show_all else 'Open d'}eadlines on {as_of or date.today()}: {len(rows) or 'none'}.")
    print_sheet(sheet)
    warn(notes)
