"""Real-time energy by hand, at synthetic prices. Each case has a coordinator and an hour of its own."""

import pytest
from real_time_rows import (
    FMM,
    GENERATION,
    INTERVALS,
    METER,
    RTD,
    SCHEDULE,
    at_own_area,
    metered,
    prices,
    scheduled,
    unit,
)
from small_market import at_node, billed, entities, imbalance, iso_demand, sides, without
from worked import row

RULES = [
    "real_time_prices_are_loaded",
    "real_time_prices_add_up",
    "real_time_amounts_are_allocated",
    "real_time_transfers_come_in_pairs",
    "penalties_spare_edam_areas",
    "scheduled_resources_have_meters",
]
STANDING = [
    *entities("CISO", "EAST", "WEST", "SOUTH"),
    row("BAEDAMEntityFlag", 1, ba="EAST", baa="EAST"),
    row("BAARealTimeGHGAreaFlag", 1, baa="EAST", ghg_area="G"),
    row("BAAGHGAreaFlag", 1, baa="EAST", ghg_area="G"),
    *(row("BABAAMeteredDemandQuantity", -100, ba="EAST", baa="EAST", hour=hour) for hour in (1, 6)),
]
ISO_UNIT, CLEAN = unit("ISO_UNIT", baa="CISO"), unit("CLEAN", baa="WEST")
BATTERY, INELIGIBLE = unit("BATTERY", baa="WEST"), unit("INELIGIBLE", baa="WEST")
FOLLOWERS = {kind: unit(f"FOLLOWS_{kind}", kind) for kind in SCHEDULE}


def cut_in_hasp(name, kind, hour, day_ahead, fmm):
    """100 MW day-ahead, 60 tagged, cut by 70. Each quarter's energy is put in its first interval."""
    tie, sign = unit(name, kind), 1 if kind == "ITIE" else -1
    return [
        *at_own_area(tie),
        *prices("EAST", hour, fmm, day_ahead=day_ahead),
        row("HourlyDASchedule", sign * 100, tie, hour=hour),
        row("BAHourlyResourceCASTaggedDAEnergyMW", 60, tie, hour=hour),
        *(
            row(determinant, sign * mwh, tie, hour=hour, interval=n)
            for determinant, mwh in [(SCHEDULE[kind], 25), (FMM, -17.5), (METER[kind], 7.5)]
            for n in (1, 4, 7, 10)
        ),
    ]


def leaky_area(area):
    """100 MWh generated, 12 MW tagged in, 95 consumed and 2 lost."""
    generator, load = unit(f"{area}_GEN", baa=area), unit(f"{area}_LOAD", "LOAD", area)
    return [
        *at_own_area(generator, load),
        *prices(area, 8),
        *metered(generator, 100, 8, [1]),
        *metered(load, -95, 8, [1]),
        row("BABAATransferSystemResourceRTDEnergyToQty", 12, sides("EAST", area)[1], hour=8),
        row("BAA5MTransmissionLossQuantity", 2, baa=area, hour=8),
    ]


def attribution(determinant, values):
    return [row(determinant, mw, {**CLEAN, "interval": n}, ghg_area="G", hour=6) for n, mw in enumerate(values, 1)]


