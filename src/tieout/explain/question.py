"""Turns the name and the filters that a user typed into a determinant and a condition on its rows."""

from collections.abc import Sequence

from tieout.catalog import TIME_COLUMNS, Catalog, Determinant
from tieout.errors import TieoutError, did_you_mean
from tieout.lineage import STATEMENT_LINES
from tieout.project import seed_rows
from tieout.sql import literal


def parse_question(catalog: Catalog, name: str, filters: Sequence[str]) -> tuple[Determinant, str]:
    wanted = name.strip().lower()
    codes = sorted({str(each.meta["charge_code"]) for each in catalog if "charge_code" in each.meta})
    code = wanted.removeprefix("cc").strip()
    if code.upper() in codes:
        determinant, filters = STATEMENT_LINES, [*filters, f"charge_code={code.upper()}"]
    elif code.isdecimal():
        raise TieoutError(f"Charge code {code} is not modelled. The charge codes are {', '.join(codes)}.")
    elif wanted in (STATEMENT_LINES.name.lower(), STATEMENT_LINES.model):
        determinant = STATEMENT_LINES
    else:
        determinant = catalog[name]
    return determinant, " and ".join(_condition(determinant, each) for each in filters) or "true"


def named_determinants(catalog: Catalog, name: str) -> list[Determinant]:
    """The determinants that a charge code bills, or else the one with this name, if any."""
    code = name.strip().lower().removeprefix("cc").strip()
    billed = [each for each in catalog if str(each.meta.get("charge_code", "")).lower() == code]
    return billed or list(filter(None, [catalog.get(name)]))


def _condition(determinant: Determinant, text: str) -> str:
    given, equals, value = (part.strip() for part in text.partition("="))
    if not equals:
        raise TieoutError(f"Write --where as COLUMN=VALUE, not {text!r}.")
    attributes = seed_rows("attributes")
    column = {row["letter"]: row["column_name"] for row in attributes}.get(given, given.lower())
    if column not in determinant.keys:
        raise TieoutError(
            f"{determinant.name} has no column {given!r}.{did_you_mean(given, determinant.keys)} "
            f"Its columns are: {', '.join(determinant.keys) or 'none'}."
        )
    if column in TIME_COLUMNS:
        if not (value.isdecimal() and len(value) < 5):
            raise TieoutError(f"{column} must be a whole number within the day, not {value!r}.")
        return f"{column} = {int(value)}"
    is_code = any(row["column_name"] == column and row["is_code"] == "true" for row in attributes)
    return f"{column} = {literal(value.upper() if is_code else value)}"
