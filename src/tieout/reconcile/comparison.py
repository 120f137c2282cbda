"""Compares each reported determinant with ours, row by row."""

from decimal import Decimal

from tieout.core.sql import Connection, literal, literals, sql_file, values_table
from tieout.metadata.catalog import Determinant
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.published.run import Run
from tieout.settle.recompute import affected_models
from tieout.store.layout import STORED_COLUMNS

DIFFERENCES = ("different", "only_ours", "only_theirs")
IS_DIFFERENCE = f"status in ({literals(DIFFERENCES)})"


def ours(run: Run, determinant: Determinant) -> str:
    value = "amount as value" if determinant is STATEMENT_LINES else "value"
    return f"(select {', '.join([*determinant.keys, value])} from {run.table(determinant.model)})"


def own_rows(run: Run, determinant: Determinant) -> str:
    """The ISO sends a coordinator its own values only. Its silence about the others is no difference."""
    if "business_associate" not in determinant.keys:
        return ours(run, determinant)
    return f"(from {ours(run, determinant)} where business_associate in (from iso.coordinators))"


def theirs(determinant: Determinant) -> str:
    columns = ", ".join([*determinant.keys, "value", "source_file", "source_line"])
    return f"(select {columns} from iso.reported where determinant = {literal(determinant.name)})"


def same_key(determinant: Determinant, left: str, right: str) -> str:
    return " and ".join(f"{left}.{key} = {right}.{key}" for key in determinant.keys) or "true"


def compared(run: Run, determinant: Determinant, tolerance: Decimal, is_verifiable: bool) -> str:
    """A select of every row that either side has, with its status. A missing row is 0 (G1)."""
    keys = [f"coalesce(ours.{key}, theirs.{key}) as {key}" for key in determinant.keys]
    rows, unmodelled = own_rows(run, determinant), "false"
    if not run.settles(determinant):
        no_rows = values_table({name: STORED_COLUMNS[name] for name in (*determinant.keys, "value")}, [])
        rows, unmodelled = f"({no_rows})", "true"
    return sql_file(
        __file__,
        "compared",
        cells=", ".join([*keys, "ours.value as calculated", "theirs.value as reported"]),
        is_unmodelled=unmodelled,
        tolerance=format(tolerance, "f"),
        is_unverifiable=not is_verifiable,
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