ROWS = [
    *STANDING,
    *at_own_area(ISO_UNIT, CLEAN, BATTERY, INELIGIBLE, *FOLLOWERS.values()),
    *prices("CISO", day_ahead=35),
    *iso_demand(),
    *(row(name, mwh, ISO_UNIT) for name, mwh in [("DAGenSchedule", 10), (FMM, 2), (RTD, -1), (GENERATION, 10.5)]),
    *cut_in_hasp("IMPORT", "ITIE", 2, 45, (20, 30, 30, 40)),
    *cut_in_hasp("SWAPPED", "ITIE", 3, 30, (45, 45, 45, 45)),
    *cut_in_hasp("EXPORT", "ETIE", 4, 30, (45, 45, 45, 45)),
    *prices("EAST", 5, (30, 40, 44, 46), day_ahead=35),
    row("BAHourlyNodalVirtualAwardMW", 50, ba="VIRTUAL", baa="EAST", pnode="EAST", hour=5),
    *attribution("BAHourlyResourceDayAheadGHGAttributionMW", [20]),
    *attribution("BA15MResourceFMMGHGAttributionMW", [26, 20, 20, 20]),
    *attribution("BA5MResourceRTDGHGAttributionMW", [26] * 3 + [20] * 8 + [24]),
    row("GHGAreaHourlyDayAheadPrice", 10, ghg_area="G", hour=6),
    *(row("GHGArea15MFMMPrice", 12, ghg_area="G", hour=6, interval=n) for n in range(1, 5)),
    *(row("GHGArea5MRTDPrice", 15, ghg_area="G", hour=6, interval=n) for n in INTERVALS),
    *prices("WEST", 7),
    row("ResourceDailyApplyWholesaleChargeFlag", 1, BATTERY),
    *(
        row(name, sign * mwh, each, hour=7, interval=interval)
        for each in (BATTERY, INELIGIBLE)
        for interval, sign in [(1, -1), (2, 1)]
        for name, mwh in [(FMM, 2), (RTD, 1), (GENERATION, 5)]
    ),
    *leaky_area("SOUTH"),
    *leaky_area("WEST"),
    row("BAAUFEElectionFlag", 1, baa="SOUTH"),
    *prices("EAST", 9, day_ahead=35),
    *(
        each
        for kind, mwh in [("GEN", 10), ("LOAD", -10), ("ITIE", 10), ("ETIE", -10)]
        for each in [*scheduled(FOLLOWERS[kind], mwh, 9), *metered(FOLLOWERS[kind], mwh, 9)]
    ),
    row("BADailyUnderOverScheduleAmount", 100, ba="WEST", baa="WEST"),
    row("BADailyIntertieDeviationPenaltyAmount", 100, ba="BIG", baa="CISO"),
]


@pytest.fixture(scope="module")
def day(settle):
    return settle(ROWS)


def lines_of(day, ba):
    lines = day.rows("trial_balance_lines", ba=ba)
    return {line["charge_code"]: cents for line in lines if (cents := float(round(line["unrounded_amount"], 2)))}


def test_instructed_and_uninstructed_energy(day):
    # -10 x 35; -2 x 40; 1 x 50; (11 - 10.5) x 50
    assert lines_of(day, "ISO_UNIT") == {"6011": -350, "6460": -80, "6470": 50, "6475": 25}


def test_the_isos_area_shares_unaccounted_energy_and_the_imbalance_offset_by_demand(day):
    assert billed(day, "6474") == {"BIG": 393.75, "SMALL": 131.25}  # 10.5 x 50 = 525, shared 3:1
    assert billed(day, "6477") == {"BIG": -312, "SMALL": -208}  # -80 + 50 + 25 + 525 = 520, returned 3:2


@pytest.mark.parametrize(
    ("name", "reversal", "fmm_line"),
    [
        ("IMPORT", 600, 2700),  # MIN(70, 100 - 60) x (45 - 30); 70 x 30 + 600
        ("SWAPPED", 0, 3150),  # 70 x 45
        ("EXPORT", 600, -2550),  # 40 x (45 - 30); -70 x 45 + 600
    ],
)
def test_hasp_reversal(day, name, reversal, fmm_line):
    assert day.value("BAHourlyResourceHASPReversalAmount", resource=name) == reversal
    assert billed(day, "64600")[name] == fmm_line


def test_a_hasp_reversal_goes_to_the_imbalance_offset(day):
    assert day.value("BAA5MImbalanceOffsetAmount", baa="EAST", hour=2) == 2700


def test_virtual_supply_is_bought_back(day):
    assert lines_of(day, "VIRTUAL") == {"6013": -1750, "VIRTUAL_LIQUIDATION": 2000}  # -50 x 35; 50 x 40


def test_ghg_attribution_settles_as_deviations(day):
    assert day.value("BA15MResourceFMMGHGAmount", interval=1) == -18  # -(26 - 20) x 12 / 4
    assert billed(day, "491") == {"CLEAN": -23}  # and -(24 - 20) x 15 / 12
    assert billed(day, "RT_GHG_OFFSET") == {"EAST": 23}


