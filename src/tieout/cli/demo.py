import click

from tieout.cli.options import open_home
from tieout.cli.statement import print_statement
from tieout.core.home import Home
from tieout.core.progress import say
from tieout.core.sql import connect, fetch_dicts
from tieout.month import closing, register
from tieout.published.books import open_books
from tieout.published.run import Run
from tieout.reconcile import reconcile
from tieout.reconcile.refresh import refresh_home
from tieout.sample import SAMPLE_DATE, load_corrections, load_reported, load_sample
from tieout.sample.dispute import CORRECTED
from tieout.sample.week import cast, steps
from tieout.settle.days import settle_day

JUNE, JULY = f"{cast.DAYS[0]:%Y-%m}", f"{cast.DAYS[-1]:%Y-%m}"
WEEK = f"--date {cast.DAYS[0]} --to {cast.DAYS[-1]}"
TO_TRY = {
    "dashboard": "all of it in a browser",
    f"statement {WEEK}": "the week's charges",
    f"reconcile --date {cast.WRONG_METER.day}": "a wrong meter, still open",
    f"reconcile --date {cast.WRONG_PRICE.day} --statement {cast.FIRST}": "a wrong price",
    "dispute show 1": f"its dispute, recovered in {cast.LATER}",
    f"explain 6011 --date {cast.WRONG_PRICE.day} --ba {cast.ENTITY}": "a charge, down to file and line",
    "deadlines --as-of 2026-07-20": "what could be disputed on that day",
    f"invoices {WEEK}": "two invoices that agree",
    f"journal --month {JULY}": "with the change to June, which is closed",
    f"customers {WEEK}": "what three customers pay",
}


def build_full_demo(home: Home) -> None:
    """Builds the entity's week, or whatever of it the home still lacks."""
    say("Preparing the files of a synthetic week.")
    steps.provide_files(home)
    say(f"Loading them, with the ISO's {cast.FIRST} statements.")
    steps.load_first_version(home)
    runs = {day: steps.official_run(home, day, cast.FIRST) for day in cast.DAYS}
    say("Reconciling, disputing the wrong price, and closing June.")
    for run in runs.values():
        reconcile(home, run)
    dispute = _dispute_the_price(home, runs[cast.WRONG_PRICE.day])
    _advance(home, dispute, "draft", "submitted", "Sent with its workbook.")
    with open_books(home) as books:
        is_closed = closing.closed_by(books, JUNE)
    if not is_closed:
        closing.close(home, JUNE, f"The synthetic week starts on {cast.DAYS[0]}.")
    say(f"Loading the ISO's {cast.LATER} statement.")
    steps.load_later_version(home)
    reconcile(home, steps.official_run(home, cast.WRONG_PRICE.day, cast.LATER))
    _advance(home, dispute, "submitted", "granted", f"The price is corrected in {cast.LATER}.")
    refresh_home(home)


def _dispute_the_price(home: Home, run: Run) -> int:
    with open_books(home) as books:
        if opened := books.rows("disputes", f"trade_date = '{run.request.trade_date}'", "dispute"):
            return int(opened[0]["dispute"])
    with connect() as connection:
        findings = fetch_dicts(connection, reconcile(home, run).query("findings"))
    number = next(each["finding"] for each in findings if each["determinant"] == cast.WRONG_PRICE.determinant)
    return register.register_finding(home, run, number, cast.ENTITY, "draft")


def _advance(home: Home, dispute: int, before: str, after: str, note: str) -> None:
    with open_books(home) as books:
        history = [event["status"] for event in books.rows("dispute_history", f"dispute = {dispute}", "load_number")]
    if history[-1] == before and after not in history:
        register.update(home, dispute, after, "DEMO-0001", note)


def _show_full_demo(home: Home) -> None:
    build_full_demo(home)
    width = max(map(len, TO_TRY))
    click.echo(
        f"\nThe week of {cast.ENTITY}, an EDAM entity, is ready. It is synthetic, and so are its rates.\n"
        f"The files that Tieout cites are in {steps.files_folder(home)}. Try:"
    )
    for arguments, shows in TO_TRY.items():
        click.echo(f"  tieout {arguments:<{width}}  # {shows}")


def _show_plain_demo(home: Home) -> None:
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


@click.command()
@click.option("--full", is_flag=True, help="An EDAM entity's week instead, from its statements to its customers.")
def command(full: bool) -> None:
    """Settle the synthetic sample day and print its statement."""
    (_show_full_demo if full else _show_plain_demo)(open_home())
