"""What a model's YAML says of it is what its SQL does."""

import gzip
import re
from dataclasses import replace
from datetime import date

import pytest
from bids import seeded
from formula_sql import ProseError, Translation
from full_market import full_market
from lineage_probe import CHANGED, DELETED, SCALED, Probe

from tieout.core.project import PROJECT_DIR
from tieout.core.sql import fetch_value
from tieout.metadata.lineage import operands_of
from tieout.metadata.nodes import derived_filters, nodes_of
from tieout.metadata.step_sql import step_macros
from tieout.sample.generator import write_market

# Rules in words, such as "the most common price". A formula that stops being arithmetic must not go unnoticed.
MOST_IN_WORDS = 100
# Much of these is a solver's result, or joins nodes to constraints and areas to groups.
WORDY, MOST_WORDY = {"shadow_market", "network", "market_bids", "price_checks", "flexibility_test"}, 35
IS_WRONG = "abs(value - expected) > 1e-6 * greatest(1, abs(value))"


@pytest.fixture(scope="module")
def days(plan, settle, tmp_path_factory):
    """Every family with rows; then the guides' rarer cases, and two shadow scenarios, each only for what it adds."""
    folder = tmp_path_factory.mktemp("formulas")
    (folder / "guides.csv").write_bytes(
        gzip.decompress((PROJECT_DIR / "tests/cases/ordinary/input.csv.gz").read_bytes())
    )
    write_market(folder / "forecast.csv", 20, 1, date(2026, 6, 15), is_forecast=True)
    shadow = settle(folder / "forecast.csv", shadow=["sufficiency"])
    cleared = settle(seeded(folder, 12, 1, date(2026, 6, 15)), shadow=["market"])
    return full_market(plan, settle, folder), settle(folder / "guides.csv"), shadow, cleared


def compared(day, determinant, formula):
    """How many rows are wrong, and how many are not 0."""
    day.build(determinant.model)
    query = Translation(day.plan, determinant, formula).query
    return day.connection.sql(f"select count_if({IS_WRONG}), count_if(value <> 0) from {query}").fetchall()[0]


def test_every_arithmetic_formula_gives_its_models_values(plan, days):
    wrong, in_words, shown = [], [], set()
    for each in (each for each in plan.catalog if not each.is_input):
        for day in (day for day in days if each.meta.get("family") in (None, *day.job.families)):
            try:
                differing, other_than_zero = compared(day, each, each.meta["formula"])
            except ProseError:
                in_words.append(each.meta.get("family") in WORDY)
                break
            wrong += [each.name] * bool(differing)
            if other_than_zero:
                shown.add(each.name)
                break
    assert wrong == []
    assert in_words.count(False) <= MOST_IN_WORDS and in_words.count(True) <= MOST_WORDY
    assert len(shown) >= 700


@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        ("BAHourlyResourceDayAheadEnergyAmount", "SUM(-", "SUM("),
        ("BADayMarketServicesAmount", " * ", " / "),
        ("Group15MAETProvidedQuantity", "MAX(0, ", "MIN(0, "),
    ],
)
def test_a_wrong_formula_is_found(plan, days, name, right, wrong):
    determinant = plan.catalog[name]
    assert compared(days[0], determinant, determinant.meta["formula"].replace(right, wrong))[0]


def test_a_formula_names_each_determinant_that_the_sql_reads_and_no_other(plan):
    for each in (each for each in plan.catalog if "formula" in each.meta):
        names = set(re.findall(r"\b\w*[A-Z]\w*[a-z]\w*|\b\d+M[A-Z]+\w*", each.meta["formula"]))
        names = {name for name in names if not name.istitle()}  # A word such as Monday names no determinant.
        operands = operands_of(plan, each)
        # A model that only lends its key, with `per`, is not read.
        read = {operand.name for operand in operands if f'"{operand.model}"' in plan.by_name[each.model].sql}
        assert read <= set(re.findall(r"\w+", each.meta["formula"])), each.name
        assert names <= {operand.name for operand in operands}, each.name


@pytest.mark.parametrize("deletes", [False, True], ids=["changed", "deleted"])
@pytest.mark.slow
def test_every_value_rests_on_the_rows_of_its_lineage_and_on_no_other(plan, days, deletes):
    """A condition on values, such as `where share <> 0`, lets a row in or out. Those models keep their signs."""
    wrong, shown = [], 0
    for each in (each for each in plan.catalog if not each.is_input):
        for day in (day for day in days if each.meta.get("family") in (None, *day.job.families)):
            if probe := Probe.of(day, each):
                change = DELETED if deletes else SCALED if probe.has_condition else CHANGED
                wrong += [each.name] * (not probe.survives(change))
                shown += 1
                break
    assert wrong == []
    assert shown >= 850


def test_a_lineage_that_lacks_a_row_is_found(plan, days):
    probe = Probe.of(days[0], plan.catalog["BAHourlyResourceDayAheadEnergyAmount"])
    assert len(probe.ids) == 2  # One quantity, and one price.
    assert not any(replace(probe, ids=probe.ids[:1]).survives(change) for change in (DELETED, SCALED, CHANGED))


def test_every_models_key_is_unique(days):
    def repeats(step, keys):
        return fetch_value(day.connection, f"select count(*) from ({step_macros().repeated_keys(step.table, keys)})")

    declared, day = {each.model: each.keys for each in days[0].plan.catalog}, days[-1]
    cleared = [
        step for step in day.plan.tables if "shadow_market" in (step.meta.get("family"), step.meta.get("calculated_by"))
    ]
    day.build(*(step.name for step in cleared))
    assert [step.name for step in cleared if repeats(step, declared.get(step.name, step.meta.get("key")))] == []
    day = days[0]
    models = [step for step in day.plan.tables if step.kind == "model"]
    assert [step.name for step in models if repeats(step, declared.get(step.name, step.meta.get("key")))] == []
    assert repeats(day.plan.by_name["statement_lines"], ["business_associate"])


def test_the_plan_keeps_what_align_was_given(plan):
    step = plan.by_name["settlement_interval_resouce_day_ahead_energy"]
    (alignment,) = step.alignments
    assert alignment["key"] == list(plan.catalog.by_model[step.name].keys)
    assert step.meta["operand_filters"]["da_export_schedule"] == "resource_type = 'ETIE'"
    (alignment,) = plan.by_name["ba_daily_tor_gmc_charge_amount"].alignments
    assert [operand["role"] for operand in alignment["operands"]] == ["rows", "lookup"]
    assert plan.by_name["ba_baa_day_market_services_quantity"].switches == ["ramp_in_scope"]


def test_yaml_restates_nothing_that_is_derived(manifest):
    for node in nodes_of(manifest, "model"):
        stated = node["config"]["meta"]
        assert not stated.keys() & {"subscript", "version"}, node["name"]
        assert not stated.get("operand_filters", {}).items() & derived_filters(node).items(), node["name"]
