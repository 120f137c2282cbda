"""The facts and dimensions for BI tools, on days small enough to work by hand."""

from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

import pytest
from worked import Settled, resource, row

from tieout.metadata.families import all_families

GEN = resource("GEN", "GEN")
EAST = {"ba": "EAST_SC", "baa": "EAST"}
WEST = {"ba": "WEST_SC", "baa": "WEST"}
METER = "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity"
CONTRACT = "BASettlementIntervalResourceFinalBalancedContractCRNQuantity"
RATES = [row("CAISOGMCMarketServicesChargeRate", "0.1"), row("CAISOGMCTORChargeRate", "0.25")]
CHARGES = [
    *RATES,
    row("DAGenSchedule", 10, GEN),
    row("DispatchIntervalFMMOptimalIIE", 2, GEN),
    row("DispatchIntervalOptimalIIE", -1, GEN),
    row("DispatchIntervalResidualIIE", "0.5", GEN),
    row("DispatchIntervalStandardRampingEnergy", "0.25", GEN, interval=2),
    row(METER, 14, GEN),
    row("HourlyTotalAwardedRegUpBidCapacity", 12, GEN),
    row("BAHourlyResRCUAwardedQuantity", 7, GEN),
    row("BAHourlyResIRUScheduleQuantity", 5, GEN),
    row("BAHourlyDAVirtualDemandAwardQuantity", -30, GEN),
    row("PTBChargeAdjustmentGMCMarketServicesSettlementAmount", -2, GEN, ptb_id="1"),
    row(CONTRACT, 4, GEN, contract_type="TOR"),
    row(CONTRACT, -4, resource("SINK", "LOAD"), contract_type="TOR"),
    row("BAEDAMEntityFlag", 1, EAST),
    row("BAEDAMTransitionalLoadRampFactor", "0.75", EAST),
    row("DALoadSchedule", -120, resource("EAST_LOAD", "LOAD", **EAST)),
    row("DAGenSchedule", 80, resource("EAST_GEN", "GEN", **EAST)),
    row("BAResBaseScheduleEnergy", 9, resource("WIND", "GEN", ba="WEIM_SC", baa="NORTH")),
    row("GMCMarketServicesExclusionFlag", 1, ba="EXEMPT"),
    row("DAGenSchedule", 50, resource("FREE", "GEN", ba="EXEMPT")),
]


def sufficiency(east_fails_upward):
    """WEST fails upward in hours 1 and 2, for $300 and $100. EAST exports 5 MWh in hour 1."""
    failures = {"WEST": (1, 2), "EAST": east_fails_upward}
    rows = [
        *RATES,
        row("BAEDAMRSEOffPeakUpwardFailureSurchargeAmount", 300, WEST),
        row("BAEDAMRSEOffPeakUpwardFailureSurchargeAmount", 100, WEST, hour=2),
        row("DAExportSchedule", -5, resource("OUT", "ETIE", **EAST)),
        row("PTBBARSESurchargeAllocAmt", 7, EAST, ptb_id="1"),
    ]
    for area in (EAST, WEST):
        for hour in range(1, 25):
            rows.append(row("BAEDAMRSEHourlyUpPassFlag", int(hour not in failures[area["baa"]]), area, hour=hour))
            rows.append(row("BAEDAMRSEHourlyDownPassFlag", 1, area, hour=hour))
    return rows


def pick(rows, *columns):
    return [tuple(each[column] for column in columns) for each in rows]


def components(day, **where):
    return {each["component"]: each["unrounded_amount"] for each in day.rows("fct_daily_charges", **where)}


@pytest.fixture(scope="module")
def day(settle):
    return settle(CHARGES)


def test_market_services_are_broken_down_with_quantity_and_rate(day):
    rows = day.rows("fct_daily_charges", ba="SC", charge_code="4560")
    rate = Decimal("0.1")
    assert set(pick(rows, "component", "quantity", "rate", "unrounded_amount")) == {
        ("energy", 9, rate, Decimal("0.9")),  # 10 + 2 + 1 - 4 under contract
        ("virtual_awards", 30, rate, 3),
        ("ancillary_services", 12, rate, Decimal("1.2")),
        ("reliability_capacity", 7, rate, Decimal("0.7")),
        ("imbalance_reserves", 5, rate, Decimal("0.5")),
        ("pass_through", None, None, -2),
    }
    assert components(day, charge_code="4563") == {"tor_energy": 1}  # 4 MWh * $0.25
    assert components(day, ba="EXEMPT") == components(day, ba="WEIM_SC") == {}
    assert day.rows("daily_charges_add_up_to_statement") == []


