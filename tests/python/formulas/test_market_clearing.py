"""The day-ahead market, cleared from bids and settled. Each area is a case of its own, worked by arithmetic."""

from decimal import Decimal

import pytest
from bids import (
    FIVE_BUSES,
    MARKET,
    TWO_AREAS,
    area,
    bid,
    capacity,
    constraint,
    energy,
    forecast,
    into,
    load,
    needs,
    of,
    price,
    series,
    transfer,
    virtual,
)
from worked import row

FOUR = (1, 2, 3, 4)
STORAGE = {"StorageMaxQuantity": 40, "StorageInitialQuantity": 0, "StorageEfficiencyFactor": "0.8"}
PEAKER = {"MinimumLoadMW": 20, "StartUpCostAmount": 500, "MinimumLoadCostAmount": 800}


def under(contract_type, name, baa, kind, megawatts):
    terms = {"contract": f"{baa}_{contract_type}", "contract_type": contract_type, "pnode": baa}
    return row("BAHourlyDayAheadContractScheduleMW", megawatts, of(name, baa, kind), **terms)


def bills(day, coordinator):
    lines = day.statement().items()
    return {code: float(amount) for (name, _, code), amount in lines if name == coordinator and amount}


ENERGY = [
    *TWO_AREAS,
    *FIVE_BUSES,
    *area("STEPS", "EDGE", "GLUT", "UNITS", "REST", "RAMP", "STORE", "LOSSY", "OUTAGE"),
    *bid("STAIRS", "STEPS", (50, 10), (50, 20), (50, 40)),
    *bid("SMELTER", "STEPS", (-30, 100), (-60, 25), (-50, 5), kind="LOAD", fixed=-40),
    *virtual("STEPS", 10, 22),
    *bid("TWO_STEPS", "EDGE", (100, 20), (100, 50)),
    *load("EDGE", 100),
    *bid("OLD_RIGHT", "GLUT", fixed=40),
    *bid("NEW_RIGHT", "GLUT", fixed=30),
    *bid("NO_RIGHT", "GLUT", fixed=50),
    *load("GLUT", 100),
    under("TOR", "OLD_RIGHT", "GLUT", "GEN", 40),
    under("TOR", "GLUT_LOAD", "GLUT", "LOAD", -40),
    under("OATT1", "NEW_RIGHT", "GLUT", "GEN", 30),
    under("OATT1", "GLUT_LOAD", "GLUT", "LOAD", -30),
    row("BAContractFinancialSCFlag", 1, ba="GLUT_LOAD", baa="GLUT", contract="GLUT_TOR", contract_type="TOR"),
    *bid("BASE", "UNITS", (100, 10), hours=FOUR),
    *bid("PEAKER", "UNITS", (30, 50), hours=FOUR, **PEAKER, MinimumUpTimeCount=3),
    *load("UNITS", 50, 130, 60, 60),
    *bid("RESTED", "REST", (80, 10), hours=FOUR, MinimumLoadMW=20, MinimumDownTimeCount=3, InitialStatusCount=-1),
    *bid("STAND_IN", "REST", (100, 70), hours=FOUR),
    *load("REST", 50, 50, 50, 50),
    *bid("SLOW", "RAMP", (200, 10), hours=(1, 2), RampUpRateMW="0.5"),
    *bid("FAST", "RAMP", (200, 60), hours=(1, 2)),
    *load("RAMP", 50, 120),
    *bid("GRID", "STORE", (100, 10), (200, 90), hours=(1, 2)),
    *bid("BATTERY", "STORE", (-30, 0), (30, 5), hours=(1, 2), **STORAGE),
    *load("STORE", 20, 150),
    *bid("FAR", "LOSSY", (200, 19), node="REMOTE"),
    *load("LOSSY", 95),
    row("NodalLossFactor", "0.05", pnode="REMOTE"),
    *bid("DERATED", "OUTAGE", (100, 10)),
    *bid("WIND", "OUTAGE", (100, -5)),
    *bid("SPARE", "OUTAGE", (100, 45)),
    row("BAHourlyResourceDayAheadBidMaxMW", 30, of("DERATED", "OUTAGE")),
    row("BAHourlyResourceVERForecastMW", 25, of("WIND", "OUTAGE")),
    *load("OUTAGE", 80),
    *bid("BECALMED", "OUTAGE", (100, -9)),
    row("BAHourlyResourceDayAheadBidMaxMW", 0, of("BECALMED", "OUTAGE")),
    row("BAHourlyResourceVERForecastMW", 25, of("BECALMED", "OUTAGE")),
    *area("TIGHT", "FULL", "HEDGED"),
    *bid("ALL_IN", "TIGHT", (100, 20)),
    *load("TIGHT", 100),
    *bid("BREEZE", "FULL", (200, -30)),
    *bid("BRIMMING", "FULL", (-50, 0), (50, 5), **{**STORAGE, "StorageInitialQuantity": 40}),
    *load("FULL", 100),
    *bid("REMOTE_GEN", "HEDGED", (200, 10), node="HILL"),
    *bid("TOWN_GEN", "HEDGED", (200, 40)),
    *load("HEDGED", 100),
    *constraint("RIDGE", "HEDGED", 60, HILL=1),
    {**under("TOR", "REMOTE_GEN", "HEDGED", "GEN", 40), "pnode": "HILL"},
    under("TOR", "HEDGED_LOAD", "HEDGED", "LOAD", -40),
    row("BAContractFinancialSCFlag", 1, ba="HEDGED_LOAD", contract="HEDGED_TOR", contract_type="TOR"),
]


