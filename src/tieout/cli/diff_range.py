"""`diff` over a range of days."""

from collections import defaultdict
from dataclasses import replace
from pathlib import Path

import click

from tieout.cli.causes import MOST_SHOWN
from tieout.cli.ranges import MOVED, print_heading, print_totals
from tieout.cli.sheets import check_suffix, print_sheet, warn, write_out
from tieout.core.progress import Progress
from tieout.core.settings import limit_memory
from tieout.core.sql import connect, fetch_dicts, literal, parquet
from tieout.diff.comparison import NUMBERS, audiences, compare, comparison_query, estimate_notes
from tieout.diff.runs import other_differences
from tieout.metadata.iso_codes import iso_codes
from tieout.month.dates import listed_days
from tieout.month.span import Span
from tieout.month.totals import range_sheets, summed
from tieout.published.books import of_coordinator, open_books
from tieout.published.csv_files import write_csv
from tieout.workbook.columns import CHARGE_CODE, DETERMINANT, LINE_KEYS, TRADE_DATE
from tieout.workbook.comparison import AMOUNTS as CHANGES
from tieout.workbook.comparison import WHAT
from tieout.workbook.sheets import Column, Sheet


def diff_range(before: Span, after: Span, out: Path | None, show_all: bool) -> None:
    check_suffix(out)
    after = after.without({day: f"{reason} on the previous side" for day, reason in before.missing.items()})
    before = before.without(after.missing)
    notes = after.notes + [f"Previous side: {note}" for note in before.notes if note not in after.notes]
    lines, changes, conditions = [], [], defaultdict(list)
    known_names = [after.ba] if after.ba else []
    with after.home.temporary() as scratch:
        for day, current in after.runs.items():
            with connect() as connection, Progress() as progress:
                progress.update(f"Comparing {day}")
                limit_memory(connection, after.home, scratch)
                sides = audiences(after.home, before.runs[day], current, after.ba, known_names)
                compare(connection, after.home, before.runs[day], current, after.ba, known_names)
                said = other_differences(before.runs[day], current)
                for note in said:
                    conditions[note].append(day)
                said += estimate_notes(connection, before.runs[day], current, after.ba)
                lines += [{"trade_date": day, **row} for row in fetch_dicts(connection, "from lines order by all")]
                changes += [
                    {"trade_date": day, **row} for row in fetch_dicts(connection, "from changes order by number")
                ]
                if out and out.suffix.lower() == ".csv":
                    query = comparison_query(current, [*(f"{each.title}." for each in sides), *said], sides)
                    connection.execute(f"copy ({query}) to {literal(scratch / f'{day}.parquet')}")
        notes += [f"{listed_days(days)}: {note}" for note, days in conditions.items()]
        known = [line for line in lines if line["net"] is not None]
        sheets = range_sheets(after, "Comparison", known, CHANGES, iso_codes(after.home), notes)
        sheets[1] = _with_previous(sheets[1], before)
        changes.sort(key=lambda each: -(each["dollars_moved"] or 0))
        billed = _billed_changes(before, after)
        sheets += [billed] * bool(billed.rows)
        sheets.append(Sheet("Lines", [TRADE_DATE, *LINE_KEYS, *CHANGES], lines))
        sheets.append(Sheet("Changes", [TRADE_DATE, DETERMINANT, WHAT, MOVED], changes))
        if out:
            with connect() as connection:
                query = f"from {parquet(*(scratch / f'{day}.parquet' for day in after.runs))}"
                write_out(out, sheets, lambda path: write_csv(connection, query, path, {}, NUMBERS))
    print_heading(after, "Comparison")
    moved = [line for line in lines if line["previous"] != line["current"]]
    if not show_all:
        for place, key in enumerate(["charge_code", "trade_date"]):
            changed = {line[key] for line in moved}
            sheets[place] = replace(sheets[place], rows=[row for row in sheets[place].rows if row[key] in changed])
        click.echo(f"{len(moved):,} of {len(lines):,} lines changed. The totals are of all, and --all shows the rest.")
    print_totals(after, sheets)
    if billed.rows:
        click.echo(f"\n{billed.notes[0]}")
        print_sheet(replace(billed, rows=[row for row in billed.rows if show_all or row["net"]]))
    largest = [
        each | {"description": each["description"].split("\n")[0]} for each in changes if each["dollars_moved"] != 0
    ]
    print_sheet(replace(sheets[-1], rows=largest[:MOST_SHOWN]))
    if len(largest) > MOST_SHOWN:
        click.echo(f"... and {len(largest) - MOST_SHOWN:,} smaller changes. --out lists them all.")
    warn(notes)


def _billed_changes(before: Span, after: Span) -> Sheet:
    """The ISO's own lines, where a coordinator has both versions of a day."""
    versions = {day: (before.runs[day].request.statement, run.request.statement) for day, run in after.runs.items()}
    sides = defaultdict(list)
    with open_books(after.home, after.days) as books:
        for row in books.rows("billed_lines", f"not is_accrual and {of_coordinator(after.ba)}"):
            sides[row["trade_date"], row["business_associate"], row["statement"]].append(row)
    rows = []
    for day, ba in {key[:2] for key in sides if key[0] in versions}:
        previous, current = (sides.get((day, ba, label), []) for label in versions[day])
        if previous and current:
            rows += [row | {"previous": row["amount"], "net": -row["amount"]} for row in previous]
            rows += [row | {"current": row["amount"], "net": row["amount"]} for row in current]
    days = listed_days(row["trade_date"] for row in rows) if rows else ""
    sheet = summed("The ISO's statements", [replace(CHARGE_CODE, key="code_group")], rows, CHANGES)
    return replace(sheet, notes=[f"What the ISO billed, where both versions are loaded: {days}."])


def _with_previous(days: Sheet, before: Span) -> Sheet:
    earlier = {day: {f"previous_{key}": value for key, value in stamp.items()} for day, stamp in before.stamps.items()}
    columns = [
        *days.columns,
        Column("previous_statement", "Previous version"),
        Column("previous_run_id", "Previous run"),
    ]
    return replace(days, columns=columns, rows=[{**row, **earlier.get(row["trade_date"], {})} for row in days.rows])
