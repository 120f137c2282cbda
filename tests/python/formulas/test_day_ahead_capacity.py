"""Ancillary services, imbalance reserves and reliability capacity by hand, at synthetic prices.

Upward and downward cases share a day: the upward product is in hour 1, and the downward one in hour 2.
"""

import pytest
from small_market import at_node, billed, entities, imbalance, iso_demand, sides, without
from worked import resource, row

UNIT, EAST_UNIT = resource("G1", "GEN", ba="GENCO"), resource("G2", "GEN", "EAST", "EASTGEN")
OUT, INTO = sides("EAST", "CISO")
STANDING = [*entities("CISO", "EAST"), at_node(UNIT, "N1"), at_node(EAST_UNIT, "N2"), *iso_demand(1), *iso_demand(2)]
HOLDER = [row("BATransferPathway2HolderFlag", 1, side, ba="HOLDER") for side in (OUT, INTO)]


def ancillary(unit, service, award, price, unavailable):
    return [
        row("BAHourlyResourceDayAheadASAwardMW", award, unit, service=service),
        row("BAHourlyResourceDayAheadASPrice", price, unit, service=service),
        row("BAHourlyResourceASUnavailableMW", unavailable, unit, service=service),
    ]


def market(product, award, hour, iso_price, east_price):
    """G1 holds 60 MW in CISO and G2 50 MW in EAST, of which 40 MW are transferred to CISO."""
    return [
        row(award, 60, UNIT, hour=hour),
        row(award, 50, EAST_UNIT, hour=hour),
        row(f"HourlyNodal{product}Price", iso_price, pnode="N1", hour=hour),
        row(f"HourlyNodal{product}Price", east_price, pnode="N2", hour=hour),
        row(f"BAAHourly{product}Price", iso_price, baa="CISO", hour=hour),
        row(f"BAAHourly{product}Price", east_price, baa="EAST", hour=hour),
        row(f"BAHourlyTSR{product}TransferMW", -40, OUT, hour=hour),
        row(f"BAHourlyTSR{product}TransferMW", 40, INTO, hour=hour),
    ]


