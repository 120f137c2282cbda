"""What each switch is worth on a published day, and which reading the reported values follow. Publishes nothing."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from tieout.core.home import Home
from tieout.core.sql import Connection, connect, fetch_dicts, fetch_value, literal, sql_file
from tieout.diff.lines import LINE_KEYS, compared_lines
from tieout.metadata.catalog import Determinant
from tieout.metadata.iso_codes import iso_codes
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.published.run import Run
from tieout.published.visibility import Coordinator
from tieout.reconcile.pairing import OurLine, pair_lines, settled_codes
from tieout.reconcile.tolerances import tolerances
from tieout.settle.recompute import recompute
from tieout.store.day import StoredDay
from tieout.store.layout import TEXT_KEYS
from tieout.store.request import READINGS


@dataclass(frozen=True)
class Evidence:
    """Counts of reported values, among the rows on which the two readings differ."""

    reported: int = 0
    only_in_force: int = 0
    only_other: int = 0
    neither: int = 0


@dataclass(frozen=True)
class Worth:
    switch: str
    in_force: str
    other: str
    # The lines that move or are not verifiable: `previous` is the reading in force, `current` the other.
    lines: list[dict[str, Any]]
    changed_rows: int
    evidence: Evidence

    @property
    def verdict(self) -> str:
        seen = self.evidence
        if not seen.reported:
            differs = self.changed_rows or any(line["net"] for line in self.lines)
            return f"cannot tell: {'none where the readings differ' if differs else 'the readings agree'}"
        if not (seen.only_in_force or seen.only_other or seen.neither):
            return "cannot tell: both readings are within tolerance"
        counts = {self.in_force: seen.only_in_force, self.other: seen.only_other, "neither": seen.neither}
        tally = ", ".join(f"{name} {count:,}" for name, count in counts.items())
        if seen.only_in_force and seen.only_other:
            return f"cannot tell: mixed ({tally})"
        match = self.in_force if seen.only_in_force else self.other if seen.only_other else "neither"
        return f"{'partly ' if match != 'neither' and seen.neither else ''}match {match} ({tally})"


def worth_of(home: Home, run: Run, switch: str, coordinator: Coordinator | None = None) -> Worth:
    in_force = run.request.rulings[switch]
    other = next(reading for reading in READINGS if reading != in_force)
    # Reported values often arrive after the run, so they are read as they stand now.
    stored = StoredDay.read(home, run.request.trade_date, run.request.statement)
    by_unit, reported = tolerances(home), stored.determinants()
    changed_rows, counts = 0, []
    with connect() as connection:
        rebuilt = recompute(connection, home, run, rulings={switch: other})
        for determinant in (each for each in run.plan.catalog if each.model in rebuilt):
            is_visible = coordinator.sees(determinant.keys, determinant.name) if coordinator else "true"
            connection.execute(
                f"create or replace table differing as select * from ({_side_by_side(run, determinant)}) "
                f"where previous <> current and {is_visible}"
            )
            changed_rows += fetch_value(connection, "select count(*) from differing")
            if determinant.name in reported:
                counts.append(_count_matches(connection, stored, determinant, by_unit[determinant.unit]))
        is_own = f"business_associate = {literal(coordinator.name)}" if coordinator else "true"
        codes = {str(each.meta.get("charge_code")) for each in run.plan.catalog if each.model in rebuilt}
        both = compared_lines(run.table(STATEMENT_LINES.model), STATEMENT_LINES.model)
        lines = fetch_dicts(connection, f"select * from ({both}) where {is_own} order by {LINE_KEYS}")
    counts += _line_matches(run, stored, lines, by_unit[STATEMENT_LINES.unit])
    # A line that is not verifiable matters only to a switch that reaches its charge code.
    lines = [line for line in lines if line["net"] or (line["net"] is None and line["charge_code"] in codes)]
    return Worth(switch, in_force, other, lines, changed_rows, Evidence(*map(sum, zip(*counts, strict=True))))


def _side_by_side(run: Run, determinant: Determinant) -> str:
    """The published rows as `previous` and the rebuilt ones as `current`. A missing row is 0 (G1)."""
    published, rebuilt = run.table(determinant.model), determinant.model
    values = ["coalesce(old.value, 0) as previous", "coalesce(new.value, 0) as current"]
    match = f"using ({', '.join(determinant.keys)})" if determinant.keys else "on true"
    return (
        f"select {', '.join([*determinant.keys, *values])} from {published} as old full join {rebuilt} as new {match}"
    )


def _line_matches(
    run: Run, stored: StoredDay, lines: list[dict[str, Any]], tolerance: Decimal
) -> Iterator[tuple[int, ...]]:
    """The fields of Evidence, for each reported line or sum of lines on which the readings differ."""
    by_key = {OurLine(line["business_associate"], line["baa"], line["charge_code"]): line for line in lines}
    settled = settled_codes(run)
    for pair in pair_lines(run, stored, iso_codes(stored.home), by_key):
        nets = [by_key[key]["net"] for key in pair.ours]
        if pair.reported is None or not settled.issuperset(pair.codes) or None in nets or not sum(nets):
            continue
        readings = ([by_key[key][side] for key in pair.ours if by_key[key][side]] for side in ("previous", "current"))
        fits_in_force, fits_other = (
            abs(pair.reported - sum(amounts)) <= max(tolerance, pair.rounding(len(amounts))) for amounts in readings
        )
        yield 1, fits_in_force and not fits_other, fits_other and not fits_in_force, not (fits_in_force or fits_other)


def _count_matches(
    connection: Connection, stored: StoredDay, determinant: Determinant, tolerance: Decimal
) -> tuple[int, ...]:
    """The fields of Evidence, for the rows in `differing`."""
    same_row = " and ".join(
        f"differing.{key} = " + (f"coalesce(theirs.{key}, '')" if key in TEXT_KEYS else f"theirs.{key}")
        for key in determinant.keys
    )
    query = sql_file(
        __file__,
        "matches",
        tolerance=format(tolerance, "f"),
        theirs=stored.query({determinant.name}),
        same_row=same_row or "true",
    )
    return tuple(connection.execute(query).fetchall()[0])
