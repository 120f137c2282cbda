"""Bad input is refused with its file and line, and good input is stored as given."""

from datetime import date
from decimal import Decimal

import duckdb
import pytest
from stored import stored_values

from tieout.core.errors import TieoutError
from tieout.load import load_files
from tieout.store.ledger import read_ledger

HEADER = (
    "determinant,trade_date,end_date,trading_hour,trading_interval,business_associate,resource,resource_type,baa,value"
)
GOOD = "DALoadSchedule,2026-06-15,,18,,LSE1,LOAD_A,LOAD,CISO,-120"


def file_of(tmp_path, *lines, name="day.csv", header=HEADER):
    (tmp_path / name).write_text("\n".join([header, *lines]) + "\n", encoding="utf-8")
    return tmp_path / name


@pytest.mark.parametrize(
    ("line", "message"),
    [
        (
            "DALoadShedule,2026-06-15,,1,,A,R,LOAD,CISO,-1",
            "unknown determinant 'DALoadShedule'. Did you mean DALoadSchedule?",
        ),
        (",2026-06-15,,1,,A,R,LOAD,CISO,-1", "the determinant is empty"),
        (GOOD.replace("-120", "-5"), "duplicate key: DALoadSchedule already has a value .* on line 2"),
        (GOOD.lower().replace("lse1,load_a", "LSE1,LOAD_A"), "duplicate key"),
        *[
            (f"DALoadSchedule,2026-06-15,,1,,A,R,LOAD,CISO,{bad}", "is not a finite number")
            for bad in ("nan", "inf", "1_000", "abc", "0x10", "--1")
        ],
        ("DALoadSchedule,2026-06-15,,1,,A,R,LOAD,CISO,1e30", "out of range"),
        ("DAGenSchedule,2026-06-15,,1,1,A,R,GEN,CISO,10000000", "out of range"),
        ("BAEDAMEntityFlag,2026-06-15,,,,A,,,WEST,2", "must be 0 or 1"),
        ("BAEDAMEntityFlag,2026-06-15,,,,A,,,WEST,0.5", "must be 0 or 1"),
        ("BAEDAMTransitionalLoadRampFactor,2026-06-15,,,,A,,,WEST,95", "must be from 0 to 1"),
        ("BAHourlyResourceIntertieBidOptionsFlag,2026-06-15,,1,,A,R,ITIE,CISO,7", "a whole number from 1 to 6"),
        ("DALoadSchedule,2026-06-15,,25,,A,R,LOAD,CISO,-1", "which has hours 1 to 24"),
        ("DALoadSchedule,2027-03-14,,24,,A,R,LOAD,CISO,-1", "which has hours 1 to 23"),
        ("DALoadSchedule,2026-11-01,,26,,A,R,LOAD,CISO,-1", "which has hours 1 to 25"),
        ("DALoadSchedule,2026-06-15,,0,,A,R,LOAD,CISO,-1", "is no hour"),
        ("DALoadSchedule,2026-06-15,,1.5,,A,R,LOAD,CISO,-1", "'1.5' is no hour"),
        ("DALoadSchedule,2026-06-15,,,,A,R,LOAD,CISO,-1", "is no hour"),
        ("DALoadSchedule,2026-06-15,,1,3,A,R,LOAD,CISO,-1", "is hourly, so trading_interval must be empty"),
        ("DAGenSchedule,2026-06-15,,1,13,A,R,GEN,CISO,1", "trading_interval must be from 1 to 12"),
        ("15MFMMSelfScheduleQuantity,2026-06-15,,1,5,A,R,ITIE,CISO,1", "trading_interval must be from 1 to 4"),
        ("CAISOGMCTORChargeRate,2026-06-15,,1,,,,,,0.3", "is daily, so trading_hour must be empty"),
        ("CAISOGMCTORChargeRate,2026-06-15,,,,,,,CISO,0.3", r"has no baa \('CISO'\) in its subscript"),
        ("CAISOGMCTORChargeRate,2026-02-30,,,,,,,,0.3", "trade_date '2026-02-30' is not a date"),
        ("CAISOGMCTORChargeRate,2026-06-15,2026-06-14,,,,,,,0.3", "no earlier than 2026-06-15"),
        ("DALoadSchedule,2026-06-15,open,1,,A,R,LOAD,CISO,-1", "only daily values can be standing data"),
        ("DALoadSchedule,2026-06-15,,1,,A,R,LOAD,CISO.,-1", "a code ends in punctuation"),
        ("DALoadSchedule,2026-06-15,-1", "the row has 3 cells"),
    ],
)
def test_a_bad_row_is_named_and_nothing_is_stored(home, tmp_path, line, message):
    with pytest.raises(TieoutError, match=f"day.csv, line 3: .*{message}"):
        load_files(home, [file_of(tmp_path, GOOD, line)])
    assert read_ledger(home) == []


