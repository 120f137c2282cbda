"""Files of other layouts load to the rows that they mean, and what cannot be placed is refused."""

import csv
from decimal import Decimal

import mapped
import pytest
from mapped import (
    ACROSS,
    CLOCK,
    COUNTED,
    DAILY,
    DATED,
    FIFTEEN,
    FIVE,
    HOURLY,
    LOCAL,
    LONG,
    SHORT,
    STAMPED,
    times,
)
from stored import stored_values

from tieout.core.errors import TieoutError
from tieout.core.project import PROJECT_DIR
from tieout.core.sql import connect
from tieout.load import load_files
from tieout.load.mapping import MappedLayout, read_mapping
from tieout.load.options import ReadOptions

load = mapped.load
SHARED = PROJECT_DIR.parent / "shared"


def test_the_manuals_example(home, load):
    mapping = (PROJECT_DIR / "docs/mappings.md").read_text(encoding="utf-8").split("```yaml")[1].split("```")[0]
    report = load(
        mapping,
        "Load extract",
        "NAME,Unit,Area,kWh,interval_end,Status,Comment",
        'da_load@quantity,L1,iso,"1,234.5",6/15/2026 6:00 PM,Final,x',
        "DA_LOAD@QUANTITY,L1,ISO,2000,6/15/2026 24:00,final,",
        "OTHER,L1,ISO,9,never,draft,",
    )
    assert stored_values(home, HOURLY, "business_associate, baa, trading_hour") == {
        ("LSE1", "CISO", 18): Decimal("-1.2345"),
        ("LSE1", "CISO", 24): -2,
    }
    assert "keep filter on Status left out 1 row." in report


def test_mapping_text_stays_text_and_scale_follows_the_determinant(home, load):
    mapping = """
        columns: {determinant: N, resource: "it's", value: V}
        constants: {trade_date: 2026-06-15, trading_hour: 1, business_associate: 0042}
        translate: {resource: {NO: "O'Neil %s {x}", 010: ON}}
        pass_through: resource
        scale: {daloadschedule: -1}
    """
    other = "BAHourlyResourceIntertieBidOptionsFlag"
    load(mapping, "N,it's,V", f"{HOURLY},NO,1", f"{HOURLY},010,2", f"{HOURLY},10,3", f"{other},R,4")
    assert stored_values(home, HOURLY, "business_associate, resource") == {
        ("0042", "O'Neil %s {x}"): -1,
        ("0042", "ON"): -2,
        ("0042", "10"): -3,
    }
    assert stored_values(home, other, "resource") == {("R",): 4}


def test_unmapped_names_are_listed_and_skipped_only_on_request(home, load):
    mapping = "columns: {determinant: N, baa: A, value: V}\nconstants: {trade_date: 2026-06-15, trading_hour: 1}\n"
    mapping += "translate: {baa: {ISO: CISO}}"
    lines = ("N,A,V", f"{HOURLY},ISO,-1", "X@Q,ISO,1", "X@Q,ISO,2", f"{HOURLY},MARS,-3")
    with pytest.raises(TieoutError, match=r"baa 'MARS' \(1 row, from line 5\); determinant 'X@Q' \(2 rows.*--skip-un"):
        load(mapping, *lines)
    assert "skipped as unmapped: determinant 'X@Q' (2 rows" in load(mapping, *lines, skip_unmapped=True)
    assert stored_values(home, HOURLY, "baa") == {("CISO",): -1}


@pytest.mark.parametrize(
    ("edge", "stamps"),
    [
        # The long day runs from 07:00 UTC to 08:00 UTC of the next day. Its third hour starts at 09:00 UTC, 1:00 PST.
        ("start", ["2026-11-01T01:00-08:00", "2026-11-02 07:55:00Z", "11/1/2026 1:45 AM PDT", "2026-11-01 12:30+0530"]),
        ("end", ["2026-11-01T02:00-08:00", "2026-11-02 08:00:00+00", "11/1/2026 1:00 AM PST", "2026-11-02 0:00 PST"]),
    ],
)
def test_timestamps_follow_each_rows_frequency(home, load, edge, stamps):
    rows = [f"{name},{stamp},1" for name, stamp in zip((HOURLY, FIVE, FIFTEEN, DAILY), stamps, strict=True)]
    load(STAMPED + f"{{{edge}: T}}", "N,T,V", *rows, f"{HOURLY},10/31/2026 12:00 PM PDT,1")
    found = [list(times(home, name, LONG)) for name in (HOURLY, FIVE, FIFTEEN, DAILY)]
    assert found == [[(3, None)], [(25, 12)], [(2, 4)], [(None, None)]]


