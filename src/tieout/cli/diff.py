from collections import defaultdict
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

import click

from tieout.cli.causes import by_finding, in_turns, print_finding, print_not_shown
from tieout.cli.diff_range import diff_range
from tieout.cli.options import BA, DATE, OUTPUT_FILE, asked_days, open_home, range_options
from tieout.cli.tables import format_table, line_cells
from tieout.core.progress import say
from tieout.core.settings import limit_memory
from tieout.core.sql import Connection, connect, fetch_dicts
from tieout.diff.comparison import HIDDEN_ROWS, INPUT_ORDER, audiences, compare, estimate_notes, write_comparison
from tieout.diff.lines import LINE_KEYS
from tieout.diff.runs import other_differences, run_labelled
from tieout.metadata.catalog import ATTRIBUTES
from tieout.metadata.iso_codes import IsoCodes, iso_codes
from tieout.month.span import Span
from tieout.published.audience import labels_withheld
from tieout.published.index import current_run
from tieout.workbook.comparison import write_comparison_workbook

MOST_INPUTS_SHOWN = 40


def _place(file: str | None, line: int | None) -> str:
    return f"{Path(file).name}:{line}" if file else ""


def _input_row(row: dict[str, Any]) -> list[object]:
    return [
        row["change"],
        row["determinant"],
        " ".join(row[name] for name in ATTRIBUTES if row[name]),
        row["trading_hour"],
        row["trading_interval"],
        *(None if row[side] is None else row[side].normalize() for side in ("previous", "current")),
        *(_place(row[f"{side}_file"], row[f"{side}_line"]) for side in ("previous", "current")),
    ]


def print_inputs(connection: Connection) -> None:
    counts = dict(connection.execute("select change, count(*) from changed_inputs group by change").fetchall())
    if not counts:
        click.echo("\nNo input row differs.")
        return
    summary = ", ".join(f"{counts.get(change, 0):,} {change}" for change in ("changed", "added", "deleted"))
    # Each determinant takes its turn, so that one with many rows does not crowd out a changed rate.
    turn = "row_number() over (partition by determinant order by current_line, previous_line)"
    first = f"select rowid from changed_inputs order by {turn}, determinant limit {MOST_INPUTS_SHOWN}"
    rows = fetch_dicts(connection, f"select * from changed_inputs where rowid in ({first}) order by {INPUT_ORDER}")
    headers = ["", "determinant", "of", "hour", "interval", "previous", "current", "previous from", "current from"]
    click.echo(f"\nInput rows: {summary}.\n\n{format_table(headers, list(map(_input_row, rows)))}")
    if rest := sum(counts.values()) - len(rows):
        click.echo(f"... and {rest:,} more. --out F.csv writes them all.")


def print_lines(lines: list[dict[str, Any]], codes: IsoCodes | None = None, show_all: bool = True) -> None:
    amounts = ("previous", "current", "net")
    rows = [
        [*line_cells(line, codes), *("not verifiable" if line[name] is None else line[name] for name in amounts)]
        for line in lines
        if show_all or line["previous"] != line["current"]
    ]
    unchanged = len(lines) - len(rows)
    known = [line for line in lines if line["net"] is not None]
    rows.append(["Total", "", "", *(sum((line[name] for line in known), Decimal("0.00")) for name in amounts)])
    click.echo("\nStatement lines ($). A charge is positive, a payment negative.\n")
    click.echo(format_table(["coordinator", "area", "code", *amounts], rows))
    if unchanged:
        click.echo(f"Unchanged lines, which are in the totals: {unchanged:,}. --all shows them.")
    if len(known) < len(lines):
        click.echo("The totals leave out lines that are not verifiable in either run.")


