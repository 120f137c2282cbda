"""Reconciling a small day against reported values with known faults."""

import csv
import shutil
from decimal import Decimal

import duckdb
import pytest
from worked import resource, row, write_rows

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.sql import connect, fetch_dicts
from tieout.load import load_files
from tieout.published.export import export
from tieout.published.run import list_runs
from tieout.reconcile import reconcile
from tieout.sample import load_reported, load_sample

UNIT = resource("UNIT", "GEN", ba="GENCO", pnode="NODE_1")
OTHER_UNIT = resource("OTHER", "GEN", ba="GENCO", pnode="NODE_2")
LOAD = resource("TOWN", "LOAD", ba="LSE")
METER = "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity"
UIE, DAY_AHEAD = "SettlementIntervalRealTimeUIE", "SettlementIntervalDayAheadEnergy"
# At $2/MWh: GENCO pays (10 + 10 + 20) * 2 = $80, and LSE pays 120 * 2 = $240. UNIT's UIE is 0 and then +1.
DAY = [
    row("CAISOGMCMarketServicesChargeRate", 2),
    row("DALoadSchedule", -120, resource("TOWN", "LOAD", ba="LSE")),
    row("DAGenSchedule", 10, UNIT),
    row("DAGenSchedule", 10, UNIT, interval=2),
    row("DAGenSchedule", 20, OTHER_UNIT),
    row(METER, 10, UNIT),
    row(METER, 11, UNIT, interval=2),
    row(METER, 20, OTHER_UNIT),
]


@pytest.fixture(scope="module")
def settled_home(tmp_path_factory, publish_day):
    home = Home(tmp_path_factory.mktemp("reconcile") / "home")
    load_files(home, [write_rows(home.path.with_suffix(".csv"), DAY)])
    publish_day(home)
    return home


@pytest.fixture
def home(settled_home, tmp_path):
    return Home(shutil.copytree(settled_home.path, tmp_path / "home"))


def report(home, rows=(), lines=(), ba=None):
    """Loads reported values after the run, and gives a function that reads the reconciliation's tables."""
    lines = [dict(zip(("business_associate", "baa", "charge_code", "amount"), each, strict=True)) for each in lines]
    files = [
        write_rows(home.path.with_name(f"{name}.csv"), given)
        for name, given in (("iso", rows), ("bill", lines))
        if given
    ]
    if files:
        load_files(home, files)
    result = reconcile(home, list_runs(home)[-1], ba)
    return lambda name, columns: [
        tuple(each.values()) for each in fetch_dicts(connect(), f"select {columns} from ({result.query(name)})")
    ]


def day_ahead(unit=10, second=10):
    return [row(DAY_AHEAD, unit, UNIT), row(DAY_AHEAD, second, UNIT, interval=2), row(DAY_AHEAD, 20, OTHER_UNIT)]


def test_our_own_export_reconciles_without_differences(home, tieout, tmp_path):
    export(list_runs(home)[0], tmp_path / "all.csv")
    tieout(home, "statement", "--date", "2026-06-15", "--out", tmp_path / "lines.csv")
    load_files(home, [tmp_path / "all.csv", tmp_path / "lines.csv"])
    assert "No differences." in tieout(home, "reconcile", "--date", "2026-06-15").stdout


def test_a_fault_that_flows_on_is_one_finding_and_an_unrelated_one_is_another(home):
    read = report(
        home,
        [
            # UIE is 5 too high in one interval, where ours is 0. That flows to the hour and, through two
            # determinants that are not reported, to its node.
            row(UIE, 5, UNIT),
            row(UIE, 1, UNIT, interval=2),
            row("HourlyTotalRealTimeUIE", 6, UNIT),
            row("NodalTotalUIEQuantity", 5, UNIT),
            row("NodalTotalUIEQuantity", 1, UNIT, interval=2),
            # The other node is wrong in the same interval for a reason of its own.
            row("NodalTotalUIEQuantity", 7, OTHER_UNIT),
        ],
    )
    assert sorted(read("reconciliation", "determinant, pnode, difference, root_cause, finding")) == [
        ("HourlyTotalRealTimeUIE", None, 5, False, 2),
        ("NodalTotalUIEQuantity", "NODE_1", 5, False, 2),
        ("NodalTotalUIEQuantity", "NODE_2", 7, True, 1),
        (UIE, None, 5, True, 2),
    ]


def test_two_faults_in_one_line_are_priced_apart(home):
    # 10 -> 13 adds 3 MWh, $6; 10 -> -9 takes away 1 MWh after the absolute value, -$2. The line is $84.
    read = report(home, day_ahead(13, -9), [("GENCO", "CISO", "4560", 84)])
    assert read("findings", "finding, trading_interval, difference, dollar_effect") == [(1, 1, 3, 6), (2, 2, -19, -2)]
    assert read("reconciled_lines", "business_associate, difference, unexplained") == [("GENCO", 4, 0)]
    assert ("StatementLine", False) in read("reconciliation", "determinant, root_cause")


