"""Words for determinants, places and families."""

import re
from collections.abc import Mapping

from tieout.metadata.catalog import STATEMENT_LINE, Catalog
from tieout.metadata.families import titles

NOUNS = {
    "trading_hour": "hour",
    "trading_interval": "interval",
    "business_associate": "coordinator",
    "baa": "area",
    "counter_baa": "other area",
    "pnode": "node",
    "apnode": "aggregate node",
    "apnode_type": "aggregate node type",
    "udc": "utility",
    "ghg_area": "GHG area",
}


def noun(column: str) -> str:
    return NOUNS.get(column, column.replace("_", " "))


def place(key: Mapping[str, object], known: Mapping[str, object]) -> str:
    """Only what `known` does not already say."""
    return ", ".join(f"{noun(column)} {value}" for column, value in key.items() if value not in ("", known.get(column)))


def meaning(catalog: Catalog, name: str) -> str:
    """The first sentence of its description."""
    if name == STATEMENT_LINE:
        return "A statement line"
    found = catalog.get(name)
    return re.split(r"\.(?: |$)", " ".join(found.description.split()))[0] if found else name


def families(catalog: Catalog) -> dict[str, str]:
    """By charge code, its family's title. A code that is always settled has none."""
    billed = (each.meta for each in catalog if "charge_code" in each.meta)
    return {str(meta["charge_code"]): title for meta in billed for title in titles([meta.get("family", "")])}
