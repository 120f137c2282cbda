"""dbt itself, as an analyst types it: in this clone, in another clone, and in a project that installs Tieout."""

import json
import os
import shutil
import subprocess
import sys
from datetime import date

import duckdb
import pytest
from mishaps import DAY
from small_project import dbt, write_project
from worked import resource, row, write_rows

from tieout.core.home import Home
from tieout.core.project import PROJECT_DIR
from tieout.core.sql import connect
from tieout.load import load_files
from tieout.published.run import list_runs
from tieout.sample.generator import write_market
from tieout.settle.verify import recompute_problems, unmatched_rows


def on(day):
    """New --vars would make dbt parse the project again."""
    return {"TIEOUT_DATE": day}


def load(home, day, *coordinators, more=()):
    rows = [row("DALoadSchedule", -10, ba=name) for name in coordinators]
    load_files(home, [write_rows(home.path.with_suffix(".csv"), [*rows, *more], day)])


def query(home, sql):
    with duckdb.connect(home.database, read_only=True) as client:
        return client.sql(sql).fetchall()


def assert_a_replay_gives_the_same_tables(built, replayed):
    connection = connect()
    assert replayed.record["tables"].keys() <= built.record["tables"].keys()
    for name, table in replayed.record["tables"].items():
        assert table["rows"] == built.rows_of(name), name
        if table["rows"]:
            sides = (
                f"(select columns(lambda name: name not in ('run_id', 'is_scenario')) from {run.table(name)})"
                for run in (built, replayed)
            )
            assert unmatched_rows(connection, *sides) == 0, name
    assert set(map(str, replayed.checks)) <= set(map(str, built.checks))


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    """The project, and a home in which it has settled 10 MWh under each version of its guide."""
    folder = tmp_path_factory.mktemp("clone")
    project, home = write_project(folder / "project"), Home(folder / "home")
    load(home, "2026-06-30", "A")
    load(home, "2026-07-01", "A", "B")
    quiet = dbt(project, home, "build", "--quiet", **on("2026-06-30")).splitlines()
    assert (len(quiet), quiet[-1]) == (2, "Total: $20.00")
    second = dbt(project, home, "build", **on("2026-07-01"))
    assert "Warning: [few_fees]" in second and "partial pars" not in second
    return project, home


def test_each_day_is_settled_by_the_version_in_force_and_a_later_guide_holds_none_up(clone):
    _, home = clone
    assert query(
        home, "select trade_date, value from determinants.fee_amount where business_associate = 'A' order by 1"
    ) == [
        (date(2026, 6, 30), 20),  # 10 MWh at $2
        (date(2026, 7, 1), 30),  # and at $3.
    ]
    declared = [run.plan.catalog["FeeAmount"].meta for run in list_runs(home)]
    assert [(meta["version"], meta["formula"]) for meta in declared] == [
        ("1", "FeeQuantity * 2"),
        ("2", "FeeQuantity * 3"),
    ]
    assert [recompute_problems(home, run) for run in list_runs(home)] == [[], []]


def test_a_day_that_needs_the_later_guide_is_refused(clone, home):
    load(home, DAY, "A", more=[row("CAISOGMCSystemOperationsChargeRate", 1)])
    refusal = dbt(clone[0], home, "build", status=2, **on(DAY))
    assert "before 2027-01-01, when the Synthetic later guide" in refusal


@pytest.mark.slow
def test_thresholds_and_warn_error_decide_publishing(clone, home):
    assert [len(run.warnings) for run in list_runs(clone[1])] == [0, 1]  # One row passes, and two warn.
    load(home, DAY, "A", "B")
    assert "a business rule failed" in dbt(clone[0], home, "build", "--warn-error", status=1, **on(DAY))
    load(home, DAY, "C")
    assert "a business rule failed" in dbt(clone[0], home, "build", status=1, **on(DAY))
    assert list_runs(home) == []


@pytest.mark.parametrize(("arguments", "reason"), [([], "the selection is partial"), (["--empty"], "--empty")])
def test_a_build_that_is_not_whole_publishes_nothing_and_says_why(clone, arguments, reason):
    built = dbt(*clone, "build", "--select", "fee_amount+", *arguments, **on("2026-06-30"))
    assert f"Nothing was published, because {reason}" in built
    assert len(list_runs(clone[1])) == 2


