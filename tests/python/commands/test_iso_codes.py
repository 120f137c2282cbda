"""The ISO's charge code numbers: reading the seed, reconciling bills that use them, and showing them."""

import csv
import re
import shutil
from decimal import Decimal

import duckdb
import pytest
from click.testing import CliRunner
from pages import said, text, visit  # noqa: F401
from pages import table as shown_table
from test_workbooks import pick, table, xml_of
from worked import resource, row, write_rows

from tieout.cli import tieout as commands
from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.project import PROJECT_DIR, seed_rows
from tieout.core.sql import connect, fetch_dicts
from tieout.diff.readings import worth_of
from tieout.load import load_files
from tieout.metadata.iso_codes import iso_codes, our_codes
from tieout.published.run import list_runs
from tieout.reconcile import reconcile
from tieout.reconcile.refresh import refresh_home
from tieout.site.page import enriched

DATE = ("--date", "2026-06-15")
HEADER = "iso_code,charge_code,evidence\n"
UNIT, TOWN = resource("UNIT", "GEN", ba="GENCO", bid_segment=1), resource("TOWN", "LOAD", ba="CITY")
RATE = row("CAISOGMCMarketServicesChargeRate", "0.1")
# Energy is $30, with losses of -$1 at the unit and $2 at the town. The unit's bid is its price, so its start-up cost of
# $700 is uplift, which CITY pays. CITY also gets the loss surplus, 100 * 1 + 98 * 2 = $296, and pays for the 2 MWh that
# were lost, $60.
MARKET = [
    RATE,
    row("BAAEntitySCFlag", 1, ba="ISO", baa="CISO"),
    row("BAAHourlyDayAheadMECPrice", 30, baa="CISO"),
    *(row("HourlyNodalDayAheadLMP", price, pnode=node) for node, price in (("PLANT", 29), ("LAP", 32))),
    *(row("HourlyNodalDayAheadMCLPrice", price, pnode=node) for node, price in (("PLANT", -1), ("LAP", 2))),
    row("DAGenSchedule", 100, UNIT),
    row("BAResourcePricingNodeFlag", 1, UNIT, pnode="PLANT"),
    row("BAHourlyResourceIFMCommitmentFlag", 1, UNIT),
    row("BAHourlyResourceIFMEnergyBidPrice", 29, UNIT),
    row("BAHourlyResourceIFMStartUpCostAmount", 700, UNIT),
    row("DALoadSchedule", -98, TOWN),
    row("BAResourcePricingNodeFlag", 1, TOWN, pnode="LAP"),
    row("BABAAMeteredDemandQuantity", -98, TOWN),
    row("BASettlementIntervalEIMAreaMeasuredDemand", -98, TOWN),
]
GENCO = {"4560": 10, "6011": -2900, "6630": -700}
CITY = {"4560": "9.80", "6011": 3136, "6636": 450, "6637": 250, "8404": -236}
OFFSETS = "DA_ENERGY_OFFSET+DA_LOSS_OFFSET"
# WIDE pays CC 4560 on 50 MWh in CISO, $5, and on 200 MWh in EAST at a quarter of the rate, $5. If only its 120 MWh of
# load are discounted, as the other reading of M6 has it, EAST is (200 - 0.75 * 120) * 0.1 = $11. HOLDER's 8 MWh of TOR
# at $0.25 are $2 of CC 4563, which has no area.
TWO_AREAS = [
    RATE,
    row("CAISOGMCTORChargeRate", "0.25"),
    row("DAGenSchedule", 50, resource("A", "GEN", ba="WIDE")),
    row("DAGenSchedule", 80, resource("B", "GEN", "EAST", "WIDE")),
    row("DALoadSchedule", -120, resource("C", "LOAD", "EAST", "WIDE")),
    row("BAEDAMEntityFlag", 1, ba="WIDE", baa="EAST"),
    row("BAEDAMTransitionalLoadRampFactor", "0.75", ba="WIDE", baa="EAST"),
    row("PTBChargeAdjustmentGMCTORSettlementAmount", 2, ba="HOLDER"),
]


@pytest.fixture(scope="module")
def settled(tmp_path_factory, publish_day):
    homes = {}

    def copy_of(rows, **options):
        key = (id(rows), *options.values())
        if key not in homes:
            homes[key] = Home(tmp_path_factory.mktemp("settled") / "home")
            load_files(homes[key], [write_rows(homes[key].path.with_suffix(".csv"), rows)])
            publish_day(homes[key], **options)
        return Home(shutil.copytree(homes[key].path, tmp_path_factory.mktemp("copy") / "home"))

    return copy_of


