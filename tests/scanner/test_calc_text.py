"""Short calcs that are easy to misread, each with its right draft. All are model-written."""

from pathlib import Path

import pytest

import reviewer
from tests.scanner.packages.build import confirmed, scan_text

FOLDER = Path(__file__).parent / "calc-text"
GUSSET = {"type": "corner_gusset", "weld.size": 1 / 4, "weld.sides": 2}
DRAFTS = {
    "bystander-taken-as-support": {
        "id": "T-7",
        "type": "lapped_member",
        "element.thickness": 1 / 2,
        "element.grade": "A36",
        "support.thickness": 1 / 4,
        "support.grade": "A36",
        "support.shape": None,
        "weld.size": 5 / 16,
        "weld.length": 4,
        "weld.shape": "parallel",
        "weld.spacing": 3,
        "weld.sides": 2,
        "loads.axial": 88,
        "calc.support_check": "eq_9_3",
        "calc.t_min_support": 0.534,
    },
    "heading-names-members-not-weld": {
        "type": "double_angle",
        "element.shape": "L3x3x3/8",
        "support.thickness": 5 / 8,
        "support.grade": "A36",
        "support.shape": None,
        "calc.support_check": "eq_9_3",
        "calc.t_min_support": 0.427,
    },
    "nearest-noun-owns-the-shape": {
        "type": "member_end",
        "element.shape": "HSS5x5x3/16",
        "support.thickness": 1 / 2,
        "support.grade": "A36",
        "support.shape": None,
        "weld.size": 3 / 16,
        "loads.axial": 61,
        "calc.element_check": "eq_9_2",
        "calc.t_min_element": 0.150,
    },
    "caption-after-its-values": {"support.shape": "HSS6x6x3/8", "support.grade": "A500-C"},
    "given-more-than-12-pages-back": GUSSET
    | {
        "id": "G-12",
        "design_method": "LRFD",
        "element.thickness": 5 / 8,
        "element.grade": "A572-50",
        "support.shape": "W18x60",
        "support.part": "flange",
        "support.grade": "A992",
        "weld.length": 22,
        "loads.shear": 120,
        "loads.axial": 70,
    },
    "values-only-inside-the-sums": {
        "element.thickness": 5 / 16,
        "weld.size": 1 / 4,
        "weld.length": 12,
        "weld.sides": 2,
        "loads.shear": 37,
    },
    "resultant-cancels-the-loads": {"loads.shear": 48, "loads.axial": 20},
    "interface-symbols": {"loads.shear": 132, "loads.axial": 58},
    "type-is-never-named": GUSSET | {"support.shape": "W21x68"},
    "cross-reference-starts-a-connection": {
        "id": "B-21",
        "type": "bracket",
        "support.shape": "W12x65",
        "element.thickness": 1 / 2,
        "loads.shear": 64,
    },
    "no-hit-no-connection": GUSSET
    | {
        "id": "G-18",
        "element.thickness": 5 / 8,
        "support.shape": "W18x50",
        "weld.electrode": "E70",
        "weld.length": 18,
        "loads.shear": 150,
        "loads.axial": 90,
        "loads.moment": None,
        "calc.D_required": 3.49,
        "calc.ductility_factor": 1.0,
    },
    "shared-caption": {"support.grade": "A992", "element.grade": "A572-50"},
    "printed-result-not-drafted": {"calc.t_min_support": 0.190, "weld.length": 12, "weld.sides": 2},
}


def scan(name):
    return reviewer.scan(FOLDER / f"{name}.txt")


def value(connection, field):
    for key in field.split("."):
        connection = getattr(connection, key, None)
        connection = connection[0] if isinstance(connection, tuple) and connection else connection
    return connection


@pytest.mark.parametrize("name", DRAFTS)
def test_it_is_drafted_as_a_reviewer_would_type_it(name):
    (connection,) = scan(name).draft.connections
    assert {field: value(connection, field) for field in DRAFTS[name]} == pytest.approx(DRAFTS[name])


