import shlex
import sys
from datetime import date
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any

import click

from tieout.cli.options import BA, OUTPUT_FILE, PUBLISHED, reads_run
from tieout.cli.tables import format_table, line_cells
from tieout.core.errors import TieoutError
from tieout.core.progress import say
from tieout.core.sql import Connection, connect, fetch_dicts, fetch_value, plain_number
from tieout.metadata.iso_codes import IsoCodes, iso_codes
from tieout.published.audience import Audience
from tieout.published.csv_files import write_csv
from tieout.published.deadline import deadline_note
from tieout.published.reconciled import VALUES
from tieout.published.run import Run
from tieout.reconcile import Reconciliation, reconcile
from tieout.reconcile.comparison import IS_DIFFERENCE

MOST_SHOWN = 20
CENT = Decimal("0.01")


def _number(value: Decimal | None) -> str:
    return "no row" if value is None else f"{round(value, 9).normalize():,f}"


def _dollars(value: Decimal) -> str:
    return f"{'-' if value < 0 else '+'}${abs(value):,.2f}"


def _print_finding(connection: Connection, result: Reconciliation, codes: IsoCodes, finding: dict[str, Any]) -> None:
    number, rows = finding["finding"], finding["row_count"]
    effects = fetch_dicts(
        connection,
        f"from ({result.query('finding_effects')}) where finding = {number} order by abs(dollar_effect) desc",
    )
    following = fetch_value(
        connection,
        f"select count(*) from ({result.query('reconciliation')}) where finding = {number} and not root_cause",
    )
    lines = [
        finding["location"] or "the whole market",
        f"calculated {_number(finding['calculated'])}, reported {_number(finding['reported'])} ({finding['unit']})"
        + (f", summed over {rows:,} rows" if rows > 1 else "")
        + (f"; later values that differ because of it: {following:,}" if following else ""),
        *(
            f"{_dollars(each['dollar_effect'])} on CC {codes.label(each['charge_code'])} "
            f"of {each['business_associate']}"
            for each in effects[:5]
        ),
        *([f"and effects on {len(effects) - 5} more lines"] if len(effects) > 5 else []),
        *([] if effects else ["no effect on the statement"]),
    ]
    click.echo(f"\nFinding {number}: {finding['determinant']}")
    click.echo("\n".join(f"  {line if line.isprintable() else repr(line)}" for line in lines))


def _explain_command(run: Run, finding: dict[str, Any]) -> str:
    keys = ("business_associate", "resource", "baa", "charge_code", "trading_hour", "trading_interval")
    filters = [part for key in keys if finding[key] is not None for part in ("--where", f"{key}={finding[key]}")]
    return shlex.join(["tieout", "explain", finding["determinant"], "--run", run.run_id, *filters])


def _print_notes(connection: Connection, result: Reconciliation) -> None:
    """Of the lines that do not tie out, and of those that were reported twice."""
    line = "business_associate, baa, charge_code"
    repeated = f"select ({line}) from ({result.query('reported_lines')}) where not is_counted"
    notes = connection.execute(
        f"select {line}, note from ({result.query('reconciled_lines')}) where note is not null "
        f"and (status <> 'equal' or list_contains(array({repeated}), ({line}))) order by all"
    ).fetchall()
    if notes:
        click.echo("\n" + format_table(["coordinator", "area", "code", "note"], notes))


def _print_report(connection: Connection, result: Reconciliation) -> None:
    counts = connection.execute(
        f"select status, sum(row_count) from ({result.query('reconciliation_summary')}) group by all order by 2 desc, 1"
    ).fetchall()
    listed = ", ".join(f"{count:,} {status.replace('_', ' ')}" for status, count in counts)
    click.echo(f"Compared {sum(count for _, count in counts):,} values{f': {listed}' if listed else ''}.")
    codes = iso_codes(result.run.home)
    lines = fetch_dicts(connection, f"from ({result.query('reconciled_lines')}) where status <> 'equal'")
    if lines:
        columns = [*VALUES, "status"]
        click.echo("\nStatement lines. A positive difference means that the ISO billed more.\n")
        rows = [[*line_cells(line, codes), *(line[name] for name in columns)] for line in lines]
        click.echo(format_table(["coordinator", "area", "code", *columns], rows))
    _print_notes(connection, result)
    findings = fetch_dicts(connection, f"from ({result.query('findings')}) order by dollars_moved desc, finding")
    for finding in findings[:MOST_SHOWN]:
        _print_finding(connection, result, codes, finding)
    if len(findings) > MOST_SHOWN:
        click.echo(f"\n{len(findings) - MOST_SHOWN:,} smaller findings are not shown. --out lists them all.")
    for line in lines:
        if abs(line["unexplained"]) > CENT * (1 + len(findings)):  # The findings' effects are each rounded.
            click.echo(
                f"\nThe findings leave {_dollars(line['unexplained'])} of {line['business_associate']!r}, CC "
                f"{codes.label(line['charge_code'])}, unexplained. Loading more of the ISO's determinants narrows "
                "it down."
            )
    if first := next((finding for finding in findings if finding["calculated"] is not None), None):
        click.echo(f"\nHow we calculated finding {first['finding']}:\n  {_explain_command(result.run, first)}")


def _write_csv(connection: Connection, result: Reconciliation, out: Path) -> None:
    numbers = ", ".join(f"{plain_number(column)} as {column}" for column in VALUES)
    query = f"select * replace ({numbers}) from ({result.query('reconciliation')})"
    write_csv(connection, query, out, result.audience.stamp, numbers=VALUES)


@click.command()
@partial(reads_run, any_coordinator=True)  # One that only the ISO's statement names can be reconciled too.
@BA
@PUBLISHED
@click.option("--out", type=OUTPUT_FILE, help="Also write the differences as .csv, or a dispute workbook as .xlsx.")
def command(audience: Audience, published: date | None, out: Path | None) -> None:
    """Compare a run with reported values, and find the root causes. Exits 1 if there are differences."""
    if out and out.suffix.lower() not in (".csv", ".xlsx"):
        raise TieoutError(f"Cannot write to {out}: the name must end in .csv or .xlsx.")
    home, run = audience.home, audience.run
    deadline = deadline_note(home, run.request.statement, published, run.request.trade_date) if published else ""
    result = reconcile(home, run, audience.ba)
    with connect() as connection:
        if out and out.suffix.lower() == ".csv":
            _write_csv(connection, result, out)
        elif out:
            from tieout.workbook.dispute import write_dispute_workbook  # openpyxl is slow to import.

            write_dispute_workbook(home, result, out, published)
        _print_report(connection, result)
        differences = fetch_value(
            connection, f"select count(*) from ({result.query('reconciliation')}) where {IS_DIFFERENCE}"
        )
    click.echo("" if differences else "No differences.", nl=not differences)
    if deadline:
        click.echo(f"\n{deadline}")
    if out:
        say(f"Wrote {out}.")
    sys.exit(1 if differences else 0)
