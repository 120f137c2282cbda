"""One hour of a two-area market, worked by hand. PACE sends 100 MW to CISO."""

from decimal import Decimal

import pytest
from worked import resource, row

WIND, EAST_LOAD = resource("W", "GEN", "PACE", "WIND"), resource("E", "LOAD", "PACE", "EAST")
GAS, CITY, TOWN = resource("G", "GEN", ba="GAS"), resource("C", "LOAD", ba="CITY"), resource("T", "LOAD", ba="TOWN")
INTO_ISO = {"ba": "ISO", "resource": "IN", "baa": "CISO", "paired_resource": "OUT", "counter_baa": "PACE"}
OUT_OF_PACE = {"ba": "EAST", "resource": "OUT", "baa": "PACE", "paired_resource": "IN", "counter_baa": "CISO"}
TRADER = {"ba": "TRADER", "baa": "CISO"}
LMP, LOSS, MCC = "HourlyNodalDayAheadLMP", "HourlyNodalDayAheadMCLPrice", "BAAHourlyNodalDayAheadMCCPrice"
MEC, NODE, ENTITY = "BAAHourlyDayAheadMECPrice", "BAResourcePricingNodeFlag", "BAAEntitySCFlag"
MEASURED, METERED = "BASettlementIntervalEIMAreaMeasuredDemand", "BABAAMeteredDemandQuantity"
VIRTUAL, HOLDER = "BAHourlyNodalVirtualAwardMW", "BATransferPathway2HolderFlag"
FINANCIAL_SC, OUTFLOW = "BAContractFinancialSCFlag", "BABAATransferSystemResourceDAEnergyTransferFromQty"


def scheduled(name, mwh, of, node):
    return [row(name, mwh, of), row(NODE, 1, of, pnode=node)]


def priced(node, price, losses, ghg=0, **congestion):
    return [
        row(LMP, price, pnode=node),
        row(LOSS, losses, pnode=node),
        *([row("GHGAreaHourlyNodalDayAheadMGCPrice", ghg, pnode=node, ghg_area="CA")] if ghg else []),
        *(row(MCC, each, pnode=node, baa=area) for area, each in congestion.items()),
    ]


def contract(kind, *legs):
    terms = {"contract": "K", "contract_type": kind}
    return [
        *(row("BAHourlyDayAheadContractScheduleMW", mw, of, pnode=node, **terms) for of, node, mw in legs),
        row(FINANCIAL_SC, 1, ba="OWNER", baa="CISO", **terms),
    ]


def without(rows, determinant, **columns):
    unwanted = {"determinant": determinant, **columns}.items()
    kept = [each for each in rows if not unwanted <= each.items()]
    assert len(kept) < len(rows)
    return kept


MARKET = [
    row(ENTITY, 1, ba="ISO", baa="CISO"),
    row(ENTITY, 1, ba="EAST", baa="PACE"),
    row("BAAGHGAreaFlag", 1, baa="CISO", ghg_area="CA"),
    row(MEC, 30, baa="PACE"),
    row(MEC, 42, baa="CISO"),
    row("GHGAreaHourlyDayAheadPrice", 10, ghg_area="CA"),
    *priced("HILL", 24, -1, PACE=-2, CISO=-3),
    *priced("VALLEY", 35, 1, PACE=4),
    *priced("PLANT", 50.5, -0.5, ghg=10, CISO=-1),
    *priced("LAP", 59, 2, ghg=10, CISO=5),
    *scheduled("DAGenSchedule", 90, WIND, "HILL"),
    row("DAGenSchedule", 60, WIND, interval=12),
    *scheduled("DALoadSchedule", -50, EAST_LOAD, "VALLEY"),
    *scheduled("DAGenSchedule", 200, GAS, "PLANT"),
    *scheduled("DALoadSchedule", -200, CITY, "LAP"),
    *scheduled("DALoadSchedule", -100, TOWN, "LAP"),
    row("BABAATransferSystemResourceDAEnergyTransferToQty", 100, INTO_ISO),
    row(OUTFLOW, 100, OUT_OF_PACE),
    row(VIRTUAL, 20, TRADER, pnode="PLANT"),
    row(VIRTUAL, -20, TRADER, pnode="LAP"),
    row("BAHourlyDAVirtualSupplyAwardQuantity", 20, TRADER),
    row("BAHourlyDAVirtualDemandAwardQuantity", -20, TRADER),
    row("BAHourlyResourceDayAheadGHGAttributionMW", 80, WIND, ghg_area="CA"),
    # CITY and TOWN split scheduled load 2:1, metered demand 3:2 and measured demand 1:1.
    *(row(METERED, mwh, of) for of, mwh in [(CITY, -180), (TOWN, -120), (EAST_LOAD, -50)]),
    *(row(MEASURED, mwh, of) for of, mwh in [(CITY, -180), (TOWN, -180), (EAST_LOAD, -50)]),
]
LEGS = [(GAS, "PLANT", 60), (CITY, "LAP", -40)]
TOR = [*MARKET, *contract("TOR", *LEGS)]
TOR_TERMS = {"contract": "K", "contract_type": "TOR"}
PATHWAY_2 = [*MARKET, row(HOLDER, 1, INTO_ISO, ba="OWNER"), row(HOLDER, 1, OUT_OF_PACE, ba="OWNER")]
ONE_SIDED = without(MARKET, OUTFLOW)

