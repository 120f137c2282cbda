"""The shadow sufficiency evaluation, on cases solved by hand."""

import pytest
from decisions import EAST, INTO_WEST, WEST, all_day, found, unit
from worked import row

from tieout.core.errors import RuleError
from tieout.optimise.linear_program import LinearProgram

A, B, BATTERY = unit("A"), unit("B"), unit("BATTERY")
UP, DOWN = "BAAHourlyShadowRSEUpwardDeficiencyMW", "BAAHourlyShadowRSEDownwardDeficiencyMW"


def demand(megawatts, but=None, area=WEST):
    return all_day("BAAZoneHourlyBaseLoadForecastMW", megawatts, area, but)


def eligible(of, value=1):
    return row("ResourceRSEEligibleFlag", value, of)


def bidding(of, most, least=None, **limits):
    rows = [eligible(of), *all_day("BAHourlyResourceDayAheadBidMaxMW", most, of)]
    rows += all_day("BAHourlyResourceDayAheadBidMinMW", least, of)
    return rows + [row(f"Resource{name}", value, of) for name, value in limits.items()]


def reserve(megawatts, service, hour):
    name = "BAAHourlyUnboundedIRRequirementMW" if service.startswith("IR") else "BAAHourlyASRequirementMW"
    return row(name, megawatts, WEST, service=service, hour=hour)


def capacity(megawatts, of, service, hour, name="BAHourlyResourceCapacityBidMW"):
    return row(name, megawatts, of, service=service, hour=hour)


def deficiencies(day, baa="WEST"):
    """Upward ones are positive and downward ones negative."""
    assert day.value("BAAShadowRSESolvedFlag", baa=baa) == 1
    assert day.rows("shadow_schedules_meet_requirements") == []
    return {
        (each["trading_hour"], each["service"]): sign * float(each["value"])
        for name, sign in ((UP, 1), (DOWN, -1))
        for each in day.rows(name, baa=baa)
        if each["value"]
    }


def battery(**limits):
    return bidding(BATTERY, 50, -50, **{f"Storage{name}": value for name, value in limits.items()})


