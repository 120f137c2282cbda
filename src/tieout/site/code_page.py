"""A charge code's page: plain words, its graph, formula chain, inputs and rulings."""

from pathlib import Path

from tieout.core.project import read_yaml
from tieout.metadata.charge_inputs import WHERE_IT_APPLIES, needs_of
from tieout.metadata.nodes import Node, meta_of
from tieout.site.chain import Chain, chain_of, is_input, name_of, operands
from tieout.site.descriptions import Describer
from tieout.site.graph import graph
from tieout.site.markdown import code_link, page_link, plain, table
from tieout.site.overview import ChargeCode

PLAIN_WORDS = Path(__file__).with_name("plain_words.yml")
# The chain ends with the level that reaches this many formulas.
FORMULAS = 25


class CodePages:
    def __init__(self, describer: Describer) -> None:
        self.describer = describer
        self.manifest = describer.manifest
        self.words: dict[str, dict[str, str]] = read_yaml(PLAIN_WORDS)

    def summary(self, code: ChargeCode) -> str:
        """A new code has its billed amounts' descriptions until it gets words of its own."""
        return self.words.get(code.code, {}).get("what") or " ".join(node["description"] for node in code.billed)

    def page(self, code: ChargeCode) -> str:
        chain = chain_of(self.manifest, code.billed)
        parts = [
            "[All charge codes](#!/overview)",
            f"# {plain(code.title)}",
            plain(self.summary(code)),
            self._facts(code),
            "## Graph",
            "The billed amount is on the left, and each box is calculated from those to its right. A box opens its "
            f"page. The full graphs need zooming: {code.own_graph('its own steps')} ({len(code.own)} models) and "
            f"{code.whole_graph('all that feeds it')} ({len(code.upstream)}).",
            graph(self.manifest, code.billed),
            "## Formula chain",
            *self._formulas(chain),
            "## Inputs",
            *self._inputs(code, chain),
            "## Rulings",
            self._rulings(chain),
        ]
        return "\n\n".join(parts)

    def _facts(self, code: ChargeCode) -> str:
        guide = self.describer.guides[code.guide]
        facts = {
            "Who pays or is paid": plain(self.words.get(code.code, {}).get("who", "")),
            "Sign": "A positive amount is a charge, and a negative one a payment.",
            "Family": plain(code.family or "None"),
            "The ISO's numbers": code.listed_numbers or "None known",
            "Follows": f"{plain(guide['title'])} ({plain(guide['version'])})",
            "Billed amounts": code.billed_links,
        }
        return table(["Charge code", plain(code.code)], (fact for fact in facts.items() if fact[1]))

    def _formulas(self, chain: Chain) -> list[str]:
        parts, shown = [], 0
        for depth, level in enumerate(chain.levels):
            steps = [node for node in level if depth == 0 or operands(self.manifest, node)]
            if steps and shown >= FORMULAS:
                rest = sum(bool(operands(self.manifest, node)) for later in chain.levels[depth:] for node in later)
                parts += ["### Further back", f"Steps not shown: {rest}. The chain goes on from {_links(steps)}."]
                break
            if steps:
                parts.append(f"### {depth} step{'s' * (depth > 1)} back" if depth else "### Billed")
                parts += [part for node in steps for part in self._step(node)]
                shown += len(steps)
        if chain.other_codes:
            codes = ", ".join(map(code_link, sorted(chain.other_codes)))
            parts += ["### Other charge codes", f"It reads what these bill. Their pages go on from there: {codes}."]
        return parts

    def _step(self, node: Node) -> list[str]:
        meta = meta_of(node)
        unit = f" ({plain(meta['unit'])})" if "unit" in meta else ""
        source = " It is loaded from your files." * is_input(node)
        if source and "formula" in meta:
            source = " It is calculated where this code is settled, and otherwise loaded from your files."
        return [f"**{_links([node])}**{unit}: {_sentence(node)}{source}", *self.describer.formula(meta)]

    def _inputs(self, code: ChargeCode, chain: Chain) -> list[str]:
        models, needs = self.describer.determinants, needs_of(code.code, "market")
        rows = [
            [
                " or ".join(_links([models[each.name]]) for each in need.choices),
                plain(need.when or "required"),
                _sentence(models[need.choices[0].name]),
            ]
            for need in needs
            if need.when != WHERE_IT_APPLIES
        ]
        named = {name for need in needs if need.when != WHERE_IT_APPLIES for name in need.names}
        others = [node for node in chain.nodes if is_input(node) and name_of(node) not in named]
        parts = [f"These are for market scope. `tieout template {code.code}` writes an empty file for either scope."]
        parts += [table(["Input", "Needed", "Meaning"], rows)] if rows else []
        return parts + ([f"Read where they apply, the nearest first: {_links(others)}."] if others else [])

    def _rulings(self, chain: Chain) -> str:
        cited = dict.fromkeys(each for node in chain.nodes for each in node["config"]["meta"].get("rulings", []))
        if not cited:
            return "None of its steps cites a ruling."
        listed = "\n".join(f"- {self.describer.ruling(each)}" for each in cited)
        return f"How Tieout reads the documents where they leave room for doubt, the nearest step's first.\n\n{listed}"


def _links(nodes: list[Node]) -> str:
    return ", ".join(page_link(node, name_of(node)) for node in nodes)


def _sentence(node: Node) -> str:
    """Its description, which is Markdown, on one line."""
    return " ".join(node["description"].split()).replace("|", "&#124;")
