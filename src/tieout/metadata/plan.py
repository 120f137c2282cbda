"""The SQL that dbt compiled for a run, in order. It does not depend on the day, so it can be run again."""

import gzip
import json
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from functools import cache, cached_property
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from tieout.core.files import find_files
from tieout.core.project import PROJECT_DIR, read_csv_rows, read_yaml
from tieout.core.sql import identifier, values_table
from tieout.metadata.catalog import Catalog, Determinant, catalog_for
from tieout.metadata.manifest import current_catalog

STEP_KINDS = ("seed", "model", "test")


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

    @property
    def is_mart(self) -> bool:
        return self.kind == "model" and self.path.startswith("marts/")

    @property
    def is_python(self) -> bool:
        """Then `sql` holds its Python. The empty table of an unsettled family is SQL in any case."""
        return self.path.endswith(".py") and bool(self.parents)

    @property
    def table(self) -> str:
        return f"{'failures' if self.kind == 'test' else 'main'}.{identifier(self.name)}"

    def query(self, determinant: Determinant | None) -> str:
        if determinant and self.meta.get("role") == "calculated":
            columns = ", ".join([*determinant.keys, f"cast(value as {determinant.value_type}) as value"])
            return f"select {columns} from (\n{self.sql}\n) as formula"
        return self.sql

    def statement(self, determinant: Determinant | None) -> str:
        """What macros/materializations runs for this node."""
        return f"create table if not exists {self.table} as\n{self.query(determinant)}\n"


@dataclass(frozen=True)
class Plan:
    steps: list[Step]
    catalog: Catalog

    @classmethod
    def from_nodes(cls, nodes: Iterable[dict[str, Any]]) -> "Plan":
        """From compiled nodes, as dbt's manifest holds them."""
        by_id = {node["unique_id"]: node for node in nodes if node["resource_type"] in STEP_KINDS}
        parents = {
            key: [parent for parent in node["depends_on"].get("nodes", []) if parent in by_id]
            for key, node in sorted(by_id.items())
        }
        steps = [
            _step(by_id[key], [by_id[parent]["name"] for parent in parents[key]])
            for key in TopologicalSorter(parents).static_order()
        ]
        return cls(steps, current_catalog())

    @classmethod
    def read(cls, path: Path) -> "Plan":
        record = json.loads(gzip.decompress(path.read_bytes()))
        determinants = (Determinant(**{**each, "keys": tuple(each["keys"])}) for each in record["determinants"])
        return cls([Step(**step) for step in record["steps"]], Catalog(determinants))

    @cached_property
    def serialized(self) -> bytes:
        record = {"steps": list(map(vars, self.steps)), "determinants": list(map(vars, self.catalog))}
        return gzip.compress(json.dumps(record).encode(), compresslevel=3, mtime=0)

    @cached_property
    def by_name(self) -> dict[str, Step]:
        return {step.name: step for step in self.steps}

    @property
    def tables(self) -> list[Step]:
        return [step for step in self.steps if step.kind != "test"]

    def for_families(self, families: Collection[str]) -> "Plan":
        """Without the steps of the other families. Those that a remaining step reads stay, as empty tables."""
        kept = {step.name for step in self.steps if step.meta.get("family") in (None, *families)}
        read = {parent for step in self.steps if step.name in kept for parent in step.parents}
        steps = [
            step if step.name in kept else replace(step, parents=[], sql=self._no_rows(step))
            for step in self.steps
            if step.name in kept or step.name in read
        ]
        return Plan(steps, catalog_for(self.catalog, families))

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


def no_rows(columns: Iterable[str], determinant: Determinant | None) -> str:
    """An empty table in the place of a model, or of a test's failures, whose family is not settled."""
    if determinant is None:
        return values_table(dict.fromkeys(list(columns) or ["nothing"], "varchar"), [])
    # The attributes take their types from the inputs: stacked with plain text, an enum would become text too.
    cells = (f"cast(value as {determinant.value_type}) as value" if name == "value" else name for name in columns)
    return f"select {', '.join(cells)} from store.inputs where false"


@cache
def _rule_messages() -> dict[str, str]:
    """dbt's partial parse can drop a singular test's description, which is the message that users see."""
    files = (read_yaml(path) for path in find_files(PROJECT_DIR, "tests/rules/**/*.yml"))
    return {test["name"]: test.get("description", "") for file in files for test in file.get("data_tests", [])}


def _step(node: dict[str, Any], parents: list[str]) -> Step:
    return Step(
        name=node["name"],
        kind=node["resource_type"],
        path=Path(node["path"]).as_posix(),
        sql=_seed_query(node) if node["resource_type"] == "seed" else node["compiled_code"],
        parents=parents,
        description=(node["description"] or _rule_messages().get(node["name"], "")).strip(),
        meta=node["config"]["meta"],
        column_descriptions={name: column["description"].strip() for name, column in node["columns"].items()},
        is_warning=str(node["config"].get("severity")).lower() == "warn",
    )


def _seed_query(node: dict[str, Any]) -> str:
    rows = read_csv_rows(PROJECT_DIR / node["original_file_path"])
    types = {name: node["config"]["column_types"].get(name, "varchar") for name in rows[0]}
    return values_table(types, ([cell or None for cell in row.values()] for row in rows))
