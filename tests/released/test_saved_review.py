"""A review that the web page saved in format 1 opens whole."""

import shutil
from pathlib import Path

from reviewer.web.folder import reopen

SAVED = Path(__file__).parent / "format-1" / "depot.weld-review"


def test_a_review_saved_by_the_page_opens_whole(tmp_path):
    _, opened, _ = reopen(shutil.copytree(SAVED, tmp_path / SAVED.name), None)
    job = opened.completed()
    joints = {connection.id: connection for connection in job.connections}
    assert list(joints) == ["A-1", "A-2", "B1", "G-1", "G-2", "H-1"]  # A-3 was removed, and H-1 added
    assert joints["A-2"].comments[0].close == "The load is to be cut to 200 kips."
    assert (joints["B1"].loads[0].axial, joints["H-1"].weld.size) == (80, 0.25)
    assert (joints["G-1"].weld.length, joints["G-1"].scanned.confirmed) == (20, True)
    assert not joints["G-2"].scanned.confirmed
    assert (job.project.name, opened.heading.office_name) == ("Depot", "North Office")
    assert {file.role for file in opened.files} == {
        "input",
        "package",
        "earlier",
        "columns",
        "logo",
        "template",
    }
    assert opened.held("package")[0].scan.sums == 37
    review = opened.review(job)
    assert review.connections[1].has_accepted_failure
    assert review.since.file == "first.json"
