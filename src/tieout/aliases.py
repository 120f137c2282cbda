"""Keeps every released import path and name working. New code uses the new places, or `tieout.Warehouse`."""

import re
import sys
from collections.abc import Callable, Sequence
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# Below `tieout`: a module that moved, or `module:name` for a name that left its module.
MOVED = {
    "catalog": "metadata.catalog",
    "charge_inputs": "metadata.charge_inputs",
    "coverage": "load.coverage",
    "deadline": "published.deadline",
    "errors": "core.errors",
    "families": "metadata.families",
    "files": "core.files",
    "home": "core.home",
    "iso_codes": "metadata.iso_codes",
    "lineage": "metadata.lineage",
    "linear_program": "optimise.linear_program",
    "load.table": "load.cell_table",
    "load.tables": "load.file_kinds",
    "progress": "core.progress",
    "project": "core.project",
    "provenance": "core.provenance",
    "published.publish": "settle.publish",
    "repair": "reconcile.refresh",
    "settings": "core.settings",
    "settle.checks": "published.checks",
    "settle.compiled": "metadata.manifest",
    "settle.dbt_main": "metadata.dbt_main",
    "settle.dbt_process": "metadata.dbt_process",
    "settle.job": "store.job",
    "settle.plan": "metadata.plan",
    "settle.python_model": "metadata.python_model",
    "settle.request": "store.request",
    "site.manifest": "metadata.nodes",
    "sql": "core.sql",
    "store.sample_rule": "load.sample_rule",
    "store.withdrawal": "load.withdrawal",
    "switches": "diff.readings",
    "trading_day": "core.trading_day",
    "verify": "settle.verify",
    "versions": "store.versions",
    "workbook.audience": "published.audience",
    "catalog:current_catalog": "metadata.manifest",
    "cli.reconcile:MOST_SHOWN": "cli.causes",
    "dbt_plugin:BUILDING_COMMANDS": "plugin.settling",
    "dbt_plugin:logger": "plugin.settling",
    "families:catalog_for": "metadata.catalog",
    "families:is_settled": "metadata.catalog",
    "families:settled_families": "store.job",
    "published.views:STORAGE_VERSION": "published.database",
    "published.views:VIEWS_PER_BATCH": "published.database",
    "published.views:write_database": "published.database",
    "reconcile.build:reported_determinants": "reconcile.reported",
    "reconcile.findings:price_findings": "reconcile.pricing",
    "repair:repair": "reconcile.refresh:refresh_home",
    "settle.dbt_process:SMALL_DAY_ROWS": "settle.dbt_build",
    "settle.dbt_process:build_with_dbt": "settle.dbt_build",
    "settle.workspace:taken_as_reported": "store.job",
    "site.manifest:compile_manifest": "metadata.manifest",
    "site.page:REPAIRS": "metadata.patches:DOCS_PAGE",
    "spark.engine:settle_on_spark": "settle.days",
    "store.layout:STATEMENT_LINE": "metadata.catalog",
}


def _reconciliation_models() -> list[Any]:
    names = import_module("tieout.published.reconciled").COLUMNS
    return [step for step in import_module("tieout.metadata.manifest").current_plan().history if step.name in names]


# Released constants that nothing uses any more.
RETIRED: dict[str, Callable[[Any], object]] = {
    "cli.reading:OPTIONS": lambda module: (*module.MEANING_OPTIONS, *module.FORM_OPTIONS),
    "load.mapping.schema:SCALE_PATTERN": lambda _: r"[+-]?\d{1,9}(\.\d{1,9})?",
    "load.mapping.schema:SCALE_TYPE": lambda _: "decimal(18, 9)",
    "load.workbooks:MERGED_ROWS": lambda _: re.compile(rb'mergeCell ref="[A-Z]+(\d+):[A-Z]+(\d+)"'),
    "reconcile.findings:GROUPINGS": lambda module: (tuple(module.KEYS), module.TEXT_KEYS, ("business_associate",)),
    "published.reconciled:DESCRIPTIONS": lambda _: {step.name: step.description for step in _reconciliation_models()},
    "published.reconciled:COLUMN_DESCRIPTIONS": lambda _: {
        name: text for step in _reconciliation_models() for name, text in step.column_descriptions.items()
    },
}
LEFT_BY_NAMES = {key.partition(":")[0] for key in (*MOVED, *RETIRED) if ":" in key}


class _Importer:
    """An old path gives the very module that the new one does, with the names that have left it."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        old = name.removeprefix("tieout.") if name.startswith("tieout.") else ""
        if old in MOVED:
            return ModuleSpec(name, self)  # type: ignore[arg-type]
        if old not in LEFT_BY_NAMES:
            return None
        spec: Any = next(filter(None, (each.find_spec(name, path) for each in sys.meta_path if each is not self)), None)
        execute = spec.loader.exec_module

        def with_left_names(module: ModuleType) -> None:
            execute(module)
            _answer_for(old, module)

        spec.loader.exec_module = with_left_names
        return spec  # type: ignore[no-any-return]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        old = module.__name__.removeprefix("tieout.")
        sys.modules[module.__name__] = new = import_module(f"tieout.{MOVED[old]}")
        _answer_for(old, new)


def _answer_for(old: str, module: ModuleType) -> None:
    def left(name: str) -> object:
        if retired := RETIRED.get(f"{old}:{name}"):
            return retired(module)
        if not (place := MOVED.get(f"{old}:{name}")):
            raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")
        path, _, renamed = place.partition(":")
        return getattr(import_module(f"tieout.{path}"), renamed or name)

    module.__dict__["__getattr__"] = left


def install() -> None:
    sys.meta_path.insert(0, _Importer())
