"""The ISO's charge code numbers, and which of our charge codes each stands for."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.files import fingerprint
from tieout.core.home import Home
from tieout.core.project import seed_rows
from tieout.core.settings import site_seed_rows
from tieout.core.sql import literal

SEED = "iso_codes"
UNCONFIRMED = "unconfirmed"
OWN_NUMBER = "our code is the number"
# Joins our codes in the name of a line that is their sum.
PLUS = "+"


def plain_code(written: str) -> str:
    """A code in upper case, without a leading CC, and without what a spreadsheet does to a number."""
    code = re.sub(r"^CC[\s_-]*", "", written.strip().upper())
    number = re.fullmatch(r"0*([0-9]+|[0-9]{1,3},[0-9]{3})(\.0+|,00?)?", code)
    return number[1].replace(",", "") if number else code


def _is_number(code: str) -> bool:
    return code.isascii() and code.isdecimal()


def _known_codes() -> list[str]:
    return [row["charge_code"] for row in seed_rows("charge_codes")]


@dataclass(frozen=True)
class IsoCodes:
    # By the ISO's number and our code. A code of ours that is a number is paired with itself.
    evidence: Mapping[tuple[str, str], str]

    def our_codes(self, typed: str) -> list[str]:
        """For a code of ours, a number of the ISO's, or the name of a sum. Empty if any part is unknown."""
        found: set[str] = set()
        for part in map(plain_code, typed.split(PLUS)):
            codes = {part} if part in self.groups else {code for number, code in self.evidence if number == part}
            if not codes:
                return []
            found |= codes
        return sorted(found)

    def numbers(self, name: str) -> list[str]:
        """The ISO's numbers for a code of ours, or for a sum of them."""
        return sorted({number for number, code in self.evidence if code in name.split(PLUS)}, key=int)

    def unconfirmed(self, name: str) -> list[str]:
        doubtful = (pair for pair, evidence in self.evidence.items() if evidence.lower().startswith(UNCONFIRMED))
        return sorted({number for number, code in doubtful if code in name.split(PLUS)}, key=int)

    def listed(self, name: str) -> str:
        return ", ".join(self.numbers(name))

    def label(self, name: str) -> str:
        """Such as `IFM_BCR (6630)`. A code that is its own number needs no more."""
        return name if self.listed(name) in ("", name) else f"{name} ({self.listed(name)})"

    def listed_sql(self, column: str) -> str:
        """`listed` as an expression over a column of codes. Null where no number is known."""
        names = sorted({*self.groups, *(PLUS.join(group) for group in self.groups.values())})
        cases = (f"when {literal(name)} then {literal(self.listed(name))}" for name in names if self.numbers(name))
        return f"case {column} {' '.join(cases)} end"

    @property
    def fingerprint(self) -> str:
        return fingerprint(sorted(self.evidence.items()))

    @cached_property
    def groups(self) -> dict[str, tuple[str, ...]]:
        """For each code of ours, those that the ISO's numbers do not tell apart from it, itself included."""
        groups: dict[str, tuple[str, ...]] = {code: (code,) for code in _known_codes()}
        for number, _ in self.evidence:
            joined = {member for other, code in self.evidence if other == number for member in groups[code]}
            groups |= dict.fromkeys(joined, tuple(sorted(joined)))
        return groups


def iso_codes(home: Home | None = None) -> IsoCodes:
    """From the copy in the home's seeds folder, or else as shipped."""
    try:
        return _checked(site_seed_rows(home, SEED) if home else seed_rows(SEED))
    except ValueError as error:
        raise TieoutError(f"{home.path / 'seeds' / SEED if home else SEED}.csv: {error}") from None


def our_codes(home: Home, typed: str) -> list[str]:
    """Our charge codes for whatever a user types: ours or the ISO's number, in any case, with or without CC."""
    return iso_codes(home).our_codes(typed)


def _checked(rows: Iterable[Mapping[str, str]]) -> IsoCodes:
    known = _known_codes()
    evidence = {(code, code): OWN_NUMBER for code in known if _is_number(code)}
    for row in rows:
        cells = [row[column].strip() for column in ("iso_code", "charge_code", "evidence")]
        if not any(cells):  # A spreadsheet keeps the commas of a row that was cleared.
            continue
        number, code, where = plain_code(cells[0]), plain_code(cells[1]), f"the row {','.join(cells)!r}"
        if not number or not code:
            raise ValueError(f"{where} needs both an iso_code and a charge_code.")
        if not _is_number(number):
            raise ValueError(f"in {where}, iso_code must be one whole number. Give each number a row of its own.")
        if code not in known:
            raise ValueError(f"in {where}, {code!r} is no charge code of Tieout's.{did_you_mean(code, known)}")
        if number in known and number != code:
            raise ValueError(
                f"in {where}, {number} is already a charge code of Tieout's, so a line under it could mean either. "
                "Remove the row."
            )
        evidence[number, code] = cells[2] or UNCONFIRMED
    return IsoCodes(evidence)


def charge_names() -> dict[str, str]:
    return {row["charge_code"]: row["charge_name"] for row in seed_rows("charge_codes")}
