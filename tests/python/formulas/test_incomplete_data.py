"""Days with missing or rounded data fail, warn or settle as the rulings say."""

from decimal import Decimal

import pytest
from real_time_rows import FMM, GENERATION, RTD, at_own_area, metered, prices, scheduled, unit
from small_market import at_node, billed, entities, imbalance, sides, without
from worked import resource, row

METERED, MEASURED = "BABAAMeteredDemandQuantity", "BASettlementIntervalEIMAreaMeasuredDemand"
RATE = row("CAISOGMCMarketServicesChargeRate", 0)
GEN = resource("G", "GEN", ba="GENCO")
BIG, SMALL = resource("L1", "LOAD", ba="BIG"), resource("L2", "LOAD", ba="SMALL")
# 400 MWh are bought at 32 and sold at 29, which leaves a loss offset of 1,200.
LOSSY = [
    RATE,
    *entities("CISO"),
    row("BAAHourlyDayAheadMECPrice", 30, baa="CISO"),
    *(row("HourlyNodalDayAheadLMP", 30 + loss, pnode=node) for node, loss in (("N", -1), ("LAP", 2))),
    *(row("HourlyNodalDayAheadMCLPrice", loss, pnode=node) for node, loss in (("N", -1), ("LAP", 2))),
    at_node(GEN, "N"),
    *(at_node(load, "LAP") for load in (BIG, SMALL)),
    row("DAGenSchedule", 400, GEN),
    row("DALoadSchedule", -300, BIG),
    row("DALoadSchedule", -100, SMALL),
]
EAST = [RATE, *entities("EAST"), *prices("EAST", day_ahead=60)]


def pick(rows, *columns):
    return [tuple(each[column] for column in columns) for each in rows]


def test_load_without_the_demand_that_shares_an_amount_fails(settle):
    day = settle([*LOSSY, row(MEASURED, -100, SMALL)])
    # No amount goes by metered demand, so its absence only warns.
    assert pick(day.rows("shared_amounts_have_all_demand"), "business_associate", "missing") == [("BIG", MEASURED)]
    assert (METERED, "SMALL") in pick(day.rows("load_has_demand"), "missing", "business_associate")
    whole = settle([*LOSSY, row(MEASURED, -100, SMALL), row(MEASURED, 0, BIG)])
    assert whole.rows("shared_amounts_have_all_demand") == []
    assert settle([*LOSSY, row(MEASURED, -100, SMALL)], scope="participant").rows("load_without_demand") == []


def test_a_ghg_offset_needs_the_metered_demand_of_any_area_inside(settle):
    load = unit("L", "LOAD")
    rows = [*EAST, *at_own_area(load), *scheduled(load, -5), row("BAAGHGAreaFlag", 1, baa="EAST", ghg_area="WA")]
    day = settle([*rows, row("GHGAreaHourlyNodalDayAheadMGCPrice", 9, pnode="EAST", ghg_area="WA")])
    assert pick(day.rows("shared_amounts_have_all_demand"), "business_associate", "missing") == [("L", METERED)]


def test_cc_8088_only_warns_of_missing_demand(settle):
    rows = [
        row(f"BAEDAMRSEHourly{way}PassFlag", int(area == "CISO" or hour > 1), ba=area, baa=area, hour=hour)
        for way in ("Up", "Down")
        for area in ("CISO", "EAST")
        for hour in range(1, 25)
    ]
    rows += [row("BAEDAMRSEOffPeakUpwardFailureSurchargeAmount", 50, ba="EAST", baa="EAST"), row(METERED, -1, SMALL)]
    day = settle([*rows, row("DALoadSchedule", -300, BIG), row("DALoadSchedule", -100, SMALL)])
    assert pick(day.rows("surcharge_shares_have_all_demand"), "business_associate") == [("BIG",)]


@pytest.mark.parametrize(
    ("more", "shares"),
    [
        ([], (300, 100)),
        # BIG's second load has a meter and no schedule: its demand is the meter and the estimate together.
        (metered(resource("L3", "LOAD", ba="BIG"), -50), (900, 100)),
        # Its loaded demand is that meter alone, so the estimate is still added.
        (
            [
                *metered(resource("L3", "LOAD", ba="BIG"), -50),
                *(row(MEASURED, -50, BIG, interval=n) for n in range(1, 13)),
            ],
            (900, 100),
        ),
        # Without any meter, loaded demand is all of it.
        ([row(MEASURED, -5, BIG, interval=n) for n in range(1, 13)], (60, 100)),
    ],
)
def test_an_estimate_shares_by_estimated_demand_with_day_ahead_prices_alone(settle, more, shares):
    day = settle([*LOSSY, *more], statement="estimate")
    expected = {ba: -1200 * share / sum(shares) for ba, share in zip(("BIG", "SMALL"), shares, strict=True)}
    assert billed(day, "DA_LOSS_OFFSET") == expected
    assert day.rows("shared_amounts_have_all_demand") == day.rows("scheduled_resources_have_meters") == []


