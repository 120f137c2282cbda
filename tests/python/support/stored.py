"""Reading the input store in tests."""

from datetime import date

from tieout.core.sql import connect
from tieout.store.day import StoredDay


def stored_values(home, determinant, keys="", day=date(2026, 6, 15), statement="initial"):
    """The values that hold for a day, by the given key columns."""
    query = StoredDay.read(home, day, statement).query({determinant})
    rows = connect().execute(f"select value, {keys} from ({query})").fetchall()
    values = {tuple(key): value for value, *key in rows}
    assert len(values) == len(rows)
    return values
