"""Builds a day with dbt on Spark."""

import re
from dataclasses import asdict
from pathlib import Path

from tieout.core.errors import RuleError, TieoutError, storage_advice
from tieout.core.files import read_note, write_json
from tieout.core.home import Home
from tieout.core.sql import Connection, identifier, parquet
from tieout.metadata.dbt_process import BUILD, OPTIONS_VARIABLE, OUTCOME_VARIABLE, run_dbt
from tieout.metadata.plan import Plan, Step
from tieout.published.checks import CheckResult, check_result, failure_message
from tieout.spark.setup import session_options
from tieout.spark.staging import stage
from tieout.store.job import Job

FINISHED = ("success", "pass", "warn", "fail")
DATA_ERROR = re.compile(r"OVERFLOW|OUT_OF_RANGE|CAST_INVALID|DIVIDE_BY_ZERO")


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
