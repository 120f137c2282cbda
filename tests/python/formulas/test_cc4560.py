"""CC 4560 by hand, at a synthetic rate of $0.15/MWh. Each case has a coordinator of its own."""

from decimal import Decimal

import pytest
from worked import resource, row

CONTRACT = "BASettlementIntervalResourceFinalBalancedContractCRNQuantity"
PTB = "PTBChargeAdjustmentGMCMarketServicesSettlementAmount"
FMM, RTD = "DispatchIntervalFMMOptimalIIE", "DispatchIntervalOptimalIIE"


def unit(ba, baa="CISO"):
    return resource("UNIT", "GEN", baa, ba)


def load(ba, baa="CISO"):
    return resource("TOWN", "LOAD", baa, ba)


def entity(ba, baa="EAST", flag=1):
    return row("BAEDAMEntityFlag", flag, ba=ba, baa=baa)


def tor(value, holder, **columns):
    return row(CONTRACT, value, holder, **{"contract_type": "TOR", **columns})


def all_day(ba, megawatts):
    return [row("DALoadSchedule", megawatts, load(ba), hour=hour) for hour in range(1, 25)]


ROWS = [
    row("CAISOGMCMarketServicesChargeRate", "0.15"),
    row("DAGenSchedule", 10, unit("ALL")),
    row("BAHourlyDAVirtualSupplyAwardQuantity", 20, unit("ALL")),
    row("BAHourlyDAVirtualDemandAwardQuantity", -30, unit("ALL")),
    row("HourlyTotalAwardedSpinBidCapacity", 5, unit("ALL")),
    row("BAHourlyResRCUAwardedQuantity", 7, unit("ALL")),
    row("BAHourlyResIRDScheduleQuantity", 8, unit("ALL")),
    entity("M1"),
    row(RTD, 9, unit("M1", "EAST"), penalty_resource="A"),
    row("DispatchIntervalRerateEnergy", -5, unit("M1", "EAST"), penalty_resource="B"),
    entity("M2"),
    *(row(FMM, -4, unit("M2", baa)) for baa in ("CISO", "EAST", "WEIM")),
    *(tor(6, unit(ba)) for ba in ("SCHEDULED", "ONE_AREA", "TWO_AREAS", "NO_AREA")),
    entity("SCHEDULED", "ALPHA"),
    row("DAGenSchedule", 1, unit("SCHEDULED", "WEST")),
    row(RTD, 0, unit("SCHEDULED", "EAST"), hour=24),
    entity("ONE_AREA"),
    entity("ONE_AREA", "WEST", flag=0),
    entity("TWO_AREAS"),
    entity("TWO_AREAS", "WEST"),
    row("DAGenSchedule", 10, unit("NETTED")),
    tor(6, unit("NETTED"), contract="A"),
    tor(-2, unit("NETTED"), contract="B"),
    tor(3, unit("NETTED"), contract="C", contract_type="ETC"),
    *(row("DAGenSchedule", 10, unit("M4"), interval=n) for n in (1, 2)),
    row(FMM, -3, unit("M4")),
    row(RTD, 2, unit("M4")),
    tor(4, unit("M4")),
    tor(25, unit("M4"), interval=2),
    entity("M5"),
    *(each for of in (unit("M5", "EAST"), unit("M5_ISO")) for each in (row("DAGenSchedule", 10, of), tor(4, of))),
    entity("M6"),
    row("BAEDAMTransitionalLoadRampFactor", "0.95", ba="M6", baa="EAST"),
    row("DALoadSchedule", -120, load("M6", "EAST")),
    row(RTD, 20, load("M6", "EAST")),
    row("DAGenSchedule", 60, unit("M6", "EAST")),
    row("DAGenSchedule", 100, unit("M7")),
    row(PTB, 7, unit("M7"), ptb_id="1"),
    row(PTB, -2, unit("M7"), ptb_id="2"),
    row(FMM, 5, unit("M8")),
    row(FMM, -5, unit("M8"), interval=2),
    row("SettlementIntervalResNPMDayAheadEnergy", 50, unit("M8", "NPM")),
    row("GMCMarketServicesExclusionFlag", 1, ba="EXCLUDED"),
    row("DAGenSchedule", 100, unit("EXCLUDED")),
    *all_day("HALF", "-100.0375"),
    *all_day("HALF_BY_THIRDS", -100),
    row("DAGenSchedule", "0.1", unit("HALF_BY_THIRDS")),
    *all_day("MINUS_HALF", -101),
    row(PTB, "-400.005", unit("MINUS_HALF")),
    *(row("DAGenSchedule", "0.02", unit("ONCE"), hour=hour) for hour in range(1, 11)),
]


