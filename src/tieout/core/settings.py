"""A site's own choices, from settings.yml in the home."""

import csv
from collections.abc import Collection
from dataclasses import dataclass, field, fields
from pathlib import Path

import duckdb
import yaml

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.home import Home
from tieout.core.project import read_csv_rows, read_yaml, seed_rows
from tieout.core.sql import Connection, literal

CHOICES = {"date_order": ("mdy", "dmy"), "hours": ("consecutive", "oasis"), "default_run": ("latest", "current")}


@dataclass(frozen=True)
class Settings:
    scope: str = "market"
    rulings: dict[str, str] = field(default_factory=dict)
    tolerances: dict[str, float] = field(default_factory=dict)
    date_order: str = ""
    hours: str = "consecutive"
    memory_limit: str = ""
    spark_master: str = "local[*]"
    spark_options: dict[str, object] = field(default_factory=dict)
    default_run: str = "latest"


def read_settings(home: Home) -> Settings:
    path = home.settings_file
    try:
        given = (read_yaml(path) if path.exists() else None) or {}
    except (yaml.YAMLError, UnicodeDecodeError) as error:
        raise TieoutError(f"{path} is not valid YAML: {error}") from error
    if not isinstance(given, dict):
        raise TieoutError(f"{path} must hold lines such as 'scope: participant'.")
    defaults = {setting.name: getattr(Settings(), setting.name) for setting in fields(Settings)}
    for name, value in given.items():
        if name not in defaults:
            raise TieoutError(f"{path}: unknown setting {name!r}.{did_you_mean(str(name), defaults)}")
        if not isinstance(value, type(defaults[name])):
            raise TieoutError(f"{path}: {name} cannot be {value!r}. See docs/commands.md for the settings.")
        if name in CHOICES and value not in CHOICES[name]:
            raise TieoutError(f"{path}: {name} must be {' or '.join(CHOICES[name])}, not {value!r}.")
    return Settings(**given)


def site_seed_rows(home: Home, name: str, optional: Collection[str] = ()) -> list[dict[str, str]]:
    """A seed that a site may replace, without touching the installation, by a copy in the home's seeds folder."""
    path = home.path / "seeds" / f"{name}.csv"
    if not path.exists():
        return seed_rows(name)
    columns = [column for column in seed_rows(name)[0] if column not in optional]
    try:
        rows = read_csv_rows(path)
    except (UnicodeDecodeError, csv.Error) as error:
        raise TieoutError(f"{path}: it cannot be read ({error}). Save it as CSV in UTF-8, with commas.") from None
    if any(row.get(column) is None for row in rows for column in columns):
        raise TieoutError(f"{path} must have the columns {', '.join(columns)} on every line.")
    return rows


def limit_memory(connection: Connection, home: Home, scratch: Path) -> None:
    """Applies the site's memory limit. Beyond it, DuckDB spills into the scratch folder."""
    connection.execute(f"set temp_directory = {literal(scratch / 'spill')}")
    if limit := read_settings(home).memory_limit:
        try:
            connection.execute(f"set memory_limit = {literal(limit)}")
        except duckdb.Error as error:
            raise TieoutError(
                f"{home.settings_file}: memory_limit must be a size such as 2GB, not {limit!r}."
            ) from error