def test_pumping_that_would_be_free_is_an_error(settle):
    day = settle([*LOSSY, row("DAPumpingEnergy", -7, resource("PUMP", "LOAD"))])
    assert pick(day.rows("pumping_energy_is_billed"), "resource", "unbilled") == [("PUMP", -7)]


@pytest.mark.parametrize(("supply", "dollars"), [(440, None), (360, None), (359, 41 * 30), (500, 100 * 30)])
def test_an_area_out_of_balance_warns_with_the_dollars(settle, supply, dollars):
    day = settle([*without(LOSSY, "DAGenSchedule"), row("DAGenSchedule", supply, GEN)])
    assert pick(day.rows("areas_balance_day_ahead"), "dollars") == [(dollars,)] * bool(dollars)


@pytest.mark.parametrize(("kind", "sign"), [("ITIE", 1), ("ETIE", -1)])
def test_an_intertie_that_is_bought_back_needs_no_tag(settle, kind, sign):
    tie = unit("TIE", kind)
    rows = [
        *EAST,
        *at_own_area(tie),
        *scheduled(tie, 4 * sign),
        *(row(FMM, -4 * sign, tie, interval=n) for n in range(1, 12)),
    ]
    day = settle(rows)
    assert pick(day.rows("scheduled_resources_have_meters"), "intervals_without_meter") == [(1,)]
    assert billed(settle([*rows, row(FMM, -4 * sign, tie, interval=12)]), "64700") == {}


@pytest.mark.parametrize(("price", "fails"), [("50.025", False), ("49.975", False), ("50.03", True)])
def test_each_term_of_a_price_may_be_half_a_cent_off(settle, price, fails):
    gen = unit("G")
    parts = [
        row("Nodal5MRTDLMP", price, pnode="N"),
        row("BAA5MRTDMECPrice", 44, gen),
        row("Nodal5MRTDMCLPrice", 1, pnode="N"),
    ]
    parts += [row("BAANodal5MRTDMCCPrice", 2.5, pnode="N", baa=area) for area in ("EAST", "WEST")]
    day = settle([*parts, at_node(gen, "N"), row(RTD, 1, gen), row(GENERATION, 1, gen)])
    assert bool(day.rows("real_time_prices_add_up")) == fails


def transfer(received):
    out, into = sides("WEST", "EAST")
    return [
        RATE,
        *entities("EAST", "WEST"),
        *(row("HourlyNodalDayAheadLMP", 900, pnode=area) for area in ("EAST", "WEST")),
        *(row("BAAHourlyDayAheadMECPrice", 900, baa=area) for area in ("EAST", "WEST")),
        row("BABAATransferSystemResourceDAEnergyTransferFromQty", 5, out),
        row("BABAATransferSystemResourceDAEnergyTransferToQty", received, into),
    ]


def test_what_a_rounded_transfer_leaves_goes_to_the_largest_coordinator(settle):
    day = settle(transfer("5.001"))
    # EAST's offset pays for 0.001 MWh more than WEST's receives, at $900.
    assert imbalance(day) == Decimal("0.9")
    assert day.statement()["EAST", "EAST", "4989"] == Decimal("-0.90")
    for rule in ("energy_transfers_come_in_pairs", "trial_balance_is_zero", "rounded_trial_balance_is_zero"):
        assert day.rows(rule) == []
    beyond = settle(transfer("5.002"))
    assert beyond.rows("energy_transfers_come_in_pairs") and beyond.rows("trial_balance_is_zero")


def test_the_bound_does_not_hide_another_imbalance(settle):
    day = settle(transfer(5))
    day.corrupt("BADailyDayAheadEnergyOffsetAmount", "value = value + 0.01", "baa = 'EAST'")
    assert day.rows("trial_balance_is_zero")


@pytest.mark.parametrize(("way", "flag"), [("Upward", "Up"), ("Downward", "Down")])
def test_a_trace_of_a_deficiency_is_none_and_a_loaded_flag_may_disagree(settle, way, flag):
    entity = {"ba": "E", "baa": "EAST", "service": "ENERGY"}
    rows = [row(f"BAEDAMRSE{way}DeficiencyMW", mw, entity, hour=hour) for hour, mw in ((1, "0.005"), (2, "0.006"))]
    day = settle([*rows, *(row(f"BAEDAMRSEHourly{flag}PassFlag", 1, entity, hour=hour) for hour in (1, 2))])
    assert [day.value(f"BAEDAMRSEHourly{flag}PassFlag", hour=hour) for hour in (1, 2)] == [1, 0]
    assert pick(day.rows("loaded_pass_flags_agree"), "trading_hour") == [(2,)]