@pytest.fixture(scope="module")
def day(settle):
    return settle(ENERGY, **MARKET)


def test_two_areas_share_the_revenue_of_a_full_transfer(day):
    assert (price(day, "CHEAP"), price(day, "DEAR")) == (20, 50)
    assert [each["revenue"] for each in day.rows("rpt_cleared_transfers")] == [1800]  # 60 * (50 - 20)
    assert bills(day, "CHEAP_SC") == bills(day, "DEAR_SC") == {"DA_TRANSFER_REVENUE": -900}
    assert (bills(day, "HYDRO"), bills(day, "GAS")) == ({"6011": -3200}, {"6011": -2000})  # 160 * 20, 40 * 50


def test_each_area_is_compared_with_clearing_alone(day):
    def figures(name):
        (found,) = day.rows("rpt_area_benefits", baa=name)
        return [found[each] for each in ("supply_cost", "paid_to_others", "net_cost_alone", "benefit")]

    assert figures("CHEAP") == [3200, -2100, 2000, 900]  # It is paid 60 * 20 + 900.
    assert figures("DEAR") == [2000, 2100, 5000, 900]


def test_the_five_bus_case(day):
    assert [round(price(day, node), 3) for node in "ABCDE"] == [16.977, 26.384, 30, 39.943, 10]
    assert round(day.rows("rpt_area_benefits", baa="PJM")[0]["supply_cost"], 2) == Decimal("17479.90")
    assert bills(day, "PJM_SC")["DA_CONGESTION"] == -14957.29
    (binding,) = day.rows("rpt_binding_constraints", baa="PJM")
    # The flow runs from E to D, against the branch.
    assert (binding["constraint_name"], binding["limit_mw"], round(binding["rent"], 2)) == (
        "DE",
        -240,
        Decimal("14957.29"),
    )


def test_stepped_supply_meets_stepped_demand_and_a_virtual_bid(day):
    """Up to $25 there are 100 + 10 MW. After 40 + 30, the load's second step takes the other 40 and sets the price."""
    assert (energy(day, "STAIRS"), energy(day, "SMELTER"), price(day, "STEPS")) == (100, -110, 25)
    assert bills(day, "TRADER") == {"6013": -250}


