"""Writing small cases by hand, and reading their results."""

import csv
from decimal import Decimal
from functools import cached_property

from tieout.core.sql import connect, fetch_dicts, literal
from tieout.metadata.manifest import current_catalog
from tieout.settle.empty_steps import EmptySteps
from tieout.settle.replay import replay, run_steps

FIRED, PLANS = set(), {}
SHORT_NAMES = {"ba": "business_associate", "hour": "trading_hour", "interval": "trading_interval"}


def note_fired(*names):
    """A test has asked a rule or a check for its rows, and got some. `pytest --every-rule` demands that of each."""
    FIRED.update(names)


def resource(name, resource_type, baa="CISO", ba="SC", **attributes):
    return {"ba": ba, "resource": name, "resource_type": resource_type, "baa": baa, **attributes}


def _spelled_out(columns):
    return {SHORT_NAMES.get(name, name): value for name, value in columns.items()}


def row(determinant, value, of=None, **columns):
    """One row of a determinant file, in hour 1 and interval 1 unless told. `of` gives what fits the subscript."""
    keys = current_catalog()[determinant].keys
    defaults = {"trading_hour": 1, "trading_interval": 1, **_spelled_out(of or {})}
    fitting = {name: cell for name, cell in defaults.items() if name in keys}
    return {"determinant": determinant, **fitting, **_spelled_out(columns), "value": value}


def write_rows(path, rows, trade_date="2026-06-15"):
    rows = [{"trade_date": trade_date, **each} for each in rows]
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for each in rows for name in each)))
        writer.writeheader()
        writer.writerows(rows)
    return path


class Settled:
    def __init__(self, plan, job):
        if (key := (id(plan), job.families)) not in PLANS:
            PLANS[key] = plan, plan.for_families(job.families)
        plan = PLANS[key][1]
        self.plan, self.job, self.connection, self._built = plan, job, connect(), set()
        replay(self.connection, plan, job, only=())

    def build(self, *names):
        wanted = self.plan.upstream_of(names) - self._built
        self._built |= wanted
        return run_steps(self.connection, self.plan, wanted, empty=self._empty) if wanted else []

    @cached_property
    def _empty(self):
        return EmptySteps(self.connection)

    def _step(self, name):
        determinant = self.plan.catalog.get(name)
        return self.plan.by_name[determinant.model if determinant else name]

    def rows(self, name, **columns):
        """The rows of a determinant or model, or the failing rows of a test."""
        step = self._step(name)
        self.build(step.name)
        conditions = [f"{column} = {literal(value)}" for column, value in _spelled_out(columns).items()]
        where = " and ".join(conditions) or "true"
        found = fetch_dicts(self.connection, f"select * from {step.table} where {where} order by all")
        if step.kind == "test" and found:
            note_fired(step.name)
        elif "finding" in step.meta or step.name == "fct_market_findings":
            note_fired(*(each.get("determinant", step.meta.get("determinant")) for each in found if each["value"]))
        return found

    def value(self, name, **columns):
        """The sum of a determinant's matching rows, to nine decimals."""
        return round(sum((each["value"] for each in self.rows(name, **columns)), Decimal(0)), 9)

    def statement(self):
        lines = self.rows("statement_lines")
        return {(line["business_associate"], line["baa"], line["charge_code"]): line["amount"] for line in lines}

    def corrupt(self, name, assignment, where="true"):
        """Changes a model's rows before its dependants are built: the only way to break a rule that formulas keep."""
        step = self._step(name)
        self.build(step.name)
        assert self.connection.execute(f"update {step.table} set {assignment} where {where}").fetchone()[0]

    def fired(self):
        """The names of all tests that warn or fail."""
        return {step.name for step in self.plan.steps if step.kind == "test" and self.rows(step.name)}
