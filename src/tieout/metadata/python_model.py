"""Runs a dbt Python model without starting dbt."""

import runpy
from types import SimpleNamespace

from tieout.core.errors import TieoutError
from tieout.core.files import find_files
from tieout.core.project import project
from tieout.core.sql import Connection, identifier


def run_python_model(connection: Connection, model: str) -> None:
    """Runs the installed model of that name. The copy in a run's plan is a record: stored Python is never run."""
    installed = {path.stem: path for path in find_files(project().tieout, "models/**/*.py")}
    if model not in installed:
        raise TieoutError(f"This release has no Python model {model}, so the run cannot be replayed.")
    dbt = SimpleNamespace(
        config=lambda **settings: None,
        ref=lambda name: connection.sql(f"from {identifier(name)}"),
        source=lambda schema, name: connection.sql(f"from {identifier(schema)}.{identifier(name)}"),
    )
    runpy.run_path(str(installed[model]))["model"](dbt, connection).create(model)
