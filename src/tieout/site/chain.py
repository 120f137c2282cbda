"""The steps behind a charge code's billed amounts."""

from dataclasses import dataclass

from tieout.metadata.nodes import Manifest, Node, meta_of, parents_of


@dataclass(frozen=True)
class Chain:
    levels: list[list[Node]]  # The billed amounts, then what they read, and so on. Each node is at its nearest level.
    other_codes: set[str]  # Those whose billed amounts it reads. It ends there, as they have pages of their own.

    @property
    def nodes(self) -> list[Node]:
        return [node for level in self.levels for node in level]


def operands(manifest: Manifest, node: Node) -> list[Node]:
    """What it reads, in the order of its formula."""
    formula = meta_of(node).get("formula", "")
    read = [manifest["nodes"][each] for each in sorted(parents_of(manifest, [node["unique_id"]]))]
    return sorted(read, key=lambda each: formula.find(name_of(each)) % (len(formula) + 1))


def name_of(node: Node) -> str:
    return str(node["config"]["meta"].get("determinant", node["name"]))


def is_input(node: Node) -> bool:
    return bool(node["resource_type"] == "seed" or node["config"]["meta"].get("role") == "input")


def chain_of(manifest: Manifest, billed: list[Node]) -> Chain:
    levels, other_codes, level = [], set(), billed
    seen = {node["unique_id"] for node in billed}
    while level:
        levels.append(level)
        read = {each["unique_id"]: each for node in level for each in operands(manifest, node)}
        level = []
        for node in (node for key, node in read.items() if key not in seen):
            if code := node["config"]["meta"].get("charge_code"):
                other_codes.add(str(code))
            else:
                level.append(node)
        seen |= read.keys()
    return Chain(levels, other_codes)
