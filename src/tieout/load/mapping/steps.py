"""A query that grows by one layer of named expressions at a time."""

from dataclasses import dataclass, field

from tieout.core.sql import literal
from tieout.load.cells import text


@dataclass
class Steps:
    """`cells` are those of a Layout. `problems` are cases of the form 'when ... then message'; the first one wins."""

    query: str
    cells: dict[str, str] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def add(self, **expressions: str) -> None:
        named = ", ".join(f"{expression} as {name}" for name, expression in expressions.items())
        self.query = f"select *, {named} from ({self.query})"

    def join(self, select: str, on: str) -> None:
        self.query = f"select * from ({self.query}) left join ({select}) on {on}"

    def where(self, condition: str) -> None:
        self.query = f"select * from ({self.query}) where {condition}"

    def refuse(self, condition: str, message: str, *values: str) -> None:
        """Each %s in the message stands for the next of the SQL `values`."""
        texts = "".join(f", coalesce(left(cast({value} as text), 90), '')" for value in values)
        self.problems.append(f"when {condition} then printf({literal(message)}{texts})")

    def finished(self, null: str | None, may_be_spared: str = "true") -> dict[str, str]:
        """The cells with their `problem`. A row without a value is skipped, so its hour need not exist."""
        if not self.problems:
            return self.cells
        is_spared = f"{text(self.cells['value'], null)} is null and {may_be_spared}"
        return {**self.cells, "problem": f"case when {is_spared} then null {' '.join(self.problems)} end"}
