"""The charge codes on a model's page: all of them where the statement is put together, and else those that it feeds."""

from pathlib import Path

from tieout.metadata.lineage import BILLED_AMOUNTS, STATEMENT_LINES
from tieout.metadata.nodes import Node
from tieout.site.markdown import code_link, page_link, plain, table
from tieout.site.overview import ChargeCode


def codes_section(node: Node, codes: list[ChargeCode]) -> list[str]:
    folders = Path(node["path"]).parent.parts if node["resource_type"] == "model" else ()
    if node["name"] == STATEMENT_LINES.model or folders == ("billing",):
        rows = [
            [f"{code_link(each.code)} {plain(each.name)}", ", ".join(map(page_link, each.billed))] for each in codes
        ]
        return ["#### Every charge code of the statement", table(["Charge code", "Billed models"], rows)]
    if folders[:1] == ("billing",):
        return [f"[{BILLED_AMOUNTS}](#!/model/model.tieout.{BILLED_AMOUNTS}) lists every charge code with its models."]
    fed = [code_link(each.code) for each in codes if node["unique_id"] in each.upstream]
    return ["#### Charge codes that it feeds", ", ".join(fed)] if fed else []
