"""Follows differences down the lineage. A difference that none flows into is a root cause.

Three tables per determinant: `differing` has its compared rows that are not equal; `reached` has the keys that an
upstream difference feeds; `passed_on` has both, for the next determinant. Each key carries the id of one root cause.
"""

from collections.abc import Collection

from tieout.core.sql import Connection, fetch_value, literal
from tieout.metadata.catalog import INTERVALS_PER_HOUR, TIME_COLUMNS, Determinant
from tieout.metadata.lineage import STATEMENT_LINES, feeds, operand_filter, operands_of
from tieout.published.run import Run
from tieout.reconcile.comparison import IS_DIFFERENCE, ours, same_key, theirs
from tieout.reconcile.lines import on_compared_lines


def mark_root_causes(connection: Connection, run: Run, reported: Collection[Determinant]) -> None:
    """Sets `root` on the rows of the `differing` tables: the id of their root cause, which may be their own."""
    connection.execute("create schema reached; create schema passed_on")
    plan, replaced = run.plan, run.replaced
    reported_models = {each.model for each in reported}
    relevant = plan.upstream_of(reported_models)
    in_order = [plan.catalog.by_model[step.name] for step in plan.steps if step.name in plan.catalog.by_model]
    carrying: set[str] = set()
    for determinant in (each for each in [*in_order, STATEMENT_LINES] if each.model in relevant):
        model, is_reported = determinant.model, determinant.model in reported_models
        keys = "".join(f"{key}, " for key in determinant.keys)
        sources = []
        if operands := [each for each in operands_of(plan, determinant, replaced) if each.model in carrying]:
            fed = " union all ".join(_fed_rows(run, determinant, operand, is_reported) for operand in operands)
            connection.execute(
                f"create table reached.{model} as select {keys} min(root) as root, bool_or(is_new) as is_new "
                f"from ({fed}) group by all having count(*) > 0"
            )
            sources.append(f"from reached.{model}")
            if is_reported:
                connection.execute(
                    f"update differing.{model} as own set root = fed.root from reached.{model} as fed "
                    f"where {same_key(determinant, 'own', 'fed')}"
                )
        if is_reported:
            sources.append(f"select {keys} root, calculated is null from differing.{model} where {IS_DIFFERENCE}")
        if sources:
            names = f"{keys} root, is_new"
            connection.execute(f"create table passed_on.{model} as from ({' union '.join(sources)}) as rows({names})")
            if fetch_value(connection, f"select count(*) from passed_on.{model}"):
                carrying.add(model)


def _fed_rows(run: Run, result: Determinant, operand: Determinant, is_reported: bool) -> str:
    """The keys of a result that the operand's differences feed. `is_new` marks one that only the ISO may have."""
    changed = f"(from passed_on.{operand.model} where {operand_filter(result, operand)}) as changed"
    if result is STATEMENT_LINES:
        area, code = "baa" if "baa" in operand.keys else "''", literal(operand.meta["charge_code"])
        billed = f"select business_associate, {area} as baa, {code} as charge_code, root, is_new from {changed}"
        return on_compared_lines(billed)
    keys = "".join(f"fed.{key}, " for key in result.keys)
    condition = feeds(result, "fed", operand, "changed")
    sides = [ours(run, result), *[theirs(result)] * is_reported]
    selects = [
        f"select {keys} root, false as is_new from {side} as fed join {changed} on {condition}" for side in sides
    ]
    if set(result.attributes) <= set(operand.attributes):
        # A row that we lack would have created a row here too, and its effect passes through that one.
        attributes = "".join(f"changed.{key}, " for key in result.attributes)
        times = "".join(f"fed.{key}, " for key in result.keys if key in TIME_COLUMNS)
        on_time = " and ".join(part for part in condition.split(" and ") if "trading_" in part) or "true"
        selects.append(
            f"select {attributes}{times} root, true from {changed} join {_time_slots(result)} as fed on {on_time} "
            "where is_new"
        )
    return " union all ".join(selects)


def _time_slots(determinant: Determinant) -> str:
    if determinant.frequency in INTERVALS_PER_HOUR:
        return f"(from store.intervals where trading_interval <= {INTERVALS_PER_HOUR[determinant.frequency]})"
    return "(select distinct trading_hour from store.intervals)" if determinant.frequency == "hourly" else "(select 1)"
