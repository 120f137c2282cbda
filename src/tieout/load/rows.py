"""Checks every row of a table in SQL, and words what is wrong with the ones that fail."""

from datetime import date, timedelta
from functools import cache
from typing import Any

from tieout.catalog import INTERVALS_PER_HOUR, TIME_COLUMNS, Catalog, current_catalog
from tieout.errors import did_you_mean
from tieout.lineage import STATEMENT_LINES
from tieout.load import cells
from tieout.load.columns import Layout
from tieout.load.problems import shown
from tieout.load.ranges import value_range
from tieout.project import seed_rows
from tieout.sql import Connection, values_table
from tieout.store.layout import STATEMENT_LINE, STORED_COLUMNS, TEXT_KEYS
from tieout.trading_day import FIRST_DAY, LAST_DAY, hours_in_day

# Rows that are not to be stored are written under these names, counted, and removed.
REFUSED, SKIPPED = "_refused", "_skipped"
DELETE = "delete"
CODE_COLUMNS = {row["column_name"] for row in seed_rows("attributes") if row["is_code"] == "true"} | {"charge_code"}
FREQUENCIES = {"daily": "daily", "hourly": "hourly", "15min": "fifteen-minute", "5min": "five-minute"}


@cache
def loadable() -> Catalog:
    """The determinants, and reported statement lines as if they were one."""
    return Catalog([*current_catalog(), STATEMENT_LINES])


@cache
def _clock_changes() -> list[tuple[date, int]]:
    sundays = (FIRST_DAY + timedelta(days) for days in range(6 - FIRST_DAY.weekday(), (LAST_DAY - FIRST_DAY).days, 7))
    return [(day, hours_in_day(day)) for day in sundays if day.month in (3, 4, 10, 11) and hours_in_day(day) != 24]


def create_lookups(connection: Connection) -> None:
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
        )
        for each in loadable()
        for spelling in {each.name.lower(), each.model}
    ]
    columns = {"spelling": "text", "name": "text", "foreign_keys": "bigint", "is_daily": "boolean"}
    columns |= {"intervals": "integer", "minimum": STORED_COLUMNS["value"], "maximum": STORED_COLUMNS["value"]}
    connection.execute(f"create table known as {values_table({**columns, 'is_whole': 'boolean'}, rows)}")
    changes = values_table({"day": "date", "hours": "integer"}, _clock_changes())
    connection.execute(f"create table clock_changes as {changes}")


def checked_rows(layout: Layout, place: int) -> str:
    """A select of the stored columns, each cell's text as `given_<column>`, and `problem`: null, or what is wrong."""
    read = ("determinant", "trade_date", "end_date", *TIME_COLUMNS, "value")
    given = [f"{cells.text(layout.cells.get(name, 'cast(null as text)'))} as given_{name}" for name in read]
    for name in TEXT_KEYS:
        cell = cells.text(layout.cells[name]) if name in layout.cells else "cast(null as text)"
        given.append(f"{f'upper({cell})' if name in CODE_COLUMNS else cell} as {name}")
    present = [
        f"case when {key} is null then 0 else {1 << n} end" for n, key in enumerate(TEXT_KEYS) if key in layout.cells
    ]
    return f"""
        select *,
            case when problem is not null then '{REFUSED}' when given_value is null then '{SKIPPED}' else name end
                as determinant
        from (
            select *, case
                when name is null then 'determinant'
                when trade_date is null or trade_date not between '{FIRST_DAY}' and '{LAST_DAY}' then 'trade_date'
                when given_value is null then null
                when given_end_date is not null and (end_date is null or end_date < trade_date or not is_daily)
                    then 'end_date'
                when case when is_daily then given_trading_hour is not null
                    else coalesce(trading_hour, 0) not between 1 and coalesce(hours, 24) end then 'trading_hour'
                when case when intervals = 0 then given_trading_interval is not null
                    else coalesce(trading_interval, 0) not between 1 and intervals end then 'trading_interval'
                when foreign_keys & ({" + ".join(present) or "0"}) <> 0 then 'subscript'
                when name = '{STATEMENT_LINE}' and charge_code is null then 'charge_code'
                when number is null then case when lower(given_value) <> '{DELETE}' then 'number' end
                when value is null or value not between minimum and maximum
                    or (is_whole and value <> round(value)) then 'range'
            end as problem
            from (
                select *, try_cast(number as {STORED_COLUMNS["value"]}) as value
                from (
                    select *,
                        {cells.date("given_trade_date")} as trade_date,
                        {cells.end_date("given_end_date")} as end_date,
                        {cells.whole_number("given_trading_hour")} as trading_hour,
                        {cells.whole_number("given_trading_interval")} as trading_interval,
                        {cells.number_text("given_value")} as number
                    from (select {", ".join(given)}, {place} as source_file, line as source_line from ({layout.query}))
                )
            )
            left join known on lower(given_determinant) = spelling
            left join clock_changes on trade_date = day
        )"""


def describe(row: dict[str, Any]) -> str:
    """Words the problem of one row of `checked_rows`."""
    given = shown(row.get(f"given_{row['problem']}", row["given_value"]))
    if row["problem"] == "determinant":
        name = row["given_determinant"]
        hint = did_you_mean(name[:200], (each.name for each in current_catalog())) if name else ""
        return f"unknown determinant {given}.{hint}" if name else "the determinant is empty."
    determinant = loadable()[row["name"]]
    name, frequency = determinant.name, FREQUENCIES[determinant.frequency]
    match row["problem"]:
        case "trade_date":
            return f"trade_date {given} is not a date from {FIRST_DAY.year} to {LAST_DAY.year}. Write it as YYYY-MM-DD."
        case "end_date" if not row["is_daily"]:
            return f"{name} is {frequency}, and only daily values can be standing data. Leave end_date empty."
        case "end_date":
            return f"end_date {given} must be 'open', or a date no earlier than {row['trade_date']}."
        case "trading_hour" if row["is_daily"]:
            return f"{name} is daily, so trading_hour must be empty, not {given}."
        case "trading_hour":
            return f"trading_hour {given} is no hour of {row['trade_date']}, which has hours 1 to {row['hours'] or 24}."
        case "trading_interval":
            wanted = f"from 1 to {row['intervals']}" if row["intervals"] else "empty"
            return f"{name} is {frequency}, so trading_interval must be {wanted}, not {given}."
        case "subscript":
            foreign = [f"{key} ({shown(row[key])})" for key in TEXT_KEYS if row[key] and key not in determinant.keys]
            own = ", ".join(determinant.attributes) or "none"
            return f"{name} has no {' or '.join(foreign)} in its subscript. Its attributes are: {own}."
        case "charge_code":
            return "the statement line has no charge_code."
        case "number":
            return f"the value {given} is not a finite number."
    return f"the value {given} is out of range: {name} must be {value_range(determinant)}."
