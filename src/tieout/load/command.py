"""Loads files, all or nothing."""

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import replace
from datetime import date
from pathlib import Path

from tieout.core.errors import TieoutError, only_warning
from tieout.core.home import Home
from tieout.core.settings import Settings, limit_memory, read_settings
from tieout.core.sql import Connection, connect, fetch_dicts
from tieout.load.batches import Target
from tieout.load.changes import compare
from tieout.load.draft import Draft, read_draft
from tieout.load.mapping import MappedLayout
from tieout.load.mapping.schema import with_crosswalk
from tieout.load.options import DateClues, ReadOptions
from tieout.load.record_checks import RecordChecks
from tieout.load.report import LoadReport, nothing_changed, problem_list, refusal, span, summary
from tieout.load.rows import loadable
from tieout.load.sample_rule import holds_sample, refuse_real_data, remove_sample
from tieout.load.slips import Intent, check_slips
from tieout.load.standing import standing_notes
from tieout.published.book_sources import statement_days
from tieout.published.index import made_stale, refresh_index
from tieout.store.day import StoredDay, version_loads
from tieout.store.job import has_quantities
from tieout.store.layout import Part
from tieout.store.ledger import Load, append, in_force, read_ledger
from tieout.store.names import keep_names
from tieout.store.records import attach, records_query, stamped
from tieout.store.versions import label_notes, version_label

# DuckDB holds on to as much as it is allowed, and spills what does not fit.
LOADING_MEMORY = "1500MB"


def load_files(
    home: Home,
    paths: Sequence[Path],
    statement: str | None = None,
    *,
    based_on: str | None = None,
    days: Sequence[date] = (),
    reason: str = "",
    is_sample: bool = False,
    check_only: bool = False,
    options: ReadOptions | None = None,
    intent: Intent | None = None,
    reported: bool = False,
    published: date | None = None,
) -> LoadReport:
    """Checks and stores the files. With `based_on`, their days and any `days` start as a copy of that version.

    With `reported`, their inputs are the ISO's values, which meet only those of earlier such loads.
    `published` is when the ISO published the statements in the files, or without files those of `days`.
    """
    version_label(home, statement)  # Refuses a bad label before any file is read.
    options = _completed(options or ReadOptions(), home, days, is_sample)
    mappings = list(options.layout.mapping.sources) if isinstance(options.layout, MappedLayout) else []
    with home.temporary() if check_only else home.scratch() as scratch, connect() as connection:
        connection.execute(f"set memory_limit = '{LOADING_MEMORY}'")
        limit_memory(connection, home, scratch)
        draft = read_draft(connection, paths, scratch, options)
        if draft.problems:
            return _refused(draft, check_only)
        if paths and not (draft.parts or draft.records or based_on):
            empty = f"{', '.join(map(str, paths))}: there is no row with a value."
            raise TieoutError(" ".join([empty, *draft.notes, "Nothing was stored."]))
        loaded = {date.fromisoformat(day) for part in draft.parts if not part.is_standing for day in part.rows_by_date}
        wanted = sorted({*days, *loaded})
        label = version_label(home, statement, wanted)
        draft.notes += label_notes(home, label)
        if published:
            _add_publications(draft, published, days)
        with nullcontext() if check_only else home.locked():
            if is_sample:
                refuse_real_data(home)
            replaces_sample = bool(paths) and not is_sample and holds_sample(home)
            if replaces_sample and based_on:
                raise TieoutError("Real data cannot be based on the sample. Load the base version's own files first.")
            copies = _copies(home, label, version_label(home, based_on, wanted), wanted) if based_on else {}
            if not (draft.parts or draft.records or copies):
                return LoadReport(None, [f"Version {label} is already a copy of {based_on}; nothing changed."])
            ledger = [] if replaces_sample else read_ledger(home)
            if draft.records:
                RecordChecks(connection, home, ledger, label, draft).run(bool(intent and intent.names_differ))
            is_new_statement = _note_statements(connection, home, ledger, label, draft)
            if reported:
                ledger = list(map(_as_reported, ledger))
            # The rows find the version with the copies that their own load starts.
            target = Target(home, [*ledger, Load(label, based_on=copies, number=len(ledger) + 1)], label)
            different = check_slips(connection, target, draft, intent or Intent())
            if draft.problems:
                return _refused(draft, check_only)
            changes = compare(connection, home, target.ledger, label, draft)
            if changes.changes_nothing and not (copies or different or draft.records or is_new_statement):
                return LoadReport(None, nothing_changed(draft, changes))
            draft.notes += [] if reported else standing_notes(connection, target, draft)
            is_sample = is_sample or (not paths and not copies and holds_sample(home))
            load = Load(label, draft.files, draft.parts, copies, is_sample=is_sample, reason=reason, mappings=mappings)
            if reported:
                calculated, inputs = _split(draft.parts)
                load = replace(load, parts=calculated, reported_parts=inputs)
            if check_only:
                lines = summary("No problems. A load would store", load, draft, changes)
                return LoadReport(None, lines + ["  It would remove the sample and its runs."] * replaces_sample)
            if replaces_sample:
                remove_sample(home)
            number = len(ledger) + 1
            load = attach(
                load, draft.folder, {name: stamped(load, number, name, rows) for name, rows in draft.records.items()}
            )
            load = append(home, replace(load, different_names=different), draft.folder)
            keep_names(home, load, draft.names)
    notes = ["Removed the sample and its runs: this home now holds real data."] * replaces_sample
    report = LoadReport(load, notes + summary(f"Load {load.number}: stored", load, draft, changes))
    with only_warning("The load is stored, but which runs it makes stale shows only after the next command."):
        report = replace(report, stale=made_stale(home, load))
        refresh_index(home)
    return report


