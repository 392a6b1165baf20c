"""A sample of each other kind of file that a user keeps. Never edit them."""

import re
from pathlib import Path

import pytest

import reviewer
from tests.intake.support import SCHEDULES
from tests.scanner.packages.build import scan_text

FORMAT_1 = Path(__file__).parent / "format-1"


@pytest.mark.parametrize("suffix", ["yaml", "xlsx"])
def test_a_draft_of_the_first_release_opens_whole(suffix):
    job = reviewer.load(FORMAT_1 / "drafts" / f"first-release.{suffix}")
    gusset = job.connections[0]
    assert ([each.id for each in job.connections], job.notices) == (["G-1", "B-2", "H-3", "S-4"], ())
    assert (gusset.weld.size, gusset.loads[0].moment, gusset.scanned.confirmed) == (3 / 16, 1850, False)
    assert {reading.page for reading in gusset.scanned.readings if reading.field == "weld.size"} == {3}


@pytest.mark.parametrize("suffix", ["yaml", "xlsx"])
def test_a_draft_keeps_its_standings_and_differences(suffix):
    job = reviewer.load(FORMAT_1 / "drafts" / f"mezzanine.{suffix}")
    hanger = job.connections[2]
    assert (len(job.connections), job.notices, hanger.loads[0].axial) == (5, (), 87)
    assert "carried forward as 78" in hanger.scanned.differences
    assert {reading.standing for reading in hanger.scanned.readings} == {"corroborated", "read", "inferred"}


def test_pattern_files_still_teach_the_reader():
    text = "Connection G-1: corner gusset\nRun of weld 22 in.\nEdge bump (std)\nLegend: tmin = 3.09D/Fu"
    found = scan_text(text, patterns=FORMAT_1 / "patterns" / "first-release.yaml")
    assert ([hit.factor for hit in found.hits], found.draft.connections[0].weld.length) == ([1.25], 22)
    text = "Connection G-1: corner gusset\nZed = 18 in.\nKite t = 5/8 in.\nUse 1/4 in. beads."
    (read,) = scan_text(text, patterns=FORMAT_1 / "patterns" / "cues.yaml").draft.connections
    assert (read.weld.length, read.element.thickness, read.weld.size) == (18, 5 / 8, 1 / 4)


@pytest.mark.parametrize(
    ("name", "count", "at", "forces"),
    [("office-6-risa.csv", 8, -1, (-44, 25.6, 105.6)), ("office-5-etabs.xlsx", 48, 0, (1.2, 10, 42))],
)
def test_a_column_file_still_reads_a_force_table(name, count, at, forces):
    loads = (
        reviewer.load(SCHEDULES / name, columns=FORMAT_1 / "columns" / "columns.yaml").connections[0].loads
    )
    assert (len(loads), loads[at].shear, loads[at].axial, loads[at].moment) == pytest.approx((count, *forces))


def test_templates_still_work():
    review = reviewer.review(FORMAT_1 / "job.yaml")
    options = {"brief": True, "templates": FORMAT_1 / "templates", "office_name": "North Office"}
    for name in ("html", "md"):
        memo = reviewer.render_memo(review, name, **options).decode()
        assert re.search("From North Office: .*overstressed.*End of review", memo, re.S)
    assert re.search(rb"/MediaBox ?\[0 0 595\.", reviewer.render_memo(review, "pdf", **options))


@pytest.mark.parametrize("carried", [False, True])
def test_a_say_holds_from_its_own_file_and_from_a_saved_review(carried):
    said = [] if carried else [FORMAT_1 / "say" / "say.yaml"]
    since = FORMAT_1 / "say" / "review.json" if carried else None
    review = reviewer.review(reviewer.load(FORMAT_1 / "job.yaml", *said), since=since)
    findings = [finding for connection in review.connections for finding in connection.findings]
    assert {finding.closed for finding in findings} == {None, "The brace force is an envelope."}
    assert {finding.reworded for finding in findings} == {None, "Apply the factor to every hanger."}
    assert [finding.message for finding in findings if finding.authority == "reviewer"] == [
        "Show the plate's setback."
    ]


@pytest.mark.parametrize(
    ("heading", "cells", "reason"),
    [
        ("Faces", ("see dwg", "", "2", "2"), "not a choice"),
        ("Tab thk.", ("1/2", "3/8", "1/2", "1/2"), "disagrees"),
    ],
)
def test_a_column_that_the_first_release_passed_over_cannot_refuse_a_schedule(
    tmp_path, heading, cells, reason
):
    rows = (
        f"{mark},hanger,1/4,{case},50,{cell}" for mark, case, cell in zip("AABC", "abaa", cells, strict=True)
    )
    (path := tmp_path / "job.csv").write_text(
        f"Mark,Type,Weld size,Load case,Shear,{heading}\n" + "\n".join(rows)
    )
    job = reviewer.load(path)
    assert len(job.connections) == 3
    assert any("is not read" in notice.message and reason in notice.message for notice in job.notices)
