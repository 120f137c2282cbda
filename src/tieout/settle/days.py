"""Settles one day or a range of days, and reports on each."""

from collections.abc import Collection
from dataclasses import asdict, replace
from datetime import date
from typing import Any

import duckdb

from tieout.core.errors import FAILURES, RuleError, TieoutError, arose_from, describe_failure
from tieout.core.home import Home
from tieout.core.progress import say
from tieout.core.settings import limit_memory
from tieout.core.sql import connect
from tieout.metadata.manifest import current_plan
from tieout.metadata.plan import Plan
from tieout.published.index import latest_runs
from tieout.published.run import Run, list_runs
from tieout.published.staleness import EMPTIED, stale_reasons
from tieout.settle.dbt_build import build_with_dbt
from tieout.settle.publish import publish
from tieout.settle.replay import replay
from tieout.settle.run_draft import RunDraft
from tieout.settle.succession import require_quantities
from tieout.settle.summary import remarks, totals
from tieout.spark.engine import build_on_spark
from tieout.spark.setup import require_spark
from tieout.store.job import Job, make_job
from tieout.store.request import make_request
from tieout.store.versions import version_label

ENGINES = ("duckdb", "dbt", "spark")


def settle_day(home: Home, day: date, options: dict[str, Any], plan: Plan | None = None, says_more: bool = True) -> Run:
    """Runs the SQL that dbt has compiled, or `plan`. The option `engine` can name Spark, or `dbt build` on DuckDB.

    With the option `force`, no table is taken from an earlier run. `says_more` adds the warnings.
    """
    options = {**options, "trade_date": day}
    job = make_job(home, make_request(home, options))
    require_quantities(home, job)
    say(f"Settling {day}, version {job.request.statement}.")
    if (earlier := _last_run(home, job)) and (projects := _users_projects(earlier)):
        say(
            f"Warning: the last run has the models and tests of {projects}, and this one will not, so their views "
            "lose the day. To keep it, settle with `dbt build` in that project."
        )
    if options.get("engine") == "spark":
        run = settle_on_spark(home, job)
    elif options.get("engine") == "dbt":
        run = build_with_dbt(home, options, job.unsettled)
    else:
        earlier = None if options.get("force") else earlier or next(reversed(list_runs(home, day)), None)
        run = _settle_from_plan(home, job, plan or current_plan(), earlier)
    for line in remarks([run]) if says_more else ():
        say(line)
    print(f"Published {run}.", flush=True)
    return run


def _settle_from_plan(home: Home, job: Job, plan: Plan, earlier: Run | None) -> Run:
    with home.scratch() as scratch, connect() as connection:
        limit_memory(connection, home, scratch)
        draft = RunDraft(scratch / "run")
        draft.folder.mkdir()
        if earlier:
            draft.take_unchanged(earlier, job, plan.for_families(job.families))
        return publish(home, connection, job, plan, replay(connection, plan, job, draft=draft), draft=draft)


def settle_on_spark(home: Home, job: Job) -> Run:
    require_spark(home)
    # A run keeps DuckDB's SQL, which `reconcile`, `rulings` and `verify` replay.
    plan = current_plan().for_families(job.families)
    with home.scratch() as scratch, connect() as connection:
        limit_memory(connection, home, scratch)
        # dbt-spark's seeds do not escape an apostrophe, so they are made here, as are the unsettled families' tables.
        given = [step for step in plan.tables if step.kind == "seed" or step.meta.get("family") in job.unsettled]
        replay(connection, plan, job, {step.name for step in given}, is_built=False)
        checks = build_on_spark(connection, home, job, plan, scratch)
        return publish(home, connection, job, plan, checks, engine="spark")


def settle_days(home: Home, days: list[date], options: dict[str, Any], force: bool = False) -> None:
    """A range skips what is unchanged, carries on past a day that fails, and raises for those at the end."""
    if len(days) == 1:
        settle_day(home, days[0], {**options, "force": force})
    else:
        _settle_each(home, [(day, {**options, "force": force}) for day in days], force)


