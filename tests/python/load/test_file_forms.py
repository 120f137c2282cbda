"""However a file was saved, it loads to the same rows, or is refused with its cause."""

import csv
import gzip
import io
import random
import re
import zipfile
from datetime import date
from decimal import Decimal

import duckdb
import openpyxl
import pytest
from stored import stored_values

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.load import limits, load_files, regular_rows
from tieout.load.options import ReadOptions
from tieout.store.ledger import read_ledger

HEADER = [
    "determinant",
    "trade_date",
    "trading_hour",
    "business_associate",
    "resource",
    "resource_type",
    "baa",
    "value",
]
KEYS = "trading_hour, business_associate, resource, resource_type, baa"
NAMES = [
    "0042",
    "Caf\u00e9 \u20ac",
    "O'Neil",
    'say "hi"',
    "a,b;c",
    "{{ x }}",
    "../up",
    "=1+1",
    "two\nlines",
    "NULL",
    "1.0",
]


def load(home, path, **options):
    load_files(home, [path], options=ReadOptions(**options))
    return stored_values(home, "DALoadSchedule", KEYS)


def text_of(rows, delimiter=",", line_end="\n"):
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=delimiter, lineterminator=line_end).writerows(rows)
    return buffer.getvalue()


def day_file(tmp_path, values=("-1",), days=("2026-06-15",), delimiter=","):
    rows = [
        ["DALoadSchedule", day, 1, "SC", f"R{n}", "LOAD", "CISO", value]
        for day in days
        for n, value in enumerate(values)
    ]
    (tmp_path / "day.csv").write_text(text_of([HEADER, *rows], delimiter), encoding="utf-8")
    return tmp_path / "day.csv"


def spelled(rng, key, value, has_decimal_comma):
    hour, *attributes = key
    grouped = f"{abs(value):,.2f}"
    number = rng.choice([f"{value:.2f}", f"({grouped})", f"-${grouped}", f"{value:.8E}", f"{grouped}-"])
    return [
        rng.choice(["DALoadSchedule", "daloadschedule", " DALOADSCHEDULE "]),
        rng.choice(
            ["2026-06-15", "6/15/2026", "15-Jun-2026", "46188", "2026-06-15 00:00:00", "June 15, 2026", "20260615"]
        ),
        rng.choice([str(hour), f"{hour}.0", f"HE{hour}", f"HE {hour:02d}"]),
        *attributes[:2],
        *(rng.choice([code, code.lower()]) for code in attributes[2:]),
        number.translate(str.maketrans(",.", ".,")) if has_decimal_comma else number,
    ]


def save(rng, form, folder, rows):
    path = folder / f"it's {{a}} [day] \u00e9.{form}"
    header = rng.choice(
        [HEADER, [name.replace("_", " ").title() for name in HEADER], [*HEADER[:3], "B", "r", "t", "Q\u2019", "VALUE"]]
    )
    if form == "parquet":
        connection = duckdb.connect()
        connection.execute(f"create table given ({', '.join(f'{name} text' for name in HEADER)})")
        connection.executemany(f"insert into given values ({', '.join('?' * len(HEADER))})", rows)
        connection.table("given").write_parquet(str(path))
    elif form == "xlsx":
        workbook = openpyxl.Workbook()
        workbook.active.append(["Notes for the reader"])
        for half in (rows[::2], rows[1::2]):
            sheet = workbook.create_sheet()
            for cells in (["Schedules"], [], header, *half):
                sheet.append(cells)
            for cell in (cell for cells in sheet.iter_rows() for cell in cells if cell.data_type == "f"):
                cell.data_type = "s"
        workbook.save(path)
    else:
        lines = [*rng.choice([[], [["Schedules"], []]]), *([*cells, "", ""] for cells in (header, *rows)), [], [""] * 8]
        text = text_of(lines, {"ssv": ";", "tsv": "\t"}.get(form, ","), rng.choice(["\n", "\r\n"]))
        data = text.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "windows-1252"]))
        if form == "zip":
            with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
                archive.writestr("../inner/day.csv", data)
                archive.writestr("README.txt", "About these files")
        elif form == "folder":
            (path / "sub").mkdir(parents=True)
            (path / "sub" / "day.csv").write_bytes(data)
            (path / "~$day.xlsx").write_bytes(b"lock")
        else:
            path.write_bytes(gzip.compress(data) if form == "gz" else data)
    return path


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("form", ["csv", "tsv", "ssv", "xlsx", "parquet", "gz", "zip", "folder"])
def test_any_valid_table_in_any_form_loads_to_the_same_rows(home, tmp_path, form, seed):
    rng = random.Random(f"{form}{seed}")
    table = {
        (rng.randint(1, 24), rng.choice(NAMES), rng.choice(NAMES), "LOAD", "CISO"): -Decimal(rng.randint(1, 10**7))
        / 100
        for _ in range(40)
    }
    rows = [spelled(rng, key, value, form == "ssv") for key, value in table.items()]
    assert load(home, save(rng, form, tmp_path, rows)) == table