# Seven loads of 1 MW at $10.004 pay 7 x 10.00, and their supplier gets 70.03 for 70.028: three cents are short.
LOADS = [resource(f"L{number}", "LOAD", ba=f"SC{number}") for number in range(7)]
CENTS = [
    row(ENTITY, 1, ba="ISO", baa="CISO"),
    row(MEC, "10.004", baa="CISO"),
    row(LMP, "10.004", pnode="LAP"),
    *scheduled("DAGenSchedule", 7, GAS, "LAP"),
    *(each for load in LOADS for each in scheduled("DALoadSchedule", -1, load, "LAP")),
    *(row(MEASURED, mwh, load) for load, mwh in zip(LOADS, [-6, -2, -2], strict=False)),
]


def billed(day, code):
    """A charge code's statement lines, added up by coordinator."""
    lines = [(ba, amount) for (ba, _, each), amount in day.statement().items() if each == code]
    return {ba: sum(amount for other, amount in lines if other == ba) for ba, _ in lines}


@pytest.fixture(scope="module")
def day(settle):
    return settle(MARKET)


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        # 150 x 24, 50 x 35, 200 x 50.5, 200 x 59 and 100 x 59.
        ("6011", {"WIND": -3600, "EAST": 1750, "GAS": -10100, "CITY": 11800, "TOWN": 5900}),
        ("6013", {"TRADER": 170}),  # 20 x 59 - 20 x 50.5
        ("DA_GHG", {"WIND": -800}),  # 80 x 10
        ("DA_GHG_OFFSET", {"CITY": -120, "TOWN": -80}),  # (320 - 220) x 10 - 800 = 200, split 3:2.
        # PACE: 150 x 2 + 50 x 4. CISO: 220 x 1 + 320 x 5, and 150 x 3 that its constraint collects in PACE.
        ("DA_CONGESTION", {"EAST": -500, "ISO": -2270}),
        # PACE: 150 x 1 + 50 x 1. CISO: 220 x 0.5 + 320 x 2 = 750, split 1:1.
        ("DA_LOSS_OFFSET", {"EAST": -200, "CITY": -375, "TOWN": -375}),
        ("DA_TRANSFER_REVENUE", {"EAST": -600, "CITY": -300, "TOWN": -300}),  # 100 x (42 - 30), half to each area.
        ("DA_ENERGY_OFFSET", {}),
        ("4989", {}),
    ],
)
def test_statement_lines(day, code, expected):
    assert billed(day, code) == expected


def test_a_pathway_2_holder_takes_all_transfer_revenue(settle):
    assert billed(settle(PATHWAY_2), "DA_TRANSFER_REVENUE") == {"OWNER": -1200}


def test_a_transfer_towards_the_lower_price_is_a_charge(settle):
    day = settle([*without(MARKET, MEC, baa="CISO"), row(MEC, 26, baa="CISO")])
    assert day.value("BADailyDayAheadEnergyTransferRevenueAmount", ba="EAST") == 200  # 100 x (26 - 30) / 2


def test_the_energy_offset_recovers_supply_that_covers_losses(settle):
    day = settle([*MARKET, row("DAGenSchedule", 6, GAS, interval=2)])
    assert billed(day, "DA_ENERGY_OFFSET") == {"CITY": 126, "TOWN": 126}  # 6 x 42, split 1:1.
    assert day.rows("trial_balance_is_zero") == []


