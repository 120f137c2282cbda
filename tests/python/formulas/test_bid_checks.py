"""The GHG bid cap, contracts, the must-offer range, mitigation and forecasted movement."""

from decimal import Decimal

import pytest
from decisions import INTO_WEST, WEST, found, scheduled, unit
from worked import row, write_rows

from tieout.core.sql import connect
from tieout.explain.tree import explain
from tieout.load import load_files
from tieout.reconcile import reconcile

A, B = unit("A"), unit("B")
MAXIMUM = {"CA": 30, "WA": 50}


def ghg_bids(areas, energy_price=900, **adders):
    rows = [row("BAHourlyResourceSubmittedBidPrice", energy_price, A, service="ENERGY", bid_segment=1)]
    rows += [row("BAResourceMaximumGHGBidAdderPrice", price, A, ghg_area=area) for area, price in MAXIMUM.items()]
    prices = {area: adders.get(area, MAXIMUM[area]) for area in areas}
    return rows + [
        row("BAHourlyResourceSubmittedGHGBidPrice", price, A, ghg_area=area) for area, price in prices.items()
    ]


@pytest.mark.parametrize(
    ("areas", "revised", "limit"),
    [(["CA"], 0, 970), (["CA", "WA"], 0, 950), (["WA"], 0, 950), (["CA"], 1200, 1200), (["CA"], 1990, 1970)],
)
def test_the_documents_bid_limits(settle, areas, revised, limit):
    day = settle([*ghg_bids(areas, limit), row("BAResourceRevisedDEBPrice", revised, A)])
    assert day.value("BAHourlyResourceEnergyBidLimitPrice") == limit
    assert found(day) == {}


def test_a_lower_adder_leaves_more_room_under_a_loaded_cap(settle):
    day = settle([*ghg_bids(["CA"], CA=10), row("SoftEnergyBidCapPrice", 1100)])
    assert day.value("BAHourlyResourceEnergyBidLimitPrice") == 1090


def test_invalid_ghg_bids(settle):
    rows = [
        *ghg_bids(["CA", "WA"], "965.01", CA=35, WA=-2),
        row("BAHourlyResourceGHGBidMW", 80, A, ghg_area="CA"),
        row("BAHourlyResourceDayAheadBidMaxMW", 60, A),
        row("ResourceGHGPseudoTieFlag", 1, A, ghg_area="CA"),
        row("BAHourlyResourceSubmittedGHGBidPrice", 5, B, ghg_area="WA"),
        row("BAHourlyResourceSubmittedGHGBidPrice", 5, unit("C", "CISO"), ghg_area="CA"),
        row("BAAGHGAreaFlag", 1, baa="CISO", ghg_area="CA"),
    ]
    assert found(settle(rows)) == {
        "BAHourlyResourceExcessEnergyBidPrice": [0.01],
        "BAHourlyResourceExcessGHGBidPrice": [5],
        "BAHourlyResourceNegativeGHGBidFlag": [1],
        "BAHourlyResourceExcessGHGBidMW": [20],
        "BAHourlyResourceInsideGHGBidFlag": [1, 1],
        "BAHourlyResourceMissingGHGBidInputFlag": [1, 1],
    }


def contract(name):
    return {"contract": name, "contract_type": "TOR"}


def exercised(name, source, sink):
    ends = ((source, unit(f"IN_{name}", resource_type="ITIE")), (-sink, unit(f"OUT_{name}", resource_type="ETIE")))
    return [row("BAHourlyDayAheadContractScheduleMW", megawatts, of | contract(name)) for megawatts, of in ends]


APPENDIX_A7 = [
    *(
        row("ContractHourlyEntitlementMW", rights, contract(name))
        for name, rights in (("0", 100), ("1", 20), ("2", 50))
    ),
    row("BAContractHourlySoldMW", 20, contract("0"), ba="BUYER1"),
    row("BAContractHourlySoldMW", 50, contract("0"), ba="BUYER2"),
    row("ContractHourlyReleasedMW", 10, contract("0")),
    *exercised("1", 20, 20),
    *exercised("2", 50, 50),
    row("TSRHourlyContractSelfScheduleMW", 50, INTO_WEST | contract("2")),
]


def test_100_mw_with_20_and_50_sold_and_10_released_leaves_20(settle):
    day = settle(APPENDIX_A7)
    assert {each["contract"]: each["value"] for each in day.rows("ContractHourlyRemainingMW")} == {
        "0": 20,
        "1": 0,
        "2": 0,
    }
    assert all(each["keeps_priority"] for each in day.rows("rpt_contract_schedules"))
    assert found(day) == {}


