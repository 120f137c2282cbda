from datetime import date
from pathlib import Path

import click

from tieout.cli.options import DATE, OUTPUT_FILE, OWN_ROWS, open_home
from tieout.cli.sheets import print_sheet, warn, write_out
from tieout.month.deadlines import deadlines_query, read_deadlines
from tieout.month.span import require_coordinator
from tieout.month.totals import money, total
from tieout.published.books import open_books
from tieout.published.csv_files import write_csv
from tieout.workbook.columns import COORDINATOR, TRADE_DATE, VERSION
from tieout.workbook.sheets import Column, Sheet

AMOUNTS = [money("billed"), money("at_stake"), money("not_checked"), money("disputed")]
COLUMNS = [
    *(Column("deadline", "Deadline"), Column("days_left", "Days left"), TRADE_DATE, VERSION, COORDINATOR),
    *(Column("published_date", "Published"), Column("disputable", "May dispute"), *AMOUNTS, Column("note", "Note")),
]


@click.command()
@click.option("--as-of", type=DATE, help="The day from which to look. Default: today.")
@click.option("--all", "show_all", is_flag=True, help="Also those that have passed, or that allow no dispute.")
@OWN_ROWS
@click.option("--out", type=OUTPUT_FILE, help="Also write the list to a .csv or .xlsx file.")
def command(as_of: date | None, show_all: bool, ba: str | None, out: Path | None) -> None:
    """List every open dispute deadline, with the dollars at stake."""
    home, today = open_home(), as_of or date.today()
    require_coordinator(home, ba)
    with open_books(home) as books:
        query = deadlines_query(books, today, ba, show_all)
        rows, notes = read_deadlines(books, query)
        sheet = Sheet(
            "Deadlines", COLUMNS, rows, notes, total={"deadline": "Total", **total(rows, AMOUNTS)} if rows else None
        )
        if out:
            write_out(out, [sheet], lambda path: write_csv(books.connection, query, path, {}))
    click.echo(f"{'D' if show_all else 'Open d'}eadlines on {today}: {len(rows) or 'none'}.")
    print_sheet(sheet)
    warn(notes)
