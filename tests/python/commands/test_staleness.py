"""A run that no longer says what its day would settle to is marked, and a scenario never passes for official."""

import csv
import json
import tempfile
from dataclasses import replace
from datetime import date
from pathlib import Path

import duckdb
import mishaps
import pytest
from hypothesis import HealthCheck, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test
from openpyxl import load_workbook
from worked import Settled, resource, row, write_rows

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.load import load_files
from tieout.load.slips import Intent
from tieout.load.withdrawal import withdraw_load
from tieout.metadata.plan import Plan
from tieout.published.run import list_runs
from tieout.settle import days, publish
from tieout.store.job import make_job
from tieout.store.request import make_request

DAY, RATE, DEFICIENCY = "2026-06-15", "CAISOGMCMarketServicesChargeRate", "BAEDAMRSEUpwardDeficiencyMW"
ON_DAY = ("--date", DAY)


def schedule(mwh, day=DAY, ba="SC"):
    return row("DALoadSchedule", mwh and -mwh, resource(f"{ba}_L", "LOAD", ba=ba), trade_date=day)


def deficiency(megawatts, day):
    return row(DEFICIENCY, megawatts, ba="SC", baa="WEST", service="IRU", hour=18, trade_date=day)


def rate(value, start, end="open"):
    return row(RATE, value, trade_date=start, end_date=end)


def marked(home):
    with duckdb.connect(home.database, read_only=True) as client:
        return client.sql("select statement, is_current, stale_reason from marts.runs order by run_number").fetchall()


@pytest.fixture(scope="module")
def tiny(plan):
    """Bills each coordinator its load at the rate, and a dollar for each MW of deficiency on earlier days."""
    lines, *_ = reversed((short := mishaps.short_plan(plan)).steps)
    sql = """
        select trade_date, business_associate, baa, '4560' as charge_code, statement, run_id, is_scenario,
            '' as charge_name, 'calculated' as status, '' as note,
            cast(-value * (select coalesce(max(value), 0) from caiso_gmc_market_services_charge_rate)
                + (select coalesce(sum(value), 0) from store.earlier_inputs) as decimal(18, 2)) as amount
        from da_load_schedule, store.run"""
    return Plan([*short.steps[:-1], replace(lines, sql=sql)], short.catalog, short.history)


@pytest.fixture
def cli(home, tieout, tmp_path, tiny, monkeypatch):
    """cli(*arguments) gives all that a command says. A list among them is a file of rows."""
    monkeypatch.setattr(days, "current_plan", lambda: tiny)

    def command(*arguments, status=0):
        path = tmp_path / f"{len(list(tmp_path.glob('*.csv')))}.csv"
        given = [write_rows(path, each) if isinstance(each, list) else each for each in arguments]
        result = tieout(home, *given, status=status)
        return result.stdout + result.stderr

    return command


def test_a_correction_makes_a_run_stale_until_it_is_withdrawn(cli, home):
    cli("run", [schedule(100), row(RATE, 1)], *ON_DAY)
    assert f"Now stale: {list_runs(home)[0]}" in cli("load", [schedule(120)])
    assert marked(home) == [("initial", True, "inputs have changed (DALoadSchedule)")]
    assert "(stale). A charge" in cli("statement", *ON_DAY)
    assert " stale " in cli("runs") and "current" not in cli("runs")
    assert "stale" not in cli("withdraw", 2) + cli("statement", *ON_DAY)
    assert marked(home) == [("initial", True, None)]


def test_what_does_not_reach_the_day_leaves_it_fresh(cli, home):
    cli("run", [schedule(100), rate(1, "2026-06-01")], *ON_DAY)
    said = cli("load", [schedule(100), schedule(5, "2026-06-16")]) + cli("load", [rate(2, "2026-05-01")])
    said += cli("load", [row("BADayMarketServicesAmount", 3, ba="SC")]) + cli(
        "load", [schedule(9)], "--statement", "T9B"
    )
    assert "stale" not in said
    assert "Now stale" in cli("load", [rate(3, "2026-06-10")])
    assert marked(home) == [("initial", True, f"standing data has changed ({RATE})")]


def test_a_look_back_day_and_a_switch_of_the_site_make_it_stale(cli, home):
    cli("run", [schedule(100), deficiency(1, DAY)], *ON_DAY)
    assert "stale" not in cli("load", [deficiency(4, "2026-05-15")])  # 31 days before.
    assert "Now stale" in cli("load", [deficiency(4, "2026-05-16")])
    assert "look-back days have changed (2026-05-16)" in cli("statement", *ON_DAY)
    cli("run", "--stale")
    home.settings_file.write_text("rulings: {ramp_in_scope: rule}")
    assert "switch has changed (ramp_in_scope)" in cli("statement", *ON_DAY)
    cli("run", "--stale")
    assert marked(home)[-1] == ("initial", True, None)


