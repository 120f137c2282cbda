"""What a price download lacks is worked out from its nodes, and a warning gives the dollars that rest on that."""

from dataclasses import dataclass
from decimal import Decimal

import pytest
from small_market import at_node, billed, entities, imbalance, sides
from worked import resource, row

METER = "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity"
LOAD_METER = "BASettlementIntervalResEIMEntityMeterLoadQuantity"
OUT, INTO = sides("EAST", "WEST")
EAST_UNIT, WEST_UNIT = resource("E", "GEN", "EAST", "GENCO"), resource("W", "GEN", "WEST", "GENCO")
TOWN = resource("TOWN", "LOAD", "WEST", "WEST")
ESTIMATES = [
    "energy_prices_are_loaded_by_area",
    "nodes_agree_on_the_energy_price",
    "congestion_is_loaded_by_area",
    "ghg_components_are_loaded_by_area",
    "ghg_prices_are_loaded_by_area",
    "load_prices_are_loaded_by_area",
    "energy_is_at_priced_nodes",
]


@dataclass
class Market:
    nodal: str
    area: str
    members: str
    rules: str
    congestion_code: str
    ghg_offset_code: str
    energy_offset_code: str

    def download(self, pnode, energy, congestion=0, ghg=0, losses=0, **time):
        parts = {"MECPrice": energy, "TotalMCCPrice": congestion, "TotalMGCPrice": ghg, "MCLPrice": losses}
        parts["LMP"] = sum(parts.values())
        return [row(self.nodal + name, value, pnode=pnode, **time) for name, value in parts.items()]

    def energy(self, unit, mwh):
        is_load = unit["resource_type"] == "LOAD"
        if self is DAY_AHEAD:
            return [row("DALoadSchedule" if is_load else "DAGenSchedule", mwh, unit)]
        instructed = "DispatchIntervalFMMOptimalIIE" if self is FMM else "DispatchIntervalOptimalIIE"
        return [row(instructed, mwh, unit), row(LOAD_METER if is_load else METER, mwh, unit)]

    def transfer(self, mwh):
        """From EAST to WEST, valued at the areas' prices."""
        name = {
            "HourlyDayAhead": "BABAATransferSystemResourceDAEnergyTransfer{}Qty",
            "15MFMM": "BABAAFMMEnergyTSRDeviation{}Quantity",
            "5MRTD": "BABAARTDEnergyTSRSchedule{}Quantity",
        }[self.area]
        elections = [row("ResourceETSRElectSettlementFlag", 0, side) for side in (OUT, INTO)]
        return [row(name.format("From"), mwh, OUT), row(name.format("To"), mwh, INTO), *elections]

    def day(self):
        """EAST sends 10 MWh to WEST, which is in a GHG regulation area. The prices are 20 - 2 and 30 + 3 + 5 + 1."""
        return [
            *entities("EAST", "WEST"),
            *[at_node(EAST_UNIT, "E"), at_node(TOWN, "T")],
            *[*self.energy(EAST_UNIT, 10), *self.energy(TOWN, -10), *self.transfer(10)],
            *[*self.download("E", 20, congestion=-2), *self.download("T", 30, congestion=3, ghg=5, losses=1)],
            row("BABAAMeteredDemandQuantity", -10, TOWN),
        ]

    def energy_prices(self, day):
        return {each["baa"]: each["value"] for each in day.rows(f"BAA{self.area}AppliedMECPrice", hour=1)}

    def inside(self, baa, ghg_area):
        return row(self.members, 1, baa=baa, ghg_area=ghg_area)

    def failures(self, day):
        names = ("prices_are_loaded", "prices_add_up", "amounts_are_allocated")
        return [each for name in names for each in day.rows(f"{self.rules}_{name}")]


