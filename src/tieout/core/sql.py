"""Building DuckDB statements in which users' text stays text."""

import glob
import json
import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import duckdb

Connection = duckdb.DuckDBPyConnection
# The second version's encodings make files of intervals several times smaller, at no cost in time.
PARQUET = "format parquet, parquet_version v2"
MOST_STATEMENTS = 4  # At once. Each takes memory of its own.
PART = re.compile(r"\{\{ (\w+) \}\}")
APOSTROPHE = "'"
FORMULA = r"'*[=+\-@\t\r]"
Item = TypeVar("Item")
Result = TypeVar("Result")


def connect() -> Connection:
    """A private in-memory database. It never downloads an extension."""
    connection = duckdb.connect(config={"autoinstall_known_extensions": False, "temp_directory": ""})
    connection.execute("set enable_progress_bar = false")
    return connection


def reader() -> Connection:
    """For a query that creates and sets nothing. It shares one database, which takes longer to start than most do."""
    return _shared().cursor()


_shared = cache(connect)


def side_by_side(work: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    """For statements that DuckDB runs on one core each. Each needs its own cursor. An error cancels the rest."""
    pool = ThreadPoolExecutor(min(os.cpu_count() or 1, MOST_STATEMENTS))
    try:
        return list(pool.map(work, items))
    finally:
        pool.shutdown(cancel_futures=True)


def sql_file(module: str, name: str, /, **parts: object) -> str:
    """The statement in the file `name`.sql beside a module, with each {{ part }} filled in once and not read again."""
    return PART.sub(lambda found: str(parts[found[1]]), _statement(Path(module).with_name(f"{name}.sql")))


@cache
def _statement(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def literal(value: object) -> str:
    if value is None:
        return "null"
    return "'" + str(value).replace("'", "''") + "'"


def literals(values: Iterable[object]) -> str:
    return ", ".join(map(literal, values))


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def file_pattern(path: Path) -> str:
    """DuckDB reads every path as a glob, so brackets and stars in a folder's name must be escaped."""
    return glob.escape(str(path))


def parquet(*paths: Path) -> str:
    return f"read_parquet([{literals(map(file_pattern, paths))}], hive_partitioning = false)"


def partitioned_parquet(root: Path, patterns: Iterable[str], keys: Mapping[str, str], options: str = "") -> str:
    """Files below `root` whose `key=value` folders give the columns `keys`, to put after `from`."""
    files = f"read_parquet([{literals(patterns)}]{options and ', '}{options}"
    if "=" not in str(root):
        types = ", ".join(f"{literal(key)}: {kind}" for key, kind in keys.items())
        return f"{files}, hive_partitioning = true, hive_types = {{{types}}})"
    # DuckDB would also take a folder such as baa=CISO above the root as a column, in place of the stored one.
    from_path = ", ".join(
        rf"cast(regexp_extract(filename, '.*[/\\]{key}=([^/\\]*)', 1) as {kind}) as {key}" for key, kind in keys.items()
    )
    stored = f"columns(lambda name: name not in ({literals([*keys, 'filename'])}))"
    return f"(select {stored}, {from_path} from {files}, hive_partitioning = false, filename = true))"


def values_table(columns: Mapping[str, str], rows: Iterable[Sequence[object]]) -> str:
    """A select of the given rows, with the given column names and types."""
    # One JSON text binds many times faster than a list of values.
    cells = json.dumps([[None if cell is None else str(cell) for cell in row] for row in rows], ensure_ascii=False)
    casts = ", ".join(
        f"cast(cells[{place}] as {kind}) as {identifier(name)}" for place, (name, kind) in enumerate(columns.items(), 1)
    )
    if cells == "[]":
        return f"select {casts} from (select cast(null as text[]) as cells) where false"
    return f"""select {casts} from (select unnest(from_json({literal(cells)}, '[["varchar"]]')) as cells)"""


def fetch_dicts(connection: Connection, query: str) -> list[dict[str, Any]]:
    cursor = connection.execute(query)
    names = [column[0] for column in cursor.description]
    return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]


def fetch_value(connection: Connection, query: str) -> Any:
    return connection.execute(query).fetchall()[0][0]


def marked_as_text(column: str) -> str:
    """With an apostrophe before what a spreadsheet would run as a formula. `unmarked` undoes it."""
    return f"regexp_replace({column}, {literal(f'^({FORMULA})')}, '''\\1')"


def unmarked(column: str) -> str:
    return f"regexp_replace({column}, {literal(f'^{APOSTROPHE}({FORMULA})')}, '\\1')"


def plain_number(column: str) -> str:
    """A decimal as text, without the trailing zeros of its scale."""
    return f"rtrim(rtrim(cast({column} as varchar), '0'), '.')"
