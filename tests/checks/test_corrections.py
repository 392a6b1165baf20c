"""Joints that a plain reading of the formulas would accept or fail wrongly, each worked by hand."""

import pytest
from pytest import approx

import reviewer
from tests.checks.joints import edge, findings, flange, lapped, plate, review

GUSSET = {"type": "corner_gusset", "element": plate(0.75), "loads": [{"shear": 240, "axial": 150}]}
FANNED = {
    "type": "hanger",
    "whitmore": [{"width": 4, "length": 4, "gap": 1}],  # engages 4 + 2 × 5 tan 30° = 9.77 in.
    "facts": {"use_effective_length": True},
}


@pytest.mark.parametrize(("size", "authority"), [(4 / 16, "manual"), (3 / 16, "specification")])
def test_a_weld_that_fails_only_by_the_factor_fails_on_the_manuals_authority(size, authority):
    result = review(**GUSSET, weld={"size": size, "length": 24})
    assert findings(result)["weld-overstressed"].authority == authority


def test_failures_on_different_authority_are_separate_comments():
    connections = [GUSSET | {"id": n, "weld": {"size": n / 16, "length": 24}} for n in (3, 4)]
    job = {"design_method": "LRFD", "connections": connections}
    memo = reviewer.render_memo(reviewer.review(job), "md", brief=True).decode()
    assert memo.count("The weld is overstressed") == 2


@pytest.mark.parametrize("moment", [0, 30])
def test_the_engaged_length_has_no_cap_and_a_moment_does_not_lift_it(moment):
    load = {"axial": 240, "moment": moment}
    result = review(**FANNED, element=plate(0.375, "A36"), weld={"size": 3 / 16, "length": 30}, loads=[load])
    assert result.values["D_required"] == approx(
        (240 + 4 * moment / 30) / (2 * 1.392 * 1.5 * 9.774), rel=1e-3
    )
    (plate_check,) = (each for each in result.working.checks if each.name == "plate_edge_strength")
    axial = 240 / (0.9 * 36 * 0.375 * 9.774)
    assert plate_check.ratio == approx(
        axial if not moment else axial**2 + moment / (0.9 * 36 * 0.375 * 225), rel=1e-3
    )


@pytest.mark.parametrize(
    ("axial", "spacing", "verdict"),
    [
        (120, 8, "accept"),
        (120, 1, "revise"),
        (120, None, "accept_with_comments"),
        (-120, 8, "accept_with_comments"),
    ],
)
def test_block_shear_decides_where_only_yielding_along_the_welds_is_exceeded(axial, spacing, verdict):
    # The gusset yields along the welds at 108 kips, and ruptures at 130.5.
    weld = {"size": 5 / 16, "length": 10, "spacing": spacing}
    result = lapped({"axial": axial}, weld, element=plate(0.75), support=plate(0.25, "A36"))
    assert result.verdict == verdict
    worked = axial > 0 and spacing
    assert result.values.get("block_shear") == (
        approx(0.75 * (108 + 58 * spacing * 0.25)) if worked else None
    )
    assert ("base-metal-yields-along-welds" in findings(result)) == (not worked)


@pytest.mark.parametrize(("axial", "compression"), [(60, 40), (-60, 160), (0, 100)])
def test_crippling_takes_only_the_compression(axial, compression):
    result = edge({"axial": axial, "moment": 250}, support=flange("W18x35"))
    ratios = {each.title: each.ratio for each in result.working.checks}
    assert ratios["Web local crippling"] == approx(compression / result.values["web_crippling"])
    assert ratios["Web local yielding"] == approx((100 + abs(axial)) / result.values["web_yielding"])


@pytest.mark.parametrize(
    ("length", "distortion", "decision"),
    [(36, None, "do_not_apply"), (37, None, "judgment"), (72, False, "do_not_apply")],
)
def test_a_long_bracket_is_a_matter_of_judgment_unless_distortion_is_stated(length, distortion, decision):
    load, facts = {"shear": 50, "eccentricity": 6}, {"distortion": distortion}
    assert edge(load, {"length": length}, type="bracket", facts=facts).decisions["ductility"] == decision


