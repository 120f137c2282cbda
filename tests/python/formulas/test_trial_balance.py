"""Generated days balance, and each offset is what the input file implies: none is a plug."""

from collections import defaultdict
from decimal import Decimal

import markets
import pytest
from markets import FEES, SCHEDULES, keyed, summed
from real_time_inputs import RealTime

market = markets.market
HOUR = "trading_hour"
TRANSFER = "BABAATransferSystemResourceDAEnergyTransfer{}Qty"


def hedged(inputs, only_with_loss_provision=False):
    """The balanced portions of TOR and ETC contracts, by (area, node, hour)."""
    provisions = inputs.by("ContractLossProvisionFlag", "contract")
    limits = inputs.by("ContractHourlyEntitlementMW", "contract", HOUR)
    legs = defaultdict(list)
    cleared = keyed(inputs.settled(*SCHEDULES), ("resource", HOUR))
    key = ("contract", "contract_type", "baa", "pnode", "resource", HOUR)
    for (contract, kind, area, node, unit, hour), asked in inputs.by(
        "BAHourlyDayAheadContractScheduleMW", *key
    ).items():
        mw = sorted([0, asked, cleared[unit, hour]])[1]  # Each generated resource has one contract.
        if kind in ("TOR", "ETC") and (provisions[contract,] or not only_with_loss_provision):
            legs[contract, hour].append(((area, node, hour), mw))
    portions = []
    for key, each in legs.items():
        sources, sinks = sum(mw for _, mw in each if mw > 0), -sum(mw for _, mw in each if mw < 0)
        balanced = min(sources, sinks, limits.get(key, sources))
        portions += [(place, mw * balanced / (sources if mw > 0 else sinks)) for place, mw in each if mw]
    return summed(portions)


def unhedged(inputs, **options):
    return summed([*inputs.day_ahead_injections.items(), *((k, -mw) for k, mw in hedged(inputs, **options).items())])


def at_nodes(quantities):
    return summed(((node, hour), mw) for (_, node, hour), mw in quantities.items())


def assert_matches(market, determinant, expected, *columns):
    assert max(map(abs, expected.values())) > 1, "The generated day does not exercise this."
    assert market.differences(determinant, expected, *columns) == {}


def surplus(inputs, supply):
    """What is left of each area's net supply after its transfers, by (area, hour)."""
    inflow, outflow = (inputs.by(TRANSFER.format(way), "baa", HOUR) for way in ("To", "From"))
    return summed([*supply, *inflow.items(), *((key, -mw) for key, mw in outflow.items())])


def five_minute_surplus(inputs):
    injections = inputs.injections(each for name in SCHEDULES for each in inputs.rows[name])
    return surplus(inputs, (((area, hour), mw) for (area, _, hour), mw in injections.items()))


def test_each_generated_area_balances_in_every_hour(market):
    inputs = market.inputs
    area_of = dict(list(inputs.by("BAResourcePricingNodeFlag", "resource", "baa")))
    schedules = inputs.by("HourlyDASchedule", "resource", HOUR)
    supply = [((area_of[resource], hour), mw) for (resource, hour), mw in schedules.items()]
    hourly = surplus(inputs, supply)
    assert set(hourly.values()) == {0}
    assert {int(hour) for _, hour in hourly} == set(range(1, market.hours + 1))
    assert len({area for area, _ in hourly}) > 2
    assert set(five_minute_surplus(inputs).values()) == {0}


def test_generated_prices_are_the_sum_of_components_that_all_occur(market):
    inputs = market.inputs
    price, energy = (
        inputs.by("HourlyNodalDayAheadLMP", "pnode", HOUR),
        inputs.by("BAAHourlyDayAheadMECPrice", "baa", HOUR),
    )
    names = ["HourlyNodalDayAheadMCLPrice", "BAAHourlyNodalDayAheadMCCPrice", "GHGAreaHourlyNodalDayAheadMGCPrice"]
    components = [inputs.by(name, "pnode", HOUR) for name in names]
    for area, node, hour in inputs.day_ahead_injections:
        assert price[node, hour] == energy[area, hour] + sum(each[node, hour] for each in components)
    assert all(any(each.values()) for each in components)
    assert min(price.values()) < 0 < max(price.values())


