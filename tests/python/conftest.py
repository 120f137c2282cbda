"""Fixtures. dbt compiles the project once; most tests then replay that SQL, which takes a fraction of a second."""

import gc
import io
import os
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import replace
from itertools import count
from pathlib import Path
from unittest.mock import patch

import mishaps
import pytest
from in_memory import DayInMemory, is_plain
from worked import FIRED, Settled, write_rows

from tieout import cli
from tieout.core.home import Home
from tieout.core.project import PROJECT_DIR
from tieout.core.sql import connect
from tieout.load import load_files
from tieout.metadata.manifest import current_manifest, current_plan
from tieout.published import index, views
from tieout.settle.publish import publish
from tieout.settle.replay import replay
from tieout.store.day import StoredDay
from tieout.store.job import make_job
from tieout.store.ledger import read_ledger
from tieout.store.request import make_request

BOOKS = {path.stem for folder in views.BOOK_FOLDERS for path in (PROJECT_DIR / "models/history" / folder).glob("*.sql")}


def pytest_addoption(parser):
    parser.addoption(
        "--every-rule", action="store_true", help="Fail unless each rule and check has fired in some test."
    )


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node):
    FIRED.update(getattr(node, "workeroutput", {}).get("fired", ()))


def pytest_sessionfinish(session):
    if hasattr(session.config, "workeroutput"):
        session.config.workeroutput["fired"] = sorted(FIRED)
    elif session.config.getoption("every_rule"):
        plan = current_plan()
        rules = {step.name for step in (*plan.steps, *plan.history) if step.kind == "test" and "/" in step.path}
        if silent := (rules | {each.name for each in plan.catalog if "finding" in each.meta}) - FIRED:
            print(f"\nNo test has an example that fires: {', '.join(sorted(silent))}")
            session.exitstatus = pytest.ExitCode.TESTS_FAILED


def fewer_views(home, runs):
    filled = {f"determinants.{name}" for run in runs for name in run.record["tables"] if run.rows_of(name)}
    has_records = any(load.attachments for load in read_ledger(home))
    return [
        replace(view, column_comments={})
        for view in views.view_definitions(home, runs)
        if (view.name in filled or "determinants." not in view.name) and (has_records or view.model not in BOOKS)
    ]


@pytest.fixture(scope="session", autouse=True)
def _quick_homes():
    """Spares each home seconds: no flush against a power cut, no column comment, no view without data."""
    with patch.object(os, "fsync", lambda _: None), patch.object(index, "view_definitions", fewer_views):
        yield


@pytest.fixture(scope="module")
def all_views():
    """For the rest of the module, tieout.duckdb is written as users get it."""
    with patch.object(index, "view_definitions", views.view_definitions):
        yield


@pytest.fixture(scope="session")
def manifest():
    loaded = current_manifest()
    gc.freeze()  # Or each full collection would scan it again.
    return loaded


@pytest.fixture(scope="session")
def plan():
    return current_plan()


@pytest.fixture
def home(tmp_path):
    return Home(tmp_path / "home")


@pytest.fixture(scope="session")
def settle(plan, tmp_path_factory):
    """settle(rows or a file, **run options) gives a working database that builds each model when it is asked for."""
    folder, numbers = tmp_path_factory.mktemp("settled"), count()

    def settle_rows(rows, trade_date="2026-06-15", **options):
        home = Home(folder / f"home{next(numbers)}")
        options = {"trade_date": trade_date, **options}
        if not isinstance(rows, Path) and is_plain(rows := list(rows)):
            with patch.object(StoredDay, "read", lambda *where: DayInMemory(*where, [], rows)):
                return Settled(plan, make_job(home, make_request(home, options)))
        path = rows if isinstance(rows, Path) else write_rows(home.path.with_suffix(".csv"), rows, trade_date)
        load_files(home, [path], options.get("statement"))
        return Settled(plan, make_job(home, make_request(home, options)))

    return settle_rows


@pytest.fixture(scope="session")
def publish_day(plan):
    """publish_day(home, date, **run options) does what `tieout run` does to a loaded day, without starting dbt."""

    def publish_loaded(home, trade_date="2026-06-15", column_comments=False, **options):
        job = make_job(home, make_request(home, {"trade_date": trade_date, **options}))
        definitions = views.view_definitions if column_comments else index.view_definitions
        with connect() as connection, patch.object(index, "view_definitions", definitions):
            return publish(home, connection, job, plan, replay(connection, plan, job))

    return publish_loaded


@pytest.fixture(scope="session")
def short(plan):
    return mishaps.short_plan(plan)


@pytest.fixture
def settled(home, short, tmp_path):
    """A home with one run of the short plan, of 100 MWh at $0.15: $15."""
    load_files(home, [mishaps.day_file(tmp_path / "first.csv", 100)])
    mishaps.run_day(home, short)
    return home


@pytest.fixture(scope="session")
def tieout():
    """tieout(home, *arguments) runs the command's own main() in this process, and checks its exit status."""

    def run(home, *arguments, status=0):
        command, stdout, stderr, returncode = ["tieout", *map(str, arguments)], io.StringIO(), io.StringIO(), 0
        with (
            patch.dict(os.environ, TIEOUT_HOME=str(home.path)),
            patch.object(sys, "argv", command),
            redirect_stdout(stdout),
            redirect_stderr(stderr),
        ):
            try:
                cli.main()
            except SystemExit as ended:
                returncode = ended.code or 0
        result = subprocess.CompletedProcess(command, returncode, stdout.getvalue(), stderr.getvalue())
        assert "Traceback" not in result.stdout + result.stderr, result.stderr
        assert result.returncode == status, result.stdout + result.stderr
        return result

    return run
