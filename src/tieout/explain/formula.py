"""Puts a row's values into its formula, or says why that would mislead."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from decimal import Decimal

from tieout.core.figures import rounded, with_unit
from tieout.core.sql import literal
from tieout.explain.arithmetic import evaluate
from tieout.explain.nodes import Key, Node, Rows, Term, number

# What follows these says which rows exist, and is no part of the arithmetic.
ROW_CLAUSE = re.compile(r" WHERE | at each ")
PART = re.compile(r"'[^']*'|(SUM|MAX|COUNT|EXISTS)\((\w+)\)|switch (\w+)|hours of the day|#(\d+)|\w+")
AGGREGATED_EXPRESSION = re.compile(r"SUM\((?!\w+\))|MAX\(\(IF|, counting ")
BY_ROW = "Applies row by row, before the rows are combined. Those that it read are below."
# Stored values are rounded to their type, so the last digits of a product or a quotient may differ.
ROUNDING = Decimal("1e-8")
Wording = Callable[[Decimal, str], str]


def summed_expressions(formula: str) -> Iterator[str]:
    """What stands in each SUM() that is more than one determinant's rows."""
    expression = ROW_CLAUSE.split(formula)[0]
    for found in re.finditer(r"SUM\((?!\w+\))", expression):
        depth = 0
        for end in range(found.end() - 1, len(expression)):
            depth += (expression[end] == "(") - (expression[end] == ")")
            if not depth:
                yield expression[found.end() : end]
                break


def term_of(node: Node, expression: str, key: Key, operands: Sequence[Rows], value: Decimal, hours: int) -> Term | None:
    """One row of a sum, if these operands give its value."""

    def written(wording: Wording) -> str:
        return _with_values(expression, node, node.key | key, operands, hours, wording)

    if not _gives(written(_every_digit), value):
        return None
    plain = re.sub(r"^-\(-([^\s()]+(?: [\w$/]+)?)\)", r"\1", written(with_unit))
    return Term(key, value, written(_every_digit), plain.replace(" * ", " x "))


def read_switches(node: Node, readings: Mapping[str, str]) -> None:
    node.readings = {switch: readings[switch] for switch in re.findall(r"switch (\w+)", node.formula or "")}


def substitute(node: Node, readings: Mapping[str, str], hours: int) -> None:
    """Sets the node's `readings`, and either `substituted` or a note."""
    read_switches(node, readings)
    if any(operand.is_partial for operand in node.operands):
        node.notes.append("Also rests on other parties' rows, which are left out below.")
        return
    expression = ROW_CLAUSE.split(node.formula or "")[0]
    for place, each in enumerate(node.sums):
        expression = expression.replace(f"SUM({each.expression})", f"#{place}")
    has_several = any(operand.count > 1 for operand in node.operands)
    if AGGREGATED_EXPRESSION.search(expression):
        if has_several:
            node.notes.append(BY_ROW)
            return
        expression = expression.replace("SUM(", "(").replace("MAX((IF", "((IF")  # There is only one term.
    # Only a price is ever made of several prices, as its components.
    prices = [each.determinant for each in node.operands if each.value is None and each.unit != node.unit]
    if set(prices) & set(re.findall(r"(?<!COUNT\()(?<!EXISTS\()\b\w+", expression)):
        node.notes.append(BY_ROW)
        return
    text = _with_values(expression, node, node.key, node.operands, hours, _every_digit)
    result = evaluate(text)
    if result is None:
        node.notes.append("A rule rather than arithmetic: its operands are below.")
    elif not result.is_finite():
        node.notes.append(f"The divisor is 0, and the value is taken as {rounded(node.value, node.unit)}.")
    elif _gives(text, node.value):
        node.substituted = text
        node._substituted_for_people = _with_values(expression, node, node.key, node.operands, hours, rounded)
    elif has_several:
        node.notes.append(BY_ROW)
    else:
        node.notes.append("The values below do not give this value by arithmetic alone: see the model's SQL.")


def _every_digit(value: Decimal, _: str) -> str:
    return number(value)


def _gives(text: str, value: Decimal) -> bool:
    result = evaluate(text)
    # The SQL divides in doubles, which have 15 digits.
    return (
        result is not None
        and result.is_finite()
        and abs(result - value) <= ROUNDING * max(Decimal(1), abs(value) / 1000)
    )


def _with_values(expression: str, node: Node, key: Key, rows: Sequence[Rows], hours: int, wording: Wording) -> str:
    operands = {operand.determinant: operand for operand in rows}

    def replace(match: re.Match[str]) -> str:
        word, (function, argument, switch, place) = match[0], match.groups()
        if place:
            text = wording(node.sums[int(place)].value, node.sums[int(place)].unit)
        elif operand := operands.get(argument or word):
            text = wording(_aggregate(function, operand), "count" if function in ("COUNT", "EXISTS") else operand.unit)
        elif switch:
            return literal(node.readings[switch])
        else:
            return str(hours) if word == "hours of the day" else literal(key[word]) if word in key else word
        is_enclosed = expression[: match.start()][-1:] in ("", "(")
        return f"({text})" if text.startswith("-") and not is_enclosed else text

    return PART.sub(replace, expression)


def _aggregate(function: str | None, operand: Rows) -> Decimal:
    if function == "COUNT":
        return Decimal(operand.count)
    if function == "EXISTS":
        return Decimal(operand.count > 0)
    return operand._total if function == "SUM" or operand.value is None else operand.value