def test_demand_that_ends_on_a_step_pays_for_the_next_megawatt(day):
    assert price(day, "EDGE") == 50
    assert price(day, "TIGHT") == 20  # There is none, so the last one counts.
    assert [each["trading_hour"] for each in day.rows("HourlyNodalDayAheadLMP", pnode="EDGE")] == [1]


def test_full_storage_cannot_charge_by_burning_energy(day):
    assert (energy(day, "BRIMMING"), price(day, "FULL")) == (0, -30)


def test_a_contracts_hedge_stays_in_its_area(day):
    assert (bills(day, "HEDGED_LOAD")["DA_CONTRACT_CREDIT"], bills(day, "HEDGED_SC")["DA_CONGESTION"]) == (-1200, -600)
    assert day.rows("rpt_area_benefits", baa="HEDGED")[0]["benefit"] == 0


def test_self_schedules_are_cut_by_priority_and_priced_at_the_floor(day):
    assert [energy(day, name) for name in ("OLD_RIGHT", "NEW_RIGHT", "NO_RIGHT")] == [40, 30, 30]
    assert price(day, "GLUT") == -150
    assert [(each["resource"], each["megawatt_hours"]) for each in day.rows("market_clears_without_cuts")] == [
        ("NO_RIGHT", 20)
    ]


def test_a_unit_stays_on_for_its_minimum_time_and_recovers_its_costs(day):
    """It costs 500 + 3 * 800 + 10 * 50 = 3,400, and earns 30 * 50 + 2 * 20 * 10 = 1,900."""
    assert sorted(energy(day, "PEAKER", 4)) == [0, 20, 20, 30]
    assert price(day, "UNITS", 4) == [10, 50, 10, 10]
    assert bills(day, "PEAKER") == {"6011": -1900, "IFM_BCR": -1500}


def test_a_unit_serves_out_the_rest_that_began_the_day_before(day):
    assert energy(day, "RESTED", 4) == [0, 0, 50, 50]


def test_a_ramp_ties_the_hours_prices(day):
    """One more MW in hour 1 costs $10, and lets the slow unit save 60 - 10 in hour 2."""
    assert (energy(day, "SLOW", 2), price(day, "RAMP", 2)) == ([50, 80], [-40, 60])


def test_storage_moves_energy_less_its_losses(day):
    assert energy(day, "BATTERY", 2) == [-30, 24]
    assert bills(day, "BATTERY") == {"6011": 30 * 10 - 24 * 90}


def test_losses_are_generated_and_priced(day):
    assert (energy(day, "FAR"), price(day, "REMOTE"), price(day, "LOSSY")) == (100, 19, 20)  # 95 / 0.95, 19 / 0.95
    assert series(day, "HourlyNodalDayAheadMCLPrice", pnode="REMOTE") == -1


def test_a_derate_and_a_forecast_cap_the_bid(day):
    assert [energy(day, name) for name in ("BECALMED", "WIND", "DERATED", "SPARE")] == [0, 25, 30, 25]


def test_it_settles_without_a_word_but_for_the_cut(day):
    assert day.fired() == {"market_clears_without_cuts", "decisions_have_no_findings"}
    assert {each["determinant"] for each in day.rows("fct_market_findings")} == {"ContractHourlyMissingEntitlementFlag"}
    assert sum(day.statement().values()) == 0


def test_the_order_of_rows_changes_nothing(day, settle):
    assert settle(ENERGY[::-1], **MARKET).rows("shadow_market_solution") == day.rows("shadow_market_solution")


def ghg_bid(name, baa, megawatts, adder):
    return [
        row("BAHourlyResourceGHGBidMW", megawatts, of(name, baa), ghg_area="STATE"),
        row("BAHourlyResourceSubmittedGHGBidPrice", adder, of(name, baa), ghg_area="STATE"),
    ]


