"""Whole days, from loading to export, against values that were calculated without Tieout."""

import csv
import gzip
from types import SimpleNamespace

import pytest
from acceptance import assert_191_determinants_agree

from tieout.core.home import Home
from tieout.core.project import PROJECT_DIR
from tieout.core.sql import connect, fetch_dicts, fetch_value
from tieout.load import load_files
from tieout.published.export import export

CASES = PROJECT_DIR / "tests" / "cases"
SWITCHED = {
    "eim_oa_day_ahead": "formula",
    "export_ruc_sign": "formula",
    "edam_tor_deduction": "rule",
    "ramp_in_scope": "rule",
    "rse_transfer_basis": "rule",
}
DAYS = [
    (CASES / "ordinary", "2026-06-15", {}),
    (CASES / "long_day_backstop", "2026-11-01", {}),
    (CASES / "short_day_switched", "2027-03-14", {"rulings": SWITCHED}),
    # Real ISO load, which is not ours to distribute.
    (PROJECT_DIR.parent / "shared" / "cases" / "oasis_load", "2025-02-20", {"what_if": True}),
]


@pytest.fixture(scope="module", params=DAYS, ids=lambda day: day[0].name)
def case(request, publish_day, tmp_path_factory):
    folder, trade_date, options = request.param
    if folder.parent != CASES and not folder.exists():
        pytest.skip(f"{folder.name} is not distributed with the project")
    scratch = tmp_path_factory.mktemp(folder.name)
    inputs, home = folder / "input.csv", Home(scratch / "home")
    if not inputs.exists():
        inputs = scratch / "input.csv"
        inputs.write_bytes(gzip.decompress((folder / "input.csv.gz").read_bytes()))
    load_files(home, [inputs])
    return SimpleNamespace(folder=folder, scratch=scratch, run=publish_day(home, trade_date, **options))


def test_all_191_determinants_agree(case):
    export(case.run, case.scratch / "actual.csv")
    assert_191_determinants_agree(case.run, case.folder, case.scratch / "actual.csv")


def test_the_statement_agrees_to_the_cent(case):
    with (case.folder / "statement.csv").open(encoding="utf-8", newline="") as file:
        columns, *expected = csv.reader(file)
    with connect() as connection:
        lines = fetch_dicts(connection, f"select * from {case.run.table('statement_lines')}")
    assert sorted([str(line[column] or "") for column in columns] for line in lines) == sorted(expected)


def test_no_determinant_has_a_duplicate_key_or_a_null(case):
    checks = []
    for each in case.run.plan.catalog:
        if case.run.rows_of(each.model):
            has_null = " or ".join(f"{column} is null" for column in (*each.keys, "value"))
            checks.append(
                f"select '{each.name}' as name from {case.run.table(each.model)}"
                f" group by {', '.join(each.keys) or '()'} having count(*) > 1 or bool_or({has_null})"
            )
    assert checks
    with connect() as connection:
        faulty = {fetch_value(connection, f"select max(name) from ({check})") for check in checks}
    assert faulty == {None}
