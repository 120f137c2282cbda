"""Calculates history models for a command: each once, from the SQL that dbt compiled, and for some days if asked."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from typing import Any

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.settings import limit_memory
from tieout.core.sql import Connection, connect, fetch_dicts, file_pattern, literal, partitioned_parquet, values_table
from tieout.metadata.manifest import current_plan
from tieout.published.checks import check_result
from tieout.published.index import live_sources
from tieout.published.run import run_folder
from tieout.published.sources import SOURCES_SCHEMA
from tieout.published.views import DETAILS, NO_DETAILS, RELATION, RUN_KEYS

# Every other model follows from these, so they alone are narrowed to the days.
BY_DAY = ("runs", "statement_lines", "statement_rows", "invoice_lines", "publications")
Row = dict[str, Any]


class Books:
    def __init__(self, connection: Connection, home: Home, days: Sequence[date], sources: Mapping[str, str]) -> None:
        self.connection, self.home = connection, home
        self._steps = {step.name: step for step in current_plan().history}
        self._sources = live_sources(home) | dict(sources)
        for name in BY_DAY if days else ():
            within = f"trade_date between {literal(days[0])} and {literal(days[-1])}"
            self._sources[name] = f"select * from ({self._sources[name]}) where {within}"
        self._built: set[str] = set()
        connection.execute(f"create schema {SOURCES_SCHEMA}; create schema marts; create schema failures")

    def table(self, model: str) -> str:
        if model not in self._built:
            if model == DETAILS:
                self.connection.execute(f"create view marts.{DETAILS} as {self._details()}")
            else:
                self._create(model)
            self._built.add(model)
        return f"main.{model}"

    def source(self, name: str) -> str:
        if (table := f"{SOURCES_SCHEMA}.{name}") not in self._built:
            self.connection.execute(f"create table {table} as {self._sources[name]}")
            self._built.add(table)
        return table

    def rows(self, model: str, where: str = "true", order: str = "all") -> list[Row]:
        return self.fetch(f"select * from {self.table(model)} where {where} order by {order}")

    def fetch(self, query: str) -> list[Row]:
        return fetch_dicts(self.connection, query)

    def require(self, *rules: str, where: str = "true", consequence: str = "") -> None:
        """Refuses to go on if one of these rule tests finds rows."""
        for rule in rules:
            self._create(rule, where)
            if (result := check_result(self.connection, replace(self._steps[rule], is_warning=True))).failures:
                raise TieoutError(f"{result}{consequence and chr(10)}{consequence}")

    def _create(self, name: str, where: str = "true") -> None:
        step = self._steps[name]
        for parent in step.parents:
            self.table(parent)
        for schema, source in RELATION.findall(step.sql):
            if schema == SOURCES_SCHEMA:
                self.source(source)
        self.connection.execute(f"create table {step.table} as select * from ({step.sql}\n) where {where}")

    def _details(self) -> str:
        runs = self.connection.execute(
            f"select distinct trade_date, run_id from {self.table('billed_versions')} where run_id is not null"
        ).fetchall()
        paths = [path for key in runs if (path := run_folder(self.home, *key) / f"{DETAILS}.parquet").exists()]
        if not paths:  # The first release published none.
            return values_table(NO_DETAILS, [])
        return f"from {partitioned_parquet(self.home.path, map(file_pattern, paths), RUN_KEYS)}"


@contextmanager
def open_books(home: Home, days: Sequence[date] = (), sources: Mapping[str, str] | None = None) -> Iterator[Books]:
    """`sources` replace those of the home, so that the rules can judge rows before they are stored."""
    with home.temporary() as scratch, connect() as connection:
        limit_memory(connection, home, scratch)
        yield Books(connection, home, days, sources or {})


def of_coordinator(ba: str | None) -> str:
    return "true" if ba is None else f"business_associate = {literal(ba)}"
