"""Each method against the published equations, worked forwards where the checks invert them."""

import math

import pytest
from pytest import approx

from reviewer.checks import icr
from tests.checks.icr import reference
from tests.checks.joints import FILLET, bisect, edge, findings, increase, lapped, plate, review

L = 10
LOADS = [(60, 0, 200), (-40, 50, 150), (30, -60, -260), (0, 0, 300), (0, 20, 250), (120, 5, 30)]


def transverse_strength(D, V, r):
    """Callele's Eq. 17 to 19, or None where the shear alone is too much."""
    share = abs(V) / L / (2 * r * D)
    return None if share > 1 else 2 * r * D * (0.6 + 0.9 * math.sqrt(1 - share**2))


def by_hand(V, P, M, r):
    v, a, m = abs(V) / L, abs(P) / L, 4 * abs(M) / L**2

    def interaction(D):
        sigma = transverse_strength(D, V, r)
        return sigma is not None and sigma / 4 * (L**2 - (P / sigma) ** 2) >= abs(M)

    def ellipse(D):
        if (sigma := transverse_strength(D, V, r)) is None:
            return False
        y = L / 2 - 2 * P / (math.pi * sigma)
        return sigma * (math.pi / 4 - 1 / 3) * (y**2 + (L - y) ** 2) - P * (L / 2 - y) >= abs(M)

    elastic = math.hypot(v, a + 1.5 * m) / (2 * r)
    return {
        "elastic": elastic,
        "elastic_directional": elastic / increase(v, a + 1.5 * m),
        "plastic": max(math.hypot(v, each) / increase(v, each) for each in (a + m, a - m)) / (2 * r),
        "plastic_interaction": bisect(interaction),
        "elliptical": bisect(ellipse),
    }


@pytest.mark.parametrize("design_method", FILLET)
@pytest.mark.parametrize(("V", "P", "M"), LOADS)
def test_each_method_on_a_plate_edge(V, P, M, design_method):
    for method, size in by_hand(V, P, M, FILLET[design_method]).items():
        load = {"shear": V, "axial": P, "moment": M}
        values = edge(load, {"method": method}, design_method=design_method).values
        assert values["D_required"] == approx(size, rel=1e-3)
        assert values["weld_ratio"] == values[f"ratio_{method}"] == approx(size / 5, rel=1e-3)


def test_the_lighter_half_can_govern():
    v, a, m = 10, 1.4, 1.4
    heavy, light = (math.hypot(v, each) / increase(v, each) for each in (a + m, a - m))
    assert light > 1.02 * heavy
    result = edge({"shear": 100, "axial": 14, "moment": 35})
    assert result.values["D_required"] == approx(light / 2.784, rel=1e-3)


@pytest.mark.parametrize(
    ("weld", "lines"),
    [
        ({"shape": "L", "leg": 5, "length": 8}, [(0, 0, 0, 8), (0, 8, 5, 8)]),
        ({"shape": "parallel", "spacing": 5, "length": 8}, [(0, 0, 0, 8), (5, 0, 5, 8)]),
        ({"segments": [[0, 0, 3, 7], [3, 7, 8, 5]]}, [(0, 0, 3, 7), (3, 7, 8, 5)]),
    ],
)
def test_groups_by_both_methods(weld, lines):
    V, P, M = 30, -12, 150
    points = [
        (complex(x1, y1) + complex(x2 - x1, y2 - y1) * (i + 0.5) / 500, math.hypot(x2 - x1, y2 - y1) / 500)
        for x1, y1, x2, y2 in lines
        for i in range(500)
    ]
    total = sum(length for _, length in points)
    center = sum(point * length for point, length in points) / total
    polar = sum(abs(point - center) ** 2 * length for point, length in points)
    ends = [complex(*line[i : i + 2]) - center for line in lines for i in (0, 2)]
    worst = max(abs(complex(P, -V) / total - 1j * M * end / polar) for end in ends)
    factor, _ = reference.solve(icr.Problem(lines, V, P, M))

    load = {"shear": V, "axial": P, "moment": M}
    values = lapped(load, {"size": 0.25, "sides": 2, **weld}, type="lapped_plate").values
    assert values["ratio_elastic"] == approx(worst / (2 * 1.392 * 4), rel=1e-3)
    assert values["weld_ratio"] == approx(1 / (factor * 2 * 1.392 * 4), rel=2e-3)


@pytest.mark.parametrize(
    ("load", "directional", "length"),
    [
        ({"shear": 50}, True, 0.85 * 10 + 1.5 * 6),
        ({"axial": -50}, True, 0.85 * 6 + 1.5 * 10),
        ({"axial": 50}, False, 16),
    ],
)
def test_concentric_c_group(load, directional, length):
    weld = {"size": 0.25, "length": 10, "leg": 3, "directional": directional}
    result = lapped(load, weld, type="double_angle")
    assert result.values["D_required"] == approx(50 / (2 * 1.392 * length), rel=1e-3)


def test_a_short_end_weld_adds_only_its_length():
    result = lapped({"axial": 100}, {"size": 0.25, "length": 12, "end_weld": 3})
    assert result.values["D_required"] == approx(100 / (1.392 * 27), rel=1e-3)


@pytest.mark.parametrize(("electrode", "C1"), [("E60", 0.857), ("E80", 1.03), ("E90", 1.16), ("E110", 1.34)])
def test_electrode_coefficient_is_for_the_instantaneous_center_alone(electrode, C1):
    load = {"shear": 50, "eccentricity": 6}
    usual, other = edge(load).values, edge(load, {"electrode": electrode}).values
    assert usual["ratio_icr"] / other["ratio_icr"] == approx(C1, abs=0.005)
    assert usual["ratio_plastic"] / other["ratio_plastic"] == approx(int(electrode[1:]) / 70)


