"""A run's reconciliation: kept up to date on disk, and read whole or for one coordinator."""

import atexit
import shutil
from collections.abc import Collection
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from tempfile import mkdtemp

from tieout.core.errors import TieoutError
from tieout.core.files import fingerprint, move_into_place, read_json, write_json
from tieout.core.home import Home
from tieout.core.settings import limit_memory
from tieout.core.sql import connect, literal, parquet
from tieout.metadata.iso_codes import iso_codes
from tieout.published.audience import Audience
from tieout.published.index import latest_runs
from tieout.published.reconciled import COLUMNS, reconciled_folder
from tieout.published.run import Run, list_runs
from tieout.published.visibility import Coordinator
from tieout.reconcile.build import build_reconciliation, reported_determinants
from tieout.reconcile.tolerances import tolerances
from tieout.settle.workspace import open_workspace
from tieout.store.day import StoredDay

STATE = "state.json"


@dataclass(frozen=True)
class Reconciliation:
    run: Run
    folder: Path
    coordinator: Coordinator | None = None

    @cached_property
    def audience(self) -> Audience:
        return Audience(self.run.home, self.run, self.coordinator)

    def query(self, name: str) -> str:
        """A select of one of the tables in tieout.published.reconciled, as far as the coordinator may see it."""
        columns = list(COLUMNS[name])
        if "source_file" in columns:
            columns[columns.index("source_file")] = f"{self.audience.file_name_sql('source_file')} as source_file"
        rows = f"select {', '.join(columns)} from {self._file(name)}"
        if self.coordinator is None:
            return rows
        own = f"business_associate = {literal(self.coordinator.name)}"
        effects = f"(from {self._file('finding_effects')} where {own})"
        visible = self.coordinator.sees(COLUMNS[name])
        if name in ("findings", "reconciliation"):
            # Another area's total is no coordinator's row, and is shown where it moves this coordinator's bill.
            total = f"business_associate is null and resource is null and finding in (select finding from {effects})"
            effect = f"(select coalesce(sum(dollar_effect), 0) from {effects} where finding = shown.finding)"
            dollars = [f"case when dollar_effect is not null then {effect} end as dollar_effect"]
            dollars += [f"{effect.replace('(dollar_effect)', '(abs(dollar_effect))')} as dollars_moved"] * (
                name == "findings"
            )
            return f"select * replace ({', '.join(dollars)}) from ({rows} where {visible} or ({total})) as shown"
        if name == "reconciled_lines":
            hidden = (
                f"(select coalesce(sum(dollar_effect), 0) from {effects} where charge_code = line.charge_code "
                "and baa is not distinct from line.baa "
                f"and finding not in (select finding from ({self.query('findings')})))"
            )
            return f"select * replace (unexplained + {hidden} as unexplained) from ({rows} where {own}) as line"
        return f"{rows} where {own}"

    def _file(self, name: str) -> str:
        return parquet(self.folder / f"{name}.parquet")


def reconcile(home: Home, run: Run, ba: str | None = None) -> Reconciliation:
    """Compares a run with the reported values that are loaded now for its day and version."""
    folder = _refresh(home, run)
    if folder is None:
        raise TieoutError(
            f"No reported values are loaded for {run.request.trade_date}, version {run.request.statement}. Load the "
            "ISO's statement lines, or its values of calculated determinants, with `tieout load FILE`."
        )
    if ba is None:
        return Reconciliation(run, folder)
    with connect() as connection:
        summary = Reconciliation(run, folder).query("reconciliation_summary")
        names = {
            name for (name,) in connection.execute(f"select business_associate from ({summary})").fetchall() if name
        }
    return Reconciliation(run, folder, Coordinator.of(ba, run, also_known=names))


def refresh_reconciliations(home: Home, days: Collection[str]) -> None:
    """Brings the marts of these days up to date, after a load or a run."""
    for run in latest_runs(list_runs(home)):
        if str(run.request.trade_date) in days:
            _refresh(home, run)


def _refresh(home: Home, run: Run) -> Path | None:
    stored = StoredDay.read(home, run.request.trade_date, run.request.statement)
    folder, by_unit = reconciled_folder(home, run.run_id), tolerances(home)
    digests = stored.fingerprints()
    reported = {each.name: digests[each.name] for each in reported_determinants(run, stored)}
    if not reported:
        shutil.rmtree(folder, ignore_errors=True)
        return None
    # The same rows may come again in another load, under another file's name.
    loads = sorted({load.token for load, part in stored.parts if part.determinant in reported})
    state = fingerprint([reported, loads, by_unit, iso_codes(home).fingerprint])
    if (folder / STATE).exists() and read_json(folder / STATE) == state:
        return folder
    if not home.is_writable:  # An auditor's copy: the result lasts as long as the command.
        folder = Path(mkdtemp())
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        _build(run, stored, by_unit, folder)
        return folder
    with home.scratch() as scratch:
        _build(run, stored, by_unit, scratch)
        write_json(scratch / STATE, state)
        with home.locked():
            (folder / STATE).unlink(missing_ok=True)  # If this is cut short, the next command starts again.
            for name in [*(f"{table}.parquet" for table in COLUMNS), STATE]:
                move_into_place(scratch / name, folder / name)
    return folder


def _build(run: Run, stored: StoredDay, by_unit: dict[str, Decimal], folder: Path) -> None:
    with connect() as connection:
        limit_memory(connection, stored.home, folder)
        open_workspace(connection, run.job(stored.home), run.plan.catalog)
        build_reconciliation(connection, run, stored, by_unit, folder)
