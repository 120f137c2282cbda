"""fct_charge_details, on days small enough to work by hand."""

from decimal import Decimal

import pytest
from real_time_rows import FMM, at_own_area, prices, scheduled, unit
from small_market import entities, iso_demand
from worked import resource, row

ADDS_UP = "charge_details_add_up_to_statement"
PRICED = ("resource", "trading_hour", "component", "quantity", "price", "amount")
SHARED = ("business_associate", "pool", "share", "quantity", "basis", "amount")
PLANT, HYDRO = unit("PLANT", baa="CISO"), unit("HYDRO", baa="CISO") | {"ba": "PLANT"}
MEASURED = "BASettlementIntervalEIMAreaMeasuredDemand"
RATE = row("CAISOGMCMarketServicesChargeRate", "0.1")
# An RTD price of 0 keeps unaccounted-for energy out of the offsets.
MARKET = [
    RATE,
    *entities("CISO"),
    *at_own_area(PLANT, HYDRO),
    *prices("CISO", day_ahead=30, fmm=(40, 60, 0, 0), rtd=0),
    *prices("CISO", hour=2, day_ahead=-5, fmm=(40, 60, 0, 0), rtd=0),
    *scheduled(PLANT, 10),
    *scheduled(PLANT, 5, hour=2),
    *scheduled(HYDRO, 1),
    row(FMM, 2, PLANT),
    row(FMM, 6, PLANT, interval=4),
    row(FMM, 1, PLANT, hour=2),
    row(FMM, -1, PLANT, hour=2, interval=4),
    *iso_demand(),
    row(MEASURED, -100, ba="BIG", baa="CISO", interval=4),
    row(MEASURED, -400, ba="SMALL", baa="CISO", interval=4),
]
EAST = {"ba": "EAST", "baa": "EAST"}
FEES = [
    RATE,
    row("BAEDAMEntityFlag", 1, EAST),
    row("BAEDAMTransitionalLoadRampFactor", "0.75", EAST),
    row("DALoadSchedule", -120, resource("TOWN", "LOAD", **EAST)),
    row("BAHourlyResIRUScheduleQuantity", 80, resource("GAS", "GEN", **EAST), hour=2),
    row("PTBChargeAdjustmentGMCMarketServicesSettlementAmount", -2, EAST, ptb_id="1"),
]
FEE_ROWS = {
    ("TOWN", 1, "Energy", 120, Decimal("0.1"), 12),
    ("GAS", 2, "Imbalance reserves", 80, Decimal("0.1"), 8),
    ("", None, "Ramp-in discount", -150, Decimal("0.1"), -15),  # 75% of 200 MWh
    ("", None, "Pass-through bill", None, None, -2),
}


def details(day, columns, **where):
    return {tuple(each[column] for column in columns) for each in day.rows("fct_charge_details", **where)}


@pytest.fixture(scope="module")
def day(settle):
    return settle(MARKET)


def test_a_generators_revenue_is_by_plant_and_hour(day):
    assert details(day, PRICED, ba="PLANT", charge_code="6011") == {
        ("PLANT", 1, "Day-ahead energy", -120, 30, -3600),
        ("PLANT", 2, "Day-ahead energy", -60, -5, 300),
        ("HYDRO", 1, "Day-ahead energy", -12, 30, -360),
    }
    assert details(day, ("resource_type", "quantity_unit", "determinant", "pool"), charge_code="6011") == {
        ("GEN", "MWh", "BAHourlyResourceDayAheadEnergyAmount", None)
    }


def test_a_five_minute_price_is_weighted_by_quantity_and_null_where_that_nets_to_nothing(day):
    assert details(day, PRICED, charge_code="6460") == {
        ("PLANT", 1, "FMM instructed energy", -8, 55, -440),  # 2 x 40 + 6 x 60
        ("PLANT", 2, "FMM instructed energy", 0, None, 20),  # Sells 1 at 40, and buys it back at 60.
    }


