"""A participant's own rows and nodal prices give its energy lines. Any other line says what it lacks."""

import re

import pytest
from small_market import at_node, sides, without
from worked import resource, row

from tieout.core.project import PROJECT_DIR, read_yaml
from tieout.metadata.manifest import current_catalog
from tieout.store.records import RECORDS

METERS = {
    "GEN": "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity",
    "LOAD": "BAResEntitySettlementIntervalOMARChannel1LoadQuantity",
    "ITIE": "SettlementIntervalDeemedDeliveredInterchangeEnergyQuantity",
}
METERED, MEASURED = "BABAAMeteredDemandQuantity", "BASettlementIntervalEIMAreaMeasuredDemand"
RATE = row("CAISOGMCMarketServicesChargeRate", "0.5")
DAY_AHEAD = row("HourlyNodalDayAheadLMP", 30, pnode="N")
FMM, RTD = row("Nodal15MFMMLMP", 40, pnode="N"), row("Nodal5MRTDLMP", 50, pnode="N")
UNIT, TOWN = resource("U", "GEN", "PACE"), resource("TOWN", "LOAD")


def outcome(day):
    """Each line's amount, or the determinants that its note names. No rule may fail."""
    errors = [step.name for step in day.plan.steps if step.kind == "test" and not step.is_warning]
    assert [name for name in errors if day.rows(name)] == []
    return {
        line["charge_code"]: set(line["note"].split(": ")[1].split(", ")) if line["amount"] is None else line["amount"]
        for line in day.rows("statement_lines")
    }


def lacking(day, determinant):
    return {each["charge_code"] for each in day.rows("missing_totals", determinant=determinant)}


def amounts(lines):
    return {code: amount for code, amount in lines.items() if not isinstance(amount, set)}


def dispatched(unit, schedule):
    """10 MWh day-ahead, 3 more in the fifteen-minute market, 2 more in the five-minute one, and 1 uninstructed."""
    names = [schedule, "DispatchIntervalFMMOptimalIIE", "DispatchIntervalOptimalIIE", METERS[unit["resource_type"]]]
    quantities = [row(name, mwh, unit) for name, mwh in zip(names, (10, 3, 2, 16), strict=True)]
    return [*quantities, at_node(unit, "N"), DAY_AHEAD, FMM, RTD, RATE]


def consuming(town):
    """120 MWh day-ahead, and 1 more in the first interval."""
    meters = [row(METERS["LOAD"], -10 - (interval == 1), town, interval=interval) for interval in range(1, 13)]
    prices = [row("Nodal5MRTDLMP", 50, pnode="N", interval=interval) for interval in range(1, 13)]
    return [row("DALoadSchedule", -120, town), *meters, at_node(town, "N"), DAY_AHEAD, *prices, RATE]


def test_a_generator_in_the_isos_area_needs_nothing_else(settle):
    day = settle(dispatched(resource("U", "GEN"), "DAGenSchedule"), scope="participant")
    assert outcome(day) == {"6011": -300, "6460": -120, "6470": -100, "6475": -50, "4560": 7.5}


def test_a_generator_in_an_edam_area_needs_its_flag_only_for_the_fee(settle):
    rows = dispatched(UNIT, "DAGenSchedule")
    energy = {"6011": -300, "64600": -120, "64700": -100, "64750": -50}
    assert outcome(settle(rows, scope="participant")) == {**energy, "4560": {"BAEDAMEntityFlag"}}
    for flag, fee in [(1, 7.5), (0, None)]:  # 15 MWh * 0.5
        day = settle([*rows, row("BAEDAMEntityFlag", flag, UNIT)], scope="participant")
        assert day.statement().get(("SC", "PACE", "4560")) == fee and day.rows("missing_totals") == []


def test_base_schedules_show_an_area_that_is_only_in_weim(settle):
    day = settle(dispatched(UNIT, "BAResBaseScheduleEnergy"), scope="participant")
    assert day.statement() == {
        ("SC", "PACE", "64600"): -120,
        ("SC", "PACE", "64700"): -100,
        ("SC", "PACE", "64750"): -50,
    }


