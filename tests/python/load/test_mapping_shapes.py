"""Mappings that give several determinants, read XML, share a crosswalk, or start as a draft."""

import hashlib
from datetime import date
from decimal import Decimal

import mapped
import pytest
from mapped import times
from stored import stored_values

from tieout.core.errors import TieoutError
from tieout.core.sql import connect
from tieout.load.mapping.drafting import draft_mapping
from tieout.load.options import ReadOptions
from tieout.store.ledger import read_ledger

load = mapped.load
GEN, LMP, NODE = "DAGenSchedule", "HourlyNodalDayAheadLMP", "BAResourcePricingNodeFlag"
WIDE = """
columns: {trade_date: Day, trading_hour: HE, resource: Unit, pnode: Node}
constants: {business_associate: SC}
values: {MW: DAGenSchedule, Price: HourlyNodalDayAheadLMP}
flags: [BAResourcePricingNodeFlag]
time: {every: hour}
"""
WIDE_LINES = (
    ",Day,HE,Unit,Node,MW,Price",
    "0,2026-06-15,2,A,N,100,30",
    "1,2026-06-15,2,B,N,-2,30",
    "2,2026-06-15,3,A,N,,31",
)
STATEMENT = """<?xml version="1.0"?>
<s:Bill xmlns:s="urn:x" day="2026-06-15">
  <Party id="NOBODY"><Unit><Name>EMPTY</Name></Unit></Party>
  <Party id="SC1">
    <Unit><Name>L1</Name><Series><Name>LOAD@QTY</Name><v h="1">5</v>
      <v h="2">6</v></Series><Area>CISO</Area></Unit>
    <Unit><Name>L2</Name><Series><Name>LOAD@QTY</Name><v h="1">7</v></Series></Unit>
  </Party>
</s:Bill>"""
XML = """
records: v
columns: {trade_date: day, business_associate: Party/@id, resource: Unit/Name, baa: Area, trading_hour: h, value: v,
  determinant: Series/Name}
"""


def test_value_columns_take_their_own_subscripts_and_frequencies(home, load):
    load(WIDE + "scale: {DAGenSchedule: 1/12}", *WIDE_LINES)
    twelfths = {"A": Decimal("8.333333333333333"), "B": Decimal("-0.166666666666667")}
    assert stored_values(home, GEN, "resource, pnode, trading_hour, trading_interval") == {
        (unit, None, 2, interval): value for unit, value in twelfths.items() for interval in range(1, 13)
    }
    assert stored_values(home, LMP, "resource, pnode, trading_hour") == {(None, "N", 2): 30, (None, "N", 3): 31}
    assert stored_values(home, NODE, "resource, pnode, trading_hour") == {("A", "N", None): 1, ("B", "N", None): 1}


def test_a_column_for_each_resource_and_rows_of_a_quarter_hour(home, load):
    mapping = """
        values: {A: {determinant: DAGenSchedule, resource: UNIT A}, B: {determinant: DAGenSchedule, resource: UNIT B}}
        time: {end: T, every: 15min}
        scale: -0.001/3
    """
    load(mapping, "T,A,B", "2026-06-15 01:30-07:00,3000,6000")
    assert stored_values(home, GEN, "resource, trading_hour, trading_interval") == {
        (unit, 2, interval): value for unit, value in (("UNIT A", -1), ("UNIT B", -2)) for interval in (4, 5, 6)
    }


def test_coarser_columns_of_five_minute_rows(home, load):
    mapping = "values: {Five: Nodal5MRTDLMP, Fifteen: Nodal15MFMMLMP, Hour: HourlyNodalDayAheadLMP}\ntime: {start: T}"
    load(mapping, "T,Five,Fifteen,Hour", "2026-06-15T07:10Z,1,10,99", "2026-06-15T07:15Z,2,20,99")
    assert times(home, "Nodal5MRTDLMP") == {(1, 3): 1, (1, 4): 2}
    assert times(home, "Nodal15MFMMLMP") == {(1, 1): 10, (1, 2): 20}
    assert times(home, LMP) == {(1, None): 99}


def test_rows_of_different_subscripts(home, load):
    mapping = "columns: {determinant: N, trading_hour: H, trading_interval: I, resource: R, pnode: P, value: V}\n"
    mapping += "constants: {trade_date: 2026-06-15, baa: CISO}"
    rows = (f"{GEN},1,7,G,N,5", f"{LMP},1,0,G,N,30", f"{LMP},1,,H,N,30", f"{NODE},0,0,G,N,1")
    assert f"{LMP} has no resource, so its rows are stored without." in load(mapping, "N,H,I,R,P,V", *rows)
    assert stored_values(home, GEN, "resource, baa, pnode, trading_interval") == {("G", "CISO", None, 7): 5}
    assert stored_values(home, LMP, "baa, pnode") == {(None, "N"): 30}
    assert stored_values(home, NODE, "resource, pnode") == {("G", "N"): 1}
    # Two loads' equal demand is not the coordinator's demand.
    with pytest.raises(TieoutError, match="duplicate key"):
        load(mapping, "N,H,I,R,P,V", *(f"BABAAMeteredDemandQuantity,1,,{name},,-5" for name in "GH"))
    with pytest.raises(TieoutError, match="trading_interval must be from 1 to 12"):
        load(mapping, "N,H,I,R,P,V", f"{GEN},1,,G,N,5")