def curve(baa, megawatts, most):
    step = {"baa": baa, "service": "IRU", "bid_segment": 1}
    return [row("BAAHourlyIRDemandCurveMW", megawatts, step), row("BAAHourlyIRDemandCurvePrice", most, step)]


CONTRACT = {"contract": "PATH", "contract_type": "ETC"}
SERVICES = [
    *area("CISO", "CURVE", "NORTH", "SOUTH", "POCKET", "INSIDE", "OUTSIDE", "GUARDED", "NEEDY", "HIGH", "LOW"),
    row("CAISOGMCMarketServicesChargeRate", "0.1"),
    *bid("STEAM", "CISO", (100, 20)),
    *bid("TURBINE", "CISO", (100, 35)),
    *capacity("STEAM", "CISO", "REG_UP", 50, 1),
    *capacity("TURBINE", "CISO", "SPIN", 10, 2),
    *load("CISO", 120),
    *needs("CISO", "REG_UP", 5),
    *needs("CISO", "SPIN", 25),
    *bid("FLEXIBLE", "CURVE", (200, 20)),
    *capacity("FLEXIBLE", "CURVE", "IRU", 100, 8),
    *load("CURVE", 100),
    *needs("CURVE", "IRU", 30),
    *curve("CURVE", 10, 5),
    *bid("DAM", "NORTH", (300, 20)),
    *bid("CYCLE", "SOUTH", (300, 23)),
    *capacity("DAM", "NORTH", "IRU", 100, 1),
    *capacity("CYCLE", "SOUTH", "IRU", 100, 30),
    *capacity("DAM", "NORTH", "IRD", 100, 2),
    *load("NORTH", 50),
    *load("SOUTH", 100),
    *needs("SOUTH", "IRU", 20),
    *needs("NORTH", "IRD", 10),
    *transfer("NORTH", "SOUTH", 50),
    *bid("BEHIND", "POCKET", (200, 10), node="VALLEY"),
    *bid("LOCAL", "POCKET", (200, 14)),
    *capacity("BEHIND", "POCKET", "IRU", 100, 1),
    *capacity("LOCAL", "POCKET", "IRU", 100, 9),
    *load("POCKET", 100),
    *needs("POCKET", "IRU", 20),
    *constraint("PASS", "POCKET", 60, VALLEY=1),
    row("BAAGHGAreaFlag", 1, baa="INSIDE", ghg_area="STATE"),
    *bid("IN_STATE", "INSIDE", (300, 60)),
    *bid("CLEAN", "OUTSIDE", (130, 10)),
    *bid("COAL", "OUTSIDE", (300, 25)),
    *ghg_bid("CLEAN", "OUTSIDE", 130, 0),
    *ghg_bid("COAL", "OUTSIDE", 300, 12),
    *load("INSIDE", 80),
    *load("OUTSIDE", 100),
    *transfer("OUTSIDE", "INSIDE", 500),
    *bid("EXPORTER", "GUARDED", (200, 10)),
    *bid("IMPORTER", "NEEDY", (200, 40)),
    *load("GUARDED", 100),
    *load("NEEDY", 100),
    *transfer("GUARDED", "NEEDY", 500),
    *forecast("GUARDED", 100),
    row("BAHourlyResourceDayAheadBidMaxMW", 200, of("EXPORTER", "GUARDED")),
    row("ResourceRSEEligibleFlag", 1, resource="EXPORTER"),
    row("BAAHourlyNetExportConstraintFlag", 1, baa="GUARDED"),
    row("BAAHourlyReliabilityMarginMW", 30, baa="GUARDED"),
    *bid("COSTLY", "HIGH", (200, 40)),
    *bid("THRIFTY", "LOW", (200, 15)),
    *load("HIGH", 10),
    *load("LOW", 50),
    *transfer("HIGH", "LOW", 50),
    *area("PLAIN"),
    *bid("PENNED", "PLAIN", (200, 10), node="PEN"),
    *bid("FREE", "PLAIN", (200, 40)),
    *capacity("FREE", "PLAIN", "IRD", 50, 70),
    *load("PLAIN", 100),
    *needs("PLAIN", "IRD", 20),
    *constraint("GATE", "PLAIN", 60, PEN=1),
    row("TSRHourlyContractSelfScheduleMW", 20, into("LOW", "HIGH"), **CONTRACT),
]


