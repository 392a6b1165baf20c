"""The user says once what a column means, and an analysis program's table comes in."""

import pytest

import reviewer
from reviewer.api.inputs import (
    column_choices,
    column_file_bytes,
    is_column_file,
    load_contents,
    meaning_text,
    read_column_file,
    survey_columns,
)
from reviewer.intake.column_sources import read_column_options
from reviewer.intake.loading import holds_connections
from tests.intake.support import (
    SCHEDULES,
    csv_text,
    forces,
    notices,
    one,
    problems,
    read,
    refusal,
    saved,
    workbook,
)

ETABS = {
    "Brace": "Mark",
    "Output Case": "Load case",
    "P": "Axial force, tension positive",
    "V2": "Shear",
    "M3": "Moment",
}
RISA = {
    "Member Label": "Mark",
    "Axial": "axial, compression positive",
    "y Shear": "shear",
    "z-z Moment": "moment",
}
STAAD_ROWS = [
    ["Beam", "L/C", "Node", "Fx\nkip", "Fy\nkip", "Fz\nkip", "Mx\nkip-in", "My\nkip-in", "Mz\nkip-in"],
    [7, 101, 3, 20, 5, 0, 0, 0, 60],
    [None, None, 4, -20, -4, 0, 0, 0, 0],
    [None, 102, 3, -30, 6, 0, 0, 0, 72],
    [None, None, 4, 30, -5, 0, 0, 0, 0],
    [8, 101, 4, 1, 1, 0, 0, 0, 1],
]
STAAD = {"Beam": "Mark", "Fx": "Axial force, compression positive", "Fy": "Shear", "Mz": "Moment"}
JOINTS = """design_method: LRFD
units: SI
connections:
- {id: '7', type: hanger, loads: [{name: Own, axial: 44.482216152605}]}
"""


def with_forces(table, columns, joints=JOINTS, **options):
    files = [("forces.tsv", csv_text(table, "\t").encode()), ("job.yaml", joints.encode())]
    return load_contents(files, columns=columns, **options)


def under(heading, cell, meaning, **options):
    return read(csv_text([["Mark", "Type", heading], ["A", "hanger", cell]]), columns=meaning, **options)


def test_an_etabs_sheet_gives_every_combination():
    job = saved("office-5-etabs.xlsx", columns=ETABS)
    assert [len(each.loads) for each in job.connections] == [24, 24]
    assert forces(job.connections[0])[:2] == [("DStlS1 Max", 1.2, 10, 42), ("DStlS1 Min", 1.2, -9, 42)]
    assert "`P (kip)` is Axial force, in kips, tension positive; `V2 (kip)` is Shear" in notices(job)
    assert "`V3 (kip)` holds only zeros" in notices(job)
    # 120 kips on two 4 in. fillets of 1/4 in., which hold 1.5 x 1.392 x 4 x 8 = 67 kips at most.
    assert reviewer.review(job).connections[1].verdict == "revise"


def test_a_risa_table_is_read_with_its_own_sign():
    job = saved("office-6-risa.csv", columns=RISA)
    assert [each.id for each in job.connections] == ["M1", "M2"]
    assert forces(job.connections[0])[-1] == ("8", 44, 25.6, pytest.approx(105.6))


def test_a_staad_table_in_its_own_file_joins_the_connections_of_another():
    job = with_forces(STAAD_ROWS, STAAD | {"Node": "only 3"})
    assert forces(job.connections[0]) == [("Own", None, 10, None), ("101", 5, -20, 60), ("102", 6, 30, 72)]
    assert "only where `Node` is `3`, which leaves out rows 3, 5 and 6" in notices(job)
    both_ends = with_forces(STAAD_ROWS, STAAD)
    assert [load.name for load in both_ends.connections[0].loads][1:3] == ["101, Node 3", "101, Node 4"]
    assert "no connection has their mark: member 8" in notices(both_ends)


def test_a_fault_in_a_file_of_forces_names_its_cell_and_spoils_the_connection():
    rows = [STAAD_ROWS[0], [7, 101, 3, "lots", 5, 0, 0, 0, 60]]
    with pytest.raises(reviewer.InputError, match=r"connection 7, loads: in forces.tsv, line \d+, cell D2"):
        with_forces(rows, STAAD, keep_going=True)
    with pytest.raises(reviewer.InputError, match="these loads are for ASD"):
        with_forces([["Mark", "Va"], [7, 1]], None)
    with pytest.raises(reviewer.InputError, match="no connection has their mark"):
        with_forces([["Mark", "Vu"], [77, 1]], None)