def test_local_times_after_the_clocks_change(home, load):
    load(LOCAL, "N,T,V", f"{HOURLY},2027-03-14 03:00,1", f"{HOURLY},2026-11-01 02:00,2", f"{HOURLY},2026-11-01,3")
    assert times(home, HOURLY, SHORT) == {(3, None): 1}
    assert times(home, HOURLY, LONG) == {(4, None): 2, (1, None): 3}


def test_intervals_counted_through_the_day(home, load):
    counts = [(FIVE, 13), (FIVE, 300), (FIFTEEN, 100), (HOURLY, 25), (DAILY, "")]
    load(COUNTED, "N,D,I,V", *(f"{name},{LONG},{count},1" for name, count in counts))
    found = [set(times(home, name, LONG)) for name in (FIVE, FIFTEEN, HOURLY, DAILY)]
    assert found == [{(2, 1), (25, 12)}, {(25, 4)}, {(25, None)}, {(None, None)}]


def test_clock_hours_across_the_columns(home, load):
    lines = ("D,HE01,HE2,HE3,HE 4,HE24,HE25", "2026-06-15,1,2,3,4,24,", f"{SHORT},1,2,,4,24,", f"{LONG},1,2,3,4,24,25")
    load(ACROSS + "  hours: clock\n  long_day: repeat_is_25", *lines)
    assert stored_values(home, HOURLY, "trading_hour") == {(1,): 1, (2,): 2, (3,): 3, (4,): 4, (24,): 24}
    assert stored_values(home, HOURLY, "trading_hour", SHORT) == {(1,): 1, (2,): 2, (3,): 4, (23,): 24}
    assert stored_values(home, HOURLY, "trading_hour", LONG) == {
        (1,): 1,
        (2,): 2,
        (3,): 25,
        (4,): 3,
        (5,): 4,
        (25,): 24,
    }


@pytest.mark.parametrize(
    ("mapping", "header", "row", "message"),
    [
        (LOCAL, "N,T,V", f"{FIVE},2026-11-01 01:30,1", "line 2: .*occurs twice in America/Los_Angeles"),
        (LOCAL, "N,T,V", f"{FIVE},2027-03-14 02:30,1", "does not exist"),
        (LOCAL, "N,T,V", f"{HOURLY},2026-06-15 17:05,1", "not the start of a 60-minute interval"),
        (LOCAL, "N,T,V", f"{DAILY},2026-06-15 00:00Z,1", "not the start of a trading day"),
        (LOCAL, "N,T,V", f"{FIVE},2026-06-15 24:05,1", "is not a timestamp"),
        (LOCAL, "N,T,V", f"{FIVE},6/5/2026 1:00,1", "--date-order"),
        (STAMPED + "{end: T}", "N,T,V", f"{FIVE},2026-06-15 17:00,1", "has no offset"),
        (STAMPED + "{start: S, end: E}", "N,S,E,V", f"{FIVE},2026-06-15 1:00Z,2026-06-15 2:00Z,1", "covers 60 minutes"),
        (COUNTED, "N,D,I,V", f"{FIVE},2026-06-15,289,1", "from 1 to 288"),
        (COUNTED, "N,D,I,V", f"{FIFTEEN},{SHORT},0,1", "from 1 to 92"),
        (COUNTED, "N,D,I,V", f"{DAILY},{SHORT},1,1", "is daily"),
        (CLOCK + "{interval_of_day: I}", "N,D,H,I,V", f"{FIVE},{LONG},5,3,1", "lies in hour 1"),
        (CLOCK + "{hours: clock}", "N,D,H,V", f"{HOURLY},{SHORT},3,1", "has no hour 3"),
        (CLOCK + "{hours: clock}", "N,D,H,V", f"{HOURLY},{LONG},3,1", "Set long_day"),
        (ACROSS, "D,HE24,HE25", "2026-06-15,1,0", "which has hours 1 to 24"),
        (ACROSS, "D,HE2,HE2.1", "2026-06-15,1,1", "does not mention 'HE2.1'"),
        (ACROSS, "D,HE1,HE01", "2026-06-15,1,1", "hour 1 has two columns"),
        (DATED, "N,D,V,Unit", f"{DAILY},{LONG},1,kWh", "does not mention 'Unit'"),
        (DATED + "keep: {Statu: a}", "N,D,V,Status", f"{DAILY},{LONG},1,a", "lacks .*'Statu'.*Did you mean Status"),
    ],
)
def test_what_cannot_be_placed_is_refused(load, mapping, header, row, message):
    with pytest.raises(TieoutError, match=message):
        load(mapping, header, row)


