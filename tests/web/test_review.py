import hashlib

import pytest

import reviewer
from reviewer.web import job_page
from reviewer.web.downloads import OFFERS
from tests.web.samples import CASES, EXAMPLES, SCHEDULE, completed, text_of, verdicts


@pytest.mark.parametrize(
    "path", [CASES / "units.yaml", EXAMPLES / "schedule.xlsx"], ids=lambda path: path.name
)
def test_a_form_sent_back_untouched_changes_nothing(visitor, path):
    job, original = visitor.upload(path), reviewer.load(path)
    for number in range(1, len(original.connections) + 1):
        assert not visitor.edit(f"{job.path}/{number}", {}).xpath("//*[@id='undo']")
    assert completed(visitor, job).connections == original.connections


def test_a_description_keeps_its_lines(visitor):
    job = visitor.upload(
        "job.yaml", 'connections: [{id: H-1, type: hanger, description: "Level 2\\nGrid B"}]'
    )
    assert visitor.get(f"{job.path}/1").xpath("//textarea[@name='description']/text()") == ["Level 2\nGrid B"]
    visitor.edit(f"{job.path}/1", {"description": "Level 2\r\nGrid C"})
    assert completed(visitor, job).connections[0].description == "Level 2\nGrid C"


def test_every_download_on_offer_is_a_file_of_its_format(visitor):
    job = visitor.upload("depot.csv", SCHEDULE)
    starts = {"pdf": b"%PDF", "docx": b"PK", "xlsx": b"PK", "html": b"<!doctype html", "json": b"{"}
    offered = job.xpath("//button[@name='file']/@value")
    assert len(offered) == sum(len(each.formats) for each in OFFERS.values())
    for file in offered:
        response, start = visitor.download(job, file), starts.get(file.partition(".")[2])
        assert response.headers["Content-Disposition"] == f"attachment; filename=depot-{file}"
        assert response.data.lower().startswith(start.lower()) if start else b"G-2" in response.data


def test_comments_only_leaves_the_working_out(visitor):
    address = f"{visitor.upload('depot.csv', SCHEDULE).path}/download?file=memo.html"
    assert "<math" in visitor.client.get(address).text
    assert "<math" not in visitor.client.get(f"{address}&brief=on").text
    assert "<math" not in visitor.client.get(f"{address}&length=brief").text


def test_an_edited_job_carries_the_checksum_of_its_completed_file(visitor):
    job = visitor.upload("depot.csv", SCHEDULE)
    assert [each["name"] for each in visitor.download(job, "results.json").json["inputs"]] == ["depot.csv"]
    visitor.edit(f"{job.path}/3", {"weld.length": "22"})
    digest = hashlib.sha256(visitor.download(job, "input.yaml").data).hexdigest()
    inputs = visitor.download(job, "results.json").json["inputs"]
    assert inputs[1:] == [{"name": "depot-input.yaml", "sha256": digest}]


def test_bad_rows_are_listed_and_the_rest_reviewed(visitor):
    job = visitor.upload("depot.csv", SCHEDULE.replace("1/4,20,260", "5,20,260"))
    assert verdicts(job) == [("G-3", "Incomplete"), ("G-1", "Accept")]
    assert "G-2" in text_of(job, "rejected")
    assert "5/16" in visitor.download(job, "results.json").json["rejected"][0]["message"]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("calc.pdf", b"%PDF-1.7 and no more", "damaged"),
        ("calc.docx", b"not a zip", "damaged"),
        ("old.xls", b"\xd0\xcf\x11\xe0", "save it as .xlsx"),
        ("photo.png", b"\x89PNG", ".xlsx"),
        ("job.yaml", b"", "empty"),
        ("", b"", "Choose one file"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(visitor, name, content, cause):
    page = visitor.upload(name, content, design_method="ASD")
    assert page.status == 422
    assert cause in page.xpath("string(//div[@role='alert'])")
    assert page.get_element_by_id("design_method").value == "ASD"


@pytest.mark.parametrize("changes", [{"weld.length": "long"}, {"id": "g-2"}, {"id": ""}])
def test_nothing_is_downloaded_while_an_edit_is_unsound(visitor, changes):
    job = visitor.upload("depot.csv", SCHEDULE)
    assert text_of(visitor.edit(f"{job.path}/1", changes), f"{next(iter(changes))}-error")
    assert verdicts(visitor.get(job.path))[0] == ("G-1", "Input error")
    assert visitor.download(job, "memo.md").status_code == 422
    visitor.post(f"{job.path}/1", {"undo": ""})
    assert visitor.download(job, "memo.md").status_code == 200


def test_a_bad_date_is_kept_beside_its_error(visitor):
    job = visitor.upload("depot.csv", SCHEDULE)
    page = visitor.post(job.path, {"project.name": "Depot", "project.date": "soon"})
    assert "soon" in text_of(page, "project.date-error")
    assert page.get_element_by_id("project.name").value == "Depot"
    assert visitor.download(job, "memo.md").status_code == 422


def test_a_design_method_is_supplied_only_where_none_is_stated(visitor):
    job = visitor.upload("depot.csv", SCHEDULE.replace("G-1,corner_gusset,LRFD", "G-1,corner_gusset,"))
    assert "1 connection" in text_of(job, "design-method")
    visitor.post(job.path, {"design_method": "ASD"})
    assert [each.design_method for each in completed(visitor, job).connections] == ["ASD", "LRFD", "LRFD"]


def test_a_long_job_is_paged_and_searched(visitor, monkeypatch):
    monkeypatch.setattr(job_page, "ROWS_TO_A_PAGE", 2)
    job = visitor.upload("depot.csv", SCHEDULE)
    assert verdicts(job) == [("G-2", "Revise"), ("G-3", "Incomplete")]
    assert verdicts(visitor.get(job.path, {"page": "2"})) == [("G-1", "Accept")]
    assert verdicts(visitor.get(job.path, {"mark": "g-3"})) == [("G-3", "Incomplete")]


def test_a_text_file_may_be_a_schedule_or_a_calc(visitor):
    assert len(verdicts(visitor.upload("depot.txt", SCHEDULE.replace(",", "\t").encode("utf-16")))) == 3
    bolts = visitor.upload("bolts.txt", "Rn = 6(17.9) = 107.4 kips\n")
    assert "again1" in text_of(bolts, "covered")
    assert "does not mean that it has none" in text_of(bolts, "no-joint")
    calc = "Connection G-7: corner gusset\nWeld length, L = 26 in.\nWeld ductility factor = 1.25\n"
    job = visitor.upload("printout.txt", calc)
    assert verdicts(job) == [("G-7", "Incomplete")]
    assert "L = 26 in." in text_of(visitor.get(f"{job.path}/1"), "weld.length-field")
