"""One coordinator's rows and the reported totals give that coordinator's lines of the whole market's statement."""

import csv
import gzip
from types import SimpleNamespace

import pytest
from rule_examples import FAILED, ISO_DEMAND, PAID, flags
from worked import row, write_rows

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.project import PROJECT_DIR, read_csv_rows
from tieout.core.provenance import current_user
from tieout.core.sql import connect, fetch_dicts
from tieout.load import load_files
from tieout.metadata.families import all_families
from tieout.published.export import export
from tieout.settle.pins import check_pins
from tieout.settle.replay import run_steps
from tieout.store.ledger import read_ledger

DAYS = {"ordinary": "2026-06-15", "long_day_backstop": "2026-11-01"}
POOL = "EDAMRSEUpwardDailyPoolAmount"


@pytest.fixture(scope="module", params=["ordinary", pytest.param("long_day_backstop", marks=pytest.mark.slow)])
def market(request, publish_day, tmp_path_factory):
    """A whole market's day: its inputs, its lines, and the market-wide totals that it exports."""
    folder, trade_date = tmp_path_factory.mktemp("market"), DAYS[request.param]
    packed = PROJECT_DIR / "tests" / "cases" / request.param / "input.csv.gz"
    (folder / "input.csv").write_bytes(gzip.decompress(packed.read_bytes()))
    home = Home(folder / "home")
    load_files(home, [folder / "input.csv"])
    run = publish_day(home, trade_date)
    export(run, folder / "all.csv")
    names = {each.name for each in run.plan.catalog if each.is_market_wide}
    with (folder / "all.csv").open(encoding="utf-8", newline="") as file:
        totals = [each for each in csv.DictReader(file) if each["determinant"] in names]
    return SimpleNamespace(date=trade_date, inputs=read_csv_rows(folder / "input.csv"), totals=totals, run=run)


def lines_of(run, coordinator):
    columns = "business_associate, baa, charge_code, amount, status, note"
    with connect() as connection:
        lines = fetch_dicts(connection, f"select {columns} from {run.table('statement_lines')} order by all")
    return [line for line in lines if line["business_associate"] == coordinator]


def own_rows(market, coordinator):
    return [each for each in market.inputs if each["business_associate"] in (coordinator, "")]


@pytest.mark.parametrize("coordinator", ["LSE2", "TWOAREA"])
def test_own_rows_and_totals_give_the_lines_of_the_whole_market(market, coordinator, home, publish_day, tmp_path):
    load_files(home, [write_rows(tmp_path / "own.csv", own_rows(market, coordinator) + market.totals, market.date)])
    lines = lines_of(publish_day(home, market.date, scope="participant"), coordinator)
    assert lines == lines_of(market.run, coordinator)
    assert {"4560", "8088"} <= {line["charge_code"] for line in lines}


def test_without_totals_the_other_charges_settle(market, home, publish_day, tmp_path):
    load_files(home, [write_rows(tmp_path / "own.csv", own_rows(market, "LSE2"), market.date)])
    run = publish_day(home, market.date, scope="participant")
    *others, allocation = lines_of(run, "LSE2")
    assert others == [line for line in lines_of(market.run, "LSE2") if line["charge_code"] != "8088"]
    assert (allocation["amount"], allocation["status"]) == (None, "not_verifiable")
    assert "CAISOMeteredDemandQuantity" in allocation["note"]
    assert any("not verifiable" in str(warning) for warning in run.warnings)


def test_every_total_that_reaches_a_bill_is_watched(plan):
    # A shadow scenario also rests on the summed reserve requirement, whose absence is a finding.
    plan = plan.for_families([family for family in all_families() if not family.startswith("shadow_")])
    reached, totals = {"billed_amounts"}, set()
    for step in reversed(plan.steps):
        determinant = plan.catalog.by_model.get(step.name)
        if step.name in reached and determinant and determinant.is_market_wide:
            totals.add(step.name)
        elif step.name in reached:
            reached.update(step.parents)
    watched = {name for step in plan.steps if step.name.endswith("missing_totals") for name in step.parents}
    assert totals
    assert totals - watched == set()


# Downward, each of these coordinators is owed nothing, and its totals say so.
ENTITY_DOWN = [row("EDAMBAADailyDownPassFlag", 1), row("EDAMRSEDownwardDailyPoolAmount", 0)]
LOAD_DOWN = [
    row("EDAMBAADailyDownPassFlag", 1),
    row("CAISOBAARSEDownwardDailySurchargeRevenueAllocAmount", 0, baa="CISO"),
]
WEST = {"baa": "PACW"}


def entity_totals(period, passing_demand=200):
    return [
        row("EDAMBAARSEDailyUpPassFlag", int(period == "Daily")),
        row("BAAEDAMRSEEntityCount", 2, WEST),
        row(f"EDAMRSEUpward{period}PoolAmount", 900),
        row(f"BAAEDAM{period}NetExportQuantity", 10, WEST),
        row(f"EDAM{period}NetExportQuantity", 30),
        row(f"EDAMRSEUpward{period}RemainderAmount", 400),
        row(f"EDAMRSEUpward{period}PassingDemandQuantity", passing_demand),
        row(f"BAAEDAM{period}MeteredDemandQuantity", 50, WEST)
        if passing_demand
        else row(f"EDAMRSEUpward{period}PassingAreaCount", 2),
    ]


def iso_amount(period, value):
    return row(f"CAISOBAARSEUpward{period}SurchargeRevenueAllocAmount", value, baa="CISO")


def iso_demand(hours):
    return [row("CAISOMeteredDemandQuantity", -100, baa="CISO", hour=hour) for hour in hours]