REAL_TIME = ("BAARealTimeGHGAreaFlag", "real_time", "67740", "RT_GHG_OFFSET", "64770")
DAY_AHEAD = Market(
    *("HourlyNodalDayAhead", "HourlyDayAhead", "BAAGHGAreaFlag", "day_ahead"),
    *("DA_CONGESTION", "DA_GHG_OFFSET", "DA_ENERGY_OFFSET"),
)
FMM, RTD = Market("Nodal15MFMM", "15MFMM", *REAL_TIME), Market("Nodal5MRTD", "5MRTD", *REAL_TIME)
in_each_market = pytest.mark.parametrize("market", [DAY_AHEAD, FMM, RTD], ids=lambda market: market.area)


def warnings(day):
    return {name: [tuple(each.values()) for each in rows] for name in ESTIMATES if (rows := day.rows(name))}


@in_each_market
def test_a_market_settles_and_balances_from_downloads(settle, market):
    day = settle([*market.day(), market.inside("WEST", "WA")])
    assert market.failures(day) == [] and imbalance(day) == 0
    # The transfer earns 10 * (30 - 20), half to each area.
    assert billed(day, "DA_TRANSFER_REVENUE" if market is DAY_AHEAD else "8470") == {"EAST": -50, "WEST": -50}
    assert billed(day, market.congestion_code) == {"EAST": -20, "WEST": -30}  # 10 * 2 and 10 * 3
    assert billed(day, market.ghg_offset_code) == {"WEST": -50}  # 10 * 5
    assert billed(day, market.energy_offset_code) == {}
    assert {name: (rows[0][0], *rows[0][2:]) for name, rows in warnings(day).items()} == {
        "energy_prices_are_loaded_by_area": (f"BAA{market.area}MECPrice", 500),  # 10 * 20 + 10 * 30
        "congestion_is_loaded_by_area": (f"BAA{market.nodal}MCCPrice", 50),
        "ghg_components_are_loaded_by_area": (f"GHGArea{market.nodal}MGCPrice", 50, 0),
    }


@in_each_market
def test_what_is_loaded_by_area_wins_and_counts_once(settle, market):
    loaded = [
        *[row(f"BAA{market.area}MECPrice", price, baa=baa) for baa, price in [("EAST", 20), ("WEST", 30)]],
        *[row(f"BAA{market.nodal}MCCPrice", price, baa="EAST", pnode=node) for node, price in [("E", -2), ("T", 3)]],
        row(f"GHGArea{market.nodal}MGCPrice", 5, pnode="T", ghg_area="WA"),
    ]
    day = settle([*market.day(), market.inside("WEST", "WA"), *loaded])
    assert market.failures(day) == [] and imbalance(day) == 0 and warnings(day) == {}
    assert billed(day, market.congestion_code) == {"EAST": -50}  # EAST's constraint caused all of it.
    assert billed(day, market.ghg_offset_code) == {"WEST": -50}


@in_each_market
def test_a_loaded_price_that_the_nodes_contradict_is_used_with_a_warning(settle, market):
    day = settle([*market.day(), row(f"BAA{market.area}MECPrice", 26, baa="WEST")])
    assert market.energy_prices(day) == {"EAST": 20, "WEST": 26} and imbalance(day) == 0
    assert warnings(day)["nodes_agree_on_the_energy_price"] == [(f"BAA{market.area}MECPrice", "WEST", "T", 1, 4)]


@in_each_market
def test_part_of_a_nodes_congestion_by_area_does_not_add_up(settle, market):
    day = settle([*market.day(), row(f"BAA{market.nodal}MCCPrice", 1, baa="EAST", pnode="T")])
    assert [(each["price"], each["components"]) for each in market.failures(day)] == [(39, 37)]


@in_each_market
@pytest.mark.parametrize("regulation_areas", [[], ["CA", "WA"]])
def test_ghg_without_one_regulation_area_stays_in_the_energy_offset(settle, market, regulation_areas):
    day = settle([*market.day(), *(market.inside("WEST", name) for name in regulation_areas)])
    assert market.failures(day) == [] and imbalance(day) == 0
    assert billed(day, market.energy_offset_code) == {"WEST": -50}
    assert warnings(day)["ghg_components_are_loaded_by_area"][0][2:] == (0, 50)


