"""The metal beside the weld, and the welds that develop it."""

import pytest
from pytest import approx

from tests.checks.joints import FILLET, edge, findings, lapped, plate

# Shear yielding, rupture, and yielding in tension or flexure.
FACTORS = {"LRFD": (1, 0.75, 0.9), "ASD": (1 / 1.5, 0.5, 1 / 1.67)}


def ratio_of(result, title):
    return next(each.ratio for each in result.working.checks if each.title == title)


@pytest.mark.parametrize("design_method", FACTORS)
@pytest.mark.parametrize("kind", ["fillet", "pjp", "cjp"])
@pytest.mark.parametrize(("Fy", "Fu"), [(36, 58), (50, 65), (100, 110)])
def test_plate_edge_interaction(Fy, Fu, kind, design_method):
    shear, rupture, yielding = FACTORS[design_method]
    normal = min(yielding * Fy, rupture * Fu)
    Vc, Pc, Mc = 0.6 * min(shear * Fy, rupture * Fu) * 7.5, normal * 7.5, normal * 0.75 * 25
    element = {"thickness": 0.75, "Fy": Fy, "Fu": Fu}
    load = {"shear": -0.7 * Vc, "axial": 0.3 * Pc, "moment": -0.5 * Mc}
    result = edge(load, {"kind": kind}, element=element, design_method=design_method)
    assert ratio_of(result, "Shear in the element beside the weld") == approx(0.7)
    assert ratio_of(result, "The plate under its combined forces") == approx(0.5 + 0.3**2 + 0.7**4)


@pytest.mark.parametrize(
    ("load", "fails"),
    [({"shear": 146}, False), ({"shear": 148}, True), ({"axial": -225}, False), ({"axial": -228}, True)],
)
def test_a_cjp_weld_is_as_strong_as_its_plate(load, fails):
    result = edge(load, {"kind": "cjp", "size": None}, element=plate(0.5))
    assert result.verdict == ("revise" if fails else "accept")


@pytest.mark.parametrize("design_method", FACTORS)
def test_shear_planes_of_lapped_parts(design_method):
    weld, rupture = {"size": 0.25, "length": 6, "sides": 2}, FACTORS[design_method][1]
    values = lapped({"axial": 50}, weld, element=plate(0.375, "A36"), design_method=design_method).values
    assert values["shear_rupture_element"] == approx(rupture * 0.6 * 58 * 0.375 * 6 * 4)
    assert values["shear_rupture_support"] == approx(rupture * 0.6 * 65 * 0.5 * 6 * 2)


@pytest.mark.parametrize("design_method", FILLET)
@pytest.mark.parametrize(("electrode", "scale"), [("E70", 1), ("E80", 80 / 70)])
def test_minimum_thickness_with_an_opposite_weld(electrode, scale, design_method):
    support = plate(0.25, opposite={"size": 0.375, "shear": -40})
    weld = {"size": 0.25, "length": 10, "shape": "line", "method": "elastic", "electrode": electrode}
    load = {"shear": 20, "eccentricity": 2}
    result = lapped(load, weld, type="lapped_plate", support=support, design_method=design_method)
    own, opposite = ((2**2 + 2.4**2) ** 0.5 / FILLET[design_method], 4 / FILLET[design_method])
    assert result.decisions["base_metal_support"] == "eq_9_3"
    assert result.values["t_min_support"] == approx(3.09 * (4 + 6) / 65 * scale)
    assert result.values["t_min_support_required"] == approx(3.09 * (own + opposite) / 65, rel=1e-3)
    assert ("base-metal-overstressed" in findings(result)) == (design_method == "ASD")
    assert any("far face" in each for each in result.not_checked)


@pytest.mark.parametrize(("continuous", "verdict"), [(True, "accept_with_comments"), (False, "revise")])
def test_only_a_support_that_ends_at_the_weld_can_shear_off(continuous, verdict):
    result = edge({"shear": 130}, support=plate(3 / 16), facts={"support_continuous": continuous})
    assert result.values["shear_rupture_support"] == approx(0.75 * 0.6 * 65 * 3 / 16 * 20)
    assert result.verdict == verdict


CAPACITY = {"capacity_weld": True}


@pytest.mark.parametrize("design_method", FILLET)
@pytest.mark.parametrize(
    ("joint", "weld", "size"),
    [
        ({"facts": CAPACITY}, {}, 0.2155 * 25),
        ({"facts": CAPACITY}, {"sides": 1, "electrode": "E80"}, 0.431 * 25 * 70 / 80),
        ({"facts": CAPACITY}, {"intermittent_length": 2, "pitch": 4}, 0.2155 * 25 / 0.6),
        ({"facts": CAPACITY}, {"kind": "pjp"}, 16 * 0.9 * 25 / (2 * 0.8 * 42)),
        ({"facts": {**CAPACITY, "develops": "elastic"}, "type": "bracket"}, {}, 0.1437 * 25),
        ({"type": "single_plate"}, {}, 5),
        ({"type": "single_plate"}, {"electrode": "E60"}, 5 * 70 / 60),
        ({"type": "single_plate", "element": plate(0.5, "A572-65")}, {}, 0.2155 * 32.5),
        ({"facts": {"seismic": "scbf_out_of_plane"}}, {}, 0.2155 * 1.1 * 25),
        ({"facts": {"seismic": "scbf_out_of_plane"}, "element": plate(0.5, "A36")}, {}, 0.2155 * 1.3 * 18),
    ],
)
def test_size_that_develops_the_plate(joint, weld, size, design_method):
    result = edge({"shear": 5}, weld, **{"element": plate(0.5), **joint}, design_method=design_method)
    assert result.values["D_develop"] == approx(size, rel=3e-3)


def test_a_lapped_weld_develops_the_weaker_part():
    weld = {"size": 3 / 16, "length": 8}
    result = lapped({"axial": 5}, weld, element=plate(0.5, width=4), facts=CAPACITY)
    assert result.values["D_develop"] == approx(0.9 * 50 * 2 / (1.392 * 16), rel=1e-3)
    assert "the weaker of the two parts" in findings(result)["capacity-weld-undersized"].message


def test_a_long_capacity_weld_is_told_a_size_that_allows_for_its_length():
    # It needs 10.8 sixteenths. On 120 in., 12 count as 10.56 and 13 as 11.76.
    result = lapped({"axial": 5}, {"size": 0.25, "length": 120}, facts=CAPACITY)
    assert result.values["smallest_size"] == 13 / 16
