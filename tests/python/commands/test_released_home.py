"""A home that the first release made opens, whole. tests/cases/released_home/make.sh shows what is in it."""

import csv
import re
import shutil
import subprocess

import duckdb
import pytest
from old_client import assert_an_old_client_reads_the_same
from worked import resource, row, write_rows

from tieout.core.files import sha256_of
from tieout.core.home import Home
from tieout.core.project import PROJECT_DIR
from tieout.reconcile.refresh import refresh_home

DAY = ("--date", "2026-06-15")


@pytest.fixture(scope="module")
def opened(tmp_path_factory, all_views):
    # With "=" in its path, the views take the day and the run from the files' names in another way.
    home = Home(tmp_path_factory.mktemp("baa=CISO"))
    subprocess.run(["tar", "-xf", PROJECT_DIR / "tests/cases/released_home/home.tar.xz", "-C", home.path], check=True)
    before = stored_files(home)
    refresh_home(home)
    assert stored_files(home) == before
    return home


def stored_files(home):
    return {path: sha256_of(path) for folder in (home.loads, home.runs) for path in folder.rglob("*.*")}


def written(tieout, home, out, *arguments, status=0):
    tieout(home, *arguments, *DAY, "--out", out, status=status)
    with out.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_it_verifies_and_its_runs_reproduce(opened, tieout):
    report = tieout(opened, "verify", "--recompute").stdout
    assert report.count("reproduce.") == 2
    assert "Loads checked: 5. Runs checked: 2. Every file matches" in report


# At $0.15: SC has 100 + 60 MWh after its correction, and 200 + 60 in the later version; 0042 has 40 in both.
@pytest.mark.parametrize(("label", "amount"), [("initial", "24.00"), ("T+70B", "39.00")])
def test_each_version_gives_its_statement(opened, tieout, tmp_path, label, amount):
    lines = written(tieout, opened, tmp_path / "out.csv", "statement", "--statement", label)
    assert {line["business_associate"]: line["amount"] for line in lines} == {"SC": amount, "0042": "6.00"}


def test_it_explains(opened, tieout):
    tree = tieout(opened, "explain", "4560", *DAY, "--statement", "initial", "--ba", "SC").stdout
    assert float(re.search(r"BADayMarketServicesQuantity = (\S+) MWh", tree)[1]) == pytest.approx(100 + 60)
    assert "CAISOGMCMarketServicesChargeRate = 0.15" in tree


def test_it_reconciles(opened, tieout, tmp_path):
    (line,) = written(tieout, opened, tmp_path / "out.csv", "reconcile", "--statement", "initial", status=1)
    assert (line["business_associate"], float(line["difference"])) == ("SC", 1.5)  # 25.50 reported, less 24.00.


def test_an_old_client_reads_its_views(opened):
    views = assert_an_old_client_reads_the_same(opened.database)
    assert len(views["determinants.da_load_schedule"]) == 6  # Three rows in each version.


def test_it_takes_a_correction_and_is_settled_again(opened, tieout, publish_day, tmp_path):
    home = Home(shutil.copytree(opened.path, tmp_path / "home"))
    correction = write_rows(tmp_path / "more.csv", [row("DALoadSchedule", -80, resource("LOAD_B", "LOAD", ba="0042"))])
    tieout(home, "load", correction, "--statement", "T+70B")
    runs = [publish_day(home), publish_day(home, statement="T+70B")]
    query = "select amount from marts.statement_lines where run_id = ? order by business_associate"
    with duckdb.connect(home.database, read_only=True) as client:
        amounts = [client.execute(query, [run.run_id]).fetchall() for run in runs]
    assert amounts == [[(6,), (24,)], [(12,), (39,)]]  # 80 MWh at $0.15 is $12.
    assert "Runs checked: 4. Every file matches" in tieout(home, "verify").stdout
