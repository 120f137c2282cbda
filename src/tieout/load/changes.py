"""What a draft would change in the rows that hold. Rows decide this, so an old file can undo a newer one."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date

from tieout.home import Home
from tieout.load.draft import Draft
from tieout.load.rows import loadable
from tieout.sql import Connection, fetch_value, literal, parquet
from tieout.store.day import StoredDay
from tieout.store.layout import Part
from tieout.store.ledger import Load, in_force


@dataclass
class Changes:
    added: int = 0
    replaced: int = 0
    unchanged: int = 0
    deleted: int = 0
    # Deletions of a key that has no row, and the file and line of one of them.
    missed: int = 0
    missed_at: str = ""

    @property
    def changes_nothing(self) -> bool:
        return not (self.added or self.replaced or self.deleted)


def compare(connection: Connection, home: Home, ledger: list[Load], label: str, draft: Draft) -> Changes:
    changes = Changes()
    groups: dict[tuple[str, str | None], list[Part]] = defaultdict(list)
    for part in draft.parts:
        days: list[str | None] = [None] if part.is_standing else [*part.rows_by_date]
        for day in days:
            groups[part.determinant, day].append(part)
    # A day's own row and a standing row never replace each other, so each kind is compared with its own.
    daily = [replace(load, parts=[part for part in load.parts if not part.is_standing]) for load in ledger]
    stored = {day: StoredDay(home, date.fromisoformat(day), label, daily) for day in {day for _, day in groups} if day}
    for (name, day), parts in groups.items():
        keys = list(loadable()[name].keys)
        new = f"from {parquet(*(draft.folder / part.path for part in parts))}"
        if day:
            new += f" where trade_date = {literal(day)}"
            held = name in stored[day].determinants()
            old = f"select *, null as end_date from ({stored[day].query({name})})" if held else ""
            rows = sum(part.rows_by_date[day] for part in parts)
        else:
            keys.append("trade_date")
            old = _standing_rows(home, ledger, name, keys)
            rows = sum(sum(part.rows_by_date.values()) for part in parts)
        if old or any(part.has_deletions for part in parts):
            _count(connection, changes, draft, new, old or f"from ({new}) where false", keys)
        else:
            changes.added += rows
    return changes


def _standing_rows(home: Home, ledger: list[Load], name: str, keys: Sequence[str]) -> str:
    """The last row loaded for each key and start, whether or not another row hides it on some day."""
    stack = " union all ".join(
        f"select *, {load.number} as load from {parquet(load.folder(home) / part.path)}"
        for load, part in _standing_parts(ledger)
        if part.determinant == name
    )
    return stack and f"from ({stack}) qualify row_number() over (partition by {', '.join(keys)} order by load desc) = 1"


def _standing_parts(ledger: list[Load]) -> Iterator[tuple[Load, Part]]:
    return ((load, part) for load in in_force(ledger) for part in load.parts if part.is_standing)


def _count(connection: Connection, changes: Changes, draft: Draft, new: str, old: str, keys: Sequence[str]) -> None:
    same_key = " and ".join(f"given.{key} is not distinct from held.{key}" for key in keys) or "true"
    outcomes = f"""
        select given.source_file, given.source_line, case
            when given.value is null and held.value is null then 'missed'
            when given.value is null then 'deleted'
            when held.value is null then 'added'
            when given.value = held.value and given.end_date is not distinct from held.end_date then 'unchanged'
            else 'replaced'
        end as outcome
        from ({new}) as given left join ({old}) as held on {same_key}"""
    for outcome, rows in connection.execute(f"select outcome, count(*) from ({outcomes}) group by all").fetchall():
        setattr(changes, outcome, getattr(changes, outcome) + rows)
    if changes.missed and not changes.missed_at:
        file, line = fetch_value(
            connection, f"select min([source_file, source_line]) from ({outcomes}) where outcome = 'missed'"
        )
        changes.missed_at = f"{draft.files[file].name}, line {line}"
