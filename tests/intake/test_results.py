import csv
import datetime
import io

import openpyxl
import pytest

import reviewer
from reviewer.memo.comments import comments_of
from reviewer.memo.results import results_bytes
from tests.intake.support import read, refusal, sheet_xml

DATE = datetime.date(2026, 12, 1)
JOB = """
project: {name: "=HYPERLINK(1)"}
design_method: LRFD
connections:
  - id: "=1+1"
    type: single_plate
    element: {thickness: 3/8, grade: A36}
    weld: {size: 1/4, length: 10}
    loads: [{shear: 150, eccentricity: 0}]
    calc: {reference: "@A1;=B1"}
  - {id: "#REF!", type: hanger}
  - {id: Bad, type: hanger, weld: {size: 5}}
"""


@pytest.fixture(scope="module")
def review():
    return reviewer.review(read(JOB, "folder/job.yaml", keep_going=True), working=False)


def sheets(review):
    book = openpyxl.load_workbook(io.BytesIO(results_bytes(review, "xlsx", date=DATE)))
    return book, *(records(book[name].values) for name in ("Comments", "Results"))


def records(rows):
    headings, *rest = rows
    return [dict(zip(headings, row, strict=True)) for row in rest]


def csv_records(review):
    return records(csv.reader(io.StringIO(results_bytes(review, "csv", date=DATE).decode("utf-8-sig"))))


def test_the_log_has_the_memos_numbers_the_questions_and_what_was_rejected(review):
    book, log, results = sheets(review)
    assert (log[0]["Mark"], log[0]["Severity"]) == ("Bad", "Not reviewed")
    assert log[0]["Found"].startswith("job.yaml, line 12")
    assert {(each.number, each.lead.rule) for each in comments_of(review)} <= {
        (row["No."], row["Rule"]) for row in log
    }
    assert [row["Severity"] for row in log if row["Rule"] == "weld-overstressed"] == ["Fails"]
    assert {row["Severity"] for row in log if row["Mark"] == "#REF!"} >= {"Question"}
    assert [row["Verdict"] for row in results] == ["Revise", "Incomplete", "Not reviewed"]
    assert book["Comments"].auto_filter.ref == f"A1:O{len(log) + 1}"


def test_values_are_numbers_in_the_projects_units(review):
    # 150 kips on two 10 in. lines, at 1.392 kip/in. for each sixteenth.
    needed = 150 / (2 * 10 * 1.392)
    us, si = (sheets(review.model_copy(update={"units": each}))[2][0] for each in ("US", "SI"))
    assert us["Weld ratio"] == si["Weld ratio"] == pytest.approx(needed / 4, rel=1e-3)
    assert us["Required weld size (sixteenths)"] == pytest.approx(needed, rel=1e-3)
    assert si["Required weld size (mm)"] == pytest.approx(needed * 25.4 / 16, rel=1e-3)


def test_a_users_text_is_never_a_formula(review):
    book, _, results = sheets(review)
    assert [row["Mark"] for row in results[:2]] == ["=1+1", "#REF!"]
    assert {cell.data_type for sheet in book for row in sheet for cell in row if cell.value} == {"s", "n"}
    assert "<f>" not in sheet_xml(results_bytes(review, "xlsx", date=DATE))
    row = csv_records(review)[1]
    assert (row["Mark"], row["Calc reference"]) == ("'=1+1", "'@A1;'=B1")


def test_the_csv_has_a_row_for_a_connection_with_no_comment(review):
    quiet = review.connections[0].model_copy(update={"findings": (), "questions": ()})
    rows = csv_records(review.model_copy(update={"connections": (quiet,)}))
    assert [(row["Mark"], row["No."], row["Type"]) for row in rows] == [
        ("Bad", "", ""),
        ("'=1+1", "", "single plate"),
    ]


@pytest.mark.parametrize("fmt", ["xlsx", "csv"])
def test_results_are_the_same_each_time_and_are_not_taken_for_an_input(review, fmt, monkeypatch):
    content = results_bytes(review, fmt, date=DATE)
    monkeypatch.setattr("time.time", lambda: 2e9)
    assert results_bytes(review, fmt, date=DATE) == content
    assert "results of a review, and is not an input" in refusal(content, f"results.{fmt}")
