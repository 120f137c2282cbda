"""Split GHG areas, hourly holders, cut contracts, exempt intervals, hourly load prices and prices by resource."""

from decimal import Decimal

import pytest
from real_time_rows import FMM, GENERATION, INTERVALS, RTD, at_own_area, metered, prices, scheduled, unit
from small_market import at_node, billed, entities, imbalance, sides, without
from worked import resource, row

METERED, MEASURED = "BABAAMeteredDemandQuantity", "BASettlementIntervalEIMAreaMeasuredDemand"
EAST = [*entities("EAST"), *prices("EAST", day_ahead=60)]


def test_a_split_area_shares_the_ghg_offset_by_the_load_inside(settle):
    inside, outside = (resource(name, "LOAD", "EAST", "BOTH") for name in ("IN", "OUT"))
    rural, city = unit("RURAL", "LOAD"), unit("CITY", "LOAD", "WEST")
    rows = [
        *entities("EAST", "WEST"),
        row("BAAPartialGHGAreaFlag", 1, baa="EAST", ghg_area="WA"),
        row("BAAGHGAreaFlag", 1, baa="WEST", ghg_area="WA"),
        *(row("HourlyNodalDayAheadLMP", price, pnode=node) for node, price in (("WA", 40), ("OR", 30))),
        row("GHGAreaHourlyNodalDayAheadMGCPrice", 10, pnode="WA", ghg_area="WA"),
        *(at_node(load, node) for load, node in ((inside, "WA"), (outside, "OR"), (rural, "OR"), (city, "WA"))),
        *(row("DALoadSchedule", -60, load) for load in (inside, outside, rural, city)),
        *metered(inside, -15),
        *(row(METERED, -mwh, load) for load, mwh in ((inside, 200), (rural, 60), (city, 50))),
    ]
    # 120 MWh pay $10. BOTH meters 180 inside and schedules 60 outside, so 150 of its 200 count, against CITY's 50.
    day = settle(rows)
    assert billed(day, "DA_GHG_OFFSET") == {"BOTH": -900, "CITY": -300}
    assert imbalance(day) == 0 and day.rows("day_ahead_amounts_are_allocated") == []
    unplaced = settle([*rows, row(METERED, -9, ba="NO_LOAD", baa="EAST")]).rows("demand_in_a_split_area_has_load")
    assert [each["business_associate"] for each in unplaced] == ["NO_LOAD"]


def test_a_participant_in_a_split_area_needs_the_ghg_component_of_its_node(settle):
    town = unit("TOWN", "LOAD")
    rows = [*EAST, row("BAAPartialGHGAreaFlag", 1, baa="EAST", ghg_area="WA"), at_node(town, "EAST")]
    day = settle([*rows, row("DALoadSchedule", -60, town), row(METERED, -60, town)], scope="participant")
    assert {
        ("DA_GHG_OFFSET", "GHGAreaHourlyNodalDayAheadAppliedMGCPrice"),
        ("RT_GHG_OFFSET", "GHGAreaNodal5MRTDAppliedMGCPrice"),
    } <= {(each["charge_code"], each["determinant"]) for each in day.rows("missing_totals")}


