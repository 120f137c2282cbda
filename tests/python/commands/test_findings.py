"""A wrong price or meter is named, once, with its rows. G makes 10 MWh times the hour, in hours 1 to 6, at NORTH."""

import csv
import json
import shutil
from decimal import Decimal

import duckdb
import pytest
from test_workbooks import labelled, pick, table, xml_of
from worked import resource, row, write_rows

from tieout.core.home import Home
from tieout.core.sql import connect, fetch_dicts
from tieout.load import load_files
from tieout.published.run import list_runs
from tieout.reconcile import pricing, reconcile, result

DATE, HOURS = ("--date", "2026-06-15"), range(1, 7)
LMP, SCHEDULE, RATE = "HourlyNodalDayAheadLMP", "DAGenSchedule", "CAISOGMCMarketServicesChargeRate"
AMOUNT = "BAHourlyResourceDayAheadEnergyAmount"
G = resource("G", "GEN", ba="GENCO", pnode="NORTH", udc="U1")
L = resource("L", "LOAD", ba="LSE", pnode="SOUTH")


def prices(node, price, hours=HOURS):
    return [row(LMP, price(hour), pnode=node, hour=hour) for hour in hours]


def losses(rows):
    """What a run needs beside those prices, at an energy price of $40."""
    return [
        {**each, "determinant": "HourlyNodalDayAheadMCLPrice", "value": Decimal(each["value"]) - 40} for each in rows
    ]


def schedule(mwh=lambda hour: 10 * hour, hours=HOURS, **columns):
    return [row(SCHEDULE, mwh(hour), G, hour=hour, **columns) for hour in hours]


def north(hour):
    return 30 + hour


# GENCO is paid 310 + 640 + 990 + 1,360 + 1,750 + 2,160 = $7,210 for 210 MWh, and pays $21 under CC 4560.
DAY = [
    *prices("NORTH", north),
    *prices("SOUTH", lambda _: "41.55"),
    *schedule(),
    row(RATE, "0.1"),
    row("BAAEntitySCFlag", 1, ba="CISO", baa="CISO"),
    *(row("BAResourcePricingNodeFlag", 1, each) for each in (G, L)),
    *(row("BAAHourlyDayAheadMECPrice", 40, baa="CISO", hour=hour) for hour in HOURS),
    *(row("DALoadSchedule", -10 * hour, resource("L", "LOAD", ba="LSE"), hour=hour) for hour in HOURS),
    *(row("BABAAMeteredDemandQuantity", -10 * hour, L, hour=hour) for hour in HOURS),
    *(row("BASettlementIntervalEIMAreaMeasuredDemand", -10 * hour, L, hour=hour) for hour in HOURS),
]


@pytest.fixture(scope="module")
def settled_home(tmp_path_factory, publish_day):
    home = Home(tmp_path_factory.mktemp("findings") / "home")
    load_files(home, [write_rows(home.path.with_name("public.csv"), DAY[:12] + losses(DAY[:12]))])
    load_files(home, [write_rows(home.path.with_name("ours.csv"), DAY[12:])])
    publish_day(home)
    return home


@pytest.fixture
def home(settled_home, tmp_path):
    return Home(shutil.copytree(settled_home.path, tmp_path / "home"))


def report(home, rows=(), **amounts):
    """Loads the ISO's rows, and GENCO's lines as cc6011=amount."""
    lines = [
        {"business_associate": "GENCO", "baa": "CISO", "charge_code": code[2:], "amount": amount}
        for code, amount in amounts.items()
    ]
    files = {"iso.csv": rows, "bill.csv": lines}
    load_files(
        home, [write_rows(home.path.with_name(name), files[name]) for name in files if files[name]], reported=True
    )


def read(home, name, columns, ba="GENCO"):
    query = f"select {columns} from ({reconcile(home, list_runs(home)[-1], ba).query(name)})"
    return [tuple(each.values()) for each in fetch_dicts(connect(), query)]


def findings(home):
    return read(home, "findings", "determinant, pattern, pattern_size, row_count, dollar_effect")


