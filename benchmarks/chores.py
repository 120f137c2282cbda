"""Work that the cases run in a child process, on the home in $TIEOUT_HOME."""

import json
import os
import time
from datetime import timedelta
from pathlib import Path
from urllib.parse import parse_qsl

import click
import duckdb

from tieout.cli import dashboard
from tieout.core.files import sha256_of, write_json
from tieout.core.home import Home
from tieout.core.sql import PARQUET, connect, fetch_value, literal
from tieout.core.trading_day import hours_in_day
from tieout.metadata.dbt_process import run_dbt
from tieout.metadata.manifest import compiled_plan, current_plan
from tieout.metadata.python_model import run_python_model
from tieout.published.index import STATE, refresh_index
from tieout.published.run import RECORD, list_runs, run_folder
from tieout.sample import SAMPLE_DATE, load_sample
from tieout.settle.publish import SEAL, seal_of
from tieout.settle.recompute import borrow_tables
from tieout.settle.replay import replay, run_steps
from tieout.settle.verify import recompute_problems
from tieout.settle.workspace import open_workspace
from tieout.spark.setup import require_spark
from tieout.store.job import make_job
from tieout.store.request import make_request

LINES = "statement_lines"


@click.group()
def chores() -> None:
    pass


@chores.command("load-sample")
def load_the_sample() -> None:
    load_sample(Home())


@chores.command("report-with-wrong-prices")
@click.argument("folder", type=click.Path(path_type=Path))
def report_with_wrong_prices(folder: Path) -> None:
    """Writes the prices, calculated values and lines of an ISO whose every market price is a cent higher."""
    home = Home()
    job = make_job(home, make_request(home, {"trade_date": SAMPLE_DATE}))
    plan = current_plan().for_families(job.families)
    given = (each for each in plan.catalog if each.is_input and each.model in plan.by_name and each.unit == "$/MWh")
    prices = {each.model for each in given if each.attributes and "business_associate" not in each.keys}
    dated = f"date {literal(SAMPLE_DATE)} as trade_date"
    folder.mkdir()
    with connect() as connection:
        replay(connection, plan, job, prices)
        connection.execute(";".join(f"update {model} set value = value + 0.01" for model in prices))
        run_steps(connection, plan, {step.name for step in plan.tables})
        for each in plan.catalog:
            is_reported = each.model in plan.by_name and (each.model in prices or not each.is_input)
            if is_reported and fetch_value(connection, f"select count(*) from {each.model}"):
                cells = ", ".join([f"{literal(each.name)} as determinant", dated, *each.keys, "value"])
                path = literal(folder / f"{each.model}.parquet")
                connection.execute(f"copy (select {cells} from {each.model}) to {path} ({PARQUET})")
        lines = f"select {dated}, business_associate, baa, charge_code, amount from {LINES}"
        connection.execute(f"copy ({lines}) to {literal(folder / 'lines.csv')}")


@chores.command("correct-a-price")
@click.argument("path", type=click.Path(path_type=Path))
def correct_a_price(path: Path) -> None:
    """Writes one node's day-ahead price of one hour a dollar higher, with the loss component that makes it so."""
    (run,) = list_runs(Home())
    node = f"select pnode from {run.table('ba_hourly_resource_nodal_day_ahead_quantity')} where value > 0 order by 1"
    selects = (
        f"select {literal(name)} as determinant, date {literal(SAMPLE_DATE)} as trade_date, trading_hour, pnode, "
        f"value + 1 as value from {run.table(run.plan.catalog[name].model)} "
        f"where trading_hour = 18 and pnode = ({node} limit 1)"
        for name in ("HourlyNodalDayAheadLMP", "HourlyNodalDayAheadMCLPrice")
    )
    with connect() as connection:
        connection.execute(f"copy ({' union all '.join(selects)}) to {literal(path)}")


@chores.command("digest")
def digest() -> None:
    """Prints each table's row count and a sum of its rows' hashes, leaving out the run's id."""
    (run,) = list_runs(Home())
    row_hash = "hash(*columns(lambda name: name <> 'run_id'))"
    with connect() as connection:
        connection.execute("set enable_progress_bar = false")
        digests = {
            name: connection.execute(f"select count(*), sum({row_hash}) from {run.table(name)}").fetchone()
            for name in run.record["tables"]
        }
    print(json.dumps(digests))


