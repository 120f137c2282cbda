"""The full demo, and every charge code's drill-down in Chromium."""

import csv
import re
from datetime import date
from decimal import Decimal

import duckdb
import pytest
from books import Office
from browser import page  # noqa: F401
from pages import serving
from playwright.sync_api import expect

from tieout.core.home import Home
from tieout.load import load_files
from tieout.published.run import list_runs
from tieout.sample.generator import write_market

# ruff: noqa: F811

pytestmark = pytest.mark.slow
expect.set_options(timeout=60_000)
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
CELLS = "tables => tables.map(table => [...table.rows].map(row => [...row.cells].map(cell => cell.textContent)))"


@pytest.fixture(scope="module")
def demo(tmp_path_factory, tieout):
    office = Office(Home(tmp_path_factory.mktemp("demo") / "home"), tieout)
    office.advice = office("demo", "--full")
    return office


@pytest.fixture(scope="module")
def market(tmp_path_factory, publish_day):
    folder = tmp_path_factory.mktemp("market")
    write_market(folder / "day.parquet", 30, 1, date(2026, 6, 29))
    load_files(home := Home(folder / "home"), [folder / "day.parquet"])
    publish_day(home, "2026-06-29")
    return home


def given(demo, name, **where):
    """Values from the demo's own files."""
    with (demo.home.path / "demo_files" / name).open() as file:
        rows = list(csv.DictReader(file))
    return [(line, Decimal(row["value"])) for line, row in enumerate(rows, 2) if where.items() <= row.items()]


def show(page, address):
    page.goto(address)
    page.locator("h1").wait_for()
    page.locator('[data-test-script-state="notRunning"]').wait_for()
    # The browser fetches the code for each kind of element, so it can still be drawing after the script has ended.
    expect(page.get_by_test_id("stSkeleton")).to_have_count(0)
    assert not page.get_by_test_id("stException").count() and not page.get_by_test_id("stAlertContentError").count()
    return page.locator("table.figures").evaluate_all(CELLS)


def test_the_full_demo_has_the_whole_job_and_every_command_that_it_suggests_works(demo):
    runs = list_runs(demo.home)
    assert len(runs) == 8 and not any(run.record["not_settled"] or run.warnings for run in runs)
    schedule = {"determinant": "DALoadSchedule", "trade_date": "2026-06-29", "resource": "LOAD_2"}
    load = sum(
        value for hour in range(17, 21) for _, value in given(demo, "own_data.csv", **schedule, trading_hour=str(hour))
    )
    claim = f"{-load * Decimal('12.5'):.2f}"
    assert demo.table("dispute", "list", columns="amount recovered still_open") == [f"{claim} {claim} 0.00"]
    for line in (line for line in demo.advice.splitlines() if line.startswith("  tieout") and "dashboard" not in line):
        arguments = line.partition("#")[0].split()[1:]
        demo(*arguments, status=int(arguments[0] == "reconcile"))
    entries = demo.entries
    demo("demo", "--full")
    assert (demo.entries, len(list_runs(demo.home))) == (entries, 8)
    demo("verify")


@pytest.mark.parametrize("name", ["demo", "market"])
def test_every_codes_drill_down_adds_up_to_its_line(page, request, name):
    home = request.getfixturevalue(name)
    home = home.home if name == "demo" else home
    with duckdb.connect(home.database, read_only=True) as client:
        lines = client.sql(
            "select charge_code, sum(amount) from marts.current_statement_lines "
            "where trade_date = '2026-06-29' group by 1"
        ).fetchall()
    assert len(lines) > 40
    with serving(home) as address:
        for code, amount in lines:
            tables = show(page, f"{address}/?code={code}&day=2026-06-29")
            assert "Not itemised" not in str(tables), code
            sums = {
                headings[0]: [
                    Decimal(row[headings.index("Amount ($)")].replace(",", "") or 0)
                    for row in rows
                    if row[0] != "Total"
                ]
                for headings, *rows in tables
            }
            assert sum(sums["Coordinator"]) == sum(sums.get("Component", [])) == amount, code
            assert "Hour" not in sums or (sum(sums["Hour"]) in sums["Component"] and len(sums["Hour"]) >= 24), code


def test_a_trees_price_is_the_one_that_was_used(page, demo):
    where = {
        "determinant": "HourlyNodalDayAheadLMP",
        "trade_date": "2026-06-29",
        "trading_hour": "18",
        "pnode": "NODE3",
    }
    ((line, price),) = given(demo, "prices.csv", **where)
    with serving(demo.home) as address:
        show(page, f"{address}/?code=6011&resource=THERMAL_3&day=2026-06-29")
        row = page.get_by_role("row").filter(has=page.get_by_role("cell", name="18", exact=True))
        assert Decimal(row.get_by_role("link").nth(1).text_content()) == price
        row.get_by_role("link").last.click()
        used = page.get_by_role("dialog").locator(".row", has_text="prices.csv")
        expect(used).to_contain_text(f"line {line}{price} $/MWh")
        page.keyboard.press("Escape")
        page.wait_for_url(lambda url: "tree=" not in url)


def test_no_page_has_raw_keys_an_empty_column_or_a_table_wider_than_the_window(page, demo):
    page.set_viewport_size({"width": 1024, "height": 900})
    with serving(demo.home) as address:
        for name in PAGES:
            for headings, *rows in show(page, f"{address}/?page={name}&as_of=2026-07-20"):
                assert all(any(row[place] for row in rows) for place, heading in enumerate(headings) if heading), name
            expect(page.locator(".stMain")).not_to_contain_text(re.compile(r"[a-z]=\w"), use_inner_text=True)
            assert page.locator(".scroll").evaluate_all(
                "all => all.every(each => each.scrollWidth <= each.clientWidth)"
            ), name
        show(page, f"{address}/?page=energy")
        page.wait_for_url("**day=2026-07-03*")  # So a bookmark keeps it.
        page.get_by_text("Sufficiency", exact=True).click()
        page.get_by_role("heading", name="Who paid them").wait_for()
        page.wait_for_url("**day=2026-07-03*")
    assert page.blocked == []
