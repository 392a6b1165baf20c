"""Audits that turn on which way the calc worked, or on which load case is meant."""

import pytest

import reviewer

PLATE = {"thickness": "3/4", "grade": "A572-50"}
GUSSET = {"type": "corner_gusset", "element": PLATE, "weld": {"size": "5/16", "length": 26}}
ANGLES = {
    "type": "double_angle",
    "element": {"thickness": "3/8", "grade": "A36"},
    "support": {"thickness": 0.3, "grade": "A992"},
    "weld": {"size": "3/16", "length": 9, "leg": 2.5},
    "loads": [{"shear": 45, "eccentricity": 2.55}],
}
TAB = {
    "type": "single_plate",
    "element": {"thickness": "3/8", "grade": "A36"},
    "weld": {"size": "1/4", "length": 12},
    "loads": [{"shear": 30}],
}


def reviewed(joint, **more):
    (result,) = reviewer.review(
        {"design_method": "LRFD", "connections": [{"id": "A", **joint, **more}]}
    ).connections
    return {finding.rule: finding for finding in result.findings}


def test_a_slip_is_judged_against_the_way_of_working_that_it_fits():
    # The basis is not told. 3.09 × 3 / 65 fits the provided size, for which 6.19 gives 0.286.
    finding = reviewed(ANGLES, calc={"support_check": "eq_9_3", "t_min_support": 0.143})[
        "tmin-other-constant"
    ]
    assert finding.severity == "unconservative" and "gives 0.286 in." in finding.message


@pytest.mark.parametrize("printed", [{"D_required": 3.75}, {"D_required": 4}, {"weld_ratio": 0.94}])
def test_a_capacity_size_is_a_sound_number_to_print(printed):
    assert not reviewed(TAB, calc={"capacity_rule": "five_eighths", **printed})


def test_the_calcs_own_capacity_rule_explains_its_number():
    found = reviewed(
        GUSSET, loads=[{"shear": 150}], calc={"capacity_rule": "five_eighths", "D_required": 7.5}
    )
    assert "five-eighths-outside-single-plate" in found and "calc-value-not-reproduced" not in found


def test_the_engaged_length_is_a_sound_alternative_to_the_factor():
    hanger = {
        "type": "hanger",
        "element": PLATE,
        "weld": {"size": "1/4", "length": 18},
        "loads": [{"axial": 200}],
    }
    found = reviewed(
        hanger,
        whitmore=[{"width": 4, "length": 6, "gap": 2}],
        calc={"ductility_factor": 1, "D_required": 3.62},
    )
    assert {each.severity for each in found.values()} == {"note"}


def test_an_opposite_weld_counts_in_the_calcs_thickness():
    support = {"shape": "W14x53", "part": "web", "grade": "A992", "opposite": {"size": "3/8", "shear": 30}}
    found = reviewed(TAB, support=support, calc={"support_check": "eq_9_3", "t_min_basis": "provided"})
    finding = found["tmin-not-a-limit-state"]
    assert finding.severity == "conservative" and "0.475 in. rejects" in finding.message  # 3.09 (4 + 6) / 65


def test_a_comment_quotes_the_load_case_that_set_it_off():
    loads = [
        {"name": "large", "shear": 250, "axial": 250},
        {"name": "bent", "shear": 95, "axial": 65, "moment": 1850},
    ]
    finding = reviewed(GUSSET, loads=loads, calc={"ductility_factor": 1.25, "ductility_on": "peak"})[
        "ductility-on-peak"
    ]
    assert finding.load_case == "bent"
    assert "The peak is 13.9 kip/in. and the average 11.6 kip/in." in finding.message


def test_a_missing_factor_in_a_lesser_load_case_says_so():
    loads = [{"shear": 280}, {"shear": 50, "axial": 50}]
    finding = reviewed(GUSSET, loads=loads, calc={"ductility_factor": 1})["ductility-missing"]
    assert finding.load_case == "2" and "does not change the size required" in finding.message


def test_a_thickness_for_the_eccentric_load_case_alone_is_sound():
    loads = [{"shear": 340}, {"shear": 95, "axial": 65, "moment": 1850}]
    calc = {"element_check": "eq_9_3", "t_min_basis": "required", "t_min_element": 0.323}  # 6.19 × 3.40 / 65
    assert not [each for each in reviewed(GUSSET, loads=loads, calc=calc).values() if each.calc_field]


@pytest.mark.parametrize("printed", [{"D_required": 1.5}, {"weld_ratio": 0.3}])
def test_a_number_is_not_judged_while_a_load_case_has_no_result(printed):
    weld = ANGLES["weld"] | {"method": "elliptical"}
    loads = [*ANGLES["loads"], {"shear": 50}]
    found = reviewed(ANGLES, weld=weld, loads=loads, facts={"capacity_weld": True}, calc=printed)
    assert "method-gives-no-result" in found
    assert not [each for each in found.values() if each.calc_field]
