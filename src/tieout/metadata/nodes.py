"""dbt's manifest: getting one, and finding things in it."""

from collections.abc import Iterable
from typing import Any

from tieout.core.errors import TieoutError
from tieout.core.files import read_json
from tieout.core.home import Home
from tieout.metadata.dbt_process import run_dbt

Manifest = dict[str, Any]
Node = dict[str, Any]


def compile_manifest(home: Home) -> Manifest:
    with home.scratch() as scratch:
        if failure := run_dbt(home, ["compile", "--no-populate-cache", "--threads", "1"], scratch):
            raise TieoutError(f"The dbt project could not be compiled. {failure}")
        return dict(read_json(scratch / "manifest.json"))


def nodes_of(manifest: Manifest, *kinds: str) -> list[Node]:
    """The nodes of these resource types, by name."""
    nodes = (node for node in manifest["nodes"].values() if node["resource_type"] in kinds)
    return sorted(nodes, key=lambda node: node["name"])


def meta_of(node: Node) -> dict[str, Any]:
    return dict(node["config"]["meta"])


def parents_of(manifest: Manifest, ids: Iterable[str]) -> set[str]:
    """The models and seeds that these nodes read."""
    return {parent for each in ids for parent in manifest["parent_map"][each] if parent in manifest["nodes"]}


def upstream_of(manifest: Manifest, ids: Iterable[str]) -> set[str]:
    """These nodes, and every model and seed that one of them depends on."""
    reached: set[str] = set()
    frontier = set(ids)
    while frontier:
        reached |= frontier
        frontier = parents_of(manifest, frontier) - reached
    return reached
