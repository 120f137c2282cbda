"""Adds an entry of the register, or a close, to the ledger."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from tieout.core.errors import only_warning
from tieout.core.home import Home
from tieout.load.sample_rule import holds_sample
from tieout.published.index import refresh_index
from tieout.store.ledger import Load, append, read_ledger
from tieout.store.records import Row, attach, stamped


def record(home: Home, folder: Path, tables: Mapping[str, Iterable[Row]], reason: str = "") -> Load:
    """`folder` is in the home's scratch space, and becomes the entry by one rename. Call it with the home locked."""
    load, number = Load("", is_sample=holds_sample(home), reason=reason), len(read_ledger(home)) + 1
    queries = {name: stamped(load, number, name, rows) for name, rows in tables.items()}
    load = append(home, attach(load, folder, queries), folder)
    with only_warning("It is recorded, but tieout.duckdb shows it only after the next command."):
        refresh_index(home)
    return load
