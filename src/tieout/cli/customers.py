from collections.abc import Sequence
from datetime import date
from pathlib import Path

import click

from tieout.cli.options import OWN_ROWS, open_home, reads_days
from tieout.cli.sheets import print_sheet, warn
from tieout.core.errors import TieoutError
from tieout.core.progress import say
from tieout.core.sql import literals
from tieout.month import customers
from tieout.month.dates import listed_days, month_days
from tieout.month.totals import summed
from tieout.published.books import Books, open_books
from tieout.published.csv_files import write_csv
from tieout.workbook.columns import COORDINATOR
from tieout.workbook.sheets import Column, write_workbook


def _write_workbooks(books: Books, days: Sequence[date], names: dict[str, set[str]], out: Path, is_one: bool) -> None:
    everyone = sorted(set().union(*names.values()))
    if out.suffix.lower() == ".xlsx" and not is_one:
        raise TieoutError("Each customer gets a workbook of its own. Give a folder to --out, or name one --customer.")
    period = f"{days[0]:%Y-%m}" if days == month_days(f"{days[0]:%Y-%m}") else listed_days(days).replace(" ", "_")
    for customer, name in customers.file_names(everyone, period).items():
        if (path := out if out.suffix.lower() == ".xlsx" else out / name) != out:
            out.mkdir(exist_ok=True)
        entities = sorted(entity for entity, own in names.items() if customer in own)
        write_workbook(customers.statement_sheets(books, days, entities, customer), path)
        say(f"Wrote {path}.")


@click.command()
@reads_days
@OWN_ROWS
@click.option("--customer", metavar="NAME", help="Only this customer.")
@click.option(
    "--out",
    type=click.Path(path_type=Path),
    help="A folder, for each customer's workbook; an .xlsx file, for one --customer; or a .csv file of the rows.",
)
def command(days: list[date], ba: str | None, customer: str | None, out: Path | None) -> None:
    """Pass the ISO's charges on to transmission customers."""
    with open_books(open_home(), days) as books:
        names = customers.customers_of(books, ba, customer)
        notes = customers.check_passing_on(books, days, sorted(names))
        if not books.rows("billed_versions", f"business_associate in ({literals(names)})"):
            raise TieoutError(f"Nothing is billed to {', '.join(sorted(names))} for {listed_days(days)}.")
        query = customers.statement_query(books, ba, customer)
        rows = books.fetch(query)
        if out and out.suffix.lower() == ".csv":
            write_csv(books.connection, query, out, {"is_scenario": False})
            say(f"Wrote {out}.")
        elif out:
            _write_workbooks(books, days, names, out, customer is not None)
    click.echo(f"Passed on for {listed_days(days)}. A charge is positive, a payment negative.")
    named = [row | {"customer": "(kept)"} if row["is_kept"] else row for row in rows]
    print_sheet(summed("", [COORDINATOR, Column("customer", "Customer")], named, customers.AMOUNTS))
    if accrued := [row["trade_date"] for row in rows if row["is_accrual"]]:
        notes.append(f"From our own lines, because the ISO's are not loaded: {listed_days(accrued)}.")
    warn(notes)
