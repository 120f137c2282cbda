"""Comparing an export with the expected values of an acceptance case."""

import csv
import gzip
from collections import defaultdict
from decimal import Decimal

from tieout.metadata.catalog import ATTRIBUTES, TIME_COLUMNS

GUIDES = ("real_time_energy", "cc4560", "cc4563", "cc8088")


def read_values(path):
    values = defaultdict(dict)
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8", newline="") as file:
        for line in csv.DictReader(file):
            key = tuple((column, line[column]) for column in (*TIME_COLUMNS, *ATTRIBUTES) if line.get(column))
            values[line["determinant"].lower()][key] = Decimal(line["value"])
    return values


def assert_191_determinants_agree(run, folder, exported):
    names = {
        each.name.lower()
        for each in run.plan.catalog
        if each.meta["guide"] in GUIDES and each.meta["role"] == "calculated" and "named_by" not in each.meta
    }
    expected, actual = read_values(folder / "expected.csv.gz"), read_values(exported)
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
    assert first_differences == {}, first_differences
