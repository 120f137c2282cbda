"""Settles one day or a range of days, and reports on each."""

from datetime import date
from typing import Any

from tieout.home import Home
from tieout.progress import say
from tieout.published.run import Run
from tieout.settle.dbt_process import build_with_dbt
from tieout.settle.job import make_job
from tieout.settle.request import make_request


def settle_day(home: Home, day: date, options: dict[str, Any]) -> Run:
    options = {**options, "trade_date": day}
    job = make_job(home, make_request(home, options))  # Refuses a day that cannot be settled before dbt starts.
    say(f"Settling {day}, version {job.request.statement}.")
    run = build_with_dbt(home, options)
    for warning in run.warnings:
        say(f"Warning: {warning}")
    print(f"Published {run}.", flush=True)
    return run


def settle_days(home: Home, days: list[date], options: dict[str, Any]) -> None:
    for day in days:
        settle_day(home, day, options)
