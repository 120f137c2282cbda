"""Compares each reported determinant with ours, row by row."""

from decimal import Decimal

from tieout.core.sql import Connection, literals, sql_file, values_table
from tieout.metadata.catalog import SOURCE_COLUMNS, Determinant
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.published.run import Run
from tieout.settle.recompute import affected_models
from tieout.store.layout import STORED_COLUMNS

DIFFERENCES = ("different", "only_ours", "only_theirs")
IS_DIFFERENCE = f"status in ({literals(DIFFERENCES)})"
# Rows with these are only counted.
IS_LISTED = "status not in ('equal', 'not_reported', 'not_used')"


def ours(run: Run, determinant: Determinant) -> str:
    value = "amount as value" if determinant is STATEMENT_LINES else "value"
    return f"(select {', '.join([*determinant.keys, value])} from {run.table(determinant.model)})"


def own_rows(run: Run, determinant: Determinant) -> str:
    return f"(from {ours(run, determinant)} where {is_compared(determinant)})"


def is_compared(determinant: Determinant) -> str:
    """The ISO sends a coordinator its own values only. Its silence about the others is no difference."""
    if "business_associate" not in determinant.keys:
        return "true"
    named = f"select business_associate from {theirs(determinant)}" if determinant.is_input else "from iso.coordinators"
    return f"business_associate in ({named})"


def theirs(determinant: Determinant) -> str:
    return f"theirs.{determinant.model}"


def same_key(determinant: Determinant, left: str, right: str) -> str:
    return " and ".join(f"{left}.{key} = {right}.{key}" for key in determinant.keys) or "true"


def compared(run: Run, determinant: Determinant, tolerance: Decimal, is_verifiable: bool, table: str = "") -> str:
    """A select of every row that either side has, with its status. A missing row is 0 (G1), unless it is a price.

    Our side is the run's, or `table`.
    """
    keys = [f"coalesce(ours.{key}, theirs.{key}) as {key}" for key in determinant.keys]
    rows, unmodelled = f"(from {table or run.table(determinant.model)} where {is_compared(determinant)})", "false"
    if not run.settles(determinant):
        columns = {name: STORED_COLUMNS[name] for name in (*determinant.keys, "value", *SOURCE_COLUMNS)}
        rows, unmodelled = f"({values_table(columns, [])})", "true"
    # A participant cannot work out a row of an area or node at which only others have rows.
    is_shared = not {"business_associate", "resource"} & set(determinant.keys) and determinant.name not in run.given
    is_anothers = is_shared and run.request.scope == "participant"
    origin = ["ours.source_file as our_file", "ours.source_line as our_line"] * (determinant.is_input and not table)
    return sql_file(
        __file__,
        "compared",
        cells=", ".join([*keys, "ours.value as calculated", "theirs.value as reported", *origin]),
        is_unmodelled=unmodelled,
        must_be_reported=determinant.is_input and determinant.unit in ("$/MWh", "ratio"),
        tolerance=format(tolerance, "f"),
        is_unverifiable="ours.value is null" if is_verifiable and is_anothers else not is_verifiable,
        ours=rows,
        theirs=theirs(determinant),
        same_key=same_key(determinant, "ours", "theirs"),
    )


def unverifiable_models(connection: Connection, run: Run) -> set[str]:
    """In participant scope: the determinants that were calculated without a total that they need."""
    catalog, replaced = run.plan.catalog, run.replaced
    absent = {catalog[name].model for name in replaced if not run.rows_of(catalog[name].model)}
    readers = {step.name for step in run.plan.tables if absent.intersection(step.parents)}
    needed: set[str] = set()
    if run.rows_of("missing_totals"):
        names = connection.execute(f"select distinct determinant from {run.table('missing_totals')}").fetchall()
        needed = {catalog[name].model for (name,) in names}
    followers = affected_models(run, (step.name for step in run.plan.tables if needed.intersection(step.parents)))
    return (readers | set(followers)) & (catalog.by_model.keys() - {catalog[name].model for name in replaced})