@pytest.mark.parametrize(
    ("mapping", "message"),
    [
        ("", "is empty"),
        ("columns: [a", "not valid YAML"),
        (DATED + "constant: {baa: X}", "line 2: .*Did you mean constants"),
        (DATED + "columns: {baa: X}", "occurs twice"),
        (DATED + "constants: {baa: null}", "has no value"),
        (DATED + "constants: {value: 1}", "both columns and constants"),
        (DATED + "translate: {determinant: {A: DALoadShedule}}", "Did you mean DALoadSchedule"),
        (DATED + "translate: {baa: {A: B}}", "where it comes from"),
        (DATED + "scale: 1/0", "must be a number"),
        (DATED + "time: {start: T}", "start and trade_date cannot be used together"),
        (STAMPED + "{start: T, zone: PST}", "unknown zone"),
        ("columns: {determinant: N, value: V}", "where trade_date comes from"),
    ],
)
def test_a_mistake_in_the_mapping_is_named(load, mapping, message):
    with pytest.raises(TieoutError, match=f"map.yml.*{message}"):
        load(mapping, "N,D,V")


def test_oasis_load_counts_each_area_once(home, tmp_path, tieout):
    areas = {"CA ISO-TAC": 30, "PGE-TAC": 10, "SCE-TAC": 20, "PGE": 5, "BANC": 7, "BANCSMUD": 7, "WALCDSW": 1, "NEW": 2}
    lines = ["INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,TAC_AREA_NAME,XML_DATA_ITEM,MW"]
    lines += [f"2026-06-16T00:00:00-00:00,2026-06-16T01:00:00-00:00,{a},SYS_FCST_7DA_MW,{v}" for a, v in areas.items()]
    (tmp_path / "forecast.csv").write_text("\n".join(lines), encoding="utf-8")
    result = tieout(home, "load", tmp_path / "forecast.csv", "--map", "oasis_load", "--skip-unmapped")
    assert "left out 3 rows" in result.stdout and "'NEW'" in result.stdout
    assert stored_values(home, HOURLY, "resource, baa, trading_hour") == {
        ("PGE-TAC", "CISO", 18): -10,
        ("SCE-TAC", "CISO", 18): -20,
        ("PGE", "PGE", 18): -5,
        ("BANC", "BANC", 18): -7,
    }


@pytest.mark.skipif(not (SHARED / "real").is_dir(), reason="needs the OASIS download")
def test_the_oasis_download_gives_the_cases_statement(home, tmp_path, publish_day):
    case = SHARED / "cases" / "oasis_load"
    rates = [line for line in (case / "input.csv").read_text(encoding="utf-8").splitlines() if HOURLY not in line]
    (tmp_path / "rates.csv").write_text("\n".join(rates), encoding="utf-8")
    options = ReadOptions(layout=MappedLayout(read_mapping("oasis_load")))
    load_files(home, list((SHARED / "real").glob("*SLD_FCST*.zip")), options=options)
    load_files(home, [tmp_path / "rates.csv"])
    run = publish_day(home, "2025-02-20", what_if=True)
    columns, *expected = csv.reader((case / "statement.csv").read_text(encoding="utf-8").splitlines())
    lines = connect().execute(f"select {', '.join(columns)} from {run.table('statement_lines')}").fetchall()
    assert sorted([str(cell) for cell in line] for line in lines) == sorted(expected)
