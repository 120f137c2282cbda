"""A missing meter is estimated or refused, and never billed as 0 (E1). Prices and rates are synthetic."""

import csv

import openpyxl
import pytest
from click.testing import CliRunner
from real_time_rows import FMM, RTD, at_own_area, metered, prices, scheduled, unit
from small_market import billed, entities, imbalance
from streamlit.testing.v1 import AppTest
from worked import row, write_rows

from tieout.cli import dashboard, diff, statement
from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.project import PROJECT_DIR, read_csv_rows
from tieout.load import load_files

RULE = "scheduled_resources_have_meters"
DARK, READ, STOPPED, BATTERY = unit("DARK"), unit("READ"), unit("STOPPED"), unit("BATTERY")
TIE, LOAD = unit("TIE", "ITIE"), unit("LOAD", "LOAD")
ENERGY = [
    *(row("BAEDAMEntityFlag", 1, each) for each in (DARK, READ, STOPPED, BATTERY, TIE, LOAD)),
    *(row("DAGenSchedule", 10, each) for each in (DARK, READ, STOPPED)),
    row(FMM, 2, DARK),
    row(RTD, -1, DARK),
    row(FMM, -10, STOPPED),
    row(FMM, -3, BATTERY),
    row("ResourceDailyApplyWholesaleChargeFlag", 1, BATTERY),
    row("DAImportSchedule", 5, TIE),
    *scheduled(LOAD, -2),
    *metered(READ, 0, intervals=[1]),
]
ROWS = [
    *ENERGY,
    *entities("EAST"),
    *at_own_area(DARK, READ, STOPPED, BATTERY, TIE, LOAD),
    *prices("EAST"),
    row("CAISOGMCMarketServicesChargeRate", "0.10"),
    row("CAISOGMCSystemOperationsChargeRate", "0.20"),
    row("CAISOWEIMMarketServicesChargeRate", "0.08"),
    row("CAISOWEIMSystemOperationsChargeRate", "0.12"),
]
LATE_METERS = [
    *(metered(each, mwh, intervals=[1])[0] for each, mwh in [(DARK, 10), (STOPPED, 0), (BATTERY, -3), (TIE, 5)]),
    *metered(LOAD, -2),
]


@pytest.fixture(scope="module")
def estimate(settle):
    return settle(ROWS, statement="estimate")


def test_a_missing_meter_equals_expected_energy(estimate):
    meters = {
        name: estimate.value("SettlementIntervalMeteredEnergy", resource=name) for name in ("DARK", "TIE", "LOAD")
    }
    assert meters == {"DARK": 11, "TIE": 5, "LOAD": -24}  # 10 + 2 - 1; 5; 12 x -2
    assert billed(estimate, "64700") == {"DARK": 50}  # The import has no operational adjustment.
    assert estimate.value("BAHourlyEstimatedMeteredDemandQuantity") == -24
    assert estimate.statement()["DARK", "EAST", "4561"] * 100 == 220  # 11 x 0.20
    assert imbalance(estimate) == 0
    assert estimate.rows(RULE) == []


def test_a_meter_of_zero_is_a_reading(estimate):
    assert billed(estimate, "64750") == {"READ": 500}  # 10 x 50, and no estimated resource has any


def test_an_estimated_draw_has_the_wholesale_exemption(estimate):
    assert billed(estimate, "64600") == {"DARK": -80, "STOPPED": 400}  # BATTERY would pay 3 x 40


def test_only_lines_that_may_rest_on_an_estimate_are_marked(estimate):
    status = {
        (line["business_associate"], line["charge_code"]): line["status"] for line in estimate.rows("statement_lines")
    }
    assert {status[key] for key in [("DARK", "64700"), ("DARK", "4561"), ("EAST", "64770")]} == {"estimated"}
    assert {status[key] for key in [("DARK", "4560"), ("READ", "64750")]} == {"settled"}


def test_under_another_label_each_resource_is_named_even_if_dispatched_to_nothing(settle):
    day = settle(ROWS, statement="T9B")
    counts = {each["resource"]: each["intervals_without_meter"] for each in day.rows(RULE)}
    assert counts == {"DARK": 1, "STOPPED": 1, "BATTERY": 1, "TIE": 1, "LOAD": 12}
    assert day.rows("BA5MResourceEstimatedMeterQuantity") == []


