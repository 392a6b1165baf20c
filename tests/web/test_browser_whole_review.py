"""A whole review in a real browser, by someone who never opens a terminal."""

import pytest

from tests.web.browsing import drop, follow, press, save, serving, start
from tests.web.samples import EXAMPLES, SCHEDULE, pdf_text
from tests.web.test_columns import FORCES

expect = pytest.importorskip("playwright.sync_api").expect

REASON = "The brace force is being reduced under a separate change."


def name_folder(tab, folder, button):
    tab.get_by_label("Folder for your work").fill(str(folder))
    press(tab, button)


def test_from_a_dropped_pdf_through_a_restart_to_the_memo(tab, tmp_path):
    with serving() as address:
        tab.goto(f"{address}/review")
        drop(tab, {"calc-package.pdf": (EXAMPLES / "calc-package.pdf").read_bytes()})
        expect(tab.locator("#unread")).to_contain_text("p. 7")
        joints = tab.locator("#connections tbody tr").count()
        follow(tab, "Go through them")
        for confirmed in range(joints):
            expect(tab.locator("#confirmed-count")).to_have_text(f"{confirmed} of {joints} confirmed")
            with tab.expect_navigation():
                tab.keyboard.press("Control+Enter")
        expect(tab.locator("#not-saved")).to_contain_text("Your work is not saved")
        name_folder(tab, tmp_path / "Reviews", "Save here")

        follow(tab, "G-1")
        comment = tab.locator(".finding").first
        comment.get_by_text("Close", exact=True).click()
        comment.get_by_label("Your reason").fill(REASON)
        with tab.expect_navigation():
            comment.get_by_role("button", name="Close the comment").click()
        expect(tab.locator("#saving")).to_have_text("✓ Saved")
        verdict = tab.locator("#verdict .badge").inner_text()

    with serving() as address:
        tab.goto(f"{address}/review")
        expect(tab.get_by_label("Folder for your work")).to_have_value(str(tmp_path / "Reviews"))
        press(tab, "Use this folder")
        press(tab, "Reopen calc-package")
        expect(tab.locator("#to-confirm")).to_have_count(0)
        row = tab.get_by_role("row", name="G-1")
        expect(row).to_contain_text("Closed by you")
        expect(row.locator(".badge")).to_have_text(verdict)
        memo = pdf_text(save(tab, "Memo as PDF", tmp_path).read_bytes())
    assert REASON in memo
    assert "Do they match their pages?" not in memo


def test_a_candidate_is_picked_and_a_value_is_clicked_on_its_page(tab, visit, written_scan, tmp_path):
    visit(folder=tmp_path).upload("gussets.pdf", written_scan)
    with serving() as address:
        tab.goto(f"{address}/review")
        name_folder(tab, tmp_path, "Use this folder")
        press(tab, "Reopen gussets")
        follow(tab, "Go through them")
        tab.get_by_role("button", name="Weld length: 16 in").click()
        expect(tab.locator("#ratio b")).to_have_text("1.12")  # 4.49 / 4
        tab.get_by_role("button", name="Weld length: 20 in").click()
        expect(tab.locator("#ratio b")).to_have_text("0.90")  # 3.59 / 4
        expect(tab.locator(".mark.current")).to_have_attribute("data-marks", "weld.length/0")
        press(tab, "Confirm and go on")

        expect(tab.locator("#just-confirmed")).to_have_text("Confirmed G-1 Accept")
        tab.locator("#readings").get_by_role("link", name="Weld size").click()
        expect(tab.locator("#viewer [aria-current]")).to_have_text("Page 2")
        expect(tab.locator(".printed").first).to_be_hidden()  # a filled field is never clicked over
        tab.locator("#missing").get_by_role("link", name="Weld length").click()
        expect(tab.locator("#pick-for")).to_contain_text("Weld length")
        tab.locator("#viewer").get_by_role("button", name="78 kips").click()
        expect(tab.locator('[id="weld.length-error"]')).to_contain_text("kips")
        tab.locator("#viewer").get_by_role("button", name="22 in").click()
        expect(tab.locator("#ratio b")).to_have_text("0.32")  # 78 / (2 × 1.392 × 22 × 4)
        tab.keyboard.press("Enter")
        tab.reload()
        expect(tab.locator('[id="weld.length"]')).to_have_value("22 in")
        expect(tab.get_by_label("I have compared these values")).not_to_be_checked()


def test_only_leaving_the_program_asks_about_unsaved_work(page):
    asked = []
    page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.dismiss()))
    start(page)
    drop(page, {"depot.csv": SCHEDULE, "annex.csv": SCHEDULE.replace("G-", "A-")})
    follow(page, "A-3")
    page.get_by_label("Weld length").fill("22")
    expect(page.locator("#saving")).to_have_text("⚠ Not saved")
    follow(page, "All connections")
    page.get_by_text("Add a connection").click()
    page.get_by_label("Mark", exact=True).fill("H-1")
    page.get_by_label("Type", exact=True).select_option("hanger")
    press(page, "Add it")
    page.get_by_label("Weld length").click()
    assert not asked
    with page.expect_event("dialog"):
        page.evaluate("location.assign('about:blank')")
    assert asked == ["beforeunload"]


def test_a_long_memo_shows_its_progress_and_can_be_stopped(page):
    heading, _, failing, _ = SCHEDULE.splitlines()
    rows = (failing.replace("G-2", f"G-{n}").replace("260", str(260 + n)) for n in range(200))
    start(page)
    drop(page, {"tower.csv": "\n".join([heading, *rows])})
    downloads = []
    page.on("download", lambda download: downloads.append(download))
    page.get_by_text("Download", exact=True).click()
    page.get_by_label("All the working").check()
    page.get_by_role("button", name="Memo as PDF").click()
    expect(page.locator("#task progress[value]")).to_be_visible()
    page.get_by_role("button", name="Stop").click()
    expect(page.locator("#task")).to_be_hidden()
    assert not downloads


def test_a_download_tells_of_text_that_the_pdf_cannot_show(page, tmp_path):
    start(page)
    drop(page, {"depot.csv": SCHEDULE.replace("G-1", "G-\U0010fffd")})
    save(page, "Memo as PDF", tmp_path)
    expect(page.locator("#task-warnings")).to_contain_text("U+10FFFD")
    page.locator("#task").get_by_role("button", name="Close").click()
    expect(page.locator("#task")).to_be_hidden()


def test_columns_are_given_their_meanings_by_drop_downs(page):
    start(page)
    drop(page, {"forces.csv": FORCES})
    page.get_by_label("What Thing means").select_option("id")
    page.get_by_label("What Qa means").select_option("loads.axial")
    page.get_by_label("Sign of Qa").select_option("compression positive")
    page.get_by_label("What Qb means").select_option("loads.moment")
    page.get_by_label("Unit of Qb").select_option("kip-ft")
    page.get_by_label("What End means").select_option("-only")
    page.get_by_label("Values of End to keep").fill("I")
    press(page, "Read the file with these meanings")
    follow(page, "B1")
    expect(page.locator('[id="loads.0.axial"]')).to_have_value("80")
    expect(page.locator('[id="loads.0.moment"]')).to_have_value("120")
