"""Ordinary mistakes in a load are refused or named, and never billed in silence."""

import os
import shutil
from datetime import date
from decimal import Decimal

import pytest
from openpyxl import Workbook
from stored import stored_values
from worked import resource, row, write_rows

from tieout.load import regular_rows
from tieout.load.spellings import near_matches
from tieout.store.ledger import read_ledger

METER = "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity"
RATE, HEADER = (
    "CAISOGMCMarketServicesChargeRate",
    "determinant,trade_date,trading_hour,business_associate,resource,value",
)


@pytest.fixture
def load(home, tieout, tmp_path):
    """load(rows or text, *options) gives all that the command says."""

    def load_file(content, *options, status=0, name=None):
        path = tmp_path / (name or f"{len(list(tmp_path.glob('*.csv')))}.csv")
        if isinstance(content, str):
            path.write_text(content)
        elif content:
            write_rows(path, content)
        result = tieout(home, "load", path, *options, status=status)
        return result.stdout + result.stderr

    return load_file


def schedule(name, mwh, ba="SC", **columns):
    return row("DALoadSchedule", -mwh, resource(name, "LOAD", ba=ba), **columns)


def meter(mwh, name="G", **columns):
    return row(METER, mwh, resource(name, "GEN"), **columns)


def lines_of(*values):
    return "\n".join([HEADER, *(f'DALoadSchedule,2026-06-15,{n},SC,L,"{v}"' for n, v in enumerate(values, 1)), ""])


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        ("Pump_b", "PUMP_B"),
        ("77", "00077"),
        ("77.0", "0077"),
        ("12.1", "12.10"),
        ("UNIT  2", "UNIT 2"),
        ("UNIT2", "UNIT 2"),
        ("UNIT 2", "UNIT_2"),
        ("2-Sep", "SEPT2"),
        ("2026-03-04", "3-4"),
        ("3/4/2026", "3-4"),
        ("46085", "3-4"),  # 4 March 2026, as a day number.
        ("Mar-45", "3-45"),
        ("1945-03-01", "3-45"),
        ("1.20E+04", "12E3"),
        ("12000", "12E3"),
        ("1.23457E+11", "123456789012"),
        ("1234567890123450000", "1234567890123456789"),
    ],
)
def test_a_retyped_name_nearly_matches_whichever_came_first(typed, stored):
    assert near_matches([typed], [stored, "OTHER"]) == {(typed, stored)}
    assert near_matches([stored], [typed]) == {(stored, typed)}


def test_names_that_only_look_alike_to_a_spreadsheet_do_not_match():
    names = ["1-2", "2-1", "G1", "G10", "G01", "10", "100", "123456789012", "123456789013", "MAR1", "MAR2", "1.5", "15"]
    assert near_matches(names, []) == set()


def test_one_refusal_names_every_near_match(load, home):
    load([schedule("PUMP_B", 5), schedule("C", 5, ba="007"), schedule("D", 5)])
    said = load([schedule("Pump_b", 6), schedule("C", 6, ba="7"), schedule("d", 6, hour=2)], status=2)
    assert "resource 'Pump_b' (" in said and "line 2) is stored as 'PUMP_B', and both would count" in said
    assert "is stored as '007', and both would count" in said
    assert "is stored as 'D'\n" in said  # Another hour.
    assert len(read_ledger(home)) == 1


def test_a_twin_within_one_load_or_with_fewer_attributes_is_refused(load):
    assert "'g' (" in load([meter(1, "G"), meter(1, "g")], status=2)
    load([meter(1, "G", udc="U")])
    assert "is stored as 'G'" in load([meter(2, "g")], status=2)


def test_a_near_match_on_another_day_only_warns_and_the_stored_spelling_does_not(load):
    load([schedule("PUMP_B", 5)])
    assert "Warning: names that nearly match" in load([schedule("pump_b", 5, trade_date="2026-06-16")])
    assert "Warning" not in load([schedule("PUMP_B", 5, trade_date="2026-06-17")])
    load([schedule("PUMP_B", 6, trade_date="2026-06-16")], status=2)


