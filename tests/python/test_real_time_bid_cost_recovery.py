"""RUC and real-time bid cost recovery by hand, at synthetic prices.

The units are in EAST. G1 falls short in RUC and gains in real time; G2 does the reverse.
"""

import pytest
from small_market import at_node, billed, imbalance, iso_demand, sides, without
from sufficiency import POOL, by_area, evaluated, transfer
from worked import resource, row

G1, G2, EXEMPT, FREE = (resource(name, "GEN", "EAST", name) for name in ("G1", "G2", "EXEMPT", "FREE"))
OUT, INTO = sides("EAST", "CISO")
RUC_FLAG, RTM_FLAG = "BAHourlyResourceRUCCommitmentFlag", "BAHourlyResourceRTMCommitmentFlag"
RUC, RTM = "BAHourlyResourceRUCShortfallAmount", "BAHourlyResourceRTMShortfallAmount"
METER = "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity"
AREA_PRICES = {
    "BAAHourlyRCUPrice": 4,
    "BAAHourlyRCDPrice": 2,
    "BAA15MFMMMECPrice": 40,
    "BAA5MRTDMECPrice": 50,
    "BAA5MRTDFRUPrice": 20,
    "BAA5MRTDFRDPrice": 4,
}
NODE_PRICES = {"HourlyNodalRCUPrice": 4, "HourlyNodalRCDPrice": 2, "Nodal15MFMMLMP": 40, "Nodal5MRTDLMP": 50}


def values(unit, **determinants):
    return [
        row(name, value, unit, ghg_area="CA") if "GHG" in name else row(name, value, unit)
        for name, value in determinants.items()
    ]


ROWS = [
    *evaluated(POOL),
    *iso_demand(),
    row("BASettlementIntervalEIMAreaMeasuredDemand", -75, ba="EAST", baa="EAST"),
    row("DALoadSchedule", -290, resource("BIG_LOAD", "LOAD", ba="BIG")),
    row("DALoadSchedule", -100, resource("SMALL_LOAD", "LOAD", ba="SMALL")),
    *(at_node(unit, "N") for unit in (G1, G2, EXEMPT, FREE)),
    *(row(name, price, baa=area) for name, price in AREA_PRICES.items() for area in POOL),
    *(row(name, price, pnode="N") for name, price in NODE_PRICES.items()),
    row("GHGArea5MRTDPrice", 14, ghg_area="CA"),
    row("BAARealTimeGHGAreaFlag", 1, baa="CISO", ghg_area="CA"),
    *(row(flag, 1, unit) for flag in (RUC_FLAG, RTM_FLAG) for unit in (G1, G2)),
    *values(
        G1,
        BAHourlyResourceRUCCommitmentCostAmount=559,
        BAHourlyResRCUAwardedQuantity=50,
        BAHourlyResourceRCUBidPrice=3,
        BA5MResourceRCUUnavailableMW=24,
        BAHourlyResRCDAwardedQuantity=12,
        BAHourlyResourceRCDBidPrice=1,
        BA5MResourceRCDUnavailableMW=18,
    ),
    *(row("DispatchIntervalFMMOptimalIIE", mwh, G1, bid_segment=at) for at, mwh in [("1", 4), ("2", 6)]),
    *(row("BAHourlyResourceRTMEnergyBidPrice", bid, G1, bid_segment=at) for at, bid in [("1", 15), ("2", 40)]),
    row(METER, 10, G1),
    *values(
        G2,
        BAHourlyResRCUAwardedQuantity=20,
        BAHourlyResourceRCUBidPrice=1,
        BAHourlyResourceRTMStartUpCostAmount=350,
        BAHourlyResourceRTMMinimumLoadCostAmount=100,
        BAHourlyResourceRTMTransitionCostAmount=50,
        BAHourlyResourceRTMASBidCostAmount=10,
        BAHourlyResourceRTMASRevenueAmount=30,
        DispatchIntervalFMMOptimalIIE=2,
        DispatchIntervalOptimalIIE=-1,
        BAHourlyResourceRTMEnergyBidPrice=60,
        BA5MResourceRTDGHGAttributionMW=12,
        BAHourlyResourceRTMGHGBidPrice=4,
        BA5MResourceRTDFRUAwardMW=12,
        BA5MResourceRTDFRDAwardMW=12,
        BA5MResourceRTDForecastedMovementMW=12,
    ),
    row(METER, 6, G2),
    row(RTM_FLAG, 1, EXEMPT),
    row(METER, -5, EXEMPT),
    *values(
        EXEMPT,
        ResourceDailyApplyWholesaleChargeFlag=1,
        DispatchIntervalOptimalIIE=-5,
        BAHourlyResourceRTMEnergyBidPrice=30,
    ),
    row(RTM_FLAG, 0, FREE),
    *values(FREE, BAHourlyResourceRTMStartUpCostAmount=900),
    *(row("BAHourlyTSRRCUTransferMW", mw, side) for mw, side in [(-40, OUT), (40, INTO)]),
    *(row("BAHourlyTSRRCDTransferMW", mw, side) for mw, side in [(-15, OUT), (15, INTO)]),
    *transfer("EAST", "CISO", 30),
    *transfer("EAST", "WEST", 20),
]