def test_the_flag_also_decides_the_other_fees(settle):
    rates = [row(f"CAISO{fee}ChargeRate", 1) for fee in ("WEIMMarketServices", "WEIMSystemOperations", "GMCTOR")]
    contract = row("BASettlementIntervalResourceFinalBalancedContractCRNQuantity", 4, UNIT, contract_type="TOR")
    other = row("BAEDAMEntityFlag", 1, UNIT, ba="OTHER")
    day = settle([*dispatched(UNIT, "DAGenSchedule"), *rates, contract, other], scope="participant")
    assert lacking(day, "BAEDAMEntityFlag") == {"4560", "4563"}  # For the other two, anyone's flag will do (D47).
    day = settle([*dispatched(UNIT, "DAGenSchedule"), *rates, contract], scope="participant")
    assert lacking(day, "BAEDAMEntityFlag") == {"4560", "4561", "4563", "WEIM_ADMIN"}


@pytest.mark.parametrize(
    ("kind", "schedule", "sign"), [("ITIE", "DAImportSchedule", 1), ("ETIE", "DAExportSchedule", -1)]
)
def test_an_intertie_needs_only_the_price_of_the_market_in_which_it_has_energy(settle, kind, schedule, sign):
    tie = resource("TIE", kind)
    day = settle([row(schedule, sign * 8, tie), at_node(tie, "N"), DAY_AHEAD, RATE], scope="participant")
    assert day.statement()["SC", "CISO", "6011"] == sign * -240
    assert day.rows("energy_has_exactly_one_node") == []  # It has no meter, which a day-ahead line does not need.
    assert ("DA_LOSS_OFFSET" in lacking(day, MEASURED)) == (kind == "ETIE") and not lacking(day, METERED)


@pytest.mark.parametrize(("price", "missing"), [(FMM, "Nodal15MFMMLMP"), (RTD, "Nodal5MRTDLMP")])
def test_a_missing_price_of_its_own_energy_still_fails(settle, price, missing):
    day = settle([each for each in dispatched(UNIT, "DAGenSchedule") if each is not price], scope="participant")
    assert {each["missing"] for each in day.rows("real_time_prices_are_loaded")} == {missing}


def test_load_without_its_demand_has_no_share_of_zero(settle):
    rows = [*consuming(TOWN), row("HourlyNodalRCUPrice", 1, pnode="N")]
    lines = outcome(settle(rows, scope="participant"))
    assert amounts(lines) == {"6011": 3600, "6475": 50, "4560": 60}
    withheld = lines.keys() - amounts(lines)
    assert {code for code in withheld if METERED in lines[code]} == {
        *("8088", "6474", "DA_GHG_OFFSET", "RT_GHG_OFFSET", "RCU_ALLOCATION", "RCD_ALLOCATION")
    }
    assert {code for code in withheld if MEASURED in lines[code]} == {
        *("4989", "DA_TRANSFER_REVENUE", "DA_LOSS_OFFSET", "DA_ENERGY_OFFSET", "RC_TRANSFER_REVENUE"),
        *("8470", "6774", "6477", "RT_LOSS_OFFSET"),
    }
    day = settle([*rows, row(METERED, -16, TOWN), row(MEASURED, -16, TOWN)], scope="participant")
    assert not lacking(day, METERED) and not lacking(day, MEASURED)


def test_load_outside_the_isos_area_may_be_the_entitys(settle):
    town = resource("TOWN", "LOAD", "PACE")
    rows = consuming(town)
    assert lacking(settle(rows, scope="participant"), "BAAEntitySCFlag") == {
        *("DA_TRANSFER_REVENUE", "DA_CONGESTION", "DA_LOSS_OFFSET", "DA_ENERGY_OFFSET"),
        *("8470", "64740", "67740", "64770", "RT_LOSS_OFFSET"),
    }
    for flag in (row("BAAEntitySCFlag", 0, town), row("BAAEntitySCFlag", 1, town, ba="OTHER")):
        assert not lacking(settle([*rows, flag], scope="participant"), "BAAEntitySCFlag")


