import gzip
import json
import re
from decimal import Decimal
from pathlib import Path

import pytest
from worked import write_rows

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.explain.arithmetic import evaluate
from tieout.explain.formula import term_of
from tieout.explain.nodes import Node, Rows
from tieout.explain.text import render
from tieout.explain.tree import explain
from tieout.load import load_files

ORDINARY = Path(__file__).parents[2] / "cases" / "ordinary" / "input.csv.gz"
DAY_AHEAD = "SettlementIntervalResouceDayAheadEnergy"
BA = "O'Hare\x1b"


@pytest.fixture(scope="module")
def ordinary(tmp_path_factory, publish_day):
    home = Home(tmp_path_factory.mktemp("ordinary") / "home")
    path = home.path.parent / "input.csv"
    path.write_bytes(gzip.decompress(ORDINARY.read_bytes()))
    load_files(home, [path])
    return home, publish_day(home)


@pytest.fixture(scope="module")
def small(tmp_path_factory, publish_day):
    home = Home(tmp_path_factory.mktemp("small") / "home")
    load = {"business_associate": BA, "resource": "L1", "resource_type": "LOAD", "baa": "CISO"}
    rows = [
        {"determinant": "DALoadSchedule", **load, "trading_hour": 1, "value": -24},
        {"determinant": "CAISOGMCMarketServicesChargeRate", "value": "0.1234"},
        {"determinant": "BADayMarketServicesQuantity", "business_associate": BA, "baa": "CISO", "value": 50},
    ]
    load_files(home, [write_rows(home.path.parent / "day.csv", rows)])
    return home, publish_day(home), publish_day(home, pins=["BADayMarketServicesQuantity"])


def test_a_statement_line_is_traced_to_its_file_and_line(small):
    text = render(explain(*small[:2], "cc4560", [f"B={BA}", "Q'=ciso"]))
    assert "= ROUND(2.96 + 0.00, 2)" in text  # ABS(-24) * 0.1234
    assert "= (24 + 0) * 0.1234" in text
    assert "= 0 + 0 + (-24) / 12 + 0 + 0" in text
    assert "and 9 more totalling 18 MWh" in text  # 12 intervals of 2, of which three are listed
    assert "MAX(2 MWh + 0 MWh + 0 MWh - 0 MWh, 0) = 2 MWh  [trading_interval=" in text
    assert re.search(r"DALoadSchedule.* = -24 .*day.csv line 2\)", text)
    assert "\x1b" not in text


def test_a_pinned_value_is_a_leaf(small):
    text = render(explain(small[0], small[2], "4560"))
    assert "= (50 + 0) * 0.1234" in text
    assert re.search(r"= 50 MWh  \(taken as reported, .*day.csv line 4\)", text)


def test_the_command_gives_json_to_a_depth(small, tieout):
    arguments = (DAY_AHEAD.lower(), "--run", small[1].run_id, "--where", "udc=", "--depth", 0, "--format", "json")
    rows = json.loads(tieout(small[0], "explain", *arguments).stdout)["rows"]
    assert (rows["value"], rows["count"], rows["others_total"]) == ("-24", 12, "-18")  # 3 of 12 twelfths are listed
    assert rows["largest"][0]["operands"] == []


@pytest.mark.parametrize(
    ("name", "where", "message"),
    [
        ("DALoadSchedul", [], "Did you mean DALoadSchedule"),
        ("1234", [], "not modelled"),
        ("6011", [], "not settled"),
        (DAY_AHEAD, ["resourse=L1"], "Did you mean resource"),
        (DAY_AHEAD, ["trading_hour=noon"], "whole number"),
        (DAY_AHEAD, ["resource"], "COLUMN=VALUE"),
        (DAY_AHEAD, ["resource=' or ''='"], "has no row"),
    ],
)
def test_a_bad_question_is_refused(small, name, where, message):
    with pytest.raises(TieoutError, match=message):
        explain(*small[:2], name, where)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("10 - 2 - 3 * (-2) / 4", Decimal("9.5")),
        ("IF 'A' IN ('A', 'B') AND 1 <> 1 THEN 1 / 0 ELSE -MIN(ABS(-3), 4)", -3),
        ("ROUND(-0.125, 2)", Decimal("-0.13")),
        ("1 for each resource", None),
    ],
)
def test_arithmetic(text, value):
    assert evaluate(text) == value


@pytest.mark.parametrize("is_each", [False, pytest.param(True, marks=pytest.mark.slow)], ids=["each form", "each"])
@pytest.mark.slow
def test_a_tree_puts_its_values_into_the_formula_or_says_why_not(ordinary, is_each):
    home, run = ordinary
    calculated = [each for each in run.plan.catalog if not each.is_input and run.rows_of(each.model)]
    assert len(calculated) > 150
    forms = {
        frozenset(
            re.findall(r"\b(?:IF|IN|OR|MAX|MIN|ABS|SUM|EXISTS|COUNT|WHERE|switch)\b|/", each.meta["formula"])
        ): each
        for each in calculated
    }
    unexplained = set()
    for each in calculated if is_each else forms.values():
        for node in explain(home, run, each.name, depth=1).rows.largest:
            if not node.substituted and not re.search(r"SUM\((?!\w+\))|MAX\(\(IF|counting|for each", node.formula):
                unexplained |= {(each.name, note) for note in node.notes if "divisor" not in note}
    assert not unexplained


@pytest.mark.parametrize("code", ["4560", "4563", "8088"])
def test_a_coordinator_gets_a_short_tree_without_other_parties(ordinary, code):
    explanation = explain(*ordinary, code, ba="0042")
    assert set(re.findall(r'"business_associate": "([^"]+)"', json.dumps(explanation.to_json()))) == {"0042"}
    assert len(render(explanation).splitlines()) < 150


@pytest.mark.parametrize(
    ("expression", "value", "shown"),
    [("-(A) * P", 15, "3 MWh x 5 $/MWh"), ("-(A - B) * P", 25, "-(-3 MWh - 2 MWh) x 5 $/MWh")],
)
def test_a_term_loses_a_double_minus_but_no_bracket_that_counts(expression, value, shown):
    given = [("A", "MWh", Decimal(-3)), ("B", "MWh", Decimal(2)), ("P", "$/MWh", Decimal(5))]
    operands = [Rows(name, unit, "sum", each, 1, [], 0, None, _total=each) for name, unit, each in given]
    node = Node("Amount", {}, Decimal(value), "$", "calculated", None, [])
    assert term_of(node, expression, {}, operands, Decimal(value), 24)._for_people == shown