@pytest.fixture(scope="module")
def services(settle):
    return settle(SERVICES, **MARKET)


def held(day, name, service):
    return series(day, "BAHourlyResourceClearedCapacityMW", resource=name, service=service)


def area_price(day, baa, service):
    return series(day, "BAAHourlyClearedPrice", baa=baa, service=service)


def test_regulation_stands_in_for_spin_at_its_opportunity_cost(services):
    """The turbine has 10 of the 30 MW. The other 20 back the steam unit off, at 1 + (35 - 20)."""
    assert (held(services, "STEAM", "REG_UP"), held(services, "TURBINE", "SPIN"), energy(services, "STEAM")) == (
        20,
        10,
        80,
    )
    assert (bills(services, "STEAM")["ANCILLARY"], bills(services, "TURBINE")["ANCILLARY"]) == (-320, -160)


def test_a_demand_curve_leaves_dear_reserve_unprocured(services):
    assert (held(services, "FLEXIBLE", "IRU"), area_price(services, "CURVE", "IRU")) == (20, 8)
    assert series(services, "BAAHourlyIRUHubSurplusMW", baa="CURVE") == 10


def test_reserve_and_energy_share_a_transfer(services):
    """Reserve saves $29 a MW and energy $3, so reserve goes first, and pays the $3 that it displaces."""
    (carried,) = services.rows("rpt_cleared_transfers", baa="SOUTH")
    assert (carried["energy_mw"], carried["reserve_mw"], carried["revenue"]) == (30, 20, 150)
    assert [area_price(services, *each) for each in (("NORTH", "IRU"), ("SOUTH", "IRU"), ("NORTH", "IRD"))] == [1, 4, 2]


def test_deployed_reserve_must_fit_the_network(services):
    """Behind the limit, reserve saves $8 a MW and energy $4."""
    assert (energy(services, "BEHIND"), held(services, "BEHIND", "IRU")) == (40, 20)
    assert (price(services, "VALLEY"), price(services, "POCKET")) == (10, 14)
    assert [series(services, "HourlyNodalIRUPrice", pnode=node) for node in ("VALLEY", "POCKET")] == [1, 5]
    entity = bills(services, "POCKET_SC")
    assert (entity["DA_CONGESTION"], entity["IR_CONGESTION"]) == (-160, -80)  # 60 * 4 in all


def test_without_awards_reserve_is_priced_at_the_cap_and_causes_no_congestion(services):
    assert area_price(services, "PLAIN", "IRD") == 55
    assert [each["scenario"] for each in services.rows("rpt_binding_constraints", baa="PLAIN")] == ["ENERGY"]


def test_only_output_above_the_reference_point_is_attributed(services):
    """Without exports the clean unit makes 100 of its 130 MW, so 30 may be attributed, and coal has the other 50."""
    assert series(services, "BAHourlyResourceGHGPassScheduleMW", resource="CLEAN") == 100
    assert [bills(services, name)["DA_GHG"] for name in ("CLEAN", "COAL")] == [-30 * 12, -50 * 12]
    assert (price(services, "OUTSIDE"), price(services, "INSIDE")) == (25, 37)
    assert "DA_GHG_OFFSET" not in bills(services, "INSIDE_LOAD")


def test_the_net_export_limit_binds(services):
    assert energy(services, "EXPORTER") == 170  # 200 - 100 - 30 may leave.
    (binding,) = services.rows("rpt_binding_constraints", baa="GUARDED")
    assert (binding["constraint_type"], binding["rent"]) == ("NET_EXPORT", 70 * 30)


