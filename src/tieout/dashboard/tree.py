"""A value's tree as rows that expand, and the dialog in which any number opens it."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import streamlit as st
from markupsafe import Markup

from tieout.core.errors import TieoutError
from tieout.core.figures import dollars, rounded, with_unit
from tieout.core.sql import fetch_value, literal, reader
from tieout.dashboard.database import Database
from tieout.dashboard.display import link, notes, words
from tieout.dashboard.filters import Filters
from tieout.dashboard.names import meaning, place
from tieout.dashboard.url import TREE, date_in_url, here
from tieout.explain.nodes import Key, Node, Rows
from tieout.explain.text import citation
from tieout.explain.tree import explain
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.published.books import of_coordinator
from tieout.published.run import Run
from tieout.published.views import DETAILS

MOST_LISTED = 100
OPEN_LEVELS = 2
FOCUS = ("resource", "trading_hour")
PLACE = ("business_associate", "baa", "resource", "resource_type", "trading_hour")
ROW = Markup("<span>{}<small>{}</small></span><b>{}</b>")
NOTHING = Markup()


def tree_address(run: Run, name: str, key: Mapping[str, Any], all_rows: bool = False) -> str:
    """A null in the key stands for any value."""
    at = [f"{column}={value}" for column, value in key.items() if value is not None]
    return here(tree=name, day=str(run.request.trade_date), at=at, all_rows=int(all_rows))


@dataclass(frozen=True)
class _Drawing:
    run: Run

    def rows(self, rows: Rows, known: Key, more: str, levels: int) -> Markup:
        """`more` is the address that lists them all, and `levels` how far the first is open."""
        if rows.count == 1:
            return self._node(rows.largest[0], known, levels)
        body = [self._node(node, known, levels * (number == 0)) for number, node in enumerate(rows.largest)]
        if rows.others_count:
            text = f"and {rows.others_count:,} more"
            rest = with_unit(rows.others_total or Decimal(0), rows.unit, ",") * (rows.aggregate == "sum")
            body.append(_row(ROW.format(link(text, more) if len(rows.largest) < MOST_LISTED else text, "", rest)))
        count = {"sum": "the sum of ", "max": "the highest of "}.get(rows.aggregate, "") + f"{rows.count:,} rows"
        value = "" if rows.value is None else with_unit(rows.value, rows.unit, ",")
        return _row(ROW.format(self._title(rows.determinant), f"{rows.determinant}, {count}", value), body, levels > 0)

    def _title(self, name: str) -> str:
        return meaning(self.run.plan.catalog, name)

    def _node(self, node: Node, known: Key, levels: int) -> Markup:
        source = node
        while known and source.passed_on:
            source = source.passed_on
        facts = [node.determinant, place(node.key, known)]
        if node.iso_codes not in ([], [node.key.get("charge_code")]):
            facts.append(f"the ISO's {', '.join(node.iso_codes)}")
        if source is not node:
            facts.append(", ".join(filter(None, [f"from {source.determinant}", place(source.key, node.key)])))
        if source.kind != "calculated":
            file = f"{source.source_file}, line {source.source_line}" if source.source_file else ""
            facts += ["input" if source.kind == "input" else "taken as reported", file]
        elif source.formula is None:
            facts.append(link("open its tree", tree_address(self.run, source.determinant, source.key)))
        value = with_unit(node.value, node.unit, ",")
        head = ROW.format(self._title(node.determinant), Markup(" · ").join(filter(None, facts)), value)
        if source.formula is None:
            return _row(head)
        more = tree_address(self.run, source.determinant, source.key, all_rows=True)
        working = Markup('<div class="working">{}</div>').format(Markup("<br>").join(_working(source)))
        operands = [self.rows(rows, source.key, more, levels - 1) for rows in source.operands if rows.count]
        return _row(head, [working, *operands], levels > 0)


def _row(head: Markup, body: list[Markup] | None = None, is_open: bool = False) -> Markup:
    if body is None:
        return Markup('<div class="row">{}</div>').format(head)
    details = Markup('<details{}><summary class="row">{}</summary><div>{}</div></details>')
    return details.format(" open" * is_open, head, NOTHING.join(body))


def _working(node: Node) -> Iterator[str]:
    yield f"= {node.formula}"
    if node._substituted_for_people not in (None, rounded(node.value, node.unit)):
        yield f"= {node._substituted_for_people}"
    for summed in node.sums:
        for term in summed.largest:
            where = place(term.key, node.key)
            yield f"{term._for_people} = {with_unit(term.value, summed.unit, ',')}{where and f' ({where})'}"
        if others := summed.count - len(summed.largest):
            rest = summed.value - sum(term.value for term in summed.largest)
            yield f"and {others:,} more totalling {with_unit(rest, summed.unit, ',')}"
    yield from node.notes
    absent = [f"{rows.determinant} ({rows.value})" for rows in node.operands if not (rows.count or rows.is_partial)]
    remarks = [f"No rows: {', '.join(absent)}" * bool(absent), citation(node)]
    if remarks := list(filter(None, remarks)):
        yield Markup("<small>{}</small>").format(Markup("<br>").join(remarks))


def show_tree(run: Run, name: str, key: Mapping[str, Any], ba: str | None, all_rows: bool = False) -> None:
    """Of the rows with this key. Where the determinant has no hour or resource, those rows of its operands lead."""
    keys = (run.plan.catalog.get(name) or STATEMENT_LINES).keys
    given = {column: value for column, value in key.items() if value is not None}
    focus: Key = {
        column: int(value) if column == "trading_hour" else value
        for column, value in given.items()
        if column in FOCUS and column not in keys and value and (column == "resource" or str(value).isdecimal())
    }
    where = [f"{column}={value}" for column, value in given.items() if column in keys]
    wide: dict[str, Any] = {"depth": 1, "listed": MOST_LISTED} if all_rows else {}
    try:
        rows = explain(run.home, run, name, where, ba=ba, focus=focus, **wide).rows
    except TieoutError as error:
        notes([re.sub(r"'(\w+)=([^']*)'", lambda found: place({found[1]: found[2] or "blank"}, {}), str(error))])
        return
    if focus:
        notes([_part_of_whole(run, name, given, focus, ba)])
    more = tree_address(run, name, given, all_rows=True)
    words(_Drawing(run).rows(rows, {}, more, OPEN_LEVELS), kind="tree")


def _part_of_whole(run: Run, name: str, key: Mapping[str, Any], focus: Key, ba: str | None) -> str:
    same = [f"cast({column} as varchar) = {literal(str(key[column]))}" for column in PLACE if column in key]
    conditions = " and ".join([f"determinant = {literal(name)}", of_coordinator(ba), *same])
    with reader() as connection:
        query = f"select sum(amount) from {run.table(DETAILS)} where {conditions}"
        part = fetch_value(connection, query) if DETAILS in run.record["tables"] else None
    share = "" if part is None else f", and {dollars(part)} of it falls to {place(focus, {})}"
    return (
        f"This amount is calculated as a whole{share}. Among its operands, the rows of {place(focus, {})} come first."
    )


def _close() -> None:
    for name in TREE:
        st.query_params.pop(name, None)


@st.dialog("Where this number comes from", width="large", on_dismiss=_close)
def _show_dialog(run: Run, ba: str | None) -> None:
    key = dict(each.partition("=")[::2] for each in st.query_params.get_all("at"))
    st.caption(f"Trade date {run.request.trade_date}. Click a row to open or close it.")
    show_tree(run, st.query_params["tree"], key, ba, "all_rows" in st.query_params)


def show_if_asked(database: Database, filters: Filters) -> None:
    for run in filters.runs if "tree" in st.query_params else ():
        if run["trade_date"] == date_in_url("day"):
            _show_dialog(database.run(run["trade_date"], run["run_id"]), filters.ba)
