"""Compares the reported statement lines with ours, and says how a line was made up and what it rests on."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from decimal import Decimal

from tieout.core.sql import Connection, values_table
from tieout.metadata.iso_codes import IsoCodes
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.published.reconciled import LINE, NUMBER, VALUES
from tieout.published.run import Run
from tieout.reconcile.comparison import DIFFERENCES, own_rows
from tieout.reconcile.pairing import OurLine, Pair, TheirLine, pair_lines, settled_codes
from tieout.store.day import StoredDay

SOURCE = {"source_file": "integer", "source_line": "bigint"}
COMPARED = {**LINE, **VALUES, "status": "text", **SOURCE, "note": "text", "rounding": NUMBER}
REPORTED = {**LINE, "reported_baa": "text", "reported_code": "text", "reported": NUMBER, "is_counted": "boolean"}
# The codes of ours that a compared line stands for, and in which area. A null area is any.
COVERED = {**LINE, "covered_baa": "text", "covered_code": "text"}

Amounts = Mapping[OurLine, Decimal | None]


def compare_lines(connection: Connection, run: Run, stored: StoredDay, codes: IsoCodes, tolerance: Decimal) -> None:
    """Creates `iso.compared_lines`, `iso.reported_lines` and `iso.covered`. They are empty if no line is reported."""
    amounts: Amounts = {}
    if STATEMENT_LINES.name in stored.determinants():
        rows = connection.execute(f"from {own_rows(run, STATEMENT_LINES)} order by all").fetchall()
        amounts = {OurLine(*key): amount for *key, amount in rows}
    settled = settled_codes(run)
    compared: list[tuple[object, ...]] = []
    reported: list[tuple[object, ...]] = []
    covered: list[tuple[object, ...]] = []
    for pair in pair_lines(run, stored, codes, amounts):
        key = (pair.business_associate, pair.baa, pair.name)
        compared.append((*key, *_compared(pair, amounts, settled, codes, tolerance)))
        reported += [
            (*key, line.baa, line.written, line.amount, line in pair.theirs, line.source_file, line.source_line)
            for line in (*pair.theirs, *pair.repeats)
        ]
        covered += [(*key, None if pair.spans_areas else pair.baa, code) for code in pair.codes]
    connection.execute(f"create table iso.compared_lines as {values_table(COMPARED, compared)}")
    connection.execute(f"create table iso.reported_lines as {values_table(REPORTED | SOURCE, reported)}")
    connection.execute(f"create table iso.covered as {values_table(COVERED, covered)}")


def on_compared_lines(rows: str) -> str:
    """A select of rows that have the keys of our lines, with the keys of the lines that those were compared in."""
    return f"""
        select own.* replace (
            coalesce(covered.baa, own.baa) as baa, coalesce(covered.charge_code, own.charge_code) as charge_code
        )
        from ({rows}) as own
        left join iso.covered on own.business_associate = covered.business_associate
            and own.charge_code = covered_code and own.baa = coalesce(covered_baa, own.baa)"""


def _compared(
    pair: Pair, amounts: Amounts, settled: Collection[str], codes: IsoCodes, tolerance: Decimal
) -> tuple[object, ...]:
    known = [amount for line in pair.ours if (amount := amounts[line]) is not None]
    is_verifiable = len(known) == len(pair.ours)
    calculated = sum(known, Decimal(0)) if known and is_verifiable else None
    difference, rounding = (pair.reported or Decimal(0)) - (calculated or 0), pair.rounding(len(pair.ours))
    unsettled = [code for code in pair.codes if code not in settled]
    if pair.theirs and unsettled:
        status, difference = "not_modelled", Decimal(0)
    elif not is_verifiable:
        status, difference = "not_verifiable", Decimal(0)
    elif abs(difference) <= max(tolerance, rounding):
        status = "equal"
    else:
        status = "only_ours" if not pair.theirs else "different" if pair.ours else "only_theirs"
    notes = list(_make_up(pair, amounts))
    if status == "not_modelled" and len(unsettled) < len(pair.codes):
        notes.append(f"The run did not settle {_listed(unsettled)}, so the sum cannot be compared.")
    if status in DIFFERENCES:
        notes += _doubts(pair, codes)
    source = (pair.theirs[0].source_file, pair.theirs[0].source_line) if pair.theirs else (None, None)
    return calculated, pair.reported, difference, status, *source, " ".join(notes) or None, rounding


def _make_up(pair: Pair, amounts: Amounts) -> Iterator[str]:
    def described(line: OurLine | TheirLine, code: str, amount: Decimal | None) -> str:
        area = f" in {line.baa or 'no area'}" if pair.spans_areas else ""
        return f"{code}{area} ({'not verifiable' if amount is None else f'{amount:,.2f}'})"

    def theirs(lines: Iterable[TheirLine]) -> str:
        return _listed(described(line, line.written, line.amount) for line in lines)

    if len(pair.ours) > 1:
        yield f"Ours is the sum of {_listed(described(line, line.code, amounts[line]) for line in pair.ours)}."
    if len(pair.theirs) > 1 or (pair.theirs and pair.repeats):
        yield f"Theirs is {'the sum of ' * (len(pair.theirs) > 1)}{theirs(pair.theirs)}."
    if pair.repeats:
        yield f"Also reported under another name, and not counted: {theirs(pair.repeats)}."


def _doubts(pair: Pair, codes: IsoCodes) -> Iterator[str]:
    """Why a difference may lie in the pairing of numbers rather than in the bill."""
    numbers, reported = codes.numbers(pair.name), {line.code for line in pair.theirs}
    if not reported <= set(numbers) or numbers == [pair.name]:
        return
    if not numbers:
        yield f"No ISO number is known for {pair.name}, so the ISO may have billed it under another line."
    if absent := [number for number in numbers if number not in reported]:
        yield f"No line is reported under {_listed(absent, 'or')}."
    if doubtful := codes.unconfirmed(pair.name):
        yield (
            f"The pairing with {_listed(doubtful)} is unconfirmed, so the difference may lie in iso_codes.csv "
            "and not in the bill."
        )


def _listed(items: Iterable[str], conjunction: str = "and") -> str:
    *first, last = items
    return f"{', '.join(first)} {conjunction} {last}" if first else last
