"""A node's page: its description, followed by what its `meta` says, in readable form."""

import re
from typing import Any

from tieout.core.project import seed_rows
from tieout.metadata.iso_codes import IsoCodes, iso_codes
from tieout.metadata.nodes import Manifest, Node, meta_of, nodes_of
from tieout.site.markdown import code_link, page_link, plain, table
from tieout.site.rulings import read_rulings

FREQUENCIES = {
    "daily": ("md", "daily"),
    "hourly": ("mdh", "hourly"),
    "15min": ("mdhc", "every fifteen minutes"),
    "5min": ("mdhcif", "every five minutes"),
}
OPTIONAL_FACTS = {
    "minimum": "Minimum",
    "maximum": "Maximum",
    "finding": "Each row other than 0 is a finding of the kind",
    "when_missing": "Value when no row is loaded",
}


class Describer:
    def __init__(self, manifest: Manifest, codes: IsoCodes | None = None) -> None:
        self.codes = codes or iso_codes()
        self.manifest = manifest
        self.rulings = read_rulings()
        self.guides = {row["guide"]: row for row in seed_rows("guides")}
        self.requirements = {row["requirement"]: row["summary"] for row in seed_rows("requirements")}
        self.models = {node["name"]: node for node in nodes_of(manifest, "model")}
        self.determinants = {
            meta_of(node)["determinant"]: node for node in self.models.values() if "determinant" in meta_of(node)
        }

    def describe(self, node: Node) -> str:
        meta = meta_of(node)
        parts = [node["description"].strip()]
        if "determinant" in meta:
            # Search results show the start of this text, unrendered.
            formula = ["#### Formula", *self.formula(meta)] if "formula" in meta else []
            parts = [f"{meta['determinant']}: {parts[0]}", *formula, self._facts(meta)]
        if node["resource_type"] == "test":
            parts.append(f"If this test finds rows, it {_effect(node)}.")
        rulings = [self.ruling(each) for each in meta.get("rulings", [])]
        rules = [f"**{each}** {plain(self.requirements.get(each, ''))}" for each in meta.get("requirements", [])]
        parts += _section("Rulings", rulings) + _section("Business rules", rules)
        return "\n\n".join(parts + _section("Tests that read it", self._tests(node)))

    def ruling(self, name: str) -> str:
        return f"**{name}** {self.rulings.get(name, '')}"

    def formula(self, meta: dict[str, Any]) -> list[str]:
        if "formula" not in meta:
            return []
        words = re.split(r"(\w+)", plain(meta["formula"]))
        linked = "".join(page_link(self.determinants[w], w) if w in self.determinants else w for w in words)
        filters = [
            f"Only the rows of {page_link(self.models[model], meta_of(self.models[model]).get('determinant', ''))} "
            f"where {plain(condition)} count."
            for model, condition in meta.get("operand_filters", {}).items()
        ]
        later = [
            f"From version {plain(key)}:\n\n> = {plain(text)}" for key, text in meta.get("formula_from", {}).items()
        ]
        return [f"> = {linked}", *later, *filters]

    def _facts(self, meta: dict[str, Any]) -> str:
        ending, frequency = FREQUENCIES[meta["frequency"]]
        name = plain(meta["determinant"])
        if meta.get("named_by") == "tieout":
            name += " (named by Tieout, ruling P2: it is in no guide and on no ISO statement)"
        facts = {
            "Subscript": f"`{meta['subscript'].replace(' ', '')}{ending}`, {frequency}",
            "Unit": plain(meta["unit"]),
            "Role": "Input, loaded from your files" if meta["role"] == "input" else "Calculated",
            "Guide": plain(self.guides[meta["guide"]]["title"]),
            "Version": plain(meta["version"]),
            "Section": plain(meta["section"]),
        }
        if spellings := meta.get("other_spellings"):
            facts["Also spelled"] = plain(", ".join(spellings))
        facts |= {f"Codes of {key}": plain(", ".join(codes)) for key, codes in meta.get("codes", {}).items()}
        if meta.get("market_wide"):
            facts["Market-wide"] = "It needs other parties' rows. In participant scope the reported value replaces it."
        if "charge_code" in meta:
            code = str(meta["charge_code"])
            facts["Billed under charge code"] = code_link(code, self.codes.label(code))
        facts |= {label: plain(meta[key]) for key, label in OPTIONAL_FACTS.items() if key in meta}
        return "#### Definition\n\n" + table(["Variable", name], facts.items())

    def _tests(self, node: Node) -> list[str]:
        children = (self.manifest["nodes"].get(each) for each in self.manifest["child_map"][node["unique_id"]])
        return [f"{page_link(each)} {_effect(each)}" for each in children if each and each["resource_type"] == "test"]


def _effect(test: Node) -> str:
    return "warns" if test["config"]["severity"].lower() == "warn" else "stops the run"


def _section(title: str, items: list[str]) -> list[str]:
    return [f"#### {title}", "\n".join(f"- {item}" for item in items)] if items else []
