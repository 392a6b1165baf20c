"""Limits on size, length and filler metal, and the joints that must not be accepted in silence."""

import pytest
from pytest import approx

from tests.checks.joints import edge, findings, lapped, plate, review

LIGHT = {"shear": 1}


@pytest.mark.parametrize(
    ("kind", "units", "rows"),
    [
        ("fillet", "US", {0.25: 2, 0.26: 3, 0.5: 3, 0.5625: 4, 0.75: 4, 0.8125: 5, 4: 5}),
        ("pjp", "US", {0.5: 3, 0.75: 4, 1.5: 5, 2.25: 6, 6: 8, 7: 10}),
        ("fillet", "SI", {6: 3, 8: 5, 13: 5, 14: 6, 19: 6, 20: 8}),
        ("pjp", "SI", {38: 8, 40: 10, 57: 10, 150: 13, 160: 16}),
    ],
)
def test_minimum_size_goes_by_the_thinner_part(kind, units, rows):
    step, thick, length = (1 / 16, 8, 10) if units == "US" else (1, 200, 250)
    for thickness, size in rows.items():
        for parts in ((thickness, thick), (thick, thickness)):
            joint = {"element": plate(parts[0]), "support": plate(parts[1]), "units": units}
            enough, short = (
                findings(edge(LIGHT, {"kind": kind, "size": each * step, "length": length}, **joint))
                for each in (size, size - 1)
            )
            assert "weld-below-minimum-size" in short.keys() - enough.keys()


@pytest.mark.parametrize(
    ("units", "thickness", "largest", "too_large"),
    [
        ("US", 3 / 16, 3 / 16, 0.25),
        ("US", 0.25, 3 / 16, 0.25),
        ("US", 0.5, 7 / 16, 0.5),
        ("SI", 5, 5, 6),
        ("SI", 10, 8, 9),
        ("SI", 9.525, 7.94, 8.5),
    ],
)
def test_maximum_size_along_an_edge(units, thickness, largest, too_large):
    def raised(size, **more):
        joint = {"element": plate(thickness), "support": plate(thickness), "units": units, **more}
        return "weld-above-edge-maximum" in findings(
            lapped({"axial": 1}, {"size": size, "length": "6 in"}, **joint)
        )

    assert raised(too_large)
    assert not raised(largest)
    # Section J2.2b(b) lets a weld be built out only on an edge of 1/4 in. (6 mm) or more.
    assert raised(too_large, facts={"built_out": True}) == (thickness in (3 / 16, 5))
    assert not raised(too_large, type="slotted_hss")


@pytest.mark.parametrize(("length", "counted"), [(25, 25), (50, 0.8 * 50), (75, 45), (120, 45)])
def test_long_end_loaded_weld(length, counted):
    result = lapped({"axial": -200}, {"size": 0.25, "length": length})
    assert result.values["weld_ratio"] == approx(200 / (2 * 1.392 * 4 * counted), rel=1e-3)
    assert edge({"shear": 200}, {"size": 0.25, "length": length}).values["weld_ratio"] == approx(
        200 / (2 * 1.392 * 4 * length), rel=1e-3
    )


def test_required_size_of_a_long_weld_allows_for_its_own_reduction():
    D = lapped({"axial": 300}, {"size": 0.25, "length": 50}).values["D_required"]
    assert approx(300, rel=1e-3) == 2 * 1.392 * D * 50 * (1.2 - 0.002 * 50 / (D / 16))


def test_gaps_do_not_lift_the_reduction_for_length():
    result = lapped({"axial": 100}, {"size": 0.25, "length": 50, "intermittent_length": 2, "pitch": 4})
    assert result.values["weld_ratio"] == approx(100 / (2 * 1.392 * 4 * 13 * 2 * 0.8), rel=1e-3)


@pytest.mark.parametrize(("leg", "flagged"), [(18.75, False), (40, True)])
def test_long_legs_of_a_double_angle_brace_are_not_passed_in_silence(leg, flagged):
    result = lapped({"axial": 300}, {"size": 3 / 16, "length": 4, "leg": leg}, type="double_angle")
    assert ("group-may-be-end-loaded" in findings(result)) == flagged


def test_a_short_weld_counts_as_a_quarter_of_its_length():
    result = edge({"shear": 20}, {"size": 0.5, "length": 1.25})
    assert result.values["weld_ratio"] == approx(20 / (2 * 1.392 * 5 * 1.25), rel=1e-3)
    message = findings(result)["weld-overstressed"].message
    assert "No size works at this length" in message and "smallest" not in message


def test_intermittent_weld_counts_its_whole_pieces():
    weld = {"length": 29, "intermittent_length": 3, "pitch": 12}
    values = edge({"shear": 100}, weld).values
    assert values["weld_ratio"] == approx(100 / (2 * 1.392 * 5 * 9), rel=1e-3)
    assert values["shear_rupture_element"] == approx(0.75 * 0.6 * 65 * 1.5 * 9)


