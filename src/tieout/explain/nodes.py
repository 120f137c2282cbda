"""The tree, as plain data."""

from dataclasses import asdict, dataclass, field
from decimal import Decimal
from typing import Any

Key = dict[str, str | int]


def number(value: Decimal) -> str:
    """Every digit, without trailing zeros or an exponent."""
    text = f"{value:f}" if value else "0"
    return text.rstrip("0").rstrip(".") if "." in text else text


SOLVED = "Comes from an optimisation over the whole day. Below is the part of what it was given that lies here."


@dataclass
class Node:
    """One row of a determinant. `formula` and `operands` are filled in when it is expanded."""

    determinant: str
    key: Key
    value: Decimal
    unit: str
    kind: str  # input, reported or calculated
    guide: dict[str, str] | None
    rulings: list[str]
    source_file: str | None = None
    source_line: int | None = None
    formula: str | None = None
    readings: dict[str, str] = field(default_factory=dict)
    substituted: str | None = None  # Given only if it evaluates to `value`.
    notes: list[str] = field(default_factory=list)
    operands: list["Rows"] = field(default_factory=list)
    is_repeat: bool = False  # Expanded elsewhere in the tree.
    iso_codes: list[str] = field(default_factory=list)  # Of a statement line.
    sums: list["Sum"] = field(default_factory=list)
    _substituted_for_people: str | None = None

    @property
    def passed_on(self) -> "Node | None":
        """The row whose value this one only passes on, if so."""
        # A flag that leaves the value as it is has only chosen the row.
        present = [rows for rows in self.operands if rows.count and (rows.unit != "flag" or self.unit == "flag")]
        valued = [rows for rows in present if rows.unit != self.unit or any(row.value for row in rows.largest)]
        if self.readings or SOLVED in self.notes or any(rows.is_partial for rows in self.operands) or len(valued) != 1:
            return None
        (only,) = valued
        return only.largest[0] if (only.count, only.unit, only.value) == (1, self.unit, self.value) else None


@dataclass
class Term:
    """One row of a formula that applies row by row."""

    key: Key
    value: Decimal
    substituted: str
    _for_people: str


@dataclass
class Sum:
    expression: str
    unit: str
    value: Decimal
    count: int
    largest: list[Term]


@dataclass
class Rows:
    """The rows of one determinant that feed a node, or that match the question."""

    determinant: str
    unit: str
    aggregate: str  # sum; max for flags; none for prices, rates and ratios, of which several rows have no value
    value: Decimal | None
    count: int
    largest: list[Node]
    others_count: int
    others_total: Decimal | None
    is_partial: bool = False  # Other coordinators' rows are left out, of the totals too.
    _total: Decimal = Decimal(0)  # Also of prices, for the formulas that add up a price's components.

    def show(self, nodes: list[Node]) -> None:
        self.largest, self.others_count = nodes, self.count - len(nodes)
        self.others_total = None if self.aggregate == "none" else self._total - sum(node.value for node in nodes)


@dataclass
class Explanation:
    run_id: str
    trade_date: str
    statement: str
    rows: Rows
    is_scenario: bool = False
    is_stale: bool = False

    def to_json(self) -> dict[str, Any]:
        """Decimals become strings, so that no digit is lost."""

        def plain(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
            return {key: number(cell) if isinstance(cell, Decimal) else cell for key, cell in pairs if key[0] != "_"}

        return asdict(self, dict_factory=plain)
