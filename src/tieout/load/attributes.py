"""Checks attributes once for each combination in which they occur, which is far fewer times than there are rows.

Until then a row carries its attributes packed into one text, so that the rows stay narrow.
"""

from functools import cache

from tieout.core.project import seed_rows
from tieout.core.sql import literals, sql_file
from tieout.load import cells
from tieout.load.columns import Layout
from tieout.metadata.catalog import STATEMENT_LINE
from tieout.metadata.manifest import current_catalog
from tieout.store.layout import TEXT_KEYS

CODE_COLUMNS = {row["column_name"] for row in seed_rows("attributes") if row["is_code"] == "true"} | {"charge_code"}
# Formulas compare these with fixed codes, so "CISO." or full-width letters would silently change a bill.
DECIDING_CODES = ("baa", "resource_type", "contract_type")
MISTYPED_CODE = r"[.,;:]( |$)|[\x{ff00}-\x{ffef}]"


def packed(layout: Layout) -> str:
    return "concat(" + "".join(f"{layout.cells[key]}, chr(0), " for key in TEXT_KEYS if key in layout.cells) + "'')"


def checked_attributes(rows: str, layout: Layout, null: str | None) -> str:
    """A select of each determinant's distinct `packed` values, with the attribute columns and their `problem`."""
    given = [key for key in TEXT_KEYS if key in layout.cells]
    read = {key: _attribute(key, cells.text(f"cells[{place}]", null)) for place, key in enumerate(given, 1)}
    columns = [f"{read.get(key, 'cast(null as text)')} as {key}" for key in TEXT_KEYS]
    present = " + ".join(f"if({key} is null, 0, {1 << bit})" for bit, key in enumerate(TEXT_KEYS))
    return sql_file(
        __file__,
        "checked_attributes",
        cell_count=len(given) + 1,
        has_foreign_key=f"foreign_keys & ({present}) <> 0",
        codes=", ".join(DECIDING_CODES),
        mistyped=MISTYPED_CODE,
        declared=_declared_conditions(),
        statement_line=STATEMENT_LINE,
        attributes=", ".join(columns),
        loaded=rows,
    )


@cache
def _declared_conditions() -> str:
    """A formula would pass over a row with an unknown code, and could not pair a transfer with a blank side."""
    cases = []
    for each in current_catalog():
        for key, codes in each.meta.get("codes", {}).items():
            cases.append(f"when name = '{each.name}' and coalesce({key}, '') not in ({literals(codes)}) then 'codes'")
        if required := each.meta.get("required"):
            cases.append(f"when name = '{each.name}' and ({' || '.join(required)}) is null then 'required'")
    return f"case {' '.join(cases)} end" if cases else "null"


def _attribute(name: str, cell: str) -> str:
    if name == "bid_segment":  # Otherwise a correction that a spreadsheet wrote as 1.0 would add to segment 1.
        return rf"regexp_replace({cell}, '^(\d+)\.0$', '\1')"
    return f"upper({cell})" if name in CODE_COLUMNS else cell
