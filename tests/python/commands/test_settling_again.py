"""A new run takes from the last one only what would come out the same."""

import shutil
from dataclasses import replace
from datetime import date

import duckdb
import pytest
from mishaps import billed
from worked import resource, row, write_rows

from tieout.core.errors import RuleError
from tieout.core.home import Home
from tieout.core.project import Project
from tieout.load import load_files
from tieout.load.withdrawal import withdraw_load
from tieout.metadata.plan import Plan
from tieout.published.run import list_runs
from tieout.settle import workspace
from tieout.settle.days import settle_day
from tieout.settle.run_draft import RunDraft
from tieout.settle.verify import recompute_problems, run_problems

DAY, RATE = date(2026, 6, 15), "CAISOGMCMarketServicesChargeRate"
LOAD = resource("L", "LOAD", baa="EAST")
# 120 MWh of load and 80 of generation, with a discount of 75%: at $0.10, $5. On the load alone, it leaves $11.
ROWS = [
    row("DALoadSchedule", -120, LOAD),
    row("DAGenSchedule", 80, resource("G", "GEN", baa="EAST")),
    row("BAEDAMEntityFlag", 1, LOAD),
    row("BAEDAMTransitionalLoadRampFactor", "0.75", LOAD),
    row(RATE, "0.1"),
]
ENERGY = "settlement_interval_day_ahead_energy"


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    home = Home(tmp_path_factory.mktemp("again") / "home")
    load(home, ROWS)
    settle_day(home, DAY, {})
    return home


@pytest.fixture
def home(first, tmp_path):
    return Home(shutil.copytree(first.path, tmp_path / "home"))


@pytest.fixture
def calculated(monkeypatch):
    names, write = [], RunDraft.write
    monkeypatch.setattr(RunDraft, "write", lambda *given: names.append(given[2].name) or write(*given))
    return names


def load(home, rows, *statement, **more):
    load_files(home, [write_rows(home.path.with_suffix(".csv"), rows)], *statement, **more)


@pytest.mark.slow
def test_only_what_a_correction_reaches_is_calculated_and_the_run_stands_alone(home, calculated, monkeypatch):
    monkeypatch.setattr(workspace, "ENCODED_FROM_ROWS", 0)
    load(home, [row(RATE, "0.2")], "T9B", based_on="initial")
    earlier, run = list_runs(home)[0], settle_day(home, DAY, {"statement": "T9B"})
    assert billed(home) == [5, 10]
    assert "ba_day_market_services_amount" in calculated and ENERGY not in calculated
    assert [check.name for check in run.checks] == [check.name for check in earlier.checks]
    shutil.rmtree(earlier.folder)
    assert run_problems(home, run) == recompute_problems(home, run) == []


def test_a_switch_a_damaged_table_and_force_are_calculated(home, calculated):
    (list_runs(home)[0].folder / f"{ENERGY}.parquet").write_bytes(b"damaged")
    settle_day(home, DAY, {"rulings": {"ramp_in_scope": "rule"}})
    assert billed(home) == [5, 11]
    assert ENERGY in calculated and "da_load_schedule" not in calculated
    settle_day(home, DAY, {"force": True})
    assert "da_load_schedule" in calculated


def test_rows_that_come_again_in_another_load_cite_it(home, calculated):
    withdraw_load(home, 1)
    load(home, ROWS)
    settle_day(home, DAY, {})
    assert "da_load_schedule" in calculated


def test_a_rule_still_stops_a_run_that_reuses_tables(home):
    load(home, [row(RATE, "delete")])
    with pytest.raises(RuleError, match=RATE):
        settle_day(home, DAY, {})


def with_model(plan, sql):
    own = replace(plan.by_name["dim_area"], name="own", sql=sql, parents=[], meta={}, switches=[])
    return Plan([*plan.steps, own], plan.catalog, plan.history)


def own_rows(run):
    return duckdb.sql(f"from {run.table('own')}").fetchall()


@pytest.mark.slow
def test_a_model_that_reads_switches_the_run_or_a_file_unannounced_is_calculated(home, plan, tmp_path):
    switch = with_model(plan, "select reading from store.rulings where switch = 'ramp_in_scope'")
    assert own_rows(settle_day(home, DAY, {"rulings": {"ramp_in_scope": "rule"}}, switch)) == [("rule",)]
    assert own_rows(settle_day(home, DAY, {}, switch)) == [("formula",)]

    for _ in range(2):
        run = settle_day(home, DAY, {}, with_model(plan, "select * from store.run"))
        assert run.run_id in own_rows(run)[0]

    budget = tmp_path / "budget.csv"
    for amount in (1, 2):
        budget.write_text(f"amount\n{amount}\n")
        run = settle_day(home, DAY, {}, with_model(plan, f"select amount from read_csv('{budget}')"))
        assert own_rows(run) == [(amount,)]


def test_a_step_has_the_switches_of_an_ephemeral_model_that_it_reads():
    def node(name, materialized, parents=(), switches=()):
        return {
            **{"unique_id": name, "name": name, "resource_type": "model", "path": f"{name}.sql", "columns": {}},
            **{"description": name, "package_name": "tieout", "config": {"materialized": materialized, "meta": {}}},
            **{"depends_on": {"nodes": list(parents)}, "recorded": {"switches": list(switches)}, "fqn": [name]},
        }

    nodes = [node("a", "ephemeral", switches=["x"]), node("b", "table", ["a"], ["y"]), node("c", "table", ["b"])]
    assert {step.name: step.switches for step in Plan.from_nodes(nodes).steps} == {"b": ["x", "y"], "c": []}


def test_a_variable_of_the_environment_that_a_model_reads_counts_as_code(tmp_path, monkeypatch):
    (tmp_path / "models").mkdir()
    (tmp_path / "models" / "own.sql").write_text("select {{ env_var('MY_FACTOR', '1') }}")
    before = Project(tmp_path, tmp_path).fingerprint
    monkeypatch.setenv("ANOTHER", "2")
    assert Project(tmp_path, tmp_path).fingerprint == before
    monkeypatch.setenv("MY_FACTOR", "2")
    assert Project(tmp_path, tmp_path).fingerprint != before
