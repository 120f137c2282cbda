"""Takes a mistaken load out of force by a new ledger entry. Its files stay, so earlier runs still reproduce."""

from dataclasses import dataclass, field
from datetime import date

from tieout.core.errors import TieoutError, only_warning
from tieout.core.home import Home
from tieout.load.revived import revived_twins
from tieout.published.index import made_stale, refresh_index
from tieout.published.run import Run
from tieout.store.day import StoredDay
from tieout.store.ledger import Load, append, in_force, read_ledger
from tieout.store.records import RECORDED, record_names


@dataclass(frozen=True)
class Withdrawal:
    entry: Load
    withdrawn: Load
    # The last runs of each day and version that it makes stale.
    outdated_runs: list[Run]
    # The version and day of each frozen copy that keeps its rows.
    frozen_copies: list[tuple[str, str]]
    warnings: list[str] = field(default_factory=list)


def withdraw_load(home: Home, number: int, reason: str = "") -> Withdrawal:
    with home.scratch() as scratch, home.locked():
        ledger = read_ledger(home)
        load = _withdrawable(ledger, number)
        _refuse_stranding(ledger, load)
        (scratch / "load").mkdir()
        entry = append(home, Load(load.statement, withdraws=number, reason=reason), scratch / "load")
    ledger.append(entry)
    with only_warning("The load is withdrawn, but tieout.duckdb shows it only after the next command."):
        refresh_index(home)

    def still_holds(day: date, statement: str) -> bool:
        return any(each.number == number for each in StoredDay(home, day, statement, ledger).loads)

    copies = [(copy.statement, day) for copy in in_force(ledger) for day in copy.based_on]
    return Withdrawal(
        entry,
        load,
        made_stale(home, entry),
        [(statement, day) for statement, day in copies if still_holds(date.fromisoformat(day), statement)],
        revived_twins(home, ledger, load),
    )


def _withdrawable(ledger: list[Load], number: int) -> Load:
    load = next((load for load in ledger if load.number == number), None)
    if load is None:
        raise TieoutError(f"There is no load {number}. `tieout loads` lists them.")
    if load.withdraws is not None:
        raise TieoutError(
            f"Entry {number} is the withdrawal of load {load.withdraws}. To undo it, load the files again."
        )
    if earlier := next((entry for entry in ledger if entry.withdraws == number), None):
        raise TieoutError(f"Load {number} is already withdrawn, by entry {earlier.number}.")
    if "closed_periods" in record_names(load):
        raise TieoutError(f"Entry {number} closed a period, and that is final. Changes go to the next open period.")
    if RECORDED.keys() & record_names(load):
        raise TieoutError(
            f"Entry {number} is part of the register, which only grows. `tieout dispute update` records a new status."
        )
    if load.is_sample:
        raise TieoutError(f"Load {number} is part of the sample, which the first load of real data removes.")
    return load


def _refuse_stranding(ledger: list[Load], load: Load) -> None:
    """Without the copy beneath them, later corrections would settle as if they were the whole day."""
    later = [
        str(each.number)
        for each in in_force(ledger)
        if each.number > load.number and each.statement == load.statement and each.days & set(load.based_on)
    ]
    if later:
        raise TieoutError(
            f"Load {load.number} started version {load.statement} as a copy of {next(iter(load.based_on.values()))}, "
            f"and later loads rest on that copy: {', '.join(later)}. Withdraw those first, then this one, and load "
            "the good files again with --based-on."
        )
