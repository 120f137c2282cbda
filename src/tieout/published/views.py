"""tieout.duckdb: views over the published Parquet files. It holds no rows, so new runs appear without a reconnect."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from tieout.core.home import Home
from tieout.core.sql import file_pattern, identifier, partitioned_parquet, values_table
from tieout.metadata.manifest import current_plan
from tieout.metadata.plan import Step
from tieout.published.run import Run
from tieout.published.sources import SOURCES_SCHEMA, source_queries

RUN_KEYS = {"trade_date": "date", "run_id": "varchar"}
# The books read this mart. A home may have no run that published it, and they then read these columns, empty.
DETAILS = "fct_charge_details"
NO_DETAILS = {
    **RUN_KEYS,
    **dict.fromkeys(["business_associate", "baa", "charge_code", "resource"], "varchar"),
    "trading_hour": "integer",
    "amount": "decimal(28, 11)",
}
BOOK_FOLDERS = ("billing", "disputes", "ledger", "customers")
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
    books = [step for step in history if step.package == "tieout" and Path(step.path).parent.name in BOOK_FOLDERS]
    for step in history:
        query = _with_earlier_books(step, books) if step in books else step.sql
        query = RELATION.sub(lambda found: places.get(found[1], {}).get(found[2], found[0]), query)
        needed = step.parents
        if DETAILS not in names and step.package == "tieout":
            query = query.replace(f"marts.{DETAILS}", f"({values_table(NO_DETAILS, [])})")
            needed = [parent for parent in needed if parent != DETAILS]
        if not names.keys() >= set(needed):
            continue
        parents = tuple(names[parent] for parent in needed)
        views.append(View(step.view, query, step.description, step.column_descriptions, parents, step.name))
    return views


def _with_earlier_books(step: Step, books: list[Step]) -> str:
    """Has each of the books that it rests on once. As views of views, they would be planned once for each path."""
    needed = set(step.parents)
    for each in reversed(books):
        needed.update(each.parents if each.name in needed else ())
    earlier = {each.name: each for each in books if each.name in needed}

    def local(sql: str) -> str:
        return RELATION.sub(lambda to: f"book_{to[2]}" if to[1] == "main" and to[2] in earlier else to[0], sql)

    parts = ", ".join(f"book_{name} as materialized ({local(each.sql)}\n)" for name, each in earlier.items())
    # As text, because an old client does not find `materialized` in a view that a new release has stored.
    return f"from query($book$with {parts} select * from ({local(step.sql)}\n)$book$)" if parts else step.sql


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
