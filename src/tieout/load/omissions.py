"""The stored rows that a reissued file leaves out: those of the determinants, days and coordinators that it has."""

from collections import Counter, defaultdict

from tieout.core.sql import Connection, fetch_value, literal, parquet, values_table
from tieout.load.batches import Batch, Target
from tieout.load.draft import Draft
from tieout.load.rows import loadable
from tieout.store.layout import STORED_COLUMNS, describe_parts, write_part

MOST_NAMED = 5
Covered = dict[tuple[str, str | None], list[tuple[int, str, str | None]]]


def check_omissions(connection: Connection, target: Target, draft: Draft, remove: bool) -> None:
    """Counts them in a note. With `remove`, the draft also gets a deletion of each."""
    if not any(load.parts for load in target.ledger):
        return
    given = {(batch.determinant.name, batch.day): batch for batch in target.batches(draft)}
    counts: Counter[str] = Counter()
    for (name, day), covered in _covered(connection, draft).items():
        if not (held := target.held(loadable()[name], day)):
            continue
        parties = values_table({"file": "integer", "start": "date", "party": "text"}, covered)
        omitted = (
            f"from ({held}) as held join (select start, party, min(file) as file from ({parties}) group by all) "
            "on trade_date = start and business_associate is not distinct from party"
        )
        if batch := given.get((name, day)):
            omitted += _not_in(batch)
        if rows := fetch_value(connection, f"select count(*) {omitted}"):
            counts[name] += rows
            if remove:
                deletion = {"value": "null", "source_file": "file", "source_line": "null"}
                cells = (f"{deletion.get(key, f'held.{key}')} as {key}" for key in list(STORED_COLUMNS)[1:])
                write_part(connection, f"select {', '.join(cells)} {omitted}", draft.folder, name, day is None)
    if counts:
        draft.notes.append(_note(counts, remove))
        draft.parts = describe_parts(connection, draft.folder) if remove else draft.parts


def _not_in(batch: Batch) -> str:
    return f" anti join ({batch.given}) as given on {batch.same_key('given', 'held')}"


def _covered(connection: Connection, draft: Draft) -> Covered:
    """For each determinant and day, the files that speak for it, each with its coordinators.

    One file's determinants are not crossed with another's coordinators, nor standing data with days.
    """
    files: dict[tuple[int, bool], tuple[set[str], set[str], set[str | None]]] = defaultdict(
        lambda: (set(), set(), set())
    )
    selects = " union all ".join(
        f"select distinct source_file, {part.is_standing}, {literal(part.determinant)}, trade_date, business_associate "
        f"from {parquet(draft.folder / part.path)} where value is not null"
        for part in draft.parts
    )
    for file, is_standing, name, day, party in connection.execute(selects).fetchall() if selects else ():
        names, days, parties = files[file, is_standing]
        names.add(name)
        days.add(str(day))
        parties.add(party)
    covered: Covered = defaultdict(list)
    for (file, is_standing), (names, days, parties) in sorted(files.items()):
        for name, day in ((name, day) for name in sorted(names) for day in sorted(days)):
            covered[name, None if is_standing else day] += [(file, day, party) for party in parties]
    return covered


def _note(counts: Counter[str], is_removed: bool) -> str:
    listed = [f"{rows:,} of {name}" for name, rows in counts.most_common(None if is_removed else MOST_NAMED)]
    listed += ["and others"] * (len(listed) < len(counts))
    rows = f"{counts.total():,} stored row{'s' * (counts.total() > 1)}"
    fate = "--replace removes them." if is_removed else "They stay. If the file is a whole reissue, add --replace."
    return f"The files omit {rows} of the same determinants, days and coordinators ({', '.join(listed)}). {fate}"
