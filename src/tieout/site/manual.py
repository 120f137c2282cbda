"""Writes the parts of the manual that follow from the project. Run it with `make manual`."""

import re
from collections import defaultdict
from pathlib import Path

from tieout.core.project import PROJECT_DIR, seed_rows
from tieout.metadata.charge_inputs import charge_codes, inputs_of
from tieout.metadata.manifest import current_manifest, current_plan
from tieout.site import traceability
from tieout.site.markdown import table

GENERATED = re.compile(r"(<!-- make manual writes what follows -->\n).*", re.DOTALL)


def rules() -> str:
    plan, rows = current_plan(), defaultdict(list)
    for step in sorted((*plan.steps, *plan.history), key=lambda step: step.path):
        if step.kind == "test" and step.path.startswith("rules/"):
            cited = ", ".join([*step.meta.get("requirements", []), *step.meta.get("rulings", [])])
            meaning = re.split(r"(?<=\.) (?=[A-Z])", " ".join(step.description.split()))[0].replace("|", "\\|")
            link = f"[{step.name}](../tests/{step.path})"
            rows[step.path.split("/")[1]].append([link, "warns" if step.is_warning else "fails", meaning, cited])
    headers = ["Test", "It", "If", "Rules and rulings"]
    return "\n\n".join(f"### {folder}\n\n{table(headers, listed)}" for folder, listed in rows.items())


def totals() -> str:
    rows = []
    for code in charge_codes():
        if names := [f"`{each.name}`" for each in inputs_of(code, "participant") if each.is_market_wide]:
            rows.append([code, ", ".join(names)])
    return table(["Charge code", "Totals that its formulas read"], rows)


def pages() -> dict[Path, str]:
    written = {traceability.PAGE: traceability.traceability(current_manifest(), seed_rows("requirements"))}
    for name, part in {"business-rules.md": rules(), "participant-scope.md": totals()}.items():
        path = PROJECT_DIR / "docs" / name
        kept = GENERATED.sub(r"\1", path.read_text(encoding="utf-8"))
        written[path] = f"{kept}\n{part}\n"
    return written


if __name__ == "__main__":
    for page, text in pages().items():
        page.write_text(text, encoding="utf-8", newline="\n")
