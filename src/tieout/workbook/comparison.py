"""The comparison of two runs as a workbook."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from tieout.core.sql import Connection, fetch_dicts, literal
from tieout.diff.comparison import HIDDEN_ROWS, INPUT_ORDER
from tieout.diff.lines import LINE_KEYS as KEYS
from tieout.metadata.iso_codes import iso_codes
from tieout.published.audience import Audience
from tieout.workbook.columns import DETERMINANT, ISO_CODES, LINE_KEYS, ROW_KEYS
from tieout.workbook.provenance import provenance_sheet, summary_facts, summary_notes
from tieout.workbook.sheets import CENTS, MOST_ROWS, Column, Sheet, write_workbook

AMOUNTS = tuple(Column(key, f"{key.capitalize()} ($)", CENTS) for key in ("previous", "current", "net"))
NUMBER, WHAT = Column("number", "Change"), Column("description", "What changed", wraps=True)
INPUT_COLUMNS = (
    Column("change", "Change"),
    DETERMINANT,
    *ROW_KEYS,
    *(Column(side, side.capitalize()) for side in ("previous", "current")),
    *(
        Column(f"{side}_{part}", f"{side.capitalize()} {part}")
        for side in ("previous", "current")
        for part in ("file", "line")
    ),
)
SPLIT = "Each change is priced alone, in the previous run. The rows of a line add up to its net."


def write_comparison_workbook(
    connection: Connection, sides: Sequence[Audience], notes: Sequence[str], destination: Path
) -> None:
    """From the tables that tieout.diff.comparison.compare has created."""
    before, after = sides
    numbers = iso_codes(after.home).listed_sql("charge_code")
    lines = fetch_dicts(connection, f"select *, {numbers} as iso_codes from lines order by {KEYS}")
    total = {column.key: sum(line[column.key] for line in lines if line["net"] is not None) for column in AMOUNTS}
    effects = fetch_dicts(connection, f"from change_effects order by {KEYS}, number nulls last")
    causes = fetch_dicts(
        connection,
        f"select *, coalesce(determinant, cause) as name, if(has_hidden_rows, {literal(HIDDEN_ROWS)}, detail) as note "
        f"from causes order by {KEYS}, name",
    )
    write_workbook(
        [
            Sheet(
                "Summary",
                [*LINE_KEYS, *AMOUNTS, ISO_CODES],
                lines,
                list(dict.fromkeys([*notes, *summary_notes(after)])),
                summary_facts(after, "Comparison", None),
                {"business_associate": "Total of verifiable lines", **total},
            ),
            Sheet(
                "Changes",
                [NUMBER, DETERMINANT, WHAT, Column("dollars_moved", "Moved ($)", CENTS)],
                fetch_dicts(connection, "from changes order by number"),
            ),
            Sheet(
                "Split",
                [*LINE_KEYS, NUMBER, DETERMINANT, WHAT, Column("amount", "Amount ($)", CENTS)],
                effects,
                [SPLIT],
            ),
            Sheet(
                "Causes",
                [*LINE_KEYS, Column("name", "Fed by"), Column("input_rows", "Rows"), Column("note", "Note")],
                causes,
            ),
            Sheet(
                "Inputs",
                INPUT_COLUMNS,
                fetch_dicts(connection, f"from changed_inputs order by {INPUT_ORDER} limit {MOST_ROWS + 1}"),
            ),
            provenance_sheet(after),
            replace(provenance_sheet(before), title="Previous provenance"),
        ],
        destination,
    )
