"""What the ledger keeps beside determinants: invoices, customers, disputes and closes, each a small table."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from tieout.core.files import find_files, sha256_of
from tieout.core.home import Home
from tieout.core.sql import literal, parquet, reader, values_table
from tieout.store.ledger import Load, in_force

Row = Mapping[str, object]
MONEY, MWH = "decimal(18, 2)", "decimal(18, 9)"
STAMP = {"load_number": "integer", "recorded_at_utc": "timestamp", "recorded_by": "text"}
SOURCE = {"source_file": "text", "source_line": "bigint"}
DATED = {"start_date": "date", "end_date": "date"}


def _texts(names: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), "text")


# Loaded from files, and so they can be withdrawn.
LOADED = {
    "publications": {"trade_date": "date", "statement": "text", "published_date": "date", **SOURCE},
    "invoice_lines": {
        "invoice": "text",
        **dict.fromkeys(["invoice_date", "due_date", "trade_date"], "date"),
        **_texts("statement business_associate baa charge_code"),
        "amount": MONEY,
        **SOURCE,
    },
    "pass_through_rules": {**_texts("charge_code method"), **DATED, **SOURCE},
    "customer_shares": {
        **_texts("business_associate resource customer"),
        "share": "decimal(18, 15)",
        **DATED,
        **SOURCE,
    },
    "customer_demand": {
        "trade_date": "date",
        "trading_hour": "integer",
        **_texts("statement business_associate baa customer"),
        **dict.fromkeys(["metered_demand", "measured_demand"], MWH),
        **SOURCE,
    },
}
# Recorded by commands, for good.
RECORDED = {
    "disputes": {
        "dispute": "integer",
        "trade_date": "date",
        **_texts("statement business_associate run_id determinant location cause"),
        "difference": "decimal(30, 15)",
        "amount": MONEY,
    },
    "dispute_lines": {"dispute": "integer", "charge_code": "text", "amount": MONEY},
    "dispute_events": {"dispute": "integer", **_texts("status case_number note")},
    "closed_periods": _texts("period next_period reason gaps"),
    "closed_entries": {
        **_texts("period business_associate trade_month charge_code resource account offset_account statement run_id"),
        "entry": "integer",
        "trade_date": "date",
        "amount": MONEY,
        **dict.fromkeys(["is_accrual", "is_stale"], "boolean"),
    },
}
RECORDS = {name: columns | STAMP for name, columns in (LOADED | RECORDED).items()}
ATTACHED = "attached"


def record_names(load: Load) -> list[str]:
    return [name for name in RECORDS if _file_of(name) in load.attachments]


def stamped(load: Load, number: int, name: str, rows: Iterable[Row]) -> str:
    """A select of the rows as entry `number` would store them."""
    stamp = {"load_number": number, "recorded_at_utc": load.loaded_at.removesuffix("+00:00"), "recorded_by": load.user}
    return values_table(RECORDS[name], ([stamp.get(key, row.get(key)) for key in RECORDS[name]] for row in rows))


def attach(load: Load, folder: Path, tables: Mapping[str, str]) -> Load:
    """Writes these selects into a new entry's folder, and has the entry vouch for all that is attached there."""
    with reader() as connection:
        for name, query in tables.items():
            (folder / ATTACHED).mkdir(parents=True, exist_ok=True)
            connection.execute(f"copy ({query}) to {literal(folder / _file_of(name))} (format parquet)")
    return replace(
        load, attachments={f"{ATTACHED}/{path.name}": sha256_of(path) for path in find_files(folder / ATTACHED)}
    )


def records_query(home: Home, ledger: list[Load], name: str) -> str:
    loads = [load for load in in_force(ledger) if _file_of(name) in load.attachments]
    if not loads:
        return values_table(RECORDS[name], [])
    files = parquet(*(load.folder(home) / _file_of(name) for load in loads))
    # The token tells apart entries that have the same number, after the sample is removed.
    return f"select /* {loads[-1].token} */ * from {files}"


def _file_of(name: str) -> str:
    return f"{ATTACHED}/{name}.parquet"
