"""Where things are: released names, the models' folders, history and the notebook interface."""

import subprocess
import sys
from datetime import datetime
from decimal import Decimal

import duckdb
import pytest
from mishaps import DAY, day_file
from worked import note_fired

import tieout
from tieout.core.project import PROJECT_DIR, read_yaml, seed_rows
from tieout.metadata import patches
from tieout.metadata.nodes import nodes_of
from tieout.published.views import RELATION

ASK_FOR_EACH = """
import importlib, importlib.util, re, sys
for module, *names in map(str.split, re.split(r"\\n(?! )", open(sys.argv[1]).read().strip())):
    if module not in sys.argv[2:]:
        found = importlib.import_module(module)
        print(*(f"{module}.{name}" for name in names if not hasattr(found, name)), end="")
from tieout.errors import TieoutError
from tieout import home, load
assert TieoutError is sys.modules["tieout.core.errors"].TieoutError and home is sys.modules["tieout.core.home"]
"""


def test_every_released_import_path_and_name_works():
    # Importing the first draws a page, and the others need Spark.
    left_out = ["tieout.dashboard.app", "tieout.spark.dbt_main", "tieout.spark.session"]
    listed = PROJECT_DIR / "tests/cases/released_home/python_names.txt"
    result = subprocess.run([sys.executable, "-c", ASK_FOR_EACH, listed, *left_out], capture_output=True, text=True)
    assert (result.stdout, result.returncode) == ("", 0), result.stderr


def test_staging_reads_only_sources_and_a_folder_of_charges_is_one_family(manifest):
    families = {}
    for node in nodes_of(manifest, "model"):
        layer, folder = node["fqn"][1:3]
        if layer == "staging":
            assert {parent.split(".")[0] for parent in node["depends_on"]["nodes"]} == {"source"}, node["name"]
        if layer == "charge_codes":
            assert folder != node["name"]
            assert families.setdefault(folder, node["config"]["meta"].get("family")) == node["config"]["meta"].get(
                "family"
            )


def test_a_selector_finds_each_family_and_charge_code():
    selectors = {each["name"]: each["definition"] for each in read_yaml(PROJECT_DIR / "selectors.yml")["selectors"]}
    families = {row["family"]: f"+config.meta.family:{row['family']}" for row in seed_rows("families")}
    codes = [row["charge_code"] for row in seed_rows("charge_codes")]
    assert selectors == families | {f"cc_{code.lower()}": f"+config.meta.charge_code:{code}" for code in codes}


def test_a_patch_that_no_longer_applies_fails(monkeypatch):
    for attempt in (
        lambda: patches.patched_docs_page("<html></html>", "", "", ""),
        lambda: patches.manifest_of(object()),
        lambda: patches.use_our_test_materialization(object()),
        lambda: patches.keep_ansi_mode(object),
        lambda: patches.run_python_models_with(object, print),
    ):
        with pytest.raises(tieout.TieoutError, match="does not know this version of dbt"):
            attempt()


def test_the_tests_of_history_pass_and_can_fail(all_views, settled, plan):
    views = {step.name: step.view for step in plan.history}
    tests = {
        step.name: RELATION.sub(lambda found: views[found[2]], step.sql) for step in plan.history if step.kind == "test"
    }
    assert {f"unique_key_{step.name}_" for step in plan.history if step.kind == "model"} <= tests.keys()
    with duckdb.connect(settled.database) as client:
        assert [name for name, sql in tests.items() if client.sql(sql).fetchall()] == []
        client.execute("create table twice as from marts.runs union all from marts.runs")
        client.execute("create or replace view marts.runs as from twice")
        fired = {name for name, sql in tests.items() if client.sql(sql).fetchall()}
    assert fired == {"a_day_has_one_current_run", "unique_key_runs_", "unique_key_current_statement_lines_"}
    note_fired("a_day_has_one_current_run")


def test_the_notebook_interface(tmp_path, capsys):
    warehouse = tieout.Warehouse(tmp_path / "home")
    warehouse.load(str(day_file(tmp_path / "day.csv", 100)))
    run = warehouse.settle(DAY)
    assert warehouse.statement(DAY).amount.tolist() == [Decimal("15.00")]  # 100 MWh at $0.15.
    assert warehouse.determinant("daloadschedule", run)[["resource", "value"]].to_numpy().tolist() == [["L", -100]]
    assert warehouse.load(day_file(tmp_path / "day.csv", 200), replace=True).stale == [run]
    warehouse.statement(DAY, "initial")
    assert "is stale" in capsys.readouterr().err
    with pytest.raises(tieout.TieoutError, match="Did you mean scope"):
        warehouse.settle(DAY, scop="market")
    assert warehouse.statement(datetime.fromisoformat(DAY)).amount.tolist() == [Decimal("15.00")]
    for slip, cause in [
        (lambda: warehouse.statement(run, statement="T9B"), "not both"),
        (lambda: warehouse.settle(DAY, trade_date="2026-06-16"), "first argument"),
        (lambda: warehouse.load([tmp_path / "day.csv"]), "argument of its own"),
        (warehouse.load, "Name each file"),
    ]:
        with pytest.raises(tieout.TieoutError, match=cause):
            slip()
