"""The sample day settles as docs/sample.md tells it."""

from collections import Counter
from datetime import date
from decimal import Decimal

import pytest

from tieout.sample.story import story_rows, write_story


@pytest.fixture(scope="module")
def day(settle, tmp_path_factory):
    return settle(write_story(tmp_path_factory.mktemp("story") / "story.csv", date(2026, 6, 15)))


def test_the_story_meets_no_warning_and_breaks_no_rule(day):
    assert day.fired() == set()


def test_the_municipal_pays_for_its_contract_instead_of_market_services(day):
    assert day.statement()["DEMO_MUNI", "", "4563"] == 360  # 60 MW * 24 h * $0.25
    # The load shape sums to 1,888%: (300 MW * 18.88 - 1,440 under contract) * $0.10. The hydro is all under contract.
    assert day.statement()["DEMO_MUNI", "CISO", "4560"] == Decimal("422.40")


def test_the_trader_pays_on_schedules_cuts_and_virtual_awards_less_its_refund(day):
    # (import 720 + cut 60 + export 1,800 + virtual 200 + 100) * $0.10 - $50
    assert day.statement()["DEMO_TRADER", "CISO", "4560"] == 238


def test_an_edam_area_pays_a_twentieth_and_a_weim_only_area_nothing(day):
    # Load 600 * 18.88 = 11,328; export 7,200; hydro 18,528; RTD 66 / 12 * 24 = 132; reserves 300. 37,488 * 5% * $0.10
    assert day.statement()["DEMO_RIVER", "RIVER", "4560"] == Decimal("187.44")
    assert not [line for line in day.statement() if line[0] == "DEMO_PLAINS"]


def test_the_surcharge_goes_to_the_passing_areas_by_their_exports(day):
    # $15,000 over exports of 7,200 and 1,800 MWh. CISO's fifth goes to loads of the same shape, 1,800 : 300.
    assert {key[0]: amount for key, amount in day.statement().items() if key[2] == "8088"} == {
        "DEMO_RIVER": -12000,
        "DEMO_UTILITY": Decimal("-2571.43"),
        "DEMO_MUNI": Decimal("-428.57"),
    }


def test_the_cut_import_is_reversed(day):
    reversals = [each for each in day.rows("BAHourlyResourceImportHASPReversalMW") if each["value"]]
    assert [(each["resource"], each["trading_hour"], each["value"]) for each in reversals] == [
        ("TRADER_IMPORT", 18, 60)
    ]


def test_the_transfer_leaves_one_area_and_reaches_the_other(day):
    assert day.value("BAASettlementIntervalTotalTransferQuantity", baa="DESERT") == 240  # 60 MW * 4 h
    assert day.value("BAASettlementIntervalTotalTransferQuantity", baa="PLAINS") == -240


def test_regulation_absorbs_the_gas_plants_meter_error(day):
    # It strays by at most 0.4% of under 2,000 MW, well within 24 MW of regulation.
    assert any(each["value"] for each in day.rows("SettlementIntervalRegulationEnergy", resource="GENCO_GAS"))
    assert not any(each["value"] for each in day.rows("SettlementIntervalRealTimeUIE", resource="GENCO_GAS"))


def test_hourly_demand_is_the_sum_of_the_load_meters():
    demand, meters = Counter(), Counter()
    for each in story_rows():
        key = (each.get("business_associate"), each.get("trading_hour"))
        if each["determinant"] == "BABAAMeteredDemandQuantity":
            demand[key] += Decimal(each["value"])
        elif each["determinant"].endswith("LoadQuantity") and each["baa"] != "PLAINS":
            meters[key] += Decimal(each["value"])
    assert len(demand) == 4 * 24
    assert demand == meters


def test_every_charge_is_fully_broken_down(day):
    assert day.rows("fct_daily_charges", component="ramp_in_discount")
    assert day.rows("fct_daily_charges", component="pinned_difference") == []
