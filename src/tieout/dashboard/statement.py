"""The bill by family, charge code and day."""

from collections import defaultdict
from decimal import Decimal
from typing import Any

import streamlit as st

from tieout.core.sql import sql_file
from tieout.dashboard.charge import show_charge
from tieout.dashboard.database import Database
from tieout.dashboard.display import Link, Row, adding_up, dollars, headed, link, words
from tieout.dashboard.filters import IN_RUNS, NO_RUN, OF_PARTY, SHOWN_VERSION, Filters
from tieout.dashboard.names import families
from tieout.dashboard.url import address, choose
from tieout.metadata.iso_codes import iso_codes
from tieout.metadata.manifest import current_catalog
from tieout.month.dates import listed_days

LINES = f"marts.statement_lines where {IN_RUNS} and {OF_PARTY}"
MONTH = f"marts.current_statement_lines where trade_date between date_trunc('month', $last) and $last and {OF_PARTY}"
TOTALS = (
    "sum(amount) as amount, count(*) - count(amount) as unverifiable, count(distinct trade_date) as days, "
    "count(*) filter (status = 'estimated') as estimated"
)


def show(database: Database, filters: Filters) -> None:
    if not filters.runs:
        st.info(NO_RUN)
        return
    codes = database.rows(sql_file(__file__, "charge_codes", lines=LINES, month=MONTH), filters.parameters)
    known = iso_codes(database.home)
    labels = {each["charge_code"]: f"{known.label(each['charge_code'])} {each['charge_name']}" for each in codes}
    meant = [code for code in known.our_codes(st.query_params.get("code", "")) if code in labels]
    left, right = st.columns([3, 2])
    with left:
        code = choose("Charge code", "code", {"": "All charge codes", **labels}, next(iter(meant), None))
    if code:
        show_charge(database, filters, code, right)
        _show_days(database, filters, code)
        return
    _show_totals(database, filters.parameters)
    _show_not_settled(database, filters)
    if not codes:
        st.info("No statement line matches these filters.")
        return
    _show_codes(database, codes)
    _show_days(database, filters, code)


def _show_totals(database: Database, parameters: dict[str, Any]) -> None:
    (chosen,) = database.rows(f"select {TOTALS} from {LINES}", parameters)
    (month,) = database.rows(f"select {TOTALS} from {MONTH}", parameters)
    left, right = st.columns(2)
    left.metric(f"Chosen dates and version (days billed: {chosen['days']})", dollars(chosen["amount"]))
    right.metric(
        f"Month to {parameters['last']}, current versions (days billed: {month['days']})", dollars(month["amount"])
    )
    st.caption(
        "As we calculate it. What the ISO billed is on the Month page. A charge is positive, a payment negative."
        + " An area filter leaves out the charge codes that have no area." * bool(parameters["area"])
    )
    if chosen["unverifiable"] or month["unverifiable"]:
        st.warning(
            f"Totals omit the lines that are not verifiable: {chosen['unverifiable']} in the chosen dates, "
            f"{month['unverifiable']} in the month. They have no amount, because a reported total is missing."
        )
    if chosen["estimated"] or month["estimated"]:
        st.warning(
            f"Totals include estimated lines: {chosen['estimated']} in the chosen dates, {month['estimated']} in the "
            "month. A missing meter is taken to equal expected energy."
        )


def _show_not_settled(database: Database, filters: Filters) -> None:
    days, groups = defaultdict(list), defaultdict(list)
    for run in filters.runs:
        for family in database.run(run["trade_date"], run["run_id"]).record["not_settled"]:
            days[family].append(run["trade_date"])
    for family, dates in days.items():
        groups[listed_days(dates)].append(family)
    for listed, names in groups.items():
        st.warning(f"Not settled for {listed}, because no input that starts them is loaded: {'; '.join(names)}.")


def _show_codes(database: Database, codes: list[dict[str, Any]]) -> None:
    titles, known = families(current_catalog()), iso_codes(database.home)
    by_family: dict[str, list[Row]] = defaultdict(list)
    for each in codes:
        by_family[titles.get(each["charge_code"], each["charge_name"])].append(each)
    rows: list[dict[str, Any]] = []
    for family, own in by_family.items():
        amounts: list[Decimal] = [each["chosen"] for each in own if each["chosen"] is not None]
        choice = {"family": family} if len(own) > 1 else {"code": own[0]["charge_code"]}
        target = address("statement", **choice)
        rows.append(
            {
                "Family": Link(family, target),
                "Codes": len(own),
                "Amount ($)": Link(sum(amounts) if amounts else None, target),
            }
        )
    if (family := st.query_params.get("family", "")) in by_family:
        words(link("All families", address("statement")), "/", family)
    else:
        st.subheader("By family")
        adding_up(sorted(rows, key=lambda row: -abs(row["Amount ($)"].value or 0)), "Family")

    def detail(row: Row, key: str) -> Link:
        return Link(row[key], address("statement", code=row["charge_code"]))

    st.subheader("By charge code")
    headings: dict[str, Any] = {
        "Code": lambda row: detail(row, "charge_code"),
        "Name": "charge_name",
        "ISO codes": lambda row: known.listed(row["charge_code"]),
        "Lines not verifiable": "unverifiable",
        "Month to date ($)": "month_to_date",
        "Amount ($)": lambda row: detail(row, "chosen"),
    }
    adding_up(headed(by_family.get(family, codes), headings), "Code")


def _show_days(database: Database, filters: Filters, code: str) -> None:
    days = database.rows(
        f"select trade_date, {SHOWN_VERSION} as version, {TOTALS} from {LINES} and $code in ('', charge_code) "
        "group by all order by 1",
        {**filters.parameters, "code": code},
    )
    if len(filters.runs) > 1 and days:
        st.subheader("By day")

        def detail(row: Row, key: str) -> Link:
            choices = dict.fromkeys(["day"] if code else ["from", "to"], str(row["trade_date"]))
            return Link(row[key], address("statement", code=code, **choices))

        headings: dict[str, Any] = {
            "Trade date": lambda row: detail(row, "trade_date"),
            "Version": "version",
            "Lines not verifiable": lambda row: row["unverifiable"] or None,
            "Lines estimated": lambda row: row["estimated"] or None,
            "Amount ($)": lambda row: detail(row, "amount"),
        }
        adding_up(headed(days, headings), "Trade date")
