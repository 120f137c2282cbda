"""The interface to use from Python, in a notebook or a script. Every other module may change its inner workings."""

from datetime import date, datetime, time
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.home import Home
from tieout.core.progress import say
from tieout.core.sql import connect
from tieout.load import LoadReport, load_files
from tieout.load.slips import Intent
from tieout.published.index import current_run
from tieout.published.run import Run, find_run
from tieout.published.staleness import run_notes
from tieout.published.statement import statement_query
from tieout.reconcile.refresh import refresh_home
from tieout.settle.days import settle_day
from tieout.store.request import OPTIONS, parse_date

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["TieoutError", "Warehouse"]
FilePath = str | PathLike[str]


class Warehouse:
    """A home: `path`, or else $TIEOUT_HOME. Bad input and failed rules raise TieoutError."""

    def __init__(self, path: FilePath | None = None) -> None:
        self.home = Home(None if path is None else Path(path))

    def load(
        self, *paths: FilePath, statement: str | None = None, based_on: str | None = None, **flags: bool
    ) -> LoadReport:
        """`flags` are those of `tieout load`: reported, replace, complete, rows_differ and names_differ."""
        if not (paths or based_on) or not all(isinstance(path, str | PathLike) for path in paths):
            raise TieoutError("Name each file to load as an argument of its own: load('a.csv', 'b.csv').")
        reported, files = flags.pop("reported", False), list(map(Path, paths))
        report = load_files(self.home, files, statement, based_on=based_on, intent=Intent(**flags), reported=reported)
        refresh_home(self.home)
        return report

    def settle(self, day: date | str, **options: Any) -> Run:
        """Settles, tests and publishes a loaded day. `options` are the dbt vars, such as statement and scope."""
        for name in options.keys() - set(OPTIONS):
            raise TieoutError(f"Unknown option {name!r}.{did_you_mean(name, OPTIONS)}")
        if "trade_date" in options:
            raise TieoutError("Give the day as the first argument only, and not as trade_date.")
        run = settle_day(self.home, _day(day), options)
        refresh_home(self.home)
        return run

    def statement(self, of: Run | date | str, statement: str | None = None) -> "pd.DataFrame":
        """The lines of a run, or of a day: its current run, or the last one of the version `statement`."""
        return _frame(statement_query(self._run(of, statement)))

    def determinant(self, name: str, of: Run | date | str, statement: str | None = None) -> "pd.DataFrame":
        """An input or a calculated value, with its key columns and `value`."""
        run = self._run(of, statement)
        found = run.plan.catalog[name]
        run.require_settled(found.name, [found])
        return _frame(f"select {', '.join([*found.keys, 'value'])} from {run.table(found.model)} order by all")

    def _run(self, of: Run | date | str, statement: str | None) -> Run:
        if not isinstance(of, Run):
            day = _day(of)
            of = current_run(self.home, day) if statement is None else find_run(self.home, day, statement)
        elif statement is not None:
            raise TieoutError("Give a run, or a day with its `statement`, and not both. A run has its own version.")
        for note in [f"This is {of}."] * of.request.is_scenario + run_notes(self.home, of):
            say(f"Warning: {note}")
        return of


def _day(day: date | str) -> date:
    """A frame holds a date as its midnight."""
    return parse_date(day.date() if isinstance(day, datetime) and day.time() == time() else day)


def _frame(query: str) -> "pd.DataFrame":
    """Values stay decimals, which DuckDB's own frames would turn into floats."""
    try:
        import pandas as pd
    except ImportError:
        raise TieoutError("A frame needs pandas. Install it with `pip install pandas`.") from None
    with connect() as connection:
        rows = connection.execute(query)
        return pd.DataFrame(rows.fetchall(), columns=[column[0] for column in rows.description])
