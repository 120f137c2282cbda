"""Writes tieout.duckdb from the definitions of its views."""

import os
import re
import shutil
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import duckdb

from tieout.core.files import fingerprint, replacing, sha256_of
from tieout.core.home import Home
from tieout.core.progress import say
from tieout.core.project import cache_folder
from tieout.core.sql import Connection, fetch_value, file_pattern, identifier, literal, side_by_side
from tieout.published.views import View

# BI drivers are built on older releases of DuckDB, which cannot open a file in the newest format.
STORAGE_VERSION = "v1.0.0"
# Each column's comment is a statement, and thousands take seconds. So batches go side by side, each in one transaction.
VIEWS_PER_BATCH = 50
HOME_MACRO = "marts.in_home"
MOST_KEPT = 40  # One for each set of families that a home has, and version of the code.


def write_database(views: list[View], path: Path, home: Home | None = None, made_by: Collection[str] = ()) -> None:
    """A thousand views take seconds to create. They find the `home` through one macro, so a copy serves any other.

    `made_by` are the fingerprints of the code of the runs, on which the views' column types depend.
    """
    if home is None:
        _create_database(views, path, "")
        return
    prefix = f"{file_pattern(home.path)}{os.sep}"
    in_home = re.compile(rf"{re.escape(literal(prefix)[:-1])}([^']*)'")
    views = [replace(view, query=in_home.sub(rf"{HOME_MACRO}('\1')", view.query)) for view in views]
    state = fingerprint([list(map(vars, views)), STORAGE_VERSION, duckdb.__version__, sorted(made_by)])
    kept = cache_folder() / "views" / f"{state}.duckdb"
    try:
        shutil.copyfile(kept, path)
        if sha256_of(path) == kept.with_suffix(".sha256").read_text(encoding="utf-8"):
            with _connect(path) as connection:
                _name_home(connection, prefix)
            return
    except OSError:
        pass
    path.unlink(missing_ok=True)
    if _create_database(views, path, prefix):
        with suppress(OSError):  # The cache only saves time.
            _keep(path, kept)


def _connect(path: Path) -> Connection:
    return duckdb.connect(path, config={"storage_compatibility_version": STORAGE_VERSION})


def _name_home(connection: Connection, prefix: str) -> None:
    connection.execute(f"create or replace macro {HOME_MACRO}(path) as {literal(prefix)} || path")


def _create_database(views: list[View], path: Path, prefix: str) -> bool:
    """Whether it has every view."""
    plain = [view for view in views if not view.model]
    batches = [plain[start : start + VIEWS_PER_BATCH] for start in range(0, len(plain), VIEWS_PER_BATCH)]
    schemas = {"marts", "determinants", *(view.name.partition(".")[0] for view in views)}
    with _connect(path) as connection:
        connection.execute("; ".join(f"create schema {name}" for name in sorted(schemas)))
        _name_home(connection, prefix)
        side_by_side(lambda batch: _create_views(connection, batch), batches)
        _create_views(connection, [view for view in views if view.model])
        return bool(fetch_value(connection, "select count(*) from duckdb_views() where not internal") == len(views))


def _keep(path: Path, kept: Path) -> None:
    kept.parent.mkdir(parents=True, exist_ok=True)
    for old in sorted(kept.parent.glob("[!.]*.duckdb"), key=lambda each: -each.stat().st_mtime)[MOST_KEPT:]:
        old.with_suffix(".sha256").unlink(missing_ok=True)
        old.unlink(missing_ok=True)
    with replacing(kept) as draft:
        shutil.copyfile(path, draft)
        with _connect(draft) as connection:
            _name_home(connection, "")
        kept.with_suffix(".sha256").write_text(sha256_of(draft), encoding="utf-8")


def _create_views(connection: Connection, views: list[View]) -> None:
    """A user's model that no longer binds, or that describes a column which it lacks, takes no other with it."""
    statements = ["begin", *(statement for view in views for statement in _statements(view)), "commit"]
    try:
        with connection.cursor() as cursor:
            cursor.execute("\n;".join(statements))
    except (duckdb.BinderException, duckdb.CatalogException) as error:
        if len(views) > 1:
            for view in views:
                _create_views(connection, [view])
        elif views[0].column_comments:
            _create_views(connection, [replace(views[0], column_comments={})])
        else:
            say(f"Warning: tieout.duckdb lacks {views[0].name}. {str(error).splitlines()[0]}")


def _statements(view: View) -> Iterator[str]:
    yield f"create view {view.name} as {view.query}"
    yield f"comment on view {view.name} is {literal(view.comment)}"
    for column, comment in view.column_comments.items():
        yield f"comment on column {view.name}.{identifier(column)} is {literal(comment)}"
