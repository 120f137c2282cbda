"""Holds a draft against the home, and refuses or warns of the slips that would bill something twice."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass

from tieout.core.errors import did_you_mean
from tieout.core.sql import Connection, literals, parquet
from tieout.load.batches import Target
from tieout.load.draft import Draft
from tieout.load.duplicates import duplicate_keys
from tieout.load.lookalikes import Lookalike, Near, complete_rows, find_lookalikes
from tieout.load.omissions import check_omissions
from tieout.load.problems import Problem, shown
from tieout.load.spellings import loose_matches, near_matches
from tieout.metadata.catalog import ATTRIBUTES, STATEMENT_LINE
from tieout.store.ledger import in_force
from tieout.store.names import Names, name_space, stored_names

Matcher = Callable[[Collection[str], Collection[str]], set[tuple[str, str]]]
PARTIES = ("business_associate", "resource")
BILLED = {"business_associate": "coordinator", "baa": "area"}
A_TOTAL = re.compile(r"(^|\s)(sub-?)?totals?:?$|^total\s", re.IGNORECASE)


@dataclass(frozen=True)
class Intent:
    """What the user says of rows that resemble stored ones."""

    replace: bool = False
    complete: bool = False
    names_differ: bool = False
    rows_differ: bool = False


def check_slips(connection: Connection, target: Target, draft: Draft, intent: Intent) -> list[list[str]]:
    """Adds to the draft's problems and notes. Returns the pairs of names that the user has now said to differ."""
    # Withdrawn loads too, whose rows a frozen copy may still hold.
    stored = stored_names(connection, target.home, target.ledger)
    near = near_names(target, draft.names, stored, near_matches)
    named = near_names(target, draft.names, stored, lambda *names: near_matches(*names) | loose_matches(*names))
    new = {space: draft.names.get(space, set()) - stored[space].keys() for space in (*PARTIES, *BILLED)}
    draft.notes += totals_warning(set().union(*(new[space] for space in PARTIES)))
    if all(part.determinant == STATEMENT_LINE for part in draft.parts):
        draft.notes += [
            f"Warning: nothing else in this home has the {noun} {shown(name)}.{did_you_mean(name, stored[space])}"
            for space, noun in BILLED.items()
            for name in sorted(new[space])
            if stored[space]
        ]
    if intent.replace and draft.records:
        draft.notes.append("Warning: --replace removes no invoice, rule, share or demand. Withdraw their load instead.")
    if intent.complete and (rows := complete_rows(connection, draft, find_lookalikes(connection, target, draft, {}))):
        draft.notes.append(f"Rows that --complete gave the attributes of the stored row that they correct: {rows:,}.")
        draft.problems += duplicate_keys(connection, draft.folder, [file.name for file in draft.files])
    check_omissions(connection, target, draft, intent.replace)
    found = find_lookalikes(connection, target, draft, {} if intent.names_differ else near)
    if not intent.rows_differ:
        _check_blanks(target, draft, [each for each in found if not each.respelled])
    if not any(named.values()):
        return []
    if intent.names_differ:
        pairs = {(space, *sorted([a, b])) for space in named for a in named[space] for b in named[space][a]}
        draft.notes.append(f"Pairs of names that nearly match, and are from now on taken to differ: {len(pairs):,}.")
        return sorted(map(list, pairs))
    _check_names(connection, target, draft, named, [each for each in found if each.respelled])
    return []


def totals_warning(names: Collection[str]) -> list[str]:
    listed = ", ".join(shown(name) for name in sorted(names) if A_TOTAL.search(name))
    return [f"Warning: if the rows of {listed} are totals, remove them. They count like any other."] * bool(listed)


def near_names(target: Target, given: Names, stored: dict[str, dict[str, int]], matches: Matcher) -> Near:
    different = {tuple(pair) for load in in_force(target.ledger) for pair in load.different_names}
    near: dict[str, dict[str, set[str]]] = {space: defaultdict(set) for space in given}
    for space, names in given.items():
        for name, other in matches(names, stored[space]):
            if (space, *sorted([name, other])) not in different:
                near[space][name].add(other)
    return near