def test_a_ghg_area_of_two_balancing_areas_shares_by_metered_demand(settle):
    day = settle(
        [
            *without(MARKET, METERED, baa="PACE"),
            row(METERED, -100, EAST_LOAD),
            row("BAAGHGAreaFlag", 1, baa="PACE", ghg_area="CA"),
        ]
    )
    shares = [day.value("BADailyDayAheadGHGOffsetAmount", ba=ba) for ba in ("CITY", "TOWN", "EAST")]
    assert shares == [-90, -60, -50]  # 200, split 180:120:100.


IMPORT, EXPORT = resource("I", "ITIE", ba="CITY"), resource("X", "ETIE", ba="CITY")
COUNTERFLOW = [
    *MARKET,
    *scheduled("DAImportSchedule", 30, IMPORT, "LAP"),
    *scheduled("DAExportSchedule", -30, EXPORT, "PLANT"),
    *contract("ETC", (IMPORT, "LAP", 30), (EXPORT, "PLANT", -30)),
]
# The day; then the credit, congestion of CISO and of PACE, and CISO's loss offset. Unhedged: 0, 2270, 500 and 750.
CONTRACTS = {
    "balanced portion": (TOR, [-240, 2030, 500, 750]),  # 40 x (5 + 1)
    "entitlement": ([*TOR, row("ContractHourlyEntitlementMW", 25, TOR_TERMS)], [-150, 2120, 500, 750]),  # 25 x 6
    "loss provision": ([*TOR, row("ContractLossProvisionFlag", 1, TOR_TERMS)], [-340, 2030, 500, 650]),  # 40 x 2.5 more
    "OATT": ([*MARKET, *contract("OATT1", *LEGS)], [0, 2270, 500, 750]),
    "no sink": ([*MARKET, *contract("TOR", LEGS[0])], [0, 2270, 500, 750]),
    # The flow earns 30 x 6 of congestion and 30 x 2.5 of losses. The hedge takes the congestion back.
    "a charge": (COUNTERFLOW, [180, 2270, 500, 675]),
    # 40 MW are balanced: 30 from HILL and 10 from PLANT. CISO gives 30 x 3 + 10 x 1 + 40 x 5, and PACE 30 x 2.
    "pro rata": (
        [*MARKET, *contract("ETC", (WIND, "HILL", 60), (GAS, "PLANT", 20), (CITY, "LAP", -40))],
        [-360, 1970, 440, 750],
    ),
}


@pytest.mark.parametrize("case", CONTRACTS)
def test_contract_hedges(settle, case):
    rows, expected = CONTRACTS[case]
    day = settle(rows)
    assert [
        day.value("BADailyContractCreditAmount", ba="OWNER"),
        day.value("BAAHourlyDayAheadCongestionAmount", baa="CISO"),
        day.value("BAAHourlyDayAheadCongestionAmount", baa="PACE"),
        day.value("BAAHourlyDayAheadLossOffsetAmount", baa="CISO"),
    ] == expected


def test_rounding_is_shared_by_measured_demand_and_the_iso_takes_the_leftover(settle):
    day = settle(CENTS)
    # Three cents split 6:2:2 are 1.8, 0.6 and 0.6, which round to four cents: one too many.
    cents = {"SC0": 2, "SC1": 1, "SC2": 1, "ISO": -1}
    assert billed(day, "4989") == {ba: Decimal(each) / 100 for ba, each in cents.items()}
    assert sum(day.statement().values()) == 0
    assert day.rows("rounded_trial_balance_is_zero") == []


def test_a_participant_settles_its_awards_from_its_own_rows(settle):
    own = [*scheduled("DAGenSchedule", 150, WIND, "HILL"), row(LMP, 24, pnode="HILL"), row(MEC, 30, baa="PACE")]
    day = settle(own, scope="participant")
    assert billed(day, "6011") == {"WIND": -3600}
    assert [name for name in RULES if day.rows(name)] == []


