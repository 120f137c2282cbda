from datetime import date
from pathlib import Path

import click

from tieout.cli.options import BA, OUTPUT_FILE, choose_run, chosen_run, open_home
from tieout.progress import say
from tieout.published.export import export
from tieout.published.visibility import Coordinator


@click.command()
@choose_run
@click.option("--out", type=OUTPUT_FILE, required=True, help="A .csv or .parquet file.")
@click.option("--determinant", "names", multiple=True, metavar="NAME", help="Only this determinant. Repeatable.")
@BA
def command(
    day: date | None, statement: str | None, run_id: str | None, out: Path, names: tuple[str, ...], ba: str | None
) -> None:
    """Write a run's inputs and calculated values, unrounded."""
    run = chosen_run(open_home(), day, statement, run_id)
    rows = export(run, out, names, None if ba is None else Coordinator.of(ba, run))
    say(f"Wrote {rows:,} rows to {out}.")
