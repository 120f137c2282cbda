"""The project's documentation is complete, and agrees with what is built."""

import copy
import re
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

import duckdb
import pytest
from worked import Settled, resource, row, write_rows

from tieout.core.sql import identifier
from tieout.load import load_files
from tieout.metadata.contract import problems
from tieout.metadata.families import all_families
from tieout.metadata.nodes import meta_of, nodes_of
from tieout.site.rulings import read_rulings

REQUIRED_META = ("frequency", "unit", "role", "guide", "section")
ROWS = [row("CAISOGMCMarketServicesChargeRate", "0.1"), row("DAGenSchedule", 10, resource("GEN", "GEN"))]
AMOUNT = "model.tieout.ba_day_market_services_amount"


FEW = (AMOUNT, "model.tieout.dim_area")


def determinants(manifest):
    """The models that are meant to be determinants: those that say so, and all of staging and precalc."""
    for node in nodes_of(manifest, "model"):
        if "determinant" in node["config"]["meta"] or node["fqn"][1] in ("staging", "precalc"):
            yield node, meta_of(node)


def undescribed(manifest):
    macros = [
        macro
        for macro in manifest["macros"].values()
        if macro["package_name"] == "tieout" and not macro["name"].startswith("_") and "__" not in macro["name"]
    ]
    for node in [*nodes_of(manifest, "model", "seed", "test", "analysis"), *manifest["sources"].values(), *macros]:
        if not node["description"].strip() and not node.get("test_metadata"):
            yield f"{node['unique_id']} has no description"
        for name, column in node.get("columns", {}).items():
            if not column["description"].strip():
                yield f"{node['name']}.{name} has no description"


def columns_described_twice(manifest):
    uses = defaultdict(dict)
    for node in [*nodes_of(manifest, "model", "seed"), *manifest["sources"].values()]:
        for name, column in node["columns"].items():
            # A run's status is no line's, so history may describe a column of the same name in its own words.
            if "history" not in node["fqn"] or column["doc_blocks"]:
                uses[name][node["name"]] = column
    for name, columns in uses.items():
        shared = manifest["docs"].get(f"doc.tieout.{name}", {}).get("block_contents")
        for table, column in columns.items():
            if len(columns) > 1 and not (column["doc_blocks"] and column["description"].strip() == shared):
                yield f"{table}.{name} is a shared column: describe it with doc('{name}')"


def wrong_meta(manifest):
    yield from problems(list(manifest["nodes"].values()))
    for node in nodes_of(manifest, "model"):
        if not node["config"]["meta"].keys() & {"determinant", "key"}:
            yield f"{node['name']} has no meta.determinant, and so needs a meta.key"


def unknown_rulings(manifest):
    known = read_rulings()
    for node in nodes_of(manifest, "model", "test"):
        for ruling in meta_of(node).get("rulings", []):
            if ruling not in known:
                yield f"{node['name']} cites {ruling}, which is not in docs/rulings.md"


def misnamed_files(manifest):
    for node, meta in determinants(manifest):
        # A table's name cannot start with a digit, so a leading "15M" or "5M" moves to the end.
        name = re.sub(r"^(\d+m)(.*)", r"\2\1", meta.get("determinant", "").lower().replace("_", ""))
        if Path(node["path"]).stem.replace("_", "") != name:
            yield f"{node['path']} is not named for {meta.get('determinant')}"


CHECKS = [undescribed, columns_described_twice, wrong_meta, unknown_rulings, misnamed_files]


@pytest.mark.parametrize("check", CHECKS)
def test_the_manifest_is_complete(manifest, check):
    assert list(check(manifest)) == []


def broken(manifest, section, key, path, value):
    """A copy of the manifest with one value changed, or removed if it is None."""
    target = node = copy.deepcopy(manifest[section][key])
    *parents, last = path.split(".")
    for parent in parents:
        target = target[parent]
    if value is None:
        del target[last]
    else:
        target[last] = value
    return manifest | {section: manifest[section] | {key: node}}


