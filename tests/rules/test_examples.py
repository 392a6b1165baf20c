from pathlib import Path

import pytest

import reviewer
from tests.acceptance.cases import example_cases
from tests.acceptance.expectations import unmet
from tests.acceptance.reviewing import printed

FINDINGS = {rule.id: rule for rule in reviewer.list_rules() if rule.kind == "finding"}


@pytest.mark.parametrize("name", FINDINGS)
def test_wrong_example_raises_the_finding_and_right_one_does_not(name):
    rule = FINDINGS[name]
    assert rule.wrong, "add an example to rules/examples/findings.yaml"
    for case in example_cases(rule):
        got = printed(case)
        assert not unmet(case.wanted, got), got["findings"]


def test_rules_page_is_current(cli):
    page = Path(__file__).parents[2] / "docs" / "rules.md"
    assert cli("rules", "--format", "markdown").out == page.read_text(encoding="utf-8"), "python run.py docs"
