"""`statement`, `export`, `reconcile` and `diff` over several days."""

from books import FIRST, SECOND, schedule, sheets

JUNE = ("--month", "2026-06")
MISSING = "Missing, with no run: 2026-06-01 to 2026-06-28."


def test_a_month_names_its_missing_and_stale_days(office):
    office.load("inputs", schedule(SECOND, "TOWN", 18, 1))
    office("statement", *JUNE, "--out", office.folder / "june.xlsx")
    workbook = sheets(office.folder / "june.xlsx")
    assert workbook["Codes by day"][-1] == ("Total", 1000, 1000, 2000)
    assert MISSING in str(workbook["Summary"])
    assert f"settles them again: {SECOND}." in office("statement", *JUNE)
    rows = office.table("export", *JUNE, "--determinant", "BADayMarketServicesAmount", columns="trade_date value")
    assert rows == [f"{FIRST} 1000", f"{SECOND} 1000"]
    assert "no day to show" in office("statement", "--month", "2026-07", status=2)


def test_a_recurring_finding_is_one_and_is_ranked_by_all_its_days(office):
    theirs = [schedule(day, "TOWN", 18, 6300) for day in (FIRST, SECOND)] + [schedule(FIRST, "MILL", 19, 4500)]
    office.load("inputs", *theirs, schedule(SECOND, "MILL", 19, 4000), options=["--reported"])
    said = office("reconcile", *JUNE, status=1)
    assert "1. DALoadSchedule: +$60.00 on 2 days" in said
    assert "2. DALoadSchedule: +$50.00 on 1 day" in said
    assert "MILL" not in office("reconcile", *JUNE, "--threshold", 55, status=1)
    assert MISSING in office("reconcile", *JUNE, "--threshold", 61)


def test_diff_prints_what_changed_and_its_file_keeps_every_line(office, publish_day):
    office.load(
        "inputs",
        schedule(FIRST, "TOWN", 18, 7000),
        schedule(SECOND, "TOWN", 18, 6000),
        options=["--statement", "T9B", "--based-on", "initial"],
    )
    for day in (FIRST, SECOND):
        publish_day(office.home, day, statement="T9B")
    office.bill("initial", 1200)
    office.bill("T9B", 1150)
    compare = ("diff", *JUNE, "initial", "T9B")
    assert f"\n{SECOND}" not in office(*compare)
    assert f"\n{SECOND}" in office(*compare, "--all")
    rows = office.table(*compare, columns="record trade_date net")
    assert [row for row in rows if row.startswith("line")] == [f"line {FIRST} 100.00", f"line {SECOND} 0.00"]
    office(*compare, "--out", office.folder / "diff.xlsx")
    assert sheets(office.folder / "diff.xlsx")["The ISO's statements"][-2] == ("4560", 1200, 1150, -50)


def test_lines_that_are_not_checked_stand_apart_so_that_the_totals_add_across(office):
    office.load("lines", f"{FIRST},UTILITY,CISO,4560,1060", f"{FIRST},UTILITY,CISO,9999,-100")
    office("reconcile", *JUNE, "--out", office.folder / "june.xlsx", status=1)
    assert sheets(office.folder / "june.xlsx")["Summary"][-1][2:] == (-100, 1000, 1060, 60)
