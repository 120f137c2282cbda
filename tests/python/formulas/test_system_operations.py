"""CC 4561 and the WEIM administrative charge by hand, at synthetic rates. Each case has a coordinator of its own."""

from decimal import Decimal

import pytest
from small_market import entities, imbalance, iso_demand, without
from worked import resource, row

GENERATION = "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity"
ISO_LOAD = "BAResEntitySettlementIntervalOMARChannel1LoadQuantity"
CONTRACT = "BASettlementIntervalResourceFinalBalancedContractCRNQuantity"
RATES = {
    "CAISOGMCSystemOperationsChargeRate": "0.20",
    "CAISOWEIMMarketServicesChargeRate": "0.08",
    "CAISOWEIMSystemOperationsChargeRate": "0.12",
}


def unit(ba, baa="CISO"):
    return resource(f"{ba}_UNIT", "GEN", baa, ba)


def with_contract(generator, contract_type):
    """Meters 100 and 10 MWh, with 30 MWh under contract in each interval."""
    return [
        each
        for interval, energy in [(1, 100), (2, 10)]
        for each in [
            row("DAGenSchedule", energy, generator, interval=interval),
            row(GENERATION, energy, generator, interval=interval),
            row(CONTRACT, 30, generator, interval=interval, contract_type=contract_type),
        ]
    ]


def dispatched(generator, schedule):
    """Scheduled at 100 MWh twice; meters 120 and 95 MWh."""
    return [
        *[row(schedule, 100, generator, interval=interval) for interval in (1, 2)],
        row("DispatchIntervalFMMOptimalIIE", 30, generator),
        row("DispatchIntervalOptimalIIE", -12, generator),
        row("DispatchIntervalFMMOptimalIIE", -8, generator, interval=2),
        row(GENERATION, 120, generator),
        row(GENERATION, 95, generator, interval=2),
    ]


ROWS = [
    *[row(name, rate) for name, rate in RATES.items()],
    row(GENERATION, 50, unit("PLAIN")),
    row(GENERATION, -20, unit("PLAIN"), interval=2),
    row(ISO_LOAD, -40, resource("PLAIN_LOAD", "LOAD", ba="PLAIN")),
    *with_contract(unit("ISO_TOR"), "TOR"),
    *with_contract(unit("ISO_ETC"), "ETC"),
    *with_contract(unit("EDAM_TOR", "EAST"), "TOR"),
    row("BAEDAMEntityFlag", 1, ba="EDAM_TOR", baa="EAST"),
    row(GENERATION, 50, unit("EXCLUDED")),
    row("GMCSystemOperationsExclusionFlag", 1, ba="EXCLUDED"),
    *dispatched(unit("WEIM", "WEST"), "BAResBaseScheduleEnergy"),
    *dispatched(unit("JOINED", "EAST"), "DAGenSchedule"),
    row("BAEDAMEntityFlag", 1, ba="JOINED", baa="EAST"),
]


@pytest.fixture(scope="module")
def day(settle):
    return settle(ROWS)


@pytest.fixture(scope="module")
def fees(day):
    return {(ba, code): amount for (ba, _, code), amount in day.statement().items() if amount}


def test_the_size_of_each_intervals_metered_energy_is_billed(fees):
    assert fees["PLAIN", "4561"] == 22  # (50 + 20 + 40) * 0.20


def test_only_tor_energy_in_the_iso_area_is_deducted(fees):
    assert fees["ISO_TOR", "4561"] == 14  # (100 - 30 + MAX(0, 10 - 30)) * 0.20
    assert fees["ISO_ETC", "4561"] == fees["EDAM_TOR", "4561"] == 22  # 110 * 0.20


def test_an_excluded_coordinator_pays_nothing(fees):
    assert ("EXCLUDED", "4561") not in fees


def test_a_weim_area_pays_on_instructed_energy_and_imbalance(fees):
    assert fees["WEIM", "WEIM_ADMIN"] == Decimal("7.00")  # (30 + 12 + 8) * 0.08 + (20 + 5) * 0.12
    assert ("WEIM", "4561") not in fees


def test_an_edam_entity_pays_system_operations_instead(fees):
    assert fees["JOINED", "4561"] == 43  # (120 + 95) * 0.20
    assert [ba for ba, code in fees if code == "WEIM_ADMIN"] == ["WEIM"]


def test_fees_stay_out_of_the_trial_balance(settle):
    spin = [
        row("BAHourlyResourceDayAheadASAwardMW", 10, unit("PLAIN"), service="SPIN"),
        row("BAHourlyResourceDayAheadASPrice", 8, unit("PLAIN"), service="SPIN"),
    ]
    day = settle([*ROWS, *spin, *entities("CISO"), *iso_demand()])
    assert day.value("BADailySystemOperationsAmount", ba="PLAIN") == 22
    assert imbalance(day) == 0


@pytest.mark.parametrize("rate", RATES)
def test_a_missing_rate_is_named(settle, day, rate):
    assert not day.rows("operations_rates_are_loaded")
    assert [each["missing"] for each in settle(without(ROWS, rate)).rows("operations_rates_are_loaded")] == [rate]


def test_an_area_is_in_edam_once_any_coordinator_has_its_flag(settle, day):
    unflagged = settle(without(ROWS, "BAEDAMEntityFlag", business_associate="JOINED"))
    fees = {key: amount for key, amount in unflagged.statement().items() if key[0] == "JOINED" and key[2] != "4560"}
    assert fees == {("JOINED", "EAST", "4561"): day.statement()["JOINED", "EAST", "4561"]}
