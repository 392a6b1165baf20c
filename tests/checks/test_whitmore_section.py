"""The gusset under a brace, and the slotted HSS itself."""

import math

import pytest
from pytest import approx

from tests.checks.joints import findings, plate, review

TUBE = {"shape": "HSS8x4x1/2", "grade": "A500-C"}
SPREAD = 2 * math.tan(math.radians(30))


def braced(axial, support=(), element=None, length=10, **more):
    joint = {"type": "slotted_hss", "element": element or TUBE | {"slotted_face": "narrow"}, **more}
    return review(
        **joint,
        support=plate(0.5) | dict(support),
        weld={"size": 0.5, "length": length},
        loads=[{"axial": axial}],
    )


def hanging(axial, edition, length=30):
    whitmore = [{"width": 4, "length": 6, "gap": 1}]
    joint = {"type": "hanger", "element": plate(0.5), "weld": {"size": 0.375, "length": length}}
    return review(**joint, whitmore=whitmore, loads=[{"axial": axial}], edition=edition)


@pytest.mark.parametrize(("cut", "width"), [(None, 8 + 10 * SPREAD), (15, 15), (40, 8 + 10 * SPREAD)])
@pytest.mark.parametrize(("method", "factor"), [("LRFD", 0.9), ("ASD", 1 / 1.67)])
def test_an_edge_can_only_shorten_the_section(cut, width, method, factor):
    result = braced(50, {"whitmore_width": cut}, design_method=method)
    assert result.values["whitmore_yielding"] == approx(factor * 50 * 0.5 * width)


@pytest.mark.parametrize(
    ("length", "stress"), [(3, 50), (10, 35.2), (20, 13.07)]
)  # Manual Table 4-14, over 0.9
def test_buckling_in_each_range_of_slenderness(length, stress):
    result = braced(-50, {"unbraced_length": length, "K": 1})
    assert result.values["whitmore_buckling"] == approx(0.9 * stress * 0.5 * (8 + 10 * SPREAD), rel=0.002)


def test_a_missing_dimension_is_named_and_not_asked_for():
    result = braced(-50)
    assert result.verdict == "accept" and any(
        "(support.unbraced_length)" in line for line in result.not_checked
    )
    bare = braced(50, element=plate(0.5))
    assert bare.verdict == "accept"
    assert all(
        any(field in line for line in bare.not_checked) for field in ("(weld.spacing)", "(element.shape)")
    )


@pytest.mark.parametrize(
    ("axial", "edition", "verdict"),
    [
        (240, "360-22", "accept"),  # 246 kips at 30°, and 360 at 45°
        (300, "360-22", "accept_with_comments"),
        (300, "360-16", "revise"),
        (-300, "360-22", "revise"),
        (370, "360-22", "revise"),
    ],
)
def test_the_wider_spread_is_a_matter_of_judgment_in_tension_under_360_22(axial, edition, verdict):
    assert hanging(axial, edition).verdict == verdict


def test_a_hangers_section_is_no_wider_than_its_weld():
    assert hanging(50, "360-16", 8).values["whitmore_yielding"] == approx(0.9 * 50 * 0.5 * 8)


@pytest.mark.parametrize(("face", "B", "H"), [("narrow", 4, 8), ("wide", 8, 4)])
def test_the_slotted_walls_set_the_shear_lag_and_the_block(face, B, H):
    values = braced(50, element=TUBE | {"slotted_face": face}).values
    U = 1 - (B**2 + 2 * B * H) / (4 * (B + H)) / 10
    assert values["tension_rupture"] == approx(0.75 * 62 * U * (9.74 - 2 * 0.465 * 9 / 16))
    assert values["block_shear"] == approx(0.75 * 0.5 * (0.6 * 50 * 20 + 65 * H))


@pytest.mark.parametrize(("axial", "asked"), [(250, []), (330, ["element.slotted_face"])])  # 306 or 348 kips
def test_the_slotted_walls_are_asked_for_only_if_they_decide(axial, asked):
    assert [question.fact for question in braced(axial, {"thickness": 0.75}, TUBE).questions] == asked


@pytest.mark.parametrize(("length", "U"), [(7.8, 1), (7, 1 - 6 / (7 * math.pi))])
def test_a_round_hss_before_2022(length, U):
    assert braced(50, element={"shape": "HSS6.000x0.500", "grade": "A500-C"}, length=length).values[
        "U"
    ] == approx(U)


@pytest.mark.parametrize(("edition", "commented"), [("360-16", True), ("360-22", False)])
def test_welds_shorter_than_the_depth_have_a_factor_only_in_2022(edition, commented):
    result = braced(50, length=7, edition=edition)
    assert result.values["U"] == approx(
        1 - (1.75 - (2 * 1.75**2 + 0.465 * 8 - 2 * 0.465**2) / (16 + 7 - 1.86)) / 7
    )
    assert ("slotted-hss-welds-are-short" in findings(result)) == commented


@pytest.mark.parametrize(
    ("joint", "spacing", "width"),
    [
        ({"type": "lapped_member", "element": {"shape": "C10x20", "part": "web", "grade": "A36"}}, None, 10),
        ({"type": "lapped_member", "element": {"shape": "C10x20", "part": "web", "grade": "A36"}}, 14, 10),
        ({"type": "slotted_hss", "element": {"shape": "HSS6x6x3/8", "grade": "A500-C"}}, 20, 6),
    ],
)
def test_the_welds_are_no_further_apart_than_the_shape_is_deep(joint, spacing, width):
    result = review(
        **joint,
        support=plate(0.5),
        weld={"size": 0.25, "length": 10, "spacing": spacing},
        loads=[{"axial": -50}],
    )
    assert result.values["whitmore_yielding"] == approx(0.9 * 50 * 0.5 * (width + 10 * SPREAD))
    assert ("stated-fact-contradicted" in findings(result)) == (spacing == 20)


def test_a1085_is_designed_on_its_nominal_wall():
    values = braced(50, element={"shape": "HSS6x6x3/8", "grade": "A1085"}).values
    # Four flats of 4.5 in., and the corners as a ring between radii of 3/4 and 3/8 in.
    assert values["tension_yielding"] == approx(0.9 * 50 * (4 * 4.5 * 0.375 + math.pi * (0.75**2 - 0.375**2)))
