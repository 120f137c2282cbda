"""Turns a `meta.formula` into SQL of its own, which shares nothing with the model's but the tables that it reads."""

import re

from tieout.core.sql import literal
from tieout.metadata.catalog import TIME_COLUMNS
from tieout.metadata.lineage import operand_filter, operands_of

# What follows these says which rows exist, and is no part of the arithmetic.
ROW_CLAUSE = re.compile(r" WHERE | at each |, where that |, in the version ")
TOKEN = re.compile(r"'[^']*'|switch \w+|hours of the day|NOT IN|[\w.]+|<>|<=|>=|\S")
LEVELS = (("OR",), ("AND",), ("=", "<>", "<", ">", "<=", ">=", "IN", "NOT IN"), ("+", "-"), ("*", "/"))
FREQUENCIES = ["daily", "hourly", "15min", "5min"]
SLOTS = {
    "daily": "select 1",
    "hourly": "select distinct trading_hour from store.intervals",
    "15min": "select distinct trading_hour, trading_quarter as trading_interval from store.intervals",
    "5min": "select trading_hour, trading_interval from store.intervals",
}


class ProseError(ValueError):
    """The formula is a rule in words."""


class Scope:
    """Rows at one key, and the values that are joined to them."""

    def __init__(self, keys, frequency):
        self.keys, self.frequency, self.joins = list(keys), frequency, []

    def join(self, rows, keys, frequency, aggregate, missing=0):
        shared, name = [key for key in keys if key in self.keys], f"joined{len(self.joins)}"
        own, theirs = {key: f"keyed.{key}" for key in shared}, {key: key for key in shared}
        if {frequency, self.frequency} == {"5min", "15min"}:
            finer = theirs if frequency == "5min" else own
            finer["trading_interval"] = f"({finer['trading_interval']} + 2) // 3"
        columns = "".join(f"{theirs[key]} as {key}, " for key in shared)
        on = " and ".join(f"{own[key]} = {name}.{key}" for key in shared) or "true"
        self.joins.append(f"left join (select {columns}{aggregate} as value from {rows} group by all) {name} on {on}")
        return f"cast(coalesce({name}.value, {missing}) as double)"

    def select(self, rows, *columns):
        cells = ", ".join([*(f"keyed.{key}" for key in self.keys), *columns])
        return f"(select {cells} from {rows} as keyed {' '.join(self.joins)})"


class Translation:
    def __init__(self, plan, result, formula):
        self.result, self.alignments = result, plan.by_name[result.model].alignments
        self.operands = {each.name: each for each in operands_of(plan, result)}
        self.tokens = ["", *reversed(TOKEN.findall(ROW_CLAUSE.split(" ".join(formula.split()))[0]))]
        self.scope = Scope(result.keys, result.frequency)
        value = self.expression()
        self.expect("")
        # The model's rows, with `value` as it has them and `expected` as the formula does.
        self.query = self.scope.select(result.model, "keyed.value", f"cast({value} as double) as expected")

    def expect(self, word):
        if self.tokens.pop() != word:
            raise ProseError(word)

    def expression(self, level=0):
        if level == len(LEVELS):
            return self.term()
        value = self.expression(level + 1)
        while self.tokens[-1] in LEVELS[level]:
            sign, right = self.tokens.pop(), self.expression(level + 1)
            value = f"coalesce({value} / nullif({right}, 0), 0)" if sign == "/" else f"({value} {sign} {right})"
        return value

    def before(self, word):
        value = self.expression()
        self.expect(word)
        return value

    def listed(self):
        values = [self.expression()]
        while self.tokens[-1] == ",":
            self.tokens.pop()
            values.append(self.expression())
        self.expect(")")
        return ", ".join(values)

    def term(self):
        token = self.tokens.pop() if len(self.tokens) > 1 else ""
        if token in ("-", "NOT"):
            return f"({token} {self.term()})"
        if token == "IF":
            return f"(case when {self.before('THEN')} then {self.before('ELSE')} else {self.expression()} end)"
        if token == "(":
            return f"({self.listed()})"
        if token in ("SUM", "MIN", "MAX", "COUNT", "EXISTS", "ABS", "ROUND"):
            self.expect("(")
            return self.call(token)
        if operand := self.operands.get(token):
            if self.tokens[-1] == "for" and self.tokens[-2].isupper():  # One service of a determinant that has several.
                self.tokens.pop()
                keys = [key for key in operand.keys if key != "service"]
                rows = f"(from {operand.model} where service = {literal(self.tokens.pop())})"
                return self.scope.join(rows, keys, operand.frequency, "sum(value)")
            return self.looked_up(operand, "max(value)" if operand.unit == "flag" else "sum(value)")
        if token.startswith("switch "):
            return f"(select reading from store.rulings where switch = {literal(token.split()[1])})"
        if token == "hours of the day":
            return "(select max(trading_hour) from store.intervals)"
        if token in self.scope.keys:
            return f"keyed.{token}"
        if token.startswith("'") or re.fullmatch(r"\d+(\.\d+)?", token):
            return token
        raise ProseError(token)

    def call(self, function):
        inside, depth, has_comma = [], 0, False
        for token in reversed(self.tokens):
            depth += (token == "(") - (token == ")")
            if depth < 0:
                break
            has_comma |= token == "," and depth == 0
            inside.append(token)
        if has_comma or function == "ABS":
            name = {"MIN": "least", "MAX": "greatest"}.get(function, function)
            return f"{name}({self.listed()})"
        if len(inside) == 1 and inside[0] in self.operands:
            del self.tokens[-2:]
            aggregate = {"COUNT": "count(*)", "EXISTS": "max(1)"}.get(function, f"{function}(value)")
            return self.looked_up(self.operands[inside[0]], aggregate, is_value=False)
        return self.over_rows(function, [self.operands[token] for token in inside if token in self.operands])

    def rows(self, operand):
        return f"(from {operand.model} where {operand_filter(self.result, operand)})"

    def looked_up(self, operand, aggregate, is_value=True):
        missing = operand.meta.get("when_missing", 0) if is_value else 0
        return self.scope.join(self.rows(operand), operand.keys, operand.frequency, aggregate, missing)

    def over_rows(self, function, operands):
        """An aggregate of an expression, which applies at the working key."""
        if not operands:
            raise ProseError(function)
        models = {each.model for each in operands}
        fitting = [each for each in self.alignments if models <= {operand["model"] for operand in each["operands"]}]
        if fitting:
            inner = Scope(fitting[0]["key"], fitting[0]["frequency"])
        else:
            keys = dict.fromkeys(key for each in operands for key in each.keys)
            inner = Scope(keys, max((each.frequency for each in operands), key=FREQUENCIES.index))
        attributes = [key for key in inner.keys if key not in TIME_COLUMNS]
        creating = [each for each in operands if set(attributes) <= set(each.keys)]
        if not creating:
            raise ProseError(function)
        outer, self.scope = self.scope, inner
        value = self.before(")")
        self.scope = outer
        rows = " union ".join(
            f"select distinct {', '.join(inner.keys) or 1} from "
            f"(select distinct {', '.join(key for key in each.keys if key in attributes or key == 'trading_hour') or 1}"
            f" from {self.rows(each)}) {'natural' if each.frequency != 'daily' != inner.frequency else 'cross'} join "
            f"({SLOTS[inner.frequency]})"
            if each.frequency != inner.frequency
            else f"select distinct {', '.join(inner.keys) or 1} from {self.rows(each)}"
            for each in creating
        )
        terms = inner.select(f"({rows})", f"{value} as value")
        return outer.join(terms, inner.keys, inner.frequency, f"{function}(value)")
