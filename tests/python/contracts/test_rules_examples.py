"""Each dbt test fires on a bad day, and is quiet on a good one."""

import pytest
from rule_examples import EXAMPLES, FAILED, GEN, ISO_DEMAND, SURCHARGE, flags
from worked import row


@pytest.mark.parametrize("name", EXAMPLES)
def test_is_quiet_on_a_good_day_and_fires_on_a_bad_one(settle, name):
    example = EXAMPLES[name]
    assert settle(example.good).rows(name) == []
    day = settle(example.bad or example.good, example.bad_date)
    if example.corrupt:
        day.corrupt(*example.corrupt)
    assert example.shows in [{column: each[column] for column in example.shows} for each in day.rows(name)]
    if example.corrupt:  # The same break is allowed where the user pinned a value.
        day.connection.execute("insert into store.pins (determinant) values (?)", [example.corrupt[0]])
        assert day.connection.execute(day.plan.by_name[name].sql).fetchall() == []


@pytest.mark.parametrize("mss", [{}, {"entity_type": "MSS", "mss_election": "NET"}])
def test_energy_without_a_meter_row_has_no_node(settle, mss):
    found = settle([row("DispatchIntervalOptimalIIE", 1, GEN, **mss)]).rows("energy_has_exactly_one_node")
    assert {each["nodes"] for each in found} == {"none"}


def test_an_hour_that_no_area_passed_is_not_owed(settle):
    assert settle(FAILED).rows("payout_equals_the_pool") == []


def test_an_hourly_ciso_amount_needs_demand_in_its_own_hour(settle):
    day = settle([*FAILED, *flags("CISO", "ISO", up_fails=[2]), {**ISO_DEMAND, "trading_hour": 2}])
    assert day.rows("ciso_amount_has_demand") == [{"due_for": "hour 1", "upward": -900, "downward": 0}]


def test_a_participant_needs_no_view_of_the_market(settle):
    day = settle([SURCHARGE], scope="participant")
    for name in ("surcharges_have_pass_flags", "payout_equals_the_pool", "ciso_amount_has_demand"):
        assert day.rows(name) == []
