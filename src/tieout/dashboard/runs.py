"""What was settled, from which inputs and with which warnings."""

import json
import re

import pandas as pd
import streamlit as st

from tieout.dashboard.database import Database
from tieout.dashboard.display import table
from tieout.dashboard.filters import VERSION, Filters, audience_of, withhold
from tieout.dashboard.names import noun
from tieout.dashboard.url import choose
from tieout.published.staleness import stale_reasons
from tieout.site.rulings import read_switches

HEADINGS = ["Trade date", "Version", "Standing", "Run", "Published (UTC)", "By", "Warnings", "Inputs", "Reason"]
RUNS = f"""
    select *, case when is_current then 'current' when not is_latest then 'replaced'
        when is_scenario then 'scenario' else 'earlier version' end as standing
    from marts.runs where trade_date between $first and $last and $version in ('', {VERSION})
"""


def show(database: Database, filters: Filters) -> None:
    runs = database.rows(f"{RUNS} order by run_number desc", filters.parameters)
    if not runs:
        st.info("No run matches these dates and this version. `tieout run FILE --date D` settles a day.")
        return
    st.caption(
        "Every run of these dates, the last first. A run covers all of its coordinators and areas. "
        "Inputs is a fingerprint of stored files, which days of one load may share."
    )
    withhold(database, filters.parameters, runs)
    stale = stale_reasons(database.home, (database.run(run["trade_date"], run["run_id"]) for run in runs))
    for run in (run for run in runs if stale[run["run_id"]]):
        run["standing"] = "stale" if run["is_current"] else f"{run['standing']}, stale"
    rows = (
        (
            *(run[key] for key in ("trade_date", "statement", "standing", "run_id")),
            f"{run['published_at_utc']:%Y-%m-%d %H:%M}",
            *(run["published_by"], run["warnings"], run["input_fingerprint"][:12], run["reason"]),
        )
        for run in runs
    )
    table(pd.DataFrame(rows, columns=HEADINGS))
    by_id = {run["run_id"]: run for run in runs}
    labels = {key: f"{run['trade_date']}, {run['statement']} ({run['standing']}): {key}" for key, run in by_id.items()}
    run = by_id[choose("Run", "run", labels)]
    st.text(
        f"Scope: {run['scope']}. Pinned to reported values: {run['pins'] or 'nothing'}.\n"
        f"Input fingerprint: {run['input_fingerprint']}\nCode fingerprint: {run['code_fingerprint']}"
    )
    audience = audience_of(database, filters.parameters, run["trade_date"], run["run_id"])
    for caution in audience.notes:
        st.text(caution)
    if note := audience.run.not_settled_note:
        st.caption(note)
    st.subheader("Warnings")
    warnings = database.rows(
        "select * from marts.run_checks where run_id = $run_id and status = 'warn' order by check_name", run
    )
    if not warnings:
        st.success(f"None. All {run['tests_passed']} checks passed.")
    for warning in warnings:
        with st.container(border=True):
            count = "withheld" if audience.is_restricted else f"{warning['failures']:,}"
            st.text(f"{warning['message']}\nRows: {count}. Check: {warning['check_name']}")
            if warning["examples"] and not audience.is_restricted:
                table(list(map(_example, warning["examples"].splitlines())))
    _show_switches(json.loads(run["rulings"]))
    if audience.is_restricted:
        return
    with st.expander("Input fingerprints"):
        st.caption("A determinant with the same fingerprint in two runs was loaded the same in both.")
        table(
            database.frame(
                'select determinant as "Determinant", left(fingerprint, 16) as "Fingerprint" '
                "from marts.run_inputs where run_id = $run_id order by 1",
                run,
            )
        )


def _example(line: str) -> dict[str, str]:
    """A run stores each as COLUMN=VALUE, COLUMN=VALUE."""
    cells = (cell.partition("=") for cell in re.split(r", (?=[a-z_]+=)", line))
    return {noun(column).capitalize(): value for column, _, value in cells}


def _show_switches(readings: dict[str, str]) -> None:
    st.subheader("Switches")
    st.caption(
        "Where a guide's formula and its business rule disagree, a switch says which is followed. "
        "`tieout rulings` shows what the other reading would change."
    )
    meanings, columns = read_switches(), ["The formula says", "The rule says", "Ruling"]
    table(
        [
            {"Switch": switch, "Reading": reading, **dict(zip(columns, meanings.get(switch, ()), strict=False))}
            for switch, reading in sorted(readings.items())
        ]
    )
