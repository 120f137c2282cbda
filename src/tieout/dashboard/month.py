"""One month's versions, invoices and journal."""

from collections import Counter
from collections.abc import Sequence
from datetime import date
from typing import Any

import streamlit as st

from tieout.core.errors import TieoutError
from tieout.core.sql import sql_file
from tieout.dashboard.database import Database
from tieout.dashboard.display import MOST_ROWS, Link, Row, headed, notes, table, totals
from tieout.dashboard.filters import Filters
from tieout.dashboard.url import address, choose, pin
from tieout.metadata.iso_codes import charge_names
from tieout.month.closing import check_open_period, closed_by, journal_query
from tieout.month.dates import month_days
from tieout.month.gaps import among, billing_gaps
from tieout.month.invoices import invoiced_parties, invoicing_coordinators
from tieout.published.books import Books, of_coordinator, open_books

CHANGE = {"Before ($)": "previous", "Latest ($)": "latest", "Change ($)": "change"}


def show(database: Database, filters: Filters) -> None:
    with open_books(database.home) as books:
        known = books.fetch(
            f"select strftime(trade_date, '%Y-%m') as month from {books.table('billed_versions')} "
            f"union select period from {books.table('journal')} order by 1 desc"
        )
        if not (months := {row["month"]: row["month"] for row in known}):
            st.info("Nothing is billed yet. A scenario is not booked.")
            return
        with st.columns([1, 3])[0]:
            month = choose("Month", "month", months, months.get(f"{filters.parameters['last']:%Y-%m}"))
        pin("month", month)
        st.caption(
            "The ISO's lines where they are loaded, and otherwise ours. Of the filters, only the coordinator applies."
        )
        days = month_days(month)
        gaps = [gap.text for gap in billing_gaps(books, days, [filters.ba] if filters.ba else [])]
        notes(gaps)
        _show_versions(books, days, filters.ba)
        _show_invoices(books, days, filters.ba)
        _show_journal(books, month, filters.ba, gaps)


def _show_versions(books: Books, days: Sequence[date], ba: str | None) -> None:
    st.subheader("Versions compared")
    tables = {name: books.table(f"billed_{name}") for name in ("lines", "versions")}
    lines = sql_file(__file__, "versions", chosen=f"{among(days)} and {of_coordinator(ba)}", **tables)
    amounts = "sum(previous) as previous, sum(latest) as latest, sum(change) as change"
    by_day = books.fetch(
        f"select trade_date, previous_statement, statement, is_accrual, {amounts} "
        f"from ({lines}) group by all order by all"
    )

    def statement(row: Row) -> Link:
        return Link(row["trade_date"], address("statement", **dict.fromkeys(["from", "to"], str(row["trade_date"]))))

    headings: dict[str, Any] = {
        "Trade date": statement,
        "Version before": "previous_statement",
        "Latest version": lambda row: row["statement"] + " (ours, accrued)" * row["is_accrual"],
        **CHANGE,
    }
    rows = headed(by_day, headings)
    whole = totals(rows)
    table(rows, whole and {**whole, "Before ($)": None})  # Only some days have a version before.
    names = charge_names()
    changed = books.fetch(
        f"select code_group, {amounts} from ({lines}) where change <> 0 group by all order by abs(sum(change)) desc, 1"
    )
    st.caption(
        "The codes that changed, on the days on which they did:" if changed else "No later version changes a line."
    )
    rows = headed(changed, {"Code": "code_group", "Name": lambda row: names.get(row["code_group"]), **CHANGE})
    table(rows, totals(rows), "Change ($)")


def _show_invoices(books: Books, days: Sequence[date], ba: str | None) -> None:
    st.subheader("Invoices")
    if not (invoiced := invoiced_parties(books)):
        st.info("No invoice is loaded. `tieout template invoice_lines` gives the file's columns.")
        return
    chosen = f"{among(days)} and ({' or '.join(map(of_coordinator, invoicing_coordinators(books, invoiced, ba)))})"
    invoices = books.fetch(
        "select invoice, invoice_date, due_date, sum(amount) as amount "
        f"from {books.table('invoice_lines')} where {chosen} group by all order by 2, 1"
    )
    rows = headed(
        invoices, {"Invoice": "invoice", "Dated": "invoice_date", "Due": "due_date", "For this month ($)": "amount"}
    )
    table(rows, totals(rows))
    checks = books.rows("invoice_checks", chosen, "abs(invoiced - coalesce(expected, 0)) desc, columns(*)")
    counts = Counter(row["status"] for row in checks)
    (st.success if counts["agrees"] == len(checks) else st.warning)(
        f"{counts['agrees']:,} of {len(checks):,} lines agree with the change since the version before."
    )
    headings: dict[str, Any] = {
        "Trade date": "trade_date",
        "Version": "statement",
        "Coordinator": "business_associate",
        "Code": "charge_code",
        "Invoice": lambda row: ", ".join(filter(None, [row["first_invoice"], row["last_invoice"]])),
        "Status": lambda row: row["status"].replace("_", " "),
        "Expected ($)": "expected",
        "Invoiced ($)": "invoiced",
    }
    flagged = [row for row in checks if row["status"] != "agrees"]
    table(headed(flagged[:MOST_ROWS], headings))
    if len(flagged) > MOST_ROWS:
        st.caption(f"`tieout invoices --out` lists {len(flagged) - MOST_ROWS:,} smaller ones too.")


def _show_journal(books: Books, month: str, ba: str | None, said: list[str]) -> None:
    st.subheader("Journal")
    if closed := closed_by(books, month):
        st.caption(f"Closed on {closed['recorded_at_utc']:%Y-%m-%d}. Later changes go to the next open period.")
    else:
        st.caption("Open. `tieout close` locks it.")
        try:
            notes(gap.text for gap in check_open_period(books, month, ba) if gap.text not in said)
        except TieoutError:
            st.warning("This journal breaks a rule, such as a code without an account. `tieout journal` says which.")
            return
    entries = books.fetch(
        "select trade_month, account, is_accrual, sum(debit) as debit, sum(credit) as credit "
        f"from ({journal_query(books, month, ba)}) group by all order by all"
    )
    headings: dict[str, Any] = {
        "Trade month": "trade_month",
        "Account": "account",
        "Basis": lambda row: "accrual" if row["is_accrual"] else "billed",
        "Debit ($)": "debit",
        "Credit ($)": "credit",
    }
    rows = headed(entries, headings)
    table(rows, totals(rows))
