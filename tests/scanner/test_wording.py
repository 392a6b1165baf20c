"""Wordings, damage from text extraction and look-alikes, as text. Every sample is ours and model-labelled."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.scanner.packages.build import kinds, scan_text

USED, DECLINED, CAPACITY = "ductility_factor", "ductility_factor_declined", "capacity_weld"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Weld demand with a 25% ductility increase", [USED]),
        ("Weld stress distribution factor  1.25", [USED]),
        ("Weld\nβ = 0.80 (ductility)", [USED]),
        ("Weld ductility factor = 1,25", [USED]),
        ("Weld ductility factor = 1,00", [DECLINED]),
        ("Weld ductility factor: 1.25 (not used in bolt checks)", [USED]),
        ("The 1.25 factor is not applied to the bolts, but it is applied to the weld.", [USED]),
        ("The weld ductility factor of 1.25 is not required, but is conservatively applied.", [USED]),
        ("The weld's duc-\ntility factor is omit-\nted.", [DECLINED]),
        (r"$f_{weld} = \max(f_{peak}, 1.25 f_{avg})$", [USED]),
        ("tmin =\n6.19 D\nFu", ["eq_9_3"]),
        ("tmin = (6.19 or 3.09) D/Fu", ["eq_9_3", "eq_9_2"]),
        ("tmin = (3.09)D/Fu", ["eq_9_2"]),
        ("tmin = 3.09D/Fu × 2 = 0.29 in.", ["eq_9_3"]),
        ("Useful weld size = Fu * tw / (1.414 * Fexx)", ["eq_9_3"]),
        ("Useful weld size = 0.707 * Fu * t / Fexx", ["eq_9_3"]),
        ("w = Fu * t / (0.707 * 2 * Fexx)", ["eq_9_3"]),
        ("Dmax = tw * Fu / (Fexx * C1 * 0.044)", ["eq_9_2"]),
        ("The minimum required support thickness is scaled from Table 10-2.", ["eq_9_2"]),
        ("Weld size\n5\n8\ntp", [CAPACITY]),
        ("w ≥ 5⁄8 tp", [CAPACITY]),
        ("Each fillet is 75% of the plate thickness.", [CAPACITY]),
        ("Each fillet is s of the plate thickness.", [CAPACITY]),
    ],
)
def test_a_wording_is_found(text, expected):
    assert sorted(kinds(scan_text(text))) == sorted(expected)


@pytest.mark.parametrize(
    "text",
    [
        "Do not omit the weld ductility factor.",
        "The weld ductility factor is not necessarily required.",
        "Minimum weld length\nLmin\n = 4 x w\n = 1.250\n[in]",
        "Weld.  Pu = 1.4D = 1.4(20) = 28 kips",
        "Weld of the link's end plate: R = 1.25 Ry Vn",
        "Weld length = 6.19 in, Fu = 65 ksi",
        "Live load distribution factor = 1.25 for the welded girder",
        "The gusset is welded to the beam.",
    ],
)
def test_a_look_alike_is_not_reported(text):
    assert kinds(scan_text(text)) == []


def sums(text):
    return [(round(each.computed, 3), each.agrees) for hit in scan_text(text).hits for each in hit.arithmetic]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("tmin = 6.19(4)/65 = 0.381 in.", [(0.381, True)]),
        ("tmin = 6.19(4)/65 = 0.318 in.", [(0.381, False)]),
        ("Weld to develop the plate: w = 5/8 tp = 0.625(3/8 in.) = 0.234 in.", [(0.234, True)]),
        ("Weld: D = 1.25(181)/[2(1.392)(26)] = 4", [(3.126, True)]),
        ("       6.19(4)\ntmin = ------- = 0.318 in.\n         65", [(0.381, False)]),
        (
            "$$t_{min} = \\frac{6.19D}{F_u}$$\n(*Manual* Eq. 9-7)\n$$= \\frac{6.19(4)}{65}$$\n$$= 0.381$$",
            [(0.381, True)],
        ),
        ("tmin = 6.19D/Fu\n   6.19(4)\n=\n    65 ksi\n= 0.381 in.", [(0.381, True)]),
        ("         6.19 · 3\ntmin :=            = 0.286 in\n            65", [(0.286, True)]),
        ("Weld: D = 1.25(181)/[2(1.392)(2.17 ft)] = 3.13", [(3.121, True)]),
        # A sum that may have been misread is not called wrong.
        ("tmin = 6.19(4) = 65 ksi = 0.381 in.", []),
        ("tmin = 6.19(4)\n65\n= 0.318 in.", []),
        ("Weld: D = 1.25(181)/[2(1.392)(26)] = 3,13", []),
    ],
)
def test_a_printed_sum_is_worked_again(text, expected):
    assert sums(text) == expected


def gusset(*lines):
    scan = scan_text("\n".join(["Connection G-1: corner gusset", *lines, "Weld ductility factor = 1.25"]))
    return scan.draft.connections[0], {doubt.field for doubt in scan.doubts}


@pytest.mark.parametrize(
    ("printed", "size"),
    [
        ("5/16 in.", 5 / 16),
        ("5⁄16 in.", 5 / 16),
        ("⅜ in.", 3 / 8),
        ("c-in.", 5 / 16),
        ("v-in.", 7 / 16),
        ("8 mm", 8 / 25.4),
    ],
)
def test_a_weld_size_is_read_however_it_was_extracted(printed, size):
    assert gusset(f"Use {printed} fillet welds.")[0].weld.size == pytest.approx(size)


@pytest.mark.parametrize("printed", ["34 in.", "516 in.", "4-in.", "2 in."])
def test_a_size_that_may_have_lost_its_slash_is_left_empty_and_shown(printed):
    connection, doubts = gusset(f"Use {printed} fillet welds.")
    assert (connection.weld.size, doubts) == (None, {"weld.size"})


def test_a_table_with_a_cell_to_a_line_is_read():
    connection, _ = gusset(
        "Forces at the gusset edge", "shear V", " = 40.5", "[kips]",
        "Fillet leg size", "w", " = 5⁄16", "[in]",
        "Weld length", "Lw", " = ", " = 20.000", "[in]",
    )  # fmt: skip
    assert (connection.loads[0].shear, connection.weld.size, connection.weld.length) == (40.5, 5 / 16, 20)


def test_a_blank_cell_does_not_make_a_fraction_of_its_neighbours():
    connection, _ = gusset("Shear  Vu = 95 kips", "Bolts  n  =", "Axial  Nu = 65 kips")
    assert (connection.loads[0].shear, connection.loads[0].axial) == (95, 65)


def test_feet_are_converted():
    connection, _ = gusset("Vu = 95 kips", "Mu = 154 kip-ft", "Weld length = 2'-2\"")
    assert (connection.loads[0].moment, connection.weld.length) == (154 * 12, 26)


def test_two_readings_that_differ_leave_the_value_empty():
    connection, doubts = gusset("Weld length = 20 in.", "Weld length = 26 in.")
    assert (connection.weld.length, doubts) == (None, {"weld.length"})


def test_half_a_load_case_is_not_drafted():
    connection, doubts = gusset("Vu = 95 kips", "The moment is on the sketch.")
    assert (connection.loads, doubts) == ((), {"loads", "loads.shear"})


def test_one_connection_lends_nothing_to_the_next():
    first = "Connection G-1: corner gusset\nWeld length = 20 in.\nWeld ductility factor = 1.25\n"
    _, second = scan_text(first + "Connection H-2: hanger\nWeld ductility factor = 1.0").draft.connections
    assert (second.id, second.type, second.weld.length) == ("H-2", "hanger", None)


PIECES = [
    "weld", "1.25", "favg", "tmin", "6.19", "3.09", "D", "Fu", "=", "/", "(", ")", "0", "5/8", "tp", "in.",
    "kips", "Connection G-1", "Gusset to beam", "LRFD", "ASD", "\n", "\f", "---", "ductility factor",
    "Rf", "Vu", "$$", "^", "weld length", "√", "1e999", "×",
]  # fmt: skip


@given(st.lists(st.sampled_from(PIECES), max_size=40))
def test_jumbled_text_gives_hits_on_pages_that_exist(pieces):
    scan = scan_text("Weld ductility factor = 1.25\n" + " ".join(pieces))
    names = {each.id for each in scan.draft.connections}
    assert all(1 <= hit.page <= scan.pages and set(hit.connections) <= names for hit in scan.hits)