def settle_stale(home: Home, days: Collection[date], statement: str | None, options: dict[str, Any]) -> None:
    """Settles the last run of each day and version again, as it was asked for, if it is stale."""
    label = None if statement is None else version_label(home, statement, days)
    runs = sorted(latest_runs(list_runs(home)), key=lambda run: run.record["number"])
    runs = [run for run in runs if run.request.trade_date in (days or [run.request.trade_date])]
    runs = [run for run in runs if label in (None, run.request.statement)]
    reasons, wanted, left = stale_reasons(home, runs), [], []
    for run in runs:
        if EMPTIED in reasons[run.run_id]:
            say(f"Passed over {run}: {EMPTIED}, so it is no longer current.")
        elif reasons[run.run_id] and (projects := _users_projects(run)):
            left.append(f"{run} stays stale. It has the models of {projects}: settle it with `dbt build` there.")
        elif reasons[run.run_id]:
            # An official run follows the site's switches. Naming them would make it a scenario.
            rulings = run.request.rulings if run.request.is_scenario else {}
            wanted.append((run.request.trade_date, {**asdict(run.request), **options, "rulings": rulings}))
    for line in left:
        say(f"Warning: {line}")
    if wanted:
        _settle_each(home, wanted, force=True)
    elif not left:
        print("No stale run is left to settle.", flush=True)


def _settle_each(home: Home, days: list[tuple[date, dict[str, Any]]], force: bool) -> None:
    settled: list[Run] = []
    skipped: list[Run] = []
    failed: list[tuple[date, Exception]] = []
    for place, (day, options) in enumerate(days, start=1):
        say(f"Day {place} of {len(days)}: {day}.")
        try:
            job = make_job(home, make_request(home, {**options, "trade_date": day}))
            if not force and (unchanged := _unchanged_run(home, job)):
                print(f"Skipped {day}: inputs, switches and code are those of {unchanged}.", flush=True)
                skipped.append(unchanged)
            else:
                settled.append(settle_day(home, day, options, None, False))
        except FAILURES as error:
            if _ends_the_range(error):
                raise
            say(f"Could not settle {day}. The reason follows at the end.")
            failed.append((day, error.with_traceback(None)))  # Its frames would keep the day's data alive.
    for line in remarks(settled + skipped, names_days=True):
        say(line)
    if table := totals(settled, skipped):
        print(f"\n{table}\n", flush=True)
    say(f"{len(settled)} settled, {len(skipped)} skipped, {len(failed)} failed.")
    if failed:
        kind = RuleError if any(isinstance(error, RuleError) for _, error in failed) else TieoutError
        reasons = [f"{day}: {describe_failure(error)}" for day, error in failed]
        raise kind("\n".join([f"{len(failed)} of {len(days)} days failed.", *reasons]))


def _last_run(home: Home, job: Job) -> Run | None:
    runs = [run for run in list_runs(home, job.request.trade_date) if run.request.statement == job.request.statement]
    return runs[-1] if runs else None


def _users_projects(run: Run) -> str:
    """The dbt projects other than Tieout whose nodes a run has. Only `dbt build` can run those."""
    try:
        return ", ".join(sorted({step.package for step in run.plan.steps} - {"tieout"}))
    except FAILURES:  # Settling again is how a damaged run is replaced.
        return ""


def _unchanged_run(home: Home, job: Job) -> Run | None:
    """The latest run of the job's day and version, if settling again could only repeat it."""
    last = _last_run(home, job)
    if not last or last.is_older_code or replace(last.request, reason="") != replace(job.request, reason=""):
        return None
    return None if last.is_stale(home) else last


def _ends_the_range(error: Exception) -> bool:
    return isinstance(error, BrokenPipeError | duckdb.InterruptException) or arose_from(error, KeyboardInterrupt)