def test_a_contract_flows_against_the_prices(services):
    assert (energy(services, "COSTLY"), bills(services, "LOW_SC")["DA_TRANSFER_REVENUE"]) == (30, 250)  # 20 * 25 / 2


def test_settled_rents_are_the_limits_times_their_prices(services, settle):
    assert services.fired() <= {"decisions_have_no_findings"}
    wrong = settle(TWO_AREAS, **MARKET)
    wrong.corrupt("tsr_hourly_day_ahead_energy_transfer_revenue_amount", "value = value + 5")
    assert [each["dollars"] for each in wrong.rows("rents_equal_limits_times_prices")] == [5]


RESIDUAL = [
    *area("UNDER", "OVER", "DARK", "SUNNY", "HELPER", "HELPED"),
    *bid("ONLINE", "UNDER", (110, 20)),
    *bid("OFFLINE", "UNDER", (50, 90), **PEAKER),
    *capacity("ONLINE", "UNDER", "RCU", 50, 3),
    *capacity("OFFLINE", "UNDER", "RCU", 70, 6),
    *load("UNDER", 100),
    *forecast("UNDER", 140),
    *bid("BACKED_OFF", "OVER", (200, 20)),
    *capacity("BACKED_OFF", "OVER", "RCD", 50, 2),
    *load("OVER", 100),
    *forecast("OVER", 85),
    *bid("REAL", "DARK", (200, 20)),
    *capacity("REAL", "DARK", "RCU", 100, 4),
    *virtual("DARK", 30, 5),
    *load("DARK", 100),
    *forecast("DARK", 100),
    *bid("SOLAR", "SUNNY", (60, 0)),
    row("BAHourlyResourceVERForecastMW", 90, of("SOLAR", "SUNNY")),
    *load("SUNNY", 50),
    *forecast("SUNNY", 80),
    *bid("GIVER", "HELPER", (300, 30)),
    *bid("TAKER", "HELPED", (300, 20)),
    *capacity("GIVER", "HELPER", "RCU", 100, 1),
    *capacity("TAKER", "HELPED", "RCU", 100, 7),
    *load("HELPER", 10),
    *load("HELPED", 50),
    *forecast("HELPER", 10),
    *forecast("HELPED", 80),
    *transfer("HELPER", "HELPED", 20),
    *area("SELLER", "BUYER"),
    *bid("STRETCHED", "SELLER", (100, 10)),
    *bid("RESERVE", "BUYER", (100, 30)),
    *capacity("RESERVE", "BUYER", "RCU", 50, 5),
    *load("SELLER", 70),
    *load("BUYER", 50),
    *forecast("SELLER", 78),
    *forecast("BUYER", 50),
    *transfer("SELLER", "BUYER", 30),
]


@pytest.fixture(scope="module")
def residual(settle):
    return settle(RESIDUAL, **MARKET)


def test_ruc_commits_a_unit_and_its_costs_are_recovered(residual):
    """40 MW are missing, and the running unit has 10. The other's award pays its bid, so its 500 + 800 are uplift."""
    assert (held(residual, "ONLINE", "RCU"), held(residual, "OFFLINE", "RCU")) == (10, 30)
    assert bills(residual, "OFFLINE") == {"8800": -180, "RTM_BCR": -1300}


def test_ruc_backs_off_what_exceeds_the_forecast(residual):
    assert bills(residual, "BACKED_OFF")["8810"] == -15 * 2


def test_ruc_replaces_virtual_supply_at_its_cost(residual):
    assert (bills(residual, "REAL")["8800"], bills(residual, "TRADER")["RCU_ALLOCATION"]) == (-120, 120)


def test_ruc_takes_a_variable_resource_beyond_its_bid(residual):
    assert held(residual, "SOLAR", "RCU") == 30


def test_ruc_uses_the_room_on_a_transfer(residual):
    assert (held(residual, "GIVER", "RCU"), held(residual, "TAKER", "RCU")) == (20, 10)
    assert bills(residual, "HELPER_SC")["RC_TRANSFER_REVENUE"] == -60  # 20 * (7 - 1) / 2
    assert residual.fired() <= {"decisions_have_no_findings"}


