"""What must hold of a verdict, on seeded random joints of every type."""

import pytest

from reviewer.engine.inference.rulebase import load_rules
from reviewer.engine.inference.stages import CheckStage
from reviewer.engine.rules.rule import LimitState, Run
from reviewer.reference.connection_types import limit_states_of
from reviewer.reference.shapes import find_shape
from tests.checks.joints import findings, review_all
from tests.checks.random_joints import TYPES, of_every_type

JOINTS = of_every_type(11)
OVERSTRESS = {
    "weld-overstressed",
    "base-metal-overstressed",
    "member-overstressed",
    "support-overstressed",
    "whitmore-section-overstressed",
}
HEAVIER = {
    **{"W12x19": "W12x22", "W14x43": "W14x53", "W18x50": "W18x71", "W24x94": "W24x103", "W14x132": "W14x211"},
    **{"HSS8x8x1/4": "HSS8x8x1/2", "HSS12x8x1/2": "HSS12x8x5/8", "HSS10.000x0.500": "HSS10.000x0.625"},
}


@pytest.fixture(scope="module")
def results():
    return review_all(JOINTS)


def overstressed(result):
    return bool(OVERSTRESS & findings(result).keys())


def changed(joint, part, **values):
    if part == "loads":
        return joint | {"loads": [load | values for load in joint["loads"]]}
    return joint | {part: joint[part] | values}


def stronger_support(joint):
    support = joint["support"]
    change = (
        {"shape": HEAVIER[support["shape"]]}
        if "shape" in support
        else {"thickness": support["thickness"] * 1.5}
    )
    return changed(joint, "support", **change)


def larger_weld(joint):
    return changed(joint, "weld", size=joint["weld"]["size"] + 1 / 16)


def less_load(joint):
    (load,) = joint["loads"]
    return changed(joint, "loads", **{name: 0.85 * load[name] for name in ("shear", "axial") if name in load})


def test_the_sample_has_passes_and_failures_of_every_type(results):
    for kind in TYPES:
        assert {overstressed(each) for each in results if each.type == kind} == {True, False}, kind


@pytest.mark.parametrize("help_given", [stronger_support, larger_weld, less_load])
def test_help_never_turns_a_pass_into_a_strength_failure(results, help_given):
    for joint, before, after in zip(JOINTS, results, review_all(map(help_given, JOINTS)), strict=True):
        assert overstressed(before) or not overstressed(after), joint


@pytest.mark.parametrize("arm", [0.01, 0.1])
def test_adding_a_moment_never_turns_a_failure_into_a_pass(arm):
    """But for a few percent: Section J2.4's increase, and a solver in place of the concentric formulas."""
    concentric = [changed(each, "loads", moment=0, eccentricity=None) for each in JOINTS]
    failing = [
        (joint, result)
        for joint, result in zip(concentric, review_all(concentric), strict=True)
        if overstressed(result)
    ]
    assert len(failing) > 50

    def bent(joint):
        force = max(abs(joint["loads"][0].get(name, 0)) for name in ("shear", "axial"))
        return changed(joint, "loads", moment=arm * force * joint["weld"].get("length", 6))

    for (joint, before), after in zip(failing, review_all(bent(joint) for joint, _ in failing), strict=True):
        weld_alone = OVERSTRESS & findings(before).keys() == {"weld-overstressed"}
        assert overstressed(after) or (weld_alone and before.governing.ratio < 1.05), joint


def answers(joint):
    """The ways to state each fact that this joint leaves to be reviewed both ways."""
    (load,), support, length = joint["loads"], joint["support"], joint["weld"].get("length")
    shape = find_shape(support["shape"]) if "shape" in support else None
    if (
        joint["type"] in ("hanger", "brace_plate", "other")
        and support.get("part") == "flange"
        and length <= shape.bf
    ):
        yield "support.direction", [changed(joint, "support", direction=way) for way in ("along", "across")]
    if joint["type"] == "corner_gusset":
        yield (
            "support.end_distance",
            [changed(joint, "support", end_distance=way) for way in (length / 2, 200)],
        )
    if joint["type"] == "chevron_gusset" and support.get("part") == "flange":
        yield (
            "loads.moment",
            [changed(joint, "loads", moment=way) for way in (0, load["shear"] * shape.d / 2)],
        )
    if offset := joint.get("whitmore", [{}])[0].get("offset"):
        yield "loads.moment", [changed(joint, "loads", moment=way) for way in (0, load["axial"] * offset)]
    if joint["type"] == "lapped_plate" and "spacing" in joint["weld"]:
        width = joint["weld"]["spacing"]
        lines = {"length": None, "spacing": None, "segments": [[0, 0, 0, length], [width, 0, width, length]]}
        yield "type", [joint | {"type": "lapped_member"}, changed(joint, "weld", **lines)]


def test_a_fact_is_asked_for_only_if_it_decides_and_else_either_value_gives_the_verdict(results):
    silent, asked = set(), set()
    for joint, result in zip(JOINTS, results, strict=True):
        for field, stated in answers(joint):
            verdicts = [each.verdict for each in review_all(stated)]
            if not result.questions:
                assert verdicts == [result.verdict] * 2, joint
                silent.add(field)
            elif [each.fact for each in result.questions] == [field]:
                assert sorted(each.verdict for each in result.questions[0].outcomes) == sorted(verdicts), (
                    joint
                )
                assert len(set(verdicts)) == 2 and result.verdict == "incomplete"
                asked.add(field)
    assert (
        silent
        == asked | {"support.end_distance"}
        == {"support.direction", "support.end_distance", "loads.moment", "type"}
    )


def test_an_accepted_joint_has_a_strength_check_and_no_ratio_that_fails():
    accepted = [each for each in review_all(JOINTS, working=True) if each.verdict.startswith("accept")]
    assert len(accepted) > 100
    for result in accepted:
        deciding = [each for each in result.working.checks if each.role in ("strength", "limit")]
        assert any(each.role == "strength" for each in deciding) and all(each.passes for each in deciding)


LIMIT_STATES = {
    rule.action.key: rule.action for rule in load_rules().rules if isinstance(rule.action, LimitState)
}


def test_every_listed_limit_state_has_a_rule_and_every_rule_is_listed():
    assert set().union(*map(limit_states_of, TYPES)) == LIMIT_STATES.keys()


def test_each_limit_state_of_a_joint_is_on_exactly_one_side(results):
    for result in results:
        kind = (
            "lapped_member"
            if any("along the weld lines" in each.text for each in result.assumptions)
            else result.type
        )
        for key in limit_states_of(kind):
            name = LIMIT_STATES[key].name
            left_out = sum(each == name or each.startswith(f"{name}, ") for each in result.not_checked)
            assert left_out + (*result.checked, *result.not_arising).count(name) == 1, (result.type, name)


def test_no_strength_check_is_missing_from_the_limit_states():
    stages = [stage for stage in load_rules().stages if isinstance(stage, CheckStage)]
    roles = {
        stage.ratio: {rule.action.role for rule in stage.table.rules if isinstance(rule.action, Run)}
        for stage in stages
    }
    claimed = {fact for each in LIMIT_STATES.values() for fact in each.checked_by}
    # These are further ways of checking the weld, the metal beside it or the web, each beside a listed one.
    further = {
        "plain_ratio",
        "t_min_ratio_element",
        "t_min_ratio_support",
        "boundary_ratio",
        "web_tension_ratio",
        "member_shear_ratio",
    }
    assert {ratio for ratio, used_as in roles.items() if "strength" in used_as} - claimed == further
