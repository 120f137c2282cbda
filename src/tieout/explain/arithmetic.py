"""Evaluates a formula that has its values in it, only to check that what we print holds."""

import operator
import re
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Context, Decimal, localcontext
from typing import Any

TOKEN = re.compile(r"'(?:[^']|'')*'|[\w.]+|<>|<=|>=|\S")
# From the loosest binding to the tightest.
LEVELS: tuple[dict[str, Callable[[Any, Any], Any]], ...] = (
    {"OR": operator.or_},
    {"AND": operator.and_},
    {
        "=": operator.eq,
        "<>": operator.ne,
        "<": operator.lt,
        ">": operator.gt,
        "<=": operator.le,
        ">=": operator.ge,
        "IN": lambda value, among: value in (among if isinstance(among, list) else [among]),
    },
    {"+": operator.add, "-": operator.sub},
    {"*": operator.mul, "/": operator.truediv},
)
FUNCTIONS: dict[str, Callable[..., Any]] = {
    "ABS": abs,
    "MIN": min,
    "MAX": max,
    "ROUND": lambda value, places: value.quantize(Decimal(10) ** -places, ROUND_HALF_UP),
}


def evaluate(text: str) -> Decimal | None:
    """None if the text is not plain arithmetic. Not finite if the branch taken divides by zero."""
    tokens = ["", *reversed(TOKEN.findall(text))]
    try:
        with localcontext(Context(prec=60, traps=[])):
            value = _expression(tokens)
    except (ValueError, TypeError, IndexError):
        return None
    return value if tokens == [""] and isinstance(value, Decimal) else None


def _expression(tokens: list[str], level: int = 0) -> Any:
    if level == len(LEVELS):
        return _term(tokens)
    value = _expression(tokens, level + 1)
    while tokens[-1] in LEVELS[level]:
        value = LEVELS[level][tokens.pop()](value, _expression(tokens, level + 1))
    return value


def _before(tokens: list[str], word: str) -> Any:
    value = _expression(tokens)
    if tokens.pop() != word:
        raise ValueError(word)
    return value


def _term(tokens: list[str]) -> Any:
    token = tokens.pop()
    if token == "-":
        return -_term(tokens)
    if token == "IF":
        condition, then, otherwise = _before(tokens, "THEN"), _before(tokens, "ELSE"), _expression(tokens)
        return then if condition else otherwise
    if token == "(":
        values = [_expression(tokens)]
        while tokens.pop() == ",":
            values.append(_expression(tokens))
        return values if len(values) > 1 else values[0]
    if token in FUNCTIONS:
        arguments = _term(tokens)
        return FUNCTIONS[token](*(arguments if isinstance(arguments, list) else [arguments]))
    if token.startswith("'"):
        return token
    if re.fullmatch(r"\d+(\.\d+)?", token):
        return Decimal(token)
    raise ValueError(token)