def test_member_axes_are_never_guessed():
    assert all(not each.loads for each in saved("office-5-etabs.xlsx").connections)
    assert "this sheet is not read, since no column names" in notices(saved("office-5-etabs.xlsx"))
    content = (SCHEDULES / "office-5-etabs.xlsx").read_bytes()
    assert [each.cell for each in problems(content, columns={"Brace": "Mark"})] == ["H2", "I2", "M2"]
    risa = problems((SCHEDULES / "office-6-risa.csv").read_bytes(), "a.csv")
    assert [each.cell for each in risa] == ["A2", "D2", "E2", "I2"]
    flat = "Member Label,Type,Axial[k],Shear[k]\nM1,hanger,1,2\n"
    assert len(problems(flat, columns={"Member Label": "Mark"})) == 2


def test_a_force_that_is_left_out_is_named():
    job = saved("office-5-etabs.xlsx", columns=ETABS | {"M3": "ignore"})
    assert "`M3 (kip-ft)` is left out, though it may hold loads that are not zero" in notices(job)


@pytest.mark.parametrize(
    ("heading", "key", "meaning", "axial"),
    [
        ("F", "F", "Axial force, lb, tension positive", [0.5]),
        ("F (lb)", "F", "loads.axial, compression positive", [-0.5]),
        ("Uplift [lb]", "UPLIFT", "Axial force (lb), either sign", [0.5, -0.5]),
        ("F (wind)", "F (wind)", "Axial force, lb, tension positive", [0.5]),
        ("Shear", "Shear", "Axial force, tension positive", [500]),
    ],
)
def test_a_meaning_gives_the_field_unit_and_sign(heading, key, meaning, axial):
    assert [load.axial for load in under(heading, 500, {key: meaning}).connections[0].loads] == axial


@pytest.mark.parametrize(
    ("heading", "meaning", "cause"),
    [
        ("F", "Axial force", "add tension positive, compression positive or either sign"),
        ("F", "Sheer", "did you mean Shear?"),
        ("F", "Shear, kip-ft", "kip-ft is not a unit of Shear"),
        ("F", "Shear, tension positive", "`tension positive` is not understood"),
        ("F (kN)", "Shear, kips", "is in kN, but you said kips"),
        ("F (tonf)", "Shear, kips", "`tonf` is not a unit that is known"),
        ("F (service)", "Shear, kips", "service"),
        ("F", "Shear, only 7", "there is no row where `F` is `7`"),
        ("F", "Type", "both give type"),
        ("F", "default 3", "only a field takes a default"),
    ],
)
def test_a_meaning_that_could_mislead_is_refused(heading, meaning, cause):
    with pytest.raises(reviewer.InputError) as raised:
        under(heading, 5, {"F": meaning}, design_method="LRFD")
    assert cause in str(raised.value)


def test_a_symbol_keeps_its_case_and_a_sheet_its_own_meaning():
    assert "has a column `Q`, so its meaning is not used" in notices(under("q", 5, {"Q": "Shear"}))
    book = workbook([["Mark", "Type", "F"], ["A", "hanger", 1]], Wind=[["Mark", "F"], ["A", 2]])
    loads = one(book, columns={"F": "Shear", "Wind!F": "Moment"}).loads
    assert [(load.shear, load.moment) for load in loads] == [(1, None), (None, 2)]


def test_several_columns_make_one_mark_and_rows_are_chosen_by_pattern_or_end():
    rows = [["Story", "Brace", "Output Case", "Station", "V2", "M3"]]
    rows += [["L2", "D1", case, at, at + 1, 0] for case in ("Dead", "DStl1") for at in (0, 7, 14)]
    rows += [["L3", "D1", "DStl1", 9, 99, 0]]
    book = workbook([["Mark", "Type"], ["L2 D1", "hanger"]], Forces=rows)
    columns = {"Story": "Mark", "Brace": "Mark", "V2": "Shear", "Output Case": "Load case, only DStl*"}
    job = read(book, columns=columns | {"Station": "only least or greatest"})
    assert [load.shear for load in job.connections[0].loads] == [1, 15]
    assert "member L3 D1" in notices(job)


