import json

import pytest

import reviewer
from reviewer.fields.catalogue import input_fields
from reviewer.fields.flat import from_flat
from reviewer.web.form import _USUAL
from tests.web.samples import ASKED_HANGER, form_values, pdf_text, text_of


def in_sight(page, section):
    fields = page.xpath(f"//*[@id='{section}-row']/div[contains(@class, 'usual')]")
    return [each.get("id").removesuffix("-field") for each in fields]


def test_the_picker_has_a_sketch_of_every_type(visitor):
    links = visitor.get("/ask").xpath("//ul[@class='picker']//a[.//svg]/@href")
    assert sorted(links) == sorted(f"/ask?type={each}" for each in input_fields()["type"].choices)


def test_the_form_has_every_field_of_the_model(visitor):
    names = visitor.get("/ask", {"type": "corner_gusset"}).xpath("//*[@id='inputs']//@name")
    expected = {name for name in input_fields() if not name.startswith(("scanned.", "comments."))}
    assert {name.replace(".0.", ".").replace(".1.", ".") for name in names} == expected
    assert {f"{group}.{key}".lstrip(".") for group, keys in _USUAL.items() for key in keys} <= expected


@pytest.mark.parametrize(
    ("known", "asked"),
    [
        ({"type": "corner_gusset"}, ["facts.load_pattern"]),
        ({"type": "corner_gusset", "loads.shear": "50"}, []),
        ({"type": "hanger", "loads.shear": "50"}, []),
        ({"type": "hanger", "loads.axial": "50"}, ["facts.whitmore_engages_interface"]),
        ({"type": "hanger", "loads.axial": "50", "weld.size": "?"}, ["facts.whitmore_engages_interface"]),
        ({"type": "slotted_hss"}, []),
    ],
)
def test_only_questions_that_matter_are_in_sight(visitor, known, asked):
    assert in_sight(visitor.get("/ask", known), "facts") == asked


def test_the_answer_is_as_brief_as_the_command_lines_and_the_rest_is_folded(visitor):
    page = visitor.get("/ask", ASKED_HANGER)
    brief = reviewer.ask(from_flat(ASKED_HANGER)).brief
    shown = text_of(page, "brief")
    assert all(line in shown for line in brief.lines() if line not in brief.notes)
    assert "7/16" in shown
    assert len(shown.split()) < 100
    assert page.xpath("//*[@id='pane-answer']/*[1]/@id") == ["brief"]
    assert page.xpath("//details[@id='reasons'][not(@open)]//*[@id='reply-ductility']")


def test_an_answer_that_depends_leads_to_the_field_that_settles_it(visitor):
    page = visitor.get("/ask", {"type": "hanger", "loads.axial": "50"})
    assert page.xpath("//*[@id='brief']//a/@href") == ["#facts.whitmore_engages_interface"]


def test_an_assumption_is_shown_as_one(visitor):
    page = visitor.get("/ask", ASKED_HANGER)
    assert "Assumed: no" in text_of(page, "facts.flat_bar")
    assert "Assumed: E70" in text_of(page, "weld.electrode")
    assert page.get_element_by_id("whitmore.0.spread").get("placeholder") == "Assumed: 30°"
    assert "E70" in text_of(page, "assumptions")


def test_an_open_design_method_gives_a_range_of_sizes(visitor):
    # ASD needs 1.5 × 5.32 = 7.98 sixteenths where LRFD needs 5.32.
    page = visitor.get("/ask", ASKED_HANGER | {"design_method": "", "whitmore.0.gap": "8"})
    assert "3/8 in. to 1/2 in." in text_of(page, "size")
    assert "Incomplete" in text_of(page, "verdict")


def test_si_is_asked_and_answered_in_si(visitor):
    # 900 kN / (2 × 500 mm × 0.75 × 0.6 × 482.6 MPa × 0.707) = 5.86 mm
    typed = {"type": "bracket", "units": "SI", "design_method": "LRFD", "loads.shear": "900"}
    page = visitor.get("/ask", typed | {"weld.length": "500", "element.thickness": "16", "element.Fy": "345"})
    assert "kN" in text_of(page, "loads.0.shear-field")
    assert "6 mm" in text_of(page, "size")


@pytest.mark.parametrize(
    ("changes", "place", "words"),
    [
        ({"weld.length": "-18"}, "weld.length", "-18"),
        ({"element.grade": "A527-50"}, "element.grade", "A572-50"),
        ({"element.Fu": "40"}, "element.Fu", "is below Fy"),
        ({"loads.2.shear": "ten"}, "loads.2.shear", "ten"),
        ({"loads.1.name": "wind"}, "loads.1", "has no shear"),
        ({"whitmore.0.gap": ""}, "whitmore.0.gap", "Needed"),
        ({"weld.electrode": "E7"}, "weld.electrode", "E70"),
        ({"facts.flat_bar": "perhaps"}, "facts.flat_bar", "perhaps"),
        ({"type": "truss"}, "type", "truss"),
        ({"type": "slotted_hss"}, "whitmore", "welded on its edge"),
    ],
)
def test_an_error_stands_beside_its_field_and_nothing_is_answered(visitor, changes, place, words):
    typed = ASKED_HANGER | changes
    page = visitor.get("/ask", typed)
    assert words in text_of(page, f"{place}-error")
    assert page.xpath("//*[@id='problems']//a/@href") == [f"#{place}"]
    assert not page.xpath("//*[@class='ruling']")
    kept = form_values(page)
    assert {name: kept[name] for name in typed} == typed


def test_keys_that_are_no_field_are_passed_over(visitor):
    stray = dict.fromkeys(
        ["weld", "weld.0.size", "loads.5000.shear", "loads.0.0.shear", "loads.shear.1"], "1"
    )
    assert "1.11" in text_of(visitor.get("/ask", ASKED_HANGER | stray), "ratio")


def test_the_download_is_the_command_lines_review(visitor, cli, tmp_path):
    def fetch(file):
        return visitor.client.get("/ask/download", query_string=ASKED_HANGER | {"file": file}).data

    saved = tmp_path / "C-1-input.yaml"
    saved.write_bytes(fetch("input.yaml"))
    assert json.loads(fetch("results.json")) == json.loads(cli("review", saved, "--format", "json").out)


def test_the_office_name_heads_the_memo(visit):
    client = visit(office_name="Example Office").client
    memo = client.get("/ask/download", query_string=ASKED_HANGER | {"file": "memo.pdf"})
    assert pdf_text(memo.data).startswith("Example Office")
