"""The web of a supporting W-shape, and the elliptical model's bearing blocks."""

import math

import pytest
from pytest import approx

from tests.checks.joints import bisect, edge, findings, flange, plate

D, TW, TF, K = 12.3, 0.260, 0.440, 0.740  # W12x30
ROOT = TW**2 * math.sqrt(29000 * 50 * TF / TW)
SLENDER = (TW / TF) ** 1.5
EXAMPLE_2 = {"shear": 142, "axial": -50, "moment": 873}


@pytest.mark.parametrize(("design_method", "yields", "cripples"), [("LRFD", 1, 0.75), ("ASD", 1 / 1.5, 0.5)])
@pytest.mark.parametrize(
    ("end", "L", "spread", "crippling"),
    [
        (None, 10, 5, 0.8 * (1 + 3 * 10 / D * SLENDER)),
        (12.4, 10, 5, 0.8 * (1 + 3 * 10 / D * SLENDER)),
        (12.3, 10, 2.5, 0.8 * (1 + 3 * 10 / D * SLENDER)),
        (6.15, 10, 2.5, 0.8 * (1 + 3 * 10 / D * SLENDER)),
        (6, 10, 2.5, 0.4 * (1 + (4 * 10 / D - 0.2) * SLENDER)),
        (0, 2, 2.5, 0.4 * (1 + 3 * 2 / D * SLENDER)),
    ],
)
def test_web_strength_by_distance_from_the_end(end, L, spread, crippling, design_method, yields, cripples):
    support = flange("W12x30", end_distance=end)
    values = edge({"axial": -10}, {"length": L}, support=support, design_method=design_method).values
    assert values["web_yielding"] == approx(yields * 50 * TW * (spread * K + L))
    assert values["web_crippling"] == approx(cripples * crippling * ROOT)


@pytest.mark.parametrize(
    ("load", "fails"),
    [
        # Yielding allows 178 kips, and crippling 134.
        ({"axial": 170}, False),
        ({"axial": 185}, True),
        ({"axial": -130}, False),
        ({"axial": -140}, True),
        ({"axial": 100, "moment": -150}, False),
        ({"axial": -40, "moment": -250}, True),
        ({"shear": 135}, False),
    ],
)
def test_web_takes_the_equivalent_normal_force(load, fails):
    assert ("support-overstressed" in findings(edge(load, support=flange("W12x30")))) == fails


def elliptical(load, L=32, size=0.25, bearing=None, **more):
    weld = {"size": size, "length": L, "method": "elliptical", "bearing": bearing}
    return edge(load, weld, **{"element": plate(0.5, "A36"), "support": flange("W12x30"), **more})


def moment_with_block(sigma, stress, share, P, L=32):
    """By statics about the middle of the plate. `share` is the block's mean stress over its greatest."""
    y = bisect(lambda y: share * stress * y - math.pi / 4 * sigma * (L - y) >= -P, 0, L)
    push, pull = share * stress * y, math.pi / 4 * sigma * (L - y)
    arm = y / 3 if share < 1 else y / 2
    return push * (L / 2 - arm) + pull * (L / 2 - 4 * (L - y) / (3 * math.pi)), push


@pytest.mark.parametrize(
    ("bearing", "share", "end", "reduced"),
    [("triangular", 0.5, None, False), ("triangular", 0.5, 5, True), ("rectangular", 1, None, True)],
)
def test_bearing_blocks_by_statics(bearing, share, end, reduced):
    result = elliptical(EXAMPLE_2, bearing=bearing, support=flange("W12x30", end_distance=end))
    limit = min(result.values["web_yielding"], result.values["web_crippling"])
    sigma = 11.135 * (0.6 + 0.9 * math.sqrt(1 - (142 / 32 / 11.135) ** 2))
    stress = min(13, bisect(lambda each: moment_with_block(sigma, each, share, -50)[1] >= limit))
    assert (stress < 13) == reduced
    expected = moment_with_block(sigma, stress, share, -50)[0]
    assert result.values["elliptical_moment_bearing"] == approx(expected, rel=1e-3)
    assert ("rectangular-bearing-untested" in findings(result)) == (bearing == "rectangular")


def test_a_stout_web_needs_no_bearing_block():
    result = elliptical(EXAMPLE_2, support=flange("W14x132"))
    assert "elliptical_moment_bearing" not in result.values
    assert result.verdict == "accept"


def test_the_web_can_limit_the_moment():
    raised = findings(elliptical({**EXAMPLE_2, "moment": -3000}))
    assert "weld-overstressed" not in raised and "base-metal-overstressed" not in raised
    assert "against 3,000 kip-in" in raised["support-overstressed"].message


def test_no_smaller_weld_is_proposed_while_the_web_limits_the_moment():
    # A 1/4 in. weld passes by itself, but with the bearing block it carries Example 2's 2,540 kip-in.
    load, element = {**EXAMPLE_2, "moment": 2600}, plate(0.75)
    assert list(findings(elliptical(load, element=element))) == ["support-overstressed"]
    assert findings(elliptical(load, size=5 / 16, element=element)) == {}


def test_the_plate_can_limit_the_transverse_force():
    result = elliptical({"moment": 360}, L=10, size=0.5, support=None)
    assert result.values["elliptical_moment"] == approx(0.9 * 36 * 0.5 * (math.pi / 4 - 1 / 3) * 50)
    assert result.verdict != "revise"
    assert "base-metal-overstressed" in findings(elliptical({"moment": 380}, L=10, size=0.5, support=None))


def test_a_weld_that_passes_by_rounding_is_not_blamed_on_the_plate():
    share = 0.99
    sigma = 13.919 * (0.6 + 0.9 * math.sqrt(1 - share**2))
    load = {"shear": 1.004 * share * 139.19, "moment": 1.004 * sigma * (math.pi / 4 - 1 / 3) * 50}
    result = edge(load, {"method": "elliptical"})
    assert result.values["weld_ratio"] == approx(1.004, abs=5e-4)
    assert result.verdict == "accept"


@pytest.mark.parametrize("axial", [100, -100])
def test_no_number_where_the_neutral_axis_leaves_the_plate(axial):
    # The axis reaches the edge at M = 0.0756 P L.
    inside, outside = (edge({"axial": axial, "moment": M}, {"method": "elliptical"}) for M in (77, 74))
    assert inside.verdict == "accept"
    assert outside.verdict == "incomplete"
    assert not outside.values.keys() & {"ratio_elliptical", "weld_ratio", "D_required"}
    assert "off the plate" in findings(outside)["method-gives-no-result"].message


@pytest.mark.parametrize(("end", "near"), [(16, True), (21, False), (None, False)])
def test_the_compression_block_can_be_near_the_end_when_the_middle_is_not(end, near):
    # The block's center is 7.64 in. from the plate's end, and the beam is 12.3 in. deep.
    result = elliptical(EXAMPLE_2, support=flange("W12x30", end_distance=end))
    assert ("compression-block-near-support-end" in findings(result)) == near
