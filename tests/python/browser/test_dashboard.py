"""The dashboard's pages. The sample's facts are those of docs/sample.md."""

import io
import json
import os
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from datetime import date
from pathlib import Path

import openpyxl
import pytest
from browser import free_port, page  # noqa: F401
from click.testing import CliRunner
from streamlit.testing.v1 import AppTest
from worked import resource, row, write_rows

from tieout.cli import dashboard
from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.dashboard.database import open_database
from tieout.load import load_files
from tieout.reconcile import reconcile
from tieout.sample import load_reported, load_sample
from tieout.sample.generator import write_market

PAGES = ["statement", "variances", "energy", "sufficiency", "runs"]
HOSTILE = "x'); ![a](b) <img src=x> **$c**"
RATE = row("CAISOGMCMarketServicesChargeRate", "0.1")
GENERATOR = resource(HOSTILE, "GEN", ba=HOSTILE)


@pytest.fixture(scope="module")
def sample(publish_day, tmp_path_factory):
    home = Home(tmp_path_factory.mktemp("sample"))
    load_sample(home)
    run = publish_day(home, scope="market")
    load_reported(home, run)
    reconcile(home, run)
    return home


@pytest.fixture(scope="module")
def settle_day(publish_day, tmp_path_factory):
    def load_and_publish(home, day, rows, statement="initial", **options):
        load_files(home, [write_rows(tmp_path_factory.mktemp("rows") / "rows.csv", rows, day)], statement)
        return publish_day(home, day, statement=statement, **options)

    return load_and_publish


def schedule(mwh, hour=1):
    return row("DAGenSchedule", mwh, GENERATOR, hour=hour)


@pytest.fixture(scope="module")
def november(settle_day, tmp_path_factory):
    """At $0.10/MWh: $6 on the 25-hour day. The next day is $10, then $20 in a later version, and $90 in a scenario."""
    home = Home(tmp_path_factory.mktemp("november"))
    billed = [
        row("BAResHourlyMarketServicesEnergySchedQuantity", mwh, GENERATOR, hour=hour)
        for hour, mwh in [(2, 10), (3, 20), (25, 40)]
    ]
    rows = [RATE, schedule(10, 2), schedule(20, 3), schedule(30, 25), *billed]
    reconcile(home, settle_day(home, "2026-11-01", rows, reason=HOSTILE))
    later = settle_day(home, "2026-11-02", [RATE, schedule(200)], "T9B")
    lines = [
        {"business_associate": HOSTILE, "baa": "CISO", "charge_code": code, "amount": amount}
        for code, amount in [("4560", 25), ("9999", 1)]
    ]
    load_files(home, [write_rows(tmp_path_factory.mktemp("iso") / "lines.csv", lines, "2026-11-02")], "T9B")
    reconcile(home, later)
    settle_day(home, "2026-11-02", [RATE, schedule(100)])
    settle_day(home, "2026-11-02", [RATE, schedule(900)], "mine")
    return home


@pytest.fixture
def visit(monkeypatch):
    def open_page(home, name, **parameters):
        monkeypatch.setenv("TIEOUT_HOME", str(home.path))
        app = AppTest.from_file(str(dashboard.APP), default_timeout=120)
        app.query_params.update({"page": name, **parameters})
        app.run()
        assert not app.exception, app.exception[0].stack_trace
        assert not app.error, said(app.text)
        return app

    return open_page


def said(elements):
    return "\n".join(each.value for each in elements)


def figures(app):
    return [each.value for each in app.metric]


def table(app, *columns):
    """These columns of the first table that has them all."""
    frame = next(each.value for each in app.dataframe if set(columns) <= set(each.value.columns))
    return list(frame[list(columns)].itertuples(index=False, name=None))


def test_an_empty_home_says_what_to_do_and_stays_empty(visit, home):
    assert "tieout demo" in said(visit(home, "statement").info)
    assert not home.path.exists()


def test_a_statement_drills_down_to_component_and_resource(visit, sample):
    app = visit(sample, "statement", coordinator="DEMO_MUNI", code="4563")
    # 60 MW * 24 h = 1,440 MWh, at $0.25.
    assert ("4563", 360) in table(app, "Code", "Month to date ($)")
    assert table(app, "Component", "Quantity (MWh)", "Rate ($/MWh)", "Amount ($)") == [("tor energy", 1440, 0.25, 360)]
    app.selectbox("determinant").select("BAResSettlementIntervalTORSupplyQuantity").run()
    # The supply side of the contract, to which the load adds nothing.
    assert table(app, "Resource", "Sum of hours (MWh)") == [("MUNI_HYDRO", 1440), ("MUNI_LOAD", 0)]
    assert "Synthetic" in said(app.info)
    app.selectbox("code").select("4560").run()
    assert app.selectbox("determinant").value == "BAResHourlyMarketServicesEnergySchedQuantity"