def test_what_the_findings_do_not_add_up_to_is_shown(home):
    read = report(home, day_ahead(13), [("GENCO", "CISO", "4560", 100)])
    assert read("reconciled_lines", "difference, unexplained") == [(20, 14)]  # $20 more, of which 3 MWh explain $6.


def test_a_row_that_only_one_side_has_is_followed_too(home):
    ghost = resource("GHOST", "GEN", ba="GENCO")
    rows = [*day_ahead()[:2], row(DAY_AHEAD, 4, ghost, hour=9)]
    hourly = "BAHourlyMarketServicesEnergySchedQuantity"
    read = report(home, [*rows, row(hourly, 20, UNIT), row(hourly, 4, ghost, hour=9)])
    assert read("findings", "resource, calculated, reported, dollar_effect") == [
        ("OTHER", 20, None, -40),
        ("GHOST", None, 4, 8),
    ]
    assert sorted(read("reconciliation", "status, root_cause")) == [
        ("different", False),
        ("only_ours", True),
        ("only_theirs", False),
        ("only_theirs", True),
    ]


def test_statement_lines_alone_reconcile_and_an_unmodelled_code_is_no_difference(home, tieout):
    read = report(home, lines=[("LSE", "CISO", "4560", "240.00"), ("LSE", "", "1234", "99.00")])
    assert read("reconciliation", "charge_code, status, difference, root_cause") == [("1234", "not_modelled", 0, False)]
    assert "not_modelled" in tieout(home, "reconcile", "--date", "2026-06-15").stdout
    read = report(home, lines=[("LSE", "CISO", "4560", "240.01")])
    assert read("findings", "determinant, dollar_effect") == [("StatementLine", Decimal("0.01"))]


def test_the_tolerance_depends_on_the_unit_and_the_site(home):
    amount = "BADayMarketServicesAmount"
    read = report(home, [row(amount, "240.004", LOAD), row("BADayMarketServicesQuantity", "120.004", LOAD)])
    assert read("reconciliation", "determinant") == [("BADayMarketServicesQuantity",)]
    home.settings_file.write_text("tolerances: {MWh: 0.01, $: 0.001}")
    assert report(home)("reconciliation", "determinant") == [(amount,)]


def test_many_root_causes_are_grouped_by_resource(home):
    read = report(
        home, [row(DAY_AHEAD, -11, LOAD, hour=hour, interval=n) for hour in range(1, 5) for n in range(1, 13)]
    )
    # 48 intervals of 11 MWh against our 120 MWh: (528 - 120) * $2.
    assert read("findings", "resource, trading_hour, row_count, dollar_effect") == [("TOWN", None, 48, 816)]


def test_the_command_writes_csv_for_one_coordinator_and_bi_tools_see_the_marts(home, tieout, tmp_path):
    rows = [*day_ahead(13), row("BADayMarketServicesAmount", 250, LOAD), row("BADayMarketServicesAmount", 86, UNIT)]
    rows += [row(DAY_AHEAD, -10, LOAD, interval=n) for n in range(1, 13)]
    tieout(home, "load", write_rows(tmp_path / "iso.csv", rows))
    with duckdb.connect(home.database, read_only=True) as client:
        assert client.sql("select business_associate, dollar_effect from marts.findings").fetchall() == [
            ("LSE", 10),
            ("GENCO", 6),
        ]
    result = tieout(home, "reconcile", "--date", "2026-06-15", "--ba", "LSE", "--out", tmp_path / "out.csv", status=1)
    assert "GENCO" not in result.stdout + (tmp_path / "out.csv").read_text()
    with (tmp_path / "out.csv").open() as file:
        (only,) = csv.DictReader(file)
    assert [only[name] for name in ("calculated", "reported", "difference", "root_cause", "source_line")] == [
        "240", "250", "10", "true", "5",
    ]  # fmt: skip


def test_nothing_reported_is_an_error_rather_than_a_clean_bill(home):
    with pytest.raises(TieoutError, match="No reported values are loaded"):
        report(home)


def test_the_samples_two_planted_faults_are_found_and_priced(tmp_path, publish_day):
    home = Home(tmp_path / "sample")
    load_sample(home)
    load_reported(home, publish_day(home))
    # RIVER's share of $15,000 falls from 7,200 / 9,000 to 6,900 / 8,700. 1,782 MWh at $0.10 are billed twice.
    effects = report(home)("finding_effects", "finding, business_associate, dollar_effect")
    assert [each for each in effects if each[1] != "DEMO_MUNI"] == [
        (1, "DEMO_RIVER", Decimal("103.45")),
        (1, "DEMO_UTILITY", Decimal("-88.67")),  # Six sevenths of CISO's gain.
        (2, "DEMO_UTILITY", Decimal("178.20")),
    ]
    read = report(home, ba="DEMO_MUNI")
    assert read("findings", "baa, dollar_effect") == [("RIVER", Decimal("-14.78"))]
    assert read("reconciled_lines", "max(abs(unexplained))") == [(0,)]
