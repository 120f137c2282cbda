"""The dbt-duckdb plugin that profiles.yml names."""

from tieout.core.home import Home
from tieout.plugin.settling import SettlingPlugin
from tieout.reconcile.refresh import refresh_home


class Plugin(SettlingPlugin):
    def after_publishing(self, home: Home) -> None:
        refresh_home(home)
