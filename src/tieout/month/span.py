"""The runs that stand for a range of days, and what a reader must know of them."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.home import Home
from tieout.core.sql import literal, reader
from tieout.diff.runs import run_labelled
from tieout.month.dates import listed_days
from tieout.published.audience import Audience
from tieout.published.books import Row, of_coordinator
from tieout.published.index import current_runs
from tieout.published.run import Run, list_runs
from tieout.published.staleness import stale_reasons
from tieout.published.visibility import Coordinator
from tieout.store.ledger import read_ledger
from tieout.store.names import stored_names
from tieout.store.versions import version_label
from tieout.workbook.columns import TRADE_DATE, VERSION
from tieout.workbook.provenance import SYNTHETIC
from tieout.workbook.sheets import Column

DAY_COLUMNS = (TRADE_DATE, VERSION, Column("run_id", "Run"))
STATE = Column("state", "State", hide_if_empty=True)
STATES = {
    "stale": "Stale, until `tieout run --stale` settles them again",
    "estimated": "Estimated",
    "not verifiable": "With lines that are not verifiable, which the totals leave out",
    "scenario": "Scenarios, and not the days' current figures",
    "fewer families": "Without a charge family that other days have",
    "older code": "Made by other code than this",
}


def require_coordinator(home: Home, ba: str | None, also_known: Iterable[str] = ()) -> None:
    if ba is not None:
        with reader() as connection:
            known = {*stored_names(connection, home, read_ledger(home))["business_associate"], *also_known}
        if ba not in known:
            raise TieoutError(f"There is no coordinator {ba!r} in this home.{did_you_mean(ba, known)}")


@dataclass(frozen=True)
class Span:
    home: Home
    days: Sequence[date]
    ba: str | None
    runs: Mapping[date, Run]
    # Why each of the other days is left out.
    missing: Mapping[date, str]

    @classmethod
    def of(cls, home: Home, days: Sequence[date], label: str | None, ba: str | None) -> "Span":
        """Each day's run of that version, or without a label its current run."""
        require_coordinator(home, ba)
        published = {day: list_runs(home, day) for day in days}
        if label is None:
            current = current_runs(home, [run for runs in published.values() for run in runs])
            runs = {run.request.trade_date: run for run in current}
        else:
            runs = {
                day: run_labelled(home, day, label)
                for day in days
                if version_label(home, label, [day]) in {run.request.statement for run in published[day]}
            }
        other = "no current run" if label is None else "no run of that version"
        missing = {day: other if published[day] else "no run" for day in days if day not in runs}
        return cls(home, days, ba, runs, {}).without(missing)

    def without(self, reasons: Mapping[date, str]) -> "Span":
        runs = {day: self.runs[day] for day in self.days if day in self.runs and day not in reasons}
        span = Span(self.home, self.days, self.ba, runs, {**reasons, **self.missing})
        if not runs:
            raise TieoutError(" ".join(["The range has no day to show.", *span.missing_notes, "See `tieout runs`."]))
        return span

    @property
    def title(self) -> str:
        return listed_days(self.days)

    def coordinator(self, run: Run) -> Coordinator | None:
        """With all that it holds in the run, which may be nothing."""
        return None if self.ba is None else Coordinator.of(self.ba, run, also_known=[self.ba])

    @cached_property
    def stamps(self) -> dict[date, dict[str, object]]:
        by_name = None if self.ba is None else Coordinator(self.ba, (), ())
        return {day: Audience(self.home, run, by_name).stamp for day, run in self.runs.items()}

    @cached_property
    def states(self) -> dict[date, list[str]]:
        selects = (
            f"select date {literal(day)}, status from {run.table('statement_lines')} where {of_coordinator(self.ba)}"
            for day, run in self.runs.items()
        )
        with reader() as connection:
            statuses = set(connection.execute(f"select distinct * from ({' union all '.join(selects)})").fetchall())
        stale = stale_reasons(self.home, self.runs.values())
        unsettled = set.intersection(*(set(run.record["not_settled"]) for run in self.runs.values()))
        found = {}
        for day, run in self.runs.items():
            holds = {
                "stale": stale[run.run_id],
                "estimated": (day, "estimated") in statuses or run.request.statement == "estimate",
                "not verifiable": (day, "not_verifiable") in statuses,
                "scenario": run.request.is_scenario,
                "fewer families": set(run.record["not_settled"]) - unsettled,
                "older code": run.is_older_code,
            }
            found[day] = [state for state in STATES if holds[state]]
        return found

    @property
    def missing_notes(self) -> list[str]:
        days = defaultdict(list)
        for day, reason in self.missing.items():
            days[reason].append(day)
        return [f"Missing, with {reason}: {listed_days(each)}." for reason, each in sorted(days.items())]

    @property
    def notes(self) -> list[str]:
        days = {state: [day for day, states in self.states.items() if state in states] for state in STATES}
        notes = [SYNTHETIC] * any(run.record["is_sample"] for run in self.runs.values()) + self.missing_notes
        return notes + [f"{STATES[state]}: {listed_days(each)}." for state, each in days.items() if each]

    def facts(self, title: str) -> list[Sequence[object]]:
        shown = f"{len(self.runs)} of {len(self.days)}"
        return [[title], ["Trade dates", self.title], ["Days shown", shown], ["Coordinator", self.ba or "all"]]

    def day_rows(self, totals: Iterable[Row] = ()) -> list[Row]:
        """One for every day of the range, with its row of `totals`."""
        by_day = {row["trade_date"]: row for row in totals}
        return [
            {**by_day.get(day, {}), "trade_date": day, **self.stamps[day], "state": ", ".join(self.states[day])}
            if day in self.runs
            else {"trade_date": day, "state": f"missing: {self.missing[day]}"}
            for day in self.days
        ]
