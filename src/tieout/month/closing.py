"""A period's journal, and closing it."""

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.home import Home
from tieout.core.sql import literal, reader
from tieout.metadata.iso_codes import iso_codes
from tieout.month.dates import month_days, next_month
from tieout.month.gaps import Gap, billing_gaps
from tieout.month.recording import record
from tieout.published.accounts import SEED, account_rows
from tieout.published.books import Books, Row, of_coordinator, open_books
from tieout.store.ledger import read_ledger
from tieout.store.names import stored_names

RULES = ("every_entry_has_an_account", "debits_equal_credits")
# A closed period's file must stay the same for good, so no column may be added, dropped or moved.
JOURNAL_COLUMNS = (
    "period, trade_month, charge_code, account, debit, credit, trade_date, business_associate, resource, entry, "
    "is_accrual, statement, run_id, false as is_scenario, is_stale"
)


def closed_by(books: Books, month: str) -> Row | None:
    """The close that locked this period: its own, or that of a later one."""
    return next(iter(books.rows("closed_periods", f"period >= {literal(month)}", "period")), None)


def journal_query(books: Books, month: str, ba: str | None) -> str:
    return (
        f"select {JOURNAL_COLUMNS} from {books.table('journal')} where period = {literal(month)} "
        f"and {of_coordinator(ba)} order by business_associate, entry, is_offset"
    )


def check_open_period(books: Books, month: str, ba: str | None) -> list[Gap]:
    """Refuses a journal that breaks a rule, and says what it lacks."""
    accounts, own = (
        account_rows(books.home, iso_codes(books.home)),
        f"period = {literal(month)} and {of_coordinator(ba)}",
    )
    books.require(*RULES, where=own)
    booked = books.fetch(f"select distinct trade_date from {books.table('open_entries')} where {own}")
    gaps = billing_gaps(books, month_days(month), [ba] if ba else [], [row["trade_date"] for row in booked])
    if named := {resource for _, resource, *_ in accounts if resource and ba is None}:
        with reader() as connection:
            known = stored_names(connection, books.home, read_ledger(books.home))["resource"]
        gaps += [
            Gap(f"{SEED}.csv names the resource {name!r}, which no load has.{did_you_mean(name, known)}", False)
            for name in sorted(named - known.keys())
        ]
    return gaps


def close(home: Home, month: str, reason: str) -> tuple[list[Row], list[Gap]]:
    """Returns the entries that it froze, and the gaps."""
    with home.scratch() as scratch, home.locked(), open_books(home) as books:
        if earlier := closed_by(books, month):
            raise TieoutError(
                f"{month} is already closed, by entry {earlier['load_number']}. Changes go to the next open period."
            )
        entries = books.rows("open_entries", f"period <= {literal(month)}")
        if (first := min((entry["period"] for entry in entries), default=month)) != month:
            raise TieoutError(f"{first} is still open and has entries. Periods close in order, so close it first.")
        if not (entries or books.rows("billed_versions", f"strftime(trade_date, '%Y-%m') >= {literal(month)}")):
            raise TieoutError(f"Nothing is billed in {month} or after it, so there is nothing to close.")
        gaps = check_open_period(books, month, None)
        books.require("the_journal_adds_up_to_what_is_billed")
        if (blocking := [gap.text for gap in gaps if gap.blocks_closing]) and not reason.strip():
            advice = "Mend that, or say with --reason why it closes as it is."
            raise TieoutError("\n  ".join([f"{month} was not closed.", *blocking, advice]))
        period = {"period": month, "next_period": next_month(month), "reason": reason or None}
        period["gaps"] = "\n".join(blocking) or None
        record(home, scratch / "entry", {"closed_periods": [period], "closed_entries": entries}, reason)
    return entries, gaps
