"""Says on which days a draft's standing data changes a value, and where another row still wins."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise

from tieout.core.sql import Connection
from tieout.load.batches import Batch, Target
from tieout.load.draft import Draft
from tieout.store.layout import OPEN_END
from tieout.store.ledger import in_force

ONE_DAY = timedelta(1)
NEVER = date.fromisoformat(OPEN_END)
MOST_SPANS = 6

# By its start, each row's value and the day after its end.
Timeline = dict[date, tuple[Decimal | None, date]]
Span = tuple[date, date]


def standing_notes(connection: Connection, target: Target, draft: Draft) -> Iterator[str]:
    for batch in (batch for batch in target.batches(draft) if batch.day is None):
        changed, hidden = _effect(connection, batch)
        note = f"{batch.determinant.name} changes {f'for {_listed(changed)}' if changed else 'for no day'}."
        if hidden:
            note += f" A row with a later start still wins for {_listed(hidden)}."
        own_days = {
            date.fromisoformat(day)
            for parts in (draft.parts, *(load.parts for load in in_force(target.ledger)))
            for part in parts
            if part.determinant == batch.determinant.name and not part.is_standing
            for day in part.rows_by_date
        }
        if kept := [(day, day + ONE_DAY) for day in own_days if any(start <= day < end for start, end in changed)]:
            note += f" A row for the day itself still wins, and there are some for {_listed(kept)}."
        yield note


def _effect(connection: Connection, batch: Batch) -> tuple[set[Span], set[Span]]:
    changed, hidden = set(), set()
    held = _timelines(connection, batch, batch.held)
    for key, given in _timelines(connection, batch, batch.given).items():
        after = held[key] | given
        edges = {edge for rows in (held[key], given) for start, (_, end) in rows.items() for edge in (start, end)}
        for day, next_edge in pairwise(sorted(edges)):
            start, value = _winner(after, day)
            if value != _winner(held[key], day)[1]:
                changed.add((day, next_edge))
            elif start not in given and _winner(given, day)[0]:
                hidden.add((day, next_edge))
    return changed, hidden


def _timelines(connection: Connection, batch: Batch, rows: str) -> dict[tuple[object, ...], Timeline]:
    timelines: dict[tuple[object, ...], Timeline] = defaultdict(dict)
    query = f"select {', '.join(['trade_date', 'end_date', 'value', *batch.determinant.keys])} from ({rows})"
    for start, end, value, *key in connection.execute(query).fetchall() if rows else ():
        timelines[tuple(key)][start] = (value, end if end == NEVER else end + ONE_DAY)
    return timelines


def _winner(rows: Timeline, day: date) -> tuple[date | None, Decimal | None]:
    holding = [(start, value) for start, (value, end) in rows.items() if start <= day < end and value is not None]
    return max(holding, default=(None, None))


def _listed(spans: Iterable[Span]) -> str:
    joined: list[Span] = []
    for start, end in sorted(spans):
        if joined and start <= joined[-1][1]:
            joined[-1] = (joined[-1][0], max(end, joined[-1][1]))
        else:
            joined.append((start, end))
    texts = [
        f"{start} onward" if end == NEVER else f"{start}" if end - start == ONE_DAY else f"{start} to {end - ONE_DAY}"
        for start, end in joined[:MOST_SPANS]
    ]
    return ", ".join(texts) + f" and {len(joined) - MOST_SPANS} more spans" * (len(joined) > MOST_SPANS)
