import shlex
import sys
from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from functools import partial
from pathlib import Path

import click

from tieout.cli.causes import by_finding, in_turns, print_finding, print_indented, print_not_shown
from tieout.cli.options import BA, OUTPUT_FILE, PUBLISHED, reads_run
from tieout.cli.tables import format_table, line_cells
from tieout.core.errors import TieoutError
from tieout.core.figures import dollars
from tieout.core.progress import say
from tieout.core.sql import Connection, connect, fetch_dicts, fetch_value, plain_number
from tieout.metadata.catalog import STATEMENT_LINE
from tieout.metadata.iso_codes import IsoCodes, iso_codes
from tieout.published.audience import Audience
from tieout.published.csv_files import write_csv
from tieout.published.deadline import deadline_note
from tieout.published.reconciled import VALUES
from tieout.published.run import Run
from tieout.reconcile import Reconciliation, reconcile
from tieout.reconcile.comparison import IS_DIFFERENCE
from tieout.reconcile.coverage import CHECKED, NOT_COMPARED, billed_dollars
from tieout.reconcile.wording import Row, is_idle_input, largest_rows, sentences

CENT = Decimal("0.01")


def _explain_command(run: Run, finding: Row) -> str:
    keys = ("business_associate", "resource", "pnode", "baa", "charge_code", "trading_hour", "trading_interval")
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


def _print_summary(connection: Connection, result: Reconciliation, billed: Mapping[str, Decimal]) -> None:
    counts = connection.execute(
        f"select status, sum(row_count) from ({result.query('reconciliation_summary')}) group by all order by 2 desc, 1"
    ).fetchall()
    compared = {status: count for status, count in counts if status not in NOT_COMPARED}
    listed = ", ".join(f"{count:,} {status.replace('_', ' ')}" for status, count in compared.items())
    click.echo(f"Compared {sum(compared.values()):,} values{listed and ': '}{listed}.")
    for status, count in (each for each in counts if each[0] in NOT_COMPARED):
        click.echo(f"Not compared: {count:,} {NOT_COMPARED[status]}.")
    if not billed:
        click.echo("No statement line is reported, so the dollars billed are not checked.")
        return
    click.echo(f"\nBilled: {dollars(sum(billed.values(), Decimal(0)))}, charges and payments without their signs.")
    print_indented([f"{dollars(amount):>18}  {CHECKED[name]}" for name, amount in billed.items()])


def _print_findings(connection: Connection, result: Reconciliation, codes: IsoCodes) -> None:
    findings = fetch_dicts(
        connection, f"from ({result.query('findings')}) order by coalesce(dollars_moved, 0.005) desc, finding"
    )
    moving = [each for each in findings if not is_idle_input(each)]
    idle = [each for each in findings if is_idle_input(each)]
    shown, idle_shown, rows = in_turns(moving), in_turns(idle), result.query("reconciliation")
    largest = largest_rows(connection, rows, [each["finding"] for each in (*shown, *idle_shown)])
    following = dict(
        connection.execute(f"select finding, count(*) from ({rows}) where not root_cause group by 1").fetchall()
    )
    compared = f"business_associate in (select business_associate from ({result.query('reconciled_lines')}))"
    order = f"not {compared}, abs(dollar_effect) desc, charge_code, business_associate"
    effects = by_finding(fetch_dicts(connection, f"from ({result.query('finding_effects')}) order by {order}"))
    for each in shown:
        number = each["finding"]
        said = sentences(each, largest[number])
        said += [each["note"]] if each["note"] and each["determinant"] != STATEMENT_LINE else []
        said += [f"later values that differ because of it: {following[number]:,}"] if number in following else []
        print_finding(f"Finding {number}", each, said, effects[number], codes)
    print_not_shown(moving, shown, "findings")
    if idle:
        click.echo("\nInputs that differ without moving a dollar:")
        print_indented(
            [f"{each['determinant']}, {'; '.join(sentences(each, largest[each['finding']]))}" for each in idle_shown]
        )
        print_not_shown(idle, idle_shown, "ones")
    withheld = [each for number in effects.keys() - {each["finding"] for each in findings} for each in effects[number]]
    if withheld:
        click.echo("\nFindings in other parties' rows are withheld. Through a total, they move these lines.\n")
        cells = [[*line_cells(each, codes), each["finding"], each["dollar_effect"]] for each in withheld]
        click.echo(format_table(["coordinator", "area", "code", "finding", "effect"], sorted(cells, key=str)))
    if first := next((row for each in shown if (row := largest[each["finding"]])["calculated"] is not None), None):
        click.echo(f"\nOur value in finding {first['finding']}:\n  {_explain_command(result.run, first)}")