def reserve_no_pay(product, ramp, hour, shortfalls):
    return [
        each
        for interval, megawatts, fmm, rtd in shortfalls
        for each in [
            row(f"BA5MResource{product}UnavailableMW", megawatts, UNIT, hour=hour, interval=interval),
            row(f"BAA15MFMM{ramp}Price", fmm, baa="CISO", hour=hour, interval=(interval + 2) // 3),
            row(f"BAA5MRTD{ramp}Price", rtd, baa="CISO", hour=hour, interval=interval),
        ]
    ]


def fmm(ba, name, energy, hour, baa="CISO", interval=1):
    return row("DispatchIntervalFMMOptimalIIE", energy, resource(name, "GEN", baa, ba), hour=hour, interval=interval)


def congested(product, hour):
    """G1 holds 60 MW at $10 - $2. The hub needs 70 - 10 MW; CISO's constraints add $1 there, and EAST's $0.50."""
    return [
        row(f"BAHourlyRes{product}ScheduleQuantity", 60, UNIT, hour=hour),
        row(f"BAAHourly{product}Price", 10, baa="CISO", hour=hour),
        row(f"HourlyNodal{product}Price", 8, pnode="N1", hour=hour),
        row(f"BAAHourlyNodal{product}MCCPrice", -2, baa="CISO", pnode="N1", hour=hour),
        row(f"BAAHourlyNodal{product}MCCPrice", 1, baa="CISO", pnode="HUB", hour=hour),
        row(f"BAAHourlyNodal{product}MCCPrice", "0.5", baa="EAST", pnode="HUB", hour=hour),
        row(f"BAAHourly{product}HubRequirementMW", 70, baa="CISO", pnode="HUB", hour=hour),
        row(f"BAAHourly{product}HubSurplusMW", 10, baa="CISO", pnode="HUB", hour=hour),
    ]


def load(ba, energy, hour, baa="CISO"):
    return row("DALoadSchedule", -energy, resource(f"{ba}_LOAD", "LOAD", baa, ba), hour=hour)


def virtual(side, megawatts, baa, hour):
    return row(f"BAHourlyDAVirtual{side}AwardQuantity", megawatts, ba="TRADER", baa=baa, hour=hour)


ANCILLARY = [
    *STANDING,
    *ancillary(UNIT, "SPIN", 50, 8, unavailable=10),
    *ancillary(UNIT, "REG_UP", 20, 12, unavailable=35),
    *ancillary(EAST_UNIT, "SPIN", 50, 8, unavailable=10),
]
RESERVES = [
    *STANDING,
    *market("IRU", "BAHourlyResIRUScheduleQuantity", 1, iso_price=10, east_price=4),
    *reserve_no_pay("IRU", "FRU", 1, [(1, 12, 3, 5), (4, 12, 30, 5), (12, 99, 3, 12)]),
    fmm("BIG", "A", -25, 1),
    fmm("BIG", "A", 5, 1, interval=2),
    fmm("BIG", "B", 50, 1),
    fmm("EASTGEN", "G2", -30, 1, "EAST"),
    *market("IRD", "BAHourlyResIRDScheduleQuantity", 2, iso_price=5, east_price=6),
    *reserve_no_pay("IRD", "FRD", 2, [(1, 12, 3, 4), (4, 12, 15, 5), (12, 99, 3, 16)]),
    fmm("BIG", "A", 40, 2),
    fmm("SMALL", "C", 120, 2),
    fmm("SMALL", "D", -70, 2),
]
CONGESTED = [*STANDING, *congested("IRU", 1), *congested("IRD", 2)]
RELIABILITY = [
    *STANDING,
    *market("RCU", "BAHourlyResRCUAwardedQuantity", 1, iso_price=10, east_price=4),
    row("BA5MResourceRCUUnavailableMW", 99, UNIT),
    row("BA5MResourceRCUUnavailableMW", 60, UNIT, interval=2),
    *[load("BIG", 280, 1), load("SMALL", 130, 1), load("EAST", 100, 1, "EAST")],
    row("BABAAMeteredDemandQuantity", -150, ba="EAST", baa="EAST"),
    *[virtual("Supply", 25, "CISO", 1), virtual("Demand", 15, "CISO", 1), virtual("Supply", 5, "EAST", 1)],
    *market("RCD", "BAHourlyResRCDAwardedQuantity", 2, iso_price=5, east_price=3),
    row("BA5MResourceRCDUnavailableMW", 48, UNIT, hour=2),
    *[load("BIG", 280, 2), load("SMALL", 250, 2)],
    *[virtual("Supply", 10, "CISO", 2), virtual("Demand", 60, "CISO", 2), virtual("Supply", 5, "EAST", 2)],
]


@pytest.fixture(scope="module")
def services(settle):
    return settle(ANCILLARY)


@pytest.fixture(scope="module")
def reserves(settle):
    return settle(RESERVES)


@pytest.fixture(scope="module")
def congestion(settle):
    return settle(CONGESTED)


@pytest.fixture(scope="module")
def reliability(settle):
    return settle(RELIABILITY)


def test_ancillary_services_are_paid_in_the_iso_area_only_less_no_pay_up_to_the_award(services):
    assert billed(services, "ANCILLARY") == {"GENCO": -320}  # -(50 * 8 + 20 * 12) + 10 * 8 + MIN(35, 20) * 12


def test_ancillary_cost_goes_by_metered_demand(services):
    assert billed(services, "ANCILLARY_ALLOCATION") == {"BIG": 240, "SMALL": 80}  # 320 shared 3:1


def test_self_provision_is_credited_at_its_own_service_s_rate(settle):
    second = resource("G3", "GEN", ba="GENCO")
    provided = [("Spin", 30, "BIG"), ("Spin", 6, "IPP"), ("NonSpin", 99, "SMALL")]
    rows = [row(f"HourlyTotal{name}QSP", mw, resource(ba, "GEN", ba=ba)) for name, mw, ba in provided]
    day = settle([*ANCILLARY, *ancillary(second, "SPIN", 10, 18, 0), *rows, row("HourlyTotalSpinQSP", 7, EAST_UNIT)])
    # 50 MW of spin cost 40 * 8 + 10 * 18, or 10 each. With 36 self-provided, BIG owes 3/4 of 86 MW and SMALL 1/4.
    # No non-spin was bought, so it is worth nothing.
    assert billed(day, "ANCILLARY_ALLOCATION") == {"BIG": 645 - 300, "SMALL": 215, "IPP": -60}


def test_the_iso_s_entity_bears_the_cost_where_demand_is_loaded_as_zero(settle):
    nothing = row("BABAAMeteredDemandQuantity", 0, ba="BIG", baa="CISO")
    day = settle([*without(ANCILLARY, "BABAAMeteredDemandQuantity"), nothing])
    assert billed(day, "ANCILLARY_ALLOCATION") == {"CISO": 320}


def test_areas_without_demand_share_a_ghg_area_equally_through_their_entities(settle):
    inside = [row("BAAGHGAreaFlag", 1, baa=area, ghg_area="WA") for area in ("EAST", "WEST")]
    day = settle([*ANCILLARY, *entities("WEST"), *inside])
    assert [each["value"] for each in day.rows("BAAHourlyGHGAreaDemandRatio", hour=1)] == [0.5, 0.5]
    assert day.value("BAHourlyAreaMeteredDemandRatio", ba="WEST", hour=1) == 1


@pytest.mark.parametrize(("product", "ramp", "way"), [("IRU", "FRU", "Up"), ("IRD", "FRD", "Down")])
def test_reserve_no_pay_spares_the_ramp_capable_part(settle, product, ramp, way):
    rows = [*STANDING, row(f"ResourceRamp{way}RateMW", 3, UNIT), row(f"Nodal5MRTD{ramp}Price", 36, pnode="N1", hour=2)]
    for hour in (1, 2):
        rows += market(product, f"BAHourlyRes{product}ScheduleQuantity", hour, iso_price=10, east_price=4)
        rows += reserve_no_pay(product, ramp, hour, [(1, 60, 3, 24), (4, 6, 3, 24)])
    day = settle([*rows, row(f"BAHourlyResource{product}RampCapableMW", 40, UNIT)])
    no_pay = [day.value(f"BA5MResource{product}NoPayAmount", hour=hour) for hour in (1, 2)]
    # 40 MW are loaded: (20 + 6) * 24 / 12. Then 5 * 3 MW follow from the rate: (45 * 36 at the node + 6 * 24) / 12.
    assert no_pay == [52, 147]
    assert not day.rows("unavailable_reserve_has_a_ramp_capable_part")


def test_no_pay_without_any_ramp_capable_part_warns(reserves):
    warned = {each["missing"]: each["dollars"] for each in reserves.rows("unavailable_reserve_has_a_ramp_capable_part")}
    assert warned == {"BAHourlyResourceIRURampCapableMW": 100, "BAHourlyResourceIRDRampCapableMW": 100}


@pytest.mark.parametrize(("product", "hour", "expected"), [("IRU", 1, 20 + 7), ("IRD", 2, 40 + 7)])
def test_each_quarter_s_deviation_counts_by_itself(settle, product, hour, expected):
    day = settle([*RESERVES, fmm("BIG", "A", -7, hour, interval=4), fmm("BIG", "A", 7, hour, interval=7)])
    assert day.value(f"BAHourly{product}Tier1Quantity", ba="BIG", hour=hour) == expected


def test_a_surplus_goes_to_tier_2(settle):
    day = settle([*RESERVES, *reserve_no_pay("IRD", "FRD", 2, [(7, 60, 3, 120)])])
    # No-pay of 60 * 120 / 12 turns CISO's 400 into -200, which goes 3:1.
    assert billed(day, "IRD_ALLOCATION") == {"BIG": -150, "SMALL": -50, "EAST": 60}


@pytest.mark.parametrize(("product", "hour", "code"), [("IRU", 1, "8071"), ("IRD", 2, "8081")])
def test_a_resource_s_own_reserve_price_replaces_the_node_s_and_the_gap_is_congestion(settle, product, hour, code):
    day = settle([*CONGESTED, row(f"BAHourlyResourceSpecific{product}Price", 5, UNIT, hour=hour)])
    assert billed(day, code) == {"GENCO": -300}
    assert billed(day, "IR_CONGESTION") == {"CISO": -360 - 60 * (8 - 5), "EAST": -60}
    assert imbalance(day) == 0


@pytest.mark.parametrize(("product", "hour", "code"), [("RCU", 1, "8800"), ("RCD", 2, "8810")])
def test_a_resource_with_its_own_price_needs_no_node(settle, product, hour, code):
    tie = resource("TIE", "ITIE", ba="IMPORTER")
    own = [
        row(f"BAHourlyRes{product}AwardedQuantity", 20, tie, hour=hour),
        row(f"BAHourlyResourceSpecific{product}Price", 7, tie, hour=hour),
    ]
    day = settle([*RELIABILITY, *own])
    assert billed(day, code)["IMPORTER"] == -140
    assert not day.rows("reliability_capacity_has_prices")
    assert imbalance(day) == 0


def test_reserve_no_pay_is_at_the_highest_of_three_prices_up_to_the_award(reserves):
    # -60 * 10 + (12 * 10 + 12 * 30 + 60 * 12) / 12, and -50 * 4
    assert billed(reserves, "8071") == {"GENCO": -500, "EASTGEN": -200}
    # -60 * 5 + (12 * 5 + 12 * 15 + 60 * 16) / 12, and -50 * 6
    assert billed(reserves, "8081") == {"GENCO": -200, "EASTGEN": -300}


def test_reserve_tier_1_pays_the_average_cost_and_an_edam_entity_pays_its_whole_area(reserves):
    # CISO: 500 + 40 * 10 = 900 for 100 MW. A falls 25 - 5 = 20 MWh and B does not offset it: 20 * 9 = 180.
    # The other 720 go 3:1. EAST: 200 - 40 * 4, with no tier 1 for G2.
    assert billed(reserves, "IRU_ALLOCATION") == {"BIG": 180 + 540, "SMALL": 180, "EAST": 40}


def test_reserve_tier_1_never_collects_more_than_the_cost(reserves):
    # CISO: 200 + 40 * 5 = 400, over 40 + 120 MWh of deviation for 100 MW: 2.50 each. EAST: 300 - 40 * 6.
    assert billed(reserves, "IRD_ALLOCATION") == {"BIG": 100, "SMALL": 300, "EAST": 60}


def test_transfer_revenue_is_halved_and_goes_by_measured_demand_in_the_iso_area(reserves, reliability):
    # 40 * (10 - 4) + 40 * (5 - 6) = 200, and CISO's half goes 3:2.
    assert billed(reserves, "IR_TRANSFER_REVENUE") == {"EAST": -100, "BIG": -60, "SMALL": -40}
    # 40 * (10 - 4) + 40 * (5 - 3) = 320
    assert billed(reliability, "RC_TRANSFER_REVENUE") == {"EAST": -160, "BIG": -96, "SMALL": -64}


@pytest.mark.parametrize(
    ("rows", "code", "revenue"), [(RESERVES, "IR_TRANSFER_REVENUE", 200), (RELIABILITY, "RC_TRANSFER_REVENUE", 320)]
)
def test_a_pathway_2_holder_takes_all_transfer_revenue(settle, rows, code, revenue):
    day = settle([*rows, *HOLDER])
    assert billed(day, code) == {"HOLDER": -revenue}
    assert imbalance(day) == 0


def test_reserve_congestion_is_paid_by_the_procuring_area_to_the_area_of_the_constraint(congestion):
    # In each direction, CISO's constraints earn 60 * 1 + 60 * 2 = 180, and EAST's 60 * 0.50 = 30.
    assert billed(congestion, "IR_CONGESTION") == {"CISO": -360, "EAST": -60}
    for code in ("IRU_ALLOCATION", "IRD_ALLOCATION"):
        assert billed(congestion, code) == {"BIG": 517.5, "SMALL": 172.5}  # 60 * 8 + 210 = 690, shared 3:1


def test_unavailable_reliability_capacity_pays_its_price_back(reliability):
    assert billed(reliability, "8800") == {"GENCO": -500, "EASTGEN": -200}  # -600 + (60 + 60) * 10 / 12, -50 * 4
    assert billed(reliability, "8810") == {"GENCO": -280, "EASTGEN": -150}  # -300 + 48 * 5 / 12, -50 * 3


def test_rcu_tier_1_is_under_scheduled_load_and_net_virtual_supply(reliability):
    # CISO: 500 + 40 * 10 = 900 for 100 MW. BIG is 20 MWh under and TRADER sells 10 net; 900 - 30 * 9 = 630 go 3:1.
    # EAST: 200 - 40 * 4 = 40. It has virtual awards, so its 50 MWh under count beside TRADER's 5: 40 / 55 each.
    assert billed(reliability, "RCU_ALLOCATION") == {"BIG": 180 + 472.5, "SMALL": 157.5, "TRADER": 93.64, "EAST": 36.36}


EAST_LOAD = [load("LSE", 9, 2, "EAST"), row("BABAAMeteredDemandQuantity", -5, ba="LSE", baa="EAST", hour=2)]


def test_load_outside_the_iso_area_is_in_tier_1_only_on_a_day_with_virtual_awards(settle):
    rows = [*without(RELIABILITY, "BAHourlyDAVirtualSupplyAwardQuantity", baa="EAST"), *EAST_LOAD]
    assert "LSE" not in billed(settle([*rows, virtual("Supply", 0, "EAST", 7)]), "RCD_ALLOCATION")
    assert billed(settle([*rows, virtual("Demand", 1, "EAST", 7)]), "RCD_ALLOCATION")["LSE"] == 12  # 4 MWh * 30 / 10


def test_a_participant_needs_to_know_whether_its_area_has_virtual_awards(settle):
    rows = [*EAST_LOAD, row("BAAEntitySCFlag", 0, ba="LSE", baa="EAST")]
    rows += [row(f"BAAHourly{product}Tier1Rate", 3, baa="EAST", hour=2) for product in ("RCU", "RCD")]
    missing = settle(rows, scope="participant").rows("missing_totals", charge_code="RCD_ALLOCATION")
    assert [each["determinant"] for each in missing] == ["BAAVirtualAwardsFlag"]
    day = settle([*rows, row("BAAVirtualAwardsFlag", 1, baa="EAST")], scope="participant")
    assert day.statement()["LSE", "EAST", "RCD_ALLOCATION"] == 12


def test_rcd_tier_1_is_over_scheduled_iso_load_and_net_virtual_demand(reliability):
    # CISO: 280 + 40 * 5 = 480. SMALL is 150 MWh over and TRADER buys 50 net: 480 / 200 = 2.40. EAST: 150 - 40 * 3.
    assert billed(reliability, "RCD_ALLOCATION") == {"SMALL": 360, "TRADER": 120, "EAST": 30}


@pytest.mark.parametrize("case", ["services", "reserves", "congestion", "reliability"])
def test_each_case_balances_and_breaks_no_rule_of_a_family(request, case):
    day = request.getfixturevalue(case)
    assert imbalance(day) == 0
    for rule in {rule for rule, _ in BROKEN} & set(day.plan.by_name):
        assert not day.rows(rule), rule


ONE_SIDED_HOLDER = HOLDER[:1]
BROKEN = [
    ("ancillary_prices_are_loaded", without(ANCILLARY, "BAHourlyResourceDayAheadASPrice", service="REG_UP")),
    ("ancillary_costs_are_allocated", without(ANCILLARY, "BABAAMeteredDemandQuantity")),
    ("unavailable_ancillary_has_an_award", without(ANCILLARY, "BAHourlyResourceDayAheadASAwardMW", service="SPIN")),
    ("imbalance_reserve_has_prices", without(RESERVES, "HourlyNodalIRUPrice", pnode="N2")),
    ("imbalance_reserve_has_prices", without(RESERVES, "BAA15MFMMFRDPrice", trading_interval=2)),
    ("imbalance_reserve_is_allocated", without(RESERVES, "BAAEntitySCFlag", baa="EAST")),
    ("imbalance_reserve_transfers_pair", without(RESERVES, "BAHourlyTSRIRDTransferMW", baa="EAST")),
    ("unavailable_reserve_has_an_award", without(RESERVES, "BAHourlyResIRDScheduleQuantity", resource="G1")),
    ("imbalance_reserve_prices_add_up", without(CONGESTED, "BAAHourlyNodalIRUMCCPrice", pnode="N1")),
    ("congested_reserve_has_a_requirement", without(CONGESTED, "BAAHourlyIRDHubRequirementMW")),
    ("reliability_capacity_has_prices", without(RELIABILITY, "BAAHourlyRCDPrice", baa="EAST")),
    ("reliability_capacity_is_allocated", without(RELIABILITY, "BASettlementIntervalEIMAreaMeasuredDemand")),
    ("reliability_capacity_transfers_pair", [*RELIABILITY, *ONE_SIDED_HOLDER]),
    ("unavailable_capacity_has_an_award", without(RELIABILITY, "BAHourlyResRCUAwardedQuantity", resource="G1")),
    ("scheduled_load_has_metered_demand", [*RELIABILITY, load("LSE", 9, 2, "EAST")]),
    (
        "scheduled_load_has_metered_demand",
        without(RELIABILITY, "BABAAMeteredDemandQuantity", business_associate="SMALL"),
    ),
]


@pytest.mark.parametrize(("rule", "rows"), BROKEN, ids=[rule for rule, _ in BROKEN])
def test_a_rule_fires_on_its_bad_example(settle, rule, rows):
    assert settle(rows).rows(rule)
