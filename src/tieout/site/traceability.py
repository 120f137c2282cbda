"""The text of docs/traceability.md."""

from collections import defaultdict
from pathlib import Path

from tieout.core.project import PROJECT_DIR, seed_rows
from tieout.metadata.guides import guide_versions
from tieout.metadata.manifest import current_manifest
from tieout.metadata.nodes import Manifest, Node, meta_of, nodes_of
from tieout.site.markdown import plain, table

PAGE = PROJECT_DIR / "docs" / "traceability.md"
INTRODUCTION = """# Traceability

Each business rule, with the models that implement it and the [tests](business-rules.md) that check it on every run, or
the reason that it needs neither. The summaries are Tieout's own words.

| Treatment | Means |
| --- | --- |
| calculated | A model works it out, or a report mart shows it |
| checked | A test or a [check of the market's decisions](market-checks.md) finds where it is broken |
| input | Its result is loaded, as for all clearing of the real-time market |
| outside | It is no work for a warehouse: a process, a screen or an exchange between the ISO's systems |
| upstream | Another of the ISO's processes applies it or sets its rate, before the values that Tieout loads |
| convention | It sets a sign, unit or interval that the models keep to |
| command | A command of Tieout's serves it |
| background | It gives context, and asks for nothing |
| out of scope | It concerns invoices, which Tieout does not issue |

`make manual` writes this page from `seeds/requirements.csv` and the `meta.requirements` of models and tests."""


def traceability(manifest: Manifest, rules: list[dict[str, str]]) -> str:
    citing, treatments = defaultdict(list), defaultdict(set)
    for node in nodes_of(manifest, "model", "test"):
        for rule_id in meta_of(node).get("requirements", []):
            citing[rule_id, node["resource_type"]].append(_file_link(node))
            treatments[rule_id].add(_treatment(node))
    rows_by_guide = defaultdict(list)
    for rule in rules:
        models, tests = ("<br>".join(citing[rule["requirement"], kind]) for kind in ("model", "test"))
        reason = f"None needed. {rule['reason']}".replace("|", "\\|") if rule["reason"] else ""
        treatment = ", ".join(sorted(treatments[rule["requirement"]])) or rule["treatment"]
        rows_by_guide[rule["guide"]].append(
            [rule["requirement"], plain(rule["summary"]), treatment, models or reason, tests]
        )
    titles = {
        guide: f"{rows[-1]['title']} ({', '.join(row['version'] for row in rows)})"
        for guide, rows in guide_versions().items()
    }
    sections = [
        f"## {titles.get(guide, guide)}\n\n{table(['Rule', 'Summary', 'Treatment', 'Models', 'Tests'], rows)}"
        for guide, rows in rows_by_guide.items()
    ]
    return "\n\n".join([INTRODUCTION, *sections]) + "\n"


def _treatment(node: Node) -> str:
    if node["resource_type"] == "test" or "finding" in meta_of(node):
        return "checked"
    return "input" if meta_of(node).get("role") == "input" else "calculated"


def _file_link(node: Node) -> str:
    return f"[{node['name']}](../{Path(node['original_file_path']).as_posix()})"


if __name__ == "__main__":
    PAGE.write_text(traceability(current_manifest(), seed_rows("requirements")), encoding="utf-8", newline="\n")
