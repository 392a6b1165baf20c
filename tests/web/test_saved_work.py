"""Work that is saved in a folder as it is done."""

import json
import shutil
import signal

import pytest

from reviewer.web import files, server
from tests.web.conftest import Visitor
from tests.web.samples import SCHEDULE, alert, completed, text_of, verdicts

DEPOT = "depot.weld-review"


def reopened(visit, folder, name=DEPOT):
    """In a program that has been started afresh."""
    visitor = visit()
    assert name in visitor.post("/folder", {"folder": str(folder)}).xpath("//*[@id='saved']//button/@value")
    return visitor, visitor.post("/folder/open", {"name": name})


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_everything_comes_back_and_nothing_is_scanned_again(visit, written_scan, tmp_path, monkeypatch):
    visitor = visit(folder=tmp_path)
    annex = SCHEDULE.replace("G-", "A-")
    earlier = visitor.download(visitor.upload("first.csv", annex), "results.json").data
    job = visitor.send("/review", {"depot.csv": annex, "gussets.pdf": written_scan, "first.json": earlier})
    visitor.edit(f"{job.path}/4", {"weld.length": "20 in", "confirm": ""})
    visitor.edit(f"{job.path}/1", {"id": "Ü-1", "element.grade": ""})
    visitor.post(f"{job.path}/2/say", {"act": "add", "words": "Show the returns."})
    visitor.post(f"{job.path}/3", {"remove": ""})
    visitor.edit(
        visitor.post(f"{job.path}/connections", {"id": "H-1", "type": "hanger"}).path, {"weld.size": "1/4"}
    )
    visitor.send(f"{job.path}/files", {"office.css": ".memo h1 { color: teal }"}, role="template")
    visitor.post(
        job.path, {"project.name": "Depot", "project.date": "2026-03-02", "office_name": "North Office"}
    )
    downloads = {
        file: visitor.download(job, file).data for file in ("memo.html", "input.yaml", "results.json")
    }
    visitor.edit(f"{job.path}/5", {"weld.length": "twenty"})

    monkeypatch.setattr(files, "scan_content", None)
    visitor, again = reopened(visit, tmp_path)
    assert again.path == job.path
    assert visitor.get(f"{job.path}/5").get_element_by_id("weld.length").value == "twenty"
    visitor.post(f"{job.path}/5", {"undo": ""})
    assert {file: visitor.download(job, file).data for file in downloads} == downloads
    assert visitor.client.get(f"{job.path}/page-1.png?connection=4").status_code == 200
    assert ("A-3", "Incomplete") in verdicts(visitor.post(f"{job.path}/3", {"restore": ""}))


def test_unsaved_work_is_warned_of_until_a_folder_is_named(visit, tmp_path):
    visitor = visit()
    job = visitor.upload("depot.csv", SCHEDULE)
    assert not visitor.edit(f"{job.path}/3", {"view": "working"}).xpath("//main[@data-unsaved]")
    assert "Not saved" in text_of(visitor.edit(f"{job.path}/3", {"weld.length": "22"}), "saving")
    assert visitor.get("/rules").xpath("//main[@data-unsaved]")
    page = visitor.press(visitor.get(job.path), "folder-form", folder=f' "{tmp_path / "Reviews"}" ')
    assert (page.path, text_of(page, "saving")) == (job.path, "✓ Saved")
    assert not page.xpath("//main[@data-unsaved]")
    assert completed(*reopened(visit, tmp_path / "Reviews" / DEPOT)).connections[2].weld.length == 22


def test_no_file_that_is_already_there_is_touched(visit, tmp_path):
    (tmp_path / DEPOT).mkdir()
    for name in ("depot.csv", "review.json", f"{DEPOT}/review.json", "depot (2).weld-review"):
        (tmp_path / name).write_text("Someone else's")
    before, visitor = contents(tmp_path), visit(folder=tmp_path)
    job = visitor.upload("depot.csv", SCHEDULE)
    ours = tmp_path / "depot (3).weld-review"
    (ours / "notes.txt").write_text("Call them")
    visitor.send(f"{job.path}/files", {"depot.csv": SCHEDULE + "\n"})
    visitor.post(job.path, {"close": ""})
    assert before.items() <= contents(tmp_path).items()
    assert sorted(path.suffix for path in ours.iterdir()) == [".copy", ".copy", ".json", ".txt"]


def test_two_people_in_one_review_both_keep_their_work(visit, tmp_path):
    first = visit(folder=tmp_path)
    job = first.upload("depot.csv", SCHEDULE)
    second, _ = reopened(visit, tmp_path)
    second.edit(f"{job.path}/3", {"weld.length": "22"})
    first.edit(f"{job.path}/3", {"weld.length": "24"})
    assert "“depot (2)”" in text_of(first.get(job.path), "moved")
    for name, length in ((DEPOT, 22), ("depot (2).weld-review", 24)):
        assert completed(*reopened(visit, tmp_path, name)).connections[2].weld.length == length
    assert first.post("/folder/open", {"name": DEPOT}).path != job.path


