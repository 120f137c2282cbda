"""What needs attention: the dollars, the days, the deadlines and the findings."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

import streamlit as st
from markupsafe import Markup

from tieout.core.sql import sql_file
from tieout.dashboard.database import Database
from tieout.dashboard.display import Row, cards, dollars, link, words
from tieout.dashboard.disputes import show_deadlines
from tieout.dashboard.filters import IN_RUNS, OF_PARTY, Filters
from tieout.dashboard.findings import WITHHELD, list_findings, read_findings, unseen_findings, warn_of_later_versions
from tieout.dashboard.url import address
from tieout.dashboard.variances import RECONCILED
from tieout.month.findings import CENT
from tieout.month.totals import ZERO
from tieout.published.books import Books, of_coordinator, open_books

LISTED = 5
WEEKDAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
PAGES = {"missing": "runs", "stale": "runs", "differs": "variances", "not checked": "variances"}


@dataclass(frozen=True)
class _Day:
    billed: Decimal = ZERO
    checked: Decimal = ZERO
    resting: Decimal = ZERO  # On the ISO's totals.
    differing: Decimal = ZERO
    states: tuple[str, ...] = ("missing",)  # The most pressing first.


def show(database: Database, filters: Filters) -> None:
    if not filters.is_known:
        st.info("This coordinator is not found in these runs.")
        return
    with open_books(database.home) as books:
        unseen = unseen_findings(database, filters.parameters)
        findings = read_findings(database, books, filters, unseen)
        accepted = [each for each in findings if each["is_accepted"]]
        days = _read_days(database, books, filters, accepted)
        warn_of_later_versions(books, filters)
        _show_dollars(books, filters, days.values())
        st.subheader("Days")
        _show_calendar(filters.days, days)
        st.subheader("Largest open findings")
        if unseen:
            st.info(WITHHELD.format(len(unseen)))
        if left := [each for each in findings if not each["is_accepted"] and each["dollars_moved"] != 0]:
            list_findings(left[:LISTED])
            words(link(f"All findings ({findings[0]['total']:,})", address("variances")))
        else:
            st.caption("None in what is reconciled.")
        st.subheader("Next deadlines")
        show_deadlines(books, filters, LISTED)


def _read_days(
    database: Database, books: Books, filters: Filters, accepted: list[dict[str, object]]
) -> dict[date, _Day]:
    keys = [f"{each['run_id']} {each['finding']}" for each in accepted]
    query = sql_file(
        __file__, "checked_days", reconciled=RECONCILED, in_runs=IN_RUNS, of_party=OF_PARTY, accepted="$accepted"
    )
    checks = {row["run_id"]: row for row in database.rows(query, {**filters.parameters, "accepted": keys})}
    estimated = database.values(
        f"select distinct run_id from marts.statement_lines where {IN_RUNS} and {OF_PARTY} and status = 'estimated'",
        filters.parameters,
    )
    theirs = _billed_by_day(books, filters)
    days = {day: _Day(sum(versions.values(), ZERO)) for day, versions in theirs.items()}
    for run in filters.runs:
        check = checks.get(run["run_id"], defaultdict(Decimal))
        # Another version of the ISO's than the run's is billed, and not checked.
        other = sum((amount for label, amount in theirs[run["trade_date"]].items() if label != run["statement"]), ZERO)
        own = theirs[run["trade_date"]].get(run["statement"], ZERO)
        is_current = bool(check["billed"]) and (bool(own) or not other)
        billed = (check["billed"] if is_current else own) + other
        checked, resting = (check["compared"], check["resting"]) if is_current else (ZERO, ZERO)
        holds = {
            "stale": run["is_stale"],
            "differs": check["differing"] >= CENT or check["open_findings"],
            "estimated": run["run_id"] in estimated or run["statement"] == "estimate",
            "not checked": checked < billed or not check["line_count"],
        }
        states = tuple(state for state, is_so in holds.items() if is_so) or ("ties out",)
        days[run["trade_date"]] = _Day(billed, checked, resting, check["differing"], states)
    return days


def _billed_by_day(books: Books, filters: Filters) -> dict[date, dict[str, Decimal]]:
    """By version, the ISO's lines without their signs: the chosen version's, or else each coordinator's latest."""
    query = (
        f"select trade_date, statement, sum(abs(amount)) from {books.table('iso_statement_lines')} "
        f"semi join (from {books.table('billed_versions')} where if($version = '', recency = 1, statement = $version)) "
        "using (trade_date, business_associate, statement) "
        f"where is_counted and trade_date between $first and $last and {OF_PARTY} group by all"
    )
    found: dict[date, dict[str, Decimal]] = defaultdict(dict)
    for row in Database(books.home, books.connection).rows(query, filters.parameters):
        day, version, amount = row.values()
        found[day][version] = amount
    return found


def _show_dollars(books: Books, filters: Filters, days: Collection[_Day]) -> None:
    billed, checked, resting, differing = (
        sum((getattr(day, name) for day in days), ZERO) for name in ("billed", "checked", "resting", "differing")
    )
    disputes: list[Row] = list(books.rows("disputes", of_coordinator(filters.ba)))
    still_open = [abs(row["still_open"]) for row in disputes if row["still_open"]]
    recovered = sum((abs(row["recovered"] or ZERO) for row in disputes), ZERO)
    unchecked = f"{dollars(billed - checked)} is not checked" if billed != checked else "All that is billed"
    unchecked += f". {dollars(resting)} rests on the ISO's totals" * bool(resting)
    cards(
        [
            ("Billed by the ISO", dollars(billed), "Charges and payments, without signs", address("month")),
            ("Checked", dollars(checked), unchecked if billed else "No statement is loaded", address("variances")),
            ("Differs", dollars(differing), "Less what is accepted", address("variances")),
            (
                "In dispute",
                dollars(sum(still_open, ZERO)),
                f"Of all dates. Recovered: {dollars(recovered)}",
                address("disputes"),
            ),
        ]
    )


def _show_calendar(dates: list[date], days: dict[date, _Day]) -> None:
    if not dates:
        return
    cells = [Markup("<small>{}</small>").format(name) for name in WEEKDAYS] + [Markup("<i></i>")] * dates[0].weekday()
    cell = Markup('<a class="{}" href="{}" data-day="{}"><small>{}</small><b>{}</b><small>{}</small></a>')
    for day in dates:
        state, *others = days.get(day, _Day()).states
        target = address(PAGES.get(state, "statement"), **{"from": str(day), "to": str(day)})
        cells.append(cell.format(state.replace(" ", "-"), target, day, f"{day:%b} {day.day}", state, ", ".join(others)))
    words(*cells, kind="calendar")
    st.caption("A day is missing if it has no run, and not checked until all of the ISO's statement is reconciled.")
