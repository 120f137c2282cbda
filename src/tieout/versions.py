"""Version labels of a trade date, and which of them are official."""

from tieout.errors import TieoutError
from tieout.home import Home
from tieout.settings import site_seed_rows

DEFAULT_VERSION = "initial"
LONGEST_LABEL = 200


def official_ranks(home: Home) -> dict[str, int]:
    try:
        return {row["statement"]: int(row["version_rank"]) for row in site_seed_rows(home, "statement_versions")}
    except ValueError as error:
        raise TieoutError(f"statement_versions.csv: each version_rank must be a whole number ({error}).") from error


def version_label(home: Home, given: str | None) -> str:
    """The label as it is stored: an official one takes its own spelling, so t9b is no scenario by accident."""
    if given is None:
        return DEFAULT_VERSION
    label = given.strip()
    if not label or len(label) > LONGEST_LABEL or not label.isprintable():
        raise TieoutError(f"A version label must be 1 to {LONGEST_LABEL} printable characters, not {given!r}.")
    return next((official for official in official_ranks(home) if official.lower() == label.lower()), label)
