"""dbt's manifest: finding things in it, and what follows from a node."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from tieout.core.project import seed_rows
from tieout.metadata.guides import guide_versions

Manifest = dict[str, Any]
Node = dict[str, Any]
STEP_KINDS = ("seed", "model", "test")


def nodes_of(manifest: Manifest, *kinds: str) -> list[Node]:
    """The nodes of these resource types, by name."""
    nodes = (node for node in manifest["nodes"].values() if node["resource_type"] in kinds)
    return sorted(nodes, key=lambda node: node["name"])


def meta_of(node: Node) -> dict[str, Any]:
    """What the YAML states, with what follows from the columns, the seeds and the SQL."""
    meta = dict(node["config"]["meta"])
    if "determinant" not in meta:
        return meta
    letters = {row["column_name"]: row["letter"] for row in seed_rows("attributes")}
    meta["subscript"] = " ".join(letters[name] for name in node["columns"] if name in letters)
    meta["version"] = guide_versions()[meta["guide"]][-1]["version"]
    if filters := derived_filters(node) | meta.get("operand_filters", {}):
        meta["operand_filters"] = filters
    return meta


def derived_filters(node: Node) -> dict[str, str]:
    """By model, the rows that `align` was told to keep. Not of a model that the SQL also reads in another way."""
    uses = defaultdict(list)
    for alignment in node.get("recorded", {}).get("alignments", ()):
        for operand in alignment["operands"]:
            uses[operand["model"]].append(operand["where"])
    return {
        model: wheres[0] if len(set(wheres)) == 1 else " or ".join(f"({where})" for where in dict.fromkeys(wheres))
        for model, wheres in uses.items()
        # Lineage applies a filter to one table's file, where a subquery would find nothing.
        if all(where and "select " not in where for where in wheres)
        and (node.get("compiled_code") or "").count(f'"{model}"') == len(wheres)
    }


def history_ids(nodes: Iterable[Node]) -> set[str]:
    """The nodes over all published runs: in a folder `history`, over the source `published`, or after such a node."""
    children, waiting = defaultdict(list), []
    for node in nodes:
        depends_on = node["depends_on"]
        for parent in depends_on.get("nodes", ()):
            children[parent].append(node["unique_id"])
        if (
            "macro.tieout.history" in depends_on.get("macros", ())
            or (node["resource_type"] == "model" and "history" in node["fqn"][1:-1])
            or any(parent.startswith("source.tieout.published.") for parent in depends_on.get("nodes", ()))
        ):
            waiting.append(node["unique_id"])
    found = set(waiting)
    while waiting:
        waiting += (new := set(children[waiting.pop()]) - found)
        found |= new
    return found


def parents_of(manifest: Manifest, ids: Iterable[str]) -> set[str]:
    """The models and seeds that these nodes read, leaving aside what an input reads only in a scenario."""
    ids = (each for each in ids if "macro.tieout.or_calculated" not in manifest["nodes"][each]["depends_on"]["macros"])
    return {parent for each in ids for parent in manifest["parent_map"][each] if parent in manifest["nodes"]}


def upstream_of(manifest: Manifest, ids: Iterable[str]) -> set[str]:
    """These nodes, and every model and seed that one of them depends on."""
    reached: set[str] = set()
    frontier = set(ids)
    while frontier:
        reached |= frontier
        frontier = parents_of(manifest, frontier) - reached
    return reached