def test_the_wholesale_exemption_covers_only_an_eligible_resource_while_it_draws(day):
    # Delivering: -2 x 40; -1 x 50; -(5 - 3) x 50. The other resource pays the same for drawing.
    assert lines_of(day, "BATTERY") == {"64600": -80, "64700": -50, "64750": -100}
    assert day.value("BA5MResourceUIEAmount", resource="INELIGIBLE", interval=1) == 100
    assert lines_of(day, "INELIGIBLE") == {}


def test_unaccounted_energy_is_settled_only_where_elected(day):
    assert billed(day, "64740") == {"SOUTH": 200}  # (100 + 12 / 12 - 95 - 2) x 50


@pytest.mark.parametrize(("kind", "amount"), [("GEN", -4200), ("LOAD", 4200), ("ITIE", -4200), ("ETIE", 4200)])
def test_an_edam_resource_that_follows_its_schedule_has_only_a_day_ahead_line(day, kind, amount):
    assert lines_of(day, f"FOLLOWS_{kind}") == {"6011": amount}  # 120 x 35


def test_the_day_balances_and_the_rules_stay_quiet(day):
    assert imbalance(day) == 0
    assert [rule for rule in RULES if day.rows(rule)] == []


OUT, IN = ({**side, "pnode": side["baa"]} for side in sides("EAST", "WEST"))
TRANSFER = [
    *STANDING,
    *prices("EAST", fmm=[30], rtd=32),
    *prices("WEST", fmm=[40], rtd=47),
    *(
        row(name.format(way), mwh, side)
        for way, side in [("From", OUT), ("To", IN)]
        for name, mwh in [
            ("BABAAFMMEnergyTSRDeviation{}Quantity", 10),
            ("BABAARTDEnergyTSRSchedule{}Quantity", 3),
            ("BABAARTDEnergyTSRDeviation{}Quantity", -1),
        ]
    ),
]
HELD = [row("BATransferPathway2HolderFlag", 1, side, ba="HOLDER") for side in (OUT, IN)]


# The energy is worth 10 x 30 + 2 x 32 = 364 in EAST and 10 x 40 + 2 x 47 = 494 in WEST: a revenue of 130.
def test_a_transfer_settles_at_its_nodes_by_default(settle):
    day = settle(TRANSFER)
    assert lines_of(day, "EAST") == {"64600": 300, "64700": 64, "8470": -364 - 65, "64770": -364}
    assert lines_of(day, "WEST") == {"64600": -400, "64700": -94, "8470": 494 - 65, "64770": 494}
    assert [rule for rule in RULES if day.rows(rule)] == []


def test_a_transfer_that_elects_otherwise_is_valued_in_the_imbalance_offset(settle):
    day = settle([*TRANSFER, *(row("ResourceETSRElectSettlementFlag", 0, side) for side in (OUT, IN))])
    assert lines_of(day, "EAST") == {"8470": -65, "64770": -364}
    assert lines_of(day, "WEST") == {"8470": -65, "64770": 494}


def test_a_pathway_2_holder_takes_the_whole_revenue(settle):
    assert billed(settle([*TRANSFER, *HELD]), "8470") == {"EAST": -364, "WEST": 494, "HOLDER": -130}


REMOTE, CONTRACT = unit("REMOTE"), {"contract": "C", "contract_type": "TOR"}
COMPONENTS = [
    *STANDING,
    *prices("EAST", fmm=[30], rtd=32),
    at_node(REMOTE, "FAR"),
    row(FMM, 10, REMOTE),
    row(GENERATION, 12, REMOTE),
    *(
        row(name, price, {"pnode": "FAR", "baa": "WEST", "ghg_area": "G"})
        for name, price in {
            "Nodal15MFMMLMP": 41,
            "Nodal15MFMMMCLPrice": 1,
            "BAANodal15MFMMMCCPrice": 4,
            "GHGAreaNodal15MFMMMGCPrice": 6,
            "Nodal5MRTDLMP": 46,
            "Nodal5MRTDMCLPrice": 2,
            "BAANodal5MRTDMCCPrice": 5,
            "GHGAreaNodal5MRTDMGCPrice": 7,
        }.items()
    ),
    row("BAContractFinancialSCFlag", 1, CONTRACT, ba="OWNER", baa="EAST"),
    row("BA5MRealTimeContractChangeQuantity", 3, REMOTE, pnode="EAST", **CONTRACT),
    row("BA5MRealTimeContractChangeQuantity", -3, REMOTE, pnode="FAR", **CONTRACT),
]


