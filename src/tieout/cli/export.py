from functools import partial
from pathlib import Path

import click

from tieout.cli.options import BA, OUTPUT_FILE, reads_run
from tieout.cli.ranges import export_range
from tieout.core.progress import say
from tieout.published.audience import Audience
from tieout.published.export import export


@click.command()
@partial(reads_run, over_range=export_range)
@click.option("--out", type=OUTPUT_FILE, required=True, help="A .csv or .parquet file.")
@click.option("--determinant", "names", multiple=True, metavar="NAME", help="Only this determinant. Repeatable.")
@BA
def command(audience: Audience, out: Path, names: tuple[str, ...]) -> None:
    """Write a run's inputs and calculated values, unrounded."""
    rows = export(audience.run, out, names, audience.coordinator)
    say(f"Wrote {rows:,} rows to {out}.")