def print_causes(connection: Connection, lines: list[dict[str, Any]], codes: IsoCodes | None = None) -> None:
    causes = defaultdict(list)
    for cause in fetch_dicts(connection, "select * from causes order by determinant, cause"):
        parts = [cause["detail"]] if cause["cause"] else []
        if count := cause["input_rows"]:
            place = _place(cause["first_file"], cause["first_line"])
            parts.append(f"1 row {place}" if count == 1 else f"{count:,} rows{place and ', first '}{place}")
        parts += [HIDDEN_ROWS] * cause["has_hidden_rows"]
        causes[cause["business_associate"], cause["baa"], cause["charge_code"]].append(
            [cause["determinant"] or cause["cause"], "; ".join(parts), cause["amount"]]
        )
    for rest in fetch_dicts(connection, "from change_effects where number is null"):
        found = causes[rest["business_associate"], rest["baa"], rest["charge_code"]]
        if any(amount is not None for *_, amount in found):
            found.append(["the rest", "changes together, other causes, rounding", rest["amount"]])
    rows: list[list[object]] = []
    for line in lines:
        if line["previous"] != line["current"]:
            key = (line["business_associate"], line["baa"], line["charge_code"])
            for position, found in enumerate(causes[key] or [["no changed input", "", None]]):
                rows.append([*(None if position else cell for cell in (*line_cells(line, codes), line["net"])), *found])
    if rows:
        click.echo("\nEach changed line, split among the changed inputs that feed it.\n")
        click.echo(format_table(["coordinator", "area", "code", "net", "fed by", "rows", "of which"], rows))


def _print_changes(connection: Connection, codes: IsoCodes) -> None:
    changes = fetch_dicts(
        connection, "select *, number as finding from changes where dollars_moved is distinct from 0 order by number"
    )
    query = "select *, number as finding, amount as dollar_effect from change_effects"
    effects = by_finding(fetch_dicts(connection, f"{query} order by abs(amount) desc, charge_code, business_associate"))
    for each in (shown := in_turns(changes)):
        print_finding(f"Change {each['number']}", each, each["description"].split("\n"), effects[each["number"]], codes)
    print_not_shown(changes, shown, "changes")


@click.command()
@click.option("--date", "day", type=DATE, help="The trade date, or the first of a range.")
@range_options
@click.argument("labels", nargs=-1, metavar="PREVIOUS CURRENT")
@click.option("--current", "is_current", is_flag=True, help="In place of CURRENT: the day's current official run.")
@BA
@click.option("--out", type=OUTPUT_FILE, help="Also write the whole comparison to a .csv or .xlsx file.")
@click.option("--all", "show_all", is_flag=True, help="Also print the lines that did not change.")
def command(
    day: date | None,
    last: date | None,
    month: str | None,
    labels: tuple[str, ...],
    is_current: bool,
    ba: str | None,
    out: Path | None,
    show_all: bool,
) -> None:
    """Show what changed between two versions, and why.

    PREVIOUS and CURRENT are each a version's label or a run's id.
    """
    if len(labels) + is_current != 2:
        raise click.UsageError("Give two versions, PREVIOUS and CURRENT, or one and --current.")
    days = asked_days(day, last, month)
    home, day = open_home(), days[0]
    with labels_withheld(home, ba):
        if last or month:
            later = Span.of(home, days, None if is_current else labels[1], ba)
            return diff_range(Span.of(home, days, labels[0], ba), later, out, show_all)
        codes, previous = iso_codes(home), run_labelled(home, day, labels[0])
        current = current_run(home, day) if is_current else run_labelled(home, day, labels[1])
    before, after = sides = audiences(home, previous, current, ba)
    notes = [f"Previous: {before.title}.", f"Current: {after.title}.", *other_differences(previous, current)]
    notes += dict.fromkeys(before.notes + after.notes)
    with home.temporary() as scratch, connect() as connection:
        limit_memory(connection, home, scratch)  # When every row of a large day differs, the work must spill to disk.
        compare(connection, home, previous, current, ba)
        notes += estimate_notes(connection, previous, current, ba)
        if out and out.suffix.lower() == ".xlsx":
            write_comparison_workbook(connection, sides, notes, out)
        elif out:
            write_comparison(connection, current, notes, out, sides)
        if out:
            say(f"Wrote {out}.")
        click.echo("\n".join(notes))
        lines = fetch_dicts(connection, f"select * from lines order by {LINE_KEYS}")
        print_inputs(connection)
        print_lines(lines, codes, show_all)
        print_causes(connection, lines, codes)
        _print_changes(connection, codes)
