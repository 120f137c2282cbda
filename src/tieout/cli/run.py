from dataclasses import replace
from datetime import date
from pathlib import Path

import click

from tieout.cli.options import BASED_ON, DATE, open_home
from tieout.cli.reading import intent_options, reading_options
from tieout.core.errors import FAILURES, TieoutError
from tieout.core.progress import say
from tieout.load import load_files
from tieout.load.options import ReadOptions
from tieout.load.slips import Intent
from tieout.month.dates import days_between
from tieout.reconcile.refresh import refresh_home
from tieout.settle.days import ENGINES, settle_days, settle_stale
from tieout.spark.setup import require_spark
from tieout.store.request import DECISIONS, SCOPES, make_request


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
@click.option("--date", "first", type=DATE, help="The trade date, or the first of a range.")
@click.option("--to", "last", type=DATE, help="The last trade date of a range.")
@click.option("--force", is_flag=True, help="Calculate everything again, also the days and tables that are unchanged.")
@click.option("--stale", is_flag=True, help="Settle again every stale run, or those of --date, --to and --statement.")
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
    help="Settle a scenario on Tieout's own result in place of the ISO's. market clears it from bids. Repeatable.",
)
@click.option(
    "--engine",
    type=click.Choice(ENGINES),
    default="duckdb",
    show_default=True,
    help="duckdb runs the SQL that dbt has compiled; dbt runs `dbt build` on DuckDB.",
)
@click.option("--reason", default="", help="Why, for the record.")
@click.option("--published", type=DATE, help="When the ISO published the statements of these days.")
@intent_options
@reading_options
def command(
    paths: tuple[Path, ...],
    first: date | None,
    last: date | None,
    force: bool,
    stale: bool,
    statement: str | None,
    based_on: str | None,
    rulings: tuple[str, ...],
    scope: str | None,
    pins: tuple[str, ...],
    what_if: bool,
    shadow: tuple[str, ...],
    engine: str,
    reason: str,
    published: date | None,
    intent: Intent,
    options: ReadOptions,
) -> None:
    """Load any PATHS, then settle, test and publish each day."""
    if first is None and (last or not stale):
        raise click.UsageError("Missing option '--date'.")
    if stale and (rulings or scope or pins or what_if or shadow or force):
        raise TieoutError("--stale settles each run as it was asked for, so it takes no switch, scope or pin.")
    days = days_between(first, last or first) if first else []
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
    if first:
        make_request(home, {**wanted, "trade_date": first})  # A mistaken option must not leave a load behind.
    if engine == "spark":
        require_spark(home)
    if paths or based_on or published:
        report = load_files(
            home,
            paths,
            statement,
            based_on=based_on,
            days=days,
            reason=reason,
            options=options,
            intent=intent,
            published=published,
        )
        about_to = {(day, report.load.statement) for day in days if report.load}
        others = [run for run in report.stale if (run.request.trade_date, run.request.statement) not in about_to]
        say(str(replace(report, stale=[] if stale else others)))
    try:
        if stale:
            settle_stale(home, days, statement, {"engine": engine, "reason": reason})
        else:
            settle_days(home, days, wanted, force)
    except FAILURES:
        refresh_home(home)  # Other days of a range may be published.
        raise
    refresh_home(home)
