"""tieout.duckdb: views over the published Parquet files. It holds no rows, so new runs appear without a reconnect."""

from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from tieout.core.home import Home
from tieout.core.sql import Connection, file_pattern, identifier, literal, parquet, partitioned_parquet, side_by_side
from tieout.metadata.plan import Step
from tieout.published import reconciled
from tieout.published.run import RECORD, Run

RUN_KEYS = {"trade_date": "date", "run_id": "varchar"}
# BI drivers are built on older releases of DuckDB, which cannot open a file in the newest format.
STORAGE_VERSION = "v1.0.0"
# Each column's comment is a statement, and thousands take seconds. So batches go side by side, each in one transaction.
VIEWS_PER_BATCH = 50


@dataclass(frozen=True)
class View:
    name: str
    query: str
    comment: str
    column_comments: dict[str, str] = field(default_factory=dict)


def view_definitions(home: Home, runs: list[Run]) -> list[View]:
    index = parquet(home.index / "runs.parquet")
    views = [View("marts.runs", f"select * from {index}", "Every published run.")]
    steps = _published_steps(runs)
    numbers = {"iso_codes": reconciled.COLUMN_DESCRIPTIONS["iso_codes"]}
    described = (steps["statement_lines"].column_descriptions if steps else {}) | numbers
    codes = parquet(home.index / "iso_codes.parquet")
    lines = f"select * exclude (is_current) from {parquet(home.index / 'statement_lines.parquet')}"
    views += [
        View("marts.statement_lines", lines, "Statement lines of the latest run of every day and version.", described),
        View(
            "marts.current_statement_lines",
            f"{lines} where is_current",
            "Statement lines of each day's highest official version. Safe to sum.",
            described,
        ),
        View(
            "marts.iso_codes",
            f"select iso_code, charge_code, evidence from {codes}",
            "The ISO's numbers, one row per number and charge code. A join can repeat an amount.",
            {
                "iso_code": "The number under which the ISO bills.",
                "charge_code": "A charge code of Tieout's that the number stands for, alone or in a sum.",
                "evidence": "What the pairing rests on.",
            },
        ),
    ]
    for step in steps.values():
        pattern = [f"{file_pattern(home.runs)}/*/*/{step.name}.parquet"]
        latest = f"where run_id in (select run_id from {index} where is_latest)"
        if step.is_mart and step.name != "statement_lines":
            # A later release may add a column to a mart; earlier runs then show it as null.
            columns = ", ".join(map(identifier, step.column_descriptions)) or "*"
            files = partitioned_parquet(home.path, pattern, RUN_KEYS, "union_by_name = true")
            query, comments = f"select {columns} from {files} {latest}", step.column_descriptions
            if "charge_code" in comments:  # Joined here, because a run never changes and the site's numbers may.
                by_code = f"(select distinct charge_code, iso_codes from {codes})"
                query = f"select mart.*, iso_codes from ({query}) as mart left join {by_code} using (charge_code)"
                comments = comments | numbers
            views.append(View(f"marts.{step.name}", query, step.description, comments))
        elif "determinant" in step.meta:
            columns = ", ".join(["trade_date", "run_id", *step.column_descriptions])
            query = f"select {columns} from {partitioned_parquet(home.path, pattern, RUN_KEYS)} {latest}"
            comment = f"{step.meta['determinant']} ({step.meta['unit']}). {step.description}"
            views.append(View(f"determinants.{step.name}", query, comment, step.column_descriptions))
    return views + _reconciliation_views(home, index, steps) + (_record_views(home) if runs else [])


def _record_views(home: Home) -> list[View]:
    def records(field: str, kind: str) -> str:
        pattern = literal(f"{file_pattern(home.runs)}/*/*/{RECORD}")
        return f"read_json({pattern}, columns = {{run_id: 'varchar', {field}: '{kind}'}}, hive_partitioning = false)"

    run_id = {"run_id": "The run, as marts.runs lists it."}
    check = "struct(name varchar, status varchar, failures bigint, message varchar, examples varchar[])"
    return [
        View(
            "marts.run_checks",
            "select run_id, result.name as check_name, result.status, result.failures, result.message, "
            "coalesce(array_to_string(result.examples, chr(10)), '') as examples "  # Null for none, before DuckDB 1.5.
            f"from (select run_id, unnest(checks) as result from {records('checks', f'{check}[]')})",
            "The result of each business-rule test in every published run.",
            {
                **run_id,
                "check_name": "The name of the test.",
                "status": "pass or warn. A run with a failure is not published.",
                "failures": "How many rows the test found.",
                "message": "What a warning means. Blank for a pass.",
                "examples": "The first rows that the test found, one on each line.",
            },
        ),
        View(
            "marts.run_inputs",
            "select run_id, unnest(map_keys(input_fingerprints)) as determinant, "
            "unnest(map_values(input_fingerprints)) as fingerprint "
            f"from {records('input_fingerprints', 'map(varchar, varchar)')}",
            "The determinants that were loaded when each published run was settled.",
            {
                **run_id,
                "determinant": "The guides' name of the determinant.",
                "fingerprint": "A SHA-256 digest that changes when the determinant's loaded rows do.",
            },
        ),
    ]


def _reconciliation_views(home: Home, index: str, steps: dict[str, Step]) -> list[View]:
    described = {column: text for step in steps.values() for column, text in step.column_descriptions.items()}
    described |= reconciled.COLUMN_DESCRIPTIONS
    views = []
    for name, columns in reconciled.COLUMNS.items():
        pattern = literal(f"{file_pattern(reconciled.reconciled_folder(home, ''))}/*/{name}.parquet")
        shown = sorted([*columns, "run_id", "statement", "is_scenario"], key=lambda each: each in reconciled.REMARKS)
        # The files of a superseded run are not brought up to date, and may lack a column.
        query = (
            f"select {', '.join(map(identifier, shown))} "
            f"from read_parquet({pattern}, hive_partitioning = false, union_by_name = true) "
            f"join (select run_id, statement, is_scenario from {index} where is_latest) using (run_id)"
        )
        comments = {each: described[each] for each in shown if each in described}
        views.append(View(f"marts.{name}", query, reconciled.DESCRIPTIONS[name], comments))
    return views


def _published_steps(runs: list[Run]) -> dict[str, Step]:
    """Every model that some run has published, as the latest such run describes it."""
    steps: dict[str, Step] = {}
    for run in reversed(runs):
        if run.record["tables"].keys() - steps.keys():
            steps = {step.name: step for step in run.plan.tables if step.name in run.record["tables"]} | steps
    return dict(sorted(steps.items()))


def write_database(views: list[View], path: Path) -> None:
    batches = [views[start : start + VIEWS_PER_BATCH] for start in range(0, len(views), VIEWS_PER_BATCH)]
    with duckdb.connect(path, config={"storage_compatibility_version": STORAGE_VERSION}) as connection:
        connection.execute("create schema marts; create schema determinants")
        side_by_side(lambda batch: _create_views(connection, batch), batches)


def _create_views(connection: Connection, views: list[View]) -> None:
    statements = ["begin"]
    for view in views:
        statements.append(f"create view {view.name} as {view.query}")
        statements.append(f"comment on view {view.name} is {literal(view.comment)}")
        for column, comment in view.column_comments.items():
            statements.append(f"comment on column {view.name}.{identifier(column)} is {literal(comment)}")
    with connection.cursor() as cursor:
        cursor.execute(";\n".join([*statements, "commit"]))
