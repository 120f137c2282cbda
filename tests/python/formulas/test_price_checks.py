"""An official run's congestion against the ISO's shadow prices, and its awards against the bids."""

import pytest
from bids import bid, branch, capacity, constraint, of
from worked import row


def priced(node, congestion, hour=1):
    return [
        row("HourlyNodalDayAheadLMP", 30 + congestion, pnode=node, hour=hour),
        row("HourlyNodalDayAheadTotalMCCPrice", congestion, pnode=node, hour=hour),
    ]


def awarded(name, megawatts, *steps, **options):
    schedule = [row("DAGenSchedule", megawatts / 12, of(name, "WEST"), interval=each) for each in range(1, 13)]
    return [*bid(name, "WEST", *steps, node="FLAT", **options), *schedule]


STEPS = ((60, 20), (60, 30), (60, 40))
ROWS = [
    *constraint("LINE", "WEST", 100, RIGHT="0.5", WRONG="-0.25", FLAT=0)[:-1],
    *(row("BAAHourlyConstraintShadowPrice", 20, baa="WEST", intertie="LINE", hour=hour) for hour in (1, 2)),
    row("BAAHourlyConstraintShadowPrice", 3, baa="WEST", intertie="UNKNOWN"),
    row("ConstraintHourlyShiftFactor", "0.1", intertie="LINE", pnode="RIGHT", hour=2),
    *priced("RIGHT", -10),
    *priced("RIGHT", -2, hour=2),
    *priced("WRONG", 7),
    *priced("FLAT", 0),
    *priced("UNMAPPED", 4),
    *awarded("MARGINAL", 96, *STEPS),
    *awarded("TOO_MUCH", 144, *STEPS),
    *awarded("TOO_LITTLE", 48, *STEPS),
    *awarded("OFF", 0, *STEPS, MinimumLoadMW=12),
    *awarded("AT_MINIMUM", 12, (60, 90), MinimumLoadMW=12),
    *awarded("RESERVED", 48, (60, 20)),
    *capacity("RESERVED", "WEST", "IRU", 12, 1),
    row("BAHourlyResIRUScheduleQuantity", 12, of("RESERVED", "WEST")),
    *awarded("UNPRICED", 12, (60, 20))[:2],
    *awarded("NO_WIDTH", 120, (60, 20)),
    row("BAHourlyResourceSubmittedBidPrice", 25, of("NO_WIDTH", "WEST"), service="ENERGY", bid_segment=2),
    *bid("WRONG_SIGN", "WEST", (60, 20), kind="LOAD", node="FLAT"),
    # Of three like branches, XY takes 2/3 of what X sends to Y, and 1/3 of what Z does. The ISO's reference is $4 off.
    *(each for ends in ("XY", "XZ", "ZY", ("Y", "W")) for each in branch(*ends, "0.1")),
    row("BAAHourlyConstraintShadowPrice", 9, baa="WEST", intertie="XY", hour=3),
    *(each for node, price in {"X": -2, "Z": 1, "Y": 4, "W": 5}.items() for each in priced(node, price, hour=3)),
]


@pytest.fixture(scope="module")
def found(settle):
    rows = settle(ROWS).rows("fct_market_findings")
    return lambda name: {
        each["resource"] or each["detail"]: each["value"] for each in rows if each["determinant"] == name
    }


def test_a_congestion_component_that_disagrees_is_reported(found):
    assert found("HourlyNodalCongestionMismatchPrice") == {"pnode=WRONG": 2, "pnode=W": 1}  # 7 against -20 * -0.25


def test_awards_out_of_merit_are_reported(found):
    """At $30, from 60 to 120 MW should clear."""
    assert found("BAHourlyResourceOutOfMeritMW") == {"TOO_MUCH": 24, "TOO_LITTLE": -12}


def test_what_could_not_be_checked_is_named(found):
    assert found("NodalMissingShiftFactorFlag") == {"pnode=UNMAPPED": 1}
    assert found("BAAHourlyConstraintMissingFactorFlag") == {"intertie=UNKNOWN": 1}
    assert found("BAHourlyResourceMissingMeritInputFlag") == {"UNPRICED": 1, "NO_WIDTH": 1, "WRONG_SIGN": 1}


def test_prices_without_components_are_a_gap_and_no_violation(settle):
    day = settle([each for each in ROWS if "MCC" not in each["determinant"]])
    assert (day.rows("HourlyNodalCongestionMismatchPrice"), day.rows("MarketMissingCongestionFlag")) == (
        [],
        [{"value": 1}],
    )
