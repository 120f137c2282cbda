"""What is published, and what BI tools and the reading commands then see."""

import csv
from decimal import Decimal

import duckdb
import pytest
from worked import resource, row, write_rows

from tieout.core.errors import RuleError, TieoutError
from tieout.load import load_files
from tieout.published.run import list_runs
from tieout.sample import load_sample

LOAD = resource("LOAD_A", "LOAD", ba="0042")
RATE = row("CAISOGMCMarketServicesChargeRate", "0.15")


def load_day(home, megawatts, statement=None, day="2026-06-15", extra=(RATE,)):
    rows = [row("DALoadSchedule", -megawatts, LOAD), *extra]
    return load_files(home, [write_rows(home.path.with_suffix(".csv"), rows, day)], statement)


@pytest.mark.slow
def test_bi_views_show_each_version_and_sum_only_the_highest_official_one(home, publish_day):
    load_day(home, 100)
    publish_day(home)
    client = duckdb.connect(home.database, read_only=True)  # Stays open: it must block nothing, and see new runs.
    for label, megawatts in (("T70B", 300), ("T9B", 200), ("mine", 400)):
        load_day(home, megawatts, label)
        publish_day(home, statement=label)
    publish_day(home, statement="T70B", rulings={"ramp_in_scope": "rule"})
    load_day(home, 120)
    publish_day(home)
    lines = client.sql("select statement, is_scenario, amount from marts.statement_lines order by all").fetchall()
    # Each is the load times $0.15.
    assert lines == [
        ("T70B", False, 45),
        ("T70B", True, 45),
        ("T9B", False, 30),
        ("initial", False, 18),
        ("mine", True, 60),
    ]
    current = client.sql("select statement, is_scenario, amount from marts.current_statement_lines").fetchall()
    assert current == [("T70B", False, 45)]
    assert client.sql("select sum(value) from determinants.da_load_schedule").fetchall() == [
        (-(300 * 2 + 200 + 120 + 400),)
    ]


def test_statement_export_and_runs_read_the_run_published_last(home, publish_day, tieout, tmp_path):
    load_day(home, 100)
    first = publish_day(home)
    load_day(home, 200, "T9B")
    last = publish_day(home, statement="T9B")

    assert last.run_id in tieout(home, "statement", "--date", "2026-06-15", "--out", tmp_path / "s.csv").stderr
    header, line = (tmp_path / "s.csv").read_text().splitlines()
    assert header.startswith("trade_date,business_associate,baa,charge_code,amount")
    assert line.startswith("2026-06-15,0042,CISO,4560,30.00")
    assert "15.00" in tieout(home, "statement", "--run", first.run_id).stdout

    tieout(home, "export", "--date", "2026-06-15", "--statement", "initial", "--out", tmp_path / "e.csv",
           "--determinant", "daloadschedule", "--determinant", "BADayMarketServicesAmount")  # fmt: skip
    with (tmp_path / "e.csv").open() as file:
        exported = {each["determinant"]: round(Decimal(each["value"]), 9) for each in csv.DictReader(file)}
    assert exported == {"DALoadSchedule": -100, "BADayMarketServicesAmount": 15}

    listed = tieout(home, "runs").stdout.splitlines()
    assert [line.split()[:4] for line in listed[2:]] == [
        [first.run_id, "2026-06-15", "initial", "superseded"],
        [last.run_id, "2026-06-15", "T9B", "current"],
    ]
    assert "No run is published for 2026-06-16" in tieout(home, "statement", "--date", "2026-06-16", status=2).stderr


def test_a_failed_rule_publishes_nothing(home, publish_day):
    load_day(home, 100, extra=())
    with pytest.raises(RuleError, match="Load CAISOGMCMarketServicesChargeRate"):
        publish_day(home)
    assert list_runs(home) == []


def test_standing_data_alone_does_not_make_a_day_loaded(home, tieout, tmp_path):
    path = write_rows(tmp_path / "rates.csv", [{**RATE, "end_date": "open"}], "2026-06-01")
    result = tieout(home, "run", path, "--date", "2026-06-15", status=2)
    assert "Nothing is loaded for 2026-06-15" in result.stderr
    assert "tieout load" in result.stderr


def test_a_day_before_the_guides_needs_what_if_and_is_a_scenario(home, publish_day):
    load_day(home, 100, day="2026-04-30")
    with pytest.raises(TieoutError, match=r"before 2026-05-01.*--what-if"):
        publish_day(home, "2026-04-30")
    assert publish_day(home, "2026-04-30", what_if=True).request.is_scenario


def test_site_settings_set_switches_without_making_a_scenario(home, publish_day):
    load_day(home, 100)
    home.settings_file.write_text("rulings: {ramp_in_scope: rule}")
    request = publish_day(home).request
    assert (request.rulings["ramp_in_scope"], request.is_scenario) == ("rule", False)
    home.settings_file.write_text("rulings: {ramp_in_scop: rule}")
    with pytest.raises(TieoutError, match="Did you mean ramp_in_scope"):
        publish_day(home)


@pytest.mark.slow
def test_the_sample_never_mixes_with_real_data(home, publish_day):
    load_sample(home)
    publish_day(home)
    assert "Removed the sample" in str(load_day(home, 100))
    assert list_runs(home) == []
    with duckdb.connect(home.database, read_only=True) as client:
        assert client.sql("from marts.statement_lines").fetchall() == []
    publish_day(home)
    with duckdb.connect(home.database, read_only=True) as client:
        assert client.sql("select business_associate, amount from marts.statement_lines").fetchall() == [("0042", 15)]
    with pytest.raises(TieoutError, match="holds real data"):
        load_sample(home)
