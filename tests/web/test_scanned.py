"""Confirming what was read from a calc package."""

import json

import pytest

from reviewer.common.problems import InputError
from reviewer.web import files
from tests.web.samples import EXAMPLES, alert, completed, text_of, verdicts
from tests.web.scans import HEIGHT, LEFT, PITCH, WIDTH, scan_of


@pytest.fixture
def job(visitor, written_scan):
    return visitor.upload("gussets.pdf", written_scan)


def lines(page):
    """Each value's sign, label, value and standing, as they are listed."""
    return [
        tuple(" ".join(part.text_content().split()) for part in line if part.tag != "button")
        for line in page.xpath("//*[@id='readings']/li/p[1]")
    ]


def test_each_standing_has_its_own_sign_and_word_and_the_doubtful_come_first(visitor, job):
    assert lines(visitor.get(f"{job.path}/1")) == [
        ("?", "Weld length", "", "Left empty"),
        ("≈", "Type", "Corner gusset", "Inferred"),
        ("≈", "Design method", "LRFD", "No page is cited"),
        ("○", "Element thickness", "3/4 in.", "Only read"),
        ("○", "Element grade", "A572-50", "Only read"),
        ("○", "Shear (case 1)", "150 kips", "Only read"),
        ("✓", "Weld size", "1/4 in.", "Corroborated"),
        ("✓", "Shear (case 2)", "200 kips", "Corroborated"),
    ]


def test_a_value_from_ocr_is_shown_beside_its_print_even_when_corroborated(visitor, job):
    page = visitor.get(f"{job.path}/2")
    assert ("✓", "Shear", "78 kips", "Corroborated", "OCR") in lines(page)
    assert page.get_element_by_id("loads.0.shear-corroborated").xpath("svg")
    assert not page.get_element_by_id("weld.size-corroborated").xpath("svg")


def test_a_value_is_marked_where_the_scan_says(visitor, job):
    (style,) = visitor.get(f"{job.path}/1/page-1").xpath("//*[@data-marks='loads.1.shear']/@style")
    assert style.startswith(f"left:{(LEFT - 2) / WIDTH:.2%};top:{(7 * PITCH - 3) / HEIGHT:.2%}")
    assert visitor.client.get(f"{job.path}/1/page-5").status_code == 404
    plain, tinted = (visitor.client.get(f"{job.path}/page-1.png?{q}").data for q in ("plain", "connection=1"))
    assert plain.startswith(b"\x89PNG")
    assert plain != tinted


def test_a_candidate_that_is_picked_cites_its_page_and_a_value_typed_over_does_not(visitor, job):
    assert visitor.get(f"{job.path}/1").xpath("//*[@data-put='weld.length']/@data-value") == [
        "20 in",
        "16 in",
    ]
    page = visitor.edit(f"{job.path}/1", {"weld.length": "16 in", "loads.1.shear": "190"})
    assert "Changed from 200" in text_of(page, "loads.1.shear-field")
    assert ("✎", "Shear (case 2)", "190 kips", "Set by you") in lines(page)
    scanned = completed(visitor, job).connections[0].scanned
    readings = {reading.field: reading for reading in scanned.readings}
    assert readings["weld.length"].passage == "Clear length L = 16 in."
    assert readings["weld.size"].standing == "corroborated"
    assert "loads.1.shear" not in readings
    assert not scanned.confirmed


def test_confirming_goes_on_to_the_next_that_waits_and_then_to_the_list(visitor, job):
    assert "2 connections to confirm" in text_of(job, "to-confirm")
    page = visitor.edit(f"{job.path}/2", {"weld.length": "22", "confirm": ""})
    assert page.path == f"{job.path}/1"
    assert text_of(page, "confirmed-count") == "1 of 2 confirmed"
    assert text_of(page, "just-confirmed").startswith("Confirmed G-2")
    assert "Once confirmed: accept" in text_of(visitor.edit(page.path, {"weld.length": "20"}), "verdict")
    page = visitor.edit(page.path, {"confirm": ""})
    assert page.path == job.path
    assert dict(verdicts(page))["G-1"] == "Accept"
    assert not page.xpath("//*[@id='to-confirm']")


