import random

import pytest

import reviewer
from tests.checks.random_joints import of_every_type

# 200 kips over 18 in. is 11.1 kip/in. With the factor it is 13.9, which two lines at 1.5 × 1.392 carry with
# 3.33 sixteenths. Without it they need 2.66.
GUSSET = {"type": "corner_gusset", "design_method": "LRFD", "weld": {"length": 18}, "loads": [{"axial": 200}]}
PLATE = {"thickness": "1/2", "grade": "A36"}


def words(advice):
    return " ".join(advice.brief.lines())


def test_the_answer_comes_first_then_the_force_the_size_the_reason_and_the_source():
    answer, effect, size, reason, source, base_metal, capacity, assumed = reviewer.ask(GUSSET).brief.lines()
    assert answer.startswith("Yes")
    assert "average force, 11.1, giving the design force 13.9 kip/in." in effect
    assert "enlarges the weld from 3/16" in effect
    assert "1/4 in. (3.33 sixteenths" in size
    assert "frame sways" in reason and "Fortney" in source
    assert "element, direct" in base_metal and capacity.endswith("no.") and "both faces" in assumed


def test_an_open_answer_gives_both_sizes_with_its_reason(cli):
    asked = ("ask", "--type", "hanger", "--axial", 200, "--length", 18)
    short, full = (" ".join(cli(*asked, *more).out.split()) for more in ((), ("--full",)))
    assert short.startswith("It depends") and len(short.split()) < 100
    assert "LRFD 3/16 in. without, 1/4 in. with" in short and "does not spread" in short
    assert "Eq. 9-2 and 9-3 are for" in full and "no seismic provision applies" in full


def test_a_weld_that_develops_the_plate_does_not_excuse_the_smaller_size_on_offer():
    advice = reviewer.ask(GUSSET | {"element": PLATE, "weld": {"length": 18, "size": "1/2"}})
    (size,) = advice.sizes
    assert advice.decisions["ductility"] == "do_not_apply"
    assert advice.brief.answer.startswith("Not to your 1/2 in. weld") and "yes, apply" in advice.brief.answer
    assert "yes, apply" in advice.answers[0].answer
    assert size.factor_applied and (size.f_design, size.D_required) == pytest.approx((13.9, 3.33), abs=0.02)


def test_no_size_without_the_factor_is_offered_while_only_the_plate_is_unknown():
    advice = reviewer.ask(GUSSET | {"weld": {"length": 18, "size": "1/2"}})
    assert advice.brief.answer.startswith("Unless your 1/2 in. weld develops the plate")
    assert [(size.factor_applied, size.size) for size in advice.sizes] == [(True, 0.25)]


def test_it_says_when_the_peak_governs():
    # 180 / 18 = 10 and 4 × 810 / 18² = 10, so the ends have 20 and 0, and 1.25 times their average is 12.5.
    effect = reviewer.ask(GUSSET | {"loads": [{"axial": 180, "moment": 810}]}).brief.effect
    assert "to 12.5 kip/in., but the 20.0 kip/in. peak governs" in effect


def test_a_weld_that_fails_is_not_passed_over():
    assert "overstressed" in words(
        reviewer.ask(GUSSET | {"element": PLATE, "weld": {"length": 18, "size": "3/16"}})
    )


def test_no_size_is_offered_where_none_works():
    advice = reviewer.ask(GUSSET | {"weld": {"length": 3}})
    assert "none at this length" in words(advice) and "no size works" in advice.sizes[0].text


def test_an_offices_long_reason_is_cut_to_fit(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "- {id: office-always, when: {type: hanger}, then: {ductility: apply}, overrides: all,"
        f" because: We {'really ' * 150}do.}}"
    )
    known = GUSSET | {"type": "hanger", "facts": {"whitmore_engages_interface": True}}
    said = words(reviewer.ask(known, rules=tmp_path))
    assert len(said.split()) < 98 and "Why: We really" in said and "office rule" in said


def partly_known(seed):
    dice = random.Random(seed)
    for joint in of_every_type(seed, each=4):
        joint["weld"]["size"] = dice.choice(("3/16", "5/16", "3/4"))
        left_out = dice.choice(((), (), ("support", "whitmore", "facts")))
        known = {key: value for key, value in joint.items() if key not in left_out}
        yield known | dice.choice(({"design_method": "LRFD"}, {}))


def test_every_answer_is_short_and_every_size_goes_with_its_answer_and_its_force():
    unfactored = factored = 0
    for known in partly_known(seed=5):
        advice = reviewer.ask(known)
        assert len(words(advice).split()) < 98 and "…" not in words(advice), words(advice)
        for size in advice.sizes:
            at_that_size = known | {
                "design_method": size.design_method,
                "weld": known["weld"] | {"size": size.size},
            }
            if advice.brief.answer.startswith("No,") and size.size <= 1:
                unfactored += 1
                assert (
                    reviewer.ask(at_that_size).decisions["ductility"] != "apply" and not size.factor_applied
                )
            elif size.factor_applied and size.f_design and len(known["loads"]) == 1:
                factored += 1
                (load,), length = known["loads"], known["weld"]["length"]
                least_average = (load.get("shear", 0) ** 2 + load.get("axial", 0) ** 2) ** 0.5 / length
                assert size.f_design >= 1.25 * least_average * 0.999
    assert unfactored > 10 and factored > 5
