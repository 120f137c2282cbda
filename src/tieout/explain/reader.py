"""Reads the few rows that a tree needs from a published run. Every filter is a constant, so it reaches the scan."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any

from tieout.core.home import Home
from tieout.core.project import seed_rows
from tieout.core.sql import Connection, fetch_dicts, literal
from tieout.explain.nodes import Key, Node, Rows
from tieout.metadata.catalog import Determinant
from tieout.metadata.lineage import STATEMENT_LINES, operand_filter, shared_keys
from tieout.published.audience import Audience
from tieout.published.run import Run
from tieout.published.visibility import Coordinator


def feeding(result: Determinant, key: Key, operand: Determinant) -> str:
    """A condition on the operand's rows at this key, for what has no SQL to trace: a line, or a solver's result."""

    def constant(match: re.Match[str]) -> str:
        value = key[match[1]]
        return str(value) if isinstance(value, int) else literal(value)

    conditions = [
        re.sub(r"\{row\}\.(\w+)", constant, ours) + " = " + theirs.replace("{row}.", "")
        for ours, theirs in shared_keys(result, operand)
    ]
    return " and ".join([*conditions, f"({operand_filter(result, operand)})"])


@dataclass
class Reader:
    connection: Connection
    home: Home
    run: Run
    coordinator: Coordinator | None
    focus: Key = field(default_factory=dict)  # Rows at this place come before larger ones.

    @cached_property
    def audience(self) -> Audience:
        return Audience(self.home, self.run, self.coordinator)

    @cached_property
    def guides(self) -> dict[str, str]:
        return {row["guide"]: row["title"] for row in seed_rows("guides")}

    def rows(self, determinant: Determinant, condition: str, limit: int) -> Rows:
        """The total of the rows that meet the condition, and the largest of them."""
        aggregate = "max" if determinant.unit == "flag" else "sum" if determinant.is_additive else "none"
        missing = Decimal(determinant.meta.get("when_missing", 0))
        rows = Rows(determinant.name, determinant.unit, aggregate, missing, 0, [], 0, Decimal(0))
        if not self.run.rows_of(determinant.model) or condition == "false":
            return rows
        value = "amount" if determinant is STATEMENT_LINES else "value"
        seen = self.audience.sees_rows_of(determinant)
        source = f"{self.run.table(determinant.model)} where {condition}"
        totals = f"select {seen}, count(*), sum({value}), max({value}) from {source} group by 1"
        for is_seen, count, total, highest in self.connection.execute(totals).fetchall():
            if not is_seen:
                rows.is_partial = True
                continue
            focused = [f"{key} = {literal(cell)} desc" for key, cell in self.focus.items() if key in determinant.keys]
            order = ", ".join([*focused, f"abs({value}) desc", *determinant.keys])
            largest = fetch_dicts(self.connection, f"select * from {source} and {seen} order by {order} limit {limit}")
            # Rows of zero explain nothing, unless they are all there is.
            largest = [row for row in largest if row[value]] or largest[:1]
            rows.count, rows._total = count, total
            rows.value = total if count == 1 else {"sum": total, "max": highest}.get(aggregate)
            rows.show([self._node(determinant, row, row[value]) for row in largest])
        return rows

    def _node(self, determinant: Determinant, row: dict[str, Any], value: Decimal) -> Node:
        meta, key = determinant.meta, {column: row[column] for column in determinant.keys}
        kind = (
            "input" if determinant.is_input else "reported" if determinant.name in self.run.replaced else "calculated"
        )
        guide = None
        if "guide" in meta:
            guide = {"title": self.guides.get(meta["guide"], meta["guide"])}
            guide |= {name: str(meta.get(name, "")) for name in ("version", "section")}
        node = Node(determinant.name, key, value, determinant.unit, kind, guide, list(meta.get("rulings", [])))
        origin = self._reported(node) if kind == "reported" else row
        if origin.get("source_file") is not None:
            node.source_file = self.audience.file_name(origin["source_file"])
            node.source_line = origin["source_line"]
        return node

    def _reported(self, node: Node) -> dict[str, Any]:
        stored = self.run.job(self.home).stored.query({node.determinant})
        same = [f"{column} is not distinct from {literal(value or None)}" for column, value in node.key.items()]
        query = f"select source_file, source_line from ({stored}) where {' and '.join(same) or 'true'}"
        return next(iter(fetch_dicts(self.connection, query)), {})
