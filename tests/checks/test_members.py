"""Lapped bars and angles in tension (Specification Section J4.1 and Table D3.1)."""

import pytest
from pytest import approx

from tests.checks.joints import findings, lapped, plate

BAR = plate(0.5, width=8)


def member(weld, element=BAR, axial=20, **more):
    return lapped({"axial": axial}, {"size": 0.25, **weld}, element=element, **more)


def case_4(length, width, x):
    return 3 * length**2 / (3 * length**2 + width**2) * (1 - x / length)


@pytest.mark.parametrize(("length", "U"), [(8, 0.75), (11.9, 0.75), (12, 0.87), (15.9, 0.87), (16, 1)])
def test_plate_steps_of_360_10(length, U):
    assert member({"length": length}, edition="360-10").values["U"] == U


def test_360_10_allows_no_weld_shorter_than_the_plate_is_wide():
    result = member({"length": 7.5}, edition="360-10")
    assert result.verdict == "revise" and "longitudinal-welds-too-short" in findings(result)
    assert "U" not in result.values


@pytest.mark.parametrize("edition", ["360-16", "360-22"])
@pytest.mark.parametrize(
    ("weld", "U"),
    [
        ({"length": 5}, case_4(5, 8, 0.25)),
        ({"segments": [[0, 0, 0, 5], [8, 0, 8, 5]]}, case_4(5, 8, 0.25)),
        ({"segments": [[0, 0, 0, 9], [8, 3, 8, 0]]}, case_4(6, 8, 0.25)),
        ({"length": 5, "end_weld": 1}, case_4(5, 8, 0.25)),
        ({"length": 5, "end_weld": 6}, 1 - 0.25 / 5),
        ({"length": 5, "end_weld": 8}, 1),
        ({"length": 5, "shape": "box", "spacing": 8}, 1),
        ({"segments": [[0, 0, 0, 5], [8, 0, 8, 5], [0, 5, 8, 5]]}, 1),
    ],
)
def test_shear_lag_of_a_bar_however_its_welds_are_described(weld, U, edition):
    assert member(weld, edition=edition).values["U"] == approx(U)


@pytest.mark.parametrize(
    ("edition", "leg", "weld", "U"),
    [
        # L6x4x1/2: the centroid is 0.981 in. from the long leg's back and 1.98 in. from the short one's.
        ("360-10", "long", {}, 1 - 0.981 / 10),
        ("360-16", "long", {}, case_4(10, 6, 0.981)),
        ("360-22", "short", {}, case_4(10, 4, 1.98)),
        ("360-16", "long", {"end_weld": 6}, 1 - 0.981 / 10),
    ],
)
@pytest.mark.parametrize(
    ("design_method", "yields", "ruptures"), [("LRFD", 0.9, 0.75), ("ASD", 1 / 1.67, 0.5)]
)
def test_two_angles(edition, leg, weld, U, design_method, yields, ruptures):
    angle = {"shape": "L6x4x1/2", "grade": "A36", "connected_leg": leg}
    weld = {"length": 10, "sides": 2, **weld}
    values = member(weld, angle, edition=edition, design_method=design_method).values
    assert values["U"] == approx(U)
    assert values["tension_yielding"] == approx(yields * 36 * 2 * 4.75)
    assert values["tension_rupture"] == approx(ruptures * 58 * U * 2 * 4.75)


def test_an_unequal_angle_is_asked_for_its_connected_leg():
    result = member({"length": 10}, {"shape": "L6x4x1/2", "grade": "A36"})
    assert [each.fact for each in result.questions] == ["element.connected_leg"]


@pytest.mark.parametrize(
    ("weld", "element"),
    [
        ({"length": 10, "shape": "line"}, BAR),
        ({"segments": [[0, 0, 0, 10], [0, 10, 2, 10]]}, BAR),
        ({"segments": [[0, 0, 4, 0]]}, {"shape": "L4x4x1/2", "grade": "A36"}),
    ],
)
def test_a_member_that_is_not_welded_on_both_edges_needs_judgment(weld, element):
    assert "member-not-welded-on-both-edges" in findings(member(weld, element))


@pytest.mark.parametrize(
    ("load", "joint", "listed"),
    [
        ({"axial": -20}, {"element": BAR}, "Compression in the member"),
        ({"axial": 20}, {}, "Tension in the member"),
        ({"axial": 20, "moment": 30}, {"element": BAR}, "bending in the member"),
        (
            {"axial": 20, "shear": 15},
            {"element": BAR, "type": "lapped_plate"},
            "Tension and compression in the lapped part",
        ),
    ],
)
def test_what_is_not_checked_in_the_member_is_listed(load, joint, listed):
    result = lapped(load, {"size": 0.25, "length": 10, "spacing": 8}, **joint)
    assert any(listed in each for each in result.not_checked)
