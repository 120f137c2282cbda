"""Choosing the two runs, and saying how they differ apart from their inputs."""

import shlex
from datetime import date

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.home import Home
from tieout.published.run import Run, find_run, list_runs, run_folders
from tieout.published.staleness import run_notes
from tieout.store.day import StoredDay
from tieout.store.job import is_loaded
from tieout.store.request import make_request
from tieout.store.versions import version_label


def run_labelled(home: Home, day: date, given: str) -> Run:
    """The run with that id, or else the version's last run that no --ruling or --pin has bent."""
    runs, label = list_runs(home, day), version_label(home, given, [day])
    for run in runs:
        if run.run_id == label:
            return run
    if own := [run for run in runs if run.request.statement == label]:
        # Every run of an unofficial label is a scenario, so there the plain one is known by its switches.
        usual = make_request(home, {"trade_date": day}).rulings
        plain = [run for run in own if not run.request.pins and run.request.rulings == usual]
        return ([run for run in own if not run.request.is_scenario] or plain or own)[-1]
    if is_loaded(StoredDay.read(home, day, label)):
        raise TieoutError(f"Version {label} of {day} is loaded but not settled. Run `{_settle_command(day, label)}`.")
    for folder in run_folders(home):
        if (other := Run(folder)).run_id == label:
            raise TieoutError(f"Run {label} settles {other.request.trade_date}, not {day}.")
    find_run(home, day)  # Refuses a day without runs.
    labels = sorted({run.request.statement for run in runs})
    hint = did_you_mean(label, [*labels, *(run.run_id for run in runs)])
    raise TieoutError(
        f"There is no version or run {label!r} for {day}.{hint} "
        f"Published versions: {', '.join(labels)}. `tieout runs` lists the runs."
    )


def stale_note(home: Home, run: Run) -> list[str]:
    return run_notes(home, run) if run.is_stale(home) else []


def other_differences(previous: Run, current: Run) -> list[str]:
    """Whatever can move a line although no input has changed."""
    before, after = _conditions(previous), _conditions(current)
    notes = [
        f"{name}: {before.get(name, 'none')} in the previous run, {after.get(name, 'none')} in the current one."
        for name in {**before, **after}
        if before.get(name) != after.get(name)
    ]
    for side, run, other in (("previous", previous, current), ("current", current, previous)):
        if names := sorted(run.replaced - other.replaced):
            notes.append(f"Only the {side} run takes reported values in place of the formula for {', '.join(names)}.")
    return notes


def _conditions(run: Run) -> dict[str, str]:
    return {
        **{f"Switch {switch}": reading for switch, reading in run.request.rulings.items()},
        "Scope": run.request.scope,
        "Pins": ", ".join(run.request.pins) or "none",
        "Shadow": ", ".join(run.request.shadow) or "none",
        "Code": f"{run.record['tieout_version']} ({run.record['code_fingerprint'][:12]})",
    }


def _settle_command(day: date, label: str) -> str:
    return f"tieout run --date {day} --statement {shlex.quote(label)}"
