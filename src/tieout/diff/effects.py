"""Splits each line's change among the changed inputs, which are grouped and priced as findings are."""

from tieout.core.sql import Connection, fetch_dicts, literal, sql_file, values_table
from tieout.diff.lines import LINE_KEYS
from tieout.metadata.catalog import TIME_COLUMNS
from tieout.published.run import Run
from tieout.reconcile.build import keep_differing, stack_differing
from tieout.reconcile.findings import group_findings, summed_up
from tieout.reconcile.pricing import price_findings
from tieout.reconcile.tolerances import tolerances
from tieout.reconcile.wording import Sides, largest_rows, sentences
from tieout.settle.workspace import open_workspace

SIDES = Sides("previous", "current")
STATUS = "case change when 'added' then 'only_theirs' when 'deleted' then 'only_ours' else 'different' end"


def create_effects(connection: Connection, previous: Run, is_visible: str, hidden: str) -> None:
    """From `lines` and `changed_inputs`, creates `changes`, and `change_effects`, which add up to each line's net.

    Each change is priced alone, in the previous run. A change of which no row is visible is described as `hidden`.
    """
    names = {name for (name,) in connection.execute("select distinct determinant from changed_inputs").fetchall()}
    changed = [each for each in previous.plan.catalog if each.name in names and previous.settles(each)]
    open_workspace(connection, previous.job(previous.home), previous.plan.catalog)
    connection.execute("create schema differing")
    for place, each in enumerate(changed, 1):
        keys = "".join(f"{key}, " if key in TIME_COLUMNS else f"coalesce({key}, '') as {key}, " for key in each.keys)
        rows = (
            f"select {keys} previous as calculated, current as reported, coalesce(current, 0) - coalesce(previous, 0) "
            f"as difference, {STATUS} as status, current_file as source_file, current_line as source_line, "
            f"previous_file as our_file, previous_line as our_line from changed_inputs "
            f"where determinant = {literal(each.name)}"
        )
        keep_differing(connection, each, rows, place)
        connection.execute(f"update differing.{each.model} set root = id, expected = calculated")
    group_findings(connection, changed, previous, tolerances(previous.home))
    price_findings(connection, previous, changed, whole="(select *, net as dollar_effect from lines)")
    stack_differing(connection, changed)
    seen = f"(from differences where {is_visible})"
    connection.execute(sql_file(__file__, "changes", line=LINE_KEYS, seen=summed_up(seen)))
    _describe(connection, seen, hidden)
    connection.execute(sql_file(__file__, "change_effects", line=LINE_KEYS))


def _describe(connection: Connection, seen: str, hidden: str) -> None:
    changes = fetch_dicts(connection, "from changes")
    largest = largest_rows(connection, seen, [each["root"] for each in changes])
    said = (
        (each["root"], "\n".join(sentences(each, largest[each["root"]], SIDES)) if each["row_count"] else hidden)
        for each in changes
    )
    connection.execute(
        "update changes set description = said "
        f"from ({values_table({'id': 'bigint', 'said': 'text'}, said)}) where root = id"
    )
