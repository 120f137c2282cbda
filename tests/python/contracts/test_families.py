"""A charge family is settled only once an input starts it, and every output says when it is not."""

import openpyxl
import pytest
from click.testing import CliRunner
from streamlit.testing.v1 import AppTest
from worked import resource, row, write_rows

from tieout.cli import dashboard, statement
from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.sql import connect
from tieout.explain.tree import explain
from tieout.load import load_files
from tieout.metadata.families import all_families, titles
from tieout.published.export import export
from tieout.reconcile import reconcile
from tieout.store.job import make_job
from tieout.store.request import make_request

WEST = {"ba": "SC", "baa": "WEST"}
BASE = [row("CAISOGMCMarketServicesChargeRate", 2), row("DALoadSchedule", -120, resource("TOWN", "LOAD"))]
SURCHARGE, TIER = "BADailyRSEFailureSurchargeAmount", "BAEDAMRSEHourlyTierFactor"
DEFICIENCY = row("BAEDAMRSEUpwardDeficiencyMW", 0, WEST, service="ENERGY")
RATE = row("CAISOGMCSystemOperationsChargeRate", "0.3")
NOTE = "Not settled, because no input that starts them is loaded: RSE failure surcharge; System operations"


def load(home, rows, day="2026-06-15"):
    load_files(home, [write_rows(home.path.with_suffix(".csv"), rows, day)])


@pytest.fixture(scope="module")
def base(tmp_path_factory, publish_day):
    """A day that starts no family, with an input, values and a line of CC 8080 loaded all the same."""
    home = Home(tmp_path_factory.mktemp("families") / "home")
    load(home, [*BASE, row("MidCOnPeakHubPrice", 60), row(SURCHARGE, 500, WEST), row(TIER, 2, WEST)])
    load(home, [{"business_associate": "SC", "baa": "WEST", "charge_code": "8080", "amount": 500}])
    return home, publish_day(home)


def test_a_family_without_prices_is_named_and_not_built(base, plan):
    _, run = base
    assert run.record["not_settled"] == titles(all_families())
    assert run.not_settled_note.startswith(NOTE)
    assert "order: BAEDAMRSEUpwardDeficiencyMW; CAISOGMCSystemOperationsChargeRate; " in run.not_settled_note
    assert run.not_settled_note.count(";") == 2 * (len(run.record["not_settled"]) - 1)
    of_a_family = {step.name for step in plan.steps if step.meta.get("family")}
    assert plan.catalog[TIER].model in of_a_family - run.plan.by_name.keys()
    assert not any(run.rows_of(name) for name in of_a_family)
    assert not of_a_family & {check.name for check in run.checks}


def test_a_family_brings_those_that_it_needs(settle):
    assert settle([DEFICIENCY]).job.families == {"rse_surcharge", "area_prices"}


@pytest.mark.parametrize(
    ("start", "end", "families"),
    [
        ("2026-06-01", "2026-06-14", set()),
        ("2026-06-01", "2026-06-15", {"system_operations", "meters"}),
        ("2026-06-16", "2026-06-30", set()),
    ],
)
def test_a_standing_rate_starts_a_family_only_while_it_holds(settle, start, end, families):
    assert settle([*BASE, {**RATE, "trade_date": start, "end_date": end}]).job.families == families


def test_a_determinant_of_an_unsettled_family_cannot_be_pinned(base):
    home, _ = base
    with pytest.raises(TieoutError, match=f"Cannot pin {TIER}: its charge family is not settled on 2026-06-15"):
        make_job(home, make_request(home, {"trade_date": "2026-06-15", "pins": [TIER]}))


def test_reported_lines_and_values_of_an_unsettled_family_are_listed_as_not_modelled(base):
    result = reconcile(*base)
    query = f"select determinant, reported from ({result.query('reconciliation')}) where status = 'not_modelled'"
    assert dict(connect().execute(query).fetchall()) == {SURCHARGE: 500, TIER: 2, "StatementLine": 500}


@pytest.mark.parametrize("name", [SURCHARGE, TIER, "MidCOnPeakHubPrice"])
def test_explain_and_export_say_that_a_determinant_is_not_settled(base, name, tmp_path):
    home, run = base
    with pytest.raises(TieoutError, match=f"{name} belongs to a family that is not settled"):
        explain(home, run, name)
    with pytest.raises(TieoutError, match=f"{name} belongs to a family that is not settled"):
        export(run, tmp_path / "out.csv", ["DALoadSchedule", name])
    assert not (tmp_path / "out.csv").exists()


@pytest.mark.parametrize("code", ["8080", "cc6011", "da_ghg"])
def test_explain_says_that_a_charge_code_is_not_settled(base, code):
    with pytest.raises(TieoutError, match=f"{code} belongs to a family that is not settled"):
        explain(*base, code)


def test_the_statement_and_its_workbook_name_what_is_not_settled(base, monkeypatch, tmp_path):
    home, run = base
    monkeypatch.setenv("TIEOUT_HOME", str(home.path))
    for arguments in ([], ["--out", str(tmp_path / "out.xlsx")]):
        assert NOTE in CliRunner().invoke(statement.command, ["--date", "2026-06-15", *arguments]).output
    assert ("Not settled", run.not_settled_note) in openpyxl.load_workbook(tmp_path / "out.xlsx")["Provenance"].values


def test_the_dashboard_names_what_is_not_settled(base, monkeypatch):
    home, run = base
    monkeypatch.setenv("TIEOUT_HOME", str(home.path))
    app = AppTest.from_file(str(dashboard.APP), default_timeout=120)
    app.query_params["page"] = "runs"
    assert run.not_settled_note in [caption.value for caption in app.run().caption]
