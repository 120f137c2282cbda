"""Tables and charts. Users' text goes only here, to st.text, st.code and select boxes: none of them reads Markdown."""

from decimal import Decimal
from typing import Any

import altair as alt
import pandas as pd
import streamlit as st

from tieout.dashboard.database import Database, Parameters
from tieout.dashboard.filters import OF_RUN

BLUE, ORANGE, GREY, PALE = "#2563a8", "#d9730d", "#6b7280", "#cfe0f3"


def dollars(amount: Decimal | None) -> str:
    return "none" if amount is None else f"{'-' if amount < 0 else ''}${abs(amount):,.2f}"


def table(frame: pd.DataFrame) -> None:
    """Formats a column by the unit at the end of its heading."""
    formats = {"($)": "%,.2f", "(MWh)": "%,.3f", "(MW)": "%,.3f", "($/MWh)": "plain"}
    columns: dict[str, Any] = {
        name: st.column_config.NumberColumn(format=form)
        for name in frame.columns
        for unit, form in formats.items()
        if name.endswith(unit)
    }
    columns["Trade date"] = st.column_config.DateColumn(format="YYYY-MM-DD")
    st.dataframe(frame, hide_index=True, column_config=columns, placeholder="")


def hour_axis(database: Database, day: Parameters) -> alt.X:
    """Every trading hour of the day, 23 to 25 of them. The clock would repeat or skip one."""
    query = f"select distinct trading_hour from marts.dim_interval where {OF_RUN} order by 1"
    hours = database.values(query, day)
    title = "Trading hour" if len(hours) == 24 else f"Trading hour of a {len(hours)}-hour day"
    return alt.X("Hour:O", title=title, scale=alt.Scale(domain=hours), axis=alt.Axis(labelAngle=0))
