"""Options and steps that several commands share."""

from collections.abc import Callable, Collection
from datetime import date
from functools import wraps
from pathlib import Path
from typing import Any, TypeVar

import click

from tieout.core.errors import TieoutError, only_warning
from tieout.core.home import Home
from tieout.core.progress import say
from tieout.core.settings import read_settings
from tieout.diff.runs import run_labelled
from tieout.month.dates import days_between, month_days, parse_month
from tieout.published.audience import Audience, labels_withheld
from tieout.published.deadline import dispute_deadline, recorded_publication
from tieout.published.index import current_run
from tieout.published.run import Run, find_run
from tieout.reconcile.refresh import refresh_home
from tieout.store.request import SCOPES, parse_date

Command = TypeVar("Command", bound=Callable[..., Any])
OUTPUT_FILE = click.Path(dir_okay=False, path_type=Path)


class DateType(click.ParamType):  # type: ignore[type-arg]
    name = "YYYY-MM-DD"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> date:
        return parse_date(value)


class MonthType(click.ParamType):  # type: ignore[type-arg]
    name = "YYYY-MM"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> str:
        return parse_month(value)


DATE, MONTH = DateType(), MonthType()
PERIOD = click.option("--month", type=MONTH, required=True, help="The accounting period.")
OWN_ROWS = click.option("--ba", metavar="COORDINATOR", help="Only this coordinator's rows.")
BA = click.option("--ba", metavar="COORDINATOR", help="Only this coordinator's rows, and the totals behind its bill.")
PUBLISHED = click.option("--published", type=DATE, help="When the ISO published the statement. Default: as loaded.")
SCOPE = click.option("--scope", type=click.Choice(SCOPES), help="Whose rows you hold. Default: the home's setting.")
CURRENT = click.option(
    "--current/--latest",
    default=None,
    help="The day's current official run, never a scenario; or the run published last. Default: the home's setting.",
)
BASED_ON = click.option("--based-on", metavar="LABEL", help="Start the version as a frozen copy of this one.")


def choose_run(command: Command) -> Command:
    """Adds --date, --statement and --run, to be passed to `chosen_run`."""
    command = click.option("--run", "run_id", metavar="ID", help="One run, as `tieout runs` lists it.")(command)
    command = click.option("--statement", metavar="LABEL", help="The version. Default: the run published last.")(
        command
    )
    return click.option("--date", "day", type=DATE, help="The trade date.")(command)


def range_options(command: Command) -> Command:
    command = click.option("--month", type=MONTH, help="Every trade date of a month.")(command)
    return click.option("--to", "last", type=DATE, help="The last trade date of a range.")(command)


def asked_days(first: date | None, last: date | None, month: str | None) -> list[date]:
    if month and (first or last):
        raise TieoutError("--month names the days itself, so it cannot go with --date or --to.")
    if month:
        return month_days(month)
    if first is None:
        raise TieoutError("Give the trade date with --date YYYY-MM-DD, with --to for a range, or --month YYYY-MM.")
    return days_between(first, last or first)


def reads_days(command: Callable[..., None]) -> Callable[..., None]:
    """Adds --date, --to and --month, and passes them on as one argument named `days`."""

    @wraps(command)
    def with_days(first: date | None, last: date | None, month: str | None, **rest: Any) -> None:
        command(**rest, days=asked_days(first, last, month))

    return click.option("--date", "first", type=DATE, help="The trade date, or the first.")(range_options(with_days))


def reads_run(
    command: Callable[..., None], any_coordinator: bool = False, over_range: Callable[..., None] | None = None
) -> Callable[..., None]:
    """Adds the options that choose a run. With any --ba, they are passed on as one argument named `audience`.

    With `over_range` it adds --to and --month too, and a range goes to that function as a `span`.
    """

    @wraps(command)
    def with_run(
        day: date | None, statement: str | None, run_id: str | None, current: bool | None, **rest: Any
    ) -> None:
        home, ba, last, month = open_home(), rest.pop("ba", None), rest.pop("last", None), rest.pop("month", None)
        with labels_withheld(home, ba):
            if over_range and (last or month):
                if run_id is not None or current is False or (current and statement is not None):
                    raise TieoutError("A range takes each day's current run, or with --statement that version's.")
                from tieout.month.span import Span  # It brings openpyxl, which `tieout run` should not wait for.

                return over_range(**rest, span=Span.of(home, asked_days(day, last, month), statement, ba))
            run = _found_run(home, day, statement, run_id, current)
            command(**rest, audience=_announced(home, run, ba, [ba] * any_coordinator))

    return choose_run(CURRENT(range_options(with_run) if over_range else with_run))


def open_home() -> Home:
    """The home, repaired if a command was killed or the folder has moved."""
    home = Home()
    if home.is_writable:
        refresh_home(home, reconciles=False)
    return home


def home_scope(home: Home) -> str:
    if (scope := read_settings(home).scope) not in SCOPES:
        raise TieoutError(f"{home.settings_file}: the scope must be market or participant, not {scope!r}.")
    return scope


def wants_current(home: Home, current: bool | None) -> bool:
    return read_settings(home).default_run == "current" if current is None else current


def chosen_run(home: Home, day: date | None, statement: str | None, run_id: str | None) -> Run:
    return _announced(home, _found_run(home, day, statement, run_id, None), None).run


def _found_run(home: Home, day: date | None, statement: str | None, run_id: str | None, current: bool | None) -> Run:
    if current and (statement is not None or run_id is not None):
        raise TieoutError("--current chooses the run itself, so it cannot go with --statement or --run.")
    if day is None and run_id is None:
        raise TieoutError("Give the trade date with --date YYYY-MM-DD, or a run with --run ID.")
    if day is None or run_id is not None or not wants_current(home, current):
        return find_run(home, day, statement, run_id)
    if statement is None:
        return current_run(home, day)
    find_run(home, day, statement)  # Refuses a version without runs.
    return run_labelled(home, day, statement)


def _announced(home: Home, run: Run, ba: str | None, also_known: Collection[str] = ()) -> Audience:
    audience = Audience.of(home, run, ba, also_known)
    say("\n".join([f"Using {audience.title}.", *(f"Warning: {note}" for note in audience.notes)]))
    return audience


def publication_date(run: Run, given: date | None) -> date | None:
    """As it is given, or else as it was loaded, if a deadline can be counted from that."""
    if given is None and (recorded := recorded_publication(run.home, run.request.trade_date, run.request.statement)):
        with only_warning("No deadline is shown."):
            dispute_deadline(run.home, run.request.statement, recorded)
            return recorded
    return given


def write_new(out: Path, text: str) -> None:
    """For a file that its user goes on to edit, and that must therefore never be replaced."""
    try:
        with out.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise TieoutError(f"{out} already exists. Name a new file, or remove that one.") from None
    say(f"Wrote {out}.")
