"""Four packages in unlike styles, as real PDFs. The expectations are model-labelled from their sources."""

import io

import pytest
from pypdf import PdfReader, PdfWriter, Transformation

from reviewer.api.scan import scan_content
from tests.scanner.packages.build import LABELS, kinds_by_page, package, scanned
from tests.scanner.packages.drawn import Worksheet


def drafted(name, mark):
    return next(each for each in scanned(name).draft.connections if each.id == mark)


@pytest.mark.parametrize("name", LABELS)
def test_every_use_is_found_and_no_look_alike(name):
    assert kinds_by_page(scanned(name)) == LABELS[name]
    assert scanned(name).unread == ()


@pytest.mark.parametrize("name", LABELS)
def test_no_correct_sum_is_called_wrong(name):
    assert [each for hit in scanned(name).hits for each in hit.arithmetic if not each.agrees] == []


@pytest.mark.parametrize("name", LABELS)
def test_every_drafted_value_has_its_page_and_passage(name):
    for connection in scanned(name).draft.connections:
        stated = connection.model_dump(exclude_defaults=True, exclude={"id", "scanned", "units"})
        fields = {key for key in ("type", "design_method", "edition") if stated.get(key)}
        for group in ("element", "support", "weld", "calc"):
            fields |= {f"{group}.{key}" for key in stated.get(group, ())}
        fields |= {f"loads.{key}" for load in stated.get("loads", ()) for key in load}
        readings = connection.scanned.readings
        assert {each.field for each in readings if each.passage} == fields - {"calc.reference"}


def test_a_second_scan_gives_the_same():
    assert scan_content("vendor.pdf", package("vendor")) == scanned("vendor")


def test_a_stacked_fraction_is_put_together_and_worked():
    (hit,) = (each for each in scanned("textbook").hits if each.page == 4)
    assert "6.19D/Fu" in hit.text
    assert [each.computed for each in hit.arithmetic] == pytest.approx([6.19 * 4 / 65, 139 * 0.355 / 0.381])


def test_a_fraction_with_no_bar_is_put_together():
    sheet = Worksheet(bars=False).line("Beam web,", "t_min =", ("6.19 · 3", "65"), "= 0.286 in")
    (hit,) = scan_content("recognised.pdf", sheet.page().pdf()).hits
    assert (hit.kind, hit.arithmetic[0].computed) == ("eq_9_3", pytest.approx(6.19 * 3 / 65))


def test_columns_become_one_connection_for_each_design_method():
    lrfd, asd = drafted("textbook", "4.1 LRFD"), drafted("textbook", "4.1 ASD")
    assert (lrfd.design_method, lrfd.loads[0].shear, lrfd.loads[0].axial) == ("LRFD", 95, 65)
    assert (asd.design_method, asd.loads[0].shear, asd.loads[0].axial) == ("ASD", 63, 43)
    for each in (lrfd, asd):
        assert (each.type, each.weld.size, each.weld.length) == ("corner_gusset", 5 / 16, 26)
        assert (each.element.thickness, each.element.grade, each.support.grade) == (0.75, "A572-50", "A992")
        assert (each.calc.ductility_factor, each.calc.ductility_on) == (1.25, "average")


def test_each_edge_of_a_gusset_is_its_own_connection():
    column, beam = drafted("vendor", "VB-12 gusset to column"), drafted("vendor", "VB-12 gusset to beam")
    assert (column.support.shape, column.weld.size, column.weld.length) == ("W12x65", 5 / 16, 18)
    assert (beam.support.shape, beam.weld.size, beam.weld.length) == ("W18x50", 1 / 4, 22)
    assert (column.loads[0].shear, column.loads[0].axial) == (41.2, 22.5)
    assert (beam.loads[0].shear, beam.loads[0].axial) == (34.1, -15.4)
    assert column.element.thickness == beam.element.thickness == 0.375
    assert (column.calc.ductility_on_base_metal, beam.calc.ductility_on_base_metal) == (True, None)


def test_a_sideways_metric_spreadsheet_is_converted():
    gusset = drafted("spreadsheet", "GP-21")
    assert gusset.units == "SI"
    assert (gusset.weld.size, gusset.weld.length) == pytest.approx((8 / 25.4, 600 / 25.4))
    assert gusset.loads[0].shear == pytest.approx(420 / 4.448222)
    assert gusset.loads[0].moment == pytest.approx(55 / 4.448222 / 0.0254)


def test_a_what_if_is_marked_and_gives_the_draft_nothing():
    assert [hit.what_if for hit in scanned("textbook").hits if hit.page == 5] == [False, True]
    assert drafted("textbook", "4.5").calc.support_check == "eq_9_2"


def test_a_gusset_with_no_factor_is_only_a_place_to_look():
    assert scanned("textbook").places_to_look == (8,)


def test_pages_that_were_shrunk_and_turned_read_the_same():
    writer = PdfWriter()
    for page in PdfReader(io.BytesIO(package("textbook"))).pages:
        sheet = writer.add_blank_page(792, 612)
        sheet.merge_transformed_page(page, Transformation().scale(0.9).rotate(90).translate(750, 20))
        sheet.rotate(90)
    writer.write(out := io.BytesIO())
    texts = [hit.text.replace(" ", "") for hit in scan_content("bound.pdf", out.getvalue()).hits]
    assert texts == [hit.text.replace(" ", "") for hit in scanned("textbook").hits]
