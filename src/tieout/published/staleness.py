"""Whether a run still says what settling its day again would, and if not, why.

Rows decide it, not files: a correction of another day, or a rate that does not apply, leaves a run as it is.
"""

from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date
from typing import TYPE_CHECKING

from tieout.core.files import fingerprint, read_note, replacing, write_json
from tieout.core.home import Home
from tieout.core.project import code_fingerprint
from tieout.core.settings import read_settings
from tieout.metadata.catalog import catalog_for
from tieout.metadata.manifest import current_catalog
from tieout.store.day import StoredDay
from tieout.store.job import has_lost_quantities, is_loaded, settled_families, taken_as_reported
from tieout.store.ledger import Load, last_token, read_ledger
from tieout.store.look_back import LookBack, looked_back_to
from tieout.store.request import default_rulings
from tieout.store.versions import official_ranks

if TYPE_CHECKING:
    from tieout.published.run import Run

VERDICTS = "staleness.json"
EMPTIED = "all its quantities have been withdrawn or deleted"
MOST_NAMED = 3


def stale_reasons(home: Home, runs: Iterable["Run"], keep: bool = False) -> dict[str, list[str]]:
    """By run id; empty for a run that is not stale. With `keep`, later calls need only look at later loads."""
    key, token, kept = fingerprint([code_fingerprint(), official_ranks(home)]), last_token(home), home.index / VERDICTS
    verdicts = read_note(kept).get(key, {})
    rulings = default_rulings() | read_settings(home).rulings
    ledger: list[Load] = []
    reasons = {}
    for run in runs:
        seen, found = verdicts.get(run.run_id, (None, []))
        if seen != token:
            ledger = ledger or read_ledger(home)
            since = next((load.number for load in ledger if load.token == seen), None)
            if any(_may_touch(load, ledger, run) for load in ledger[since or run.record["up_to_load"] :]):
                found = _differences(home, run, ledger[: run.record["up_to_load"]], ledger)
            elif since is None:
                found = []
            verdicts[run.run_id] = (token, found)
        turned = [name for name, reading in run.request.rulings.items() if rulings.get(name, reading) != reading]
        is_turned = bool(turned) and not run.request.is_scenario
        reasons[run.run_id] = found + [f"the setting of a switch has changed ({_some(turned)})"] * is_turned
    if keep and ledger:
        with suppress(OSError), replacing(kept) as draft:  # It only saves time.
            write_json(draft, {key: verdicts})
    return reasons


def changed_by(home: Home, load: Load, runs: Iterable["Run"]) -> list["Run"]:
    """Those of these runs that are stale, and whose inputs this load or withdrawal changed."""
    ledger = read_ledger(home)[: load.number]
    touched = [run for run in runs if run.record["up_to_load"] < load.number and _may_touch(load, ledger, run)]
    stale = stale_reasons(home, touched, keep=True)
    return [
        run
        for run in touched
        if stale[run.run_id]
        and (run.record["up_to_load"] == load.number - 1 or _differences(home, run, ledger[:-1], ledger))
    ]


def stale_lines(runs: Sequence["Run"]) -> list[str]:
    return [f"  Now stale: {run}." for run in runs] + ["  `tieout run --stale` settles again what can be."] * bool(runs)


def run_notes(home: Home, run: "Run") -> list[str]:
    """What a reader must know before relying on the run."""
    notes = []
    if reasons := stale_reasons(home, [run])[run.run_id]:
        remedy = "It no longer counts as current." if EMPTIED in reasons else "`tieout run --stale` settles it again."
        notes.append(f"Run {run.run_id} is stale: {'; '.join(reasons)}. {remedy}")
    if run.is_older_code:
        notes.append(f"Run {run.run_id} was made by older code, or other code than this. A new run may differ.")
    return notes


def changed_look_back(then: LookBack, now: LookBack) -> dict[date, set[str]]:
    """For each earlier day, the determinants of which the two read other rows."""
    before, after = ({stored.day: (stored, names) for stored, names in side.days} for side in (then, now))
    changed = {}
    for day in sorted(before.keys() | after.keys()):
        nothing = (replace((before.get(day) or after[day])[0], ledger=[]), set[str]())
        (old, old_names), (new, new_names) = before.get(day, nothing), after.get(day, nothing)
        one_sided = old.holding(old_names - new_names) | new.holding(new_names - old_names)
        if names := one_sided | old.differing(new, old_names & new_names):
            changed[day] = names
    return changed


def _may_touch(load: Load, ledger: list[Load], run: "Run") -> bool:
    load = ledger[load.withdraws - 1] if load.withdraws else load
    day, days = str(run.request.trade_date), {*load.parts_by_day, *load.based_on}
    if day in days or any(min(part.rows_by_date) <= day for part in load.standing_parts):
        return True
    return min(days, default=day) < day and bool(looked_back_to(current_catalog(), run.record["families"]))


def _differences(home: Home, run: "Run", earlier: list[Load], later: list[Load]) -> list[str]:
    request, catalog = run.request, current_catalog()
    then, now = (StoredDay(home, request.trade_date, request.statement, ledger) for ledger in (earlier, later))
    if not is_loaded(now) or has_lost_quantities(then, now, request.scope):
        return [EMPTIED] * is_loaded(then)
    families = frozenset(run.record["families"])
    given = set()
    for settled in {families, settled_families(now, catalog, request.scope, request.shadow)}:
        roles = catalog_for(catalog, settled)
        given |= {each.name for each in roles if each.is_input}
        given |= {each.name for each in taken_as_reported(request, roles, settled)}
    changed = then.differing(now, given)
    standing = changed - then.determinants(with_standing=False) - now.determinants(with_standing=False)
    days = changed_look_back(LookBack.of(then, catalog, families), LookBack.of(now, catalog, families))
    kinds = {"inputs have": changed - standing, "standing data has": standing, "look-back days have": days}
    return [f"{kind} changed ({_some(items)})" for kind, items in kinds.items() if items]


def _some(items: Collection[object]) -> str:
    listed = sorted(map(str, items))
    return ", ".join(listed[:MOST_NAMED]) + f" and {len(listed) - MOST_NAMED} more" * (len(listed) > MOST_NAMED)
