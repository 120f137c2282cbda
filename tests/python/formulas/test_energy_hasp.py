"""Real Time Energy by hand: RUC totals and the HASP reversal."""

import pytest
from worked import resource, row

RUC_TOTAL = "BAResourceRUCCapacityTotalIncludingDayAheadSchedule"
IMPORT, AWARDED, EXPORT = resource("IMPORT", "ITIE"), resource("AWARDED", "ITIE"), resource("EXPORT", "ETIE")

ROWS = [
    row("HourlyDASchedule", 100, IMPORT),
    row("BAHourlyResourceCASTaggedDAEnergyMW", 70, IMPORT),
    row("BAHourlyResourceDABalancedTotalContractUsage", 20, IMPORT),
    *(row("DispatchIntervalFMMOptimalIIE", -25, IMPORT, interval=n) for n in (1, 2)),
    row("HourlyDASchedule", 100, AWARDED),
    row("BAHourlyResRCUAwardedQuantity", 10, AWARDED, component_subtype="A"),
    row("BAHourlyResRCDAwardedQuantity", 25, AWARDED, component_subtype="B"),
    row("HourlyDASchedule", -100, EXPORT),
    row("BAHourlyResourceCASTaggedDAEnergyMW", 60, EXPORT),
    row("BAHourlyResourceDABalancedTotalContractUsage", -70, EXPORT),
    row("DispatchIntervalFMMOptimalIIE", 50, EXPORT),
]


@pytest.fixture(scope="module")
def day(settle):
    return settle(ROWS)


def test_an_import_reversal_is_the_lesser_of_reduction_and_untagged(day):
    assert day.value("BAHourlyResourceImportHASPReductionMW") == 50  # MIN(100 - 20, 25 + 25)
    assert day.value("BAHourlyResourceImportHASPUntaggedMW") == 30  # 100 - 70
    assert day.value("BAHourlyResourceImportHASPReversalMW") == 30


def test_r11_a_schedule_without_an_award_keeps_its_total(day):
    (total,) = day.rows("ResourceRCURCDDevCapacityTotal", resource="IMPORT")
    assert (total["baa"], total["value"]) == ("", 100)


def test_r11_two_award_rows_count_the_schedule_once(day):
    assert day.value("ResourceRCURCDDevCapacityTotal", resource="AWARDED") == 185  # (100 + 10) + (100 - 25)
    assert day.value(RUC_TOTAL, resource="AWARDED") == 85  # 100 + 10 - 25


def test_r12_by_rule_an_export_is_reversed(day):
    assert day.value("BAHourlyResourceExportHASPUntaggedMW") == -40  # MAX(-100, -100) + 60
    assert day.value("BAHourlyResExportHASPReductionMW") == 30  # MIN(-(-100 + 70), 50)
    assert day.value("BAHourlyResourceExportHASPReversalMW") == 30  # MIN(30, 40)


def test_r12_by_formula_an_export_is_never_reversed(settle):
    day = settle(ROWS, rulings={"export_ruc_sign": "formula"})
    # MIN(0, MAX(-100, +100) + 60) = 0
    assert [each["value"] for each in day.rows("BAHourlyResourceExportHASPReversalMW")] == [0]