def _check_names(connection: Connection, target: Target, draft: Draft, near: Near, twins: list[Lookalike]) -> None:
    beside = {(name_space(key), each.given[key], each.other[key]) for each in twins for key in each.respelled}
    stored = stored_names(connection, target.home, in_force(target.ledger))
    lines = []
    for space, name, place in _first_places(connection, draft, near):
        for other in sorted(near[space][name]):
            is_twin, since = (space, name, other) in beside, stored[space].get(other)
            if since and (is_twin or since <= stored[space].get(name, since)):
                where = f"is stored as {shown(other)}"
            elif is_twin and other not in draft.names[space]:
                where = f"is copied as {shown(other)}"
            elif other in draft.names[space] and name not in stored[space] and other < name:
                where = f"is also written {shown(other)} in this load"
                is_twin |= (space, other, name) in beside
            else:
                continue
            lines.append(f"\n    {space} {shown(name)} ({place}) {where}{', and both would count' * is_twin}")
    advice = "Correct the spelling. If they really differ, add --names-differ."
    if twins:
        first = min(twins, key=lambda each: (each.file, each.line))
        text = f"this row would be counted beside one whose name nearly matches. Near matches:{''.join(lines)}"
        draft.problems.append(Problem(draft.files[first.file].name, first.line, f"{text}\n{advice}"))
    elif lines:
        draft.notes.append(f"Warning: names that nearly match count as different.{''.join(lines)}\n  {advice}")


def _first_places(connection: Connection, draft: Draft, near: Near) -> Iterator[tuple[str, str, str]]:
    rows = parquet(*(draft.folder / part.path for part in draft.parts))
    selects = " union all ".join(
        f"select '{space}' as space, {key} as name, source_file, source_line from {rows} "
        f"where {key} in ({literals(near[space])}) and source_line is not null"
        for key in ATTRIBUTES
        if near.get(space := name_space(key))
    )
    query = f"select space, name, min([source_file, source_line]) from ({selects}) group by all order by 3, 1, 2"
    for space, name, (file, line) in connection.execute(query).fetchall():
        yield space, name, f"{draft.files[file].name}, line {line}"


def _check_blanks(target: Target, draft: Draft, found: list[Lookalike]) -> None:
    groups = defaultdict(list)
    for each in sorted(found, key=lambda each: (each.file, each.line)):
        groups[each.determinant.name, each.is_incomplete, each.is_ambiguous, each.is_stored, *each.blank].append(each)
    for alike in groups.values():
        first, file = alike[0], draft.files[alike[0].file].name
        if first.blank:
            differs = f"leaves blank {_listed(first.other, first.blank)}, which"
        else:
            differs = f"fills {_listed(first.given, [key for key in first.given if key not in first.other])}, unlike"
        other = target.file_name(first.other_file) if first.is_stored else draft.files[first.other_file].name
        text = (
            f"this row of {first.determinant.name} {differs} the {'stored ' * first.is_stored}row for the same time "
            f"({other}, line {first.other_line}){' fills' * bool(first.blank)}. "
            "So it would be added to that row, and not correct it."
        )
        if (rows := sum(each.rows for each in alike)) > 1 and not first.is_ambiguous:
            text += f" There are {rows:,} such rows."
        if not first.is_incomplete:
            remedy = (
                "To correct it, delete the stored row or use --replace." if first.is_stored else "Load them in turn."
            )
            draft.notes.append(f"Warning: {Problem(file, first.line, text)} {remedy}")
            continue
        remedy = "Add --complete to take the blanks from the stored row."
        if first.conflicting:
            remedy = f"It also has another {' and '.join(first.conflicting)}, so --complete cannot make it that row."
        elif first.is_ambiguous:
            remedy = "Several stored rows fit, so --complete cannot choose: fill the blanks in."
        draft.problems.append(Problem(file, first.line, f"{text} {remedy} If they really differ, add --rows-differ."))


def _listed(series: dict[str, str], keys: list[str]) -> str:
    return " and ".join(f"{key} ({shown(series[key])})" for key in keys)
