"""Words what a load did, or would do."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from tieout.core.trading_day import hours_in_day
from tieout.load.changes import Changes
from tieout.load.draft import Draft
from tieout.load.problems import MOST_PROBLEMS
from tieout.load.record_files import KINDS
from tieout.load.rows import loadable
from tieout.published.run import Run
from tieout.published.staleness import stale_lines
from tieout.store.layout import Part
from tieout.store.ledger import Load

SKIPS_THREE = "1, 2, 4 to 24."
# What each way of numbering hours is called, and how it counts the short day and the long one.
NUMBERINGS = {
    "consecutive": ("consecutive", ("1 to 23. See --hours.", "1 to 25. For 1, 2, 25, 3 to 24, use --hours oasis.")),
    "oasis": (
        "OASIS",
        (SKIPS_THREE, "1, 2, 25, 3 to 24. For 1 to 25, as Tieout writes them, use --hours consecutive."),
    ),
    "clock": ("the mapping's", (SKIPS_THREE, "1 to 25.")),
    "flagged": ("the clock's", (SKIPS_THREE, "1, 2, the flagged 2, 3 to 24.")),
}


@dataclass(frozen=True)
class LoadReport:
    # None if nothing was stored.
    load: Load | None
    lines: list[str]
    has_problems: bool = False
    # The runs that it makes stale.
    stale: Sequence[Run] = ()

    def __str__(self) -> str:
        return "\n".join([*self.lines, *stale_lines(self.stale)])


def span(days: Collection[str]) -> str:
    return min(days) if len(days) == 1 else f"{len(days)} days from {min(days)} to {max(days)}"


def _rows(count: int) -> str:
    return "1 row" if count == 1 else f"{count:,} rows"


def _size(parts: Iterable[Part]) -> int:
    return sum(sum(part.rows_by_date.values()) for part in parts)


def refusal(draft: Draft) -> str:
    more = len(draft.problems) - 1 + draft.unlisted_problems
    others = f" There {'is 1 more problem' if more == 1 else f'are {more:,} more problems'}" if more else ""
    return f"{draft.problems[0]}{others and f'{others}: see `tieout load --check`.'} Nothing was stored."


def problem_list(draft: Draft) -> list[str]:
    lines = [str(problem) for problem in draft.problems[:MOST_PROBLEMS]]
    if more := len(draft.problems) - len(lines) + draft.unlisted_problems:
        lines.append(f"And at least {more:,} more.")
    elif len(lines) == MOST_PROBLEMS:
        lines.append(f"The list stops at {MOST_PROBLEMS}, so there may be more.")
    return lines


def nothing_changed(draft: Draft, changes: Changes) -> list[str]:
    repeated = f": {_rows(changes.unchanged)} already loaded with the same value" if changes.unchanged else ""
    return [f"Nothing changed{repeated}. No load is recorded.", *_remarks(draft, changes)]


def summary(opening: str, load: Load, draft: Draft, changes: Changes) -> list[str]:
    where = f" for {span(load.days)}, version {load.statement}" if load.days else ""
    lines = [f"{opening} {_rows(sum(file.rows for file in load.files))}{where}."]
    lines += [f"  {KINDS[name].title.capitalize()}: {_rows(len(rows))}." for name, rows in draft.records.items()]
    if load.based_on:
        base = next(iter(load.based_on.values()))
        lines.append(f"  Version {load.statement} of {span(load.based_on)} starts as a frozen copy of {base}.")
    if changes.replaced or changes.deleted or changes.unchanged:
        lines.append(
            f"  Against earlier loads: {changes.replaced:,} replaced with another value, {changes.added:,} added, "
            f"{changes.deleted:,} deleted, {changes.unchanged:,} unchanged. Earlier loads are kept for audit."
        )
    if standing := _size(part for part in load.all_parts if part.is_standing):
        lines.append(f"  Standing data, which holds for every version: {_rows(standing)}.")
    if reported := _size(part for part in load.parts if not loadable()[part.determinant].is_input):
        lines.append(f"  Reported values, kept for reconciling: {_rows(reported)}.")
    if theirs := _size(load.reported_parts):
        lines.append(
            f"  The ISO's values of inputs, kept for reconciling, which replace none of ours: {_rows(theirs)}."
        )
    return lines + _remarks(draft, changes)


def _remarks(draft: Draft, changes: Changes) -> list[str]:
    lines = [f"  Skipped because the value is empty: {_rows(draft.empty_values)}."] * bool(draft.empty_values)
    if changes.missed:
        lines.append(
            f"  Warning: nothing to delete for {_rows(changes.missed)}, such as {changes.missed_at}. "
            "The key is probably mistyped, unless the row was deleted before."
        )
    for numbering, days in draft.numbered_days.items():
        for day in sorted(days):
            name, orders = NUMBERINGS[numbering]
            hours = hours_in_day(day)
            lines.append(f"  {day} has {hours} hours. Took its hour numbers in {name} numbering: {orders[hours == 25]}")
    return lines + [f"  {note}" for note in draft.notes]
