"""What is said of one run, or of a range of days, once they are settled."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from tieout.core.sql import connect
from tieout.core.tables import format_table
from tieout.published.run import Run

MOST_DAYS_NAMED = 5


def remarks(runs: Sequence[Run], names_days: bool = False) -> Iterator[str]:
    """Each warning once, with the rows of its first day, and each list of families that are not settled."""
    texts: dict[str, str] = {}
    days: dict[str, list[str]] = {}
    for run in sorted(runs, key=lambda run: run.request.trade_date):
        found = {warning.name: f"Warning: {warning}" for warning in run.warnings}
        found |= {note: note for note in [run.not_settled_note] if note}
        for name, text in found.items():
            texts.setdefault(name, text)
            days.setdefault(name, []).append(str(run.request.trade_date))
    for name, text in texts.items():
        more = len(days[name]) - MOST_DAYS_NAMED
        listed = ", ".join(days[name][:MOST_DAYS_NAMED]) + f" and {more} more days" * (more > 0)
        first = " The rows are those of the first." * (len(days[name]) > 1 and name != text)
        yield text + f"\n    On {listed}.{first}" * names_days


def totals(settled: Sequence[Run], skipped: Sequence[Run]) -> str:
    """A table of the days. Empty if there is none."""
    rows: list[list[object]] = []
    runs, whole, unverifiable = [*settled, *skipped], Decimal("0.00"), 0
    with connect() as connection:
        for run in sorted(runs, key=lambda run: run.request.trade_date):
            query = f"select coalesce(sum(amount), 0), count(*) - count(amount) from {run.table('statement_lines')}"
            total, lacking = connection.execute(query).fetchall()[0]
            whole, unverifiable = whole + total, unverifiable + lacking
            state = "settled" if run in settled else "unchanged"
            state += ", scenario" * run.request.is_scenario
            rows.append([run.request.trade_date, run.request.statement, state, total, lacking, len(run.warnings)])
    # Two runs of one day are two figures for the same bill.
    has_total = len({row[0] for row in rows}) == len(rows) and len({run.request.is_scenario for run in runs}) == 1
    last = ["Total", "", "", whole if has_total else None, unverifiable, sum(len(run.warnings) for run in runs)]
    headers = ["day", "version", "run", "total ($)", "lines not verifiable", "warnings"]
    return format_table(headers, [*rows, last]) if rows else ""
