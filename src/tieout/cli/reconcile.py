import re
import shlex
import sys
from collections.abc import Collection, Mapping
from datetime import date
from decimal import Decimal
from functools import partial
from pathlib import Path

import click

from tieout.cli.causes import by_finding, in_turns, print_finding, print_indented, print_not_shown, print_set_aside
from tieout.cli.options import BA, OUTPUT_FILE, PUBLISHED, publication_date, reads_run
from tieout.cli.reconcile_range import reconcile_range
from tieout.cli.sheets import check_suffix
from tieout.cli.tables import format_table, line_cells
from tieout.core.figures import dollars
from tieout.core.progress import say
from tieout.core.sql import Connection, connect, fetch_dicts
from tieout.metadata.catalog import STATEMENT_LINE
from tieout.metadata.iso_codes import IsoCodes, iso_codes
from tieout.month.findings import DayFindings, is_below, registered
from tieout.published.audience import Audience
from tieout.published.csv_files import write_csv
from tieout.published.deadline import deadline_note
from tieout.published.reconciled import VALUES
from tieout.published.run import Run
from tieout.reconcile import Reconciliation, reconcile
from tieout.reconcile.coverage import CHECKED, NOT_COMPARED, billed_dollars
from tieout.reconcile.result import CSV_NUMBERS
from tieout.reconcile.wording import Row, is_idle_input, largest_rows, sentences
from tieout.workbook.dispute import write_dispute_workbook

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


def _print_findings(connection: Connection, day: DayFindings, set_aside: Collection[int], codes: IsoCodes) -> None:
    result, left = day.result, [each for each in day.findings if each["finding"] not in set_aside]
    findings = [each for each in left if each["determinant"]]
    findings.sort(key=lambda each: -(CENT / 2 if each["dollars_moved"] is None else each["dollars_moved"]))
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
        said += filter(None, [each["register"]])
        print_finding(f"Finding {number}", each, said, effects[number], codes)
    print_not_shown(moving, shown, "findings")
    if idle:
        click.echo("\nInputs that differ without moving a dollar:")
        print_indented(
            [f"{each['determinant']}, {'; '.join(sentences(each, largest[each['finding']]))}" for each in idle_shown]
        )
        print_not_shown(idle, idle_shown, "ones")
    withheld = [effect for each in left if not each["determinant"] for effect in each["effects"]]
    if withheld:
        click.echo("\nFindings in other parties' rows are withheld. Through a total, they move these lines.\n")
        cells = [[*line_cells(each, codes), each["finding"], each["dollar_effect"]] for each in withheld]
        click.echo(format_table(["coordinator", "area", "code", "finding", "effect"], sorted(cells, key=str)))
    if first := next((row for each in shown if (row := largest[each["finding"]])["calculated"] is not None), None):
        click.echo(f"\nOur value in finding {first['finding']}:\n  {_explain_command(result.run, first)}")


def _print_report(connection: Connection, day: DayFindings, set_aside: Collection[int]) -> None:
    result, codes, lines = day.result, iso_codes(day.result.run.home), day.open_lines(set_aside)
    if lines:
        columns = [*VALUES, "status"]
        click.echo("\nStatement lines. A positive difference means that the ISO billed more.\n")
        rows = [[*line_cells(line, codes), *(line[name] for name in columns)] for line in lines]
        click.echo(format_table(["coordinator", "area", "code", *columns], rows))
    _print_notes(connection, result)
    _print_findings(connection, day, set_aside, codes)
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


def _threshold(given: object) -> Decimal:
    if not re.fullmatch(r"\$?([0-9]+|[0-9]{1,3}(,[0-9]{3})+)(\.[0-9]+)?", str(given)):
        raise ValueError(f"{given!r} is not an amount of dollars, such as 250 or 0.50.")
    return Decimal(str(given).lstrip("$").replace(",", ""))


@click.command()
# A coordinator that only the ISO's statement names can be reconciled too.
@partial(reads_run, any_coordinator=True, over_range=reconcile_range)
@BA
@PUBLISHED
@click.option("--out", type=OUTPUT_FILE, help="Also write the differences as .csv, or a dispute workbook as .xlsx.")
@click.option("--strict", is_flag=True, help="Also exit 1 if any billed dollars could not be checked.")
@click.option("--threshold", type=_threshold, default="0", metavar="DOLLARS", help="Set aside findings that move less.")
def command(audience: Audience, published: date | None, out: Path | None, strict: bool, threshold: Decimal) -> None:
    """Compare a run with reported values, and find the root causes. Exits 1 if there are differences."""
    check_suffix(out)
    home, run = audience.home, audience.run
    published = publication_date(run, published)
    deadline = deadline_note(home, run.request.statement, published, run.request.trade_date) if published else ""
    with reconcile(home, run, audience.ba).narrowed() as result, connect() as connection:
        if out and out.suffix.lower() == ".csv":
            write_csv(connection, result.csv_query, out, result.audience.stamp, CSV_NUMBERS)
        elif out:
            write_dispute_workbook(home, result, out, published)
        billed = billed_dollars(connection, result.query("reconciled_lines"))
        _print_summary(connection, result, billed)
        day = DayFindings.read(connection, result, registered([result]))
        accepted = [each for each in day.findings if each["is_accepted"]]
        small = [
            each for each in day.findings if is_below(each["dollars_moved"], threshold) and not each["is_accepted"]
        ]
        set_aside = {each["finding"] for each in (*accepted, *small)}
        _print_report(connection, day, set_aside)
        print_set_aside(accepted, small, threshold)
        differences = day.differs(connection, set_aside, threshold)
    if unchecked := billed.get("not_checked"):
        opening = "" if differences else f"Nothing {'else ' * bool(set_aside)}differs in what was checked, but "
        click.echo(f"\n{opening}{dollars(unchecked)} billed could not be checked.")
    elif not differences:
        click.echo(f"\nNo {'other ' * bool(set_aside)}differences.")
    if deadline:
        click.echo(f"\n{deadline}")
    if out:
        say(f"Wrote {out}.")
    sys.exit(1 if differences or (strict and (unchecked or not billed)) else 0)
