"""Real Time Energy by hand: transfers between areas. Each case has an hour of its own."""

from decimal import Decimal

import pytest
from worked import row

TAG_IN, TAG_OUT = (f"BABAATransferSystemResourceRTDEnergy{way}Qty" for way in ("To", "From"))
DISPATCH_IN = "BABAATransferSystemResourceRTDScheduleToQty"
DAY_AHEAD_IN = "BABAATransferSystemResourceDAEnergyTransferToQty"
BASE_IN = "BABAATransferSystemResourceBaseScheduleEnergyTransferToQty"
TAGGED = "BAA5MIntertieEIMTransferToTaggedQuantity"
TOTAL = "BAASettlementIntervalTotalTransferQuantity"

EAST, WEST, SOUTH, SHAPED, UNFLAGGED = (
    {"ba": "SC", "resource": name, "baa": name} for name in ("EAST", "WEST", "SOUTH", "SHAPED", "UNFLAGGED")
)
ROWS = [
    *(row("ResourceETSRElectSettlementFlag", 0, link) for link in (EAST, WEST, SOUTH)),
    row("EIMTransferFlag", 1, SHAPED),
    row("EIMTransferFlag", 0, EAST),
    row(TAG_IN, 120, EAST),
    row(DAY_AHEAD_IN, 60, EAST),
    row(BASE_IN, 24, EAST),
    row(TAG_IN, 12, WEST),
    row(TAG_OUT, 48, SOUTH),
    row("BASettlementIntervalEIMAreaMeasuredDemand", -10, SOUTH, udc="A"),
    row("BASettlementIntervalEIMAreaMeasuredDemand", 6, SOUTH, udc="B"),
    row(TAG_IN, 20, EAST, hour=2),
    row(DAY_AHEAD_IN, 10, EAST, hour=2),
    row(BASE_IN, 10, EAST, hour=2),
    row(TAG_OUT, 20, WEST, hour=2),
    row(TAG_IN, 10, WEST, hour=2, pnode="A"),
    row(TAG_IN, 10, WEST, hour=2, pnode="B"),
    row(TAG_IN, 120, UNFLAGGED, hour=3),
    row("BABAAFMMEnergyTSRDeviationToQuantity", 7, UNFLAGGED, hour=3),
    row("BABAAFMMEnergyTSRDeviationToQuantity", 9, EAST, hour=3),
    row(TAG_IN, 240, SHAPED, hour=4),
    row(DISPATCH_IN, 10, SHAPED, hour=4, interval=2),
    row(DISPATCH_IN, 30, SHAPED, hour=4, interval=3),
    row(TAG_IN, "0.72", SHAPED, hour=5),
    row(TAG_IN, 120, SHAPED, hour=6),
]


@pytest.fixture(scope="module")
def day(settle):
    return settle(ROWS)


def test_r2_r10_tags_and_hourly_schedules_become_five_minute_energy(day):
    assert day.value(TOTAL, baa="EAST", hour=1, interval=1) == 3  # (120 - 60 - 24) / 12


def test_transfer_shares(day):
    first = {"hour": 1, "interval": 1}
    assert day.value("BAAEIMTransferInPercentage", baa="EAST", **first) == Decimal("0.75")  # 3 / (3 + 12 / 12)
    assert day.value("BAAEIMTransferOutPercentage", baa="SOUTH", **first) == Decimal("0.2")  # 4 / (10 + 6 + 4)


@pytest.mark.parametrize("share", ["BAAEIMTransferInPercentage", "BAAEIMTransferOutPercentage"])
def test_g4_transfers_that_cancel_exactly_have_no_share(day, share):
    # EAST is 20/12 - 10/12 - 10/12 and WEST is the opposite, so each share is 0 / 0.
    assert [each["value"] for each in day.rows(share, hour=2, interval=1)] == [0, 0]


def test_r13_a_transfer_without_an_election_settles_at_its_node(day):
    assert day.value(TAGGED, hour=3) == 10  # 120 / 12
    assert day.value(TOTAL, hour=3) == 0
    assert day.value("BAANodalETSRTotalFMMIIEQuantity", hour=3) == 7  # 1 * 7 + 0 * 9


def test_r13_a_transfer_flag_of_zero_does_not_exist(day):
    assert day.rows("BAAHourlyEIMTransferToTaggedQuantity", resource="EAST") == []


def test_r14_a_flagged_tag_takes_the_shape_of_dispatch(day):
    # 240 / 12 = 20 MWh, split 10 : 30.
    assert [each["value"] for each in day.rows(TAGGED, hour=4)] == [0, 5, 15] + [0] * 9


def test_r14_a_tiny_tag_without_dispatch_is_spread_evenly(day):
    assert [each["value"] for each in day.rows(TAGGED, hour=5)] == [Decimal("0.005")] * 12  # 0.72 / 12 / 12


def test_r14_a_large_tag_without_dispatch_is_lost(day):
    assert [each["value"] for each in day.rows(TAGGED, hour=6)] == [0] * 12  # 120 * (0 / 0)
