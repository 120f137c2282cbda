"""Which changed inputs, look-back days, switches and formulas feed each changed statement line."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from tieout.core.sql import Connection, sql_file, values_table
from tieout.metadata.lineage import BILLED_AMOUNTS, STATEMENT_LINES, operands_of
from tieout.published.run import Run
from tieout.published.staleness import changed_look_back
from tieout.settle.recompute import affected_models

PATH_COLUMNS = {"charge_code": "varchar", "determinant": "varchar", "keeps_ba": "boolean", "keeps_baa": "boolean"}


def paths(run: Run) -> Iterator[tuple[str, str, bool, bool]]:
    """Each determinant upstream of a charge code, and whether the way there keeps the coordinator, and the area.

    Past a total that has no coordinator, every coordinator's rows feed the line. The same goes for areas.
    """
    plan, replaced = run.plan, run.replaced
    pending = [(str(each.meta["charge_code"]), each.model, True, True) for each in operands_of(plan, STATEMENT_LINES)]
    seen = set(pending)
    while pending:
        code, model, keeps_ba, keeps_baa = pending.pop()
        if determinant := plan.catalog.by_model.get(model):
            keeps_ba &= "business_associate" in determinant.keys
            keeps_baa &= "baa" in determinant.keys
            yield code, determinant.name, keeps_ba, keeps_baa
            if determinant.name in replaced:
                continue
        found = {(code, parent, keeps_ba, keeps_baa) for parent in plan.by_name[model].parents} - seen
        seen |= found
        pending += found


def create_causes(connection: Connection, previous: Run, current: Run, is_visible: str) -> None:
    """Creates `causes` from `lines` and `changed_inputs`: one row per changed line and determinant.

    Rows that fail `is_visible` are neither counted nor located; `has_hidden_rows` says only that there are some.
    """
    connection.execute(
        sql_file(
            __file__,
            "causes",
            path_rows=values_table(PATH_COLUMNS, {*paths(previous), *paths(current)}),
            is_visible=is_visible,
        )
    )
    others = values_table(dict.fromkeys(["charge_code", "cause", "detail"], "text"), _other_causes(previous, current))
    connection.execute(f"""
        insert into causes by name
        select business_associate, baa, charge_code, cause, detail, 0 as input_rows, false as has_hidden_rows
        from lines inner join ({others}) using (charge_code)
        where previous is distinct from current""")


def _other_causes(previous: Run, current: Run) -> Iterator[tuple[str, str, str]]:
    """What differs apart from the day's inputs, for each charge code that it reaches."""
    runs = (previous, current)

    def reached(models: Collection[str]) -> set[str]:
        return {
            str(each.meta["charge_code"])
            for run in runs
            for affected in [set(affected_models(run, models))]
            for each in operands_of(run.plan, STATEMENT_LINES)
            if each.model in affected
        }

    steps, found = [step for run in runs for step in run.plan.tables], []
    if days := changed_look_back(*(run.job(run.home).look_back for run in runs)):
        listed = "; ".join(f"{day} ({', '.join(sorted(names))})" for day, names in days.items())
        found.append((reached({step.name for step in steps if "earlier_inputs" in step.sql}), "look-back days", listed))
    for switch, before in previous.request.rulings.items():
        if (after := current.request.rulings.get(switch, before)) != before:
            found.append(
                (
                    reached({step.name for step in steps if switch in step.switches}),
                    f"switch {switch}",
                    f"{before}, then {after}",
                )
            )
    if names := previous.replaced ^ current.replaced:
        models = {each.model for run in runs for each in run.plan.catalog if each.name in names}
        found.append((reached(models), "scope or pins", "only one run takes a value as reported"))
    for codes, cause, detail in found:
        yield from ((code, cause, detail) for code in codes)
    if previous.record["code_fingerprint"] != current.record["code_fingerprint"]:
        yield from _code_changes(previous, current)


def _code_changes(previous: Run, current: Run) -> Iterator[tuple[str, str, str]]:
    before, after = ({step.name: step.sql.split() for step in run.plan.tables} for run in (previous, current))
    changed = {name for name in before.keys() | after.keys() if before.get(name) != after.get(name)}
    behind: dict[str, set[str]] = defaultdict(set)
    for run in (previous, current):
        for each in operands_of(run.plan, STATEMENT_LINES):
            models = run.plan.upstream_of([each.model]) | {BILLED_AMOUNTS, STATEMENT_LINES.model}
            behind[str(each.meta["charge_code"])] |= models & changed
    for code, models in behind.items():
        if models:
            yield code, "code change", f"the SQL of {min(models)}" + f" and {len(models) - 1} more" * (len(models) > 1)
