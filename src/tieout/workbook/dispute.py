"""A reconciliation as a workbook that can be attached to a dispute."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Protocol

from tieout.core.home import Home
from tieout.core.sql import Connection, connect, fetch_dicts
from tieout.published.audience import Audience
from tieout.published.run import Run
from tieout.published.visibility import Coordinator
from tieout.workbook.columns import DETERMINANT, ISO_CODES, LINE_KEYS, NOTE, ROW_KEYS, TRADE_DATE, UNIT
from tieout.workbook.provenance import provenance_sheet, summary_facts, summary_notes
from tieout.workbook.sheets import CENTS, MOST_ROWS, Column, Row, Sheet, write_workbook
from tieout.workbook.support import findings_support

FINDING = Column("finding", "Finding")
STATUS = Column("status", "Status")
EFFECT = Column("dollar_effect", "Effect ($)", CENTS)
COMPARED = {"calculated": "Ours", "reported": "Theirs", "difference": "Difference"}
VALUES = tuple(Column(key, heading) for key, heading in COMPARED.items())
AMOUNTS = tuple(Column(key, f"{heading} ($)", CENTS) for key, heading in COMPARED.items())
THEIR_SOURCE = (Column("source_file", "Their file"), Column("source_line", "Line"))
REMARKS = (replace(ISO_CODES, hide_if_empty=True), NOTE)
FINDING_COLUMNS = (
    FINDING,
    DETERMINANT,
    Column("location", "Where"),
    Column("row_count", "Rows"),
    *VALUES,
    UNIT,
    EFFECT,
    Column("dollars_moved", "Moved ($)", CENTS),
    *REMARKS,
)
DIFFERENCE_COLUMNS = (
    FINDING,
    Column("root_cause", "Root cause"),
    DETERMINANT,
    TRADE_DATE,
    *ROW_KEYS,
    *VALUES,
    UNIT,
    STATUS,
    *THEIR_SOURCE,
    *REMARKS,
)
THEIR_LINE_COLUMNS = (
    *LINE_KEYS,
    Column("reported_baa", "Their area"),
    Column("reported_code", "Their code"),
    Column("reported", "Theirs ($)", CENTS),
    Column("is_counted", "Counted"),
    *THEIR_SOURCE,
)
THEIR_LINES = "Each reported statement line as it was loaded, under the line of the Summary that it is part of."
DIRECTION = "A difference is theirs (reported) less ours (calculated). Positive dollars mean that they billed more."
ROOT_CAUSES = "Each finding is a root cause: a value that differs although nothing reported beneath it does."


class Reconciled(Protocol):
    @property
    def run(self) -> Run: ...

    @property
    def coordinator(self) -> Coordinator | None: ...

    def query(self, name: str) -> str: ...


def write_dispute_workbook(
    home: Home, reconciliation: Reconciled, destination: Path, published: date | None = None
) -> None:
    audience = Audience(home, reconciliation.run, reconciliation.coordinator)
    with connect() as connection:
        connection.execute(f"create table differences as {reconciliation.query('reconciliation')}")
        findings = fetch_dicts(connection, f"select * from ({reconciliation.query('findings')}) order by finding")
        effects = fetch_dicts(connection, f"select * from ({reconciliation.query('finding_effects')}) order by all")
        differences = fetch_dicts(
            connection,
            "select * from differences order by root_cause desc nulls last, finding, determinant, "
            f"{', '.join(column.key for column in ROW_KEYS)} limit {MOST_ROWS + 1}",
        )
        sheets = [
            _summary(connection, audience, reconciliation, findings, published),
            Sheet("Findings", FINDING_COLUMNS, findings, [ROOT_CAUSES, DIRECTION, *_withheld(findings, effects)]),
            Sheet(
                "Effects",
                [FINDING, *LINE_KEYS, EFFECT, ISO_CODES],
                effects,
                ["What each finding does to each statement line."],
            ),
            Sheet("Differences", DIFFERENCE_COLUMNS, differences),
            findings_support(connection, audience, findings, "differences"),
            provenance_sheet(audience),
        ]
        if theirs := fetch_dicts(connection, reconciliation.query("reported_lines")):
            sheets.append(Sheet("Their lines", THEIR_LINE_COLUMNS, theirs, [THEIR_LINES]))
    write_workbook(sheets, destination)


def _withheld(findings: Sequence[Row], effects: Sequence[Row]) -> list[str]:
    """A fault in another party's rows can still move this coordinator's share of a pool."""
    numbers = sorted({effect["finding"] for effect in effects} - {finding["finding"] for finding in findings})
    listed = ", ".join(map(str, numbers))
    return [f"Withheld because it lies in another party's data: finding {listed}. See Effects."] if numbers else []


def _summary(
    connection: Connection,
    audience: Audience,
    reconciliation: Reconciled,
    findings: Sequence[Row],
    published: date | None,
) -> Sheet:
    query = reconciliation.query("reconciled_lines")
    lines = fetch_dicts(
        connection, f"select * from ({query}) order by business_associate, baa nulls first, charge_code"
    )
    sums = ", ".join(f"sum({key}) as {key}" for key in COMPARED)
    total = fetch_dicts(connection, f"select {sums} from ({query}) where difference is not null")[0]
    summary = reconciliation.query("reconciliation_summary")
    counts = connection.execute(f"select status, sum(row_count) from ({summary}) group by all order by all").fetchall()
    facts = summary_facts(audience, "Reconciliation", published)
    facts += [["Findings", len(findings)], *([f"Values: {status.replace('_', ' ')}", rows] for status, rows in counts)]
    return Sheet(
        "Summary",
        [
            *LINE_KEYS,
            *AMOUNTS,
            STATUS,
            Column("unexplained", "Not traced to a finding ($)", CENTS, hide_if_empty=True),
            ISO_CODES,
            NOTE,
        ],
        lines,
        notes=[*summary_notes(audience), DIRECTION],
        facts=facts,
        total={"business_associate": "Total of compared lines", **total},
    )
