"""What a workbook says about the run behind it."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date, datetime

from tieout.core.project import seed_rows
from tieout.metadata.lineage import STATEMENT_LINES, operands_of
from tieout.published.audience import Audience
from tieout.published.deadline import CAVEAT, deadline_basis, dispute_deadline
from tieout.published.run import Run
from tieout.workbook.sheets import Column, Sheet

SIGNS = "A charge is positive, a payment negative."
UNCHECKED = (
    "Each code follows the ISO's document that is named beside it. No formula is checked against an ISO statement."
)
SYNTHETIC = "SYNTHETIC SAMPLE: the data and the rates are invented."
SCENARIO = "This run is a scenario, not the day's current figure. See Provenance."


def documents_followed(run: Run) -> dict[str, str]:
    """By charge code: the title, version and sections of what its amounts follow, as the run knew them."""
    titles = {row["guide"]: row["title"] for row in seed_rows("guides")}
    sections: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for meta in (each.meta for each in operands_of(run.plan, STATEMENT_LINES)):
        document = f"{titles.get(meta['guide'], meta['guide'])}, version {meta['version']}"
        sections[str(meta["charge_code"])][document].append(str(meta["section"]))
    return {
        code: "; ".join(", ".join([document, *dict.fromkeys(parts)]) for document, parts in found.items())
        for code, found in sections.items()
    }


def summary_facts(audience: Audience, title: str, published: date | None) -> list[Sequence[object]]:
    run, request = audience.run, audience.run.request
    facts: list[Sequence[object]] = [
        [title],
        ["Trade date", request.trade_date],
        ["Version", audience.version],
        ["Coordinator", audience.coordinator.name if audience.coordinator else "all in the run"],
        ["Run", run.run_id],
        ["Scenario", request.is_scenario],
    ]
    if published:
        deadline = dispute_deadline(audience.home, request.statement, published, request.trade_date)
        basis = deadline_basis(audience.home, request.statement, published)
        facts += [
            ["Statement published", published],
            ["Dispute deadline", deadline, basis.removesuffix(CAVEAT).strip()],
        ]
        facts += [["", CAVEAT]]
    return facts


def summary_notes(audience: Audience) -> list[str]:
    run = audience.run
    notes = [SYNTHETIC] * run.record["is_sample"] + [SCENARIO] * run.request.is_scenario
    notes += audience.notes
    notes += ["The run raised warnings. See Provenance."] * bool(run.warnings)
    return [*notes, SIGNS, UNCHECKED]


def provenance_sheet(audience: Audience) -> Sheet:
    run, request, record = audience.run, audience.run.request, audience.run.record
    items: list[tuple[str, object]] = [
        *[("Data", SYNTHETIC)] * record["is_sample"],
        ("Run", run.run_id),
        ("Trade date", request.trade_date),
        ("Version", audience.version),
        ("Scenario", request.is_scenario),
        *(("Caution", note) for note in audience.notes),
        ("Scope", request.scope),
        *((f"Switch {switch}", reading) for switch, reading in request.rulings.items()),
        ("Pins", ", ".join(request.pins) or "none"),
        ("What-if", request.what_if),
        *(("Settled on Tieout's own result for", decision) for decision in request.shadow),
        ("Run by", record["user"]),
        ("Run at (UTC)", datetime.fromisoformat(record["published_at"]).replace(tzinfo=None, microsecond=0)),
        ("Reason", audience.private(request.reason) or "none given"),
        ("Tieout version", record["tieout_version"]),
        ("Code fingerprint", record["code_fingerprint"]),
        ("Input fingerprint", audience.private(record["input_fingerprint"])),
        *((f"File {number}", name) for number, name in sorted(audience.shown_files.items())),
        *(("Warning", warning) for warning in audience.warnings or ["none"]),
        *[("Not settled", run.not_settled_note)] * bool(run.not_settled_note),
        ("Status", UNCHECKED),
    ]
    columns = [Column("item", "Item", wraps=True), Column("value", "Value", wraps=True)]
    return Sheet("Provenance", columns, [{"item": item, "value": value} for item, value in items])
