"""Flexible ramp by hand, at synthetic prices: $10 up and $2 down in FMM, $20 and $4 in RTD.

All pass in hour 1. In hour 2 the pool and SOLO fail upward, and in hour 3 the pool fails downward.
Metered demand is 400 in CISO, 100 in EAST, 300 in WEST and 200 in SOLO. EAST and WEST elected assistance.
"""

import pytest
from small_market import at_node, billed, imbalance, iso_demand, without
from sufficiency import POOL, by_area, evaluated
from worked import resource, row

AREAS, HOURS = (*POOL, "SOLO"), (1, 2, 3)
G1, G2, G3 = (resource(name, "GEN", area, name) for name, area in [("G1", "CISO"), ("G2", "EAST"), ("G3", "SOLO")])
DAY_AHEAD = {"ForecastedMovement": "ForecastedMovement", "FRUAward": "IRURampCapable", "FRDAward": "IRDRampCapable"}
RULES = (
    "flexible_ramp_is_allocated",
    "flexible_ramp_has_prices",
    "flexible_ramp_has_both_markets",
    "reserves_have_a_ramp_capable_part",
    "flexible_ramp_inputs_have_their_partners",
    "ramp_capable_parts_are_loaded",
    "areas_have_real_time_results",
    "pools_have_one_result",
)


def held(product, unit, hour, day_ahead, fmm, rtd):
    """FMM departs from day-ahead only in the first quarter, and RTD from FMM only in the first interval."""
    quarters, intervals = [fmm, *[day_ahead] * 3], [rtd, fmm, fmm, *[day_ahead] * 9]
    return [
        row(f"BAHourlyResource{DAY_AHEAD[product]}MW", day_ahead, unit, hour=hour),
        *(row(f"BA15MResourceFMM{product}MW", mw, unit, hour=hour, interval=at) for at, mw in enumerate(quarters, 1)),
        *(row(f"BA5MResourceRTD{product}MW", mw, unit, hour=hour, interval=at) for at, mw in enumerate(intervals, 1)),
    ]


def uninstructed(ba, area, energy, hour, interval=1):
    """Told to produce 10 MWh."""
    unit = resource(f"{ba}_UNIT", "GEN", area, ba)
    meter = "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity"
    return [
        row("DispatchIntervalFMMOptimalIIE", 10, unit, hour=hour, interval=interval),
        row(meter, 10 + energy, unit, hour=hour, interval=interval),
    ]


PRICES = {"BAA15MFMMFRUPrice": 10, "BAA15MFMMFRDPrice": 2, "BAA5MRTDFRUPrice": 20, "BAA5MRTDFRDPrice": 4}
ROWS = [
    *evaluated(AREAS, elected=("EAST", "WEST"), failed_up={2: AREAS}, failed_down={3: POOL}),
    *(each for hour in HOURS for each in iso_demand(hour)),
    *(
        row("BABAAMeteredDemandQuantity", -demand, ba=area, baa=area, hour=hour)
        for area, demand in [("EAST", 100), ("WEST", 300), ("SOLO", 200)]
        for hour in HOURS
    ),
    *(row(name, price, baa=area, hour=hour) for name, price in PRICES.items() for area in AREAS for hour in HOURS),
    *held("ForecastedMovement", G1, 1, 12, 24, 18),
    *held("ForecastedMovement", G2, 1, 0, -24, -36),
    *held("ForecastedMovement", G2, 2, 0, 40, 40),
    row("BAHourlyResIRUScheduleQuantity", 30, G1),
    *held("FRUAward", G1, 1, 8, 48, 60),
    *held("FRUAward", G1, 2, 0, 20, 20),
    *held("FRUAward", G2, 2, 0, 40, 40),
    *held("FRUAward", G3, 2, 0, 8, 8),
    row("BAHourlyResIRDScheduleQuantity", 30, G1, hour=3),
    *held("FRDAward", G1, 3, 4, 160, 226),
    *uninstructed("SHORT", "CISO", -4, 1),
    *uninstructed("SHORT", "CISO", 1, 1, interval=2),
    *uninstructed("LONG", "CISO", 5, 1),
    *uninstructed("VERY_SHORT", "SOLO", -5, 2),
    *uninstructed("LONG", "CISO", 4, 3),
    *uninstructed("SHORT", "CISO", -4, 3),
]


@pytest.fixture(scope="module")
def day(settle):
    return settle(ROWS)


def test_movement_settles_as_a_deviation_in_both_markets(day):
    up, down = "BA5MResourceFRUMovementAmount", "BA5MResourceFRDMovementAmount"
    assert day.value(up, resource="G1") == -20  # -(24 - 12) * 10 / 4 - (18 - 24) * 20 / 12
    assert day.value(down, resource="G1") == 4  # 12 * 2 / 4 - 6 * 4 / 12
    assert day.value(up, resource="G2", hour=1) == 80  # 24 * 10 / 4 + 12 * 20 / 12
    assert day.value(down, resource="G2", hour=1) == -16  # -24 * 2 / 4 - 12 * 4 / 12
    assert billed(day, "FRP_MOVEMENT") == {"G1": -16, "G2": -16}  # G2: 80 - 16 - 40 * (10 - 2) / 4


