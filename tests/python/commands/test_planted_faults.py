"""Seeded faults in inputs and calculated values of every family, one to five at a time, in both scopes."""

import random
import shutil
from collections import Counter
from datetime import date

import pytest
from markets import cut_down
from planted import random_faults, score, write_reported

from tieout.core.home import Home
from tieout.load import load_files
from tieout.published.run import list_runs
from tieout.reconcile import reconcile
from tieout.sample.generator import write_market


@pytest.fixture(scope="module")
def days(settle, publish_day, tmp_path_factory):
    """By scope: the day with every model built, whose home has it published."""
    folder = tmp_path_factory.mktemp("planted")
    write_market(folder / "day.parquet", 16, 2, date(2026, 6, 15))
    days = {"market": settle(folder / "day.parquet")}
    days["participant"] = cut_down(
        (folder / "day.parquet", days["market"]), settle, folder / "own.parquet", "ENTITY1", True
    )
    for scope, day in days.items():
        day.build(*(step.name for step in day.plan.tables))
        publish_day(day.job.stored.home, scope=scope)
    return days


def trial(day, seed, folder):
    faults = random_faults(day, random.Random(seed), 1 + seed % 5)
    home = Home(shutil.copytree(day.job.stored.home.path, folder / str(seed)))
    load_files(home, write_reported(day, faults, folder), reported=True)
    return score(day, faults, reconcile(home, list_runs(home)[-1]))


@pytest.mark.parametrize(("scope", "seed"), [("market", 2), ("participant", 9)])
def test_every_cause_is_found_and_priced_and_no_other(days, scope, seed, tmp_path):
    counts, shortfalls = trial(days[scope], seed, tmp_path)
    assert counts["causes"] > 1
    assert shortfalls == []


@pytest.mark.slow
@pytest.mark.parametrize("scope", ["market", "participant"])
def test_the_same_holds_of_many_seeds(days, scope, tmp_path):
    """With -s it prints the figures of docs/reconciling.md."""
    counts = Counter()
    for seed in range(100, 125):
        found, shortfalls = trial(days[scope], seed, tmp_path)
        counts += found
        print(*(f"\n{scope}, seed {seed}: {line}" for line in shortfalls), end="", flush=True)
    print(f"\n{scope}: {dict(counts)}")
    assert (counts["found"], counts["false"]) == (counts["causes"], 0)
