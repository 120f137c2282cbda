"""Options and steps that several commands share."""

import os
from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Any, TypeVar

import click

from tieout.errors import TieoutError
from tieout.home import Home
from tieout.progress import say
from tieout.published.run import Run, find_run
from tieout.repair import repair
from tieout.settings import read_settings
from tieout.settle.request import SCOPES, parse_date

Command = TypeVar("Command", bound=Callable[..., Any])
OUTPUT_FILE = click.Path(dir_okay=False, path_type=Path)


class DateType(click.ParamType):  # type: ignore[type-arg]
    name = "YYYY-MM-DD"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> date:
        return parse_date(value)


DATE = DateType()
BA = click.option("--ba", metavar="COORDINATOR", help="Only this coordinator's rows, and the totals behind its bill.")
PUBLISHED = click.option("--published", type=DATE, help="When the ISO published the statement: shows the deadline.")
SCOPE = click.option("--scope", type=click.Choice(SCOPES), help="Whose rows you hold. Default: the home's setting.")
BASED_ON = click.option("--based-on", metavar="LABEL", help="Start the version as a frozen copy of this one.")


def choose_run(command: Command) -> Command:
    """Adds --date, --statement and --run, to be passed to `chosen_run`."""
    command = click.option("--run", "run_id", metavar="ID", help="One run, as `tieout runs` lists it.")(command)
    command = click.option("--statement", metavar="LABEL", help="The version. Default: the run published last.")(
        command
    )
    return click.option("--date", "day", type=DATE, help="The trade date.")(command)


def open_home() -> Home:
    """The home, repaired if a command was killed or the folder has moved."""
    home = Home()
    if os.access(home.path, os.W_OK):
        repair(home)
    return home


def home_scope(home: Home) -> str:
    if (scope := read_settings(home).scope) not in SCOPES:
        raise TieoutError(f"{home.settings_file}: the scope must be market or participant, not {scope!r}.")
    return scope


def chosen_run(home: Home, day: date | None, statement: str | None, run_id: str | None) -> Run:
    if day is None and run_id is None:
        raise TieoutError("Give the trade date with --date YYYY-MM-DD, or a run with --run ID.")
    run = find_run(home, day, statement, run_id)
    say(f"Using {run}.")
    return run


def write_new(out: Path, text: str) -> None:
    """For a file that its user goes on to edit, and that must therefore never be replaced."""
    try:
        with out.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise TieoutError(f"{out} already exists. Name a new file, or remove that one.") from None
    say(f"Wrote {out}.")
