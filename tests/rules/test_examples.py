from pathlib import Path

import pytest

import reviewer
from reviewer.api.rules import merged

FINDINGS = {rule.id: rule for rule in reviewer.list_rules() if rule.kind == "finding"}


def findings_on(connection):
    (result,) = reviewer.review({"connections": [{"id": "C-1", **connection}]}).connections
    return {finding.rule: finding for finding in result.findings}


@pytest.mark.parametrize("name", FINDINGS)
def test_wrong_example_raises_the_finding_and_right_one_does_not(name):
    rule = FINDINGS[name]
    assert rule.wrong, "add an example to rules/examples/findings.yaml"
    raised = findings_on(rule.wrong)
    assert name in raised
    assert raised[name].message != f"{raised[name].title}.", "none of its sentences could be said"
    assert not set("{}$_") & set(raised[name].message + (raised[name].request or ""))
    assert name not in findings_on(merged(rule.wrong, rule.right))


def test_rules_page_is_current(cli):
    page = Path(__file__).parents[2] / "docs" / "rules.md"
    assert cli("rules", "--format", "markdown").out == page.read_text(encoding="utf-8"), "python run.py docs"
