"""A dbt-duckdb project with nothing tuned, and as many nodes as a plan has."""

import sys
from pathlib import Path

import yaml

from benchmarks.measure import Command
from tieout.core.project import PROJECT_DIR, read_yaml

DATABASE = "stock.duckdb"


def write_project(folder: Path, models: int, tests: int) -> None:
    threads = read_yaml(PROJECT_DIR / "profiles.yml")["tieout"]["outputs"]["duckdb"]["threads"]
    output = {"type": "duckdb", "path": str(folder / DATABASE), "threads": threads}
    project = {"name": "stock", "profile": "stock", "models": {"+materialized": "table"}}
    files = {
        "dbt_project.yml": yaml.safe_dump({**project, "flags": {"send_anonymous_usage_stats": False}}),
        "profiles.yml": yaml.safe_dump({"stock": {"target": "duckdb", "outputs": {"duckdb": output}}}),
    }
    for number in range(models):
        files[f"models/model_{number}.sql"] = "select 1 as id"
    for number in range(tests):
        files[f"tests/test_{number}.sql"] = f"select * from {{{{ ref('model_{number % models}') }}}} where id is null"
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


def dbt(folder: Path, command: str) -> Command:
    start = "from dbt.cli.main import cli; cli()"
    return [sys.executable, "-c", start, command, "--project-dir", folder, "--profiles-dir", folder]
