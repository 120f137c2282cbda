"""Real Time Energy by hand: schedules, meters, regulation, operational adjustment and UIE."""

from decimal import Decimal

import pytest
from worked import resource, row

GENERATED = "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity"
LOAD_METER = "BAResEntitySettlementIntervalOMARChannel1LoadQuantity"
DELIVERED = "SettlementIntervalDeemedDeliveredInterchangeEnergyQuantity"
HOURLY_TAG = "BAHourlyInterchangeDeemedDeliveredEnergyQuantity"
BID_OPTION = "BAHourlyResourceIntertieBidOptionsFlag"
UIE = "SettlementIntervalRealTimeUIE"
OA = "SettlementIntervalOAEnergy"

UNIT, IDLE = resource("UNIT", "GEN"), resource("IDLE", "GEN")
TOWN, ROOFS = resource("TOWN", "LOAD"), resource("ROOFS", "LOAD")
BASE, REGULATING = resource("BASE", "LOAD", "WEIM"), resource("REGULATING", "GEN", "EDAM")
BOTH, ONE, UNBID, DYNAMIC = (resource(name, "ITIE") for name in ("BOTH", "ONE", "UNBID", "DYNAMIC"))
EDAM_TIE = resource("EDAM_TIE", "ITIE", "EDAM", component_type="INTERTIE")
FOLLOWER = resource("FOLLOWER", "ITIE", load_following_flag="YES")
LAP = {"apnode": "LAP", "apnode_type": "DEFAULT"}

EDAM_TIE_ROWS = [row("DAImportSchedule", 10, EDAM_TIE), row(DELIVERED, 11, EDAM_TIE)]
ROWS = [
    row(GENERATED, 20, UNIT),
    row("DAGenSchedule", 7, UNIT, bid_segment="1"),
    row("DAGenSchedule", 5, UNIT, bid_segment="2"),
    row("DispatchIntervalFMMOptimalIIE", 3, UNIT),
    row("DispatchIntervalOptimalIIE", -1, UNIT),
    row("ExceptionalDispatchIIE", 2, UNIT, exceptional_type="VS"),
    row("ExceptionalDispatchIIE", "0.5", UNIT),
    row("DAGenSchedule", 4, IDLE),
    row("HourlyTotalRegUpQSP", 12, resource("ONLY_CAPACITY", "GEN")),
    row("DALoadSchedule", -120, TOWN, **LAP),
    row(LOAD_METER, -11, TOWN),
    row("BAResBaseLoadSchedule", -60, BASE),
    row(LOAD_METER, -10, ROOFS, pnode="A"),
    row(LOAD_METER, -2, ROOFS, pnode="B"),
    row("BAResDispatchEBTMPQuantity", 3, ROOFS),
    row(GENERATED, 5, resource("LOSSES", "LI")),
    row("DARegUpQSP", 18, REGULATING),
    row("HourlyTotalAwardedRegUpBidCapacity", 6, REGULATING),
    row("HourlyTotalAwardedRegDownBidCapacity", 12, REGULATING),
    *(row(GENERATED, value, REGULATING, interval=n) for n, value in ((1, 5), (2, "1.5"), (3, -4))),
    *(row("DispatchIntervalStandardRampingEnergy", 2, tie) for tie in (BOTH, ONE)),
    *(row("HourlyPredispatchFlag", 1, tie) for tie in (BOTH, ONE)),
    row(BID_OPTION, 3, BOTH),
    row(BID_OPTION, 6, ONE),
    row(BID_OPTION, 1, DYNAMIC),
    *(row(HOURLY_TAG, 0, tie) for tie in (UNBID, DYNAMIC)),
    *(row(DELIVERED, 7, tie) for tie in (UNBID, DYNAMIC)),
    *EDAM_TIE_ROWS,
    row("HourlyPredispatchFlag", 1, FOLLOWER),
    row("15MFMMSelfScheduleQuantity", 60, FOLLOWER),
    *(row("DAImportSchedule", 2, FOLLOWER, interval=n) for n in (1, 4)),
    *(row(DELIVERED, 6, FOLLOWER, interval=n) for n in (1, 4)),
    row("DispatchIntervalTotalExpectedEnergy", 6, FOLLOWER),
    row("DispatchIntervalTotalExpectedEnergy", 5, FOLLOWER, interval=4),
    row("15MFMMLAPForecastQuantity", -144, LAP, interval=2),
    row("5MRTDLAPForecastQuantity", -13, LAP, interval=6),
    row("ResourceDailyApplyWholesaleChargeFlag", 1, resource="BATTERY"),
    *(row(GENERATED, -1, resource("BATTERY", "GEN"), pnode=node) for node in "AB"),
]


@pytest.fixture(scope="module")
def day(settle):
    return settle(ROWS)


def test_g3_uie_is_the_meter_less_every_segment_and_instruction(day):
    assert day.value(UIE, resource="UNIT") == Decimal("3.5")  # 20 - (7 + 5) - 3 - (-1) - (2 + 0.5)


def test_g1_a_missing_meter_is_zero(day):
    assert day.value(UIE, resource="IDLE") == -4  # 0 - 4