def test_each_price_component_goes_to_its_offset_and_a_contract_gets_its_congestion_back(settle):
    day = settle(COMPONENTS)
    assert lines_of(day, "REMOTE") == {"64600": -410, "64750": -92}
    assert lines_of(day, "OWNER") == {"6788": -12.5}  # 3 x (0 - (10 x 4 + 2 x 5) / 12)
    assert lines_of(day, "WEST") == {"67740": 62.5}  # Its constraint: 10 x 4 + 2 x 5 + 12.5
    # 10 x 1 + 2 x 2; 10 x 6 + 2 x 7; 10 x 30 + 2 x 32
    assert lines_of(day, "EAST") == {"RT_LOSS_OFFSET": 14, "RT_GHG_OFFSET": 74, "64770": 364}
    assert [rule for rule in RULES if day.rows(rule)] == []


def missing(day):
    return {(each["missing"], each["place"]) for each in day.rows("real_time_prices_are_loaded")}


def test_a_hasp_reversal_needs_the_price_of_a_quarter_without_energy(settle):
    rows = without(cut_in_hasp("IMPORT", "ITIE", 1, 45, (30, 30, 30)), FMM, trading_interval=10)
    assert missing(settle([*STANDING, *rows])) == {("Nodal15MFMMLMP", "pnode=EAST trading_hour=1")}


def test_a_contract_change_needs_a_price_at_its_node(settle):
    day = settle(without(COMPONENTS, "Nodal15MFMMLMP", pnode="EAST"))
    assert missing(day) == {("Nodal15MFMMLMP", "pnode=EAST trading_hour=1 trading_interval=1")}


def test_a_holder_needs_the_other_areas_energy_price(settle):
    own = [each for each in TRANSFER if each.get("baa") != "WEST"]
    day = settle([*own, row("BATransferPathway2HolderFlag", 1, OUT)])
    assert {name for name, _ in missing(day)} == {"BAA15MFMMMECPrice", "BAA5MRTDMECPrice"}
    assert {each["resource"] for each in day.rows("real_time_transfers_come_in_pairs")} == {
        "EAST_TO_WEST",
        "WEST_FROM_EAST",
    }


def test_a_missing_component_a_missing_entity_and_misplaced_penalties_are_named(settle):
    rows = without(without(COMPONENTS, "Nodal5MRTDMCLPrice"), "BAAEntitySCFlag", baa="WEST")
    penalties = [
        row("BADailyUnderOverScheduleAmount", 1, ba="NOT_THE_ENTITY", baa="EAST"),
        row("BADailyUnderOverScheduleAmount", 1, ba="BIG", baa="CISO"),
        row("BADailyIntertieDeviationPenaltyAmount", 1, ba="WEST", baa="WEST"),
    ]
    day = settle([*rows, *penalties])
    assert [(each["market"], each["components"]) for each in day.rows("real_time_prices_add_up")] == [("rtd", 44)]
    assert [each["amount"] for each in day.rows("real_time_amounts_are_allocated")] == [-62.5]
    assert {each["baa"] for each in day.rows("penalties_spare_edam_areas")} == {"CISO", "EAST", "WEST"}


def test_energy_that_would_quietly_go_astray_is_warned_of(settle):
    tie, link = unit("TIE", "ITIE", "CISO"), {"ba": "ISO", "resource": "LINK", "baa": "CISO"}
    rows = [
        *prices("CISO"),
        *metered(tie, 5, intervals=[1]),
        row("BABAATransferSystemResourceDAEnergyTransferToQty", 12, link),
    ]
    bare = settle(rows)
    untagged = [(each["resource"], each["inflow"], each["dollars"]) for each in bare.rows("transfers_have_tags")]
    assert untagged == [("LINK", 12, 600)]  # 12 x 50
    assert [(each["resource"], each["energy"]) for each in bare.rows("intertie_deviations_are_settled")] == [("TIE", 5)]
    whole = settle(
        [*rows, row("BABAATransferSystemResourceRTDEnergyToQty", 144, link), row("HourlyPredispatchFlag", 1, tie)]
    )
    assert whole.rows("transfers_have_tags") == whole.rows("intertie_deviations_are_settled") == []
