from datetime import date
from functools import partial
from pathlib import Path

import click

from tieout.cli.options import BA, OUTPUT_FILE, PUBLISHED, publication_date, reads_run
from tieout.cli.ranges import statement_range
from tieout.cli.tables import format_table, line_cells
from tieout.core.progress import say
from tieout.core.sql import connect, fetch_dicts
from tieout.metadata.iso_codes import iso_codes
from tieout.published.audience import Audience
from tieout.published.deadline import deadline_note
from tieout.published.run import Run
from tieout.published.statement import statement_query, statement_total, write_statement
from tieout.published.visibility import Coordinator
from tieout.workbook.statement import write_statement_workbook

KEYS = ("business_associate", "baa", "charge_code")


def print_statement(run: Run, coordinator: Coordinator | None = None) -> None:
    query, codes = statement_query(run, coordinator), iso_codes(run.home)
    with connect() as connection:
        lines = fetch_dicts(connection, query)
        label, total = statement_total(connection, query)
    marks = ", ".join(["scenario"] * run.request.is_scenario + ["stale"] * run.is_stale(run.home))
    click.echo(
        f"Statement for {run.request.trade_date}{marks and f' ({marks})'}. A charge is positive, a payment negative.\n"
    )
    rows = [
        [
            *line_cells(line, codes),
            line["charge_name"],
            "not verifiable" if line["amount"] is None else line["amount"],
        ]
        for line in lines
    ]
    click.echo(
        format_table(["coordinator", "area", "code", "charge", "amount ($)"], [*rows, [label, "", "", "", total]])
    )
    if notes := [[line[key] for key in (*KEYS, "note")] for line in lines if line["note"]]:
        click.echo("\n" + format_table(["coordinator", "area", "code", "note"], notes))


@click.command()
@partial(reads_run, over_range=statement_range)
@click.option("--out", type=OUTPUT_FILE, help="Write a .csv file or an .xlsx workbook instead of printing.")
@BA
@PUBLISHED
def command(audience: Audience, out: Path | None, published: date | None) -> None:
    """Show the statement lines of a run, or the totals of a range."""
    home, run, coordinator = audience.home, audience.run, audience.coordinator
    published = publication_date(run, published)
    deadline = deadline_note(home, run.request.statement, published, run.request.trade_date) if published else ""
    if out is None:
        print_statement(run, coordinator)
    elif out.suffix.lower() == ".xlsx":
        write_statement_workbook(home, run, out, coordinator, published)
    else:
        write_statement(run, out, coordinator)
    if out:
        say(f"Wrote {out}. {run.not_settled_note}".strip())
    elif run.not_settled_note:
        click.echo(f"\n{run.not_settled_note}")
    if deadline:
        click.echo(deadline if out else f"\n{deadline}")
