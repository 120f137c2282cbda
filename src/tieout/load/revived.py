"""A withdrawal brings back the rows that its load deleted. Later loads were not held against those."""

from collections.abc import Iterator

from tieout.core.home import Home
from tieout.core.sql import connect
from tieout.load.batches import Batch, Target
from tieout.load.lookalikes import lookalikes_in
from tieout.load.rows import loadable
from tieout.load.slips import near_names
from tieout.load.spellings import near_matches
from tieout.store.ledger import Load
from tieout.store.names import stored_names


def revived_twins(home: Home, ledger: list[Load], withdrawn: Load) -> list[str]:
    """A warning for each series that now counts beside a later one like it. The ledger ends with the withdrawal."""
    if not any(part.has_deletions for part in withdrawn.parts):
        return []
    after = Target(home, ledger, withdrawn.statement)
    with connect() as connection:
        stored = stored_names(connection, home, ledger)
        near = near_names(after, {space: set(names) for space, names in stored.items()}, stored, near_matches)
        found = lookalikes_in(connection, _batches(after, withdrawn), near)
    return [
        f"Warning: a row of {each.determinant.name} holds again ({after.file_name(each.file)}, line {each.line}), and "
        f"counts beside a later one that resembles it ({after.file_name(each.other_file)}, line {each.other_line})."
        + f" There are {each.rows:,} such rows." * (each.rows > 1)
        + " Unless they really differ, delete one of the two."
        for each in found
        if each.is_stored
    ]


def _batches(after: Target, withdrawn: Load) -> Iterator[tuple[Batch, list[str]]]:
    before = Target(after.home, after.ledger[:-1], after.label)
    for part in (part for part in withdrawn.parts if part.has_deletions):
        determinant = loadable()[part.determinant]
        days: list[str | None] = [None] if part.is_standing else [*part.rows_by_date]
        for day in days:
            if now := after.held(determinant, day):
                key = Batch(determinant, day, [part], "", "").same_key("now", "earlier")
                revived = f"from ({now}) as now anti join ({before.held(determinant, day)}) as earlier on {key}"
                later = f"from ({now}) where source_file >= {withdrawn.first_file}"
                yield Batch(determinant, day, [part], revived, later), [later]
