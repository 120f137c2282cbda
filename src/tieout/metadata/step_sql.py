"""The macros of macros/materializations/step.sql, so that dbt and a replay have one definition of a step."""

from functools import cache
from pathlib import Path
from typing import Any

from tieout.core.project import project, project_vars


def step_macros() -> Any:
    return _macros(project().tieout)


@cache
def _macros(folder: Path) -> Any:
    from jinja2 import StrictUndefined, Template  # Commands that only read do without it.

    path = folder / "macros" / "materializations" / "step.sql"
    template = Template(path.read_text(encoding="utf-8"), undefined=StrictUndefined)
    return template.make_module({"var": project_vars().__getitem__})