@pytest.mark.parametrize(
    ("check", "key", "path", "value", "message"),
    [
        (undescribed, AMOUNT, "description", " ", "has no description"),
        (undescribed, AMOUNT, "columns.baa.description", "", "baa has no description"),
        (undescribed, "seed.tieout.guides", "description", "", "guides has no description"),
        (undescribed, "test.tieout.energy_balances", "description", "", "energy_balances has no description"),
        (undescribed, "source.tieout.store.run", "description", "", "run has no description"),
        (undescribed, "macro.tieout.align", "description", "", "align has no description"),
        (columns_described_twice, AMOUNT, "columns.baa.description", "An area.", "doc('baa')"),
        (columns_described_twice, AMOUNT, "columns.baa.doc_blocks", [], "doc('baa')"),
        *[(wrong_meta, AMOUNT, f"config.meta.{key}", None, f"'{key}' is a dependency") for key in REQUIRED_META],
        (wrong_meta, AMOUNT, "config.meta.determinant", None, "needs a meta.key"),
        (wrong_meta, AMOUNT, "config.meta.formula", None, "'formula' is a required"),
        (wrong_meta, AMOUNT, "config.meta.version", "9.9", "no version '9.9' of cc4560"),
        (wrong_meta, AMOUNT, "config.meta.formula_from", {"7": "1"}, "no version '7'"),
        (wrong_meta, AMOUNT, "config.meta.unit", "kWh", "meta.unit cannot be 'kWh'"),
        (wrong_meta, AMOUNT, "config.meta.charge_code", "1", "meta.charge_code cannot be"),
        (wrong_meta, AMOUNT, "config.meta.market_wid", True, "Did you mean market_wide?"),
        (wrong_meta, AMOUNT, "config.meta.family", "meter", "Did you mean meters?"),
        (wrong_meta, AMOUNT, "config.meta.frequency", "hourly", "then trading_hour, value"),
        (wrong_meta, AMOUNT, "config.meta.operand_filters", {"other": "true"}, "which it does not read"),
        (wrong_meta, AMOUNT, "config.contract.enforced", True, "cannot honour the config contract"),
        (wrong_meta, AMOUNT, "config.materialized", "incremental", "cannot be materialized"),
        (wrong_meta, AMOUNT, "recorded", {"switches": ["ramp"]}, "no switch 'ramp'"),
        (wrong_meta, "model.tieout.billed_amounts", "depends_on.nodes", [], "so it is not billed"),
        (unknown_rulings, AMOUNT, "config.meta.rulings", ["G99"], "cites G99"),
        (misnamed_files, AMOUNT, "config.meta.determinant", "BADayAmount", "not named for BADayAmount"),
    ],
)
def test_a_gap_is_found(manifest, check, key, path, value, message):
    section = {"source": "sources", "macro": "macros"}.get(key.split(".")[0], "nodes")
    few = manifest | {"nodes": {name: manifest["nodes"][name] for name in (*FEW, key) if name in manifest["nodes"]}}
    assert message not in "\n".join(check(few))
    assert message in "\n".join(check(broken(few, section, key, path, value)))


def unlisted_columns(manifest, day):
    tables = [node for node in nodes_of(manifest, "model", "seed") if "history" not in node["fqn"]]
    day.build(*(node["name"] for node in tables))
    for node in tables:
        built = day.connection.sql(f"from {identifier(node['name'])}").columns
        if built != list(node["columns"]):
            yield f"{node['name']} has {built}, but lists {list(node['columns'])}"


def test_listed_columns_are_the_built_ones(manifest, plan, settle):
    day = Settled(plan, replace(settle(ROWS).job, families=frozenset(all_families())))
    assert list(unlisted_columns(manifest, day)) == []
    without_amount = broken(manifest, "nodes", "model.tieout.statement_lines", "columns.amount", None)
    assert len(list(unlisted_columns(without_amount, day))) == 1


@pytest.mark.slow
def test_descriptions_reach_the_database_as_comments(manifest, home, publish_day, tmp_path):
    load_files(home, [write_rows(tmp_path / "day.csv", ROWS)])
    publish_day(home, column_comments=True)
    with duckdb.connect(home.path / "tieout.duckdb", read_only=True) as database:
        views = dict(database.sql("select view_name, comment from duckdb_views() where not internal").fetchall())
        columns = database.sql("select table_name, column_name, comment from duckdb_columns()").fetchall()
    comments = {(table, column): comment for table, column, comment in columns}
    assert all(views.values())
    shown = [node for node in nodes_of(manifest, "model") if "determinant" in meta_of(node) or "marts" in node["fqn"]]
    for node in (node for node in shown if "family" not in meta_of(node)):
        # The view of statement lines spans many runs, so it has a description of its own.
        assert node["description"].strip() in views[node["name"]] or node["name"] == "statement_lines"
        for name, column in node["columns"].items():
            assert comments[node["name"], name] == column["description"].strip()
    assert views["ba_day_market_services_amount"].startswith("BADayMarketServicesAmount ($).")