G, TIE = unit("G"), unit("TIE", "ITIE")
RUNNING = [*EAST, *at_own_area(G), *scheduled(G, 2), *metered(G, 2)]
REDUCED = [*EAST, *at_own_area(TIE), *scheduled(TIE, 3), row(FMM, -3, TIE), *metered(TIE, 3, intervals=range(2, 13))]
GHG_PRICES = [row(f"GHGArea{market}Price", 8, ghg_area="CA") for market in ("15MFMM", "5MRTD")]
SPIN = {**resource("G", "GEN"), "service": "SPIN"}


@pytest.mark.parametrize(
    ("rule", "rows", "shown"),
    [
        # 24 MW are bought back for a quarter of an hour at $8.
        (
            "real_time_inputs_have_their_partners",
            [*RUNNING, *GHG_PRICES, row("BAHourlyResourceDayAheadGHGAttributionMW", 24, G, ghg_area="CA")],
            {"missing": "BA15MResourceFMMGHGAttributionMW", "dollars": 48},
        ),
        (
            "real_time_inputs_have_their_partners",
            [*RUNNING, *GHG_PRICES, row("BA15MResourceFMMGHGAttributionMW", 24, G, ghg_area="CA")],
            {"missing": "BA5MResourceRTDGHGAttributionMW", "dollars": 16},
        ),
        # 3 MWh at 60 less 40.
        (
            "real_time_inputs_have_their_partners",
            [*REDUCED, row("HourlyDASchedule", 36, TIE)],
            {"missing": "BAHourlyResourceCASTaggedDAEnergyMW", "dollars": 60},
        ),
        ("reduced_interties_have_an_hourly_schedule", REDUCED, {"resource": "TIE", "dollars": 60}),
        ("hourly_schedules_have_energy", [*EAST, *at_own_area(G), row("HourlyDASchedule", 7, G)], {"dollars": 420}),
        ("metered_energy_has_a_schedule", [*EAST, *at_own_area(G), *metered(G, 2)], {"dollars": 1200}),
        ("expected_energy_has_its_parts", [*RUNNING, row("BA5MResourceTotalExpectedEnergy", 5, G)], {"dollars": 150}),
        (
            "instructed_energy_has_a_charge_code",
            [*RUNNING, row("FMMExceptionalDispatchIIE", 4, G, exceptional_type="BS")],
            {"dollars": 200},
        ),
        ("edam_resources_have_no_base_schedule", [*RUNNING, row("BAResBaseScheduleEnergy", 3, G)], {"dollars": 150}),
        (
            "tags_come_in_pairs",
            [*EAST, row("BABAATransferSystemResourceRTDEnergyToQty", 24, sides("WEST", "EAST")[1])],
            {"mwh": 2},
        ),
        (
            "day_ahead_inputs_have_their_partners",
            [*EAST, row("GHGAreaHourlyDayAheadPrice", 8, ghg_area="CA")],
            {"missing": "BAHourlyResourceDayAheadGHGAttributionMW"},
        ),
        (
            "contracts_have_both_sides",
            [
                *RUNNING,
                row("BAHourlyDayAheadContractScheduleMW", 5, G, pnode="EAST", contract="C", contract_type="ETC"),
            ],
            {"contract": "C"},
        ),
        (
            "ancillary_awards_are_loaded_both_ways",
            [row("BAHourlyResourceDayAheadASPrice", 3, SPIN), row("BAHourlyResourceDayAheadASAwardMW", 5, SPIN)],
            {"missing": "HourlyTotalAwardedSpinBidCapacity"},
        ),
        (
            "reserve_prices_have_awards",
            [row("HourlyNodalIRDPrice", 3, pnode="N")],
            {"missing": "BAHourlyResIRDScheduleQuantity"},
        ),
        (
            "load_with_a_ghg_component_is_inside",
            [*LOSSY, row("GHGAreaHourlyNodalDayAheadMGCPrice", 9, pnode="LAP", ghg_area="CA")],
            {"baa": "CISO", "ghg_area": "CA"},
        ),
        (
            "edam_areas_have_pool_flags",
            [row("BAEDAMEntityFlag", 1, G), row("BA15MResourceFMMFRUAwardMW", 1, G)],
            {"missing": "BAAHourlyEDAMDownwardPoolFlag"},
        ),
        (
            "scheduled_areas_are_evaluated",
            [*LOSSY, row("BAEDAMRSEUpwardDeficiencyMW", 20, G, service="IRU")],
            {"baa": "CISO"},
        ),
        (
            "capacity_prices_have_awards",
            [row("HourlyNodalRCUPrice", 3, pnode="N")],
            {"missing": "BAHourlyResRCUAwardedQuantity"},
        ),
    ],
)
def test_an_absent_input_is_named_with_what_is_at_stake(settle, rule, rows, shown):
    day = settle(rows)
    assert day.plan.by_name[rule].is_warning
    assert shown in [{column: each[column] for column in shown} for each in day.rows(rule)]
