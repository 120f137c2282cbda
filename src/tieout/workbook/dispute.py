"""A reconciliation as a workbook that can be attached to a dispute."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Protocol

from tieout.core.home import Home
from tieout.core.sql import Connection, connect, fetch_dicts, fetch_value
from tieout.metadata.iso_codes import PLUS
from tieout.published.audience import Audience
from tieout.published.run import Run
from tieout.published.visibility import Coordinator
from tieout.reconcile.coverage import CHECKED, billed_dollars
from tieout.reconcile.wording import is_idle_input, largest_rows, sentences
from tieout.workbook.columns import DETERMINANT, DOCUMENT, ISO_CODES, LINE_KEYS, NOTE, ROW_KEYS, TRADE_DATE, UNIT
from tieout.workbook.provenance import documents_followed, provenance_sheet, summary_facts, summary_notes
from tieout.workbook.sheets import CENTS, Column, Row, Sheet, write_workbook
from tieout.workbook.support import findings_support

MOST_DIFFERENCES = 5000
FINDING = Column("finding", "Finding")
STATUS = Column("status", "Status")
EFFECT = Column("dollar_effect", "Effect ($)", CENTS)
COMPARED = {"calculated": "Ours", "reported": "Theirs", "difference": "Difference"}
VALUES = tuple(Column(key, heading) for key, heading in COMPARED.items())
AMOUNTS = tuple(Column(key, f"{heading} ($)", CENTS) for key, heading in COMPARED.items())
THEIR_SOURCE = (Column("source_file", "Their file"), Column("source_line", "Line"))
BOTH_SOURCES = (
    *THEIR_SOURCE,
    Column("our_file", "Our file", hide_if_empty=True),
    Column("our_line", "Our line", hide_if_empty=True),
)
REMARKS = (replace(ISO_CODES, hide_if_empty=True), NOTE)
FINDING_COLUMNS = (
    FINDING,
    DETERMINANT,
    Column("location", "Where"),
    Column("description", "What differs", wraps=True),
    Column("row_count", "Rows"),
    *VALUES,
    UNIT,
    EFFECT,
    Column("dollars_moved", "Moved ($)", CENTS),
    *BOTH_SOURCES,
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
    *BOTH_SOURCES,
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
ROOT_CAUSES = "Each finding is a root cause: an input that differs, or a value that the ISO's own operands do not give."
NOT_PRICED = "A finding without dollars is priced with the rest: see Findings together in the Summary."


class Reconciled(Protocol):
    @property
    def run(self) -> Run: ...

    @property
    def coordinator(self) -> Coordinator | None: ...

    def query(self, name: str) -> str: ...


def write_dispute_workbook(
    home: Home, reconciliation: Reconciled, destination: Path, published: date | None = None
) -> None:
    audience = getattr(reconciliation, "audience", None) or Audience(
        home, reconciliation.run, reconciliation.coordinator
    )
    with connect() as connection:
        rows = reconciliation.query("reconciliation")
        found = fetch_dicts(connection, f"select * from ({reconciliation.query('findings')}) order by finding")
        largest = largest_rows(connection, rows, [each["finding"] for each in found])
        for each in found:
            row = largest[each["finding"]]
            each |= {"description": "; ".join(sentences(each, row, with_files=False))}
            each |= {column.key: row[column.key] for column in BOTH_SOURCES}
        findings = [each for each in found if not is_idle_input(each)]
        effects = fetch_dicts(connection, f"select * from ({reconciliation.query('finding_effects')}) order by all")
        connection.execute(f"create table differences as {rows}")
        notes = [ROOT_CAUSES, DIRECTION, *_withheld(found, effects)]
        notes += [NOT_PRICED] * any(each["dollars_moved"] is None for each in findings)
        sheets = [
            _summary(connection, audience, reconciliation, findings, published),
            Sheet("Findings", FINDING_COLUMNS, findings, notes),
            Sheet(
                "Effects",
                [FINDING, *LINE_KEYS, EFFECT, ISO_CODES],
                effects,
                ["What each finding does to each statement line."],
            ),
            _differences(connection),
            findings_support(connection, audience, findings, "differences", effects),
            provenance_sheet(audience),
        ]
        if idle := [each for each in found if is_idle_input(each)]:
            sheets.append(Sheet("Other inputs", FINDING_COLUMNS, idle, ["Inputs that differ without moving a dollar."]))
        if theirs := fetch_dicts(connection, reconciliation.query("reported_lines")):
            sheets.append(Sheet("Their lines", THEIR_LINE_COLUMNS, theirs, [THEIR_LINES]))
    write_workbook(sheets, destination)


def _differences(connection: Connection) -> Sheet:
    """Each finding's largest rows come first, so that a long list still has some of every one."""
    turn = "row_number() over (partition by finding, root_cause, determinant order by abs(difference) desc)"
    first = f"from differences order by not root_cause, {turn} limit {MOST_DIFFERENCES}"
    keys = ", ".join(column.key for column in ROW_KEYS)
    rows = fetch_dicts(connection, f"from ({first}) order by root_cause desc, finding, determinant, {keys}")
    count = fetch_value(connection, "select count(*) from differences")
    note = f"INCOMPLETE: {len(rows):,} of {count:,} rows, root causes and the largest first. A .csv file has them all."
    return Sheet("Differences", DIFFERENCE_COLUMNS, rows, [note] * (count > len(rows)))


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
    if billed := billed_dollars(connection, query):
        facts += [["Billed, without signs ($)", sum(billed.values())]]
        facts += [[f"Of which: {CHECKED[name]} ($)", amount] for name, amount in billed.items()]
    documents = documents_followed(audience.run)
    for line in lines:
        line["document"] = "; ".join(dict.fromkeys(documents.get(code, "") for code in line["charge_code"].split(PLUS)))
        line["checked"] = CHECKED.get(line["checked"])
    facts += [["Findings", len(findings)], *([f"Values: {status.replace('_', ' ')}", rows] for status, rows in counts)]
    return Sheet(
        "Summary",
        [
            *LINE_KEYS,
            *AMOUNTS,
            STATUS,
            Column("checked", "Checked"),
            Column("joint_effect", "Findings together ($)", CENTS, hide_if_empty=True),
            Column("unexplained", "Not traced to a finding ($)", CENTS, hide_if_empty=True),
            ISO_CODES,
            NOTE,
            DOCUMENT,
        ],
        lines,
        notes=[*summary_notes(audience), DIRECTION],
        facts=facts,
        total={"business_associate": "Total of compared lines", **total},
    )
