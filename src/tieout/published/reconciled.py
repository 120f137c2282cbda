"""The tables that a reconciliation consists of. BI tools see each as a mart of the same name."""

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
# These come last, in the views too.
NUMBERS = {"iso_codes": "text"}
REMARKS = {**NUMBERS, "note": "text"}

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
        "source_file": "text",
        "source_line": "bigint",
        **REMARKS,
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
    },
    "finding_effects": {"trade_date": "date", "finding": "integer", **LINE, "dollar_effect": MONEY, **NUMBERS},
    "reconciliation_summary": {**HEAD, "business_associate": "text", "status": "text", "row_count": "bigint"},
    "reconciled_lines": {
        "trade_date": "date",
        **LINE,
        **dict.fromkeys(["calculated", "reported", "difference", "unexplained"], MONEY),
        "status": "text",
        **REMARKS,
    },
    "reported_lines": {
        "trade_date": "date",
        **LINE,
        **dict.fromkeys(["reported_baa", "reported_code"], "text"),
        "reported": MONEY,
        "is_counted": "boolean",
        "source_file": "text",
        "source_line": "bigint",
    },
}

DESCRIPTIONS = {
    "reconciliation": "Each reported or calculated value that the other side does not match.",
    "findings": "The root causes of the differences, numbered from the one that moves the most dollars.",
    "finding_effects": "How each statement line would change if we used a finding's reported values.",
    "reconciliation_summary": "How many values of each determinant and coordinator have each status.",
    "reconciled_lines": "Each reported statement line beside ours, equal ones too. Either may be a sum of lines.",
    "reported_lines": "Each reported statement line as it was loaded, with the keys of its reconciled line.",
}

# Columns that the models also have are described there.
COLUMN_DESCRIPTIONS = {
    "calculated": "Our value. Null where we have no row.",
    "reported": "The ISO's value. Null where it gave no row.",
    "difference": "Reported less calculated. For money, positive means that the ISO billed more.",
    "root_cause": "Whether no reported value that feeds this one differs.",
    "status": "equal, different, only_ours, only_theirs, not_modelled or not_verifiable.",
    "finding": "The number of the finding that this is, or follows from.",
    "location": "The attributes and time that the finding's rows have in common.",
    "row_count": "How many rows.",
    "dollar_effect": "What the reported values add to the bill: the finding's own coordinator's, if it has one.",
    "dollars_moved": "The sizes of the finding's effects on all statement lines, added up.",
    "unexplained": "The part of the line's difference that the findings' effects do not add up to.",
    "source_file": "The file that the reported value was loaded from. Of a sum, the first line's.",
    "iso_codes": "The ISO's numbers for the charge code, separated by commas. Null where none is known.",
    "note": "Which lines were added up or left out, and whether a difference rests on an unconfirmed number.",
    "reported_baa": "The area as it was reported.",
    "reported_code": "The charge code as it was reported.",
    "is_counted": "False where another line states the same under another name.",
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
