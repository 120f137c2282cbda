"""Settles the whole market as the ISO would, and keeps what the entity gets to see. Publishes nothing."""

from contextlib import redirect_stderr
from datetime import date
from functools import partial
from io import StringIO
from pathlib import Path

from tieout.core.home import Home
from tieout.core.sql import Connection, connect, literal, side_by_side, sql_file
from tieout.load import load_files
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.metadata.manifest import current_plan
from tieout.metadata.plan import Plan
from tieout.sample.generator import MARKET, _determinant_rows
from tieout.sample.week.cast import DAYS, ENTITY, FAULTS, Fault
from tieout.settle.replay import replay, run_steps
from tieout.settle.workspace import intervals_query
from tieout.store.job import make_job
from tieout.store.request import make_request

RESOURCES, SEED = 15, "week"


def settle_market(folder: Path) -> None:
    """Writes each day's `inputs`, `totals`, right `lines` and `billed` lines, as folder/NAME-DAY.parquet."""
    home, plan = Home(folder / "market"), current_plan()
    paths = side_by_side(partial(_write_inputs, folder), DAYS)
    with redirect_stderr(StringIO()):  # Its progress would name files that the user never sees.
        load_files(home, paths, is_sample=True)
    side_by_side(partial(_settle, home, plan, folder), DAYS)


def _write_inputs(folder: Path, day: date) -> Path:
    with connect() as connection:
        connection.execute(f"create schema inputs; create table intervals as {intervals_query(day)}")
        # The generator draws another fleet for each day, so the day joins the seed only once the fleet stands.
        connection.execute(f"set variable resources = {RESOURCES}; set variable seed = {literal(SEED)}")
        for script in MARKET[:2]:
            connection.execute(script.read_text(encoding="utf-8"))
        connection.execute(sql_file(__file__, "fleet", entity=literal(ENTITY)))
        connection.execute(f"set variable seed = {literal(f'{SEED}/{day}')}")
        for script in MARKET[2:]:
            connection.execute(script.read_text(encoding="utf-8"))
        return _keep(connection, _determinant_rows(connection, day), folder / f"inputs-{day}.parquet")


def _settle(home: Home, plan: Plan, folder: Path, day: date) -> None:
    job = make_job(home, make_request(home, {"trade_date": day, "scope": "market"}))
    plan = plan.for_families(job.families)
    needed = plan.upstream_of([STATEMENT_LINES.model])
    totals = {each.model: each.name for each in plan.catalog if each.is_market_wide}
    read = {parent for step in plan.tables if step.name not in totals for parent in step.parents}
    rows = " union all by name ".join(
        f"select {literal(name)} as determinant, date {literal(day)} as trade_date, "
        f"* replace (cast(value as decimal(28, 15)) as value) from {model}"
        for model, name in totals.items()
        if model in read & needed
    )
    lines = (
        "select trade_date, business_associate, baa, charge_code, amount "
        f"from {STATEMENT_LINES.model} where business_associate = {literal(ENTITY)}"
    )
    with connect() as connection:
        replay(connection, plan, job, needed)
        _keep(connection, rows, folder / f"totals-{day}.parquet")
        _keep(connection, lines, folder / f"lines-{day}.parquet")
        for fault in FAULTS:
            if fault.day == day:
                _plant(connection, plan, fault, needed - totals.keys())
        _keep(connection, lines, folder / f"billed-{day}.parquet")


def _plant(connection: Connection, plan: Plan, fault: Fault, movable: set[str]) -> None:
    """The market's totals stay as they were, so that the fault's dollars can be checked by hand."""
    model = plan.catalog[fault.determinant].model
    connection.execute(f"update {model} set value = value + {fault.error} where {fault.where}")
    moved = {model}
    for step in plan.tables:
        if step.name in movable and moved.intersection(step.parents):
            moved.add(step.name)
            connection.execute(f"drop table {step.table}")
    run_steps(connection, plan, moved - {model})


def _keep(connection: Connection, query: str, path: Path) -> Path:
    connection.execute(f"copy ({query}) to {literal(path)}")
    return path
