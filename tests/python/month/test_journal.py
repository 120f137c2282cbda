"""Invoices, the journal and closing."""

import shutil
import subprocess
import sys

import pytest
from books import FIRST, SECOND, rate, schedule
from mishaps import KILLED
from old_client import assert_an_old_client_reads_the_same
from worked import note_fired

from tieout.core.errors import TieoutError
from tieout.published.books import open_books

JUNE, JULY = ("--month", "2026-06"), ("--month", "2026-07")
CLOSE = ("close", *JUNE, "--reason", "Two days only")
ACCOUNTS = "charge_code,resource,account,offset_account"


def fees(office, month):
    rows = office.table("journal", *month, columns="account trade_month trade_date debit credit is_accrual")
    return [row.removeprefix("Market fees ") for row in rows if row.startswith("Market fees")]


def test_changes_after_a_close_go_to_the_next_period_and_leave_the_closed_one_alone(office):
    accrued = [f"2026-06 {day} 1000.00 0.00 true" for day in (FIRST, SECOND)]
    assert fees(office, JUNE) == accrued
    before = (office.folder / "out.csv").read_bytes()
    office(*CLOSE)
    office.bill("T9B", 1100)
    assert fees(office, JULY) == [f"2026-06 {FIRST} 100.00 0.00 false"]
    office.bill("T70B", 1050)
    assert fees(office, JULY) == [f"2026-06 {FIRST} 100.00 0.00 false", f"2026-06 {FIRST} 0.00 50.00 false"]
    office.seed("ledger_accounts", ACCOUNTS, "4560,,Renamed,Payable")
    shutil.rmtree(office.home.index)
    office.home.database.unlink()
    fees(office, JUNE)
    assert (office.folder / "out.csv").read_bytes() == before
    assert office.view("select sum(debit), sum(credit) from marts.journal") == [(2150, 2150)]
    assert "already closed" in office(*CLOSE, status=2)
    assert "that is final" in office("withdraw", 2, status=2)
    assert "marts.journal" in assert_an_old_client_reads_the_same(office.home.database)

    (office.home.path / "loads/000002/attached/closed_entries.parquet").write_bytes(b"")
    assert "closed_entries.parquet" in office("verify", status=1)


def test_a_resource_with_an_account_takes_our_amount_out_of_the_isos_line(office):
    office.bill("T9B", 1100)
    office.seed("ledger_accounts", ACCOUNTS, "4560,,Fees,Payable", "4560,MILL,Mill fees,Payable")
    rows = office.table("journal", *JUNE, columns="trade_date account debit")
    assert {f"{FIRST} Fees 700.00", f"{FIRST} Mill fees 400.00", f"{SECOND} Fees 600.00"} <= set(rows)


def test_closing_refuses_gaps_unmapped_codes_and_an_open_earlier_period(office):
    office.load("inputs", schedule(FIRST, "TOWN", 18, 1), rate("2026-07-01", 1))
    said = office("close", *JUNE, status=2)
    assert "Missing, with neither a run nor the ISO's statement: 2026-06-01 to 2026-06-28" in said
    assert f"settles them again: {FIRST}" in said
    assert "2026-06 is still open" in office("close", *JULY, "--reason", "r", status=2)
    office.bill("T9B", 5, code=9999)
    assert "charge_code=9999" in office(*CLOSE, status=2)
    note_fired("every_entry_has_an_account")
    assert office.entries == 3


def test_a_killed_close_is_whole_or_absent(office):
    script = "import sys, mishaps; from tieout import cli; mishaps.die_before_rename(int(sys.argv.pop(1))); cli.main()"
    environment = {"TIEOUT_HOME": str(office.home.path), "PYTHONPATH": ":".join(sys.path)}
    office("runs")
    for rename in range(1, 5):
        with pytest.MonkeyPatch.context() as patch:
            for name, value in environment.items():
                patch.setenv(name, value)
            assert subprocess.run([sys.executable, "-c", script, str(rename), *CLOSE]).returncode == KILLED
        if office.entries == 2:
            break
    assert (rename > 1, office.entries) == (True, 2)
    assert "closed by entry 2" in office("journal", *JUNE)
    office("verify")


