import click

from tieout.cli.options import reads_run
from tieout.cli.tables import format_table
from tieout.core.errors import TieoutError
from tieout.core.sql import connect, sql_file
from tieout.published.audience import Audience
from tieout.published.run import Run


def _areas(run: Run) -> str:
    return sql_file(
        __file__,
        "evaluated_areas",
        area_flags=run.table("baa_shadow_rse_area_flag"),
        indicators=run.table("rpt_rse_pass_indicators"),
    )


def _deficiencies(run: Run) -> str:
    figures = ", ".join(f"round({name}_mw, 2)" for name in ("required", "upward_deficiency", "downward_deficiency"))
    return (
        f"select baa, trading_hour, service, {figures} from {run.table('rpt_rse_deficiencies')} "
        "where upward_deficiency_mw > 0 or downward_deficiency_mw > 0 order by baa, trading_hour, service"
    )


def _surcharges(run: Run) -> str:
    return (
        "select business_associate, baa, amount, note "
        f"from {run.table('statement_lines')} where charge_code = '8080' order by baa, business_associate"
    )


@click.command()
@reads_run
def command(audience: Audience) -> None:
    """Show the shadow sufficiency evaluation: who would fail, when, and in a scenario at what cost."""
    run = audience.run
    if "sufficiency_evaluation" not in run.record["families"]:
        raise TieoutError(
            f"No bids are loaded for {run}, so it has no shadow evaluation. "
            "`tieout template sufficiency_evaluation` lists the inputs."
        )
    with connect() as connection:
        areas, short, costs = (
            connection.execute(query(run)).fetchall() for query in (_areas, _deficiencies, _surcharges)
        )
    click.echo(f"Shadow sufficiency evaluation of {run.request.trade_date}. It is an estimate, not the ISO's result.\n")
    click.echo(format_table(["area", "result", "hours failed up", "hours failed down"], areas))
    if not areas or any(result == "not evaluated" for _, result, *_ in areas):
        click.echo("\n`tieout findings --kind gap` says why an area is not evaluated.")
    if short:
        headers = ["area", "hour", "service", "required (MW)", "short up", "short down"]
        click.echo("\n" + format_table(headers, short))
    if "sufficiency" in run.request.shadow:
        click.echo("\nCC 8080 at the loaded prices:\n")
        click.echo(format_table(["coordinator", "area", "amount ($)", "note"], costs) if costs else "No surcharge.")
    elif short:
        click.echo("\nTo price this, load assumed prices and run the day with --shadow sufficiency.")
