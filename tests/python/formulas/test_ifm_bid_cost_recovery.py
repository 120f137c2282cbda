"""IFM bid cost recovery by hand. Energy costs a synthetic $30/MWh everywhere."""

import pytest
from small_market import at_node, billed, entities, imbalance, iso_demand, sides, without
from worked import resource, row

from tieout.core.errors import TieoutError

UNIT, EAST_UNIT = resource("G1", "GEN", ba="GENCO"), resource("G2", "GEN", "EAST", "EASTGEN")
BIG_LOAD = resource("BIG_LOAD", "LOAD", ba="BIG")


def standing(areas, hours):
    return [
        *entities(*areas),
        *[row("HourlyNodalDayAheadLMP", 30, pnode="N", hour=hour) for hour in hours],
        *[row("BAAHourlyDayAheadMECPrice", 30, baa=area, hour=hour) for area in areas for hour in hours],
        *[each for hour in hours for each in iso_demand(hour)],
    ]


def scheduled(determinant, energy, unit):
    return [row(determinant, energy, unit), at_node(unit, "N")]


def committed(unit, hour, minimum_load_cost, energy, flag=1):
    return [
        row("BAHourlyResourceIFMCommitmentFlag", flag, unit, hour=hour),
        row("BAHourlyResourceIFMMinimumLoadCostAmount", minimum_load_cost, unit, hour=hour),
        row("DAGenSchedule", energy, unit, hour=hour, bid_segment=1),
    ]


def transfer(exporter, importer, energy):
    out, into = sides(exporter, importer)
    return [
        row("BABAATransferSystemResourceDAEnergyTransferFromQty", energy, out),
        row("BABAATransferSystemResourceDAEnergyTransferToQty", energy, into),
    ]


EVERY_COST = [
    *standing(["CISO"], [1]),
    at_node(UNIT, "N"),
    *committed(UNIT, 1, 2000, 40),
    row("BAHourlyResourceIFMStartUpCostAmount", 700, UNIT),
    row("BAHourlyResourceIFMTransitionCostAmount", 90, UNIT),
    *[row("DAGenSchedule", 20, UNIT, bid_segment=2, interval=interval) for interval in (1, 2)],
    row("DAGenSchedule", 20, UNIT, bid_segment=3),
    row("BAHourlyResourceIFMEnergyBidPrice", 25, UNIT, bid_segment=2),
    row("BAHourlyResourceIFMEnergyBidPrice", 28, UNIT, bid_segment=3),
    row("BAHourlyResourceIFMEnergyBidPrice", 99, UNIT, bid_segment=4),
    row("BAHourlyResourceDayAheadASAwardMW", 10, UNIT, service="SPIN"),
    row("BAHourlyResourceDayAheadASPrice", 8, UNIT, service="SPIN"),
    row("BAHourlyResourceIFMASBidPrice", 3, UNIT, service="SPIN"),
    row("BAHourlyResourceASUnavailableMW", 5, UNIT, service="SPIN"),
    row("BAHourlyResIRUScheduleQuantity", 20, UNIT),
    row("HourlyNodalIRUPrice", 6, pnode="N"),
    row("BAHourlyResourceIFMIRUBidPrice", 2, UNIT),
    row("BAHourlyResIRDScheduleQuantity", 15, UNIT),
    row("HourlyNodalIRDPrice", 4, pnode="N"),
    row("BAHourlyResourceIFMIRDBidPrice", 1, UNIT),
    row("BAAGHGAreaFlag", 1, baa="CISO", ghg_area="CA"),
    row("BAHourlyResourceDayAheadGHGAttributionMW", 5, UNIT, ghg_area="CA"),
    row("GHGAreaHourlyDayAheadPrice", 11, ghg_area="CA"),
    row("BAHourlyResourceIFMGHGBidPrice", 4, UNIT, ghg_area="CA"),
    *scheduled("DALoadSchedule", -100, BIG_LOAD),
    *scheduled("DALoadSchedule", -30, resource("SMALL_LOAD", "LOAD", ba="SMALL")),
    *scheduled("DAImportSchedule", 30, resource("IMPORT", "ITIE", ba="BIG")),
    *scheduled("DAGenSchedule", 25, resource("OWN", "GEN", ba="SMALL")),
    *scheduled("DALoadSchedule", -20, resource("GENCO_LOAD", "LOAD", ba="GENCO")),
]
NETTED = [
    *standing(["EAST", "CISO"], [1, 2, 3, 4]),
    at_node(EAST_UNIT, "N"),
    *committed(EAST_UNIT, 1, 900, 10),
    *committed(EAST_UNIT, 2, 500, 10),
    *committed(EAST_UNIT, 3, 100, 10),
    *committed(EAST_UNIT, 4, 5000, 10, flag=0),
    at_node(UNIT, "N"),
    *committed(UNIT, 1, 400, 10),
    *committed(UNIT, 2, 100, 10),
]
TRANSFERRED = [
    *standing(["EAST", "NORTH", "CISO"], [1]),
    at_node(EAST_UNIT, "N"),
    *committed(EAST_UNIT, 1, 31000, 1000),
    *scheduled("DALoadSchedule", -600, resource("EAST_LOAD", "LOAD", "EAST", "EAST")),
    *scheduled("DAExportSchedule", -150, resource("EXPORT", "ETIE", "EAST", "EAST")),
    row("BAHourlyDAVirtualDemandAwardQuantity", 50, ba="TRADER", baa="EAST"),
    row("BAHourlyNodalVirtualAwardMW", -50, ba="TRADER", baa="EAST", pnode="N"),
    *transfer("EAST", "NORTH", 150),
    *transfer("EAST", "CISO", 50),
    *scheduled("DALoadSchedule", -150, resource("NORTH_LOAD", "LOAD", "NORTH", "NORTH")),
    *scheduled("DALoadSchedule", -50, BIG_LOAD),
]


