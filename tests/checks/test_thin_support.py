"""A flange, a web or an HSS wall that a plate loads out of its plane."""

import math

import pytest
from pytest import approx

import reviewer
from tests.checks.joints import FILLET, findings, flange, plate, review


def hss(shape, **more):
    return {"shape": shape, "grade": "A500-C", "direction": "along", "utilization": 0, **more}


def on(support, load, length=8, **more):
    joint = {"type": "hanger", "element": plate(0.5), "facts": {"flat_bar": True}, **more}
    return review(**joint, support=support, weld={"size": 5 / 16, "length": length}, loads=[load])


def asked(result):
    return [question.fact for question in result.questions]


def flat_wall(t, width, Qf=1.0):
    free = 1 - 0.5 / width
    return 50 * t**2 * (2 * 8 / width + 4 * Qf * math.sqrt(free)) / free


@pytest.mark.parametrize(("end", "share"), [(None, 1), (7.9, 1), (7.7, 0.5)])
@pytest.mark.parametrize(("method", "factor"), [("LRFD", 0.9), ("ASD", 1 / 1.67)])
def test_flange_bending_is_halved_within_ten_thicknesses_of_the_end(end, share, method, factor):
    result = on(flange("W14x99", end_distance=end), {"axial": 20}, type="flange_plate", design_method=method)
    assert result.values["flange_bending"] == approx(factor * share * 6.25 * 50 * 0.78**2)


@pytest.mark.parametrize(("load", "length"), [({"axial": -20}, 8), ({"axial": 20}, 2.1)])
def test_a_flange_does_not_bend_under_compression_or_a_narrow_plate(load, length):
    assert "flange_bending" not in on(flange("W14x99"), load, length, type="flange_plate").values


@pytest.mark.parametrize(
    ("support", "length"),
    [
        (flange("W12x26"), 6.75),
        (flange("W12x26", part="web"), 11),
        (hss("HSS12x6x1/2", face="narrow", direction=None), 6.5),
    ],
)
def test_a_flange_plate_cannot_be_wider_than_its_face(support, length):
    with pytest.raises(reviewer.InputError, match=r"weld\.length: .* is more than the width of this face"):
        on(support, {"axial": 20}, length, type="flange_plate")


@pytest.mark.parametrize("sign", [1, -1])
def test_the_yield_line_of_a_web(sign):
    w, a = 13.9 - 2 * 1.25, (13.9 - 2 * 1.25 - 0.5) / 2
    nominal = 50 * 0.37**2 / 4 * (4 * math.sqrt(2 * w * a * a * 2 * a) + 8 * 2 * a) / a**2
    result = on(flange("W14x53", part="web", direction="along"), {"axial": sign * 30})
    assert result.governing.ratio == approx(30 / nominal) and result.verdict == "revise"


@pytest.mark.parametrize(
    ("support", "needs_checking"),
    [
        (flange("W14x90", part="web", direction="along"), False),
        (flange("W14x90", part="web", direction="along", end_distance=6), True),
        (flange("W14x90", part="web", direction="across"), True),
        (flange("C15x50", part="web", direction="along"), True),
        (hss("HSS8x8x3/8"), False),
        (hss("HSS8x8x3/8", direction="across"), True),
        (hss("HSS12x12x5/16"), True),
        (hss("HSS8x8x3/8", Fy=60, Fu=80), True),
        (hss("HSS8x8x3/8", Fy=50, Fu=55), True),
        (hss("HSS16.000x0.375"), False),
        (hss("HSS16.000x0.312"), True),
        (plate(0.5, part="wall", direction="along"), True),
    ],
)
def test_a_check_that_is_worked_within_its_limits_replaces_the_comment(support, needs_checking):
    assert ("support-needs-checking" in findings(on(support, {"axial": 5}))) == needs_checking


@pytest.mark.parametrize(("edition", "Qf"), [("360-10", 0.8), ("360-16", 0.712), ("360-22", 0.712)])
def test_stress_in_a_rectangular_hss_by_edition(edition, Qf):
    result = on(hss("HSS8x8x3/8", utilization=0.6), {"axial": 5}, edition=edition)
    assert result.values["wall_plastification"] == approx(flat_wall(0.349, 8, Qf))


@pytest.mark.parametrize(
    ("shape", "least"), [("HSS8x8x3/8", 8 * math.sqrt(1 - 1 / 16)), ("HSS6.000x0.375", 7.25)]
)
def test_a_wall_is_halved_near_the_open_end(shape, least):
    near, far = (on(hss(shape, end_distance=4 + least + more), {"axial": 5}) for more in (-0.05, 0.05))
    assert near.values["wall_plastification"] == approx(far.values["wall_plastification"] / 2)


