import io

import openpyxl
import pytest

import reviewer
from reviewer.export.template import template_bytes
from tests.intake.support import read


@pytest.mark.parametrize("units", ["US", "SI"])
def test_both_templates_hold_examples_that_pass(cli, tmp_path, units):
    jobs = []
    for name in ("job.yaml", "job.xlsx"):
        assert cli("template", tmp_path / name, "--units", units).code == 0
        jobs.append(reviewer.load(tmp_path / name))
    assert jobs[0].connections == jobs[1].connections
    assert (jobs[1].units, jobs[1].notices) == (units, ())
    assert [each.verdict for each in reviewer.review(jobs[1], working=False).connections] == ["accept"] * 4


def test_the_workbook_guides_what_is_typed():
    book = openpyxl.load_workbook(io.BytesIO(template_bytes("xlsx")))
    sheet = book["Connections"]
    letters = {cell.value: cell.column_letter for cell in sheet[1]}
    size, kind = letters["Weld size\n(in)"], letters["Type"]
    assert sheet[f"{size}2"].number_format == sheet.column_dimensions[size].number_format == "@"
    (rule,) = (each for each in sheet.data_validations.dataValidation if f"{kind}500" in each)
    name, cells = rule.formula1.split("!")
    assert "slotted_hss" in [cell.value for (cell,) in book[name.strip("'")][cells]]
    assert all(each.prompt for each in sheet.data_validations.dataValidation)

    sheet["A7"], sheet[f"{kind}7"], sheet[f"{size}7"] = "Mine", "hanger", "3/8"
    book.save(edited := io.BytesIO())
    mine = read(edited.getvalue()).connections[-1]
    assert (mine.weld.size, mine.design_method) == (0.375, None)


def test_a_template_is_printed_or_written_but_replaces_nothing_unasked(cli, tmp_path):
    path = tmp_path / "job.yaml"
    path.write_text("mine", encoding="utf-8")
    run = cli("template", "-o", path)
    assert (run.code, path.read_text(encoding="utf-8")) == (2, "mine")
    assert "--overwrite" in run.err
    assert cli("template", path, "--overwrite").code == 0
    assert path.read_text(encoding="utf-8") == cli("template").out
    assert "expected US or SI" in cli("template", "--units", "cgs").err
