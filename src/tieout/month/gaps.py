"""Says what the books lack for some days, or what they rest on."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from datetime import date
from typing import NamedTuple

from tieout.core.figures import dollars
from tieout.core.sql import literals
from tieout.month.dates import listed_days
from tieout.month.totals import ZERO
from tieout.published.books import Books, Row, of_coordinator

MOST_NAMED = 8
GAPS = {
    "stale": "Stale, until `tieout run --stale` settles them again",
    "not_verifiable": "Lines that are not verifiable, and so have no amount",
    "estimated": "Estimated, where a meter is missing",
    "unknown_coordinator": "The ISO's lines of a coordinator that the day's run lacks. If its name is a slip, they "
    "count beside our accrual, so withdraw that load",
    "unknown_area": "Codes that the ISO's lines also bill in an area that the run lacks. If its name is a slip, both "
    "count, so withdraw that load",
    "not_billed": "Lines of ours that the ISO's statement lacks count as 0. If it is loaded in part, load the rest",
    "dropped": "Lines that the ISO's version before had count as 0. If this one is loaded in part, load the rest",
    "inherited": "Lines that this version copied from its base. If the ISO dropped them, load with --replace",
    "stated_twice": "Lines that are also loaded under another name, and count once",
    "unofficial": "Lines that are loaded under a label that is not official, and do not count",
    "no_rule": "No rule, or rules that disagree for codes which the ISO bills as one",
    "no_demand": "No customer has demand to share by",
    "no_details": "No run has amounts by resource to assign. Settle that code, or give it another method",
    "no_owner": "Kept, because no customer has a share of the resource",
    "no_resource": "Kept, because the amount belongs to no resource",
    "spread": "The ISO's line differs from ours, and the difference is spread over the resources by their size",
    "by_daily_demand": "The ISO's line differs from ours, and the difference goes by the day's demand",
}


class Gap(NamedTuple):
    text: str
    blocks_closing: bool


def among(days: Iterable[date]) -> str:
    return f"trade_date in ({literals(days)})"


def some(names: Iterable[object]) -> str:
    listed = sorted({str(name) for name in names if name})
    return ", ".join(listed[:MOST_NAMED]) + f" and {len(listed) - MOST_NAMED:,} more" * (len(listed) > MOST_NAMED)


def worded(rows: Sequence[Row]) -> dict[str, str]:
    """A sentence for each kind among rows of billing_gaps or pass_through_gaps."""
    found = {}
    for gap, text in GAPS.items():
        if own := [row for row in rows if row["gap"] == gap]:
            parts = [listed_days(row["trade_date"] for row in own)]
            parts += [some(row["business_associate"] for row in own)] * (gap == "unknown_coordinator")
            for key, noun in (("charge_code", "CC"), ("resource", "resource"), ("trading_hour", "hour")):
                parts += [f"{noun} {names}" for names in [some(row.get(key) for row in own)] if names]
            size = sum((abs(row["amount"] or ZERO) for row in own), ZERO)
            found[gap] = f"{text}: {'; '.join(parts + [dollars(size)] * bool(size))}."
    return found


def missing_days(books: Books, days: Sequence[date], coordinators: Collection[str] = ()) -> list[str]:
    """Without a run, a day is missing for each coordinator that has no statement for it, and has one for another."""
    settled = {row["trade_date"] for row in books.rows("runs", "is_current")}
    billed = defaultdict(set)
    for row in books.rows("billed_versions", among(days)):
        billed[row["business_associate"]].add(row["trade_date"])
    absent = {name: set(days) - settled - billed[name] for name in sorted(coordinators or billed)}
    for_all = set.intersection(*absent.values()) if absent else set(days) - settled
    lacks = {"": for_all} | {f" for {name}": own - for_all for name, own in absent.items()}
    return [
        f"Missing{whose}, with neither a run nor the ISO's statement: {listed_days(own)}."
        for whose, own in lacks.items()
        if own
    ]


def billing_gaps(
    books: Books, days: Sequence[date], coordinators: Collection[str] = (), also: Collection[date] = ()
) -> list[Gap]:
    """Of `days`, and of the earlier days `also`, which need not be whole."""
    whose = " or ".join(map(of_coordinator, coordinators)) or "true"
    rows = books.rows("billing_gaps", f"{among({*days, *also})} and ({whose})")
    blocking = {row["gap"] for row in rows if row["blocks_closing"]}
    gaps = [Gap(text, True) for text in missing_days(books, days, coordinators)]
    return gaps + [Gap(text, gap in blocking) for gap, text in worded(rows).items()]
