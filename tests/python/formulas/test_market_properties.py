"""Properties of generated markets that need no expected values."""

import random
from collections import Counter
from datetime import date
from decimal import Decimal

import pytest
from omissions import Omissions, untellable

from tieout.core.sql import connect, literal, literals, parquet
from tieout.metadata.manifest import current_catalog
from tieout.sample.generator import write_market

pytestmark = pytest.mark.slow
SEEDS = [1, 2]
CENT = Decimal("0.01")
# Their tier 1, their floor or their rounding is by coordinator.
NETTED = {"IFM_BCR_ALLOCATION", "RUC_BCR_ALLOCATION", "RCU_ALLOCATION", "RCD_ALLOCATION", "FRU_ALLOCATION"}
NETTED |= {"FRD_ALLOCATION", "4563", "6774", "4989"}


def having(*units):
    return f"determinant in ({literals(each.name for each in current_catalog() if each.unit in units)})"


@pytest.fixture(scope="module", params=SEEDS)
def changed(request, settle, tmp_path_factory):
    """changed(select) settles a select over `day`, the generated rows."""
    folder = tmp_path_factory.mktemp("properties")
    write_market(folder / "day.parquet", 18, request.param, date(2026, 6, 15))

    def settle_select(select):
        with connect() as connection:
            rows = f"select * replace (cast(value as decimal(28, 12)) as value) from {parquet(folder / 'day.parquet')}"
            connection.execute(f"create view day as {rows}; copy ({select}) to {literal(folder / 'changed.parquet')}")
        return settle(folder / "changed.parquet")

    return settle_select


@pytest.fixture(scope="module")
def original(changed):
    return changed("from day")


def test_with_all_prices_and_costs_doubled_every_line_doubles(changed, original):
    doubled = changed(f"select * replace (if({having('$', '$/MWh')}, 2 * value, value) as value) from day").statement()
    lines = original.statement()
    assert len({code for _, _, code in lines}) > 45
    gaps = {key: doubled.get(key, 0) - 2 * lines.get(key, 0) for key in {*lines, *doubled} if key[2] != "4989"}
    assert {key: gap for key, gap in gaps.items() if abs(gap) > CENT} == {}


def test_renaming_parties_changes_nothing(changed, original):
    names = [
        "business_associate",
        "resource",
        "paired_resource",
        "baa",
        "counter_baa",
        "pnode",
        "apnode",
        "contract",
        "ghg_area",
        "udc",
    ]
    # Reversed, NODE10 would be NODE1 with a leading zero, which a load refuses.
    renamed = ", ".join(f"if({name} = 'CISO', {name}, replace(reverse({name}), '0', 'q')) as {name}" for name in names)
    lines = changed(f"select * replace ({renamed}) from day").statement()

    def back(name):
        return name if name == "CISO" else name[::-1].replace("q", "0")

    assert {(back(ba), back(area), code): each for (ba, area, code), each in lines.items()} == original.statement()


def test_a_coordinator_split_in_two_owes_the_same(changed, original):
    """In the ISO's area, every third resource goes to a new coordinator, with the demand that it meters."""
    lines = changed("""
        with moved as (
            select distinct resource from day
            where try_cast(split_part(resource, '_', 2) as integer) % 3 = 0 and resource_type <> '' and baa = 'CISO'
        ),
        demand as (
            select business_associate, baa, trade_date, trading_hour, trading_interval, resource_type, value
            from day join moved using (resource)
            where determinant similar to '.*(OMARChannel1Load|DeliveredInterchangeEnergy)Quantity'
                and resource_type in ('LOAD', 'ETIE')
        ),
        shifted as (
            select 'BASettlementIntervalEIMAreaMeasuredDemand' as determinant, * exclude (resource_type) from demand
            union all
            select 'BABAAMeteredDemandQuantity', * exclude (resource_type) replace (null as trading_interval)
            from demand where resource_type = 'LOAD'
        )
        select columns(lambda name: name <> 'value'), sum(value) as value from (
            select * replace (if(resource in (from moved), business_associate || '+', business_associate)
                as business_associate) from day
            union all by name select * replace (-value as value) from shifted
            union all by name select * replace (business_associate || '+' as business_associate) from shifted
        ) group by all""").statement()
    assert {"6011", "6475", "DA_LOSS_OFFSET", "IRU_ALLOCATION"} <= {code for ba, _, code in lines if ba.endswith("+")}
    gaps = Counter(original.statement())
    for (ba, area, code), amount in lines.items():
        gaps[ba.rstrip("+"), area, code] -= amount
    assert {key: gap for key, gap in gaps.items() if abs(gap) > CENT and key[2] not in NETTED} == {}


