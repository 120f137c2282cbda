"""What a run's checks of the market's decisions found."""

from collections.abc import Sequence
from pathlib import Path

from tieout.core.errors import TieoutError
from tieout.core.sql import connect, literals, plain_number
from tieout.metadata.families import check_titles
from tieout.published.audience import Audience
from tieout.published.csv_files import write_csv
from tieout.published.run import Run
from tieout.published.visibility import Coordinator

KINDS = ("violation", "notice", "gap")
FINDINGS = "fct_market_findings"
PLACE = ("business_associate", "resource", "baa", "trading_hour", "trading_interval", "detail")


def checked_note(run: Run) -> str:
    """Which checks ran and which did not, since silence from a check that never ran proves nothing."""
    ran = [title for family, title in check_titles().items() if family in run.record["families"]]
    others = [title for title in check_titles().values() if title not in ran]
    notes = [f"Checked: {'; '.join(ran)}."] * bool(ran)
    return " ".join(notes + [f"Not checked, because no input starts them: {'; '.join(others)}."] * bool(others))


def findings_query(run: Run, kinds: Sequence[str] = KINDS, coordinator: Coordinator | None = None) -> str:
    if FINDINGS not in run.record["tables"]:
        raise TieoutError(
            f"No input of {run} starts a check of the market's decisions. "
            f"`tieout template NAME` lists the inputs of each: {', '.join(check_titles())}."
        )
    visible = "true"
    if coordinator:  # A finding that names no party, such as a contract's, may be about somebody else.
        visible = f"({coordinator.sees(PLACE)}) and (business_associate || resource || baa <> '' or detail = '')"
    return (
        f"select trade_date, kind, determinant, {', '.join(PLACE)}, value, unit, requirements, message "
        f"from {run.table(FINDINGS)} where kind in ({literals(kinds)}) and {visible} "
        f"order by list_position([{literals(KINDS)}], kind), determinant, {', '.join(PLACE)}"
    )


def write_findings(query: str, destination: Path, audience: Audience | None = None) -> None:
    if destination.suffix.lower() != ".csv":
        raise TieoutError(f"Cannot write findings to {destination}: the name must end in .csv.")
    blanks = (f"nullif({each}, '') as {each}" for each in ("business_associate", "resource", "baa", "detail"))
    query = f"select * replace ({', '.join(blanks)}, {plain_number('value')} as value) from ({query})"
    with connect() as connection:
        write_csv(connection, query, destination, audience.stamp if audience else {}, numbers=["value"])
