"""The resource sufficiency evaluation: who failed, what it cost and who was paid."""

import altair as alt
import streamlit as st

from tieout.dashboard.database import Database
from tieout.dashboard.display import GREY, ORANGE, PALE, hour_axis, table
from tieout.dashboard.filters import IN_AREA, NO_RUN, OF_PARTY, OF_RUN, Filters, audience_of, choose_day

RESULTS = f"marts.fct_rse_results where {OF_RUN} and {IN_AREA}"
ALLOCATION = "BAEDAMRSESurchargeAllocAmount"
COLOURS = {"pass": PALE, "fail": ORANGE, "no flag": GREY}


def show(database: Database, filters: Filters) -> None:
    if not filters.runs:
        st.info(NO_RUN)
        return
    day = choose_day(filters)
    shown = f"{RESULTS} and {audience_of(database, day, day['day'], day['run_id']).sees(['baa'])}"
    results = database.frame(
        """select baa || ', ' || direction as "Test", trading_hour as "Hour", surcharge_amount as "Surcharge", """
        """case when passed then 'pass' when not passed then 'fail' else 'no flag' end as "Result" """
        f"from {shown} order by baa, direction desc, trading_hour",
        day,
    )
    if results.empty:
        st.info("This run holds no sufficiency result that matches these filters.")
    else:
        st.subheader("Pass and fail")
        scale = alt.Scale(domain=list(COLOURS), range=list(COLOURS.values()))
        st.altair_chart(
            alt.Chart(results, height=alt.Step(26))
            .mark_rect(stroke="white", strokeWidth=2)
            .encode(
                x=hour_axis(database, day),
                y=alt.Y("Test:N", title=None, sort=None, axis=alt.Axis(labelLimit=250)),
                color=alt.Color("Result:N", scale=scale, legend=alt.Legend(title=None, orient="top")),
                tooltip=["Test", "Hour", "Result", alt.Tooltip("Surcharge", format="$,.2f")],
            )
        )
        st.subheader("Surcharges by area")
        st.caption("A coordinator's areas are shown whole. A payment is negative.")
        table(
            database.frame(
                'select baa as "Area", direction as "Direction", count(*) filter (not passed) as "Hours failed", '
                'sum(surcharge_amount) as "Surcharge ($)", sum(allocation_amount) as "Allocation ($)" '
                f"from {shown} group by all order by 1, 2 desc",
                day,
            )
        )
    st.subheader("Who received them")
    code = database.run(day["day"], day["run_id"]).plan.catalog[ALLOCATION].meta["charge_code"]
    received = database.frame(
        'select business_associate as "Coordinator", baa as "Area", amount as "Amount ($)", '
        """replace(status, '_', ' ') as "Status", note as "Note" from marts.statement_lines """
        f"where {OF_RUN} and {OF_PARTY} and charge_code = $code order by amount nulls first, 1, 2",
        {**day, "code": str(code)},
    )
    if received.empty:
        st.info("No allocation matches these filters.")
        return
    if received["Amount ($)"].isna().any():
        st.warning("A line that is not verifiable has no amount, and the areas' allocations may be incomplete.")
    st.caption("The statement lines of the allocation, with any pass-through bills.")
    table(received)
