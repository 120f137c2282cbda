"""The few values of earlier days that a rule looks back to: inputs with `meta.look_back`."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date, timedelta

from tieout.core.files import fingerprint
from tieout.core.sql import literal, values_table
from tieout.metadata.catalog import Catalog
from tieout.store.day import DAY_COLUMNS, StoredDay
from tieout.store.layout import STORED_COLUMNS
from tieout.store.versions import official_ranks

# `look_back: window` gives an input's rows on each of these days; `latest`, on the last earlier day that has any.
WINDOW_DAYS = 30


def looked_back_to(catalog: Catalog, families: Collection[str]) -> dict[str, str]:
    return {
        each.name: each.meta["look_back"]
        for each in catalog
        if "look_back" in each.meta and each.meta.get("family", each.meta.get("calculated_by")) in families
    }


@dataclass(frozen=True)
class LookBack:
    days: list[tuple[StoredDay, set[str]]]

    @classmethod
    def of(cls, today: StoredDay, catalog: Catalog, families: frozenset[str]) -> "LookBack":
        if not (ways := looked_back_to(catalog, families)):
            return cls([])
        parts = (part for load in today.ledger for part in load.parts if part.determinant in ways)
        candidates = {date.fromisoformat(day) for part in parts for day in part.rows_by_date}
        days = []
        for day in sorted((day for day in candidates if day < today.day), reverse=True):
            if today.day - day > timedelta(days=WINDOW_DAYS):
                ways = {name: way for name, way in ways.items() if way == "latest"}
            if not ways:
                break
            stored = _best_version(today, day, catalog)
            if names := stored.determinants() & ways.keys():
                days.append((stored, names))
                found = stored.holding({name for name in names if ways[name] == "latest"})
                ways = {name: way for name, way in ways.items() if name not in found}
        return cls(days)

    def query(self) -> str:
        """A select of trade_date and the columns DAY_COLUMNS."""
        empty = values_table({name: STORED_COLUMNS[name] for name in ("trade_date", *DAY_COLUMNS)}, [])
        selects = (f"select date {literal(stored.day)}, * from ({stored.query(names)})" for stored, names in self.days)
        return " union all ".join([empty, *selects])

    def fingerprint(self) -> str:
        return fingerprint(
            [(stored.day, [stored.fingerprints()[name] for name in sorted(names)]) for stored, names in self.days]
        )


def _best_version(today: StoredDay, day: date, catalog: Catalog) -> StoredDay:
    """The same version of an earlier day if it has inputs, or else the highest official one that has."""
    ranks = official_ranks(today.home)
    labels = [today.statement, *sorted(ranks, key=lambda label: -ranks[label])]
    versions = [StoredDay(today.home, day, label, today.ledger) for label in labels]
    inputs = {each.name for each in catalog if each.is_input}
    return next((each for each in versions if each.determinants(with_standing=False) & inputs), versions[0])
