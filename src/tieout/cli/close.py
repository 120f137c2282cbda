import click

from tieout.cli.options import PERIOD, open_home
from tieout.cli.sheets import warn
from tieout.core.figures import dollars
from tieout.month.closing import close
from tieout.month.dates import next_month
from tieout.month.totals import ZERO


@click.command()
@PERIOD
@click.option("--reason", default="", help="Why it closes although days are missing or stale.")
def command(month: str, reason: str) -> None:
    """Lock a period's journal for good. Later changes go to the next open period."""
    entries, gaps = close(open_home(), month, reason)
    net = sum((each["amount"] for each in entries), ZERO)
    accrued = sum((each["amount"] for each in entries if each["is_accrual"]), ZERO)
    click.echo(
        f"Closed {month}. Entries: {len(entries):,}. Net charges: {dollars(net)}, of which accrued: {dollars(accrued)}."
    )
    click.echo(f"Later changes go to {next_month(month)}.")
    warn(gap.text for gap in gaps)
