"""Deadlines and the register."""

import shutil
from datetime import date, timedelta

import pytest
from books import FIRST, SECOND, rate, schedule, sheets

from tieout.published.deadline import dispute_deadline

OPEN = ("dispute", "open", "--date", FIRST, "--finding", 1)
STATE = "status case_number amount recovered still_open"


@pytest.fixture
def overbilled(office):
    office.bill("initial", 1100, "--published", "2026-07-14")
    return office


def test_a_dispute_keeps_its_evidence_and_shows_what_later_versions_give_back(overbilled):
    office, evidence = overbilled, overbilled.folder / "evidence.xlsx"
    draft = office(*OPEN)
    assert all(part in draft for part in (FIRST, "Charge code 4560", "Amount: $100.00", "theirs $1,100.00"))
    assert "already in the register" in office(*OPEN, status=2)
    office("dispute", "show", 1, "--out", evidence)
    frozen = evidence.read_bytes()
    office("dispute", "update", 1, "--status", "submitted", "--case", "0042", "--note", "it's {{ sent }}")
    office("dispute", "update", 1, "--note", "=1+1")
    for statement, amount, recovered in [
        ("T9B", 1050, "50.00 50.00"),
        ("T70B", 1200, "0.00 100.00"),
        ("T11M", 900, "100.00 0.00"),
    ]:
        office.bill(statement, amount)
        assert office.table("dispute", "list", columns=STATE) == [f"submitted 0042 100.00 {recovered}"]
    office.load("inputs", rate(FIRST, "0.11"))
    shutil.rmtree(office.home.index)
    assert "it's {{ sent }}" in office("dispute", "show", 1, "--out", evidence)
    assert evidence.read_bytes() == frozen
    assert "Findings" in sheets(evidence)
    assert office.view("select count(*) from marts.dispute_history") == [(3,)]
    assert "stale" in office(*OPEN, status=2)

    (office.home.path / "loads/000003/attached/draft.txt").write_text("Amount: $1,000.00")
    assert "draft.txt" in office("verify", status=1)


def test_an_accepted_variance_stops_coming_up_until_it_changes(overbilled):
    office, deadlines = overbilled, ("deadlines", "--as-of", "2026-08-13")
    assert office.table(*deadlines, columns="deadline at_stake") == ["2026-08-13 100.00"]
    office("dispute", "accept", "--date", FIRST, "--finding", 1, "--reason", "Agreed by phone")
    office("reconcile", "--date", FIRST)
    office("reconcile", "--month", "2026-06")
    assert office.table(*deadlines, columns="at_stake") == ["0.00"]
    office.bill("initial", 1101)
    office("reconcile", "--date", FIRST, status=1)
    assert office.table("deadlines", "--as-of", "2026-08-14", columns="deadline") == []


def test_the_window_says_what_may_be_disputed(office, publish_day):
    office.bill("T70B", 1100, "--published", "2026-10-08")
    office.bill("T11M", 1130, "--published", "2027-06-01", "--based-on", "initial")
    office.bill("T24M", 1130, "--published", "2028-07-03")
    office.bill("T9B", 1000, day=SECOND)
    publish_day(office.home, FIRST, statement="T11M")
    office("reconcile", "--date", FIRST, status=1)
    rows = office.table("deadlines", "--as-of", "2027-01-01", columns="statement disputable confirmation at_stake")
    assert rows == ["T11M changes unconfirmed 30.00", "T9B all unconfirmed"]  # $130 differs, and $30 of it is new.


def test_the_list_and_the_workbooks_count_the_same_deadline(empty_office):
    days = [date(2026, 11, 1) + timedelta(days=offset) for offset in range(70)]
    empty_office.load("trade_date,statement,published_date", *(f"{day},T9B,{day}" for day in days))
    listed = empty_office.view("select deadline from marts.dispute_deadlines order by trade_date")
    assert listed == [(dispute_deadline(empty_office.home, "T9B", day),) for day in days]
    assert listed[0] == (date(2026, 12, 2),)  # November has 21 weekdays, one of them Thanksgiving.


def test_a_variance_that_is_disputed_again_in_a_later_version_warns_until_one_is_closed(overbilled, publish_day):
    office, warning = overbilled, "Dispute 2 may claim the same dollars as dispute 1"
    office(*OPEN)
    office.bill("T9B", 1030)
    office.load("inputs", schedule(FIRST, "TOWN", 1, 0))  # A later load of the base that T9B's lines do not meet.
    office.load("inputs", rate(FIRST, "0.1"), options=["--statement", "T9B", "--based-on", "initial"])
    publish_day(office.home, FIRST, statement="T9B")
    assert warning in office(*OPEN)
    office("dispute", "update", 1, "--status", "closed")
    assert warning not in office("dispute", "list")
    assert office.table("dispute", "list", columns="recovered still_open") == ["70.00 0.00", "0.00 30.00"]


def test_a_recovery_from_a_statement_that_lacks_the_line_warns(overbilled):
    overbilled(*OPEN)
    overbilled.bill("T9B", 5, code=4563)
    assert "Dispute 1: what was recovered is inferred" in overbilled("dispute", "list")