STEP_UP = demand(100, dict.fromkeys(range(13, 25), 200))
CASES = {
    "enough": ([*demand(100), *bidding(A, 100)], {}),
    "short of capacity": ([*demand(100, {18: 130}), *bidding(A, 70), *bidding(B, 50)], {(18, "ENERGY"): 10}),
    "minimum output above demand": ([*demand(100, {3: 45}), *bidding(A, 100, 60)], {(3, "ENERGY"): -15}),
    # 300 MW is enough in every hour, but 1 MW a minute reaches only 160 MW in hour 13.
    "ramping up": ([*STEP_UP, *bidding(A, 300, RampUpRateMW=1)], {(13, "ENERGY"): 40}),
    "the same with a faster ramp": ([*STEP_UP, *bidding(A, 300, RampUpRateMW=2)], {}),
    # B backs down in hour 12 so that A can be at 100 MW, and the two then add 60 and 40.
    "ramping shared": ([*STEP_UP, *bidding(A, 300, RampUpRateMW=1), *bidding(B, 40)], {}),
    "ramping down": (
        [*demand(100, dict.fromkeys(range(1, 13), 200)), *bidding(A, 300, RampDownRateMW=1)],
        {(13, "ENERGY"): -40},
    ),
    "ramping from the day before": (
        [*demand(100), *bidding(A, 300, RampUpRateMW="0.5", InitialOutputMW=20)],
        {(1, "ENERGY"): 50, (2, "ENERGY"): 20},
    ),
    # 2,400 MWh are needed and 2,250 are there. The early hours are served first.
    "daily energy": (
        [*demand(100), *bidding(A, 100, DailyEnergyMaxQuantity=2250)],
        {(23, "ENERGY"): 50, (24, "ENERGY"): 100},
    ),
    "daily minimum energy": ([*demand(10), *bidding(A, 100, DailyEnergyMinQuantity=270)], {(24, "ENERGY"): -30}),
    # A has 20 MW to spare in hours 1 and 2, which store 40 * 0.8. With the 10 MWh at the start, 42 of 50 are there.
    "storage": (
        [
            *demand(100, {1: 80, 2: 80, 18: 150}),
            *bidding(A, 100),
            *battery(MaxQuantity=100, InitialQuantity=10, EfficiencyFactor="0.8"),
        ],
        {(18, "ENERGY"): 8},
    ),
    # It holds 30 MWh and must keep 5.
    "small storage": (
        [*demand(60, {18: 150}), *bidding(A, 100), *battery(MaxQuantity=30, MinQuantity=5, InitialQuantity=5)],
        {(18, "ENERGY"): 25},
    ),
    "storage too empty for reserves": (
        [
            *demand(100),
            *bidding(A, 100),
            *battery(MaxQuantity=100, InitialQuantity=12),
            capacity(50, BATTERY, "IRU", 5),
            reserve(20, "IRU", 5),
        ],
        {(5, "IRU"): 8},
    ),
    "a forecast replaces the bid": (
        [*demand(100), *bidding(A, 500), *all_day("BAHourlyResourceVERForecastMW", 120, A, {20: 65})],
        {(20, "ENERGY"): 35},
    ),
    # Energy comes first: 120 - 100 leaves 20 for reserve up. Only 5 MW of reserve down are bid.
    "imbalance reserves": (
        [
            *demand(100),
            *bidding(A, 120),
            *(capacity(megawatts, A, service, 7) for megawatts, service in ((50, "IRU"), (5, "IRD"))),
            *(reserve(megawatts, service, 7) for megawatts, service in ((30, "IRU"), (12, "IRD"))),
        ],
        {(7, "IRU"): 10, (7, "IRD"): -7},
    ),
    # 15 MW of spinning reserve are held although 10 would do, which leaves 95 for energy.
    "self-provision": (
        [
            *demand(100),
            *bidding(A, 110),
            capacity(15, A, "SPIN", 9, "BAHourlyResourceASSelfProvisionMW"),
            reserve(10, "SPIN", 9),
            reserve(4, "REG_DOWN", 9),
        ],
        {(9, "ENERGY"): 5, (9, "REG_DOWN"): -4},
    ),
    # 100 - 25 exported + 10 under contract. The ineligible unit and the load's bid count for nothing.
    "who counts": (
        [
            *demand(50, {4: 100}),
            *bidding(A, 100),
            *bidding(B, 500)[1:],
            *bidding(unit("TOWN", resource_type="LOAD"), 500),
            eligible(unit("OUT")),
            row("BAHourlyResourceDayAheadSelfScheduleMW", -25, unit("OUT", resource_type="ETIE"), hour=4),
            row("BAHourlyDayAheadContractScheduleMW", 10, unit("IN", resource_type="ITIE"), hour=4),
        ],
        {(4, "ENERGY"): 15},
    ),
    "no resources": ([*demand(0, {2: 7}), *bidding(unit("FAR", "EAST"), 10)], {(2, "ENERGY"): 7}),
}


@pytest.mark.parametrize("name", CASES)
def test_solved_by_hand(settle, name):
    rows, expected = CASES[name]
    assert deficiencies(settle(rows)) == expected


def test_a_surplus_next_door_helps_only_through_an_eligible_transfer(settle):
    rows = [*demand(100, {1: 130}), *bidding(A, 100), *demand(50, area=EAST), *bidding(unit("C", "EAST"), 70)]
    assert deficiencies(settle(rows)) == {(1, "ENERGY"): 30}
    day = settle([*rows, row("TSRHourlySubmittedLimitMW", 30, INTO_WEST), eligible(INTO_WEST)])
    assert deficiencies(day) == {}
    assert deficiencies(day, "EAST") == {(1, "ENERGY"): 10}  # 50 + 30 - 70


def test_the_order_of_rows_changes_nothing(settle):
    rows = [*STEP_UP, *bidding(A, 90, RampUpRateMW="0.5"), *bidding(B, 90, DailyEnergyMaxQuantity=900)]
    first, second = settle(rows), settle(rows[::-1])
    assert deficiencies(first) and first.rows("shadow_rse_solution") == second.rows("shadow_rse_solution")


def test_the_clock_change_adds_an_hour(settle):
    rows = [*demand(100), *bidding(A, 100, DailyEnergyMaxQuantity=2400)]
    rows += [{**each, "trading_hour": 25} for each in rows if each.get("trading_hour") == 1]
    assert deficiencies(settle(rows, "2026-11-01")) == {(25, "ENERGY"): 100}


NO_RESERVES = [row for service in ("IRU", "IRD") for row in (reserve(0, service, hour) for hour in range(1, 25))]
NO_RESERVES += [{**each, "determinant": "EDAMHourlyUnboundedIRRequirementMW", "baa": ""} for each in NO_RESERVES]