@pytest.mark.parametrize(
    ("code", "price", "sent", "received", "sign"),
    [
        (
            "DA_TRANSFER_REVENUE",
            ("BAAHourlyDayAheadMECPrice", "HourlyNodalDayAheadLMP"),
            "BABAATransferSystemResourceDAEnergyTransferFromQty",
            "BABAATransferSystemResourceDAEnergyTransferToQty",
            1,
        ),
        ("IR_TRANSFER_REVENUE", ("BAAHourlyIRDPrice",), "BAHourlyTSRIRDTransferMW", "BAHourlyTSRIRDTransferMW", -1),
        ("RC_TRANSFER_REVENUE", ("BAAHourlyRCUPrice",), "BAHourlyTSRRCUTransferMW", "BAHourlyTSRRCUTransferMW", -1),
        (
            "8470",
            ("BAA5MRTDMECPrice",),
            "BABAARTDEnergyTSRScheduleFromQuantity",
            "BABAARTDEnergyTSRScheduleToQuantity",
            1,
        ),
    ],
)
def test_an_hourly_holder_replaces_the_daily_one(settle, code, price, sent, received, sign):
    out, into = sides("WEST", "EAST")
    rows = entities("EAST", "WEST")
    for side, quantity, mw, dollars in ((out, sent, 10 * sign, 2), (into, received, 10, 6)):
        rows += [
            row("ResourceETSRElectSettlementFlag", 0, side),
            row("BATransferPathway2HolderFlag", 1, side, ba="DAY"),
        ]
        rows += [row("BAHourlyTransferPathway2HolderFlag", 1, side, ba="HOUR", hour=2)]
        rows += [row("BAHourlyTransferPathway2HolderFlag", 0, side, ba="DAY", hour=3)]
        for hour in (1, 2, 3):
            rows += [row(quantity, mw * hour, side, hour=hour)]
            rows += [row(name, dollars, {**side, "pnode": side["baa"]}, hour=hour) for name in price]
    # 10, 20 and 30 MW across $4.
    assert billed(settle(rows), code) == {"DAY": -40, "HOUR": -80, "EAST": -60, "WEST": -60}


def test_contracts_share_what_cleared(settle):
    gen, load = unit("G"), unit("L", "LOAD")
    rows = [*EAST, at_node(gen, "SOURCE"), *at_own_area(load), row("DAGenSchedule", 90, gen), *scheduled(load, -4)]
    rows += [row("HourlyNodalDayAheadLMP", 50, pnode="SOURCE")]
    rows += [row("BAAHourlyNodalDayAheadMCCPrice", -10, pnode="SOURCE", baa="EAST")]
    for name, mw in (("A", 60), ("B", 20)):
        contract = {"contract": name, "contract_type": "ETC", "baa": "EAST"}
        rows += [row("BAContractFinancialSCFlag", 1, contract, ba=name)]
        rows += [row("BAHourlyDayAheadContractScheduleMW", mw, gen, pnode="SOURCE", **contract)]
        rows += [row("BAHourlyDayAheadContractScheduleMW", -mw, load, pnode="EAST", **contract)]
    # The sink cleared 48 of 80 MW: 36 and 12 across $10.
    assert billed(settle(rows), "DA_CONTRACT_CREDIT") == {"A": -360, "B": -120}


def test_an_exempt_interval_is_settled_in_no_market(settle):
    gen = unit("G")
    rows = [*EAST, *at_own_area(gen), *scheduled(gen, 5), *metered(gen, 5, intervals=range(3, 13))]
    rows += [*metered(gen, -1, intervals=(1, 2)), row("ResourceDailyApplyWholesaleChargeFlag", 1, gen)]
    day = settle(rows)
    assert (billed(day, "6011"), billed(day, "64750"), imbalance(day)) == ({"G": -10 * 5 * 60}, {}, 0)
    assert day.value("SettlementIntervalDayAheadEnergy") == 60


LOAD = unit("L", "LOAD")
# 6 MWh more are taken in the last interval, whose price is 170 with 120 of congestion. The others are 50.
SPIKE = [
    *without(EAST, "Nodal5MRTDLMP", trading_interval=12),
    row("Nodal5MRTDLMP", 170, pnode="EAST", interval=12),
    row("BAANodal5MRTDMCCPrice", 120, pnode="EAST", baa="EAST", interval=12),
    *at_own_area(LOAD),
]


def consuming(load):
    return [
        row("DALoadSchedule", -120, load, apnode="EAST"),
        *metered(load, -10, intervals=range(1, 12)),
        *metered(load, -16, intervals=[12]),
    ]


def forecasts(fmm_mw, last_mwh):
    rows = [row("15MFMMLAPForecastQuantity", -fmm_mw, apnode="EAST", interval=n) for n in range(1, 5)]
    energy = {n: fmm_mw / 12 for n in INTERVALS} | {12: last_mwh}
    return rows + [row("5MRTDLAPForecastQuantity", -mwh, apnode="EAST", interval=n) for n, mwh in energy.items()]