@pytest.mark.slow
def test_show_test_and_docs_work_on_the_published_runs(clone):
    for name, columns, rows in [
        ("fee_amount", ["business_associate", "value"], 2),
        ("fees", ["trade_date", "value"], 3),
    ]:
        shown = json.loads(dbt(*clone, "show", "--select", name, "--output", "json", "--quiet"))["show"]
        assert (list(shown[0]), len(shown)) == (columns, rows)
    # The clone gives statement_lines too short a key.
    assert "WARN=1 ERROR=1 SKIP=0" in (tested := dbt(*clone, "test", status=1, TIEOUT_CHECK_KEYS="1"))
    assert "FAIL 1 every_key_is_unique" in tested
    dbt(*clone, "docs", "generate", "--no-compile")
    catalog = json.loads((clone[0] / "target" / "catalog.json").read_text())
    assert "amount" in catalog["nodes"]["model.tieout.statement_lines"]["columns"]


@pytest.mark.slow
def test_vars_name_the_day_and_an_unloaded_one_fails(clone):
    assert "Nothing is loaded for 2026-06-16" in dbt(*clone, "build", "--vars", "{trade_date: 2026-06-16}", status=2)
    assert len(list_runs(clone[1])) == 2


@pytest.mark.slow
def test_a_config_that_would_be_ignored_is_refused(clone, tmp_path):
    project = shutil.copytree(clone[0], tmp_path / "project")
    (project / "models" / "hooked.sql").write_text("{{ config(post_hook='select 1') }} select 1 as one")
    assert "cannot honour the config post-hook" in dbt(project, clone[1], "build", status=2, **on("2026-06-30"))


@pytest.mark.slow
def test_a_project_that_installs_tieout_publishes_a_whole_market_as_a_replay_does(home, publish_day, tieout, tmp_path):
    project = shutil.copytree(PROJECT_DIR / "examples" / "my_settlements", tmp_path / "project")
    write_market(tmp_path / "market.csv", 16, 2, date(2026, 6, 15))
    load_files(home, [tmp_path / "market.csv"])
    dbt(project, home, "deps", TIEOUT_CLONE=str(PROJECT_DIR))
    arguments = ["build", "--vars", f"{{trade_date: {DAY}}}", "--no-write-json", "--log-level-file", "none"]
    dbt(project, home, *arguments, TIEOUT_CLONE=str(PROJECT_DIR))
    (built,) = list_runs(home)
    assert "real_time_bid_cost_recovery" in built.record["families"]
    assert_a_replay_gives_the_same_tables(built, publish_day(home, what_if=True))
    tieout(home, "runs")  # Another project has published since, and the command knows nothing of this one.
    fees = "select sum(amount) from marts.current_statement_lines where charge_code in ('4560', '4561', '4563')"
    assert query(home, "select amount from marts.monthly_budget where budget_line = 'Fees'") == query(home, fees)


@pytest.mark.slow
def test_odd_homes_and_labels_stay_data_through_dbt(clone, tmp_path, tieout):
    home = Home(tmp_path / "value=7" / "trade_date=x" / 'it\'s "{{ x }}" [a]* é')
    label = '../it\'s "{{ x }}" [a]* b=é'
    load_files(home, [write_rows(tmp_path / "day.csv", [row("DALoadSchedule", -10, ba="A")])], label)
    script = (
        "import sys, pathlib; from tieout.core import project; from tieout.cli import main; "
        "project.use_project(*[pathlib.Path(sys.argv.pop(1))] * 2); main()"
    )
    arguments = [clone[0], "run", "--date", DAY, "--statement", label, "--engine", "dbt"]
    environment = {**os.environ, "TIEOUT_HOME": str(home.path), "TIEOUT_CACHE": str(tmp_path / "cache")}
    subprocess.run([sys.executable, "-c", script, *arguments], env=environment, check=True)
    assert query(home, "select value from determinants.fee_amount") == [(20,)]
    assert [run.request.statement for run in list_runs(home)] == [label]
    assert "reproduce." in tieout(home, "verify", "--recompute").stdout


@pytest.mark.slow
def test_plain_build_publishes_the_sample_and_every_key_is_unique(home, publish_day, tmp_path):
    places = {"DBT_TARGET_PATH": str(tmp_path), "DBT_LOG_PATH": str(tmp_path)}
    dbt(PROJECT_DIR, home, "build", **places)
    (built,) = list_runs(home)
    assert built.record["is_sample"] and built.warnings == []
    assert "ERROR=0 SKIP=0" in dbt(PROJECT_DIR, home, "test", TIEOUT_CHECK_KEYS="1", **places)
    assert_a_replay_gives_the_same_tables(built, publish_day(home))


def test_run_names_a_missing_rate_and_publishes_nothing(home, tieout, tmp_path):
    path = write_rows(tmp_path / "day.csv", [row("DALoadSchedule", -120, resource("LOAD_A", "LOAD"))])
    result = tieout(home, "run", path, "--date", "2026-06-15", status=1)
    assert "Load CAISOGMCMarketServicesChargeRate" in result.stderr
    assert list_runs(home) == []
