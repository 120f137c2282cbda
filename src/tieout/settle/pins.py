"""A pin replaces a whole determinant. This finds the rows that the formula gives and the reported values leave out."""

from dataclasses import replace

from tieout.core.sql import Connection
from tieout.metadata.plan import Plan
from tieout.metadata.step_sql import step_macros
from tieout.published.checks import CheckResult, check_result
from tieout.store.request import Request


def check_pins(connection: Connection, plan: Plan, request: Request) -> list[CheckResult]:
    """A warning for each pin that drops a row other than 0. Call it once the models are built."""
    checks = []
    for determinant in (plan.catalog[name] for name in request.pins):
        if determinant.is_market_wide and request.scope == "participant":
            continue  # Its formula means nothing over one coordinator's rows.
        model = plan.by_name[determinant.model]
        formula = step_macros().step_query(model.sql, determinant.keys, determinant.value_type)
        same_key = " and ".join(f"pinned.{key} = formula.{key}" for key in determinant.keys) or "true"
        test = replace(
            model,
            name=f"pin_covers_{model.name}",
            kind="test",
            is_warning=True,
            description=f"The pin of {determinant.name} drops these calculated rows, which now count as 0, because "
            "no value is reported for them. Load a reported value for each row that should stay.",
            sql=f"select * from ({formula}) as formula "
            f"where value <> 0 and not exists (select 1 from {model.table} as pinned where {same_key})",
        )
        connection.execute(test.statement(None))
        checks.append(check_result(connection, test))
    return checks
