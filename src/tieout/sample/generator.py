"""Writes a synthetic market day of any size. The SQL files in `market` make it, in the order of their names."""

from datetime import date
from pathlib import Path

from tieout.core.errors import TieoutError
from tieout.core.files import find_files, replacing
from tieout.core.progress import Progress
from tieout.core.sql import Connection, connect, fetch_value, identifier, literal, plain_number
from tieout.metadata.catalog import ATTRIBUTES, TIME_COLUMNS
from tieout.metadata.manifest import current_catalog
from tieout.settle.workspace import intervals_query

MARKET = find_files(Path(__file__).with_name("market"), "*.sql")
FORECAST = [*MARKET[:2], Path(__file__).with_name("forecast") / "forecast.sql"]
BIDS = [MARKET[0], Path(__file__).with_name("bids") / "bids.sql"]
FEWEST_RESOURCES, MOST_RESOURCES = 8, 50_000


def build_market(
    connection: Connection, resources: int, seed: int, day: date, is_forecast: bool = False, is_bids: bool = False
) -> None:
    """Creates the market's tables, and a view per determinant in the schema `inputs`."""
    connection.execute(f"set variable resources = {resources}; set variable seed = {literal(f'{seed}/{day}')}")
    connection.execute(f"create schema inputs; create table intervals as {intervals_query(day)}")
    for script in BIDS if is_bids else FORECAST if is_forecast else MARKET:
        connection.execute(script.read_text(encoding="utf-8"))


def _determinant_rows(connection: Connection, day: date) -> str:
    views = connection.execute(
        "select table_name, list(column_name) from information_schema.columns "
        "where table_schema = 'inputs' group by all order by table_name"
    ).fetchall()
    selects = []
    for name, columns in views:
        kept = set(columns) & set(current_catalog()[name].keys)
        cells = [f"{literal(name)} as determinant", f"date {literal(day)} as trade_date"]
        cells += [f"cast({key if key in kept else 'null'} as integer) as {key}" for key in TIME_COLUMNS]
        cells += [f"cast({key if key in kept else 'null'} as text) as {key}" for key in ATTRIBUTES]
        selects.append(
            f"select {', '.join(cells)}, cast(value as decimal(18, 6)) as value from inputs.{identifier(name)}"
        )
    return " union all ".join(selects)


def write_market(
    destination: Path, resources: int, seed: int, day: date, is_forecast: bool = False, is_bids: bool = False
) -> int:
    """Returns the number of rows. The same arguments give the same rows in the same order."""
    suffix = destination.suffix.lower()
    if suffix not in (".csv", ".parquet"):
        raise TieoutError(f"Cannot write to {destination}: the name must end in .csv or .parquet.")
    with connect() as connection, Progress() as progress, replacing(destination) as draft:
        progress.update(f"Drawing {resources:,} resources")
        build_market(connection, resources, seed, day, is_forecast, is_bids)
        progress.update(f"Writing {destination}")
        query = _determinant_rows(connection, day)
        if suffix == ".csv":
            query = f"select * replace ({plain_number('value')} as value) from ({query})"
        return int(fetch_value(connection, f"copy ({query}) to {literal(draft)} (format {suffix[1:]})"))
