"""A run's statement lines."""

from pathlib import Path

from tieout.errors import TieoutError
from tieout.files import replacing
from tieout.published.run import Run
from tieout.sql import connect, literal


def statement_query(run: Run) -> str:
    return (
        "select trade_date, business_associate, nullif(baa, '') as baa, charge_code, amount, charge_name "
        f"from {run.table('statement_lines')} order by business_associate, baa nulls first, charge_code"
    )


def write_statement(run: Run, destination: Path) -> None:
    if destination.suffix.lower() != ".csv":
        raise TieoutError(f"Cannot write a statement to {destination}: the name must end in .csv.")
    with connect() as connection, replacing(destination) as draft:
        connection.execute(f"copy ({statement_query(run)}) to {literal(draft)} (format csv, header)")