@pytest.fixture
def market(settled):
    return settled(MARKET)


def load(home, *rows):
    number = len(list(home.path.parent.glob("bill*.csv"))) + 1
    load_files(home, [write_rows(home.path.with_name(f"bill{number}.csv"), rows)])


def lines(coordinator, amounts, baa="CISO"):
    return [
        {"business_associate": coordinator, "baa": baa, "charge_code": code, "amount": amount}
        for code, amount in amounts.items()
        if amount is not None
    ]


def read(home, name, columns, where="true", ba=None):
    query = reconcile(home, list_runs(home)[-1], ba).query(name)
    return [tuple(each.values()) for each in fetch_dicts(connect(), f"select {columns} from ({query}) where {where}")]


def differences(home):
    return read(home, "reconciled_lines", "charge_code, difference, status", "status <> 'equal'")


def edit_seed(home, text, encoding="utf-8"):
    (home.path / "seeds").mkdir(parents=True, exist_ok=True)
    (home.path / "seeds" / "iso_codes.csv").write_text(text, encoding=encoding)


def output(home, *arguments, status=0):
    result = CliRunner().invoke(commands, list(map(str, arguments)), env={"TIEOUT_HOME": str(home.path)})
    if isinstance(result.exception, TieoutError):
        raise result.exception
    assert isinstance(result.exception, SystemExit | None), result.exception
    assert result.exit_code == status, result.output
    return result.output


def view(home, query):
    refresh_home(home)
    with duckdb.connect(home.database, read_only=True) as client:
        return client.sql(query).fetchall()


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        *((each, ["IFM_BCR"]) for each in ("6630", " cc 6630", "CC6630", "6630.0", "6,630", "ifm_bcr", "CC IFM_BCR")),
        ("8404", ["DA_ENERGY_OFFSET", "DA_LOSS_OFFSET"]),
        (OFFSETS, ["DA_ENERGY_OFFSET", "DA_LOSS_OFFSET"]),
        ("cc 6011", ["6011"]),
        *((each, []) for each in ("", "CC", "1234", "6630.5", "6630+1234", "DAGenSchedule")),
    ],
)
def test_whatever_is_typed_gives_our_codes(home, typed, expected):
    assert our_codes(home, typed) == expected


def test_a_copy_replaces_the_seed_even_as_a_spreadsheet_saves_it(home):
    edit_seed(home, HEADER + "7001.0, ifm_bcr ,\r\n,,\r\nCC 7001,IFM_BCR,\r\n6011,6011.0,bill\r\n", "utf-8-sig")
    assert (our_codes(home, "7001"), our_codes(home, "6630"), our_codes(home, "6011")) == (["IFM_BCR"], [], ["6011"])
    assert iso_codes(home).unconfirmed("IFM_BCR") == ["7001"]  # No evidence is given.


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEADER + "6630,IFM_BRC,x", "'IFM_BRC' is no charge code of Tieout's. Did you mean IFM_BCR?"),
        (HEADER + ",IFM_BCR,x", "needs both an iso_code and a charge_code"),
        (HEADER + "6630,,x", "needs both an iso_code and a charge_code"),
        (HEADER + "6636 6637,IFM_BCR_ALLOCATION,x", "must be one whole number"),
        (HEADER + "6011,DA_GHG,x", "6011 is already a charge code of Tieout's"),
        (HEADER + "6630,IFM_BCR,participant\u2019s", "Save it as CSV in UTF-8"),
        (HEADER.replace(",", ";") + "6630;IFM_BCR;x", "must have the columns iso_code, charge_code, evidence"),
    ],
)
def test_a_faulty_copy_is_refused(home, text, message):
    edit_seed(home, text, "cp1252")
    with pytest.raises(TieoutError, match=rf"iso_codes\.csv.*{re.escape(message)}"):
        iso_codes(home)


def test_a_correct_bill_in_the_isos_numbers_ties_out(market):
    spelled = {"CC 4560": 10, "6011.0": -2900, "cc6630": -700}
    load(market, *lines("GENCO", spelled), *lines("CITY", CITY))
    assert "No differences." in output(market, "reconcile", *DATE)
    assert read(market, "reconciled_lines", "charge_code, iso_codes, calculated, status", "charge_code > 'A'") == [
        (OFFSETS, "8404", -236, "equal"),
        ("IFM_BCR_ALLOCATION", "6636, 6637", 700, "equal"),
        ("IFM_BCR", "6630", -700, "equal"),
    ]


