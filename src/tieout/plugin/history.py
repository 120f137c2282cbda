"""Lets history models be built, shown and tested inside dbt, over the runs that the home has published."""

from threading import Lock

from tieout.core.home import Home
from tieout.core.sql import Connection, identifier
from tieout.published.index import live_sources
from tieout.published.run import list_runs
from tieout.published.sources import SOURCES_SCHEMA
from tieout.published.views import View, view_definitions


class HistorySession:
    def __init__(self, connection: Connection, home: Home) -> None:
        self.connection, self._lock = connection, Lock()
        runs = list_runs(home)
        self.views = {view.name: view for view in view_definitions(home, runs)}
        for schema in (SOURCES_SCHEMA, "marts", "determinants", "seeds"):
            connection.execute(f"create schema if not exists {schema}")
        for name, query in live_sources(home).items():
            connection.execute(f"create view {SOURCES_SCHEMA}.{name} as {query}")

    def show_as_published(self) -> None:
        """For commands that build nothing: the history models, as tieout.duckdb has them."""
        for view in (view for view in self.views.values() if view.model):
            self._create(self.connection, view)
            self.connection.execute(f"create view if not exists main.{identifier(view.model)} as from {view.name}")

    def expose(self, model: str, name: str) -> None:
        """Creates the view that the macro `history` names. A model that no run has published gives no rows."""
        view, table = self.views.get(name), f"main.{identifier(model)}"
        with self._lock, self.connection.cursor() as cursor:
            if view and not view.model and not name.startswith("seeds."):
                self._create(cursor, view)
            elif (view and view.model) or name.startswith("seeds."):
                cursor.execute(f"create view if not exists {name} as from {table}")
            else:
                keys = "select cast(null as date) as trade_date, '' as run_id where false"
                cursor.execute(f"create view if not exists {name} as {keys} union all by name from {table} where false")

    def _create(self, cursor: Connection, view: View) -> None:
        for parent in view.parents:
            self._create(cursor, self.views[parent])
        cursor.execute(f"create view if not exists {view.name} as {view.query}")
