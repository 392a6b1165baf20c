"""Printed sums, worked again. Each right value here was worked apart from the reader."""

import pytest

import reviewer
from tests.scanner.packages.build import scan_text


@pytest.mark.parametrize(
    "text",
    [
        "φRn = 0.75(0.6)(58 ksi)(4.50 in.^2) = 117 kips",
        "fr = √(9.09^2 + 7.96^2) = 12.1 kip/in.",
        "μ = 1.0 + 0.50 sin^1.5(41.2°) = 1.267",
        "Mu = 26 x 9 = 234 k-in",
        "Mu = (54.0 kips)(8 1/4 in.) = 37.1 kip-ft",
        "Vr = 0.6 × 345 × 20 × 490 = 2029 kN",
        "n = 120/17.9 = 7 bolts",
        "N = 10^(6.291) = 1.955 × 10^6 ≈ 2,000,000",
        "d = (2.6)[(2,171)/(3.80)]^1/3 = 21.57 ft",
        r"$$\phi R_n = \frac{2 \times 1.392 \times 4}{0.5} = 22.3 \text{ kips}$$",
        "Line force  252.0 / (4 × 12.00)  5.25 kip/in",
        "Bolt shear  0.75 × 32 × 54 × 0.601  706.0 kips  778.9 kips  PASS",
        "V := 60 kip\nL := 12 in\nfv := V/(2·L) = 2.5 kip/in",
        "Load  Pa =  38 k\nLength  L =  12 in\nForce  f =  1.583 k/in  Pa/(2*L)",
    ],
)
def test_a_right_sum_agrees(text):
    found = scan_text(text)
    assert (found.sums, found.discrepancies, found.unsettled) == (1, (), ())


@pytest.mark.parametrize(
    ("text", "right"),
    [
        ("φRn = 6(17.9 kips) = 170 kips", "107"),
        ("fb = 285/48.0 = 3.94 kip/in.", "5.94"),
        ("Vr = 0.6 × 345 × 20 × 490 = 2209 kN", "2,030"),
        ("Line force  252.0 / (4 × 12.00)  2.55 kip/in", "5.25"),
        ("V := 61 kip\nL := 12 in\nfv := V/(2·L) = 2.452 kip/in", "2.54"),
    ],
)
def test_a_wrong_sum_is_given_its_right_value(text, right):
    (slip,) = scan_text(text).discrepancies
    assert f"works out at {right}," in slip.message


@pytest.mark.parametrize(
    "text",
    [
        "R = 30.6^2 + 26.5^2 = 40.5 kips",  # the radical is lost
        "e = 12 · 6.0 · 250/230 = 74.88",
        "Capacity  ff = 420.33 = min(950.0, 987.15, 807.89)  Pass",  # two cells side by side
        "Spacing  = 2 · 40 + (1.0 - 1) · 50  101.6  Pass = 80.0",
        "n = √(0.0^2 + 420.33^2)/113.16 = 8",  # the number of bolts chosen
        "Ff = Mf · 1000/(D - T) + Af = 77.69/(600.0 - 20.3) + 290.66 = 424.68",
        "A = 34 in. (6.0 in.) = 4.50 in.^2",  # 3/4 has lost its slash
    ],
)
def test_a_sum_that_may_have_been_misread_is_not_called_wrong(text):
    assert scan_text(text).discrepancies == ()


BRACKET = """{notes}\f
Connection B-1: bracket
The 1/2 in. plate is welded to the flange of a W10x49 column.
Reaction, Ru = {force} kips
Weld length, L = 12 in.
Use 1/4 in. fillet welds on both sides.
"""
LISTED = "Mark  Item     Force (kips)\nA-1   Gusset   See sheet\nB-1   Bracket  87\nB-2   Seat     12"


@pytest.mark.parametrize("force", [78, 69])
def test_a_force_that_is_miscopied_from_a_list_is_put_right_and_has_both_pages(force):
    found = scan_text(BRACKET.format(notes=LISTED, force=force))
    (slip,) = found.discrepancies
    assert (slip.kind, slip.origin.page, slip.page, slip.connections) == ("carried", 1, 2, ("B-1",))
    assert found.draft.connections[0].loads[0].shear == 87


@pytest.mark.parametrize(
    ("notes", "force"),
    [(LISTED, 87), (LISTED, 43.5), (LISTED, 58), ("Bolts are good for 11.9 kips per shear plane.", 21)],
)
def test_another_number_is_no_miscopy(notes, force):
    found = scan_text(BRACKET.format(notes=notes, force=force))
    assert (found.discrepancies, found.draft.connections[0].loads[0].shear) == ((), force)


@pytest.mark.parametrize(
    ("heading", "listed"), [("Service load", 48), ("Dead load", 48), ("Capacity", 98), ("Allowable load", 95)]
)
def test_a_listed_strength_or_unfactored_load_is_no_source(heading, listed):
    notes = f"LRFD\nMark  Item     {heading} (kips)\nB-1   Bracket  {listed}\nB-2   Seat     12"
    found = scan_text(BRACKET.format(notes=notes, force=78))
    assert (found.discrepancies, found.draft.connections[0].loads[0].shear) == ((), 78)


@pytest.mark.parametrize(
    ("notes", "force"), [(LISTED.replace("87", "48"), 78), ("", "1.2(20) + 1.6(20) = 78")]
)
def test_a_slip_never_lowers_the_force_that_is_reviewed(notes, force):
    found = scan_text(BRACKET.format(notes=notes, force=force))
    assert (len(found.discrepancies), found.draft.connections[0].loads[0].shear) == (1, 78)


def test_the_reviewer_can_close_a_comment_on_a_sum_until_its_figures_change():
    def finding(printed, *comments):
        text = BRACKET.format(notes="LRFD", force=20) + f"Bolts: Rn = 2(17.9) = {printed} kips"
        draft = scan_text(text).draft.connections[0].model_dump(exclude_unset=True) | {"comments": comments}
        (reviewed,) = reviewer.review({"connections": [draft]}).connections
        return next(each for each in reviewed.findings if each.rule == "calc-arithmetic-differs")

    say = {"key": finding(53.8).key, "close": "The bolts pass either way."}
    assert (finding(53.8, say).closed, finding(45.8, say).closed) == ("The bolts pass either way.", None)