def test_our_own_statement_shows_the_numbers_and_loads_back_line_by_line(market, tmp_path):
    assert "IFM_BCR_ALLOCATION (6636, 6637)" in output(market, "statement", *DATE)
    output(market, "statement", *DATE, "--out", tmp_path / "ours.csv")
    with (tmp_path / "ours.csv").open() as file:
        header, *written = csv.reader(file)
    assert header[3:9] == ["charge_code", "amount", "charge_name", "status", "note", "iso_codes"]
    assert {("6011", "6011"), ("DA_LOSS_OFFSET", "8404")} <= {(each[3], each[8]) for each in written}
    load_files(market, [tmp_path / "ours.csv"])
    assert differences(market) == []
    # Under our names, errors that cancel are still two.
    load(market, *lines("CITY", {"DA_ENERGY_OFFSET": 65, "DA_LOSS_OFFSET": -301}))
    assert differences(market) == [("DA_ENERGY_OFFSET", 5, "different"), ("DA_LOSS_OFFSET", -5, "different")]


@pytest.mark.parametrize(
    ("changed", "expected"),
    [
        # Three lines are each up to half a cent off: a cent may be rounding, and two may not.
        ({"6637": "250.01", "8404": "-236.01"}, []),
        ({"6637": "250.02"}, [("IFM_BCR_ALLOCATION", Decimal("0.02"), "different")]),
        ({"8404": "-236.02"}, [(OFFSETS, Decimal("-0.02"), "different")]),
        # One line against one has nothing to round differently.
        ({"6636": "700.01", "6637": None}, [("IFM_BCR_ALLOCATION", Decimal("0.01"), "different")]),
        ({"6636": 700, "6637": None}, []),
        ({"8404": None}, [(OFFSETS, 236, "only_ours")]),
        ({"6630": -5}, [("IFM_BCR", -5, "only_theirs")]),
        ({"7070": 5, "1234": 6}, [("1234", 0, "not_modelled"), ("FRP_MOVEMENT", 0, "not_modelled")]),
    ],
)
def test_sums_are_compared_to_within_their_lines_rounding(market, changed, expected):
    load(market, *lines("CITY", CITY | changed))
    assert differences(market) == expected


def test_a_difference_names_absent_and_unconfirmed_numbers(market):
    load(market, *lines("CITY", CITY | {"6637": None}), *lines("GENCO", GENCO | {"6630": -690}))
    shown = output(market, "reconcile", *DATE, status=1)
    assert "No line is reported under 6637. The pairing with 6637 is unconfirmed" in shown
    assert "+$10.00 on CC IFM_BCR (6630) of GENCO" in shown
    assert read(market, "findings", "iso_codes, dollar_effect, note is null") == [
        ("6636, 6637", -250, False),
        ("6630", 10, True),
    ]


def test_what_is_reported_under_two_names_counts_once_and_is_named(market):
    load(market, *lines("CITY", CITY | {"IFM_BCR_ALLOCATION": 710, "CC 6011": 3136}))
    shown = output(market, "reconcile", *DATE)
    assert "6637 (250.00). Also reported under another name, and not counted: IFM_BCR_ALLOCATION (710.00)." in shown
    assert "not counted: 6011 (3,136.00)" in shown
    # A later load corrects an earlier one under either name, but half of a sum does not replace it.
    load(market, *lines("CITY", {"IFM_BCR_ALLOCATION": 720, "DA_LOSS_OFFSET": -296}))
    assert differences(market) == [("IFM_BCR_ALLOCATION", 20, "different")]
    left_out = read(market, "reported_lines", "reported_code", "not is_counted")
    assert left_out == [("6011",), ("DA_LOSS_OFFSET",), ("6636",), ("6637",)]


def test_a_sum_with_an_unverifiable_member_is_not_compared(settled):
    home = settled(MARKET, scope="participant")
    load(home, *lines("CITY", CITY))
    offsets = f"charge_code = '{OFFSETS}'"
    assert read(home, "reconciled_lines", "calculated, reported, status", offsets) == [(None, -236, "not_verifiable")]
    with pytest.raises(TieoutError, match="not verifiable"):
        output(home, "explain", "8404", *DATE, "--ba", "CITY")