@pytest.mark.parametrize(
    ("more", "price", "congestion"),
    [
        ([], 60, 10),  # (11 x 50 + 170) / 12
        (forecasts(132, 11)[:4], 60, 10),  # One forecast gives no weights.
        (forecasts(132, 15), 72.5, 30),  # (12 x 40 + 4 x 170) / 16
        (forecasts(132, 7), 72.5, 30),  # (12 x 40 - 4 x 170) / 8 would be below 40.
        (forecasts(120, 10), 60, 10),  # Weights of 0 are none.
        ([row("HourlyNodalRealTimeLMP", 65, pnode="EAST")], 65, 10),
    ],
)
def test_load_settles_at_the_hourly_price(settle, more, price, congestion):
    day = settle([*SPIKE, *consuming(LOAD), *more])
    assert billed(day, "64750") == {"L": 6 * price}
    assert billed(day, "67740") == {"EAST": -6 * congestion}
    assert billed(day, "64770") == {"EAST": -6 * (price - congestion)}


def test_participating_load_keeps_the_five_minute_price(settle):
    assert billed(settle([*SPIKE, *consuming({**LOAD, "component_subtype": "PL"})]), "64750") == {"L": 6 * 170}


def test_an_hourly_price_needs_all_that_it_weighs_unless_it_is_loaded(settle):
    rows = [*without(SPIKE, "Nodal5MRTDLMP", trading_interval=3), *consuming(LOAD)]
    assert [each["missing"] for each in settle(rows).rows("real_time_prices_are_loaded")] == ["Nodal5MRTDLMP"]
    own = [*at_own_area(LOAD), *consuming(LOAD), row("HourlyNodalRealTimeLMP", 65, pnode="EAST")]
    day = settle(own, scope="participant")
    assert day.rows("real_time_prices_are_loaded") == [] and day.statement()["L", "EAST", "64750"] == 390
    weighted = settle([*SPIKE, *consuming(LOAD), *forecasts(132, 15)], scope="participant")
    assert "15MDAMLAPLoadScheduleQuantity" in weighted.rows("statement_lines", charge_code="64750")[0]["note"]


@pytest.mark.parametrize(("more", "price"), [([], 60), ([row("BAAHourlyRealTimeLAPPrice", 70, baa="EAST")], 70)])
def test_unaccounted_energy_takes_an_hourly_price(settle, more, price):
    gen = unit("G")
    rows = [*without(EAST, "BAA5MRTDLAPPrice", trading_interval=1), row("BAA5MRTDLAPPrice", 170, baa="EAST"), *more]
    rows += [*at_own_area(gen), row(GENERATION, 2, gen), row("BAAUFEElectionFlag", 1, baa="EAST")]
    assert billed(settle(rows), "64740") == {"EAST": 2 * price}


@pytest.mark.parametrize(("fmm", "rtd", "credit"), [(6, -2, -8 * (0.75 * 10 + 0.25 * 30)), (0, 5, -240), (0, 0, -80)])
def test_a_contract_change_follows_its_resources_deviations(settle, fmm, rtd, credit):
    gen, contract = unit("G"), {"contract": "C", "contract_type": "TOR"}
    rows = [*EAST, at_node(gen, "S"), row(FMM, fmm, gen), row(RTD, rtd, gen), row(GENERATION, fmm + rtd, gen)]
    for market, price, congestion in (("15MFMM", 30, -10), ("5MRTD", 20, -30)):
        rows += [
            row(f"Nodal{market}LMP", price, pnode="S"),
            row(f"BAANodal{market}MCCPrice", congestion, gen, pnode="S"),
        ]
    rows += [row("BA5MRealTimeContractChangeQuantity", 8, gen, pnode="S", **contract)]
    day = settle([*rows, row("BAContractFinancialSCFlag", 1, gen, **contract)])
    assert (billed(day, "6788"), imbalance(day)) == ({"G": credit}, 0)