def test_explain_shows_the_price_that_was_used_and_no_other(home, tieout):
    text = tieout(home, "explain", "6011", *DATE, "--where", "B=GENCO").stdout
    assert "-60 MWh x 36 $/MWh = -$2,160.00" in text
    assert f"= 36 $/MWh, from {LMP}  (input, " in text and "public.csv line 7)" in text
    assert "41.55" not in text and "SOUTH" not in text
    steps = tieout(home, "explain", "6011", *DATE, "--where", "B=GENCO", "--all-steps").stdout
    assert "BAResourcePricingNodeFlag" in steps and "BAResourcePricingNodeFlag" not in text
    assert f"{LMP}: 12 rows\n" in tieout(home, "explain", LMP, *DATE).stdout
    rows = json.loads(tieout(home, "explain", LMP, *DATE, "--format", "json").stdout)["rows"]
    assert (rows["aggregate"], rows["value"], rows["others_total"]) == ("none", None, None)


def test_a_wrong_price_is_named_with_both_files_and_its_dollars(home, tieout, tmp_path):
    iso = write_rows(tmp_path / "iso.csv", prices("NORTH", lambda _: "24.05", [4]))
    assert "replace none of ours" in tieout(home, "load", "--reported", iso).stdout
    assert not list_runs(home)[0].is_stale(home)
    report(home, cc6011=-6812, cc4560=21)  # 40 MWh at $9.95 less.
    shown = tieout(home, "reconcile", *DATE, "--ba", "GENCO", "--out", tmp_path / "out.xlsx", status=1).stdout
    assert f"Finding 1: {LMP}\n  NORTH, hour 4: theirs $24.05, ours $34.00, +$398.00\n" in shown
    assert "iso.csv line 2; ours: " in shown and "public.csv line 5" in shown
    assert "Compared 3 values: 2 different, 1 equal." in shown
    assert "Finding 2" not in shown and "unexplained" not in shown
    support = pick(table(tmp_path / "out.xlsx", "Supporting determinants", "Finding"), "Determinant", "Hour", "Value")
    assert {(LMP, 4, 34), (SCHEDULE, 4, 40), (AMOUNT, 4, -1360)} <= set(support)
    assert {hour for _, hour, _ in support} == {4, None}
    assert "LSE" not in xml_of(tmp_path / "out.xlsx") and "41.55" not in xml_of(tmp_path / "out.xlsx")
    assert "Business Requirements Specification, version 2023" in xml_of(tmp_path / "out.xlsx")
    assert labelled(tmp_path / "out.xlsx", "Summary")["Of which: recalculated, and differs ($)"] == 6812
    tieout(home, "verify")
    tieout(home, "withdraw", 3)
    assert findings(home) == [("StatementLine", None, None, 1, 398)]


@pytest.mark.parametrize(
    ("rows", "finding"),
    [
        (prices("NORTH", lambda hour: north(hour) + 2), (LMP, "offset", 2, 6, -420)),
        (schedule(lambda hour: 11 * hour), (SCHEDULE, "factor", pytest.approx(1.1), 6, Decimal("-718.90"))),
        (schedule(lambda hour: -10 * hour), (SCHEDULE, "sign", -1, 6, 14420)),
        (schedule(hours=range(1, 5)), (SCHEDULE, "missing", None, 2, 3899)),  # 1,750 + 2,160 - 11
        ([row(RATE, "0.12")], (RATE, None, None, 1, Decimal("4.20"))),
        (schedule(lambda hour: 10 * hour + (hour == 2), udc=""), (SCHEDULE, None, None, 1, Decimal("-31.90"))),
    ],
    ids=["offset", "factor", "sign", "missing", "rate", "fewer attributes"],
)
def test_one_fault_is_one_finding(home, rows, finding):
    report(home, rows)
    assert findings(home) == [finding]


def test_rows_that_the_iso_has_as_zero_are_called_so(home, tieout):
    report(home, schedule(lambda _: 0))
    assert "theirs is 0 in each of 6 rows" in tieout(home, "reconcile", *DATE, status=1).stdout


def test_strict_does_not_pass_a_day_without_statement_lines(home, tieout):
    report(home, schedule())
    tieout(home, "reconcile", *DATE)
    assert "No statement line is reported" in tieout(home, "reconcile", *DATE, "--strict", status=1).stdout


def test_a_great_many_rows_of_one_offset_are_one_finding_without_a_search(home, monkeypatch):
    monkeypatch.setattr("tieout.reconcile.findings.MOST_SEARCHED", 5)
    monkeypatch.setattr("tieout.reconcile.findings._fit", lambda *_, **__: pytest.fail("It searched."))
    report(home, prices("NORTH", lambda hour: north(hour) + 2))
    assert findings(home) == [(LMP, "offset", 2, 6, -420)]