def test_names_that_were_said_to_differ_stay_different(load, home):
    both = [schedule("7", 1), schedule("007", 2)]
    load(both, "--names-differ")
    assert "Warning" not in load([{**each, "trade_date": "2026-06-16"} for each in both])
    assert stored_values(home, "DALoadSchedule", "resource") == {("7",): -1, ("007",): -2}


def test_a_load_may_rename_and_a_withdrawn_name_is_forgotten(load, home, tieout):
    load([schedule("pump", 5)])
    load([{**schedule("pump", 0), "value": "delete"}, schedule("PUMP", 5)])
    assert stored_values(home, "DALoadSchedule", "resource") == {("PUMP",): -5}
    tieout(home, "withdraw", 2)
    tieout(home, "withdraw", 1)
    assert "Warning" not in load([schedule("Pump", 5)])


def test_twins_are_found_in_a_copy_in_standing_data_and_without_the_index(load, home):
    flag = row("GMCMarketServicesExclusionFlag", 1, ba="SC", end_date="open")
    load([schedule("PUMP", 5), flag | {"trade_date": "2026-06-20"}])
    shutil.rmtree(home.index)
    load([schedule("pump", 6)], "--statement", "T9B", "--based-on", "initial", status=2)
    load([flag | {"business_associate": "sc", "value": 0}], status=2)
    load([flag | {"business_associate": "sc", "end_date": "2026-06-19"}])


def test_a_correction_with_fewer_attributes_is_refused_completed_or_kept_apart(load, home):
    load([meter(20, udc="U1", pnode="N"), meter(21, udc="U1", pnode="N", interval=2)], name="iso.csv")
    said = load([meter(30), meter(31, interval=3)], status=2, name="own.csv")
    assert "leaves blank udc ('U1') and pnode ('N')" in said and "iso.csv, line 2" in said
    assert "1 replaced with another value, 1 added" in load(None, "--complete", name="own.csv")
    assert stored_values(home, METER, "trading_interval, udc") == {(1, "U1"): 30, (2, "U1"): 21, (3, None): 31}
    load([meter(4, interval=2)], "--rows-differ")
    load([meter(5, interval=2)])  # Its own key is now stored.
    assert stored_values(home, METER, "trading_interval, udc")[2, None] == 5


def test_a_deletion_is_completed_too_but_never_a_choice_of_rows(load, home):
    load([meter(1, udc="A"), meter(2, udc="B"), meter(3, udc="A", interval=2)])
    assert "Several stored rows fit" in load([meter(9)], "--complete", status=2)
    assert "duplicate key" in load([meter(9, interval=2), meter(8, udc="A", interval=2)], "--complete", status=2)
    load([meter("delete", interval=2)], "--complete")
    assert stored_values(home, METER, "udc") == {("A",): 1, ("B",): 2}


def test_a_row_with_more_attributes_than_the_stored_one_warns(load):
    load([meter(30)])
    assert "Warning" in (said := load([meter(20, udc="U1")])) and "fills udc ('U1')" in said


def test_a_blank_is_refused_even_if_another_attribute_differs(load):
    load([meter(20, udc="U1", pnode="N1")])
    said = load([meter(30, pnode="N1_APND")], "--complete", status=2)
    assert "leaves blank udc ('U1')" in said and "also has another pnode" in said


def test_standing_data_is_held_against_a_days_own_rows(load):
    adjustment = row("PTBChargeAdjustmentGMCTORSettlementAmount", 100, ba="SC", ptb_id="P1")
    load([adjustment], "--statement", "T9B")
    standing = adjustment | {"trade_date": "2026-06-01", "end_date": "open"}
    assert "leaves blank ptb_id" in load([standing | {"ptb_id": ""}], status=2)
    assert "stored as 'P1'" in load([standing | {"ptb_id": "p1"}], status=2)


