"""The project's documentation is complete, and agrees with what is built."""

import copy
import re
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

import duckdb
import pytest
from worked import Settled, resource, row, write_rows

from tieout.core.project import project_vars, seed_rows
from tieout.core.sql import identifier
from tieout.load import load_files
from tieout.metadata.families import all_families
from tieout.metadata.nodes import meta_of, nodes_of
from tieout.site.rulings import read_rulings

REQUIRED_META = ("determinant", "subscript", "frequency", "unit", "role", "guide", "version", "section")
TIME_KEYS = {
    "daily": [],
    "hourly": ["trading_hour"],
    "15min": ["trading_hour", "trading_interval"],
    "5min": ["trading_hour", "trading_interval"],
}
ROWS = [row("CAISOGMCMarketServicesChargeRate", "0.1"), row("DAGenSchedule", 10, resource("GEN", "GEN"))]
AMOUNT = "model.tieout.ba_day_market_services_amount"


def determinants(manifest):
    """The models that are meant to be determinants: those that say so, and all of staging and precalc."""
    for node in nodes_of(manifest, "model"):
        if meta_of(node).keys() & {"determinant", "formula", "role"} or node["fqn"][1] in ("staging", "precalc"):
            yield node, meta_of(node)


def undescribed(manifest):
    macros = [
        macro
        for macro in manifest["macros"].values()
        if macro["package_name"] == "tieout" and not macro["name"].startswith("_") and "__" not in macro["name"]
    ]
    for node in [*nodes_of(manifest, "model", "seed", "test", "analysis"), *manifest["sources"].values(), *macros]:
        if not node["description"].strip():
            yield f"{node['unique_id']} has no description"
        for name, column in node.get("columns", {}).items():
            if not column["description"].strip():
                yield f"{node['name']}.{name} has no description"


def columns_described_twice(manifest):
    uses = defaultdict(dict)
    for node in [*nodes_of(manifest, "model", "seed"), *manifest["sources"].values()]:
        for name, column in node["columns"].items():
            uses[name][node["name"]] = column
    for name, columns in uses.items():
        shared = manifest["docs"].get(f"doc.tieout.{name}", {}).get("block_contents")
        for table, column in columns.items():
            if len(columns) > 1 and not (column["doc_blocks"] and column["description"].strip() == shared):
                yield f"{table}.{name} is a shared column: describe it with doc('{name}')"


def wrong_meta(manifest):
    versions = {guide["guide"]: guide["version"] for guide in seed_rows("guides")}
    codes = [code["charge_code"] for code in seed_rows("charge_codes")]
    allowed = {"frequency": TIME_KEYS, "unit": project_vars()["value_types"], "role": ("input", "calculated")}
    for node, meta in determinants(manifest):
        for key in REQUIRED_META:
            if key not in meta or (key != "subscript" and not meta[key]):
                yield f"{node['name']} has no meta.{key}"
        for key, values in {**allowed, "guide": versions, "charge_code": codes}.items():
            if key in meta and meta[key] not in values:
                yield f"{node['name']} has an unknown {key}"
        if meta.get("version") != versions.get(meta.get("guide")):
            yield f"{node['name']} has another version than seeds/guides.csv"
        if bool(meta.get("formula")) != (meta.get("role") == "calculated" or "calculated_by" in meta):
            yield f"{node['name']} needs a formula if it is calculated, and only then"


def unknown_rulings(manifest):
    known = read_rulings()
    for node in nodes_of(manifest, "model", "test"):
        for ruling in meta_of(node).get("rulings", []):
            if ruling not in known:
                yield f"{node['name']} cites {ruling}, which is not in docs/rulings.md"


def wrong_keys(manifest):
    names = {each["letter"]: each["column_name"] for each in seed_rows("attributes")}
    for node, meta in determinants(manifest):
        attributes = [names.get(letter, letter) for letter in meta.get("subscript", "").split()]
        expected = [*attributes, *TIME_KEYS.get(meta.get("frequency"), []), "value"]
        listed = [name for name in node["columns"] if name not in ("source_file", "source_line")]
        if sorted(listed) != sorted(expected):
            yield f"{node['name']} lists {listed}, but its subscript and frequency give {expected}"


def misnamed_files(manifest):
    for node, meta in determinants(manifest):
        # A table's name cannot start with a digit, so a leading "15M" or "5M" moves to the end.
        name = re.sub(r"^(\d+m)(.*)", r"\2\1", meta.get("determinant", "").lower().replace("_", ""))
        if Path(node["path"]).stem.replace("_", "") != name:
            yield f"{node['path']} is not named for {meta.get('determinant')}"


CHECKS = [undescribed, columns_described_twice, wrong_meta, unknown_rulings, wrong_keys, misnamed_files]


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
        *[(wrong_meta, AMOUNT, f"config.meta.{key}", None, f"no meta.{key}") for key in REQUIRED_META],
        (wrong_meta, AMOUNT, "config.meta.formula", None, "needs a formula"),
        (wrong_meta, AMOUNT, "config.meta.version", "9.9", "another version"),
        (wrong_meta, AMOUNT, "config.meta.unit", "kWh", "unknown unit"),
        (wrong_meta, AMOUNT, "config.meta.charge_code", "1", "unknown charge_code"),
        (unknown_rulings, AMOUNT, "config.meta.rulings", ["G99"], "cites G99"),
        (wrong_keys, AMOUNT, "config.meta.subscript", "B Q", "'intertie'"),
        (wrong_keys, AMOUNT, "config.meta.frequency", "hourly", "'trading_hour'"),
        (misnamed_files, AMOUNT, "config.meta.determinant", "BADayAmount", "not named for BADayAmount"),
    ],
)
def test_a_gap_is_found(manifest, check, key, path, value, message):
    section = {"source": "sources", "macro": "macros"}.get(key.split(".")[0], "nodes")
    assert message in "\n".join(check(broken(manifest, section, key, path, value)))


def unlisted_columns(manifest, day):
    tables = nodes_of(manifest, "model", "seed")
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