@pytest.mark.parametrize("rule", ["debits_equal_credits", "the_journal_adds_up_to_what_is_billed"])
def test_the_rules_of_the_journal_can_fail(office, rule):
    with open_books(office.home) as books:
        books.connection.execute(f"update {books.table('journal')} set debit = debit + 0.01 where not is_offset")
        with pytest.raises(TieoutError, match=rule):
            books.require(rule)
    note_fired(rule)


def test_invoices_are_checked_against_the_change_from_the_version_before(empty_office):
    office, days = empty_office, [f"2026-06-0{number}" for number in range(1, 6)]
    for statement, amount in (("T9B", 1100), ("T70B", 1050)):
        office.load(
            "lines", *(f"{day},UTILITY,CISO,4560,{amount}" for day in days[:4]), options=["--statement", statement]
        )
    office.load(
        "invoices",
        *(f"A,{day},T9B,4560,1100" for day in days),
        *(f"B,{day},T+70B,4560,{amount}" for day, amount in zip(days, (-50, 1050, "(50.00)"), strict=False)),
        f"C,{days[2]},T70B,4560,-50",
    )
    rows = office.table("invoices", *JUNE, columns="statement status expected invoiced", status=1)
    assert [row for row in rows if row != "T9B agrees 1100.00 1100.00"] == [
        "T70B agrees -50.00 -50.00",
        "T70B differs -50.00 1050.00",
        "T70B invoiced_twice -50.00 -100.00",
        "T70B not_invoiced -50.00 0.00",
        "T9B no_statement  1100.00",
    ]
    assert "2 of 2 lines agree" in office("invoices", "--date", days[0])

    for rows, cause in [
        ([f"D,{FIRST},T9B,4560,1", f"D,{FIRST},T9B,4560,2"], "line 3: a duplicate of"),
        ([f"D,{FIRST},T9B,4560,1", f"A,{days[0]},T9B,4560,1100"], "tieout withdraw 3"),
        ([f"D,{FIRST},T8B,4560,1"], "no official version"),
        ([f"D,{FIRST},T9B,4560,1.0051"], "whole cents"),
    ]:
        assert cause in office.load("invoices", *rows, status=2)
    assert office.entries == 3


def test_a_slip_in_a_statements_coordinator_is_named_and_stops_the_close(office):
    said = office.load("lines", f"{FIRST},UTLIITY,CISO,4560,1000", options=["--statement", "T9B"])
    assert "has the coordinator 'UTLIITY'. Did you mean" in said
    assert f"so withdraw that load: {FIRST}; UTLIITY; $1,000.00." in office("close", "--month", "2026-06", status=2)


def test_a_slip_in_a_corrected_lines_area_is_named_and_stops_the_close(office):
    office.bill("T9B", 1100)
    said = office.load("lines", f"{FIRST},UTILITY,CAISO,4560,1050", options=["--statement", "T9B"])
    assert "has the area 'CAISO'. Did you mean" in said
    assert f"withdraw that load: {FIRST}; CC 4560; $1,050.00." in office("close", *JUNE, status=2)


def test_settling_a_version_does_not_revive_a_code_that_its_statement_dropped(office):
    office.bill("initial", 5, code=4563)
    office.bill("T9B", 1050)
    office("load", "--date", FIRST, "--statement", "T9B", "--based-on", "initial")
    with open_books(office.home) as books:
        assert [row["amount"] for row in books.rows("billed_lines", "statement = 'T9B'")] == [1050]
    office.bill("T70B", 1040, "--based-on", "initial")
    assert "copied from its base" in office("close", *JUNE, status=2)
