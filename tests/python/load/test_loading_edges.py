"""Checking, loading again, correcting, withdrawing, templates and coverage."""

from dataclasses import replace
from datetime import date

import pytest
from stored import stored_values
from worked import row, write_rows

from tieout.core.errors import TieoutError
from tieout.core.sql import connect
from tieout.load import load_files
from tieout.load.coverage import METERS, coverage_of
from tieout.load.withdrawal import withdraw_load
from tieout.metadata.catalog import catalog_for
from tieout.metadata.charge_inputs import charge_codes, inputs_of
from tieout.store.day import StoredDay
from tieout.store.ledger import read_ledger

LOAD = {"business_associate": "LSE1", "resource": "LOAD_A", "resource_type": "LOAD", "baa": "CISO"}
RATE = "CAISOGMCMarketServicesChargeRate"


def hours(*values):
    return [row("DALoadSchedule", value, LOAD, trading_hour=hour) for hour, value in enumerate(values, 1)]


def file_of(home, rows, day="2026-06-15"):
    return write_rows(home.path.with_name("day.csv"), rows, day)


def load(home, rows, statement=None, **options):
    return load_files(home, [file_of(home, rows)], statement, **options)


def held(home, statement="initial"):
    values = stored_values(home, "DALoadSchedule", "trading_hour", statement=statement)
    return [values[key] for key in sorted(values)]


def test_check_lists_problems_up_to_a_cap_and_the_refusal_points_to_it(home, tieout):
    path = file_of(home, [row("DALoadSchedule", "x", LOAD, resource=f"R{n}") for n in range(60)])
    result = tieout(home, "load", "--check", path, status=2)
    assert result.stdout.count("is not a finite number") == 50
    assert "10 more" in result.stdout
    with pytest.raises(TieoutError, match=r"59 more problems.*--check"):
        load_files(home, [path])


def test_check_stores_nothing_and_keeps_the_sample(home, tieout):
    load(home, hours(-1), is_sample=True)
    before = read_ledger(home)
    assert "would store 2 rows" in tieout(home, "load", "--check", file_of(home, hours(-1, -2))).stdout
    assert read_ledger(home) == before
    assert load(home, hours(-1)).load  # The sample's rows do not make real ones a repeat.
    assert not any(each.is_sample for each in read_ledger(home))


def test_rows_decide_whether_a_load_is_a_repeat(home):
    load(home, hours(-1, -2))
    again = load(home, hours("-1.0", -2))
    assert again.load is None
    assert "Nothing changed" in str(again)
    load(home, hours(-1, -20))
    assert load(home, hours(-1, -2)).load.number == 3
    assert held(home) == [-1, -2]
    assert load(home, hours(-1, -2), "T9B").load.number == 4


def test_a_correction_counts_its_rows_against_the_copy(home):
    load(home, hours(-1, -2, -3, -4))
    correction = hours(-1, -20, -30, "delete", -5, "delete")
    report = str(load(home, correction, "mine", based_on="initial"))
    assert "2 replaced with another value, 1 added, 1 deleted, 1 unchanged" in report
    assert "day.csv, line 7" in report
    assert load(home, correction, "mine", based_on="initial").load is None


def test_deleting_what_was_never_there_is_a_warning_and_no_load(home):
    assert "mistyped" in str(load(home, hours("delete")))
    assert read_ledger(home) == []


def test_standing_rows_are_compared_with_standing_rows(home):
    load(home, [row(RATE, 1, end_date="open")])
    assert load(home, [row(RATE, 1, end_date="open")], "T9B").load is None
    assert load(home, [row(RATE, 1)]).load  # The day's own row, which hides the next two on that day.
    assert "1 replaced" in str(load(home, [row(RATE, 2, end_date="open")]))
    assert "1 replaced" in str(load(home, [row(RATE, 2, end_date="2026-06-30")]))


