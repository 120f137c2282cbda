"""A short-lived, read-only view of tieout.duckdb."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from typing import Any

import pandas as pd

from tieout.core.home import Home
from tieout.core.sql import Connection, connect, literal
from tieout.published.run import Run, run_folder

Parameters = Mapping[str, object]


@dataclass(frozen=True)
class Database:
    """Queries name their parameters as `$name`. Those that a query does not name are ignored."""

    home: Home
    connection: Connection

    def _execute(self, query: str, parameters: Parameters | None) -> Connection:
        (statement,) = self.connection.extract_statements(query)
        return self.connection.execute(query, {name: (parameters or {})[name] for name in statement.named_parameters})

    def frame(self, query: str, parameters: Parameters | None = None) -> pd.DataFrame:
        """For display only: decimals become floats."""
        return self._execute(query, parameters).df()

    def rows(self, query: str, parameters: Parameters | None = None) -> list[dict[str, Any]]:
        cursor = self._execute(query, parameters)
        names = [column[0] for column in cursor.description]
        return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]

    def values(self, query: str, parameters: Parameters | None = None) -> list[Any]:
        return [row[0] for row in self._execute(query, parameters).fetchall()]

    def run(self, day: date, run_id: str) -> Run:
        return Run(run_folder(self.home, day, run_id))


@contextmanager
def open_database(home: Home) -> Iterator[Database]:
    # Attached, because duckdb.connect(path) would share another visitor's handle on a file that was since replaced.
    with connect() as connection:
        connection.execute(f"attach {literal(home.database)} as published (read_only); use published")
        yield Database(home, connection)
