"""Clearing from the command line, and what holds on any seeded market."""

from collections import Counter
from datetime import date

import pytest
from bids import MARKET, TWO_AREAS, load, seeded, transfer
from pages import table, visit  # noqa: F401
from worked import write_rows

from tieout.core.home import Home

DAY = ("--date", "2026-06-15")
CLEAR = (*DAY, "--shadow", "market")


@pytest.fixture(scope="module")
def cleared(tieout, tmp_path_factory):
    """Two areas with 60 MW between them, then with 80."""
    folder = tmp_path_factory.mktemp("cleared")
    home = Home(folder / "home")
    tieout(home, "run", write_rows(folder / "bids.csv", TWO_AREAS), *CLEAR, "--statement", "base")
    wider = write_rows(folder / "wider.csv", transfer("CHEAP", "DEAR", 80))
    assert "Warning" not in tieout(home, "run", wider, *CLEAR, "--statement", "wide", "--based-on", "base").stderr
    return home


def test_the_market_is_shown(cleared, tieout):
    lines = [
        " ".join(line.split()) for line in tieout(cleared, "market", *DAY, "--statement", "base").stdout.splitlines()
    ]
    assert "DEAR 2,000.00 0.00 2,100.00 4,100.00 5,000.00 900.00" in lines
    assert "CHEAP ENERGY 20.000 20.000 20.000" in lines
    assert "CHEAP>DEAR CHEAP DEAR 60.000 0.000 1 1,800.00" in lines
    assert "TRANSFER CHEAP>DEAR DEAR ENERGY 1 60.000 30.000 1,800.00" in lines
    assert "Nothing was cleared for hour 2" in tieout(cleared, "market", *DAY, "--hour", 2, status=2).stderr
    assert "scenario" in tieout(cleared, "market", *DAY, "--current", status=2).stderr


def test_diff_prices_the_wider_transfer(cleared, tieout):
    assert "current 80 MW, previous 60 MW, +$1,000.00 for GAS" in tieout(cleared, "diff", *DAY, "base", "wide").stdout


def test_explain_says_that_a_price_was_solved_for(cleared, tieout):
    shown = tieout(cleared, "explain", "HourlyNodalDayAheadLMP", *DAY, "--where", "pnode=DEAR").stdout
    assert "Comes from an optimisation" in shown


def test_the_dashboard_shows_the_last_scenario(cleared, visit):  # noqa: F811
    assert table(visit(cleared, "market"), "Transfer", "Energy (MWh)", "Revenue ($)") == [("CHEAP>DEAR", 80, 2400)]


def test_a_market_without_a_solution_publishes_nothing(home, tieout, tmp_path):
    bids = write_rows(tmp_path / "bids.csv", [*TWO_AREAS, *load("DEAR", 900, node="PLANT")])
    assert "--scope market" in tieout(home, "run", bids, *CLEAR, "--scope", "participant", status=2).stderr
    message = tieout(home, "run", bids, *CLEAR, status=1).stderr
    assert "trading_hour=1, baa=DEAR, cause=IFM: supply is short, megawatts=440" in message  # 1,000 - 500 - 60
    assert not list(home.runs.glob("*/*"))


def by_resource(day, *names):
    sums = Counter()
    for each in (each for name in names for each in day.rows(name)):
        sums[each["resource"]] += each["value"]
    return sums


def bid_costs(day):
    """From the awards and the loaded bids alone. A unit runs in the hours in which it has energy or capacity up."""

    def keyed(name, *columns):
        return {tuple(each.get(column, "ENERGY") for column in columns): each["value"] for each in day.rows(name)}

    step, costs = ("resource", "trading_hour", "service", "bid_segment"), Counter()
    prices, energy = keyed("BAHourlyResourceSubmittedBidPrice", *step), keyed("BAHourlyResourceClearedEnergyMW", *step)
    capacity = {(*key, "1"): value for key, value in keyed("BAHourlyResourceClearedCapacityMW", *step[:3]).items()}
    for key, megawatts in (energy | capacity).items():
        costs[key[0]] += megawatts * prices.get(key, 0)
    adders = keyed("BAHourlyResourceSubmittedGHGBidPrice", *step[:2])
    for key, megawatts in keyed("BAHourlyResourceDayAheadGHGAttributionMW", *step[:2]).items():
        costs[key[0]] += megawatts * adders[key]
    running = {key[:2] for key, megawatts in (energy | capacity).items() if megawatts and key[2] in ("ENERGY", "RCU")}
    running |= {(name, 0) for name, hours in by_resource(day, "ResourceInitialStatusCount").items() if hours > 0}
    each_hour, each_start = (by_resource(day, f"Resource{each}CostAmount") for each in ("MinimumLoad", "StartUp"))
    for name, hour in (key for key in running if key[1]):
        costs[name] += each_hour[name] + each_start[name] * ((name, hour - 1) not in running)
    return costs


@pytest.mark.parametrize(
    ("resources", "seed", "trade_date"),
    [
        (30, 1, date(2026, 6, 15)),
        *(pytest.param(60, seed, date(2026, 11, 1), marks=pytest.mark.slow) for seed in (2, 3, 4)),
        pytest.param(300, 5, date(2027, 3, 14), marks=pytest.mark.slow),
    ],
)
def test_on_a_seeded_market_rents_are_settled_and_nobody_loses(settle, tmp_path, resources, seed, trade_date):
    day = settle(seeded(tmp_path, resources, seed, trade_date), str(trade_date), **MARKET)
    assert day.rows("market_clears") == day.rows("trial_balance_is_zero") == []

    rents, lines = Counter(), Counter()
    for each in day.rows("rpt_binding_constraints"):
        rents[each["constraint_type"] == "NETWORK"] += (
            each["limit_mw"] * each["shadow_price"] * (each["scenario"] != "RUC")
        )
    for each in day.rows("market_amounts"):
        lines[each["charge_code"]] += each["unrounded_amount"]
    assert min(rents[True], rents[False]) > 1
    assert abs(rents[True] + lines["DA_CONGESTION"] + lines["IR_CONGESTION"]) < 0.01
    assert abs(rents[False] + lines["DA_TRANSFER_REVENUE"] + lines["IR_TRANSFER_REVENUE"]) < 0.01

    services = ("DayAheadEnergy", "DayAheadGHG", "DayAheadAS", "IRU", "IRD", "RCU", "RCD")
    billed, costs = by_resource(day, *(f"BAHourlyResource{each}Amount" for each in services)), bid_costs(day)
    uplift = by_resource(day, "BADailyResourceIFMUpliftAmount", "BADailyResourceRUCUpliftAmount")
    profits = {name: -billed[name] - costs[name] for name in costs if not name.startswith("LOAD")}
    assert min(profits.values()) < -1
    assert {name: profit for name, profit in profits.items() if profit + uplift[name] < -0.01} == {}
