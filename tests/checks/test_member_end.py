"""A group that stands on its support, through the whole review."""

import math

import pytest
from pytest import approx

import reviewer
from reviewer.memo.drawings import drawings_of
from tests.checks.joints import FILLET, findings, flange, plate, review

TUBE = {"shape": "HSS6x4x1/4", "grade": "A500-C"}
PIPE = {"shape": "HSS6.000x0.375", "grade": "A500-C"}
COLUMN = {"shape": "W10x49", "grade": "A992"}


def standing(load, element=TUBE, weld=(), **more):
    joint = {"type": "member_end", "element": element, "support": plate(1, "A36"), **more}
    return review(**joint, weld={"size": 0.25, **dict(weld)}, loads=[load])


def wall_ratio(result):
    return next(check.ratio for check in result.working.checks if check.name == "member_wall")


def test_the_wall_of_a_tube_can_fail_where_its_weld_does_not():
    result = standing({"axial": 220}, weld={"size": 0.5})
    assert wall_ratio(result) == approx(220 / 20 / (0.9 * 50 * 0.233))
    assert list(findings(result)) == ["base-metal-overstressed"]


@pytest.mark.parametrize(
    ("element", "load", "ratio"),
    [
        (COLUMN, {"shear": 150}, 150 / (0.75 * 0.6 * 65 * 10 * 0.34)),
        (COLUMN, {"shear_2": 200, "torsion": 700}, (100 + 70) / (0.75 * 0.6 * 65 * 10 * 0.56)),
        (COLUMN, {"axial": -450}, 450 / (0.9 * 50 * 14.4)),
        (COLUMN, {"moment": 2400}, 2400 / (0.9 * 50 * (5.6 * 9.44 + 0.34 * 8.88**2 / 4))),
        (TUBE, {"shear": 100}, 100 / (0.75 * 0.6 * 62 * 2 * 6 * 0.233)),
        (TUBE, {"shear_2": 50}, 50 / (0.75 * 0.6 * 62 * 2 * 4 * 0.233)),
        (PIPE, {"shear": 60, "shear_2": 80}, 100 / (0.6 * 46 * 6.2 / 2)),
    ],
)
def test_a_named_shape_carries_each_force_in_the_walls_that_can(element, load, ratio):
    result = standing(load, element, {"kind": "cjp", "size": None})
    assert result.governing.ratio == approx(ratio, rel=1e-3)
    assert ("base-metal-overstressed" in findings(result)) == (ratio > 1)


def test_a_lug_that_is_bent_sideways_bends_through_its_thickness():
    result = standing(
        {"moment_2": 80}, plate(1, "A36"), {"size": 0.75, "shape": "parallel", "length": 6, "spacing": 1}
    )
    assert wall_ratio(result) == approx(80 / (0.9 * 36 * 6 / 4)) and result.verdict == "revise"


@pytest.mark.parametrize(
    ("joint", "rule"),
    [
        (
            {"element": {"shape": "HSS12x12x1/2", "grade": "A500-C"}, "support": flange("W12x26")},
            "stated-fact-contradicted",
        ),
        ({"weld": {"diameter": 12}}, "stated-fact-contradicted"),
        ({"element": COLUMN, "support": flange("W14x90"), "load": {"moment": 90}}, "support-needs-checking"),
        ({"element": plate(0.5), "weld": {"shape": "line", "length": 6}}, "single-sided-weld-in-tension"),
    ],
)
def test_a_doubtful_detail_draws_a_comment(joint, rule):
    assert rule in findings(standing(**{"load": {"axial": 20}, **joint}))


def test_an_increase_that_the_edition_bars_is_named_as_the_slip():
    result = standing({"axial": 100}, edition="360-22", calc={"D_required": 2.39})
    assert "directional-increase-taken-in-full" in findings(result)


def test_a_lug_that_is_welded_all_round_has_one_wall_for_its_two_long_welds():
    result = standing({"axial": 90}, plate(0.5), {"shape": "box", "length": 7, "spacing": 0.5})
    assert wall_ratio(result) == approx(2 * 90 / 15 / (0.9 * 50 * 0.5))


@pytest.mark.parametrize(("bears", "peak"), [(False, 100 / 20 + 72 / 36), (True, 0)])
def test_bearing_spares_the_weld_and_not_the_wall(bears, peak):
    result = standing({"axial": -100, "moment": 72}, facts={"fit_to_bear": bears})
    assert result.values["f_peak"] == approx(peak)
    assert wall_ratio(result) == approx(7 / (0.9 * 50 * 0.233))


def test_both_shears_stand_out_by_the_eccentricity():
    result = standing({"shear": 6, "shear_2": 8, "eccentricity": 5})
    assert result.values["f_peak"] == approx(math.hypot(10 / 20, 30 / 36 + 40 / (24 + 16 / 3)))


@pytest.mark.parametrize(
    ("element", "edition", "gain"), [(TUBE, "360-16", 1.5), (TUBE, "360-22", 1), (PIPE, "360-22", 1.5)]
)
def test_the_directional_increase_is_counted_only_if_asked_for_and_allowed(element, edition, gain):
    plain = standing({"axial": 60}, element, edition=edition).values["D_required"]
    result = standing({"axial": 60}, element, {"method": "elastic_directional"}, edition=edition)
    assert result.values["D_required"] == approx(plain / gain)


