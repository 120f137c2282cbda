"""The real-time twins of the day-ahead checks, and the must-offer obligation of storage."""

import pytest
from worked import resource, row

UNIT = resource("UNIT", "GEN", "EAST")
EXCESSES = {
    "BA15MResourceFMM": "BA15MResourceFMMExcessTotalGHGAttributionMW",
    "BA5MResourceRTD": "BA5MResourceRTDExcessTotalGHGAttributionMW",
}
RELAXED = {
    "BAA15MFMM": ["BAA15MFMMExportWhileShortMW", "BAA15MFMMImportWhileLongMW", "BAA15MFMMMissingNetExportFlag"],
    "BAA5MRTD": ["BAA5MRTDExportWhileShortMW", "BAA5MRTDImportWhileLongMW", "BAA5MRTDMissingNetExportFlag"],
}


@pytest.mark.parametrize("market", EXCESSES)
def test_attributions_count_together_and_never_at_home(settle, market):
    rows = [row(f"{market}DispatchMW", 70, UNIT), row("BAHourlyResourceRealTimeBidMaxMW", 90, UNIT)]
    for area in ("CA", "WA"):
        rows += [
            row(name, 50, UNIT, ghg_area=area)
            for name in ("BAHourlyResourceRealTimeGHGBidMW", f"{market}GHGAttributionMW")
        ]
    day = settle(rows)
    assert (day.value(EXCESSES[market]), day.value(f"{market}ExcessGHGAttributionMW")) == (30, 0)
    day = settle([*rows, row("BAARealTimeGHGAreaFlag", 1, UNIT, ghg_area="WA")])
    assert (day.value(EXCESSES[market]), day.value(f"{market}ExcessGHGAttributionMW")) == (0, 50)


@pytest.mark.parametrize("market", RELAXED)
def test_a_relaxed_area_keeps_to_its_scheduled_transfer(settle, market):
    rows = [row("BABAATransferSystemResourceDAEnergyTransferFromQty", 30, UNIT, paired_resource="P", counter_baa="W")]
    for interval, relaxed, exported in ((1, 5, 42), (2, 5, 30), (3, -5, -8), (4, 5, None)):
        rows += [row(f"{market}PowerBalanceRelaxationMW", relaxed, UNIT, interval=interval)]
        rows += [row(f"{market}NetExportMW", exported, UNIT, interval=interval)] * (exported is not None)
    day = settle(rows)
    assert [day.value(name) for name in RELAXED[market]] == [12, 8, 1]


@pytest.mark.parametrize(
    ("offers", "upward", "downward"),
    [
        ({"SelfScheduleMW": -48}, 30, 10),
        ({"BidMinMW": -58, "BidMaxMW": -18}, 0, 0),
        ({"BidMinMW": -50, "BidMaxMW": -25}, 7, 8),
    ],
)
def test_charging_storage_must_offer_its_awards(settle, offers, upward, downward):
    # It must offer from -48 - 10 to -48 + 30.
    rows = [row("DAGenSchedule", -4, UNIT, interval=n) for n in range(1, 13)]
    rows += [row("BAHourlyResIRUScheduleQuantity", 30, UNIT), row("BAHourlyResIRDScheduleQuantity", 10, UNIT)]
    day = settle([*rows, *(row(f"BAHourlyResourceRealTime{name}", mw, UNIT) for name, mw in offers.items())])
    assert [day.value(f"BAHourlyResourceUnoffered{way}MW") for way in ("Upward", "Downward")] == [upward, downward]
