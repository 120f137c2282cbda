"""A day's rows without a load, which takes two thirds of the time of a case worked by hand."""

from dataclasses import dataclass
from decimal import Decimal, InvalidOperation

from tieout.core.sql import values_table
from tieout.load.ranges import value_range
from tieout.metadata.catalog import INTERVALS_PER_HOUR, TIME_COLUMNS
from tieout.metadata.manifest import current_catalog
from tieout.store.day import DAY_COLUMNS, StoredDay
from tieout.store.layout import STORED_COLUMNS

TYPES = {name: STORED_COLUMNS[name] for name in DAY_COLUMNS}


@dataclass(frozen=True)
class DayInMemory(StoredDay):
    rows: list

    def determinants(self, with_standing=True):
        return {each["determinant"] for each in self.rows}

    def queries(self, names):
        numbered = ({**each, "source_file": 1, "source_line": line} for line, each in enumerate(self.rows, 2))
        cells = (
            [None if each.get(name) == "" else each.get(name) for name in TYPES]
            for each in numbered
            if each["determinant"] in names
        )
        return values_table(TYPES, cells), values_table(TYPES, [])


def is_plain(rows):
    """Whether a load would store the rows as they are. Anything else is left to it, to convert or refuse."""
    keys = {
        frozenset((name, str(cell)) for name, cell in each.items() if name != "value" and cell != "") for each in rows
    }
    return len(keys) == len(rows) > 0 and all(map(_is_plain, rows))


def _is_plain(row):
    determinant = current_catalog().get(row.get("determinant", ""))
    given = {name: cell for name, cell in row.items() if cell not in ("", None)}
    try:
        value = Decimal(str(given.pop("value", "")))
    except InvalidOperation:
        return False
    if determinant is None or given.pop("determinant") != determinant.name:
        return False
    allowed, meta = value_range(determinant), determinant.meta
    most = {"trading_hour": 24, "trading_interval": INTERVALS_PER_HOUR.get(determinant.frequency)}
    return (
        given.keys() <= set(determinant.keys)
        and given.keys() >= set(meta.get("required", ()))
        and all(0 < given.get(name, 0) <= most[name] for name in TIME_COLUMNS if name in determinant.keys)
        and all(given.get(name) in codes for name, codes in meta.get("codes", {}).items())
        and all(str(cell) == str(cell).strip().upper() for cell in given.values())
        and allowed.minimum <= value <= allowed.maximum
        and (not allowed.is_whole or value == int(value))
    )