def test_an_export_that_ruc_cuts_is_capacity_up_for_the_exporter(residual):
    assert bills(residual, "SELLER_SC")["RCU_ALLOCATION"] == 8 * 5
    assert not {"RCU_ALLOCATION", "RCD_ALLOCATION"} & bills(residual, "BUYER_SC").keys()


def failures(day):
    return [tuple(each.values()) for each in day.rows("market_clears")]


SHORT = [*area("WEST"), *bid("ONLY", "WEST", (100, 20), hours=(1, 2)), *load("WEST", 90, 130)]


def test_what_cannot_be_met_is_named_with_its_area_and_hour(settle):
    blocked = [
        *area("EAST"),
        *bid("FAR", "EAST", (99, 9), node="F"),
        *load("EAST", 70),
        *constraint("GAP", "EAST", 60, F=1),
    ]
    assert failures(settle([*SHORT, *blocked], **MARKET)) == [
        (1, "EAST", "GAP", "IFM: a network constraint is over its limit", 10),
        (2, "WEST", "", "IFM: supply is short", 30),
    ]


def test_a_shortage_is_priced_if_the_user_allows_it(settle):
    relaxed = settle([*SHORT, row("PowerBalanceRelaxationPrice", 2000)], **MARKET)
    assert price(relaxed, "WEST", 2) == [20, 2000]
    assert series(relaxed, "BAAHourlyIFMPowerBalanceRelaxationMW", 2) == [0, 30]


def test_an_area_neither_exports_while_short_nor_imports_while_in_surplus(settle):
    """Each keeps what is its own: in hour 1 the IFM is short, in hour 2 RUC, and in hour 3 RUC has a surplus."""
    rows, hours = [row("PowerBalanceRelaxationPrice", 2000)], (1, 2, 3)
    for baa, other, first, forecasts, offer in (("A", "B", 70, (60, 80, 30), 1), ("B", "A", 80, (60, 90, 20), 9)):
        rows += [*area(baa), *load(baa, first, 50, 50), *forecast(baa, *forecasts)]
        rows += [
            *bid(f"{baa}_UNIT", baa, (60, 20), hours=hours),
            *capacity(f"{baa}_UNIT", baa, "RCU", 10, offer, hours),
        ]
        rows += [each for hour in hours for each in transfer(baa, other, 50, hour)]
    relaxed = settle(rows, **MARKET)
    found = [
        series(relaxed, f"BAAHourly{market}PowerBalanceRelaxationMW", 3, baa=baa)
        for market in ("IFM", "RUC")
        for baa in "AB"
    ]
    assert found == [[10, 0, 0], [20, 0, 0], [0, 20, -20], [0, 30, -30]]


def test_a_resource_at_odds_with_itself_is_named(settle):
    stuck = bid("STUCK", "WEST", (10, 5), InitialOutputMW=100, RampDownRateMW="0.5")  # It cannot get below 70.
    ((hour, baa, name, *_),) = failures(settle([*area("WEST"), *stuck, *load("WEST", 10)], **MARKET))
    assert (hour, baa, name) == (1, "WEST", "STUCK")


@pytest.mark.parametrize("allowed", [0.1, 0.05, 0.001])
def test_a_commitment_is_within_its_stated_gap_of_the_best(settle, allowed):
    """230 MW take three of the five units: 1,100 + 1,200 + 1,300 + 80 * 20 an hour. Fractions would cost 4,990."""
    rows = [*area("WEST"), *load("WEST", *[230] * 24), row("MarketGapRatio", allowed)]
    for number in range(1, 6):
        costs = {"MinimumLoadMW": 50, "MinimumLoadCostAmount": 1000 + 100 * number}
        rows += bid(f"UNIT{number}", "WEST", (50, 20), hours=range(1, 25), **costs)
    day = settle(rows, **MARKET)
    cost, gap = float(day.rows("rpt_area_benefits")[0]["supply_cost"]), float(day.rows("rpt_market_passes")[0]["gap"])
    assert gap <= allowed
    assert 0 <= cost - 24 * 5200 <= gap * 24 * 4990


