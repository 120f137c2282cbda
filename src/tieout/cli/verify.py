import sys
from datetime import date

import click

from tieout.cli.options import DATE, open_home
from tieout.core.errors import RuleError, TieoutError, did_you_mean
from tieout.core.home import Home
from tieout.published.run import Run, run_folders
from tieout.settle import verify


def _chosen_runs(home: Home, day: date | None, run_id: str | None) -> list[Run]:
    """By folder name alone, because a run's record may be what is damaged."""
    if not home.path.exists():
        raise TieoutError(f"There is no home at {home.path}. Set TIEOUT_HOME to the folder that you want checked.")
    runs = [Run(folder) for folder in run_folders(home, day)]
    chosen = [run for run in runs if run_id in (None, run.run_id)]
    where = f" for {day}" if day else ""
    if run_id and not chosen:
        raise TieoutError(f"There is no run {run_id!r}{where}.{did_you_mean(run_id, (run.run_id for run in runs))}")
    if day and not chosen:
        raise TieoutError(f"No run is published{where}.")
    return chosen


def _recompute(home: Home, run: Run) -> list[str]:
    problems = verify.recompute_problems(home, run)
    if not problems:
        click.echo(f"All {len(run.plan.tables)} tables of {run} reproduce.")
    if run.is_older_code:
        click.echo(f"Today's code differs from the code of run {run.run_id}, so a new run may give other values.")
    return problems


@click.command()
@click.option("--date", "day", type=DATE, help="Only this trade date's runs. Every load is checked.")
@click.option("--run", "run_id", metavar="ID", help="Only this run.")
@click.option("--recompute", is_flag=True, help="Also replay each run's stored SQL, and compare every table.")
def command(day: date | None, run_id: str | None, recompute: bool) -> None:
    """Check stored loads and runs against their fingerprints."""
    home = Home()
    if home.is_writable:
        verify.discard_damaged_reconciliations(home)
    runs = _chosen_runs(open_home(), day, run_id)
    problems = list(verify.ledger_problems(home))
    by_run = {run: verify.run_problems(home, run) for run in runs}
    inputs_are_whole = not problems
    if not (day or run_id or any(by_run.values())):
        problems += verify.missing_runs(home, runs)
    for run, own in by_run.items():
        problems += own
        if recompute and inputs_are_whole and not own:
            problems += _recompute(home, run)
        elif recompute:
            click.echo(f"Run {run.run_id} was not recomputed, because stored files are damaged.")
    for problem in problems:
        click.echo(problem)
    checked = f"Loads checked: {len(verify.load_folders(home))}. Runs checked: {len(runs)}."
    if problems:
        click.echo(f"{checked} Problems: {len(problems)}. Restore what is damaged from a backup.")
        sys.exit(RuleError.exit_status)
    click.echo(f"{checked} Every file matches its fingerprint.")
