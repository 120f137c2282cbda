"""`tieout run --to`: skipping what is unchanged, and carrying on past failures."""

import re
import signal
import threading
from dataclasses import replace
from datetime import date

import duckdb
import pytest
from click.testing import CliRunner
from mishaps import billed
from worked import resource, row, write_rows

from tieout.cli.run import command
from tieout.core.errors import RuleError, TieoutError
from tieout.load import load_files
from tieout.metadata.plan import Plan
from tieout.published.run import list_runs
from tieout.settle import days
from tieout.settle.verify import recompute_problems

DAYS = FIRST, SECOND, THIRD = [date(2026, 6, number) for number in (15, 16, 17)]
LOAD = resource("LOAD_A", "LOAD")
RATE = row("CAISOGMCMarketServicesChargeRate", "0.15")
AMOUNT = "BADayMarketServicesAmount"


def load_rows(home, day, rows, statement=None):
    load_files(home, [write_rows(home.path.with_suffix(".csv"), rows, day)], statement)


def load_day(home, day, megawatts=100, rate=(RATE,), statement=None):
    load_rows(home, day, [row("DALoadSchedule", -megawatts, LOAD), *rate], statement)


def recorder(seen):
    """Stands in for settle_day, and only notes the day."""
    return lambda home, day, *rest: seen.append(day) or list_runs(home)[0]


@pytest.fixture
def settled_days(monkeypatch, home, plan):
    """settled_days(options) publishes the first day, and gives a function that lists the days a range would settle."""
    # Skipping reads only a run's record, so a few models will do.
    kept = plan.upstream_of([plan.catalog[AMOUNT].model])
    sql = "select *, '4560' as charge_code, 0 as amount from store.run"
    lines = replace(plan.by_name["statement_lines"], sql=sql, parents=[], column_descriptions={})
    short = Plan([*(step for step in plan.steps if step.name in kept), lines], plan.catalog, plan.history)

    def after(published):
        days.settle_day(home, FIRST, published, short)

        def attempt(force=False, **changed):
            seen = []
            with monkeypatch.context() as patch:
                patch.setattr(days, "settle_day", recorder(seen))
                days.settle_days(home, [FIRST, SECOND], {**published, **changed}, force)
            return seen

        return attempt

    load_day(home, FIRST)
    load_day(home, SECOND)
    return after


@pytest.mark.slow
def test_a_range_carries_on_and_a_second_try_settles_only_what_failed(home, capsys):
    load_day(home, FIRST, 100, rate=())
    load_day(home, SECOND, 200)
    load_day(home, THIRD, 300)
    with pytest.raises(RuleError) as failure:
        days.settle_days(home, [date(2026, 6, 14), *DAYS], {})
    assert "2 of 4 days failed.\n2026-06-14: Nothing is loaded" in str(failure.value)
    assert "2026-06-15: Nothing was published, because a business rule failed" in str(failure.value)
    assert "Day 4 of 4: 2026-06-17." in capsys.readouterr().err

    load_rows(home, FIRST, [RATE])
    days.settle_days(home, DAYS, {})
    output = capsys.readouterr()
    assert "Skipped 2026-06-16" in output.out and "1 settled, 2 skipped, 0 failed." in output.err
    assert re.search(r"2026-06-15 +initial +settled +15.00.*unchanged +30.00.*\nTotal +90.00", output.out, re.DOTALL)
    assert output.err.count("Not settled") == 1 and "On 2026-06-15, 2026-06-16, 2026-06-17." in output.err
    assert [run.request.trade_date for run in list_runs(home)] == [SECOND, THIRD, FIRST]
    with duckdb.connect(home.database, read_only=True) as client:
        lines = client.sql("select trade_date, amount from marts.statement_lines order by all").fetchall()
    assert lines == [(FIRST, 15), (SECOND, 30), (THIRD, 45)]  # Each is the load times $0.15.


def test_days_that_are_only_unloaded_are_bad_input(home):
    with pytest.raises(TieoutError, match="3 of 3 days failed") as failure:
        days.settle_days(home, DAYS, {})
    assert failure.value.exit_status == 2


