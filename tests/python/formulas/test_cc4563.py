"""CC 4563 by hand, at a synthetic rate of $0.25/MWh. Each case has a coordinator of its own."""

from decimal import Decimal

import pytest
from worked import resource, row

CONTRACT = "BASettlementIntervalResourceFinalBalancedContractCRNQuantity"


def tor(ba, interval=1, **by_type):
    return [
        row(CONTRACT, value, resource(kind, kind, ba=ba), contract_type="TOR", interval=interval)
        for kind, value in by_type.items()
    ]


ROWS = [
    row("CAISOGMCTORChargeRate", "0.25"),
    *tor("PLAIN", GEN=6, ITIE=4, LOAD=-5, ETIE=-3),
    *tor("PLAIN", interval=2, GEN=2, LOAD=-9),
    *tor("SUPPLY_ONLY", GEN=6),
    *tor("ADJUSTED", GEN=8, LOAD=-8),
    row("PTBChargeAdjustmentGMCTORSettlementAmount", "-3.005", ba="ADJUSTED", ptb_id="1"),
    *tor("PART", GEN=6, ITIE=4, LOAD=-10),
    row("GMCRSRCTORChargeExclusionFlag", 1, ba="PART", resource="GEN"),
    *tor("EXCLUDED", GEN=8, LOAD=-8),
    row("GMCTORChargeExclusionFlag", 1, ba="EXCLUDED"),
    *tor("ENTITY", GEN=8, LOAD=-8),
    row("BAEDAMEntityFlag", 1, ba="ENTITY", baa="EAST"),
]


@pytest.fixture(scope="module")
def day(settle):
    return settle(ROWS)


def test_t1_the_lesser_of_supply_and_demand_is_billed_in_each_interval(day):
    assert day.statement()["PLAIN", "", "4563"] == Decimal("2.50")  # (MIN(6 + 4, 5 + 3) + MIN(2, 9)) * 0.25


def test_t1_pass_through_bills_join_on_the_statement(day):
    assert day.value("BADailyTORGMCChargeAmount", ba="ADJUSTED") == 2  # 8 * 0.25
    assert day.statement()["ADJUSTED", "", "4563"] == Decimal("-1.01")  # 2 - 3.005


def test_an_excluded_resource_leaves_the_rest_to_be_billed(day):
    assert day.statement()["PART", "", "4563"] == 1  # MIN(4, 10) * 0.25


def test_one_sided_excluded_and_edam_holders_pay_nothing(day):
    assert {ba for ba, _, _ in day.statement()} == {"PLAIN", "ADJUSTED", "PART"}