def test_g2_a_looked_up_operand_creates_no_rows(day):
    assert day.value("SettlementIntervalTotalRegUpCapacity", resource="ONLY_CAPACITY", interval=1) == 1  # 12 / 12
    assert day.rows("BAResourceSettlementIntervalRegulationEnergy", resource="ONLY_CAPACITY") == []


def test_g6_load_above_its_schedule_is_negative_uie(day):
    assert day.value(UIE, resource="TOWN", interval=1) == -1  # -11 - (-120 / 12)


def test_g7_a_summed_flag_stays_1(day):
    assert day.value("ResourceWholesaleExemptionFlag", resource="BATTERY") == 1  # MAX(1, 1)


def test_g8_voltage_support_and_losses_are_left_out_by_their_codes(day):
    assert day.value("SettlementIntervalTotalExceptionalIIEnoVSBS", resource="UNIT") == Decimal("0.5")  # Not VS's 2.
    assert day.rows("SettlementIntervalMeteredEnergy", resource="LOSSES") == []


def test_r2_an_hourly_base_load_is_spread_over_twelve_intervals(day):
    assert [each["value"] for each in day.rows("BAResBaseLoadScheduleConversion")] == [-5] * 12  # -60 / 12


def test_r3_uie_is_zero_only_where_both_flags_are_set(day):
    # Both have a difference of 0 - 2.
    assert day.value(UIE, resource="BOTH") == 0
    assert day.value(UIE, resource="ONE") == -2
    assert day.rows(UIE, resource="EDAM_TIE") == []


def test_r4_rooftop_energy_is_floored_on_each_meter_row(day):
    assert day.value("SettlementIntervalMeteredEnergy", resource="ROOFS") == -7  # MIN(0, -10 + 3) + MIN(0, -2 + 3)


def test_r5_even_a_zero_row_decides_whether_a_tag_is_unbid(day):
    # Both have a tag of 0, but DYNAMIC also has a deviation flag of 0.
    assert day.value("BAHourlyResourceUnbidTagFlag", resource="UNBID") == 1
    assert day.value("BAHourlyResourceUnbidTagFlag", resource="DYNAMIC") == 0
    assert day.value(OA, resource="UNBID") == 7  # 7 delivered - 0 scheduled
    assert day.value(OA, resource="DYNAMIC") == 0


def test_r6_by_rule_an_edam_intertie_is_adjusted_for_its_deviation_only(day):
    assert day.value(OA, resource="EDAM_TIE") == 1  # 11 - 10


def test_r6_by_formula_the_day_ahead_schedule_is_ignored(settle):
    assert settle(EDAM_TIE_ROWS, rulings={"eim_oa_day_ahead": "formula"}).value(OA) == 11


def test_r7_only_a_self_schedule_creates_load_following_rows(day):
    rows = day.rows("SettlementIntervalFMMMSSLFSelfSchdEngy")
    # 60 / 12 in the first quarter, less the 2 of interval 1. The schedule of interval 4 makes no row.
    assert [(each["trading_interval"], each["value"]) for each in rows] == [(1, 3), (2, 5), (3, 5)]


def test_r8_load_following_takes_oa_only_where_the_meter_differs_from_expected(day):
    # OA is 6 - 2 in both intervals. The meter less expected energy is 6 - 6, then 6 - 5.
    assert day.value(OA, resource="FOLLOWER") == 8
    assert day.value("SettlementIntervalMSSLFOAEnergy", interval=1) == 0
    assert day.value("SettlementIntervalMSSLFOAEnergy", interval=4) == 4


def test_r9_edam_self_provision_counts_towards_regulation_capacity(day):
    (self_provided,) = day.rows("EDAMBAAHourlyDayAheadRegUpQSP")
    assert self_provided["value"] == 18
    assert "baa" not in self_provided
    # Up to (18 + 6) / 12 = 2 and down to -12 / 12 = -1, against differences of 5, 1.5 and -4.
    regulation = day.rows("SettlementIntervalRegulationEnergy", resource="REGULATING")
    assert [each["value"] for each in regulation] == [2, Decimal("1.5"), -1]
    assert [each["value"] for each in day.rows(UIE, resource="REGULATING")] == [3, 0, -3]


def test_r10_the_fmm_forecast_is_mw_and_the_rtd_forecast_is_mwh(day):
    assert day.value("15MDAMFMMLAPChangeQuantity", apnode="LAP", interval=2) == -6  # -144 / 4 - (-120 / 4)
    assert day.value("5MFMMRTDLAPChangeQuantity", apnode="LAP", interval=6) == -1  # -13 - (-144 / 12)


@pytest.mark.parametrize(("trade_date", "last_hour"), [("2027-03-14", 23), ("2026-11-01", 25)])
def test_g5_the_last_hour_of_a_short_or_long_day_has_twelve_intervals(settle, trade_date, last_hour):
    day = settle([row("DALoadSchedule", -120, TOWN, hour=last_hour)], trade_date)
    rows = day.rows("SettlementIntervalDayAheadEnergy", hour=last_hour)
    assert [(each["trading_interval"], each["value"]) for each in rows] == [(n, -10) for n in range(1, 13)]
