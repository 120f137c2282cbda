"""The Markdown table of results."""

import os
import platform
import re
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

from benchmarks.measure import Measurement

GB = 10**9
HEADER = (
    "| Work | Time | Peak memory | Compared with | Time | Peak memory | Ratio | Target | Holds |\n" + "| --- " * 9 + "|"
)


@dataclass(frozen=True)
class Row:
    work: str
    ours: Measurement
    comparison: str
    theirs: Measurement
    target: str
    holds: bool
    note: str = ""

    def __str__(self) -> str:
        cells = [self.work, *_figures(self.ours), self.comparison, *_figures(self.theirs)]
        cells += [f"{self.ours.seconds / self.theirs.seconds:.2f}", self.target, "yes" if self.holds else "**no**"]
        return f"| {' | '.join(cells)} |"


def ratio_row(
    work: str, comparison: str, pair: list[Measurement], at_most: float, under_gb: int | None = None, note: str = ""
) -> Row:
    ours, theirs = pair
    target = f"at most {at_most:g} times" + (f"; under {under_gb} GB" if under_gb else "")
    holds = ours.seconds <= at_most * theirs.seconds and (not under_gb or ours.peak_bytes < under_gb * GB)
    return Row(work, ours, comparison, theirs, target, holds, note)


def size(count: float) -> str:
    return f"{count / GB:.2f} GB" if count >= GB else f"{count / 10**6:.1f} MB"


def hardware() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text(encoding="utf-8"))
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return (
        f"{model[1] if model else platform.machine()}, {len(os.sched_getaffinity(0))} cores, {size(memory)} of memory; "
        f"{platform.system()}, Python {platform.python_version()}, DuckDB {version('duckdb')}, "
        f"dbt {version('dbt-core')}"
    )


def _figures(taken: Measurement) -> list[str]:
    return [f"{taken.seconds:.{3 if taken.seconds < 1 else 1}f} s", size(taken.peak_bytes)]