@in_each_market
def test_which_nodes_give_an_area_its_energy_price(settle, market):
    nodes = {
        "MOST": [("GEN", 31), ("LOAD", 31), ("GEN", 12), ("ITIE", 12), ("ETIE", 12)],
        "ZEROS": [("GEN", 0), ("GEN", 0), ("GEN", -4)],
        "TIED": [("GEN", 18), ("GEN", 17)],
        "TIES": [("GEN", 0), ("ITIE", 23)],
        "NONE": [("GEN", 0), ("TSR", 40)],
    }
    rows = []
    for baa, prices in nodes.items():
        for number, (kind, price) in enumerate(prices):
            rows += [at_node(resource(f"{baa}{number}", kind, baa), f"{baa}{number}")]
            rows += market.download(f"{baa}{number}", price)
    # A node that has a price later in the day really has one of 0 now.
    rows += [at_node(resource("S", "GEN", "SUN"), "S"), *market.download("S", 0), *market.download("S", 9, hour=2)]
    day = settle(rows)
    assert market.energy_prices(day) == {"MOST": 31, "ZEROS": -4, "TIED": 17, "TIES": 23, "SUN": 0}
    assert [each["pnode"] for each in day.rows("nodes_agree_on_the_energy_price")] == ["MOST2", "TIED0"]


@in_each_market
def test_a_transfer_of_an_area_without_a_usable_node_names_its_price(settle, market):
    rows = [each for each in market.day() if each.get("pnode") != "E" or "Flag" in each["determinant"]]
    day = settle([*rows, *market.download("E", 0)])
    assert {each["missing"] for each in market.failures(day)} == {f"BAA{market.area}MECPrice"}


def test_an_intertie_and_a_virtual_award_may_be_at_another_areas_node(settle):
    tie = resource("TIE", "ITIE", "WEST", "TRADER")
    trades = [at_node(tie, "E"), row("DAImportSchedule", 4, tie)]
    trades += [row("BAHourlyNodalVirtualAwardMW", -4, ba="TRADER", baa="WEST", pnode="HUB")]
    day = settle([*DAY_AHEAD.day(), *trades, *DAY_AHEAD.download("HUB", 21)])
    assert DAY_AHEAD.failures(day) == [] and imbalance(day) == 0
    assert DAY_AHEAD.energy_prices(day) == {"EAST": 20, "WEST": 30}
    assert billed(day, "DA_CONGESTION") == {"EAST": -20, "WEST": -38}  # WEST: 10 * 3 + 4 * 2


def test_a_contract_is_hedged_at_the_total_and_out_of_its_areas_congestion(settle):
    contract = {"contract": "C", "contract_type": "TOR"}
    hedge = [row("BAContractFinancialSCFlag", 1, ba="HOLDER", baa="WEST", **contract)]
    for name in ("BAHourlyDayAheadContractScheduleMW", "BA5MRealTimeContractChangeQuantity"):
        hedge += [row(name, 4, EAST_UNIT, pnode="E", **contract), row(name, -4, TOWN, pnode="T", **contract)]
    for market, code in [(DAY_AHEAD, "DA_CONTRACT_CREDIT"), (FMM, "6788")]:
        day = settle([*market.day(), *hedge])
        assert billed(day, code) == {"HOLDER": -20} and imbalance(day) == 0  # 4 * (-2 - 3)
        assert billed(day, market.congestion_code) == {"EAST": -12, "WEST": -18}  # 6 * 2 and 6 * 3


