from datetime import date
from pathlib import Path

import click

from tieout.cli.options import BASED_ON, DATE, open_home
from tieout.cli.reading import intent_options, reading_options
from tieout.core.errors import TieoutError
from tieout.load import load_files
from tieout.load.options import ReadOptions
from tieout.load.slips import Intent
from tieout.reconcile.refresh import refresh_home


@click.command()
@click.argument("paths", nargs=-1, type=click.Path(path_type=Path))
@click.option("--statement", metavar="LABEL", help="The version that the rows belong to. Default: initial.")
@BASED_ON
@click.option(
    "--date", "days", type=DATE, multiple=True, help="Settles a date such as 10/5/2026. With --based-on, a day to copy."
)
@click.option("--reason", default="", help="Why, for the record.")
@click.option("--check", is_flag=True, help="List the problems, or say what would change. Store nothing.")
@click.option("--reported", is_flag=True, help="The inputs in these files are the ISO's values, for `reconcile`.")
@click.option("--published", type=DATE, help="When the ISO published these statements, or those of --date.")
@intent_options
@reading_options
def command(
    paths: tuple[Path, ...],
    statement: str | None,
    based_on: str | None,
    days: tuple[date, ...],
    reason: str,
    check: bool,
    reported: bool,
    published: date | None,
    intent: Intent,
    options: ReadOptions,
) -> None:
    """Check and store files or folders, all or nothing."""
    if not (paths or based_on or published):
        raise TieoutError("Give at least one file or folder to load.")
    home = open_home()
    report = load_files(
        home,
        paths,
        statement,
        based_on=based_on,
        days=days,
        reason=reason,
        check_only=check,
        options=options,
        intent=intent,
        reported=reported,
        published=published,
    )
    click.echo(report)
    if report.has_problems:
        raise TieoutError("The files have problems, and would not load.")
    if report.load and days and report.load.days - set(map(str, days)):
        click.echo("  --date chooses no rows: every day in the files is loaded.")
    if report.load:
        refresh_home(home)
