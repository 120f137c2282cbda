"""Input that settles, but not as its author meant, warns."""

import pytest
from real_time_rows import prices
from small_market import at_node
from worked import resource, row

UNIT, TOWN, EXPORT = resource("U", "GEN"), resource("TOWN", "LOAD"), resource("X", "ETIE", ba="EXPORTER")
TOR = {"contract": "C", "contract_type": "TOR"}
METER = "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity"
PRICES = [*prices("CISO", fmm=[60] * 4, rtd=60, day_ahead=40), at_node(UNIT, "CISO")]
EXEMPT = row("ResourceDailyApplyWholesaleChargeFlag", 1, UNIT)
SOURCE = [*PRICES, row("DAGenSchedule", 10, UNIT)]


def hedge(**keys):
    return row("BAHourlyDayAheadContractScheduleMW", 10, UNIT, **{"pnode": "CISO", **TOR, **keys})


def forecasts(name, value, intervals):
    return [row(name, value, apnode="CISO", interval=interval) for interval in intervals]


# The rule, the rows, the row that makes it fire, the row that does not, and what the warning shows.
CASES = {
    "an hour without its flag": (
        "bid_energy_has_a_commitment_flag",
        [*PRICES, row("DispatchIntervalOptimalIIE", 5, UNIT), row(METER, 5, UNIT)],
        [row("BAHourlyResourceRTMEnergyBidPrice", 80, UNIT)],
        [row("BAHourlyResourceRTMEnergyBidPrice", 80, UNIT), row("BAHourlyResourceRTMCommitmentFlag", 0, UNIT)],
        {"dollars": 100},  # 5 x (80 - 60)
    ),
    "a gap in a forecast": (
        "load_forecasts_fill_their_hour",
        [
            *[*PRICES, at_node(TOWN, "CISO"), row("BAResEntitySettlementIntervalOMARChannel1LoadQuantity", -2, TOWN)],
            *forecasts("15MFMMLAPForecastQuantity", -120, range(1, 5)),
        ],
        forecasts("5MRTDLAPForecastQuantity", -11, range(1, 12)),
        forecasts("5MRTDLAPForecastQuantity", -11, range(1, 13)),
        {"missing": "5MRTDLAPForecastQuantity", "dollars": 120},  # 2 x 60
    ),
    "a hedge of exempt energy": (
        "hedged_changes_are_not_exempt",
        [
            *[*PRICES, row("DispatchIntervalFMMOptimalIIE", -5, UNIT), row(METER, -5, UNIT)],
            row("BAANodal15MFMMMCCPrice", 25, baa="CISO", pnode="CISO"),
            row("BA5MRealTimeContractChangeQuantity", -5, UNIT, pnode="CISO", **TOR),
        ],
        [EXEMPT],
        [],
        {"dollars": 125},  # 5 x 25
    ),
    "a hedge of a tie's own price": (
        "contracts_follow_their_resources",
        [*SOURCE, hedge()],
        [row("BAHourlyResourceDayAheadLMP", 30, UNIT)],
        [],
        {"dollars": 100},  # 10 x (40 - 30)
    ),
    "a hedge at another node": (
        "contracts_follow_their_resources",
        [*SOURCE, row("HourlyNodalDayAheadLMP", 90, pnode="FAR")],
        [hedge(pnode="FAR")],
        [hedge()],
        {"dollars": 500},  # 10 x (90 - 40)
    ),
    "a hedge under its holder": (
        "contracts_follow_their_resources",
        SOURCE,
        [hedge(ba="HOLDER")],
        [hedge()],
        {"cause": "no schedule under this coordinator"},
    ),
    "exempt charging without a meter": (
        "exempt_charging_has_meters",
        [*PRICES, row("DAGenSchedule", -10, UNIT), EXEMPT],
        [],
        [row(METER, -10, UNIT)],
        {"dollars": 400},  # 10 x 40
    ),
    "an exporter without demand": (
        "load_has_demand",
        [*PRICES, row("DAExportSchedule", -10, EXPORT), row("BASettlementIntervalEIMAreaMeasuredDemand", -1, TOWN)],
        [],
        [row("BASettlementIntervalEIMAreaMeasuredDemand", -10, EXPORT)],
        {"business_associate": "EXPORTER"},
    ),
    "an unknown service": (
        "ancillary_services_are_known",
        [row("BAHourlyResourceDayAheadASPrice", 10, UNIT, service="NON_SPIN")],
        [row("BAHourlyResourceDayAheadASAwardMW", 100, UNIT, service="NSpin")],
        [row("BAHourlyResourceDayAheadASAwardMW", 100, UNIT, service="NON_SPIN")],
        {"awarded_mw": 100},
    ),
    "a pump's bid with a segment": (
        "pump_bids_have_no_segment",
        [*PRICES, row("DAPumpingEnergy", -10, UNIT), row("BAHourlyResourceIFMCommitmentFlag", 1, UNIT)],
        [row("BAHourlyResourceIFMEnergyBidPrice", 60, UNIT, bid_segment="1")],
        [row("BAHourlyResourceIFMEnergyBidPrice", 60, UNIT)],
        {"energy": -10},
    ),
    "a negative reserve": (
        "imbalance_reserve_awards_are_positive",
        [row("HourlyNodalIRDPrice", 5, pnode="CISO")],
        [row("BAHourlyResIRDScheduleQuantity", -100, UNIT)],
        [row("BAHourlyResIRDScheduleQuantity", 100, UNIT)],
        {"lowest_mw": -100},
    ),
    "negative reliability capacity": (
        "reliability_capacity_awards_are_positive",
        [row("HourlyNodalRCDPrice", 5, pnode="CISO")],
        [row("BAHourlyResRCDAwardedQuantity", -100, UNIT)],
        [row("BAHourlyResRCDAwardedQuantity", 100, UNIT)],
        {"lowest_mw": -100},
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_it_warns_until_it_is_put_right(settle, case):
    rule, rows, odd, right, shows = CASES[case]
    found = settle([*rows, *odd]).rows(rule)
    assert len(found) == 1 and shows.items() <= found[0].items(), found
    assert settle([*rows, *right]).rows(rule) == []


def test_a_day_without_meters_is_not_asked_for_their_nodes(settle):
    assert settle(SOURCE).rows("energy_has_exactly_one_node") == []