@pytest.mark.parametrize(
    ("market", "attribution", "code", "paid"),
    [
        (DAY_AHEAD, "BAHourlyResourceDayAheadGHGAttributionMW", "DA_GHG", 60),  # 12 MW * 5
        (FMM, "BA15MResourceFMMGHGAttributionMW", "491", 15),  # for a quarter hour
        (RTD, "BA5MResourceRTDGHGAttributionMW", "491", 5),  # for five minutes
    ],
)
def test_ghg_is_paid_at_the_component_of_the_nodes_inside(settle, market, attribution, code, paid):
    outside = [at_node(WEST_UNIT, "W"), *market.download("W", 30)]  # WEST lies only partly in the regulation area.
    rows = [*market.day(), *outside, market.inside("WEST", "WA"), row(attribution, 12, EAST_UNIT, ghg_area="WA")]
    day = settle(rows)
    assert billed(day, code) == {"GENCO": -paid}
    assert (f"GHGArea{market.area}Price", code, paid) in warnings(day)["ghg_prices_are_loaded_by_area"]
    day = settle([*rows, row(f"GHGArea{market.area}Price", 10, ghg_area="WA")])
    assert billed(day, code) == {"GENCO": -2 * paid} and day.rows("ghg_prices_are_loaded_by_area") == []


def test_unaccounted_energy_takes_the_mean_price_of_the_loads_nodes(settle):
    farm = resource("FARM", "LOAD", "WEST", "WEST")
    rows = [*RTD.day(), at_node(farm, "F"), *RTD.download("F", 30, losses=3), row("BAAUFEElectionFlag", 1, baa="WEST")]
    for interval in range(2, 13):
        rows += [
            *RTD.download("T", 30, 3, 5, 1, interval=interval),
            *RTD.download("F", 30, losses=3, interval=interval),
        ]
    day = settle(rows)
    assert RTD.failures(day) == [] and billed(day, "64740") == {"WEST": -360}  # -10 * (39 + 33) / 2
    assert warnings(day)["load_prices_are_loaded_by_area"] == [("BAA5MRTDLAPPrice", "6474, 64740", 360)]
    loaded = [row("BAA5MRTDLAPPrice", 50, baa="WEST", interval=interval) for interval in range(1, 13)]
    assert billed(settle([*rows, *loaded]), "64740") == {"WEST": -500}


def test_the_surcharge_takes_the_areas_prices_from_its_nodes(settle):
    rows = [
        *[at_node(TOWN, "T"), *DAY_AHEAD.download("T", 30, congestion=3)],
        row("BAEDAMRSEDownwardDeficiencyMW", 20, TOWN, service="ENERGY"),
        row("BAEDAMRSEUpwardDeficiencyMW", 15, TOWN, service="ENERGY"),
        row("BAEDAMRSEIRURequirementMW", 100, TOWN),
        row("BAEDAMRSEUpwardDeficiencyMW", 0, ba="EAST", baa="EAST", service="ENERGY"),
    ]
    day = settle(rows)
    assert day.rows("surcharge_inputs_are_loaded") == []
    assert day.value("BADailyRSEFailureSurchargeAmount") == Decimal("1218.75")  # 20 * 30 + 1.25 * 15 * 33
    assert warnings(day) == {
        "energy_prices_are_loaded_by_area": [("BAAHourlyDayAheadMECPrice", "8080", 600)],
        "load_prices_are_loaded_by_area": [("BAAHourlyDayAheadLAPPrice", "8080 off peak", 495)],
    }


@in_each_market
def test_own_energy_rests_on_no_estimate_but_warns_at_a_node_without_a_price(settle, market):
    own = [at_node(WEST_UNIT, "W"), *market.energy(WEST_UNIT, 7), market.inside("WEST", "WA")]
    for prices in (market.download("W", 30, congestion=3, ghg=5), market.download("W", 8, congestion=-8)):
        assert warnings(settle([*own, *prices], scope="participant")) == {}
    day = settle([*own, *market.download("W", 0), *market.download("W", 0, hour=2)], scope="participant")
    assert warnings(day) == {"energy_is_at_priced_nodes": [(f"{market.nodal}LMP", "GENCO", "W", 7)]}
