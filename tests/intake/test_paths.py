"""Wildcards, and folders that hold our own output."""

import shutil
from pathlib import Path

import docx
import pytest
from pypdf import PdfWriter
from pypdf.annotations import Text

import reviewer
from reviewer.common.own_memos import is_our_memo
from reviewer.common.saving import write_output
from reviewer.intake.paths import find_packages

PACKAGE = Path(__file__).parents[2] / "examples" / "calc-package.pdf"


@pytest.fixture
def jobs(tmp_path, monkeypatch):
    for name in ("L1/a1", "L1/a22", "L2/a3", "L2/old/a4", "Job [7]/a5", "L1/~$a6", ".hidden/a7"):
        path = tmp_path / f"{name}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"connections: [{{id: {path.stem}, type: hanger}}]")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("pattern", "marks"),
    [
        ("L1/a?.yaml", "a1"),
        ("L1/*.yaml", "a1 a22"),
        ("L?/a?.yaml", "a1 a3"),
        ("*/*.yaml", "a5 a1 a22 a3"),
        ("L*", "a1 a22 a3"),
        ("L2/**/*.yaml", "a3 a4"),
        ("Job [7]/*.yaml", "a5"),
    ],
)
def test_wildcards_that_a_windows_shell_leaves(jobs, tmp_path, pattern, marks):
    for path in (pattern, tmp_path / pattern):
        assert [connection.id for connection in reviewer.review(path).connections] == marks.split()


def test_a_wildcard_that_matches_nothing_is_named_beside_one_that_does(jobs):
    with pytest.raises(reviewer.InputError, match=r"b\?.yaml: there is no such file"):
        reviewer.load("L1/*.yaml", "L1/b?.yaml")


@pytest.fixture(scope="module")
def review():
    return reviewer.review({"connections": [{"id": "H-1", "type": "hanger"}]})


@pytest.fixture
def calcs(tmp_path, review):
    """A package, beside a memo in each form and the kept copies of them."""
    shutil.copy(PACKAGE, tmp_path)
    for suffix in ("pdf", "docx", "csv"):
        write_output(tmp_path / f"memo.{suffix}", reviewer.render_memo(review, suffix, brief=True))
    marked = PdfWriter(clone_from=tmp_path / "memo.pdf")
    marked.add_annotation(0, Text(rect=(50, 50, 80, 80), text="Agreed"))
    marked.write(tmp_path / "memo (kept).pdf")
    edited = docx.Document(tmp_path / "memo.docx")
    edited.add_paragraph("Agreed")
    edited.save(tmp_path / "as sent.docx")
    (tmp_path / "memo (kept).csv").write_bytes((tmp_path / "memo.csv").read_bytes() + b"Agreed\r\n")
    return tmp_path


def test_a_folder_of_packages_may_hold_our_output(calcs):
    notices = []
    assert find_packages([calcs], [calcs / "memo.pdf"], notices) == ([calcs / PACKAGE.name], [])
    passed = {"as sent.docx", "memo (kept).pdf", "memo.docx", "memo (kept).csv", "memo.csv"}
    assert {Path(notice.file).name for notice in notices} == passed


def test_a_memo_is_passed_over_whoever_expands_the_wildcard(calcs):
    for paths in (
        [calcs / "*.pdf"],
        sorted(calcs.glob("*.pdf")),
        [calcs.parent / f"{calcs.name}*" / "*.p?f"],
    ):
        assert find_packages(paths, []) == ([calcs / PACKAGE.name], [])


def test_a_log_with_replies_does_not_hide_the_packages_but_a_schedule_does(calcs):
    (calcs / "memo (kept).csv").rename(calcs / "replies.csv")
    assert find_packages([calcs], []) == ([calcs / PACKAGE.name], [])
    shutil.copy(PACKAGE.with_name("schedule.csv"), calcs)
    assert find_packages([calcs], []) == ([], [calcs])


def test_a_memo_that_is_named_alone_is_read(calcs):
    assert find_packages([calcs / "memo.pdf"], []) == ([calcs / "memo.pdf"], [])


def test_a_folder_of_memos_alone_holds_no_package(calcs):
    (calcs / PACKAGE.name).unlink()
    assert find_packages([calcs], []) == ([], [calcs])


def test_a_folder_with_an_input_stands_for_that(calcs):
    (calcs / "job.yaml").write_text("connections: []")
    assert find_packages([calcs], []) == ([], [calcs])


def test_whatever_was_moved_aside_is_named_and_not_read(calcs):
    (calcs / "letter.docx").write_text("an earlier memo")
    kept, notices = write_output(calcs / "letter.docx", (calcs / "memo.docx").read_bytes()), []
    assert find_packages([calcs], [], notices) == ([calcs / PACKAGE.name], [])
    assert ["rename it" in notice.message for notice in notices if notice.file == str(kept)] == [True]


def test_a_memo_with_an_offices_own_title_is_known_by_its_stamp(tmp_path):
    document = docx.Document()
    document.save(tmp_path / "theirs.docx")
    write_output(tmp_path / "ours.docx", (tmp_path / "theirs.docx").read_bytes())
    assert is_our_memo(tmp_path / "ours.docx") and not is_our_memo(tmp_path / "theirs.docx")


@pytest.mark.parametrize("name", ["damaged.pdf", "damaged.docx"])
def test_a_damaged_file_is_left_for_the_scanner_to_name(tmp_path, name):
    (tmp_path / name).write_bytes(PACKAGE.read_bytes()[:900])
    assert find_packages([tmp_path], []) == ([tmp_path / name], [])
