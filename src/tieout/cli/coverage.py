import textwrap
from dataclasses import astuple
from datetime import date

import click

from tieout.cli.options import DATE, SCOPE, home_scope, open_home
from tieout.cli.tables import format_table
from tieout.core.errors import TieoutError
from tieout.load.coverage import coverage_of
from tieout.metadata.charge_inputs import charge_codes, needs_of
from tieout.metadata.manifest import current_catalog
from tieout.published.index import current_run
from tieout.store.day import StoredDay
from tieout.store.versions import version_label

MOST_GAPS = 30


@click.command()
@click.option("--date", "day", type=DATE, required=True, help="The trade date.")
@click.option("--statement", metavar="LABEL", help="The version. Default: initial.")
@click.option("--all", "show_all", is_flag=True, help=f"List every gap, not just the first {MOST_GAPS}.")
@click.option("--current", is_flag=True, help="The version of the day's current official run.")
@SCOPE
def command(day: date, statement: str | None, show_all: bool, current: bool, scope: str | None) -> None:
    """Show which inputs are loaded for a day, and which resources have gaps."""
    home = open_home()
    if current and statement is not None:
        raise TieoutError("--current chooses the version itself, so it cannot go with --statement.")
    label = current_run(home, day).request.statement if current else version_label(home, statement, [day])
    scope = scope or home_scope(home)
    coverage = coverage_of(StoredDay.read(home, day, label), scope)
    if not coverage.rows:
        raise TieoutError(f"No inputs are loaded for {day}, version {label}. `tieout loads` lists what is.")
    needs = {code: needs_of(code, scope) for code in charge_codes()}
    inputs = {code: {name for need in needs[code] for name in need.names} for code in needs}
    present = [
        (name, current_catalog()[name].frequency, rows, ", ".join(code for code in inputs if name in inputs[code]))
        for name, rows in sorted(coverage.rows.items())
    ]
    click.echo(f"Inputs of {day}, version {label}\n")
    click.echo(format_table(["input", "frequency", "rows", "charge codes"], present))
    for code, wanted in needs.items():
        absent = [need for need in wanted if need.names.isdisjoint(coverage.rows)]
        click.echo(f"\nCC {code}: {len(wanted) - len(absent)} of {len(wanted)} inputs present.")
        for title, is_required in [(f"Absent, and required in {scope} scope", True), ("Absent", False)]:
            if names := [str(need) for need in absent if is_required != bool(need.when)]:
                text = f"{title}: {', '.join(names)}"
                click.echo(textwrap.fill(text, 110, initial_indent="  ", subsequent_indent="  "))
    if not coverage.gaps:
        click.echo("\nNo gaps in the meters, pass flags and metered demand that are loaded.")
        return
    listed = coverage.gaps if show_all else coverage.gaps[:MOST_GAPS]
    click.echo(f"\nGaps: {len(coverage.gaps):,}\n")
    click.echo(format_table(["input", "coordinator", "resource", "area", "gap"], list(map(astuple, listed))))
    if more := len(coverage.gaps) - len(listed):
        click.echo(f"And {more:,} more: --all lists them.")
