"""Prints the findings of `reconcile`, and the changes of `diff`."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from decimal import Decimal

import click

from tieout.core.figures import dollars
from tieout.metadata.iso_codes import IsoCodes
from tieout.reconcile.wording import Row

MOST_SHOWN = 20
MOST_EFFECTS = 5


def in_turns(findings: Sequence[Row]) -> list[Row]:
    """The ones to print, in their order. Each determinant has a turn, so none is hidden by the many of another."""
    turns: Counter[str] = Counter()
    places = []
    for place, finding in enumerate(findings):
        places.append((turns[finding["determinant"]], place))
        turns[finding["determinant"]] += 1
    return [findings[place] for place in sorted(place for _, place in sorted(places)[:MOST_SHOWN])]


def print_finding(title: str, finding: Row, said: Sequence[str], effects: Sequence[Row], codes: IsoCodes) -> None:
    """`effects` come in the order in which they matter to the reader."""
    first, *rest = said
    if effects:
        # Over all coordinators a price would net to 0, so it is given for the bill that it moves most.
        parties = [each["business_associate"] for each in effects]
        party = finding["business_associate"] if finding["business_associate"] in parties else parties[0]
        total = sum(each["dollar_effect"] for each in effects if each["business_associate"] == party)
        first += f", {dollars(total, '+')}" + f" for {party}" * (len(set(parties)) > 1)
    lines = [first, *rest]
    lines += [
        f"{dollars(each['dollar_effect'], '+')} on CC {codes.label(each['charge_code'])} "
        f"of {each['business_associate']}"
        for each in effects[:MOST_EFFECTS]
    ]
    lines += [f"and effects on {len(effects) - MOST_EFFECTS} more lines"] * (len(effects) > MOST_EFFECTS)
    if not effects:
        lines.append("priced with the rest" if finding["dollars_moved"] is None else "no effect on the statement")
    click.echo(f"\n{title}: {finding['determinant']}")
    print_indented(lines)


def print_indented(lines: Sequence[str]) -> None:
    click.echo("\n".join(f"  {line if line.isprintable() else repr(line)}" for line in lines))


def print_not_shown(findings: Sequence[Row], shown: Sequence[Row], what: str) -> None:
    numbers, left = {each["finding"] for each in shown}, Counter[str]()
    for each in (each for each in findings if each["finding"] not in numbers):
        left[each["determinant"]] += 1
    if left:
        click.echo(f"\n{len(findings) - len(shown):,} smaller {what} are not shown. --out lists them all.")
        print_indented([f"{count:,} in {name}" for name, count in left.most_common(MOST_SHOWN)])


def by_finding(effects: Sequence[Row]) -> Mapping[int, list[Row]]:
    found = defaultdict(list)
    for each in (each for each in effects if each["dollar_effect"]):
        found[each["finding"]].append(each)
    return found


def print_set_aside(accepted: Sequence[Row], small: Sequence[Row], threshold: Decimal) -> None:
    for findings, why in ((accepted, "Accepted in the register"), (small, f"Below {dollars(threshold)}")):
        if findings:
            moved = dollars(sum((each["dollars_moved"] for each in findings), Decimal(0)))
            click.echo(f"\n{why}, and not shown: {len(findings):,} finding{'s' * (len(findings) > 1)}, moving {moved}.")