def test_a_time_out_is_named(settle):
    late = settle([*TWO_AREAS, row("SolveTimeLimitCount", 0)], **MARKET)
    assert late.rows("market_clears_in_time") == [
        {"baa": "CHEAP, DEAR", "cause": "IFM, hours 1 to 1: no gap of 0.1% within 0 s"}
    ]
    assert late.rows("HourlyNodalDayAheadLMP") == []


def test_every_slip_in_the_inputs_is_named_and_nothing_is_cleared(settle):
    rows = [
        *FIVE_BUSES,
        *bid("LOST", "PJM", (1, 1))[1:],
        *bid("ASTRAY", "PJM", (1, 1), node="Z"),
        *bid("UNPRICED", "PJM", (1, 1), node="A")[:2],
        *bid("WRONG_WAY", "PJM", (1, 1), kind="LOAD", node="A"),
        *bid("WASH", "PJM", (-1, 9), (1, 8), node="A"),
        *bid("ORPHAN", "OTHER", (1, 1), node="A"),
        *capacity("ALTA", "PJM", "RCU", 5, 1),
        *forecast("OTHER", 0),
        *constraint("EMPTY", "PJM", 5),
        *transfer("PJM", "OTHER", 1),
        row("BAAGHGAreaFlag", 1, baa="OTHER", ghg_area="STATE"),
        *bid("TIED", "PJM", (1, 1), node="C"),
        row("ResourceGHGPseudoTieFlag", 1, resource="TIED", ghg_area="STATE"),
        row("ResourceMinimumLoadMW", 5, resource="TYPO"),
        row("NodalLossFactor", "0.01", pnode="NOWHERE"),
        *constraint("MISSED", "PJM", 5, NOWHERE=1),
        *capacity("SUNDANCE", "PJM", "SPIN", 5, 1),
        *capacity("BRIGHTON", "PJM", "IRU", 5, 1)[1:],
        row("BranchEndCode", 1, intertie="STUB", pnode="A"),
        row("DALoadSchedule", -7, of("FORGOTTEN", "PJM", "LOAD")),
    ]
    day = settle(rows, **MARKET)
    found = [
        (" ".join(each["problem"].split()[:3]), each["place"].split("=")[-1])
        for each in day.rows("market_inputs_are_whole")
    ]
    assert sorted(found) == [
        ("A bid has", "1"),
        ("A branch needs", "STUB"),
        ("A constraint has", "EMPTY"),
        ("A node is", "A"),
        ("A resource bids", "WASH"),
        *(
            ("A resource outside", name)
            for name in sorted(["ALTA", "PARK_CITY", "UNPRICED", "WASH", "WRONG_WAY", "SOLITUDE", "C_LOAD"])
        ),
        ("An area needs", "OTHER"),
        ("BAResourcePricingNodeFlag is missing", "LOST"),
        ("Load and exports", "WRONG_WAY"),
        ("No branch joins", "Z"),
        ("RUC needs BAAZoneHourlyBaseLoadForecastMW", "PJM"),
        ("Storage needs ResourceStorageMaxQuantity", "WASH"),
    ]
    assert day.rows("shadow_market_solution") == []
    assert [each["resource"] for each in day.rows("scheduled_resources_bid")] == ["FORGOTTEN"]
    assert day.rows("ghg_areas_have_bids") == [{"ghg_area": "STATE"}]
    unused = [each["place"].split("=")[-1] for each in day.rows("market_uses_its_inputs")]
    assert sorted(unused) == ["IRU", "MISSED", "NOWHERE", "SPIN", "TYPO"]
