"""`--ba` withholds the same in every output, and a CSV for people holds no formula."""

import csv
import subprocess
import sys

import pytest
from openpyxl import load_workbook
from stored import stored_values
from worked import resource, row, write_rows

from tieout.core.home import Home
from tieout.load import load_files

DAY, OWN = ("--date", "2026-06-15"), "=1+1"


def schedule(mwh, ba=OWN, **columns):
    return row("DALoadSchedule", -mwh, resource("@L" if ba == OWN else "THEIR_LOAD", "LOAD", ba=ba), **columns)


def line(amount, ba=OWN):
    return {"business_associate": ba, "baa": "CISO", "charge_code": "4560", "amount": amount}


@pytest.fixture(scope="module")
def shared(tmp_path_factory, publish_day):
    """Each secret file once held the rival's rows, on this day or another, or names it."""
    folder = tmp_path_factory.mktemp("shared")
    home = Home(folder / "home")
    files = {
        "secret_1.csv": [schedule(10), schedule(5, "RIVAL"), row("CAISOGMCMarketServicesChargeRate", 1)],
        "secret_2.csv": [schedule(6, "RIVAL")],
        "secret_3.csv": [schedule(20, hour=2), schedule(5, "RIVAL", trade_date="2026-06-16")],
        "about_rival.csv": [schedule(29, hour=3)],
        "their_load_trip.csv": [schedule(30, hour=3)],
        "secret_4.csv": [line(50), line(6, "RIVAL")],
        "secret_5.csv": [line(7, "RIVAL")],
    }
    for name, rows in files.items():
        load_files(home, [write_rows(folder / name, rows)])
    publish_day(home)
    changes = [write_rows(folder / "own.csv", [schedule(n + 10, hour=n) for n in (1, 2, 3)])]
    load_files(home, changes, "secret_label", based_on="initial")
    publish_day(home, statement="secret_label")
    return home


def cells_of(path):
    if path.suffix == ".xlsx":
        return [cell for sheet in load_workbook(path) for cells in sheet.values for cell in cells]
    with path.open(newline="") as file:
        return [cell for cells in csv.reader(file) for cell in cells]


@pytest.mark.parametrize(
    ("arguments", "out"),
    [
        (["statement"], "out.csv"),
        (["statement"], "out.xlsx"),
        (["reconcile"], "out.csv"),
        (["reconcile", "--current"], "out.xlsx"),
        (["diff", "initial", "secret_label"], "out.csv"),
        (["export"], "out.csv"),
        (["explain", "DALoadSchedule", "--current"], None),
        (["explain", "4560", "--format", "json"], None),
    ],
)
def test_no_output_names_the_other_party_its_files_or_a_label(shared, tieout, tmp_path, arguments, out):
    def everything(*more):
        written = ["--out", tmp_path / out] if out else []
        result = tieout(shared, *arguments, *DAY, *written, *more, status=int(arguments[0] == "reconcile"))
        return (result.stdout + result.stderr + str(out and cells_of(tmp_path / out))).lower()

    assert "secret" in everything()
    assert [word for word in ("secret", "rival", "their_load") if word in everything("--ba", OWN)] == []


@pytest.mark.parametrize("arguments", [["explain", "4563"], ["statement", "--statement", "no"], ["diff", "no", "no"]])
def test_an_error_names_no_label_either(shared, tieout, arguments):
    assert "secret" in tieout(shared, *arguments, *DAY, status=2).stderr
    assert "secret" not in tieout(shared, *arguments, *DAY, "--ba", OWN, status=2).stderr


def test_a_coordinators_own_file_is_named(shared, tieout):
    assert "own.csv:2" in tieout(shared, "diff", *DAY, "initial", "secret_label", "--ba", OWN).stdout


def test_text_is_no_formula_and_numbers_stay_numbers(shared, tieout, tmp_path):
    tieout(shared, "diff", *DAY, "initial", "secret_label", "--out", tmp_path / "diff.csv")
    tieout(shared, "reconcile", *DAY, "--current", "--out", tmp_path / "found.csv", status=1)
    cells = {*cells_of(tmp_path / "diff.csv"), *cells_of(tmp_path / "found.csv")}
    assert {"'=1+1", "'@L", "-10", "-24.00"} <= cells  # 50 reported less 60; 36 less 60.
    assert not [cell for cell in cells if cell.startswith(("=", "@"))]


def test_a_statement_and_an_export_load_back_unchanged(shared, home, tieout, tmp_path):
    tieout(shared, "statement", *DAY, "--current", "--out", tmp_path / "lines.csv")
    tieout(shared, "export", *DAY, "--current", "--determinant", "DALoadSchedule", "--out", tmp_path / "rows.csv")
    assert OWN not in cells_of(tmp_path / "lines.csv")
    tieout(home, "load", tmp_path / "lines.csv", tmp_path / "rows.csv")
    assert stored_values(home, "StatementLine", "business_associate") == {(OWN,): 60, ("RIVAL",): 6}
    assert stored_values(home, "DALoadSchedule", "business_associate, resource, trading_hour")[OWN, "@L", 3] == -30


@pytest.mark.slow
def test_an_old_run_is_reconciled_with_a_file_that_came_again_under_another_name(home, publish_day, tieout, tmp_path):
    load_files(home, [write_rows(tmp_path / "day.csv", [schedule(10), row("CAISOGMCMarketServicesChargeRate", 1)])])
    old = publish_day(home)
    tieout(home, "load", write_rows(tmp_path / "first_name.csv", [line(12)]))
    publish_day(home)
    tieout(home, "withdraw", 2)
    tieout(home, "load", write_rows(tmp_path / "second_name.csv", [line(12)]))
    tieout(home, "reconcile", "--run", old.run_id, "--out", tmp_path / "out.xlsx", status=1)
    named = {cell.rpartition("/")[2] for cell in cells_of(tmp_path / "out.xlsx") if "_name.csv" in str(cell)}
    assert named == {"second_name.csv"}


@pytest.mark.parametrize("most_bytes", [0, 3000, 40_000])
def test_a_workbook_on_a_full_disk_is_an_error_without_a_traceback(tmp_path, most_bytes):
    script = f"""
import resource, sys
from pathlib import Path
from tieout.core.errors import describe_failure
from tieout.workbook.sheets import Column
from tieout.workbook.sheets import Sheet
from tieout.workbook.sheets import write_workbook
resource.setrlimit(resource.RLIMIT_FSIZE, ({most_bytes}, {most_bytes}))
rows = [{{"n": str(7 ** n % 10**30)}} for n in range(400)]
try:
    write_workbook([Sheet(name, [Column("n", "N")], rows) for name in "ABCDEF"], Path(sys.argv[1]))
except OSError as error:
    print(describe_failure(error))
"""
    result = subprocess.run([sys.executable, "-B", "-c", script, tmp_path / "out.xlsx"], capture_output=True, text=True)
    assert ("The disk is full" in result.stdout, result.stderr, list(tmp_path.iterdir())) == (True, "", [])
