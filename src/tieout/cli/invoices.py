import sys
from collections import Counter
from dataclasses import replace
from datetime import date
from pathlib import Path

import click

from tieout.cli.options import OUTPUT_FILE, OWN_ROWS, open_home, reads_days
from tieout.cli.sheets import print_sheet, warn, write_out
from tieout.core.errors import TieoutError
from tieout.month.dates import listed_days
from tieout.month.gaps import billing_gaps
from tieout.month.invoices import invoiced_parties, invoicing_coordinators
from tieout.month.span import require_coordinator
from tieout.month.totals import money, summed
from tieout.published.books import of_coordinator, open_books
from tieout.published.csv_files import write_csv
from tieout.workbook.columns import CHARGE_CODE, COORDINATOR, TRADE_DATE, VERSION
from tieout.workbook.sheets import Column, Sheet

MOST_SHOWN = 50
COLUMNS = [
    *(TRADE_DATE, VERSION, COORDINATOR, CHARGE_CODE, Column("previous_statement", "Version before")),
    *(money("expected"), money("invoiced"), money("difference"), Column("status", "Status")),
    *(Column("first_invoice", "Invoice"), Column("last_invoice", "Also in"), Column("is_accrual", "Against ours")),
]
STATUSES = {
    "differs": "Differ from the change since the version before",
    "invoiced_twice": "Invoiced twice",
    "not_invoiced": "Not invoiced",
    "no_statement": "Invoiced for a version whose statement is not loaded",
}


@click.command()
@reads_days
@OWN_ROWS
@click.option("--out", type=OUTPUT_FILE, help="Also write every line to a .csv or .xlsx file.")
def command(days: list[date], ba: str | None, out: Path | None) -> None:
    """Check the invoices of some trade dates against the statements. Exits 1 if a line does not agree."""
    home = open_home()
    with open_books(home, days) as books:
        if not (invoiced := invoiced_parties(books)):
            raise TieoutError("No invoice is loaded. `tieout template invoice_lines` gives the file's columns.")
        require_coordinator(home, ba, invoiced)
        coordinators = invoicing_coordinators(books, invoiced, ba)
        whose = " or ".join(map(of_coordinator, coordinators))
        query = f"select * from {books.table('invoice_checks')} where {whose} order by all"
        rows, notes = books.fetch(query), [gap.text for gap in billing_gaps(books, days, coordinators)]
        if ours := [row["trade_date"] for row in rows if row["is_accrual"]]:
            notes.append(f"Checked against our own lines, because the ISO's are not loaded: {listed_days(ours)}.")
        keys = [Column("invoice", "Invoice"), Column("invoice_date", "Dated"), Column("due_date", "Due")]
        sheets = [
            Sheet("Checks", COLUMNS, rows, notes),
            summed("Invoices", keys, books.rows("invoice_lines", whose), [money("amount")]),
        ]
        if out:
            write_out(out, sheets, lambda path: write_csv(books.connection, query, path, {}))
    counts, flagged = Counter(row["status"] for row in rows), [row for row in rows if row["status"] != "agrees"]
    click.echo(f"Invoices for {listed_days(days)}: {counts['agrees']:,} of {len(rows):,} lines agree.")
    for status in (status for status in STATUSES if counts[status]):
        click.echo(
            f"  {STATUSES[status]}: {listed_days(row['trade_date'] for row in rows if row['status'] == status)}."
        )
    print_sheet(sheets[1])
    flagged.sort(key=lambda row: -abs(row["invoiced"] - (row["expected"] or 0)))
    print_sheet(replace(sheets[0], rows=flagged[:MOST_SHOWN]))
    if len(flagged) > MOST_SHOWN:
        click.echo(f"... and {len(flagged) - MOST_SHOWN:,} smaller ones. --out lists them all.")
    warn(notes)
    sys.exit(1 if flagged else 0)
