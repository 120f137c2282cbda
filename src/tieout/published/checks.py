"""The results of the business-rule tests, in words that an analyst can act on."""

from dataclasses import dataclass
from decimal import Decimal

from tieout.core.sql import Connection, fetch_dicts
from tieout.metadata.plan import Step
from tieout.metadata.step_sql import step_macros

EXAMPLES_KEPT = 3
PRICED_KEPT = 10  # Of rows that say what is at stake, the largest.
PROBLEMS_KEPT = 30  # Of rows that each name a different problem to correct.


@dataclass(frozen=True)
class CheckResult:
    name: str
    status: str  # pass, warn or fail
    failures: int
    message: str
    examples: list[str]

    def __str__(self) -> str:
        more = self.failures - len(self.examples)
        lines = [f"{self.message} [{self.name}]".strip(), *self.examples, *([f"and {more:,} more"] if more > 0 else [])]
        return "\n    ".join(line for line in lines if line)


def check_result(connection: Connection, test: Step) -> CheckResult:
    """Reads the failing rows that a test left in the working database."""
    counted = connection.execute(step_macros().failure_count(test.table, test.thresholds)).fetchall()
    failures, should_warn, should_error = counted[0]
    status = "fail" if should_error and not test.is_warning else "warn" if should_warn else "pass"
    if status == "pass":
        return CheckResult(test.name, "pass", 0, "", [])
    columns = connection.sql(f"from {test.table}").columns
    order = f"all limit {PROBLEMS_KEPT if 'problem' in columns else EXAMPLES_KEPT}"
    if "dollars" in columns:
        order = f"abs(dollars) desc nulls last, columns(*) limit {PRICED_KEPT}"
    rows = fetch_dicts(connection, f"select * from {test.table} order by {order}")
    examples = [
        ", ".join(f"{column}={_plain(column, value)}" for column, value in row.items() if value not in ("", None))
        for row in rows
    ]
    message = " ".join(test.description.split())
    return CheckResult(test.name, status, int(failures), message, examples)


def _plain(column: str, value: object) -> str:
    if column == "dollars" and isinstance(value, Decimal | float | int):
        return f"{'-' * (value < 0)}${abs(value):,.2f}"
    return f"{value.normalize():f}" if isinstance(value, Decimal) else str(value)


def failure_message(checks: list[CheckResult]) -> str:
    """Why a run is not published; empty if no rule failed."""
    failed = [f"  {check}" for check in checks if check.status == "fail"]
    return "\n".join(["Nothing was published, because a business rule failed:", *failed]) if failed else ""
