import click

from tieout.cli.options import open_home
from tieout.cli.statement import print_statement
from tieout.sample import SAMPLE_DATE, load_sample
from tieout.settle.days import settle_day


@click.command()
def command() -> None:
    """Settle the synthetic sample day and print its statement."""
    home = open_home()
    load_sample(home)
    run = settle_day(home, SAMPLE_DATE, {"scope": "market"})
    click.echo("\nThe sample is synthetic, and so are its rates.")
    print_statement(run)