def test_what_may_be_meant_only_warns(load, tmp_path):
    load([schedule("UNIT_01", 1)])
    assert "Warning: names that nearly match" in load([schedule("UNIT-1", 1)])
    assert "if the rows of 'SC Total' are totals" in load([schedule("SC Total", 2)])
    iso = write_rows(tmp_path / "iso.csv", [meter(20, udc="U1")])
    assert "Warning: " in (said := load([meter(30)], iso)) and "iso.csv, line 2) fills" in said


def test_replace_takes_a_file_whole_and_leaves_other_parties_days_and_determinants(load, home, tieout):
    others = [schedule("R", 7, ba="RIVAL"), schedule("A", 8, trade_date="2026-06-16"), meter(9)]
    load([schedule("A", 1), schedule("A", 2, hour=2), schedule("B", 3), *others])
    assert "omit 2 stored rows" in load([schedule("A", 1)]) and len(read_ledger(home)) == 1
    assert "2 deleted" in load([schedule("A", 1)], "--replace")
    assert stored_values(home, "DALoadSchedule", "resource, trading_hour") == {("A", 1): -1, ("R", 1): -7}
    assert stored_values(home, "DALoadSchedule", day=date(2026, 6, 16)) == {(): -8}
    assert stored_values(home, METER) == {(): 9}
    tieout(home, "verify")
    tieout(home, "withdraw", 2)
    assert len(stored_values(home, "DALoadSchedule", "resource, trading_hour")) == 4


def test_replace_takes_the_place_of_a_twin_and_of_a_fuller_row(load, home):
    load([meter(20, "G", udc="U1"), meter(21, "H")])
    load([meter(30, "G"), meter(31, "h")], "--replace")
    assert stored_values(home, METER, "resource, udc") == {("G", None): 30, ("h", None): 31}


@pytest.mark.parametrize(
    ("values", "delimiter", "slip"),
    [
        (["-2,400", "-2,500", "-2,5"], ",", "-2,5"),
        (["-2,400", "-2,5"], ";", "-2,5"),
        (["-2,400", "-2,500", "-2.5"], ";", "-2.5"),
        (["-2.400", "-2.500", "-2,5"], ",", "-2,5"),
        (["-2.400", "-2.500", "-2,5"], ";", "-2,5"),
    ],
)
def test_one_cell_does_not_decide_the_decimal_mark(load, values, delimiter, slip):
    text = lines_of(*["{}"] * len(values)).replace(",", delimiter).format(*values)
    assert f"line {len(values) + 1}: the value '{slip}'" in load(text, status=2)


def test_two_slips_do_not_outvote_more_good_cells(load):
    assert "too few others" in load(lines_of("-2,400", "-2,500", "-2,600", "-2,5", "-2,75"), status=2)


def test_an_inferred_decimal_mark_is_named(load, home):
    assert "Took the comma as its decimal mark" in load(lines_of("-2,400", "-2,5", "-2,75"))
    assert stored_values(home, "DALoadSchedule", "trading_hour")[1,] == Decimal("-2.4")
    assert "Took the point as its decimal mark" in load(lines_of("-2,400", "-2.5"))
    assert "decimal" not in load(lines_of("-2.5"))


def test_the_accounting_zero_is_zero(load, home):
    load(lines_of("$-", " $ -   ", "- $"))
    assert set(stored_values(home, "DALoadSchedule", "trading_hour").values()) == {0}


@pytest.mark.parametrize(
    "total", ["Total,,,,,-3", "Grand Total,2026-06-15,,,,-3", ",,,SC Total,,-3", ",,,,,-3", "Sum,-3"]
)
def test_totals_and_units_are_passed_over_with_a_note(load, home, total):
    said = load(lines_of(-1, -2).replace("\n", "\n,(yyyy-mm-dd),1-24,,,MWh\n", 1) + total)
    assert "line 2, a row of units" in said and "totals row on line 5" in said and "Warning" not in said
    assert stored_values(home, "DALoadSchedule", "trading_hour") == {(1,): -1, (2,): -2}


def test_another_unit_warns_and_a_party_called_total_is_data(load, home):
    said = load("business_associate,trade_date,charge_code,amount\n,,,$/kWh\nTOTAL,20260615,4560,7\n")
    assert "says kWh" in said
    assert stored_values(home, "StatementLine", "business_associate") == {("TOTAL",): 7}


