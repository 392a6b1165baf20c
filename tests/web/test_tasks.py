"""Long work in the background."""

import io
import threading

import pytest

from reviewer.web import files
from tests.web import scans
from tests.web.samples import SCHEDULE, verdicts

WATCHED = {"X-Task": "1"}


def last_status(visitor, address):
    while not (status := visitor.client.get(address).json)["ended"]:
        pass
    return status


@pytest.fixture
def halfway(visitor, monkeypatch):
    """The address of an upload that waits on its second page, and the event that lets it go on."""
    reached, go_on = threading.Event(), threading.Event()

    def slow(name, content, *, progress, **options):
        progress(2, 4)
        reached.set()
        go_on.wait(60)
        progress(4, 4)
        return scans.scan_of(name, content)

    monkeypatch.setattr(files, "scan_content", slow)
    upload = {"file": (io.BytesIO(scans.package()), "gussets.pdf")}
    address = visitor.client.post("/review", data=upload, headers=WATCHED).json["address"]
    assert reached.wait(60)
    yield address, go_on
    go_on.set()


def test_an_upload_says_how_far_it_has_come_and_then_gives_its_review(visitor, halfway):
    address, go_on = halfway
    status = visitor.client.get(address).json
    assert (status["words"], status["share"], status["ended"]) == (
        "Reading gussets.pdf: 2 of 4 pages",
        0.5,
        False,
    )
    go_on.set()
    result = last_status(visitor, address)["result"]
    job = visitor.client.get(result).location
    assert len(verdicts(visitor.get(job))) == 2
    assert job in visitor.client.get("/review").text
    assert visitor.client.get(result).status_code == 404


def test_an_upload_that_is_stopped_opens_nothing(visitor, halfway):
    address, go_on = halfway
    visitor.client.post(address)
    go_on.set()
    assert last_status(visitor, address)["result"] is None
    assert "gussets.pdf" not in visitor.client.get("/review").text


def test_a_watched_download_is_the_same_file(visitor):
    job = visitor.upload("depot.csv", SCHEDULE)
    address = visitor.client.get(f"{job.path}/download?file=memo.md", headers=WATCHED).json["address"]
    status = last_status(visitor, address)
    assert status["is_file"]
    assert visitor.client.get(status["result"]).data == visitor.download(job, "memo.md").data


def test_bad_input_is_told_and_a_fault_gives_the_error_page(visitor, monkeypatch):
    job = visitor.upload("depot.csv", SCHEDULE)

    def add(name):
        upload = {"file": (io.BytesIO(b"torn"), name)}
        started = visitor.client.post(f"{job.path}/files", data=upload, headers=WATCHED)
        return last_status(visitor, started.json["address"])

    assert add("torn.pdf")["errors"][0].startswith("torn.pdf: Is damaged")
    monkeypatch.setattr(files, "scan_content", None)
    assert visitor.client.get(add("torn.pdf")["result"]).status_code == 500