@pytest.mark.parametrize(
    ("left_out", "force", "verdict", "questions"),
    [
        ("utilization", 15, "accept", []),  # 18.4 kips at U = 1
        ("utilization", 30, "incomplete", ["support.utilization"]),
        ("utilization", 45, "revise", []),  # 33.3 at U = 0
        ("face", 30, "accept", []),
        ("face", 40, "incomplete", ["support.face"]),  # 43.2 on the narrow face
    ],
)
def test_what_is_not_stated_of_an_hss_is_reviewed_both_ways(left_out, force, verdict, questions):
    result = on(hss("HSS12x6x3/8", **{"face": "wide", left_out: None}), {"axial": force})
    assert (result.verdict, asked(result)) == (verdict, questions)
    if verdict == "accept":
        assert result.values["wall_plastification"] == approx(
            flat_wall(0.349, 12, 1 if left_out == "face" else 0.4)
        )


def test_a_failure_by_the_moment_alone_is_a_matter_of_judgment():
    result = on(hss("HSS8x8x3/8"), {"axial": 10, "moment": 70})
    ratio = (10 + 4 * 70 / 8) / flat_wall(0.349, 8)
    assert result.verdict == "accept_with_comments"
    assert f"a ratio of {ratio:.2f}" in findings(result)["support-may-fail-under-moment"].message


@pytest.mark.parametrize(
    ("eccentricity", "verdict"), [(None, "accept_with_comments"), (3, "accept"), (6, "revise")]
)
def test_a_tab_punches_a_wall_and_does_not_bend_it(eccentricity, verdict):
    result = on(
        hss("HSS6x6x3/16"), {"shear": 20, "eccentricity": eccentricity}, type="single_plate", facts={}
    )
    assert result.verdict == verdict and "wall_plastification" not in result.values
    assert result.values.get("wall_punching") == (eccentricity and approx(0.75 * 62 * 0.174 * 64 / 5))


@pytest.mark.parametrize("method", ["elastic", "plastic", "icr"])
def test_every_method_counts_only_the_effective_length_across_an_hss(method):
    joint = {"type": "flange_plate", "element": plate(0.5), "support": hss("HSS10x10x3/8", direction=None)}
    result = review(**joint, weld={"size": 0.25, "length": 8, "method": method}, loads=[{"axial": 20}])
    assert result.values["D_required"] == approx(
        20 / (2 * FILLET["LRFD"] * 0.349 * (0.349 / 0.5) * 8), rel=1e-3
    )


@pytest.mark.parametrize(
    ("beam", "strength"),
    [("W18x50", 0.6 * 50 * 18 * 0.355), ("W24x55", 0.9 * 0.6 * 50 * 23.6 * 0.395)],
)
def test_the_beam_over_a_chevron_takes_its_couple_in_shear(beam, strength):
    result = on(flange(beam), {"shear": 100, "moment": 7000}, 48, type="chevron_gusset")
    assert result.values["beam_shear"] == approx(strength)
    assert f"a ratio of {2 * 7000 / 48 / strength:.2f}" in findings(result)["support-overstressed"].message
    assert any(line.endswith("under its other loads") for line in result.not_checked)


@pytest.mark.parametrize("support", [flange("WT6x13"), plate(0.375, part="flange")])
def test_a_flange_that_cannot_be_worked_needs_checking(support):
    assert "support-needs-checking" in findings(on(support, {"axial": 50}, 6, type="flange_plate"))


def test_a_tab_under_a_moment_alone_bends_a_web():
    result = on(flange("W14x43", part="web"), {"moment": 200}, type="single_plate", facts={})
    assert "support-may-fail-under-moment" in findings(result)


@pytest.mark.parametrize(
    ("load", "ratio"),
    [
        ({"axial": 40}, 40 / (0.9 * 50 * 0.5 * 8 * 2.33 / 8 * 0.466)),
        ({"shear": 80}, 80 / (0.75 * 0.6 * 65 * 4)),
    ],
)
def test_a_plate_across_an_hss_is_effective_in_part_for_axial_force_and_whole_for_shear(load, ratio):
    joint = {"type": "flange_plate", "element": plate(0.5), "support": hss("HSS8x8x1/4", direction=None)}
    assert review(**joint, weld={"kind": "cjp", "length": 8}, loads=[load]).governing.ratio == approx(ratio)
