"""Schedules in the habits of different offices. The files in schedules/ are model-written."""

import pytest

import reviewer
from reviewer.fields.flat import to_flat
from tests.intake.support import SCHEDULES, csv_text, forces, notices, one, problems, read, saved, workbook


def meant(*connections, method="LRFD"):
    return reviewer.parse({"design_method": method, "connections": list(connections)}).connections


def joint(mark, kind, thickness, grade, size, length, /, *loads, **weld):
    element = {"thickness": thickness} | (grade if isinstance(grade, dict) else {"grade": grade})
    weld = {"size": size, "length": length, **weld}
    return {"id": mark, "type": kind, "element": element, "weld": weld, "loads": list(loads)}


def bracket(mark="B-1", length=12, loads=({"shear": 100},), **weld):
    return joint(mark, "bracket", 0.75, "A36", 0.25, length, *loads, **weld)


def gusset_case(name, sign):
    return {"name": name, "shear": sign * 95, "axial": sign * 65, "moment": sign * 154 * 12}


MILD = {"Fy": 36, "Fu": 58}
MEANT = {
    "numbered-note.xlsx": [bracket(electrode="E70")],
    "fillet-weld-group.xlsx": [bracket()],
    "callouts.csv": [bracket(sides=2), bracket("B-2", sides=2), bracket("B-3")],
    "ft-in.csv": [bracket(length=18)],
    "max-min.csv": [bracket(loads=[{"name": "ENV Max", "shear": 60}, {"name": "ENV Min", "shear": -80}])],
    "units-kip-ft.csv": [bracket(loads=[{"shear": 40, "moment": 1200}])],
    "office-1-tabs.xlsx": [
        joint("ST-1", "single_plate", 3 / 8, "A36", 1 / 4, 9, {"shear": 32}, electrode="E70"),
        joint("ST-2", "single_plate", 3 / 8, "A36", 1 / 4, 12, {"shear": 48}, electrode="E70"),
        joint("ST-3", "single_plate", 1 / 2, "A36", 5 / 16, 18, {"shear": 85}, electrode="E70"),
    ],
    "office-2-gussets.xlsx": [
        joint(
            *("GP-1", "corner_gusset", 3 / 4, {"grade": "A572-50", "Fy": 50}, 5 / 16, 26),
            *(gusset_case("1.2D+1.0W", 1), gusset_case("0.9D-1.0W", -1)),
        ),
        joint(
            "GP-2",
            "chevron_gusset",
            1 / 2,
            {"grade": "A36", "Fy": 36},
            1 / 4,
            40,
            {"name": "1.2D+1.0W", "shear": 140},
        ),
    ],
    "office-3-callouts.xlsx": [
        joint("H1", "hanger", 1 / 2, "A36", 5 / 16, 12, {"axial": 60}, sides=2),
        joint("H2", "hanger", 3 / 4, "A36", 5 / 16, 14, {"axial": 95}, sides=2),
        joint("H3", "hanger", 3 / 8, "A36", 1 / 4, 8, {"axial": 30}),
        joint("B1", "bracket", 5 / 8, "A572-50", 3 / 8, 14, {"shear": 45}, sides=2, kind="fillet"),
    ],
}


@pytest.mark.parametrize("name", MEANT)
def test_a_schedule_is_read_as_its_author_meant(name):
    assert saved(name).connections == meant(*MEANT[name])


def test_a_struck_row_is_passed_over_with_a_note():
    job = saved("office-4-revised.xlsx")
    assert job.connections == meant(
        joint("B-1", "bracket", 1 / 2, MILD, 1 / 4, 12, {"shear": 20, "eccentricity": 4}, sides=2),
        joint("B-2", "bracket", 1 / 2, MILD, 1 / 4, 12, {"shear": 200, "eccentricity": 4}, sides=2),
        joint("B-3", "bracket", 5 / 8, MILD, 5 / 16, 12, {"shear": 25, "eccentricity": 4}, sides=2),
        method="ASD",
    )
    assert "struck through, and so not read: row 5" in notices(job)


@pytest.mark.parametrize(("name", "strength"), [("hash-sides.csv", 70), ("weld-in-title-block.csv", 60)])
def test_a_one_sided_weld_fails(name, strength):
    (review,) = reviewer.review(saved(name)).connections
    capacity = 0.75 * 0.6 * strength * 0.7071 * 0.25 * 12
    assert (review.verdict, review.values["weld_ratio"]) == (
        "revise",
        pytest.approx(100 / capacity, rel=1e-3),
    )


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("service-loads.csv", "names a load for ASD"),
        ("plus-minus-load.csv", "unknown column `Hu (k)`, which may be a load"),
        ("slash-pair.csv", "such as ASD/LRFD"),
        (
            "wrong-hints.csv",
            "`Brace gusset` could be either kind of gusset; write corner_gusset or chevron_gusset",
        ),
    ],
)
def test_what_has_two_meanings_is_refused(name, cause):
    (problem,) = problems((SCHEDULES / name).read_bytes(), name)
    assert cause in problem.message


