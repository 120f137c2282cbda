"""Turns the name and the filters that a user typed into a determinant and a condition on its rows."""

from collections.abc import Sequence

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.project import seed_rows
from tieout.core.sql import literal, literals
from tieout.metadata.catalog import TIME_COLUMNS, Catalog, Determinant
from tieout.metadata.iso_codes import IsoCodes, iso_codes, plain_code
from tieout.metadata.lineage import STATEMENT_LINES


def parse_question(
    catalog: Catalog, name: str, filters: Sequence[str], codes: IsoCodes | None = None
) -> tuple[Determinant, str]:
    codes = codes or iso_codes()
    if codes.our_codes(name) or plain_code(name).isdecimal():
        determinant, filters = STATEMENT_LINES, [*filters, f"charge_code={name}"]
    elif name.strip().lower() in (STATEMENT_LINES.name.lower(), STATEMENT_LINES.model):
        determinant = STATEMENT_LINES
    else:
        determinant = catalog[name]
    return determinant, " and ".join(_condition(determinant, each, codes) for each in filters) or "true"


def named_determinants(catalog: Catalog, name: str, codes: IsoCodes | None = None) -> list[Determinant]:
    """The determinants that a charge code bills, or else the one with this name, if any."""
    meant = (codes or iso_codes()).our_codes(name)
    billed = [each for each in catalog if str(each.meta.get("charge_code")) in meant]
    return billed or list(filter(None, [catalog.get(name)]))


def _condition(determinant: Determinant, text: str, codes: IsoCodes) -> str:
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
    if column == "charge_code":
        if not (meant := codes.our_codes(value)):
            known = ", ".join(map(codes.label, sorted(codes.groups)))
            raise TieoutError(f"Charge code {plain_code(value)} is not modelled. The charge codes are {known}.")
        return f"charge_code in ({literals(meant)})"
    is_code = any(row["column_name"] == column and row["is_code"] == "true" for row in attributes)
    return f"{column} = {literal(value.upper() if is_code else value)}"