def test_an_allocation_shows_pool_share_and_basis(day):
    # Nobody bought the 132 MWh at $30. Measured demand is 300 + 100 against 200 + 400.
    assert details(day, (*SHARED, "price"), charge_code="DA_ENERGY_OFFSET", hour=1) == {
        ("BIG", 3960, Decimal("0.4"), 400, "Measured demand", 1584, None),
        ("SMALL", 3960, Decimal("0.6"), 600, "Measured demand", 2376, None),
    }


def test_five_minute_shares_are_weighted_by_their_pools(day):
    # BIG bears 3/5 of interval 1's $80 and 1/5 of interval 4's $360: 120 of 440, which is 3/11.
    assert details(day, SHARED, ba="BIG", charge_code="6477", hour=1) == {
        ("BIG", 440, Decimal("0.272727272727273"), 400, "Measured demand", 120)
    }


def test_a_fee_is_by_resource_and_hour_and_what_is_daily_has_no_hour(settle):
    assert details(settle(FEES), PRICED) == FEE_ROWS


def test_only_a_pin_adds_a_difference(settle):
    name = "BADayMarketServicesAmount"
    day = settle([*FEES, row(name, 8, EAST)], pins=[name])
    assert details(day, PRICED) == {*FEE_ROWS, ("", None, "Pinned difference", None, None, 3)}  # 8 - (12 + 8 - 15)
    assert day.rows(ADDS_UP) == []


def test_a_charge_code_without_details_fails_the_run(settle):
    day = settle(FEES)
    day.build("billed_amounts")
    day.connection.execute("insert into billed_amounts values ('EAST', 'EAST', '9999', 'BANewAmount', 0.001)")
    assert [(each["charge_code"], each["details"], each["billed"]) for each in day.rows(ADDS_UP)] == [
        ("9999", 0, Decimal("0.001"))
    ]


def test_every_billed_determinant_has_details(plan):
    sql = "".join(plan.by_name[name].sql for name in plan.by_name["fct_charge_details"].parents)
    billed = [each.name for each in plan.catalog if "charge_code" in each.meta]
    assert billed
    assert [name for name in billed if f"'{name}' as billed_determinant" not in sql] == []


def test_a_participant_has_its_share_of_reported_totals_and_the_hours_that_it_was_given(settle):
    big = {"ba": "BIG", "baa": "CISO"}
    whole, partial = ({"contract": name, "contract_type": "TOR"} for name in ("WHOLE", "PARTIAL"))

    def all_day(name, value):
        return [row(name, value, big, hour=hour) for hour in range(1, 25)]

    day = settle(
        [
            row("HourlyNodalDayAheadLMP", 30, pnode="N"),
            row(MEASURED, -300, big),
            *all_day("BAAHourlyMeasuredDemandQuantity", 1200),
            *all_day("BAAHourlyDayAheadLossOffsetAmount", 80),
            *(row("BAContractFinancialSCFlag", 1, big | each) for each in (whole, partial)),
            *(row("ContractDailyCreditAmount", -50, each) for each in (whole, partial)),
            *(row("ContractHourlyCreditAmount", -20, each) for each in (whole, partial)),
            row("ContractHourlyCreditAmount", -30, whole, hour=2),
            row("BATransferPathway2HolderFlag", 1, big, resource="T"),
            row("TSRDailyDayAheadEnergyPathway2RevenueAmount", 70, big, resource="T"),
            *all_day("BAAHourlyDayAheadEnergyTransferRevenueAmount", 0),
        ],
        scope="participant",
    )
    assert details(day, SHARED, charge_code="DA_LOSS_OFFSET") == {
        ("BIG", -80, Decimal("0.25"), 300, "Measured demand", -20)
    }
    assert details(day, ("component", "trading_hour", "amount"), charge_code="DA_CONTRACT_CREDIT") == {
        ("Credit on contract WHOLE", 1, -20),
        ("Credit on contract WHOLE", 2, -30),
        ("Credit on contract PARTIAL", None, -50),
    }
    assert details(day, ("resource", "trading_hour", "pool", "share", "amount"), charge_code="DA_TRANSFER_REVENUE") == {
        ("T", None, -140, Decimal("0.5"), -70)
    }
    assert day.rows(ADDS_UP) == []