def test_a_weld_that_needs_the_increase_is_told_so():
    message = findings(standing({"axial": 120}, PIPE))["weld-overstressed"].message
    assert f"would be {120 / (6 * math.pi * FILLET['LRFD'] * 4 * 1.5):.2f}" in message


def test_groove_welds():
    pjp = standing({"axial": 100}, weld={"kind": "pjp", "size": 3 / 16})
    assert pjp.values["weld_ratio"] == approx(5 / (0.8 * 0.6 * 70 * 3 / 16))
    assert standing({"axial": 220}, weld={"kind": "cjp", "size": None}).verdict == "revise"


@pytest.mark.parametrize(
    "support", [flange("W14x90", part="web"), {"shape": "HSS12x12x1/2", "grade": "A500-C"}]
)
def test_a_flexible_support_needs_checking(support):
    finding = findings(standing({"axial": 20}, support=support))["support-needs-checking"]
    assert "Section K5" in finding.request


def test_a_thin_support_is_doubted_and_fails_only_if_it_ends_at_the_weld():
    joint = {"load": {"axial": 100}, "support": plate(0.125, "A36")}  # 5 against 0.75 × 0.6 × 58 / 8 = 3.26
    assert standing(**joint).verdict == "accept_with_comments"
    assert standing(**joint, facts={"support_continuous": False}).verdict == "revise"


@pytest.mark.parametrize(
    ("printed", "rule"),
    [(3.59, None), (2.39, "calc-uses-elastic-directional-method"), (2.69, "resistance-factor-left-out")],
)
def test_its_calc_is_audited(printed, rule):
    result = standing({"axial": 100}, calc={"ductility_factor": 1.0, "D_required": printed})
    assert list(findings(result)) == ([rule] if rule else [])


@pytest.mark.parametrize(
    ("element", "weld", "asked"),
    [
        (plate(0.5), {}, "weld.shape"),
        (plate(0.5), {"shape": "circle"}, "weld.diameter"),
        (plate(0.5), {"shape": "outline"}, "element.shape"),
        (plate(0.5), {"shape": "box", "length": 6}, "weld.spacing"),
        ({"shape": "L4x4x1/2", "grade": "A36"}, {}, "weld.shape"),
    ],
)
def test_a_group_that_is_not_described_is_asked_for(element, weld, asked):
    result = standing({"axial": 10}, element, weld)
    assert result.verdict == "incomplete" and asked in [question.fact for question in result.questions]


@pytest.mark.parametrize(
    ("changes", "field", "message"),
    [
        ({"weld": {"shape": "circle", "diameter": 0}}, "weld.diameter", "more than 0"),
        (
            {"weld": {"shape": "line", "length": 8}, "load": {"moment_2": 9}},
            "loads.0.moment_2",
            "no stiffness",
        ),
        (
            {"weld": {"segments": [[0, 0, 8, 0]]}, "load": {"shear": 9, "eccentricity": 2}},
            "loads.0.eccentricity",
            "no stiffness",
        ),
        ({"weld": {"length": 20}}, "weld.length", "runs all round"),
        ({"weld": {"sides": 2}}, "weld.sides", "line of its own"),
        ({"weld": {"method": "icr"}}, "weld.method", "elastic"),
        ({"element": {"shape": "C10x20"}, "weld": {"shape": "outline"}}, "weld.shape", "has an outline"),
        ({"load": {"shear_2": 1, "moment_2": 9, "eccentricity": 2}}, "loads.0.moment_2", "counted twice"),
        ({"type": "bracket", "load": {"torsion": 9}}, "loads.0.torsion", "is a member_end"),
        ({"type": "bracket", "facts": {"fit_to_bear": True}}, "facts.fit_to_bear", "only a member_end"),
        ({"type": "lapped_plate", "weld": {"shape": "circle"}}, "weld.shape", "only a member_end"),
    ],
)
def test_bad_geometry_is_refused_by_field(changes, field, message):
    with pytest.raises(reviewer.InputError) as refusal:
        standing(**{"load": {"axial": 10}, **changes})
    ((problem),) = refusal.value.problems
    assert problem.field == field and message in problem.message


@pytest.mark.parametrize("word", ["post", "Strut", "column base", "stiffened seat", "lug"])
def test_other_names_for_it(word):
    assert standing({"axial": 10}, type=word).type == "member_end"


def test_the_drawing_marks_the_worst_point():
    (drawing, *_) = drawings_of(standing({"moment": 240}))
    assert "6.67 kip/in." in drawing.svg and "240 kip-in. pulls at the top" in drawing.svg


def test_a_schedule_takes_all_six_components(tmp_path):
    (tmp_path / "posts.csv").write_text(
        "Mark,Type,Design method,Element shape,Element grade,Weld size,Axial,Shear,Weak-axis shear,Moment,"
        "Weak-axis moment (kip-ft),Torsion\nP1,post,LRFD,HSS10x6x3/8,A500-C,5/16,20,15,8,300,6.6667,120\n"
    )
    assert reviewer.review(tmp_path / "posts.csv").connections[0].values["f_peak"] == approx(5.174, rel=1e-3)


def test_ask_gives_its_size(cli):
    run = cli(
        "ask",
        "--type",
        "post",
        "--shape",
        "HSS6x4x1/2",
        "--moment",
        240,
        "--moment-2",
        120,
        "--design-method",
        "LRFD",
    )
    assert "7.73 sixteenths" in " ".join(run.out.split())
