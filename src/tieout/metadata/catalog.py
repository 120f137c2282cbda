"""The determinants, read from the one place that declares them: the models' YAML."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.files import find_files
from tieout.core.project import PROJECT_DIR, project_vars, read_yaml, seed_rows

ATTRIBUTES = tuple(row["column_name"] for row in seed_rows("attributes"))
TIME_COLUMNS = ("trading_hour", "trading_interval")
SOURCE_COLUMNS = ("source_file", "source_line")
INTERVALS_PER_HOUR = {"5min": 12, "15min": 4}


@dataclass(frozen=True)
class Determinant:
    name: str
    model: str
    description: str
    keys: tuple[str, ...]
    value_type: str
    meta: dict[str, Any]

    @property
    def attributes(self) -> tuple[str, ...]:
        return tuple(key for key in self.keys if key not in TIME_COLUMNS)

    @property
    def spellings(self) -> set[str]:
        """In lower case: its name, its model's name, and what else the guides call it."""
        return {name.lower() for name in (self.name, self.model, *self.meta.get("other_spellings", ()))}

    @property
    def frequency(self) -> str:
        return str(self.meta["frequency"])

    @property
    def unit(self) -> str:
        return str(self.meta["unit"])

    @property
    def is_additive(self) -> bool:
        """Whether its rows add up, as quantities and dollars do, and prices, ratios and flags do not."""
        return self.unit in ("MWh", "MW", "$")

    @property
    def is_input(self) -> bool:
        return bool(self.meta["role"] == "input")

    @property
    def is_market_wide(self) -> bool:
        """Whether it needs other parties' rows, so that a participant must take it as reported."""
        return bool(self.meta.get("market_wide"))

    def is_loaded_in(self, scope: str) -> bool:
        return self.is_input or (scope == "participant" and self.is_market_wide)


class Catalog:
    def __init__(self, determinants: Iterable[Determinant]) -> None:
        self.by_model = {determinant.model: determinant for determinant in determinants}

    @cached_property
    def _by_name(self) -> dict[str, Determinant]:
        return {spelling: determinant for determinant in self for spelling in determinant.spellings}

    def __iter__(self) -> Iterator[Determinant]:
        return iter(self.by_model.values())

    def get(self, name: str) -> Determinant | None:
        """Finds a determinant by any of its spellings, in any letter case."""
        return self._by_name.get(name.strip().lower())

    def __getitem__(self, name: str) -> Determinant:
        if found := self.get(name):
            return found
        raise TieoutError(f"Unknown determinant {name!r}.{did_you_mean(name, (known.name for known in self))}")


def _value_type(meta: dict[str, Any]) -> str:
    narrow = project_vars()["subhourly_value_types"] if meta["frequency"] in INTERVALS_PER_HOUR else {}
    return str(narrow.get(meta["unit"]) or project_vars()["value_types"][meta["unit"]])


@cache
def current_catalog() -> Catalog:
    """The determinants of this release. A published run keeps its own, in its plan."""
    determinants = []
    for path in find_files(PROJECT_DIR, "models/**/*.yml"):
        for model in read_yaml(path).get("models", []):
            meta = model.get("config", {}).get("meta", {})
            if "determinant" in meta:
                names = (column["name"] for column in model["columns"])
                keys = tuple(name for name in names if name not in ("value", *SOURCE_COLUMNS))
                determinants.append(
                    Determinant(meta["determinant"], model["name"], model["description"], keys, _value_type(meta), meta)
                )
    return Catalog(determinants)
