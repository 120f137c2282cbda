"""What a published run would have been if one thing were different. Publishes nothing."""

from collections.abc import Iterable
from dataclasses import replace

from tieout.core.home import Home
from tieout.core.sql import Connection, identifier
from tieout.published.run import Run
from tieout.settle.replay import run_steps
from tieout.settle.workspace import open_workspace


def borrow_tables(connection: Connection, run: Run, names: Iterable[str]) -> None:
    """Makes published tables readable under their models' names."""
    for name in names:
        connection.execute(f"create view {identifier(name)} as select * from {run.table(name)}")


def affected_models(run: Run, changed: Iterable[str]) -> list[str]:
    """The changed models and those that follow from them, in order. A value taken as reported does not follow."""
    fixed = {run.plan.catalog[name].model for name in run.replaced}
    reached = set(changed) - fixed
    for step in run.plan.tables:
        if step.name not in fixed and reached.intersection(step.parents):
            reached.add(step.name)
    return [step.name for step in run.plan.tables if step.name in reached]


def recompute(connection: Connection, home: Home, run: Run, rulings: dict[str, str]) -> list[str]:
    """Rebuilds, in an empty database, the models that these readings change, and returns their names."""
    job = run.job(home)
    switches = [switch for switch, reading in rulings.items() if job.request.rulings.get(switch) != reading]
    request = replace(job.request, rulings={**job.request.rulings, **rulings})
    open_workspace(connection, replace(job, request=request), run.plan.catalog)
    rebuilt = affected_models(run, (step.name for step in run.plan.tables if set(switches) & set(step.switches)))
    borrow_tables(connection, run, run.record["tables"].keys() - set(rebuilt))
    run_steps(connection, run.plan, rebuilt)
    return rebuilt