@pytest.fixture(scope="module")
def day(settle):
    return settle(ROWS)


@pytest.fixture(scope="module")
def by_rule(settle):
    return settle(ROWS, rulings={"edam_tor_deduction": "rule", "ramp_in_scope": "rule"})


def bills(day, ba):
    lines = day.statement().items()
    return {baa: str(amount) for (party, baa, code), amount in lines if (party, code) == (ba, "4560")}


def test_every_kind_of_award_is_billed(day):
    assert bills(day, "ALL") == {"CISO": "12.00"}  # (10 + 20 + 30 + 5 + 7 + 8) * 0.15


def test_an_excluded_coordinator_pays_nothing(day):
    assert bills(day, "EXCLUDED") == {}


def test_m1_real_time_energy_is_netted_before_its_absolute_value_in_an_edam_area_too(day):
    assert bills(day, "M1") == {"EAST": "0.60"}  # ABS(9 - 5) * 0.15


def test_m2_fmm_energy_counts_in_ciso_and_edam_areas_only(day):
    assert day.value("BAResSettlementIntervalEDAMTotalFMMPart1Quantity", ba="M2") == -8
    assert bills(day, "M2") == {"CISO": "0.60", "EAST": "0.60"}  # ABS(-4) * 0.15


@pytest.mark.parametrize(
    ("ba", "area"), [("SCHEDULED", "EAST"), ("ONE_AREA", "EAST"), ("TWO_AREAS", "CISO"), ("NO_AREA", "CISO")]
)
def test_m3_a_contract_takes_one_area(day, ba, area):
    rows = day.rows("BAResSettlementIntervalTORFinalBalancedQuantity", ba=ba)
    assert [(each["baa"], each["value"]) for each in rows] == [(area, 6)]


def test_m3_tor_contracts_are_netted_and_others_ignored(day):
    assert bills(day, "NETTED") == {"CISO": "0.90"}  # (10 - ABS(6 - 2)) * 0.15


def test_m4_tor_is_deducted_once_and_floored_in_each_interval(day):
    assert bills(day, "M4") == {"CISO": "1.65"}  # (MAX(0, 10 + 3 + 2 - 4) + MAX(0, 10 - 25)) * 0.15


def test_m5_tor_in_an_edam_area_is_deducted_by_formula_only(day, by_rule):
    assert bills(day, "M5") == {"EAST": "0.90"}  # (10 - 4) * 0.15
    assert bills(by_rule, "M5") == {"EAST": "1.50"}  # 10 * 0.15
    assert bills(by_rule, "M5_ISO") == {"CISO": "0.90"}


def test_m6_the_ramp_discounts_everything_by_formula_and_day_ahead_load_by_rule(day, by_rule):
    assert bills(day, "M6") == {"EAST": "1.50"}  # (1 - 0.95) * (120 + 20 + 60) * 0.15
    assert bills(by_rule, "M6") == {"EAST": "12.90"}  # (200 - 0.95 * MIN(140, 120)) * 0.15


def test_m7_pass_through_bills_join_on_the_statement(day):
    assert day.value("BADayMarketServicesAmount", ba="M7") == 15  # 100 * 0.15
    assert bills(day, "M7") == {"CISO": "20.00"}  # 15 + 7 - 2


def test_m8_intervals_do_not_net_and_an_npm_area_is_not_billed(day):
    assert day.value("BAResSettlementIntervalMarketServicesDASchedQuantity", ba="M8", baa="NPM") == 50
    assert bills(day, "M8") == {"CISO": "1.50"}  # (ABS(5) + ABS(-5)) * 0.15


@pytest.mark.parametrize(
    ("ba", "amount"),
    [
        ("HALF", "360.14"),  # 24 * 100.0375 * 0.15 = 360.135
        ("HALF_BY_THIRDS", "360.02"),  # (288 * 8.333... + 0.1) * 0.15 = 360.015; each twelfth is stored too low.
        ("MINUS_HALF", "-36.41"),  # 288 * 8.41666... * 0.15 - 400.005 = -36.405; each twelfth is stored too high.
    ],
)
def test_g9_half_a_cent_rounds_away_from_zero_after_passing_through_twelfths(day, ba, amount):
    assert bills(day, ba) == {"CISO": amount}


def test_g9_nothing_is_rounded_before_the_statement(day):
    assert day.value("BADayMarketServicesAmount", ba="HALF_BY_THIRDS") == Decimal("360.015")
    assert bills(day, "ONCE") == {"CISO": "0.03"}  # Ten hours of $0.003, each of which would round to 0.
