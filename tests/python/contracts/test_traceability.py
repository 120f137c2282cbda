"""docs/traceability.md says what the models, tests and seeds say."""

from tieout.core.project import seed_rows
from tieout.site.traceability import PAGE, traceability


def test_the_page_is_up_to_date(manifest):
    is_current = PAGE.read_text(encoding="utf-8") == traceability(manifest, seed_rows("requirements"))
    assert is_current, "docs/traceability.md is out of date. Run `make traceability`."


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
