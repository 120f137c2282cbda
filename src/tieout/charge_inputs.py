"""Which inputs each charge code or check is calculated from, read from the model files without starting dbt."""

import re
from collections.abc import Collection
from functools import cache
from pathlib import Path

from jinja2 import ChainableUndefined, Environment

from tieout.catalog import Catalog, Determinant, current_catalog
from tieout.families import catalog_for
from tieout.files import find_files
from tieout.project import PROJECT_DIR


class _AnyMacro(ChainableUndefined):
    """Stands in for every macro: only the arguments of `ref` matter here."""

    def __call__(self, *args: object, **kwargs: object) -> "_AnyMacro":  # type: ignore[override]
        return self


@cache
def _model_files() -> dict[str, Path]:
    return {path.stem: path for path in find_files(PROJECT_DIR, "models/**/*") if path.suffix in (".sql", ".py")}


@cache
def _parents(model: str) -> frozenset[str]:
    # Some models build the names that they refer to, so the template is rendered rather than searched.
    found: set[str] = set()

    def ref(name: str) -> _AnyMacro:
        found.add(name)
        return _AnyMacro()

    text = _model_files()[model].read_text(encoding="utf-8") if model in _model_files() else ""
    if "dbt.ref(" in text:
        found.update(re.findall(r'dbt\.ref\("(\w+)"\)', text))
    elif "ref(" in text:
        Environment(undefined=_AnyMacro, extensions=["jinja2.ext.do"]).from_string(text).render(ref=ref)
    return frozenset(found)


def charge_codes() -> list[str]:
    return sorted({str(each.meta["charge_code"]) for each in current_catalog() if "charge_code" in each.meta})


def inputs_of(charge_code: str) -> list[Determinant]:
    billed = [each for each in current_catalog() if str(each.meta.get("charge_code")) == charge_code]
    catalog = catalog_for(current_catalog(), {each.meta["family"] for each in billed if "family" in each.meta})
    return _inputs_behind(billed, catalog)


def inputs_of_check(family: str) -> list[Determinant]:
    """Without the inputs of the pre-calculation that gives schedules and awards."""
    own = [each for each in current_catalog() if each.meta.get("family") == family]
    outside = [each.model for each in current_catalog() if not each.is_input and "family" not in each.meta]
    return _inputs_behind(own, catalog_for(current_catalog(), ()), outside)


def _inputs_behind(results: list[Determinant], catalog: Catalog, ends: Collection[str] = ()) -> list[Determinant]:
    inputs = {each.model: each for each in catalog if each.is_input}
    waiting = [each.model for each in results]
    reached = set(waiting)
    while waiting:
        new = _parents(waiting.pop()) - reached
        reached |= new
        waiting += new - inputs.keys() - set(ends)
    return sorted((inputs[model] for model in reached & inputs.keys()), key=lambda each: each.name.lower())
