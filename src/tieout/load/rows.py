"""Checks every row of a table in SQL, and words what is wrong with the ones that fail."""

from datetime import date, timedelta
from functools import cache

from tieout.core.sql import Connection, literal, literals, sql_file, values_table
from tieout.core.trading_day import FIRST_DAY, LAST_DAY, hours_in_day
from tieout.load import cells
from tieout.load.attributes import packed
from tieout.load.cell_table import Table
from tieout.load.columns import Layout
from tieout.load.notation import date_order, decimal_mark
from tieout.load.options import ReadOptions
from tieout.load.ranges import value_range
from tieout.metadata.catalog import INTERVALS_PER_HOUR, TIME_COLUMNS, Catalog
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.metadata.manifest import current_catalog
from tieout.store.layout import STORED_COLUMNS, TEXT_KEYS

# Rows that are not to be stored are written under these names, counted, and removed.
REFUSED, SKIPPED = "_refused", "_skipped"
DELETE = "delete"
# What the wording of a problem needs to know about its row.
GIVEN = ("determinant", "trade_date", "end_date", *TIME_COLUMNS, "value", "problem")
EVIDENCE = (*(f"given_{name}" for name in GIVEN), "problem", "name", "is_daily", "hours", "intervals")


@cache
def loadable() -> Catalog:
    """The determinants, and reported statement lines as if they were one."""
    return Catalog([*current_catalog(), STATEMENT_LINES])


@cache
def _clock_changes() -> list[tuple[date, int]]:
    sundays = (FIRST_DAY + timedelta(days) for days in range(6 - FIRST_DAY.weekday(), (LAST_DAY - FIRST_DAY).days, 7))
    return [(day, hours_in_day(day)) for day in sundays if day.month in (3, 4, 10, 11) and hours_in_day(day) != 24]


def create_lookups(connection: Connection) -> None:
    connection.execute(_lookups())


@cache
def _lookups() -> str:
    rows = [
        (
            spelling,
            each.name,
            sum(1 << place for place, key in enumerate(TEXT_KEYS) if key not in each.keys),
            each.frequency == "daily",
            INTERVALS_PER_HOUR.get(each.frequency, 0),
            (allowed := value_range(each)).minimum,
            allowed.maximum,
            allowed.is_whole,
            each.unit,
            each.is_additive,
        )
        for each in loadable()
        for spelling in each.spellings
    ]
    columns = {"spelling": "text", "name": "text", "foreign_keys": "bigint", "is_daily": "boolean"}
    columns |= {"intervals": "integer", "minimum": STORED_COLUMNS["value"], "maximum": STORED_COLUMNS["value"]}
    known = values_table({**columns, "is_whole": "boolean", "unit": "text", "is_additive": "boolean"}, rows)
    changes = values_table({"day": "date", "hours": "integer"}, _clock_changes())
    return f"create table known as {known}; create table clock_changes as {changes}"


def _scaled(value: str) -> str:
    """In whole units of the last decimal, rounded half away from zero. DuckDB would divide decimals as doubles."""
    units = f"cast(replace(cast({value} as text), '.', '') as hugeint) * factor"
    quotient = f"(2 * {units} + sign({units}) * divisor) // (2 * divisor)"
    return f"try(cast(cast({quotient} as decimal(38, 0)) * 0.000000000000001 as {STORED_COLUMNS['value']}))"


def checked_rows(connection: Connection, table: Table, layout: Layout, options: ReadOptions, marks: str = "") -> str:
    """A select of each row's parsed cells, with its attributes still packed. A refused row has a `refusal`."""
    marks = marks or decimal_mark(connection, table, layout, options)[0]
    ends = [layout.cells["end_date"]] if "end_date" in layout.cells else []
    order = date_order(connection, layout.query, layout.cells["trade_date"], options, *ends)

    # Only spaces are trimmed here, which is many times faster than what cells.text does.
    trimmed = [f"trim(cast({layout.cells.get(name, 'null')} as text)) as given_{name}" for name in GIVEN]
    trimmed += [f"{layout.cells.get(name, '1')} as {name}" for name in ("factor", "divisor")]
    trimmed += [f"{packed(layout)} as packed", "line"]
    empty = literals(["", *([options.null] if options.null else [])])
    given = [f"case when given_{name} not in ({empty}) then given_{name} end as given_{name}" for name in GIVEN]
    evidence = ", ".join([*EVIDENCE, f"marks := {literal(marks)}"])
    end_date = cells.end_date("given_end_date", order) if "end_date" in layout.cells else "cast(null as date)"
    value = f"try_cast(number as {STORED_COLUMNS['value']})"
    if "factor" in layout.cells:
        value = _scaled(value)
    return sql_file(
        __file__,
        "checked_rows",
        trimmed=", ".join(trimmed),
        rows=layout.query,
        given=", ".join(given),
        trade_date=cells.date("given_trade_date", order),
        end_date=end_date,
        trading_hour=cells.whole_number("given_trading_hour"),
        trading_interval=cells.whole_number("given_trading_interval"),
        percent=cells.number_text("rtrim(given_value, '% ')", marks),
        number=cells.number_text("given_value", marks),
        value=value,
        first_day=FIRST_DAY,
        last_day=LAST_DAY,
        delete=DELETE,
        refused=REFUSED,
        skipped=SKIPPED,
        evidence=evidence,
    )
