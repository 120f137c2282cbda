"""The dashboard's pages. The sample's facts are those of docs/sample.md."""

import io
import json
import socket
from pathlib import Path

import openpyxl
import pyarrow
import pytest
from browser import page  # noqa: F401
from click.testing import CliRunner
from pages import figures, html, link, said, serving, table, text, visit  # noqa: F401
from worked import resource, row, write_rows

from tieout.cli import dashboard
from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.dashboard.database import open_database
from tieout.load import load_files
from tieout.reconcile import reconcile
from tieout.sample import load_reported, load_sample

# ruff: noqa: F811

PAGES = [
    "overview",
    "statement",
    "variances",
    "disputes",
    "month",
    "customers",
    "energy",
    "sufficiency",
    "market",
    "runs",
]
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


def test_an_empty_home_says_what_to_do_and_stays_empty(visit, home):
    assert "tieout demo" in said(visit(home, "statement").info)
    assert not home.path.exists()


def test_a_statement_leads_from_a_family_to_an_hour_and_its_tree(visit, sample):
    app = visit(sample, "statement", coordinator="DEMO_MUNI")
    assert "Synthetic" in said(app.info)
    assert "Day-ahead energy; Ancillary services" in said(app.warning)
    codes = table(app, "Code", "Amount ($)")
    assert [abs(amount) for _, amount in codes] == sorted((abs(amount) for _, amount in codes), reverse=True)
    # 60 MW * 24 h = 1,440 MWh, at $0.25.
    number = table(app, "Family", "Amount ($)").index(("Transmission ownership rights charge", 360))
    app = visit(sample, **link(app, number, "Family"))
    assert table(app, "Quantity", "Average price", "Amount ($)") == [(1440, 0.25, 360)]
    hours = table(app, "Hour", "Quantity (MWh)", "Price ($/MWh)", "Amount ($)")
    assert hours == [(hour, 60, 0.25, 15) for hour in range(1, 25)]
    app = visit(sample, **link(app, 17, "Hour", "Amount ($)"))
    assert "= 1440 * 0.25" in text(app, "tree")
    assert "$15.00 of it falls to hour 18" in text(app, "note")
    assert text(app, "tree").partition("· hour ")[2].startswith("18")


def test_an_allocation_shows_its_pool_share_and_basis(visit, sample):
    app = visit(sample, "statement", coordinator="DEMO_MUNI", code="8088")
    # 300 of the 2,100 MWh in CISO, which gets $3,000.
    assert table(app, "Component", "Amount ($)") and "demand" in table(app, "Shared by")[0][0]
    paid = [row for row in table(app, "Pool ($)", "Share (%)", "Amount ($)") if row[0]]
    assert (sum(pool for pool, *_ in paid), {share for _, share, _ in paid}) == (-3000, {14.286})


def test_the_overview_adds_up_what_is_billed_and_checked_and_gives_each_days_state(visit, november):
    app = visit(november, "overview", to="2026-11-03")
    # $25 and $1 are billed. The $1 has an unknown code, and ours for the $25 is $20.
    cards = text(app, "cards")
    assert all(part in cards for part in ("ISO $26.00", "Checked $25.00 $1.00 is not checked", "Differs $5.00"))
    assert "Nov 1 differs not checked Nov 2 differs not checked Nov 3 missing" in text(app, "calendar")
    assert table(app, "Net ($)") == [(5,), (1,)]
    assert visit(november, **link(app, 1, "Net ($)")).selectbox("finding").value == "2026-11-01.1"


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
    assert table(app.selectbox("code").select("8088").run(), "Status") == [("not verifiable",)]
    assert "Amount ($)" not in html(app, "scroll")[0]

    settle_day(home, "2026-08-01", [RATE, schedule(70)])
    assert figures(visit(home, "statement"))[0] == "$7.00"
    assert table(visit(home, "statement", code="4560", day="2026-06-14"), "Status", "Amount ($)") == [("settled", 10)]
    load_files(home, [write_rows(home.path.parent / "later.csv", [schedule(80)], "2026-08-01")])
    app = visit(home, "overview")
    assert "Stale: 2026-08-01" in said(app.warning) and "Aug 1 stale" in text(app, "calendar")


def test_findings_are_ranked_by_the_dollars_of_the_chosen_party(visit, sample):
    # Without RIVER's 300 MWh it gets 15,000 * 6,900 / 8,700, or $103.45 less, and CISO as much more.
    # The utility's 1,782 MWh billed twice cost $178.20.
    assert table(visit(sample, "variances"), "Finding", "Moved ($)") == [(1, 206.90), (2, 178.20)]
    assert table(visit(sample, "variances", coordinator="DEMO_RIVER"), "Finding", "Net ($)") == [(1, 103.45)]


