"""Which reported statement lines stand against which of ours.

Lines are stored as they were written, and translated here. So an edit of the ISO's numbers reaches every load.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import NamedTuple

from tieout.core.sql import reader
from tieout.metadata.iso_codes import PLUS, IsoCodes, plain_code
from tieout.metadata.lineage import STATEMENT_LINES, operands_of
from tieout.published.run import Run
from tieout.store.day import StoredDay

HALF_CENT = Decimal("0.005")


class OurLine(NamedTuple):
    business_associate: str
    baa: str
    code: str


class TheirLine(NamedTuple):
    load: int
    source_file: int
    source_line: int
    business_associate: str
    baa: str
    written: str
    code: str
    amount: Decimal


@dataclass(frozen=True)
class Pair:
    """Lines of one coordinator whose sums must be equal. Either side may have none."""

    business_associate: str
    codes: tuple[str, ...]
    ours: Sequence[OurLine]
    theirs: Sequence[TheirLine]
    spans_areas: bool = False
    # Reported lines that state again what `theirs` do, under another name.
    repeats: list[TheirLine] = field(default_factory=list)

    @property
    def name(self) -> str:
        return PLUS.join(self.codes)

    @property
    def baa(self) -> str:
        areas = {line.baa for line in self.ours} or {line.baa for line in self.theirs}
        return areas.pop() if len(areas) == 1 else ""

    @property
    def reported(self) -> Decimal | None:
        return sum((line.amount for line in self.theirs), Decimal(0)) if self.theirs else None

    def rounding(self, our_lines: int) -> Decimal:
        """How far apart rounding alone can put the two sums.

        Each line is up to half a cent off. The sums cannot be the whole of that apart: halves round away from zero, so
        one side would have to be all charges and the other all payments.
        """
        lines = max(our_lines, 1) + max(len(self.theirs), 1)
        return HALF_CENT * (lines - 1) if lines > 2 else Decimal(0)


def settled_codes(run: Run) -> set[str]:
    return {str(each.meta["charge_code"]) for each in operands_of(run.plan, STATEMENT_LINES) if run.settles(each)}


def pair_lines(run: Run, stored: StoredDay, codes: IsoCodes, our_lines: Iterable[OurLine]) -> Iterator[Pair]:
    """Each of our lines and each reported line is in exactly one pair."""
    sides: dict[tuple[str, tuple[str, ...]], tuple[list[OurLine], list[TheirLine]]] = defaultdict(lambda: ([], []))
    for own in our_lines:
        sides[own.business_associate, codes.groups.get(own.code, (own.code,))][0].append(own)
    using_our_names = set()
    for line in _reported_lines(stored):
        if PLUS not in line.code and (meant := codes.our_codes(line.code)):
            sides[line.business_associate, codes.groups[meant[0]]][1].append(line)
            if _is_our_name(line):
                using_our_names.add(line.business_associate)
        else:
            yield Pair(line.business_associate, (line.written,), [], [line])
    billed = operands_of(run.plan, STATEMENT_LINES)
    without_area = {str(each.meta["charge_code"]) for each in billed if "baa" not in each.keys}
    for (coordinator, group), (ours, theirs) in sides.items():
        for pair in _by_area(Pair(coordinator, group, ours, theirs), without_area):
            counted = _without_repeats(pair)
            is_numbered = any(line.code not in group for line in counted.theirs)
            # Where a bill in the ISO's numbers has no line, it is our codes' sum that must be 0.
            if is_numbered or not (counted.theirs or coordinator in using_our_names):
                yield counted
            else:
                yield from _by_code(counted, codes, without_area)


def _reported_lines(stored: StoredDay) -> list[TheirLine]:
    """In the order in which they were loaded."""
    load_of = {load.first_file + place: load.number for load in stored.loads for place in range(len(load.files))}
    with reader() as connection:
        rows = connection.execute(
            "select source_file, source_line, coalesce(business_associate, ''), coalesce(baa, ''), charge_code, value "
            f"from ({stored.query({STATEMENT_LINES.name})}) order by all"
        ).fetchall()
    return [
        TheirLine(load_of[file], file, line, coordinator, baa, written, plain_code(written), amount)
        for file, line, coordinator, baa, written, amount in rows
    ]


def _is_our_name(line: TheirLine) -> bool:
    return not line.code.isdecimal()


def _by_area(whole: Pair, without_area: Collection[str]) -> list[Pair]:
    """A line with a blank area may be for any, so then the areas are added up, unless both sides name the same."""
    our_areas = {line.baa for line in whole.ours} | {"" for code in whole.codes if code in without_area}
    their_areas = {line.baa for line in whole.theirs}
    if whole.theirs and "" in our_areas | their_areas and our_areas != their_areas:
        return [replace(whole, spans_areas=True, repeats=[])]
    return [
        Pair(
            whole.business_associate,
            whole.codes,
            [line for line in whole.ours if line.baa == area],
            [line for line in whole.theirs if line.baa == area],
        )
        for area in sorted({line.baa for line in whole.ours} | their_areas)
    ]


def _without_repeats(pair: Pair) -> Pair:
    """Of lines that state the same amount, the later load counts. Within one load the ISO's numbers do."""
    lines = list({(line.baa, line.code): line for line in pair.theirs}.values())
    named = [line for line in lines if _is_our_name(line)]
    numbered = [line for line in lines if line.code not in pair.codes]
    if named and numbered:
        # A line for one of two codes cannot take the place of a number that is both.
        is_whole = {line.code for line in pair.ours} <= {line.code for line in lines}
        is_later = max(line.load for line in named) > max(line.load for line in numbered)
        lines = [line for line in lines if line not in (numbered if is_whole and is_later else named)]
    return replace(pair, theirs=sorted(lines), repeats=[line for line in pair.theirs if line not in lines])


def _by_code(whole: Pair, codes: IsoCodes, without_area: Collection[str]) -> list[Pair]:
    """Lines under our own names need no sum."""
    pairs = []
    for code in whole.codes:
        ours = [line for line in whole.ours if line.code == code]
        theirs = [line for line in whole.theirs if line.code == code]
        pairs += _by_area(Pair(whole.business_associate, (code,), ours, theirs), without_area)
    for line in whole.repeats:
        meant = codes.our_codes(line.code)
        max(pairs, key=lambda pair: (pair.name in meant, pair.baa == line.baa)).repeats.append(line)
    return pairs