def test_a_shear_plate_is_a_single_plate_and_a_single_fillet_is_on_one_side():
    plate, single = saved("wrong-hints.csv", keep_going=True).connections
    assert (plate.type, single.weld.kind, single.weld.sides) == ("single_plate", "fillet", 1)


def test_welds_further_apart_than_their_bar_is_wide_draw_a_comment():
    (review,) = reviewer.review(saved("spacing-wider-than-bar.yaml")).connections
    assert "stated-fact-contradicted" in [finding.rule for finding in review.findings]


def row(kind="hanger", **cells):
    return csv_text([["Mark", "Type", *cells], ["A", kind, *cells.values()]])


def given(content, **options):
    flat = to_flat(one(content, **options), "US")
    return " ".join(f"{key}={value}" for key, value in flat.items() if "." in key)


@pytest.mark.parametrize(
    ("heading", "cell", "values"),
    [
        ("Plate thickness", "PL 12 x 3/4", "element.thickness=3/4"),
        ("Plate thickness", 'PL½"×8" (A572 Gr. 50)', "element.thickness=1/2 element.grade=A572-50"),
        ("Plate thickness", "PL 12.7x300mm", "element.thickness=1/2"),
        ("Plate thickness", '3/8" THK. PLATE', "element.thickness=3/8"),
        ("Support", "PL 1x14", "support.thickness=1"),
        ("Support", "W14x90 col. flg.", "support.shape=W14x90 support.part=flange"),
        ("Support", "W460x89 (web)", "support.shape=W18x60 support.part=web"),
        ("Weld size", '5/16" x 1\'-0" LG. NS/FS', "weld.size=5/16 weld.length=12 weld.sides=2"),
        ("Weld size", "1/4 one side (typ.), E60XX", "weld.size=1/4 weld.sides=1 weld.electrode=E60"),
        ("Weld size", "CJP", "weld.kind=cjp"),
        ("Weld length", "12 ea. side", "weld.length=12 weld.sides=2"),
        ("Weld type", "Dbl. fillet", "weld.kind=fillet weld.sides=2"),
        ("Plate grade", "A36 U.N.O.", "element.grade=A36"),
        ("Weld length (ft-in)", "1-6 1/2", "weld.length=18.5"),
        ("Weld length (ft-in)", '8"', "weld.length=8"),
        ("Tab thk.", "3/8", "element.thickness=3/8"),
        ("Thickness of gusset PL", "3/8", "element.thickness=3/8"),
        ("Pl. Mat'l", "A36", "element.grade=A36"),
        ("Weld size, w (in)", "1/4", "weld.size=1/4"),
        ("Weld size (one side)", "1/4", "weld.size=1/4 weld.sides=1"),
        ("Weld size D (16ths)", "5", "weld.size=5/16"),
        ("Plate (A36)", "3/8", "element.thickness=3/8 element.grade=A36"),
        ("Weld lgth. per side", "9", "weld.length=9"),
        ("Supporting member", "W14x90", "support.shape=W14x90"),
        ("Req'd shear strength (k)", "9", "loads.0.shear=9"),
        ("Shear (Vu), kips", "9", "loads.0.shear=9"),
        ("Tu (k)", "9", "loads.0.axial=9"),
        ("Compression", "9", "loads.0.axial=-9"),
        ("Cu (k)", "-9", "loads.0.axial=-9"),
        ("Axial (k)", "80 C", "loads.0.axial=-80"),
        ("Axial", "80 k (T)", "loads.0.axial=80"),
    ],
)
def test_a_heading_and_a_cell_are_read_by_their_words(heading, cell, values):
    assert given(row(**{heading: cell})) == values


