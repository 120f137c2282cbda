"""Times child processes, and watches the memory of each with all of its descendants."""

import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from statistics import median

POLL_SECONDS = 0.1
# Until a child starts a program of its own, it shows its parent's memory. Java starts such children all the time.
FORKED_WITHOUT_EXEC = 0x40
Command = Sequence[object]


@dataclass(frozen=True)
class Measurement:
    seconds: float
    peak_bytes: float
    spilled_bytes: float = 0
    output: str = ""


def measure(command: Command, home: Path | None = None, status: int = 0) -> Measurement:
    """Runs a command, with TIEOUT_HOME if one is given. Another exit status ends the benchmark."""
    arguments = list(map(str, command))
    environment = {**os.environ, **({"TIEOUT_HOME": str(home)} if home else {})}
    peak = spilled = 0
    with tempfile.TemporaryFile("w+") as log, ThreadPoolExecutor(1) as pool:
        started = time.perf_counter()
        process = subprocess.Popen(arguments, env=environment, stdout=log, stderr=subprocess.STDOUT)
        ended = pool.submit(lambda: (os.wait4(process.pid, 0), time.perf_counter()))
        while wait([ended], POLL_SECONDS).not_done:
            peak = max(peak, _tree_memory(process.pid))
            spilled = max(spilled, _spilled(home) if home else 0)
        (_, ending, usage), finished = ended.result()
        process.returncode = os.waitstatus_to_exitcode(ending)
        log.seek(0)
        output = log.read()
    if process.returncode != status:
        raise SystemExit(f"{' '.join(arguments)} ended with status {process.returncode}:\n{output[-3000:]}")
    # The kernel's figure covers only the largest process, but it catches a peak between two polls.
    return Measurement(finished - started, max(peak, usage.ru_maxrss * 1024), spilled, output)


def alternate(repeats: int, *works: Callable[[], Measurement]) -> list[Measurement]:
    """The medians of each work. Taking turns spreads any drift of the machine over all of them."""
    rounds = [[work() for work in works] for _ in range(repeats)]
    return [
        Measurement(
            median(each.seconds for each in taken),
            median(each.peak_bytes for each in taken),
            median(each.spilled_bytes for each in taken),
        )
        for taken in zip(*rounds, strict=True)
    ]


def folder_bytes(folder: Path) -> int:
    return sum(path.stat().st_size for path in folder.rglob("*") if path.is_file())


def _spilled(home: Path) -> int:
    with suppress(OSError):  # Spill files come and go.
        return sum(map(folder_bytes, home.glob("scratch/*/spill")))
    return 0


def _tree_memory(root: int) -> int:
    parents, pages = {}, {}
    for pid in (int(path.name) for path in Path("/proc").iterdir() if path.name.isdigit()):
        with suppress(OSError, IndexError):  # The process has ended.
            fields = Path(f"/proc/{pid}/stat").read_bytes().rpartition(b")")[2].split()
            parents[pid] = int(fields[1])
            pages[pid] = 0 if int(fields[6]) & FORKED_WITHOUT_EXEC else int(fields[21])
    tree = [root]
    for member in tree:
        tree.extend(pid for pid, parent in parents.items() if parent == member)
    return sum(pages.get(pid, 0) for pid in tree) * os.sysconf("SC_PAGE_SIZE")
