"""Runs a dbt Python model without starting dbt."""

import runpy
from types import SimpleNamespace

import duckdb

from tieout.core.errors import TieoutError
from tieout.core.files import find_files
from tieout.core.project import project
from tieout.core.sql import Connection, identifier

# Inputs of a Python model that the plan of an older run lacks. It had no row of them.
ADDED_SINCE_RELEASE = ("solve_time_limit_count",)


def run_python_model(connection: Connection, model: str) -> None:
    """Runs the installed model of that name. The copy in a run's plan is a record: stored Python is never run."""
    installed = {path.stem: path for path in find_files(project().tieout, "models/**/*.py")}
    if model not in installed:
        raise TieoutError(f"This release has no Python model {model}, so the run cannot be replayed.")

    def ref(name: str) -> duckdb.DuckDBPyRelation:
        try:
            return connection.sql(f"from {identifier(name)}")
        except duckdb.CatalogException:
            if name not in ADDED_SINCE_RELEASE:
                raise
            return connection.sql("select 0 as value where false")

    dbt = SimpleNamespace(
        config=lambda **settings: None,
        ref=ref,
        source=lambda schema, name: connection.sql(f"from {identifier(schema)}.{identifier(name)}"),
    )
    runpy.run_path(str(installed[model]))["model"](dbt, connection).create(model)
