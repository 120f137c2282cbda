"""The ISO's ways of writing versions, hours and dates."""

from datetime import date

import mapped
import pytest
from downloads import oasis_csv
from mapped import CLOCK, FIVE, HOURLY, LONG, SHORT, STAMPED, times
from stored import stored_values

from tieout.core.errors import TieoutError
from tieout.load import load_files
from tieout.load.options import ReadOptions
from tieout.store.ledger import Load, append
from tieout.store.request import make_request
from tieout.store.versions import version_label

load = mapped.load
PACIFIC = ", zone: America/Los_Angeles}"
BY_HOUR = """
columns: {trade_date: OPR_DT, trading_hour: OPR_HR, pnode: NODE, value: MW}
constants: {determinant: HourlyNodalDayAheadLMP}
ignore: [INTERVALSTARTTIME_GMT, INTERVALENDTIME_GMT, OPR_INTERVAL, NODE_ID_XML, NODE_ID, MARKET_RUN_ID, XML_DATA_ITEM,
  PNODE_RESMRID, GRP_TYPE, POS, GROUP, LMP_TYPE]
"""


def plain(tmp_path, day, hours=(1,), name="day.csv"):
    lines = ["determinant,trade_date,trading_hour,resource,value", *(f"{HOURLY},{day},{n},{name},{n}" for n in hours)]
    (tmp_path / name).write_text("\n".join(lines))
    return tmp_path / name


def settings(home, text):
    home.path.mkdir(exist_ok=True)
    home.settings_file.write_text(text)


@pytest.mark.parametrize(
    ("typed", "label"), [("T+70B", "T70B"), ("t + 9b", "T9B"), ("T-11_M", "T11M"), ("T+7B", "T+7B")]
)
def test_a_label_that_differs_only_in_spelling_is_official(home, typed, label):
    request = make_request(home, {"trade_date": LONG, "statement": typed})
    assert (request.statement, request.is_scenario) == (label, label == "T+7B")


def test_a_label_that_is_stored_stays_on_its_own_days(home, tmp_path):
    (tmp_path / "load").mkdir()
    append(home, Load("T+70B", based_on={"2026-06-15": "initial"}), tmp_path / "load")
    report = load_files(home, [plain(tmp_path, "2026-06-15")], "T+70B")
    assert report.load.statement == "T+70B" and "--statement T70B --based-on T+70B" in str(report)
    assert load_files(home, [plain(tmp_path, "2026-06-16")], "T+70B").load.statement == "T70B"
    assert version_label(home, "T+70B", [date(2026, 6, 16)]) == "T70B"
    load_files(home, [], "T70B", based_on="T+70B", days=[date(2026, 6, 15)])
    assert stored_values(home, HOURLY, statement="T70B") == {(): 1}


@pytest.mark.parametrize(
    ("edge", "stamps", "warning"),
    [
        ("start", ["15 00:05", "15 12:00", "16 00:00"], "look like ends"),
        ("end", ["15 00:00", "15 12:00", "15 23:55"], "look like starts"),
        ("start", ["15 00:00", "15 12:00", "16 00:00"], None),
        ("end", ["15 00:05", "15 12:00", "16 00:00"], None),
    ],
)
def test_a_day_that_is_one_interval_off_gets_a_warning(load, edge, stamps, warning):
    report = load(STAMPED + f"{{{edge}: T{PACIFIC}", "N,T,V", *(f"{FIVE},2026-06-{each},1" for each in stamps))
    assert warning in report if warning else "Warning" not in report


def test_an_interval_may_end_when_the_clocks_skip(home, load):
    load(STAMPED + "{end: T" + PACIFIC, "N,T,V", f"{FIVE},{SHORT} 02:00,1", f"{FIVE},{SHORT} 03:05,2")
    assert times(home, FIVE, SHORT) == {(2, 12): 1, (3, 1): 2}
    with pytest.raises(TieoutError, match="does not exist"):
        load(STAMPED + "{end: T" + PACIFIC, "N,T,V", f"{FIVE},{SHORT} 02:05,1")


