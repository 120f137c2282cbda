"""The determinants, as the models' YAML declares them."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.project import seed_rows

ATTRIBUTES = tuple(row["column_name"] for row in seed_rows("attributes"))
TIME_COLUMNS = ("trading_hour", "trading_interval")
SOURCE_COLUMNS = ("source_file", "source_line")
# Reported statement lines are stored like a determinant, under this name.
STATEMENT_LINE = "StatementLine"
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


def is_settled(determinant: Determinant, families: Collection[str]) -> bool:
    return determinant.meta.get("family") in (None, *families)


def catalog_for(catalog: Catalog, families: Collection[str]) -> Catalog:
    """An input that a settled family calculates is no input that day: what is loaded of it is a reported value."""

    def with_role(each: Determinant) -> Determinant:
        if "calculated_by" not in each.meta:
            return each
        role = "calculated" if each.meta["calculated_by"] in families else "input"
        return replace(each, meta={**each.meta, "role": role})

    return Catalog(map(with_role, catalog))
