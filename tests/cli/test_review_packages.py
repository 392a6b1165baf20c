"""A calc package in, and a memo out."""

import shutil
from pathlib import Path

import docx
import pytest

import reviewer

EXAMPLES = Path(__file__).parents[2] / "examples"
PACKAGE = EXAMPLES / "calc-package.pdf"
HANGER = {
    "id": "H",
    "type": "hanger",
    "design_method": "LRFD",
    "element": {"thickness": "3/4", "grade": "A572-50"},
    "weld": {"size": "3/8", "length": 8},
    "facts": {"flat_bar": True},
    "scanned": {"file": "calc.pdf", "confirmed": False},
}


def test_a_package_gives_a_memo_that_accepts_nothing_and_says_what_it_covered(cli, tmp_path):
    run = cli("review", PACKAGE, "-o", tmp_path / "memo.md")
    drafted = reviewer.scan(PACKAGE).draft.connections
    memo = (tmp_path / "memo.md").read_text(encoding="utf-8")
    assert f"{len(drafted)} joints drafted" in " ".join(run.err.split())
    for said in (
        f"{len(drafted)} joints drafted",
        "works out at 0.381, and 0.318 in. is printed",
        "Once they are confirmed as read",
    ):
        assert said in memo
    assert {result.verdict for result in reviewer.review(PACKAGE).connections} <= {"revise", "incomplete"}


@pytest.mark.parametrize(("axial", "verdict", "then"), [(140, "incomplete", "accept"), (260, "revise", None)])
def test_the_verdict_once_confirmed(axial, verdict, then):
    (result,) = reviewer.review({"connections": [HANGER | {"loads": [{"axial": axial}]}]}).connections
    assert (result.verdict, result.once_confirmed) == (verdict, then)


def test_a_folder_of_packages_names_its_joints_apart_and_does_not_read_its_own_memo(cli, tmp_path):
    for name in ("east.pdf", "west.pdf"):
        shutil.copy(PACKAGE, tmp_path / name)
    assert cli("review", tmp_path, "-o", tmp_path / "memo.docx").code == 0
    marks = [result.id for result in reviewer.review(tmp_path, working=False).connections]
    assert "B-2 (west)" in marks and len(set(marks)) == 2 * len(reviewer.scan(PACKAGE).draft.connections)


def test_a_folder_with_an_input_file_is_read_for_that_alone(tmp_path):
    shutil.copy(PACKAGE, tmp_path)
    shutil.copy(EXAMPLES / "submittal.yaml", tmp_path)
    assert [source.name for source in reviewer.review(tmp_path, working=False).inputs] == ["submittal.yaml"]


def test_a_package_with_no_joint_is_never_passed_over(cli, tmp_path):
    letter = docx.Document()
    letter.add_paragraph("Please find our calculations enclosed.")
    letter.save(tmp_path / "letter.docx")
    alone = cli("review", PACKAGE, tmp_path / "letter.docx")
    assert (alone.code, alone.out) == (2, "") and "letter.docx: no welded joint" in alone.err
    going = cli("review", PACKAGE, tmp_path / "letter.docx", "--keep-going")
    assert going.code == 2 and "B-2" in going.out


def test_the_package_is_never_overwritten_by_its_memo(cli, tmp_path):
    package = Path(shutil.copy(PACKAGE, tmp_path))
    assert cli("review", package, "-o", package).code == 2
    assert package.read_bytes() == PACKAGE.read_bytes()
