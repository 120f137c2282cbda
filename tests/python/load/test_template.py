"""`tieout template` lists what a charge code needs, and what it calls required settles the line."""

import os
from datetime import date

import pytest
from click.testing import CliRunner
from rule_examples import PAID, TOR
from worked import row, write_rows

from tieout.cli import coverage, template
from tieout.core.sql import connect, fetch_value, literal, literals, parquet
from tieout.load import load_files
from tieout.metadata.charge_inputs import charge_codes, needs_of
from tieout.sample.generator import write_market
from tieout.store.request import SCOPES

EVERY_CASE = [(code, scope) for code in charge_codes() for scope in SCOPES]
TRADER = {"ba": "SC", "baa": "PACE", "pnode": "N"}
STANDING = [
    row("CAISOGMCMarketServicesChargeRate", 1),
    row("BAAEntitySCFlag", 1, TRADER, ba="ENTITY"),
    row("BAResourcePricingNodeFlag", 1, TRADER, resource="G", resource_type="GEN"),
]
VIRTUAL = [
    *STANDING,
    row("BAHourlyNodalVirtualAwardMW", 12, TRADER),
    row("BAHourlyDAVirtualSupplyAwardQuantity", 12, TRADER),
]
QUARTERS = [row(f"Nodal15MFMM{part}", 9, TRADER, interval=at) for part in ("LMP", "MECPrice") for at in range(1, 5)]
RSE_TOTALS = [
    row("BABAAMeteredDemandQuantity", -5, ba="SC", baa="CISO"),
    *(row("CAISOMeteredDemandQuantity", -50, hour=hour, baa="CISO") for hour in range(1, 25)),
    *(row(f"CAISOBAARSE{way}DailySurchargeRevenueAllocAmount", -90, baa="CISO") for way in ("Upward", "Downward")),
]
# Days for the codes that have no line in the generated market, or whose inputs it calculates.
SMALL_DAYS = {
    "4563": [*STANDING, *TOR, row("CAISOGMCTORChargeRate", 1)],
    "6013": [*VIRTUAL, *(row(f"HourlyNodalDayAhead{part}", 9, TRADER) for part in ("LMP", "MECPrice"))],
    "VIRTUAL_LIQUIDATION": [*VIRTUAL, *QUARTERS],
    "8088": [*PAID, *RSE_TOTALS],
}
# All of them take minutes. Set TIEOUT_EVERY_TEMPLATE=1 after a change to required_inputs.yml or to a rule test.
if os.environ.get("TIEOUT_EVERY_TEMPLATE"):
    CASES = EVERY_CASE
else:
    CASES = [("64700", "participant"), ("DA_LOSS_OFFSET", "participant"), ("6011", "market"), ("6013", "participant")]
MARKETS = {"HourlyNodalDayAhead": "HourlyDayAhead", "Nodal15MFMM": "15MFMM", "Nodal5MRTD": "5MRTD"}


def listed(home, *arguments):
    """The table's rows, by determinant."""
    result = CliRunner().invoke(template.command, arguments, env={"TIEOUT_HOME": str(home.path)})
    assert result.exit_code == 0, result.exception
    return {line.split()[0]: " ".join(line.split()[1:]) for line in result.stderr.splitlines() if line}


def test_the_scope_decides_what_is_required(home):
    own, whole = listed(home, "cc6475", "--scope", "participant"), listed(home, "6475")
    assert own["Nodal5MRTDLMP"].startswith("required OASIS download")
    assert own["BAResourcePricingNodeFlag"].startswith("required")
    assert own["DAGenSchedule"].startswith("where it applies")
    for name in ("BAAEntitySCFlag", "Nodal5MRTDMECPrice"):
        assert name not in own and whole[name].startswith("required")
    assert whole["BAA5MRTDMECPrice"].startswith("or")


def test_a_participant_loads_totals_in_place_of_other_parties_inputs(home):
    home.path.mkdir()
    home.settings_file.write_text("scope: participant\n")
    own = listed(home, "6637")  # The ISO's number for a part of IFM_BCR_ALLOCATION.
    assert own["BAAHourlyIFMBCRTier2Amount"].startswith("required reported total")
    assert "BAHourlyResourceIFMStartUpCostAmount" not in own
    assert "BAHourlyResourceIFMStartUpCostAmount" in listed(home, "6637", "--scope", "market")


def test_coverage_names_the_required_inputs_that_are_absent(home, tmp_path):
    rows = [row("HourlyNodalDayAheadLMP", 1, pnode="N"), row("BAAHourlyDayAheadCongestionAmount", 5, baa="PACE")]
    load_files(home, [write_rows(tmp_path / "day.csv", [*rows, row("CAISOGMCMarketServicesChargeRate", 1)])])
    arguments = ["--date", "2026-06-15", "--scope", "participant"]
    shown = CliRunner().invoke(coverage.command, arguments, env={"TIEOUT_HOME": str(home.path)}).stdout
    assert (
        "DA_CONGESTION: 2 of 4 inputs present.\n  Absent, and required in participant scope: BAAEntitySCFlag\n" in shown
    )


