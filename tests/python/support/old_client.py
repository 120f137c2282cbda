"""Reading tieout.duckdb with DuckDB 1.x, as a BI driver would. As a script: old_client.py DATABASE."""

import json
import os
import subprocess
import sys
from pathlib import Path

import duckdb

INSTALLED = Path(os.environ.get("OLD_DUCKDB_PATH") or Path(sys.prefix, "old-duckdb"))


def contents(database):
    """Every view's columns, types, comments and rows, as text."""
    with duckdb.connect(str(database), read_only=True, config={"autoinstall_known_extensions": False}) as client:
        views = client.sql("select schema_name || '.' || view_name from duckdb_views() where not internal")
        queries = {name: f"from {name}" for (name,) in views.fetchall()}
        queries["views"] = "select view_name, comment from duckdb_views() where not internal"
        queries["columns"] = (
            "select table_name, column_name, data_type, comment from duckdb_columns() where not internal"
        )
        return {name: sorted(map(repr, client.execute(query).fetchall())) for name, query in queries.items()}


def assert_an_old_client_reads_the_same(database):
    import pytest

    if not INSTALLED.is_dir():
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)("Run `make install-old-duckdb`.")
    environment = {**os.environ, "PYTHONPATH": str(INSTALLED)}
    child = subprocess.run([sys.executable, __file__, database], env=environment, capture_output=True, text=True)
    assert child.returncode == 0, child.stderr
    version, theirs = json.loads(child.stdout)
    assert version.startswith("1.")
    assert theirs == contents(database)
    return theirs


if __name__ == "__main__":
    json.dump([duckdb.__version__, contents(sys.argv[1])], sys.stdout)