def test_a_version_whose_inputs_are_all_withdrawn_is_no_longer_current(cli, home):
    cli("run", [schedule(100)], *ON_DAY)
    cli("load", [row(RATE, 1)], "--statement", "T9B")
    cli("run", [schedule(200)], *ON_DAY, "--statement", "T9B")
    assert "Now stale" in cli("withdraw", 3)
    assert marked(home) == [
        ("initial", True, None),
        ("T9B", False, "all its quantities have been withdrawn or deleted"),
    ]
    assert "No stale run is left" in cli("run", "--stale")


def test_run_stale_settles_each_as_it_was_asked_for(cli, home):
    cli("run", [schedule(10), schedule(20, "2026-06-16"), rate(1, "2026-06-01")], *ON_DAY, "--to", "2026-06-16")
    cli("run", *ON_DAY, "--ruling", "ramp_in_scope=rule", "--scope", "participant")
    cli("run", [rate(2, "2026-06-15", "2026-06-15")], "--stale")
    first, _, scenario, *again = list_runs(home)
    assert [run.request for run in again] == [first.request, scenario.request]
    assert mishaps.billed(home) == [20, 20, 20]


def test_a_run_of_older_code_is_marked(cli, home, monkeypatch):
    with monkeypatch.context() as patched:
        patched.setattr(publish, "code_fingerprint", lambda: "earlier")
        cli("run", [schedule(10)], *ON_DAY)
    assert "older code" in cli("statement", *ON_DAY) and "older code" in cli("runs")
    with duckdb.connect(home.database, read_only=True) as client:
        assert client.sql("select is_older_code, is_stale from marts.runs").fetchall() == [(True, False)]


def test_current_never_reads_a_scenario(cli, home):
    cli("run", [schedule(10)], *ON_DAY, "--statement", "try")
    assert "no current run" in cli("statement", *ON_DAY, "--current", status=2)
    cli("run", [schedule(10)], *ON_DAY)
    cli("run", *ON_DAY, "--ruling", "ramp_in_scope=rule")
    assert "(scenario)" in cli("statement", *ON_DAY) and "scenario" not in cli("statement", *ON_DAY, "--current")
    home.settings_file.write_text("default_run: current")
    assert "scenario" not in cli("statement", *ON_DAY) + cli("statement", *ON_DAY, "--statement", "initial")
    assert "(scenario)" in cli("statement", *ON_DAY, "--latest")


def test_a_version_without_quantities_is_refused_and_the_advice_works(cli, home):
    cli("run", [schedule(100), row(RATE, 1)], *ON_DAY)
    said = cli("run", [row(RATE, 2)], *ON_DAY, "--statement", "T9B", status=2)
    cli(*said.split("`")[-2].split()[1:])
    assert mishaps.billed(home) == [100, 200]


def test_a_version_that_loses_a_coordinator_or_a_family_warns(cli):
    cli("run", [schedule(100), schedule(7, ba="GONE"), row(RATE, 1), deficiency(1, DAY)], *ON_DAY)
    said = cli("run", [schedule(100)], *ON_DAY, "--statement", "T9B")
    assert "coordinator GONE, billed $7.00" in said and "family RSE failure surcharge" in said
    assert "Warning" not in cli("run", [schedule(100)], *ON_DAY, "--statement", "try")


def test_an_empty_version_that_is_settled_first_does_not_take_the_day(cli, home):
    cli("run", [row(RATE, 2)], *ON_DAY, "--statement", "T9B")
    assert "later version T9B lacks" in cli("run", [schedule(100), row(RATE, 1)], *ON_DAY)
    assert marked(home) == [("T9B", False, None), ("initial", True, None)]


def test_a_later_version_that_is_settled_first_is_named_for_what_it_lacks(cli, home):
    cli("run", [schedule(100), row(RATE, 1)], *ON_DAY, "--statement", "T9B")
    said = cli("run", [schedule(100), schedule(7, ba="GONE"), row(RATE, 1)], *ON_DAY)
    assert "later version T9B lacks" in said and "coordinator GONE, billed $7.00" in said
    assert marked(home) == [("T9B", True, None), ("initial", False, None)]


def test_run_stale_does_not_add_up_two_figures_for_one_day(cli):
    cli("run", [schedule(10), rate(1, "2026-06-01")], *ON_DAY)
    cli("run", *ON_DAY, "--ruling", "ramp_in_scope=rule")
    said = cli("run", [rate(7, DAY, DAY)], "--stale")
    assert said.count("70.00") == 2 and "140.00" not in said and said.count("settled, scenario") == 1