def test_month_to_date_takes_each_days_current_version(visit, november):
    assert figures(visit(november, "statement")) == ["$26.00", "$26.00"]  # 6 + 20
    assert figures(visit(november, "statement", version="initial")) == ["$16.00", "$26.00"]  # 6 + 10
    assert figures(visit(november, "statement", to="2026-11-01")) == ["$6.00", "$6.00"]
    assert figures(visit(november, "statement", **{"from": "2026-11-02"})) == ["$20.00", "$26.00"]
    scenario = visit(november, "statement", version="scenario:mine")
    assert figures(scenario) == ["$90.00", "$26.00"]
    assert "Scenario" in said(scenario.warning)


def test_a_new_run_shows_and_a_line_that_is_not_verifiable_has_no_amount(visit, home, settle_day):
    settle_day(home, "2026-06-14", [RATE, schedule(100)])
    app = visit(home, "statement")
    assert figures(app) == ["$10.00", "$10.00"]
    demand = row("BABAAMeteredDemandQuantity", -5, GENERATOR)
    with open_database(home):  # Another visitor is in the middle of a page.
        settle_day(home, "2026-06-15", [RATE, schedule(50), demand], scope="participant")
        assert figures(app.run()) == ["$15.00", "$15.00"]
    assert "Totals omit the lines that are not verifiable: 1 in" in said(app.warning)
    ((status, amount),) = table(app.selectbox("code").select("8088").run(), "Status", "Amount ($)")
    assert (status, str(amount)) == ("not verifiable", "nan")


def test_findings_are_ranked_by_the_dollars_of_the_chosen_party(visit, sample):
    # Without RIVER's 300 MWh it gets 15,000 * 6,900 / 8,700, or $103.45 less, and CISO as much more.
    # The utility's 1,782 MWh billed twice cost $178.20.
    assert table(visit(sample, "variances"), "Finding", "Moved ($)") == [(1, 206.90), (2, 178.20)]
    assert table(visit(sample, "variances", coordinator="DEMO_RIVER"), "Finding", "Net ($)") == [(1, 103.45)]


def test_findings_of_several_days_and_of_a_statement_line(visit, november):
    app = visit(november, "variances")
    # $25 billed against $20; 40 MWh against 30, at $0.10.
    expected = [("StatementLine", 5), ("BAResHourlyMarketServicesEnergySchedQuantity", 1)]
    assert table(app, "Determinant", "Net ($)") == expected
    assert "charge_code=4560] = $20.00" in said(app.code)
    assert ("9999", "not modelled") in table(app, "Code", "Status")
    assert "trading_hour=25] = 30 MWh" in said(app.selectbox("finding").select("2026-11-01.1").run().code)


def test_the_energy_of_a_25_hour_day(visit, november):
    app = visit(november, "energy", day="2026-11-01")
    hours = table(app, "Hour", "Clock hour ending", "Schedule (MWh)")
    assert [hours[1], hours[2], hours[24]] == [(2, "2", 10), (3, "2 (repeated)", 20), (25, "24", 30)]
    assert figures(app) == ["60.00", "0.00", "0.00", "-60.00", "0.00"]  # Nothing is metered, so all is UIE.
    axes = [json.loads(chart.proto.spec)["encoding"]["x"] for chart in app.get("vega_lite_chart")]
    assert [axis["scale"]["domain"] for axis in axes] == [list(range(1, 26))] * 2


def test_the_energy_of_a_23_hour_day(visit, home, settle_day):
    settle_day(home, "2027-03-14", [RATE, schedule(10, 3)])
    hours = table(visit(home, "energy"), "Hour", "Clock hour ending", "Schedule (MWh)")
    assert (len(hours), hours[2]) == (23, (3, "4", 10))


def test_the_energy_of_the_samples_load(visit, sample):
    hours = table(visit(sample, "energy", resource="UTILITY_LOAD"), "Schedule (MWh)", "UIE (MWh)", "Meter (MWh)")
    assert hours[17] == pytest.approx((-1782, -17.82, -1799.82), abs=1e-6)  # 1% above its schedule.


def test_sufficiency_shows_who_failed_and_who_was_paid(visit, sample):
    app = visit(sample, "sufficiency")
    areas = table(app, "Area", "Direction", "Hours failed", "Surcharge ($)")
    assert [each for each in areas if each[2]] == [("DESERT", "upward", 2, 15000)]
    # CISO's $3,000 is shared 1,800 to 300.
    paid = [("DEMO_RIVER", -12000), ("DEMO_UTILITY", -2571.43), ("DEMO_MUNI", -428.57)]
    assert table(app, "Coordinator", "Amount ($)") == paid


def test_runs_show_versions_switches_fingerprints_and_warnings(visit, november):
    app = visit(november, "runs")
    standings = [("mine", "scenario"), ("initial", "earlier version"), ("T9B", "current"), ("initial", "current")]
    assert table(app, "Version", "Standing") == standings
    assert ("ramp_in_scope", "formula") in table(app, "Switch", "Reading")
    mine = dict(table(app, "Determinant", "Fingerprint"))
    initial = dict(table(app.selectbox("run").select(table(app, "Run")[1][0]).run(), "Determinant", "Fingerprint"))
    assert mine["DAGenSchedule"] != initial["DAGenSchedule"]
    assert "meter" in said(app.text).lower()  # The generator has a schedule and no meter.


