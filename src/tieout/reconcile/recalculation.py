"""Calculates a published run again from the point at which some rows are replaced. Publishes nothing."""

from collections.abc import Collection, Iterator
from functools import cached_property

import duckdb

from tieout.core.errors import TieoutError
from tieout.core.sql import Connection, fetch_value
from tieout.metadata.catalog import Determinant
from tieout.metadata.plan import Step
from tieout.metadata.python_model import run_python_model
from tieout.published.run import Run
from tieout.reconcile.comparison import same_key
from tieout.reconcile.work import cost


class Recalculation:
    """Works in the schema `main` of the run's workspace. Only what is still to be read is kept in memory."""

    def __init__(self, connection: Connection, run: Run) -> None:
        self.connection, self.run = connection, run
        self.has_failed = False
        self._tables: set[str] = set()
        self._changed: set[str] = set()
        views = connection.execute("select view_name from duckdb_views() where schema_name = 'main' and not internal")
        self._views = {name for (name,) in views.fetchall()}

    @cached_property
    def _fixed(self) -> set[str]:
        return {self.run.plan.catalog[name].model for name in self.run.replaced}

    def steps(self, changed: Collection[str], wanted: Collection[str]) -> list[Step]:
        """The changed models and those that follow from them, in order, as far as the wanted ones need them."""
        needed, reached = self.run.plan.upstream_of(wanted), set(changed)
        for step in self.run.plan.tables:
            if step.name not in self._fixed and reached.intersection(step.parents):
                reached.add(step.name)
        return [step for step in self.run.plan.tables if step.name in reached & needed]

    def cost(self, steps: Collection[Step]) -> float:
        return cost(len(steps), sum(self.run.rows_of(name) for step in steps for name in (step.name, *step.parents)))

    def walk(self, steps: list[Step]) -> Iterator[tuple[Step, bool]]:
        """Gives each step, and whether its table has been calculated again. The caller may then replace rows of it."""
        last_reader = {name: step.name for step in steps for name in (step.name, *step.parents)}
        self._changed, self.has_failed = set(), False
        for step in steps:
            follows = step.name not in self._fixed and not self._changed.isdisjoint(step.parents)
            yield step, follows and self._calculate(step)
            for name in [name for name in self._tables if last_reader[name] == step.name]:
                self._drop(name)

    def replace_rows(self, determinant: Determinant, rows: str) -> None:
        """`rows` has the keys and a `value`, which is null for a row to remove."""
        name, keys = determinant.model, "".join(f"{key}, " for key in determinant.keys)
        self._borrow(name)
        self.connection.execute(
            f"create table replaced as select kept.* from {name} as kept "
            f"anti join {rows} as given on {same_key(determinant, 'kept', 'given')} union all by name "
            f"select {keys} try_cast(value as {determinant.value_type}) as value from {rows} where value is not null"
        )
        self._drop(name)
        self.connection.execute(f"alter table replaced rename to {name}")
        self._tables.add(name)
        self._changed.add(name)

    def _calculate(self, step: Step) -> bool:
        for name in step.parents:
            self._borrow(name)
        self._drop(step.name)
        try:
            if step.is_python:
                run_python_model(self.connection, step.name)
            else:
                self.connection.execute(step.statement(self.run.plan.catalog.by_model.get(step.name)))
        except (duckdb.DataError, TieoutError):  # A reported value may be too large for a formula.
            self.has_failed = True
            return False
        self._tables.add(step.name)
        if step.is_python and self.run.rows_of(step.name):
            # Half of a change, such as a new bid without its price, may not clear. That is no bill of $0.
            self.has_failed |= not fetch_value(self.connection, f"select count_if(item <> 'failure') from {step.table}")
        if self.run.rows_of(step.name) or fetch_value(self.connection, f"select count(*) from {step.table}"):
            self._changed.add(step.name)
        return step.name in self._changed

    def _borrow(self, name: str) -> None:
        if name not in self._tables and name not in self._views:
            self.connection.execute(f"create view {name} as from {self.run.table(name)}")
            self._views.add(name)

    def _drop(self, name: str) -> None:
        for kind, names in (("table", self._tables), ("view", self._views)):
            if name in names:
                self.connection.execute(f"drop {kind} {name}")
                names.remove(name)
