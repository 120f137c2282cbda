"""Finds keys that occur twice within one load."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from tieout.core.sql import PARQUET, Connection, fetch_value, literal, parquet, plain_number
from tieout.load.problems import MOST_PROBLEMS, Problem
from tieout.load.rows import loadable
from tieout.metadata.catalog import Determinant


def _crowded(connection: Connection, folder: Path) -> Iterator[tuple[Path, Determinant, str, str]]:
    """The partitions that may hold a key twice, each with its rows and its key columns."""
    for partition in sorted(folder.glob("rows/*/*")):
        determinant = loadable()[partition.name.removeprefix("determinant=")]
        rows, keys = parquet(*partition.iterdir()), ", ".join(["trade_date", *determinant.keys])
        # Hashes take far less memory than keys, and if they are all different then so are the keys.
        if fetch_value(connection, f"select count(*) - count(distinct hash({keys})) from {rows}"):
            yield partition, determinant, rows, keys


def drop_repeats(connection: Connection, folder: Path, files: Collection[int]) -> Counter[int]:
    """Removes the prices, ratios and flags of these files that another row also gives. Counts them by file."""
    dropped: Counter[int] = Counter()
    may_go = f"source_file in ({', '.join(map(str, files))})"
    for partition, determinant, rows, keys in _crowded(connection, folder) if files else ():
        if determinant.is_additive:  # Two equal quantities may be two halves.
            continue
        order = f"partition by {keys}, end_date, value order by {may_go}, source_file, source_line"
        kept = folder / "kept.parquet"
        connection.execute(
            f"copy (from {rows} qualify not {may_go} or row_number() over ({order}) = 1) to {literal(kept)} ({PARQUET})"
        )
        counts = "select source_file, count(*) from {} group by all"
        dropped.update(dict(connection.execute(counts.format(rows)).fetchall()))
        dropped.subtract(dict(connection.execute(counts.format(parquet(kept))).fetchall()))
        for path in partition.iterdir():
            path.unlink()
        kept.rename(partition / "0.parquet")
    return dropped


def duplicate_keys(connection: Connection, folder: Path, file_names: Sequence[str]) -> Iterator[Problem]:
    for _, determinant, rows, keys in _crowded(connection, folder):
        repeats = connection.execute(
            f"select min((source_file, source_line, {plain_number('value')}), 2) as places from {rows} "
            f"group by {keys} having count(*) > 1 order by places[2] limit {MOST_PROBLEMS}"
        ).fetchall()
        for (((first_file, first_line, first_value), (file, line, value)),) in repeats:
            first = f"line {first_line}" + ("" if first_file == file else f" of {file_names[first_file]}")
            text = (
                f"duplicate key: {determinant.name} already has a value for these attributes and this time, on {first}."
            )
            if first_value and value and first_value != value:
                text += f" It is {first_value} there and {value} here."
            yield Problem(file_names[file], line, text)
