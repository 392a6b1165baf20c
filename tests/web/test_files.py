"""Several files, a resubmittal, the letterhead, and adding and removing connections."""

import io

import docx
import pytest
from PIL import Image

from tests.web.samples import SCHEDULE, alert, completed, pdf_text, text_of, verdicts

ANNEX = SCHEDULE.replace("G-", "A-")
# A 5/16 in. weld passes the 4.67 sixteenths that G-2 needs.
REVISED = SCHEDULE.replace("1/4,20,260", "5/16,20,260")


@pytest.fixture
def job(visitor):
    return visitor.upload("depot.csv", SCHEDULE)


def test_files_that_are_dropped_together_make_one_review(visitor, written_scan):
    files = {"annex.csv": ANNEX, "gussets.pdf": written_scan, "torn.json": b'{"verdict": '}
    job = visitor.send("/review", files)
    assert sorted(dict(verdicts(job))) == ["A-1", "A-2", "A-3", "G-1", "G-2"]
    assert "torn.json: This is not JSON" in text_of(job, "rejected")
    results = visitor.download(job, "results.json").json
    assert [source["name"] for source in results["inputs"]] == ["annex.csv", "gussets.pdf"]
    assert not visitor.post(f"{job.path}/files/remove", {"name": "unreadable/torn.json"}).xpath(
        "//*[@id='rejected']"
    )


def test_a_file_is_added_and_removed_without_disturbing_the_others(visitor, job):
    visitor.send(f"{job.path}/files", {"annex.csv": ANNEX})
    visitor.edit(f"{job.path}/6", {"weld.length": "22"})
    page = visitor.post(f"{job.path}/files/remove", {"name": "input/depot.csv"})
    assert verdicts(page) == [("A-2", "Revise"), ("A-1", "Accept"), ("A-3", "Accept")]
    assert visitor.get(f"{job.path}/6").get_element_by_id("id").value == "A-3"
    assert visitor.get(f"{job.path}/1").status == 404


def test_a_mended_file_keeps_the_edits_except_where_it_has_changed(visitor, job):
    visitor.edit(f"{job.path}/2", {"weld.size": "3/8", "description": "At grid B"})
    visitor.post(f"{job.path}/2/say", {"act": "add", "words": "Show the return."})
    visitor.send(f"{job.path}/files", {"DEPOT.csv": REVISED})
    gusset = completed(visitor, job).connections[1]
    assert (gusset.weld.size, gusset.description, gusset.comments[0].add) == (
        5 / 16,
        "At grid B",
        "Show the return.",
    )


@pytest.mark.parametrize("name", ["depot-2.csv", "depot.csv"])
def test_no_added_file_may_cost_the_work_that_was_done(visitor, job, name):
    visitor.edit(f"{job.path}/3", {"weld.length": "22"})
    content = REVISED if name == "depot-2.csv" else ANNEX
    assert "lose your work on G-3" in alert(visitor.send(f"{job.path}/files", {name: content}))
    assert dict(verdicts(visitor.get(job.path))) == {"G-1": "Accept", "G-2": "Revise", "G-3": "Accept"}


def test_two_files_with_one_name_are_refused(visitor):
    assert "one at a time" in alert(visitor.send("/review", {"depot.csv": SCHEDULE, "Depot.csv": ANNEX}))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_an_earlier_review_among_the_files_makes_it_a_resubmittal(visitor, job, encoding):
    earlier = visitor.download(job, "results.json").text.encode(encoding)
    again = visitor.send("/review", {"first.json": earlier, "depot-2.csv": REVISED})
    assert text_of(again, "since").startswith("Resolved")
    since = visitor.download(again, "results.json").json["since"]
    assert since["file"] == "first.json"
    assert [(change["standing"], change["connections"]) for change in since["changes"]] == [
        ("resolved", ["G-2"])
    ]
    assert text_of(
        visitor.get(visitor.edit(f"{again.path}/2", {"weld.size": "1/4"}).path[:-2]), "since"
    ).startswith("Remains")


