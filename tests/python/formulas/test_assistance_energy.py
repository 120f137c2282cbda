"""The assistance energy surcharge by hand, at a synthetic $100. Each case has an hour of its own.

CISO, EAST and WEST are the pool. EAST, WEST and SOLO elected assistance.
"""

import pytest
from small_market import billed, imbalance, iso_demand, without
from sufficiency import POOL, by_area, evaluated, transfer
from worked import row

AMOUNT, PRICE, SHORTFALL = "BAAHourlyAETAmount", "Market15MAETSurchargePrice", "BAA15MWEIMRSEUpwardShortfallMW"
FAILED = {1: POOL, 2: ("SOLO",), 4: ("SOLO", "HYDRO")}
SHORTFALLS = [(1, "CISO", 40), (1, "EAST", 4), (1, "WEST", 12), (2, "SOLO", 100), (3, "EAST", 40), (4, "SOLO", 40)]
ROWS = [
    *evaluated((*POOL, "SOLO", "HYDRO"), elected=("EAST", "WEST", "SOLO"), failed_up=FAILED),
    *iso_demand(2),
    *(row(PRICE, 100, hour=hour) for hour in range(1, 5)),
    *(row(SHORTFALL, mw, baa=area, hour=hour, interval=at) for hour, area, mw in SHORTFALLS for at in range(1, 5)),
    *transfer("HYDRO", "EAST", 6),
    *transfer("HYDRO", "CISO", 3),
    *transfer("SOLO", "WEST", 2),
    *transfer("SOLO", "CISO", 1),
    *transfer("CISO", "SOLO", 5, hour=2),
    *transfer("CISO", "WEST", 4, hour=2),
    *transfer("EAST", "SOLO", 3, hour=2),
    *transfer("HYDRO", "SOLO", 2, hour=2),
    *transfer("HYDRO", "EAST", 7, hour=3),
    *transfer("HYDRO", "SOLO", 7, hour=4),
]


@pytest.fixture(scope="module")
def day(settle):
    return settle(ROWS)


def test_only_the_electing_sub_pool_pays_and_no_more_than_its_shortfall(day):
    # min((4 + 12) / 4, 6 + 2) * 100 = 400, paid 6:2 and received 9:3. CISO imported 4 but did not elect.
    assert by_area(day, AMOUNT, 1) == {"EAST": 300, "WEST": 100, "HYDRO": -300, "SOLO": -100}


def test_a_single_area_pays_for_its_transfer_and_the_pool_receives_as_one(day):
    # min(100 / 4, 10) * 100 = 1000. The pool's net 9 + 3 - 4 = 8 earns 800, shared 9:3; HYDRO's 2 earns 200.
    assert by_area(day, AMOUNT, 2) == {"SOLO": 1000, "CISO": -600, "EAST": -200, "HYDRO": -200}


def test_a_pool_that_passed_pays_nothing_for_its_imports(day):
    assert day.value("Group15MAETImportQuantity", area_group="POOL", hour=3) == 7
    assert by_area(day, AMOUNT, 3) == {}


def test_nothing_is_charged_when_no_passing_group_exported(day):
    assert day.value("Group15MAETAssistedQuantity", hour=4) == 7  # min(40 / 4, 7)
    assert by_area(day, AMOUNT, 4) == {}


def test_entities_and_the_iso_s_measured_demand_are_billed_and_the_day_balances(day):
    # CISO's -600 is shared 3:2.
    assert billed(day, "AET") == {"EAST": 100, "WEST": 100, "SOLO": 900, "HYDRO": -500, "BIG": -360, "SMALL": -240}
    assert imbalance(day) == 0


@pytest.fixture(scope="module")
def bad_day(settle):
    rows = without(ROWS, PRICE, trading_hour=1)
    rows = without(rows, SHORTFALL, trading_hour=4, trading_interval=1)
    return settle(without(rows, "BASettlementIntervalEIMAreaMeasuredDemand"))


@pytest.mark.parametrize(
    ("rule", "column", "expected"),
    [
        ("assistance_energy_has_a_price", "missing", PRICE),
        ("assistance_energy_is_allocated", "amount", -600),
        ("assisted_areas_have_a_shortfall", "baa", "SOLO"),
    ],
)
def test_a_rule_fires_only_on_the_bad_day(day, bad_day, rule, column, expected):
    assert day.rows(rule) == []
    assert [each[column] for each in bad_day.rows(rule)] == [expected]


def test_absent_elections_get_a_warning(settle, day):
    assert not day.rows("assistance_elections_are_loaded")
    warnings = settle(without(ROWS, "BAAAETElectionFlag")).rows("assistance_elections_are_loaded")
    # Net transfers in while failing, at $100: SOLO's are 10 in hour 2 and 7 in hour 4.
    assert {each["baa"]: each["dollars"] for each in warnings} == {"CISO": 400, "EAST": 600, "WEST": 200, "SOLO": 1700}
