import json
from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from tieout.cli.customer_amounts import explain_customer
from tieout.cli.options import BA, open_home, reads_run
from tieout.core.errors import TieoutError
from tieout.explain.text import render
from tieout.explain.tree import explain
from tieout.published.audience import Audience


def _or_for_customer(for_run: Callable[..., None]) -> Callable[..., None]:
    """A customer's amount may rest on the ISO's line alone, so it needs no run."""

    @wraps(for_run)
    def chosen(customer: str | None, **given: Any) -> None:
        if customer is None:
            return for_run(**given)
        if given["day"] is None or given["run_id"] or given["where"]:
            raise TieoutError("--customer takes a charge code and --date, and neither --run nor --where.")
        explain_customer(
            open_home(), given["day"], given["statement"], given["ba"], given["name"], customer, given["form"]
        )

    return click.option("--customer", metavar="NAME", help="This transmission customer's part of a charge code.")(
        chosen
    )


@click.command()
@click.argument("name")
@_or_for_customer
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
