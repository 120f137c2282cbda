"""Which inputs each charge code or check is calculated from."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from tieout.core.project import read_yaml
from tieout.metadata.catalog import Determinant, catalog_for
from tieout.metadata.families import with_needed
from tieout.metadata.manifest import current_catalog, current_plan

WHERE_IT_APPLIES = "where it applies"


@dataclass(frozen=True)
class Need:
    choices: tuple[Determinant, ...]  # Any one of them will do.
    when: str  # Empty if it is required.

    @property
    def names(self) -> set[str]:
        return {each.name for each in self.choices}

    def __str__(self) -> str:
        return " or ".join(each.name for each in self.choices)


def charge_codes() -> list[str]:
    return sorted({str(each.meta["charge_code"]) for each in current_catalog() if "charge_code" in each.meta})


def _billed_by(charge_code: str) -> list[Determinant]:
    return [each for each in current_catalog() if str(each.meta.get("charge_code")) == charge_code]


def _families_of(charge_code: str) -> set[str]:
    return {each.meta["family"] for each in _billed_by(charge_code) if "family" in each.meta}


def inputs_of(charge_code: str, scope: str = "market") -> list[Determinant]:
    """What its formulas read. A participant loads the reported totals in place of other parties' inputs."""
    catalog = catalog_for(current_catalog(), _families_of(charge_code))
    return _inputs_behind(_billed_by(charge_code), (each for each in catalog if each.is_loaded_in(scope)))


def needs_of(charge_code: str, scope: str) -> list[Need]:
    """What its formulas read and what the rule tests demand. The required inputs come first."""
    names = {charge_code, *with_needed(_families_of(charge_code))}
    listed = [
        Need(tuple(current_catalog()[name] for name in choices.split(" or ")), entry.get("when", ""))
        for entry in _required_inputs()
        if names.intersection(map(str, entry["for"])) and entry.get("scope", scope) == scope
        for choices in entry["inputs"]
    ]
    read = [Need((each,), WHERE_IT_APPLIES if each.is_input else "") for each in inputs_of(charge_code, scope)]
    needs: list[Need] = []
    for need in [*sorted(listed, key=lambda need: bool(need.when)), *read]:
        if not any(need.names <= earlier.names if need.when else need.names == earlier.names for earlier in needs):
            needs.append(need)
    return sorted(needs, key=lambda need: (bool(need.when), need.when == WHERE_IT_APPLIES))


@cache
def _required_inputs() -> list[dict[str, Any]]:
    return list(read_yaml(Path(__file__).with_name("required_inputs.yml")))


def inputs_of_check(family: str) -> list[Determinant]:
    """Without the inputs of the pre-calculation that gives schedules and awards."""
    own = [each for each in current_catalog() if each.meta.get("family") == family]
    outside = [each.model for each in current_catalog() if not each.is_input and "family" not in each.meta]
    return _inputs_behind(own, (each for each in catalog_for(current_catalog(), [family]) if each.is_input), outside)


def _inputs_behind(
    results: list[Determinant], loaded: Iterable[Determinant], ends: Collection[str] = ()
) -> list[Determinant]:
    inputs = {each.model: each for each in loaded}
    waiting = [each.model for each in results]
    reached = set(waiting)
    while waiting:
        new = set(current_plan().by_name[waiting.pop()].parents) - reached
        reached |= new
        waiting += new - inputs.keys() - set(ends)
    return sorted((inputs[model] for model in reached & inputs.keys()), key=lambda each: each.name.lower())