def test_uncertainty_settles_against_the_ramp_capable_reserve(day):
    # G1: (48 - 8) * 10 / 4 + (60 - 48) * 20 / 12 = 120, and 20 * 10 / 4 in hour 2.
    assert billed(day, "FRU_UNCERTAINTY") == {"G1": -170, "G2": -100, "G3": -20}
    assert billed(day, "FRD_UNCERTAINTY") == {"G1": -100}  # (160 - 4) * 2 / 4 + (226 - 160) * 4 / 12


def test_movement_is_allocated_within_each_direction_s_group(day):
    up, down = "BAAHourlyFRUMovementCostAmount", "BAAHourlyFRDMovementCostAmount"
    assert by_area(day, up, 1) == {"CISO": -24, "EAST": -6, "WEST": -18, "SOLO": -12}  # 20 - 80, shared 4:1:3:2
    assert by_area(day, up, 2) == {"EAST": 25, "WEST": 75}  # 100, in the electing sub-pool
    assert by_area(day, down, 2) == {"CISO": -8, "EAST": -2, "WEST": -6, "SOLO": -4}  # -20; all passed downward
    # All share -60 + 12 - 20 = -68 by 3:1:1:3:2, and the sub-pool adds its 25 and 75.
    expected = {"BIG": -20.4, "SMALL": -6.8, "EAST": 18.2, "WEST": 54.6, "SOLO": -13.6}
    assert billed(day, "FRP_MOVEMENT_ALLOCATION") == expected


def test_the_pass_group_pays_in_two_tiers(day):
    assert day.value("BADailyFRUTier1AllocationAmount", ba="SHORT") == 30  # (4 - 1) MWh * 120 / (48 / 4)
    assert by_area(day, "BAAHourlyFRUTier2Amount", 1) == {"CISO": 36, "EAST": 9, "WEST": 27, "SOLO": 18}  # of 90


def test_each_failing_sub_pool_and_area_carries_its_own_upward_cost(day):
    assert by_area(day, "BAAHourlyFRUTier2Amount", 2) == {"CISO": 50, "EAST": 25, "WEST": 75}
    # SOLO's 5 MWh short exceed its 8 / 4 MWh of awards, so tier 1 takes all $20. CISO's 36 + 50 is shared 3:1.
    expected = {"SHORT": 30, "VERY_SHORT": 20, "BIG": 64.5, "SMALL": 21.5, "EAST": 34, "WEST": 102, "SOLO": 18}
    assert billed(day, "FRU_ALLOCATION") == expected


def test_the_downward_pool_stays_whole(day):
    # Tier 1 is 4 MWh * 100 / (160 / 4). The other 90 is shared 3:1:1:3, without SOLO.
    assert billed(day, "FRD_ALLOCATION") == {"LONG": 10, "BIG": 33.75, "SMALL": 11.25, "EAST": 11.25, "WEST": 33.75}


def test_the_day_balances_and_breaks_no_rule(day):
    assert imbalance(day) == 0
    assert [rule for rule in RULES if day.rows(rule)] == []


def test_groups_without_demand_share_equally_through_their_entities(settle):
    rows = ROWS
    for area in ("EAST", "WEST", "SOLO"):
        rows = without(rows, "BABAAMeteredDemandQuantity", baa=area, trading_hour=2)
    day = settle(without(rows, "DispatchIntervalFMMOptimalIIE", baa="SOLO"))
    assert by_area(day, "BAAHourlyFRUTier2Amount", 2) == {"CISO": 50, "EAST": 50, "WEST": 50, "SOLO": 20}
    assert by_area(day, "BAAHourlyFRUMovementCostAmount", 2) == {"EAST": 50, "WEST": 50}
    assert not day.rows("flexible_ramp_is_allocated")


def test_a_node_s_price_replaces_the_area_s_where_it_is_loaded(settle):
    prices = [row("Nodal15MFMMFRUPrice", 0, pnode="N"), row("Nodal5MRTDFRDPrice", 10, pnode="N", hour=3)]
    day = settle([*without(ROWS, "BAA5MRTDFRDPrice", baa="CISO", trading_hour=3), at_node(G1, "N"), *prices])
    assert billed(day, "FRU_UNCERTAINTY")["G1"] == -70  # 170 less (48 - 8) * 10 / 4
    assert billed(day, "FRD_UNCERTAINTY") == {"G1": -133}  # 156 * 2 / 4 + 66 * 10 / 12
    assert day.value("BA5MResourceFRUMovementAmount", resource="G1") == 10  # -(18 - 24) * 20 / 12
    assert not day.rows("flexible_ramp_has_prices")
    assert imbalance(day) == 0


