"""Whole days, from loading to export, against values that were calculated without Tieout."""

import csv
import gzip
from collections import defaultdict
from decimal import Decimal
from types import SimpleNamespace

import pytest

from tieout.catalog import ATTRIBUTES, TIME_COLUMNS
from tieout.home import Home
from tieout.load import load_files
from tieout.project import PROJECT_DIR
from tieout.published.export import export
from tieout.sql import connect, fetch_dicts, fetch_value

CASES = PROJECT_DIR / "tests" / "cases"
GUIDES = ("real_time_energy", "cc4560", "cc4563", "cc8088")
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


def read_values(path):
    values = defaultdict(dict)
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8", newline="") as file:
        for line in csv.DictReader(file):
            key = tuple((column, line[column]) for column in (*TIME_COLUMNS, *ATTRIBUTES) if line.get(column))
            values[line["determinant"].lower()][key] = Decimal(line["value"])
    return values


def test_all_191_determinants_agree(case):
    names = {
        each.name.lower()
        for each in case.run.plan.catalog
        if each.meta["guide"] in GUIDES and each.meta["role"] == "calculated" and "named_by" not in each.meta
    }
    export(case.run, case.scratch / "actual.csv")
    expected, actual = read_values(case.folder / "expected.csv.gz"), read_values(case.scratch / "actual.csv")
    assert len(names) == 191
    assert expected
    assert expected.keys() <= names

    first_differences = {}
    for name in names:
        tolerance = Decimal("0.001" if name.endswith("amount") else "0.000001")
        for key in sorted(expected[name].keys() | actual[name].keys()):
            wanted, got = expected[name].get(key, 0), actual[name].get(key, 0)
            if abs(wanted - got) > tolerance:
                first_differences.setdefault(name, f"{dict(key)}: expected {wanted}, got {got}")
    assert first_differences == {}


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
