from datetime import date, timedelta
from pathlib import Path

import click

from tieout.cli.options import BASED_ON, DATE, open_home
from tieout.cli.reading import reading_options
from tieout.errors import TieoutError
from tieout.load import load_files
from tieout.load.options import ReadOptions
from tieout.progress import say
from tieout.settle.days import settle_days
from tieout.settle.dbt_process import DBT_MAINS
from tieout.settle.request import DECISIONS, SCOPES, make_request
from tieout.spark.setup import require_spark


def _parse_rulings(given: tuple[str, ...]) -> dict[str, str]:
    rulings: dict[str, str] = {}
    for text in given:
        switch, equals, reading = (part.strip().lower() for part in text.partition("="))
        if not equals:
            raise TieoutError(f"--ruling takes NAME=formula or NAME=rule, not {text!r}.")
        if rulings.setdefault(switch, reading) != reading:
            raise TieoutError(f"--ruling gives {switch} two readings.")
    return rulings


@click.command()
@click.argument("paths", nargs=-1, type=click.Path(path_type=Path))
@click.option("--date", "first", type=DATE, required=True, help="The trade date, or the first of a range.")
@click.option("--to", "last", type=DATE, help="The last trade date of a range.")
@click.option("--force", is_flag=True, help="In a range, settle even the days that are unchanged.")
@click.option("--statement", metavar="LABEL", help="The version of the day. Default: initial.")
@BASED_ON
@click.option("--ruling", "rulings", multiple=True, metavar="NAME=formula|rule", help="Set a switch. Repeatable.")
@click.option("--scope", type=click.Choice(SCOPES), help="participant takes market-wide totals as reported.")
@click.option("--pin", "pins", multiple=True, metavar="NAME", help="Take a calculated determinant as reported.")
@click.option("--what-if", is_flag=True, help="Settle a day before the guides took effect.")
@click.option(
    "--shadow",
    multiple=True,
    type=click.Choice(DECISIONS),
    help="Settle a scenario on Tieout's own result in place of the ISO's. Repeatable.",
)
@click.option(
    "--engine", type=click.Choice(list(DBT_MAINS)), default="duckdb", show_default=True, help="Where to build."
)
@click.option("--reason", default="", help="Why, for the record.")
@reading_options
def command(
    paths: tuple[Path, ...],
    first: date,
    last: date | None,
    force: bool,
    statement: str | None,
    based_on: str | None,
    rulings: tuple[str, ...],
    scope: str | None,
    pins: tuple[str, ...],
    what_if: bool,
    shadow: tuple[str, ...],
    engine: str,
    reason: str,
    options: ReadOptions,
) -> None:
    """Load any PATHS, then settle, test and publish each day."""
    if last and last < first:
        raise TieoutError(f"--to {last} is before --date {first}.")
    home = open_home()
    wanted = {
        "statement": statement,
        "rulings": _parse_rulings(rulings),
        "scope": scope,
        "pins": pins,
        "what_if": what_if,
        "shadow": shadow,
        "engine": engine,
        "reason": reason,
    }
    make_request(home, {**wanted, "trade_date": first})  # A mistaken option must not leave a load behind.
    if engine == "spark":
        require_spark(home)
    days = [first + timedelta(days=offset) for offset in range(((last or first) - first).days + 1)]
    if paths or based_on:
        say(str(load_files(home, paths, statement, based_on=based_on, days=days, reason=reason, options=options)))
    settle_days(home, days, wanted, force)