@pytest.mark.parametrize(("reading", "discount"), [("formula", -15), ("rule", -9)])
def test_the_ramp_in_discount_follows_the_switch(settle, reading, discount):
    # 75% of all 200 MWh, or of the 120 MWh of load, at $0.10.
    day = settle(CHARGES, rulings={"ramp_in_scope": reading})
    assert components(day, **EAST) == {"energy": 20, "ramp_in_discount": discount}


def test_a_pinned_amount_is_read_as_it_stands(settle):
    name = "BADailyTORGMCChargeAmount"
    day = settle([*CHARGES, row(name, 5, ba="SC"), row(name, 3, ba="OTHER")], pins=[name])
    assert components(day, ba="SC", charge_code="4563") == {"tor_energy": 5}
    assert components(day, ba="OTHER") == {"tor_energy": 3}
    assert day.rows("daily_charges_add_up_to_statement") == []


def test_only_a_pin_may_part_an_amount_from_its_components(settle):
    name = "BADayMarketServicesAmount"
    pinned = settle([*CHARGES, row(name, 8, **EAST)], pins=[name])
    assert components(pinned, **EAST) == {"energy": 20, "ramp_in_discount": -15, "pinned_difference": 3}
    day = settle(CHARGES)
    # The day's quantity gains 30 MWh that no component has: 7 + 5 + 12 + 30 + 9 = 63 are accounted for, at $0.10.
    day.corrupt("BADayMarketServicesQuantity", "value = 93", "business_associate = 'SC'")
    day.corrupt("PTBChargeAdjustmentGMCMarketServicesSettlementAmount", "value = 0")
    for rule, parts in [("daily_charges", "components"), ("charge_details", "details")]:
        assert pick(day.rows(f"{rule}_add_up_to_statement"), parts, "billed") == [(Decimal("6.3"), Decimal("9.3"))]


def test_market_services_follow_a_new_formula_of_their_amount(settle):
    day = settle(CHARGES)
    day.corrupt("BADayMarketServicesAmount", "value = 8", "baa = 'EAST'")  # For 50 MWh, so $0.16 each.
    day.corrupt("BADayMarketServicesAmount", "value = 4", "business_associate = 'EXEMPT'")  # For no quantity.
    assert set(pick(day.rows("fct_daily_charges", **EAST), "component", "rate", "unrounded_amount")) == {
        ("energy", Decimal("0.16"), 32),
        ("ramp_in_discount", Decimal("0.16"), -24),
    }
    assert components(day, ba="EXEMPT") == {"BADayMarketServicesAmount": 4}
    assert day.rows("daily_charges_add_up_to_statement") == day.rows("charge_details_add_up_to_statement") == []


def test_a_full_discount_still_shows_what_it_takes_off(settle):
    day = settle(CHARGES)
    day.corrupt("BAEDAMTransitionalLoadRampFactor", "value = 1")
    assert components(day, **EAST) == {"energy": 20, "ramp_in_discount": -20}


def test_a_charge_code_without_a_breakdown_appears_by_its_determinant(settle):
    day = settle(CHARGES)
    day.build("billed_amounts")
    day.connection.execute("insert into billed_amounts values ('SC', 'CISO', '9999', 'BANewAmount', 12.5)")
    assert components(day, charge_code="9999") == {"BANewAmount": Decimal("12.5")}


@pytest.mark.parametrize(
    ("model", "assignment"),
    [("fct_daily_charges", "unrounded_amount = unrounded_amount + 0.001"), ("statement_lines", "amount = 1.01")],
)
def test_components_that_miss_the_statement_fail_the_run(settle, model, assignment):
    day = settle(CHARGES)
    day.corrupt(model, assignment, "charge_code = '4563'")
    assert pick(day.rows("daily_charges_add_up_to_statement"), "business_associate", "charge_code") == [("SC", "4563")]


