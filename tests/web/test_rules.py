import pytest

import reviewer
from tests.web.samples import ASKED_HANGER, SCHEDULE, text_of, verdicts

OFFICE_RULE = """
- id: office-wants-e80
  when: {weld.electrode: E70}
  finding: {severity: SEVERITY, title: The office asks for E80}
  authority: office
  source: {Office standard: Section 4}
  because: The office standard calls for it.
"""


def listed(page):
    return page.xpath("//*[@id='rules']//h3/code/text()")


def test_every_rule_is_listed_and_a_rules_page_gives_its_source(visitor):
    rules = reviewer.list_rules()
    assert sorted(listed(visitor.get("/rules"))) == sorted(each.id for each in rules)
    one_of_each_kind_and_file = {(each.kind, each.file): each for each in rules}
    for rule in one_of_each_kind_and_file.values():
        words = text_of(visitor.get(f"/rules/{rule.id}"), "main")
        assert " ".join(rule.because.split()) in words
        assert all(each.place in words for each in rule.sources)


def test_a_search_needs_every_word_and_can_keep_to_one_kind(visitor):
    by_clause = listed(visitor.get("/rules", {"q": "j2.2B"}))
    assert "weld-above-edge-maximum" in by_clause
    assert "shear-only-needs-no-factor" not in by_clause
    decisions = listed(visitor.get("/rules", {"q": "Thornton shear", "kind": "decision"}))
    assert "shear-only-needs-no-factor" in decisions
    assert "ductility-on-shear-only" not in decisions
    assert "No rule has" in text_of(visitor.get("/rules", {"q": "Thornton zebra"}), "rules")


@pytest.mark.parametrize(
    ("when", "words"),
    [
        ("load_pattern: [shear, axial]", "Load on the weld: shear only, or axial force only"),
        ("weld.kind: {not: cjp}", "Weld: anything but CJP groove"),
        ("flat_bar: false", "Flat bar: no"),
        ("weld.size: not_given", "Weld size is not given"),
        ("weld.size: {above: element.thickness}", "Weld size is above “Element thickness”"),
    ],
)
def test_a_condition_is_put_in_words(visit, tmp_path, when, words):
    (tmp_path / "ours.yaml").write_text(f"- {{id: office-a, because: So., not_checked: A, when: {{{when}}}}}")
    assert words in text_of(visit(rules=tmp_path).get("/rules/office-a"), "main")


def test_an_offices_rules_reach_every_page_and_follow_their_file(visit, tmp_path):
    file = tmp_path / "office.yaml"
    file.write_text(OFFICE_RULE.replace("SEVERITY", "judgment"), encoding="utf-8")
    visitor = visit(rules=tmp_path)
    assert "Office standard, Section 4" in text_of(visitor.get("/rules", {"q": "E80 office"}), "rules")
    assert "The office asks for E80" in text_of(visitor.get("/ask", ASKED_HANGER), "findings")
    job = visitor.upload("depot.csv", SCHEDULE)
    assert dict(verdicts(job))["G-1"] == "Accept with comments"
    assert "The office asks for E80" in visitor.download(job, "memo.md").text

    file.write_text(OFFICE_RULE.replace("SEVERITY", "note"), encoding="utf-8")
    assert dict(verdicts(visitor.get(job.path)))["G-1"] == "Accept"
    file.write_text(OFFICE_RULE, encoding="utf-8")
    assert "office.yaml" in text_of(visitor.get("/ask", ASKED_HANGER), "main")
