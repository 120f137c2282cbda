"""Price downloads load as they are, to the hour that their GMT times name."""

import io
import zipfile
from datetime import date
from decimal import Decimal

import pytest
from downloads import oasis_csv, oasis_reply, oasis_xml
from stored import stored_values

from tieout.core.errors import TieoutError
from tieout.core.project import PROJECT_DIR
from tieout.load import limits, load_files
from tieout.load.mapping import MappedLayout, read_mapping
from tieout.load.options import ReadOptions
from tieout.settle.verify import ledger_problems

LONG, SHORT = date(2026, 11, 1), date(2027, 3, 14)
LMP = "HourlyNodalDayAheadLMP"
PARTS = {"LMP": "41.5", "MCE": "38", "MCC": "-2.25", "MCL": "0.75", "MGHG": "5"}
ENDINGS = {"LMP": "LMP", "MCE": "MECPrice", "MCC": "TotalMCCPrice", "MCL": "MCLPrice", "MGHG": "TotalMGCPrice"}
ONE = [("2026-06-15T07:00", "N", "LMP", 30)]
ERROR = oasis_reply("<ERROR><ERR_CODE>1000</ERR_CODE><ERR_DESC>No data returned</ERR_DESC></ERROR>")
REAL = PROJECT_DIR.parent / "shared" / "real" / "prices"


def zipped(**members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name.replace("_dot_", "."), text)
    return buffer.getvalue()


@pytest.fixture
def load(home, tmp_path):
    def load_contents(*contents, name="file", options=None):
        paths = [tmp_path / f"{place}{name}" for place in range(len(contents))]
        for path, content in zip(paths, contents, strict=True):
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return load_files(home, paths, options=options)

    return load_contents


def prices(home, determinant=LMP, day=date(2026, 6, 15)):
    return stored_values(home, determinant, "pnode, trading_hour, trading_interval", day)


@pytest.mark.parametrize("form", ["csv", "xml", "by component"])
@pytest.mark.parametrize(
    ("market", "header", "stem", "start", "place"),
    [
        # The long day starts at 07:00 GMT, so 09:00 opens its third hour, and 07:55 of the next day its last interval.
        ("DAM", "MW", "HourlyNodalDayAhead", "2026-11-01T09:00", (3, None)),
        ("RTPD", "PRC", "Nodal15MFMM", "2026-11-01T10:30", (4, 3)),
        ("RTM", "VALUE", "Nodal5MRTD", "2026-11-02T07:55", (25, 12)),
    ],
)
def test_one_load_gives_the_price_and_its_components(home, load, form, market, header, stem, start, place):
    rows = [(start, "A&B_7_N001", kind, price) for kind, price in PARTS.items()]
    if form == "xml":
        load(zipped(a_dot_xml=oasis_xml(rows, market).replace("&", "&amp;")))
    elif form == "csv":
        load(oasis_csv(rows, market, header))
    else:
        load(zipped(**{f"{row[2]}_dot_csv": oasis_csv([row], market, header) for row in rows}))
    for kind, price in PARTS.items():
        assert prices(home, stem + ENDINGS[kind], LONG) == {("A&B_7_N001", *place): Decimal(price)}


def test_gridstatus_with_its_index_and_several_markets(home, load):
    report = load(
        ",Time,Interval Start,Interval End,Market,Location,Location Type,LMP,Energy,Congestion,Loss,GHG\n"
        "0,x,2027-03-14 03:00:00-07:00,2027-03-14 04:00:00-07:00,DAY_AHEAD_HOURLY,N,Node,21,20,2,-1,\n"
        "1,x,2027-03-14 01:55:00-08:00,2027-03-14 03:00:00-07:00,REAL_TIME_5_MIN,N,Node,35,30,0,1e-05,5\n"
    )
    assert prices(home, "HourlyNodalDayAheadTotalMCCPrice", SHORT) == {("N", 3, None): 2}
    assert prices(home, "Nodal5MRTDMCLPrice", SHORT) == {("N", 2, 12): Decimal("0.00001")}
    assert prices(home, "HourlyNodalDayAheadTotalMGCPrice", SHORT) == {}
    assert "Passed over the first column" in str(report)


def test_overlapping_downloads_count_once_unless_they_disagree(home, load):
    later = [*ONE, ("2026-06-15T08:00", "N", "LMP", 31)]
    with pytest.raises(TieoutError, match=r"1file, line 2: duplicate key.*0file\. It is 30\.5 there and 30 here"):
        load(oasis_csv([("2026-06-15T07:00", "N", "LMP", "30.5")]), oasis_csv(later))
    report = load(oasis_csv(ONE), oasis_xml(later), oasis_csv(ONE + ONE))
    assert prices(home) == {("N", 1, None): 30, ("N", 2, None): 31}
    assert [file.rows for file in report.load.files] == [1, 1, 0]
    assert "count once: 3." in str(report)
    assert list(ledger_problems(home)) == []