@pytest.mark.parametrize(
    ("rows", "findings"),
    [
        (exercised("0", 20, 20), {}),
        (exercised("0", 21, 21), {"ContractHourlyExcessMW": [1]}),
        (exercised("0", 20, 17), {"ContractHourlyImbalanceMW": [3]}),
        ([row("TSRHourlyContractSelfScheduleMW", -25, INTO_WEST | contract("0"))], {"ContractHourlyExcessMW": [5]}),
        (
            [*exercised("0", 20, 20), row("ResourceContractCapacityMW", 18, contract("0"), resource="OUT_0")],
            {"ResourceHourlyContractExcessMW": [2]},
        ),
    ],
)
def test_an_invalid_self_schedule_loses_its_priority(settle, rows, findings):
    day = settle([*APPENDIX_A7, *rows])
    assert found(day) == findings
    assert day.value("ContractHourlyPriorityFlag", contract="0") == (not findings)


def test_a_contract_without_an_entitlement_is_named(settle):
    day = settle([*APPENDIX_A7, *exercised("9", 5, 5)])
    assert found(day) == {"ContractHourlyMissingEntitlementFlag": [1]}


AWARDS = [*scheduled(50, A), row("BAHourlyResIRUScheduleQuantity", 10, A), row("BAHourlyResIRDScheduleQuantity", 10, A)]
UNOFFERED_UP, UNOFFERED_DOWN = "BAHourlyResourceUnofferedUpwardMW", "BAHourlyResourceUnofferedDownwardMW"


def real_time_bid(self_schedule, top, of=A):
    rows = [row("BAHourlyResourceRealTimeSelfScheduleMW", self_schedule, of)]
    return [*rows, row("BAHourlyResourceRealTimeBidMaxMW", top, of)]


def test_the_must_offer_range_is_40_to_60_mw(settle):
    day = settle([*AWARDS, *real_time_bid(40, 60), *scheduled(30, {**B, "ba": "ANOTHER"})])
    assert [day.value(f"BAHourlyResourceMustOffer{end}MW", resource="A") for end in ("Min", "Max")] == [40, 60]
    assert found(day) == {}
    awards = {each["service"]: each["award_mw"] for each in day.rows("rpt_day_ahead_awards", resource="A")}
    assert awards == {"ENERGY": 50, "IRU": 10, "IRD": 10}


@pytest.mark.parametrize(
    ("rows", "findings"),
    [
        (real_time_bid(44, 57), {UNOFFERED_UP: [3], UNOFFERED_DOWN: [4]}),
        ([*real_time_bid(40, 60), row("BAHourlyResRCDAwardedQuantity", 6, A)], {UNOFFERED_DOWN: [6]}),
        (
            [*real_time_bid(40, 60), row("BAHourlyResourceDayAheadASAwardMW", 7, A, service="REG_UP")],
            {UNOFFERED_UP: [7]},
        ),
        (real_time_bid(0, 5, B), {UNOFFERED_UP: [60]}),  # Its coordinator bids, but not for A.
    ],
)
def test_a_bid_that_misses_part_of_the_range(settle, rows, findings):
    assert found(settle([*AWARDS, *rows])) == findings


NODE = {**WEST, "pnode": "N"}
MARKETS = {"HourlyMPM": "DayAhead", "15MFMMMPM": "RealTime", "5MRTDMPM": "RealTime"}


def mitigation(market, cost=25, rsi="0.9", congestion=0, default=15, service="ENERGY", bids=(18, 100)):
    """The document's example: the ISO's cost is $20, and the node has $1 of competitive congestion."""
    of = {"service": service}
    bid = "BAHourlyResourceSubmitted" + ("BidPrice" if market == "HourlyMPM" else "RealTimeBidPrice")
    rows = [
        row(f"BAA{market}MarginalPrice", 20, of, baa="CISO"),
        row(f"BAA{market}MarginalPrice", cost, of | WEST),
        row(f"BAA{market}RSIRatio", rsi, of | WEST),
        row(f"BAANodal{market}Price", cost + 1 + congestion, of | NODE),
        row(f"BAANodal{market}UncompetitiveMCCPrice", congestion, of | NODE),
        row("BAResourcePricingNodeFlag", 1, A | NODE),
    ]
    for segment, price in enumerate(bids, 1):
        rows += [row(bid, price, A | of, bid_segment=segment)]
        rows += [row(f"BAResource{MARKETS[market]}DEBPrice", default, A, bid_segment=segment)]
    return rows


