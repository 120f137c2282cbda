"""One charge code on one day: its lines, their parts, and one part's hours."""

from collections import defaultdict
from decimal import Decimal
from typing import Any

import altair as alt
import pandas as pd
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from tieout.core.project import read_yaml
from tieout.core.trading_day import hours_in_day
from tieout.dashboard.database import Database
from tieout.dashboard.display import BLUE, GREY, ORANGE, Link, Row, adding_up, headed, hour_axis, link, words
from tieout.dashboard.drill_down import show_resources
from tieout.dashboard.filters import OF_PARTY, Filters, choose_day
from tieout.dashboard.tree import PLACE, tree_address
from tieout.dashboard.url import address, choose, here
from tieout.metadata.iso_codes import iso_codes
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.published.run import Run
from tieout.published.views import DETAILS
from tieout.site.code_page import PLAIN_WORDS

OF_CODE = f"{OF_PARTY} and charge_code = $code"
PART = ("resource", "component", "business_associate", "baa")
HALF_CENT = Decimal("0.005")
TABLE_HEIGHT = 780  # Pixels of a day's hours, which the charts beside them share.


def show_charge(database: Database, filters: Filters, code: str, beside: DeltaGenerator) -> None:
    with beside:
        day = {**choose_day(filters), "code": code}
    words(link("Back to all charge codes", address("statement")))
    if said := read_yaml(PLAIN_WORDS).get(code):
        words(said["what"], said["who"])
    if others := [each for each in iso_codes(database.home).groups.get(code, ()) if each != code]:
        st.info(f"The ISO's amount also holds `{'`, `'.join(others)}`. This shows one code of ours.")
    run = database.run(day["day"], day["run_id"])
    lines = lines_of_code(database, run, day, code)
    if not lines:
        st.info("This day has no such line.")
        return
    st.subheader("Statement lines")
    st.caption("A charge is positive, a payment negative. Click a number to see where it comes from.")
    show_lines(run, lines)
    if DETAILS not in run.record["tables"]:
        show_resources(database, day)
    elif amounts := [line["amount"] for line in lines if line["amount"] is not None]:
        details = database.rows(f"from {run.table(DETAILS)} where {OF_CODE} order by trading_hour, determinant", day)
        _show_parts(database, day, run, details, amounts)


def lines_of_code(database: Database, run: Run, day: dict[str, Any], code: str) -> list[dict[str, Any]]:
    order = "abs(amount) desc nulls first, business_associate, baa"
    query = f"from {run.table(STATEMENT_LINES.model)} where {OF_CODE} order by {order}"
    return database.rows(query, {**day, "code": code})


def show_lines(run: Run, lines: list[dict[str, Any]]) -> None:
    def amount(line: Row) -> Link:
        key = {column: line[column] for column in STATEMENT_LINES.keys}
        return Link(line["amount"], tree_address(run, STATEMENT_LINES.name, key))

    headings: dict[str, Any] = {
        "Coordinator": "business_associate",
        "Area": "baa",
        "Status": lambda line: line["status"].replace("_", " "),
        "Note": "note",
        "Amount ($)": amount,
    }
    adding_up(headed(lines, headings), "Coordinator")


def _show_parts(
    database: Database, day: dict[str, Any], run: Run, details: list[dict[str, Any]], lines: list[Decimal]
) -> None:
    parts: dict[str, list[Row]] = defaultdict(list)
    for row in details:
        parts[" · ".join(filter(None, (row[key] for key in PART)))].append(row)
    names = sorted(parts, key=lambda name: (-abs(sum(row["amount"] for row in parts[name])), name))
    is_shared = len({(row["business_associate"], row["baa"]) for row in details}) > 1
    rows = [_part_row(run, name, parts[name], is_shared) for name in names]
    # No rounding of the lines explains more than this.
    if abs(rest := sum(lines) - sum(row["amount"] for row in details)) > HALF_CENT * (len(lines) + 1):
        rows.append({"Component": "Not itemised: see the line's tree", "Amount ($)": rest})
    if not rows:
        return
    st.subheader("What they are made of")
    adding_up(rows, "Component", sum(lines, Decimal(0)))
    if hourly := [name for name in names if any(row["trading_hour"] for row in parts[name])]:
        st.subheader("Hour by hour")
        marked = [name for name in hourly if parts[name][0]["resource"] == st.query_params.get("resource")]
        chosen = choose("Part", "part", {name: name for name in hourly}, next(iter(marked), None))
        _show_hours(database, day, run, parts[chosen])


