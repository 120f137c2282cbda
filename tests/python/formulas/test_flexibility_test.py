"""The shadow of the real-time flexibility test. Two areas are pooled, and one has dropped out."""

import pytest
from bids import into, of
from small_market import entities
from sufficiency import by_area, transfer
from worked import row


def area(baa, forecasts, top, started, rate):
    """One unit, and 10 MW of uncertainty each way."""
    unit = of(f"{baa}_UNIT", baa)
    rows = [
        row("BAHourlyResourceRealTimeBidMaxMW", top, unit),
        row("BAHourlyResourceRealTimeBidMinMW", 0, unit),
        row("BAHourlyResourceInitialOutputMW", started, unit),
        *(row(f"ResourceRamp{way}RateMW", rate, unit) for way in ("Up", "Down")),
    ]
    for quarter, forecast in enumerate(forecasts, 1):
        rows.append(row("BAA15MRealTimeLoadForecastMW", forecast, baa=baa, interval=quarter))
        rows += [
            row("BAA15MUncertaintyRequirementMW", 10, baa=baa, service=way, interval=quarter) for way in ("FRU", "FRD")
        ]
    return rows


ROWS = [
    *area("ELECTED", (120, 150), top=200, started=100, rate=1),  # Reaches 115, then 130.
    *area("OTHER", (80, 100), top=110, started=100, rate=2),  # Reaches 110.
    *area("ALONE", (100, 100), top=100, started=100, rate=1),
    *(row(f"BAAHourlyEDAM{way}PoolFlag", 1, baa=baa) for way in ("Upward", "Downward") for baa in ("ELECTED", "OTHER")),
    row("BAAAETElectionFlag", 1, baa="ELECTED"),
    row("Group15MUncertaintyRequirementMW", 25, area_group="POOL", service="FRU"),
    # 5 MW from the pool to the third area are scheduled, and in the second quarter 20 are tagged.
    row("BABAATransferSystemResourceDAEnergyTransferFromQty", 5, into("OTHER", "ALONE"), ba="SC"),
    row("BABAATransferSystemResourceDAEnergyTransferToQty", 5, into("ALONE", "OTHER"), ba="SC"),
    row("BAA15MTaggedNetImportMW", 20, baa="ALONE", interval=2),
    row("BAA15MWEIMRSEUpPassFlag", 1, baa="ALONE"),
    # In a third quarter only the pool's other area is short, and an area has a ramp that starts nowhere.
    *(
        {**each, "trading_interval": 3}
        for each in area("ELECTED", (50,), 0, 0, 0)[5:] + area("OTHER", (300,), 0, 0, 0)[5:]
    ),
    *(each for each in area("ADRIFT", (5,), 100, 0, 1) if "Initial" not in each["determinant"]),
    row("BAA15MTaggedNetImportMW", -20, baa="ADRIFT"),
    row("Market15MAETSurchargePrice", 1000),
]


@pytest.fixture(scope="module")
def day(settle):
    return settle([*ROWS, row("BAA15MWEIMRSEUpPassFlag", 1, baa="UNTESTED")], shadow=["flexibility"])


def quarters(day, name, **columns):
    return [day.value(name, interval=quarter, **columns) for quarter in (1, 2)]


def test_a_pool_is_tested_as_one_on_its_day_ahead_position(day):
    """25 - (115 + 110 - 5 - 200), and without a requirement of its own 20 - (130 + 110 - 5 - 250)."""
    assert quarters(day, "Group15MFlexShortfallMW", area_group="POOL", service="FRU") == [5, 35]
    assert quarters(day, "BAA15MWEIMRSEUpPassFlag", baa="OTHER") == [0, 0]
    assert quarters(day, "Group15MFlexShortfallMW", area_group="POOL", service="FRD") == [20 - 50, 20 - 145]
    assert quarters(day, "BAA15MWEIMRSEDownPassFlag", baa="OTHER") == [1, 1]


def test_the_sub_pool_has_its_own_shortfall(day):
    assert quarters(day, "BAA15MWEIMRSEUpwardShortfallMW", baa="ELECTED") == [15, 30]
    assert day.rows("BAA15MWEIMRSEUpwardShortfallMW", baa="OTHER") == []


def test_a_sub_pool_with_a_surplus_is_short_by_0_in_a_pool_that_fails(day):
    assert day.value("Group15MFlexFailureMW", area_group="POOL", interval=3) == 20 - (145 + 110 - 5 - 350)
    assert [each["value"] for each in day.rows("BAA15MWEIMRSEUpwardShortfallMW", interval=3)] == [0]


def test_an_area_outside_the_pool_counts_only_its_tags(day):
    assert quarters(day, "BAA15MWEIMRSEUpPassFlag", baa="ALONE") == [0, 1]
    assert quarters(day, "BAA15MWEIMRSEUpwardShortfallMW", baa="ALONE") == [10, 0]
    # With 20 MW coming in, its unit would have to get down to 70, and it just does.
    assert quarters(day, "Group15MFlexShortfallMW", area_group="AREA ALONE", service="FRD") == [-5, 0]


def test_the_shadow_result_drives_the_surcharge(settle):
    """ELECTED is 15 MW short and takes in 6 MWh from an area that passes: min(15 / 4, 6) * $1,000."""
    rows = [
        *ROWS,
        *entities("ELECTED", "OTHER", "ALONE", "HYDRO"),
        *area("HYDRO", (50,), top=200, started=50, rate=5),
        *transfer("HYDRO", "ELECTED", 6),
    ]
    assert by_area(settle(rows, shadow=["flexibility"]), "BAAHourlyAETAmount", 1) == {"ELECTED": 3750, "HYDRO": -3750}


def test_a_scenario_needs_every_input(day):
    lacking = [(each["baa"], each["lacks"]) for each in day.rows("shadow_flexibility_covers_every_area")]
    assert lacking == [
        ("ADRIFT", "BAHourlyResourceInitialOutputMW of ADRIFT_UNIT"),
        ("ALONE", "tags"),
        ("UNTESTED", "BAA15MRealTimeLoadForecastMW"),
    ]


def test_an_official_run_keeps_the_isos_result_and_says_where_it_differs(settle):
    day = settle(ROWS)
    assert [each["value"] for each in day.rows("BAA15MWEIMRSEUpPassFlag")] == [1]
    for name, service in (("BAA15MFlexResultMismatchFlag", "FRU"), ("BAA15MMissingFlexInputFlag", None)):
        assert [(each["baa"], each["trading_interval"], each.get("service")) for each in day.rows(name)] == [
            ("ALONE", 1, service)
        ]
    assert [each["resource"] for each in day.rows("BAHourlyResourceMissingFlexStartFlag")] == ["ADRIFT_UNIT"]
