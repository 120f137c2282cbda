"""Where the ISO's figures differ from ours, and why."""

from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import streamlit as st

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.sql import connect, sql_file, values_table
from tieout.dashboard.database import Database
from tieout.dashboard.display import dollars, table
from tieout.dashboard.filters import IN_RUNS, NO_RUN, OF_PARTY, Filters, audience_of
from tieout.dashboard.url import choose
from tieout.explain.text import render
from tieout.explain.tree import explain
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.published.audience import Audience
from tieout.published.reconciled import REMARKS, reconciled_folder
from tieout.published.run import Run
from tieout.reconcile import Reconciliation, reconcile
from tieout.reconcile.reported import has_reported_values
from tieout.reconcile.wording import largest_rows, sentences
from tieout.workbook.dispute import write_dispute_workbook

MOST_FINDINGS = 1000
# A finding counts if it lies in the chosen party's rows, or moves its bill. Its dollars are those of that bill.
FINDINGS = sql_file(__file__, "findings", in_runs=IN_RUNS, of_party=OF_PARTY, most=MOST_FINDINGS, unseen="$unseen")
# The views of a read-only home may be older than these columns.
RECONCILED = f"(from marts.reconciled_lines union all by name {values_table(REMARKS, [])})"
LINES = f"{RECONCILED} where {IN_RUNS} and {OF_PARTY} and status <> 'equal'"


def show(database: Database, filters: Filters) -> None:
    if not filters.runs:
        st.info(NO_RUN)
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
    parameters = {**parameters, "unseen": _unseen_findings(database, parameters)}
    findings = database.rows(FINDINGS, parameters)
    if findings:
        _show_findings(database, parameters, findings)
    else:
        st.info("No finding matches these filters. Only coordinators with reported values are compared.")
    _show_lines(database, parameters)
    _offer_workbook(database, parameters, [run for run in filters.runs if run["run_id"] in compared])


def _days(runs: list[Run]) -> str:
    return ", ".join(sorted(str(run.request.trade_date) for run in runs))


def _unseen_findings(database: Database, parameters: dict[str, Any]) -> list[str]:
    """Those that move the chosen coordinator's bill, but lie in another party's rows."""
    unseen = []
    moving = f"select trade_date, run_id, list(finding) as numbers from marts.finding_effects where {IN_RUNS}"
    for run in database.rows(f"{moving} and {OF_PARTY} and $coordinator <> '' group by all", parameters):
        audience = audience_of(database, parameters, run["trade_date"], run["run_id"])
        seen = database.values(f"select finding from ({_reconciliation(audience).query('findings')})")
        unseen += [f"{run['run_id']} {number}" for number in set(run["numbers"]).difference(seen)]
    if unseen:
        st.info(
            f"Findings that move this bill, but are withheld because they lie in another party's data: {len(unseen)}."
        )
    return unseen


def _show_findings(database: Database, parameters: dict[str, Any], findings: list[dict[str, Any]]) -> None:
    st.caption(
        "Each finding is a root cause. Net is what it adds to the bill; moved adds its effects without "
        f"signs. Showing {len(findings):,} of {findings[0]['total']:,}."
    )
    table(
        database.frame(
            'select trade_date as "Trade date", finding as "Finding", moved as "Moved ($)", net as "Net ($)", '
            f'determinant as "Determinant", location as "Where" from ({FINDINGS}) order by moved desc, 1, 2',
            parameters,
        )
    )
    by_key = {f"{each['trade_date']}.{each['finding']}": each for each in findings}
    labels = {
        key: f"{each['trade_date']}, finding {each['finding']}: {each['determinant']}, {dollars(each['moved'])}"
        for key, each in by_key.items()
    }
    finding = by_key[choose("Explain a finding", "finding", labels)]
    result = _reconciliation(audience_of(database, parameters, finding["trade_date"], finding["run_id"]))
    # Read again as the coordinator may see it: one finding can span several parties' rows.
    (finding,) = database.rows(f"from ({result.query('findings')}) where finding = {finding['finding']}")
    with connect() as connection:
        (largest,) = largest_rows(connection, result.query("reconciliation"), [finding["finding"]]).values()
    st.text("\n".join(sentences(finding, largest)))
    if finding.get("note"):
        st.text(finding["note"])
    if largest["calculated"] is None:
        st.info("We have no such row, so there is no tree to show.")
        return
    if finding["row_count"] > 1:
        st.caption("The tree is that of the largest row.")
    run = result.run
    try:
        tree = render(
            explain(
                database.home, run, finding["determinant"], _where(run, largest), ba=parameters["coordinator"] or None
            )
        )
    except TieoutError as error:
        st.text(str(error))
        return
    st.code(tree, language=None, height=420 if tree.count("\n") > 16 else "content")


def _where(run: Run, finding: Mapping[str, Any]) -> list[str]:
    """A null is a blank, except that a line without an area stands for any."""
    name = finding["determinant"]
    if name == STATEMENT_LINES.name:
        return [f"{key}={finding[key]}" for key in STATEMENT_LINES.keys if finding[key] is not None]
    return [f"{key}={finding[key] or ''}" for key in run.plan.catalog[name].keys]


def _show_lines(database: Database, parameters: dict[str, Any]) -> None:
    lines = database.frame(
        'select trade_date as "Trade date", business_associate as "Coordinator", baa as "Area", '
        'charge_code as "Code", calculated as "Ours ($)", reported as "Theirs ($)", difference as "Difference ($)", '
        """unexplained as "Unexplained ($)", replace(status, '_', ' ') as "Status", """
        'iso_codes as "ISO codes", note as "Note" '
        f"from {LINES} order by abs(difference) desc nulls last, 1, 2, 3, 4",
        parameters,
    )
    if not lines.empty:
        st.subheader("Statement lines that do not tie out")
        st.caption("A positive difference means that the ISO billed more.")
        table(lines)


def _reconciliation(audience: Audience) -> Reconciliation:
    """The one that the views show. `reconcile()` could rebuild it, and write to the home."""
    home, run = audience.home, audience.run
    folder = reconciled_folder(home, run.run_id) if home.is_writable else reconcile(home, run).folder
    return Reconciliation(run, folder, audience.coordinator)


def dispute_workbook(home: Home, run: Run, name: str) -> bytes:
    with TemporaryDirectory() as scratch:
        path = Path(scratch) / "dispute.xlsx"
        write_dispute_workbook(home, _reconciliation(Audience.of(home, run, name or None, [name])), path)
        return path.read_bytes()


def _offer_workbook(database: Database, parameters: dict[str, Any], runs: list[dict[str, Any]]) -> None:
    st.subheader("Dispute workbook")
    by_day = {str(each["trade_date"]): each for each in runs}
    day = choose("Trade date", "day", {day: f"{day}, version {each['statement']}" for day, each in by_day.items()})
    home, coordinator = database.home, parameters["coordinator"]
    run = database.run(by_day[day]["trade_date"], by_day[day]["run_id"])
    st.caption(
        "It holds the chosen coordinator's rows in all areas, and the totals behind its bill."
        if coordinator
        else "It holds every coordinator's rows. Choose a coordinator before you send it to anyone."
    )
    st.download_button(
        "Download the workbook",
        lambda: dispute_workbook(home, run, coordinator),
        f"dispute-{day}.xlsx",
        on_click="ignore",
    )