def test_an_edit_reaches_everything_without_settling_again(market):
    load(market, *lines("CITY", {"4560": "9.80", "6011": 3136, "7001": 160, "7002": "304.02"}))
    unmatched = "select count(*) from marts.reconciled_lines where status <> 'equal'"
    assert view(market, unmatched) == [(4,)]
    # A chain of two numbers and three codes: 60 - 296 + 700 = 464. Five lines may round two cents apart.
    chain = "7001,DA_ENERGY_OFFSET,a\n7001,DA_LOSS_OFFSET,a\n7002,DA_LOSS_OFFSET,a\n7002,IFM_BCR_ALLOCATION,a\n"
    edit_seed(market, HEADER + chain)
    assert view(market, unmatched) == [(0,)]
    for mart in ("statement_lines", "current_statement_lines", "fct_daily_charges", "fct_charge_details"):
        numbers = f"select distinct iso_codes from marts.{mart} where charge_code in ('DA_LOSS_OFFSET', 'IFM_BCR')"
        assert view(market, f"{numbers} order by 1") == [("7001, 7002",), (None,)]
    assert view(market, "select sum(unrounded_amount) from marts.fct_daily_charges") == [(Decimal("19.80"),)]
    assert view(market, "select charge_code from marts.iso_codes where iso_code = '7002' order by 1")[0] == (
        "DA_LOSS_OFFSET",
    )
    assert "DA_LOSS_OFFSET (7001, 7002)" in output(market, "statement", *DATE)
    edit_seed(market, HEADER + chain + "7002,AET,a\n")
    ((status, note),) = read(market, "reconciled_lines", "status, note", "status <> 'equal'")
    assert status == "not_modelled"
    assert "did not settle AET" in note


def test_a_cause_beneath_a_sum_is_one_finding_whose_dollars_explain_the_line(market):
    # The ISO's loss offset is $7 higher, and its line $10: $3 are left. The line has no area.
    load(market, row("BADailyDayAheadLossOffsetAmount", -289, TOWN))
    load(market, *lines("CITY", CITY | {"8404": -226}, baa=""))
    assert read(market, "findings", "determinant, dollar_effect") == [("BADailyDayAheadLossOffsetAmount", 7)]
    assert read(market, "finding_effects", "charge_code, iso_codes, dollar_effect") == [(OFFSETS, "8404", 7)]
    for ba in (None, "CITY"):
        left = read(market, "reconciled_lines", "baa, difference, unexplained", "status <> 'equal'", ba)
        assert left == [("CISO", 10, 3)]


def test_a_blank_area_stands_for_any(settled):
    home = settled(TWO_AREAS)
    load(home, *lines("WIDE", {"4560": 10}, baa=""), *lines("HOLDER", {"4563": 2}))
    assert differences(home) == []
    load(home, *lines("WIDE", {"4560": 13}, baa=""))
    assert read(home, "findings", "baa, calculated, dollar_effect") == [(None, 10, 3)]


def test_named_areas_are_compared_apart(settled):
    home = settled(TWO_AREAS)
    load(home, *lines("WIDE", {"4560": 6}), *lines("WIDE", {"4560": 4}, baa="EAST"))
    assert differences(home) == [("4560", 1, "different"), ("4560", -1, "different")]


def test_rulings_reads_sums_of_the_isos_numbers(settled):
    home = settled(TWO_AREAS)
    edit_seed(home, HEADER + "4599,4560,bill\n")
    load(home, *lines("WIDE", {"CC 4560": 12, "4599": "4.01"}, baa=""))  # 5 + 11, and a cent of rounding.
    assert worth_of(home, list_runs(home)[0], "ramp_in_scope").verdict == "match rule (formula 0, rule 1, neither 0)"


def test_the_dispute_workbook_cites_every_summed_line_and_traces_every_code(market, tmp_path):
    load(market, *lines("CITY", CITY | {"6637": None, "8404": -200}))
    load(market, *lines("CITY", {"6637": 260}))
    load(market, *lines("GENCO", GENCO))
    out = tmp_path / "dispute.xlsx"
    output(market, "reconcile", *DATE, "--ba", "CITY", "--out", out, status=1)
    theirs = [each for each in table(out, "Their lines", "Coordinator") if each["Charge code"] == "IFM_BCR_ALLOCATION"]
    assert pick(theirs, "Their code", "Theirs ($)", "Line") == [("6636", 450, 4), ("6637", 260, 2)]
    assert [each["Their file"][-9:] for each in theirs] == ["bill1.csv", "bill2.csv"]
    findings = table(out, "Findings", "Finding")
    assert pick(findings, "ISO codes", "Effect ($)") == [("8404", 36), ("6636, 6637", 10)]
    assert "8404 is unconfirmed" in findings[0]["Note"]
    beneath = pick(table(out, "Supporting determinants", "Finding"), "Finding", "Depth", "Value")
    assert {round(each[2], 6) for each in beneath if each[:2] == (1, 1)} == {60, -296}
    assert "GENCO" not in xml_of(out)
    output(market, "statement", *DATE, "--out", out)
    for sheet, heading in (("Summary", "Charge code"), ("Lines", "Trade date"), ("Components", "Coordinator")):
        assert ("IFM_BCR", "6630") in pick(table(out, sheet, heading), "Charge code", "ISO codes")


