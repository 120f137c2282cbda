"""A day's findings as the register leaves them, and those of many days joined where they recur."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from decimal import Decimal

from tieout.core.sql import Connection, fetch_dicts, fetch_value, literals, parquet
from tieout.month.dates import listed_days
from tieout.month.totals import ZERO
from tieout.published.books import Row, open_books
from tieout.reconcile import Reconciliation
from tieout.reconcile.comparison import IS_DIFFERENCE
from tieout.reconcile.wording import NAMES, largest_rows, sentences
from tieout.store.ledger import read_ledger
from tieout.store.records import record_names

CENT = Decimal("0.01")
ELSEWHERE = "a difference in other parties' data, which moves a total that this bill rests on"
LINE = ("business_associate", "baa", "charge_code")


def registered(results: Sequence[Reconciliation]) -> list[Row]:
    """The rows of the model registered_findings."""
    home = results[0].run.home
    if not any("disputes" in record_names(load) for load in read_ledger(home)):
        return []
    sources = {
        name: f"from {parquet(*(result.folder / f'{name}.parquet' for result in results))}"
        for name in ("findings", "finding_effects")
    }
    with open_books(home, sources=sources) as books:
        return books.rows("registered_findings")


@dataclass(frozen=True)
class DayFindings:
    """A finding that is withheld from the coordinator has only its number, its dollars and a general description."""

    result: Reconciliation
    findings: list[Row]
    lines: list[Row]

    @classmethod
    def read(cls, connection: Connection, result: Reconciliation, register: Sequence[Row]) -> "DayFindings":
        lines, effects = fetch_dicts(connection, result.query("reconciled_lines")), defaultdict(list)
        for effect in fetch_dicts(connection, f"from ({result.query('finding_effects')}) where dollar_effect <> 0"):
            effects[effect["finding"]].append(effect)
        found = {each["finding"]: each for each in fetch_dicts(connection, result.query("findings"))}
        for number in effects.keys() - found.keys():
            moved = sum(abs(each["dollar_effect"]) for each in effects[number])
            found[number] = {"finding": number, "determinant": None, "description": ELSEWHERE, "dollars_moved": moved}
            found[number]["dollar_effect"] = sum(each["dollar_effect"] for each in effects[number])
        compared, ba = {line["business_associate"] for line in lines}, result.audience.ba
        for number, each in found.items():
            moved_bills = {effect["business_associate"] for effect in effects[number]}
            entries = [
                row
                for row in register
                if (row["run_id"], row["finding"]) == (result.run.run_id, number)
                and (ba is None or row["business_associate"] in (ba, None))
            ]
            accepted = {row["business_associate"] for row in entries if row["status"] == "accepted"}
            parties = sorted(moved_bills & compared or moved_bills)
            each |= {
                "trade_date": result.run.request.trade_date,
                "effects": effects[number],
                "parties": parties,
                "register": ", ".join(f"dispute {row['dispute']}, {row['status']}" for row in entries),
                "is_accepted": bool(accepted) and accepted.issuperset(parties),
            }
        return cls(result, [found[number] for number in sorted(found)], lines)

    def describe(self, connection: Connection, with_files: bool = False) -> None:
        seen = [each for each in self.findings if each["determinant"]]
        largest = largest_rows(connection, self.result.query("reconciliation"), [each["finding"] for each in seen])
        for each in seen:
            each["description"] = "; ".join(sentences(each, largest[each["finding"]], with_files=with_files))

    def open_lines(self, set_aside: Collection[int]) -> list[Row]:
        """Those that do not tie out, unless the findings that are set aside are all that moves them."""
        causes = defaultdict(set)
        for each in self.findings:
            for effect in each["effects"]:
                causes[tuple(effect[key] for key in LINE)].add(each["finding"])

        def is_explained(line: Row) -> bool:
            own = causes[tuple(line[key] for key in LINE)]
            return (
                bool(own)
                and own.issubset(set_aside)
                and line["checked"] == "differs"
                and abs(line["unexplained"]) <= CENT
            )

        return [line for line in self.lines if line["status"] != "equal" and not is_explained(line)]

    def differs(self, connection: Connection, set_aside: Collection[int], threshold: Decimal = ZERO) -> bool:
        """Whether anything differs beyond the findings that are set aside."""
        others = f"coalesce(finding not in ({literals([-1, *set_aside])}), true)"
        rows = f"from ({self.result.query('reconciliation')}) where {IS_DIFFERENCE} and {others}"
        is_left = any(abs(line["unexplained"]) >= max(threshold, 2 * CENT) for line in self.lines)
        return is_left or bool(fetch_value(connection, f"select exists ({rows})"))


def is_below(dollars_moved: Decimal | None, threshold: Decimal) -> bool:
    """A finding that is not priced singly may be of any size."""
    return dollars_moved is not None and dollars_moved < threshold


def joined(days: Sequence[DayFindings]) -> list[Row]:
    """One for each determinant and place, with its `occurrences`, largest first. Accepted ones are left out."""
    groups = defaultdict(list)
    for each in (each for day in days for each in day.findings if not each["is_accepted"]):
        groups[each["determinant"], *(each.get(key) for key in NAMES)].append(each)
    found: list[Row] = []
    for (determinant, *_), occurrences in groups.items():
        largest = max(occurrences, key=lambda each: each["dollars_moved"] or ZERO)
        priced = [each for each in occurrences if each["dollars_moved"] is not None]
        dates = {each["trade_date"] for each in occurrences}
        found.append(
            {
                "determinant": determinant or "withheld",
                "days": listed_days(dates),
                "day_count": len(dates),
                "largest": f"{largest['trade_date']}, finding {largest['finding']}: {largest['description']}",
                "dollar_effect": sum(each["dollar_effect"] for each in priced) if priced else None,
                "dollars_moved": sum(each["dollars_moved"] for each in priced) if priced else None,
                "unpriced": len(occurrences) - len(priced),
                "register": "; ".join(filter(None, (each["register"] for each in occurrences))),
                "occurrences": occurrences,
            }
        )
    found.sort(key=lambda each: (-(each["dollars_moved"] or CENT / 2 * bool(each["unpriced"])), each["largest"]))
    return [{"rank": rank, **each} for rank, each in enumerate(found, 1)]
