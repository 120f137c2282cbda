"""The register of disputes, and the deadlines for new ones."""

from datetime import date
from typing import Any

import streamlit as st

from tieout.dashboard.database import Database
from tieout.dashboard.display import MOST_ROWS, Link, Row, dollars, headed, link, notes, table, words
from tieout.dashboard.filters import Filters
from tieout.dashboard.url import address, choose, choose_date, here
from tieout.month import register
from tieout.month.customers import file_names
from tieout.month.deadlines import deadlines_query, read_deadlines
from tieout.published.books import Books, of_coordinator, open_books

AMOUNTS = {"Claimed ($)": "amount", "Recovered ($)": "recovered", "Still open ($)": "still_open"}


def show(database: Database, filters: Filters) -> None:
    st.caption("All dates, versions and areas. A positive amount was overbilled. `tieout dispute` keeps the register.")
    with open_books(database.home) as books:
        if disputes := books.rows("disputes", of_coordinator(filters.ba), "dispute desc"):
            _show_register(books, disputes)
        else:
            whose = " of this coordinator" * bool(filters.ba)
            st.info(f"The register has no dispute{whose}. `tieout dispute open` starts one from a finding.")
        st.subheader("Deadlines")
        show_deadlines(books, filters, MOST_ROWS)


def _variances(row: Row) -> Link:
    day = str(row["trade_date"])
    return Link(row["trade_date"], address("variances", version=row["statement"], **{"from": day, "to": day}))


def _show_register(books: Books, disputes: list[dict[str, Any]]) -> None:
    headings: dict[str, Any] = {
        "Dispute": lambda row: Link(row["dispute"], address("disputes", dispute=row["dispute"])),
        "Trade date": _variances,
        "Version": "statement",
        "Coordinator": "business_associate",
        "Status": "status",
        "Case": "case_number",
        **AMOUNTS,
        "Later version": "later_statement",
    }
    table(headed(disputes, headings))
    notes(register.doubts(books, disputes))
    st.subheader("One dispute")
    by_number = {str(row["dispute"]): row for row in disputes}
    labels = {
        key: f"{key}: {row['trade_date']}, {dollars(row['amount'])}, {row['status']}" for key, row in by_number.items()
    }
    chosen = by_number[choose("Dispute", "dispute", labels)]
    words(register.frozen(books.home, chosen, register.DRAFT).read_text(encoding="utf-8"))
    home, whose, own = books.home, chosen["business_associate"] or "any", f"dispute = {chosen['dispute']}"
    st.download_button(
        "Download its evidence, as it was frozen",
        lambda: register.frozen(home, chosen, register.EVIDENCE).read_bytes(),
        file_names([whose], f"dispute_{chosen['dispute']}")[whose],
        on_click="ignore",
    )
    lines = {"Code": "charge_code", **AMOUNTS, "Change in the bill ($)": "billed_change"}
    table(headed(books.rows("dispute_lines", own), lines))
    history: dict[str, Any] = {
        "Recorded (UTC)": lambda row: f"{row['recorded_at_utc']:%Y-%m-%d %H:%M}",
        "By": "recorded_by",
        "Status": "status",
        "Case": "case_number",
        "Note": "note",
    }
    table(headed(books.rows("dispute_history", own, "load_number"), history))


def show_deadlines(books: Books, filters: Filters, most: int) -> None:
    with st.columns([1, 3])[0]:
        today = choose_date("As of", "as_of", date.today())
    rows, warnings = read_deadlines(books, deadlines_query(books, today, filters.ba))
    if not rows:
        published = [row["published_date"] for row in books.rows("dispute_deadlines", "deadline is not null")]
        earlier = [link(f"See {day}, when one was.", here(as_of=day)) for day in sorted(published)[-1:]]
        words("No deadline is open on that day.", *earlier)
    headings: dict[str, Any] = {
        "Deadline": "deadline",
        "Days left": "days_left",
        "Trade date": _variances,
        "Version": "statement",
        "Coordinator": "business_associate",
        "May dispute": "disputable",
        "At stake ($)": "at_stake",
        "Not checked ($)": lambda row: row["not_checked"] or None,
        "Disputed ($)": lambda row: row["disputed"] or None,
        "Note": "note",
    }
    # In a short list, statements that tie out or are disputed would push out those that need work.
    pressing = [row for row in rows if row["note"] or row["not_checked"] or (row["at_stake"] or 0) > row["disputed"]]
    shown = (rows if len(rows) <= most else pressing)[:most]
    table(headed(shown, headings))
    if len(rows) > len(shown):
        more = f"{len(rows) - len(shown):,} more, which are later or leave nothing to dispute"
        words(link(more, address("disputes") + "#deadlines") if most < MOST_ROWS else f"tieout deadlines lists {more}.")
    notes(warnings)