def test_the_gusset_and_not_the_column_beside_it_fails():
    # 88 kips on two planes, 4 in. by 1/4 in., that rupture at 0.75(0.6)(58) ksi: 88/52.2.
    (reviewed,) = reviewer.review(confirmed(scan("bystander-taken-as-support").draft)).connections
    assert (reviewed.verdict, reviewed.governing.ratio) == ("revise", pytest.approx(1.686, abs=0.005))


def test_another_codes_safety_factor_gives_no_hit_and_is_said_not_to_be_understood():
    found = scan("foreign-safety-factor")
    assert (found.hits, found.draft.connections, [place.page for place in found.not_understood]) == (
        (),
        (),
        [1],
    )


def test_two_methods_on_one_line_are_two_connections():
    drafts = scan("two-methods-on-one-line").draft.connections
    assert [(each.design_method, each.loads[0].shear) for each in drafts] == [("LRFD", 44), ("ASD", 30)]


def test_a_flattened_fraction_is_put_together_and_worked():
    (hit,) = scan("flattened-fraction").hits
    (worked,) = hit.arithmetic
    assert (hit.kind, worked.printed, worked.computed) == ("eq_9_3", 0.320, pytest.approx(6.19 * 3 / 58))


def test_a_weld_that_silently_omits_the_factor_is_told_so():
    (reviewed,) = reviewer.review(scan("no-hit-no-connection").draft).connections
    assert "ductility-missing" in {finding.rule for finding in reviewed.findings}


@pytest.mark.parametrize(
    ("line", "engaged"),
    [
        ("Whitmore width = 21.4 in.", True),
        ("Whitmore yielding  0.90 × 50 × 15.9 × 1  374.0 kips", None),
        ("Whitmore width = 12.9 in. < L = 20 in.", None),
        ("Whitmore section\nThe plate is 24 in. deep.", None),
        ("Whitmore section\nPlate width, b = 20 in.\nWhitmore width = 12.9 in.", None),
        ("The spread at the flange is 12.9 in., less than the 20 in. weld.", False),
    ],
)
def test_only_a_printed_width_shows_that_a_hangers_weld_is_wholly_engaged(line, engaged):
    text = (
        "Connection H-1: hanger\nPlate thickness, tp = 1 in.\nTension, Pu = 374 kips\n"
        f"Weld length, L = 20 in.\nUse 5/16 in. fillet welds on both sides.\n{line}"
    )
    assert scan_text(text).draft.connections[0].facts.whitmore_engages_interface is engaged


def test_a_hangers_bolts_give_its_whitmore_geometry():
    (hanger,) = scan_text(
        "Connection H-1: hanger\nPlate thickness, tp = 1/2 in.\nPu = 72 kips\nWeld length, L = 16 in.\n"
        "Bolt gage, g = 3 in.\nThree rows at a pitch of 3 in.\nNearest row from the flange, gap = 2 in.\n"
        "Whitmore width = 3 + 2(6) tan 30° = 9.93 in.\nUse 1/4 in. fillet welds on both sides."
    ).draft.connections
    assert [(each.width, each.length, each.gap) for each in hanger.whitmore] == [(3, 6, 2)]


@pytest.mark.parametrize(("shear", "brace"), [(117.8, 240), (150.0, None)])
def test_a_brace_force_is_drafted_only_where_it_gives_the_edges_forces(shear, brace):
    # r = hypot(13.6 + 7, 8 + 10.55) = 27.72, so Hb = 240(13.6)/r = 117.8 and Vb = 240(10.55)/r = 91.3.
    (gusset,) = scan_text(
        "Connection G-1: corner gusset to beam\nBrace force, Pu = 240 kips\n"
        f"eb = 10.55 in.  ec = 7 in.  α = 13.6 in.  β = 8 in.\nHb = {shear} kips\nVb = 91.3 kips\n"
        "Weld length, L = 26 in.\nUse 1/4 in. fillet welds on both sides."
    ).draft.connections
    assert (gusset.loads[0].shear, gusset.loads[0].brace) == (shear, brace)
