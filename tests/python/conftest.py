"""Fixtures. dbt compiles the project once; most tests then replay that SQL, which takes a fraction of a second."""

import json
import os
import subprocess
import sys
from dataclasses import replace
from itertools import count
from pathlib import Path
from unittest.mock import patch

import pytest
from filelock import FileLock
from worked import Settled, write_rows

from tieout.home import Home
from tieout.load import load_files
from tieout.project import PROJECT_DIR, dbt_fingerprint
from tieout.published.publish import publish
from tieout.published.views import write_database
from tieout.settle.dbt_process import run_dbt
from tieout.settle.job import make_job
from tieout.settle.plan import Plan
from tieout.settle.replay import replay
from tieout.settle.request import make_request
from tieout.sql import connect

CACHE = PROJECT_DIR / "target" / "pytest"
os.environ["TIEOUT_CACHE"] = str(CACHE)  # Every test home shares one parse of the project.


@pytest.fixture(scope="session")
def manifest(tmp_path_factory):
    cached = CACHE / f"manifest-{dbt_fingerprint()[:20]}.json"
    CACHE.mkdir(parents=True, exist_ok=True)
    with FileLock(CACHE / "compile.lock"):
        if not cached.exists():
            folder = tmp_path_factory.mktemp("compile")
            failure = run_dbt(Home(folder / "home"), ["compile", "--no-populate-cache"], folder / "target")
            assert not failure, failure
            for stale in CACHE.glob("manifest-*.json"):
                stale.unlink()
            cached.write_bytes((folder / "target" / "manifest.json").read_bytes())
        return json.loads(cached.read_text(encoding="utf-8"))


@pytest.fixture(scope="session")
def plan(manifest):
    return Plan.from_nodes(manifest["nodes"].values())


@pytest.fixture
def home(tmp_path):
    return Home(tmp_path / "home")


@pytest.fixture(scope="session")
def settle(plan, tmp_path_factory):
    """settle(rows or a file, **run options) gives a working database that builds each model when it is asked for."""
    folder, numbers = tmp_path_factory.mktemp("settled"), count()

    def settle_rows(rows, trade_date="2026-06-15", **options):
        home = Home(folder / f"home{next(numbers)}")
        path = rows if isinstance(rows, Path) else write_rows(home.path.with_suffix(".csv"), rows, trade_date)
        load_files(home, [path], options.get("statement"))
        return Settled(plan, make_job(home, make_request(home, {"trade_date": trade_date, **options})))

    return settle_rows


@pytest.fixture(scope="session")
def publish_day(plan):
    """publish_day(home, date, **run options) does what `tieout run` does to a loaded day, without starting dbt."""

    def without_column_comments(views, path):  # They take over a second for each new home.
        write_database([replace(view, column_comments={}) for view in views], path)

    def publish_loaded(home, trade_date="2026-06-15", column_comments=False, **options):
        job = make_job(home, make_request(home, {"trade_date": trade_date, **options}))
        writer = write_database if column_comments else without_column_comments
        with connect() as connection, patch("tieout.published.index.write_database", writer):
            return publish(home, connection, job, plan, replay(connection, plan, job))

    return publish_loaded


@pytest.fixture(scope="session")
def tieout():
    """tieout(home, *arguments) runs the real command, and checks its exit status and that it shows no traceback."""

    def run(home, *arguments, status=0):
        result = subprocess.run(
            [sys.executable, "-m", "tieout", *map(str, arguments)],
            env={**os.environ, "TIEOUT_HOME": str(home.path)},
            capture_output=True,
            encoding="utf-8",
        )
        assert "Traceback" not in result.stdout + result.stderr, result.stderr
        assert result.returncode == status, result.stdout + result.stderr
        return result

    return run
