"""The sidebar's filters, and the runs that they select: at most one for each day, so that sums are safe."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

import streamlit as st

from tieout.dashboard.database import Database, Parameters
from tieout.dashboard.url import choose, choose_date, date_in_url, pin
from tieout.month.dates import listed_days, month_days
from tieout.published.audience import Audience
from tieout.published.staleness import stale_reasons

# Conditions over Filters.parameters. A blank filter keeps everything.
OF_COORDINATOR = "($coordinator = '' or business_associate = $coordinator)"
IN_AREA = "($area = '' or baa = $area)"
OF_PARTY = f"{OF_COORDINATOR} and {IN_AREA}"
IN_RUNS = "run_id in (select unnest(cast($run_ids as varchar[])))"
OF_RUN = "trade_date = $day and run_id = $run_id"

VERSION = "case when is_scenario then 'scenario:' else '' end || statement"
SHOWN_VERSION = "case when list_contains(cast($withheld as varchar[]), run_id) then 'withheld' else statement end"
DEFAULT_DAYS, MOST_DAYS = 31, 366
PRIVATE = ("reason", "input_fingerprint")
NO_RUN = (
    "No run matches these dates and this version. A scenario is never current, nor is a stale run whose quantities "
    "were all withdrawn: choose it under Version."
)


@dataclass(frozen=True)
class Filters:
    runs: list[dict[str, Any]]  # Rows of marts.runs, the latest day first.
    parameters: dict[str, Any]
    coordinators: tuple[str, ...] = ()  # Those of the runs.

    @property
    def is_known(self) -> bool:
        return self.ba is None or self.ba in self.coordinators

    @property
    def only_coordinator(self) -> str | None:
        return self.ba or (self.coordinators[0] if len(self.coordinators) == 1 else None)

    @property
    def days(self) -> list[date]:
        """The chosen dates, or the last year of them."""
        first, last = self.parameters["first"], self.parameters["last"]
        return [last - timedelta(days=back) for back in reversed(range(min((last - first).days + 1, MOST_DAYS)))]

    @property
    def ba(self) -> str | None:
        return self.parameters["coordinator"] or None


def _choose_filter(label: str, name: str, options: dict[str, str]) -> str:
    """Keeps an unknown value, which then matches nothing. Everyone's total must not pass for one party's."""
    wanted = st.query_params.get(name, "")
    return choose(label, name, options if wanted in options else {**options, wanted: f"{wanted} (not found)"})


def _named(database: Database, column: str, dimension: str, parameters: dict[str, Any]) -> dict[str, str]:
    names = database.values(
        f"select {column} from marts.{dimension} where trade_date between $first and $last and {IN_RUNS} "
        f"union select {column} from marts.reconciled_lines where {IN_RUNS} order by 1",
        parameters,
    )
    return {"": "All"} | {name: name for name in names if name}


def audience_of(database: Database, parameters: Parameters, day: date, run_id: str) -> Audience:
    name = str(parameters["coordinator"])
    return Audience.of(database.home, database.run(day, run_id), name or None, also_known=[name])


def withhold(database: Database, parameters: Parameters, runs: list[dict[str, Any]]) -> list[str]:
    """Takes from rows of marts.runs the free text that the coordinator may not see. Returns whose label went."""
    hidden = []
    for run in runs if parameters["coordinator"] else ():
        audience = audience_of(database, parameters, run["trade_date"], run["run_id"])
        hidden += [run["run_id"]] * (audience.version != run["statement"])
        run["statement"] = "withheld" if run["run_id"] in hidden else run["statement"]
        run.update({key: audience.private(run[key]) and "withheld" for key in PRIVATE if audience.is_restricted})
    return hidden


def _default_dates(earliest: date, latest: date) -> tuple[date, date]:
    """The days up to the latest, or else the month of a bookmark's day."""
    last = date_in_url("to") or latest
    first = min(last, max(earliest, last - timedelta(days=DEFAULT_DAYS - 1)))
    marked = date_in_url("finding" if st.query_params.get("page") == "variances" else "day")
    if marked and earliest <= marked < first and not (date_in_url("from") or date_in_url("to")):
        days = month_days(f"{marked:%Y-%m}")
        return max(earliest, days[0]), days[-1]
    return first, last


def choose_filters(database: Database) -> Filters:
    first, last = _default_dates(*database.values("select unnest([min(trade_date), max(trade_date)]) from marts.runs"))
    versions = database.rows(f"select distinct is_scenario, statement, {VERSION} as key from marts.runs order by all")
    labels = {each["key"]: each["statement"] + " (scenario)" * each["is_scenario"] for each in versions}
    with st.sidebar:
        chosen: dict[str, Any] = {"first": choose_date("From", "from", first)}
        chosen["last"] = choose_date("To", "to", last)
        chosen["version"] = _choose_filter("Version", "version", {"": "Each day's current", **labels})
        runs = database.rows(
            "select * from marts.runs where trade_date between $first and $last and "
            f"case when $version = '' then is_current else is_latest and {VERSION} = $version end "
            "order by trade_date desc",
            chosen,
        )
        chosen["run_ids"] = [run["run_id"] for run in runs]
        coordinators = _named(database, "business_associate", "dim_coordinator", chosen)
        chosen["coordinator"] = _choose_filter("Coordinator", "coordinator", coordinators)
        chosen["area"] = _choose_filter("Area", "area", _named(database, "baa", "dim_area", chosen))
    if database.values("select bool_or(is_sample) from marts.runs")[0]:
        st.info("Synthetic sample: the parties, quantities and rates are invented.")
    published = [database.run(run["trade_date"], run["run_id"]) for run in runs]
    reasons = stale_reasons(database.home, published)
    for run in runs:
        run["is_stale"] = bool(reasons[run["run_id"]])
    if stale := [run["trade_date"] for run in runs if run["is_stale"]]:
        st.warning(
            f"Stale: {listed_days(stale)}. Inputs or switches have changed since these days were settled. "
            "`tieout run --stale` settles them again."
        )
    if older := sum(run.is_older_code for run in published):
        st.caption(f"Runs made by older code, which a new run may not repeat: {older} of {len(runs)}.")
    # Of the free text in these rows, only a scenario's label is shown.
    chosen["withheld"] = withhold(database, chosen, [run for run in runs if run["is_scenario"]])
    if any(run["is_scenario"] for run in runs):
        st.warning("Scenario: these are not the figures of an official version.")
    return Filters(runs, chosen, tuple(filter(None, coordinators)))


def choose_day(filters: Filters) -> dict[str, Any]:
    """The filters' parameters, with the `day` and `run_id` of one of their runs."""
    by_day = {str(run["trade_date"]): run for run in filters.runs}
    labels = {day: f"{day}, version {run['statement']}" for day, run in by_day.items()}
    run = by_day[choose("Trade date", "day", labels)]
    pin("day", str(run["trade_date"]))
    return {**filters.parameters, "day": run["trade_date"], "run_id": run["run_id"]}
