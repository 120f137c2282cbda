"""Each case prepares its data untimed, then measures a work and its comparison in turns."""

import json
import shutil
import sys
from collections.abc import Callable
from dataclasses import replace
from datetime import date
from functools import partial
from itertools import cycle
from pathlib import Path

from benchmarks import clearing, stock_dbt
from benchmarks.bench import Bench, chore, only_run, plain_duckdb, tieout, trade_dates
from benchmarks.measure import Command, Measurement, alternate, folder_bytes, measure
from benchmarks.report import Row, ratio_row, size
from tieout.core.project import PROJECT_DIR
from tieout.core.sql import literal
from tieout.metadata.dbt_process import DBT_MAINS
from tieout.published.run import Run
from tieout.sample import SAMPLE_DATE

PAGES = (
    "overview",
    "statement",
    "variances",
    "disputes",
    "month",
    "customers",
    "energy",
    "sufficiency",
    "market",
    "runs",
)
VIEWS = (*(f"page={name}" for name in PAGES), "code=6011", "page=overview&coordinator=ENTITY1")


def against_copy(bench: Bench, resources: int, at_most: float, under_gb: int | None = None) -> Row:
    bench.warm_up(resources)
    loaded, home, export = bench.loaded(resources), bench.scratch / "warm-up", bench.scratch / "export.parquet"
    measure(tieout("export", "--date", SAMPLE_DATE, "--out", export), home)
    pair = alternate(
        bench.repeats,
        lambda: bench.run_day("market", loaded),
        lambda: _copy_to_parquet(bench, f"read_parquet({literal(export)})"),
    )
    note = (
        f"One day of {resources:,} resources takes {size(folder_bytes(home / 'loads'))} of disk for its load "
        f"and {size(folder_bytes(home / 'runs'))} for a run. Its export takes {size(export.stat().st_size)}."
    )
    work = f"`tieout run`, {resources:,} resources"
    return ratio_row(work, "DuckDB copying its export", pair, at_most, under_gb, note)


def correction(bench: Bench) -> Row:
    bench.warm_up(bench.resources)
    corrected, path = bench.fresh("corrected", bench.scratch / "warm-up"), bench.scratch / "correction.csv"
    measure(chore("correct-a-price", path), corrected)
    measure(tieout("load", path), corrected)
    pair = alternate(
        bench.repeats,
        lambda: bench.run_day("again", corrected),
        lambda: bench.run_day("again", corrected, "", "--force"),
    )
    return ratio_row(f"`tieout run`, {bench.resources:,} resources, one price corrected", "The full run", pair, 0.5)


def first_run(bench: Bench) -> Row:
    sample = bench.warm_up()
    later = tieout("run", "--date", SAMPLE_DATE, "--force")
    pair = alternate(bench.repeats, lambda: bench.run_day("new", sample), lambda: measure(later, bench.scratch / "new"))
    return ratio_row("The sample day's first run in a new home", "A later run, with `--force`", pair, 1.2)


def plain_dbt(bench: Bench) -> Row:
    """Each build is of another day than the last, as an analyst's is."""
    if not bench.baseline:
        raise SystemExit("This case needs --baseline: a checkout of an earlier release, with its own .venv.")
    days = trade_dates(2)

    def building(project: Path, python: object, name_day: Callable[[date], Command]) -> Callable[[], Measurement]:
        loaded, turns = bench.fresh(f"loaded-by-{project.name}"), cycle(days)
        for day in days:
            path = bench.scratch / "day.parquet"
            size_and_day = ["--resources", bench.participant, "--seed", 1, "--date", day]
            measure([python, "-m", "tieout", "sample", *size_and_day, "--out", path])
            measure([python, "-m", "tieout", "load", path], loaded)
        target = bench.scratch / f"target-of-{project.name}"
        places = ["--project-dir", project, "--profiles-dir", project, "--target-path", target, "--log-path", target]

        def build() -> Measurement:
            return measure([*name_day(next(turns)), *places], bench.fresh("built", loaded))

        build()
        return build

    ours, theirs = Path(sys.executable), bench.baseline / ".venv" / "bin" / "python"
    pair = alternate(
        bench.repeats,
        building(PROJECT_DIR, ours, lambda day: ["env", f"TIEOUT_DATE={day}", ours.with_name("dbt"), "build"]),
        building(
            bench.baseline, theirs, lambda day: [theirs.with_name("dbt"), "build", "--vars", f"{{trade_date: {day}}}"]
        ),
    )
    return ratio_row(
        f"`dbt build` of {bench.participant} resources for a new date", "The same in the baseline", pair, 0.6
    )