def started(name, energy, bids=None, minimum_load_cost=0, schedule="DAGenSchedule", kind="GEN", pnode="N"):
    """A start of $500. Energy and bids are by segment."""
    unit = resource(name, kind, ba=name)
    return [
        at_node(unit, pnode),
        row("BAHourlyResourceIFMCommitmentFlag", 1, unit),
        row("BAHourlyResourceIFMStartUpCostAmount", 500, unit),
        row("BAHourlyResourceIFMMinimumLoadCostAmount", minimum_load_cost, unit),
        *(row(schedule, mwh, {**unit, "bid_segment": at}) for at, mwh in energy.items()),
        *(row("BAHourlyResourceIFMEnergyBidPrice", bid, unit, bid_segment=at) for at, bid in (bids or {}).items()),
    ]


EXEMPT = resource("EXEMPT", "GEN", ba="EXEMPT")
UNPRICED = [
    *standing(["CISO"], [1]),
    row("HourlyNodalDayAheadLMP", -12, pnode="GLUT"),
    *started("BATTERY", {1: -70, 2: -20}, {2: 36}),
    *started("BOTH_WAYS", {1: -10, 2: 10}),
    *started("PUMP", {"": -50}, minimum_load_cost=80, schedule="DAPumpingEnergy"),
    *started("BIDDING_PUMP", {"": -50}, {"": 34}, schedule="DAPumpingEnergy"),
    *started("PUMPING_LOAD", {"": -50}, schedule="DALoadSchedule", kind="LOAD"),
    *started("MUST_RUN", {1: 60}, pnode="GLUT"),
    *started("AT_MINIMUM", {1: 0, 2: 15, 10: 40}, minimum_load_cost=200, pnode="GLUT"),
    *started("NO_MINIMUM", {2: 15, 10: 40}, pnode="GLUT"),
    *started("EXEMPT", {1: -25}, {1: 36}),
    row("DAGenSchedule", -10, EXEMPT, bid_segment=1, interval=2),
    row("ResourceDailyApplyWholesaleChargeFlag", 1, EXEMPT),
    row("BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity", -25, EXEMPT),
]


@pytest.fixture(scope="module")
def unpriced(settle):
    return settle(UNPRICED)


@pytest.fixture(scope="module")
def every_cost(settle):
    return settle(EVERY_COST)


@pytest.fixture(scope="module")
def netted(settle):
    return settle(NETTED)


@pytest.fixture(scope="module")
def transferred(settle):
    return settle(TRANSFERRED)


def test_every_cost_and_revenue_counts_and_no_pay_does_not(every_cost):
    # 2000 + 700 + 90 + (40 * 25 + 20 * 28) + 10 * 3 + 20 * 2 + 15 * 1 + 5 * 4
    assert every_cost.value("BAHourlyResourceIFMCostAmount", resource="G1") == 4455
    # 100 * 30 + 10 * 8 + 20 * 6 + 15 * 4 + 5 * 11
    assert every_cost.value("BAHourlyResourceIFMRevenueAmount", resource="G1") == 3315
    assert billed(every_cost, "IFM_BCR") == {"GENCO": -1140}


def test_tier_1_is_demand_beyond_self_scheduled_supply_and_tier_2_goes_by_measured_demand(every_cost):
    # 1140 / 100 MWh committed = 11.40, on BIG's 100 - 30 and SMALL's 30 - 25. GENCO's 20 count too: its unit has
    # only minimum load and bids. The other 57 go 3:2.
    assert billed(every_cost, "IFM_BCR_ALLOCATION") == {"BIG": 832.2, "SMALL": 79.8, "GENCO": 228}