def test_a_row_that_breaks_a_pattern_is_a_finding_of_its_own(home):
    report(home, prices("NORTH", lambda hour: 50 if hour == 6 else north(hour) + 1))
    assert sorted(findings(home), key=lambda each: each[-1]) == [
        (LMP, None, None, 1, -840),
        (LMP, "offset", 1, 5, -150),
    ]


@pytest.mark.slow
def test_a_shifted_hour_is_one_finding(home, tieout, publish_day):
    shape = {1: 10, 2: 50, 3: 20, 4: 70, 5: 0, 6: 0}
    load_files(home, [write_rows(home.path.with_name("shape.csv"), schedule(shape.get))])
    publish_day(home)
    report(home, schedule(lambda hour: shape.get(hour - 1, 0)))
    assert findings(home) == [(SCHEDULE, "shift", 60, 5, -150)]  # 150 MWh earn $1 more.
    assert "hours 1 to 5: theirs is shifted 1 hour later" in tieout(home, "reconcile", *DATE, status=1).stdout


def test_a_wrong_rate_is_one_finding_also_from_lines_alone_and_each_party_sees_its_own_part(home, tmp_path):
    lines = [
        {"business_associate": ba, "baa": "CISO", "charge_code": 4560, "amount": "25.20"} for ba in ("GENCO", "LSE")
    ]
    load_files(home, [write_rows(tmp_path / "bill.csv", lines)])
    wrong = "charge_code, pattern, row_count, business_associate, reported, dollar_effect"
    assert ("4560", "factor", 2, None, Decimal("50.40"), Decimal("8.40")) in read(home, "findings", wrong, None)
    assert ("4560", "factor", 1, "GENCO", Decimal("25.20"), Decimal("4.20")) in read(home, "findings", wrong)


def test_a_second_fault_is_found_behind_the_first(home):
    amounts = [row(AMOUNT, -10 * hour * (north(hour) + 2) + 500 * (hour == 3), G, hour=hour) for hour in HOURS]
    report(home, [*prices("NORTH", lambda hour: north(hour) + 2), *amounts], cc6011=-7130, cc4560=21)
    assert sorted(findings(home)) == [(AMOUNT, None, None, 1, 500), (LMP, "offset", 2, 6, -420)]
    assert read(home, "reconciled_lines", "max(abs(unexplained)), max(abs(joint_effect))") == [(0, 0)]


def test_faults_that_meet_or_are_not_priced_singly_are_priced_together(home, tieout, monkeypatch):
    # Hour 1 is 15 MWh at $33: -20 for the price, -155 for the schedule, and -10 for both.
    report(
        home, [*prices("NORTH", lambda _: 33, [1]), *schedule(lambda hour: 10 * hour + 5 * (hour == 1))], cc6011=-7395
    )
    line = "joint_effect, unexplained"
    assert (-10, 0) in read(home, "reconciled_lines", line)
    shutil.rmtree(reconcile(home, list_runs(home)[0]).folder)
    monkeypatch.setattr(pricing, "LEAST_WORK", 0)
    monkeypatch.setattr(pricing.Recalculation, "cost", lambda _, steps: min(len(steps), 1))
    assert (LMP, None, None, 1, None) in findings(home)
    assert (-30, 0) in read(home, "reconciled_lines", line)
    assert "priced with the rest" in tieout(home, "reconcile", *DATE, status=1).stdout


def test_a_shorter_or_longer_file_of_the_iso_is_no_difference(home, tieout):
    report(home, [*schedule(hours=[2]), *prices("EAST", north), *prices("NORTH", north, [1])], cc6011=-7210, cc4560=21)
    shown = tieout(home, "reconcile", *DATE, "--strict").stdout
    assert "No differences." in shown
    assert "16 of our input rows" in shown and "6 of the ISO's prices" in shown  # 5 schedules and 11 prices.


@pytest.mark.slow
def test_a_gap_is_found_in_a_file_that_leaves_out_a_resource(home, publish_day):
    second = resource("H", "GEN", ba="GENCO", pnode="NORTH", udc="U1")
    more = [row(SCHEDULE, 100, second), row("BAResourcePricingNodeFlag", 1, second)]
    load_files(home, [write_rows(home.path.with_name("second.csv"), more)])
    publish_day(home)
    report(home, schedule(hours=[1, 2, 4, 5, 6]), cc6011=-7210 - 3100 + 990, cc4560=21 + 10 - 3)
    assert findings(home) == [(SCHEDULE, "missing", None, 1, 987)]
    report(home, schedule(), cc6011=-7210 - 3100 + 2000, cc4560=31)  # H is not paid less by the whole of its 3,100.
    assert findings(home) == [("StatementLine", None, None, 1, 2000)]
    report(home, cc6011=-7210, cc4560=21)
    assert findings(home) == [(SCHEDULE, "missing", None, 1, 3090)]


