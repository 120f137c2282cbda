from dataclasses import replace
from pathlib import Path

import click

from tieout.cli.options import OUTPUT_FILE, OWN_ROWS, PERIOD, open_home
from tieout.cli.sheets import print_sheet, warn, write_out
from tieout.month.closing import check_open_period, closed_by, journal_query
from tieout.month.dates import listed_days
from tieout.month.span import require_coordinator
from tieout.month.totals import money, summed
from tieout.published.books import open_books
from tieout.published.csv_files import write_csv
from tieout.workbook.columns import CHARGE_CODE, COORDINATOR, TRADE_DATE, VERSION
from tieout.workbook.sheets import Column, Sheet

KEYS = [Column("trade_month", "Trade month"), Column("account", "Account"), Column("is_accrual", "Accrual")]
AMOUNTS = [money("debit"), money("credit")]
COLUMNS = [
    *(Column("period", "Period"), Column("entry", "Entry"), TRADE_DATE, COORDINATOR, CHARGE_CODE),
    *(Column("resource", "Resource", hide_if_empty=True), *KEYS, *AMOUNTS, VERSION),
    *(Column("run_id", "Run"), Column("is_stale", "Stale")),
]


@click.command()
@PERIOD
@OWN_ROWS
@click.option("--out", type=OUTPUT_FILE, help="Also write every entry to a .csv or .xlsx file.")
def command(month: str, ba: str | None, out: Path | None) -> None:
    """Show a period's journal: the ISO's lines where they are loaded, and otherwise ours as accruals."""
    home = open_home()
    require_coordinator(home, ba)
    with open_books(home) as books:
        if closed := closed_by(books, month):
            state = f"closed by entry {closed['load_number']} on {closed['recorded_at_utc']:%Y-%m-%d}"
            notes = [
                f"At the close: {gap}"
                for gap in (closed["gaps"] or "").splitlines()
                if closed["period"] == month and not ba
            ]
        else:
            state, notes = "open", [gap.text for gap in check_open_period(books, month, ba)]
        query = journal_query(books, month, ba)
        rows = books.fetch(query)
        summary = replace(
            summed("Summary", KEYS, rows, AMOUNTS), facts=[["Journal"], ["Period", month, state]], notes=notes
        )
        if out:
            sheets = [summary, Sheet("Entries", COLUMNS, rows)]
            write_out(out, sheets, lambda path: write_csv(books.connection, query, path, {}))
    click.echo(f"Journal for {month}, {state}. Entries: {len(rows) // 2:,}.")
    if accrued := [row["trade_date"] for row in rows if row["is_accrual"]]:
        click.echo(f"Accrued from our own lines: {listed_days(accrued)}.")
    print_sheet(summary)
    warn(notes)
