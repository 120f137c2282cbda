"""Failures that a user can act on. The command line prints them without a traceback."""

import difflib
from collections.abc import Iterable


class TieoutError(Exception):
    """Bad input or usage."""

    exit_status = 2


class RuleError(TieoutError):
    """A business rule failed."""

    exit_status = 1


def did_you_mean(given: str, known: Iterable[str]) -> str:
    """A sentence that suggests the nearest known name, or nothing if none is near."""
    by_lower_case = {name.lower(): name for name in known}
    wanted = given.lower()
    nearest = difflib.get_close_matches(wanted, by_lower_case, n=1)
    nearest = nearest or sorted((name for name in by_lower_case if wanted and wanted in name), key=len)
    return f" Did you mean {by_lower_case[nearest[0]]}?" if nearest else ""


def describe_failure(error: Exception) -> str:
    """A message for a user's mistake, or for a failure of the machine such as a full disk."""
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}." if error.filename else f"{error.strerror}."
    return str(error)
