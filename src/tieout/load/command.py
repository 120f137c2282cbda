"""Loads files, all or nothing."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from tieout.errors import TieoutError
from tieout.home import Home
from tieout.load.draft import Draft, read_draft
from tieout.load.options import ReadOptions
from tieout.load.rows import loadable
from tieout.settings import limit_memory
from tieout.sql import connect
from tieout.store.day import StoredDay, version_loads
from tieout.store.layout import Part
from tieout.store.ledger import Load, append, read_ledger
from tieout.store.sample_rule import holds_sample, refuse_real_data, remove_sample
from tieout.versions import version_label


@dataclass(frozen=True)
class LoadReport:
    load: Load | None
    lines: list[str]

    def __str__(self) -> str:
        return "\n".join(self.lines)


def load_files(
    home: Home,
    paths: Sequence[Path],
    statement: str | None = None,
    *,
    based_on: str | None = None,
    days: Sequence[date] = (),
    reason: str = "",
    is_sample: bool = False,
    options: ReadOptions | None = None,
) -> LoadReport:
    """Checks and stores the files. With `based_on`, their days and any `days` start as a copy of that version."""
    label = version_label(home, statement)
    with home.scratch() as scratch, connect() as connection:
        limit_memory(connection, home, scratch)
        draft = read_draft(connection, paths, scratch, options or ReadOptions())
        _refuse_problems(draft)
        if paths and not draft.parts and not based_on:
            raise TieoutError(f"{', '.join(map(str, paths))}: there is no row with a value. Nothing was stored.")
        with home.locked():
            if is_sample:
                refuse_real_data(home)
            replaces_sample = bool(paths) and not is_sample and holds_sample(home)
            if replaces_sample and based_on:
                raise TieoutError("Real data cannot be based on the sample. Load the base version's own files first.")
            copies = _copies(home, label, version_label(home, based_on), draft, days) if based_on else {}
            if not draft.parts and not copies:
                return LoadReport(None, [f"Version {label} is already a copy of {based_on}; nothing changed."])
            if replaces_sample:
                remove_sample(home)
            load = Load(label, draft.files, draft.parts, based_on=copies, is_sample=is_sample, reason=reason)
            load = append(home, load, draft.folder)
    notes = ["Removed the sample and its runs: this home now holds real data."] * replaces_sample
    return LoadReport(load, notes + _summary(load, draft))


def _refuse_problems(draft: Draft) -> None:
    if draft.problems:
        more = len(draft.problems) - 1 + draft.unlisted_problems
        others = f" There {'is 1 more problem' if more == 1 else f'are {more:,} more problems'}." if more else ""
        raise TieoutError(f"{draft.problems[0]}{others} Nothing was stored.")


def _copies(home: Home, label: str, base: str, draft: Draft, days: Sequence[date]) -> dict[str, str]:
    """The days on which the version now starts as a copy. A copy that was made earlier stays frozen as it is."""
    if base == label:
        raise TieoutError(f"Version {label} cannot be based on itself. Name the new version with --statement.")
    loaded = {day for part in draft.parts if not part.is_standing for day in part.rows_by_date}
    wanted = sorted({*days, *map(date.fromisoformat, loaded)})
    if not wanted:
        raise TieoutError("--based-on needs a day to copy. Give a file with rows for that day, or --date.")
    ledger, copies = read_ledger(home), {}
    for day in wanted:
        own = [load for load in version_loads(ledger, day, label) if load.statement == label]
        if any(load.based_on.get(str(day)) == base for load in own):
            continue
        if StoredDay(home, day, label, ledger).determinants(with_standing=False):
            raise TieoutError(f"Version {label} of {day} already has rows, so it cannot start as a copy of {base}.")
        if not StoredDay(home, day, base, ledger).determinants(with_standing=False):
            raise TieoutError(f"Nothing is loaded for {day} in version {base}, so there is nothing to copy.")
        copies[str(day)] = base
    return copies


def _span(days: set[str]) -> str:
    return min(days) if len(days) == 1 else f"{len(days)} days from {min(days)} to {max(days)}"


def _summary(load: Load, draft: Draft) -> list[str]:
    def rows(parts: Sequence[Part]) -> int:
        return sum(sum(part.rows_by_date.values()) for part in parts)

    days = {day for part in load.parts if not part.is_standing for day in part.rows_by_date}
    lines = [
        f"Load {load.number}: stored {rows(load.parts):,} rows"
        + (f" for {_span(days)}, version {load.statement}." if days else ".")
    ]
    if load.based_on:
        base = next(iter(load.based_on.values()))
        lines.append(f"  Version {load.statement} of {_span(set(load.based_on))} starts as a frozen copy of {base}.")
    if standing := rows([part for part in load.parts if part.is_standing]):
        lines.append(f"  Standing data, which holds for every version: {standing:,} rows.")
    if reported := rows([part for part in load.parts if not loadable()[part.determinant].is_input]):
        lines.append(f"  Reported values, kept for reconciling: {reported:,} rows.")
    if draft.empty_values:
        lines.append(f"  Skipped because the value is empty: {draft.empty_values:,} rows.")
    lines += [f"  {note}" for note in draft.notes]
    return lines
