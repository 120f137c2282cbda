"""The first page: models/_overview.md, with tables of the charge codes and the subscript letters."""

from collections import defaultdict
from dataclasses import dataclass
from urllib.parse import quote

from tieout.core.project import seed_rows
from tieout.metadata.families import titles
from tieout.metadata.iso_codes import IsoCodes, iso_codes
from tieout.metadata.nodes import Manifest, Node, meta_of, nodes_of, parents_of, upstream_of
from tieout.site.markdown import code_link, page_link, plain, table

OVERVIEW = "doc.tieout.__overview__"


@dataclass(frozen=True)
class ChargeCode:
    code: str
    name: str
    billed: list[Node]
    upstream: set[str]
    own: set[str]  # The steps of its own guide, and what they read directly.
    numbers: list[str]  # The ISO's.
    unconfirmed: list[str]
    guide: str

    @property
    def tag(self) -> str:
        return f"cc_{self.code}"

    @property
    def tags(self) -> list[str]:
        return [f"cc_{name}" for name in (self.code, *self.numbers)]

    @property
    def own_tag(self) -> str:
        return f"own_{self.code}"

    @property
    def title(self) -> str:
        return f"CC {self.code}: {self.name}"

    @property
    def family(self) -> str:
        return ", ".join(titles({meta_of(node).get("family", "") for node in self.billed}))

    @property
    def listed_numbers(self) -> str:
        return ", ".join(number + " (unconfirmed)" * (number in self.unconfirmed) for number in self.numbers)

    @property
    def billed_links(self) -> str:
        return ", ".join(page_link(node, meta_of(node)["determinant"]) for node in self.billed)

    def own_graph(self, label: str) -> str:
        return _graph_link(label, self.tag, self.own_tag)

    def whole_graph(self, label: str) -> str:
        return _graph_link(label, self.tag, self.tag)


def charge_codes(manifest: Manifest, numbers: IsoCodes | None = None) -> list[ChargeCode]:
    codes, numbers = [], numbers or iso_codes()
    for row in seed_rows("charge_codes"):
        billed = [n for n in nodes_of(manifest, "model") if meta_of(n).get("charge_code") == row["charge_code"]]
        ends = {node["unique_id"] for node in billed}
        upstream = upstream_of(manifest, ends)
        steps = ends | {each for each in upstream if meta_of(manifest["nodes"][each]).get("guide") == row["guide"]}
        own = steps | parents_of(manifest, steps)
        code = row["charge_code"]
        theirs = numbers.numbers(code), numbers.unconfirmed(code)
        codes.append(ChargeCode(code, row["charge_name"], billed, upstream, own, *theirs, row["guide"]))
    return codes


def overview(manifest: Manifest, codes: list[ChargeCode]) -> str:
    introduction, heading, rest = manifest["docs"][OVERVIEW]["block_contents"].partition("\n## ")
    return "\n\n".join([introduction, *_code_tables(codes), heading + rest, _letter_table(manifest)])


def _code_tables(codes: list[ChargeCode]) -> list[str]:
    families = defaultdict(list)
    for each in codes:
        families[each.family or "In no family"].append(
            [
                code_link(each.code, f"{each.code}: {each.name}"),
                each.listed_numbers,
                each.own_graph(f"{len(each.own)} models"),
                each.whole_graph(f"{len(each.upstream)} models"),
            ]
        )
    header = ["Charge code", "ISO numbers", "Graph of its own steps", "Graph back to the inputs"]
    return [
        "## Charge codes",
        "Each has a page in plain words, with its graph, formulas, inputs and rulings. A *family* of codes is settled "
        "once its own inputs are loaded.",
        *(f"### {plain(family)}\n\n{table(header, rows)}" for family, rows in families.items()),
    ]


def _graph_link(label: str, page: str, tag: str) -> str:
    return f"[{label}](#!/overview/{page}?g_v=1&g_i={quote(f'tag:{tag}')})"


def _letter_table(manifest: Manifest) -> str:
    rows = []
    for row in seed_rows("attributes"):
        text = manifest["docs"].get(f"doc.tieout.{row['column_name']}", {}).get("block_contents", "")
        meaning = " ".join(text.replace(f"Subscript letter `{row['letter']}`.", "").split())
        rows.append([f"`{row['letter']}`", f"`{row['column_name']}`", meaning])
    return table(["Letter", "Column", "Meaning"], rows)
