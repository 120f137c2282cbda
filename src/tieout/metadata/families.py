"""Families: groups of charges, or of checks, that are built only once their own inputs are loaded."""

from collections.abc import Collection

from tieout.core.project import seed_rows
from tieout.metadata.catalog import Determinant


def all_families() -> list[str]:
    return [row["family"] for row in seed_rows("families")]


def titles(families: Collection[str]) -> list[str]:
    """Of those that bill something. The rest only serve other families."""
    return [row["family_title"] for row in seed_rows("families") if row["family"] in families and row["family_title"]]


def check_titles() -> dict[str, str]:
    """Of the families that check the market's decisions."""
    return {row["family"]: row["check_title"] for row in seed_rows("families") if row["check_title"]}


def started_by(determinant: Determinant) -> list[str]:
    starts = determinant.meta.get("starts_family") or []
    return [determinant.meta["family"]] if starts is True else list(starts)


def first_inputs(family_titles: Collection[str]) -> list[str]:
    """For each of these families, one of the inputs that start it."""
    first = {row["family_title"]: row["first_input"] for row in seed_rows("families")}
    return [first[title] for title in family_titles if title in first]


def with_needed(families: Collection[str]) -> frozenset[str]:
    settled = set(families)
    for row in reversed(seed_rows("families")):  # The seed lists a family after those that it needs.
        if row["family"] in settled:
            settled.update(row["needs"].split())
    return frozenset(settled)
