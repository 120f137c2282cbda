"""Holds the rows of invoices, publication dates and customers against each other and against the home."""

from collections.abc import Callable, Collection, Iterator
from datetime import date
from decimal import Decimal
from functools import cached_property

from tieout.core.errors import did_you_mean
from tieout.core.home import Home
from tieout.core.sql import Connection, fetch_dicts
from tieout.core.trading_day import hours_in_day
from tieout.load.draft import Draft
from tieout.load.problems import Problem, shown
from tieout.load.record_files import KINDS, Row, file_columns
from tieout.load.slips import totals_warning
from tieout.load.spellings import loose_matches, near_matches
from tieout.metadata.iso_codes import iso_codes, plain_code
from tieout.published.accounts import codes_meant
from tieout.published.books import open_books
from tieout.store.ledger import Load
from tieout.store.names import stored_names
from tieout.store.records import records_query, stamped
from tieout.store.versions import label_key, official_ranks

METHODS = ("direct", "measured", "metered", "keep")
CENT, LAST_DIGIT = Decimal("0.01"), Decimal("1e-15")
NAMED = {"business_associate": "coordinator", "resource": "resource", "baa": "area", "customer": "customer"}
REBILLED = (
    "Warning: these {} also apply to the previous version of each day that they cover. If that was billed under "
    "others, the net of `tieout customers` leaves out the difference."
)


class RecordChecks:
    """Completes the draft's records, drops the kinds that change nothing, and adds problems and notes to the draft."""

    def __init__(self, connection: Connection, home: Home, ledger: list[Load], label: str, draft: Draft) -> None:
        self.connection, self.home, self.ledger, self.label, self.draft = connection, home, ledger, label, draft
        self.codes, self.ranks = iso_codes(home), official_ranks(home)

    def run(self, names_differ: bool) -> None:
        records = self.draft.records
        for name, rows in records.items():
            records[name] = [each for row in rows for each in self._completed(name, row)]
        self._check_names(names_differ)
        for name in list(records):
            if self._changes_nothing(name, records[name]):
                self.draft.notes.append(f"The {KINDS[name].title} are already loaded as they are.")
                del records[name]
        if "customer_shares" in records and not self.draft.problems:
            new = stamped(Load(""), len(self.ledger) + 1, "customer_shares", records["customer_shares"])
            both = f"{records_query(self.home, self.ledger, 'customer_shares')} union all by name {new}"
            with open_books(self.home, sources={"customer_shares": both}) as books:
                books.require("shares_do_not_exceed_one", consequence="Nothing was stored.")

    def _refuse(self, row: Row, text: str) -> None:
        self.draft.problems.append(Problem(row["source_file"], row["source_line"], text))

    def _stored(self, name: str) -> list[Row]:
        return fetch_dicts(
            self.connection, f"from ({records_query(self.home, self.ledger, name)}) order by load_number"
        )

    @cached_property
    def _known(self) -> dict[str, set[str]]:
        known = stored_names(self.connection, self.home, self.ledger)
        names = {space: {*known[space], *self.draft.names.get(space, ())} for space in NAMED}
        for name in ("customer_shares", "customer_demand"):
            found = self.connection.execute(
                f"select distinct customer from ({records_query(self.home, self.ledger, name)})"
            )
            names["customer"] |= {customer for (customer,) in found.fetchall()}
        return names

    def _completed(self, name: str, row: Row) -> Iterator[Row]:
        """A rule under a number of the ISO's becomes one for each of our codes."""
        try:
            for column, complete in self._completions.items():
                if column in row:
                    row[column] = complete(row[column])
            _check_values(row)
            codes = codes_meant(self.codes, row["charge_code"]) if name == "pass_through_rules" else [""]
        except ValueError as error:
            self._refuse(row, str(error))
        else:
            yield from (row | {"charge_code": code} if code else row for code in codes)

    @cached_property
    def _completions(self) -> dict[str, Callable[..., object]]:
        return {
            "statement": self._official,
            "business_associate": lambda given: given or self._only_coordinator(),
            "baa": lambda given: given or "",
            "charge_code": plain_code,
            "method": str.lower,
            "end_date": lambda given: given or date.max,
            "share": lambda given: given.quantize(LAST_DIGIT) if abs(given) <= 1 else given,
        }

    def _official(self, given: str | None) -> str:
        twins = [label for label in self.ranks if label_key(label) == label_key(given or self.label)]
        if not twins:
            raise ValueError(f"{shown(given or self.label)} is no official version. Those are {', '.join(self.ranks)}.")
        return twins[0]

    def _only_coordinator(self) -> str:
        if len(known := self._known["business_associate"]) != 1:
            raise ValueError(f"business_associate is needed, because this home has {len(known)} coordinators.")
        return next(iter(known))

    def _check_names(self, names_differ: bool) -> None:
        for column, noun in NAMED.items():
            first = {row[column]: row for rows in self.draft.records.values() for row in rows[::-1] if row.get(column)}
            if not first:
                continue
            known = self._known[column] | (self._known["business_associate"] if column == "customer" else set())
            new = first.keys() - known
            twins = dict(sorted(near_matches(new, known) | loose_matches(new, known))) if not names_differ else {}
            for given, twin in twins.items():
                self._refuse(
                    first[given],
                    f"the {noun} {shown(given)} nearly matches {shown(twin)}. Correct it, or give --names-differ.",
                )
            if column == "customer":
                self.draft.notes += totals_warning(new)
            elif self._known[column]:
                self._note_unknown(noun, new - twins.keys(), known)

    def _note_unknown(self, noun: str, names: Collection[str], known: Collection[str]) -> None:
        self.draft.notes += [
            f"Warning: no determinant or statement line has the {noun} {shown(name)}.{did_you_mean(name, known)}"
            for name in sorted(names)
        ]

    def _changes_nothing(self, name: str, rows: list[Row]) -> bool:
        kind, columns = KINDS[name], file_columns(name)
        stored = {tuple(row[key] for key in kind.key): row for row in self._stored(name)}
        seen: dict[tuple[object, ...], Row] = {}
        for row in rows:
            first = seen.setdefault(key := tuple(row[column] for column in kind.key), row)
            # Several numbers of the ISO's may be one code of ours.
            if first is not row and not (name == "pass_through_rules" and all(first[c] == row[c] for c in columns)):
                where = f"{first['source_file']}, line {first['source_line']}"
                code = f" Both are for CC {self.codes.label(row['charge_code'])}." if "method" in row else ""
                self._refuse(row, f"a duplicate of {where}: the same {', '.join(kind.key)}.{code}")
            elif name == "invoice_lines" and key in stored:
                number = stored[key]["load_number"]
                self._refuse(
                    row,
                    f"a duplicate: load {number} already has this line of invoice {shown(row['invoice'])}. To correct "
                    f"that load, first run `tieout withdraw {number}`.",
                )
        rows[:] = seen.values()
        if all(key in stored and all(stored[key][c] == row[c] for c in columns) for key, row in seen.items()):
            return not self.draft.problems
        self.draft.notes += self._consequences(name, rows, list(stored.values()))
        return False

    def _consequences(self, name: str, rows: list[Row], stored: list[Row]) -> Iterator[str]:
        if name in ("customer_shares", "pass_through_rules") and stored:
            last_day = max((day for load in self.ledger for day in load.days), default="")
            if str(min(row["start_date"] for row in rows)) <= last_day:
                yield REBILLED.format(KINDS[name].title)
        if name == "customer_demand":
            place = [key for key in KINDS[name].key if key != "statement"]
            by_rank = sorted(stored, key=lambda row: self.ranks.get(row["statement"], 0))
            latest = {tuple(row[key] for key in place): row["statement"] for row in by_rank}
            later = {
                label
                for row in rows
                if self.ranks.get(label := latest.get(tuple(row[key] for key in place), ""), 0)
                > self.ranks[row["statement"]]
            }
            if later:
                yield f"Warning: from version {min(later)} on, demand loaded under it still holds. See --statement."
            held = {(*(row[key] for key in place), row["statement"]) for row in stored}
            if again := sum((*(row[key] for key in place), row["statement"]) in held for row in rows):
                yield (
                    f"Warning: rows that replace demand of the same version: {again:,}. The previous amounts of "
                    "`tieout customers` change with them. To bill a true-up, load them with a later --statement."
                )
            areas: dict[tuple[object, ...], set[bool]] = {}
            for row in (*stored, *rows):
                areas.setdefault(tuple(row[key] for key in place if key != "baa"), set()).add(bool(row["baa"]))
            for row in (row for row in rows if len(areas[tuple(row[key] for key in place if key != "baa")]) > 1):
                self._refuse(row, "this customer's hour is given both with and without a baa, and would count twice.")