def test_such_a_run_is_not_published(home, publish_day, tmp_path):
    load_files(home, [write_rows(tmp_path / "rows.csv", ROWS)])
    with pytest.raises(TieoutError, match=r"resource=(DARK|STOPPED|BATTERY|TIE|LOAD), intervals_without_meter"):
        publish_day(home)


@pytest.mark.parametrize("label", ["initial", "estimate"])
def test_a_day_without_real_time_prices_or_fee_rates_is_untouched(settle, label):
    day = settle([*ENERGY, row("CAISOGMCMarketServicesChargeRate", "0.10")], statement=label)
    assert RULE not in day.plan.by_name
    assert day.value("SettlementIntervalMeteredEnergy") == 0
    assert {line["status"] for line in day.rows("statement_lines")} == {"settled"}


def test_the_codes_that_rest_on_meters_are_those_that_an_estimate_reaches(plan):
    def codes_reached_by(model):
        return {plan.by_name[name].meta.get("charge_code") for name in plan.downstream_of([model])} - {None}

    seed = {
        each["charge_code"]: each["rests_on_meters"] for each in read_csv_rows(PROJECT_DIR / "seeds/charge_codes.csv")
    }
    assert {code for code, whose in seed.items() if whose} == codes_reached_by(
        "ba_5m_resource_estimated_meter_quantity"
    )
    for demand in ("ba_5m_estimated_demand_quantity", "ba_hourly_estimated_metered_demand_quantity"):
        assert {seed[code] for code in codes_reached_by(demand)} == {"market"}


@pytest.fixture(scope="module")
def published(publish_day, tmp_path_factory):
    folder = tmp_path_factory.mktemp("estimated")
    home = Home(folder / "home")
    for label, rows in [("estimate", ROWS), ("T9B", [*ROWS, *LATE_METERS])]:
        load_files(home, [write_rows(folder / f"{label}.csv", rows)], label)
        publish_day(home, statement=label)
    return home


def output(home, module, *arguments):
    arguments = ["--date", "2026-06-15", *map(str, arguments)]
    result = CliRunner().invoke(module.command, arguments, env={"TIEOUT_HOME": str(home.path)}, catch_exceptions=False)
    assert result.exit_code == 0, result.output
    assert "not verifiable" not in result.output
    return result.output


def test_the_statement_says_what_is_estimated_in_each_form(published, tmp_path):
    assert "Estimated: a missing meter" in output(published, statement, "--statement", "estimate")
    assert "Estimated" not in output(published, statement, "--statement", "T9B")
    for name in ("lines.csv", "lines.xlsx"):
        output(published, statement, "--statement", "estimate", "--out", tmp_path / name)
    lines = csv.DictReader((tmp_path / "lines.csv").read_text(encoding="utf-8").splitlines())
    assert ("64700", "50.00", "estimated") in {(each["charge_code"], each["amount"], each["status"]) for each in lines}
    book = openpyxl.load_workbook(tmp_path / "lines.xlsx")
    assert any({"DARK", 50, "estimated"} <= set(cells) for cells in book["Lines"].values)
    summary = {cell for cells in book["Summary"].values for cell in cells}
    assert "Lines estimated" in summary
    assert "Lines not verifiable" not in summary


@pytest.mark.slow
def test_diff_says_which_side_is_estimated(published):
    text = output(published, diff, "estimate", "T9B", "--ba", "DARK")
    assert (
        "Estimated in the previous run, where a missing meter is taken to equal expected energy: 4561, 64600, 64700."
        in text
    )
    assert "Estimated in the current run" not in text
    assert "Estimated" not in output(published, diff, "estimate", "T9B", "--ba", "READ")


def test_the_dashboard_warns_of_estimated_lines(home, publish_day, tmp_path, monkeypatch):
    load_files(home, [write_rows(tmp_path / "rows.csv", ROWS)], "estimate")
    publish_day(home, statement="estimate")
    monkeypatch.setenv("TIEOUT_HOME", str(home.path))
    app = AppTest.from_file(str(dashboard.APP), default_timeout=120)
    app.query_params.update({"page": "statement"})
    app.run()
    warnings = "\n".join(each.value for each in app.warning)
    assert "Totals include estimated lines" in warnings
    assert "not verifiable" not in warnings