@pytest.mark.parametrize(
    ("market", "cut"),
    [
        ("HourlyMPM", "BAResourceHourlyMPMBidCutPrice"),
        ("15MFMMMPM", "BAResource15MFMMMPMBidCutPrice"),
        ("5MRTDMPM", "BAResource5MRTDMPMBidCutPrice"),
    ],
)
def test_the_competitive_price_is_21_dollars(settle, market, cut):
    day = settle(mitigation(market))
    assert day.value(f"BAANodal{market}CompetitivePrice") == 21
    assert [each["value"] for each in day.rows(f"BAResource{market}MitigatedBidPrice")] == [18, 21]
    assert found(day) == {cut: [79]}
    (report,) = day.rows("rpt_area_mitigation")
    assert (report["shadow_price"], report["is_uncompetitive"]) == (5, True)


@pytest.mark.parametrize(
    ("rows", "bids"),
    [
        (mitigation("HourlyMPM", default=35), [18, 35]),
        (mitigation("HourlyMPM", rsi=1), []),
        (mitigation("HourlyMPM", cost=20), []),
        (mitigation("HourlyMPM", rsi=1, congestion=4), [18, 26]),  # Only the constraint: 30 - 4.
        (mitigation("HourlyMPM", congestion=-6), []),  # No net contribution: 5 - 6.
        ([*mitigation("HourlyMPM"), row("MitigationThresholdPrice", 5)], []),
        ([*mitigation("HourlyMPM"), row("ResourceMitigationExemptFlag", 1, A)], []),
        (mitigation("HourlyMPM", service="IRU"), [18, 55]),
        (mitigation("HourlyMPM", service="RCU", cost=90, rsi=2, congestion=3), [18, 91]),
    ],
)
def test_whose_bid_is_mitigated(settle, rows, bids):
    assert [each["value"] for each in settle(rows).rows("BAResourceHourlyMPMMitigatedBidPrice")] == bids


@pytest.mark.parametrize(
    ("market", "area_gap", "resource_gap"),
    [
        ("HourlyMPM", "BAAHourlyMPMMissingInputFlag", "BAResourceHourlyMPMMissingInputFlag"),
        ("15MFMMMPM", "BAA15MFMMMPMMissingInputFlag", "BAResource15MFMMMPMMissingInputFlag"),
        ("5MRTDMPM", "BAA5MRTDMPMMissingInputFlag", "BAResource5MRTDMPMMissingInputFlag"),
    ],
)
def test_missing_mitigation_inputs_are_named(settle, market, area_gap, resource_gap):
    assert found(settle(mitigation(market, rsi="", bids=[100]))) == {area_gap: [1]}
    assert found(settle(mitigation(market, default="", bids=[100]))) == {resource_gap: [1]}


def test_a_reported_mitigation_reconciles_down_to_its_cause_and_is_explained(home, publish_day, tmp_path):
    reported = [
        row("BAANodalHourlyMPMCompetitivePrice", 20, NODE, service="ENERGY"),
        row("BAResourceHourlyMPMCompetitivePrice", 20, A, service="ENERGY"),
        row("BAResourceHourlyMPMMitigatedBidPrice", 20, A, service="ENERGY", bid_segment=1),
    ]
    load_files(home, [write_rows(tmp_path / "day.csv", [*mitigation("HourlyMPM", bids=[100]), *reported])])
    run = publish_day(home)
    query = (
        f"select determinant, calculated, reported, root_cause from ({reconcile(home, run).query('reconciliation')})"
    )
    assert set(connect().execute(query).fetchall()) == {
        (each["determinant"], 21, 20, each is reported[0]) for each in reported
    }
    (cut,) = explain(home, run, "BAResourceHourlyMPMBidCutPrice").rows.largest
    assert cut.substituted == "100 - 21"


def test_forecasted_movement_is_the_change_from_the_hour_before(settle):
    rows = [*scheduled(50, A), *scheduled(80, A, hour=2), *scheduled(10, B), *scheduled(12, A, hour=24)]
    rows += [row("BAResourcePreviousDayLastScheduleMW", 62, A)]
    loaded = [row("BAHourlyResourceForecastedMovementMW", value, A, hour=hour) for hour, value in ((1, -1), (2, 3))]
    day = settle([*rows, *loaded])
    movements = day.rows("BAHourlyResourceDayAheadForecastedMovementMW")
    assert {(each["resource"], each["trading_hour"]): each["value"] for each in movements} == {
        ("A", 1): -12,
        ("A", 2): 30,
        ("A", 3): -80,
        ("A", 24): 12,
        ("B", 2): -10,
    }
    assert day.value("BAHourlyResourceFiveMinuteMovementMW", resource="A", hour=2) == Decimal("2.5")
    assert found(day) == {"BAHourlyResourceMovementMismatchMW": [0.5]}
