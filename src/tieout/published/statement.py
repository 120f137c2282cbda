"""A run's statement lines."""

from decimal import Decimal
from pathlib import Path

from tieout.core.errors import TieoutError
from tieout.core.sql import Connection, connect, literal
from tieout.metadata.iso_codes import iso_codes
from tieout.published.audience import Audience
from tieout.published.csv_files import write_csv
from tieout.published.run import Run
from tieout.published.visibility import Coordinator


def statement_query(run: Run, coordinator: Coordinator | None = None) -> str:
    return (
        "select trade_date, business_associate, nullif(baa, '') as baa, charge_code, amount, charge_name, status, "
        f"note, {iso_codes(run.home).listed_sql('charge_code')} as iso_codes from {run.table('statement_lines')} "
        f"where {f'business_associate = {literal(coordinator.name)}' if coordinator else 'true'} "
        "order by business_associate, baa nulls first, charge_code"
    )


def statement_total(connection: Connection, lines: str) -> tuple[str, Decimal]:
    """The total of a `statement_query`, with a label that admits it if a line has no amount."""
    total, is_partial = connection.execute(
        f"select coalesce(sum(amount), 0), count(amount) < count(*) from ({lines})"
    ).fetchall()[0]
    return "Total of settled lines" if is_partial else "Total", total


def write_statement(run: Run, destination: Path, coordinator: Coordinator | None = None) -> None:
    if destination.suffix.lower() != ".csv":
        raise TieoutError(f"Cannot write a statement to {destination}: the name must end in .csv or .xlsx.")
    with connect() as connection:
        write_csv(
            connection, statement_query(run, coordinator), destination, Audience(run.home, run, coordinator).stamp
        )
