"""The rows that hold for one version of one day, after corrections, deletions and standing data."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property

from tieout.core.files import fingerprint
from tieout.core.home import Home
from tieout.core.sql import file_pattern, literal, parquet, partitioned_parquet, reader, sql_file, values_table
from tieout.metadata.catalog import SOURCE_COLUMNS
from tieout.store.layout import KEY_COLUMNS, STORED_COLUMNS, Part
from tieout.store.ledger import Load, in_force, read_ledger

DAY_COLUMNS = (*KEY_COLUMNS, "value", "source_file", "source_line")


def version_loads(ledger: list[Load], day: date, statement: str) -> list[Load]:
    """The loads that make up a version, oldest first. A copy sees its base as it stood when it was made."""
    own = [load for load in in_force(ledger) if load.statement == statement]
    for load in own:
        if base := load.based_on.get(str(day)):
            return version_loads([earlier for earlier in ledger if earlier.number < load.number], day, base) + own
    return own


@dataclass(frozen=True)
class StoredDay:
    home: Home
    day: date
    statement: str
    ledger: list[Load]

    @classmethod
    def read(cls, home: Home, day: date, statement: str, up_to_load: int | None = None) -> "StoredDay":
        ledger = [load for load in read_ledger(home) if up_to_load is None or load.number <= up_to_load]
        return cls(home, day, statement, ledger)

    @cached_property
    def reported_inputs(self) -> "StoredDay":
        """The same day, with the ISO's values of the inputs and nothing else."""
        return replace(self, ledger=[replace(load, parts=load.reported_parts) for load in self.ledger])

    @cached_property
    def parts(self) -> list[tuple[Load, Part]]:
        own = [
            (load, part)
            for load in version_loads(self.ledger, self.day, self.statement)
            for part in load.parts_by_day.get(str(self.day), ())
        ]
        standing = [
            (load, part)
            for load in in_force(self.ledger)
            for part in load.standing_parts
            if min(part.rows_by_date) <= str(self.day)
        ]
        return own + standing

    @property
    def loads(self) -> list[Load]:
        return sorted({load.number: load for load, _ in self.parts}.values(), key=lambda load: load.number)

    def determinants(self, with_standing: bool = True) -> set[str]:
        return {part.determinant for _, part in self.parts if with_standing or not part.is_standing}

    def holding(self, names: set[str]) -> set[str]:
        """Which of these have a row that holds. Standing data may have ended, and rows may have been deleted."""
        stored = names & self.determinants()
        doubtful = stored & {part.determinant for _, part in self.parts if part.is_standing or part.has_deletions}
        if not doubtful:
            return stored
        with reader() as connection:
            found = connection.execute(f"select distinct determinant from ({self.query(doubtful)})").fetchall()
        return stored - doubtful | {name for (name,) in found}

    def row_count(self) -> int:
        return sum(part.rows_by_date.get(str(self.day), 0) for _, part in self.parts)

    def fingerprints(self) -> dict[str, str]:
        """For each determinant, a digest of the stored files that its rows come from."""
        digests = defaultdict(list)
        for _, part in self.parts:
            digests[part.determinant].append(part.sha256)
        return {name: fingerprint(digests[name]) for name in sorted(digests)}

    def differing(self, other: "StoredDay", names: set[str]) -> set[str]:
        """Which of these determinants have other rows or values there. File and line do not count."""
        own, theirs = self.fingerprints(), other.fingerprints()
        if not (doubtful := {name for name in names if own.get(name) != theirs.get(name)}):
            return set()
        digest = f"determinant, count(*), sum(hash(hash({', '.join(KEY_COLUMNS)}, value)))"
        with reader() as connection:
            first, second = (
                set(connection.execute(f"select {digest} from ({side.query(doubtful)}) group by 1").fetchall())
                for side in (self, other)
            )
        return {name for name, *_ in first ^ second}

    def file_names(self) -> dict[int, str]:
        return {load.first_file + place: file.name for load in self.loads for place, file in enumerate(load.files)}

    def split_parts(self, names: set[str]) -> tuple[list[tuple[Load, Part]], list[tuple[Load, Part]]]:
        """These determinants' files: those that are read as stored, and those whose rows compete.

        Rows compete where a determinant comes from several loads. Settling that needs a sort, so most skip it.
        """
        parts = [(load, part) for load, part in self.parts if part.determinant in names]
        loads_of = Counter(name for name, _ in {(part.determinant, load.number) for load, part in parts})
        contested = {
            part.determinant
            for _, part in parts
            if part.is_standing or part.has_deletions or loads_of[part.determinant] > 1
        }
        return (
            [(load, part) for load, part in parts if part.determinant not in contested],
            [(load, part) for load, part in parts if part.determinant in contested],
        )

    def queries(self, names: set[str]) -> tuple[str, str]:
        """Two selects that together give these determinants' rows, one for each half of `split_parts`."""
        as_stored, contested = self.split_parts(names)
        plain, rivals = self._stack(as_stored), self._stack(contested)
        columns, keys, day = ", ".join(DAY_COLUMNS), ", ".join(KEY_COLUMNS), literal(self.day)
        # First a later load replaces a row with the same key and start, even if it ends sooner.
        # Then the day's own row wins, then the latest start.
        winners = sql_file(__file__, "winners", cells=columns, rivals=rivals, day=day, keys=keys)
        if not contested:  # Even over no rows, those windows are slow to plan.
            winners = f"select {columns} from ({rivals})"
        return f"select {columns} from ({plain}) where trade_date = {day}", winners

    def query(self, names: set[str]) -> str:
        """A select of these determinants' rows, with the columns DAY_COLUMNS. A blank attribute is null."""
        return " union all ".join(self.queries(names))

    def query_of(self, name: str, columns: Sequence[str]) -> str:
        """Some columns of one determinant's rows, then their file and line. It is quicker to plan than `query`."""
        as_stored, contested = self.split_parts({name})
        if contested:
            return f"select {', '.join([*columns, *SOURCE_COLUMNS])} from ({self.query({name})})"
        if not as_stored:
            return values_table({column: STORED_COLUMNS[column] for column in (*columns, *SOURCE_COLUMNS)}, [])
        load = as_stored[0][0]
        files = parquet(*(load.folder(self.home) / part.path for _, part in as_stored))
        return (
            f"select {', '.join(columns)}, source_file + {load.first_file} as source_file, source_line "
            f"from {files} where trade_date = {literal(self.day)}"
        )

    def _stack(self, parts: list[tuple[Load, Part]]) -> str:
        selects = []
        for load in self.loads:
            paths = [file_pattern(load.folder(self.home) / part.path) for owner, part in parts if owner is load]
            if paths:
                columns = ", ".join(
                    f"{name} + {load.first_file} as {name}" if name == "source_file" else name
                    for name in STORED_COLUMNS
                )
                selects.append(
                    f"select {columns}, {load.number} as load from "
                    + partitioned_parquet(self.home.path, paths, {"determinant": "varchar"})
                )
        return " union all ".join(selects) or values_table({**STORED_COLUMNS, "load": "integer"}, [])