def test_every_reader_and_file_says_stale_and_scenario(home, publish_day, tieout, tmp_path):
    reported = row("BADayMarketServicesAmount", 3, ba="SC", baa="CISO")
    load_files(home, [write_rows(tmp_path / "day.csv", [schedule(10), row(RATE, 1), reported])], "try")
    run = publish_day(home, statement="try")
    load_files(home, [write_rows(tmp_path / "fix.csv", [schedule(11)])], "try")
    for command, status in [(["statement"], 0), (["reconcile"], 1), (["diff", "try", "try"], 0)]:
        tieout(home, *command, *ON_DAY, "--out", tmp_path / "out.csv", status=status)
        with (tmp_path / "out.csv").open() as file:
            stamps = {
                tuple(map(each.get, ("statement", "run_id", "is_scenario", "is_stale")))
                for each in csv.DictReader(file)
            }
        assert stamps == {("try", run.run_id, "true", "true")}
        if command[0] != "diff":
            tieout(home, *command, *ON_DAY, "--out", tmp_path / "out.xlsx", status=status)
            summary = str(list(load_workbook(tmp_path / "out.xlsx")["Summary"].values))
            assert "is stale: inputs have changed" in summary and "'Scenario', 'yes'" in summary
    assert "is stale" in tieout(home, "export", *ON_DAY, "--out", tmp_path / "all.csv").stderr
    tree = json.loads(tieout(home, "explain", "4560", *ON_DAY, "--format", "json").stdout)
    assert tree["is_stale"] and tree["is_scenario"]


@pytest.mark.slow
def test_any_history_leaves_each_current_run_right_or_marked(tiny, tmp_path):
    dates, labels = st.sampled_from(["2026-06-14", DAY]), st.sampled_from(["initial", "T9B"])
    values = st.sampled_from([1, 2, "delete"])
    rows = st.one_of(
        st.builds(lambda value, day, ba: schedule(0, day, ba) | {"value": value}, values, dates, st.sampled_from("AB")),
        st.builds(deficiency, values, dates),
        st.builds(rate, values, st.sampled_from(["2026-06-01", DAY]), st.sampled_from(["open", DAY])),
    )
    seen = set()

    class History(RuleBasedStateMachine):
        @initialize()
        def settle_a_day(self):
            self.folder = Path(tempfile.mkdtemp(dir=tmp_path))
            self.home = Home(self.folder / "home")
            self.load([schedule(5, ba="A"), deficiency(1, DAY), rate(3, "2026-06-01")], "initial", False, False)
            self.run(DAY, "initial")

        def attempt(self, action, *arguments, **options):
            try:
                action(self.home, *arguments, **options)
            except TieoutError:
                seen.add("refused")

        @rule(given=st.lists(rows, min_size=1, max_size=2), label=labels, is_copy=st.booleans(), whole=st.booleans())
        def load(self, given, label, is_copy, whole):
            base = "initial" if is_copy and label != "initial" else None
            path = write_rows(self.folder / "rows.csv", given)
            self.attempt(load_files, [path], label, based_on=base, intent=Intent(replace=whole))

        @rule(number=st.integers(1, 5))
        def withdraw(self, number):
            self.attempt(withdraw_load, number)

        @rule(day=dates, label=labels)
        def run(self, day, label):
            self.attempt(days.settle_day, date.fromisoformat(day), {"statement": label}, tiny)

        @invariant()
        def current_runs_are_right_or_marked(self):
            with duckdb.connect(self.home.database, read_only=True) as client:
                current = client.sql("select run_id, trade_date, statement, is_stale from marts.runs where is_current")
                for run_id, day, label, is_stale in current.fetchall():
                    seen.add("stale" if is_stale else "fresh")
                    if not is_stale:
                        job = make_job(self.home, make_request(self.home, {"trade_date": day, "statement": label}))
                        fresh = {key[0]: amount for key, amount in Settled(tiny, job).statement().items()}
                        lines = "select business_associate, amount from marts.statement_lines where run_id = ?"
                        assert dict(client.execute(lines, [run_id]).fetchall()) == fresh

    limits = settings(
        max_examples=6, stateful_step_count=10, deadline=None, database=None, suppress_health_check=list(HealthCheck)
    )
    run_state_machine_as_test(seed(16)(History), settings=limits)
    assert seen == {"stale", "fresh", "refused"}


def test_a_run_with_a_users_models_is_not_replaced_in_silence(home, short, tieout, tmp_path):
    own = replace(short.by_name["statement_lines"], name="desk_cost", package="desk")
    load_files(home, [mishaps.day_file(tmp_path / "day.csv", 100)])
    mishaps.run_day(home, Plan([*short.steps, own], short.catalog, short.history))
    load_files(home, [mishaps.day_file(tmp_path / "day.csv", 200)])
    result = tieout(home, "run", "--stale")
    assert "stays stale. It has the models of desk" in result.stderr and "No stale run" not in result.stdout
    assert len(list_runs(home)) == 1
    assert "the last run has the models and tests of desk" in tieout(home, "run", *ON_DAY).stderr
