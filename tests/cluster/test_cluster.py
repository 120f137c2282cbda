"""Whole days on a Spark cluster, through the real commands. Run it with `make test-spark`."""

import csv
import os
import subprocess
import sys
from decimal import Decimal

from acceptance import assert_191_determinants_agree
from pages import html
from standalone import wait_until
from streamlit.testing.v1 import AppTest
from worked import resource, row, write_rows

from tieout.cli import dashboard
from tieout.core.home import Home
from tieout.core.sql import connect
from tieout.published.run import list_runs
from tieout.sample import load_reported, load_sample
from tieout.settle.verify import unmatched_rows

DAY = ("--date", "2026-06-15")
ON_SPARK = ("run", *DAY, "--engine", "spark")


def start(home, *arguments):
    command, environment = [sys.executable, "-m", "tieout", *map(str, arguments)], {"TIEOUT_HOME": str(home.path)}
    output = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    return subprocess.Popen(command, env={**os.environ, **environment}, **output)


def finish(process, status=0):
    output, _ = process.communicate(timeout=1800)
    assert process.returncode == status and "Traceback" not in output, output
    return output


def tieout(home, *arguments, status=0):
    return finish(start(home, *arguments), status)


def home_on(cluster, tmp_path):
    home = Home(tmp_path / "a home")
    home.path.mkdir()
    home.settings_file.write_text(f"spark_master: {cluster.address}\n")
    return home


def assert_alike(on_duckdb, on_spark):
    assert (on_duckdb.engine, on_spark.engine) == ("duckdb", "spark")
    assert on_spark.record["tables"].keys() == on_duckdb.record["tables"].keys()
    assert {each.name: each.failures for each in on_spark.checks} == {
        each.name: each.failures for each in on_duckdb.checks
    }
    connection = connect()

    def rows(run, name):
        return f"(select columns(lambda name: name <> 'run_id') from {run.table(name)})"

    for name in on_duckdb.record["tables"]:
        is_inexact = name != "statement_lines"
        assert unmatched_rows(connection, rows(on_duckdb, name), rows(on_spark, name), is_inexact) == 0, name


def wait_for_tables(home, process, count):
    wait_until(
        lambda: process.poll() is not None or len(list(home.path.glob("scratch/*/spark/main.db/*"))) >= count, 900
    )
    assert process.poll() is None, process.communicate()[0]


def read_lines(path):
    with path.open(encoding="utf-8") as file:
        keys = ("business_associate", "baa", "charge_code")
        return {tuple(line[key] for key in keys): Decimal(line["amount"]) for line in csv.DictReader(file)}


def dashboard_page(name):
    """The figures and tables that a page shows of the current run."""
    app = AppTest.from_file(str(dashboard.APP), default_timeout=120)
    app.query_params["page"] = name
    app.run()
    assert not app.exception and not app.error and html(app, "scroll"), name
    return [each.value for each in app.metric], html(app, "scroll")


def test_the_acceptance_case(cluster, tmp_path, request):
    case, home = request.config.getoption("case"), home_on(cluster, tmp_path)
    (inputs,) = case.glob("input.csv*")
    tieout(home, "run", inputs, *DAY)
    tieout(home, *ON_SPARK)
    assert [application["name"] for application in cluster.state()["completedapps"]][-1:] == ["Tieout"]
    assert_alike(*list_runs(home))
    tieout(home, "export", *DAY, "--out", tmp_path / "values.csv")
    assert_191_determinants_agree(list_runs(home)[-1], case, tmp_path / "values.csv")
    tieout(home, "statement", *DAY, "--out", tmp_path / "statement.csv")
    assert read_lines(tmp_path / "statement.csv") == read_lines(case / "statement.csv")


def test_the_sample_day_survives_a_killed_worker_and_the_commands_read_it(cluster, tmp_path, monkeypatch):
    home = home_on(cluster, tmp_path)
    monkeypatch.setenv("TIEOUT_HOME", str(home.path))
    load_sample(home)
    tieout(home, "run", *DAY)
    load_reported(home, *list_runs(home))
    tieout(home, "reconcile", *DAY, status=1)
    pages = {name: dashboard_page(name) for name in ("statement", "variances", "energy", "sufficiency")}
    process = start(home, *ON_SPARK)
    wait_for_tables(home, process, 150)
    assert cluster.state()["coresused"] == 2
    cluster.kill(cluster.workers[0])
    finish(process)
    on_duckdb, on_spark = list_runs(home)
    assert_alike(on_duckdb, on_spark)

    for arguments, status in ((["statement"], 0), (["reconcile"], 1), (["explain", "4563"], 0), (["rulings"], 0)):
        first, second = (
            tieout(home, *arguments, "--run", run.run_id, status=status).replace(run.run_id, "")
            for run in (on_duckdb, on_spark)
        )
        assert first == second
    tieout(home, "verify", "--run", on_spark.run_id, "--recompute")
    assert {name: dashboard_page(name) for name in pages} == pages
    assert on_spark.run_id in dashboard_page("runs")[1][0]


def test_losing_every_worker_publishes_nothing(cluster, tmp_path):
    home = home_on(cluster, tmp_path)
    load_sample(home)
    process = start(home, *ON_SPARK)
    wait_for_tables(home, process, 10)
    for worker in cluster.workers:
        cluster.kill(worker)
    output = finish(process, status=2)
    assert "Nothing was published" in output and "has had no executor" in output
    assert list_runs(home) == [] and list(home.path.glob("scratch/*")) == []


def test_an_overflow_fails_the_run_as_on_duckdb(cluster, tmp_path):
    """Without ANSI mode, a sum that is too large for its type would be null, and then count as 0."""
    rows = [row("DAGenSchedule", 9_000_000, resource("A", "GEN"), bid_segment=segment) for segment in (1, 2)]
    home = home_on(cluster, tmp_path)
    tieout(home, "run", write_rows(tmp_path / "day.csv", rows), *DAY, status=1)
    assert "OUT_OF_RANGE" in tieout(home, *ON_SPARK, status=1)
    assert list_runs(home) == []
