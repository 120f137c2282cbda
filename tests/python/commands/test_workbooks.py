"""The files that people send on: what they hold, and what --ba keeps out of them."""

import csv
import re
import shutil
import zipfile
from datetime import datetime

import pytest
from openpyxl import load_workbook
from worked import resource, row, write_rows

from tieout.cli.statement import print_statement
from tieout.core.home import Home
from tieout.core.sql import connect, literal
from tieout.load import load_files
from tieout.published.run import Run
from tieout.published.statement import write_statement
from tieout.workbook import sheets
from tieout.workbook.sheets import Column, Sheet, write_workbook
from tieout.workbook.statement import write_statement_workbook

DAY = ("--date", "2026-06-15")
OURS = resource("=1+1", "GEN", ba="ALPHA")
THEIRS = resource("RIVAL_GEN", "GEN", ba="RIVAL")


@pytest.fixture(scope="module")
def day(tmp_path_factory, publish_day):
    """At $0.10/MWh, ALPHA pays (120 + 60) * 0.1 = $18 and RIVAL 77,777 * 0.1 = $7,777.70."""
    folder = tmp_path_factory.mktemp("books")
    own = [row("DAGenSchedule", 120, OURS), row("DAGenSchedule", 60, OURS, hour=2)]
    shared = [
        row("CAISOGMCMarketServicesChargeRate", "0.1"),
        row("CAISOGMCTORChargeRate", "0.25"),
        row("DAGenSchedule", 77777, THEIRS),
        row("DAPumpingEnergy", -5, resource("RIVAL_PUMP", "LOAD", ba="RIVAL", baa="RIVALAREA")),  # It warns.
    ]
    home = Home(folder / "home")
    load_files(home, [write_rows(folder / "alpha.csv", own), write_rows(folder / "from_RIVAL.csv", shared)])
    return home, publish_day(home, reason="asked by RIVAL")


def table(path, title, first_heading):
    lines = list(load_workbook(path)[title].values)
    start = next(place for place, line in enumerate(lines) if line and line[0] == first_heading and line[1])
    return [dict(zip(lines[start], line, strict=True)) for line in lines[start + 1 :]]


def labelled(path, title):
    return {line[0]: line[1] for line in load_workbook(path)[title].values}


def pick(rows, *columns):
    return [tuple(each[column] for column in columns) for each in rows]


def xml_of(path):
    """All its text but the time of day of a date, whose digits can spell any number: 00:20:12 is .0140277777..."""
    with zipfile.ZipFile(path) as archive:
        xml = "".join(archive.read(name).decode() for name in archive.namelist())
    return re.sub(r"(<v>\d{5})\.\d{9,}(?=</v>)", r"\1", xml)


def test_the_statement_workbook_has_real_numbers_and_dates(day, tieout, tmp_path):
    home, run = day
    out = tmp_path / "statement.xlsx"
    assert "2026-07-29" in tieout(home, "statement", *DAY, "--out", out, "--published", "2026-06-26").stdout
    assert pick(table(out, "Lines", "Trade date"), "Trade date", "Coordinator", "Charge code", "Amount ($)") == [
        (datetime(2026, 6, 15), "ALPHA", "4560", 18),
        (datetime(2026, 6, 15), "RIVAL", "4560", 7777.7),
    ]
    lines = load_workbook(out)["Lines"]
    assert (lines.freeze_panes, lines["F2"].number_format) == ("A2", "#,##0.00")
    assert pick(table(out, "Summary", "Charge code"), "Charge code", "Amount ($)")[-1] == ("Total", 7795.7)
    assert labelled(out, "Summary")["Dispute deadline"] == datetime(2026, 7, 29)
    components = table(out, "Components", "Coordinator")
    assert pick(components, "Component", "Quantity (MWh)", "Rate ($/MWh)")[0] == ("energy", 180, 0.1)
    support = table(out, "Supporting determinants", "Determinant")
    shown = pick(support, "Determinant", "Resource", "Hour", "Value", "Line")
    assert ("CAISOGMCMarketServicesChargeRate", None, None, 0.1, 2) in shown
    assert ("=1+1", 2, 60) in pick(support, "Resource", "Hour", "Value")
    provenance = labelled(out, "Provenance")
    assert (provenance["Run"], provenance["Reason"]) == (run.run_id, "asked by RIVAL")
    assert provenance["Input fingerprint"] == run.record["input_fingerprint"]
    assert "RIVAL" in xml_of(out)
    assert any("RIVAL" in str(warning) for warning in run.warnings)


