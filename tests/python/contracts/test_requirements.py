"""Every business rule is served by a model or test, or has a reason to need none."""

from tieout.core.project import PROJECT_DIR, read_csv_rows

RULES = read_csv_rows(PROJECT_DIR / "seeds" / "requirements.csv")


def cited(manifest):
    return {each for node in manifest["nodes"].values() for each in node["config"]["meta"].get("requirements", [])}


def test_each_rule_is_cited_or_has_a_reason_but_not_both(manifest):
    ids = cited(manifest)
    assert [rule["requirement"] for rule in RULES if (rule["requirement"] in ids) == bool(rule["reason"])] == []


def test_no_unknown_rule_is_cited(manifest):
    assert cited(manifest) - {rule["requirement"] for rule in RULES} == set()


def test_rules_are_listed_once_and_each_reason_has_a_treatment():
    assert len({rule["requirement"] for rule in RULES}) == len(RULES)
    for rule in RULES:
        assert bool(rule["treatment"]) == bool(rule["reason"])