def _add_publications(draft: Draft, published: date, days: Sequence[date]) -> None:
    load = Load("", parts=draft.parts)
    if not (dated := sorted(statement_days(load) or load.days or map(str, days))):
        raise TieoutError("--published needs a statement: give its file, or its trade date with --date.")
    given = {"statement": None, "published_date": published, "source_file": "--published", "source_line": None}
    draft.records.setdefault("publications", []).extend(
        {**given, "trade_date": date.fromisoformat(day)} for day in dated
    )


def _note_statements(connection: Connection, home: Home, ledger: list[Load], label: str, draft: Draft) -> bool:
    """Whether the draft has a version's first lines for a day. They are stored even if a copy already holds them."""
    if not (days := statement_days(Load(label, parts=draft.parts))):
        return False
    stored = fetch_dicts(connection, records_query(home, ledger, "publications")) + draft.records.get(
        "publications", []
    )
    if undated := days - {str(row["trade_date"]) for row in stored if row["statement"] == label}:
        draft.notes.append(
            f"No publication date is recorded for {span(undated)}. --published gives it, for the deadline."
        )
    return bool(days - {day for load in in_force(ledger) if load.statement == label for day in statement_days(load)})


def _split(parts: list[Part]) -> tuple[list[Part], list[Part]]:
    """Those of calculated determinants and statement lines, and those of inputs."""
    inputs = {each.name for each in loadable() if each.is_input}
    return [part for part in parts if part.determinant not in inputs], [
        part for part in parts if part.determinant in inputs
    ]


def _as_reported(load: Load) -> Load:
    """The ISO's inputs change places with ours, which then lend only their names."""
    calculated, inputs = _split(load.parts)
    return replace(load, parts=calculated + load.reported_parts, reported_parts=inputs)


def _refused(draft: Draft, check_only: bool) -> LoadReport:
    if not check_only:
        raise TieoutError(refusal(draft))
    return LoadReport(None, problem_list(draft), has_problems=True)


def _completed(options: ReadOptions, home: Home, days: Sequence[date], is_sample: bool) -> ReadOptions:
    """With the site's settings and crosswalk, which are about its own files and not the sample's."""
    settings = Settings() if is_sample else read_settings(home)
    clues = DateClues(frozenset(days), settings.date_order or None)
    options = replace(options, hours=options.hours or settings.hours, date_clues=clues)
    if isinstance(layout := options.layout, MappedLayout):
        own = replace(layout.options, hours=layout.options.hours or options.hours, date_clues=clues)
        return replace(options, layout=replace(layout, mapping=with_crosswalk(layout.mapping, home), options=own))
    return options


def _determinants(load: Load) -> set[str]:
    return {part.determinant for part in load.all_parts}


def _copies(home: Home, label: str, base: str, wanted: Sequence[date]) -> dict[str, str]:
    """The days on which the version now starts as a copy. A copy that was made earlier stays frozen as it is."""
    if base == label:
        raise TieoutError(f"Version {label} cannot be based on itself. Name the new version with --statement.")
    if not wanted:
        raise TieoutError("--based-on needs a day to copy. Give a file with rows for that day, or --date.")
    ledger, copies = read_ledger(home), {}
    for day in wanted:
        own = [load for load in version_loads(ledger, day, label) if load.statement == label]
        own = [load for load in own if str(day) in (*load.parts_by_day, *load.based_on)]
        if any(load.based_on.get(str(day)) == base for load in own):
            continue
        # Rates and the ISO's values may lie on top of a copy, unless a later load of the base would replace them.
        is_overtaken = any(
            later.number > load.number and _determinants(later) & _determinants(load)
            for load in own
            for later in StoredDay(home, day, base, ledger).loads + version_loads(ledger, day, base)
        )
        stored = StoredDay(home, day, label, ledger)
        is_copy = any(str(day) in load.based_on for load in own)
        if stored.determinants(with_standing=False) and (
            is_copy or is_overtaken or has_quantities(stored, units=("MWh", "MW", "$"))
        ):
            raise TieoutError(
                f"Version {label} of {day} already has rows, so it cannot start as a copy of {base}. "
                "`tieout withdraw` takes a load out of it, which can then be loaded again with --based-on."
            )
        if not StoredDay(home, day, base, ledger).determinants(with_standing=False):
            raise TieoutError(f"Nothing is loaded for {day} in version {base}, so there is nothing to copy.")
        copies[str(day)] = base
    return copies