@pytest.mark.parametrize(
    ("mapping", "header", "cells"),
    [
        (CLOCK + "{repeated_hour: R}", "N,D,H,R,V", [f"{LONG},{n}" for n in (2, 2, 3)]),
        (STAMPED + "{repeated_hour: R, start: T" + PACIFIC, "N,T,R,V", [f"{LONG} {n}:00" for n in (1, 1, 2)]),
        (STAMPED + "{repeated_hour: R, end: T" + PACIFIC, "N,T,R,V", [f"{LONG} {n}:00" for n in (2, 2, 3)]),
    ],
)
def test_a_flag_tells_the_repeated_hour(home, load, mapping, header, cells):
    load(mapping, header, f"{HOURLY},{cells[0]},N,1", f"{HOURLY},{cells[1]},Y,2", f"{HOURLY},{cells[2]},,3")
    assert times(home, HOURLY, LONG) == {(2, None): 1, (3, None): 2, (4, None): 3}
    with pytest.raises(TieoutError, match="flagged as"):
        load(mapping, header, f"{HOURLY},{cells[2]},TRUE,1")
    with pytest.raises(TieoutError, match="flag of the repeated hour is 'maybe'"):
        load(mapping, header, f"{HOURLY},{cells[0]},maybe,1")


def test_hour_numbers_that_contradict_the_files_timestamps_are_refused(home, load):
    rows = [(f"2026-11-01T{7 + n:02}:00", "N", "LMP", hour, LONG, hour) for n, hour in enumerate((1, 2, 25, 3))]
    with pytest.raises(TieoutError, match=r"line 4: .*would go to hour 25 of 2026-11-01, but .* is in hour 3 of"):
        load(BY_HOUR, oasis_csv(rows))
    load(BY_HOUR + "time: {hours: oasis}", oasis_csv(rows))
    assert times(home, "HourlyNodalDayAheadLMP", LONG) == {(1, None): 1, (2, None): 2, (3, None): 25, (4, None): 3}


@pytest.mark.parametrize(
    ("header", "clocks", "outcome"),
    [
        ("Timestamp", ["00:00", "01:00", "02:00"], ""),
        ("Timestamp", ["01:00", "02:00", "03:00"], ""),
        ("Interval End", ["00:59", "01:59", "02:59"], ""),
        ("Interval Start", ["07:00", "08:00", "09:00"], "only if its times are in UTC"),
        ("Updated", ["09:41", "09:42", "09:47"], ""),
        ("Contract Start", ["00:00", "00:00", "00:00"], ""),
        ("Interval Start", ["01:00-07:00", "02:00-07:00", "03:00-07:00"], "contradict"),
        ("When", ["00:00", "01:00", "05:00"], "contradict"),
    ],
)
def test_only_timestamps_of_the_interval_count_against_its_hour(load, header, clocks, outcome):
    lines = [f"N,D,H,V,{header}", *(f"{HOURLY},2026-06-15,{n},1,2026-06-15 {at}" for n, at in enumerate(clocks, 1))]
    mapping = CLOCK + f"{{}}\nignore: [{header}]"
    if outcome == "contradict":
        with pytest.raises(TieoutError, match=outcome):
            load(mapping, *lines)
        mapping, outcome = CLOCK + f"{{unrelated: {header}}}", ""
    report = load(mapping, *lines)
    assert outcome in report if outcome else "Warning" not in report


