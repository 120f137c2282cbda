"""What a draft would change in the rows that hold. Rows decide this, so an old file can undo a newer one."""

from dataclasses import dataclass

from tieout.core.home import Home
from tieout.core.sql import Connection, fetch_value, sql_file
from tieout.load.batches import Batch, Target
from tieout.load.draft import Draft
from tieout.store.ledger import Load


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
    for batch in Target(home, ledger, label).batches(draft):
        if batch.held or any(part.has_deletions for part in batch.parts):
            _count(connection, changes, draft, batch)
        else:
            changes.added += batch.rows
    return changes


def _count(connection: Connection, changes: Changes, draft: Draft, batch: Batch) -> None:
    outcomes = sql_file(
        __file__,
        "outcomes",
        given=batch.given,
        held=batch.held or f"from ({batch.given}) where false",
        same_key=batch.same_key("given", "held"),
    )
    for outcome, rows in connection.execute(f"select outcome, count(*) from ({outcomes}) group by all").fetchall():
        setattr(changes, outcome, getattr(changes, outcome) + rows)
    if changes.missed and not changes.missed_at:
        file, line = fetch_value(
            connection, f"select min([source_file, source_line]) from ({outcomes}) where outcome = 'missed'"
        )
        changes.missed_at = f"{draft.files[file].name}, line {line}"
