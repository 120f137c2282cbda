"""Who a workbook is for, and so which of a run's own records it may quote.

Rows can be filtered by coordinator. File names, reasons and examples cannot, so they are withheld where the run
holds another party's data.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from tieout.catalog import ATTRIBUTES
from tieout.home import Home
from tieout.published.run import Run
from tieout.published.visibility import Coordinator
from tieout.sql import connect, fetch_dicts, literal
from tieout.store.day import StoredDay
from tieout.versions import official_ranks

WITHHELD = "withheld: the run also holds other parties' data"


@dataclass(frozen=True)
class Audience:
    home: Home
    run: Run
    coordinator: Coordinator | None

    def sees(self, columns: Iterable[str] = ATTRIBUTES) -> str:
        return self.coordinator.sees(tuple(columns)) if self.coordinator else "true"

    @cached_property
    def _days(self) -> list[StoredDay]:
        """The day as the run saw it, and as it is now if it has changed: reported values may be loaded later."""
        then = self.run.job(self.home).stored
        now = StoredDay.read(self.home, then.day, then.statement)
        return [then] if now.parts == then.parts else [then, now]

    @cached_property
    def _files(self) -> list[dict[str, Any]]:
        if self.coordinator is None:
            return []
        rows = " union all ".join(stored.query(stored.determinants()) for stored in self._days)
        with connect() as connection:
            return fetch_dicts(
                connection,
                f"select source_file, bool_or(not ({self.sees()})) as has_others, "
                f"bool_or(business_associate = {literal(self.coordinator.name)}) as has_own "
                f"from ({rows}) group by source_file",
            )

    @cached_property
    def is_restricted(self) -> bool:
        return any(file["has_others"] for file in self._files)

    def private(self, text: str) -> str:
        return WITHHELD if self.is_restricted and text else text

    @property
    def version(self) -> str:
        """A label that is not official is free text."""
        label = self.run.request.statement
        return label if label in official_ranks(self.home) else self.private(label)

    @cached_property
    def _names(self) -> dict[int, str]:
        return {number: name for stored in self._days for number, name in stored.file_names().items()}

    @cached_property
    def shown_files(self) -> dict[int, str]:
        """The files that may be named, by number: those with the coordinator's rows and no other party's."""
        if not self.is_restricted:
            return self._names
        shared = {self._names[file["source_file"]] for file in self._files if file["has_others"]}
        own = {file["source_file"] for file in self._files if file["has_own"]}
        return {number: name for number, name in self._names.items() if number in own and name not in shared}

    def with_file_names(self, rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
        """Puts in each row's source_file, be it a number or a name, what may be shown of it."""
        numbers = {name: number for number, name in (*self._names.items(), *self.shown_files.items())}
        for row in rows:
            if (file := row["source_file"]) is not None:
                number = file if isinstance(file, int) else numbers[file]
                row["source_file"] = self.shown_files.get(number, f"file {number} (name withheld)")
        return rows