def test_findings_of_several_days_and_of_a_statement_line(visit, november):
    app = visit(november, "variances")
    # $25 billed against $20; 40 MWh against 30, at $0.10.
    assert table(app, "Trade date", "Net ($)") == [("2026-11-02", 5), ("2026-11-01", 1)]
    assert "charge code 4560 $20.00" in text(app, "tree")
    assert ("9999", "not modelled") in table(app, "Code", "Status")
    assert "hour 25 30 MWh" in text(app.selectbox("finding").select("2026-11-01.1").run(), "tree")
    assert [each.proto.label for each in app.get("download_button")] == ["Download the workbook of 2026-11-01"]
    (chart,) = app.get("vega_lite_chart")
    drawn = pyarrow.ipc.open_stream(chart.proto.datasets[0].data.data).read_pandas()
    assert list(drawn[drawn.Hour == 25][["Side", "Value"]].itertuples(index=False)) == [("Ours", 30), ("Theirs", 40)]
    assert not visit(november, "variances", coordinator="nobody").get("download_button")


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
    assert hours[17] == (-1782, -17.82, -1799.82)  # 1% above its schedule.


def test_sufficiency_shows_who_failed_and_who_was_paid(visit, sample):
    app = visit(sample, "sufficiency")
    areas = table(app, "Area", "Direction", "Hours failed", "Surcharge ($)")
    assert [each for each in areas if each[2]] == [("DESERT", "upward", 2, 15000)]
    # CISO's $3,000 is shared 1,800 to 300.
    paid = [("DEMO_RIVER", -12000), ("DEMO_UTILITY", -2571.43), ("DEMO_MUNI", -428.57)]
    assert table(app, "Coordinator", "Amount ($)") == [("DEMO_DESERT", 15000)]
    assert table(app, "Coordinator", "Status", "Amount ($)") == [(name, "settled", amount) for name, amount in paid]


def test_runs_show_versions_switches_fingerprints_and_warnings(visit, november):
    app = visit(november, "runs")
    standings = [("mine", "scenario"), ("initial", "earlier version"), ("T9B", "current"), ("initial", "current")]
    assert table(app, "Version", "Standing") == standings
    switches = table(app, "Switch", "Reading", "The formula says", "The rule says")
    assert all(map(all, switches)) and ("ramp_in_scope", "formula") in table(app, "Switch", "Reading")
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
    labels += [each.proto.body for each in app.get("html")]
    assert "<img" not in "".join([*labels, *(said(getattr(app, kind)) for kind in kinds)])
    assert app.selectbox("coordinator").options == ["All", HOSTILE]
    if name == "variances":
        assert HOSTILE in text(app, "tree")


@pytest.mark.parametrize("name", [*PAGES, "nonsense"])
@pytest.mark.slow
def test_nonsense_in_the_url_is_harmless(visit, sample, name):
    choices = [
        "from",
        "code",
        "family",
        "part",
        "resource",
        "finding",
        "run",
        "month",
        "dispute",
        "as_of",
        "tree",
        "at",
    ]
    app = visit(sample, name, to="9999-12-31", day="2026-06-15", **dict.fromkeys(choices, HOSTILE))
    assert "<img" not in "".join(each.proto.body for each in app.get("html"))
    assert HOSTILE.partition(" ")[0] in text(app, "note").replace("\\", "")  # There is no such tree.
    assert visit(sample, name, area="\x00" + HOSTILE).selectbox("area").value.endswith(HOSTILE)
    if name in ("statement", "variances", "energy", "sufficiency", "runs"):
        assert "No run matches" in said(visit(sample, name, version=HOSTILE).info)


def test_an_unknown_coordinator_gets_nobody_elses_total(visit, sample):
    assert figures(visit(sample, "statement", coordinator="DEMO_MUN")) == ["none", "none"]


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setattr(dashboard, "find_spec", lambda name: None)
    error = CliRunner().invoke(dashboard.command).exception
    assert isinstance(error, TieoutError) and ".[dashboard]" in str(error)


def test_a_port_in_use_is_named(tieout, home):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "Cannot listen" in tieout(home, "dashboard", "--port", taken.getsockname()[1], status=2).stderr


def stored_files(home):
    folders = (home.loads, home.runs, home.index)
    return {path: path.stat().st_mtime_ns for folder in folders for path in folder.rglob("*")}


def test_in_a_browser_a_variance_leads_to_its_input_row_and_a_workbook(page, sample):
    with serving(sample) as address:
        before = stored_files(sample)
        page.goto(f"{address}/?coordinator=DEMO_UTILITY")
        page.get_by_role("link", name="All findings").click()
        row = page.locator(".tree .row", has_text="DALoadSchedule").filter(has_text="input").first
        assert "-1,782 " in row.text_content() and "(name withheld), line" in row.text_content()
        page.wait_for_url("**finding=2026-06-15.2*")
        assert "page=variances" in page.url and "coordinator=DEMO_UTILITY" in page.url
        with page.expect_download() as download:
            page.get_by_role("button", name="Download the workbook").click()
        workbook = openpyxl.load_workbook(io.BytesIO(Path(download.value.path()).read_bytes()))
        assert download.value.suggested_filename == "dispute_2026-06-15_DEMO_UTILITY.xlsx"
        page.go_back()
        page.get_by_role("heading", name="Largest open findings").wait_for()
    cells = {cell for sheet in workbook for cells in sheet.values for cell in cells}
    assert 178.2 in cells and "DEMO_MUNI" not in cells
    assert (page.blocked, stored_files(sample)) == ([], before)