@pytest.mark.parametrize(
    ("size", "piece", "short"),
    [(5 / 16, 1.25, True), (5 / 16, "38 mm", False), (0.5, 1.75, True), (0.5, 2, False)],
)
def test_shortest_piece(size, piece, short):
    result = edge(LIGHT, {"size": size, "intermittent_length": piece, "pitch": 4})
    assert ("intermittent-weld-too-short" in findings(result)) == short


@pytest.mark.parametrize(("pitch", "flagged"), [(24, True), (9, True), (17, False)])
def test_pieces_that_stop_short_of_the_ends_are_not_passed_in_bending(pitch, flagged):
    # Two 3 in. pieces 9 in. apart have a modulus of 27 in.², and the same metal spread over 20 in. has 30.
    moment = 0.95 * 1.5 * 2 * 1.392 * 5 * (15 if pitch == 24 else 30)
    result = edge({"moment": moment}, {"length": 20, "intermittent_length": 3, "pitch": pitch})
    assert result.values["weld_ratio"] == approx(0.95, rel=1e-3)
    assert list(findings(result)) == ["intermittent-weld-in-bending"] * flagged


@pytest.mark.parametrize(("length", "short"), [(0.5, True), (0.625, False)])
def test_end_returns_add_nothing_and_a_short_one_is_a_note(length, short):
    result = edge({"shear": 130}, {"end_return": length})
    assert result.values["weld_ratio"] == approx(130 / 139.2, rel=1e-3)
    assert (result.verdict, "end-return-short" in findings(result)) == ("accept", short)


@pytest.mark.parametrize(
    ("kind", "element", "support", "severity"),
    [
        ("fillet", 80, 80, "note"),
        ("cjp", 80, 80, "judgment"),
        ("cjp", 80, 65, None),
        ("cjp", "485 MPa", "485 MPa", None),
    ],
)
def test_filler_metal_is_matched_to_the_weaker_part(kind, element, support, severity):
    parts = [{"thickness": 1, "Fy": 50, "Fu": each} for each in (element, support)]
    result = edge(LIGHT, {"kind": kind}, element=parts[0], support=parts[1])
    assert [each.severity for each in result.findings] == ([severity] if severity else [])


@pytest.mark.parametrize(
    ("size", "sides", "flagged"), [(0.375, None, True), (0.25, 2, False), (0.375, 1, False)]
)
def test_pjp_throats_must_fit_in_the_plate(size, sides, flagged):
    result = edge(LIGHT, {"kind": "pjp", "size": size, "sides": sides}, element=plate(0.5))
    assert ("pjp-throat-exceeds-plate" in findings(result)) == flagged


@pytest.mark.parametrize("sides", [None, 1])
def test_an_hss_wall_is_not_silently_welded_on_both_faces(sides):
    result = edge(LIGHT, {"sides": sides}, element={"shape": "HSS10x10x1/2", "grade": "A500-C"})
    assert ("hss-wall-has-one-face" in findings(result)) == (sides is None)
    assert any("around an HSS" in each for each in result.not_checked)


@pytest.mark.parametrize("kind", ["fillet", "pjp"])
def test_an_engaged_length_that_is_not_known_is_asked_for(kind):
    facts = {"use_effective_length": True, "whitmore_engages_interface": False}
    result = edge({"axial": 100}, {"kind": kind}, type="hanger", facts=facts)
    assert (result.verdict, [each.fact for each in result.questions]) == ("incomplete", ["whitmore"])


def test_a_spread_that_misses_the_weld_is_not_accepted_in_silence():
    brace = {"width": 4, "length": 6, "gap": 2, "offset": 30}
    assert list(findings(edge({"axial": 150}, type="hanger", whitmore=[brace]))) == [
        "whitmore-spread-misses-weld"
    ]


def test_a_case_that_needs_judgment_is_not_hidden_by_one_that_takes_the_factor():
    loads = [{"axial": 50}, {"shear": 50, "moment": 1900}]
    weld = {"size": 5 / 16, "length": 20}
    result = review(type="other", element=plate(1), weld=weld, loads=loads, facts={"distortion": True})
    assert result.decisions["ductility"] == "apply"
    assert "0.92 without the factor and 1.15 with it" in findings(result)["ductility-needs-judgment"].message


@pytest.mark.parametrize(("eccentricity", "noted"), [(None, True), (0, False), (3, False)])
def test_a_bracket_with_no_eccentricity_is_noted(eccentricity, noted):
    result = edge({"shear": 20, "eccentricity": eccentricity}, type="bracket")
    assert ("no-eccentricity-given" in findings(result)) == noted


def test_side_welds_that_are_listed_across_the_member_are_questioned():
    across, along = [[0, 0, 8, 0], [0, 4, 8, 4]], [[0, 0, 0, 8], [4, 0, 4, 8]]
    turned, upright = (lapped({"axial": 125}, {"size": 0.25, "segments": each}) for each in (across, along))
    assert list(findings(turned)) == ["segments-run-across-member"]
    assert upright.values["weld_ratio"] == approx(125 / (1.392 * 4 * 16), rel=1e-3)
