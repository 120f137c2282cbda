"""Settles one day or a range of days, and reports on each."""

from dataclasses import replace
from datetime import date
from typing import Any

import duckdb

from tieout.errors import FAILURES, RuleError, TieoutError, describe_failure
from tieout.home import Home
from tieout.progress import say
from tieout.project import code_fingerprint
from tieout.published.publish import publish
from tieout.published.run import Run, list_runs
from tieout.repair import repair
from tieout.settings import limit_memory
from tieout.settle.dbt_process import build_with_dbt
from tieout.settle.job import Job, make_job
from tieout.settle.plan import Plan
from tieout.settle.replay import replay
from tieout.settle.request import make_request
from tieout.settle.workspace import taken_as_reported
from tieout.spark.engine import settle_on_spark
from tieout.sql import connect


def settle_day(home: Home, day: date, options: dict[str, Any], plan: Plan | None = None) -> Run:
    """Settles with `dbt build` on the engine in `options`, or on DuckDB by replaying a plan that dbt has just built."""
    options = {**options, "trade_date": day}
    job = make_job(home, make_request(home, options))  # Refuses a day that cannot be settled before dbt starts.
    say(f"Settling {day}, version {job.request.statement}.")
    if options.get("engine") == "spark":
        run = settle_on_spark(home, job)
    else:
        run = _replay_and_publish(home, job, plan) if plan else build_with_dbt(home, options, job.unsettled)
    for warning in run.warnings:
        say(f"Warning: {warning}")
    if run.not_settled_note:
        say(run.not_settled_note)
    print(f"Published {run}.", flush=True)
    return run


def _replay_and_publish(home: Home, job: Job, plan: Plan) -> Run:
    with home.scratch() as scratch, connect() as connection:
        limit_memory(connection, home, scratch)
        run = publish(home, connection, job, plan, replay(connection, plan, job))
    repair(home)
    return run


def settle_days(home: Home, days: list[date], options: dict[str, Any], force: bool = False) -> None:
    """A range skips what is unchanged, carries on past a day that fails, and raises for those at the end."""
    if len(days) == 1:
        settle_day(home, days[0], options)
        return
    skipped = 0
    built: list[Run] = []  # By dbt. A replay may have fewer families, so its plan is not kept.
    failed: dict[date, Exception] = {}
    for place, day in enumerate(days, start=1):
        say(f"Day {place} of {len(days)}: {day}.")
        try:
            job = make_job(home, make_request(home, {**options, "trade_date": day}))
            if not force and (unchanged := _unchanged_run(home, job)):
                print(f"Skipped {day}: inputs, switches and code are those of {unchanged}.", flush=True)
                skipped += 1
            else:
                plan = _reusable_plan(built, job)
                run = settle_day(home, day, options, plan)
                if plan is None:
                    built.append(run)
        except FAILURES as error:
            if _ends_the_range(error):
                raise
            say(f"Could not settle {day}. The reason follows at the end.")
            failed[day] = error.with_traceback(None)  # Its frames would keep the day's data alive.
    say(f"{len(days) - skipped - len(failed)} settled, {skipped} skipped, {len(failed)} failed.")
    if failed:
        kind = RuleError if any(isinstance(error, RuleError) for error in failed.values()) else TieoutError
        reasons = [f"{day}: {describe_failure(error)}" for day, error in failed.items()]
        raise kind("\n".join([f"{len(failed)} of {len(days)} days failed.", *reasons]))


def _reusable_plan(built: list[Run], job: Job) -> Plan | None:
    """The plan to replay for this job, or None if dbt must build it."""
    return next((run.plan for run in built if job.families <= set(run.record["families"])), None)


def _unchanged_run(home: Home, job: Job) -> Run | None:
    """The latest run of the job's day and version, if settling again could only repeat it."""
    request = job.request
    runs = [run for run in list_runs(home, request.trade_date) if run.request.statement == request.statement]
    if not runs:
        return None
    run, catalog = runs[-1], job.catalog
    # Other reported values change no result, and reconciliations follow them without a new run.
    used = [each for each in catalog if each.is_input] + taken_as_reported(request, catalog, job.families)
    before, now = run.record["input_fingerprints"], job.stored.fingerprints()
    is_unchanged = (
        run.record["code_fingerprint"] == code_fingerprint()
        and run.record["look_back_fingerprint"] == job.look_back.fingerprint()
        and replace(run.request, reason="") == replace(request, reason="")
        and all(before.get(each.name) == now.get(each.name) for each in used)
    )
    return run if is_unchanged else None


def _ends_the_range(error: Exception) -> bool:
    """A closed pipe, or Ctrl+C, which DuckDB wraps in an error of its own."""
    cause = error.__cause__ or error.__context__
    return isinstance(error, BrokenPipeError | duckdb.InterruptException) or isinstance(cause, KeyboardInterrupt)
