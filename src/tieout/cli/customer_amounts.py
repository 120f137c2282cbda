"""`explain --customer`: from a line of the bill to one customer's cents."""

import json
import shlex
from datetime import date

import click

from tieout.cli.causes import print_indented
from tieout.cli.sheets import warn
from tieout.core.errors import TieoutError
from tieout.core.figures import dollars, rounded, with_unit
from tieout.core.home import Home
from tieout.core.sql import literal, literals
from tieout.metadata.iso_codes import iso_codes, plain_code
from tieout.month import customers
from tieout.published.books import Row, open_books
from tieout.reconcile.pairing import HALF_CENT
from tieout.store.versions import version_label


def _part_line(part: Row) -> str:
    place = [part["resource"] or part["baa"], f"hour {part['trading_hour']}" if part["trading_hour"] else ""]
    place += ["the line less our own amounts"] * part["is_rest"]
    share = rounded(part["share"], "ratio")
    if part["demand"] is not None:
        share = f"{with_unit(part['demand'], 'MWh')} / {with_unit(part['total_demand'], 'MWh')}"
    source = f" ({part['source_file']} line {part['source_line']})" if part["source_file"] else ""
    product = f"{dollars(part['pool'])} x {share} = {dollars(part['amount'])}"
    return f"{', '.join(filter(None, place)) or 'the day'}: {product}{source}"


def explain_customer(
    home: Home, day: date, label: str | None, ba: str | None, code: str, customer: str, form: str
) -> None:
    codes = iso_codes(home)
    meant = {plain_code(code), *(members := codes.our_codes(code)), *("+".join(codes.groups[each]) for each in members)}
    of_code = f"charge_code in ({literals(meant)})"
    with open_books(home, [day]) as books:
        entities = sorted(customers.customers_of(books, ba, customer))
        notes = customers.check_passing_on(books, [day], entities, of_code)
        version = "recency = 1" if label is None else f"statement = {literal(version_label(home, label, [day]))}"
        lines = customers.explained_parts(
            books, customer, f"{of_code} and business_associate in ({literals(entities)})", version
        )
    if not lines:
        which = "current version" if label is None else f"version {label}, if that is the current or previous one,"
        raise TieoutError(f"{customer!r} has no amount under CC {code} in the {which} of {day}.")
    warn(notes)
    if form == "json":
        click.echo(json.dumps({"customer": customer, "lines": lines}, indent=2, default=str))
        return
    for line in lines:
        click.echo(f"CC {codes.label(line['charge_code'])} of {customer} = {dollars(line['charged'])}")
        _print_parts(line)
        if line["run_id"] and line["charge_code"] in codes.groups:
            words = [line["charge_code"], "--run", line["run_id"], "--ba", line["business_associate"]]
            click.echo(f"Our own amounts, down to the inputs:\n  tieout explain {shlex.join(words)}")


def _print_parts(line: Row) -> None:
    whose = "our own" if line["is_accrual"] else "the ISO's"
    unrounded = rounded(sum(part["amount"] for part in line["parts"]), "MWh", ",")
    print_indented(
        [
            f"of {whose} {dollars(line['amount'])} for {line['business_associate']}, version {line['statement']}",
            f"rule: {line['method']} ({line['source_file']} line {line['source_line']})",
            *(_part_line(part) for part in line["parts"] if abs(part["pool"]) >= HALF_CENT or not part["is_rest"]),
            f"in all {unrounded}, taken to cents by the largest remainder",
        ]
    )
