import json
from datetime import date

import click

from tieout.cli.options import BA, choose_run, chosen_run, open_home
from tieout.explain.text import render
from tieout.explain.tree import explain


@click.command()
@click.argument("name")
@choose_run
@click.option("--where", multiple=True, metavar="COLUMN=VALUE", help="A column's name or letter. Repeatable.")
@click.option("--depth", type=click.IntRange(min=0), help="Levels of formulas. Default: down to the inputs.")
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text", show_default=True)
@BA
def command(
    name: str,
    day: date | None,
    statement: str | None,
    run_id: str | None,
    where: tuple[str, ...],
    depth: int | None,
    form: str,
    ba: str | None,
) -> None:
    """Show the formulas and values behind a number.

    NAME is a determinant or a charge code.
    """
    home = open_home()
    explanation = explain(home, chosen_run(home, day, statement, run_id), name, where, depth, ba)
    click.echo(json.dumps(explanation.to_json(), indent=2) if form == "json" else render(explanation))
