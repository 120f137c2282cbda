"""The first page: models/_overview.md, with tables of the charge codes and the subscript letters."""

from dataclasses import dataclass
from urllib.parse import quote

from tieout.core.project import seed_rows
from tieout.metadata.iso_codes import IsoCodes, iso_codes
from tieout.metadata.nodes import Manifest, Node, meta_of, nodes_of, parents_of, upstream_of
from tieout.site.markdown import page_link, plain, table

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

    @property
    def tag(self) -> str:
        return f"cc_{self.code}"

    @property
    def tags(self) -> list[str]:
        return [f"cc_{name}" for name in (self.code, *self.numbers)]


def charge_codes(manifest: Manifest, numbers: IsoCodes | None = None) -> list[ChargeCode]:
    codes, numbers = [], numbers or iso_codes()
    for row in seed_rows("charge_codes"):
        billed = [n for n in nodes_of(manifest, "model") if meta_of(n).get("charge_code") == row["charge_code"]]
        ends = {node["unique_id"] for node in billed}
        upstream = upstream_of(manifest, ends)
        steps = ends | {each for each in upstream if meta_of(manifest["nodes"][each]).get("guide") == row["guide"]}
        own = steps | parents_of(manifest, steps)
        code = row["charge_code"]
        codes.append(
            ChargeCode(
                code, row["charge_name"], billed, upstream, own, numbers.numbers(code), numbers.unconfirmed(code)
            )
        )
    return codes


def overview(manifest: Manifest, codes: list[ChargeCode]) -> str:
    introduction, heading, rest = manifest["docs"][OVERVIEW]["block_contents"].partition("\n## ")
    return "\n\n".join([introduction, "## Charge codes", _code_table(codes), heading + rest, _letter_table(manifest)])


def _code_table(codes: list[ChargeCode]) -> str:
    rows = [
        [
            f"**{plain(each.code)}** {plain(each.name)}",
            ", ".join(number + " (unconfirmed)" * (number in each.unconfirmed) for number in each.numbers),
            _graph_link(f"{len(each.own)} models", f"tag:{each.tag}"),
            _graph_link(f"{len(each.upstream)} models", " ".join(f"+{node['name']}" for node in each.billed)),
            ", ".join(page_link(node, meta_of(node)["determinant"]) for node in each.billed),
        ]
        for each in codes
    ]
    return table(
        ["Charge code", "ISO numbers", "Graph of its own steps", "Graph back to the inputs", "Billed amounts"], rows
    )


def _graph_link(label: str, selection: str) -> str:
    return f"[{label}](#!/overview?g_v=1&g_i={quote(selection)})"


def _letter_table(manifest: Manifest) -> str:
    rows = []
    for row in seed_rows("attributes"):
        text = manifest["docs"].get(f"doc.tieout.{row['column_name']}", {}).get("block_contents", "")
        meaning = " ".join(text.replace(f"Subscript letter `{row['letter']}`.", "").split())
        rows.append([f"`{row['letter']}`", f"`{row['column_name']}`", meaning])
    return table(["Letter", "Column", "Meaning"], rows)