def test_ba_keeps_other_parties_out_of_the_statement_workbook(day, tieout, tmp_path):
    home, run = day
    tieout(home, "statement", *DAY, "--ba", "ALPHA", "--out", tmp_path / "own.xlsx")
    xml = xml_of(tmp_path / "own.xlsx")
    assert "alpha.csv" in xml
    assert "file 2 (name withheld)" in xml
    for secret in ("RIVAL", "77777", "7777.7", "7795.7", run.record["input_fingerprint"]):
        assert secret not in xml


@pytest.mark.parametrize("command", ["statement", "export"])
def test_ba_limits_csv_files(day, tieout, tmp_path, command):
    tieout(day[0], command, *DAY, "--ba", "ALPHA", "--out", tmp_path / "own.csv")
    text = (tmp_path / "own.csv").read_text()
    assert "ALPHA" in text
    assert "RIVAL" not in text


@pytest.mark.parametrize(
    ("options", "message"),
    [(["--ba", "ALPH"], "no coordinator 'ALPH'"), (["--published", "2026-06-14"], "published before")],
)
def test_bad_options_write_nothing(day, tieout, tmp_path, options, message):
    assert message in tieout(day[0], "statement", *DAY, "--out", tmp_path / "s.xlsx", *options, status=2).stderr
    assert not list(tmp_path.iterdir())


def test_a_line_that_cannot_be_verified_is_never_shown_as_zero(day, tmp_path, capsys):
    home, settled = day
    run = Run(shutil.copytree(settled.folder, tmp_path / settled.folder.name))
    with connect() as connection:
        connection.execute(f"create table lines as from {settled.table('statement_lines')}")
        connection.execute(
            "update lines set amount = null, status = 'not_verifiable', note = 'Needs the pool' where amount > 18"
        )
        connection.execute(f"copy lines to {literal(run.folder / 'statement_lines.parquet')}")
    print_statement(run)
    printed = " ".join(capsys.readouterr().out.split())
    assert "not verifiable Total of settled lines 18.00" in printed
    assert "Needs the pool" in printed
    write_statement(run, tmp_path / "s.csv")
    written = list(csv.DictReader((tmp_path / "s.csv").read_text().splitlines()))
    assert pick(written, "amount", "status", "note")[1] == ("", "not_verifiable", "Needs the pool")
    write_statement_workbook(home, run, tmp_path / "s.xlsx")
    assert pick(table(tmp_path / "s.xlsx", "Lines", "Trade date"), "Amount ($)", "Note")[1] == (None, "Needs the pool")
    summary = table(tmp_path / "s.xlsx", "Summary", "Charge code")
    assert pick(summary, "Charge code", "Lines not verifiable") == [("4560", 1), ("Total of settled lines", None)]


def written_cells(tmp_path, values):
    write_workbook([Sheet("S", [Column("v", "V")], [{"v": value} for value in values])], tmp_path / "t.xlsx")
    return list(load_workbook(tmp_path / "t.xlsx")["S"]["A"])


def test_text_stays_text(tmp_path):
    texts = ["=1+1", "+x", "-x", "@x", "#N/A", "0042", "2026-06-15", " <&> ", "TRUE"]
    cells = written_cells(tmp_path, texts)[1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in texts]
    assert "<f>" not in xml_of(tmp_path / "t.xlsx")


def test_what_a_sheet_cannot_hold_is_marked(tmp_path, monkeypatch):
    monkeypatch.setattr(sheets, "MOST_ROWS", 2)
    note, _, _, forbidden, long = written_cells(tmp_path, ["a\x01\uffff\udc80", "😀" * 20_000, "third"])
    assert note.value.startswith("INCOMPLETE: only the first 2 rows")
    assert forbidden.value == r"a\x01\uffff\udc80"
    assert long.value.endswith("too long for a cell]")
    assert len(long.value.encode("utf-16-le")) // 2 <= 32_767
