from decimal import Decimal

import click

from tieout.cli.options import BA, reads_run
from tieout.cli.tables import format_table, line_cells
from tieout.core.project import seed_rows
from tieout.diff.readings import Worth, worth_of
from tieout.metadata.iso_codes import iso_codes
from tieout.published.audience import Audience


def _summary(worth: Worth) -> list[object]:
    ruling = next((row["ruling"] for row in seed_rows("switches") if row["switch"] == worth.switch), "")
    nets = [line["net"] for line in worth.lines if line["net"] is not None]
    up, down = (sum((net for net in nets if net * sign > 0), Decimal("0.00")) for sign in (1, -1))
    amounts: list[object] = ["not verifiable"] * 2 if worth.lines and not nets else [up, down]
    return [worth.switch, ruling, worth.in_force, worth.other, *amounts, worth.changed_rows, worth.verdict]


@click.command()
@reads_run
@BA
def command(audience: Audience) -> None:
    """Show what each switch is worth, and which reading the reported values match.

    Each switch is turned on its own. Nothing is published.
    """
    home, run, coordinator = audience.home, audience.run, audience.coordinator
    worths = [worth_of(home, run, switch, coordinator) for switch in run.request.rulings]
    click.echo(f"What the other reading of each switch would change on {run.request.trade_date}.\n")
    headers = ["switch", "ruling", "in force", "other", "lines up ($)", "lines down ($)", "rows", "reported values"]
    click.echo(format_table(headers, list(map(_summary, worths))))
    codes, amounts = iso_codes(home), ("previous", "current", "net")
    rows = [
        [
            worth.switch,
            *line_cells(line, codes),
            *("not verifiable" if line[name] is None else line[name] for name in amounts),
        ]
        for worth in worths
        for line in worth.lines
    ]
    if rows:
        click.echo("\nStatement lines ($). A charge is positive, a payment negative.\n")
        click.echo(format_table(["switch", "coordinator", "area", "code", "in force", "other", "worth"], rows))
    notes = list(audience.notes)
    if run.replaced:
        notes.append("Totals and pins that this run took as reported keep their values under both readings.")
    for note in notes:
        click.echo(f"\n{note}")
