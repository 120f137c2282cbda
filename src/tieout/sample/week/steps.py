"""Puts the week into a home. Each step passes over what is done, so that it can be repeated."""

from collections.abc import Sequence
from contextlib import chdir
from datetime import date
from filecmp import cmp
from pathlib import Path

from tieout.core.errors import TieoutError
from tieout.core.files import move_into_place
from tieout.core.home import Home
from tieout.load import load_files
from tieout.load.sample_rule import refuse_real_data
from tieout.published.index import latest_runs
from tieout.published.run import Run, list_runs
from tieout.sample.week import cast
from tieout.sample.week.files import write_week
from tieout.settle.days import settle_day
from tieout.store.ledger import read_ledger


def files_folder(home: Home) -> Path:
    return home.path / "demo_files"


def is_loaded(home: Home, name: str) -> bool:
    return any(file.name == name for load in read_ledger(home) if load.is_sample for file in load.files)


def provide_files(home: Home) -> None:
    with home.locked():
        refuse_real_data(home)
    folder = files_folder(home)
    missing = [name for name in cast.FILES if not (folder / name).exists()]
    unchecked = [] if is_loaded(home, cast.OWN_DATA) else [name for name in cast.FILES if name not in missing]
    if not (missing or unchecked):
        return
    if folder.is_file():
        raise TieoutError(f"The demo keeps its files in {folder}, but that is a file. Move it away.")
    with home.scratch() as scratch:
        write_week(scratch)
        if foreign := [name for name in unchecked if not cmp(scratch / name, folder / name, shallow=False)]:
            raise TieoutError(f"{folder} has other files under the demo's names: {', '.join(foreign)}. Move them away.")
        for name in missing:
            move_into_place(scratch / name, folder / name)


def load_first_version(home: Home) -> None:
    _load(home, [*cast.INPUTS], cast.FIRST)
    _load(home, [*cast.ISO_FILES[cast.FIRST], *cast.CUSTOMERS], cast.FIRST, reported=True)


def load_later_version(home: Home) -> None:
    _load(home, cast.ISO_FILES[cast.LATER], cast.LATER, reported=True, based_on=cast.FIRST)


def _load(home: Home, names: Sequence[str], version: str, reported: bool = False, based_on: str | None = None) -> None:
    # Working in their folder lets the rows be traced to a short file name.
    with home.locked(), chdir(files_folder(home)):
        if not is_loaded(home, names[0]):
            load_files(home, list(map(Path, names)), version, based_on=based_on, is_sample=True, reported=reported)


def official_run(home: Home, day: date, version: str) -> Run:
    """Settles the day unless it has a run that is up to date."""
    for run in latest_runs(list_runs(home, day)):
        if run.request.statement == version and not (
            run.request.is_scenario or run.is_older_code or run.is_stale(home)
        ):
            return run
    return settle_day(home, day, {"scope": "participant", "statement": version}, says_more=False)
