"""Opens disputes, accepts variances, and adds to their histories."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from pathlib import Path

from tieout.core.errors import VERIFY_HINT, TieoutError
from tieout.core.figures import dollars
from tieout.core.files import sha256_of
from tieout.core.home import Home
from tieout.core.sql import connect, fetch_dicts, literals
from tieout.metadata.iso_codes import iso_codes
from tieout.month.findings import DayFindings, registered
from tieout.month.gaps import worded
from tieout.month.recording import record
from tieout.month.totals import ZERO, money, totals_by
from tieout.published.books import Books, Row, open_books
from tieout.published.deadline import DISPUTABLE, dispute_deadline, dispute_window, recorded_publication
from tieout.published.run import Run
from tieout.reconcile import Reconciliation, reconcile
from tieout.store.ledger import last_token, read_ledger
from tieout.store.records import ATTACHED
from tieout.workbook.dispute import write_dispute_workbook

STATUSES = ("draft", "submitted", "granted", "denied", "closed", "withdrawn", "accepted")
EVIDENCE, DRAFT = f"{ATTACHED}/evidence.xlsx", f"{ATTACHED}/draft.txt"
DOUBTS = {
    "is_inferred": "Dispute {dispute}: what was recovered is inferred. The later statement lacks its line, the line "
    "has other variances, or our own amount changed too. Load all of that version, and reconcile it.",
    "may_repeat": "Dispute {dispute} may claim the same dollars as dispute {may_repeat}, and both count as open. If "
    "so, run `tieout dispute update {may_repeat} --status closed`.",
}


def register_finding(home: Home, run: Run, number: int, ba: str | None, status: str, note: str = "") -> int:
    """Freezes the finding, its workbook and a draft text. Returns its number in the register."""
    if run.request.is_scenario or run.is_stale(home):
        kind = "a scenario" if run.request.is_scenario else "stale"
        raise TieoutError(f"The {run} is {kind}, so it is no evidence. Settle the official version, and reconcile it.")
    seen = last_token(home)
    result = reconcile(home, run, ba)
    if ba is None and (parties := _finding(result, number)["parties"]):
        if len(parties) > 1:
            raise TieoutError(f"Finding {number} moves the bills of {', '.join(parties)}. Name one with --ba.")
        result = reconcile(home, run, parties[0])
    finding = _finding(result, number)
    _refuse(finding, status)
    with connect() as connection:  # As registered_findings knows it again, whatever the coordinator may see of it.
        (whole,) = fetch_dicts(connection, f"from ({reconcile(home, run).query('findings')}) where finding = {number}")
    lines = totals_by(finding["effects"], ["charge_code"], [money("dollar_effect")])
    opened = whole | {
        "statement": run.request.statement,
        "business_associate": result.audience.ba,
        "run_id": run.run_id,
        "cause": ", ".join(filter(None, [finding["determinant"], finding["description"]])),
        "amount": sum((line["dollar_effect"] for line in lines), ZERO),
    }
    with home.scratch() as scratch:
        folder = scratch / "entry"
        (folder / ATTACHED).mkdir(parents=True)
        with result.narrowed() as narrow:
            published = recorded_publication(home, run.request.trade_date, run.request.statement)
            write_dispute_workbook(home, narrow, folder / EVIDENCE, published)
        (folder / DRAFT).write_text(_draft(home, opened, lines, number), encoding="utf-8")
        with home.locked(), open_books(home) as books:
            if last_token(home) != seen:
                raise TieoutError("Another command stored something meanwhile. Nothing was recorded: try again.")
            key = {"dispute": len(books.rows("dispute_states")) + 1}
            tables = {
                "disputes": [opened | key],
                "dispute_lines": [{**key, **line, "amount": line["dollar_effect"]} for line in lines],
                "dispute_events": [{**key, "status": status, "note": note or None}],
            }
            record(home, folder, tables)
    return key["dispute"]


def _finding(result: Reconciliation, number: int) -> Row:
    with connect() as connection:
        day = DayFindings.read(connection, result, registered([result]))
        if not (found := [each for each in day.findings if each["finding"] == number]):
            whose = f" of {result.audience.ba}" * bool(result.audience.ba)
            raise TieoutError(f"There is no finding {number}{whose} in {result.run}. `tieout reconcile` lists them.")
        DayFindings(result, found, []).describe(connection)
    return found[0]


def _refuse(finding: Row, status: str) -> None:
    name = f"Finding {finding['finding']}"
    if finding["register"]:
        raise TieoutError(f"{name} is already in the register: {finding['register']}. See `tieout dispute update`.")
    if finding["dollars_moved"] is None:
        raise TieoutError(f"{name} is priced only with the rest, so it has no amount of its own.")
    if not finding["effects"] and status != "accepted":
        raise TieoutError(f"{name} moves no dollar of this bill, so there is nothing to dispute.")


def _draft(home: Home, opened: Row, lines: list[Row], finding: int) -> str:
    def billed(amount: Decimal) -> str:
        return f"{dollars(abs(amount))} {'more' if amount >= 0 else 'less'} than we calculate"

    codes = iso_codes(home)
    return "\n".join(
        [
            f"Trade date: {opened['trade_date']}",
            f"Statement: {opened['statement']}",
            f"Scheduling coordinator: {opened['business_associate'] or 'any'}",
            *(
                f"Charge code {codes.label(line['charge_code'])}: billed {billed(line['dollar_effect'])}"
                for line in lines
            ),
            f"Amount: {dollars(opened['amount'])}",
            f"Cause: {opened['cause']}",
            "We ask the ISO to review these values, and to correct the charge on a later statement.",
            f"The attached workbook has the values and sources of finding {finding}, from run {opened['run_id']}.",
            "",
        ]
    )


def window_warnings(home: Home, run: Run, today: date) -> Iterator[str]:
    day, label = run.request.trade_date, run.request.statement
    if (window := dispute_window(home, label)).disputable != "all":
        yield f"{DISPUTABLE[window.disputable]} ({window.confirmation})."
    if not (published := recorded_publication(home, day, label)):
        yield "No publication date is recorded for this statement, so its deadline is not known."
    elif (deadline := dispute_deadline(home, label, published)) < today:
        yield f"The deadline was {deadline}."


def doubts(books: Books, disputes: list[Row]) -> list[str]:
    copied = books.fetch(
        f"from {books.table('billing_gaps')} semi join (from {books.table('dispute_lines')} "
        f"where dispute in ({literals([0, *(row['dispute'] for row in disputes)])})) "
        "using (trade_date, business_associate, charge_code) where gap = 'inherited'"
    )
    own = [text.format(**row) for row in disputes for column, text in DOUBTS.items() if row[column]]
    return [*own, *worded(copied).values()]


def dispute_row(books: Books, dispute: int) -> Row:
    if not (found := books.rows("disputes", f"dispute = {dispute}")):
        raise TieoutError(f"There is no dispute {dispute}. `tieout dispute list` shows the register.")
    return found[0]


def update(home: Home, dispute: int, status: str | None, case_number: str | None, note: str | None) -> None:
    case_number, note = ((text or "").strip() or None for text in (case_number, note))
    if not (status or case_number or note):
        raise TieoutError("Give what to record: --status, --case or --note.")
    if status == "accepted" and not note:
        raise TieoutError("A variance is accepted with a reason. Give it with --note.")
    with home.scratch() as scratch, home.locked(), open_books(home) as books:
        if dispute_row(books, dispute)["status"] == "withdrawn" and status not in (None, "withdrawn"):
            raise TieoutError(f"Dispute {dispute} is withdrawn. Open its finding anew with `tieout dispute open`.")
        event = {"dispute": dispute, "status": status, "case_number": case_number, "note": note}
        record(home, scratch / "entry", {"dispute_events": [event]})


def frozen(home: Home, dispute: Row, name: str) -> Path:
    load = read_ledger(home)[dispute["load_number"] - 1]
    path: Path = load.folder(home) / name
    if not path.exists() or sha256_of(path) != load.attachments[name]:
        raise TieoutError(f"{path} is not as it was recorded. {VERIFY_HINT}")
    return path
