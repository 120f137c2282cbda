from datetime import datetime

import click

from tieout.cli.options import open_home
from tieout.cli.tables import format_table
from tieout.load.record_files import KINDS
from tieout.load.report import span
from tieout.store.ledger import Load, read_ledger
from tieout.store.records import record_names

RECORDED = {"closed_periods": "closes a period", "dispute_events": "dispute register"}


def _files(load: Load) -> str:
    names = [file.name for file in load.files]
    return ", ".join(names) if len(names) <= 2 else f"{names[0]} and {len(names) - 1} more"


def _days(load: Load) -> str:
    days = load.days | set(load.based_on)
    return ", ".join(([span(days)] if days else []) + ["standing"] * any(part.is_standing for part in load.all_parts))


def _notes(load: Load, withdrawn_by: dict[int | None, int]) -> str:
    notes = [f"withdrawn by {withdrawn_by[load.number]}"] if load.number in withdrawn_by else []
    notes += [f"withdraws {load.withdraws}"] * (load.withdraws is not None) + ["synthetic sample"] * load.is_sample
    notes += ["the ISO's inputs"] * bool(load.reported_parts)
    notes += [KINDS[name].title for name in record_names(load) if name in KINDS]
    notes += [note for name, note in RECORDED.items() if name in record_names(load)]
    notes += [f"mapped by {each.name} ({each.sha256[:12]})" for each in load.mappings]
    return "; ".join(notes + [f"copy of {base}" for base in sorted(set(load.based_on.values()))])


@click.command()
def command() -> None:
    """List the loads and withdrawals, oldest first."""
    ledger = read_ledger(open_home())
    if not ledger:
        click.echo("Nothing is loaded. Try `tieout demo`, or `tieout load FILE`.")
        return
    withdrawn_by = {load.withdraws: load.number for load in ledger}
    rows = [
        (
            load.number,
            f"{datetime.fromisoformat(load.loaded_at):%Y-%m-%d %H:%M:%S}",
            load.user,
            load.statement,
            _days(load),
            _files(load),
            sum(file.rows for file in load.files) if load.files else None,
            _notes(load, withdrawn_by),
            load.reason,
        )
        for load in ledger
    ]
    click.echo(
        format_table(["load", "time (UTC)", "user", "version", "days", "files", "rows", "notes", "reason"], rows)
    )
