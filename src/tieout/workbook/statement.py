"""A run's statement as a workbook."""

from datetime import date
from pathlib import Path

from tieout.core.home import Home
from tieout.core.sql import Connection, connect, fetch_dicts
from tieout.metadata.iso_codes import iso_codes
from tieout.published.audience import Audience
from tieout.published.run import Run
from tieout.published.statement import statement_query, statement_total
from tieout.published.visibility import Coordinator
from tieout.workbook.columns import CHARGE_CODE, DETERMINANT, DOCUMENT, ISO_CODES, LINE_KEYS, NOTE, TRADE_DATE
from tieout.workbook.provenance import documents_followed, provenance_sheet, summary_facts, summary_notes
from tieout.workbook.sheets import CENTS, Column, Sheet, write_workbook
from tieout.workbook.support import statement_support

CHARGE = Column("charge_name", "Charge")
AMOUNT = Column("amount", "Amount ($)", CENTS)
LINE_COLUMNS = (
    TRADE_DATE,
    *LINE_KEYS,
    CHARGE,
    AMOUNT,
    Column("status", "Status"),
    NOTE,
    ISO_CODES,
)
COMPONENT_COLUMNS = (
    *LINE_KEYS,
    DETERMINANT,
    Column("component", "Component"),
    Column("quantity", "Quantity (MWh)"),
    Column("rate", "Rate ($/MWh)"),
    Column("unrounded_amount", "Unrounded amount ($)"),
    ISO_CODES,
)


def write_statement_workbook(
    home: Home, run: Run, destination: Path, coordinator: Coordinator | None = None, published: date | None = None
) -> None:
    audience, lines = Audience(home, run, coordinator), statement_query(run, coordinator)
    components = (
        f"select *, {iso_codes(home).listed_sql('charge_code')} as iso_codes from {run.table('fct_daily_charges')} "
        f"where {audience.sees(['business_associate'])}"
    )
    with connect() as connection:
        sheets = [
            _summary(connection, audience, lines, published),
            Sheet("Lines", LINE_COLUMNS, fetch_dicts(connection, lines)),
            Sheet("Components", COMPONENT_COLUMNS, fetch_dicts(connection, f"{components} order by all")),
            statement_support(connection, audience),
            provenance_sheet(audience),
        ]
    write_workbook(sheets, destination)


def _summary(connection: Connection, audience: Audience, lines: str, published: date | None) -> Sheet:
    charges = fetch_dicts(
        connection,
        "select charge_code, charge_name, iso_codes, sum(amount) as amount, count(*) - count(amount) as unverifiable, "
        "count(*) filter (status = 'estimated') as estimated "
        f"from ({lines}) group by all order by all",
    )
    documents = documents_followed(audience.run)
    charges = [{**each, "document": documents.get(each["charge_code"])} for each in charges]
    label, total = statement_total(connection, lines)
    return Sheet(
        "Summary",
        [
            CHARGE_CODE,
            CHARGE,
            AMOUNT,
            Column("unverifiable", "Lines not verifiable", hide_if_empty=True),
            Column("estimated", "Lines estimated", hide_if_empty=True),
            ISO_CODES,
            DOCUMENT,
        ],
        charges,
        notes=summary_notes(audience),
        facts=summary_facts(audience, "Shadow statement", published),
        total={"charge_code": label, "amount": total},
    )