def _print_report(connection: Connection, result: Reconciliation) -> None:
    codes = iso_codes(result.run.home)
    lines = fetch_dicts(connection, f"from ({result.query('reconciled_lines')}) where status <> 'equal'")
    if lines:
        columns = [*VALUES, "status"]
        click.echo("\nStatement lines. A positive difference means that the ISO billed more.\n")
        rows = [[*line_cells(line, codes), *(line[name] for name in columns)] for line in lines]
        click.echo(format_table(["coordinator", "area", "code", *columns], rows))
    _print_notes(connection, result)
    _print_findings(connection, result, codes)
    if joint := [
        [*line_cells(line, codes), line["joint_effect"]] for line in lines if abs(line["joint_effect"]) > CENT
    ]:
        click.echo(
            "\nWhat the findings add together, beyond the dollars above: where they meet, or are not priced singly.\n"
        )
        click.echo(format_table(["coordinator", "area", "code", "together"], joint))
    for line in (line for line in lines if abs(line["unexplained"]) > CENT):
        click.echo(
            f"\nThe findings leave {dollars(line['unexplained'], '+')} of {line['business_associate']!r}, CC "
            f"{codes.label(line['charge_code'])}, unexplained. Loading more of the ISO's determinants narrows it down."
        )


def _write_csv(connection: Connection, result: Reconciliation, out: Path) -> None:
    numbers = [*VALUES, "expected"]
    plain = ", ".join(f"{plain_number(column)} as {column}" for column in numbers)
    query = f"select * replace ({plain}) from ({result.query('reconciliation')})"
    write_csv(connection, query, out, result.audience.stamp, numbers=numbers)


@click.command()
@partial(reads_run, any_coordinator=True)  # One that only the ISO's statement names can be reconciled too.
@BA
@PUBLISHED
@click.option("--out", type=OUTPUT_FILE, help="Also write the differences as .csv, or a dispute workbook as .xlsx.")
@click.option("--strict", is_flag=True, help="Also exit 1 if any billed dollars could not be checked.")
def command(audience: Audience, published: date | None, out: Path | None, strict: bool) -> None:
    """Compare a run with reported values, and find the root causes. Exits 1 if there are differences."""
    if out and out.suffix.lower() not in (".csv", ".xlsx"):
        raise TieoutError(f"Cannot write to {out}: the name must end in .csv or .xlsx.")
    home, run = audience.home, audience.run
    deadline = deadline_note(home, run.request.statement, published, run.request.trade_date) if published else ""
    with reconcile(home, run, audience.ba).narrowed() as result, connect() as connection:
        if out and out.suffix.lower() == ".csv":
            _write_csv(connection, result, out)
        elif out:
            from tieout.workbook.dispute import write_dispute_workbook  # openpyxl is slow to import.

            write_dispute_workbook(home, result, out, published)
        billed = billed_dollars(connection, result.query("reconciled_lines"))
        _print_summary(connection, result, billed)
        _print_report(connection, result)
        differences = fetch_value(
            connection, f"select count(*) from ({result.query('reconciliation')}) where {IS_DIFFERENCE}"
        )
    if unchecked := billed.get("not_checked"):
        opening = "" if differences else "Nothing differs in what was checked, but "
        click.echo(f"\n{opening}{dollars(unchecked)} billed could not be checked.")
    elif not differences:
        click.echo("\nNo differences.")
    if deadline:
        click.echo(f"\n{deadline}")
    if out:
        say(f"Wrote {out}.")
    sys.exit(1 if differences or (strict and unchecked) else 0)