def test_uplift_is_never_a_charge_and_needs_a_cost(changed, original):
    def uplift(day):
        return [amount for (_, _, code), amount in day.statement().items() if code in ("IFM_BCR", "RTM_BCR")]

    assert uplift(original) and max(uplift(original)) < 0
    # Day-ahead bids are a dollar inside the price. Real time has one price, which is also every bid.
    in_merit = changed("""
        with schedules as (select resource, trading_hour, value as mw from day where determinant = 'HourlyDASchedule'),
        prices as (
            select nodes.resource, prices.trading_hour, prices.value as price
            from day as nodes join day as prices using (pnode)
            where nodes.determinant = 'BAResourcePricingNodeFlag' and prices.determinant = 'HourlyNodalDayAheadLMP'
        )
        select day.* replace (case
            when determinant = 'BAHourlyResourceIFMEnergyBidPrice' then price - sign(mw)
            when determinant in ('Nodal15MFMMLMP', 'Nodal5MRTDLMP', 'BAHourlyResourceRTMEnergyBidPrice') then 40
            else value end as value)
        from day left join schedules using (resource, trading_hour) left join prices using (resource, trading_hour)
        where determinant not similar to '.*(CostAmount|GHGAttributionMW|GHGBidPrice|MovementMW|FR[UD]AwardMW)'""")
    assert in_merit.rows("BAHourlyResourceIFMCommitmentFlag") and in_merit.rows("BAHourlyResourceRTMCommitmentFlag")
    assert uplift(in_merit) == []


@pytest.mark.parametrize(("price_digits", "energy_digits"), [(2, 3), (5, 4)])
def test_values_rounded_as_the_iso_rounds_them_still_publish(changed, price_digits, energy_digits):
    # The factors give every value more decimals than are kept. The receiving side of a transfer keeps one more.
    day = changed(f"""
        select * replace (case
            when {having("$/MWh")} then round(value * 0.987654321, {price_digits})::decimal(28, 12)
            when {having("MWh")} and determinant similar to '.*To(Qty|Quantity)'
                then round(value * 0.99887766, 5)::decimal(28, 12)
            when {having("MWh")} then round(value * 0.99887766, {energy_digits})::decimal(28, 12)
            else value end as value)
        from day""")
    assert day.value("MarketDailyImbalanceBoundAmount") > Decimal("0.001")  # The sides of a transfer do differ.
    assert {name for name in day.fired() if not day.plan.by_name[name].is_warning} == set()


@pytest.mark.parametrize("sample", [12, None])
def test_absent_is_not_zero(plan, original, sample):
    """Without an input, or one coordinator's rows of it, no line changes or the run names it."""
    omissions, listed = Omissions(plan, original.job), untellable()
    assert all(current_catalog()[name].name == name for name in listed)
    cases = [(name, ba) for name, ba in omissions.cases() if name not in listed or not (ba or listed[name])]
    cases = random.Random(15).sample(cases, sample) if sample else cases
    outcomes = {case: omissions.outcome(*case) for case in cases}
    assert [case for case, outcome in outcomes.items() if outcome == "silent"] == []
    assert "named" in outcomes.values()
    assert omissions.outcome("BAAUFEElectionFlag", None) == "silent"  # It is listed, and shows that this test can fail.
