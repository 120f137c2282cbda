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

REMEDY = "Each version has its own inputs: load the rest, or start it with --based-on."


def _predecessor(home: Home, job: Job) -> Run | None:
    """The last run of the highest earlier official version that has lines."""
    if job.request.is_scenario:
        return None
    ranks = official_ranks(home)
    rank, runs = ranks[job.request.statement], list_runs(home, job.request.trade_date)
    earlier = [run for run in runs if ranks.get(run.request.statement, rank) < rank and run.rows_of("statement_lines")]
    return next(iter(current_runs(home, earlier)), None)


def _successor(home: Home, job: Job) -> Run | None:
    """The last run of the highest later official version."""
    if job.request.is_scenario:
        return None
    ranks = official_ranks(home)
    rank, runs = ranks[job.request.statement], list_runs(home, job.request.trade_date)
    return next(iter(current_runs(home, [run for run in runs if ranks.get(run.request.statement, rank) > rank])), None)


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
    """Call it once the statement is built. Versions may be settled in any order, so it looks both ways."""
    results = []
    if earlier := _predecessor(home, job):
        families = set(earlier.record["families"]) - job.families
        lost = _lost(connection, earlier.table("statement_lines"), "statement_lines", families)
        message = (
            f"This version lacks coordinators or charge families that version {earlier.request.statement} settled."
        )
        results.append(CheckResult("version_keeps_what_was_settled", "warn", len(lost), f"{message} {REMEDY}", lost))
    if later := _successor(home, job):
        families = set(job.families) - set(later.record["families"])
        lost = _lost(connection, "statement_lines", later.table("statement_lines"), families)
        message = f"The later version {later.request.statement} lacks coordinators or charge families of this one."
        results.append(CheckResult("later_version_has_them_too", "warn", len(lost), f"{message} {REMEDY}", lost))
    return [each for each in results if each.failures]


def _lost(connection: Connection, earlier_lines: str, later_lines: str, families: set[str]) -> list[str]:
    name = "cast(business_associate as text)"
    gone = connection.execute(
        f"select {name}, sum(amount) from {earlier_lines} where {name} not in (select {name} from {later_lines}) "
        "group by all order by all"
    ).fetchall()
    lost = [f"coordinator {name}, billed {'-' * ((net or 0) < 0)}${abs(net or 0):,.2f}" for name, net in gone]
    return lost + [f"family {title}" for title in titles(families)]
