"""Reads files of invoices, publication dates and customers. Each kind is known by a column that only it has."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any

from tieout.core.errors import did_you_mean
from tieout.core.sql import Connection, unmarked
from tieout.core.trading_day import FIRST_DAY, LAST_DAY
from tieout.load import cells
from tieout.load.cell_table import ALL_ROWS, Table
from tieout.load.columns import Layout, column_named, is_remark, normalised
from tieout.load.notation import date_order, decimal_mark
from tieout.load.options import ReadOptions
from tieout.load.problems import FileError, Problem, shown
from tieout.store.records import LOADED, SOURCE

Row = dict[str, Any]
LARGEST = {"amount": Decimal(10) ** 13, "metered_demand": Decimal(10) ** 7, "measured_demand": Decimal(10) ** 7}


@dataclass(frozen=True)
class Kind:
    title: str
    known_by: str
    key: tuple[str, ...]
    optional: tuple[str, ...] = ()


KINDS = {
    "invoice_lines": Kind(
        "invoice lines",
        "invoice",
        ("invoice", "trade_date", "statement", "business_associate", "baa", "charge_code"),
        ("invoice_date", "due_date", "business_associate", "baa"),
    ),
    "publications": Kind("publication dates", "published_date", ("trade_date", "statement")),
    "pass_through_rules": Kind("rules for passing on", "method", ("charge_code", "start_date"), ("end_date",)),
    "customer_shares": Kind(
        "ownership shares",
        "share",
        ("business_associate", "resource", "customer", "start_date"),
        ("business_associate", "end_date"),
    ),
    "customer_demand": Kind(
        "customers' demand",
        "metered_demand",
        ("trade_date", "statement", "business_associate", "baa", "customer", "trading_hour"),
        ("statement", "business_associate", "baa", "measured_demand"),
    ),
}
_NAMES = {normalised(name): name for columns in LOADED.values() for name in columns if name not in SOURCE} | {
    **dict.fromkeys(["invoicenumber", "invoiceno", "invoiceid"], "invoice"),
    "version": "statement",
    "code": "charge_code",
    "coordinator": "business_associate",
}


def record_column(header: str) -> str | None:
    return _NAMES.get(normalised(header)) or column_named(header)


def file_columns(name: str) -> list[str]:
    return [column for column in LOADED[name] if column not in SOURCE]


def kind_of(table: Table) -> str | None:
    named = set(map(record_column, table.header))
    return None if "determinant" in named else next((name for name in KINDS if KINDS[name].known_by in named), None)


def read_records(
    connection: Connection, table: Table, name: str, options: ReadOptions, problems: list[Problem], notes: list[str]
) -> list[Row]:
    """The rows whose cells can all be read. The others add to `problems`."""
    places, rows = _places(table, name), f"from {ALL_ROWS}"
    texts = {column: cells.text(unmarked(place), options.null) for column, place in places.items()}
    first_date, *dates = (places[column] for column in places if LOADED[name][column] == "date")
    order, parsed = date_order(connection, rows, first_date, options, *dates), {}
    for column, text in texts.items():
        if (kind := LOADED[name][column]).startswith("decimal"):
            text = f"rtrim({text}, '% ')" if column == "share" else text
            marks, note = decimal_mark(connection, table, Layout(rows, {"value": text}), options)
            notes += [f"{table.name}: {note}"] * bool(note)
            parsed[column] = cells.number_text(text, marks)
        elif kind == "date":
            parsed[column] = (cells.end_date if column == "end_date" else cells.date)(text, order)
        else:
            parsed[column] = cells.whole_number(text) if kind == "integer" else text
    found, width = [], len(texts)
    listed = ", ".join([*texts.values(), *parsed.values()])
    for line, *both in connection.execute(f"select line, {listed} {rows} order by line").fetchall():
        given, row = dict(zip(texts, both[:width], strict=True)), dict(zip(texts, both[width:], strict=True))
        if fault := next(_faults(name, given, row), None):
            problems.append(Problem(table.name, line, fault))
        else:
            found.append({**dict.fromkeys(LOADED[name]), **row, "source_file": table.name, "source_line": line})
    return found


def _places(table: Table, name: str) -> dict[str, str]:
    kind, known, places = KINDS[name], file_columns(name), dict[str, str]()
    for place, given in enumerate(table.header):
        if given.strip() and not is_remark(given) and (column := record_column(given)) != "charge_name":
            if column is None or column not in known:
                hint = did_you_mean(given.strip()[:200], known) or f" Its columns are {', '.join(known)}."
                raise FileError(table.name, table.header_line, f"{shown(given)} is no column of {kind.title}.{hint}")
            if places.setdefault(column, f"c{place}") != f"c{place}":
                raise FileError(table.name, table.header_line, f"the column {column} occurs twice.")
    if missing := [column for column in known if column not in (*places, *kind.optional)]:
        raise FileError(table.name, table.header_line, f"a file of {kind.title} needs the column {', '.join(missing)}.")
    return places


def _faults(name: str, given: Row, row: Row) -> Iterator[str]:
    """Also turns the numbers' texts in `row` into numbers."""
    for column, text in given.items():
        kind, value = LOADED[name][column], row[column]
        if text is None:
            yield from [f"{column} is empty."] * (column not in KINDS[name].optional)
        elif value is None and kind == "date":
            yield f"{column} {shown(text)} is no date, or could be two. Write YYYY-MM-DD, or give --date-order."
        elif value is None:
            yield f"{column} {shown(text)} is not a number, or could be two. --decimal says how to read 1,234."
        elif kind == "date" and not (FIRST_DAY <= value <= LAST_DAY or value == date.max):
            yield f"{column} {shown(text)} is not a plausible date."
        elif kind == "text" and not text.isprintable():
            yield f"{column} {shown(text)} holds a character that cannot be printed."
        elif kind.startswith("decimal"):
            row[column] = Decimal(value) / (100 if text.endswith("%") else 1)
            if abs(row[column]) >= LARGEST.get(column, Decimal("Infinity")):
                yield f"{column} {shown(text)} is too large."
