"""Real Time Energy by hand: totals by pricing node. Each case has an hour of its own."""

import pytest
from worked import resource, row

METER = "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity"
LOAD_METER = "BAResEntitySettlementIntervalOMARChannel1LoadQuantity"
FMM = "DispatchIntervalFMMOptimalIIE"
UNIT = resource("UNIT", "GEN")
NET = resource("NET", "GEN", entity_type="MSS", mss_election="NET", mss_subgroup="CITY")
GROSS = resource("GROSS", "GEN", entity_type="MSS", mss_election="GROSS", mss_subgroup="CITY")
TOWN = resource("TOWN", "LOAD", apnode="LAP", apnode_type="CUSTOM")

ROWS = [
    row(FMM, 5, UNIT),
    row(METER, 4, UNIT, pnode="A", penalty_resource="X"),
    row(METER, 2, UNIT, pnode="A", penalty_resource="Y"),
    row(METER, 0, UNIT, pnode="B"),
    row("BA5MResourceTotalExpectedEnergy", 5, UNIT, pnode="A"),
    row("BA5MResourceTotalExpectedEnergy", 0, UNIT, pnode="C"),
    row(FMM, 5, UNIT, hour=2),
    row(FMM, 5, NET, hour=2),
    row(FMM, 3, NET, hour=3),
    *(row(METER, 4, NET, hour=3, pnode=node) for node in "AB"),
    row(METER, 2, GROSS, hour=3, pnode="A"),
    row(LOAD_METER, -6, TOWN, hour=4, pnode="A"),
    row(LOAD_METER, -3, TOWN, hour=4, pnode="B"),
    row(METER, 2, UNIT, hour=4, pnode="A"),
]


@pytest.fixture(scope="module")
def day(settle):
    return settle(ROWS)


def by_node(day, name, hour):
    return {each["pnode"]: each["value"] for each in day.rows(name, hour=hour)}


def test_r15_a_quantity_counts_once_at_each_distinct_node(day):
    # Three driver rows name A. Only the FMM total is also driven by expected energy, which adds C.
    assert by_node(day, "NodalTotalFMMIIEQuantity", 1) == {"A": 5, "B": 5, "C": 5}
    assert by_node(day, "NodalTotalUIEQuantity", 1) == {"A": 1, "B": 1}  # 4 + 2 - 5


def test_r15_a_quantity_without_a_driver_row_counts_nowhere(day):
    assert day.value("BAResourceTotalFMMIIEQuantity", hour=2) == 10
    assert day.value("NodalTotalFMMIIEQuantity", hour=2) == 0
    assert day.value("NodalTotalFMMNETMSSIIEQuantity", hour=2) == 0


def test_r15_a_net_mss_resource_counts_once_in_all(day):
    assert day.value("NodalTotalFMMNETMSSIIEQuantity", hour=3) == 3
    assert day.value("NodalNETMSSUIEQuantity", hour=3) == 5  # 4 + 4 - 3


def test_r16_only_a_gross_mss_resource_reaches_a_node(day):
    assert by_node(day, "NodalTotalUIEQuantity", 3) == {"A": 2}


def test_r16_load_at_a_lap_is_kept_apart_even_with_a_blank_entity_type(day):
    assert day.value("NodalTotalLAPLoadUIEQuantity", hour=4) == -9  # -6 - 3, once for the LAP
    assert day.value("NodalTotalUIEQuantity", hour=4) == 2
    assert day.value("BAANodalQuantityFlag", hour=4) == -9  # A quantity, despite its name (G7).
