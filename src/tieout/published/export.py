"""A published run as a determinant file."""

from collections.abc import Sequence
from pathlib import Path

from tieout.core.errors import TieoutError
from tieout.core.files import replacing
from tieout.core.sql import connect, fetch_value, literal, plain_number, values_table
from tieout.metadata.catalog import ATTRIBUTES, TIME_COLUMNS, Determinant
from tieout.published.run import Run
from tieout.published.visibility import Coordinator
from tieout.store.layout import STORED_COLUMNS

MOST_SORTED_ROWS = 1_000_000
FILE_COLUMNS = ("determinant", "trade_date", *TIME_COLUMNS, *ATTRIBUTES, "value")


def determinant_rows(run: Run, determinants: Sequence[Determinant]) -> str:
    """A select of these determinants in the layout of a determinant file. A blank attribute is null."""
    selects = [values_table({name: STORED_COLUMNS[name] for name in FILE_COLUMNS}, [])]
    for determinant in determinants:
        if run.rows_of(determinant.model):
            cells = [literal(determinant.name), f"date {literal(run.request.trade_date)}"]
            cells += [column if column in determinant.keys else "null" for column in TIME_COLUMNS]
            cells += [f"nullif({column}, '')" if column in determinant.keys else "null" for column in ATTRIBUTES]
            cells += [f"cast(value as {STORED_COLUMNS['value']})"]
            selects.append(f"select {', '.join(cells)} from {run.table(determinant.model)}")
    return " union all ".join(selects)


def export(run: Run, destination: Path, names: Sequence[str] = (), coordinator: Coordinator | None = None) -> int:
    """Writes all determinants, or those named, and returns the number of rows."""
    catalog = run.plan.catalog
    for name in names:
        run.require_settled(catalog[name].name, [catalog[name]])
    chosen = list({catalog[name].name: catalog[name] for name in names}.values()) or list(catalog)
    query = determinant_rows(run, chosen)
    if coordinator:
        query = f"select * from ({query}) where {coordinator.sees()}"
    # Sorting, or even keeping the order, would hold all of a large day in memory.
    if is_sorted := sum(run.rows_of(each.model) for each in chosen) <= MOST_SORTED_ROWS:
        query = f"select * from ({query}) order by determinant, {', '.join([*ATTRIBUTES, *TIME_COLUMNS])}"
    if destination.suffix.lower() == ".parquet":
        options = "format parquet"
    elif destination.suffix.lower() == ".csv":
        query, options = f"select * replace ({plain_number('value')} as value) from ({query})", "format csv, header"
    else:
        raise TieoutError(f"Cannot export to {destination}: the name must end in .csv or .parquet.")
    with connect() as connection, replacing(destination) as draft:
        connection.execute(f"set preserve_insertion_order = {is_sorted}")
        return int(fetch_value(connection, f"copy ({query}) to {literal(draft)} ({options})"))