def test_a_nearly_concentric_weld_that_passes_the_elastic_method_does_not_fail_by_instantaneous_center():
    result = edge({"shear": 127.6, "axial": 24.8, "eccentricity": 0.03}, {"method": "icr"})
    elastic = math.hypot(12.76, 2.48 + 6 * 127.6 * 0.03 / 100) / (2 * 1.392 * 5)
    assert result.values["weld_ratio"] == approx(elastic, rel=1e-3)
    assert result.verdict == "accept"


@pytest.mark.parametrize(
    ("edition", "load", "gain"),
    [
        ("360-10", {"axial": 40}, 1.5),
        ("360-16", {"axial": 40}, 1.5),
        ("360-22", {"axial": 40}, 1),
        ("360-22", {"moment": 100}, 1),
        ("360-22", {"axial": -40}, 1.5),
    ],
)
def test_increase_at_the_end_of_a_rectangular_hss(edition, load, gain):
    element = {"shape": "HSS10x10x1/2", "grade": "A500-C"}
    result = edge(load, {"sides": 1}, element=element, edition=edition)
    assert result.values["D_required"] == approx(4 / (1.392 * gain), rel=1e-3)


def test_no_equilibrium_gives_no_number_and_no_acceptance(monkeypatch):
    monkeypatch.setattr(icr, "solve_many", lambda problems: [None] * len(problems))
    loads = [{"shear": 5, "eccentricity": 0}, {"shear": 5, "eccentricity": 6}]
    result = review(type="bracket", element=plate(0.5), weld={"size": 0.5, "length": 9}, loads=loads)
    assert result.verdict == "incomplete"
    assert list(findings(result)) == ["method-gives-no-result"]
    assert "smallest_size" not in result.values

    alone = review(type="bracket", element=plate(0.5), weld={"size": 0.5, "length": 9}, loads=loads[1:])
    assert not alone.values.keys() & {"ratio_icr", "weld_ratio", "D_required"}
    assert [each.fact for each in alone.questions] == ["weld.method"]


def test_a_method_for_one_line_gives_no_number_for_an_eccentric_group():
    weld = {"size": 0.25, "length": 10, "leg": 3, "method": "plastic"}
    result = lapped({"shear": 20, "eccentricity": 3}, weld, type="double_angle")
    assert result.verdict == "incomplete"
    assert "weld_ratio" not in result.values


def test_an_empty_load_case_needs_no_equilibrium():
    weld = {"size": 0.25, "segments": [[0, 0, 3, 7], [3, 7, 8, 5]]}
    loads = [{"shear": 0}, {"shear": 10}]
    result = review(type="lapped_plate", element=plate(0.5), support=plate(0.5), weld=weld, loads=loads)
    assert result.verdict == "accept"


def test_elastic_method_is_told_what_it_costs():
    # The Quiz: 30.4 kips by the elastic method and 61.8 by instantaneous center, for 5/16 in.
    weld = {"size": 0.5, "length": 9, "method": "elastic"}
    result = edge({"shear": 48, "eccentricity": 6}, weld, element=plate(0.75))
    assert findings(result)["elastic-method-costs-weld"].message == (
        "The elastic method needs a 1/2 in. weld, and by the instantaneous center 1/4 in. is enough "
        "for strength. The provided weld's ratio is 0.99 by the first and 0.49 by the second."
    )


def test_the_other_method_takes_the_factor_even_where_the_chosen_one_is_capped():
    # Elastic needs 5.75, past the 5.39 that develops the plate. With the increase, 1.25 × 3.83 = 4.79.
    result = edge(
        {"axial": 160}, {"size": 0.375, "method": "elastic"}, type="corner_gusset", element=plate(0.5)
    )
    assert "5/16 in. is enough" in findings(result)["elastic-method-costs-weld"].message


@pytest.mark.parametrize(("shear", "doubted"), [(60, False), (64, True)])
def test_plastic_interaction_is_doubted_only_where_it_decides(shear, doubted):
    # At a = 0.7, Callele has C = 1.76 by Table 8-4 and 1.86 by this model: 66.0 and 69.6 kips.
    load = {"shear": shear * 66 / 62, "eccentricity": 7}
    raised = findings(edge(load, {"method": "plastic_interaction"}))
    assert ("plastic-interaction-passes-what-icr-fails" in raised) == doubted
    assert "plastic-interaction-leans-on-ductility" in raised
    assert "weld-overstressed" not in raised


@pytest.mark.parametrize(
    ("design_method", "shear", "normal"), [("LRFD", 0.75, 0.80), ("ASD", 1 / 2.00, 1 / 1.88)]
)
def test_pjp_weld_by_table_j2_5(design_method, shear, normal):
    def ratio(load, **weld):
        return edge(load, {"kind": "pjp", "size": 0.375, **weld}, design_method=design_method).values[
            "weld_ratio"
        ]

    area = 2 * 0.375 * L
    along, pulled, pushed = shear * 42 * area, normal * 42 * area, normal * 63 * area
    assert ratio({"shear": -100}) == approx(100 / along)
    assert ratio({"axial": 100}) == approx(100 / pulled)
    assert ratio({"axial": -100}) == approx(100 / pushed)
    assert ratio({"shear": 60, "axial": -20, "moment": -200}) == approx(
        math.hypot(60 / along, max(60 / pulled, 100 / pushed))
    )
    assert ratio({"moment": 200}, method="elastic") == approx(120 / pulled)
