"""Who did something, and when."""

import getpass
from datetime import UTC, datetime


def current_user() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):  # A container may run as a user id that has no name.
        return "unknown"


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="microseconds")
