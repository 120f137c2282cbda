"""From a charge code to its resources and hours, by the run's own lineage."""

from typing import Any

import altair as alt
import streamlit as st

from tieout.core.sql import identifier
from tieout.dashboard.database import Database
from tieout.dashboard.display import BLUE, hour_axis, table
from tieout.dashboard.filters import IN_AREA, OF_RUN, audience_of
from tieout.dashboard.url import choose
from tieout.metadata.catalog import Determinant
from tieout.metadata.lineage import STATEMENT_LINES, operands_of
from tieout.published.run import Run


def _adds_up(determinant: Determinant) -> bool:
    return determinant.unit in ("$", "MWh") or (determinant.unit, determinant.frequency) == ("MW", "hourly")


def resource_determinants(run: Run, code: str) -> list[Determinant]:
    """On each path up from the bill, the first determinant with a resource and an hour. The fullest come first."""
    level = [each for each in operands_of(run.plan, STATEMENT_LINES) if str(each.meta["charge_code"]) == code]
    replaced, seen, found = run.replaced, set(), []
    while level:
        above = []
        for each in level:
            if each.model in seen:
                continue
            seen.add(each.model)
            if not {"resource", "trading_hour"} <= set(each.keys):
                above += operands_of(run.plan, each, replaced)
            elif _adds_up(each) and run.rows_of(each.model):
                found.append(each)
        level = above
    return sorted(found, key=lambda each: -run.rows_of(each.model))


def show_resources(database: Database, day: dict[str, Any]) -> None:
    st.subheader("By resource and hour")
    by_name = {each.name: each for each in resource_determinants(database.run(day["day"], day["run_id"]), day["code"])}
    if not by_name:
        st.info("Nothing behind this charge code has rows by resource and hour in this run.")
        return
    determinant = by_name[choose("Determinant behind the charge", "determinant", {name: name for name in by_name})]
    st.text(" ".join(determinant.description.split()))
    st.caption("These are the determinant's own rows. Later formulas may exclude, discount or share them.")
    conditions = [OF_RUN, audience_of(database, day, day["day"], day["run_id"]).sees(determinant.keys)]
    if "baa" in determinant.keys:
        conditions.append(IN_AREA)
    elif day["area"]:
        st.warning("This determinant has no area, so that filter does not apply to it.")
    rows = f"determinants.{identifier(determinant.model)} where {' and '.join(conditions)}"
    resources = database.frame(
        f'select resource as "Resource", sum(value) as {identifier(f"Sum of hours ({determinant.unit})")} '
        f"from {rows} group by 1 order by abs(sum(value)) desc, 1",
        day,
    )
    if resources.empty:
        st.info("It has no row that matches these filters.")
        return
    left, right = st.columns([2, 3])
    with left:
        table(resources)
    with right:
        resource = choose("Resource", "resource", {name: name for name in resources["Resource"]})
        hours = database.frame(
            f'select trading_hour as "Hour", sum(value) as "Value" from {rows} and resource = $resource '
            "group by 1 order by 1",
            {**day, "resource": resource},
        )
        st.altair_chart(
            alt.Chart(hours, height=280)
            .mark_bar(color=BLUE)
            .encode(x=hour_axis(database, day), y=alt.Y("Value:Q", title=determinant.unit), tooltip=["Hour", "Value"])
        )
