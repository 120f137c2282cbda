"""Failures that a user can act on. The command line prints them without a traceback."""

import difflib
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import duckdb

from tieout.core.progress import say

VERIFY_HINT = "Run `tieout verify` to see which stored files are damaged."
IN_USE_HINT = "If another program has it open, such as Excel or a BI tool, close it there and repeat the command."
# DuckDB and dbt pass these failures on as text only.
NO_SPACE = re.compile(r"No space left|not enough space|File too large|quota exceeded|No usable temporary", re.I)
UNREADABLE = re.compile(r"parquet|thrift|TProtocol|snappy|magic bytes|corrupt", re.IGNORECASE)


class TieoutError(Exception):
    """Bad input or usage."""

    exit_status = 2


class RuleError(TieoutError):
    """A business rule failed."""

    exit_status = 1


# What is reported by a message, and not by a traceback.
FAILURES = (TieoutError, OSError, duckdb.Error)


def did_you_mean(given: str, known: Iterable[str]) -> str:
    """A sentence that suggests the nearest known name, or nothing if none is near."""
    by_lower_case = {name.lower(): name for name in known}
    wanted = given.lower()
    nearest = difflib.get_close_matches(wanted, by_lower_case, n=1)
    nearest = nearest or sorted((name for name in by_lower_case if wanted and wanted in name), key=len)
    return f" Did you mean {by_lower_case[nearest[0]]}?" if nearest else ""


def arose_from(error: BaseException | None, kind: type[BaseException]) -> bool:
    """DuckDB wraps Ctrl+C in errors of its own."""
    return error is not None and (isinstance(error, kind) or arose_from(error.__cause__ or error.__context__, kind))


def describe_failure(error: Exception) -> str:
    """A message for a user's mistake, or for a failure of the machine such as a full disk."""
    if isinstance(error, TieoutError):
        return str(error)
    if isinstance(error, PermissionError) and error.filename:  # A rename names its destination second.
        return f"{error.filename2 or error.filename}: {error.strerror}. {IN_USE_HINT}"
    if isinstance(error, OSError) and error.strerror:
        message = f"{error.filename}: {error.strerror}." if error.filename else f"{error.strerror}."
    else:
        message = str(error).partition("\n\nLINE ")[0]
    return f"{message} {storage_advice(message)}".strip()


def storage_advice(message: str) -> str:
    """What to do if the message is of a full disk or an unreadable stored file; otherwise nothing."""
    if NO_SPACE.search(message):
        return "The disk is full, or a size limit was reached. Free some space and repeat the command."
    is_damage = UNREADABLE.search(message) or re.search(r"(load|run)\.json", message)
    return VERIFY_HINT if is_damage else ""


@contextmanager
def only_warning(consequence: str) -> Iterator[None]:
    """For upkeep that the next command repeats. Its failure must not read as a failure of what is already stored."""
    try:
        yield
    except FAILURES as error:
        if arose_from(error, KeyboardInterrupt):
            raise
        say(f"Warning: {consequence} {describe_failure(error)}")
