"""Which changed inputs feed each changed statement line."""

from collections.abc import Iterator

from tieout.lineage import STATEMENT_LINES, operands_of
from tieout.published.run import Run
from tieout.sql import Connection, values_table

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
    connection.execute(f"""
        create table causes as
        with paths as ({values_table(PATH_COLUMNS, {*paths(previous), *paths(current)})}),

        changes as (
            select
                determinant,
                coalesce(business_associate, '') as business_associate,
                coalesce(baa, '') as baa,
                {is_visible} as is_visible,
                count(*) as input_rows,
                min((coalesce(current_file, previous_file), coalesce(current_line, previous_line))) as first_row
            from changed_inputs
            group by 1, 2, 3, 4
        ),

        feeding as (
            select distinct
                lines.business_associate as line_ba, lines.baa as line_baa, lines.charge_code, changes.*
            from lines
            inner join paths on lines.charge_code = paths.charge_code
            inner join changes on paths.determinant = changes.determinant
            where lines.previous is distinct from lines.current
                and (not paths.keeps_ba or lines.business_associate = changes.business_associate)
                and (not paths.keeps_baa or lines.baa = changes.baa)
        )

        select
            line_ba as business_associate, line_baa as baa, charge_code, determinant,
            cast(coalesce(sum(input_rows) filter (is_visible), 0) as bigint) as input_rows,
            struct_extract(min(first_row) filter (is_visible), 1) as first_file,
            struct_extract(min(first_row) filter (is_visible), 2) as first_line,
            bool_or(not is_visible) as has_hidden_rows
        from feeding
        group by 1, 2, 3, 4""")