def test_a_file_that_is_no_review_is_refused_as_the_earlier_one(visitor, job):
    assert "not a saved review" in alert(visitor.send(f"{job.path}/files", {"a.json": "{}"}, role="earlier"))


def logo():
    picture = io.BytesIO()
    Image.new("RGB", (80, 20), "navy").save(picture, "PNG")
    return picture.getvalue()


def test_the_logo_and_templates_reach_the_memo_and_its_resubmittal(visitor, job):
    letterhead, word = docx.Document(), io.BytesIO()
    letterhead.add_paragraph("From the fourth floor")
    letterhead.save(word)
    typst = '{% extends "default/memo.typ.j2" %}{% block closing %}Printed on recycled paper{% endblock %}'
    visitor.send(f"{job.path}/files", {"mark.png": logo()}, role="logo")
    visitor.send(
        f"{job.path}/files", {"Letterhead.DOCX": word.getvalue(), "memo.typ.j2": typst}, role="template"
    )
    visitor.post(
        job.path, {"project.name": "Depot", "project.submittal": "First", "office_name": "North Office"}
    )
    for review in (job, visitor.send(f"{job.path}/resubmittal", {"depot-2.csv": REVISED})):
        assert "data:image/png" in visitor.download(review, "memo.html").text
        assert (
            docx.Document(io.BytesIO(visitor.download(review, "memo.docx").data)).paragraphs[0].text
            == "From the fourth floor"
        )
        words = pdf_text(visitor.download(review, "memo.pdf").data)
        assert all(part in words for part in ("recycled paper", "North Office", "Depot"))
    assert review.path != job.path
    assert "Since First" in text_of(review, "main")
    assert review.get_element_by_id("project.submittal").value == ""
    visitor.post(f"{job.path}/files/remove", {"name": "logo/mark.png"})
    assert "data:image/png" not in visitor.download(job, "memo.html").text


@pytest.mark.parametrize(
    ("role", "name", "content", "cause"),
    [
        ("logo", "mark.png", b"not a picture", "PNG or JPEG"),
        ("template", "letter.docx", b"not a zip", "memo.docx"),
        ("template", "memo.html.j2", b"<p>No memo</p>", "leaves out the memo"),
        ("template", "notes.txt", b"", "name ends in"),
        ("template", "memo.typ.j2", b'#read("pyproject.toml") {{ body }}', "cannot use this template"),
    ],
)
def test_a_logo_or_template_that_cannot_be_used_is_refused_at_once(visitor, job, role, name, content, cause):
    assert cause in alert(visitor.send(f"{job.path}/files", {name: content}, role=role))
    assert visitor.download(job, "memo.html").status_code == 200


def test_a_review_can_be_typed_in_from_nothing(visitor):
    job = visitor.post("/review", {"empty": ""})
    page = visitor.post(f"{job.path}/connections", {"id": "H-1", "type": "hanger"})
    visitor.edit(page.path, {"weld.length": "18"})
    assert (
        "another connection is called h-1"
        in alert(visitor.post(f"{job.path}/connections", {"id": "h-1", "type": "hanger"})).lower()
    )
    assert visitor.post(f"{job.path}/connections", {"id": "", "type": "hanger"}).status == 422
    (hanger,) = completed(visitor, job).connections
    assert (hanger.id, hanger.type, hanger.weld.length, hanger.design_method) == ("H-1", "hanger", 18, None)


def test_a_removed_connection_is_named_in_the_memo_and_can_be_put_back(visitor, job):
    assert list(dict(verdicts(visitor.post(f"{job.path}/2", {"remove": ""})))) == ["G-3", "G-1"]
    assert visitor.get(f"{job.path}/1").get_element_by_id("next").get("href") == f"{job.path}/3"
    assert "left G-2 out" in visitor.download(job, "memo.html").text
    added = visitor.post(f"{job.path}/connections", {"id": "G-2", "type": "hanger"})
    assert verdicts(visitor.post(f"{job.path}/2", {"restore": ""}))[:2] == [
        ("G-2", "Input error"),
        ("G-2", "Revise"),
    ]
    visitor.edit(added.path, {"id": "H-1"})
    assert "left G-2 out" not in visitor.download(job, "memo.html").text
