from pathlib import Path
from tempfile import TemporaryDirectory

import click

from tieout.cli.options import OUTPUT_FILE, write_new
from tieout.cli.reading import form_options
from tieout.core.home import Home
from tieout.core.progress import say
from tieout.core.sql import connect
from tieout.load.mapping.drafting import draft_mapping
from tieout.load.mapping.schema import read_crosswalk
from tieout.load.options import ReadOptions


@click.command()
@click.argument("path", metavar="FILE", type=click.Path(path_type=Path))
@click.option("--out", type=OUTPUT_FILE, help="A new .yml file. Default: standard output.")
@form_options
def command(path: Path, out: Path | None, options: ReadOptions) -> None:
    """Draft a commented mapping from a file's headers and values."""
    with TemporaryDirectory() as scratch, connect() as connection:
        text = draft_mapping(connection, path, options, read_crosswalk(Home()), Path(scratch))
    if out is None:
        click.echo(text, nl=False)
    else:
        write_new(out, text)
    say(f"Finish {out or 'the mapping'}, then try it with `tieout load --check FILE --map MAPPING`.")
