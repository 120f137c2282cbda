from pathlib import Path

import click

from tieout.cli.options import OUTPUT_FILE, SCOPE, home_scope, write_new
from tieout.cli.tables import format_table
from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.progress import say
from tieout.core.project import PACKAGE_DIR, PROJECT_DIR
from tieout.load.download_headers import COMPONENTS, MARKETS
from tieout.load.record_files import KINDS, file_columns
from tieout.metadata.catalog import ATTRIBUTES, TIME_COLUMNS, Determinant
from tieout.metadata.charge_inputs import Need, charge_codes, inputs_of_check, needs_of
from tieout.metadata.families import check_titles
from tieout.metadata.iso_codes import iso_codes, our_codes, plain_code
from tieout.metadata.manifest import current_catalog

DOWNLOADED = {market + component for market in MARKETS for component in COMPONENTS}
EXAMPLES = {
    "pass_through_rules": PACKAGE_DIR / "load" / "example_rules.csv",
    "ledger_accounts": PROJECT_DIR / "seeds" / "ledger_accounts.csv",
}


def _determinants(home: Home, name: str) -> list[Determinant]:
    if name.strip().lower() in (*check_titles(), "shadow_market"):
        return inputs_of_check(name.strip().lower())
    if (code := plain_code(name)).isdigit():
        known = ", ".join(map(iso_codes(home).label, charge_codes()))
        raise TieoutError(f"Unknown charge code {code}. Tieout settles {known}.")
    return [current_catalog()[name]]


def _columns(each: Determinant) -> tuple[str, str, str]:
    return each.frequency, each.unit, ", ".join(each.attributes)


def _source(each: Determinant) -> str:
    if each.name in DOWNLOADED:
        return "OASIS download"
    return "reported total" if each.is_market_wide and not each.is_input else ""


def _needs_table(needs: list[Need]) -> str:
    rows = [
        (each.name, "  or" if place else need.when or "required", _source(each), *_columns(each))
        for need in needs
        for place, each in enumerate(need.choices)
    ]
    return format_table(["determinant", "needed", "comes as", "frequency", "unit", "attributes"], rows)


def _header(determinants: list[Determinant]) -> str:
    keys = [key for key in (*TIME_COLUMNS, *ATTRIBUTES) if any(key in each.keys for each in determinants)]
    standing = ["end_date"] * any(each.frequency == "daily" for each in determinants)
    return ",".join(["determinant", "trade_date", *standing, *keys, "value"])


def _record_template(name: str) -> str:
    if name in EXAMPLES:
        return EXAMPLES[name].read_text(encoding="utf-8")
    return ",".join(file_columns(name)) + "\n" if name in KINDS else ""


def _deliver(text: str, out: Path | None) -> None:
    if out is None:
        click.echo(text, nl=False)
    elif out.suffix.lower() != ".csv":
        raise TieoutError(f"A template is a .csv file, which {out} is not.")
    else:
        out.parent.mkdir(exist_ok=True)  # A home has no seeds folder at first.
        write_new(out, text)


@click.command()
@click.argument("name", metavar="NAME|CHARGE_CODE|CHECK")
@click.option("--out", type=OUTPUT_FILE, help="A new .csv file. Default: standard output.")
@SCOPE
def command(name: str, out: Path | None, scope: str | None) -> None:
    """Write an empty file with the columns of a determinant, or of the inputs of a charge code or check.

    NAME may also be invoice_lines, publications, customer_shares or customer_demand. For pass_through_rules and
    ledger_accounts, it writes the examples.
    """
    if text := _record_template(name.strip().lower()):
        _deliver(text, out)
        return
    home = Home()
    scope = scope or home_scope(home)
    needs = {code: needs_of(code, scope) for code in our_codes(home, name)}
    determinants = [each for listed in needs.values() for need in listed for each in need.choices]
    determinants = determinants or _determinants(home, name)
    _deliver(_header(determinants) + "\n", out)
    for code, listed in needs.items():
        say(f"\nCC {iso_codes(home).label(code)} in {scope} scope\n\n{_needs_table(listed)}")
    if not needs:
        rows = [(each.name, *_columns(each)) for each in determinants]
        say(format_table(["determinant", "frequency", "unit", "attributes"], rows))
