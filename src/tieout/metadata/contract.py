"""What every node must keep to. A project that breaks it is refused before anything is settled."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.files import read_json
from tieout.core.project import project_vars, seed_rows
from tieout.metadata.catalog import ATTRIBUTES, INTERVALS_PER_HOUR, SOURCE_COLUMNS, TIME_COLUMNS
from tieout.metadata.guides import guide_versions
from tieout.metadata.nodes import STEP_KINDS, Node, history_ids

SCHEMA = Path(__file__).with_name("meta_schema.json")
BILLING = ("billed_amounts", "market_amounts")
MATERIALIZATIONS = ("settled", "table", "view", "ephemeral", "seed", "test")
# A replay would run without them, or the materializations do not look at them.
IGNORED = ("pre-hook", "post-hook", "grants", "sql_header", "limit", "store_failures")
MOST_PROBLEMS = 20


def check_project(nodes: Iterable[Node]) -> None:
    if found := list(problems(list(nodes))):
        more = [f"And {len(found) - MOST_PROBLEMS:,} more."] * (len(found) > MOST_PROBLEMS)
        raise TieoutError("\n  ".join(["The dbt project breaks Tieout's contract:", *found[:MOST_PROBLEMS], *more]))


def problems(nodes: list[Node]) -> Iterator[str]:
    validator, history = _validator(), history_ids(nodes)
    billing = [node for node in nodes if node["name"] in BILLING]
    billed = {parent for node in billing for parent in node["depends_on"]["nodes"]}
    for node in (node for node in nodes if node["resource_type"] in (*STEP_KINDS, "snapshot")):
        meta = node["config"]["meta"]
        found = [*_meta_problems(validator, node), *_config_problems(node, node["unique_id"] in history)]
        if not found:
            found += _column_problems(node) if "determinant" in meta else []
            found += _reference_problems(node)
        if billing and "charge_code" in meta and node["unique_id"] not in billed:
            found.append(f"it has a charge_code, but neither {' nor '.join(BILLING)} lists it, so it is not billed.")
        yield from (f"{node['name']} ({node['original_file_path']}): {problem}" for problem in found)


def _validator() -> Any:
    schema = read_json(SCHEMA)
    for name, seed in {"family": "families", "guide": "guides", "charge_code": "charge_codes"}.items():
        schema["$defs"][name] = {"enum": [row[name] for row in seed_rows(seed)]}
    schema["$defs"]["unit"] = {"enum": list(project_vars()["value_types"])}
    return Draft202012Validator(schema)


def _meta_problems(validator: Any, node: Node) -> Iterator[str]:
    meta, known = node["config"]["meta"], validator.schema["properties"]
    if node["package_name"] != "tieout" and "determinant" not in meta:  # A user's own keys are their business.
        meta = {key: value for key, value in meta.items() if key in ("family", "view")}
    for key in meta.keys() - known.keys():
        yield f"meta has the unknown key {key!r}.{did_you_mean(str(key), known)}"
    for error in validator.iter_errors({key: value for key, value in meta.items() if key in known}):
        place = ".".join(["meta", *map(str, error.path)])
        if error.validator == "enum":
            yield f"{place} cannot be {error.instance!r}.{did_you_mean(str(error.instance), error.validator_value)}"
        else:
            yield f"{place}: {error.message}."


def _config_problems(node: Node, is_history: bool) -> Iterator[str]:
    config = node["config"]
    ignored = [name for name in IGNORED if config.get(name)]
    ignored += ["contract"] * bool((config.get("contract") or {}).get("enforced"))
    if node["resource_type"] != "test":
        ignored += [name for name in ("schema", "database", "alias") if config.get(name)]
    if ignored:
        yield f"a published run cannot honour the config {' or '.join(ignored)}. Remove it."
    allowed = ("settled",) if "determinant" in config["meta"] else MATERIALIZATIONS
    if config["materialized"] not in allowed:
        yield f"it cannot be materialized as {config['materialized']}. Use {' or '.join(allowed[:3])}."
    if is_history and node.get("language") == "python":
        yield "a history model becomes a view, so it must be SQL."


def _column_problems(node: Node) -> Iterator[str]:
    frequency = node["config"]["meta"]["frequency"]
    time = TIME_COLUMNS[: (frequency != "daily") + (frequency in INTERVALS_PER_HOUR)]
    if [name for name in node["columns"] if name not in (*ATTRIBUTES, *SOURCE_COLUMNS)] != [*time, "value"]:
        yield f"a {frequency} determinant's columns are its attributes, then {', '.join([*time, 'value'])}."


def _reference_problems(node: Node) -> Iterator[str]:
    meta, recorded = node["config"]["meta"], node.get("recorded", {})
    for switch in set(recorded.get("switches", ())) - {row["switch"] for row in seed_rows("switches")}:
        yield f"seeds/switches.csv has no switch {switch!r}."
    versions = [*meta.get("formula_from", ()), *([meta["version"]] if "version" in meta else [])]
    for guide, version in [*recorded.get("versions", ()), *((meta.get("guide"), each) for each in versions)]:
        if version not in [row["version"] for row in guide_versions().get(guide, ())]:
            yield f"seeds/guides.csv has no version {version!r} of {guide}."
    parents = {parent.rpartition(".")[2] for parent in node["depends_on"].get("nodes", [])}
    for model in meta.get("operand_filters", {}).keys() - parents:
        yield f"meta.operand_filters names {model}, which it does not read."
