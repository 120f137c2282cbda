"""What a run's checks of the market's decisions found."""

from collections.abc import Sequence
from pathlib import Path

from tieout.errors import TieoutError
from tieout.families import check_titles
from tieout.files import replacing
from tieout.published.run import Run
from tieout.published.visibility import Coordinator
from tieout.sql import connect, literal, literals, plain_number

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


def write_findings(query: str, destination: Path) -> None:
    if destination.suffix.lower() != ".csv":
        raise TieoutError(f"Cannot write findings to {destination}: the name must end in .csv.")
    # This file is never loaded back, so a name that a spreadsheet would run as a formula can be marked as text.
    names = (
        rf"regexp_replace(nullif({each}, ''), '^([=+\-@\t\r])', '''\1') as {each}"
        for each in ("business_associate", "resource", "baa")
    )
    cells = ", ".join([*names, "nullif(detail, '') as detail", f"{plain_number('value')} as value"])
    with connect() as connection, replacing(destination) as draft:
        connection.execute(f"copy (select * replace ({cells}) from ({query})) to {literal(draft)} (format csv, header)")
