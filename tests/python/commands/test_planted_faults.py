"""Seeded faults in inputs and calculated values of every family, one to five at a time, in both scopes."""

import random
import shutil
from collections import Counter
from datetime import date
from functools import cache

import pytest
from markets import cut_down
from planted import random_faults, score, write_reported

from tieout.core.home import Home
from tieout.load import load_files
from tieout.published.run import list_runs
from tieout.reconcile import reconcile
from tieout.sample.generator import write_market
from tieout.settle.days import settle_day


@pytest.fixture(scope="module")
def day_in(settle, tmp_path_factory):
    """day_in(scope) gives the day with every model built, whose home has it published."""
    path = tmp_path_factory.mktemp("planted") / "day.parquet"
    write_market(path, 16, 2, date(2026, 6, 15))

    @cache
    def settled(scope):
        day = settle(path)
        if scope == "participant":
            day = cut_down((path, day), settle, path.with_name("own.parquet"), "ENTITY1", True)
        day.build(*(step.name for step in day.plan.tables))
        settle_day(day.job.stored.home, day.job.request.trade_date, {"scope": scope})
        return day

    return settled


def trial(day, seed, folder):
    faults = random_faults(day, random.Random(seed), 1 + seed % 5)
    home = Home(shutil.copytree(day.job.stored.home.path, folder / str(seed)))
    load_files(home, write_reported(day, faults, folder), reported=True)
    return score(day, faults, reconcile(home, list_runs(home)[-1]))


@pytest.mark.parametrize(("scope", "seed"), [("market", 2), ("participant", 9)])
@pytest.mark.slow
def test_every_cause_is_found_and_priced_and_no_other(day_in, scope, seed, tmp_path):
    counts, shortfalls = trial(day_in(scope), seed, tmp_path)
    assert counts["causes"] > 1
    assert shortfalls == []


@pytest.mark.slow
@pytest.mark.parametrize("scope", ["market", "participant"])
def test_the_same_holds_of_many_seeds(day_in, scope, tmp_path):
    """With -s it prints the figures of docs/reconciling.md."""
    counts = Counter()
    for seed in range(100, 125):
        found, shortfalls = trial(day_in(scope), seed, tmp_path)
        counts += found
        print(*(f"\n{scope}, seed {seed}: {line}" for line in shortfalls), end="", flush=True)
    print(f"\n{scope}: {dict(counts)}")
    assert (counts["found"], counts["false"]) == (counts["causes"], 0)