def test_a_price_that_moves_dollars_only_beside_another_fault_is_a_cause(home):
    # We have neither a schedule nor a price in hour 7. They have 10 MWh at $20.
    report(
        home, [*schedule(), *schedule(lambda _: 10, [7]), *prices("NORTH", lambda _: 20, [7])], cc6011=-7410, cc4560=22
    )
    assert sorted(findings(home)) == [(SCHEDULE, "extra", None, 1, 1), (LMP, "extra", None, 1, -200)]


def test_another_node_is_one_finding_and_says_so_if_it_was_not_billed(home, tieout):
    report(home, [row("BAResourcePricingNodeFlag", 1, G, pnode="SOUTH")], cc6011=-7210, cc4560=21)
    assert findings(home) == [("BAResourcePricingNodeFlag", "moved", None, 2, Decimal("-1515.50"))]  # 210 MWh at 41.55.
    assert "so the ISO did not bill this" in tieout(home, "reconcile", *DATE, "--ba", "GENCO", status=1).stdout


def test_a_move_to_a_node_that_only_the_iso_has_prices_for_is_priced_at_them(home):
    theirs = [row("BAResourcePricingNodeFlag", 1, G, pnode="EAST"), *prices("EAST", lambda _: 50)]
    report(home, theirs, cc6011=-10_500, cc4560=21)  # 210 MWh at $50.
    found = read(home, "findings", "determinant, pattern, dollar_effect", None)
    assert found == [("BAResourcePricingNodeFlag", "moved", -3290), (LMP, "extra", 0)]
    assert read(home, "reconciled_lines", "max(abs(unexplained)), max(abs(joint_effect))") == [(0, 0)]


def test_findings_that_cancel_on_their_line_are_not_called_unbilled(home, tieout):
    # 10 MWh at $6 more, and 20 MWh at $3 less.
    report(home, prices("NORTH", {1: 37, 2: 29}.get, [1, 2]), cc6011=-7210, cc4560=21)
    shown = tieout(home, "reconcile", *DATE, status=1).stdout
    assert shown.count("other findings offset it") == 2 and "did not bill" not in shown


def test_a_gap_that_the_lines_do_not_confirm_says_so(home, tieout):
    report(home, schedule(hours=range(1, 6)), cc6011=-7210 + 2160, cc4560=15)
    assert "do not confirm" not in tieout(home, "reconcile", *DATE, status=1).stdout
    report(home, cc6011=-7210 + 1500, cc4560=21)
    assert "do not confirm" in tieout(home, "reconcile", *DATE, status=1).stdout


def test_a_missing_resource_is_found_where_its_price_is_wrong_too(home, publish_day):
    second = resource("H", "GEN", ba="GENCO", pnode="NORTH", udc="U1")
    more = [row(SCHEDULE, 100, second), row("BAResourcePricingNodeFlag", 1, second)]
    load_files(home, [write_rows(home.path.with_name("second.csv"), more)])
    publish_day(home)
    report(home, [*schedule(), *prices("NORTH", lambda hour: north(hour) + 2)], cc6011=-7210 - 420, cc4560=21)
    # Alone, H's 100 MWh are worth 3,100 - 10, and $2 are on 310 MWh. The $200 on H's energy are in both.
    assert findings(home) == [(SCHEDULE, "missing", None, 1, 3090), (LMP, "offset", 2, 6, -620)]
    assert read(home, "reconciled_lines", "max(abs(unexplained)), max(abs(joint_effect))") == [(0, 200)]


def test_many_wrong_prices_at_empty_nodes_do_not_hide_one_that_is_billed(home, publish_day):
    nodes = [f"X{number}" for number in range(45)]
    ours = [each for node in nodes for each in prices(node, lambda _: 40, [1])]
    load_files(home, [write_rows(home.path.with_name("more.csv"), ours + losses(ours))])
    publish_day(home)
    theirs = [each for place, node in enumerate(nodes) for each in prices(node, lambda _, n=place: 90 + n * n, [1])]
    report(home, [*theirs, *prices("NORTH", lambda _: 30, [4])], cc6011=-7050, cc4560=21)
    assert read(home, "findings", "pnode, row_count, dollar_effect", None) == [("NORTH", 1, 160), (None, 45, 0)]


