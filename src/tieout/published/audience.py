"""Who an output is for, and so which of a run's own records it may quote. Every output with `--ba` asks here.

Rows can be filtered by coordinator. File names, labels, reasons and examples cannot, so they are withheld where the
home holds another party's data.
"""

import re
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.sql import fetch_dicts, literal, literals, parquet, reader
from tieout.metadata.catalog import ATTRIBUTES, Determinant
from tieout.published.run import Run
from tieout.published.staleness import run_notes
from tieout.published.visibility import Coordinator
from tieout.store.day import StoredDay
from tieout.store.ledger import read_ledger
from tieout.store.names import stored_names
from tieout.store.versions import official_ranks

WITHHELD = "withheld: the run also holds other parties' data"
NO_NAME = "name withheld"
LEAST_JOINED = 4


def _any_word(words: Collection[str]) -> re.Pattern[str]:
    either = "|".join(map(re.escape, sorted(words, key=len, reverse=True))) or "$^"
    return re.compile(rf"(?<![^\W_])({either})(?![^\W_])", re.IGNORECASE)


def _names_in(text: str, casefolded: set[str]) -> set[str]:
    """Also where they are joined to other letters, unless they are so short that most texts would hold them."""
    text = text.casefold()
    held = sorted((name for name in casefolded if name in text), key=len, reverse=True)
    forms = (re.escape(name) if len(name) >= LEAST_JOINED else _any_word([name]).pattern for name in held)
    return {match[0] for match in re.finditer("|".join(forms) or "$^", text)}


@contextmanager
def labels_withheld(home: Home, ba: str | None) -> Iterator[None]:
    """Takes the labels that are not official out of an error's message, which may list or quote any."""
    try:
        yield
    except TieoutError as error:
        ledger = [] if ba is None else read_ledger(home)
        with reader() as connection:
            if stored_names(connection, home, ledger)["business_associate"].keys() - {ba}:
                labels = {load.statement for load in ledger if load.statement} - official_ranks(home).keys()
                error.args = (_any_word(labels).sub("withheld", str(error)),)
        raise


@dataclass(frozen=True)
class Audience:
    home: Home
    run: Run
    coordinator: Coordinator | None

    @classmethod
    def of(cls, home: Home, run: Run, ba: str | None, also_known: Collection[str] = ()) -> "Audience":
        return cls(home, run, None if ba is None else Coordinator.of(ba, run, also_known=also_known))

    @property
    def ba(self) -> str | None:
        return self.coordinator.name if self.coordinator else None

    def sees(self, columns: Iterable[str] = ATTRIBUTES) -> str:
        return self.coordinator.sees(tuple(columns)) if self.coordinator else "true"

    def sees_rows_of(self, determinant: Determinant) -> str:
        return self.coordinator.sees(determinant.keys, determinant.name) if self.coordinator else "true"

    @cached_property
    def _days(self) -> list[StoredDay]:
        """The day as the run saw it, and as it is now: reported values may be loaded later."""
        then = self.run.job(self.home).stored
        now = StoredDay.read(self.home, then.day, then.statement)
        return [then, now.reported_inputs, now]

    @cached_property
    def _names_in_home(self) -> dict[str, dict[str, int]]:
        with reader() as connection:
            return stored_names(connection, self.home, self._days[-1].ledger)

    @cached_property
    def _others(self) -> set[str]:
        """The other coordinators of the home, on any day."""
        return self._names_in_home["business_associate"].keys() - {self.ba} if self.ba else set()

    @cached_property
    def _files(self) -> list[dict[str, Any]]:
        """A file is judged by all that it held: also by its other days, and by rows that have since been replaced."""
        if self.coordinator is None:
            return []
        numbers, selects = {load.number for stored in self._days for load in stored.loads}, []
        others, own = f"not ({self.sees(['business_associate', 'resource'])})", literal(self.coordinator.name)
        for load, is_price in product(
            (load for load in self._days[-1].ledger if load.number in numbers), (False, True)
        ):
            parts = [
                part for part in load.all_parts if (part.determinant in self.coordinator.public_prices) == is_price
            ]
            # Published prices are everyone's, at whichever nodes.
            unseen, has_own = (others, "true") if is_price else (f"not ({self.sees()})", f"business_associate = {own}")
            selects += [
                f"select source_file + {load.first_file} as source_file, bool_or({unseen}) as has_unseen, "
                f"bool_or({others}) as has_others, bool_or({has_own}) as has_own "
                f"from {parquet(*(load.folder(self.home) / part.path for part in parts))} group by all"
            ] * bool(parts)
        with reader() as connection:
            return [file for select in selects for file in fetch_dicts(connection, select)]

    @cached_property
    def is_restricted(self) -> bool:
        return bool(self._others) or any(file["has_others"] for file in self._files)

    def private(self, text: str) -> str:
        return WITHHELD if text and self.is_restricted else text

    @property
    def version(self) -> str:
        """A label that is not official is free text."""
        label = self.run.request.statement
        return label if label in official_ranks(self.home) else self.private(label)

    @property
    def title(self) -> str:
        return self.run.described("withheld" if self.version == WITHHELD else self.version)

    @cached_property
    def notes(self) -> list[str]:
        return run_notes(self.home, self.run)

    @property
    def stamp(self) -> dict[str, object]:
        """What every file that is written from the run carries."""
        return {
            "statement": self.version,
            "run_id": self.run.run_id,
            "is_scenario": self.run.request.is_scenario,
            "is_stale": self.run.is_stale(self.home),
        }

    @property
    def warnings(self) -> list[str]:
        if not self.is_restricted:
            return list(map(str, self.run.warnings))
        return [
            f"{warning.message} [{warning.name}] It may concern another party, so its rows are withheld."
            for warning in self.run.warnings
        ]

    @cached_property
    def _names(self) -> dict[int, str]:
        return {number: name for stored in self._days for number, name in stored.file_names().items()}

    @cached_property
    def shown_files(self) -> dict[int, str]:
        """The files that may be named, by number: those with the coordinator's rows or prices, and no other party's."""
        if not (self.coordinator and self.is_restricted):
            return self._names
        shared = {self._names[file["source_file"]] for file in self._files if file["has_unseen"]}
        own = {file["source_file"] for file in self._files if file["has_own"]}
        mine = {self.coordinator.name, *self.coordinator.resources}
        others = {name.casefold() for name in (self._others | self._names_in_home["resource"].keys()) - mine}
        # Its own names are looked for too, because LSE10 does not name LSE1.
        known = others | {name.casefold() for name in mine}
        return {
            number: name
            for number, name in self._names.items()
            if number in own and name not in shared and not _names_in(name, known) & others
        }

    def file_name(self, file: int | str) -> str:
        """What may be shown of a file, given by its number or its name."""
        if isinstance(file, int):
            return self.shown_files.get(file, f"file {file} ({NO_NAME})")
        if not self.is_restricted or file in self.shown_files.values():
            return file
        return next((self.file_name(number) for number, name in self._names.items() if name == file), NO_NAME)

    def file_name_sql(self, column: str) -> str:
        """The same, of a column of names."""
        if not self.is_restricted:
            return column
        names = sorted(set(self._names.values()))
        # A `case` would try hundreds of names on each row.
        found = f"map([{literals(names)}], [{literals(map(self.file_name, names))}])[{column}]"
        return f"coalesce({found}, if({column} is null, null, '{NO_NAME}'))"

    def with_file_names(self, rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
        for row in rows:
            if row["source_file"] is not None:
                row["source_file"] = self.file_name(row["source_file"])
        return rows
