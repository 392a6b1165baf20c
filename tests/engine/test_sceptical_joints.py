"""Joints that look acceptable and are not, each with the figure that a careful engineer finds."""

import pytest

from tests.checks.joints import FILLET, findings, flange, plate, review

BAR = {"type": "hanger", "element": plate(0.5), "facts": {"flat_bar": True}}
LAPPED = {"type": "lapped_member", "element": plate(0.75, width=8), "support": plate(0.5)}


def asked(result):
    return [question.fact for question in result.questions]


def test_the_web_takes_the_force_on_the_engaged_length():
    result = review(
        type="hanger",
        element=plate(1),
        support=flange("W12x26"),
        weld={"size": 0.5, "length": 24},
        loads=[{"axial": 250}],
        whitmore=[{"width": 3, "length": 6, "gap": 1}],
        facts={"use_effective_length": True},
    )
    engaged = 3 + 2 * 7 * 0.57735
    assert result.values["web_yielding"] == pytest.approx(50 * 0.23 * (5 * 0.68 + engaged), rel=1e-3)
    assert result.verdict == "revise"


@pytest.mark.parametrize(
    ("element", "load", "verdict"),
    [
        (LAPPED["element"], {}, "incomplete"),
        (LAPPED["element"], {"moment": 0}, "accept"),
        (LAPPED["element"], {"moment": -330}, "revise"),
        ({"shape": "L8x8x3/4", "grade": "A572-50"}, {}, "accept"),
    ],
)
def test_unbalanced_welds_are_excused_on_an_angle_and_not_on_a_bar(element, load, verdict):
    weld = {"size": 5 / 16, "segments": [[0, 0, 0, 2], [8, 0, 8, 14]]}
    result = review(**LAPPED | {"element": element}, weld=weld, loads=[{"axial": 110, **load}])
    assert result.verdict == verdict


@pytest.mark.parametrize("loads", [[{"axial": 160}, {"shear": 3}], [{"axial": 160, "shear": 3}]])
def test_a_small_shear_does_not_settle_which_way_the_welds_run(loads):
    weld = {"size": 0.25, "shape": "parallel", "length": 10, "spacing": 4}
    result = review(type="lapped_plate", element=plate(0.5), support=plate(0.5), weld=weld, loads=loads)
    assert asked(result) == ["type"]
    worst = max(answer.governing.ratio for answer in result.questions[0].outcomes)
    assert worst == pytest.approx(160 / (FILLET["LRFD"] * 4 * 20), rel=0.01)


def test_a_load_case_does_not_lose_the_eccentricity_that_another_has():
    result = review(
        type="lapped_plate",
        element=plate(0.5),
        support=flange("W14x90"),
        weld={"size": 5 / 16, "shape": "C", "length": 10, "leg": 5},
        loads=[{"shear": 40, "eccentricity": 8.75}, {"shear": 130}],
    )
    assert asked(result) == ["loads.eccentricity"]
    # Manual Table 8-8, with k = 0.5 and a = 0.875.
    assert result.questions[0].outcomes[1].governing.ratio == pytest.approx(
        130 / (0.75 * 1.88 * 50), rel=0.02
    )


@pytest.mark.parametrize(
    ("joint", "said"),
    [
        (
            LAPPED | {"weld": {"size": 5 / 16, "segments": [[0, 0, 0, 6], [8, 0, 8, 6], [0, 6, 0, 2]]}},
            "lie on one another for 4 in.",
        ),
        (
            {
                "type": "end_plate",
                "element": {"shape": "W12x26", "part": "web", "grade": "A992"},
                "weld": {"size": 3 / 16, "length": 24},
            },
            "is 12.2 in. across",
        ),
        (BAR | {"element": plate(0.5, width=3), "weld": {"size": 5 / 16, "length": 12}}, "is 3 in. across"),
        (
            BAR | {"support": flange("W12x26", end_distance=1), "weld": {"size": 5 / 16, "length": 12}},
            "puts 5 in. of it beyond",
        ),
    ],
)
def test_a_weld_that_cannot_fit_is_not_accepted_in_silence(joint, said):
    assert said in findings(review(**joint, loads=[{"axial": 20}]))["stated-fact-contradicted"].message


def test_a_plate_as_wide_as_the_flange_may_run_across_it():
    joint = BAR | {"weld": {"size": 5 / 16, "length": 6.5}, "loads": [{"axial": 100}]}
    assert asked(review(**joint, support=flange("W12x26"))) == ["support.direction"]
    across = review(**joint, support=flange("W12x26", direction="across"))
    assert across.verdict == "revise" and "stated-fact-contradicted" not in findings(across)


@pytest.mark.parametrize(
    ("thickness", "beam", "size", "too_large"), [(0.75, "W12x26", 0.5, True), (0.375, "W14x53", 0.375, False)]
)
def test_under_a_wider_plate_the_weld_runs_along_the_flanges_edge(thickness, beam, size, too_large):
    result = review(
        type="lapped_member",
        element=plate(thickness, width=10),
        support=flange(beam),
        weld={"size": size, "length": 12},
        loads=[{"axial": -100}],
    )
    assert ("weld-above-edge-maximum" in findings(result)) == too_large


def test_block_shear_is_worked_between_two_segments():
    result = review(
        type="lapped_member",
        element=plate(0.75, width=2),
        support=plate(0.25, "A36"),
        weld={"size": 0.25, "sides": 2, "segments": [[0, 0, 0, 12], [2, 0, 2, 12]]},
        loads=[{"axial": 125}],
    )
    assert result.values["block_shear"] == pytest.approx(0.75 * 0.25 * (0.6 * 36 * 24 + 58 * 2))
    assert result.verdict == "revise"


@pytest.mark.parametrize(("shear", "questions"), [(125, ["support.opposite.shear"]), (60, [])])
def test_a_second_beam_of_unknown_reaction_does_not_hide_an_overloaded_web(shear, questions):
    result = review(
        type="single_plate",
        element=plate(0.5),
        support=flange("W12x19", part="web", opposite={"size": 5 / 16}),
        weld={"size": 5 / 16, "length": 9},
        loads=[{"shear": shear}],
    )
    assert asked(result) == questions


def test_a_number_that_nothing_explains_is_set_beside_the_plainest_working():
    result = review(**BAR, weld={"size": 0.25, "length": 10}, loads=[{"axial": 50}], calc={"weld_ratio": 1.4})
    assert any("gives 0.30" in finding.message for finding in result.findings)