def test_results_are_reported_and_compared_with_the_isos(settle):
    official = [row(f"BAEDAMRSEHourly{way}PassFlag", int(way == "Up"), WEST, ba="W", hour=2) for way in ("Up", "Down")]
    wind = [row("BAHourlyResourceVERForecastMW", 0, B), row("ResourceKindFlag", 1, B, component_type="WIND")]
    day = settle([*demand(100, {2: 130, 3: 10}), *bidding(A, 100, 25), *official, *NO_RESERVES, *wind, eligible(B)])
    assert found(day) == {
        UP: [30],
        DOWN: [15],
        "BAAHourlyRSEUpResultMismatchFlag": [1],
        "BAAHourlyRSEDownResultMismatchFlag": [1],
    }
    (hour,) = day.rows("rpt_rse_pass_indicators", hour=2)
    assert (hour["shadow_passed_up"], hour["settled_passed_up"]) == (False, True)
    assert day.rows("rpt_rse_pass_indicators", hour=1)[0]["settled_passed_up"] is None
    assert [each["shadow_schedule_mw"] for each in day.rows("rpt_rse_resource_schedules", hour=3)] == [25]
    (offers,) = day.rows("rpt_rse_bid_capacity", hour=1)
    assert (offers["offer_count"], offers["offered_min_mw"], offers["offered_max_mw"]) == (2, 25, 100)
    assert [each["technology"] for each in day.rows("rpt_ver_forecasts")] == ["WIND"]


@pytest.mark.parametrize(
    ("rows", "gap"),
    [
        ([*demand(100, {5: None}), *bidding(A, 100)], "BAAZoneHourlyMissingForecastFlag"),
        ([*demand(100), *battery(MaxQuantity=100)], "BAResourceMissingStorageInputFlag"),
        ([*demand(100), *battery()], "BAResourceMissingStorageInputFlag"),
        (bidding(A, 100), "BAAMissingForecastFlag"),
        (
            [*demand(100), *bidding(A, 100, 50, DailyEnergyMaxQuantity=1000), *bidding(B, 100)],
            "BAResourceShadowRSEInfeasibleFlag",
        ),
    ],
)
def test_an_area_with_unusable_inputs_has_no_result_and_says_why(settle, rows, gap):
    day = settle([*rows, *NO_RESERVES, *demand(0, area=EAST)])
    assert [each["baa"] for each in day.rows("BAAShadowRSESolvedFlag")] == ["EAST"]
    assert day.rows("BAAHourlyShadowRSEUpPassFlag", baa="WEST") == []
    assert [each["determinant"] for each in day.rows("fct_market_findings", baa="WEST")] == [gap]


def test_a_time_out_names_the_area(settle):
    with pytest.raises(RuleError, match="evaluation of WEST, hours 1 to 24, took more than 0 seconds"):
        deficiencies(settle([*CASES["enough"][0], row("SolveTimeLimitCount", 0)]))


def test_a_scenario_names_the_hour_in_which_a_resource_cannot_meet_its_limits(settle):
    stuck = bidding(A, 10, InitialOutputMW=100, RampDownRateMW="0.5")
    (lacking,) = settle([*demand(10), *stuck], shadow=["sufficiency"]).rows("shadow_evaluation_covers_every_area")
    assert lacking == {"baa": "WEST", "lacks": "a result: A cannot meet its own limits in hour 1"}


def test_a_failure_of_the_solver_is_a_finding(settle, monkeypatch):
    monkeypatch.setattr(LinearProgram, "minimise", lambda program, variables: len(variables) > 1)
    assert found(settle([*CASES["enough"][0], *NO_RESERVES])) == {"BAAShadowRSEUnsolvedFlag": [1]}


def test_inputs_that_may_have_been_forgotten_are_named(settle):
    day = settle([*demand(0), *bidding(A, 100)[1:], *NO_RESERVES[1:]])
    assert found(day) == {"BAResourceMissingEligibilityFlag": [1], "BAAHourlyMissingIRRequirementFlag": [1]}


def test_a_solution_that_does_not_add_up_is_caught(settle):
    day = settle(CASES["enough"][0])
    day.corrupt("shadow_rse_solution", "value = 99", "item = 'schedule' and trading_hour = 6")
    assert [each["trading_hour"] for each in day.rows("shadow_schedules_meet_requirements")] == [6]
