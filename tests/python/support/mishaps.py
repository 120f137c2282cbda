"""A load and a quick run that can be cut short. As a script: mishaps.py HOME PLAN load|run ARGUMENT [DIE_AT]."""

import os
import sys
from dataclasses import replace
from itertools import count
from pathlib import Path

import duckdb
from worked import resource, row, write_rows

from tieout.core.home import Home
from tieout.load import load_files
from tieout.metadata.plan import Plan
from tieout.settle.days import settle_day
from tieout.store.request import parse_date

DAY, KILLED = "2026-06-15", 9


def day_file(path, megawatts, day=DAY):
    """The bill is 15 cents for each megawatt-hour."""
    rows = [row("DALoadSchedule", -megawatts, resource("L", "LOAD")), row("CAISOGMCMarketServicesChargeRate", "0.15")]
    return write_rows(path, rows, day)


def short_plan(plan):
    """A statement of its own, on the two inputs of `day_file`: three tables, so that a run takes a moment."""
    load, rate = kept = ["da_load_schedule", "caiso_gmc_market_services_charge_rate"]
    sql = (
        "select trade_date, statement, run_id, is_scenario, '4560' as charge_code, "
        f"cast(-load.value * rate.value as decimal(18, 2)) as amount from {load} as load, {rate} as rate, store.run"
    )
    lines = replace(plan.by_name["statement_lines"], sql=sql, parents=kept, column_descriptions={})
    return Plan([*(step for step in plan.tables if step.name in kept), lines], plan.catalog, plan.history)


def run_day(home, plan, day=DAY):
    return settle_day(home, parse_date(day), {}, plan)


def billed(home):
    """The amounts as a BI tool sees them. The determinants' views must be readable too."""
    with duckdb.connect(home.database, read_only=True) as client:
        for (view,) in client.sql(
            "select view_name from duckdb_views() where view_name = 'da_load_schedule'"
        ).fetchall():
            client.sql(f"from determinants.{view}").fetchall()
        client.sql("from marts.findings").fetchall()
        return [amount for (amount,) in client.sql("select amount from marts.statement_lines order by all").fetchall()]


def litter(root):
    """Leaves in every folder what Finder, Explorer and Office would: for each file too, with bytes that are no text."""
    for folder, _, names in list(os.walk(root)):
        one_of_each_kind = {Path(name).suffix: name for name in names}.values()
        twins = [prefix + name for name in one_of_each_kind for prefix in ("._", "~$")]
        for name in [".DS_Store", "Thumbs.db", "desktop.ini", *twins]:
            Path(folder, name).write_bytes(b"\0\5\x16\7\xff")


def die_before_rename(number):
    renames = count(1)

    def watch(event, _):
        if event == "os.rename" and next(renames) == number:
            os._exit(KILLED)

    sys.addaudithook(watch)


if __name__ == "__main__":
    folder, plan_file, action, argument, *die_at = sys.argv[1:]
    if die_at:
        die_before_rename(int(die_at[0]))
    if action == "load":
        load_files(Home(Path(folder)), [Path(argument)])
    else:
        run_day(Home(Path(folder)), Plan.read(Path(plan_file)), argument)