PASSED = [*flags("PACW", "SC"), *ENTITY_DOWN]
PASSED_HOUR_1 = [*flags("PACW", "SC", up_fails=range(2, 25)), *ENTITY_DOWN]
LOAD = [ISO_DEMAND, *LOAD_DOWN]
# Own rows, the totals that they need and no others, and the amount.
NEEDS = {
    # -(900 * 10/30 + 400 * 50/200) / 2
    "entity": (PASSED, entity_totals("Daily"), -200),
    "entity, backstop": (PASSED_HOUR_1, entity_totals("Hourly"), -200),
    # -(900 * 10/30 + 400 / 2) / 2
    "entity, no demand": (PASSED, entity_totals("Daily", passing_demand=0), -250),
    "failing entity": (PASSED_HOUR_1, [row("EDAMBAARSEDailyUpPassFlag", 1)], 0),
    # -4800 * 50 / (24 * 100)
    "load": (
        [*LOAD, row("EDAMBAARSEDailyUpPassFlag", 1)],
        [iso_amount("Daily", -4800), *iso_demand(range(1, 25))],
        -100,
    ),
    # -600 * 50/100
    "load, backstop": (LOAD, [iso_amount("Daily", 0), iso_amount("Hourly", -600), *iso_demand([1])], -300),
}


def rebuilt(day, total, where="true"):
    """The day's statement lines, had these rows of a total not been loaded."""
    model = day.plan.catalog[total].model
    needed = day.plan.upstream_of(["statement_lines"])
    stale = {"statement_lines"} | {name for name in needed if name.endswith("missing_totals")}
    day.connection.execute("begin")
    day.connection.execute(f"delete from {model} where {where}")
    for name in stale:
        day.connection.execute(f"drop table {name}")
    run_steps(day.connection, day.plan, stale)
    lines = fetch_dicts(day.connection, "select amount, status, note from statement_lines")
    day.connection.execute("rollback")
    return lines


@pytest.mark.parametrize("name", NEEDS)
def test_these_totals_are_enough_and_each_is_needed(settle, name):
    own, totals, amount = NEEDS[name]
    day = settle(own + totals, scope="participant")
    assert list(day.statement().values()) == ([amount] if amount else [])
    for total in {each["determinant"] for each in totals}:
        [line] = rebuilt(day, total)
        assert (line["amount"], line["status"]) == (None, "not_verifiable")
        assert total in line["note"]


def test_a_total_that_lacks_one_hour_is_missing_and_only_warns(settle):
    day = settle([*LOAD, iso_amount("Daily", -4800), *iso_demand(range(1, 24))], scope="participant")
    assert [line["note"] for line in day.rows("statement_lines")] == [
        "Missing reported totals: CAISOMeteredDemandQuantity"
    ]
    assert day.rows("fct_daily_charges") == day.rows("fct_charge_details") == []
    assert day.fired() == {"needed_totals_are_reported"}


def test_a_missing_demand_total_is_no_error_but_one_of_zero_is(settle):
    rows = [*LOAD, iso_amount("Daily", 0), iso_amount("Hourly", -600)]
    assert settle(rows, scope="participant").rows("ciso_amount_has_demand") == []
    zero = row("CAISOMeteredDemandQuantity", 0, baa="CISO")
    assert settle([*rows, zero], scope="participant").rows("ciso_amount_has_demand")


def test_a_coordinator_without_flags_or_ciso_demand_needs_nothing(settle):
    assert settle([{**ISO_DEMAND, "baa": "PACW"}], scope="participant").rows("missing_totals") == []


def test_one_area_is_no_market(settle):
    assert settle(FAILED).rows("market_has_several_areas") == [{"baa": "PACE"}]
    assert settle(PAID).rows("market_has_several_areas") == []
    assert settle(FAILED, scope="participant").fired() == {"needed_totals_are_reported"}


def test_reported_revenue_without_flags_suggests_participant_scope(settle):
    rows = [ISO_DEMAND, iso_amount("Daily", -4800)]
    assert settle(rows).rows("reported_revenue_has_pass_flags")
    assert settle(rows + PAID).rows("reported_revenue_has_pass_flags") == []


@pytest.mark.parametrize("total", [row("EDAMBAARSEDailyUpPassFlag", 0), row("BAAEDAMRSEEntityCount", 0, WEST)])
def test_a_total_may_not_contradict_own_flags(settle, total):
    assert settle([*PASSED, total], scope="participant").rows("reported_totals_fit_own_flags")


def test_a_pin_needs_reported_values(settle):
    with pytest.raises(TieoutError, match=f"Cannot pin {POOL}"):
        settle(PAID, pins=[POOL])


def test_a_pin_is_used_and_recorded_with_its_user_and_reason(home, publish_day, tmp_path):
    load_files(home, [write_rows(tmp_path / "day.csv", [*PAID, row(POOL, 1000)])], reason="ISO notice")
    run = publish_day(home, pins=[POOL.lower()], reason="Corrected pool")
    # The one passing area takes the pinned 1000, not the 900 of surcharges.
    assert [line["amount"] for line in lines_of(run, "WEST")] == [-1000]
    assert (run.request.pins, run.request.reason, run.request.is_scenario) == ((POOL,), "Corrected pool", True)
    [load] = read_ledger(home)
    assert (run.record["user"], load.user, load.reason) == (current_user(), current_user(), "ISO notice")
    assert [check.status for check in run.checks if check.name.startswith("pin_covers")] == ["pass"]


def test_a_partial_pin_names_the_rows_that_it_drops(settle):
    name = "BAEDAMRSESurchargeAllocAmount"
    day = settle([*PAID, row(name, -5, ba="EAST", baa="PACE")], pins=[name])
    day.build("statement_lines")
    [check] = check_pins(day.connection, day.plan, day.job.request)
    assert (check.status, check.examples) == ("warn", ["business_associate=WEST, baa=PACW, value=-900"])
