"""The resource sufficiency evaluation: who failed, who paid and who was paid."""

from typing import Any

import altair as alt
import streamlit as st

from tieout.dashboard.charge import lines_of_code, show_lines
from tieout.dashboard.database import Database
from tieout.dashboard.display import GREY, ORANGE, PALE, adding_up, hour_axis, table
from tieout.dashboard.filters import IN_AREA, NO_RUN, OF_PARTY, OF_RUN, Filters, audience_of, choose_day
from tieout.published.run import Run

RESULTS = f"marts.fct_rse_results where {OF_RUN} and {IN_AREA}"
ALLOCATION = "BAEDAMRSESurchargeAllocAmount"
SURCHARGE_CODE = "8080"
SURCHARGES = ("ba_edam_rse_upward_hourly_failure_surcharge_amount", "ba_edam_rse_downward_failure_surcharge_amount")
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
            .mark_rect(width=alt.RelativeBandSize(0.9), height=alt.RelativeBandSize(0.9))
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
    run = database.run(day["day"], day["run_id"])
    st.subheader("Who paid them")
    if lines := lines_of_code(database, run, day, SURCHARGE_CODE):
        show_lines(run, lines)
    else:
        _show_given_surcharges(database, run, day)
    st.subheader("Who received them")
    if not (lines := lines_of_code(database, run, day, str(run.plan.catalog[ALLOCATION].meta["charge_code"]))):
        st.info("No allocation matches these filters. A participant's run holds no other party's lines.")
        return
    if any(line["amount"] is None for line in lines):
        st.warning("A line that is not verifiable has no amount, and the areas' allocations may be incomplete.")
    st.caption("The statement lines of the allocation, with any pass-through bills.")
    show_lines(run, lines)


def _show_given_surcharges(database: Database, run: Run, day: dict[str, Any]) -> None:
    """Where CC 8080 is not settled, the surcharges are inputs."""
    tables = [run.table(model) for model in SURCHARGES if run.rows_of(model)]
    stacked = " union all ".join(f"select business_associate, baa, value from {each}" for each in tables)
    query = (
        'select business_associate as "Coordinator", baa as "Area", sum(value) as "Amount ($)" '
        f"from ({stacked}) where {OF_PARTY} group by all having sum(value) <> 0 order by 3 desc, 1, 2"
    )
    if tables and (paid := database.rows(query, day)):
        st.caption("As they were loaded. This run does not settle the surcharge itself.")
        adding_up(paid, "Coordinator")
    else:
        st.info("No surcharge matches these filters.")
