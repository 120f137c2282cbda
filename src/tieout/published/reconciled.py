"""The tables that a reconciliation consists of. models/history describes each, as a model of the same name."""

import shutil
from collections.abc import Collection
from pathlib import Path

from tieout.core.files import find_files, move_into_place
from tieout.core.home import Home
from tieout.core.sql import Connection, literal, parquet, values_table
from tieout.metadata.catalog import TIME_COLUMNS
from tieout.store.layout import TEXT_KEYS

NUMBER, MONEY = "decimal(30, 15)", "decimal(18, 2)"
KEYS = {**dict.fromkeys(TIME_COLUMNS, "integer"), **dict.fromkeys(TEXT_KEYS, "text")}
VALUES = dict.fromkeys(["calculated", "reported", "difference"], NUMBER)
LINE = dict.fromkeys(["business_associate", "baa", "charge_code"], "text")
HEAD = {"determinant": "text", "trade_date": "date"}
# In the views, these and the columns after them follow run_id, statement and is_scenario.
NUMBERS = {"iso_codes": "text"}
REMARKS = {**NUMBERS, "note": "text"}
THEIR_SOURCE = {"source_file": "text", "source_line": "bigint"}
OUR_SOURCE = {"our_file": "text", "our_line": "bigint"}

COLUMNS = {
    "reconciliation": {
        **HEAD,
        **KEYS,
        **VALUES,
        "root_cause": "boolean",
        "status": "text",
        "unit": "text",
        "finding": "integer",
        "dollar_effect": MONEY,
        **THEIR_SOURCE,
        **REMARKS,
        **OUR_SOURCE,
        "expected": NUMBER,
    },
    "findings": {
        "finding": "integer",
        **HEAD,
        "location": "text",
        **KEYS,
        "row_count": "bigint",
        **VALUES,
        "unit": "text",
        "dollar_effect": MONEY,
        "dollars_moved": MONEY,
        **REMARKS,
        "is_input": "boolean",
        "pattern": "text",
        "pattern_size": "double",
    },
    "finding_effects": {"trade_date": "date", "finding": "integer", **LINE, "dollar_effect": MONEY, **NUMBERS},
    "reconciliation_summary": {**HEAD, "business_associate": "text", "status": "text", "row_count": "bigint"},
    "reconciled_lines": {
        "trade_date": "date",
        **LINE,
        **dict.fromkeys(["calculated", "reported", "difference", "unexplained"], MONEY),
        "status": "text",
        **REMARKS,
        "joint_effect": MONEY,
        "checked": "text",
    },
    "reported_lines": {
        "trade_date": "date",
        **LINE,
        **dict.fromkeys(["reported_baa", "reported_code"], "text"),
        "reported": MONEY,
        "is_counted": "boolean",
        **THEIR_SOURCE,
    },
}


def reconciled_folder(home: Home, run_id: str) -> Path:
    """Reported values may arrive after a run, which never changes. So its reconciliation is kept with the index."""
    return home.index / "reconciled" / run_id


def tidy_reconciled(connection: Connection, home: Home, run_ids: Collection[str], scratch: Path) -> None:
    """Removes what belongs to no run, and writes empty tables, without which a view over none could not be read."""
    empty = reconciled_folder(home, "empty")
    for folder in find_files(empty.parent):
        if folder != empty and folder.name not in run_ids:
            shutil.rmtree(folder)
    for name, columns in COLUMNS.items():
        path = empty / f"{name}.parquet"
        if not path.exists() or connection.sql(f"from {parquet(path)}").columns != [*columns, "run_id"]:
            query = values_table({**columns, "run_id": "text"}, [])
            connection.execute(f"copy ({query}) to {literal(scratch / name)} (format parquet)")
            move_into_place(scratch / name, path)