def test_explain_takes_the_numbers(market):
    assert "charge_code=IFM_BCR (ISO 6630)] = -$700.00" in output(market, "explain", "cc 6630", *DATE)
    for question in (["8404"], ["StatementLine", "--where", "charge_code=8404"], [OFFSETS]):
        assert "StatementLine = -$236.00, the sum of 2 rows" in output(
            market, "explain", *question, *DATE, "--depth", 0
        )
    with pytest.raises(TieoutError, match="not settled"):
        output(market, "explain", "7070", *DATE)


def test_diff_shows_the_numbers(market, tmp_path):
    assert "IFM_BCR (6630)" in output(
        market, "diff", *DATE, "initial", "initial", "--all", "--out", tmp_path / "diff.csv"
    )
    with (tmp_path / "diff.csv").open() as file:
        assert ("IFM_BCR", "6630") in pick(csv.DictReader(file), "charge_code", "iso_codes")


def test_the_dashboard_shows_and_takes_the_numbers(market, visit):  # noqa: F811
    load(market, *lines("CITY", CITY | {"8404": -200}))
    refresh_home(market)
    app = visit(market, "statement", code="CC 8404")
    assert app.selectbox("code").value == "DA_ENERGY_OFFSET"
    assert "DA_LOSS_OFFSET" in said(app.info)
    assert ("IFM_BCR", "6630") in shown_table(app.selectbox("code").select("").run(), "Code", "ISO codes")
    app = visit(market, "variances")
    assert shown_table(app, "Code", "ISO codes", "Difference ($)") == [(OFFSETS, "8404", 36)]
    assert "the sum of 2 rows" in text(app, "tree")


def test_reconciliations_that_were_stored_without_the_numbers_are_brought_up_to_date(market):
    load(market, *lines("CITY", CITY))
    refresh_home(market)
    folder = market.index / "reconciled"
    for path in list(folder.glob("*/reconciled_lines.parquet")):
        duckdb.sql(
            f"copy (select * exclude (iso_codes, note) from '{path}' where false) to '{path}.old' (format parquet)"
        )
        path.with_name(f"{path.name}.old").replace(path)
    for path in [*folder.glob("*/reported_lines.parquet"), market.index / "iso_codes.parquet"]:
        path.unlink()
    next(folder.glob("*/state.json")).write_text('"earlier"')
    (market.index / "reconciled_up_to.json").write_text('{"loads": 2, "runs": 1}')
    assert view(market, "select reported from marts.reconciled_lines where iso_codes = '8404'") == [(-236,)]


def test_a_read_only_home_is_reconciled_without_a_write(market, monkeypatch):
    load(market, *lines("CITY", CITY))
    before = sorted(market.path.rglob("*"))
    monkeypatch.setattr("os.access", lambda path, mode: False)  # Permissions do not bind root.
    assert "No differences." in output(market, "reconcile", *DATE)
    assert sorted(market.path.rglob("*")) == before


def test_the_docs_site_shows_the_numbers(manifest):
    site = enriched(manifest)
    assert "6636, 6637 (unconfirmed)" in site["docs"]["doc.tieout.__overview__"]["block_contents"]
    assert "cc_6630" in site["nodes"]["model.tieout.ba_daily_ifm_bcr_amount"]["tags"]


def test_the_manual_lists_every_code_with_its_numbers_and_their_evidence():
    page = (PROJECT_DIR / "docs" / "charge-codes.md").read_text(encoding="utf-8")
    expected = []
    for code in seed_rows("charge_codes"):
        name = code["charge_code"]
        pairs = [
            f"{each['iso_code']} ({each['evidence']})" for each in seed_rows("iso_codes") if each["charge_code"] == name
        ]
        expected.append((name, code["charge_name"], ", ".join(pairs) or (name if name.isdecimal() else "none known")))
    assert re.findall(r"^\| `(\w+)` \| (.+) \| (.+) \|$", page.partition("## The codes")[2], re.MULTILINE) == expected
