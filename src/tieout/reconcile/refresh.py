"""Brings what is derived up to date with the loads and runs, whatever cut an earlier command short."""

from collections.abc import Collection

from tieout.core.errors import only_warning
from tieout.core.files import move_into_place, read_note, write_json
from tieout.core.home import Home
from tieout.metadata.iso_codes import iso_codes
from tieout.published.index import RECONCILED_UP_TO, refresh_index
from tieout.published.run import list_runs, run_folders
from tieout.reconcile.result import refresh_reconciliations
from tieout.store.ledger import Load, read_ledger


def refresh_home(home: Home, reconciles: bool = True) -> None:
    """Only warns if it cannot, so that a home on a full disk can still be read.

    Without `reconciles`, reconciliations that are out of date are only taken out, so that nobody waits for one.
    """
    with only_warning("Loads and runs are kept, but tieout.duckdb may be out of date until a later command."):
        home.clear_debris()
        refresh_index(home)
    # Apart, because on Windows a BI tool can keep tieout.duckdb from being replaced for as long as it is connected.
    with only_warning("The reconciliations that BI tools read may be out of date until a later command."):
        _catch_up_reconciliations(home, reconciles)


def _days_touched(home: Home, loads: Collection[Load]) -> set[str]:
    if any(load.withdraws or any(part.is_standing for part in load.all_parts) for load in loads):
        return {str(run.request.trade_date) for run in list_runs(home)}
    return {day for load in loads for day in (*load.days, *load.based_on)}


def _catch_up_reconciliations(home: Home, reconciles: bool) -> None:
    marker = home.index / RECONCILED_UP_TO
    counts = {"loads": len(list(home.loads.glob("[0-9]*"))), "runs": len(run_folders(home))}
    if not counts["runs"]:
        return
    done, present = read_note(marker), {**counts, "iso_codes": iso_codes(home).fingerprint}
    if done == present:
        return
    if done.get("iso_codes") != present["iso_codes"]:
        done = {}
    days = {str(run.request.trade_date) for run in list_runs(home)[done.get("runs", 0) :]}
    refresh_reconciliations(home, days | _days_touched(home, read_ledger(home)[done.get("loads", 0) :]), reconciles)
    if not reconciles:  # The next load or run still has them to make.
        return
    with home.scratch() as scratch:
        write_json(scratch / marker.name, present)
        move_into_place(scratch / marker.name, marker)