def scaling(bench: Bench) -> Row:
    tenth = max(bench.resources // 10, 8)
    bench.warm_up(tenth)
    large, small = bench.loaded(bench.resources), bench.loaded(tenth)
    pair = alternate(bench.repeats, lambda: bench.run_day("large", large), lambda: bench.run_day("small", small))
    return ratio_row(f"`tieout run`, {bench.resources:,} resources", f"{tenth:,} resources", pair, 10)


def overhead(bench: Bench) -> Row:
    sample, project = bench.warm_up(), bench.fresh("stock")
    plan = Run(only_run(bench.scratch / "warm")).plan
    models, tests = len(plan.tables), len(plan.steps) - len(plan.tables)
    stock_dbt.write_project(project, models, tests)
    measure(stock_dbt.dbt(project, "parse"))

    bench.run_day("overhead", sample, "", "--engine", "dbt")

    def build_stock() -> Measurement:
        (project / stock_dbt.DATABASE).unlink(missing_ok=True)
        return measure(stock_dbt.dbt(project, "build"))

    pair = alternate(bench.repeats, lambda: bench.run_day("overhead", sample, "", "--engine", "dbt"), build_stock)
    return ratio_row(
        "`tieout run --engine dbt`, sample day", f"Stock dbt, {models} trivial models and {tests} tests", pair, 0.7
    )


def load(bench: Bench) -> Row:
    path = bench.market_file(bench.resources, suffix="csv")
    pair = alternate(
        bench.repeats,
        lambda: measure(tieout("load", path), bench.fresh("load")),
        lambda: _copy_to_parquet(bench, f"read_csv({literal(path)})"),
    )
    work = f"`tieout load`, {bench.resources:,} resources, {size(path.stat().st_size)} of CSV"
    return ratio_row(work, "DuckDB `read_csv` to Parquet", pair, 3, 2)


def day_range(bench: Bench) -> Row:
    bench.warm_up(bench.participant)
    loaded, days = bench.loaded(bench.participant, bench.days), trade_dates(bench.days)
    pair = alternate(
        bench.repeats,
        lambda: bench.run_day("range", loaded, "", "--to", str(days[-1])),
        lambda: bench.run_day("range", loaded),
    )
    return ratio_row(f"{bench.days} days of {bench.participant} resources with `--to`", "One such day", pair, 20)


def history(bench: Bench) -> Row:
    bench.run_day("short", bench.loaded(bench.participant))
    short = bench.scratch / "short"
    long = bench.fresh("long", short)
    measure(chore("extend-history", bench.history), long)
    pair = alternate(bench.repeats, _self_timed("read-statement", long), _self_timed("read-statement", short))
    slow, fast = alternate(bench.repeats, _self_timed("index", long), _self_timed("index", short))
    note = (
        f"The history is one real run of {bench.participant} resources, repeated by hard links with its dates and ids "
        "rewritten in run.json and statement_lines. Only connecting and querying are timed. Listing and indexing the "
        f"runs, which each publication does, takes {slow.seconds:.2f} s with {bench.history} runs "
        f"and {fast.seconds:.2f} s with one."
    )
    return ratio_row(f"Reading a statement, {bench.history} days published", "1 day published", pair, 3, note=note)


def month(bench: Bench) -> list[Row]:
    loaded, files = bench.loaded(bench.participant), bench.fresh("books-files")
    bench.run_day("books", loaded)
    home, period = bench.scratch / "books", ["--month", f"{trade_dates(50)[-1]:%Y-%m}"]
    measure(chore("extend-history", bench.history), home)
    measure(chore("write-books", files), home)
    measure(tieout("template", "pass_through_rules", "--out", files / "rules.csv"), home)
    measure(tieout("load", files, "--statement", "T9B"), home)
    works = {
        "statement workbook": ["statement", "--out", bench.scratch / "month.xlsx"],
        "journal": ["journal", "--out", bench.scratch / "journal.csv"],
        "statements for three customers": ["customers", "--out", bench.scratch / "customers"],
    }
    *taken, day = alternate(
        bench.repeats,
        *(partial(measure, tieout(*work, *period), home) for work in works.values()),
        lambda: bench.run_day("one-day", loaded),
    )
    return [
        ratio_row(f"A month's {name}, {bench.history} days published", "`tieout run` of one day", [each, day], 1)
        for name, each in zip(works, taken, strict=True)
    ]


def pages(bench: Bench) -> list[Row]:
    """Each day has an entity's statement, in which every line is a dollar off, and three customers."""
    homes = []
    for count in (bench.days, 1):
        name, last = f"pages-{count}", str(trade_dates(count)[-1])
        home, files = bench.scratch / name, bench.fresh("books-files")
        bench.run_day(name, bench.loaded(bench.participant, count), "", "--to", last)
        measure(chore("write-books", files), home)
        measure(tieout("template", "pass_through_rules", "--out", files / "rules.csv"), home)
        measure(tieout("load", files), home)
        measure(tieout("reconcile", "--date", SAMPLE_DATE, "--to", last), home, status=1)
        homes.append(home)
    return [
        ratio_row(
            f"Dashboard, `{view}`, {bench.days} days",
            "One day",
            alternate(bench.repeats, *(_self_timed("show-page", home, view) for home in homes)),
            2,
        )
        for view in VIEWS
    ]


def full_demo(bench: Bench) -> Row:
    def demo(*options: str) -> Measurement:
        cache = f"TIEOUT_CACHE={bench.fresh('cache')}"
        return measure(["env", cache, *tieout("demo", *options)], bench.fresh("demo"))

    pair = alternate(bench.repeats, lambda: demo("--full"), demo)
    return ratio_row("`tieout demo --full`, empty cache", "`tieout demo`", pair, 3)


def spill(bench: Bench) -> Row:
    bench.warm_up()
    loaded, setting = bench.loaded(bench.resources), f"memory_limit: {bench.memory_limit}"
    ours, theirs = alternate(
        bench.repeats, lambda: bench.run_day("limited", loaded, setting), lambda: bench.run_day("free", loaded)
    )
    limited, free = (json.loads(measure(chore("digest"), bench.scratch / name).output) for name in ("limited", "free"))
    differing = sorted(name for name in limited.keys() | free.keys() if limited.get(name) != free.get(name))
    note = f"Under `{setting}`, up to {size(ours.spilled_bytes)} was spilled. By row count and hash, " + (
        f"these tables differ: {', '.join(differing)}." if differing else f"all {len(free)} tables are identical."
    )
    work, holds = f"`tieout run`, {bench.resources:,} resources, `{setting}`", ours.spilled_bytes > 0 and not differing
    return Row(work, ours, "No limit", theirs, "spills; identical results", holds, note)


def reconciling(bench: Bench, resources: int) -> list[Row]:
    bench.warm_up()
    reported, loaded, home = bench.reported(resources), bench.loaded(resources), bench.scratch / "reconciled"
    bench.run_day(home.name, reported)
    command = tieout("reconcile", "--date", SAMPLE_DATE)

    def reconcile() -> Measurement:
        for folder in home.glob("index/reconciled/2*"):
            shutil.rmtree(folder)
        return measure(command, home, status=1)

    whole, workbook, run = alternate(
        bench.repeats,
        reconcile,
        lambda: measure([*command, "--ba", "ENTITY1", "--out", bench.scratch / "dispute.xlsx"], home, status=1),
        lambda: bench.run_day("through-dbt", loaded, "", "--engine", "dbt"),
    )
    work, comparison = (
        f"`tieout reconcile`, {resources:,} resources, every price a cent off",
        "`tieout run --engine dbt`",
    )
    return [
        ratio_row(work, comparison, [whole, run], 2, 8),
        ratio_row("Then one coordinator's dispute workbook", comparison, [workbook, run], 0.5),
    ]


def sufficiency(bench: Bench) -> Row:
    bench.warm_up()
    path, loaded = bench.scratch / "forecast.parquet", bench.fresh("forecast")
    measure(tieout("sample", "--forecast", "--resources", bench.resources, "--out", path))
    measure(tieout("load", path), loaded)
    whole, solver = alternate(
        bench.repeats, lambda: bench.run_day("evaluated", loaded), _self_timed("solve", bench.scratch / "evaluated")
    )
    work = f"Solving the sufficiency evaluation, {bench.resources:,} resources"
    return Row(work, solver, "Its whole `tieout run`", whole, "within a minute", solver.seconds <= 60)


def spark(bench: Bench) -> Row:
    bench.warm_up()
    loaded = bench.loaded(bench.resources)
    measure(chore("prepare-spark"), bench.fresh("spark"))
    on_spark, on_duckdb = alternate(
        bench.repeats,
        lambda: bench.run_day("spark", loaded, "spark_options: {spark.driver.memory: 12g}", "--engine", "spark"),
        lambda: bench.run_day("duckdb", loaded),
    )
    first, second = (measure(tieout("statement", "--date", SAMPLE_DATE), bench.scratch / name) for name in DBT_MAINS)
    is_same = first.output.partition("Statement for")[2] == second.output.partition("Statement for")[2] != ""
    differing = measure(chore("recompute"), bench.scratch / "spark").output.strip()
    note = f"The run on Spark takes {size(folder_bytes(bench.scratch / 'spark' / 'runs'))} of disk. "
    note += differing or "Every table agrees with DuckDB's to a millionth."
    work = f"`tieout run --engine spark`, {bench.resources:,} resources, local session"
    return Row(work, on_spark, "DuckDB", on_duckdb, "the same statement", is_same, note)


def _copy_to_parquet(bench: Bench, source: str) -> Measurement:
    copy = bench.scratch / "copy.parquet"
    copy.unlink(missing_ok=True)
    return measure(
        plain_duckdb(f"set preserve_insertion_order = false; copy (from {source}) to {literal(copy)} (format parquet)")
    )


def _self_timed(name: str, home: Path, *arguments: str) -> Callable[[], Measurement]:
    """A chore that prints its own time, which leaves out the start of Python."""

    def work() -> Measurement:
        taken = measure(chore(name, *arguments), home)
        return replace(taken, seconds=float(taken.output.split()[-1]))

    return work


CASES: dict[str, Callable[[Bench], Row | list[Row]]] = {
    "participant": lambda bench: against_copy(bench, bench.participant, 4),
    "market": lambda bench: against_copy(bench, bench.resources, 1.3, 6),
    "correction": correction,
    "first-run": first_run,
    "plain-dbt": plain_dbt,
    "scaling": scaling,
    "overhead": overhead,
    "load": load,
    "range": day_range,
    "history": history,
    "month": month,
    "pages": pages,
    "full-demo": full_demo,
    "spill": spill,
    "reconcile": lambda bench: reconciling(bench, bench.participant),
    "reconcile-large": lambda bench: reconciling(bench, bench.resources // 3),
    "sufficiency": sufficiency,
    "clearing": clearing.large_market,
    "rts-gmlc": clearing.rts_gmlc,
    "spark": spark,
}
