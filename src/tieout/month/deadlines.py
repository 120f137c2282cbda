"""The deadlines for disputes, and what is not known of them."""

from datetime import date

from tieout.core.sql import literal
from tieout.published.books import Books, Row, of_coordinator
from tieout.published.deadline import CAVEAT, business_calendar, dispute_window


def deadlines_query(books: Books, today: date, ba: str | None, with_passed: bool = False) -> str:
    next(business_calendar(books.home), None)  # Refuses a faulty seed, as dispute_window does below.
    is_open = f"coalesce(deadline >= {literal(today)}, disputable is distinct from 'nothing')"
    return (
        f"select *, deadline - date {literal(today)} as days_left from {books.table('dispute_deadlines')} "
        f"where {'true' if with_passed else is_open} and (business_associate is null or {of_coordinator(ba)}) "
        "order by deadline nulls last, trade_date, statement, business_associate"
    )


def read_deadlines(books: Books, query: str) -> tuple[list[Row], list[str]]:
    """The rows, each with a `note`, and warnings."""
    rows = [row | {"note": _note(row)} for row in books.fetch(query)]
    windows = {label: dispute_window(books.home, label) for label in sorted({row["statement"] for row in rows})}
    doubtful = ", ".join(label for label, window in windows.items() if window.confirmation.lower() == "unconfirmed")
    notes = [f"The window is unconfirmed for {doubtful}. {CAVEAT}"] * bool(doubtful)
    if any(row["published_date"] is None for row in rows):
        notes.append("`tieout load --date D --statement LABEL --published D` records a missing publication date.")
    if any("not reconciled" in row["note"] for row in rows):
        notes.append("The dollars at stake show once that version of the day is settled and reconciled.")
    return rows, notes


def _note(row: Row) -> str:
    notes = {
        "no publication date": row["published_date"] is None,
        "no holidays for its year": row["published_date"] and not row["deadline"] and row["disputable"] != "nothing",
        "no statement line": row["billed"] is None,
        "not reconciled": row["billed"] is not None and row["at_stake"] is None,
        "stale": row["is_stale"],
    }
    return ", ".join(note for note, holds in notes.items() if holds)
