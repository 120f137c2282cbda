"""What is wrong with a file, and where."""

import errno
from dataclasses import dataclass

import duckdb

from tieout.core.errors import TieoutError

MOST_PROBLEMS = 50


@dataclass(frozen=True)
class Problem:
    file: str
    line: int | None
    text: str

    def __str__(self) -> str:
        return f"{self.file}{f', line {self.line}' if self.line else ''}: {self.text}"


class FileError(TieoutError):
    """A problem that stops a whole file from being read."""

    def __init__(self, file: str, line: int | None, text: str) -> None:
        self.problem = Problem(file, line, text)
        super().__init__(str(self.problem))


def shown(cell: object) -> str:
    """A cell as a message quotes it: short, and with control characters made visible."""
    text = "" if cell is None else str(cell)
    return repr(text if len(text) <= 90 else text[:87] + "...")


def is_machine_failure(error: Exception) -> bool:
    """Whether the disk or memory is to blame, rather than the file that was being read."""
    if isinstance(error, OSError):
        return error.errno not in (None, errno.EINVAL)  # A damaged archive leads to a seek before its start.
    is_writing = isinstance(error, duckdb.IOException) and "write" in str(error).lower()
    return is_writing or isinstance(error, MemoryError | duckdb.OutOfMemoryException | duckdb.InterruptException)