def test_a_transfer_without_its_areas_price_keeps_its_energy_line(settle):
    into = {**sides("PACW", "PACE")[1], "ba": "SC", "pnode": "N"}
    rows = [row("BABAAFMMEnergyTSRDeviationToQuantity", 6, into), row("BAAEntitySCFlag", 0, into), FMM]
    assert outcome(settle(rows, scope="participant")) == {"64600": -240, "8470": {"BAA15MFMMMECPrice"}}
    day = settle([*rows, at_node(UNIT, "N"), row("Nodal15MFMMMECPrice", 37, pnode="N")], scope="participant")
    assert day.statement()["SC", "PACE", "8470"] == 222  # 6 * 37
    assert day.rows("energy_prices_are_loaded_by_area")[0]["dollars"] == 222


def test_lines_that_count_a_ghg_payment_lack_its_price(settle):
    rows = [
        *dispatched(UNIT, "DAGenSchedule"),
        row("BAHourlyResourceDayAheadGHGAttributionMW", 5, UNIT, ghg_area="CA"),
        row("BAHourlyResourceIFMCommitmentFlag", 1, UNIT),
        row("BAHourlyResourceRTMCommitmentFlag", 1, UNIT),
    ]
    day = settle(rows, scope="participant")
    assert lacking(day, "GHGAreaHourlyDayAheadPrice") == {"DA_GHG", "IFM_BCR"}
    assert lacking(day, "GHGArea15MFMMPrice") == {"491", "RTM_BCR"}
    assert day.rows("day_ahead_prices_are_loaded") == day.rows("real_time_prices_are_loaded") == []
    assert "GHGAreaHourlyDayAheadPrice" in {
        each["missing"] for each in settle(rows).rows("day_ahead_prices_are_loaded")
    }


@pytest.mark.parametrize(("product", "reserve", "code"), [("FRU", "IRU", "8071"), ("FRD", "IRD", "8081")])
def test_lines_that_need_a_flexible_ramp_price_lack_it(settle, product, reserve, code):
    rows = [
        row(f"HourlyNodal{reserve}Price", 2, pnode="N"),
        row(f"BA5MResource{reserve}UnavailableMW", 1, UNIT),
        row(f"BA15MResourceFMM{product}AwardMW", 6, UNIT),
        row("BA15MResourceFMMForecastedMovementMW", 6, UNIT),
        row("BAHourlyResourceRTMCommitmentFlag", 1, UNIT),
    ]
    day = settle(rows, scope="participant")
    for market in ("15MFMM", "5MRTD"):
        assert lacking(day, f"BAA{market}{product}Price") == {code, f"{product}_UNCERTAINTY", "FRP_MOVEMENT", "RTM_BCR"}
    assert day.rows("flexible_ramp_has_prices") == day.rows("imbalance_reserve_has_prices") == []


def test_a_surcharge_lacks_its_areas_price(settle):
    day = settle([row("BAEDAMRSEDownwardDeficiencyMW", 20, UNIT, service="ENERGY")], scope="participant")
    assert lacking(day, "BAAHourlyDayAheadMECPrice") == {"8080"} and day.rows("surcharge_inputs_are_loaded") == []


@pytest.mark.parametrize(("kind", "schedule"), [("GEN", "Gen"), ("LOAD", "Load"), ("ITIE", "Import")])
def test_a_missing_meter_is_named(settle, kind, schedule):
    rows = without(dispatched(resource("R", kind), f"DA{schedule}Schedule"), METERS[kind])
    assert [each["missing"] for each in settle(rows).rows("scheduled_resources_have_meters")] == [METERS[kind]]


def test_each_message_that_asks_for_data_names_it(plan):
    names = {each.name for each in current_catalog()} | RECORDS.keys()
    tests = [
        test for path in (PROJECT_DIR / "tests" / "rules").rglob("*.yml") for test in read_yaml(path)["data_tests"]
    ]
    asking = 0
    for test in tests:
        text = test["description"]
        words = set(re.findall(r"\b\w*[a-z][A-Z]\w*", text))
        assert words <= names, test["name"]
        if request := re.search(r"[^.]*(?:\bLoad|(?<=[,:] )load|(?:Otherwise|and|or) load) .*", text):
            asking += 1
            if "determinant that is named" in request[0]:
                assert re.search(r"\b(missing|determinant|note)\b", plan.by_name[test["name"]].sql), test["name"]
            else:
                assert names & set(re.findall(r"\w+", request[0])), test["name"]
    assert asking > 50
