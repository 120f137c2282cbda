"""Runs a stored plan without starting dbt."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager

import duckdb

from tieout.core.errors import RuleError
from tieout.core.sql import Connection, parquet
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.metadata.plan import Plan, Step
from tieout.metadata.python_model import run_python_model
from tieout.published.checks import CheckResult, check_result
from tieout.settle.empty_steps import EmptySteps
from tieout.settle.run_draft import RunDraft
from tieout.settle.schedule import side_by_side_in_order
from tieout.settle.workspace import is_large, open_workspace, reading_own_files, replace_with_reported
from tieout.store.job import Job, taken_as_reported

# Below this many rows, a table is not worth a statement to free its memory.
FREED_FROM_ROWS = 50_000


def run_steps(
    connection: Connection,
    plan: Plan,
    only: Collection[str] | None = None,
    in_full: bool = False,
    empty: EmptySteps | None = None,
) -> list[CheckResult]:
    """Builds the steps whose tables do not exist yet, and returns the results of the tests among them.

    `in_full` also runs those that are known to give no row. Calls on one database may share their `empty`.
    """
    steps = [step for step in plan.steps if only is None or step.name in only]
    empty = None if in_full or not steps else empty or EmptySteps(connection)
    return list(filter(None, [_run_step(connection, plan, step, empty) for step in steps]))


def replay(
    connection: Connection,
    plan: Plan,
    job: Job,
    only: Collection[str] | None = None,
    is_built: bool = True,
    in_full: bool = False,
    draft: RunDraft | None = None,
) -> list[CheckResult]:
    """Settles a job in an empty working database. Publishes nothing.

    With a `draft`, steps run side by side, and each table is written to it unless it has that table already.
    """
    plan = plan.for_families(job.families)
    open_workspace(connection, job, plan.catalog, is_built)
    replaced = taken_as_reported(job.request, plan.catalog, job.families)
    replace_with_reported(connection, (each for each in replaced if not (draft and each.model in draft.tables)))
    return _build(connection, plan, job, draft) if draft else run_steps(connection, plan, only, in_full)


def _build(connection: Connection, plan: Plan, job: Job, draft: RunDraft) -> list[CheckResult]:
    connection.execute("set enable_external_file_cache = false")  # A file is read once.
    taken, checks = set(draft.tables), {}
    # Publishing reads these.
    pinned = [plan.by_name[plan.catalog[name].model] for name in job.request.pins]
    kept = {STATEMENT_LINES.model, *(name for step in pinned for name in (step.name, *step.parents))}
    read = kept | {name for step in plan.steps if step.name not in taken for name in step.parents}
    empty, rewrite = EmptySteps(connection), reading_own_files(job, plan.catalog) if is_large(job) else None

    def run(cursor: Connection, step: Step) -> None:
        if step.name in taken:
            cursor.execute(f"create view {step.table} as from {parquet(draft.path(step))}")
        elif check := _run_step(cursor, plan, step, empty, rewrite):
            checks[step.name] = check
        else:
            draft.write(cursor, step)

    def release(cursor: Connection, step: Step) -> None:
        if draft.tables.get(step.name, {}).get("rows", 0) >= FREED_FROM_ROWS and step.name not in taken | kept:
            cursor.execute(f"drop table {step.table}")

    steps = [step for step in plan.steps if step.name not in taken or step.name in read]
    side_by_side_in_order(connection, steps, run, release)
    return [checks[step.name] for step in plan.steps if step.name in checks]


def _run_step(
    cursor: Connection, plan: Plan, step: Step, empty: EmptySteps | None, rewrite: Callable[[str], str] | None = None
) -> CheckResult | None:
    with _blaming(step):
        if step.is_python:
            run_python_model(cursor, step.name)
            return None
        statement = step.statement(plan.catalog.by_model.get(step.name))
        statement = rewrite(statement) if rewrite else statement
        if empty:
            empty.execute(cursor, step, statement)
        else:
            cursor.execute(statement)
    return check_result(cursor, step) if step.kind == "test" else None


@contextmanager
def _blaming(step: Step) -> Iterator[None]:
    try:
        yield
    except duckdb.DataError as error:
        raise RuleError(f"{step.name} cannot be calculated from these inputs: {error}") from error
