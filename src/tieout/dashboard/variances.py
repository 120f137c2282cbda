"""Where the ISO's figures differ from ours, and why."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import streamlit as st

from tieout.core.home import Home
from tieout.core.sql import connect, values_table
from tieout.dashboard.database import Database
from tieout.dashboard.display import MOST_ROWS, Link, Row, dollars, headed, table, words
from tieout.dashboard.filters import IN_RUNS, NO_RUN, OF_PARTY, Filters, audience_of
from tieout.dashboard.findings import FINDINGS as FINDINGS
from tieout.dashboard.findings import MOST_FINDINGS as MOST_FINDINGS
from tieout.dashboard.findings import (
    WITHHELD,
    list_findings,
    read_findings,
    reconciliation_of,
    unseen_findings,
    warn_of_later_versions,
)
from tieout.dashboard.ours_and_theirs import show_both_sides
from tieout.dashboard.tree import show_tree
from tieout.dashboard.url import address, choose, date_in_url, pin
from tieout.metadata.iso_codes import charge_names
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.month.customers import file_names
from tieout.month.dates import listed_days
from tieout.published.audience import Audience
from tieout.published.books import open_books
from tieout.published.reconciled import REMARKS
from tieout.published.run import Run
from tieout.reconcile.reported import has_reported_values
from tieout.reconcile.wording import largest_rows, place, sentences
from tieout.workbook.dispute import write_dispute_workbook

LISTED = 15  # The select box has the rest.
# The views of a read-only home may be older than these columns.
RECONCILED = f"(from marts.reconciled_lines union all by name {values_table(REMARKS, [])})"
LINES = f"{RECONCILED} where {IN_RUNS} and {OF_PARTY} and status <> 'equal'"


def show(database: Database, filters: Filters) -> None:
    if not filters.runs:
        st.info(NO_RUN)
        return
    if not filters.is_known:
        st.info("This coordinator is not found in these runs.")
        return
    parameters = filters.parameters
    compared = database.values(f"select distinct run_id from marts.reconciliation_summary where {IN_RUNS}", parameters)
    others = [database.run(run["trade_date"], run["run_id"]) for run in filters.runs if run["run_id"] not in compared]
    waiting = [run for run in others if has_reported_values(run)]
    if waiting:
        st.warning(f"Not reconciled yet: {_days(waiting)}. Run `tieout reconcile --date D` for each.")
    elif not compared:
        st.info("No reported values are loaded for these runs. Load the ISO's statement with `tieout load FILE`.")
    if not compared:
        return
    if missing := [run for run in others if run not in waiting]:
        st.warning(f"Not compared, because no reported values are loaded: {_days(missing)}.")
    if unseen := unseen_findings(database, parameters):
        st.info(WITHHELD.format(len(unseen)))
    with open_books(database.home) as books:
        warn_of_later_versions(books, filters)
        findings = read_findings(database, books, filters, unseen)
    if findings:
        _show_finding(database, filters, _choose_finding(findings))
    else:
        st.info("No finding matches these filters. Only coordinators with reported values are compared.")
        by_day = {str(run["trade_date"]): run for run in filters.runs if run["run_id"] in compared}
        run = by_day[choose("The workbook's trade date", "day", {day: day for day in by_day})]
        _offer_workbook(database.run(run["trade_date"], run["run_id"]), filters.only_coordinator)
    _show_lines(database, parameters)


def _days(runs: list[Run]) -> str:
    return listed_days(run.request.trade_date for run in runs)


def _choose_finding(findings: list[dict[str, Any]]) -> Row:
    st.caption(
        "Each finding is a root cause. Net is what it adds to the bill; moved adds its effects without "
        f"signs. Showing {len(findings[:LISTED]):,} of {findings[0]['total']:,}."
    )
    list_findings(findings[:LISTED])
    st.subheader("One finding")
    by_key = {each["key"]: each for each in findings}
    labels = {
        key: f"{each['trade_date']}, finding {each['finding']}: {place(each)}, {dollars(each['moved'])}"
        for key, each in by_key.items()
    }
    if date_in_url("finding") and st.query_params["finding"] not in by_key:
        st.warning("The finding in this address is not among these. A later version may have settled it.")
    of_day = next((key for key, each in by_key.items() if each["trade_date"] == date_in_url("day")), None)
    key = choose("Finding", "finding", labels, of_day)
    pin("finding", key)
    return dict(by_key[key])


def _show_finding(database: Database, filters: Filters, finding: Row) -> None:
    result = reconciliation_of(audience_of(database, filters.parameters, finding["trade_date"], finding["run_id"]))
    # Read again as the coordinator may see it: one finding can span several parties' rows.
    (finding,) = database.rows(f"from ({result.query('findings')}) where finding = {finding['finding']}")
    with connect() as connection:
        (largest,) = largest_rows(connection, result.query("reconciliation"), [finding["finding"]]).values()
    said = [*sentences(finding, largest), *filter(None, [finding.get("note")])]
    words("\n".join(said))
    run, name = result.run, finding["determinant"]
    _offer_workbook(run, filters.only_coordinator)
    # A null is a blank, except that a line without an area stands for any.
    determinant = run.plan.catalog.get(name) or STATEMENT_LINES
    key = {column: largest[column] or (None if determinant is STATEMENT_LINES else "") for column in determinant.keys}
    show_both_sides(database, run, determinant, key, largest)
    if largest["calculated"] is None:
        st.info("We have no such row, so there is no tree to show.")
        return
    st.caption(f"Where our value comes from{', in the row that differs most' * (finding['row_count'] > 1)}:")
    show_tree(run, name, key, filters.ba)


def _show_lines(database: Database, parameters: dict[str, Any]) -> None:
    lines = database.rows(
        f"from {LINES} order by abs(difference) desc nulls last, trade_date, business_associate, baa, charge_code",
        parameters,
    )
    if not lines:
        return

    def ours(line: Row) -> Link:
        code, day = line["charge_code"].partition("+")[0], str(line["trade_date"])
        return Link(line["calculated"], address("statement", code=code, day=day))

    names = charge_names()
    st.subheader("Statement lines that do not tie out")
    st.caption(
        f"A positive difference means that the ISO billed more. Showing {len(lines[:MOST_ROWS]):,} of {len(lines):,}."
    )
    headings: dict[str, Any] = {
        "Trade date": "trade_date",
        "Party": lambda line: ", ".join(filter(None, [line["business_associate"], line["baa"]])),
        "Code": "charge_code",
        "Name": lambda line: names.get(line["charge_code"]),
        "ISO codes": "iso_codes",
        "Ours ($)": ours,
        "Theirs ($)": "reported",
        "Difference ($)": "difference",
        "Unexplained ($)": lambda line: line["unexplained"] or None,
        "Status": lambda line: line["status"].replace("_", " "),
        "Note": "note",
    }
    table(headed(lines[:MOST_ROWS], headings))


def dispute_workbook(home: Home, run: Run, name: str) -> bytes:
    with TemporaryDirectory() as scratch:
        path = Path(scratch) / "dispute.xlsx"
        write_dispute_workbook(home, reconciliation_of(Audience.of(home, run, name or None, [name])), path)
        return path.read_bytes()


def _offer_workbook(run: Run, ba: str | None) -> None:
    whose, day = ba or "all coordinators", run.request.trade_date
    row = st.container(horizontal=True, vertical_alignment="center")
    row.download_button(
        f"Download the workbook of {day}",
        lambda: dispute_workbook(run.home, run, ba or ""),
        file_names([whose], f"dispute_{day}")[whose],
        on_click="ignore",
    )
    row.caption(
        "It holds the chosen coordinator's rows in all areas, and the totals behind its bill."
        if ba
        else "It holds every coordinator's rows. Choose a coordinator before you send it to anyone."
    )
