"""One resource's day, from schedule to meter."""

import altair as alt
import streamlit as st

from tieout.core.sql import sql_file
from tieout.dashboard.database import Database
from tieout.dashboard.display import BLUE, ORANGE, PALE, hour_axis, table
from tieout.dashboard.filters import NO_RUN, OF_PARTY, OF_RUN, Filters, choose_day
from tieout.dashboard.url import choose

ENERGY = f"marts.fct_resource_hour_energy where {OF_RUN} and {OF_PARTY}"
INSTRUCTED = "fmm_instructed_mwh + rtd_instructed_mwh + other_instructed_mwh"
SCHEDULE = "day_ahead_mwh + base_schedule_mwh"
HOURS = sql_file(
    __file__,
    "energy_hours",
    of_run=OF_RUN,
    schedule=SCHEDULE,
    instructed=INSTRUCTED,
    energy=f"{ENERGY} and resource = $resource",
)
LINES = {"Schedule (MWh)": PALE, "Expected (MWh)": BLUE, "Meter (MWh)": ORANGE}


def show(database: Database, filters: Filters) -> None:
    if not filters.runs:
        st.info(NO_RUN)
        return
    left, right = st.columns(2)
    with left:
        day = choose_day(filters)
    resources = database.values(
        f"select resource from {ENERGY} group by 1 order by sum(abs(uninstructed_mwh)) desc, 1", day
    )
    if not resources:
        st.info("No resource with energy matches these filters.")
        return
    with right:
        day["resource"] = choose("Resource, the most UIE first", "resource", {name: name for name in resources})
    (totals,) = database.rows(
        f'select sum({SCHEDULE}) as "Schedule", sum({INSTRUCTED}) as "Instructed", '
        'sum(regulation_mwh) as "Regulation", '
        f'sum(uninstructed_mwh) as "UIE", sum(metered_mwh) as "Meter" from {ENERGY} and resource = $resource',
        day,
    )
    for column, (name, total) in zip(st.columns(len(totals)), totals.items(), strict=True):
        column.metric(f"{name} (MWh)", f"{round(total, 2) + 0:,.2f}")
    st.caption(
        "Supply is positive, load negative. Expected is the day-ahead or base schedule plus instructed energy. "
        "Uninstructed imbalance energy (UIE) is the rest of the meter after regulation, and 0 on an intertie."
    )
    hours, axis = database.frame(HOURS, day), hour_axis(database, day)
    at_least_one = alt.Scale(domain=alt.DomainUnionWith(unionWith=[-1, 1]))  # Or rounding dust would fill the chart.
    legend = alt.Legend(title=None, orient="top")
    st.altair_chart(
        alt.Chart(hours.fillna(0), height=360)  # An hour without rows counts as 0, as in the formulas.
        .transform_fold(list(LINES), as_=["Series", "MWh"])
        .mark_line(interpolate="step")
        .encode(
            x=axis,
            y=alt.Y("MWh:Q", scale=alt.Scale(zero=False), axis=alt.Axis(minExtent=50)),
            color=alt.Color("Series:N", scale=alt.Scale(domain=list(LINES), range=list(LINES.values())), legend=legend),
            # Each line is thinner than the one beneath it, so that equal values hide nothing.
            strokeWidth=alt.StrokeWidth("Series:N", scale=alt.Scale(domain=list(LINES), range=[10, 4, 2]), legend=None),
            tooltip=["Hour:O", "Clock hour ending:N", "Series:N", alt.Tooltip("MWh:Q", format=",.3f")],
        )
    )
    st.altair_chart(
        alt.Chart(hours, height=200)
        .mark_bar(color=ORANGE)
        .encode(
            x=axis,
            y=alt.Y("UIE (MWh):Q", scale=at_least_one, axis=alt.Axis(minExtent=50)),
            tooltip=["Hour:O", "UIE (MWh):Q"],
        )
    )
    table(hours)