@pytest.mark.slow
def test_arbitrary_bytes_give_rows_or_a_clean_refusal(tmp_path):
    rng, outcomes = random.Random(7), set()
    rows = [["DALoadSchedule", "2026-06-15", str(hour), "SC", "R", "LOAD", "CISO", "-1.5"] for hour in range(1, 9)]
    originals = [save(rng, form, tmp_path, rows).read_bytes() for form in ("csv", "xlsx", "parquet", "gz", "zip")]
    for attempt in range(60):
        data = bytearray(originals[attempt % 5] if attempt % 6 else rng.randbytes(300))
        for _ in range(rng.randint(0, 3)):
            data[rng.randrange(len(data))] = rng.randrange(256)
        (tmp_path / "bytes").write_bytes(data[: rng.choice([len(data), len(data), rng.randrange(len(data))])])
        home = Home(tmp_path / f"home{attempt}")
        try:
            load_files(home, [tmp_path / "bytes"])
            outcomes.add("loaded")
        except TieoutError:
            assert read_ledger(home) == []
            outcomes.add("refused")
    assert outcomes == {"loaded", "refused"}


def test_every_spelling_of_a_number(home, tmp_path):
    spellings = {"1,234.50": "1234.5", "(12.5)": "-12.5", "$0.15": "0.15", "1.2E-05": "0.000012", "1,234": "1234"}
    spellings |= {
        "\u22125": "-5",
        "1 234 567.5": "1234567.5",
        ".5": "0.5",
        "+7.": "7",
        "($1,000.00)": "-1000",
        "$ (3)": "-3",
    }
    found = load(home, day_file(tmp_path, spellings))
    assert {key[2]: value for key, value in found.items()} == {
        f"R{n}": Decimal(each) for n, each in enumerate(spellings.values())
    }


@pytest.mark.parametrize("bad", ["1,23,4.5", "(-5)", "1 2", "5%", "1.2.3", "-", "TRUE", "0,123.5"])
def test_near_numbers_are_refused(home, tmp_path, bad):
    with pytest.raises(TieoutError, match=r"line 3: the value .* is not a finite number"):
        load(home, day_file(tmp_path, ["1.5", bad]))


@pytest.mark.parametrize(
    ("value", "delimiter", "as_point", "as_comma"), [("1,234", ",", "1234", "1.234"), ("1.234", ";", "1.234", "1234")]
)
def test_a_number_with_two_readings_needs_the_option(home, tmp_path, value, delimiter, as_point, as_comma):
    path = day_file(tmp_path, [value], delimiter=delimiter)
    with pytest.raises(TieoutError, match=r"line 2: .*two readings.*--decimal point"):
        load(home, path)
    assert list(load(home, path, decimal=".").values()) == [Decimal(as_point)]
    assert list(load(home, path, decimal=",").values()) == [Decimal(as_comma)]


def test_a_date_with_two_readings_needs_the_option_or_another_row_that_settles_it(home, tmp_path):
    def loaded_days(days, **options):
        return sorted(
            load_files(home, [day_file(tmp_path, days=days)], options=ReadOptions(**options)).load.parts[0].rows_by_date
        )

    with pytest.raises(TieoutError, match=r"line 2: trade_date '6/5/2026' may be month first.*--date-order"):
        loaded_days(["6/5/2026"])
    assert loaded_days(["6/5/2026"], date_order="dmy") == ["2026-05-06"]
    assert loaded_days(["6/5/2026", "6/15/26"]) == ["2026-06-05", "2026-06-15"]
    assert loaded_days(["07.08.2026", "17.08.2026", "18-Aug-26"]) == ["2026-08-07", "2026-08-17", "2026-08-18"]
    with pytest.raises(TieoutError, match="is not a date"):
        loaded_days(["2026-06-15 07:00:00"])


def test_an_empty_value_is_skipped_and_counted(home, tmp_path):
    assert "value is empty: 2" in str(load_files(home, [day_file(tmp_path, ["-1", "", " "])]))
    assert len(stored_values(home, "DALoadSchedule", KEYS)) == 1


def test_other_spellings_flags_percentages_and_null_words(home, tmp_path):
    path = tmp_path / "extract.csv"
    path.write_text(
        "determinant,trade_date,B,Q',value\n"
        "EDAMBAARSEDailyDownPassFlag,2026-06-15,NULL,NULL,TRUE\n"
        "BAEDAMTransitionalLoadRampFactor,2026-06-15,SC,west,95%\n"
    )
    with pytest.raises(TieoutError, match="add --null 'NULL'"):
        load(home, path)
    load(home, path, null="NULL")
    assert stored_values(home, "EDAMBAADailyDownPassFlag") == {(): 1}
    assert stored_values(home, "BAEDAMTransitionalLoadRampFactor", "baa") == {("WEST",): Decimal("0.95")}


def workbook_of(tmp_path, change):
    workbook = openpyxl.Workbook()
    workbook.active.append(HEADER)
    for hour in (1, 2):
        workbook.active.append(["DALoadSchedule", date(2026, 6, 15), hour, 42, "R", "LOAD", "CISO", -1.234])
    change(workbook.active)
    workbook.save(tmp_path / "day.xlsx")
    return tmp_path / "day.xlsx"


