"""From the differing rows to priced findings, on the lines as they were compared."""

from collections.abc import Mapping
from decimal import Decimal

from tieout.core.sql import Connection, literal, sql_file
from tieout.metadata.catalog import Determinant
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.published.run import Run
from tieout.reconcile.causes import LINE, mark_root_causes, with_differences
from tieout.reconcile.comparison import IS_DIFFERENCE, theirs
from tieout.reconcile.findings import group_findings
from tieout.reconcile.lines import on_compared_lines
from tieout.reconcile.pricing import price_findings
from tieout.reconcile.work import Work


def analyse(
    connection: Connection, run: Run, reported: list[Determinant], by_unit: Mapping[str, Decimal], work: Work
) -> None:
    """Leaves the tables `finding_of`, `effects`, `all_effects` and `unpriced`."""
    _find(connection, run, reported, by_unit, work)
    differing = with_differences(connection, reported)
    if _set_aside(connection, [each for each in differing if each.is_input]):
        for each in differing:
            connection.execute(f"update differing.{each.model} set root = null, expected = null, finding = null")
        _find(connection, run, reported, by_unit, work)


def _find(
    connection: Connection, run: Run, reported: list[Determinant], by_unit: Mapping[str, Decimal], work: Work
) -> None:
    differing = with_differences(connection, reported)
    mark_root_causes(connection, run, reported, by_unit, work)
    connection.execute("create or replace table own_effects as from all_effects")
    _sum_on_compared_lines(connection, "all_effects")
    if has_lines := STATEMENT_LINES in differing:
        connection.execute(
            f"update differing.{STATEMENT_LINES.model} set root = id, expected = calculated where {IS_DIFFERENCE} "
            f"and ({LINE}) not in (select ({LINE}) from all_effects where abs(dollar_effect) > 0.0025)"
        )
    group_findings(connection, differing, run, by_unit)
    price_findings(connection, run, differing, work, "own_effects")
    _sum_on_compared_lines(connection, "effects")
    if has_lines:
        connection.execute(
            f"update differing.{STATEMENT_LINES.model} as own set finding = largest.finding from (select {LINE}, "
            "first(finding order by abs(dollar_effect) desc, finding) as finding from effects group by all) as largest "
            f"where own.root is null and own.{IS_DIFFERENCE} "
            f"and ({', '.join(f'own.{key}' for key in STATEMENT_LINES.keys)}) "
            f"= ({', '.join(f'largest.{key}' for key in STATEMENT_LINES.keys)})"
        )


def _sum_on_compared_lines(connection: Connection, table: str) -> None:
    """Dollars that only move within a sum of our lines change nothing that the ISO bills."""
    connection.execute(
        f"create or replace table {table} as select * exclude (dollar_effect), sum(dollar_effect) as dollar_effect "
        f"from ({on_compared_lines(f'from {table}')}) group by all "
        "having count(*) = 1 or round(sum(dollar_effect), 6) <> 0"
    )


def _set_aside(connection: Connection, inputs: list[Determinant]) -> bool:
    """Rows of an input that one side lacks are no difference if only the ISO's file is shorter or longer than ours.

    That is so where its statement is nearer to ours with our rows, and for prices that no charge uses.
    """
    if not inputs:
        return False
    connection.execute("create table absent (finding bigint)")
    for each in inputs:
        series = f"({', '.join(each.attributes)}, 0)" if each.attributes else "0"
        connection.execute(
            f"insert into absent select finding from differing.{each.model} where root is not null group by finding "
            f"having bool_and({series} not in (select {series} from {theirs(each)}))"
        )
    connection.execute(sql_file(__file__, "set_aside", line=LINE))
    changed = 0
    for each in inputs:
        patterns = ("missing", "extra") if each.unit == "$/MWh" else ("missing",)
        changed += connection.execute(
            f"update differing.{each.model} set status = if(reported is null, 'not_reported', 'not_used') "
            f"where finding in (select finding from set_aside where pattern in ({', '.join(map(literal, patterns))}))"
        ).fetchall()[0][0]
    return bool(changed)
