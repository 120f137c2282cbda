import click

from tieout.cli.options import open_home
from tieout.cli.statement import print_statement
from tieout.reconcile.refresh import refresh_home
from tieout.sample import SAMPLE_DATE, load_corrections, load_reported, load_sample
from tieout.sample.dispute import CORRECTED
from tieout.settle.days import settle_day


@click.command()
def command() -> None:
    """Settle the synthetic sample day and print its statement."""
    home = open_home()
    load_sample(home)
    load_corrections(home)
    settle_day(home, SAMPLE_DATE, {"scope": "market", "statement": CORRECTED})
    # The initial version comes last, so that it is the one that the other commands read.
    run = settle_day(home, SAMPLE_DATE, {"scope": "market"})
    load_reported(home, run)
    refresh_home(home)
    click.echo("\nThe sample is synthetic, and so are its rates.")
    print_statement(run)
    click.echo(
        "\nA synthetic ISO statement with two faults is loaded, and a corrected version is settled. Try:\n"
        f"  tieout reconcile --date {SAMPLE_DATE}\n"
        f"  tieout diff --date {SAMPLE_DATE} {run.request.statement} {CORRECTED}"
    )
