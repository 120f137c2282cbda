"""`tieout diff`, `tieout rulings` and the analyses, on days worked by hand at a synthetic rate of $0.10/MWh."""

import csv
import re
from datetime import date
from decimal import Decimal

import duckdb
import pytest
from worked import resource, row, write_rows

from tieout.core.home import Home
from tieout.diff.lines import compared_lines
from tieout.diff.readings import Evidence, Worth, worth_of
from tieout.load import load_files
from tieout.published.run import list_runs

DAY = "2026-06-15"
METER = "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity"
SURCHARGE = "BAEDAMRSEOffPeakUpwardFailureSurchargeAmount"
UNIT, IDLE = resource("UNIT", "GEN", ba="GENCO"), resource("IDLE", "GEN", ba="STEADY")
EAST, WEST = {"ba": "EAST_SC", "baa": "EAST"}, {"ba": "WEST_SC", "baa": "WEST"}
INITIAL = [
    row("CAISOGMCMarketServicesChargeRate", "0.1"),
    row("DAGenSchedule", 10, UNIT),
    row("DAGenSchedule", 20, UNIT, interval=2),
    row(METER, 14, UNIT),
    row("DAGenSchedule", 50, IDLE),
    row(METER, 49, IDLE),
    row("BAEDAMEntityFlag", 1, EAST),
    row("BAEDAMTransitionalLoadRampFactor", "0.75", EAST),
    row("DALoadSchedule", -120, resource("TOWN", "LOAD", **EAST)),
    row("DAGenSchedule", 80, resource("DAM", "GEN", **EAST)),
    row(SURCHARGE, 300, WEST),
    *(
        row(f"BAEDAMRSEHourly{way}PassFlag", int((area, way, hour) != (WEST, "Up", 1)), area, hour=hour)
        for area in (EAST, WEST)
        for way in ("Up", "Down")
        for hour in range(1, 25)
    ),
]
CORRECTIONS = [
    row("DAGenSchedule", 15, UNIT),
    row("DAGenSchedule", "delete", UNIT, interval=2),
    row("DAGenSchedule", 7, UNIT, interval=3),
    row("DAGenSchedule", 50, IDLE),  # Loaded again, but the same.
    row(METER, 48, IDLE),  # UIE is not billed by any of these charge codes.
    row(SURCHARGE, 400, WEST),
]


def load(home, name, rows, statement=None, day=DAY, **options):
    load_files(home, [write_rows(home.path.with_name(name), rows, day)], statement, **options)


@pytest.fixture(scope="module")
def versions(tmp_path_factory, publish_day):
    home = Home(tmp_path_factory.mktemp("versions") / "home")
    load(home, "iso.csv", INITIAL)
    load(home, "ours.csv", CORRECTIONS, "T9B", based_on="initial")
    load(home, "next.csv", INITIAL, day="2026-06-16")
    publish_day(home)
    publish_day(home, statement="T9B")
    publish_day(home, statement="T9B", rulings={"ramp_in_scope": "rule"})
    publish_day(home, "2026-06-16")
    load(home, "later.csv", [row(METER, 1, UNIT)], "T70B", based_on="T9B")
    return home


def compared(tieout, home, folder, *arguments):
    shown = tieout(home, "diff", "--date", DAY, *arguments, "--out", folder / "diff.csv").stdout
    with (folder / "diff.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    return shown, lambda record, *columns: [
        tuple(each[column] for column in columns) for each in rows if each["record"] == record
    ]


def has_row(text, *cells):
    return bool(re.search(" +".join(map(re.escape, cells)), text))


