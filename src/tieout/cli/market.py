import click

from tieout.cli.options import reads_run
from tieout.cli.tables import format_table
from tieout.core.errors import TieoutError
from tieout.core.sql import connect, fetch_dicts
from tieout.published.audience import Audience
from tieout.published.cleared_market import SECTIONS, is_cleared, section_query

MOST_ROWS = 20


@click.command()
@click.option("--hour", type=click.IntRange(1, 25), help="Prices, transfers and constraints of this hour only.")
@click.option("--area", metavar="BAA", help="Only this area.")
@click.option("--all", "in_full", is_flag=True, help=f"Every row, not just the first {MOST_ROWS} of each table.")
@reads_run
def command(audience: Audience, hour: int | None, area: str | None, in_full: bool) -> None:
    """Show a market that Tieout cleared: costs, prices, transfers and binding constraints."""
    run = audience.run
    if not is_cleared(run):
        raise TieoutError(
            f"No market was cleared in {run}. `tieout run --date {run.request.trade_date} --shadow market` clears one "
            "from bids, and --statement or --run chooses an earlier one."
        )
    area = area and area.strip().upper()
    with connect() as connection:
        if not connection.execute(section_query(run, "cleared_area_prices", hour, area)).fetchall():
            wanted = " in ".join([f"area {area}"] * bool(area) + [f"hour {hour}"] * bool(hour))
            raise TieoutError(f"Nothing was cleared for {wanted} in {run}.")
        period = f"{run.request.trade_date}" + (f", hour {hour}" if hour else "")
        click.echo(f"Day-ahead market of {period}, cleared from bids. It is a scenario, not the ISO's result.")
        for title, (name, otherwise) in SECTIONS.items():
            rows = fetch_dicts(connection, section_query(run, name, hour, area))
            shown = rows if in_full or "area" in title else rows[:MOST_ROWS]
            headings = [each for each in (rows or [{}])[0] if any(row[each] is not None for row in rows)]
            cells = [[row[each] for each in headings] for row in shown]
            click.echo(f"\n{title}\n\n{format_table(headings, cells) if rows else otherwise}")
            if len(shown) < len(rows):
                click.echo(f"And {len(rows) - len(shown):,} more: see --all.")
