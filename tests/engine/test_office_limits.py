"""No office rule can pass a failed check, or quietly replace a stated fact."""

import pytest
import yaml

import reviewer
from reviewer.engine.inference.rulebase import load_rules
from reviewer.engine.rules.rule import Conclude
from reviewer.engine.rules.vocabulary import vocabulary
from tests.checks.joints import findings, flange, plate
from tests.released.surface import recorded

# 1.25 × 283 / (2 × 1.392 × 24 × 1.193) = 4.44 sixteenths, against 4.
GUSSET = {
    "type": "corner_gusset",
    "element": plate(0.75),
    "weld": {"size": 0.25, "length": 24},
    "loads": [{"shear": 240, "axial": 150}],
}
BRACKET = {
    "type": "bracket",
    "element": plate(0.75, "A36"),
    "weld": {"size": 0.25, "length": 12, "electrode": "E60"},
    "loads": [{"shear": 110, "eccentricity": 3}],
}
THIN_WEB = {**GUSSET, "weld": {"size": 0.5, "length": 12}, "support": flange("W12x14", end_distance=60)}


@pytest.fixture
def under(tmp_path):
    def review(connection, **rule):
        (tmp_path / "ours.yaml").write_text(yaml.safe_dump([{"id": "office-a", "because": "So.", **rule}]))
        return reviewer.review(
            {"design_method": "LRFD", "connections": [{"id": "C", **connection}]}, rules=tmp_path
        )

    return review


@pytest.mark.parametrize(
    "rule",
    [
        {"when": {"weld_ratio": {"at_most": 1.2}}, "then": {"weld_fails": False}},
        {"then": {"D_strength": 1}},
        {"then": {"D_effective": 9}},
        {"then": {"n": 4}},
        {"then": {"along": 1}},
        {"then": {"sizing": "plain"}},
        {"run": "weld_strength", "role": "information"},
    ],
    ids=str,
)
def test_a_failed_weld_stays_failed(under, rule):
    review = under(GUSSET, overrides="all", **rule)
    (result,) = review.connections
    assert (result.verdict, result.values["weld_ratio"]) == ("revise", pytest.approx(4.44 / 4, rel=2e-3))
    assert "weld-overstressed" in findings(result)
    assert "cannot pass a failed check" in str(review.notices[0])


def test_a_rule_that_is_not_followed_is_named_in_the_memo(under):
    review = under(THIN_WEB, then={"bearing_length": 100}, overrides="all")
    assert "support-overstressed" in findings(review.connections[0])
    assert "An office rule was not followed" in reviewer.render_memo(review, "md").decode()


def test_a_stricter_rule_is_followed(under):
    sound = {**GUSSET, "weld": {"size": 5 / 16, "length": 24}}
    assert under(sound, then={"n": 1}, overrides="all").verdict == "revise"


def test_a_stated_physical_fact_wins_and_a_missing_one_is_shown_as_assumed(under):
    review = under(BRACKET, then={"weld.electrode": "E70"})
    (stated,) = review.connections
    assert (stated.verdict, round(stated.governing.ratio, 2)) == ("revise", 1.08)
    assert "the input gives E60" in findings(stated)["office-a"].message
    assert "assume:" in str(review.notices[0])
    unstated = {**BRACKET, "weld": {"size": 0.25, "length": 12}}
    (filled,) = under(unstated, then={"weld.electrode": "E80"}).connections
    assert "The value of “Electrode” is E80 (office rule)" in [each.text for each in filled.assumptions]


def test_an_overridden_method_is_shown_both_ways(under):
    # The Steel Quiz's bracket carries 30.4 kips by the elastic method, and 61.8 by instantaneous center.
    weld = {"size": 5 / 16, "length": 9, "method": "icr"}
    quiz = {**BRACKET, "element": plate(1.5), "weld": weld, "loads": [{"shear": 25, "eccentricity": 6}]}
    (result,) = under(quiz, then={"weld.method": "elastic"}).connections
    said = findings(result)["office-a"].message
    assert all(words in said for words in ("elastic", "0.82", "instantaneous center", "0.40"))


def test_a_joint_that_passes_only_by_an_offices_choice_says_so(under):
    (result,) = under(GUSSET, then={"ductility": "do_not_apply"}, overrides="all").connections
    assert result.verdict == "accept_with_comments"
    assert all(ratio in findings(result)["office-a"].message for ratio in ("0.89", "1.11"))


def test_a_failure_by_an_offices_factor_rests_on_the_office(under):
    bar = {**GUSSET, "type": "brace_plate", "facts": {"flat_bar": True}}
    (result,) = under(bar, then={"ductility": "apply"}, overrides="all").connections
    assert findings(result)["weld-overstressed"].authority == "office"


def test_a_question_cannot_be_silenced(under):
    bracket = {**BRACKET, "loads": [{"shear": 20}]}
    review = under(bracket, not_checked="Moments", overrides=["bracket-needs-eccentricity"])
    assert review.verdict == "incomplete" and "cannot silence a question" in str(review.notices[0])


def test_a_rule_that_is_ordered_against_every_released_rule_still_loads(tmp_path):
    """Rules that came later must not clash with one that could not have named them."""
    released, by_fact = recorded(), {}
    for rule in load_rules().rules:
        if isinstance(rule.action, Conclude) and f"fact {rule.action.fact}" in released:
            if vocabulary()[rule.action.fact].holds or rule.action.fact.startswith("frame."):
                continue  # no office could ever conclude these
            by_fact.setdefault(rule.action.fact, []).append(rule)
    later = {
        fact: rules for fact, rules in by_fact.items() if any(f"rule {r.id}" not in released for r in rules)
    }
    assert "ductility" in later
    for fact, rules in later.items():
        value = next(iter(vocabulary()[fact].values), 1)
        names = sorted({rule.id for rule in rules if f"rule {rule.id}" in released})
        rule = {"id": "office-a", "because": "So.", "then": {fact: value}, "overrides": names}
        (tmp_path / f"{fact}.yaml").write_text(yaml.safe_dump([rule]))
        assert reviewer.list_rules(rules=tmp_path / f"{fact}.yaml")[-1].id == "office-a"


BAR = {
    "type": "hanger",
    "element": plate(0.5),
    "weld": {"size": 3 / 16, "length": 10},
    "loads": [{"axial": 140}],
    "facts": {"flat_bar": True},
}


def test_an_assumption_that_decides_the_verdict_needs_a_reply(under):
    (result,) = under(BAR, assume={"weld.electrode": "E80"}, overrides="all").connections
    assert result.verdict == "accept_with_comments"
    assert findings(result)["office-a"].title == "The joint passes a check only by an office rule"


def test_an_assumption_cannot_do_away_with_a_check_that_fails(under):
    (result,) = under(BAR, assume={"weld.kind": "cjp"}, overrides="all").connections
    assert result.verdict == "revise"
    assert findings(result)["office-a"].title == "An office rule was not followed"
