"""Participant scope on a generated market, in which every family is settled."""

from datetime import date

import pytest
from markets import cut_down

from tieout.sample.generator import write_market

LINE = ("baa", "charge_code", "amount", "status")
# A coordinator in the ISO's area, an EDAM entity, and the holder of a pathway 2 transfer.
COORDINATORS = ["SC0", "ENTITY1", "SUPPLIER2"]
pytestmark = pytest.mark.slow  # Each coordinator settles a market day of its own.


@pytest.fixture(scope="module")
def market(settle, tmp_path_factory):
    path = tmp_path_factory.mktemp("participant") / "day.parquet"
    write_market(path, 16, 2, date(2026, 6, 15))
    return path, settle(path)


def lines_of(settled, coordinator):
    return {tuple(line[name] for name in LINE) for line in settled.rows("statement_lines", ba=coordinator)}


@pytest.mark.parametrize("coordinator", COORDINATORS)
def test_own_rows_and_totals_give_the_whole_markets_lines(market, settle, tmp_path, coordinator):
    own = cut_down(market, settle, tmp_path / "own.parquet", coordinator, with_totals=True)
    assert lines_of(own, coordinator) == lines_of(market[1], coordinator) != set()
    assert {name for name in own.fired() if not own.plan.by_name[name].is_warning} == set()


@pytest.mark.parametrize("coordinator", COORDINATORS)
def test_without_totals_each_line_is_right_or_not_verifiable(market, settle, tmp_path, coordinator):
    day = cut_down(market, settle, tmp_path / "own.parquet", coordinator, with_totals=False)
    own = lines_of(day, coordinator)
    withheld = {line[:2] for line in own if line[3] == "not_verifiable"}
    assert withheld
    assert day.rows("charge_details_add_up_to_statement") == []
    # Without awards or totals a family is not started, and the run names it as not settled.
    unsettled = {
        each.meta.get("charge_code") for each in day.plan.catalog if each.meta.get("family") in day.job.unsettled
    }
    assert {line for line in own if line[:2] not in withheld} == {
        line for line in lines_of(market[1], coordinator) if line[:2] not in withheld and line[1] not in unsettled
    }
