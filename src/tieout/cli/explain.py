import json

import click

from tieout.cli.options import BA, reads_run
from tieout.explain.text import render
from tieout.explain.tree import explain
from tieout.published.audience import Audience


@click.command()
@click.argument("name")
@reads_run
@click.option("--where", multiple=True, metavar="COLUMN=VALUE", help="A column's name or letter. Repeatable.")
@click.option("--depth", type=click.IntRange(min=0), help="Levels of formulas. Default: down to the inputs.")
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True)
@click.option("--all-steps", is_flag=True, help="Also print the steps that only pass a value on.")
@BA
def command(
    name: str, audience: Audience, where: tuple[str, ...], depth: int | None, form: str, all_steps: bool
) -> None:
    """Show the formulas and values behind a number.

    NAME is a determinant or a charge code.
    """
    explanation = explain(audience.home, audience.run, name, where, depth, audience.ba)
    click.echo(json.dumps(explanation.to_json(), indent=2) if form == "json" else render(explanation, all_steps))
