"""A published run as a determinant file."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from tieout.core.errors import TieoutError
from tieout.core.files import replacing
from tieout.core.sql import connect, fetch_value, literal, parquet, plain_number, values_table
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
    return _write(query, destination, is_sorted)


def export_runs(runs: Mapping[Run, Coordinator | None], destination: Path, names: Sequence[str] = ()) -> int:
    """One file for many days. Each is exported alone first: one query over all their tables would be slow to plan."""
    _file_format(destination)
    with TemporaryDirectory() as folder:
        paths = [Path(folder) / f"{place}.parquet" for place in range(len(runs))]
        rows = sum(export(run, path, names, runs[run]) for run, path in zip(runs, paths, strict=True))
        return _write(f"from {parquet(*paths)}", destination, rows <= MOST_SORTED_ROWS)


def _file_format(destination: Path) -> str:
    if destination.suffix.lower() not in (".csv", ".parquet"):
        raise TieoutError(f"Cannot export to {destination}: the name must end in .csv or .parquet.")
    return "format csv, header" if destination.suffix.lower() == ".csv" else "format parquet"


def _write(query: str, destination: Path, keeps_order: bool) -> int:
    options = _file_format(destination)
    if destination.suffix.lower() == ".csv":
        query = f"select * replace ({plain_number('value')} as value) from ({query})"
    with connect() as connection, replacing(destination) as draft:
        connection.execute(f"set preserve_insertion_order = {keeps_order}")
        return int(fetch_value(connection, f"copy ({query}) to {literal(draft)} ({options})"))
