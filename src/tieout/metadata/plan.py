"""The SQL that dbt compiled for a run, in order. It does not depend on the day, so it can be run again."""

import gzip
import json
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from tieout.core.files import find_files
from tieout.core.project import project, read_csv_rows, read_yaml
from tieout.core.sql import identifier, values_table
from tieout.metadata.catalog import SOURCE_COLUMNS, Catalog, Determinant, catalog_for
from tieout.metadata.nodes import STEP_KINDS, Node, history_ids, meta_of
from tieout.metadata.step_sql import step_macros

# What decides a test, unless it says otherwise.
THRESHOLDS = {"fail_calc": "count(*)", "warn_if": "!= 0", "error_if": "!= 0"}


@dataclass(frozen=True)
class Step:
    name: str
    kind: str
    path: str
    sql: str
    parents: list[str]
    description: str
    meta: dict[str, Any]
    column_descriptions: dict[str, str]
    is_warning: bool
    package: str = "tieout"
    thresholds: dict[str, str] = field(default_factory=THRESHOLDS.copy)
    # What each call of `align` was given: its working key, and each operand's role and filter.
    alignments: list[dict[str, Any]] = field(default_factory=list)
    switches: list[str] = field(default_factory=list)

    @property
    def view(self) -> str:
        """Its name in tieout.duckdb, as the macro `history` gives it."""
        schema = "determinants" if "determinant" in self.meta else "seeds" if self.kind == "seed" else "marts"
        return f"{schema}.{self.meta.get('view', self.name)}"

    @property
    def is_mart(self) -> bool:
        return self.kind == "model" and (self.path.startswith("marts/") or self.package != "tieout")

    @property
    def is_python(self) -> bool:
        """Then `sql` holds its Python. The empty table of an unsettled family is SQL in any case."""
        return self.path.endswith(".py") and bool(self.parents)

    @property
    def table(self) -> str:
        return f"{'failures' if self.kind == 'test' else 'main'}.{identifier(self.name)}"

    @property
    def as_loaded(self) -> "Step":
        """An input without what a scenario would calculate it from."""
        sql = str(step_macros().as_loaded(self.sql))
        return self if sql == self.sql.strip() else replace(self, sql=sql, parents=[])

    def query(self, determinant: Determinant | None) -> str:
        typed = determinant if self.meta.get("role") == "calculated" else None
        return str(step_macros().step_query(self.sql, typed.keys if typed else (), typed.value_type if typed else ""))

    def statement(self, determinant: Determinant | None) -> str:
        return str(step_macros().step_statement(self.table, self.query(determinant)))


