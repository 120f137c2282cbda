from datetime import date
from pathlib import Path

import click

from tieout.cli.options import DATE, OUTPUT_FILE
from tieout.core.progress import say
from tieout.sample import SAMPLE_DATE
from tieout.sample.generator import FEWEST_RESOURCES, MOST_RESOURCES, write_market


@click.command()
@click.option(
    "--resources",
    type=click.IntRange(FEWEST_RESOURCES, MOST_RESOURCES),
    default=200,
    show_default=True,
    help="200 is the size of a participant, 6000 of the whole market.",
)
@click.option("--seed", type=int, default=1, show_default=True)
@click.option("--date", "day", type=DATE, default=SAMPLE_DATE, show_default=True)
@click.option(
    "--forecast", is_flag=True, help="The bids and forecasts of the sufficiency evaluation, not a settled day."
)
@click.option("--bids", is_flag=True, help="The bids and network from which `run --shadow market` clears the day.")
@click.option("--out", type=OUTPUT_FILE, required=True, help="A .csv or .parquet file.")
def command(resources: int, seed: int, day: date, forecast: bool, bids: bool, out: Path) -> None:
    """Write a synthetic, repeatable market day."""
    if forecast and bids:
        raise click.UsageError("Give --forecast or --bids, not both.")
    rows = write_market(out, resources, seed, day, forecast, bids)
    say(f"Wrote {rows:,} synthetic rows to {out}. Its rates are synthetic too.")
