"""The tree, as plain data."""

from dataclasses import asdict, dataclass, field
from decimal import Decimal
from typing import Any

Key = dict[str, str | int]


def number(value: Decimal) -> str:
    """Every digit, without trailing zeros or an exponent."""
    text = f"{value:f}" if value else "0"
    return text.rstrip("0").rstrip(".") if "." in text else text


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


@dataclass
class Rows:
    """The rows of one determinant that feed a node, or that match the question."""

    determinant: str
    unit: str
    aggregate: str  # sum, or max for flags
    value: Decimal
    count: int
    largest: list[Node]
    others_count: int
    others_total: Decimal
    is_partial: bool = False  # Other coordinators' rows are left out, of the totals too.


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
        return asdict(
            self, dict_factory=lambda pairs: {k: number(v) if isinstance(v, Decimal) else v for k, v in pairs}
        )