@pytest.mark.parametrize(
    ("joint", "severity", "authority"),
    [
        ({"support": flange("W24x94")}, "fails", "specification"),
        ({"support": flange("W24x94", part="web")}, "judgment", "inference"),
        ({"facts": {"seismic": "scbf_out_of_plane", "directly_welded": False}}, "judgment", "inference"),
        ({"type": "end_plate"}, "judgment", "inference"),
    ],
)
def test_the_seismic_size_binds_only_a_gusset_on_a_flange(joint, severity, authority):
    seismic = GUSSET | {"facts": {"seismic": "scbf_out_of_plane"}} | joint
    found = findings(review(**seismic, weld={"size": 3 / 8, "length": 24}))["capacity-weld-undersized"]
    assert (found.severity, found.authority) == (severity, authority)


def test_outstanding_legs_on_both_faces_of_a_web_take_both_welds():
    support = flange("W21x62", part="web", opposite={"size": 0.25, "shear": 60})
    weld, load = {"size": 5 / 16, "length": 12, "shape": "line"}, {"shear": 60, "eccentricity": 3}
    result = lapped(load, weld, type="double_angle", support=support)
    assert result.values["t_min_support"] == approx(3.09 * (5 + 4) / 65)
    assert result.values["shear_rupture_support"] == approx(0.75 * 0.6 * 65 * 0.4 * 24)
    assert "weld-larger-than-needed" not in findings(result)


def test_an_angles_shear_lag_is_no_less_than_its_connected_leg():
    result = lapped({"axial": 20}, {"size": 0.25, "length": 2}, element={"shape": "L4x4x3/8", "grade": "A36"})
    assert result.values["U"] == approx(4 * 0.375 / 2.86)


def test_a_comment_that_holds_one_way_only_says_which():
    hanger = {
        "type": "hanger",
        "element": plate(0.75),
        "support": flange("W14x43"),
        "facts": {"flat_bar": True},
    }
    result = review(**hanger, weld={"size": 0.25, "length": 7}, loads=[{"axial": 170}])
    said = {rule: each.message for rule, each in findings(result).items()}
    assert (result.verdict, result.questions) == ("revise", ())
    assert "holds if the plate runs across" in said["support-overstressed"]
    assert "holds if" not in said["weld-overstressed"]


def test_the_memo_says_what_each_answer_gives():
    hanger = {
        "type": "hanger",
        "element": plate(0.75),
        "support": flange("W14x43"),
        "facts": {"flat_bar": True},
    }
    joint = hanger | {"id": "H", "weld": {"size": 3 / 8, "length": 7}, "loads": [{"axial": 170}]}
    result = reviewer.review({"design_method": "LRFD", "connections": [joint]})
    # 170 / (0.9 × 6.25 × 50 × 0.53²)
    for memo in (reviewer.render_memo(result, "html", brief=True), reviewer.render_memo(result, "csv")):
        assert "across the member: revise (2.15, for bending of the support)" in memo.decode()


@pytest.mark.parametrize(("axial", "verdict"), [(150, "accept"), (240, "incomplete")])
def test_a_weld_that_passes_with_the_calcs_factor_needs_no_whitmore_spread(axial, verdict):
    joint = {"type": "hanger", "element": plate(0.75), "weld": {"size": 0.25, "length": 16}}
    result = review(**joint, loads=[{"axial": axial}], calc={"ductility_factor": 1.25})
    assert (result.verdict, result.decisions["ductility"]) == (
        verdict,
        "apply" if verdict == "accept" else "unknown",
    )


@pytest.mark.parametrize(
    ("joint", "wrong_type"),
    [
        ({"type": "bracket", "weld": {"shape": "C", "leg": 3}}, "lapped_plate"),
        ({"type": "slotted_hss", "weld": {"sides": 1}}, "lapped_member"),
        ({"type": "bearing plate"}, "did you mean"),
        ({"type": "cap plate"}, "did you mean"),
        ({"type": "brace gusset"}, "did you mean"),
    ],
)
def test_a_refusal_points_to_no_type_that_would_model_another_joint(joint, wrong_type):
    with pytest.raises(reviewer.InputError) as refusal:
        review(**joint)
    assert wrong_type not in str(refusal.value)