def test_a_day_is_skipped_until_its_inputs_request_or_code_change(home, settled_days, monkeypatch):
    attempt = settled_days({})
    load_day(home, THIRD)
    load_day(home, FIRST, 500, statement="T9B")
    load_day(home, SECOND, 500, statement="T9B")
    for day in (FIRST, SECOND):
        load_rows(home, day, [row(AMOUNT, 16, LOAD)])
    assert attempt(reason="again") == [SECOND]

    changes = {"force": True, "statement": "T9B", "scope": "participant", "what_if": True, "pins": [AMOUNT]}
    for name, value in {**changes, "rulings": {"ramp_in_scope": "rule"}}.items():
        assert attempt(**{name: value}) == [FIRST, SECOND], name
    with monkeypatch.context() as patch:
        patch.setattr("tieout.published.run.code_fingerprint", lambda: "another")
        assert attempt() == [FIRST, SECOND]
    load_day(home, FIRST, 101)
    assert attempt() == [FIRST, SECOND]


@pytest.mark.parametrize(
    ("options", "reported"),
    [
        ({"pins": [AMOUNT]}, row(AMOUNT, 17, LOAD)),
        ({"scope": "participant"}, row("EDAMRSEDownwardDailyPoolAmount", 5)),
    ],
    ids=["pinned", "market-wide"],
)
def test_a_reported_value_that_the_run_uses_counts_as_an_input(home, settled_days, options, reported):
    for day in (FIRST, SECOND):
        load_rows(home, day, [row(AMOUNT, 16, LOAD)])
    attempt = settled_days(options)
    assert attempt() == [SECOND]
    load_rows(home, FIRST, [reported])
    assert attempt() == [FIRST, SECOND]


def test_the_command_skips_only_in_a_range_without_force(home, settled_days, monkeypatch):
    settled_days({})
    seen = []
    monkeypatch.setenv("TIEOUT_HOME", str(home.path))
    monkeypatch.setattr(days, "settle_day", recorder(seen))
    for arguments, expected in (("", [FIRST]), (f"--to {SECOND}", [SECOND]), (f"--to {SECOND} --force", DAYS[:2])):
        seen.clear()
        CliRunner().invoke(command, f"--date {FIRST} {arguments}", catch_exceptions=False)
        assert seen == expected


def test_ctrl_c_ends_a_range_even_when_duckdb_wraps_it(home, monkeypatch):
    def interrupted(*_, **__):
        raise duckdb.Error("Query interrupted") from KeyboardInterrupt()

    load_day(home, FIRST)
    monkeypatch.setattr(days, "replay", interrupted)
    with pytest.raises(duckdb.Error):
        days.settle_days(home, DAYS, {})


def test_ctrl_c_during_a_step_ends_the_range(home, monkeypatch, request):
    def long_step(cursor, *_):
        if once.acquire(blocking=False):
            threading.Timer(0.2, signal.pthread_kill, [threading.main_thread().ident, signal.SIGINT]).start()
        cursor.execute("select count(*) from range(1000000000000) where hash(range) = 1")

    # A shell's background job starts with the signal ignored, and the step would never end.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, before))
    once = threading.Lock()
    load_day(home, FIRST)
    load_day(home, SECOND)
    monkeypatch.setattr("tieout.settle.replay._run_step", long_step)
    with pytest.raises(KeyboardInterrupt):
        days.settle_days(home, DAYS[:2], {})
    assert list_runs(home) == []


@pytest.mark.slow
def test_a_step_that_was_empty_on_one_day_is_calculated_on_the_next(home):
    load_day(home, FIRST)
    load_day(home, SECOND)
    load_rows(home, THIRD, [RATE, row("DAGenSchedule", 40, resource("G", "GEN"))])
    days.settle_days(home, DAYS, {})
    assert billed(home) == [6, 15, 15]  # 40 MWh, and twice 100, at $0.15.
    assert recompute_problems(home, list_runs(home)[1]) == []
