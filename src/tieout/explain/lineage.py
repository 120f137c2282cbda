"""The rows behind a published value: those that its SQL joined, at the key at which it worked."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from tieout.core.sql import Connection, identifier, literal
from tieout.explain.nodes import Key
from tieout.explain.tracing import ROWS, Traced, trace
from tieout.metadata.catalog import Determinant
from tieout.published.run import Run
from tieout.settle.workspace import open_workspace

# A row's id is its determinant's place in the catalog times this, plus its place in the determinant's file.
FILE_SIZE = 1 << 40


def with_key(key: Key) -> str:
    conditions = (f"{name} = {cell if isinstance(cell, int) else literal(cell)}" for name, cell in key.items())
    return " and ".join(conditions) or "true"


@dataclass
class Lineage:
    """Works in a connection of its own, in which the run's SQL finds the tables that it read."""

    connection: Connection
    run: Run
    _traced: dict[str, Traced] = field(default_factory=dict)

    @cached_property
    def determinants(self) -> list[Determinant]:
        return list(self.run.plan.catalog)

    @cached_property
    def _first_ids(self) -> dict[str, int]:
        return {each.model: place * FILE_SIZE for place, each in enumerate(self.determinants)}

    def first_id(self, determinant: Determinant) -> int:
        return self._first_ids[determinant.model]

    def traced(self, model: str) -> Traced:
        if not self._traced:
            open_workspace(self.connection, self.run.job(self.run.home), self.run.plan.catalog)
        if model not in self._traced:
            step = self.run.plan.by_name[model]
            for name in step.parents:
                self.connection.execute(f"create view if not exists {identifier(name)} as from {self.run.table(name)}")
            self._traced[model] = Traced("", [])  # So that a model that this one reads finds the workspace open.
            self._traced[model] = trace(step.sql, self._source)
        return self._traced[model]

    def _source(self, model: str) -> str | None:
        step = self.run.plan.by_name[model]
        if not self.run.rows_of(model) or step.is_python or step.kind == "seed":
            return None
        if model in self._first_ids:
            return f"select *, [{self._first_ids[model]} + file_row_number] as {ROWS} from {self.run.table(model)}"
        return self.traced(model).query

    def behind(self, determinant: Determinant, condition: str) -> str:
        """A select of its rows that meet the condition, each with the list of ids ROWS."""
        return f"select * from ({self.traced(determinant.model).query}) where {condition}"

    def conditions(self, table: str) -> dict[str, str]:
        """By model, a condition on its file for the rows whose `id` is in this table."""
        query = f"select id // {FILE_SIZE}, min(id % {FILE_SIZE}), max(id % {FILE_SIZE}) from {table} group by 1"
        return {
            self.determinants[place].model: f"file_row_number between {first} and {last}"
            + f" and file_row_number in (select id - {place * FILE_SIZE} from {table})" * (first != last)
            for place, first, last in self.connection.execute(f"{query} order by 1").fetchall()
        }

    def listed(self, ids: Iterable[int]) -> dict[str, str]:
        """The same, for a few ids."""
        numbers: dict[str, list[str]] = {}
        for place, number in (divmod(each, FILE_SIZE) for each in sorted(set(ids))):
            numbers.setdefault(self.determinants[place].model, []).append(str(number))
        return {model: f"file_row_number in ({', '.join(each)})" for model, each in numbers.items()}