def test_a_connection_with_an_error_is_not_confirmed(visitor, job):
    page = visitor.edit(f"{job.path}/1", {"weld.length": "long", "confirm": ""})
    assert page.path == f"{job.path}/1"
    visitor.edit(page.path, {"weld.length": "20"})
    assert not completed(visitor, job).connections[0].scanned.confirmed


def test_what_was_covered_is_shown(visitor, job):
    covered = text_of(job, "covered")
    for words in ("read3 of 4", "drafted2", "again37", "p. 1, p. 2 A value changes", "Stiffener weld"):
        assert words in covered
    assert text_of(job, "unsettled") == "No verdict on 1 sum that may have been misread: p. 2."
    assert "gave no joint: p. 3" in text_of(job, "unread")
    assert "used as 78 kips" in text_of(visitor.get(f"{job.path}/2"), "glance")
    assert "used as 78 kips" not in text_of(visitor.get(f"{job.path}/1"), "glance")
    assert b"%PDF" in visitor.download(job, "marked.pdf").data


def test_ocr_is_offered_for_unread_pages_and_keeps_the_work(visitor, job):
    visitor.edit(f"{job.path}/1", {"weld.length": "20", "confirm": ""})
    (name,) = job.xpath("//button[contains(., 'by OCR')]/@value")
    page = visitor.post(f"{job.path}/files/ocr", {"name": name})
    assert "Read by OCR, which can mistake a digit: p. 4" in text_of(page, "covered")
    assert not page.xpath("//button[contains(., 'by OCR')]")
    assert dict(verdicts(page))["G-1"] == "Accept"


def test_ocr_that_finds_nothing_says_so(visitor, job, monkeypatch):
    monkeypatch.setattr(files, "scan_content", lambda name, content, **options: scan_of(name, content))
    assert "found no text" in alert(visitor.post(f"{job.path}/files/ocr", {"name": "package/gussets.pdf"}))


def test_without_the_extra_the_page_says_how_to_get_it(visitor, job, monkeypatch):
    def lacking(*arguments, **options):
        raise InputError.of("install weld-reviewer[ocr]")

    monkeypatch.setattr(files, "scan_content", lacking)
    assert "weld-reviewer[ocr]" in alert(
        visitor.post(f"{job.path}/files/ocr", {"name": "package/gussets.pdf"})
    )
    assert len(verdicts(visitor.get(job.path))) == 2


def test_a_real_package_is_reviewed_as_on_the_command_line_and_confirming_changes_no_value(visitor, cli):
    path = EXAMPLES / "calc-package.pdf"
    job = visitor.upload(path)
    expected = json.loads(cli("review", path, "--format", "json").out)
    assert visitor.download(job, "results.json").json["connections"] == expected["connections"]
    drafts = completed(visitor, job).connections
    for number in range(1, len(drafts) + 1):
        visitor.edit(f"{job.path}/{number}", {"confirm": ""})
    for draft, confirmed in zip(drafts, completed(visitor, job).connections, strict=True):
        assert confirmed == draft.model_copy(
            update={"scanned": draft.scanned.model_copy(update={"confirmed": True})}
        )


def test_two_packages_with_the_same_marks_each_keep_their_own_pages(visitor, written_scan):
    job = visitor.send("/review", {"north.pdf": written_scan, "south.pdf": written_scan + b"\n"})
    assert sorted(dict(verdicts(job))) == ["G-1", "G-1 (south)", "G-2", "G-2 (south)"]
    page = visitor.get(f"{job.path}/3")
    assert "package=south.pdf" in page.xpath("string(//*[@id='viewer']//img/@src)")
    assert page.xpath("//*[@data-put='weld.length']")
