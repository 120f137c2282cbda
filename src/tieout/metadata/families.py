"""Families: groups of charges, or of checks, that are built only once their own inputs are loaded."""

from collections.abc import Collection
from dataclasses import replace

from tieout.core.project import seed_rows
from tieout.metadata.catalog import Catalog, Determinant
from tieout.metadata.manifest import current_catalog
from tieout.store.day import StoredDay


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
    """For each of these families, the first of the inputs that start it."""
    families = {row["family_title"]: row["family"] for row in seed_rows("families")}
    first = {family: each.name for each in reversed(list(current_catalog())) for family in started_by(each)}
    return [first[families[title]] for title in family_titles if title in families]


def settled_families(stored: StoredDay, catalog: Catalog, scope: str, shadow: Collection[str] = ()) -> frozenset[str]:
    """The families that an input of the day or a shadow scenario starts, and those that they need.

    A participant may bear a share of a cost without having any award, so a reported total starts its family too.
    """
    billing = {row["family"] for row in seed_rows("families") if row["family_title"] and scope == "participant"}
    starters = {each.name: started_by(each) for each in catalog if started_by(each)}
    starters |= {
        each.name: [each.meta["family"]]
        for each in catalog
        if each.is_market_wide and each.meta.get("family") in billing
    }
    settled = {family for name in stored.holding(set(starters)) for family in starters[name]}
    families = with_needed(settled | {f"shadow_{decision}" for decision in shadow})
    # An estimate shares amounts out by estimated demand, even where no charge rests on meters.
    return families | {"meters"} if stored.statement == "estimate" and "allocation" in families else families


def with_needed(families: Collection[str]) -> frozenset[str]:
    settled = set(families)
    for row in reversed(seed_rows("families")):  # The seed lists a family after those that it needs.
        if row["family"] in settled:
            settled.update(row["needs"].split())
    return frozenset(settled)


def is_settled(determinant: Determinant, families: Collection[str]) -> bool:
    return determinant.meta.get("family") in (None, *families)


def catalog_for(catalog: Catalog, families: Collection[str]) -> Catalog:
    """An input that a settled family calculates is no input that day: what is loaded of it is a reported value."""

    def with_role(each: Determinant) -> Determinant:
        if "calculated_by" not in each.meta:
            return each
        return replace(
            each, meta={**each.meta, "role": "calculated" if each.meta["calculated_by"] in families else "input"}
        )

    return Catalog(map(with_role, catalog))
