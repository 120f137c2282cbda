"""Runs a stored plan without starting dbt."""

from collections.abc import Collection

import duckdb

from tieout.core.errors import RuleError
from tieout.core.sql import Connection
from tieout.metadata.plan import Plan
from tieout.metadata.python_model import run_python_model
from tieout.published.checks import CheckResult, check_result
from tieout.settle.empty_steps import EmptySteps
from tieout.settle.workspace import open_workspace, replace_with_reported
from tieout.store.job import Job, taken_as_reported


def run_steps(
    connection: Connection, plan: Plan, only: Collection[str] | None = None, in_full: bool = False
) -> list[CheckResult]:
    """Builds the steps whose tables do not exist yet, and returns the results of the tests among them.

    `in_full` also runs those that are known to give no row.
    """
    checks, empty = [], EmptySteps(connection)
    for step in plan.steps:
        if only is None or step.name in only:
            try:
                if step.is_python:
                    run_python_model(connection, step.name)
                elif in_full:
                    connection.execute(step.statement(plan.catalog.by_model.get(step.name)))
                else:
                    empty.execute(step, step.statement(plan.catalog.by_model.get(step.name)))
            except duckdb.DataError as error:
                raise RuleError(f"{step.name} cannot be calculated from these inputs: {error}") from error
            if step.kind == "test":
                checks.append(check_result(connection, step))
    return checks


def replay(
    connection: Connection,
    plan: Plan,
    job: Job,
    only: Collection[str] | None = None,
    is_built: bool = True,
    in_full: bool = False,
) -> list[CheckResult]:
    """Settles a job in an empty working database. Publishes nothing."""
    plan = plan.for_families(job.families)
    open_workspace(connection, job, plan.catalog, is_built)
    replace_with_reported(connection, taken_as_reported(job.request, plan.catalog, job.families))
    return run_steps(connection, plan, only, in_full)
