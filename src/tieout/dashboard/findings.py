"""The findings of the chosen runs, as the chosen party may see them."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import streamlit as st
from markupsafe import Markup

from tieout.core.sql import sql_file
from tieout.dashboard.database import Database
from tieout.dashboard.display import Link, Row, headed, table
from tieout.dashboard.filters import IN_RUNS, OF_PARTY, Filters, audience_of
from tieout.dashboard.names import meaning
from tieout.dashboard.url import address
from tieout.metadata.manifest import current_catalog
from tieout.month.dates import listed_days
from tieout.published.audience import Audience
from tieout.published.books import Books, of_coordinator
from tieout.published.reconciled import reconciled_folder
from tieout.reconcile import Reconciliation, reconcile
from tieout.reconcile.wording import place

MOST_FINDINGS = 1000
# A finding counts if it lies in the chosen party's rows, or moves its bill. Its dollars are those of that bill.
FINDINGS = sql_file(__file__, "findings", in_runs=IN_RUNS, of_party=OF_PARTY, most=MOST_FINDINGS, unseen="$unseen")
WITHHELD = "Findings that move this bill, but are withheld because they lie in another party's data: {}."


def reconciliation_of(audience: Audience) -> Reconciliation:
    """The one that the views show. `reconcile()` could rebuild it, and write to the home."""
    home, run = audience.home, audience.run
    folder = reconciled_folder(home, run.run_id) if home.is_writable else reconcile(home, run).folder
    return Reconciliation(run, folder, audience.coordinator)


def unseen_findings(database: Database, parameters: dict[str, Any]) -> list[str]:
    """Those that move the chosen coordinator's bill, but lie in another party's rows."""
    unseen = []
    # What a coordinator may see takes long to find out for a run, and is plain for a finding in its own rows.
    own = f"(from marts.findings where {IN_RUNS} and business_associate = $coordinator)"
    moving = (
        "select trade_date, run_id, list(finding) as numbers "
        f"from marts.finding_effects anti join {own} using (run_id, finding) where {IN_RUNS}"
    )
    for run in database.rows(f"{moving} and {OF_PARTY} and $coordinator <> '' group by all", parameters):
        audience = audience_of(database, parameters, run["trade_date"], run["run_id"])
        seen = database.values(f"select finding from ({reconciliation_of(audience).query('findings')})")
        unseen += [f"{run['run_id']} {number}" for number in set(run["numbers"]).difference(seen)]
    return unseen


def read_findings(database: Database, books: Books, filters: Filters, unseen: list[str]) -> list[dict[str, Any]]:
    """The most dollars first, each with its `key` in addresses and its entries in the `register`."""
    found = database.rows(FINDINGS, {**filters.parameters, "unseen": unseen})
    entries = defaultdict(list)
    for row in books.rows("registered_findings") if found else ():
        if filters.ba is None or row["business_associate"] in (filters.ba, None):
            entries[row["run_id"], row["finding"]].append(row)
    for each in found:
        each["key"] = f"{each['trade_date']}.{each['finding']}"
        each["register"] = entries[each["run_id"], each["finding"]]
        accepted = {row["business_associate"] for row in each["register"] if row["status"] == "accepted"}
        each["is_accepted"] = bool(accepted) and accepted.issuperset(each["parties"] or ())
    return found


def warn_of_later_versions(books: Books, filters: Filters) -> None:
    """Where each day's current run is shown, and the ISO has gone on to a version that is not settled."""
    settled = {run["trade_date"]: run["statement"] for run in filters.runs if not filters.parameters["version"]}
    latest = books.rows("billed_versions", f"recency = 1 and not is_accrual and {of_coordinator(filters.ba)}")
    if days := {
        row["trade_date"] for row in latest if settled.get(row["trade_date"], row["statement"]) != row["statement"]
    }:
        st.warning(
            f"The ISO's latest statement is of another version than our run: {listed_days(days)}. Differences and "
            "findings are still those of the run's version. Settle the statement's version with `--based-on`."
        )


def list_findings(findings: Sequence[Row]) -> None:
    catalog = current_catalog()

    def detail(row: Row, value: object) -> Link:
        return Link(value, address("variances", finding=row["key"]) + "#one-finding")

    headings: dict[str, Any] = {
        "Trade date": lambda row: detail(row, row["trade_date"]),
        "Version": lambda row: "" if row["is_scenario"] else row["statement"],
        "Finding": lambda row: detail(row, row["finding"]),
        "What differs": lambda row: Markup("{}<small>{}</small>").format(
            meaning(catalog, row["determinant"]), row["determinant"]
        ),
        "Where": place,
        "Register": lambda row: ", ".join(f"dispute {each['dispute']}, {each['status']}" for each in row["register"]),
        "Moved ($)": lambda row: detail(row, None if row["dollars_moved"] is None else row["moved"]),
        "Net ($)": lambda row: detail(row, None if row["dollars_moved"] is None else row["net"]),
    }
    table(headed(findings, headings))
