import click

from tieout.cli.options import open_home
from tieout.load.withdrawal import withdraw_load
from tieout.published.staleness import stale_lines
from tieout.reconcile.refresh import refresh_home


@click.command()
@click.argument("number", metavar="LOAD", type=int)
@click.option("--reason", default="", help="Why, for the record.")
def command(number: int, reason: str) -> None:
    """Withdraw a mistaken load, by its number in `tieout loads`."""
    home = open_home()
    withdrawal = withdraw_load(home, number, reason)
    load = withdrawal.withdrawn
    click.echo(f"Entry {withdrawal.entry.number}: withdrew load {number}. Its rows are kept for audit only.")
    for day, base in load.based_on.items():
        click.echo(f"  Version {load.statement} of {day} is no longer a copy of {base}.")
    for line in stale_lines(withdrawal.outdated_runs):
        click.echo(line)
    for statement, day in withdrawal.frozen_copies:
        click.echo(f"  Version {statement} of {day} is a frozen copy, and still holds these rows.")
    for warning in withdrawal.warnings:
        click.echo(f"  {warning}")
    refresh_home(home)
