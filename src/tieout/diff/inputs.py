"""The rows that were given to two runs and differ between them."""

from tieout.core.home import Home
from tieout.core.sql import Connection, literal, sql_file, values_table
from tieout.metadata.catalog import ATTRIBUTES, TIME_COLUMNS
from tieout.published.run import Run
from tieout.store.layout import STORED_COLUMNS

ROW_KEYS = (*ATTRIBUTES, *TIME_COLUMNS)
VALUE_TYPE = STORED_COLUMNS["value"]
CHANGE_COLUMNS = {
    **{name: STORED_COLUMNS[name] for name in ("determinant", *ROW_KEYS)},
    "change": "varchar",
    "previous": VALUE_TYPE,
    "current": VALUE_TYPE,
    "previous_file": "varchar",
    "previous_line": "bigint",
    "current_file": "varchar",
    "current_line": "bigint",
}


def create_changed_inputs(connection: Connection, home: Home, previous: Run, current: Run) -> None:
    """Creates `changed_inputs`, with CHANGE_COLUMNS. A blank attribute is null."""
    connection.execute(f"create table changed_inputs as {values_table(CHANGE_COLUMNS, [])}")
    for side, run in (("previous", previous), ("current", current)):
        files = values_table({"source_file": "integer", "file": "varchar"}, run.record["source_files"].items())
        connection.execute(f"create table {side}_files as {files}")
    for name in _candidates(previous, current):
        declared = {key for run in (previous, current) if (each := run.plan.catalog.get(name)) for key in each.keys}
        keys = [key for key in ROW_KEYS if key in declared]
        same_row = " and ".join(f"earlier.{key} is not distinct from later.{key}" for key in ["determinant", *keys])
        connection.execute(
            sql_file(
                __file__,
                "changed_inputs",
                keys=", ".join(f"coalesce(later.{key}, earlier.{key}) as {key}" for key in ["determinant", *keys]),
                old=_rows(home, previous, name, keys),
                new=_rows(home, current, name, keys),
                same_row=same_row,
            )
        )


def _candidates(previous: Run, current: Run) -> list[str]:
    """A determinant that both runs read from the same stored files cannot differ, so it is not read."""
    before, after = previous.record["input_fingerprints"], current.record["input_fingerprints"]
    given_before, given_after = previous.given, current.given
    same = {name for name in given_before & given_after if before.get(name) == after.get(name)}
    return sorted((given_before | given_after) - same)


def _rows(home: Home, run: Run, name: str, keys: list[str]) -> str:
    determinant = run.plan.catalog.get(name)
    if determinant is None or determinant.model not in run.record["tables"]:  # A later release's, or not settled.
        return values_table(STORED_COLUMNS, [])
    source, value, origin = run.table(determinant.model), "value", "source_file, source_line"
    if name in run.replaced:  # Only the store knows the file and line of a reported value.
        source, value = f"({run.job(home).stored.query({name})})", f"cast(value as {determinant.value_type})"
    elif not determinant.is_input:
        origin = "cast(null as integer) as source_file, cast(null as bigint) as source_line"
    cells = [f"{literal(name)} as determinant", f"cast({value} as {VALUE_TYPE}) as value", origin]
    for key in keys:
        cell = "null" if key not in determinant.keys else key if key in TIME_COLUMNS else f"nullif({key}, '')"
        cells.append(f"cast({cell} as {STORED_COLUMNS[key]}) as {key}")
    return f"select {', '.join(cells)} from {source}"