def test_every_code_has_a_list_in_both_scopes():
    for code, scope in EVERY_CASE:
        required = [need for need in needs_of(code, scope) if not need.when]
        assert len(required) >= (1 if code == "NEGOTIATED_AWARD" else 2)  # A pass-through bill is its own amount.
        assert all(each.is_loaded_in(scope) for need in required for each in need.choices)


@pytest.fixture(scope="module")
def market(settle, tmp_path_factory):
    """A generated market, and its rows with what downloads would give of its prices."""
    path = tmp_path_factory.mktemp("template") / "day.parquet"
    write_market(path, 16, 2, date(2026, 6, 15))
    time = "trade_date, pnode, trading_hour, trading_interval"
    selects = ["from day"]
    for nodal in MARKETS:
        losses, congestion, ghg = f"{nodal}MCLPrice", f"BAA{nodal}MCCPrice", f"GHGArea{nodal}MGCPrice"
        for name, parts, value in [
            ("TotalMCCPrice", [congestion], "value"),
            ("TotalMGCPrice", [ghg], "value"),
            ("MECPrice", [f"{nodal}LMP", losses, congestion, ghg], "if(determinant like '%LMP', value, -value)"),
        ]:
            rows = f"from day where determinant in ({literals(parts)}) group by all"
            selects.append(f"select '{nodal}{name}' as determinant, {time}, sum({value}) as value {rows}")
    with connect() as connection:
        connection.execute(f"create view day as from {parquet(path)}")
        both = path.with_name("both.parquet")
        connection.execute(f"copy ({' union all by name '.join(selects)}) to {literal(both)}")
    return both, settle(path)


def cut_down(market, settle, path, condition, totals=(), **options):
    inputs, whole = market
    whole.build(*(each.model for each in totals))
    selects = [f"from {parquet(inputs)} where {condition}"] + [
        f"select {literal(each.name)} as determinant, date '2026-06-15' as trade_date, "
        f"* replace (cast(value as decimal(28, 15)) as value) from {each.model}"
        for each in totals
    ]
    whole.connection.execute(f"copy ({' union all by name '.join(selects)}) to {literal(path)}")
    return passing(settle(path, **options))


def passing(day):
    errors = [step.name for step in day.plan.steps if step.kind == "test" and not step.is_warning]
    assert {name: day.rows(name)[0] for name in errors if day.rows(name)} == {}
    return day


@pytest.mark.slow
def test_a_generated_market_settles_from_downloads_as_from_its_areas_prices(market, settle, tmp_path):
    by_area = [
        name
        for nodal, area in MARKETS.items()
        for name in (f"BAA{area}MECPrice", f"BAA{nodal}MCCPrice", f"GHGArea{nodal}MGCPrice", f"GHGArea{area}Price")
    ]
    day = cut_down(market, settle, tmp_path / "day.parquet", f"determinant not in ({literals(by_area)})")
    found, expected = day.statement(), market[1].statement()
    # A total does not say whose constraint caused it, so day-ahead congestion moves between areas, and with it the
    # rounding. The generator gives real-time congestion to the node's own area.
    differing = {key[2] for key in {*found, *expected} if found.get(key) != expected.get(key)}
    assert differing - {"4989"} == {"DA_CONGESTION"}


@pytest.mark.parametrize(("code", "scope"), CASES)
def test_the_required_inputs_settle_the_line(market, settle, tmp_path, code, scope):
    required = [each for need in needs_of(code, scope) if not need.when for each in need.choices]
    names = {each.name for each in required}
    for nodal in MARKETS:  # A download gives every component, and no area.
        if f"{nodal}MECPrice" in names:
            names = names - {f"BAA{nodal}MCCPrice"} | {f"{nodal}TotalMGCPrice"}
    if code in ("4560", "4561"):  # Outside the ISO's area, as the template says.
        names.add("BAEDAMEntityFlag")
    condition, totals = f"determinant in ({literals(sorted(names))})", []
    if code in SMALL_DAYS:
        rows = [each for each in SMALL_DAYS[code] if each["determinant"] in names]
        own = [each for each in rows if scope == "market" or each.get("business_associate", "SC") == "SC"]
        day = passing(settle(own, scope=scope))
    else:
        if scope == "participant":
            coordinator = literal(best_equipped(market, code, condition))
            condition += f" and coalesce(business_associate, {coordinator}) = {coordinator}"
            totals = [each for each in required if not each.is_input]
        day = cut_down(market, settle, tmp_path / "day.parquet", condition, totals, scope=scope)
    statuses = {line["status"] for line in day.rows("statement_lines", charge_code=code)}
    if (code, scope) in [("4989", "market"), ("DA_ENERGY_OFFSET", "participant")]:  # Their amounts are 0.
        assert statuses == set() and day.rows("billed_amounts", charge_code=code)
    else:
        assert "settled" in statuses


def best_equipped(market, code, condition):
    """Of the coordinators with that line, the one that has most of these inputs."""
    inputs, whole = market
    billed = {line["business_associate"] for line in whole.rows("statement_lines", charge_code=code)} or {"SC0"}
    query = f"""
        select business_associate from {parquet(inputs)}
        where {condition} and business_associate in ({literals(sorted(billed))})
        group by 1 order by count(distinct determinant) desc, 1 limit 1"""
    return fetch_value(whole.connection, query)
