"""CSV files that people open in a spreadsheet."""

from collections.abc import Collection, Mapping
from pathlib import Path

from tieout.core.files import replacing
from tieout.core.sql import Connection, identifier, literal, marked_as_text


def with_stamp(query: str, stamp: Mapping[str, object]) -> str:
    constants = (f"{value if isinstance(value, bool) else literal(value)} as {name}" for name, value in stamp.items())
    return f"select {', '.join(['*', *constants])} from ({query})"


def write_csv(
    connection: Connection, query: str, destination: Path, stamp: Mapping[str, object], numbers: Collection[str] = ()
) -> None:
    """Each row ends with the `stamp`. Text cannot become a formula, except in the columns that spell `numbers`."""
    query = with_stamp(query, stamp)
    cells = (
        f"{marked_as_text(identifier(name))} as {identifier(name)}"
        if kind == "VARCHAR" and name not in numbers
        else identifier(name)
        for name, kind, *_ in connection.execute(f"describe {query}").fetchall()
    )
    with replacing(destination) as draft:
        connection.execute(f"copy (select {', '.join(cells)} from ({query})) to {literal(draft)} (format csv, header)")