def test_typed_cells_of_a_workbook(home, tmp_path):
    path = workbook_of(tmp_path, lambda sheet: setattr(sheet["D2"], "number_format", "0000"))
    assert load(home, path, decimal=None) == {
        (1, "0042", "R", "LOAD", "CISO"): Decimal("-1.234"),
        (2, "42", "R", "LOAD", "CISO"): Decimal("-1.234"),
    }


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda sheet: sheet.merge_cells("D2:D3"), "line 2: cells are merged"),
        (lambda sheet: sheet.cell(3, 8, "=1+1"), "line 3: cell H3 is a formula without a saved result"),
        (lambda sheet: sheet.cell(3, 5, "#N/A"), "line 3: cell E3 holds the error #N/A"),
        (lambda sheet: sheet.delete_rows(1), "line 1: this looks like data, but no header"),
    ],
)
def test_what_a_workbook_would_hide_is_refused(home, tmp_path, change, message):
    with pytest.raises(TieoutError, match=message):
        load(home, workbook_of(tmp_path, change))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (",".join(HEADER).encode() + b"\n" + b"x" * 200_000, "line 2: the line is longer than the limit of 100,000"),
        (gzip.compress(bytes(60 * 10**6), 1), "expands past the limit"),
        (gzip.compress(gzip.compress(gzip.compress(b"a"))), "nested more than 2 deep"),
        (gzip.compress(b"determinant,trade_date,value\n" * 99)[:-9], "cut short"),
        ("determinant,trade_date,value\n\u00e9,,\n".encode() + b"\xe9,,\n", "line 3: this is not valid utf-8"),
        (b"determinant,trade_date,value\nCAISOGMCTORChargeRate,2026-06-15,1,234.5\n", "without a header.*unquoted ','"),
        (b"\xd0\xcf\x11\xe0", "Save it as plain .xlsx"),
        (b"", "it is empty"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_limits_and_damage(home, tmp_path, content, message):
    (tmp_path / "file").write_bytes(content)
    with pytest.raises(TieoutError, match=message):
        load(home, tmp_path / "file")


def test_a_file_past_the_size_limit_is_refused_unread(home, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "LARGEST_FILE", 10)
    with pytest.raises(TieoutError, match="larger than the limit"):
        load(home, day_file(tmp_path))


def test_remarks_are_passed_over_and_a_segment_written_as_a_float_is_the_same_segment(home, tmp_path):
    for segment, value in (("1", 5), ("1.0", 6)):
        (tmp_path / "gen.csv").write_text(
            "determinant,trade_date,h,trading_interval,r,b,value,Remarks\n"
            f"DAGenSchedule,2026-06-15,1,1,G,{segment},{value},ok"
        )
        assert "Passed over the column Remarks" in str(load_files(home, [tmp_path / "gen.csv"]))
    assert stored_values(home, "DAGenSchedule", "bid_segment") == {("1",): 6}


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("oddity", [[], [""] * 8, HEADER, ["DALoadSchedule", "2026-06-15", 1, "a\nb", "R", "", "", ""]])
def test_the_fast_way_through_large_files_keeps_rows_and_line_numbers(home, tmp_path, monkeypatch, line_end, oddity):
    monkeypatch.setattr(regular_rows, "BLOCK_CHARACTERS", 200)
    monkeypatch.setattr(regular_rows, "BLOCKS_PER_FILE", 2)
    rows = [["DALoadSchedule", "2026-06-15", 1, "SC", f"R\u00e9{n}", "LOAD", "CISO", -n] for n in range(60)]
    text = text_of([["Title"], HEADER, *rows[:40], oddity, *rows[40:]], line_end=line_end)
    (tmp_path / "day.csv").write_bytes(text.encode("utf-16"))
    load(home, tmp_path / "day.csv")
    below_oddity = 5 if "a\nb" in oddity else 4
    assert stored_values(home, "DALoadSchedule", "resource, source_line") == {
        (f"R\u00e9{n}", n + (3 if n < 40 else below_oddity)): -n for n in range(60)
    }


def test_problems_are_found_in_and_across_the_pieces_of_a_large_file(home, tmp_path, monkeypatch):
    monkeypatch.setattr(regular_rows, "BLOCK_CHARACTERS", 200)
    monkeypatch.setattr(regular_rows, "BLOCKS_PER_FILE", 1)
    rows = [["DALoadSchedule", "2026-06-15", 1, "SC", f"R{n}", "LOAD", "CISO", -n] for n in range(60)]
    rows[10][-1], rows[30][2], rows[50][4] = "many", 25, "R1"
    (tmp_path / "day.csv").write_text(text_of([HEADER, *rows]))
    report = load_files(home, [tmp_path / "day.csv"], check_only=True)
    assert re.search(r"(?s)line 12: .*line 32: .*line 52: duplicate key.* on line 3\.", str(report))
