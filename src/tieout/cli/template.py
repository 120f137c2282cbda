from pathlib import Path

import click

from tieout.catalog import ATTRIBUTES, TIME_COLUMNS, Determinant, current_catalog
from tieout.charge_inputs import charge_codes, inputs_of, inputs_of_check
from tieout.cli.options import OUTPUT_FILE
from tieout.cli.tables import format_table
from tieout.errors import TieoutError
from tieout.families import check_titles
from tieout.progress import say


def _determinants(name: str) -> list[Determinant]:
    code = name.strip().upper().removeprefix("CC").strip()
    if name.strip().lower() in check_titles():
        return inputs_of_check(name.strip().lower())
    if not code.isdigit() and code not in charge_codes():
        return [current_catalog()[name]]
    if code not in charge_codes():
        raise TieoutError(f"Unknown charge code {code}. Tieout settles {', '.join(charge_codes())}.")
    return inputs_of(code)


def _header(determinants: list[Determinant]) -> str:
    keys = [key for key in (*TIME_COLUMNS, *ATTRIBUTES) if any(key in each.keys for each in determinants)]
    standing = ["end_date"] * any(each.frequency == "daily" for each in determinants)
    return ",".join(["determinant", "trade_date", *standing, *keys, "value"])


@click.command()
@click.argument("name", metavar="NAME|CHARGE_CODE|CHECK")
@click.option("--out", type=OUTPUT_FILE, help="A new .csv file. Default: standard output.")
def command(name: str, out: Path | None) -> None:
    """Write an empty file with the columns of a determinant, or of the inputs of a charge code or check."""
    determinants = _determinants(name)
    if out is None:
        click.echo(_header(determinants))
    elif out.suffix.lower() != ".csv":
        raise TieoutError(f"A template is a .csv file, which {out} is not.")
    else:
        try:
            with out.open("x", encoding="utf-8") as file:
                file.write(_header(determinants) + "\n")
        except FileExistsError:
            raise TieoutError(f"{out} already exists. Name a new file, or remove that one.") from None
        say(f"Wrote {out}.")
    rows = [(each.name, each.frequency, each.unit, ", ".join(each.attributes)) for each in determinants]
    say(format_table(["determinant", "frequency", "unit", "attributes"], rows))
