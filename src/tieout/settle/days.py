"""Settles one day or a range of days, and reports on each."""

from datetime import date
from typing import Any

from tieout.home import Home
from tieout.progress import say
from tieout.published.publish import publish
from tieout.published.run import Run
from tieout.repair import repair
from tieout.settings import limit_memory
from tieout.settle.dbt_process import build_with_dbt
from tieout.settle.job import Job, make_job
from tieout.settle.plan import Plan
from tieout.settle.replay import replay
from tieout.settle.request import make_request
from tieout.sql import connect


def settle_day(home: Home, day: date, options: dict[str, Any], plan: Plan | None = None) -> Run:
    """Settles with `dbt build`, or by replaying the plan of a run that dbt has just built."""
    options = {**options, "trade_date": day}
    job = make_job(home, make_request(home, options))  # Refuses a day that cannot be settled before dbt starts.
    say(f"Settling {day}, version {job.request.statement}.")
    run = _replay_and_publish(home, job, plan) if plan else build_with_dbt(home, options)
    for warning in run.warnings:
        say(f"Warning: {warning}")
    print(f"Published {run}.", flush=True)
    return run


def _replay_and_publish(home: Home, job: Job, plan: Plan) -> Run:
    with home.scratch() as scratch, connect() as connection:
        limit_memory(connection, home, scratch)
        run = publish(home, connection, job, plan, replay(connection, plan, job))
    repair(home)
    return run


def settle_days(home: Home, days: list[date], options: dict[str, Any]) -> None:
    for day in days:
        settle_day(home, day, options)