def _part_row(run: Run, name: str, rows: list[Row], is_shared: bool) -> Row:
    """Prices, pools and shares do not add up, so over several hours only a price's average is given."""
    first, amount = rows[0], sum(row["amount"] for row in rows)
    quantities = [row["quantity"] for row in rows if row["quantity"] is not None]
    quantity = sum(quantities) if quantities else None
    prices = {row["price"] for row in rows}
    is_one_way = len({each > 0 for each in quantities}) == 1 and None not in prices
    is_hourly, only = any(row["trading_hour"] for row in rows), first if len(rows) == 1 else {}
    tree = tree_address(run, first["determinant"], {key: first[key] for key in PLACE if key != "trading_hour"})
    hours = here(part=name) + "#hour-by-hour"
    return {
        "Component": Link(first["component"], hours) if is_hourly else first["component"],
        "Resource": first["resource"],
        "Coordinator": first["business_associate"] * is_shared,
        "Area": (first["baa"] or "") * is_shared,
        "Shared by": first["basis"],
        "Pool ($)": Link(only.get("pool"), tree),
        "Share (%)": Link(only.get("share") and 100 * only["share"], tree),
        "Quantity": Link(quantity, tree),
        "Unit": first["quantity_unit"],
        "Average price": Link(
            prices.pop() if len(prices) == 1 else amount / quantity if is_one_way and quantity else None, tree
        ),
        "Amount ($)": Link(amount, tree),
    }


def _show_hours(database: Database, day: dict[str, Any], run: Run, details: list[Row]) -> None:
    unit = next((row["quantity_unit"] for row in details if row["quantity_unit"]), "MWh")
    basis = details[0]["basis"]
    measures = {
        "Pool ($)": "pool",
        f"{'Basis' if basis else 'Quantity'} ({unit})": "quantity",
        f"Price ($/{unit})": "price",
        "Share (%)": "percent",
        "Amount ($)": "amount",
    }
    details = [{**row, "percent": row["share"] and 100 * row["share"]} for row in details]
    st.caption(
        "The amount is the pool times the share."
        if basis
        else "The amount is the quantity times the price, a weighted average where it changes within the hour. "
        "The quantity has the sign of the bill, so a supplier's is negative. The tree has the signs of the guides."
    )
    if basis:
        words(f"Shared by: {basis}.")
    rows: list[Row] = []
    for hour in [*range(1, hours_in_day(day["day"]) + 1), None]:
        own = [row for row in details if row["trading_hour"] == hour]
        rows += [{"Hour": hour, **dict.fromkeys(measures)}] if hour and not own else []
        for row in own:
            tree = tree_address(run, row["determinant"], {key: row[key] for key in PLACE})
            rows.append({"Hour": hour or "Day", **{name: Link(row[key], tree) for name, key in measures.items()}})
    left, right = st.columns(2, gap="medium")
    with left:
        adding_up(rows, "Hour", bars=False)
    with right:
        _draw_hours(details, measures, hour_axis(database, day))


def _draw_hours(details: list[Row], measures: dict[str, str], axis: alt.X) -> None:
    hourly = [row for row in details if row["trading_hour"]]
    series = {
        name: points
        for name, key in measures.items()
        if (points := [(row["trading_hour"], float(row[key])) for row in hourly if row[key] is not None])
    }
    by_sign = alt.when(alt.datum.Value > 0).then(alt.value(ORANGE)).otherwise(alt.value(BLUE))
    for name, points in series.items():
        frame, height = pd.DataFrame(points, columns=["Hour", "Value"]), TABLE_HEIGHT // max(3, len(series))
        st.altair_chart(
            alt.Chart(frame, height=height, title=name)
            .mark_bar()
            .encode(
                x=axis,
                y=alt.Y("Value:Q", title=None, axis=alt.Axis(minExtent=50)),
                color=by_sign if name.endswith("($)") else alt.value(GREY),
                tooltip=["Hour", alt.Tooltip("Value", title=name, format=",.3f")],
            )
        )
