"""Tieout's own sufficiency results reach a bill only in a scenario, and the commands that show them."""

import csv
from datetime import date
from decimal import Decimal

import pytest
from click.testing import CliRunner
from decisions import EAST, WEST, all_day, unit
from worked import note_fired, row, write_rows

from tieout.cli import findings, sufficiency, template
from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.sql import connect
from tieout.explain.tree import explain
from tieout.load import load_files
from tieout.published.index import current_runs
from tieout.published.run import list_runs
from tieout.reconcile import reconcile
from tieout.sample.generator import write_market
from tieout.settle import workspace
from tieout.settle.verify import recompute_problems

DAY = "2026-06-15"
ENTITIES = [row("BAAEntitySCFlag", 1, WEST, ba="W"), row("BAAEntitySCFlag", 1, EAST, ba="E")]
# WEST has 100 MW for 130 MW in hour 3, which is off peak. EAST passes.
OWN = [
    *all_day("BAAZoneHourlyBaseLoadForecastMW", 100, WEST, {3: 130}),
    *all_day("BAHourlyResourceDayAheadBidMaxMW", 100, unit("=A")),
    row("ResourceRSEEligibleFlag", 1, resource="=A"),
    row("BAAHourlyUnboundedIRRequirementMW", 0, WEST, service="IRU", hour=3),
    row("BAAHourlyDayAheadLAPPrice", 40, WEST, hour=3),
    ENTITIES[0],
]
TOMORROW = [*OWN, *all_day("BAAZoneHourlyBaseLoadForecastMW", 0, EAST), ENTITIES[1]]
COST = 2400  # 30 MW is above half of the requirement, so tier 3: 2.0 * 30 * $40.
OFFICIAL = [
    row("BAEDAMRSEUpwardDeficiencyMW", 12, WEST, ba="W", service="ENERGY", hour=3),
    row("BAEDAMRSEIRURequirementMW", 0, WEST, ba="W", hour=3),
    row("BAEDAMRSEUpwardDeficiencyMW", 0, EAST, ba="E", service="ENERGY"),
]


@pytest.fixture(scope="module")
def runs(tmp_path_factory, publish_day):
    home = Home(tmp_path_factory.mktemp("shadow") / "home")
    violation = row("BAHourlyResourceSubmittedGHGBidPrice", -1, unit("=A"), ghg_area="CA")
    load_files(home, [write_rows(home.path.with_suffix(".csv"), [*TOMORROW, *OFFICIAL, violation])])
    return home, publish_day(home), publish_day(home, shadow=["sufficiency"])


def lines(run):
    query = f"select business_associate, charge_code, amount from {run.table('statement_lines')}"
    return {(ba, code): amount for ba, code, amount in connect().execute(query).fetchall()}


def test_the_official_statement_rests_on_the_isos_deficiency(runs):
    home, official, scenario = runs
    assert lines(official) == {("W", "8080"): 960, ("E", "8088"): -960}  # 2.0 * 12 * $40
    assert lines(scenario) == {("W", "8080"): COST, ("E", "8088"): -COST}
    assert scenario.request.is_scenario and "shadow sufficiency" in str(scenario)
    assert current_runs(home, list_runs(home)) == [official]


def test_a_shadow_failure_bills_nothing_unasked(settle):
    for options in ({}, {"statement": "my_case"}, {"what_if": True}):
        assert settle(TOMORROW, **options).statement() == {}


def test_an_entity_prices_its_own_failure_by_assuming_that_another_area_passes(settle):
    options = {"scope": "participant", "shadow": ["sufficiency"]}
    assert settle(OWN, **options).statement()["W", "WEST", "8080"] is None
    assumed = row("EDAMRSEUpwardHourlyPassingAreaCount", 1, hour=3)
    assert settle([*OWN, assumed], **options).statement()["W", "WEST", "8080"] == COST


def test_in_the_scenario_the_isos_deficiency_is_reconciled_explained_and_repeats(runs):
    home, _, scenario = runs
    query = reconcile(home, scenario).query("findings")
    found = connect().execute(f"select determinant, calculated, reported, dollar_effect from ({query})").fetchall()
    assert found == [("BAEDAMRSEUpwardDeficiencyMW", 30, 12, 960 - COST)]
    tree = explain(home, scenario, "BAAHourlyShadowRSEUpwardDeficiencyMW", ["baa=WEST", "trading_hour=3"])
    assert "BAAZoneHourlyBaseLoadForecastMW" in str(tree)
    assert recompute_problems(home, scenario) == []