LOADED, ALLOCATED = "day_ahead_prices_are_loaded", "day_ahead_amounts_are_allocated"
# An import and an export cancel at TIE, so only the contract depends on the components of its price.
WHEEL = [
    *MARKET,
    *scheduled("DAImportSchedule", 30, IMPORT, "TIE"),
    *scheduled("DAExportSchedule", -30, EXPORT, "TIE"),
    *contract("TOR", (IMPORT, "TIE", 30), (CITY, "LAP", -30)),
    row(LMP, 35, pnode="TIE"),
]
# The dbt test, a bad day, and columns of a row that it must return.
BAD_DAYS = [
    (LOADED, without(MARKET, LMP, pnode="HILL"), {"missing": LMP, "place": "pnode=HILL trading_hour=1"}),
    (LOADED, [*MARKET, row("DAGenSchedule", 5, GAS, hour=2)], {"missing": LMP, "place": "pnode=PLANT trading_hour=2"}),
    (LOADED, [*MARKET, row(VIRTUAL, 5, TRADER, pnode="X")], {"missing": LMP, "place": "pnode=X trading_hour=1"}),
    (LOADED, [*MARKET, *contract("TOR", (GAS, "X", 5))], {"missing": LMP, "place": "pnode=X trading_hour=1"}),
    (LOADED, without(MARKET, NODE, resource="W"), {"missing": NODE}),
    (LOADED, without(MARKET, MEC, baa="PACE"), {"missing": MEC, "place": "baa=PACE trading_hour=1"}),
    (LOADED, without(MARKET, "GHGAreaHourlyDayAheadPrice"), {"missing": "GHGAreaHourlyDayAheadPrice"}),
    ("day_ahead_prices_add_up", without(MARKET, LOSS, pnode="LAP"), {"price": 59, "components": 57}),
    ("day_ahead_prices_add_up", WHEEL, {"pnode": "TIE", "price": 35, "components": 42}),
    (ALLOCATED, without(MARKET, ENTITY, baa="PACE"), {"place": "baa=PACE trading_hour=1", "shares": 0}),
    (ALLOCATED, [*MARKET, row(ENTITY, 1, ba="WIND", baa="PACE")], {"amount": 600, "shares": 2}),
    (ALLOCATED, without(MARKET, MEASURED, baa="CISO"), {"amount": 750, "shares": 0}),
    (ALLOCATED, without(MARKET, "BAAGHGAreaFlag"), {"amount": 200, "shares": 0}),
    (ALLOCATED, without(TOR, FINANCIAL_SC), {"amount": -240, "shares": 0}),
    ("virtual_awards_have_nodes", without(MARKET, VIRTUAL, pnode="LAP"), {"at_nodes": 20}),
    ("virtual_awards_have_nodes", without(MARKET, VIRTUAL), {"supply": 20, "has_nodes": 0}),
    ("energy_transfers_come_in_pairs", ONE_SIDED, {"resource": "IN"}),
    ("energy_transfers_come_in_pairs", PATHWAY_2[:-1], {"resource": "IN"}),
    ("contracts_have_one_known_type", [*MARKET, *contract("", *LEGS)], {"contract_type": ""}),
    (
        "contracts_have_one_known_type",
        [*TOR, row("ContractHourlyEntitlementMW", 25, contract="K", contract_type="ETC")],
        {"contract_type": "ETC"},
    ),
    ("rights_have_one_holder", [*TOR, row(FINANCIAL_SC, 1, TOR_TERMS, ba="OWNER", baa="PACE")], {"held": "K"}),
    ("rights_have_one_holder", [*PATHWAY_2, row(HOLDER, 1, INTO_ISO, ba="TOWN")], {"held": "IN", "holders": 2}),
    ("resources_have_one_pricing_node", [*MARKET, row(NODE, 1, GAS, pnode="LAP")], {"resource": "G", "nodes": 2}),
    # PACE is charged 100 x 30 for energy that seems to go nowhere, and its 600 of revenue is not paid.
    ("trial_balance_is_zero", ONE_SIDED, {"imbalance": 3600}),
    # Two accounts of the ISO each take the cent that is left over.
    ("rounded_trial_balance_is_zero", [*CENTS, row(ENTITY, 1, ba="X", baa="CISO")], {"imbalance": Decimal("-0.01")}),
]
RULES = sorted({name for name, _, _ in BAD_DAYS})


def test_rules_are_quiet_on_a_good_day(settle):
    unused = [row(NODE, 0, GAS, pnode="LAP"), row(HOLDER, 0, INTO_ISO, ba="TOWN")]
    day = settle([*PATHWAY_2, *contract("TOR", *LEGS), row("ContractHourlyEntitlementMW", 25, TOR_TERMS), *unused])
    assert [name for name in RULES if day.rows(name)] == []


@pytest.mark.parametrize(("name", "rows", "shows"), BAD_DAYS, ids=[name for name, _, _ in BAD_DAYS])
def test_rules_fire_on_a_bad_day(settle, name, rows, shows):
    found = settle(rows).rows(name)
    assert any(shows.items() <= each.items() for each in found), found
