"""Seeded changes to a day's inputs that must change no calculated value, not even in the last decimal."""

import csv
import gzip
import random
from decimal import Decimal

import pytest
from worked import write_rows

from tieout.core.project import PROJECT_DIR

SEED = 4560


@pytest.fixture(scope="module")
def rows():
    with gzip.open(PROJECT_DIR / "tests/cases/ordinary/input.csv.gz", "rt", encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="module")
def results(settle, plan, tmp_path_factory):
    def calculate(rows):
        day = settle(write_rows(tmp_path_factory.mktemp("day") / "input.csv", rows))
        calculated = {
            each.name: day.rows(each.name) for each in plan.catalog if not each.is_input and "family" not in each.meta
        }
        return {**calculated, "statement": day.statement()}

    return calculate


@pytest.fixture(scope="module")
def original(results, rows):
    calculated = results(rows)
    assert {charge_code for _, _, charge_code in calculated["statement"]} == {"4560", "4563", "8088"}
    return calculated


def changed(before, after):
    return [name for name in before if before[name] != after[name]]


@pytest.mark.slow  # The next test implies it.
def test_two_runs_are_identical(results, rows, original):
    assert changed(original, results(rows)) == []


def test_row_order_is_irrelevant(results, rows, original):
    assert changed(original, results(random.Random(SEED).sample(rows, len(rows)))) == []


def test_splitting_a_bid_segment_changes_nothing(results, rows, original):
    generator, split = random.Random(SEED), []
    for each in rows:
        if each["bid_segment"]:
            # The parts often differ in sign, which exposes an ABS or MAX taken before the segments are summed.
            part = Decimal(generator.randint(-20_000, 20_000)) / 1000
            split.append({**each, "value": Decimal(each["value"]) - part})
            split.append({**each, "value": part, "bid_segment": f"9{each['bid_segment']}9"})
        else:
            split.append(each)
    assert len(split) > len(rows) + 100
    assert changed(original, results(split)) == []
