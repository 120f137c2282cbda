"""The dispute workbook, on a day on which the ISO miscalculates one hour of each of two coordinators."""

from datetime import date, datetime
from pathlib import Path

import pytest
from test_workbooks import OURS, THEIRS, labelled, pick, table, xml_of
from worked import resource, row, write_rows

from tieout.core.home import Home
from tieout.load import load_files
from tieout.published.audience import Audience
from tieout.reconcile import reconcile
from tieout.workbook import support
from tieout.workbook.dispute import write_dispute_workbook

QUANTITY = "BADayMarketServicesQuantity"
SUPPORT = "Supporting determinants"


@pytest.fixture(scope="module")
def day(tmp_path_factory, publish_day):
    """At $0.10/MWh, ALPHA's 120 + 60 MWh are $18; the ISO has 200 MWh and $20. RIVAL's 77,777 MWh become 77,787."""
    folder = tmp_path_factory.mktemp("dispute")
    home = Home(folder / "home")
    own = [row("DAGenSchedule", 120, OURS), row("DAGenSchedule", 60, OURS, hour=2)]
    rates = [row("CAISOGMCMarketServicesChargeRate", "0.1"), row("CAISOGMCTORChargeRate", "0.25")]
    shared = [*rates, row("DAGenSchedule", 77777, THEIRS)]
    load_files(home, [write_rows(folder / "alpha.csv", own), write_rows(folder / "from_RIVAL.csv", shared)])
    run = publish_day(home)
    lines = [
        {"business_associate": name, "baa": "CISO", "charge_code": "4560", "amount": amount}
        for name, amount in (("ALPHA", "20.00"), ("RIVAL", "7778.70"))
    ]
    values = [row(QUANTITY, 200, OURS), row(QUANTITY, 77787, THEIRS)]
    load_files(home, [write_rows(folder / "RIVAL_lines.csv", lines), write_rows(folder / "RIVAL_iso.csv", values)])
    return home, run


def write(day, tmp_path, ba=None):
    home, run = day
    write_dispute_workbook(home, reconcile(home, run, ba), tmp_path / "dispute.xlsx", date(2026, 6, 26))
    return tmp_path / "dispute.xlsx"


def test_each_finding_is_traced_to_its_own_inputs(day, tmp_path):
    out = write(day, tmp_path)
    assert labelled(out, "Summary")["Dispute deadline"] == datetime(2026, 7, 29)
    findings = pick(table(out, "Findings", "Finding"), "Finding", "Determinant", "Difference", "Effect ($)")
    assert findings == [(1, QUANTITY, 20, 2), (2, QUANTITY, 10, 1)]
    inputs = [each for each in table(out, SUPPORT, "Finding") if each["Origin"] == "input"]
    assert pick(inputs, "Finding", "Value", "Line") == [(1, 120, 2), (1, 60, 3), (2, 77777, 4)]
    assert inputs[0]["File"].endswith("alpha.csv")
    assert "INCOMPLETE" not in xml_of(out)


def test_ba_keeps_other_parties_out(day, tmp_path):
    out = write(day, tmp_path, "ALPHA")
    assert pick(table(out, "Differences", "Finding"), "Ours", "Theirs") == [(180, 200), (18, 20)]
    xml = xml_of(out)
    assert "alpha.csv" in xml
    for secret in ("RIVAL", "77777", "77787", "7777.7", "7778.7", day[1].record["input_fingerprint"]):
        assert secret not in xml


def test_ba_withholds_a_file_name_that_has_another_party_joined_to_it(home, publish_day, tmp_path):
    shown = {"ALPHAvsRival": False, "RIVAL2026": False, "to_AL": False, "ALPHA2026": True, "final": True}
    others = [row("DAGenSchedule", 1, resource(f"OF_{ba}", "GEN", ba=ba)) for ba in ("RIVAL", "ALPH", "AL")]
    others.append(row("CAISOGMCMarketServicesChargeRate", "0.1"))
    own = [
        write_rows(tmp_path / f"{name}.csv", [row("DAGenSchedule", 1, OURS, hour=hour)])
        for hour, name in enumerate(shown, start=1)
    ]
    load_files(home, [*own, write_rows(tmp_path / "others.csv", others)])
    names = Audience.of(home, publish_day(home), "ALPHA").shown_files.values()
    assert {Path(name).stem for name in names} == {name for name in shown if shown[name]}


def test_a_trace_that_is_cut_short_says_so(day, tmp_path, monkeypatch):
    monkeypatch.setattr(support, "MOST_FINDINGS", 1)
    monkeypatch.setattr(support, "MOST_ROWS_PER_OPERAND", 1)
    out = write(day, tmp_path)
    rows = table(out, SUPPORT, "Finding")
    assert [each["Value"] for each in rows if each["Origin"] == "input"] == [120]
    assert any(each["Rows left out"] == 1 for each in rows)
    assert "only the first 1 of 2 findings" in xml_of(out)
    assert "at most 1 rows" in xml_of(out)
