"""Spark gives DuckDB's results for each dispatched macro. `make test-spark` settles whole days on a cluster."""

import os
import re
from datetime import date
from decimal import Decimal

import pytest
from decisions import WEST, all_day, unit
from worked import row, write_rows

from tieout.core.errors import TieoutError
from tieout.core.project import PROJECT_DIR
from tieout.core.sql import connect, fetch_value
from tieout.load import load_files
from tieout.settle.replay import replay
from tieout.settle.verify import unmatched_rows
from tieout.spark import setup
from tieout.spark.engine import build_on_spark
from tieout.store.job import make_job
from tieout.store.request import make_request

A = unit("O'Brien \\ é")
RATE = row("CAISOGMCMarketServicesChargeRate", "0.123456789")
ROWS = [
    {**RATE, "trade_date": "2026-06-01", "end_date": "open"},
    row("DAGenSchedule", "1234.56789012345", {**A, "baa": "CISO"}),
    {**row("DAGenSchedule", 999, {**A, "baa": "CISO"}), "trade_date": "2026-06-16"},
    *all_day("BAAZoneHourlyBaseLoadForecastMW", 100, WEST, {18: 130}),
    *all_day("BAHourlyResourceDayAheadBidMaxMW", 100, A),
    row("ResourceRSEEligibleFlag", 1, A),
    row("BAAEntitySCFlag", 1, WEST, ba="W"),
    row("BAAHourlyUnboundedIRRequirementMW", 0, WEST, service="IRU", hour=18),
    row("BAAZone5MSubmittedDRAdjustmentMW", 1, WEST),
    row("BAADRInclusionFlag", 1, WEST),
    *(row(f"{hub}OnPeakHubPrice", 60) for hub in ("MidC", "PaloVerde")),
]
CORRECTION = row("BAHourlyResourceDayAheadBidMaxMW", 110, A, hour=18)
# Spark builds these, from DuckDB's tables of the rest.
ON_SPARK = [
    "da_gen_schedule",
    "caiso_gmc_market_services_charge_rate",
    "ba_hourly_resource_day_ahead_bid_max_mw",
    "ba_day_market_services_amount",
    "baa_zone_hourly_submitted_dr_adjustment_mw",
    "shadow_rse_offers",
    "shadow_rse_solution",
    "baa_hourly_shadow_rse_upward_deficiency_mw",
    "dim_interval",
    "fct_market_checks",
    "statement_lines",
    "previous_days_are_loaded",
    "market_services_rate_is_loaded",
]


def test_the_chosen_nodes_use_every_dispatched_macro(manifest):
    macros, nodes = manifest["macros"], [node for node in manifest["nodes"].values() if node["name"] in ON_SPARK]
    used = {macro for node in nodes for macro in node["depends_on"]["macros"]}
    used |= {key for key in macros if re.match(r"macro\.tieout\.(materialization_|open_run)", key)}
    while new := {parent for key in used for parent in macros[key]["depends_on"]["macros"]} - used:
        used |= new
    text = "".join(macros[key]["macro_sql"] for key in used)
    everywhere = "".join(path.read_text(encoding="utf-8") for path in (PROJECT_DIR / "macros").rglob("*.sql"))
    dispatched = re.compile(r"adapter\.dispatch\('(\w+)'|\bdbt\.(\w+)\(")
    # dbt.listagg is only DuckDB's side of comma_separated.
    assert set(dispatched.findall(everywhere)) - set(dispatched.findall(text)) <= {("", "listagg")}
    assert len(nodes) == len(ON_SPARK)


@pytest.mark.slow
def test_spark_agrees_with_duckdb(home, plan, tmp_path, monkeypatch):
    monkeypatch.setenv("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")  # Suits so short a session.
    try:
        setup.require_spark(home)
    except TieoutError as error:
        if os.environ.get("CI"):
            raise
        pytest.skip(str(error))
    load_files(home, [write_rows(tmp_path / "day.csv", ROWS)])
    load_files(home, [write_rows(tmp_path / "correction.csv", [CORRECTION])])
    job = make_job(home, make_request(home, {"trade_date": date(2026, 6, 15), "shadow": ["sufficiency"]}))
    plan, connection = plan.for_families(job.families), connect()
    on_duckdb = {check.name: check for check in replay(connection, plan, job)}
    connection.execute("create schema expected")
    for name in ON_SPARK:
        table = plan.by_name[name].table
        connection.execute(f"create table expected.duckdb_{name} as from {table}; drop table {table}")

    checks = build_on_spark(connection, home, job, plan, tmp_path)
    assert {check.name: check.status for check in checks} == {ON_SPARK[-2]: "warn", ON_SPARK[-1]: "pass"}
    assert all(check == on_duckdb[check.name] for check in checks)
    for name in ON_SPARK:
        table = plan.by_name[name].table
        assert unmatched_rows(connection, f"expected.duckdb_{name}", table) == 0, name
        assert connection.sql(f"from {table}").types == connection.sql(f"from expected.duckdb_{name}").types
    # 1234.56789012345 * 0.123456789 = 152.415787517146. With precision loss, Spark would keep fewer decimals.
    assert fetch_value(connection, "select value from ba_day_market_services_amount") == Decimal("152.41578751715")
    assert fetch_value(connection, "select sum(value) from baa_hourly_shadow_rse_upward_deficiency_mw") == 20


def test_across_engines_only_the_last_digits_may_differ():
    def unmatched(value, key="a"):
        rows = f"(select '{key}' as key, cast({value} as decimal(28, 11)) as value)"
        return unmatched_rows(connect(), "(select 'a' as key, cast(1 as decimal(28, 11)) as value)", rows, True)

    assert [unmatched("1.00000000001"), unmatched("1.00001"), unmatched("null"), unmatched(1, "b")] == [0, 2, 2, 2]


def test_what_is_missing_is_named_before_anything_is_loaded(home, tieout, tmp_path, monkeypatch):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    path = write_rows(tmp_path / "day.csv", [RATE])
    result = tieout(home, "run", path, "--date", "2026-06-15", "--engine", "spark", status=2)
    assert "Java 17 or later" in result.stderr and not home.loads.exists()
    monkeypatch.setattr(setup, "find_spec", lambda name: None)
    monkeypatch.setattr(setup, "_java_version", lambda: 11)
    with pytest.raises(TieoutError, match=r'pip install "\.\[spark\]"; and Java 17 or later .*not Java 11'):
        setup.require_spark(home)


def test_the_session_is_local_on_loopback_unless_the_site_says_otherwise(home, tmp_path, monkeypatch):
    local = setup.session_options(home, 10, tmp_path)
    assert (local["spark.master"], local["spark.driver.bindAddress"]) == ("local[*]", "127.0.0.1")
    home.path.mkdir()
    home.settings_file.write_text("spark_master: spark://head.example:7077\nspark_options: {spark.executor.memory: 8g}")
    remote = setup.session_options(home, 10, tmp_path)
    assert (remote["spark.master"], remote["spark.executor.memory"]) == ("spark://head.example:7077", "8g")
    assert "spark.driver.bindAddress" not in remote

    home.settings_file.write_text("spark_options: {spark.sql.ansi.enabled: false}")
    monkeypatch.setattr(setup, "find_spec", lambda name: True)
    monkeypatch.setattr(setup, "_java_version", lambda: 17)
    with pytest.raises(TieoutError, match=r"spark\.sql\.ansi\.enabled cannot be set"):
        setup.require_spark(home)