@pytest.fixture(scope="module")
def day(settle):
    return settle(ROWS)


def test_no_pay_reduces_both_the_ruc_cost_and_the_revenue(day):
    # 50 - 24 / 12 = 48 MWh up and 12 - min(18, 12) / 12 = 11 down: 559 + 48 * (3 - 4) + 11 * (1 - 2).
    assert day.value(RUC, resource="G1") == 500
    assert day.value(RUC, resource="G2") == -60  # 20 * (1 - 4)


def test_the_real_time_shortfall_counts_every_product_but_not_uninstructed_energy(day):
    assert day.value(RTM, resource="G1") == -100  # 4 * 15 + 6 * 40 - 10 * 40
    assert day.value("BAHourlyResourceRTMCostAmount", resource="G2") == 574  # 350 + 100 + 50 + 10 + (2 - 1) * 60 + 4
    # 30 ancillary, 2 * 40 - 50 energy, 14 GHG, 20 + 4 uncertainty and 20 - 4 movement. 5 MWh were uninstructed.
    assert day.value("BAHourlyResourceRTMRevenueAmount", resource="G2") == 114


@pytest.mark.parametrize("name", ["EXEMPT", "FREE"])
def test_exempt_energy_and_uncommitted_hours_recover_nothing(day, name):
    assert [each["value"] for each in day.rows(RTM, resource=name)] == [0]


def test_a_surplus_in_either_market_offsets_the_other_s_shortfall(day):
    assert day.value("BADailyResourceRUCUpliftAmount", resource="G1") == 400  # 500 - 100
    assert day.value("BADailyResourceRTMUpliftAmount", resource="G2") == 400  # 574 - 114 - 60
    assert billed(day, "RTM_BCR") == {"G1": -400, "G2": -400}


def test_ruc_uplift_follows_net_capacity_transfers_and_then_two_tiers(day):
    assert by_area(day, "BAAHourlyRUCNetBCRAmount", 1) == {"EAST": 300, "CISO": 100}  # 400 * (40 - 15) / (25 + 75)
    # BIG scheduled 10 MWh too little, at 100 / 40. The other 75 is shared 3:1.
    assert billed(day, "RUC_BCR_ALLOCATION") == {"EAST": 300, "BIG": 81.25, "SMALL": 18.75}


def test_real_time_uplift_follows_energy_transfers(day):
    # 400 * 50 / (50 + 75) = 160 leaves EAST, 30:20. CISO's 96 is shared 3:2.
    assert billed(day, "RTM_BCR_ALLOCATION") == {"EAST": 240, "WEST": 64, "BIG": 57.6, "SMALL": 38.4}


def test_the_day_balances(day):
    assert imbalance(day) == 0


@pytest.fixture(scope="module")
def bad_day(settle):
    rows = without(ROWS, "BAHourlyResourceRCDBidPrice")
    rows = without(rows, RTM_FLAG, resource="FREE")
    rows = without(rows, "BAAEntitySCFlag", baa="WEST")
    return settle(
        [
            *rows,
            *values(G1, BAHourlyResourceDayAheadGHGAttributionMW=5),
            row(RTM_FLAG, 1, resource("PUMP", "LOAD")),
            row(RUC_FLAG, 1, resource("EXPORT", "ETIE")),
        ]
    )


@pytest.mark.parametrize(
    ("rule", "column", "expected"),
    [
        (
            "real_time_costs_have_bids",
            "missing",
            {"BAHourlyResourceRCDBidPrice", "BAHourlyResourceRTMGHGBidPrice", RTM_FLAG},
        ),
        ("real_time_uplift_is_allocated", "determinant", {"BAAHourlyRTMNetBCRAmount"}),
        ("only_supply_is_committed_in_real_time", "resource", {"PUMP", "EXPORT"}),
    ],
)
def test_a_rule_fires_only_on_the_bad_day(day, bad_day, rule, column, expected):
    assert day.rows(rule) == []
    assert {each[column] for each in bad_day.rows(rule)} == expected
