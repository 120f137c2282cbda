"""Builds a day with dbt on Spark, and publishes it as any other run."""

import re
from dataclasses import asdict
from pathlib import Path

from tieout.core.errors import RuleError, TieoutError, storage_advice
from tieout.core.files import read_note, write_json
from tieout.core.home import Home
from tieout.core.settings import limit_memory
from tieout.core.sql import Connection, connect, identifier, parquet
from tieout.metadata.dbt_process import BUILD, OPTIONS_VARIABLE, OUTCOME_VARIABLE, run_dbt
from tieout.metadata.manifest import compiled_plan
from tieout.metadata.plan import Plan, Step
from tieout.published.checks import CheckResult, check_result, failure_message
from tieout.published.run import Run
from tieout.reconcile.refresh import repair
from tieout.settle.publish import publish
from tieout.settle.replay import replay
from tieout.spark.setup import require_spark, session_options
from tieout.spark.staging import stage
from tieout.store.job import Job

FINISHED = ("success", "pass", "warn", "fail")
DATA_ERROR = re.compile(r"OVERFLOW|OUT_OF_RANGE|CAST_INVALID|DIVIDE_BY_ZERO")


def settle_on_spark(home: Home, job: Job) -> Run:
    require_spark(home)
    # A run keeps DuckDB's SQL, which `reconcile`, `rulings` and `verify` replay.
    plan = compiled_plan(home).for_families(job.families)
    with home.scratch() as scratch, connect() as connection:
        limit_memory(connection, home, scratch)
        # dbt-spark's seeds do not escape an apostrophe, so they are made here, as are the unsettled families' tables.
        given = [step for step in plan.tables if step.kind == "seed" or step.meta.get("family") in job.unsettled]
        replay(connection, plan, job, {step.name for step in given}, is_built=False)
        checks = build_on_spark(connection, home, job, plan, scratch)
        run = publish(home, connection, job, plan, checks, engine="spark")
    repair(home)
    return run


def build_on_spark(connection: Connection, home: Home, job: Job, plan: Plan, scratch: Path) -> list[CheckResult]:
    """Builds the steps that have no table in `connection`, and leaves a view of each there."""
    warehouse, handover_file, outcome_file = scratch / "spark", scratch / "handover.json", scratch / "outcome.json"
    existing = connection.execute("select table_name from duckdb_tables() where schema_name <> 'store'").fetchall()
    steps = [step for step in plan.steps if (step.name,) not in existing]
    given = {parent for step in steps for parent in step.parents} - {step.name for step in steps}
    options = session_options(home, job.stored.row_count(), warehouse)
    write_json(handover_file, asdict(stage(connection, job, plan, given, options, scratch / "given")))
    arguments = [*BUILD, "--indirect-selection", "empty", "--select", *(step.name for step in steps)]
    environment = {OPTIONS_VARIABLE: str(handover_file), OUTCOME_VARIABLE: str(outcome_file)}
    ended = run_dbt(home, arguments, scratch / "target", environment, engine="spark")

    outcome = read_note(outcome_file)
    if "results" not in outcome:
        failure = outcome.get("failure") or ended
        raise TieoutError(f"Nothing was published. {storage_advice(failure) or failure}")
    _raise_errors(outcome["results"])
    finished = [step for step in steps if outcome["results"].get(step.name, [""])[0] in FINISHED]
    for step in finished:
        _show(connection, plan, step, spark_table(warehouse, step.table.replace('"', "")))
    checks = [check_result(connection, step) for step in finished if step.kind == "test"]
    if message := failure_message(checks):
        raise RuleError(message)
    if len(finished) < len(steps):
        raise TieoutError(f"Nothing was published, because {len(steps) - len(finished)} steps did not run on Spark.")
    return checks


def spark_table(warehouse: Path, table: str) -> str:
    """The rows of a table that Spark wrote, for DuckDB to read."""
    schema, name = table.split(".")
    return parquet(*sorted((warehouse / f"{schema}.db" / name).glob("part-*.parquet")))


def _raise_errors(results: dict[str, list[str]]) -> None:
    for name, (status, message) in results.items():
        if status == "error":
            cause = re.split(r"\n\s*(?:at |JVM stacktrace|Driver stacktrace)", message)[0]
            kind = RuleError if DATA_ERROR.search(message) else TieoutError
            raise kind(f"Nothing was published, because Spark could not calculate {name}:\n{cause[:2000]}")


def _show(connection: Connection, plan: Plan, step: Step, rows: str) -> None:
    """Gives each column the type that DuckDB would, so that the runs of both engines can be read as one."""
    columns = "*"
    if step.kind == "model" and not step.is_python:
        query = step.query(plan.catalog.by_model.get(step.name))
        types = connection.execute(f"describe {query}").fetchall()
        columns = ", ".join(f"cast({identifier(name)} as {kind}) as {identifier(name)}" for name, kind, *_ in types)
    connection.execute(f"create view {step.table} as select {columns} from {rows}")
