from datetime import date
from pathlib import Path

import click

from tieout.cli.options import OUTPUT_FILE, choose_run, chosen_run, open_home
from tieout.progress import say
from tieout.published.export import export


@click.command()
@choose_run
@click.option("--out", type=OUTPUT_FILE, required=True, help="A .csv or .parquet file.")
@click.option("--determinant", "names", multiple=True, metavar="NAME", help="Only this determinant. Repeatable.")
def command(day: date | None, statement: str | None, run_id: str | None, out: Path, names: tuple[str, ...]) -> None:
    """Write a run's inputs and calculated values, unrounded."""
    rows = export(chosen_run(open_home(), day, statement, run_id), out, names)
    say(f"Wrote {rows:,} rows to {out}.")