@pytest.mark.parametrize(
    ("product", "movement", "deviation", "uncertainty", "moved"),
    [
        ("FRU", 36, 1, 20, 0),  # 1 of the award's 24 / 12 MWh, at 20.
        ("FRU", 36, 4, 40, 32),  # All 2, and 2 of the movement's 3 at 20 - 4.
        ("FRU", -36, 9, 40, 0),
        ("FRU", 36, -9, 0, 0),
        ("FRD", -36, -9, 8, -48),  # All 2 at 4. Movement down was charged 20 - 4, and all 3 are refunded.
    ],
)
def test_a_deviation_uses_up_the_award_and_then_movement(settle, product, movement, deviation, uncertainty, moved):
    unit = resource("U_UNIT", "GEN", "CISO", "U")
    awards = [*held(f"{product}Award", unit, 1, 24, 24, 24), *held("ForecastedMovement", unit, 1, *[movement] * 3)]
    day = settle([*ROWS, *awards, *uninstructed("U", "CISO", deviation, 1)])
    assert billed(day, f"{product}_UNCERTAINTY").get("U", 0) == uncertainty
    assert billed(day, "FRP_MOVEMENT").get("U", 0) == moved
    assert imbalance(day) == 0


@pytest.mark.parametrize(("reserve", "ramp", "way", "price"), [("IRU", "FRU", "Up", 10), ("IRD", "FRD", "Down", 2)])
def test_a_reserve_award_is_bought_back_as_far_as_it_can_ramp(settle, reserve, ramp, way, price):
    unit = resource("U", "GEN", "WEST", "U")
    rows = [*ROWS, row(f"BAHourlyRes{reserve}ScheduleQuantity", 48, unit)]
    (warning,) = settle(rows).rows("ramp_capable_parts_are_loaded")
    # Only the first quarter has a price.
    assert (warning["missing"], warning["dollars"]) == (f"BAHourlyResource{reserve}RampCapableMW", 48 * price / 4)

    day = settle([*rows, row(f"ResourceRamp{way}RateMW", 4, unit)])
    assert billed(day, f"{ramp}_UNCERTAINTY")["U"] == 5 * 4 * price / 4
    assert not day.rows("ramp_capable_parts_are_loaded")
    (warning,) = day.rows("flexible_ramp_inputs_have_their_partners")
    assert (warning["missing"], warning["dollars"]) == (f"BA15MResourceFMM{ramp}AwardMW", pytest.approx(5 * price))


@pytest.mark.parametrize(
    "determinant",
    ["BA5MResourceRTDFRUAwardMW", "BA15MResourceFMMForecastedMovementMW", "BAHourlyResourceForecastedMovementMW"],
)
def test_a_coordinator_s_absent_rows_are_named(settle, determinant):
    warnings = settle(without(ROWS, determinant, resource="G2")).rows("flexible_ramp_inputs_have_their_partners")
    assert {(each["missing"], each["business_associate"]) for each in warnings} == {(determinant, "G2")}


@pytest.fixture(scope="module")
def bad_day(settle):
    rows = without(ROWS, "BAA15MFMMFRDPrice", baa="EAST", trading_hour=2)
    rows = without(rows, "BA5MResourceRTDFRDAwardMW")
    rows = without(rows, "BAHourlyResourceIRURampCapableMW", trading_hour=1)
    rows = without(rows, "BAHourlyResourceIRDRampCapableMW")
    rows = without(rows, "BABAAMeteredDemandQuantity", baa="CISO", trading_hour=2)
    rows = without(rows, "BAA15MWEIMRSEUpPassFlag", baa="WEST", trading_hour=9, trading_interval=1)
    rows = without(rows, "BAA15MWEIMRSEDownPassFlag", baa="WEST", trading_hour=8, trading_interval=1)
    return settle([*rows, row("BAA15MWEIMRSEDownPassFlag", 0, baa="WEST", hour=8)])


@pytest.mark.parametrize(
    ("rule", "column", "expected"),
    [
        ("flexible_ramp_is_allocated", "determinant", ["BAAHourlyFRUTier2Amount"]),
        ("flexible_ramp_has_both_markets", "missing", ["BA5MResourceRTDFRDAwardMW"]),
        # Only first intervals have prices, and the rows that were removed leave deviations in the others.
        ("flexible_ramp_has_prices", "missing", ["BAA15MFMMFRDPrice", "BAA15MFMMFRUPrice", "BAA5MRTDFRDPrice"]),
        ("reserves_have_a_ramp_capable_part", "trading_hour", [1, 3]),
        ("areas_have_real_time_results", "missing", ["BAA15MWEIMRSEUpPassFlag"]),
        ("pools_have_one_result", "trading_hour", [8]),
    ],
)
def test_a_rule_names_what_is_wrong(bad_day, rule, column, expected):
    assert sorted({each[column] for each in bad_day.rows(rule)}) == expected