def test_a_column_file_is_named_or_lies_among_the_inputs(tmp_path):
    (tmp_path / "forces.csv").write_bytes((SCHEDULES / "office-6-risa.csv").read_bytes())
    (file := tmp_path / "columns.yaml").write_bytes(column_file_bytes(RISA | ETABS))
    named, found = reviewer.load(tmp_path / "forces.csv", columns=file), reviewer.load(tmp_path)
    assert named.connections == found.connections == saved("office-6-risa.csv", columns=RISA).connections
    assert [each.name for each in found.inputs] == ["forces.csv", "columns.yaml"]
    assert "is not used" not in notices(found)
    assert holds_connections(file)
    overruled = reviewer.load(tmp_path, columns=[file, {"Axial": "Axial force, tension positive"}])
    assert overruled.connections[0].loads[0].axial == -3.2


def test_a_column_file_keeps_any_heading_as_text():
    columns = {"No": "Mark", "010": "ignore", "Ω: #1": "Shear, kN, reversed", "S!null": "only I or J"}
    content = column_file_bytes(columns)
    assert read_column_file("a.yaml", content) == columns
    assert is_column_file("a.yaml", content.decode().encode("utf-16"))
    assert not is_column_file("a.yaml", JOINTS.encode())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("format: 2\ncolumns: {A: Mark}", "line 1: this version reads format 1"),
        ("columns:\n  A: Mark\n  B: Sheer", "line 3: the column `B`: `Sheer` is not a field"),
        ("columns:\n  A: Mark\n  A: Shear", "duplicate key"),
        ("columns:\n  A: [Shear]", "expected a meaning on one line"),
        ("columns: {A: Mark}\nV2: Shear", "line 2: unknown key `V2`"),
        ("- A", "this is not a column file"),
    ],
)
def test_a_bad_column_file_is_refused_at_its_line(text, cause):
    with pytest.raises(reviewer.InputError, match=cause):
        read_column_file("a.yaml", text.encode())


def test_options_are_split_at_their_last_equals_sign():
    assert read_column_options(["x=0 V = Shear, kN"]) == {"x=0 V": "Shear, kN"}
    for options in (["V2"], ["V2=Shear", "V2=Moment"]):
        with pytest.raises(reviewer.InputError, match="--column"):
            read_column_options(options)


def test_a_form_can_settle_every_column_that_is_needed():
    files = [("a.xlsx", (SCHEDULES / "office-5-etabs.xlsx").read_bytes()), ("bad.xlsx", b"?")]
    seen = {column.heading: column for column in survey_columns(files)}
    assert seen["P (kip)"][4:8] == (("10", "-9", "20"), "needed", None, "kips")
    assert (seen["Brace"].status, seen["Sides"].field) == ("needed", "weld.sides")
    picks = {
        "Brace": meaning_text("id"),
        "Output Case": meaning_text("loads.name"),
        "P (kip)": meaning_text("loads.axial", sign="tension positive"),
        "V2 (kip)": meaning_text("loads.shear"),
        "M3 (kip-ft)": meaning_text("loads.moment"),
        "Story": meaning_text(None),
    }
    columns = {seen[heading].key: meaning for heading, meaning in picks.items()}
    assert "needed" not in {column.status for column in survey_columns(files, columns)}
    expected = saved("office-5-etabs.xlsx", columns=ETABS).connections
    assert load_contents(files[:1], columns=columns).connections == expected


def test_a_table_with_no_known_mark_is_still_surveyed():
    seen = survey_columns([("a.csv", b"Thing,type,design_method,End,Qa\nB1,hanger,LRFD,I,-80\n")])
    assert [column.heading for column in seen if column.status == "needed"] == ["Thing", "End", "Qa"]


def test_every_choice_that_a_form_offers_is_accepted():
    texts = [
        meaning_text(choice.field, unit, sign)
        for choice in column_choices()
        for unit in (None, *choice.units)
        for sign in choice.signs or (None,)
    ]
    columns = {f"Column {n}": text for n, text in enumerate(texts)}
    assert read_column_file("a.yaml", column_file_bytes(columns)) == columns


def test_the_refusal_of_an_unknown_load_names_the_option():
    assert "--column" in refusal("Mark,Type,Hu\nA,hanger,3\n")
