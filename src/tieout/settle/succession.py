"""An official version takes the place of the one before, so it must not lose the day, or part of it, by accident."""

import shlex

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.sql import Connection
from tieout.metadata.families import titles
from tieout.published.checks import CheckResult
from tieout.published.index import current_runs
from tieout.published.run import Run, list_runs
from tieout.store.job import Job, has_lost_quantities
from tieout.store.versions import official_ranks


def _predecessor(home: Home, job: Job) -> Run | None:
    """The last run of the highest earlier official version that has lines."""
    if job.request.is_scenario:
        return None
    ranks = official_ranks(home)
    rank, runs = ranks[job.request.statement], list_runs(home, job.request.trade_date)
    earlier = [run for run in runs if ranks.get(run.request.statement, rank) < rank and run.rows_of("statement_lines")]
    return next(iter(current_runs(home, earlier)), None)


def require_quantities(home: Home, job: Job) -> None:
    request = job.request
    if (earlier := _predecessor(home, job)) and has_lost_quantities(
        earlier.job(home).stored, job.stored, request.scope
    ):
        label, base = shlex.quote(request.statement), shlex.quote(earlier.request.statement)
        raise TieoutError(
            f"Version {label} of {request.trade_date} has no quantities, so its empty statement would take the place "
            f"of version {base}. Each version has its own inputs: load them, or start from the earlier ones with "
            f"`tieout run --date {request.trade_date} --statement {label} --based-on {base}`."
        )


def check_losses(home: Home, connection: Connection, job: Job) -> list[CheckResult]:
    """Call it once the statement is built."""
    if not (earlier := _predecessor(home, job)):
        return []
    gone = connection.execute(
        f"select business_associate, sum(amount) from {earlier.table('statement_lines')} "
        "where business_associate not in (select cast(business_associate as text) from statement_lines) "
        "group by all order by all"
    ).fetchall()
    lost = [f"coordinator {name}, billed {'-' * ((net or 0) < 0)}${abs(net or 0):,.2f}" for name, net in gone]
    lost += [f"family {title}" for title in titles(set(earlier.record["families"]) - job.families)]
    message = (
        f"This version lacks coordinators or charge families that version {earlier.request.statement} settled. "
        "Each version has its own inputs: load the rest, or start it with --based-on."
    )
    return [CheckResult("version_keeps_what_was_settled", "warn", len(lost), message, lost)] * bool(lost)
