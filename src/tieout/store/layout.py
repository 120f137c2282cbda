"""How checked rows are kept: Parquet files, partitioned by determinant, with standing data apart."""

from dataclasses import dataclass
from pathlib import Path

from tieout.core.files import find_files, sha256_of
from tieout.core.sql import PARQUET, Connection, fetch_value, literal, parquet
from tieout.metadata.catalog import ATTRIBUTES, TIME_COLUMNS

OPEN_END = "9999-12-31"
TEXT_KEYS = (*ATTRIBUTES, "charge_code")
KEY_COLUMNS = ("determinant", *TIME_COLUMNS, *TEXT_KEYS)

# A blank attribute is null. A null value deletes the row of an earlier load. Only standing data has an end date.
STORED_COLUMNS = {
    "determinant": "varchar",
    "trade_date": "date",
    "end_date": "date",
    **dict.fromkeys(TIME_COLUMNS, "integer"),
    **dict.fromkeys(TEXT_KEYS, "varchar"),
    "value": "decimal(28, 15)",
    "source_file": "integer",
    "source_line": "bigint",
}


@dataclass(frozen=True)
class Part:
    """One stored file. It holds rows of one determinant: either standing data, or rows for single days."""

    path: str
    sha256: str
    determinant: str
    is_standing: bool
    has_deletions: bool
    rows_by_date: dict[str, int]


def write_part(connection: Connection, query: str, folder: Path, determinant: str, is_standing: bool) -> int:
    """Streams a select of one determinant's stored columns into a new load's folder, and returns the number of rows."""
    partition = folder / "rows" / f"standing={str(is_standing).lower()}" / f"determinant={determinant}"
    partition.mkdir(parents=True, exist_ok=True)
    path = partition / f"{len(find_files(partition))}.parquet"
    columns = ", ".join(
        f"cast({name} as {kind}) as {name}" for name, kind in STORED_COLUMNS.items() if name != "determinant"
    )
    return int(fetch_value(connection, f"copy (select {columns} from ({query})) to {literal(path)} ({PARQUET})"))


def describe_parts(connection: Connection, folder: Path) -> list[Part]:
    parts = []
    for path in find_files(folder, "rows/*/*/*.parquet"):
        counts = connection.execute(
            f"select trade_date, count(*), count(value) from {parquet(path)} group by all order by all"
        ).fetchall()
        parts.append(
            Part(
                path=path.relative_to(folder).as_posix(),
                sha256=sha256_of(path),
                determinant=path.parent.name.removeprefix("determinant="),
                is_standing=path.parent.parent.name == "standing=true",
                has_deletions=any(rows != values for _, rows, values in counts),
                rows_by_date={str(day): rows for day, rows, _ in counts},
            )
        )
    return parts
