"""A chart of our value and the ISO's over the day."""

from collections.abc import Mapping
from typing import Any

import altair as alt
import pandas as pd
import streamlit as st

from tieout.core.sql import connect, literal
from tieout.core.trading_day import hours_in_day
from tieout.dashboard.database import Database
from tieout.dashboard.display import BLUE, ORANGE, Row
from tieout.metadata.catalog import INTERVALS_PER_HOUR, TIME_COLUMNS, Determinant
from tieout.published.run import Run
from tieout.reconcile.comparison import ours, theirs
from tieout.reconcile.reported import expose_reported, reported_sides
from tieout.store.day import StoredDay

SIDES = alt.Scale(domain=["Ours", "Theirs"], range=[BLUE, ORANGE])
TRACE = "0.000001"


def show_both_sides(database: Database, run: Run, determinant: Determinant, key: Mapping[str, Any], row: Row) -> None:
    """Of the series that `row` of the reconciliation lies in. Differences are shaded. A daily value is two bars."""
    title = determinant.unit
    colour = alt.Color("Side:N", scale=SIDES, legend=alt.Legend(title=None, orient="top"))
    if "trading_hour" not in determinant.keys:
        sides = {"Ours": row["calculated"], "Theirs": row["reported"]}
        values = [(side, float(value)) for side, value in sides.items() if value is not None]
        bars = alt.Chart(pd.DataFrame(values, columns=["Side", "Value"]), height=alt.Step(28)).mark_bar()
        encoded = bars.encode(alt.X("Value:Q", title=title), alt.Y("Side:N", title=None), colour, tooltip=["Value"])
        st.altair_chart(encoded)
        return
    hours = hours_in_day(run.request.trade_date)
    chart = alt.Chart(_series(database, run, determinant, key), height=380)
    differing = chart.transform_filter(alt.datum.Differs).mark_rect(color=ORANGE, opacity=0.1)
    st.altair_chart(
        differing.encode(x="Start:Q", x2="End:Q")
        + chart.mark_rule().encode(
            x=alt.X(
                "Start:Q",
                title="Trading hour",
                scale=alt.Scale(domain=[0.5, hours + 0.5], nice=False),
                axis=alt.Axis(values=list(range(1, hours + 1)), format="d", grid=False),
            ),
            x2="End:Q",
            y=alt.Y("Value:Q", title=title, scale=alt.Scale(zero=False, padding=12)),
            color=colour,
            # Theirs is thinner and on top, so that equal values hide nothing.
            strokeWidth=alt.StrokeWidth(
                "Side:N", scale=alt.Scale(domain=["Ours", "Theirs"], range=[6, 2.5]), legend=None
            ),
            tooltip=["Side", "Hour", "Value"],
        )
    )


def _series(database: Database, run: Run, determinant: Determinant, key: Mapping[str, Any]) -> pd.DataFrame:
    """Each value with the stretch of the day that it covers. Hour 1 is drawn from 0.5 to 1.5."""
    stored = StoredDay.read(database.home, run.request.trade_date, run.request.statement)
    same = " and ".join(f"{column} = {literal(key[column])}" for column in key if column not in TIME_COLUMNS) or "true"
    steps = INTERVALS_PER_HOUR.get(determinant.frequency, 1)
    start = f"trading_hour - 0.5 + {'(trading_interval - 1)' if steps > 1 else 0} / {steps}"
    cells = f'trading_hour as "Hour", {start} as "Start", {start} + 1 / {steps} as "End", value as "Value"'
    with connect() as connection:
        sides = [(each, side) for each, side in reported_sides(run, stored) if each.name == determinant.name]
        expose_reported(connection, run, sides)
        tables = {"Ours": ours(run, determinant)} | ({"Theirs": theirs(determinant)} if sides else {})
        selects = (f"select '{side}' as \"Side\", {cells} from {rows} where {same}" for side, rows in tables.items())
        differs = f'max("Value") over slot - min("Value") over slot > {TRACE} as "Differs"'
        stacked = " union all ".join(selects)
        return connection.execute(
            f'select *, {differs} from ({stacked}) window slot as (partition by "Start") order by all'
        ).df()
