"""Spares the planning of steps that read only empty tables, which on a participant's day is most of them.

A step that gave no row from empty tables gives none from them again. So it runs once, and after that, in the same
process, only its columns are created.
"""

import re
from functools import cache

from tieout.core.sql import Connection, identifier
from tieout.metadata.plan import Step

SOURCE = re.compile(r'\bstore"?\."?(\w+)')
# By a step's statement and the columns of the empty tables that it reads, its own columns.
_learnt: dict[tuple[str, ...], str] = {}


@cache
def sources_of(statement: str) -> set[str]:
    """Without the calendar, which decides only how often a row is repeated."""
    return set(SOURCE.findall(statement)) - {"intervals"}


class EmptySteps:
    """Runs steps in one working database, and keeps track of which of its tables are empty."""

    def __init__(self, connection: Connection) -> None:
        tables = dict(connection.execute("select table_name, schema_name from duckdb_tables()").fetchall())
        self._given = {name for name, schema in tables.items() if schema != "store"}
        self._columns: dict[str, str] = {}  # Blank for a table that has rows.
        # A large day's inputs are a view, and its attributes have types of their own.
        self._is_small = tables.get("inputs") == "store"
        query = "select distinct determinant from store.inputs"
        self._loaded = {name for (name,) in connection.execute(query).fetchall()} if self._is_small else set()

    def execute(self, cursor: Connection, step: Step, statement: str) -> None:
        key = self._key(cursor, step, statement) if self._is_small and step.name not in self._given else None
        if key in _learnt:
            cursor.execute(f"create table {step.table} ({_learnt[key]})")
            self._columns[step.name] = _learnt[key]
        elif cursor.execute(statement).fetchall() not in ([], [(0,)]):
            self._columns[step.name] = ""
        elif key and (columns := self._empty_columns(cursor, step.name, step.table)):
            _learnt[key] = columns

    def _key(self, cursor: Connection, step: Step, statement: str) -> tuple[str, ...] | None:
        has_no_input = step.meta.get("role") == "input" and step.meta.get("determinant") not in self._loaded
        if (
            step.kind == "seed"
            or step.package != "tieout"
            or sources_of(statement) - ({"inputs"} if has_no_input else set())
        ):
            return None
        parents = []
        for name in step.parents:
            parents.append(self._empty_columns(cursor, name, f"main.{identifier(name)}"))
            if not parents[-1]:
                return None
        return (statement, *parents)

    def _empty_columns(self, cursor: Connection, name: str, table: str) -> str:
        if name not in self._columns:
            first = cursor.execute(f"from {table} limit 1")
            columns = ", ".join(f"{identifier(column)} {kind}" for column, kind, *_ in first.description)
            self._columns[name] = "" if first.fetchall() else columns
        return self._columns[name]