def test_the_command_exits_2_and_keeps_a_good_file_out_with_the_bad_one(home, tmp_path, tieout):
    good, bad = file_of(tmp_path, GOOD), file_of(tmp_path, GOOD, name="again.csv")
    result = tieout(home, "load", good, bad, status=2)
    assert "again.csv, line 2: duplicate key" in result.stderr
    assert f"line 2 of {good}" in result.stderr
    assert read_ledger(home) == []


def test_line_numbers_count_blank_lines_and_quoted_line_breaks(home, tmp_path):
    path = file_of(tmp_path, "", GOOD.replace("LOAD_A", '"two\nlines"'), GOOD.replace("-120", "x"))
    with pytest.raises(TieoutError, match="line 5: the value 'x'"):
        load_files(home, [path])


def test_an_unknown_column_is_not_dropped_silently(home, tmp_path):
    with pytest.raises(TieoutError, match=r"line 1: unknown column 'resourse'\. Did you mean resource\?"):
        load_files(home, [file_of(tmp_path, GOOD, header=HEADER.replace("resource,", "resourse,"))])


def test_attributes_stay_text_and_parquet_holds_the_same_rows(home, tmp_path):
    path = file_of(tmp_path, "daloadschedule,2026-06-15,,18,,0042,O'Neil {{ x }},LOAD,CISO,-120.123456789")
    duckdb.read_csv(path, all_varchar=True).write_parquet(str(tmp_path / "day.parquet"))
    for label, source in (("text", path), ("parquet", tmp_path / "day.parquet")):
        load_files(home, [source], label)
        found = stored_values(home, "DALoadSchedule", "business_associate, resource", statement=label)
        assert found == {("0042", "O'Neil {{ x }}"): Decimal("-120.123456789")}


def test_standing_data_gives_way_to_the_day_itself_and_then_to_the_latest_start(home, tmp_path):
    rate = "CAISOGMCTORChargeRate,{},{},,,,,,,{}".format
    load_files(home, [file_of(tmp_path, rate("2026-06-10", "2026-06-20", 2), rate("2026-06-15", "", 3))])
    load_files(home, [file_of(tmp_path, rate("2026-06-01", "open", 1))], "T9B")

    def rate_on(day, statement="initial"):
        return stored_values(home, "CAISOGMCTORChargeRate", day=date(2026, 6, day), statement=statement)[()]

    assert [rate_on(day) for day in (9, 10, 15, 20, 21)] == [1, 2, 3, 2, 1]
    assert rate_on(15, "T9B") == 2  # The day's own row belongs to one version.
    assert stored_values(home, "CAISOGMCTORChargeRate", day=date(2026, 5, 31)) == {}
    load_files(home, [file_of(tmp_path, rate("2026-06-10", "2026-06-12", 4))])
    assert [rate_on(day) for day in (12, 13)] == [4, 1]  # The correction also shortens the period.


def test_a_copy_is_frozen_and_takes_changed_added_and_deleted_rows(home, tmp_path):
    hour = "DALoadSchedule,2026-06-15,,{},,LSE1,LOAD_A,LOAD,CISO,{}".format
    load_files(home, [file_of(tmp_path, hour(1, -1), hour(2, -2), hour(3, -3))])
    load_files(home, [file_of(tmp_path, hour(1, -10), hour(2, "delete"), hour(4, -4))], "mine", based_on="initial")
    load_files(home, [file_of(tmp_path, hour(3, -30))])
    assert stored_values(home, "DALoadSchedule", "trading_hour", statement="mine") == {(1,): -10, (3,): -3, (4,): -4}
    assert stored_values(home, "DALoadSchedule", "trading_hour") == {(1,): -1, (2,): -2, (3,): -30}
    with pytest.raises(TieoutError, match="Nothing is loaded for 2026-06-15 in version T9B"):
        load_files(home, [file_of(tmp_path, GOOD)], "T70B", based_on="t9b")
    with pytest.raises(TieoutError, match="already has rows"):
        load_files(home, [file_of(tmp_path, GOOD)], "initial", based_on="mine")