@pytest.mark.parametrize(
    ("kind", "cells", "cause"),
    [
        ("hanger", {"Weld size": "1/4 x 3-12"}, "expected a size"),
        ("hanger", {"Weld size": "5/16 x 3/8"}, "expected a size"),
        ("hanger", {"Weld length": "2 @ 12"}, "expected a length"),
        ("hanger", {"Weld size": "1/4 PJP"}, "expected a size"),
        ("hanger", {"Plate thickness": "(2) PL 1/2"}, "expected a size"),
        ("hanger", {"Weld size": "1/4 B.S.", "Sides": 1}, "this callout disagrees with line 2, cell D2"),
        ("lapped_member", {"Weld size": "(2) 1/4"}, "could count its lines of weld or the faces"),
        ("hanger", {"Weld length (ft-in)": "2"}, "could be feet or inches"),
        ("hanger", {"Reaction (k)": 9}, "could act along the weld or across it"),
        ("hanger", {"Tu (k-ft)": 9}, "may be a load"),
        ("hanger", {"Shear per side": 9}, "may be a load"),
        ("hanger", {"Shear provided": 9}, "may be a load"),
        ("hanger", {"Shear": 9, "Required axial capacity (k)": 9}, "may be a load"),
        ("hanger", {"Axial": "50 T"}, "expected a force"),
        ("hanger", {"Weld size": "±1/4"}, "is two values"),
        ("hanger", {"Units": "kip-ft"}, "is a unit of moments"),
        ("corner", {"Brace force": "±90", "Shear": "±40"}, "give each sign its own row"),
    ],
)
def test_a_cell_with_two_readings_is_refused(kind, cells, cause):
    assert cause in str(problems(row(kind, **cells))[0])


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        ({"Weld to beam": "1/4", "Weld to column": "5/16"}, "is one of 2 that could be the weld size"),
        ({"Gusset": "see detail"}, "`Gusset` is not a known field"),
        ({"Min. weld size": "3/16"}, "is not a known field"),
        ({"Required weld size": "3/16"}, "is not a known field"),
        ({"Shear tab length (in)": "12"}, "is not a known field"),
    ],
)
def test_a_doubtful_heading_is_not_read(cells, said):
    assert given(row(**cells)) == ""
    assert said in notices(read(row(**cells)))


def test_a_strength_beside_a_load_is_passed_over():
    assert given(row(**{"Vu (k)": 9, "φRn (k)": 20, "Weld capacity (k)": 30})) == "loads.0.shear=9"


def test_a_bad_cell_under_a_guessed_heading_is_named_and_no_note_stands_in_for_it():
    rows = [["Mark", "Type", "Weld to beam"], ["A", "hanger", "3/16 x 3-12"], ["B", "hanger", "1/4"]]
    job = read(csv_text([*rows, ["C", "hanger", "1/4"], ["All welds 3/8 U.N.O."]]))
    assert [each.weld.size for each in job.connections] == [None, 0.25, 0.25]
    assert "cell C2, weld.size: this cell is not read" in notices(job)


@pytest.mark.parametrize("cell", ["±300", "+/-300", "+/- 300 k", "300 T/C"])
def test_a_load_of_either_sign_is_two_load_cases(cell):
    found = one(row(LC="Wind", Shear=100, Axial=cell))
    assert forces(found) == [
        ("Wind (+axial force)", 100, 300, None),
        ("Wind (-axial force)", 100, -300, None),
    ]


def test_either_sign_may_stand_in_a_heading_or_a_number_format():
    shown = workbook(
        [["Mark", "Type", "Axial"], ["A", "hanger", 7]], lambda s: setattr(s["C2"], "number_format", '"±"0')
    )
    for content in (shown, row(**{"Axial (± kips)": 7}), row(**{"±Pu": 7})):
        assert [load.axial for load in one(content).loads] == [7, -7]


def test_several_loads_of_either_sign_are_taken_in_every_combination():
    found = one(row(Shear="±1", Axial="±2", Moment="±0"))
    assert [(load.shear, load.axial) for load in found.loads] == [(1, 2), (1, -2), (-1, 2), (-1, -2)]


@pytest.mark.parametrize(
    ("cells", "axial"),
    [
        ({"Tension": 50, "Compression": 80}, [50, -80]),
        ({"Tu (k)": "-", "Cu (k)": 80}, [-80]),
        ({"Pu max": 50, "Pu min": -80}, [50, -80]),
    ],
)
def test_two_columns_of_one_load_are_each_a_load_case(cells, axial):
    assert [load.axial for load in one(row(**cells)).loads] == axial


@pytest.mark.parametrize("save", [csv_text, workbook])
def test_headings_may_run_down_the_side(save):
    rows = [["Units", "US"], ["Mark", None, "A", "B"], ["Type", None, "hanger", "bracket"]]
    rows += [["Weld length", "ft", 1, 2], ["Shear", "kips", 5, "lots"], ["All welds E60XX"]]
    job = read(save(rows), keep_going=True)
    assert [(each.id, each.weld.length, each.weld.electrode) for each in job.connections] == [
        ("A", 12, "E60")
    ]
    assert job.rejected[0].cell == "D5"


def test_a_title_or_a_section_gives_a_type_that_no_column_does():
    top = ["Mark", "Weld size", "Shear"]
    assert one(csv_text([["SHEAR TAB SCHEDULE (LRFD)"], [], top, ["A", "1/4", 9]])).type == "single_plate"
    job = read(csv_text([top, ["Hangers"], ["A", "1/4", 9], ["Corner gussets"], ["B", "1/4", 9]]))
    assert [each.type for each in job.connections] == ["hanger", "corner_gusset"]
    assert "`Hangers` was taken to mean that the rows under it are of type hanger" in notices(job)
    assert "type: missing" in str(problems(csv_text([["Post Office"], [], top, ["A", "1/4", 9]]))[0])
