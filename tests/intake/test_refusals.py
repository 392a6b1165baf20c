"""What is refused in any format, and the limits."""

import json

import pytest

import reviewer
from reviewer.common import limits
from reviewer.fields.flat import from_flat, to_flat
from tests.intake.support import csv_text, notices, one, patched, problems, read, refusal, workbook


def in_each_format(values):
    flat = {"id": "A", "type": "hanger", **values}
    rows = [list(flat), list(flat.values())]
    text = json.dumps({"connections": [from_flat(flat)]}, indent=1)
    return [(text, "a.json"), (text, "a.yaml"), (csv_text(rows), "a.csv"), (workbook(rows), "a.xlsx")]


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"weld.size": "8 kips"}, "weld.size: `8 kips` is in a unit of force"),
        ({"weld.size": -0.25}, "weld.size: must be more than 0"),
        ({"weld.size": "inf"}, "weld.size: expected a finite number"),
        ({"weld.size": 5}, "was 5/16 or 5 mm meant?"),
        ({"weld.size": 12}, "was 12/16 or 12 mm meant?"),
        ({"element.grade": "A63"}, "unknown grade `A63`; did you mean A36?"),
        ({"element.grade": "A572"}, "has several grades"),
        ({"support.shape": "W14x54"}, "unknown shape `W14x54`; did you mean W14x53"),
        ({"element.Fy": 65, "element.Fu": 50}, "element.Fu: Fu (50 ksi) is below Fy (65 ksi)"),
        ({"element.Fy": 345}, "if 345 MPa was meant, write the unit"),
        ({"type": "hangar"}, "did you mean hanger?"),
        ({"loads.shear": "1,250 kN"}, "could mean 1250 or 1.25"),
        ({"loads.shear": 9, "loads.moment": 9, "loads.eccentricity": 1}, "could be counted twice"),
        ({"facts.distortion": "maybe"}, "expected yes or no"),
    ],
)
def test_a_bad_value_is_refused_with_its_place_and_cause(values, cause):
    for content, name in in_each_format(values):
        (problem,) = problems(content, name)
        assert cause in str(problem)
        assert (problem.file, problem.connection) == (name, "A")
        assert (problem.sheet and problem.cell) or problem.line > 1


@pytest.mark.parametrize(
    ("field", "typed", "meant"),
    [
        ("element.grade", "ASTM A572 Gr. 50", "A572-50"),
        ("support.shape", "w14 X 53", "W14x53"),
        ("weld.electrode", "e7018", "E70"),
        ("weld.sides", "both sides", "2"),
        ("type", "Shear Tab", "single_plate"),
        ("calc.element_check", "Eq. 9-3", "eq_9_3"),
    ],
)
def test_a_word_is_read_as_people_spell_it(field, typed, meant):
    for content, name in in_each_format({field: typed}):
        assert to_flat(one(content, name))[field] == meant


def test_every_fault_in_a_yaml_file_is_named_at_once():
    text = """desing_method: LRFD
connections:
  - id: A
    type: hanger
    weld: {size: 1/4, lenght: 10}
    element:
      thickness: 1/2
      thickness: 3/4
  - id: B
    type: hanger
    size: 1/4
  - {id: b, type: other}
"""
    found = {(each.line, each.field): each.message for each in problems(text, "a.yaml")}
    assert found == {
        (1, "desing_method"): "unknown key; did you mean design_method?",
        (5, "weld.lenght"): "unknown key; did you mean length?",
        (8, "element.thickness"): "duplicate key; it is also on line 7",
        (11, "size"): "unknown key here; did you mean a connection's support.opposite.size or weld.size?",
        (12, "id"): "duplicate id; B is also at line 9",
    }


@pytest.mark.parametrize(
    ("text", "name", "cause"),
    [
        ('{"connections": [{"id": "A",\n"type": "other",\n"type": "hanger"}]}', "a.json", "duplicate key"),
        ('{"connections": [\n{"id": "A"},\n]}', "a.json", "comma"),
        ("connections:\n\t- id: A", "a.yaml", "line 2: not valid YAML"),
        ("format: 2\nconnections: []", "a.yaml", "reads format 1, not `2`"),
        ("connections: !!python/object:os.system x", "a.yaml", "is not read"),
        ("connections: [{id: A, type: other, loads: [{shear: 1,250}]}]", "a.yaml", "1,250 in quotes"),
        ("", "a.yaml", "it is empty"),
        ("%PDF-1.7", "a.pdf", "weld-reviewer scan"),
    ],
)
def test_a_file_that_is_not_sound_is_refused(text, name, cause):
    assert cause in refusal(text, name)


