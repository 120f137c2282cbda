"""What is passed on to transmission customers."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import streamlit as st

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.dashboard.database import Database
from tieout.dashboard.display import Link, Row, headed, notes, table, totals
from tieout.dashboard.filters import NO_RUN, Filters
from tieout.dashboard.url import address, choose
from tieout.metadata.iso_codes import charge_names
from tieout.month import customers
from tieout.month.dates import listed_days
from tieout.month.totals import totals_by
from tieout.published.books import open_books
from tieout.workbook.sheets import write_workbook

AMOUNTS = {column.heading: column.key for column in customers.AMOUNTS}
METHODS = {"direct": "By resource", "measured": "By measured demand", "metered": "By metered demand"}


def show(database: Database, filters: Filters) -> None:
    if not (days := filters.days):
        st.info(NO_RUN)
        return
    with open_books(database.home, days) as books:
        try:
            names = customers.customers_of(books, filters.ba)
            warnings = customers.check_passing_on(books, days, sorted(names))
        except TieoutError as error:
            notes([str(error)])
            return
        lines = books.fetch(customers.statement_query(books, filters.ba, None))
    st.caption(
        f"{listed_days(days)}, in all areas. Current is each day's latest version, and previous the one before. "
        "A day in its first version has 0 as previous, so all of it is in the net. A charge is positive."
    )
    if accrued := [row["trade_date"] for row in lines if row["is_accrual"]]:
        warnings.append(f"From our own lines, because the ISO's are not loaded: {listed_days(accrued)}.")
    notes(warnings)

    def customer(row: Row) -> object:
        return "Kept" if row["is_kept"] else Link(row["customer"], address("customers", customer=row["customer"]))

    by_customer = totals_by(lines, ["business_associate", "is_kept", "customer"], customers.AMOUNTS)
    rows = headed(by_customer, {"Customer": customer, "Of": "business_associate", **AMOUNTS})
    table(rows, totals(rows), "Current ($)")
    if billed := sorted({row["customer"] for row in lines if not row["is_kept"]}):
        st.subheader("One customer")
        chosen = choose("Customer", "customer", {name: name for name in billed})
        entities = sorted(entity for entity, own in names.items() if chosen in own)
        st.download_button(
            "Download its statement",
            lambda: _workbook(database.home, days, entities, chosen),
            customers.file_names(billed, f"{days[0]}_to_{days[-1]}")[chosen],
            on_click="ignore",
        )
        _show_customer([row for row in lines if row["customer"] == chosen and not row["is_kept"]])


def _show_customer(lines: list[dict[str, Any]]) -> None:
    names = charge_names()
    by_code = totals_by(lines, ["charge_code", "method"], customers.AMOUNTS)
    headings: dict[str, Any] = {
        "Code": lambda row: Link(row["charge_code"], address("statement", code=row["charge_code"].partition("+")[0])),
        "Name": lambda row: names.get(row["charge_code"]),
        "Passed on": lambda row: METHODS.get(row["method"], row["method"]),
        **AMOUNTS,
    }
    rows = headed(sorted(by_code, key=lambda row: -abs(row["current_amount"])), headings)
    table(rows, totals(rows))
    st.caption("`tieout explain CODE --date D --customer NAME` shows the shares behind an amount.")
    by_day = totals_by(lines, ["trade_date", "previous_statement", "statement"], customers.AMOUNTS)
    rows = headed(
        by_day, {"Trade date": "trade_date", "Version before": "previous_statement", "Version": "statement", **AMOUNTS}
    )
    table(rows, totals(rows))


def _workbook(home: Home, days: Sequence[date], entities: Sequence[str], customer: str) -> bytes:
    with TemporaryDirectory() as scratch, open_books(home, days) as books:
        path = Path(scratch) / "statement.xlsx"
        write_workbook(customers.statement_sheets(books, days, entities, customer), path)
        return path.read_bytes()