def test_a_factor_is_named_although_the_iso_rounds_its_product(home):
    report(home, prices("NORTH", lambda hour: round(north(hour) * Decimal("1.0337"), 2)))
    # 1.04, 1.08, 1.11, 1.15, 1.18 and 1.21 higher, on 10 to 60 MWh.
    assert findings(home) == [(LMP, "factor", pytest.approx(1.0337, abs=2e-4), 6, Decimal("-242.90"))]


def test_an_input_that_moves_no_dollar_is_listed_apart(home, tieout):
    report(home, [row("BABAAMeteredDemandQuantity", -10 * hour - (hour == 1), L, hour=hour) for hour in HOURS])
    shown = tieout(home, "reconcile", *DATE, status=1).stdout
    assert "without moving a dollar:\n  BABAAMeteredDemandQuantity, LSE, CISO, hour 1: theirs -11 MWh" in shown
    assert "Finding" not in shown


def test_dollars_that_nobody_checked_are_no_clean_result(home, tieout):
    report(home, cc6011=-7210, cc4560=21, cc6045=250_000)
    shown = tieout(home, "reconcile", *DATE).stdout
    assert "No differences" not in shown and "$250,000.00 billed could not be checked" in shown
    assert "Billed: $257,231.00" in shown and "$7,231.00  recalculated, and agrees" in shown
    tieout(home, "reconcile", *DATE, "--strict", status=1)


def test_a_total_that_was_taken_as_given_is_not_equal(home, tieout, publish_day):
    report(home, [row("BADayMarketServicesQuantity", 200, G)], cc6011=-7210, cc4560=20)
    publish_day(home, pins=["BADayMarketServicesQuantity"])
    shown = tieout(home, "reconcile", *DATE).stdout
    assert "Compared 2 values: 2 equal.\nNot compared: 1 totals" in shown
    assert "$20.00  agrees, but rests on the ISO's totals" in shown


def test_a_coordinator_gets_the_prices_at_its_own_nodes_and_no_quantity_there(home, tieout, tmp_path):
    tieout(home, "export", *DATE, "--ba", "GENCO", "--out", tmp_path / "own.csv")
    with (tmp_path / "own.csv").open() as file:
        at_nodes = {(each["determinant"], each["pnode"]) for each in csv.DictReader(file) if not each["resource"]}
    assert (LMP, "NORTH") in at_nodes
    assert not [name for name, node in at_nodes if node == "SOUTH" or (node and "Quantity" in name)]


def test_nobody_waits_for_a_long_reconciliation(home, tieout, tmp_path, monkeypatch):
    def marts():
        with duckdb.connect(home.database, read_only=True) as client:
            return client.sql("select determinant from marts.findings").fetchall()

    tieout(home, "load", "--reported", write_rows(tmp_path / "first.csv", [row(RATE, "0.12")]))
    assert marts() == [(RATE,)]
    monkeypatch.setattr(result, "UNASKED", 20)
    iso = write_rows(tmp_path / "second.csv", [row(RATE, "0.1"), *prices("NORTH", lambda _: 1)])
    assert "left to `tieout reconcile" in tieout(home, "load", "--reported", iso).stderr
    assert marts() == []
    report(home, cc4560=21)
    with monkeypatch.context() as patched:
        patched.setattr(result, "_build", lambda *_: pytest.fail("`runs` reconciled."))
        tieout(home, "runs")
    tieout(home, "reconcile", *DATE, status=1)
    assert marts() == [(LMP,)]


def test_diff_splits_a_line_among_the_changed_inputs(home, tieout, publish_day, tmp_path):
    changes = [*prices("NORTH", lambda _: 33, [1]), *prices("SOUTH", lambda _: 50), *schedule(lambda _: 15, [1])]
    load_files(home, [write_rows(tmp_path / "later.csv", changes + losses(changes[:-1]))], "T9B", based_on="initial")
    publish_day(home, statement="T9B")
    shown = tieout(home, "diff", *DATE, "initial", "T9B", "--ba", "GENCO", "--out", tmp_path / "diff.xlsx").stdout
    assert "NORTH, hour 1: current $33.00, previous $31.00, -$20.00" in shown
    assert "other parties' rows, through" not in shown
    assert "SOUTH" not in shown + xml_of(tmp_path / "diff.xlsx")
    split = pick(table(tmp_path / "diff.xlsx", "Split", "Coordinator"), "Charge code", "Determinant", "Amount ($)")
    assert split == [("4560", SCHEDULE, 0.5), ("6011", SCHEDULE, -155), ("6011", LMP, -20), ("6011", None, -10)]
