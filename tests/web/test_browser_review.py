"""Review in a real browser."""

from urllib.parse import urlencode

import docx
import pytest

import reviewer
from tests.web.browsing import drop, follow, save, start
from tests.web.samples import ASKED_HANGER, EXAMPLES, SCHEDULE

expect = pytest.importorskip("playwright.sync_api").expect


def test_from_a_dropped_schedule_to_the_memo_and_the_completed_file(page, tmp_path):
    start(page)
    drop(page, {"depot.csv": SCHEDULE})
    expect(page.locator("tbody .badge")).to_have_text(["Revise", "Incomplete", "Accept"])
    follow(page, "Incomplete 1")
    expect(page.locator("tbody th a")).to_have_text(["G-3"])
    follow(page, "G-3")
    page.get_by_role("link", name="What is the weld's length?").click()
    page.keyboard.type("22")
    follow(page, "All connections")  # at once: the edit must not be lost
    expect(page.locator("tbody .badge")).to_have_text(["Revise", "Accept", "Accept"])

    page.get_by_label("Project", exact=True).fill("Depot")
    memo = save(page, "Memo as Word", tmp_path)
    assert memo.name == "depot-memo.docx"
    words = " ".join(docx.Document(memo).element.body.itertext())
    assert "Depot" in words
    assert "4.67" in words
    completed = reviewer.load(save(page, "Input file as Excel", tmp_path))
    assert [each.weld.length for each in completed.connections] == [20, 20, 22]


def test_a_bad_file_and_then_a_bad_edit(page):
    start(page)
    drop(page, {"depot.csv": SCHEDULE.replace("A572-50", "A527-50")})
    expect(page.get_by_role("alert")).to_contain_text("A572-50")  # the nearest grade
    page.wait_for_load_state()
    drop(page, {"depot.csv": SCHEDULE})
    follow(page, "G-1")
    page.get_by_label("Weld length").fill("20 kips")
    expect(page.get_by_label("Weld length")).to_have_attribute("aria-invalid", "true")
    page.reload()
    expect(page.get_by_label("Weld length")).to_have_value("20 kips")

    follow(page, "All connections")
    page.get_by_text("Download", exact=True).click()
    expect(page.get_by_role("button", name="Memo as PDF")).to_be_disabled()
    follow(page, "G-1")
    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Undo my edits").click()
    expect(page.get_by_label("Weld length")).to_have_value("20")


def test_nothing_runs_off_a_tablet(page, address):
    page.set_viewport_size({"width": 768, "height": 1024})
    start(page)
    page.locator("[type=file]").set_input_files(EXAMPLES / "calc-package.pdf")
    page.wait_for_selector("#connections")
    asked = f"{address}/ask?{urlencode(ASKED_HANGER)}"
    others = [f"{address}/{path}" for path in ("ask", "review", "rules", "rules/ductility-on-peak")]
    for screen in (
        page.url,
        f"{page.url}/1",
        f"{page.url}/1?view=answer",
        asked,
        f"{asked}&view=working",
        *others,
    ):
        page.goto(screen)
        assert page.evaluate("document.documentElement.scrollWidth") <= 768, screen
