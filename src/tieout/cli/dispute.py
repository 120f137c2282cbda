import shutil
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path

import click

from tieout.cli.options import OUTPUT_FILE, OWN_ROWS, open_home, reads_run
from tieout.cli.sheets import print_sheet, warn, write_out
from tieout.core.errors import TieoutError, only_warning
from tieout.core.files import replacing
from tieout.core.progress import say
from tieout.month import register
from tieout.month.span import require_coordinator
from tieout.month.totals import money, total
from tieout.published.audience import Audience
from tieout.published.books import of_coordinator, open_books
from tieout.published.csv_files import write_csv
from tieout.workbook.columns import CHARGE_CODE, COORDINATOR, TRADE_DATE, VERSION
from tieout.workbook.sheets import Column, Sheet

STATUS, CASE, LATER = (
    Column("status", "Status"),
    Column("case_number", "Case"),
    Column("later_statement", "Later version"),
)
AMOUNTS = [money("amount"), money("recovered"), money("still_open")]
NUMBER = click.argument("number", metavar="DISPUTE", type=int)
FINDING = click.option("--finding", type=int, required=True, help="Its number in `tieout reconcile` for that run.")
WHOSE = click.option("--ba", metavar="COORDINATOR", help="Whose bill, if the finding moves several.")


@click.group()
def command() -> None:
    """Keep the register of disputes and accepted variances."""


@command.command("open")
@partial(reads_run, any_coordinator=True)
@FINDING
@WHOSE
@click.option("--note", default="", help="For its history.")
def open_dispute(audience: Audience, finding: int, note: str) -> None:
    """Open a dispute from a finding: freeze its evidence, and print a draft text."""
    home, run = audience.home, audience.run
    number = register.register_finding(home, run, finding, audience.ba, "draft", note)
    with open_books(home) as books:
        row = register.dispute_row(books, number)
        doubts = register.doubts(books, [row])
    click.echo(f"Opened dispute {number}. `tieout dispute show {number} --out F.xlsx` gives its evidence.\n")
    click.echo(register.frozen(home, row, register.DRAFT).read_text(encoding="utf-8"), nl=False)
    warn(doubts)
    with only_warning("Its deadline is not known."):
        warn(register.window_warnings(home, run, date.today()))


@command.command()
@partial(reads_run, any_coordinator=True)
@FINDING
@WHOSE
@click.option("--reason", required=True, help="Why it is let stand.")
def accept(audience: Audience, finding: int, reason: str) -> None:
    """Accept a variance, so that it stops coming up while it stays the same."""
    if not reason.strip():
        raise TieoutError("A variance is accepted with a reason, and --reason is blank.")
    number = register.register_finding(audience.home, audience.run, finding, audience.ba, "accepted", reason)
    click.echo(f"Accepted finding {finding}, as number {number} in the register.")


@command.command()
@NUMBER
@click.option("--status", type=click.Choice(register.STATUSES, case_sensitive=False))
@click.option("--case", "case_number", metavar="NUMBER", help="The ISO's case number.")
@click.option("--note", help="For its history.")
def update(number: int, status: str | None, case_number: str | None, note: str | None) -> None:
    """Add to a dispute's history. Nothing in it is ever changed."""
    register.update(open_home(), number, status, case_number, note)
    click.echo(f"Recorded for dispute {number}.")


@command.command("list")
@OWN_ROWS
@click.option("--out", type=OUTPUT_FILE, help="Also write the register to a .csv or .xlsx file.")
def list_disputes(ba: str | None, out: Path | None) -> None:
    """Show the register, with what later versions have given back."""
    home = open_home()
    require_coordinator(home, ba)
    with open_books(home) as books:
        query = f"select * from {books.table('disputes')} where {of_coordinator(ba)} order by dispute"
        rows, columns = (
            books.fetch(query),
            [Column("dispute", "Dispute"), TRADE_DATE, VERSION, COORDINATOR, STATUS, CASE],
        )
        sizes = [{each.key: abs(row[each.key]) for each in AMOUNTS} for row in rows if row["recovered"] is not None]
        whole = {"dispute": "Disputed", **total(sizes, AMOUNTS)} if sizes else None
        sheet = Sheet("Disputes", [*columns, *AMOUNTS, LATER], rows, register.doubts(books, rows), total=whole)
        if out:
            with_causes = replace(sheet, columns=[*sheet.columns, Column("cause", "Cause", wraps=True)])
            write_out(out, [with_causes], lambda path: write_csv(books.connection, query, path, {}))
    click.echo(
        "A positive amount was overbilled. The total has no signs."
        if rows
        else "The register is empty. See `tieout dispute open`."
    )
    print_sheet(sheet)
    warn(sheet.notes)


@command.command()
@NUMBER
@click.option("--out", type=OUTPUT_FILE, help="Write its evidence as it was frozen (.xlsx), or its draft text (.txt).")
def show(number: int, out: Path | None) -> None:
    """Show a dispute's draft text, its lines and its history."""
    if out and out.suffix.lower() not in (".xlsx", ".txt"):
        raise TieoutError(f"Cannot write to {out}: the name must end in .xlsx or .txt.")
    home, own = open_home(), f"dispute = {number}"
    with open_books(home) as books:
        row = register.dispute_row(books, number)
        doubts = register.doubts(books, [row])
        lines, history = books.rows("dispute_lines", own), books.rows("dispute_history", own, "load_number")
    click.echo(f"Dispute {number}: {row['status']}.\n")
    click.echo(register.frozen(home, row, register.DRAFT).read_text(encoding="utf-8"), nl=False)
    print_sheet(Sheet("", [CHARGE_CODE, *AMOUNTS, LATER, money("billed_change")], lines))
    events = [event | {"time": f"{event['recorded_at_utc']:%Y-%m-%d %H:%M:%S}"} for event in history]
    print_sheet(
        Sheet("", [Column("time", "UTC"), Column("recorded_by", "User"), STATUS, CASE, Column("note", "Note")], events)
    )
    warn(doubts)
    if out:
        with replacing(out) as draft:
            shutil.copyfile(
                register.frozen(home, row, register.DRAFT if out.suffix.lower() == ".txt" else register.EVIDENCE), draft
            )
        say(f"Wrote {out}.")
