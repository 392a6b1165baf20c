"""Ask and Rules in a real browser."""

import pytest

from tests.web.samples import HANGER, pdf_text

expect = pytest.importorskip("playwright.sync_api").expect


def field(page, name):
    return page.locator(f'[id="{name}"]')


def type_hanger(page):
    page.get_by_role("link", name="Hanger").click()
    page.get_by_label("Design method").select_option("LRFD")
    for name, text in HANGER.items():
        field(page, name).fill(text)
    expect(page.locator("#ratio")).to_contain_text("1.11")


def test_from_the_sketch_to_the_memo(page):
    type_hanger(page)
    expect(page.locator("#brief .ruling")).to_contain_text("Yes")
    expect(page.locator("#brief")).to_contain_text("Fortney, Muir and Thornton")
    expect(page.locator("#drawing-whitmore svg")).to_contain_text("13.2")
    expect(page.locator("#size")).to_contain_text("7/16 in.")
    expect(page.locator("#verdict")).to_contain_text("Revise")

    field(page, "whitmore.0.gap").fill("8")
    expect(page.locator("#brief .ruling")).to_contain_text("No")
    expect(page.locator("#drawing-whitmore svg")).not_to_contain_text("13.2")
    expect(page.locator("#size")).to_contain_text("3/8 in.")
    expect(page.locator("#verdict")).to_contain_text("Accept")
    expect(field(page, "whitmore.0.gap")).to_be_focused()

    page.get_by_role("radio", name="Working").check()
    expect(page.locator(".memo math").first).to_be_visible()
    page.get_by_text("Download", exact=True).click()
    with page.expect_download() as download:
        page.get_by_role("button", name="Memo as PDF").click()
    assert download.value.suggested_filename == "C-1-memo.pdf"
    assert "5.32" in pdf_text(download.value.path().read_bytes())


def test_bad_input_is_named_beside_its_field_and_survives_a_reload(page):
    type_hanger(page)
    field(page, "weld.size").fill("5")
    for _ in range(2):
        expect(field(page, "weld.size-field")).to_contain_text("was 5/16 or 5 mm meant?")
        expect(field(page, "weld.size")).to_have_value("5")
        expect(field(page, "whitmore.0.gap")).to_have_value("2")
        expect(page.locator("#verdict")).to_contain_text("Input error")
        expect(page.locator("#ratio")).not_to_contain_text("1.11")
        page.reload()

    page.get_by_role("link", name="Rules", exact=True).click()
    page.wait_for_load_state()
    page.get_by_role("link", name="Ask", exact=True).click()
    page.wait_for_load_state()
    page.locator("#problems").get_by_role("link", name="Weld size").click()
    page.keyboard.press("End")
    page.keyboard.type("/8")
    expect(page.locator("#ratio")).to_contain_text("0.67")  # 6.65 / 10
    expect(page.locator("[aria-invalid]")).to_have_count(0)


def tab_to(page, selector, key="Tab"):
    for _ in range(80):
        if page.evaluate("selector => document.activeElement.matches(selector)", selector):
            return
        page.keyboard.press(key)
    pytest.fail(f"the Tab key does not reach {selector}")


def test_by_keyboard_alone(page):
    tab_to(page, '[href$="type=hanger"]')
    page.keyboard.press("Enter")
    expect(page.locator("#brief .ruling")).to_contain_text("It depends")
    page.wait_for_load_state()
    tab_to(page, '[name="facts.load_pattern"]')
    page.keyboard.type("Axial force only")
    tab_to(page, '[name="facts.whitmore_engages_interface"]')
    page.keyboard.press("ArrowLeft")  # from "Don't know" to "No"
    expect(page.locator("#brief .ruling")).to_contain_text("Yes")

    tab_to(page, "#facts-assumed")
    page.keyboard.press("Enter")
    tab_to(page, '[name="facts.flat_bar"]')
    page.keyboard.press("ArrowRight")  # round to "Yes"
    expect(page.locator("#brief .ruling")).to_contain_text("No")

    tab_to(page, "#downloads summary", "Shift+Tab")
    page.keyboard.press("Enter")
    tab_to(page, '[value="memo.pdf"]')
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    assert "No, do not apply it" in pdf_text(download.value.path().read_bytes())


def test_a_load_case_is_added_and_removed(page):
    type_hanger(page)
    page.get_by_role("button", name="Add a load case").click()
    field(page, "loads.1.axial").fill("450")
    expect(page.locator("#ratio")).to_contain_text("1.25")  # 1.109 × 450 / 400
    page.get_by_role("group", name="Load case 2").get_by_role("button", name="Remove").click()
    expect(page.locator("#ratio")).to_contain_text("1.11")
    expect(field(page, "loads.1.axial")).to_be_hidden()


def test_an_answer_that_could_not_be_updated_says_so(page):
    type_hanger(page)
    page.context.set_offline(True)
    field(page, "whitmore.0.gap").fill("8")
    expect(page.locator("#offline")).to_be_visible()
    page.context.set_offline(False)
    page.get_by_role("button", name="Try again").click()
    expect(page.locator("#ratio")).to_contain_text("0.89")
    expect(page.locator("#offline")).to_be_hidden()


def test_a_rule_is_found_and_its_example_tried(page):
    page.get_by_role("link", name="Rules", exact=True).click()
    page.get_by_role("searchbox").fill("factor superseded")
    expect(page.locator("#rules")).not_to_contain_text("weld-below-minimum-size")
    page.get_by_role("link", name="The ductility factor is the superseded 1.40").click()
    expect(page.locator(".rule")).to_contain_text("Hewitt and Thornton")
    page.get_by_role("link", name="Open this connection in Ask").first.click()
    expect(page.locator("#findings")).to_contain_text("The ductility factor is the superseded 1.40")
