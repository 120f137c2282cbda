"""A market that Tieout cleared from bids. It is a scenario, so the page chooses its own run."""

import altair as alt
import streamlit as st

from tieout.dashboard.database import Database
from tieout.dashboard.display import MOST_ROWS, hour_axis, notes, table, totals
from tieout.dashboard.filters import IN_AREA, Filters
from tieout.dashboard.url import choose, pin
from tieout.published.cleared_market import SECTIONS, is_cleared, section_query
from tieout.published.run import Run
from tieout.published.staleness import stale_reasons

NONE_CLEARED = "No market was cleared on these dates. `tieout run --date D --shadow market` clears one from bids."


def _choose_run(database: Database, filters: Filters) -> Run | None:
    """Of each day and label, the last that was cleared."""
    scenarios = database.rows(
        "select trade_date, run_id from marts.runs where is_scenario and trade_date between $first and $last",
        filters.parameters,
    )
    runs = [database.run(each["trade_date"], each["run_id"]) for each in scenarios]
    runs = sorted(filter(is_cleared, runs), key=lambda run: run.record["number"])
    latest = {f"{run.request.trade_date} {run.request.statement}": run for run in runs}
    if not latest:
        return None
    newest_first = sorted(latest, key=lambda key: -latest[key].record["number"])
    chosen = choose("Scenario", "scenario", {key: key.replace(" ", ", version ", 1) for key in newest_first})
    pin("scenario", chosen)
    return latest[chosen]


def show(database: Database, filters: Filters) -> None:
    if filters.ba:
        st.info("A cleared market shows every party's results. Choose All under Coordinator to see it.")
        return
    if not (run := _choose_run(database, filters)):
        st.info(NONE_CLEARED)
        return
    st.warning("Scenario: Tieout cleared this market from bids. It is not the ISO's result.")
    if stale_reasons(database.home, [run])[run.run_id]:
        st.warning("Stale: its inputs have changed since. `tieout run --stale` clears it again.")
    notes(check.message for check in run.warnings)
    day = {**filters.parameters, "day": run.request.trade_date}
    prices = database.frame(
        'select baa as "Area", trading_hour as "Hour", value as "Price" '
        f"from {run.table('baa_hourly_cleared_price')} where service = 'ENERGY' and {IN_AREA} order by all",
        day,
    )
    if prices.empty:
        st.info("This area takes no part in it.")
        return
    st.altair_chart(
        alt.Chart(prices, height=280)
        .mark_line(interpolate="step", point=True)
        .encode(
            x=hour_axis(database, day),
            y=alt.Y("Price:Q", title="Energy price ($/MWh)"),
            color=alt.Color("Area:N", legend=alt.Legend(title=None, orient="top")),
            tooltip=["Area", "Hour", alt.Tooltip("Price", format="$,.2f")],
        )
    )
    hours = {str(hour): f"Hour {hour}" for hour in sorted(set(prices["Hour"]))}
    hour = choose("Prices, transfers and constraints of", "hour", {"": "The whole day", **hours})
    for title, (name, otherwise) in SECTIONS.items():
        st.subheader(title)
        rows = database.rows(section_query(run, name, int(hour or 0), filters.parameters["area"]))
        has_total = name in ("cleared_transfers", "cleared_constraints") and len(rows) <= MOST_ROWS
        table(rows[:MOST_ROWS], totals(rows) if has_total else None)
        if not rows or len(rows) > MOST_ROWS:
            st.caption(f"And {len(rows) - MOST_ROWS:,} more: see `tieout market --all`." if rows else otherwise)