def test_diff_shows_inputs_lines_and_causes(tieout, versions, tmp_path):
    shown, records = compared(tieout, versions, tmp_path, "initial", "t9b")
    assert records("input", "determinant", "change", "previous", "current", "previous_line", "current_line") == [
        ("DAGenSchedule", "changed", "10", "15", "3", "2"),
        ("DAGenSchedule", "deleted", "20", "", "4", ""),
        ("DAGenSchedule", "added", "", "7", "", "4"),
        (METER, "changed", "49", "48", "7", "6"),
        (SURCHARGE, "changed", "300", "400", "12", "7"),
    ]
    assert records("line", "business_associate", "charge_code", "previous", "current", "net") == [
        ("EAST_SC", "4560", "5.00", "5.00", "0.00"),  # (120 + 80) * 0.25 * 0.1: the later scenario is not used.
        ("EAST_SC", "8088", "-300.00", "-400.00", "-100.00"),  # The only passing area gets the pool.
        ("GENCO", "4560", "3.00", "2.20", "-0.80"),  # (10 + 20) * 0.1, then (15 + 7) * 0.1
        ("STEADY", "4560", "5.00", "5.00", "0.00"),
    ]
    assert records("cause", "business_associate", "determinant", "input_rows") == [
        ("EAST_SC", SURCHARGE, "1"),
        ("GENCO", "DAGenSchedule", "3"),
    ]
    assert has_row(shown, "10", "15", "iso.csv:3", "ours.csv:2")
    assert has_row(shown, "Total", "-287.00", "-387.80", "-100.80")


def test_diff_for_one_coordinator_names_no_other(tieout, versions, tmp_path):
    shown, records = compared(tieout, versions, tmp_path, "initial", "T9B", "--ba", "EAST_SC")
    assert not re.search("WEST|GENCO|STEADY|UNIT|IDLE", shown + (tmp_path / "diff.csv").read_text(encoding="utf-8"))
    assert records("cause", "determinant", "note") == [(SURCHARGE, "other parties' rows, through a total")]


def test_diff_of_a_run_id_names_the_switch(tieout, versions):
    shown = tieout(versions, "diff", "--date", DAY, "T9B", list_runs(versions)[2].run_id).stdout
    assert "Switch ramp_in_scope: formula in the previous run, rule in the current one." in shown
    assert has_row(shown, "EAST_SC", "EAST", "4560", "6.00", "switch ramp_in_scope")  # (200 - 0.75 * 120) * 0.1 - 5


@pytest.mark.slow
def test_diff_shows_a_pin_a_later_load_and_only_the_first_rows(tieout, home, publish_day):
    load(home, "iso.csv", [*INITIAL, row("BADayMarketServicesAmount", 9, UNIT)])
    first = publish_day(home)
    load(home, "more.csv", [row(METER, 1, UNIT, hour=hour, interval=n) for hour in range(2, 7) for n in range(1, 13)])
    pinned = publish_day(home, pins=["BADayMarketServicesAmount"])
    shown = tieout(home, "diff", "--date", DAY, "initial", pinned.run_id).stdout
    assert "Only the current run takes reported values in place of the formula for BADayMarketServicesAmount" in shown
    assert f"Run {first.run_id} is stale" in shown and f"Run {pinned.run_id} is stale" not in shown
    assert has_row(shown, "GENCO", "CISO", "4560", "6.00", "BADayMarketServicesAmount", "1 row iso.csv:109")
    assert "60 added" in shown and "more. --out" in shown


def test_a_line_that_is_not_verifiable_is_not_zero():
    table = "(select 'SC' as business_associate, '' as baa, * from (values {}) as given(charge_code, amount))".format
    query = compared_lines(table("('1', 5), ('2', 7)"), table("('1', null), ('3', null)"))
    rows = duckdb.sql(f"select charge_code, previous, current, net from ({query}) order by 1").fetchall()
    assert rows == [("1", 5, None, None), ("2", 7, 0, -7), ("3", 0, None, None)]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["diff", "--date", DAY, "initial", "T70B"], f"tieout run --date {DAY} --statement T70B"),
        (["diff", "--date", DAY, "initial", "nope"], "no version or run 'nope'"),
        (["diff", "--date", "2026-07-01", "initial", "T9B"], "No run is published for 2026-07-01"),
        (["diff", "--date", DAY, "initial", "T9B", "--ba", "NOBODY"], "no coordinator 'NOBODY'"),
        (["diff", "--date", DAY, "initial", "T9B", "--out", "diff.txt"], "must end in .csv"),
        (["rulings", "--date", DAY, "--ba", "NOBODY"], "no coordinator 'NOBODY'"),
    ],
)
def test_bad_usage_is_refused(tieout, versions, arguments, message):
    assert message in tieout(versions, *arguments, status=2).stderr


