"""CC 8088 by hand. An area's entity is named after it, in lower case."""

from decimal import Decimal

import pytest
from worked import resource, row

ON_PEAK = "BAEDAMRSEOnPeakUpwardFailureSurchargeAmount"
OFF_PEAK = "BAEDAMRSEOffPeakUpwardFailureSurchargeAmount"
DOWNWARD = "BAEDAMRSEDownwardFailureSurchargeAmount"
DEMAND = "BABAAMeteredDemandQuantity"


def area(baa, ba=None, fails_up=(), fails_down=(), hours=24):
    return [
        row(f"BAEDAMRSEHourly{way}PassFlag", int(hour not in failed), ba=ba or baa.lower(), baa=baa, hour=hour)
        for way, failed in (("Up", fails_up), ("Down", fails_down))
        for hour in range(1, hours + 1)
    ]


def at(baa, determinant, value, **columns):
    kind = "ITIE" if determinant == "DAImportSchedule" else "ETIE"
    return row(determinant, value, resource(kind, kind, baa, baa.lower()), **columns)


def paid(day):
    return {ba: str(amount) for (ba, _, code), amount in day.statement().items() if code == "8088"}


@pytest.fixture(scope="module")
def day(settle):
    """SHORT fails upward once and pays $1,000. The others pass all day, and two coordinators share WEST."""
    return settle(
        [
            *area("CISO"),
            *area("WEST", "west1"),
            *area("WEST", "west2"),
            *area("SHORT", fails_up=[18]),
            at("SHORT", ON_PEAK, 900, hour=18),
            at("SHORT", OFF_PEAK, 100, hour=2),
            at("CISO", "DAExportSchedule", -20),
            at("WEST", "DAExportSchedule", -30),
            at("WEST", "BAHourlyTSR_IRUSchedQty", 10),
            at("SHORT", "DAExportSchedule", -40),
            at("WEIM", "DAExportSchedule", -500),
            at("CISO", DEMAND, -100, ba="lse1"),
            at("CISO", DEMAND, -200, ba="lse2", hour=2),
            at("WEST", DEMAND, -100),
            at("SHORT", DEMAND, -700),
            at("SHORT", "PTBBARSESurchargeAllocAmt", 5, ptb_id="1"),
            at("SHORT", "PTBBARSESurchargeAllocAmt", 7, ptb_id="1", hour=2),
        ]
    )


def test_a2_one_failed_hour_fails_the_day_but_not_the_market(day):
    assert day.value("BAEDAMRSEUpDailyPassFlag", baa="SHORT") == 0
    assert day.value("BAEDAMRSEDownDailyPassFlag", baa="SHORT") == 1
    assert day.value("EDAMBAARSEDailyUpPassFlag") == 1


def test_a3_only_edam_areas_count_and_each_hourly_mw_once(day):
    assert day.value("EDAMDailyNetExportQuantity") == 100  # 20 + (30 + 10) + 40, without WEIM's 500


def test_a4_the_pool_is_first_split_among_all_areas(day):
    amounts = {baa: day.value("BAEDAMRSEDailyUpwardRevenueAllocAmount", baa=baa) for baa in ("CISO", "WEST", "SHORT")}
    assert amounts == {"CISO": -200, "WEST": -400, "SHORT": -400}  # -1000 * 20%, 40%, 40%


def test_a5_the_failing_areas_part_goes_to_the_others_by_demand(day):
    name = "EDAMEntityRSEUpwardDailySurchargeRevenueAllocAmount"
    assert day.value(name, baa="CISO") == -500  # -200 - 400 * 300 / 400
    assert day.value(name, baa="WEST") == -500  # -400 - 400 * 100 / 400
    assert day.value(name, baa="SHORT") == 0


def test_a6_nothing_is_allocated_hourly_when_an_area_passed_all_day(day):
    assert {each["value"] for each in day.rows("EDAMEntityRSEUpwardHourlySurchargeRevenueAllocAmount")} == {0}


