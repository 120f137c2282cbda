"""Reading and checking users' files."""

from collections.abc import Sequence
from pathlib import Path

from tieout.files import sha256_of
from tieout.home import Home
from tieout.sql import connect, literal
from tieout.store.layout import STORED_COLUMNS, describe_parts, write_rows
from tieout.store.ledger import Load, SourceFile, append


def load_files(home: Home, paths: Sequence[Path], statement: str = "initial", is_sample: bool = False) -> Load:
    with home.scratch() as scratch, connect() as connection:
        folder = scratch / "load"
        folder.mkdir()
        empty = ", ".join(f"null as {name}" for name in STORED_COLUMNS)
        selects = [f"select {empty} where false"] + [
            f"select *, {place} as source_file, row_number() over () + 1 as source_line "
            f"from read_csv({literal(path)}, all_varchar = true, header = true)"
            for place, path in enumerate(paths)
        ]
        write_rows(connection, " union all by name ".join(selects), folder)
        files = [SourceFile(str(path), sha256_of(path), 0) for path in paths]
        return append(home, Load(statement, files, describe_parts(connection, folder), is_sample=is_sample), folder)
