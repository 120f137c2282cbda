"""The names that each load holds. They are kept with the index, because finding them reads every row."""

from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress

from tieout.core.files import read_note, replacing, write_json
from tieout.core.home import Home
from tieout.core.sql import Connection, literals, parquet
from tieout.metadata.catalog import ATTRIBUTES
from tieout.store.ledger import Load

# Attributes that name the same things as another.
SAME_NAMES = {"paired_resource": "resource", "penalty_resource": "resource", "counter_baa": "baa"}

Names = dict[str, set[str]]


def name_space(attribute: str) -> str:
    return SAME_NAMES.get(attribute, attribute)


def add_names(connection: Connection, rows: str, names: Names) -> None:
    cells = f"unnest([{literals(map(name_space, ATTRIBUTES))}]) as space, unnest([{', '.join(ATTRIBUTES)}]) as name"
    series = f"select distinct {', '.join(ATTRIBUTES)} from {rows}"
    found = connection.execute(f"select distinct * from (select {cells} from ({series})) where name is not null")
    for space, name in found.fetchall():
        names.setdefault(space, set()).add(name)


def keep_names(home: Home, load: Load, names: Names) -> None:
    path = home.index / "names" / f"{load.token}.json"
    with suppress(OSError):  # It only saves time.
        path.parent.mkdir(parents=True, exist_ok=True)
        with replacing(path) as draft:
            write_json(draft, {space: sorted(values) for space, values in names.items()})


def stored_names(connection: Connection, home: Home, loads: Iterable[Load]) -> dict[str, dict[str, int]]:
    """Each name, with the number of the first of these loads that has it."""
    first: dict[str, dict[str, int]] = defaultdict(dict)
    for load in (load for load in loads if load.all_parts):
        if not (names := read_note(home.index / "names" / f"{load.token}.json")):
            add_names(connection, parquet(*(load.folder(home) / part.path for part in load.all_parts)), names)
            if home.is_writable:
                keep_names(home, load, names)
        for space, values in names.items():
            for value in values:
                first[space].setdefault(value, load.number)
    return first
