from datetime import date
from decimal import Decimal
from pathlib import Path

import click

from tieout.cli.options import OUTPUT_FILE, choose_run, chosen_run, open_home
from tieout.cli.tables import format_table
from tieout.progress import say
from tieout.published.run import Run
from tieout.published.statement import statement_query, write_statement
from tieout.sql import connect, fetch_dicts

SHOWN = ("business_associate", "baa", "charge_code", "charge_name", "amount")


def print_statement(run: Run) -> None:
    with connect() as connection:
        lines = fetch_dicts(connection, statement_query(run))
    total = ["Total", "", "", "", sum((line["amount"] for line in lines), Decimal("0.00"))]
    click.echo(f"Statement for {run.request.trade_date}. A charge is positive, a payment negative.\n")
    rows = [[line[column] for column in SHOWN] for line in lines]
    click.echo(format_table(["coordinator", "area", "code", "charge", "amount ($)"], [*rows, total]))


@click.command()
@choose_run
@click.option("--out", type=OUTPUT_FILE, help="Write a .csv file instead of printing.")
def command(day: date | None, statement: str | None, run_id: str | None, out: Path | None) -> None:
    """Show the statement lines of a run."""
    run = chosen_run(open_home(), day, statement, run_id)
    if out:
        write_statement(run, out)
        say(f"Wrote {out}.")
    else:
        print_statement(run)