@pytest.mark.slow
def test_rulings_prices_a_switch_and_publishes_nothing(tieout, versions):
    shown = tieout(versions, "rulings", "--date", DAY, "--statement", "initial").stdout
    # The rule discounts only load: (200 - 0.75 * 120) * 0.1. It moves the day's quantity and its amount.
    assert has_row(shown, "ramp_in_scope", "EAST_SC", "EAST", "4560", "5.00", "11.00", "6.00")
    assert has_row(shown, "M6", "formula", "rule", "6.00", "0.00", "2", "cannot tell: none where")
    assert has_row(shown, "R6", "rule", "formula", "0.00", "0.00", "0", "cannot tell: the readings agree")
    assert "EAST" not in tieout(versions, "rulings", "--date", DAY, "--ba", "GENCO").stdout
    assert len(list_runs(versions)) == 4


@pytest.mark.slow
def test_rulings_reads_reported_values_loaded_after_the_run(home, publish_day):
    load(home, "iso.csv", INITIAL)
    run = publish_day(home)
    amounts = [row("BADayMarketServicesAmount", "11.004", EAST), row("BADayMarketServicesAmount", 3, UNIT)]
    load(home, "theirs.csv", amounts)  # Both readings give GENCO $3, so that row is no evidence.
    assert worth_of(home, run, "ramp_in_scope").verdict == "match rule (formula 0, rule 1, neither 0)"
    load(home, "bill.csv", [{"business_associate": "EAST_SC", "baa": "EAST", "charge_code": "4560", "amount": 5}])
    assert worth_of(home, run, "ramp_in_scope").verdict == "cannot tell: mixed (formula 1, rule 1, neither 0)"


@pytest.mark.parametrize(
    ("evidence", "verdict"),
    [
        (Evidence(2, 2, 0, 0), "match formula"),
        (Evidence(2, 0, 1, 1), "partly match rule"),
        (Evidence(2, 0, 0, 2), "match neither"),
        (Evidence(2, 0, 0, 0), "cannot tell: both"),
    ],
)
def test_verdicts(evidence, verdict):
    assert Worth("switch", "formula", "rule", [], 2, evidence).verdict.startswith(verdict)


@pytest.fixture
def analysis(versions, manifest):
    def rows(name):
        with duckdb.connect(versions.database, read_only=True) as connection:
            node = manifest["nodes"][f"analysis.tieout.{name}"]
            cursor = connection.execute(node["compiled_code"])
            assert node["depends_on"]["nodes"] and list(node["columns"]) == [column[0] for column in cursor.description]
            return cursor.fetchall()

    return rows


def test_largest_uie_by_resource(analysis):
    rows = analysis("largest_uie_by_resource")
    assert [each[1] for each in rows] == ["TOWN", "DAM", "UNIT", "IDLE"]  # Unmetered: 2 * 120 and 2 * 80.
    # T9B of the 15th: 14 - 15 and 0 - 7. The 16th: 14 - 10 and 0 - 20.
    assert rows[2] == ("GENCO", "UNIT", "CISO", 32, -24, 20, 2)


def test_month_to_date_charges(analysis):
    assert [(each[1], *each[3:5], *each[6:8]) for each in analysis("month_to_date_charges")] == [
        ("EAST_SC", "4560", 10, 0, 2),
        ("EAST_SC", "8088", -700, 0, 2),  # T9B's 400, and 300
        ("GENCO", "4560", Decimal("5.20"), 0, 2),  # T9B's 2.20, and 3.00
        ("STEADY", "4560", 10, 0, 2),
    ]


def test_cost_of_ramp_in_ending(analysis):
    # Two days of 200 MWh at $0.10 are $40, of which 75% is discounted.
    assert analysis("cost_of_ramp_in_ending") == [(date(2026, 6, 1), "EAST_SC", "EAST", 2, 10, 40, 30)]
