"""A run's reconciliation: kept up to date on disk, and read whole or for one coordinator."""

import atexit
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp

from tieout.core.errors import TieoutError
from tieout.core.files import fingerprint, move_into_place, read_json, write_json
from tieout.core.home import Home
from tieout.core.progress import say
from tieout.core.settings import limit_memory
from tieout.core.sql import connect, literal, parquet, plain_number, sql_file, values_table
from tieout.metadata.iso_codes import iso_codes
from tieout.published.audience import Audience
from tieout.published.index import latest_runs
from tieout.published.reconciled import COLUMNS, VALUES, reconciled_folder
from tieout.published.run import Run, list_runs
from tieout.published.visibility import Coordinator
from tieout.reconcile.build import build_reconciliation
from tieout.reconcile.findings import summed_up
from tieout.reconcile.reported import has_reported_values, reported_sides
from tieout.reconcile.tolerances import tolerances
from tieout.reconcile.work import MEMORY, UNASKED, TooMuchWorkError, Work
from tieout.settle.workspace import open_workspace
from tieout.store.day import StoredDay

STATE = "state.json"
# Raise it when the same values would be reconciled otherwise, so that `reconcile` does not show a kept result.
METHOD = 3
CSV_NUMBERS = (*VALUES, "expected")


@dataclass(frozen=True)
class Reconciliation:
    run: Run
    folder: Path
    coordinator: Coordinator | None = None
    own_rows: Path | None = None

    @contextmanager
    def narrowed(self) -> Iterator["Reconciliation"]:
        """The same, for many queries: a coordinator's rows are picked out of a large day's only once."""
        if self.coordinator is None:
            yield self
            return
        with TemporaryDirectory() as folder:
            path = Path(folder) / "rows.parquet"
            with connect() as connection:
                connection.execute(f"copy ({self.query('reconciliation')}) to {literal(path)}")
            narrow = replace(self, own_rows=path)
            vars(narrow)["audience"] = self.audience  # It has read every loaded file.
            yield narrow

    @cached_property
    def audience(self) -> Audience:
        return Audience(self.run.home, self.run, self.coordinator)

    def query(self, name: str) -> str:
        """A select of one of the tables in tieout.published.reconciled, as far as the coordinator may see it."""
        if name == "reconciliation" and self.own_rows:
            return f"select * from {parquet(self.own_rows)}"
        columns = [
            f"{self.audience.file_name_sql(column)} as {column}" if column in ("source_file", "our_file") else column
            for column in COLUMNS[name]
        ]
        rows = f"select {', '.join(columns)} from {self._file(name)}"
        return rows if self.coordinator is None else self._for_coordinator(self.coordinator, name, rows)

    @property
    def csv_query(self) -> str:
        plain = ", ".join(f"{plain_number(column)} as {column}" for column in CSV_NUMBERS)
        return f"select * replace ({plain}) from ({self.query('reconciliation')})"

    def _for_coordinator(self, coordinator: Coordinator, name: str, rows: str) -> str:
        own = f"business_associate = {literal(coordinator.name)}"
        effects = f"(from {self._file('finding_effects')} where {own})"
        if name == "reconciliation":
            seen, findings = coordinator.sees(COLUMNS[name]), self._file("findings")
            return sql_file(__file__, "own_rows", rows=rows, is_seen=seen, effects=effects, findings=findings)
        if name == "findings":
            seen, columns = summed_up(f"({self.query('reconciliation')})"), ", ".join(COLUMNS[name])
            return sql_file(__file__, "own_findings", cells=columns, findings=rows, seen=seen, effects=effects)
        if name == "reconciliation_summary":  # With the prices, rates and totals that are listed for it.
            shared = f"from ({self.query('reconciliation')}) where business_associate is null group by all"
            return f"{rows} where {own} union all select determinant, trade_date, null, status, count(*) {shared}"
        return f"{rows} where {own}"

    def _file(self, name: str) -> str:
        """With every column, also if an earlier release wrote it."""
        return f"({values_table(COLUMNS[name], [])} union all by name from {parquet(self.folder / f'{name}.parquet')})"


