"""A draft's rows beside the stored ones that they meet: one determinant at a time, for a day or as standing data."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date

from tieout.core.home import Home
from tieout.core.sql import literal, parquet
from tieout.load.draft import Draft
from tieout.load.rows import loadable
from tieout.metadata.catalog import Determinant
from tieout.store.day import StoredDay
from tieout.store.layout import Part
from tieout.store.ledger import Load, in_force


@dataclass(frozen=True)
class Batch:
    """`given` and `held` are selects of stored columns. `held` is empty if nothing is stored."""

    determinant: Determinant
    day: str | None  # None for standing data.
    parts: list[Part]
    given: str
    held: str

    @property
    def keys(self) -> list[str]:
        return [*self.determinant.keys, "trade_date"]

    def same_key(self, left: str, right: str) -> str:
        return " and ".join(f"{left}.{key} is not distinct from {right}.{key}" for key in self.keys)

    @property
    def rows(self) -> int:
        return sum(part.rows_by_date[self.day] if self.day else sum(part.rows_by_date.values()) for part in self.parts)


class Target:
    """The version that a draft is loaded into, as its rows will find it."""

    def __init__(self, home: Home, ledger: list[Load], label: str) -> None:
        self.home, self.ledger, self.label = home, ledger, label
        # A day's own row and a standing row never replace each other, so each kind is compared with its own.
        self._daily = [replace(load, parts=[part for part in load.parts if not part.is_standing]) for load in ledger]
        self._days: dict[str, StoredDay] = {}

    def file_name(self, number: int) -> str:
        load = next(load for load in reversed(self.ledger) if load.files and load.first_file <= number)
        return load.files[number - load.first_file].name

    def held(self, determinant: Determinant, day: str | None) -> str:
        if day is None:
            return self._standing_rows(determinant)
        if day not in self._days:
            self._days[day] = StoredDay(self.home, date.fromisoformat(day), self.label, self._daily)
        if determinant.name not in self._days[day].determinants():
            return ""
        rows = self._days[day].query({determinant.name})
        return f"select *, date {literal(day)} as trade_date, cast(null as date) as end_date from ({rows})"

    def own_rows(self, standing: Batch) -> list[str]:
        """The rows of single days, in any version, that standing data may meet."""
        start, name = min(min(part.rows_by_date) for part in standing.parts), standing.determinant.name
        days = {
            (load.statement, day)
            for load in in_force(self._daily)
            for part in load.parts
            if part.determinant == name
            for day in part.rows_by_date
            if day >= start
        }
        versions = {label: Target(self.home, self.ledger, label) for label in {label for label, _ in days}}
        return [versions[label].held(standing.determinant, day) for label, day in sorted(days)]

    def _standing_rows(self, determinant: Determinant) -> str:
        """The last row loaded for each key and start, whether or not another row hides it on some day."""
        stack = " union all ".join(
            f"select * replace (source_file + {load.first_file} as source_file), {load.number} as load "
            f"from {parquet(load.folder(self.home) / part.path)}"
            for load in in_force(self.ledger)
            for part in load.standing_parts
            if part.determinant == determinant.name
        )
        last = f"row_number() over (partition by {', '.join([*determinant.keys, 'trade_date'])} order by load desc) = 1"
        return stack and f"from (from ({stack}) qualify {last}) where value is not null"

    def batches(self, draft: Draft) -> Iterator[Batch]:
        groups: dict[tuple[str, str | None], list[Part]] = defaultdict(list)
        for part in draft.parts:
            days: list[str | None] = [None] if part.is_standing else [*part.rows_by_date]
            for day in days:
                groups[part.determinant, day].append(part)
        for (name, day), parts in groups.items():
            given = f"from {parquet(*(draft.folder / part.path for part in parts))}"
            given += f" where trade_date = {literal(day)}" if day else ""
            yield Batch(loadable()[name], day, parts, given, self.held(loadable()[name], day))
