"""Charges by code and day, and what one code is made of."""

from typing import Any

import altair as alt
import streamlit as st

from tieout.core.sql import sql_file
from tieout.dashboard.database import Database
from tieout.dashboard.display import dollars, table
from tieout.dashboard.drill_down import show_resources
from tieout.dashboard.filters import IN_RUNS, NO_RUN, OF_PARTY, OF_RUN, SHOWN_VERSION, Filters, choose_day
from tieout.dashboard.url import choose
from tieout.metadata.iso_codes import iso_codes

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
    parameters = filters.parameters
    (chosen,) = database.rows(f"select {TOTALS} from {LINES}", parameters)
    (month,) = database.rows(f"select {TOTALS} from {MONTH}", parameters)
    left, right = st.columns(2)
    left.metric(f"Chosen dates and version (days billed: {chosen['days']})", dollars(chosen["amount"]))
    right.metric(
        f"Month to {parameters['last']}, current versions (days billed: {month['days']})", dollars(month["amount"])
    )
    st.caption(
        "A charge is positive, a payment negative."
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
    if not chosen["days"]:
        st.info("No statement line matches these filters.")
        return
    _show_codes(database, parameters)
    _show_one_code(database, filters)


def _show_codes(database: Database, parameters: dict[str, Any]) -> None:
    st.subheader("By charge code and day")
    numbers = iso_codes(database.home).listed_sql("charge_code")
    table(
        database.frame(
            sql_file(__file__, "charge_codes", lines=LINES, month=MONTH, numbers=numbers),
            parameters,
        )
    )
    daily = database.frame(
        'select cast(trade_date as varchar) as "Day", charge_code as "Code", sum(amount) as "Amount" '
        f"from {LINES} and amount is not null group by all order by all",
        parameters,
    )
    st.altair_chart(
        alt.Chart(daily, height=alt.Step(28))
        .mark_bar()
        .encode(
            x=alt.X("Amount:Q", title="Dollars"),
            y=alt.Y("Day:O", title=None),
            color=alt.Color(
                "Code:N",
                legend=alt.Legend(orient="top", columns=8, title=None),
                scale=alt.Scale(scheme="tableau20" if daily["Code"].nunique() > 10 else "tableau10"),
            ),
            tooltip=["Day", "Code", alt.Tooltip("Amount", format="$,.2f")],
        )
    )
    with st.expander("Each day's amounts"):
        table(
            database.frame(
                f'select trade_date as "Trade date", {SHOWN_VERSION} as "Version", charge_code as "Code", '
                'sum(amount) as "Day total ($)", nullif(count(*) - count(amount), 0) as "Lines not verifiable", '
                f'{numbers} as "ISO codes" from {LINES} group by all order by all',
                parameters,
            )
        )


def _show_one_code(database: Database, filters: Filters) -> None:
    st.subheader("One charge code")
    left, right = st.columns(2)
    with left:
        day = choose_day(filters)
    codes = database.rows(f"select charge_code, max(charge_name) as name from {LINES} group by 1 order by 1", day)
    with right:
        known = iso_codes(database.home)
        labels = {each["charge_code"]: f"{known.label(each['charge_code'])} {each['name'] or ''}" for each in codes}
        meant = [code for code in known.our_codes(st.query_params.get("code", "")) if code in labels]
        day["code"] = choose("Charge code", "code", labels, next(iter(meant), None))
    if others := [code for code in known.groups.get(day["code"], ()) if code != day["code"]]:
        st.info(f"The ISO's amount also holds `{'`, `'.join(others)}`. This shows one code of ours.")
    of_code = f"{OF_RUN} and {OF_PARTY} and charge_code = $code"
    table(
        database.frame(
            'select business_associate as "Coordinator", baa as "Area", amount as "Amount ($)", '
            """replace(status, '_', ' ') as "Status", note as "Note" """
            f"from marts.statement_lines where {of_code} order by abs(amount) desc nulls first, 1, 2",
            day,
        )
    )
    st.subheader("Its components")
    st.caption("Components are unrounded, so their sum may differ from the lines' by the rounding of each line.")
    table(
        database.frame(
            """select replace(component, '_', ' ') as "Component", sum(quantity) as "Quantity (MWh)", """
            'case when min(rate) = max(rate) then min(rate) end as "Rate ($/MWh)", '
            f'sum(unrounded_amount) as "Amount ($)" from marts.fct_daily_charges where {of_code} '
            "group by 1 order by abs(sum(unrounded_amount)) desc, 1",
            day,
        )
    )
    show_resources(database, day)