def test_withdrawing_restores_rows_and_names_what_still_has_them(home, tieout, publish_day):
    load(home, [*hours(-1, -2), row(RATE, "0.1")])
    load(home, hours(-10, "delete"))
    load(home, hours(-10, -7), "mine", based_on="initial")
    run = publish_day(home)
    said = tieout(home, "withdraw", 2, "--reason", "wrong file").stdout
    assert run.run_id in said
    assert "Version mine of 2026-06-15 is a frozen copy" in said
    assert (held(home), held(home, "mine")) == ([-1, -2], [-10, -7])
    settled_with = run.job(home).stored.query({"DALoadSchedule"})
    assert connect().execute(f"select value from ({settled_with})").fetchall() == [(-10,)]
    listed = tieout(home, "loads").stdout.splitlines()
    assert "withdrawn by 4" in listed[3]
    assert "wrong file" in listed[5]
    assert withdraw_load(home, 3).outdated_runs == []
    for number, message in ((2, "already withdrawn"), (4, "is the withdrawal"), (9, "no load 9")):
        with pytest.raises(TieoutError, match=message):
            withdraw_load(home, number)


def test_corrections_are_never_left_without_their_copy(home):
    load(home, hours(-1, -2))
    load(home, hours(-10), "mine", based_on="initial")
    load(home, hours(-11), "mine")
    with pytest.raises(TieoutError, match="rest on that copy: 3"):
        withdraw_load(home, 2)
    withdraw_load(home, 3)
    withdraw_load(home, 2)
    assert held(home, "mine") == []
    load(home, hours(-11), "mine", based_on="initial")
    assert held(home, "mine") == [-11, -2]


def test_a_charge_codes_inputs_are_those_that_dbt_finds(plan):
    assert charge_codes()
    for code in charge_codes():
        # Surcharges and pass flags are calculated for CC 8080, and are inputs of every other code.
        catalog = catalog_for(plan.catalog, {"rse_surcharge"} if code == "8080" else ())
        inputs = {each.model: each.name for each in catalog if each.is_input}
        cut = replace(plan, steps=[replace(step, parents=[]) if step.name in inputs else step for step in plan.steps])
        upstream = cut.upstream_of(each.model for each in catalog if each.meta.get("charge_code") == code)
        expected = {inputs[model] for model in upstream & inputs.keys()}
        assert {each.name for each in inputs_of(code)} == expected


def test_a_filled_in_template_loads_and_is_not_overwritten(home, tmp_path, tieout):
    path = tmp_path / "template.csv"
    assert RATE in tieout(home, "template", "CC4560", "--out", path).stderr
    header = path.read_text().strip()
    cells = {**hours(-5)[0], "trade_date": "2026-06-15"}
    path.write_text(f"{header}\n{','.join(str(cells.get(name, '')) for name in header.split(','))}\n")
    assert "already exists" in tieout(home, "template", RATE, "--out", path, status=2).stderr
    load_files(home, [path])
    assert held(home) == [-5]
    assert tieout(home, "template", RATE).stdout == "determinant,trade_date,end_date,value\n"


def test_coverage_finds_gaps_on_a_25_hour_day_and_leaves_sparse_inputs_alone(home, tieout):
    times = [(hour, interval) for hour in range(1, 26) for interval in range(1, 13)]
    rows = [
        row(METERS[1], -1, LOAD, resource=name, trading_hour=hour, trading_interval=interval)
        for name in ("LOAD_A", "LOAD_B")
        for hour, interval in times
        if name == "LOAD_A" or (hour not in (3, 4) and (hour, interval) != (25, 12))
    ]
    rows += [*hours(-1), row("DALoadSchedule", -1, LOAD, resource="LOAD_C")]
    rows += [row("BAEDAMRSEHourlyUpPassFlag", 1, LOAD, trading_hour=hour) for hour in range(1, 25)]
    load_files(home, [file_of(home, rows, "2026-11-01")])
    coverage = coverage_of(StoredDay.read(home, date(2026, 11, 1), "initial"))
    assert [(gap.resource, gap.text) for gap in coverage.gaps] == [
        ("LOAD_C", "scheduled, but has no meter rows"),
        ("LOAD_B", "lacks 25 of 300 intervals: HE3 to HE4, HE25 interval 12"),  # 2 * 12 + 1
        (None, "lacks 1 of 25 hours: HE25"),
    ]
    assert "CC 8088: 1 of" in tieout(home, "coverage", "--date", "2026-11-01").stdout
    assert "No inputs are loaded" in tieout(home, "coverage", "--date", "2026-11-02", status=2).stderr
