from datetime import date

import click

from tieout.cli.options import DATE, open_home
from tieout.cli.tables import format_table
from tieout.published.index import current_runs
from tieout.published.run import Run, list_runs
from tieout.settle.request import default_rulings


def _notes(run: Run) -> str:
    request, defaults = run.request, default_rulings()
    notes = ["synthetic sample"] * run.record["is_sample"] + ["what-if"] * request.what_if
    notes += [f"{switch}={reading}" for switch, reading in request.rulings.items() if defaults.get(switch) != reading]
    notes += ["on Spark"] * (run.engine == "spark")
    notes += [f"shadow {decision}" for decision in request.shadow]
    notes += [f"pin {name}" for name in request.pins] + [request.reason] * bool(request.reason)
    return "; ".join(notes)


@click.command()
@click.option("--date", "day", type=DATE, help="Only this trade date.")
def command(day: date | None) -> None:
    """List the published runs, oldest first."""
    home = open_home()
    runs = list_runs(home, day)
    if not runs:
        click.echo(
            f"No run is published{f' for {day}' if day else ''}. Try `tieout demo`, or `tieout run FILE --date D`."
        )
        return
    current = current_runs(home, runs)
    rows = [
        (
            run.run_id,
            run.request.trade_date,
            run.request.statement,
            "current" if run in current else "scenario" if run.request.is_scenario else "superseded",
            run.request.scope,
            run.record["user"],
            run.record["input_fingerprint"][:10],
            len(run.warnings),
            _notes(run),
        )
        for run in runs
    ]
    click.echo(
        format_table(["run", "trade date", "version", "status", "scope", "user", "inputs", "warnings", "notes"], rows)
    )