def test_a_resources_hour_runs_from_schedule_to_meter(day):
    (hour,) = [each for each in day.rows("fct_resource_hour_energy", resource="GEN") if each["trading_hour"] == 1]
    # Interval 1 is 14 - 10 - 2 + 1 - 0.5 = 2.5 over: regulation takes 12 / 12 = 1. Interval 2 is 0.25 under.
    assert {name: value for name, value in hour.items() if name.endswith("_mwh")} == {
        "day_ahead_mwh": 10,
        "base_schedule_mwh": 0,
        "fmm_instructed_mwh": 2,
        "rtd_instructed_mwh": -1,
        "other_instructed_mwh": Decimal("0.75"),
        "regulation_mwh": 1,
        "uninstructed_mwh": Decimal("1.25"),
        "metered_mwh": 14,
    }
    assert pick(day.rows("fct_resource_hour_energy", resource="WIND"), "base_schedule_mwh") == [(9,)]


@pytest.mark.parametrize(("east_fails_upward", "basis"), [((), "daily"), ((24,), "hourly")])
def test_rse_results_show_who_failed_and_who_was_paid(settle, east_fails_upward, basis):
    day = settle(sufficiency(east_fails_upward))
    rows = day.rows("fct_rse_results")
    assert len(rows) == 2 * 24 * 2
    with_money = [each for each in rows if each["surcharge_amount"] or each["allocation_amount"]]
    columns = ("baa", "trading_hour", "passed", "surcharge_amount", "net_transfer_mwh", f"{basis}_allocation_amount")
    assert pick(with_money, *columns) == [
        ("EAST", 1, True, 0, 5, -300),
        ("EAST", 2, True, 0, 0, -100),
        ("WEST", 1, False, 300, 0, 0),
        ("WEST", 2, False, 100, 0, 0),
    ]
    assert pick(with_money, "direction", "passed_every_hour")[0] == ("upward", basis == "daily")
    assert components(day, charge_code="8088") == {f"upward_{basis}": -400, "pass_through": 7}
    assert pick(day.rows("dim_area"), "baa", "area_type") == [("EAST", "EDAM"), ("WEST", "EDAM")]


def test_dimensions_name_each_area_coordinator_and_resource_once(day):
    assert pick(day.rows("dim_area"), "baa", "area_type") == [("CISO", "ISO"), ("EAST", "EDAM"), ("NORTH", "WEIM-only")]
    columns = ("business_associate", "is_edam_entity", "is_excluded_from_market_services", "resource_count")
    assert pick(day.rows("dim_coordinator"), *columns) == [
        ("EAST_SC", True, False, 2),
        ("EXEMPT", False, True, 1),
        ("SC", False, False, 2),
        ("WEIM_SC", False, False, 1),
    ]
    with_contract = [each["resource"] for each in day.rows("dim_resource") if each["has_tor_contract"]]
    assert with_contract == ["GEN", "SINK"]


@pytest.mark.parametrize(
    ("trade_date", "hours_ending", "repeated", "clock_after_change", "utc_after_change"),
    [(date(2027, 3, 14), [1, 2, *range(4, 25)], [], 3, 10), (date(2026, 11, 1), [1, 2, *range(2, 25)], [3], 1, 9)],
)
def test_intervals_follow_the_clock_change(
    settle, trade_date, hours_ending, repeated, clock_after_change, utc_after_change
):
    rows = settle(CHARGES, trade_date.isoformat()).rows("dim_interval")
    midnight = datetime.fromisoformat(trade_date.isoformat())
    assert len(rows) == 12 * len(hours_ending)
    assert [each["hour_ending"] for each in rows[::12]] == hours_ending
    assert [each["trading_hour"] for each in rows[::12] if each["is_repeated_hour"]] == repeated
    assert pick(rows, "start_local", "end_local", "end_utc")[23] == (
        midnight.replace(hour=1, minute=55),
        midnight.replace(hour=clock_after_change),
        midnight.replace(hour=utc_after_change),
    )
    assert rows[-1]["end_local"] == midnight.replace(day=trade_date.day + 1)


def test_every_mart_lists_exactly_its_columns(day, plan):
    marts = [step for step in plan.steps if step.is_mart and step.name.startswith(("fct_", "dim_", "rpt_"))]
    day = Settled(plan, replace(day.job, families=frozenset(all_families())))
    assert len(marts) >= 7
    for mart in marts:
        day.build(mart.name)
        built = [column[0] for column in day.connection.execute(f"select * from {mart.table}").description]
        assert built == list(mart.column_descriptions), mart.name
        assert {"trade_date", "statement", "run_id", "is_scenario"} <= set(built)
        assert all(mart.column_descriptions.values())
