"""The cases that clear the day-ahead market."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import duckdb

from benchmarks.bench import Bench, only_run, tieout
from benchmarks.measure import Measurement, alternate, measure
from benchmarks.report import GB, Row
from benchmarks.rts_gmlc import System
from tieout.published.run import Run

GAP = 0.001


def _clearing(bench: Bench, path: Path) -> Callable[[], Measurement]:
    loaded = bench.fresh(f"loaded-{path.stem}")
    measure(tieout("load", path), loaded)
    return lambda: bench.run_day("cleared", loaded, "", "--shadow", "market")


def _figure(bench: Bench, expression: str, model: str) -> float:
    table = Run(only_run(bench.scratch / "cleared")).table(model)
    return float(duckdb.execute(f"select {expression} from {table}").fetchall()[0][0])


def large_market(bench: Bench) -> Row:
    bench.warm_up()
    works = []
    for resources in (100, 1000):
        path = bench.scratch / f"bids-{resources}.parquet"
        measure(tieout("sample", "--bids", "--resources", resources, "--out", path))
        works.append(_clearing(bench, path))
    small, large = alternate(bench.repeats, *works)
    binding = _figure(
        bench, "count(distinct constraint_name) filter (constraint_type = 'NETWORK')", "rpt_binding_constraints"
    )
    widest = _figure(bench, "max(gap)", "rpt_market_passes")
    note = f"{binding:.0f} of the constraints bind. The widest gap is {widest:.3%}."
    work = "`tieout run --shadow market`, 10 areas, 1,000 resources, 100 constraints"
    return Row(
        work,
        large,
        "A tenth of that",
        small,
        "5 minutes; 8 GB",
        large.seconds < 300 and large.peak_bytes < 8 * GB,
        note,
    )


def rts_gmlc(bench: Bench) -> Row:
    """Ours is the whole command, which also clears each area alone and settles. PyPSA's is building and solving."""
    if not (bench.rts_gmlc and bench.pypsa):
        raise SystemExit("This case needs --rts-gmlc and --pypsa.")
    bench.warm_up()
    _clearing(bench, System(bench.rts_gmlc, is_peak=True).write(bench.scratch / "peak.csv"))()
    peak = [_figure(bench, "sum(supply_cost)", "rpt_area_benefits")]
    peak += [_figure(bench, f"{each}(lmp)", "rpt_cleared_prices") for each in ("count", "min", "max")]
    costs = []

    def pypsa() -> Measurement:
        taken = measure([bench.pypsa, "-m", "benchmarks.pypsa_day", bench.rts_gmlc])
        cost, seconds = map(float, taken.output.split()[-2:])
        costs.append(cost)
        return replace(taken, seconds=seconds)

    ours, theirs = alternate(
        bench.repeats, _clearing(bench, System(bench.rts_gmlc).write(bench.scratch / "day.csv")), pypsa
    )
    cost, total = (
        _figure(bench, "sum(supply_cost)", "rpt_area_benefits"),
        _figure(bench, "sum(amount)", "statement_lines"),
    )
    note = "The peak hour costs ${:,.2f}, and its {:.0f} buses have prices from ${:.3f} to ${:.3f}. ".format(*peak)
    note += f"The day costs ${cost:,.2f}, against ${costs[0]:,.2f} in PyPSA. Its statement adds up to ${total:,.2f}."
    holds = ours.seconds <= 2 * theirs.seconds and abs(cost / costs[0] - 1) <= GAP and total == 0
    return Row(
        "`tieout run --shadow market`, RTS-GMLC", ours, "PyPSA", theirs, "at most 2 times; the same cost", holds, note
    )