def test_filters_live_in_the_url_and_outlast_a_change_of_page(visit, sample):
    app = visit(sample, "statement")
    app.selectbox("coordinator").select("DEMO_RIVER").run()
    app.radio("page").set_value("sufficiency").run()
    assert table(app, "Coordinator", "Amount ($)") == [("DEMO_RIVER", -12000)]
    assert app.query_params["coordinator"] in ("DEMO_RIVER", ["DEMO_RIVER"])


@pytest.mark.parametrize("name", PAGES)
def test_users_text_stays_text(visit, november, name):
    app = visit(november, name, coordinator=HOSTILE, to="2026-11-01")
    kinds = ("markdown", "caption", "info", "warning", "success", "title", "subheader")
    labels = [each.label for each in [*app.metric, *app.selectbox]]
    assert "<img" not in "".join([*labels, *(said(getattr(app, kind)) for kind in kinds)])
    assert app.selectbox("coordinator").options == ["All", HOSTILE]
    if name == "variances":
        assert HOSTILE in said(app.code)


@pytest.mark.parametrize("name", [*PAGES, "nonsense"])
def test_nonsense_in_the_url_is_harmless(visit, sample, name):
    details = dict.fromkeys(["from", "day", "code", "determinant", "resource", "finding", "run"], HOSTILE)
    assert visit(sample, name, to="9999-12-31", **details).dataframe
    assert "No run matches" in said(visit(sample, name, version=HOSTILE).info)
    assert visit(sample, name, area="\x00" + HOSTILE).selectbox("area").value.endswith(HOSTILE)


def test_an_unknown_coordinator_gets_nobody_elses_total(visit, sample):
    assert figures(visit(sample, "statement", coordinator="DEMO_MUN")) == ["none", "none"]


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setattr(dashboard, "find_spec", lambda name: None)
    error = CliRunner().invoke(dashboard.command).exception
    assert isinstance(error, TieoutError) and ".[dashboard]" in str(error)


def test_a_port_in_use_is_named(tieout, home):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "Cannot listen" in tieout(home, "dashboard", "--port", taken.getsockname()[1], status=2).stderr


@contextmanager
def serving(home):
    port = free_port()
    command = [sys.executable, "-m", "tieout", "dashboard", "--port", str(port)]
    with subprocess.Popen(command, env={**os.environ, "TIEOUT_HOME": str(home.path)}) as server:
        try:
            while True:
                assert server.poll() is None
                with socket.socket() as probe:
                    if not probe.connect_ex(("127.0.0.1", port)):
                        break
                time.sleep(0.2)
            yield f"http://127.0.0.1:{port}"
        finally:
            server.terminate()


def stored_files(home):
    folders = (home.loads, home.runs, home.index)
    return {path: path.stat().st_mtime_ns for folder in folders for path in folder.rglob("*")}


def test_in_a_browser_a_variance_leads_to_its_input_row_and_a_workbook(page, sample):  # noqa: F811
    with serving(sample) as address:
        before = stored_files(sample)
        page.goto(f"{address}/?coordinator=DEMO_UTILITY")
        page.get_by_text("By resource and hour").wait_for()
        page.get_by_text("Variances", exact=True).click()
        tree = page.get_by_test_id("stCode").filter(has_text="BAResHourlyMarketServicesEnergySchedQuantity")
        lines = [line for line in tree.inner_text().splitlines() if "DALoadSchedule" in line and "(input" in line]
        assert "= -1782 " in lines[0] and "(name withheld) line" in lines[0]
        assert "page=variances" in page.url and "coordinator=DEMO_UTILITY" in page.url
        with page.expect_download() as download:
            page.get_by_role("button", name="Download the workbook").click()
        workbook = openpyxl.load_workbook(io.BytesIO(Path(download.value.path()).read_bytes()))
    cells = {cell for sheet in workbook for cells in sheet.values for cell in cells}
    assert 178.2 in cells and "DEMO_MUNI" not in cells
    assert (page.blocked, stored_files(sample)) == ([], before)


@pytest.mark.slow
def test_a_whole_market_shows_every_family(visit, home, publish_day, tmp_path):
    write_market(tmp_path / "day.parquet", 8, 1, date(2026, 6, 15))
    load_files(home, [tmp_path / "day.parquet"])
    publish_day(home)
    app = visit(home, "statement", code="DA_GHG")
    assert {"6011", "8080", "64750", "DA_CONGESTION", "FRU_ALLOCATION"} <= {code for (code,) in table(app, "Code")}
    assert table(app, "Component") == [("BADailyDayAheadGHGAmount",)]
    assert ("THERMAL_3",) in table(app, "Resource")  # EDAM1's first unit always has an attribution.
    assert not visit(home, "sufficiency").exception
