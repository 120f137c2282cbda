"""Version labels of a trade date, and which of them are official."""

import shlex
from collections.abc import Collection
from datetime import date

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.settings import site_seed_rows
from tieout.store.ledger import read_ledger

DEFAULT_VERSION = "initial"
LONGEST_LABEL = 200


def official_ranks(home: Home) -> dict[str, int]:
    try:
        return {row["statement"]: int(row["version_rank"]) for row in site_seed_rows(home, "statement_versions")}
    except ValueError as error:
        raise TieoutError(f"statement_versions.csv: each version_rank must be a whole number ({error}).") from error


def label_key(label: str) -> str:
    """What is left of a label without its letter case, spaces and punctuation."""
    return "".join(filter(str.isalnum, label.casefold()))


def version_label(home: Home, given: str | None, days: Collection[date] = ()) -> str:
    """The label as it is stored: an official one takes its own spelling, so t+9b is no scenario by accident.

    A spelling under which rows are already stored for one of `days`, or for any day if none is given, stays as it is.
    """
    if given is None:
        return DEFAULT_VERSION
    label = given.strip()
    if not label or len(label) > LONGEST_LABEL or not label.isprintable():
        raise TieoutError(f"A version label must be 1 to {LONGEST_LABEL} printable characters, not {given!r}.")
    official = _official_twin(home, label)
    if official is None or official.lower() == label.lower():
        return official or label
    stored = {day for load in read_ledger(home) if load.statement == label for day in (*load.days, *load.based_on)}
    return label if (stored.intersection(map(str, days)) if days else stored) else official


def _official_twin(home: Home, label: str) -> str | None:
    twins = [official for official in official_ranks(home) if label_key(official) == label_key(label)]
    return min(twins, key=lambda official: official.lower() != label.lower(), default=None)


def label_notes(home: Home, label: str) -> list[str]:
    """A warning if a stored label looks official, and is not."""
    official = _official_twin(home, label)
    if official in (None, label):
        return []
    return [
        f"Warning: rows are already stored under {label}, so it stays a version of its own, whose runs are scenarios. "
        f"To make it official, add --statement {official} --based-on {shlex.quote(label)}."
    ]