def test_no_dbt_test_fires(market):
    assert market.day.fired() == set()


def test_every_line_has_details_and_only_what_is_daily_lacks_an_hour(market):
    details = market.day.rows("fct_charge_details")
    lines = market.day.statement().keys()
    assert len({code for _, _, code in lines}) > 45
    assert lines <= {(each["business_associate"], each["baa"], each["charge_code"]) for each in details}
    daily = {each["charge_code"] for each in details if each["trading_hour"] is None}
    assert daily <= {"4560", "4989", "8088", "IFM_BCR", "RTM_BCR"}
    assert {each["trading_hour"] for each in details} == {None, *range(1, market.hours + 1)}


def test_market_lines_sum_to_zero_to_the_cent(market):
    lines = {key: amount for key, amount in market.day.statement().items() if key[2] not in FEES}
    assert {"6011", "DA_GHG", "DA_CONGESTION", "DA_LOSS_OFFSET", "DA_TRANSFER_REVENUE"} <= {key[2] for key in lines}
    assert sum(lines.values()) == 0
    # CC 4989 hides no imbalance: there is none before rounding.
    unrounded = [line["unrounded_amount"] for line in market.day.rows("trial_balance_lines")]
    assert abs(sum(unrounded)) < Decimal("0.00001")


def test_energy_and_virtual_awards_settle_at_their_nodes(market):
    inputs = market.inputs
    price = inputs.by("HourlyNodalDayAheadLMP", "pnode", HOUR)
    schedules = keyed(inputs.settled(*SCHEDULES), ("business_associate", "baa", "resource", HOUR))
    energy = summed(
        ((ba, area), -mw * price[inputs.node_of[resource], hour])
        for (ba, area, resource, hour), mw in schedules.items()
    )
    assert_matches(market, "BADailyDayAheadEnergyAmount", energy, "business_associate", "baa")
    awards = inputs.by("BAHourlyNodalVirtualAwardMW", "business_associate", "pnode", HOUR)
    virtual = summed(((ba,), -mw * price[node, hour]) for (ba, node, hour), mw in awards.items())
    assert_matches(market, "BADailyVirtualAwardAmount", virtual, "business_associate")


def test_loss_offset(market):
    price = market.inputs.by("HourlyNodalDayAheadMCLPrice", "pnode", HOUR)
    energy = unhedged(market.inputs, only_with_loss_provision=True)
    expected = summed(((area, hour), -mw * price[node, hour]) for (area, node, hour), mw in energy.items())
    assert_matches(market, "BAAHourlyDayAheadLossOffsetAmount", expected, "baa", HOUR)


def test_congestion_by_the_area_of_the_constraint(market):
    prices = market.inputs.by("BAAHourlyNodalDayAheadMCCPrice", "baa", "pnode", HOUR)
    energy = at_nodes(unhedged(market.inputs))
    expected = summed(((area, hour), -energy[node, hour] * price) for (area, node, hour), price in prices.items())
    assert_matches(market, "BAAHourlyDayAheadCongestionAmount", expected, "baa", HOUR)


def test_ghg_offset(market):
    inputs = market.inputs
    energy = at_nodes(inputs.day_ahead_injections)
    components = inputs.by("GHGAreaHourlyNodalDayAheadMGCPrice", "ghg_area", "pnode", HOUR)
    price = inputs.by("GHGAreaHourlyDayAheadPrice", "ghg_area", HOUR)
    attributed = inputs.by("BAHourlyResourceDayAheadGHGAttributionMW", "ghg_area", HOUR)
    collected = [((area, hour), -energy[node, hour] * each) for (area, node, hour), each in components.items()]
    paid = [(key, -mw * price[key]) for key, mw in attributed.items()]
    assert paid
    assert_matches(market, "GHGAreaHourlyDayAheadOffsetAmount", summed([*collected, *paid]), "ghg_area", HOUR)


