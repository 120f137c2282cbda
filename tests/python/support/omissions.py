"""Leaves an input out of a settled day, and sees whether the run would say so."""

import re

from tieout.core.project import PROJECT_DIR
from tieout.core.sql import connect, literal
from tieout.metadata.families import first_inputs, started_by, titles, with_needed
from tieout.settle.replay import replay, run_steps

LINES = "select business_associate, baa, charge_code, amount from statement_lines order by all"


def untellable():
    """From the manual: for each input whose absence looks like "none", whether that holds for all of its rows too."""
    page = (PROJECT_DIR / "docs" / "absent-inputs.md").read_text(encoding="utf-8")
    rows = re.findall(r"^\| (`.+) \| (All rows|One coordinator's) \| .+ \|$", page, re.MULTILINE)
    return {name: extent == "All rows" for names, extent in rows for name in re.findall(r"`(\w+)`", names)}


class Omissions:
    def __init__(self, plan, job):
        self.plan, self.families, self.connection = plan.for_families(job.families), job.families, connect()
        assert [check for check in replay(self.connection, plan, job) if check.status != "pass"] == []
        self.lines = self.connection.execute(LINES).fetchall()
        self.inputs = [each for each in self.plan.catalog if each.is_input and each.name in job.stored.determinants()]

    def cases(self):
        """Each loaded input, whole (None) and for each coordinator that has some but not all of its rows."""
        for each in self.inputs:
            yield each.name, None
            if "business_associate" in each.keys:
                found = self.connection.execute(f"select distinct business_associate from {each.model} order by 1")
                names = [name for (name,) in found.fetchall()]
                yield from ((each.name, name) for name in names if len(names) > 1)

    def outcome(self, name, coordinator):
        """named, unchanged, or silent."""
        model = self.plan.catalog[name].model
        if coordinator is None and (lost := self._families_that_only(name)):
            return "named" if name in first_inputs(titles(lost)) else "silent"
        following = self.plan.downstream_of([model]) - {model}
        tests = [step for step in self.plan.steps if step.name in following and step.kind == "test"]
        self.connection.execute("begin")
        try:
            own = f"business_associate = {literal(coordinator)}" if coordinator else "true"
            self.connection.execute(f"delete from {model} where {own}")
            # The tests that mention it go first, which mostly spares building the statement.
            if self._names(name, [step for step in tests if name in step.description + step.sql], following):
                return "named"
            self._rebuild("statement_lines", following)
            if self.connection.execute(LINES).fetchall() == self.lines:
                return "unchanged"
            return "named" if self._names(name, tests, following) else "silent"
        finally:
            self.connection.execute("rollback")

    def _names(self, name, tests, outdated):
        checks = (check for test in tests for check in self._rebuild(test.name, outdated))
        return any(check.status != "pass" and name in str(check) for check in checks)

    def _families_that_only(self, name):
        others = {family for each in self.inputs if each.name != name for family in started_by(each)}
        return self.families - with_needed(others)

    def _rebuild(self, name, outdated):
        wanted = self.plan.upstream_of([name]) & outdated
        outdated -= wanted
        for each in wanted:
            self.connection.execute(f"drop table {self.plan.by_name[each].table}")
        return run_steps(self.connection, self.plan, wanted)
