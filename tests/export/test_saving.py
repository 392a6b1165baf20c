import io
import string

import openpyxl
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import reviewer
from reviewer.export.saving import job_bytes, save_job
from tests.intake.support import SAMPLES, notices, one, read

FORMATS = ("yaml", "json", "xlsx")
AWKWARD = """
project: {name: "=1+1", number: "007", submittal: "Units", reviewer: "A: B", date: 2026-12-01}
units: SI
connections:
  - id: "010"
    type: chevron_gusset
    design_method: ASD
    description: "Two lines: # one\\nand _x0041_ two"
    weld: {size: 5/16", length: 1125.125}
    loads: [{name: "no", shear: 1.125, eccentricity: 75}, {shear: 20}]
    whitmore: [{width: 100, length: 200, gap: 0}, {width: 90, length: 210, gap: 50, angle: 45}]
  - id: Total
    type: lapped_plate
    units: US
    weld: {size: 8 mm, segments: [[0, 0, 0, 10.5], [0, 0, -5, 0]], directional: no}
    calc: {D_required: 3.125, weld_ratio: 0.88, capacity_rule: none}
  - {id: Mark, type: other}
"""
DRAFT = """
connections:
  - id: G-1
    weld: {size: 5/16}
    loads: [{shear: 95}]
    scanned:
      file: calc.pdf
      readings:
        - {field: weld.size, page: 3, passage: "Use 5/16 in.\\nfillets"}
        - {field: loads.shear, page: 2, passage: "=Vu = 95 kips"}
  - {id: p. 7, scanned: {confirmed: no}}
"""


def assert_round_trip(job, fmt):
    again = read(job_bytes(job, fmt), f"saved.{fmt}")
    assert again.model_copy(update={"inputs": job.inputs}) == job


@pytest.mark.parametrize("fmt", FORMATS)
def test_a_saved_job_loads_back_equal(fmt):
    for job in (*map(reviewer.load, SAMPLES), read(AWKWARD, "a.yaml"), read(DRAFT, "a.yaml")):
        assert_round_trip(job, fmt)


@settings(max_examples=20)
@given(st.text(string.punctuation + "aN01 é¼\xa0Ж😀", max_size=12), st.floats(-900, 900))
def test_any_text_and_number_survives(text, shear):
    connection = {
        "id": f"{text}x",
        "type": "other",
        "description": text,
        "loads": [{"name": text, "shear": shear}],
    }
    for fmt in FORMATS:
        assert_round_trip(reviewer.parse({"connections": [connection], "units": "SI"}), fmt)


def test_yaml_is_in_the_connections_own_units_and_means_the_same_to_any_parser():
    data = yaml.safe_load(job_bytes(read(AWKWARD, "a.yaml"), "yaml"))
    first = data["connections"][0]
    assert (data["format"], data["units"], data["project"]["number"]) == (1, "SI", "007")
    assert (first["id"], first["loads"][0]["name"]) == ("010", "no")
    assert first["weld"] == {"size": 7.9375, "length": 1125.125}


def test_a_yaml_draft_shows_its_passages_and_gaps_and_can_be_confirmed():
    text = job_bytes(read(DRAFT, "a.yaml"), "yaml").decode()
    lines = [" ".join(line.split()) for line in text.splitlines()]
    assert "size: 5/16 # p. 3: Use 5/16 in. fillets" in lines
    assert "- shear: 95 # p. 2: =Vu = 95 kips" in lines
    assert "length: # not found; in." in lines
    edited = text.replace("length:", "length: 26", 1).replace("  confirmed: no", "  confirmed: yes", 1)
    first, second = read(edited, "a.yaml").connections
    assert (first.weld.length, first.scanned.confirmed, second.scanned.confirmed) == (26, True, False)


def test_a_workbook_draft_shows_its_passages_and_gaps_and_can_be_confirmed():
    book = openpyxl.load_workbook(io.BytesIO(job_bytes(read(DRAFT, "a.yaml"), "xlsx")))
    sheet = book["Connections"]
    cells = {top.value.split("\n")[0]: cell for top, cell in zip(sheet[1], sheet[2], strict=True)}
    assert (cells["Weld size"].value, cells["Weld size"].comment.text) == (
        "5/16",
        "p. 3: Use 5/16 in.\nfillets",
    )
    assert cells["Weld length"].value is None
    cells["Weld length"].value, cells["Scan confirmed"].value = "26", "yes"
    sheet.delete_rows(3)
    book.save(edited := io.BytesIO())
    found = one(edited.getvalue())
    assert (found.weld.length, found.scanned.confirmed, len(found.scanned.readings)) == (26, True, 2)
    cells["Mark"].value = "G-9"
    book.save(renamed := io.BytesIO())
    assert "G-1 is not in the schedule" in notices(read(renamed.getvalue()))


def test_a_job_is_never_saved_over_its_input(tmp_path):
    path = tmp_path / "job.yaml"
    path.write_text(AWKWARD, encoding="utf-8")
    job = reviewer.load(path)
    with pytest.raises(reviewer.InputError, match="never overwritten"):
        save_job(job, path)
    with pytest.raises(reviewer.InputError, match="ends in"):
        save_job(job, tmp_path / "job.doc")
    save_job(job, tmp_path / "copy.XLSX")
    assert path.read_text(encoding="utf-8") == AWKWARD
    assert reviewer.load(tmp_path / "copy.XLSX").connections == job.connections
