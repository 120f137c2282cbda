"""RUC and real-time bid cost recovery by hand, at synthetic prices.

The units are in EAST. G1 falls short in RUC and gains in real time; G2 does the reverse.
"""

import pytest
from small_market import at_node, billed, imbalance, iso_demand, sides, without
from sufficiency import POOL, by_area, evaluated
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


def tagged(exporter, importer, energy, interval=1, elects=0):
    out, into = sides(exporter, importer)
    return [
        row("BABAAFMMEnergyTSRDeviationFromQuantity", energy, out, interval=interval),
        row("BABAAFMMEnergyTSRDeviationToQuantity", energy, into, interval=interval),
        row("BABAATransferSystemResourceRTDEnergyFromQty", 12 * energy, out, interval=interval),
        row("BABAATransferSystemResourceRTDEnergyToQty", 12 * energy, into, interval=interval),
        *(row("ResourceETSRElectSettlementFlag", elects, side) for side in (out, into)),
    ]


STANDING = [
    *evaluated(POOL),
    *iso_demand(),
    row("BASettlementIntervalEIMAreaMeasuredDemand", -75, ba="EAST", baa="EAST"),
    row("DALoadSchedule", -290, resource("BIG_LOAD", "LOAD", ba="BIG")),
    row("DALoadSchedule", -100, resource("SMALL_LOAD", "LOAD", ba="SMALL")),
    *(at_node(unit, "N") for unit in (G1, G2, EXEMPT, FREE)),
    *(row(name, price, baa=area) for name, price in AREA_PRICES.items() for area in POOL),
    *(row(name, price, pnode="N") for name, price in NODE_PRICES.items()),
]
ROWS = [
    *STANDING,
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
    *tagged("EAST", "CISO", 30),
    *tagged("EAST", "WEST", 20),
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


def test_the_two_markets_are_netted_within_the_area(day):
    assert by_area(day, "BAAHourlyRUCBCRAmount", 1) == {"EAST": 440}  # 500 - 60
    assert by_area(day, "BAAHourlyRTMBCRAmount", 1) == {"EAST": 360}  # 460 - 100


def test_ruc_uplift_follows_net_capacity_transfers_and_then_two_tiers(day):
    assert by_area(day, "BAAHourlyRUCNetBCRAmount", 1) == {"EAST": 330, "CISO": 110}  # 440 * (40 - 15) / (25 + 75)
    # BIG scheduled 10 MWh too little, at 110 / 40. The other 82.50 is shared 3:1.
    assert day.value("BADailyRUCBCRTier1AllocationAmount", ba="BIG") == 27.5
    tier_2 = [day.value("BADailyRUCBCRTier2AllocationAmount", ba=ba) for ba in ("BIG", "SMALL", "EAST")]
    assert tier_2 == [61.875, 20.625, 330]


def test_real_time_uplift_follows_energy_transfers_by_interval(day):
    # In the one interval with transfers, 360 / 12 * 50 / (50 + 75) = 12 leaves EAST, 30:20. CISO's 7.20 is shared 3:2.
    assert billed(day, "RTM_BCR_ALLOCATION") == {"EAST": 348, "WEST": 4.8, "BIG": 4.32, "SMALL": 2.88}


def started(unit, cost=2400, **determinants):
    return [row(RTM_FLAG, 1, unit), *values(unit, BAHourlyResourceRTMStartUpCostAmount=cost, **determinants)]


@pytest.mark.parametrize(
    ("energy", "revenue"),
    [
        ({"DispatchIntervalFMMMinimumLoadEnergy": 3, "DispatchIntervalIIEMinimumLoadEnergy": 2}, 3 * 40 + 2 * 50),
        ({"DispatchIntervalOptimalIIE": 7, "DispatchIntervalRerateEnergy": -7}, 7 * 50),
        (
            {
                "DispatchIntervalFMMRerateEnergy": -9,
                "FMMExceptionalDispatchIIE": 1,
                "DispatchIntervalFMMPumpingEnergy": -2,
                "DispatchIntervalRTPumpingEnergy": -3,
                "DispatchIntervalResidualIIE": 4,
                "DispatchIntervalRampingEnergyDeviation": 5,
                "BAResourceRTDManualDispatchEnergyQty": 6,
            },
            0,
        ),
    ],
)
def test_only_optimal_and_minimum_load_energy_are_revenue(settle, energy, revenue):
    assert settle([*STANDING, *started(G1, **energy)]).value(RTM, resource="G1") == 2400 - revenue


def test_an_uncommitted_award_offsets_its_own_start_and_then_the_area_s_ruc_uplift(settle):
    day = settle(
        [
            *STANDING,
            *started(G1, BAHourlyResRCDAwardedQuantity=300, BAHourlyResourceRCDBidPrice=1),
            row(RUC_FLAG, 1, G2),
            *values(G2, BAHourlyResourceRUCCommitmentCostAmount=200),
            # FREE is paid no uplift, so its surplus stays its own.
            *started(FREE, 0, DispatchIntervalOptimalIIE=90, BAHourlyResourceRTMEnergyBidPrice=10),
        ]
    )
    assert billed(day, "RTM_BCR") == {"G1": -2100, "G2": -200}  # 2400 - 300 * (2 - 1)
    # The area's RUC result is 200 - 300, a surplus, so all 2300 are real-time uplift.
    assert billed(day, "RUC_BCR_ALLOCATION") == {}
    assert billed(day, "RTM_BCR_ALLOCATION") == {"EAST": 2300}


def test_a_transfer_that_elects_settlement_moves_nothing_and_warns(settle):
    day = settle([*STANDING, *started(G1), *tagged("EAST", "WEST", 25, elects=1)])
    assert billed(day, "RTM_BCR_ALLOCATION") == {"EAST": 2400}
    at_stake = {each["baa"]: each["dollars"] for each in day.rows("real_time_uplift_follows_every_transfer")}
    assert at_stake == {"EAST": -50, "WEST": 50}  # 2400 / 12 * 25 / (25 + 75)


def test_nothing_moves_in_an_interval_without_an_importer(settle):
    rows = without(tagged("EAST", "WEST", 25), "BABAATransferSystemResourceRTDEnergyToQty")
    assert billed(settle([*STANDING, *started(G1), *rows]), "RTM_BCR_ALLOCATION") == {"EAST": 2400}


def test_an_estimate_moves_uplift_against_estimated_demand(settle):
    load = row("DALoadSchedule", -12 * 60, resource("EAST_LOAD", "LOAD", "EAST", "EAST"))
    day = settle([*STANDING, *started(G1), load, *tagged("EAST", "WEST", 20, interval=2)], statement="estimate")
    assert billed(day, "RTM_BCR_ALLOCATION") == {"EAST": 2350, "WEST": 50}  # 2400 / 12 * 20 / (20 + 60)


def test_the_day_balances(day):
    assert imbalance(day) == 0
    assert day.rows("real_time_uplift_follows_every_transfer") == []


@pytest.fixture(scope="module")
def bad_day(settle):
    rows = without(ROWS, "BAHourlyResourceRCDBidPrice")
    rows = without(rows, "BAHourlyResourceRTMASBidCostAmount")
    rows = without(rows, RTM_FLAG, resource="FREE")
    rows = without(rows, "BAAEntitySCFlag", baa="WEST")
    return settle(
        [
            *rows,
            *values(G1, BAHourlyResourceDayAheadGHGAttributionMW=5),
            *values(G1, DispatchIntervalFMMMinimumLoadEnergy=-3),
            *values(FREE, BAHourlyResRCUAwardedQuantity=7),
            *values(EXEMPT, BAHourlyResRCDAwardedQuantity=9, DispatchIntervalIIEMinimumLoadEnergy=1),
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
        ("exports_are_not_committed_in_real_time", "resource", {"EXPORT"}),
        ("real_time_ancillary_has_both_sides", "missing", {"BAHourlyResourceRTMASBidCostAmount"}),
        ("uncommitted_capacity_has_a_bid", "dollars", {7 * 4, 9 * 2}),
        ("minimum_load_energy_has_a_cost", "resource", {"EXEMPT"}),  # G1's is part of its RUC commitment cost.
    ],
)
def test_a_rule_fires_only_on_the_bad_day(day, bad_day, rule, column, expected):
    assert day.rows(rule) == []
    assert {each[column] for each in bad_day.rows(rule)} == expected