@pytest.mark.parametrize(
    ("mapping", "lines", "message"),
    [
        (WIDE, WIDE_LINES, "each row gives 12 values of DAGenSchedule, which add up.*1/12"),
        (WIDE + "scale: 1/12", WIDE_LINES, "different units"),
        (WIDE + "scale: {DAGenSchedule: 1}", (*WIDE_LINES, "3,2026-06-15,3,B,N,1,32"), "It is 31 there and 32 here"),
        (WIDE.replace(NODE, GEN), WIDE_LINES, "is not a flag"),
        (WIDE + "scale: {DAGenSchedule: 1}", (WIDE_LINES[0], "G7,2026-06-15,2,A,N,1,1"), "column without a header"),
        (XML.replace("Unit/Name", "Name"), [STATEMENT], "occurs twice. Write Unit/Name or Series/Name"),
        (XML.replace("baa: Area, ", ""), [STATEMENT], "does not mention 'Area'"),
        (XML.replace("records: v", "records: w"), [STATEMENT], "no element 'w'"),
        (XML, [STATEMENT], "does not map determinant 'LOAD@QTY'.*crosswalk.yml"),
    ],
)
def test_what_would_be_misread_is_refused(load, mapping, lines, message):
    with pytest.raises(TieoutError, match=message):
        load(mapping, *lines)


def test_xml_records_with_their_ancestors_fields_and_the_sites_crosswalk(home, load, tmp_path):
    home.path.mkdir()
    (home.path / "crosswalk.yml").write_text("load@qty: DALoadSchedule\n")
    load(XML, STATEMENT)
    assert stored_values(home, "DALoadSchedule", "business_associate, resource, baa, trading_hour, source_line") == {
        ("SC1", "L1", "CISO", 1, 5): 5,
        ("SC1", "L1", "CISO", 2, 6): 6,
        ("SC1", "L2", None, 1, 7): 7,
    }
    digests = [
        hashlib.sha256(path.read_bytes()).hexdigest() for path in (tmp_path / "map.yml", home.path / "crosswalk.yml")
    ]
    assert [each.sha256 for each in read_ledger(home)[0].mappings] == digests
    load(XML + "translate: {determinant: {LOAD@QTY: HourlyDASchedule}}", STATEMENT)
    assert sum(stored_values(home, "HourlyDASchedule", "resource, trading_hour").values()) == 18


def drafted(tmp_path, *lines):
    (tmp_path / "data.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")
    return draft_mapping(connect(), tmp_path / "data.csv", ReadOptions(), [], tmp_path)


def finished(draft, **answers):
    for key, answer in answers.items():
        assert f"{key}: ???" in draft
        draft = draft.replace(f"{key}: ???", f"{key}: {answer}")
    return draft


def test_a_draft_stops_a_load_until_each_open_point_is_decided(home, load, tmp_path):
    lines = ("Plan:,June", "Date,Hour Ending,Unit ID,MW,State: #1,Comment", '6/15/2026,18,0042,60,"a\nb: c",x')
    draft = drafted(tmp_path, *lines)
    with pytest.raises(TieoutError, match=r"line \d+: determinant is still \?\?\?"):
        load(draft, *lines)
    draft = finished(draft, determinant="DALoadSchedule", business_associate="SC", resource_type="LOAD", baa="CISO")
    with pytest.raises(TieoutError, match="does not mention 'State: #1'"):
        load(draft, *lines)
    load(draft.replace("# - ", "- "), *lines)
    assert stored_values(home, "DALoadSchedule", "resource, trading_hour") == {("0042", 18): 60}


def test_drafts_of_timestamps_hours_across_and_xml(home, load, tmp_path):
    lines = ("Stamp,Node,RT,DA", "2026-06-15 00:05,N,1,9", "2026-06-15 00:10,N,2,9")
    load(finished(drafted(tmp_path, *lines), RT="Nodal5MRTDLMP", DA=LMP), *lines)
    assert times(home, "Nodal5MRTDLMP") == {(1, 1): 1, (1, 2): 2}
    lines = ("Day,Node,HE1,HE2,HE3", "2026-06-16,N,1,2,3")
    load(finished(drafted(tmp_path, *lines), determinant=LMP), *lines)
    assert times(home, LMP, date(2026, 6, 16)) == {(1, None): 1, (2, None): 2, (3, None): 3}
    draft = drafted(tmp_path, STATEMENT)
    for line in ("records: v ", "determinant: Series/Name ", "resource: Unit/Name ", "LOAD@QTY: ???"):
        assert line in draft


def test_the_command_never_replaces_a_mapping(home, tmp_path, tieout):
    (tmp_path / "data.csv").write_text("Date,HE,MW\n2026-06-15,1,5\n")
    tieout(home, "map", tmp_path / "data.csv", "--out", tmp_path / "new.yml")
    assert "trading_hour: HE" in (tmp_path / "new.yml").read_text()
    assert (
        "already exists" in tieout(home, "map", tmp_path / "data.csv", "--out", tmp_path / "new.yml", status=2).stderr
    )
