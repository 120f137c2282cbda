"""Tables, notes and charts. Users' text goes only here, to st.text and to select boxes: none of them reads Markdown.

Tables are HTML, because Streamlit's own show ten rows at a time, cut text off and have no links within the app.
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple, cast

import altair as alt
import pandas as pd
import streamlit as st
from markupsafe import Markup, escape

from tieout.core import figures
from tieout.core.trading_day import hours_in_day
from tieout.dashboard.database import Database, Parameters

BLUE, ORANGE, GREY, PALE = "#3b82c4", "#d9730d", "#6b7280", "#a9c9ea"
MOST_ROWS, MOST_PLACES = 200, 5
SHORT, LONG = 12, 30  # Characters of a cell that stays on one line, and of a word that may be broken.
Row = Mapping[str, Any]


class Link(NamedTuple):
    value: Any
    address: str


def dollars(amount: Decimal | None) -> str:
    return "none" if amount is None else figures.dollars(amount)


def link(text: object, address: str) -> Markup:
    return Markup('<a href="{}">{}</a>').format(address, text)


def words(*parts: str, kind: str = "words") -> None:
    st.html(Markup('<div class="{}">{}</div>').format(kind, Markup(" ").join(parts)))


def notes(texts: Iterable[str]) -> None:
    """Warnings that may quote a user's names."""
    for text in texts:
        words(Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(text)))), kind="note")


def cards(shown: Iterable[tuple[str, str, str, str]]) -> None:
    """Each has a label, a figure, a remark and the address of its detail."""
    each = (link(Markup("{}<b>{}</b><small>{}</small>").format(*texts), address) for *texts, address in shown)
    words(*each, kind="cards")


def _value(cell: object) -> Any:
    value: Any = cell.value if isinstance(cell, Link) else cell
    return None if pd.isna(value) or value == "" else value


def _is_number(value: object) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool)


def _places(heading: str, values: Iterable[Any]) -> int:
    """By the unit at the end of the heading, or else as few as the column's numbers need."""
    if heading.endswith("($)"):
        return 2
    if heading.endswith(("(MWh)", "(MW)", "Quantity", "(%)")):
        return 3
    numbers = [round(value, MOST_PLACES) for value in values if _is_number(value)]
    tried = range(2 * ("price" in heading.lower()), MOST_PLACES)
    return next((places for places in tried if all(round(each, places) == each for each in numbers)), MOST_PLACES)


def _text(value: Any, places: int) -> str:
    if isinstance(value, date):
        return f"{value:%Y-%m-%d}"
    if not _is_number(value):
        return "" if value is None else str(value)
    return figures.rounded(Decimal(str(value)), "$", ",") if places == 2 else f"{round(value, places) + 0:,.{places}f}"


def _cell(cell: object, places: int) -> Markup:
    value = _value(cell)
    text = value if isinstance(value, Markup) else _text(value, places)
    kind = "number" if _is_number(value) else "short" if len(text) <= SHORT else ""
    kind = "long" if any(len(word) > LONG for word in text.split()) else kind
    if not kind and not isinstance(text, Markup):
        text = Markup("_<wbr/>").join(text.split("_"))  # A long code may wrap between its words.
    content = link(text, cell.address) if isinstance(cell, Link) and text else text
    return Markup('<td class="{}">{}</td>').format(kind, content)


def _bars(amounts: Sequence[Any]) -> list[Markup]:
    """On one scale, from a common zero."""
    known = [float(amount or 0) for amount in amounts]
    low, high = min(0, *known), max(0, *known)
    scale = 100 / (high - low or 1)
    bar = Markup(
        '<td class="bar"><div><i class="{}" style="left:{:.2f}%;width:{:.2f}%"></i>'
        '<b style="left:{:.2f}%"></b></div></td>'
    )
    return [
        bar.format("charge" * (each > 0), (min(each, 0) - low) * scale, abs(each) * scale, -low * scale)
        for each in known
    ]


def table(frame: pd.DataFrame | Sequence[Row], total: Row | None = None, bars: str = "") -> None:
    """Leaves out the columns that are empty throughout. `bars` names a column to draw. A cell may be a Link."""
    rows: Sequence[Any] = frame.to_dict("records") if isinstance(frame, pd.DataFrame) else frame
    if not rows:
        return
    columns = {
        name: values
        for name in dict.fromkeys(name for row in rows for name in row)
        if (values := [value for row in rows if (value := _value(row.get(name))) is not None])
    }
    places = {name: _places(name, values) for name, values in columns.items()}
    head = [
        Markup('<th class="{}">{}</th>').format("number" * _is_number(values[0]), name)
        for name, values in columns.items()
    ]
    body = [[_cell(row.get(name), places[name]) for name in columns] for row in rows]
    if bars in columns and len(rows) > 1:
        head.append(Markup("<th></th>"))
        body = [[*cells, bar] for cells, bar in zip(body, _bars([_value(row.get(bars)) for row in rows]), strict=True)]
    parts = {
        "thead": [head],
        "tbody": body,
        "tfoot": [[_cell(total.get(name), places[name]) for name in columns]] if total else [],
    }
    html = "".join(
        f"<{tag}>{''.join(f'<tr>{str().join(cells)}</tr>' for cells in lines)}</{tag}>" for tag, lines in parts.items()
    )
    st.html(f'<div class="scroll"><table class="figures">{html}</table></div>')


def adding_up(rows: Sequence[Row], label: str, total: Decimal | None = None, bars: bool = True) -> None:
    """A table whose `Amount ($)`, as shown in cents, adds up to its total. The largest rows must come first."""
    heading = "Amount ($)"

    def cents(amounts: Iterable[Decimal | None]) -> Decimal:
        return Decimal(figures.rounded(sum((each or Decimal(0) for each in amounts), Decimal(0)), "$"))

    amounts, shown = [_value(row.get(heading)) for row in rows], list(rows[:MOST_ROWS])
    if others := amounts[MOST_ROWS:]:
        shown.append({label: f"{len(others):,} smaller rows", heading: cents(others)})
    total = cents(amounts if total is None else [total])
    if rounding := total - sum(cents([_value(row.get(heading))]) for row in shown):
        shown.append({label: "Rounding", heading: rounding})
    is_known = any(amount is not None for amount in amounts)
    table(shown, {label: "Total", heading: total} if len(shown) > 1 and is_known else None, heading * bars)


def headed(rows: Iterable[Row], headings: Mapping[str, str | Callable[[Row], object]]) -> list[Row]:
    """For each heading, a row's value under that key or from that function."""
    return [{name: row[key] if isinstance(key, str) else key(row) for name, key in headings.items()} for row in rows]


def totals(rows: Sequence[Row]) -> Row | None:
    """Of the columns of dollars, under the first column's heading."""
    if len(rows) < 2:
        return None
    sums = {name: sum(_value(row[name]) or 0 for row in rows) for name in rows[0] if name.endswith("($)")}
    return {next(iter(rows[0])): "Total", **sums}


def hour_axis(database: Database, day: Parameters) -> alt.X:
    """Every trading hour of the day, 23 to 25 of them. The clock would repeat or skip one."""
    hours = hours_in_day(cast(date, day["day"]))
    title = "Trading hour" if hours == 24 else f"Trading hour of a {hours}-hour day"
    return alt.X("Hour:O", title=title, scale=alt.Scale(domain=list(range(1, hours + 1))), axis=alt.Axis(labelAngle=0))