def test_a1_a7_a8_the_statement(day):
    assert paid(day) == {
        "west1": "-250.00",  # -500 / 2
        "west2": "-250.00",
        "lse1": "-166.67",  # -500 * 100 / 300, by the day's demand
        "lse2": "-333.33",
        "short": "12.00",  # Only its pass-through bills: 5 + 7
    }


def test_a6_a7_when_nobody_passes_all_day_each_hour_is_allocated_alone(settle):
    day = settle(
        [
            *area("CISO", fails_down=[2, 25], hours=25),
            *area("EAST", fails_down=[1, 25], hours=25),
            at("EAST", DOWNWARD, 80),
            at("CISO", DOWNWARD, 30, hour=2),
            at("CISO", DOWNWARD, 500, hour=25),
            at("CISO", "DAImportSchedule", 10),
            at("EAST", "DAImportSchedule", 30),
            at("CISO", DEMAND, -10, ba="lse1"),
            at("CISO", DEMAND, -30, ba="lse2"),
            at("CISO", DEMAND, -900, ba="lse1", hour=3),
        ],
        "2026-11-01",
    )
    # Hour 1's $80 goes to CISO, 10 : 30 by that hour's demand. Hour 2's $30 goes to EAST. Nobody passed hour 25.
    assert paid(day) == {"lse1": "-20.00", "lse2": "-60.00", "east": "-30.00"}
    assert day.value("EDAMRSEDownwardHourlyUncollectedAmount") == 500


def test_a5_passing_areas_without_demand_share_equally(settle):
    rows = [*area("EAST"), *area("WEST", "west1"), *area("WEST", "west2"), *area("SHORT", fails_up=[1])]
    day = settle([*rows, at("SHORT", OFF_PEAK, "100.02"), at("SHORT", DEMAND, -700)])
    # Half for each area, not a third for each coordinator. 50.01 / 2 = 25.005
    assert paid(day) == {"east": "-50.01", "west1": "-25.01", "west2": "-25.01"}


def test_a_pool_of_many_millions_is_allocated_to_the_cent(settle):
    rows = [*area("EAST"), *area("WEST"), *area("SOUTH"), *area("SHORT", fails_up=[18])]
    rows += [at(baa, "DAExportSchedule", value) for baa, value in (("EAST", -1000), ("WEST", -2000), ("SOUTH", -4000))]
    day = settle([*rows, at("SHORT", ON_PEAK, "987654321.09", hour=18)])
    # A seventh is 141,093,474.441428..., two are 282,186,948.882857... and four 564,373,897.765714...
    assert paid(day) == {"east": "-141093474.44", "west": "-282186948.88", "south": "-564373897.77"}
    assert round(day.value("BAEDAMRSESurchargeAllocAmount"), 4) == Decimal("-987654321.09")


@pytest.mark.parametrize(
    ("reading", "upward", "downward"),
    [
        ("formula", [60, 0], [25, 40]),  # Hour 1: 10 + 50, and 5 + 20. Hour 2: only an import of 40.
        ("rule", [40, 0], [0, 40]),  # Hour 1: 10 + 50 - 20, and MAX(0, 5 + 20 - 50). Hour 2: MAX(0, -40), and 40.
    ],
)
def test_a3_transfers_are_gross_by_formula_and_net_by_rule(settle, reading, upward, downward):
    rows = [
        *area("EAST"),
        at("EAST", "DAExportSchedule", -50),
        at("EAST", "DAImportSchedule", 20),
        at("EAST", "BAHourlyTSR_RCUSchedQty", 10),
        at("EAST", "BAHourlyTSR_IRDSchedQty", 5),
        at("EAST", "DAImportSchedule", 40, hour=2),
    ]
    day = settle(rows, rulings={"rse_transfer_basis": reading})
    assert [day.value("BAAEDAMHourlyNetExportQuantity", hour=hour) for hour in (1, 2)] == upward
    assert [day.value("BAAEDAMHourlyNetImportQuantity", hour=hour) for hour in (1, 2)] == downward
    assert day.value("BAAEDAMDailyNetExportQuantity") == sum(upward)