def reconcile(home: Home, run: Run, ba: str | None = None) -> Reconciliation:
    """Compares a run with the reported values that are loaded now for its day and version."""
    folder = _refresh(home, run, Work())
    if folder is None:
        raise TieoutError(
            f"No reported values are loaded for {run.request.trade_date}, version {run.request.statement}. Load the "
            "ISO's statement lines, or its values of calculated determinants, with `tieout load FILE`, or its inputs "
            "with `tieout load --reported FILE`."
        )
    if ba is None:
        return Reconciliation(run, folder)
    with connect() as connection:
        summary = Reconciliation(run, folder).query("reconciliation_summary")
        names = {
            name for (name,) in connection.execute(f"select business_associate from ({summary})").fetchall() if name
        }
    return Reconciliation(run, folder, Coordinator.of(ba, run, also_known=names))


def refresh_reconciliations(home: Home, days: Collection[str], reconciles: bool = True) -> None:
    """Takes what is out of date for these days out of the marts. With `reconciles`, it puts in what takes seconds."""
    for run in latest_runs(list_runs(home)):
        if str(run.request.trade_date) in days:
            try:
                _refresh(home, run, Work(UNASKED if reconciles else 0))
            except TooMuchWorkError:
                if reconciles:
                    say(
                        f"Reconciling {run} takes longer, so it is left to `tieout reconcile --run {run.run_id}`. "
                        "Until then the dashboard and BI tools show no reconciliation of it."
                    )


def _refresh(home: Home, run: Run, work: Work) -> Path | None:
    stored = StoredDay.read(home, run.request.trade_date, run.request.statement)
    folder, by_unit = reconciled_folder(home, run.run_id), tolerances(home)
    sides = {each.name: side for each, side in reported_sides(run, stored)} if has_reported_values(run) else {}
    if not sides:
        _discard(home, folder)
        return None
    own, inputs = stored.fingerprints(), stored.reported_inputs.fingerprints()
    reported = {name: (own if side is stored else inputs)[name] for name, side in sides.items()}
    # The same rows may come again in another load, under another file's name.
    parts = ((side, *pair) for side in (stored, stored.reported_inputs) for pair in side.parts)
    loads = sorted({load.token for side, load, part in parts if sides.get(part.determinant) is side})
    state = fingerprint([reported, loads, by_unit, iso_codes(home).fingerprint])
    found = read_json(folder / STATE) if (folder / STATE).exists() else None
    if found == [state, METHOD]:
        return folder
    if not home.is_writable:  # An auditor's copy: the result lasts as long as the command.
        folder = Path(mkdtemp())
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        _build(run, stored, by_unit, folder, work)
        return folder
    if found != state:  # What an earlier release made of the same values stays until it is replaced.
        _discard(home, folder)
    work.spend(1)
    with home.scratch() as scratch:
        _build(run, stored, by_unit, scratch, work)
        write_json(scratch / STATE, [state, METHOD])
        with home.locked():
            (folder / STATE).unlink(missing_ok=True)  # If this is cut short, the next command starts again.
            for name in [*(f"{table}.parquet" for table in COLUMNS), STATE]:
                move_into_place(scratch / name, folder / name)
    return folder


def _discard(home: Home, folder: Path) -> None:
    if home.is_writable and folder.exists():
        with home.locked():
            (folder / STATE).unlink(missing_ok=True)
            shutil.rmtree(folder, ignore_errors=True)


def _build(run: Run, stored: StoredDay, by_unit: dict[str, Decimal], folder: Path, work: Work) -> None:
    with connect() as connection:
        connection.execute(f"set memory_limit = '{MEMORY}'")
        limit_memory(connection, stored.home, folder)
        open_workspace(connection, run.job(stored.home), run.plan.catalog)
        build_reconciliation(connection, run, stored, by_unit, folder, work)
