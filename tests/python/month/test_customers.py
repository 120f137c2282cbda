"""Passing charges on."""

import pytest
from books import FIRST, SECOND, sheets
from worked import note_fired

from tieout.core.errors import TieoutError
from tieout.published.books import open_books

DAY = ("customers", "--date", FIRST)


def amounts(office, *command, columns="customer current_amount"):
    return office.table(*(command or DAY), columns=columns)


def test_equal_customers_share_to_the_cent_whatever_the_order_of_rows(empty_office):
    office = empty_office
    office.load("lines", f"{FIRST},UTILITY,CISO,4560,100", f"{SECOND},UTILITY,CISO,4560,-100")
    office.load("demand", *(f"{day},1,{name},7," for day in (FIRST, SECOND) for name in "CAB"))
    assert "No rule" in office(*DAY, status=2)
    with open_books(office.home) as books, pytest.raises(TieoutError, match=r"dollars=-\$100.00"):
        books.require("customers_add_up_to_the_line")
    note_fired("customers_add_up_to_the_line")
    office.load("rules", "4560,metered,2026-01-01,")
    assert amounts(office, *DAY, "--to", SECOND) == [
        "A 33.34",
        "A -33.34",
        "B 33.33",
        "B -33.33",
        "C 33.33",
        "C -33.33",
    ]


def test_each_method_on_its_dates(office):
    office.load("demand", f"{FIRST},18,A,10,30", f"{FIRST},18,B,20,20", f"{FIRST},19,B,5,")
    office.load("shares", "TOWN,A,60%,2026-01-01", "TOWN,B,0.25,2026-01-01", "MILL,B,1,2026-06-30")
    for method, expected in {
        "metered": ["A 200.00", "B 800.00"],  # 600 x 10/30, and the rest with all of hour 19.
        "measured": ["A 360.00", "B 640.00"],  # 600 x 30/50.
        "keep": ["UTILITY 1000.00"],
        "direct": ["A 360.00", "B 150.00", "UTILITY 490.00"],  # MILL has no owner yet.
    }.items():
        office.load("rules", f"4560,{method},2026-06-01,")
        assert amounts(office) == expected
    assert amounts(office, "customers", "--date", SECOND) == ["A 360.00", "B 550.00", "UTILITY 90.00"]
    assert "TOWN: $600.00 x 0.6 = $360.00" in office("explain", 4560, "--date", FIRST, "--customer", "A")
    office.load("rules", f"4560,metered,{SECOND},{SECOND}")
    assert "No customer has demand" in office("customers", "--date", SECOND, status=2)


def test_a_workbook_has_previous_current_and_net_of_its_customer_only(office):
    office.load("shares", "TOWN,=Alpha/..,1,2026-01-01", "MILL,Beta,1,2026-01-01")
    office.load("rules", "4560,direct,2026-01-01,")
    office.bill("T9B", 1100)
    office.bill("T70B", 1050)
    office(*DAY, "--out", office.folder / "out")
    alpha, beta = sorted(map(sheets, (office.folder / "out").iterdir()), key=lambda each: "Beta" in str(each))
    assert alpha["Summary"][-1][-3:] == (660, 630, -30)
    assert beta["Summary"][-1][-3:] == (440, 420, -20)
    assert not any(word in str(alpha) for word in ("Beta", "MILL", "1050", "420"))


def test_faulty_shares_and_demand_store_nothing(office):
    office.load("shares", "TOWN,East,0.6,2026-01-01")
    for kind, row, cause in [
        ("shares", "TOWN,West,0.5,2026-06-01", "total_share=1.1"),
        ("shares", "MILL,West,60,2026-06-01", "from 0 to 1"),
        ("shares", "MILL,EAST,1,2026-06-01", "nearly matches 'East'"),
        ("demand", f"{FIRST},1,East,-5,", "positive"),
        ("demand", f"{FIRST},25,East,5,", "hours 1 to 24"),
        ("rules", "4560,evenly,2026-01-01,", "the method must be"),
    ]:
        assert cause in office.load(kind, row, status=2)
    note_fired("shares_do_not_exceed_one")
    assert office.entries == 2


def test_a_subtotal_among_the_customers_warns_and_so_does_demand_that_changes_a_billed_version(office):
    assert "if the rows of 'Total' are totals" in office.load("demand", f"{FIRST},18,A,1,", f"{FIRST},18,Total,1,")
    assert "replace demand of the same version: 1." in office.load("demand", f"{FIRST},18,A,3,")
