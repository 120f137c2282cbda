"""Opens one row: its formula, the rows that it was made from, and the largest terms of its sums."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal

from tieout.core.trading_day import hours_in_day
from tieout.explain.formula import ROUNDING, read_switches, substitute, summed_expressions, term_of
from tieout.explain.lineage import Lineage, with_key
from tieout.explain.nodes import SOLVED, Key, Node, Rows, Sum
from tieout.explain.reader import Reader, feeding
from tieout.explain.tracing import ROWS
from tieout.metadata.catalog import Determinant
from tieout.metadata.lineage import STATEMENT_LINES, operands_of

NOT_TRACED = "The run's SQL does not give this value from the run's tables, so no rows are shown. See `tieout verify`."
LOOKS_BACK = "Also reads values that are loaded for earlier days."


class Expander:
    def __init__(self, reader: Reader) -> None:
        self.reader, self.run, self.connection = reader, reader.run, reader.connection
        self.lineage, self.hours = Lineage(reader.connection, reader.run), hours_in_day(reader.run.request.trade_date)

    def expand(self, node: Node, limit: int) -> None:
        """`limit` is how many rows of an operand, and terms of a sum, are listed."""
        if node.determinant == STATEMENT_LINES.name:
            self._expand_line(node, limit)
        elif not self._expand_value(node, limit):
            node.notes.append(NOT_TRACED)
            return
        substitute(node, self.run.request.rulings, self.hours)

    def _expand_line(self, node: Node, limit: int) -> None:
        billed = operands_of(self.run.plan, STATEMENT_LINES)
        billed = [each for each in billed if str(each.meta["charge_code"]) == node.key["charge_code"]]
        node.formula = f"ROUND({' + '.join(each.name for each in billed)}, 2)"
        node.operands = [self.reader.rows(each, feeding(STATEMENT_LINES, node.key, each), limit) for each in billed]

    def _expand_value(self, node: Node, limit: int) -> bool:
        plan = self.run.plan
        result = plan.catalog[node.determinant]
        node.formula = " ".join(str(result.meta["formula"]).split())
        read_switches(node, self.run.request.rulings)
        self.connection.execute(
            f"create or replace temp table traced as {self.lineage.behind(result, with_key(node.key))}"
        )
        values = self.connection.execute(f"select cast(value as {result.value_type}) from traced").fetchall()
        # Another engine may have rounded a quotient's last digits otherwise.
        if len(values) != 1 or abs(values[0][0] - node.value) > 100 * ROUNDING * max(Decimal(1), abs(node.value)):
            return False
        self.connection.execute(f"create or replace temp table fed as select distinct unnest({ROWS}) as id from traced")
        conditions, words = self.lineage.conditions("fed"), re.findall(r"\w+", node.formula)
        step = plan.by_name[result.model]
        if any(plan.by_name[name].is_python for name in step.parents):
            node.notes.append(SOLVED)
            conditions = {
                each.model: feeding(result, node.key, each) for each in operands_of(plan, result)
            } | conditions
        read = {each.model: each for each in operands_of(plan, result) if each.name in words}
        operands = list((read | {model: plan.catalog.by_model[model] for model in conditions}).values())
        operands.sort(key=lambda each: words.index(each.name) if each.name in words else len(words))
        node.operands = self._rows(operands, conditions, limit)
        for rows in node.operands:
            if rows.aggregate == "max" and f"SUM({rows.determinant})" in node.formula:  # The flags are counted.
                rows.aggregate, rows.unit, rows.value = "sum", "count", rows._total
        node.notes += [LOOKS_BACK] * ("earlier_inputs" in step.sql)
        if not any(rows.is_partial for rows in node.operands):
            self._add_sums(node, result, operands, limit)
        return True

    def _rows(self, operands: Sequence[Determinant], conditions: Mapping[str, str], limit: int) -> list[Rows]:
        return [self.reader.rows(each, conditions.get(each.model, "false"), limit) for each in operands]

    def _add_sums(self, node: Node, result: Determinant, operands: Sequence[Determinant], limit: int) -> None:
        """Pairs the formula's sums with the SQL's, by whether the formula gives the terms that the SQL does."""
        expressions, queries = list(summed_expressions(node.formula or "")), self.lineage.traced(result.model).sums
        if len(expressions) > len(queries) == 1:  # The SQL stacks their rows, and sums once.
            expressions = [") + SUM(".join(expressions)]
        shown: list[list[Rows]] = []
        for query in queries if expressions else ():
            cast = "cast(term as decimal(38, 15))"
            found = self.connection.execute(
                f"select {cast}, {ROWS}, count(*) over (), sum({cast}) over () from ({query}) "
                f"where {with_key(node.key)} and term is not null order by abs(term) desc, list_sort({ROWS}) "
                f"limit {limit}"
            ).fetchall()
            found = [row for row in found if row[0]] or found[:1]
            sides = [self._rows(operands, self.lineage.listed(ids), 1) for _, ids, *_ in found]
            for expression in expressions if found else ():
                written = expression.replace(") + SUM(", " + ")
                terms = [
                    term_of(node, written, self._key_of(rows, operands), rows, Decimal(value), self.hours)
                    for (value, *_), rows in zip(found, sides, strict=True)
                ]
                if all(terms):
                    count, total = found[0][2:]
                    unit = _unit_of(expression, node, operands)
                    node.sums.append(Sum(expression, unit, total, count, list(filter(None, terms))))
                    expressions.remove(expression)
                    shown += sides
                    break
        for place, rows in enumerate(node.operands if self.reader.focus.items() <= node.key.items() else ()):
            if nodes := {tuple(row.key.values()): row for side in shown for row in side[place].largest}:
                rows.show(list(nodes.values()))

    @staticmethod
    def _key_of(sides: Sequence[Rows], operands: Sequence[Determinant]) -> Key:
        """A term's place: what its operands say that have one row each. A five-minute interval wins over a quarter."""
        finest_last = sorted(zip(sides, operands, strict=True), key=lambda pair: pair[1].frequency == "5min")
        return {name: cell for rows, _ in finest_last if rows.count == 1 for name, cell in rows.largest[0].key.items()}


def _unit_of(expression: str, node: Node, operands: Sequence[Determinant]) -> str:
    """The result's, unless the sum is a side of a quotient or a product. Then it is that of what is summed."""
    if not re.search(r"[*/]", (node.formula or "").replace(f"SUM({expression})", "")):
        return node.unit
    units = {each.unit for each in operands if each.name in re.findall(r"\w+", expression)} - {"flag", "ratio"}
    return units.pop() if len(units) == 1 else "$" if "$/MWh" in units and units <= {"$/MWh", "MWh", "$"} else "ratio"
