from datetime import date

import click

from tieout.cli.options import DATE, open_home
from tieout.cli.tables import format_table
from tieout.published.index import current_runs
from tieout.published.run import Run, list_runs
from tieout.published.staleness import EMPTIED, stale_reasons
from tieout.store.request import default_rulings


def _notes(run: Run) -> str:
    request, defaults = run.request, default_rulings()
    notes = ["synthetic sample"] * run.record["is_sample"] + ["what-if"] * request.what_if
    notes += [f"{switch}={reading}" for switch, reading in request.rulings.items() if defaults.get(switch) != reading]
    notes += ["older code"] * run.is_older_code
    notes += ["on Spark"] * (run.engine == "spark")
    notes += [f"shadow {decision}" for decision in request.shadow]
    notes += [f"pin {name}" for name in request.pins] + [request.reason] * bool(request.reason)
    return "; ".join(notes)


def _status(run: Run, is_current: bool, stale: list[str]) -> str:
    if stale and (is_current or EMPTIED in stale) and not run.request.is_scenario:
        return "stale"
    return ("current" if is_current else "scenario" if run.request.is_scenario else "superseded") + ", stale" * bool(
        stale
    )


@click.command()
@click.option("--date", "day", type=DATE, help="Only this trade date.")
@click.option("--current", "only_current", is_flag=True, help="Only each day's current official run.")
def command(day: date | None, only_current: bool) -> None:
    """List the published runs, oldest first."""
    home = open_home()
    runs = list_runs(home, day)
    if not runs:
        click.echo(
            f"No run is published{f' for {day}' if day else ''}. Try `tieout demo`, or `tieout run FILE --date D`."
        )
        return
    current, stale = current_runs(home, runs), stale_reasons(home, runs)
    rows = [
        (
            run.run_id,
            run.request.trade_date,
            run.request.statement,
            _status(run, run in current, stale[run.run_id]),
            run.request.scope,
            run.record["user"],
            run.record["input_fingerprint"][:10],
            len(run.warnings),
            "; ".join(filter(None, [_notes(run), *stale[run.run_id]])),
        )
        for run in (current if only_current else runs)
    ]
    click.echo(
        format_table(["run", "trade date", "version", "status", "scope", "user", "inputs", "warnings", "notes"], rows)
    )
