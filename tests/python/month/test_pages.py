"""The dashboard's pages for the month, disputes and customers."""

from books import FIRST, SECOND
from pages import said, table, text, visit  # noqa: F401


def test_a_closed_month_with_a_dispute_an_invoice_and_customers(office, visit):  # noqa: F811
    office("close", "--month", "2026-06", "--reason", "Two days only")
    office.bill("initial", 1100, "--published", "2026-07-14")
    office.bill("initial", 1000, day=SECOND)
    office("dispute", "open", "--date", FIRST, "--finding", 1)
    app = visit(office.home, "overview", as_of="2026-08-12")
    assert "Jun 29 differs Jun 30 ties out" in text(app, "calendar")
    assert "In dispute $100.00" in text(app, "cards")
    assert table(app, "Deadline", "Days left", "At stake ($)")[0] == ("2026-08-13", 1, 100)

    office.bill("T9B", 1060)
    office.load("invoices", f"I1,{FIRST},initial,4560,1100", f"I1,{SECOND},initial,4560,1000", f"I2,{FIRST},T9B,4560,9")
    office.load("rules", "4560,metered,2026-01-01,")
    office.load(
        "demand",
        *(f"{day},{hour},{name}," for day in (FIRST, SECOND) for hour in (18, 19) for name in ("A,1", "<b>,3")),
    )
    assert table(visit(office.home, "disputes"), "Dispute", "Recovered ($)", "Still open ($)") == [(1, 40, 60)]
    june = visit(office.home, "month")
    assert table(june, "Code", "Before ($)", "Latest ($)", "Change ($)") == [("4560", 1100, 1060, -40)]
    assert table(june, "Invoice", "Expected ($)", "Invoiced ($)") == [("I2", -40, 9)]
    assert ("Market fees", "accrual", 2000) in table(june, "Account", "Basis", "Debit ($)")
    assert "Closed on" in said(june.caption)
    july = table(visit(office.home, "month", month="2026-07"), "Trade month", "Account", "Debit ($)", "Credit ($)")
    assert sum(debit - credit for _, account, debit, credit in july if account == "Market fees") == 60
    # A quarter and three quarters of 1,060 and 1,000.
    assert table(visit(office.home, "customers"), "Customer", "Current ($)") == [("<b>", 1545), ("A", 515)]


def test_an_accepted_finding_needs_no_attention(office, visit):  # noqa: F811
    office.bill("initial", 1100)
    office("dispute", "accept", "--date", FIRST, "--finding", 1, "--reason", "Agreed")
    app = visit(office.home, "overview")
    assert "Jun 29 ties out Jun 30 not checked" in text(app, "calendar")
    assert "Differs $0.00" in text(app, "cards")
    office.bill("T9B", 1200)  # No run has this version.
    assert "Checked $0.00 $1,200.00 is not checked" in text(visit(office.home, "overview"), "cards")
    assert f"another version than our run: {FIRST}" in said(visit(office.home, "variances").warning)
