"""`statement` and `export` over a range of days, and what the ranges of other commands share."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

import click

from tieout.cli.sheets import print_sheet, warn, write_out
from tieout.core.errors import TieoutError
from tieout.core.progress import say
from tieout.core.sql import connect, fetch_dicts
from tieout.metadata.iso_codes import iso_codes
from tieout.month.span import Span
from tieout.month.totals import money, range_sheets
from tieout.published.csv_files import with_stamp, write_csv
from tieout.published.export import export_runs
from tieout.published.statement import statement_query
from tieout.published.visibility import Coordinator
from tieout.workbook.sheets import Sheet
from tieout.workbook.statement import AMOUNT, LINE_COLUMNS

MOVED = money("dollars_moved", "Moved")


def refuse_published(published: date | None) -> None:
    if published:
        raise TieoutError("--published is for one day. `tieout deadlines` lists the deadlines of many.")


def print_heading(span: Span, title: str) -> None:
    click.echo(f"{title} for {span.title}: {len(span.runs)} of {len(span.days)} days.")


def print_totals(span: Span, sheets: Sequence[Sheet]) -> None:
    by_code, by_day, *_ = sheets
    print_sheet(by_code)
    print_sheet(replace(by_day, rows=[row for row in by_day.rows if row["trade_date"] in span.runs]))


def _lines_query(span: Span) -> str:
    by_name = None if span.ba is None else Coordinator(span.ba, (), ())
    selects = (with_stamp(statement_query(run, by_name), span.stamps[day]) for day, run in span.runs.items())
    order = "trade_date, business_associate, baa nulls first, charge_code"
    return f"from ({' union all '.join(selects)}) order by {order}"


def statement_range(span: Span, out: Path | None, published: date | None = None) -> None:
    refuse_published(published)
    with connect() as connection:
        connection.execute(f"create table lines as {_lines_query(span)}")
        lines = fetch_dicts(connection, "from lines")
        sheets = range_sheets(span, "Shadow statement", lines, [AMOUNT], iso_codes(span.home))
        if out:
            sheets.append(Sheet("Lines", LINE_COLUMNS, lines))
            write_out(out, sheets, lambda path: write_csv(connection, "from lines", path, {}))
        else:
            print_heading(span, "Statement")
            print_totals(span, sheets)
    warn(span.notes)


def export_range(span: Span, out: Path, names: Sequence[str]) -> None:
    def settles(day: date) -> bool:
        run = span.runs[day]
        return all(run.settles(run.plan.catalog[name]) for name in names)

    span = span.without({day: "a determinant that is not settled" for day in span.runs if not settles(day)})
    rows = export_runs({run: span.coordinator(run) for run in span.runs.values()}, out, names)
    say(f"Wrote {rows:,} rows to {out}. These are the runs' statements.")
    statement_range(span, None)