def test_energy_offset_is_what_exempt_energy_is_not_paid(market):
    assert len(market.day.rows("BAAHourlyDayAheadEnergyOffsetAmount", baa="CISO")) == market.hours
    inputs = market.inputs
    price, schedules = (
        inputs.by("BAAHourlyDayAheadMECPrice", "baa", HOUR),
        inputs.by("DAGenSchedule", *markets.INTERVAL),
    )
    unpaid = summed((("CISO", key[1]), schedules[key] * price["CISO", key[1]]) for key in inputs.exempt)
    assert_matches(market, "BAAHourlyDayAheadEnergyOffsetAmount", unpaid, "baa", HOUR)


def test_the_generated_market_has_the_situations_of_a_real_one(market):
    inputs, day = market.inputs, market.day
    for name in ("DAPumpingEnergy", "DispatchIntervalRerateEnergy", "ExceptionalDispatchIIE"):
        assert inputs.rows[name], name
    price = inputs.by("HourlyNodalDayAheadLMP", "pnode", HOUR)
    supply = inputs.by("DAGenSchedule", "resource", HOUR)
    assert any(mw < 0 for (unit, _), mw in supply.items() if unit.startswith("BATTERY"))
    unbid = day.rows("BAHourlyResourceIFMSelfScheduledQuantity")
    assert any(each["value"] and price[inputs.node_of[each["resource"]], str(each[HOUR])] < 0 for each in unbid)
    cleared = {unit: min(900, supply[unit, "19"]) for unit in ("THERMAL_1", "THERMAL_3", "THERMAL_5")}
    assert any(0 < mw < 900 for mw in cleared.values())
    for unit, mw in cleared.items():
        assert day.value("BAHourlyDayAheadContractClearedMW", resource=unit, hour=19) == mw
    assert day.value("BAAHourlyMeteredDemandQuantity", baa="EDAM4") == 0
    assert ("ENTITY4", "EDAM4", "FRU_ALLOCATION") in day.statement()
    assert day.value("BAHourlyPartialGHGAreaDemandQuantity", baa="EDAM1") > 0
    assert ("THIRD_PARTY",) not in inputs.by("BAEDAMEntityFlag", "business_associate")
    assert day.statement()["THIRD_PARTY", "EDAM1", "4561"] > 0


def test_transfer_revenue(market):
    inputs = market.inputs
    price = inputs.by("BAAHourlyDayAheadMECPrice", "baa", HOUR)
    holder_of = {
        resource: ba for ba, resource in inputs.by("BATransferPathway2HolderFlag", "business_associate", "resource")
    }
    to_areas, to_holders = [], []
    imports = inputs.by(TRANSFER.format("To"), "resource", "baa", "counter_baa", HOUR)
    for (resource, importer, exporter, hour), mw in imports.items():
        revenue = mw * (price[importer, hour] - price[exporter, hour])
        if resource in holder_of:
            to_holders.append(((holder_of[resource],), -revenue))
        else:
            to_areas += [((importer, hour), revenue / 2), ((exporter, hour), revenue / 2)]
    assert_matches(market, "BAAHourlyDayAheadEnergyTransferRevenueAmount", summed(to_areas), "baa", HOUR)
    assert_matches(market, "BADailyDayAheadEnergyPathway2RevenueAmount", summed(to_holders), "business_associate")


@pytest.fixture(scope="module")
def real_time(market):
    return RealTime(market.inputs)


def test_real_time_loss_offset(market, real_time):
    assert_matches(market, "BAA5MRealTimeLossOffsetAmount", real_time.losses(), "baa", HOUR)


def test_real_time_congestion_offset(market, real_time):
    assert_matches(market, "BAA5MRealTimeCongestionOffsetAmount", real_time.congestion(), "baa", HOUR)


def test_real_time_ghg_offset(market, real_time):
    assert_matches(market, "GHGAreaHourlyRealTimeOffsetAmount", real_time.ghg(), "ghg_area", HOUR)


def test_real_time_imbalance_offset(market, real_time):
    assert_matches(market, "BAA5MImbalanceOffsetAmount", real_time.imbalance(), "baa", HOUR)


def test_real_time_transfer_revenue(market, real_time):
    to_areas, to_holders = real_time.transfer_revenue()
    assert_matches(market, "BAAHourlyRealTimeTransferRevenueAmount", to_areas, "baa", HOUR)
    assert market.differences("BADailyRealTimePathway2RevenueAmount", to_holders, "business_associate") == {}
