"""Finds the reported values of a day, and lays them out as the run's tables are."""

from tieout.core.sql import Connection, fetch_value
from tieout.metadata.catalog import SOURCE_COLUMNS, TIME_COLUMNS, Determinant, catalog_for
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.metadata.manifest import current_catalog
from tieout.published.run import Run
from tieout.reconcile.comparison import theirs
from tieout.store.day import StoredDay

NEVER_COMPLETED = ("business_associate", "resource")


def reported_sides(run: Run, stored: StoredDay) -> list[tuple[Determinant, StoredDay]]:
    """Each reported determinant, and where its rows are: among the day's own, or the ISO's inputs."""
    own, inputs = stored.determinants(), stored.reported_inputs.determinants()
    return [
        (each, stored.reported_inputs if each.name in inputs else stored)
        for each in [*run.plan.catalog, STATEMENT_LINES]
        if each.name in inputs or (each.name in own and not each.is_input)
    ]


def reported_determinants(run: Run, stored: StoredDay) -> list[Determinant]:
    return [each for each, _ in reported_sides(run, stored)]


def has_reported_values(run: Run) -> bool:
    """By today's catalog, which is quicker to ask than the run's own."""
    stored = StoredDay.read(run.home, run.request.trade_date, run.request.statement)
    inputs = {each.name for each in catalog_for(current_catalog(), run.record["families"]) if each.is_input}
    return bool(stored.determinants() - inputs or stored.reported_inputs.parts)


def expose_reported(connection: Connection, run: Run, sides: list[tuple[Determinant, StoredDay]]) -> None:
    """Creates a view in the schema `theirs` for each, and `iso.coordinators`: those that have a reported result."""
    connection.execute(
        "create schema iso; create schema theirs; create table iso.coordinators (business_associate text)"
    )
    for each, side in sides:
        keys = [key if key in TIME_COLUMNS else f"coalesce({key}, '') as {key}" for key in each.keys]
        stored = side.query_of(each.name, [*each.keys, "value"])
        rows = f"select {', '.join([*keys, 'value', *SOURCE_COLUMNS])} from ({stored})"
        if each.is_input and run.rows_of(each.model):
            rows = _with_our_attributes(connection, each, rows, run.table(each.model))
        connection.execute(f"create view {theirs(each)} as {rows}")
        if "business_associate" in each.keys and not each.is_input:
            connection.execute(
                f"insert into iso.coordinators select business_associate from {theirs(each)} "
                "except from iso.coordinators"
            )


def _with_our_attributes(connection: Connection, determinant: Determinant, rows: str, ours: str) -> str:
    """One side may leave out an attribute, such as `udc`. Its rows are still the same, if the rest tells them apart."""
    optional = [key for key in determinant.attributes if key not in NEVER_COMPLETED]
    if not optional:
        return rows
    filled = ", ".join(f"bool_or({key} <> '')" for key in optional)
    own, other = (connection.execute(f"select {filled} from {side}").fetchall()[0] for side in (ours, f"({rows})"))
    one_sided = [key for key, *has in zip(optional, own, other, strict=True) if has[0] != has[1]]
    rest = ", ".join(key for key in determinant.keys if key not in one_sided)
    if not (one_sided and rest):
        return rows
    repeated = (f"(select 1 from {side} group by {rest} having count(*) > 1)" for side in (ours, f"({rows})"))
    if fetch_value(connection, f"select count(*) from ({' union all '.join(repeated)})"):
        return rows
    cells = ", ".join(f"coalesce(ours.{key}, theirs.{key}) as {key}" for key in one_sided)
    return f"select theirs.* replace ({cells}) from ({rows}) as theirs left join {ours} as ours using ({rest})"