def test_a_folder_that_has_gone_is_reported_and_the_work_is_saved_when_it_is_back(visit, tmp_path):
    folder = tmp_path / "drive"
    visitor = visit(folder=folder)
    job = visitor.upload("depot.csv", SCHEDULE)
    folder.rename(tmp_path / "away")
    page = visitor.edit(f"{job.path}/3", {"weld.length": "22"})
    assert "Saving failed" in text_of(page, "saving")
    assert page.xpath("//main[@data-unsaved]")
    (tmp_path / "away").rename(folder)
    assert text_of(visitor.edit(page.path, {}), "saving") == "✓ Saved"
    assert completed(*reopened(visit, folder)).connections[2].weld.length == 22


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("Reviews", "whole path"),
        ("", "whole path"),
        ("{}/a/b", "no folder"),
        ("{}/file", "is a file"),
        ("{}/\0", "cannot"),
    ],
)
def test_a_folder_that_cannot_be_used_says_why(visit, tmp_path, typed, cause):
    (tmp_path / "file").touch()
    assert cause in alert(visit().post("/folder", {"folder": typed.format(tmp_path)}))


def _changed(**keys):
    return lambda content: json.dumps(json.loads(content) | keys).encode()


@pytest.mark.parametrize(
    ("pattern", "damage", "cause"),
    [
        ("review.json", lambda content: content[:40], "not JSON"),
        ("review.json", _changed(format=2, more=1), "saved in format 2"),
        ("review.json", _changed(as_read="../other"), "as_read"),
        ("review.json", _changed(work={"connections": [{"number": 9}]}), "no connection number 9"),
        ("depot*.copy", lambda content: content + b"G-4", "Copy the original"),
        ("as-read*.copy", lambda content: content.replace(b"260", b"200"), "has changed"),
    ],
)
def test_a_damaged_review_is_refused_with_the_cause_and_left_alone(visit, tmp_path, pattern, damage, cause):
    visit(folder=tmp_path).upload("depot.csv", SCHEDULE)
    (path,) = (tmp_path / DEPOT).glob(pattern)
    path.write_bytes(damage(path.read_bytes()))
    before = contents(tmp_path)
    assert cause in alert(reopened(visit, tmp_path)[1])
    assert contents(tmp_path) == before


def test_a_copy_that_is_lost_is_written_again_or_can_be_replaced_by_its_original(visit, tmp_path):
    visitor = visit(folder=tmp_path)
    job = visitor.upload("depot.csv", SCHEDULE)
    (copy,) = (tmp_path / DEPOT).glob("depot*.copy")
    copy.unlink()
    visitor.edit(f"{job.path}/3", {"weld.length": "22"})
    copy.rename(copy.with_name("original.csv"))
    assert completed(*reopened(visit, tmp_path)).connections[2].weld.length == 22


def test_a_review_still_opens_once_it_is_renamed_and_given_windows_line_ends(visit, tmp_path):
    visit(folder=tmp_path).upload("depot.csv", SCHEDULE)
    for path, content in contents(tmp_path).items():
        mark = b"\xef\xbb\xbf" * (path.name == "review.json")
        path.write_bytes(mark + content.replace(b"\n", b"\r\n"))
    shutil.move(tmp_path / DEPOT, tmp_path / "Dépôt [B].weld-review")
    assert len(verdicts(reopened(visit, tmp_path, "Dépôt [B].weld-review")[1])) == 3


def test_only_the_first_browser_may_use_folders(visit, tmp_path):
    first = visit(folder=tmp_path)
    first.upload("depot.csv", SCHEDULE)
    other = Visitor(first.client.application)
    assert "depot" not in text_of(other.get("/review"), "main")
    assert str(tmp_path) not in other.client.get("/review").text
    assert other.post("/folder", {"folder": str(tmp_path / "more")}).status == 403
    assert other.post("/folder/open", {"name": DEPOT}).status == 403
    other.upload("annex.csv", SCHEDULE)
    assert [path.name for path in tmp_path.iterdir()] == [DEPOT]


def test_only_a_review_in_the_named_folder_is_opened(visit, tmp_path):
    visit(folder=tmp_path).upload("depot.csv", SCHEDULE)
    visitor = visit(folder=tmp_path / "other")
    for name in (f"../{DEPOT}", str(tmp_path / DEPOT)):
        assert visitor.post("/folder/open", {"name": name}).status == 404


def test_the_first_ctrl_c_warns_of_unsaved_work(visit, monkeypatch, capsys):
    visitor, presses = visit(), []

    class Waitress:
        def __init__(self, app, sockets, **settings):
            sockets[0].close()

        def run(self):
            while len(presses) < 5:
                presses.append(None)
                signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(server, "create_server", Waitress)
    job = visitor.upload("depot.csv", SCHEDULE)
    for changes, needed in (({}, 1), ({"weld.length": "22"}, 2)):
        visitor.edit(f"{job.path}/3", changes)
        presses.clear()
        with pytest.raises(KeyboardInterrupt):
            server.LocalServer(visitor.client.application, 0).run()
        assert len(presses) == needed
    assert capsys.readouterr().out.count("depot.csv is not saved") == 1
