"""Finds keys that occur twice within one load."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from tieout.load.problems import MOST_PROBLEMS, Problem
from tieout.load.rows import loadable
from tieout.sql import Connection, fetch_value, parquet


def duplicate_keys(connection: Connection, folder: Path, file_names: Sequence[str]) -> Iterator[Problem]:
    for partition in sorted(folder.glob("rows/*/*")):
        determinant = loadable()[partition.name.removeprefix("determinant=")]
        rows, keys = parquet(*partition.iterdir()), ", ".join(["trade_date", *determinant.keys])
        # Hashes take far less memory than keys, and if they are all different then so are the keys.
        if not fetch_value(connection, f"select count(*) - count(distinct hash({keys})) from {rows}"):
            continue
        repeats = connection.execute(
            f"select min([source_file, source_line], 2) as places from {rows} "
            f"group by {keys} having count(*) > 1 order by places[2] limit {MOST_PROBLEMS}"
        ).fetchall()
        for (((first_file, first_line), (file, line)),) in repeats:
            first = f"line {first_line}" + ("" if first_file == file else f" of {file_names[first_file]}")
            text = (
                f"duplicate key: {determinant.name} already has a value for these attributes and this time, on {first}."
            )
            yield Problem(file_names[file], line, text)