def test_a_plain_file_in_oasis_numbering(home, tmp_path):
    long_day = plain(tmp_path, LONG, (2, 25, 3, 24))
    assert "25 hours. Took its hour numbers in consecutive" in str(load_files(home, [long_day], check_only=True))
    assert "in OASIS numbering: 1, 2, 25" in str(load_files(home, [long_day], options=ReadOptions(hours="oasis")))
    assert stored_values(home, HOURLY, "trading_hour", LONG) == {(2,): 2, (3,): 25, (4,): 3, (25,): 24}
    short_day = plain(tmp_path, SHORT, (2, 4, 24))
    with pytest.raises(TieoutError, match="--hours oasis"):
        load_files(home, [short_day])
    settings(home, "hours: oasis")
    load_files(home, [short_day])
    assert stored_values(home, HOURLY, "trading_hour", SHORT) == {(2,): 2, (3,): 4, (23,): 24}
    load_files(home, [plain(tmp_path, SHORT, (3,))], "other", options=ReadOptions(hours="consecutive"))
    assert stored_values(home, HOURLY, "trading_hour", SHORT, "other") == {(3,): 3}


@pytest.mark.parametrize(
    ("asked", "other_file", "setting", "day"),
    [
        ("2026-10-05", None, None, "2026-10-05"),
        ("2026-05-10", None, None, "2026-05-10"),
        (None, "10/13/2026", None, "2026-10-05"),
        (None, "13/10/2026", None, "2026-05-10"),
        (None, "2026-10-05", None, "2026-10-05"),
        (None, None, "dmy", "2026-05-10"),
        ("2026-07-01", "2026-07-01", None, None),
        ("2026-05-10", None, "mdy", None),
    ],
)
def test_what_settles_a_date_with_two_readings(home, tmp_path, asked, other_file, setting, day):
    paths = [plain(tmp_path, "10/5/2026"), *([plain(tmp_path, other_file, name="b.csv")] if other_file else [])]
    settings(home, f"date_order: {setting}" if setting else "")
    days = [date.fromisoformat(asked)] if asked else []
    if day is None:
        with pytest.raises(TieoutError, match="may be month first or day first"):
            load_files(home, paths, days=days)
    else:
        assert "first, going by" in str(load_files(home, paths, days=days))
        assert ("day.csv",) in stored_values(home, HOURLY, "resource", date.fromisoformat(day))


@pytest.mark.parametrize("day", ["", "2026-11-01 "], ids=["time of day", "timestamp"])
def test_a_column_of_times_shows_the_row_where_the_numbering_slips(home, load, day):
    clocks = {1: 0, 2: 1, 25: 1, **{hour: hour - 1 for hour in range(3, 25)}}
    lines = ["N,D,H,V,Time", *(f"{HOURLY},2026-11-01,{n},{n},{day}{at:02}:00" for n, at in clocks.items())]
    with pytest.raises(TieoutError, match=r"line 4: .*would go to hour 25 .*`start`"):
        load(CLOCK + "{}\nignore: [Time]", *lines)
    assert "Warning" not in load(CLOCK + "{hours: oasis}\nignore: [Time]", *lines)
    assert times(home, HOURLY, LONG)[3, None] == 25


def test_midnight_may_end_the_last_hour(load):
    lines = [f"{HOURLY},2026-06-15,{n},1,{n % 24:02}:00" for n in range(1, 25)]
    assert "Warning" not in load(CLOCK + "{}\nignore: [Time]", "N,D,H,V,Time", *lines)


def test_a_share_of_the_hour_is_refused_for_an_hourly_quantity(load):
    with pytest.raises(TieoutError, match="DALoadSchedule has one value an hour"):
        load(CLOCK + "{every: hour}\nscale: 1/12", "N,D,H,V", "DALoadSchedule,2026-06-15,1,-120")


def test_a_date_and_a_time_of_day_in_two_columns(home, load):
    mapping = STAMPED + "{date: D, end: T" + PACIFIC
    load(mapping, "N,D,T,V", f"{FIVE},6/15/2026,00:05,1", f"{FIVE},6/15/2026,24:00,2")
    assert times(home, FIVE, date(2026, 6, 15)) == {(1, 1): 1, (24, 12): 2}
    with pytest.raises(TieoutError, match="the midnight that opens this date or the one that closes it"):
        load(mapping, "N,D,T,V", f"{FIVE},6/15/2026,00:00,2")