def test_yaml_that_was_pasted_with_hard_spaces_is_read():
    assert one("connections:\n\xa0\xa0- id:\xa0A\n\xa0\xa0\xa0\xa0type: other\n", "a.yaml").id == "A"


def test_a_folder_is_one_job_and_an_id_is_unique_across_it(tmp_path):
    (tmp_path / "a.csv").write_text("id,type\nA,other\n", encoding="utf-8")
    (tmp_path / "b.xlsx").write_bytes(workbook([["id", "type"], ["B", "other"]]))
    (tmp_path / "~$b.xlsx").write_bytes(b"lock")
    (tmp_path / "old.xls").write_bytes(b"old")
    job = reviewer.load(tmp_path, tmp_path / "a.csv")
    assert [each.id for each in job.connections] == ["A", "B"]
    assert "a .xls file in a folder is not read" in notices(job)
    (tmp_path / "c.yaml").write_text("connections: [{id: A, type: other}]", encoding="utf-8")
    with pytest.raises(reviewer.InputError, match=r"duplicate id; A is also at .*a\.csv, line 2"):
        reviewer.load(tmp_path)


THREE = [["id", "type", "Shear"], *([name, "other", 1] for name in "ABC")]


@pytest.mark.parametrize(
    ("limit", "value", "content", "cause"),
    [
        ("FILE_BYTES", 20, csv_text(THREE), "over the limit"),
        ("UNPACKED_BYTES", 2000, workbook(THREE), "unpacked, this workbook is over the limit"),
        ("ROWS", 3, csv_text(THREE), "at most 3 rows"),
        ("ROWS", 3, workbook(THREE), "more than 3 rows"),
        ("COLUMNS", 2, csv_text(THREE), "at most 2 columns"),
        ("COLUMNS", 2, workbook(THREE), "more than 2 columns"),
        ("CELLS", 11, workbook(THREE), "more than 11 cells"),
        ("CONNECTIONS", 2, csv_text(THREE), "at most 2 connections"),
        ("LIST_ITEMS", 2, "id,type,Shear\n" + "A,other,1\n" * 3, "the limit is 2"),
    ],
    ids=range(9),
)
def test_past_a_limit_is_refused(monkeypatch, limit, value, content, cause):
    assert read(content).connections
    monkeypatch.setattr(limits, limit, value)
    assert cause in refusal(content)


def test_nesting_aliases_and_entities_are_refused_before_they_grow():
    assert "nested more than 20 deep" in refusal("connections: " + "[" * 500 + "]" * 500, "a.yaml")
    assert "nested more than 20 deep" in refusal("[" * 100_000, "a.json")
    laughs = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12))
    assert "aliases repeat more than 2,000,000 values" in refusal(laughs, "a.yaml")
    assert "XML entities" in refusal(patched(workbook(THREE), "<worksheet ", "<!DOCTYPE a><worksheet "))


def test_fasteners_that_reach_behind_the_interface_are_noted_or_refused():
    # At 30 degrees, a corner 4 in. off the axis is 3.46 in. lower, and the axis rises half of its length.
    text = "id,type,whitmore.width,whitmore.angle,whitmore.length,whitmore.gap\nA,brace_plate,8,30,{},{}\n"
    assert read(text.format(6, 7)).notices == ()
    assert "cell F2, connection A, whitmore.0.gap" in notices(read(text.format(6, 1)))
    assert "a far corner" in refusal(text.format(5, 1))


def test_ordinary_aliases_are_read():
    text = "connections:\n- &a {id: A, type: hanger, weld: {size: 1/4}}\n- {<<: *a, id: B}\n"
    assert [(each.id, each.weld.size) for each in read(text, "a.yaml").connections] == [
        ("A", 0.25),
        ("B", 0.25),
    ]
