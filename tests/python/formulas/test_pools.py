"""Tag shortfall, resupply and membership of the pools."""

import pytest
from decisions import EAST, INTO_WEST, TRANSFER_IN, TRANSFER_OUT, WEST, found, scheduled, unit
from worked import row

A, WHEEL = unit("A"), unit("WHEEL", resource_type="ITIE")
# 400 MW of imports and 100 MW of transfers in. The wheel and the transfer out do not count.
IMPORTS = [
    *scheduled(400, unit("IN", resource_type="ITIE"), determinant="DAImportSchedule"),
    *scheduled(70, WHEEL, determinant="DAImportSchedule"),
    row("ResourceKindFlag", 1, WHEEL, component_type="WHEEL"),
    row(TRANSFER_IN, 100, INTO_WEST),
    row(TRANSFER_OUT, 30, INTO_WEST, resource="T_OTHER"),
]
EARLY = row("BAAHourlyDayAheadTaggedImportMW", 450, WEST)
IFM, RUC = "BAAHourlyIFMPowerBalanceRelaxationMW", "BAAHourlyRUCPowerBalanceRelaxationMW"


def resupply(top):
    """A is scheduled for 50 MW and holds 10 + 5 + 5 above it."""
    return [
        *scheduled(50, A),
        row("BAHourlyResIRUScheduleQuantity", 10, A),
        row("BAHourlyResRCUAwardedQuantity", 5, A),
        row("BAHourlyResourceASSelfProvisionMW", 5, A, service="SPIN"),
        row("BAHourlyResourceASSelfProvisionMW", 9, A, service="REG_DOWN"),
        row("BAHourlyResourceRealTimeBidMaxMW", top, A),
    ]


@pytest.mark.parametrize(
    ("rows", "shortfalls", "pools"),
    [
        ([], (50, 50, 50), (False, True)),
        ([row("BAAHourlyFinalTaggedImportMW", 500, WEST)], (50, 0, 0), (True, True)),
        (resupply(120), (50, 50, 0), (True, True)),  # 120 - 50 - 20 is just enough.
        (resupply(119), (50, 50, 1), (False, True)),
        ([*resupply(120), row(IFM, 3, WEST)], (None, None, None), (False, True)),
        ([*resupply(120), row(RUC, 3, WEST)], (None, None, None), (False, True)),
        ([*resupply(120), row(RUC, -3, WEST)], (50, 50, 0), (True, False)),
    ],
)
def test_membership(settle, rows, shortfalls, pools):
    (hour,) = settle([*IMPORTS, EARLY, *rows]).rows("rpt_pools", hour=1)
    assert hour["gross_import_mw"] == 500
    assert (hour["early_shortfall_mw"], hour["final_shortfall_mw"], hour["resupply_shortfall_mw"]) == shortfalls
    assert (hour["in_upward_pool"], hour["in_downward_pool"]) == pools


TAGS = [row("BAAHourlyFinalTaggedImportMW", 0, area) for area in (WEST, EAST)]


def test_a_failed_pool_splits_by_election(settle):
    results = [
        row("BAA15MWEIMRSEUpPassFlag", passed, area, interval=quarter)
        for area in (WEST, EAST)
        for quarter, passed in ((1, 1), (2, 0))
    ]
    day = settle([*TAGS, *results, row("BAAAETElectionFlag", 1, WEST), row(IFM, 1, WEST, hour=2)])

    def members(name, **columns):
        return [(each["baa"], each.get("trading_interval")) for each in day.rows(name, value=1, **columns)]

    assert members("BAA15MAETSubPoolFlag") == [("WEST", 2)]
    assert members("BAA15MNonAETSubPoolFlag") == [("EAST", 2)]
    assert members("BAAHourlyDayAheadAETSubPoolFlag", hour=1) == [("WEST", None)]
    assert members("BAAHourlyDayAheadAETSubPoolFlag", hour=2) == []
    assert members("BAAHourlyDayAheadNonAETSubPoolFlag", hour=2) == [("EAST", None)]


def test_the_isos_pools_are_checked_and_replaced_only_in_a_scenario(settle):
    loaded = [
        row(f"BAAHourlyEDAM{way}PoolFlag", 1, WEST, hour=hour)
        for way, hours in (("Upward", range(1, 25)), ("Downward", range(1, 24)))
        for hour in hours
    ]
    rows = [row(TRANSFER_IN, 100, INTO_WEST, hour=2), TAGS[0], *loaded]
    official, scenario = settle(rows), settle(rows, shadow=["pools"])
    assert found(official) == {
        "BAAHourlyResupplyShortfallMW": [100],
        "BAAHourlyMissingTagFlag": [1],
        "BAAHourlyUpwardPoolMismatchFlag": [1],
        "BAAHourlyDownwardPoolMismatchFlag": [1],
    }
    assert [day.value("BAAHourlyEDAMUpwardPoolFlag", hour=2) for day in (official, scenario)] == [1, 0]
    assert [day.value("BAAHourlyEDAMDownwardPoolFlag") for day in (official, scenario)] == [23, 24]
    assert scenario.rows("shadow_pools_cover_every_area") == []
    without_tags = settle([*loaded, TAGS[1]], shadow=["pools"])
    assert without_tags.rows("shadow_pools_cover_every_area") == [{"baa": "WEST"}]
