"""Price downloads, which need no mapping: OASIS reports as CSV or XML, and the gridstatus library's tables."""

import re

from tieout.core.sql import Connection, literal, literals, values_table
from tieout.load import cells
from tieout.load.cell_table import ALL_ROWS, Table
from tieout.load.columns import Layout, is_remark
from tieout.load.download_headers import COMPONENTS, HEADERS, MARKETS, NOT_NEEDED, column_names, holds_prices
from tieout.load.mapping.schema import Time
from tieout.load.mapping.steps import Steps
from tieout.load.mapping.timestamps import time_from_timestamps
from tieout.load.options import ReadOptions
from tieout.load.problems import FileError, shown

REPORTS = ("PRC_LMP", "PRC_RTPD_LMP", "PRC_INTVL_LMP")
REPORT_IN_FILE_NAME = re.compile(r"\d{8}_\d{8}_(PRC_\w*?LMP)[^/\\]*$")
OTHER_REPORT = (
    f"Only the price reports {', '.join(REPORTS)} load as they are. For a demand forecast add --map oasis_load; for "
    "another report, `tieout map` drafts a mapping."
)


def download_layout(connection: Connection, table: Table, options: ReadOptions) -> Layout:
    source = _columns(table, options)
    steps = Steps(f"from {ALL_ROWS}", {"pnode": source["node"]})
    named = REPORT_IN_FILE_NAME.search(table.name)
    steps.add(report=source.get("report", literal(named and named[1])), market=source["market"])
    steps.refuse(f"report not in ({literals(REPORTS)})", f"this is the OASIS report %s. {OTHER_REPORT}", "report")
    if "lmp" in source:
        given = {code: source[column] for code, _, column in COMPONENTS.values() if column in source}
        steps.add(component=f"unnest([{literals(given)}])", price=f"unnest([{', '.join(given.values())}])")
    else:
        steps.add(component=source.get("type") or source["item"], price=source["value"])
    prices = [
        (market, component, start + end)
        for start, markets in MARKETS.items()
        for end, components in COMPONENTS.items()
        for market in markets
        for component in components[:2]
    ]
    lookup = values_table(dict.fromkeys(["price_market", "price_component", "known_name"], "text"), prices)
    steps.join(
        f"select prices.*, is_daily, intervals from ({lookup}) as prices join known on lower(known_name) = spelling",
        "upper(market) = price_market and upper(component) = price_component",
    )
    _refuse_other_rows(steps, source)
    is_utc = any(name.endswith(("gmt", "utc")) for name in column_names(table.header))
    time = Time(start="start", end="end" if "end" in source else None, zone="UTC" if is_utc else None)
    steps.add(**{f"{edge}_text": source[edge] for edge in time.stamps})
    time_from_timestamps(connection, steps, time, options)
    steps.cells |= {"determinant": "known_name", "value": "price", "problem": f"case {' '.join(steps.problems)} end"}
    return Layout(steps.query, steps.cells, steps.notes, may_repeat=True)


def _refuse_other_rows(steps: Steps, source: dict[str, str]) -> None:
    markets = [market for names in MARKETS.values() for market in names]
    steps.refuse(
        f"upper(coalesce(market, '')) not in ({literals(markets)})",
        f"no charge is settled at prices of the market '%s'. Tieout reads {', '.join(markets)}.",
        "market",
    )
    no_price = f"'%s' is not a nodal price or one of its components. {OTHER_REPORT}"
    steps.refuse("known_name is null", no_price, "component")
    if "item" in source:
        items = literals(item for _, item, _ in COMPONENTS.values())
        steps.refuse(f"upper({source['item']}) not in ({items})", no_price, source["item"])
    steps.refuse(f"{source['node']} is null", "the row names no node.")


def _columns(table: Table, options: ReadOptions) -> dict[str, str]:
    """The cell of each role that the table has."""

    def error(text: str) -> FileError:
        return FileError(table.name, table.header_line, text)

    names = column_names(table.header)
    if not holds_prices(table.header):
        raise error(f"this OASIS report has no column LMP_TYPE. {OTHER_REPORT}")
    known = {*NOT_NEEDED, *(name for spellings in HEADERS.values() for name in spellings)}
    for cell, name in zip(table.header, names, strict=True):
        if name and name not in known and not (table.is_xml or is_remark(cell)):  # It may be part of the key.
            raise error(f"a price download has no column {shown(cell)}. Remove it, or describe the layout with --map.")
        if name in known and names.count(name) > 1:
            raise error(f"the column {shown(cell)} occurs twice.")
    if sum(name in names for name in HEADERS["value"]) > 1:
        raise error("the price is in one of MW, PRC and VALUE, but the file has several of them.")
    found = {role: [name for name in spellings if name in names] for role, spellings in HEADERS.items()}
    source = {role: cells.text(f"c{names.index(given[0])}", options.null) for role, given in found.items() if given}
    for role in ("node", "market", *(() if "lmp" in source else ("value",))):
        if role not in source:
            raise error(f"the price download has no column for the {role}.")
    return source
