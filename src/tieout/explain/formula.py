"""Puts a row's values into its formula, or says why that would mislead."""

import re
from collections.abc import Mapping
from decimal import Decimal

from tieout.core.sql import literal
from tieout.explain.arithmetic import evaluate
from tieout.explain.nodes import Node, Rows, number

# What follows these says which rows exist, and is no part of the arithmetic.
ROW_CLAUSE = re.compile(r" WHERE | at each ")
PART = re.compile(r"'[^']*'|(SUM|MAX|COUNT|EXISTS)\((\w+)\)|switch (\w+)|hours of the day|\w+")
AGGREGATED_EXPRESSION = re.compile(r"SUM\((?!\w+\))|MAX\(\(IF|, counting ")
BY_ROW = "Applies row by row, before the rows are combined: the totals below cannot be put into it."
# Stored values are rounded to their type, so the last digits of a product or a quotient may differ.
ROUNDING = Decimal("1e-8")


def substitute(node: Node, readings: Mapping[str, str], hours: int) -> None:
    """Sets the node's `readings`, and either `substituted` or a note."""
    formula = node.formula or ""
    node.readings = {switch: readings[switch] for switch in re.findall(r"switch (\w+)", formula)}
    if any(operand.is_partial for operand in node.operands):
        node.notes.append("Also rests on other parties' rows, which are left out below.")
        return
    expression = ROW_CLAUSE.split(formula)[0]
    if AGGREGATED_EXPRESSION.search(expression):
        if any(operand.count > 1 for operand in node.operands):
            node.notes.append(BY_ROW)
            return
        expression = expression.replace("SUM(", "(").replace("MAX((IF", "((IF")  # There is only one term.
    text = _with_values(expression, node, hours)
    result = evaluate(text)
    if result is None:
        node.notes.append("A rule rather than arithmetic: its operands are below.")
    elif not result.is_finite():
        node.notes.append(f"The divisor is 0, and the value is taken as {number(node.value)}.")
    elif abs(result - node.value) <= ROUNDING:
        node.substituted = text
    elif any(operand.count > 1 for operand in node.operands):
        node.notes.append(BY_ROW)
    else:
        node.notes.append("The values below do not give this value by arithmetic alone: see the model's SQL.")


def _with_values(expression: str, node: Node, hours: int) -> str:
    operands = {operand.determinant: operand for operand in node.operands}

    def replace(match: re.Match[str]) -> str:
        word, (function, argument, switch) = match[0], match.groups()
        if operand := operands.get(argument or word):
            value = _aggregate(function, operand)
            is_enclosed = expression[: match.start()][-1:] in ("", "(")
            return f"({number(value)})" if value < 0 and not is_enclosed else number(value)
        if switch:
            return literal(node.readings[switch])
        if word == "hours of the day":
            return str(hours)
        return literal(node.key[word]) if word in node.key else word

    return PART.sub(replace, expression)


def _aggregate(function: str | None, operand: Rows) -> Decimal:
    if function == "COUNT":
        return Decimal(operand.count)
    if function == "EXISTS":
        return Decimal(operand.count > 0)
    if function == "SUM":
        return operand.others_total + sum(row.value for row in operand.largest)
    return operand.value
