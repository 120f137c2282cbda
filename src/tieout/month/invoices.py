"""Whose invoices are checked."""

from tieout.published.books import Books
from tieout.store.ledger import read_ledger
from tieout.store.records import records_query


def invoiced_parties(books: Books) -> set[str]:
    """On any day."""
    lines = records_query(books.home, read_ledger(books.home), "invoice_lines")
    return {row["business_associate"] for row in books.fetch(f"select distinct business_associate from ({lines})")}


def invoicing_coordinators(books: Books, invoiced: set[str], ba: str | None) -> list[str]:
    """A market's runs hold every coordinator's lines, and the ISO sends us only our own statements and invoices."""
    reported = {row["business_associate"] for row in books.rows("billed_versions", "not is_accrual")}
    return [ba] if ba else sorted(invoiced | reported)