def test_a_download_loads_beside_a_mapped_file(home, load, tmp_path):
    (tmp_path / "map.yml").write_text(
        "columns: {trade_date: D, value: V}\nconstants: {determinant: CAISOGMCTORChargeRate}"
    )
    options = ReadOptions(layout=MappedLayout(read_mapping(str(tmp_path / "map.yml"))))
    assert "read as a price download" in str(
        load("D,V\n2026-06-15,1\n", oasis_csv(ONE), oasis_xml(ONE), options=options)
    )
    assert prices(home) == {("N", 1, None): 30}


def test_other_xml_in_a_folder_is_passed_over(home, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "prices.xml").write_text(oasis_xml(ONE), encoding="utf-8-sig")
    (tmp_path / "in" / "about.xml").write_text("<about><who>me</who></about>")
    assert "about.xml: this XML is no OASIS report" in str(load_files(home, [tmp_path / "in"]))
    assert prices(home) == {("N", 1, None): 30}


GOOD_ZIP = zipped(a_dot_csv=oasis_csv(ONE * 50))
ENTITIES = '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY x "y"><!ENTITY z "&x;&x;">]><OASISReport>&z;</OASISReport>'


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (zipped(PRC_LMP_dot_csv=ERROR), "OASIS error '1000': 'No data returned'"),
        (ERROR.encode("utf-16").replace("UTF-8".encode("utf-16-le"), "UTF-16".encode("utf-16-le")), "OASIS error"),
        (GOOD_ZIP[:-40], "archive is damaged"),
        (GOOD_ZIP[:80] + b"\xff" * 9 + GOOD_ZIP[89:], "archive is damaged"),
        (GOOD_ZIP[10:], "archive is damaged"),
        (b"", "archive is damaged"),
        ("<html><body>Too many requests</body></html>", "a web page"),
        (oasis_xml(ONE)[:-30], "XML is damaged or cut short"),
        (ENTITIES, "DOCTYPE"),
        (oasis_reply("<a>" * 60), "nested more than 50 deep"),
        (oasis_xml([("2026-06-15T07:00", "N" * 100_001, "LMP", 1)]), "longer than the limit"),
        (oasis_reply('<a b="' + "x" * 4 * 10**6), "longer than the limit"),
        (oasis_reply("<REPORT_DATA>" + "<a>1</a>" * 1_001 + "</REPORT_DATA>"), "more than 1,000 fields"),
        (oasis_reply(""), "no element 'REPORT_DATA'"),
        (oasis_csv(ONE, "RUC"), "line 2: no charge is settled at prices of the market 'RUC'"),
        (oasis_xml(ONE, report="PRC_MPM_LMP"), "the OASIS report PRC_MPM_LMP"),
        (oasis_csv([("2026-06-15T07:00", "N", "MCNC", 1)]), "'MCNC' is not a nodal price"),
        (oasis_csv(ONE).replace(",DAM,", ",RTM,"), "covers 60 minutes"),
        (oasis_csv(ONE).replace("GROUP", "TIE"), "has no column 'TIE'"),
        (oasis_csv(ONE).replace(",N,N,N,", ",,,,"), "names no node"),
        ("INTERVALSTARTTIME_GMT,TAC_AREA_NAME,MW\n2026-06-15T07:00:00-00:00,X,1\n", "--map oasis_load"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 40 else "",
)
def test_what_is_no_price_download_is_refused_as_what_it_is(load, content, message):
    with pytest.raises(TieoutError, match=message):
        load(content, name=".zip")


def test_xml_counts_against_the_limit_on_expansion(load, monkeypatch):
    monkeypatch.setattr(limits, "EXPANSION_EXEMPT", 0)
    with pytest.raises(TieoutError, match="expands past the limit"):
        load(zipped(a_dot_xml=oasis_reply(" " * 10**6)))


@pytest.mark.skipif(not REAL.is_dir(), reason="needs the OASIS downloads")
@pytest.mark.parametrize(
    ("file", "day", "determinant", "key", "price"),
    [
        ("20191101_*", date(2019, 11, 3), LMP, ("NP15SLAK_5_N001", 3, None), "40.0958"),
        ("20230917_*", date(2023, 9, 18), "Nodal15MFMMLMP", ("CAS_PP_GNODE7", 19, 2), "40.506"),
        ("20261025_*", date(2026, 10, 25), "Nodal5MRTDLMP", ("ELAP_PACE-APND", 2, 5), "53.75"),
    ],
)
def test_real_downloads(home, file, day, determinant, key, price):
    load_files(home, list(REAL.glob(file)))
    assert prices(home, determinant, day)[key].quantize(Decimal(price)) == Decimal(price)
