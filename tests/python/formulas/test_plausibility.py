"""Values that are possible, but look like a slip of sign or unit."""

import pytest
from markets import market as market
from worked import Settled, resource, row

from tieout.sample import SAMPLE_DATE, load_sample
from tieout.store.job import make_job
from tieout.store.request import make_request

LOAD, UNIT = resource("L", "LOAD", pnode="N"), resource("G", "GEN", pnode="N")
OMAR = "BAResEntitySettlementIntervalOMARChannel1LoadQuantity"
METER = "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity"
RULES = ["demand_is_negative", "meters_are_in_mwh", "prices_are_near_the_bid_caps"]


def priced(party, price):
    return [row("BAResourcePricingNodeFlag", 1, party), row("HourlyNodalDayAheadLMP", price, pnode="N")]


def shown(rows, *columns):
    return [tuple(each[column] for column in columns) for each in rows]


@pytest.mark.parametrize(
    ("name", "party", "mwh"),
    [
        ("DALoadSchedule", LOAD, 7),
        ("DAExportSchedule", resource("X", "ETIE", pnode="N"), 7),
        ("DAImportSchedule", resource("I", "ITIE", pnode="N"), -7),
        ("DAPumpingEnergy", UNIT, 7),
    ],
)
def test_a_wrong_sign_is_worth_twice_the_price_and_the_fee(settle, name, party, mwh):
    rest = [*priced(party, 30), row("CAISOGMCMarketServicesChargeRate", "0.5")]
    found = settle([row(name, mwh, party), *rest]).rows("demand_is_negative")
    assert shown(found, "resource", "dollars") == [(party["resource"], 423.5)]  # 7 x (2 x 30 + 0.5)
    assert settle([row(name, -mwh, party), *rest]).rows("demand_is_negative") == []


def test_a_positive_meter_of_load_counts_as_none_so_its_price_counts_once(settle):
    rows = [row("DALoadSchedule", -7, LOAD), row(OMAR, 7, LOAD, interval=1), *priced(LOAD, 30)]
    found = settle([*rows, row("CAISOGMCSystemOperationsChargeRate", "0.25")]).rows("demand_is_negative")
    assert shown(found, "resource", "dollars") == [("L", 211.75)]  # 7 x (30 + 0.25)


# 60 MWh are scheduled, and each one apart is worth 20 + 0.25.
@pytest.mark.parametrize(
    ("each", "meter", "dollars"),
    [
        (60_000, "12000 times expected", 14_578_785),  # 719,940 apart
        (5000, "1000 times expected", 1_213_785),  # 59,940 apart
        (61, "12 times expected", 13_608),  # 672
        (20, "4 times expected", 3645),  # 180
        (1.25, "1/4 of expected", 911.25),  # 45
        (0.4, "1/12 of expected", 1117.8),  # 55.2
        (0.005, "1/1000 of expected", 1213.785),  # 59.94
        (10, None, 0),
        (0, None, 0),
    ],
)
def test_a_meter_in_another_unit(settle, each, meter, dollars):
    rows = [
        row("DALoadSchedule", -60, LOAD, udc="ONLY_HERE"),
        *(row(OMAR, -each, LOAD, interval=n) for n in range(1, 13)),
    ]
    found = settle([*rows, *priced(LOAD, 20), row("CAISOGMCSystemOperationsChargeRate", "0.25")]).rows(RULES[1])
    assert shown(found, "resource", "meter", "dollars") == [("L", meter, pytest.approx(dollars))] * bool(meter)


def test_one_interval_in_mw_is_named_and_an_instruction_is_expected(settle):
    scheduled = [row("DAGenSchedule", 2, UNIT, interval=n) for n in range(1, 13)]
    rows = [*scheduled, *(row(METER, 24 if n == 1 else 2, UNIT, interval=n) for n in range(1, 13))]
    assert shown(settle(rows).rows(RULES[1]), "meter", "mwh_apart") == [("12 times expected", 22)]
    assert settle([*rows, row("DispatchIntervalOptimalIIE", 22, UNIT)]).rows(RULES[1]) == []


@pytest.mark.parametrize(("price", "dollars"), [(41_000, [123_000]), (-2000, [6000]), (2500, []), (-400, [])])
def test_a_price_far_beyond_the_caps_names_who_is_billed_at_it(settle, price, dollars):
    found = settle([row("DALoadSchedule", -3, LOAD), *priced(LOAD, price)]).rows(RULES[2])
    assert shown(found, "resource", "pnode", "dollars") == [("L", "N", each) for each in dollars]


@pytest.mark.slow
def test_they_are_quiet_on_the_sample_and_a_generated_market(market, home, plan):
    load_sample(home)
    sample = Settled(plan, make_job(home, make_request(home, {"trade_date": SAMPLE_DATE})))
    assert [day.rows(name) for day in (sample, market.day) for name in RULES] == [[]] * 6