def test_hidden_rows_and_merged_columns_are_named(load, tmp_path):
    book = Workbook()
    for cells in (["Title"], HEADER.split(","), *(["DALoadSchedule", "2026-06-15", n, "SC", "L", -1] for n in (1, 2))):
        book.active.append(cells)
    book.active.merge_cells("A1:C1")
    book.active.merge_cells("D4:E4")
    book.active.row_dimensions[3].hidden = True
    book.save(tmp_path / "book.xlsx")
    said = load(None, name="book.xlsx")
    assert "hidden row 3 " in said and "merged across columns, at D4:E4." in said


def test_uneven_rows_that_cancel_in_a_large_file_get_their_line(load, monkeypatch):
    monkeypatch.setattr(regular_rows, "BLOCK_CHARACTERS", 1000)
    lines = [HEADER, *(f"DALoadSchedule,2026-06-15,1,SC,L{n},-1" for n in range(200))]
    lines[40], lines[42] = lines[40].replace(",SC", ""), lines[42] + ",9"
    assert "line 41: the row has 5 cells, but the header has 6" in load("\n".join(lines), status=2)


def test_checking_and_coverage_write_nothing_to_a_read_only_home(load, home, tieout, monkeypatch):
    load([schedule("A", 1)])
    shutil.rmtree(home.path / "scratch")
    shutil.rmtree(home.index)
    before = sorted(home.path.rglob("*"))
    monkeypatch.setattr(os, "access", lambda *_: False)
    monkeypatch.setattr("click.Path.convert", lambda self, value, *_: self.type(value))
    assert "1 replaced" in load([schedule("A", 2)], "--check")
    assert "DALoadSchedule" in tieout(home, "coverage", "--date", "2026-06-15").stdout
    assert "read-only" in load([schedule("A", 2)], status=2)
    assert sorted(home.path.rglob("*")) == before


def test_standing_data_says_which_days_it_changes(load):
    def rate(value, start, end):
        return [row(RATE, value, trade_date=start, end_date=end)]

    assert f"{RATE} changes for 2026-07-01 to 2026-07-31." in load(rate(1, "2026-07-01", "2026-07-31"))
    load([row(RATE, 3, trade_date="2026-06-20")])
    said = load(rate(2, "2026-06-10", "open"))
    assert "changes for 2026-06-10 to 2026-06-30, 2026-08-01 onward." in said
    assert "later start still wins for 2026-07-01 to 2026-07-31." in said
    assert "day itself still wins, and there are some for 2026-06-20." in said
    assert "changes for 2026-09-01 onward." in load(rate(2, "2026-06-10", "2026-08-31"))


@pytest.mark.parametrize(
    ("first", "later"),
    [
        (schedule("Load_A", 10), schedule("LOAD_A", 8)),
        (schedule("L", 10, udc="U"), schedule("L", 8)),
        (schedule("L", 10), schedule("L", 8, udc="U")),
    ],
    ids=["spelling", "fewer attributes", "more attributes"],
)
def test_a_withdrawal_names_a_row_that_it_brings_back_beside_its_twin(load, home, tieout, first, later):
    load([first], name="first.csv")
    load([{**first, "value": "delete"}])
    load([later], name="later.csv")
    said = tieout(home, "withdraw", 2).stdout
    assert "first.csv, line 2), and counts beside a later one" in said and "later.csv, line 2). Unless" in said


def test_a_withdrawal_is_quiet_about_rows_that_stood_side_by_side_or_differ(load, home, tieout):
    load([schedule("L", 10, udc="U"), schedule("L", 5)])
    load([{**schedule("L", 10, udc="U"), "value": "delete"}])
    load([schedule("M", 8)])
    assert "Warning" not in tieout(home, "withdraw", 2).stdout


def test_the_isos_names_are_held_against_ours(load):
    load([schedule("LOAD_A", 10)])
    assert "iso.csv, line 2) is stored as 'LOAD_A'" in load([schedule("Load_A", 9)], "--reported", name="iso.csv")