def _check_values(row: Row) -> None:
    if row.get("method", METHODS[0]) not in METHODS:
        raise ValueError(f"the method must be {', '.join(METHODS[:-1])} or {METHODS[-1]}, not {shown(row['method'])}.")
    if not 0 <= row.get("share", 0) <= 1:
        raise ValueError(f"a share is from 0 to 1, not {row['share'].normalize():f}. Write 0.6 or 60%.")
    if "end_date" in row and row["end_date"] < row["start_date"]:
        raise ValueError(f"the end_date {row['end_date']} is before the start_date {row['start_date']}.")
    for column in ("published_date", "invoice_date"):
        if row.get(column) and row[column] < row["trade_date"]:
            raise ValueError(f"the {column} {row[column]} is before the trade date {row['trade_date']}.")
    if "amount" in row and abs(row["amount"] - row["amount"].quantize(CENT)) > Decimal("1e-7"):
        raise ValueError(f"the amount {row['amount']} is not in whole cents.")
    if "metered_demand" in row:
        if not 1 <= row["trading_hour"] <= (hours := hours_in_day(row["trade_date"])):
            raise ValueError(f"{row['trade_date']} has the hours 1 to {hours}, not {row['trading_hour']}.")
        if row["metered_demand"] < 0:
            raise ValueError("a customer's demand is positive MWh, unlike the meter of a load.")
        if row["measured_demand"] is not None and row["measured_demand"] < row["metered_demand"]:
            raise ValueError("measured_demand is metered_demand plus exports, so it cannot be less.")
