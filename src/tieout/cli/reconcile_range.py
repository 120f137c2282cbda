"""`reconcile` over a range of days."""

import sys
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from pathlib import Path

import click

from tieout.cli.causes import MOST_SHOWN, print_indented, print_set_aside
from tieout.cli.ranges import MOVED, print_heading, print_totals, refuse_published
from tieout.cli.sheets import check_suffix, warn, write_out
from tieout.core.figures import dollars
from tieout.core.progress import Progress
from tieout.core.sql import Connection, connect
from tieout.metadata.iso_codes import iso_codes
from tieout.month.dates import listed_days
from tieout.month.findings import CENT, DayFindings, is_below, joined, registered
from tieout.month.span import Span
from tieout.month.totals import ZERO, money, range_sheets
from tieout.published.books import Row
from tieout.published.csv_files import with_stamp, write_csv
from tieout.reconcile import reconcile
from tieout.reconcile.coverage import CHECKED
from tieout.reconcile.reported import has_reported_values
from tieout.reconcile.result import CSV_NUMBERS
from tieout.workbook.columns import DETERMINANT, LINE_KEYS, NOTE, TRADE_DATE
from tieout.workbook.dispute import AMOUNTS as COMPARED
from tieout.workbook.dispute import DIRECTION, EFFECT, FINDING, STATUS
from tieout.workbook.sheets import Column, Sheet

RANK, UNCHECKED = Column("rank", "Rank"), money("unchecked", "Theirs, not checked")
REGISTER = Column("register", "Register", hide_if_empty=True)
RANKED = (RANK, DETERMINANT, Column("days", "Days"), EFFECT, MOVED, Column("largest", "Largest", wraps=True), REGISTER)


def reconcile_range(span: Span, out: Path | None, published: date | None, strict: bool, threshold: Decimal) -> None:
    refuse_published(published)
    check_suffix(out)
    unreported = [day for day, run in span.runs.items() if not has_reported_values(run)]
    span = span.without(dict.fromkeys(unreported, "nothing of the ISO's loaded under the run's version"))
    with connect() as connection:
        days = _reconciled(connection, span)
        ranked, lines = joined(days), [line for day in days for line in day.lines]
        small = [each for each in ranked if not each["unpriced"] and is_below(each["dollars_moved"], threshold)]
        accepted = [each for day in days for each in day.findings if each["is_accepted"]]
        set_aside = [*accepted, *(each for group in small for each in group["occurrences"])]
        differs = any(
            day.differs(connection, [each["finding"] for each in set_aside if each["trade_date"] == when], threshold)
            for when, day in zip(span.runs, days, strict=True)
        )
        compared = [
            line | {"calculated": None, "reported": None, UNCHECKED.key: line["reported"]}
            if line["checked"] == "not_checked"
            else line
            for line in lines
        ]
        amounts = [UNCHECKED] * any(line.get(UNCHECKED.key) for line in compared) + list(COMPARED)
        notes = span.notes + _coverage_notes(span, days)
        sheets = range_sheets(span, "Reconciliation", compared, amounts, iso_codes(span.home), [*notes, DIRECTION])
        if out:
            selects = (with_stamp(day.result.csv_query, day.result.audience.stamp) for day in days)
            query = " union all ".join(f"({select})" for select in selects)
            sheets += _finding_sheets(ranked, accepted, lines)
            write_out(out, sheets, lambda path: write_csv(connection, query, path, {}, CSV_NUMBERS))
    print_heading(span, "Reconciliation")
    billed = {
        name: sum((abs(line["reported"] or 0) for line in lines if line["checked"] == name), ZERO) for name in CHECKED
    }
    click.echo(f"Billed: {dollars(sum(billed.values(), ZERO))}, charges and payments without their signs.")
    print_indented([f"{dollars(amount):>18}  {CHECKED[name]}" for name, amount in billed.items()])
    print_totals(span, sheets)
    _print_ranked([each for each in ranked if each not in small])
    print_set_aside(accepted, small, threshold)
    warn(notes)
    is_partial = bool(billed["not_checked"] or span.missing or not all(day.lines for day in days))
    if not differs:
        click.echo(f"\nNo {'other ' * bool(set_aside)}differences{' in what could be checked' * is_partial}.")
    sys.exit(1 if differs or (strict and is_partial) else 0)


def _reconciled(connection: Connection, span: Span) -> list[DayFindings]:
    results = []
    for day, run in span.runs.items():
        with Progress() as progress:
            progress.update(f"Reconciling {day}")
            results.append(replace(reconcile(span.home, run), coordinator=span.coordinator(run)))
    register = registered(results)
    days = [DayFindings.read(connection, result, register) for result in results]
    for each in days:
        each.describe(connection)
    return days


def _coverage_notes(span: Span, days: Sequence[DayFindings]) -> list[str]:
    bare = [when for when, day in zip(span.runs, days, strict=True) if not day.lines]
    notes = [f"No statement line is reported, so the dollars billed are not checked: {listed_days(bare)}."] * bool(bare)
    if left := [line for day in days for line in day.lines if abs(line["unexplained"]) > CENT]:
        size, dates = sum(abs(line["unexplained"]) for line in left), listed_days(line["trade_date"] for line in left)
        notes.append(f"The findings leave {dollars(size)} unexplained: {dates}.")
    return notes


def _finding_sheets(ranked: list[Row], accepted: list[Row], lines: list[Row]) -> list[Sheet]:
    occurrences = [{**each, "rank": group["rank"]} for group in ranked for each in group["occurrences"]] + accepted
    what = Column("description", "What differs", wraps=True)
    return [
        Sheet("Findings", RANKED, ranked, ["A finding that recurs for the same determinant and place is one row."]),
        Sheet("Findings by day", [RANK, TRADE_DATE, FINDING, DETERMINANT, what, EFFECT, MOVED, REGISTER], occurrences),
        Sheet("Lines", [TRADE_DATE, *LINE_KEYS, *COMPARED, STATUS, NOTE], lines),
    ]


def _print_ranked(ranked: Sequence[Row]) -> None:
    for each in ranked[:MOST_SHOWN]:
        size = "priced with the rest" if each["dollar_effect"] is None else dollars(each["dollar_effect"], "+")
        size += (
            f" (moves {dollars(each['dollars_moved'])})"
            if abs(each["dollar_effect"] or 0) != (each["dollars_moved"] or 0)
            else ""
        )
        click.echo(
            f"\n{each['rank']}. {each['determinant']}: {size} on {each['day_count']} day{'s' * (each['day_count'] > 1)}"
        )
        print_indented([each["days"], f"largest: {each['largest']}", *filter(None, [each["register"]])])
    if len(ranked) > MOST_SHOWN:
        click.echo(f"\n{len(ranked) - MOST_SHOWN:,} smaller findings are not shown. --out lists them all.")