@pytest.mark.parametrize(
    ("sinks", "shares"),
    [({"A": 120}, {"A": 20, "B": 80}), ({"A": 999}, {"B": 100}), ({"A": 999, "B": 999}, {"A": 33.33, "B": 66.67})],
)
def test_contract_demand_bears_no_real_time_congestion(settle, sinks, shares):
    gen = unit("G", baa="CISO")
    rows = [*entities("CISO"), *prices("CISO"), at_node(gen, "S"), row(FMM, 10, gen), row(GENERATION, 10, gen)]
    rows += [row("Nodal15MFMMLMP", 50, pnode="S"), row("BAANodal15MFMMMCCPrice", 10, gen, pnode="S")]
    rows += [row(MEASURED, -mwh, ba=ba, baa="CISO") for ba, mwh in (("A", 20), ("B", 40))]
    for ba, mw in sinks.items():
        sink = resource("L", "LOAD", ba=ba, contract="C", contract_type="TOR")
        rows += [row("BAHourlyDayAheadContractScheduleMW", -mw, sink)]
    # A twelfth of 120 leaves A 10 of its 20, against B's 40. Where nothing is left, measured demand decides.
    assert billed(settle(rows), "6774") == shares


def test_a_resources_own_price_overrides_its_nodes(settle):
    tie, load = unit("TIE", "ITIE"), unit("L", "LOAD")
    rows = [*EAST, *at_own_area(tie, load), *scheduled(tie, 1), *scheduled(load, -1)]
    day = settle([*rows, row("BAHourlyResourceDayAheadLMP", 45, tie)])
    assert billed(day, "6011") == {"TIE": -12 * 45, "L": 12 * 60}
    assert (billed(day, "DA_CONGESTION"), imbalance(day)) == ({"EAST": -12 * 15}, 0)
    reported = day.rows("rpt_day_ahead_prices", service="ENERGY")
    assert {each["resource"]: each["commodity_price"] for each in reported} == {"TIE": 45, "L": 60}


def test_a_transfers_revenue_over_all_commodities(settle):
    out, into = sides("WEST", "EAST")
    rows = [
        row("BABAATransferSystemResourceDAEnergyTransferToQty", 1, into),
        row("HourlyNodalDayAheadLMP", 1, pnode="N"),
    ]
    rows += [row("BAAHourlyDayAheadMECPrice", price, side) for side, price in ((out, 1), (into, 2))]
    for mw, product in enumerate(("IRU", "IRD", "RCU", "RCD"), 1):
        rows += [row(f"BAHourlyTSR{product}TransferMW", 10**mw, into)]
        rows += [row(f"BAAHourly{product}Price", price, side) for side, price in ((out, 1), (into, 2))]
    assert settle(rows).value("TSRHourlyDayAheadTransferRevenueAmount") == 11_111


def test_a_negotiated_award_passes_through(settle):
    awards = [
        row("PTBNegotiatedAwardAmount", amount, ba="SC", baa="CISO", ptb_id=str(amount)) for amount in (-80.25, 5)
    ]
    day = settle([*awards, *EAST])
    assert day.statement() == {("SC", "CISO", "NEGOTIATED_AWARD"): Decimal("-75.25")}
    assert day.rows("trial_balance_is_zero") == []


def test_reports_of_an_areas_schedules_and_of_interchange_by_contract(settle):
    tie, contract = unit("TIE", "ETIE"), {"contract": "C", "contract_type": "ETC"}
    rows = [*EAST, *scheduled(tie, -5), row("BAHourlyDayAheadContractScheduleMW", -25, tie, pnode="EAST", **contract)]
    rows += [*metered({**tie, **contract}, -2), row("BAHourlyResIRDScheduleQuantity", 7, tie)]
    day = settle([*rows, row("BAHourlyResourceIFMCommitmentFlag", 1, unit("G"))])
    columns = ("contract", "interchange_scheduled_mwh", "interchange_delivered_mwh")
    assert [tuple(map(each.get, columns)) for each in day.rows("rpt_interchange_by_contract")] == [
        ("", -35, 0),
        ("C", -25, -24),
    ]
    columns = ("resource", "scheduled_mwh", "awarded_ird_mw", "ifm_commitment")
    assert [tuple(map(each.get, columns)) for each in day.rows("rpt_area_schedules")] == [
        ("G", 0, 0, 1),
        ("TIE", -60, 7, 0),
    ]