@chores.command("extend-history")
@click.argument("days", type=int)
def extend_history(days: int) -> None:
    """Repeats the home's one run on the following days: hard links, with a new record and statement lines."""
    home = Home()
    (run,) = list_runs(home)
    with connect() as connection:
        for offset in range(1, days):
            day, run_id = run.request.trade_date + timedelta(days=offset), f"{run.run_id}-{offset}"
            folder = run_folder(home, day, run_id)
            folder.mkdir(parents=True)
            lines = folder / f"{LINES}.parquet"
            for path in run.folder.iterdir():
                if path.name not in (RECORD, lines.name):
                    os.link(path, folder / path.name)
            moved = f"date {literal(day)} as trade_date, {literal(run_id)} as run_id"
            connection.execute(f"copy (select * replace ({moved}) from {run.table(LINES)}) to {literal(lines)}")
            record = {**run.record, "number": run.record["number"] + offset, "run_id": run_id}
            record["request"] = {**record["request"], "trade_date": str(day)}
            record["tables"] = {**record["tables"], LINES: {"rows": run.rows_of(LINES), "sha256": sha256_of(lines)}}
            write_json(folder / RECORD, {**record, SEAL: seal_of(record)})
    refresh_index(home)


@chores.command("write-books")
@click.argument("folder", type=click.Path(path_type=Path))
def write_books(folder: Path) -> None:
    """For every day, writes one entity's lines a dollar higher, and its three customers' shares and hourly demand."""
    lines, entity = "marts.current_statement_lines", "business_associate = 'ENTITY1'"
    customers = "(values ('East', 0.5), ('North', 0.3), ('West', 0.2)) as customers (customer, part)"
    files = {
        "lines": f"select trade_date, business_associate, baa, charge_code, amount + 1 as amount from {lines}",
        "shares": "select distinct business_associate, resource, customer, part as share, "
        f"date {literal(SAMPLE_DATE)} as start_date from marts.dim_resource, {customers}",
        "demand": "select distinct trade_date, trading_hour, business_associate, customer, "
        f"100 * part + trading_hour as metered_demand from {lines}, {customers}, range(1, 26) as hours (trading_hour)",
    }
    folder.mkdir()
    with duckdb.connect(Home().database, read_only=True) as connection:
        for name, query in files.items():
            rows = connection.execute(f"{query} where {entity}").df()
            if name == "demand":
                rows = rows[rows.trading_hour <= rows.trade_date.dt.date.map(hours_in_day)]
            rows.to_csv(folder / f"{name}.csv", index=False)


@chores.command("read-statement")
def read_statement() -> None:
    """Prints the seconds that it takes to connect and read one day's lines."""
    database = Home().database
    started = time.perf_counter()
    with duckdb.connect(database, read_only=True) as connection:
        lines = connection.execute(f"from marts.{LINES} where trade_date = {literal(SAMPLE_DATE)}").fetchall()
        seconds = time.perf_counter() - started
    if not lines:
        raise SystemExit("The day has no statement lines.")
    print(seconds)


@chores.command("show-page")
@click.argument("query")
def show_page(query: str) -> None:
    """Prints the seconds that the dashboard's server takes for a view, once it has shown another."""
    from streamlit.testing.v1 import AppTest

    app = AppTest.from_file(str(dashboard.APP), default_timeout=600)
    app.query_params["page"] = "runs" if "energy" in query else "energy"
    app.run()
    app.query_params = dict(parse_qsl(query))
    started = time.perf_counter()
    app.run()
    if app.exception or app.error:
        raise SystemExit(f"{query} cannot be shown.")
    print(time.perf_counter() - started)


@chores.command("solve")
def solve() -> None:
    """Prints the seconds that the Python model takes, from reading its parents to writing its table."""
    home = Home()
    (run,) = list_runs(home)
    step = run.plan.by_name["shadow_rse_solution"]
    with connect() as connection:
        open_workspace(connection, run.job(home), run.plan.catalog)
        borrow_tables(connection, run, step.parents)
        started = time.perf_counter()
        run_python_model(connection, step.name)
        print(time.perf_counter() - started)


@chores.command("prepare-spark")
def prepare_spark() -> None:
    """Fills the caches that the first run on Spark would."""
    home = Home()
    require_spark(home)
    compiled_plan(home)
    with home.scratch() as scratch:
        if failure := run_dbt(home, ["parse", "--no-write-json"], scratch, engine="spark"):
            raise SystemExit(failure)


@chores.command("recompute")
def recompute() -> None:
    """Prints the tables of the home's run that a replay on DuckDB does not reproduce."""
    (run,) = list_runs(Home())
    print("\n".join(recompute_problems(Home(), run)))


@chores.command("index")
def index() -> None:
    """Prints the seconds of the part of publishing that grows with the history: listing and indexing the runs."""
    home = Home()
    state = json.loads((home.index / STATE).read_text(encoding="utf-8"))
    (home.index / STATE).write_text(json.dumps({**state, "runs": "stale"}), encoding="utf-8")
    started = time.perf_counter()
    list_runs(home)
    refresh_index(home)
    print(time.perf_counter() - started)


if __name__ == "__main__":
    chores()