def test_guards_of_the_scenario(settle):
    def lacking(rows):
        day = settle(rows, shadow=["sufficiency"])
        return [(each["baa"], each["lacks"]) for each in day.rows("shadow_evaluation_covers_every_area")]

    assert lacking(TOMORROW) == []
    assert lacking(TOMORROW[:-1]) == [("EAST", "exactly one BAAEntitySCFlag")]
    assert lacking([*OWN, *OFFICIAL]) == [("EAST", "a result")]
    assert lacking(ENTITIES) == [("", "any BAAZoneHourlyBaseLoadForecastMW")]
    day = settle(TOMORROW, shadow=["sufficiency"])
    day.connection.execute("update store.run set is_scenario = false")
    assert len(day.rows("shadow_surcharges_stay_in_scenarios")) == 1
    with pytest.raises(
        TieoutError, match="shadow must be a list of sufficiency, pools, market or flexibility, not 'pools'"
    ):
        settle(TOMORROW, shadow="pools")


def invoke(command, home, *arguments):
    return CliRunner(env={"TIEOUT_HOME": str(home.path)}).invoke(command.command, list(map(str, arguments)))


def test_findings_warn_without_stopping_the_run_and_are_listed(runs, tmp_path):
    home, official, _ = runs
    assert "decisions_have_no_findings" in {check.name for check in official.warnings}
    note_fired("decisions_have_no_findings")
    listed = invoke(findings, home, "--run", official.run_id)
    assert listed.exit_code == 1
    assert "Violation: BAHourlyResourceNegativeGHGBidFlag (BRQ-11100)" in listed.output
    assert "Checked: Requirements; Shadow sufficiency evaluation; GHG bids. Not checked" in listed.output
    assert invoke(findings, home, "--run", official.run_id, "--kind", "notice").exit_code == 0
    invoke(findings, home, "--run", official.run_id, "--kind", "violation", "--out", tmp_path / "found.csv")
    with (tmp_path / "found.csv").open(encoding="utf-8") as file:
        assert [(each["resource"], each["detail"]) for each in csv.DictReader(file)] == [("'=A", "ghg_area=CA")]
    of_east = invoke(findings, home, "--run", official.run_id, "--ba", "E").output
    assert "EAST" in of_east and "WEST" not in of_east


def test_commands_say_when_nothing_was_checked(home, publish_day, tmp_path):
    load_files(home, [write_rows(tmp_path / "day.csv", [row("CAISOGMCMarketServicesChargeRate", 1)])])
    publish_day(home)
    assert "starts a check" in str(invoke(findings, home, "--date", DAY).exception)
    assert "No bids are loaded" in str(invoke(sufficiency, home, "--date", DAY).exception)
    listed = invoke(template, home, "sufficiency_evaluation").output
    assert "ResourceStorageMaxQuantity" in listed and "BAAZoneHourlyBaseLoadForecastMW" in listed


@pytest.mark.parametrize("engine", ["duckdb", "dbt"])
@pytest.mark.slow
def test_a_range_runs_the_python_model(home, tieout, tmp_path, engine):
    rows = [{**each, "trade_date": day} for day in (DAY, "2026-06-16") for each in TOMORROW]
    path = write_rows(tmp_path / "days.csv", rows)
    tieout(home, "run", path, "--date", DAY, "--to", "2026-06-16", "--shadow", "sufficiency", "--engine", engine)
    assert [lines(run)["W", "8080"] for run in list_runs(home)] == [COST, COST]
    shown = " ".join(tieout(home, "sufficiency", "--date", DAY).stdout.split())
    assert "EAST passes 0 0 WEST fails 1 0" in shown
    assert "WEST 3 ENERGY 130.00 30.00 0.00" in shown and "W WEST 2,400.00" in shown


@pytest.mark.slow
def test_a_generated_forecast_settles_alike_with_encoded_attributes(settle, tmp_path, monkeypatch):
    write_market(tmp_path / "forecast.csv", 60, 1, date(2026, 6, 15), is_forecast=True)
    plain = settle(tmp_path / "forecast.csv", shadow=["sufficiency"])
    monkeypatch.setattr(workspace, "ENCODED_FROM_ROWS", 0)
    encoded = settle(tmp_path / "forecast.csv", shadow=["sufficiency"])
    assert encoded.fired() == {"decisions_have_no_findings"}
    assert encoded.statement() == plain.statement()
    assert encoded.statement()["ENTITY1", "EDAM1", "8080"] > 0
    assert abs(sum(encoded.statement().values())) <= Decimal("0.02")  # CC 8088 pays out what CC 8080 collects.
    assert encoded.rows("fct_market_findings", kind="gap") == []
