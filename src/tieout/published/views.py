"""tieout.duckdb: views over the published Parquet files. It holds no rows, so new runs appear without a reconnect."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

import duckdb

from tieout.core.home import Home
from tieout.core.progress import say
from tieout.core.sql import Connection, file_pattern, identifier, literal, partitioned_parquet, side_by_side
from tieout.metadata.manifest import current_plan
from tieout.metadata.plan import Step
from tieout.published.run import Run
from tieout.published.sources import SOURCES_SCHEMA, source_queries

RUN_KEYS = {"trade_date": "date", "run_id": "varchar"}
# BI drivers are built on older releases of DuckDB, which cannot open a file in the newest format.
STORAGE_VERSION = "v1.0.0"
# Each column's comment is a statement, and thousands take seconds. So batches go side by side, each in one transaction.
VIEWS_PER_BATCH = 50
# As dbt writes a ref() or source() for the working database.
RELATION = re.compile(r'"memory"\."(\w+)"\."(\w+)"')


@dataclass(frozen=True)
class View:
    name: str
    query: str
    comment: str
    column_comments: dict[str, str] = field(default_factory=dict)
    # The views that must exist first.
    parents: tuple[str, ...] = ()
    # Of a history model, its name in dbt.
    model: str = ""


def view_definitions(home: Home, runs: list[Run]) -> list[View]:
    """A view of each mart and determinant over the runs, then the history models in their order."""
    sources = {name: f"({query})" for name, query in source_queries(home, bool(runs)).items()}
    steps, history = _published_steps(runs), _history_models(runs)
    names = {step.name: step.view for step in (*steps.values(), *history)}
    read, taken = {parent for step in history for parent in step.parents}, {step.view for step in history}
    numbers = next((step.column_descriptions for step in history if "iso_codes" in step.column_descriptions), {})
    views = [
        _over_runs(home, sources, step, numbers.get("iso_codes", ""))
        for step in steps.values()
        if (step.is_mart or "determinant" in step.meta or step.name in read) and step.view not in taken
    ]
    places = {"main": names, SOURCES_SCHEMA: sources}
    for step in (step for step in history if names.keys() >= set(step.parents)):
        query = RELATION.sub(lambda found: places.get(found[1], {}).get(found[2], found[0]), step.sql)
        parents = tuple(names[parent] for parent in step.parents)
        views.append(View(step.view, query, step.description, step.column_descriptions, parents, step.name))
    return views


def _over_runs(home: Home, sources: dict[str, str], step: Step, iso_codes: str) -> View:
    if step.kind == "seed":
        return View(step.view, step.sql, step.description, step.column_descriptions)
    pattern, comments = [f"{file_pattern(home.runs)}/*/*/{step.name}.parquet"], step.column_descriptions
    latest = f"where run_id in (select run_id from {sources['runs']} where is_latest)"
    if "determinant" in step.meta:
        query = f"select {', '.join([*RUN_KEYS, *comments])} from {partitioned_parquet(home.path, pattern, RUN_KEYS)}"
        comment = f"{step.meta['determinant']} ({step.meta['unit']}). {step.description}"
        return View(step.view, f"{query} {latest}", comment, comments)
    # A later release may add a column to a mart; earlier runs then show it as null.
    is_listed = step.package == "tieout" and "run_id" in comments
    columns = ", ".join(map(identifier, comments)) if is_listed else "*"
    query = (
        f"select {columns} from {partitioned_parquet(home.path, pattern, RUN_KEYS, 'union_by_name = true')} {latest}"
    )
    if is_listed and "charge_code" in comments:  # Joined here, because a run never changes and the site's numbers may.
        by_code = f"(select distinct charge_code, iso_codes from {sources['iso_codes']})"
        query = f"select mart.*, iso_codes from ({query}) as mart left join {by_code} using (charge_code)"
        comments = comments | {"iso_codes": iso_codes}
    return View(step.view, query, step.description, comments)


def _published_steps(runs: list[Run]) -> dict[str, Step]:
    """Every model that some run has published, as the latest such run describes it."""
    steps: dict[str, Step] = {}
    for run in dict.fromkeys([*_last_of_each_project(runs), *reversed(runs)]):
        if run.record["tables"].keys() - steps.keys():
            steps = {step.name: step for step in run.plan.tables if step.name in run.record["tables"]} | steps
    return dict(sorted(steps.items()))


def _last_of_each_project(runs: list[Run]) -> list[Run]:
    last = {run.record.get("project"): run for run in runs}
    return sorted(last.values(), key=lambda run: -run.record["number"])


def _history_models(runs: list[Run]) -> list[Step]:
    """Tieout's own as today's code has them, and each other project's as its last run had them."""
    todays = next((run.plan.history for run in reversed(runs) if not run.is_older_code), None)
    own = [step for step in todays or current_plan().history if step.package == "tieout"]
    models: dict[str, Step] = {}
    for step in [*own, *(step for run in _last_of_each_project(runs) for step in run.plan.history)]:
        if step.kind == "model" and step.sql:
            models.setdefault(step.name, step)
    return list(models.values())


def write_database(views: list[View], path: Path) -> None:
    plain = [view for view in views if not view.model]
    batches = [plain[start : start + VIEWS_PER_BATCH] for start in range(0, len(plain), VIEWS_PER_BATCH)]
    schemas = {"marts", "determinants", *(view.name.partition(".")[0] for view in views)}
    with duckdb.connect(path, config={"storage_compatibility_version": STORAGE_VERSION}) as connection:
        connection.execute("; ".join(f"create schema {name}" for name in sorted(schemas)))
        side_by_side(lambda batch: _create_views(connection, batch), batches)
        _create_views(connection, [view for view in views if view.model])


def _create_views(connection: Connection, views: list[View]) -> None:
    """A user's model that no longer binds, or that describes a column which it lacks, takes no other with it."""
    statements = ["begin", *(statement for view in views for statement in _statements(view)), "commit"]
    try:
        with connection.cursor() as cursor:
            cursor.execute("\n;".join(statements))
    except (duckdb.BinderException, duckdb.CatalogException) as error:
        if len(views) > 1:
            for view in views:
                _create_views(connection, [view])
        elif views[0].column_comments:
            _create_views(connection, [replace(views[0], column_comments={})])
        else:
            say(f"Warning: tieout.duckdb lacks {views[0].name}. {str(error).splitlines()[0]}")


def _statements(view: View) -> Iterator[str]:
    yield f"create view {view.name} as {view.query}"
    yield f"comment on view {view.name} is {literal(view.comment)}"
    for column, comment in view.column_comments.items():
        yield f"comment on column {view.name}.{identifier(column)} is {literal(comment)}"