@dataclass(frozen=True)
class Plan:
    steps: list[Step]
    catalog: Catalog
    # The models and tests over all published runs. They are no part of the run.
    history: list[Step] = field(default_factory=list)

    @classmethod
    def from_nodes(cls, nodes: Iterable[Node]) -> "Plan":
        """From nodes as dbt's manifest holds them. One that is not compiled gives a step without SQL."""
        by_id = {node["unique_id"]: node for node in nodes if node["resource_type"] in STEP_KINDS}

        def tables_read(key: str) -> list[str]:
            parents = (parent for parent in by_id[key]["depends_on"].get("nodes", []) if parent in by_id)
            return [each for parent in parents for each in ([parent] if parent in kept else tables_read(parent))]

        def switches_read(key: str) -> set[str]:
            inlined = (each for each in by_id[key]["depends_on"].get("nodes", []) if each in by_id and each not in kept)
            return set(by_id[key].get("recorded", {}).get("switches", [])).union(*map(switches_read, inlined))

        kept = {key for key, node in by_id.items() if node["config"]["materialized"] != "ephemeral"}
        parents, history = {key: tables_read(key) for key in sorted(kept)}, history_ids(by_id.values())
        steps = {
            key: _step(by_id[key], [by_id[parent]["name"] for parent in parents[key]], switches_read(key))
            for key in TopologicalSorter(parents).static_order()
        }
        own = [step for key, step in steps.items() if key not in history]
        declared = sorted((step for step in own if "determinant" in step.meta), key=lambda step: step.path)
        return cls(own, Catalog(map(_determinant, declared)), [step for key, step in steps.items() if key in history])

    @classmethod
    def read(cls, path: Path) -> "Plan":
        return _parse_once(path.read_bytes())

    @classmethod
    def parse(cls, content: bytes) -> "Plan":
        record = json.loads(gzip.decompress(content))
        for step in (step for step in record["steps"] if "switches" not in step):  # The first release kept none.
            step["switches"] = re.findall(r"switch = '(\w+)'", step["sql"])
        determinants = (Determinant(**{**each, "keys": tuple(each["keys"])}) for each in record["determinants"])
        history = [Step(**step) for step in record.get("history", ())]
        return cls([Step(**step) for step in record["steps"]], Catalog(determinants), history)

    @cached_property
    def serialized(self) -> bytes:
        parts = {"steps": self.steps, "determinants": list(self.catalog), "history": self.history}
        return gzip.compress(json.dumps(parts, default=vars).encode(), compresslevel=3, mtime=0)

    def under(self, guides: Mapping[str, Sequence[str]]) -> "Plan":
        """With each determinant's version and formula as these versions of the guides have them."""

        def dated(each: Determinant) -> Determinant:
            versions = guides.get(each.meta["guide"]) or [each.meta["version"]]
            later = each.meta.get("formula_from", {})
            formulas = [{"formula": later[version]} for version in versions if version in later]
            return replace(each, meta={**each.meta, "version": versions[-1], **(formulas or [{}])[-1]})

        return replace(self, catalog=Catalog(map(dated, self.catalog)))

    @cached_property
    def by_name(self) -> dict[str, Step]:
        return {step.name: step for step in self.steps}

    @property
    def tables(self) -> list[Step]:
        return [step for step in self.steps if step.kind != "test"]

    def for_families(self, families: Collection[str]) -> "Plan":
        """Without the steps of the other families. Those that a remaining step reads stay, as empty tables."""
        kept = {step.name for step in self.steps if step.meta.get("family") in (None, *families)}
        steps = [step if step.meta.get("calculated_by") in (None, *families) else step.as_loaded for step in self.steps]
        read = {parent for step in steps if step.name in kept for parent in step.parents}
        read |= {parent for step in self.history for parent in step.parents}
        steps = [
            step if step.name in kept else replace(step, parents=[], sql=self._no_rows(step))
            for step in steps
            if step.name in kept or step.name in read
        ]
        return Plan(steps, catalog_for(self.catalog, families), self.history)

    def _no_rows(self, step: Step) -> str:
        return no_rows(step.column_descriptions, self.catalog.by_model.get(step.name))

    def downstream_of(self, names: Iterable[str]) -> set[str]:
        """These steps, and every step that depends on one of them."""
        reached = set(names)
        for step in self.steps:
            if reached.intersection(step.parents):
                reached.add(step.name)
        return reached

    def upstream_of(self, names: Iterable[str]) -> set[str]:
        """These steps, and every step that one of them depends on."""
        reached = set(names)
        for step in reversed(self.steps):
            if step.name in reached:
                reached.update(step.parents)
        return reached


def no_rows(columns: Iterable[str], determinant: Determinant | None, inputs: str = "store.inputs") -> str:
    """An empty table in the place of a model, or of a test's failures, whose family is not settled."""
    if determinant is None:
        return values_table(dict.fromkeys(list(columns) or ["nothing"], "varchar"), [])
    # The attributes take their types from the inputs: stacked with plain text, an enum would become text too.
    cells = (f"cast(value as {determinant.value_type}) as value" if name == "value" else name for name in columns)
    return f"select {', '.join(cells)} from {inputs} where false"


@cache
def _rule_messages() -> dict[str, str]:
    """dbt's partial parse can drop a singular test's description, which is the message that users see."""
    files = (read_yaml(path) for path in find_files(project().tieout, "tests/rules/**/*.yml"))
    return {test["name"]: test.get("description", "") for file in files for test in file.get("data_tests", [])}


# The runs of a month mostly have the same plan.
_parse_once = lru_cache(maxsize=4)(Plan.parse)


def _step(node: dict[str, Any], parents: list[str], switches: set[str]) -> Step:
    return Step(
        name=node["name"],
        kind=node["resource_type"],
        path=Path(node["path"]).as_posix(),
        sql=node.get("compiled_code") or (_seed_query(node) if node["resource_type"] == "seed" else ""),
        parents=parents,
        description=(node["description"] or _rule_messages().get(node["name"], "")).strip(),
        meta=meta_of(node),
        column_descriptions={name: column["description"].strip() for name, column in node["columns"].items()},
        is_warning=str(node["config"].get("severity")).lower() == "warn",
        package=node["package_name"],
        thresholds={name: node["config"].get(name, usual) for name, usual in THRESHOLDS.items()},
        alignments=node.get("recorded", {}).get("alignments", []),
        switches=sorted(switches),
    )


def _determinant(step: Step) -> Determinant:
    keys = tuple(name for name in step.column_descriptions if name not in ("value", *SOURCE_COLUMNS))
    kind = str(step_macros().value_type(step.meta))
    return Determinant(step.meta["determinant"], step.name, step.description, keys, kind, step.meta)


def _seed_query(node: dict[str, Any]) -> str:
    if node["package_name"] != "tieout":  # dbt infers its types, so the plugin takes it from the table.
        return ""
    rows = read_csv_rows(project().tieout / node["original_file_path"])
    types = {name: node["config"]["column_types"].get(name, "varchar") for name in rows[0]}
    return values_table(types, ([cell or None for cell in row.values()] for row in rows))
