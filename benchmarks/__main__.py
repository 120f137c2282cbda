"""Runs the cases, and prints each row as it is measured."""

import argparse
import os
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.bench import Bench
from benchmarks.cases import CASES
from benchmarks.report import HEADER, hardware

COUNTS = {
    "repeats": (3, "measurements of each work"),
    "resources": (6000, "resources of the whole market"),
    "participant": (200, "resources of a day in the range and the history"),
    "days": (31, "days in the range"),
    "history": (365, "days published"),
}


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description="Measures Tieout on synthetic days.")
    usual = [name for name in CASES if name not in ("spark", "plain-dbt", "rts-gmlc")]
    parser.add_argument(
        "--only",
        nargs="+",
        choices=CASES,
        default=usual,
        help="the cases to run (all but spark, plain-dbt and rts-gmlc)",
    )
    parser.add_argument("--work", type=Path, metavar="DIR", help="keeps generated files and loaded homes for next time")
    parser.add_argument("--memory-limit", default="2GB", metavar="SIZE", help="of the spill case (default 2GB)")
    parser.add_argument("--baseline", type=Path, metavar="DIR", help="an installed earlier release, for plain-dbt")
    parser.add_argument("--rts-gmlc", type=Path, metavar="DIR", help="the files of that test system, for rts-gmlc")
    parser.add_argument("--pypsa", type=Path, metavar="PYTHON", help="a Python with PyPSA and highspy, for rts-gmlc")
    for name, (default, meaning) in COUNTS.items():
        parser.add_argument(f"--{name}", type=positive, default=default, metavar="N", help=f"{meaning} ({default})")
    given = parser.parse_args()
    if not Path("/proc/self/stat").exists():
        parser.error("memory is read from /proc, so this needs Linux")
    if given.work:
        given.work.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix="bench-", dir=given.work) as folder:
        scratch = Path(folder).resolve()
        kept = (given.work or scratch).resolve()
        os.environ["TIEOUT_CACHE"] = str(kept / "cache")  # All homes share one compile of the project.
        bench = Bench(
            kept,
            scratch,
            memory_limit=given.memory_limit,
            baseline=given.baseline,
            rts_gmlc=given.rts_gmlc,
            pypsa=given.pypsa,
            **{name: getattr(given, name) for name in COUNTS},
        )
        print(f"{hardware()}. Medians of {bench.repeats}; memory is that of the whole process tree.\n")
        print(HEADER, flush=True)
        notes = []
        try:
            for name in given.only:
                rows = CASES[name](bench)
                for row in rows if isinstance(rows, list) else [rows]:
                    print(row, flush=True)
                    notes.append(row.note)
        finally:
            for note in filter(None, notes):
                print(f"\n{note}")


if __name__ == "__main__":
    main()
