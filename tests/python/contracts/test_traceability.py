"""The manual says what the models, tests and seeds say."""

import re

from tieout.core.project import PROJECT_DIR, seed_rows
from tieout.site.manual import pages
from tieout.site.traceability import INTRODUCTION, PAGE, traceability


def test_the_generated_pages_are_up_to_date():
    outdated = [page.name for page, text in pages().items() if page.read_text(encoding="utf-8") != text]
    assert outdated == [], "Run `make manual`."


def test_every_treatment_is_explained():
    assert [row for row in seed_rows("requirements") if f"| {row['treatment'] or 'input'} |" not in INTRODUCTION] == []


def test_the_readme_lists_every_page_and_every_link_leads_somewhere():
    readme, manual = PROJECT_DIR / "README.md", sorted(PAGE.parent.glob("*.md"))
    assert [page.name for page in manual if f"(docs/{page.name})" not in readme.read_text(encoding="utf-8")] == []
    for page in [readme, *manual]:
        for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
            target = page.parent / path if path else page
            assert target.exists(), (page.name, path)
            if anchor:
                headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings], (
                    page.name
                )


def node(kind, name, *requirements):
    config = {"meta": {"requirements": requirements}}
    return {"resource_type": kind, "name": name, "original_file_path": f"{kind}s/{name}.sql", "config": config}


def test_a_rule_shows_its_models_and_tests_or_its_reason():
    nodes = [node("model", "b", "BRQ-19110"), node("model", "a", "BRQ-19110"), node("test", "t", "BRQ-19110")]
    rules = [
        {"requirement": "BRQ-19110", "guide": "edam", "summary": "Pay a|b", "treatment": "", "reason": ""},
        {"requirement": "BRQ-1", "guide": "edam", "summary": "A heading", "treatment": "outside", "reason": "A title."},
    ]
    assert traceability({"nodes": dict(enumerate(nodes))}, rules).splitlines()[-2:] == [
        "| BRQ-19110 | Pay a&#124;b | calculated, checked | "
        "[a](../models/a.sql)<br>[b](../models/b.sql) | [t](../tests/t.sql) |",
        "| BRQ-1 | A heading | outside | None needed. A title. |  |",
    ]