def test_virtual_supply_and_charging_leave_tier_1_alone(settle):
    virtual = row("BAHourlyDAVirtualSupplyAwardQuantity", 40, ba="BIG", baa="CISO")
    day = settle([*EVERY_COST, virtual, *scheduled("DAGenSchedule", -8, resource("BATTERY", "GEN", ba="BIG"))])
    assert day.value("BAHourlyIFMBCRTier1Quantity", ba="BIG") == 70  # 100 - 30


@pytest.mark.parametrize(
    ("name", "shortfall"),
    [
        ("BATTERY", 500 - 20 * (36 - 30)),  # The 70 MWh that it charges by self-schedule do not count.
        ("BOTH_WAYS", 500 - 10 * 30),  # The segment that is paid counts, and the one that is charged does not.
        ("PUMP", 500 + 80),  # Its minimum load cost does not make the pumping minimum load.
        ("BIDDING_PUMP", 500 - 50 * (34 - 30)),
        ("PUMPING_LOAD", 500),
        ("MUST_RUN", 500),  # At -$12.
        ("AT_MINIMUM", 500 + 200 + 15 * 12),  # At -$12: segment 2 is minimum load, and 10 is self-scheduled.
        ("NO_MINIMUM", 500),
        ("EXEMPT", 500 - 10 * (36 - 30)),  # Only the second interval is settled.
    ],
)
def test_unpriced_and_exempt_energy_make_no_shortfall(unpriced, name, shortfall):
    assert unpriced.value("BAHourlyResourceIFMShortfallAmount", resource=name) == shortfall


def test_storage_pumps_and_loads_may_be_committed(unpriced):
    assert not unpriced.rows("exports_are_not_committed")
    assert not unpriced.rows("minimum_load_is_supply")


def test_committed_hours_net_over_the_day_for_each_resource(netted):
    # Each hour earns 300. G2: 600 + 200 - 200, and hour 4 is not committed. G1: 100 - 200 is a surplus.
    assert billed(netted, "IFM_BCR") == {"EASTGEN": -600}
    assert billed(netted, "IFM_BCR_ALLOCATION") == {"EAST": 600}


def test_the_uplift_falls_in_the_hours_of_shortfall(netted):
    hourly = [netted.value("BAAHourlyIFMBCRAmount", baa="EAST", hour=hour) for hour in (1, 2, 3, 4)]
    assert hourly == [450, 150, 0, 0]  # 600 shared 600:200


def test_bid_cost_recovery_follows_transfers(transferred):
    assert billed(transferred, "IFM_BCR") == {"EASTGEN": -1000}  # 31000 - 1000 * 30
    # 1000 * 200 / (200 + 600 + 150 + 50) = 200 leave EAST, shared 150:50. In CISO, BIG is all of tier 1.
    assert billed(transferred, "IFM_BCR_ALLOCATION") == {"EAST": 800, "NORTH": 150, "BIG": 50}


@pytest.mark.parametrize("case", ["every_cost", "netted", "transferred"])
def test_each_case_balances_and_breaks_no_rule_of_the_family(request, case):
    day = request.getfixturevalue(case)
    assert imbalance(day) == 0
    for rule in {rule for rule, _ in BROKEN}:
        assert not day.rows(rule), rule


BROKEN = [
    ("ifm_uplift_is_allocated", without(TRANSFERRED, "BAAEntitySCFlag", baa="NORTH")),
    ("committed_awards_have_bids_and_prices", without(EVERY_COST, "BAHourlyResourceIFMIRUBidPrice")),
    ("committed_awards_have_bids_and_prices", without(EVERY_COST, "BAHourlyResourceIFMCommitmentFlag")),
    # Without any ancillary price that family is not settled, but the award still has a cost and a revenue.
    ("committed_awards_have_bids_and_prices", without(EVERY_COST, "BAHourlyResourceDayAheadASPrice")),
    ("committed_energy_has_a_bid", without(EVERY_COST, "BAHourlyResourceIFMEnergyBidPrice")),
    ("exports_are_not_committed", started("EXPORT", {1: -10}, schedule="DAExportSchedule", kind="ETIE")),
    ("minimum_load_is_supply", started("BATTERY", {1: -10}, minimum_load_cost=5)),
]


@pytest.mark.parametrize(("rule", "rows"), BROKEN, ids=[rule for rule, _ in BROKEN])
def test_a_rule_fires_on_its_bad_example(settle, rule, rows):
    assert settle(rows).rows(rule)


def test_a_cost_with_the_sign_of_a_payment_is_refused(settle):
    with pytest.raises(TieoutError, match="BAHourlyResourceIFMStartUpCostAmount"):
        settle([*NETTED, row("BAHourlyResourceIFMStartUpCostAmount", -700, UNIT)])
