"""Prepares a working database: the `store` sources that the models read, and tables that replace a formula."""

import re
from collections.abc import Callable, Iterable
from datetime import date, timedelta
from functools import partial

from tieout.core.sql import Connection, literal, literals, values_table
from tieout.core.trading_day import clock_hours, intervals
from tieout.metadata.catalog import ATTRIBUTES, SOURCE_COLUMNS, STATEMENT_LINE, TIME_COLUMNS, Catalog, Determinant
from tieout.store.day import DAY_COLUMNS, StoredDay
from tieout.store.job import Job
from tieout.store.layout import STORED_COLUMNS, TEXT_KEYS
from tieout.store.look_back import WINDOW_DAYS
from tieout.store.names import name_space, stored_names

# On a smaller day, encoding the attributes costs more than it saves.
ENCODED_FROM_ROWS = 200_000
# On a smaller day, these of DuckDB's optimizers take longer than what they save.
OPTIMISED_FROM_ROWS = 2_000_000
SLOW_TO_PLAN = (
    "common_subplan",
    "projection_pullup",
    "projection_placement",
    "join_filter_pushdown",
    "compressed_materialization",
    "late_materialization",
)
# As the macro loaded_rows ends.
OWN_ROWS = re.compile(r"""from "memory"\."store"\."inputs"\s+where determinant = '(\w+)'(?=\s*(\)|union |$))""")


def open_workspace(connection: Connection, job: Job, catalog: Catalog, is_built: bool = False) -> None:
    """`is_built` says that the models will be built from the inputs, rather than read from a published run."""
    connection.execute("create schema if not exists store; create schema if not exists failures")
    # No result depends on row order, and keeping it costs memory.
    connection.execute("set preserve_insertion_order = false")
    if job.stored.row_count() < OPTIMISED_FROM_ROWS:
        connection.execute(f"set disabled_optimizers = '{', '.join(SLOW_TO_PLAN)}'")
    _create_context(connection, job)
    inputs = [each for each in catalog if each.is_input]
    expose_rows(connection, "store.input_text", job.stored, {each.name for each in inputs})
    encoded = _create_attribute_types(connection, job.stored) if is_built and is_large(job) else {}
    columns = ", ".join(
        f"cast({name} as {encoded[name]}) as {name}" if name in encoded else name for name in DAY_COLUMNS
    )
    # Hundreds of staging models read it. On a small day, planning each one's scan of the files outweighs one copy.
    kind = "table" if is_built and not encoded else "view"
    connection.execute(f"create {kind} store.inputs as select {columns} from store.input_text")
    reported = {each.name for each in catalog if not each.is_input} | {STATEMENT_LINE}
    expose_rows(connection, "store.reported", job.stored, reported)


def is_large(job: Job) -> bool:
    return job.stored.row_count() >= ENCODED_FROM_ROWS


def _create_attribute_types(connection: Connection, stored: StoredDay) -> dict[str, str]:
    """Makes an enum of each attribute's values. Joins and sums then work on a byte or two, yet show the text."""
    # Of every load: a correction may have taken attributes from one that is withdrawn since.
    names = stored_names(connection, stored.home, stored.ledger)
    for name in ATTRIBUTES:  # In order, so that min() and `order by` give what they give for text.
        connection.execute(f"create type store.{name} as enum ({literals(sorted({'', *names[name_space(name)]}))})")
    return {name: f"store.{name}" for name in ATTRIBUTES}


def reading_own_files(job: Job, catalog: Catalog) -> Callable[[str], str]:
    """On a large day, rewrites a staging model to read only its own files. Planning a scan of them all takes longer."""
    contested = {part.determinant for _, part in job.stored.split_parts(job.stored.determinants())[1]}

    def own_files(found: re.Match[str]) -> str:
        each = catalog[found[1]]
        if each.name in contested or not each.is_input:
            return found[0]
        cells = [
            key if key in TIME_COLUMNS else f"cast(coalesce({key}, '') as store.{key}) as {key}" for key in each.keys
        ]
        rows = job.stored.query_of(each.name, [*each.keys, "value"])
        return f"from (select {', '.join([*cells, 'value', *SOURCE_COLUMNS])} from ({rows}))"

    return partial(OWN_ROWS.sub, own_files)


def replace_with_reported(connection: Connection, determinants: Iterable[Determinant]) -> None:
    """Creates these models' tables ahead of the build, which then leaves them alone."""
    if not (determinants := list(determinants)):
        return
    reported = {name for (name,) in connection.execute("select distinct determinant from store.reported").fetchall()}
    for each in determinants:
        columns = ", ".join([*each.keys, f"cast(value as {each.value_type}) as value"])
        rows = f"as select {columns} from store.reported where determinant = {literal(each.name)}"
        # A participant is given few of the totals, and a list of columns needs no planning.
        types = ", ".join([*(f"{key} {STORED_COLUMNS[key]}" for key in each.keys), f"value {each.value_type}"])
        connection.execute(f"create table {each.model} {rows if each.name in reported else f'({types})'}")


def intervals_query(day: date) -> str:
    columns = dict.fromkeys(["trading_hour", "trading_quarter", "trading_interval"], "integer")
    return values_table({**columns, "start_local": "timestamp", "start_utc": "timestamp"}, intervals(day))


def _recent_hours(last: date, earlier_days: int) -> str:
    days = [last - timedelta(days=back) for back in range(earlier_days + 1)]
    columns = {"trade_date": "date", **dict.fromkeys(["weekday", "trading_hour", "clock_hour"], "integer")}
    return values_table(
        columns, ((day, day.isoweekday(), *hour) for day in days for hour in enumerate(clock_hours(day), 1))
    )


def _create_context(connection: Connection, job: Job) -> None:
    request = job.request
    tables = {
        "run": values_table(
            {"trade_date": "date", "statement": "text", "run_id": "text", "is_scenario": "boolean", "scope": "text"},
            [(request.trade_date, request.statement, job.run_id, request.is_scenario, request.scope)],
        ),
        "rulings": values_table({"switch": "text", "reading": "text"}, request.rulings.items()),
        "earlier_inputs": job.look_back.query(),
        "recent_hours": _recent_hours(request.trade_date, WINDOW_DAYS if job.families else 0),
        "guide_versions": values_table(
            {"guide": "text", "version": "text"}, [(guide, each) for guide in job.guides for each in job.guides[guide]]
        ),
        "families": values_table({"family": "text"}, [(name,) for name in sorted(job.families)]),
        "pins": values_table({"determinant": "text"}, [(name,) for name in request.pins]),
        "intervals": intervals_query(request.trade_date),
    }
    for name, query in tables.items():
        connection.execute(f"create table store.{name} as {query}")


def expose_rows(connection: Connection, name: str, stored: StoredDay, determinants: set[str]) -> None:
    """Creates a view of these determinants' stored rows."""
    plain, contested = stored.queries(determinants)
    connection.execute(f"create table {name}_corrected as {contested}")
    # In the warehouse a blank attribute is '', which joins and compares like any other value (G1).
    columns = ", ".join(f"coalesce({key}, '') as {key}" if key in TEXT_KEYS else key for key in DAY_COLUMNS)
    connection.execute(
        f"create view {name} as select {columns} from ({plain} union all select * from {name}_corrected)"
    )
