"""Generated market days, and their inputs as exact fractions, for working out expected values without the models."""

import csv
from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from functools import cached_property

import pytest
from real_time_rows import GENERATION
from worked import Settled

from tieout.core.sql import literal, parquet
from tieout.sample.generator import write_market

# Trade date, hours, resources, seed.
DAYS = [
    pytest.param(("2026-06-15", 24, 24, 1), marks=pytest.mark.slow),
    ("2026-11-01", 25, 20, 2),
    pytest.param(("2027-03-14", 23, 16, 3), marks=pytest.mark.slow),
]
FEES = {"4560", "4561", "4563", "WEIM_ADMIN"}
SCHEDULES = ["DAGenSchedule", "DAPumpingEnergy", "DALoadSchedule", "DAImportSchedule", "DAExportSchedule"]
INTERVAL = ("resource", "trading_hour", "trading_interval")


def summed(pairs):
    """Adds up (key, value) pairs. A missing key reads as 0."""
    totals = defaultdict(Fraction)
    for key, value in pairs:
        totals[key] += value
    return totals


def keyed(rows, columns):
    return summed((tuple(str(each[column]) for column in columns), Fraction(each["value"])) for each in rows)


class Inputs:
    """A determinant file. Keys are tuples of text, hours included."""

    def __init__(self, path):
        self.rows = defaultdict(list)
        with path.open(newline="", encoding="utf-8") as file:
            for each in csv.DictReader(file):
                self.rows[each["determinant"]].append(each)

    def by(self, determinant, *columns):
        return keyed(self.rows[determinant], columns)

    @cached_property
    def node_of(self):
        return {each["resource"]: each["pnode"] for each in self.rows["BAResourcePricingNodeFlag"]}

    @cached_property
    def exempt(self):
        """The (resource, hour, interval) in which an eligible resource's meter is negative."""
        eligible = self.by("ResourceDailyApplyWholesaleChargeFlag", "resource")
        meters = self.by(GENERATION, *INTERVAL)
        return {key for key, mwh in meters.items() if mwh < 0 and eligible[key[:1]]}

    def settled(self, *names):
        """These determinants' rows, without those of exempt intervals."""
        return [each for name in names for each in self.rows[name] if tuple(map(each.get, INTERVAL)) not in self.exempt]

    def injections(self, schedules):
        """Schedules and virtual awards by (area, node, hour)."""
        physical = [{**each, "pnode": self.node_of[each["resource"]]} for each in schedules]
        return keyed([*physical, *self.rows["BAHourlyNodalVirtualAwardMW"]], ("baa", "pnode", "trading_hour"))

    @cached_property
    def day_ahead_injections(self):
        return self.injections(self.settled(*SCHEDULES))


@dataclass
class Market:
    hours: int
    inputs: Inputs
    day: Settled

    def differences(self, determinant, expected, *columns):
        """Where a determinant is more than a millionth from what is expected, as key: (found, expected)."""
        found = keyed(self.day.rows(determinant), columns)
        pairs = {key: (found.get(key, 0), expected.get(key, 0)) for key in {*found, *expected}}
        return {key: (float(a), float(b)) for key, (a, b) in pairs.items() if abs(a - b) > Fraction(1, 10**6)}


_settled = {}  # Each module that imports the fixture gets its own copy of it; they share the days.


@pytest.fixture(scope="session", params=DAYS, ids=lambda day: day[0])
def market(request, settle, tmp_path_factory):
    trade_date, hours, resources, seed = request.param
    if trade_date not in _settled:
        path = tmp_path_factory.mktemp("market") / "market.csv"
        write_market(path, resources, seed, date.fromisoformat(trade_date))
        _settled[trade_date] = Market(hours, Inputs(path), settle(path, trade_date))
    return _settled[trade_date]


def cut_down(market, settle, path, coordinator, with_totals):
    """Settles the coordinator's rows, the rows that belong to nobody, and perhaps the market-wide totals."""
    inputs, whole = market
    selects = [
        f"from {parquet(inputs)} where coalesce(business_associate, {literal(coordinator)}) = {literal(coordinator)}"
    ]
    for each in whole.plan.catalog:
        if with_totals and each.is_market_wide and each.model in whole.plan.upstream_of(["statement_lines"]):
            whole.build(each.model)
            selects.append(
                f"select {literal(each.name)} as determinant, date '2026-06-15' as trade_date, "
                f"* replace (cast(value as decimal(28, 15)) as value) from {each.model}"
            )
    whole.connection.execute(f"copy ({' union all by name '.join(selects)}) to {literal(path)}")
    return settle(path, scope="participant")
