"""Where things fall on a page's picture, and what a click on it gives."""

import io

import pypdf
import pytest
import typst

from reviewer.scanner.sightings import CalcPdf, Sighting

_PAGE = "#set page(width: 400pt, height: 800pt, margin: 0pt)\n"


def pdf_of(source):
    return CalcPdf(typst.compile((_PAGE + source).encode()))


def test_a_passage_is_marked_only_where_it_stands_once():
    pdf = pdf_of("""#place(dx: 100pt, dy: 600pt)[Shear, $V_u = 95$ kips]
    #place(dy: 20pt)[Use A36] #place(dy: 60pt)[Use A36]""")
    (rect,) = pdf.rects(Sighting("loads.0.shear", 1, "Shear, Vu = 95 kips"))
    assert (rect.left, rect.top) == pytest.approx((0.25, 0.75), abs=0.01)
    assert pdf.rects(Sighting("element.grade", 1, "Use A36")) == []


@pytest.mark.parametrize(
    ("turn", "expected"),
    [(0, (0.25, 0.75, 0.25, 0.125)), (90, (0.125, 0.25, 0.125, 0.25)), (180, (0.5, 0.125, 0.25, 0.125))],
)
def test_the_scans_own_box_is_used_however_the_page_is_turned(turn, expected):
    writer, turned = pypdf.PdfWriter(io.BytesIO(pdf_of("Use A36").content)), io.BytesIO()
    writer.pages[0].rotate(turn)
    writer.write(turned)
    seen = Sighting("element.grade", 1, "Use A36", boxes=((100, 100, 200, 200),))
    assert CalcPdf(turned.getvalue()).rects(seen) == [pytest.approx(expected, abs=1e-4)]


@pytest.mark.parametrize(
    ("printed", "values"),
    [
        ("Mu = 1,850 kip-in and 154 kip ft", ["1,850 kip-in", "154 kip ft"]),
        ("P = 520 kips in tension", ["520 kips"]),
        ("V = −95.5 kN, or -12 kips", ["−95.5 kN", "-12 kips"]),
        ("(14)-2 and 7-3", ["14", "2", "7", "3"]),
        ("a 5/16 in. fillet on 1 1/4 in. or 1¼ in. plate", ["5/16 in", "1 1/4 in", "1¼ in"]),
        ("L = 2′-8″ or 1′ − 9 1/2″", ["2′-8″", "1′ − 9 1/2″"]),
        ("W21x83 of A992, HSS8×8×5/8 and A572-50.", ["W21x83", "A992", "HSS8×8×5/8", "A572-50"]),
        ("R1 = 95/26 = 3.65 kip/in", ["95", "26", "3.65 kip/in"]),
        ("A = 4.5 in² at 45°", ["4.5 in²", "45°"]),
    ],
)
def test_a_value_is_offered_whole_with_its_unit(printed, values):
    assert [value.text for value in pdf_of(f'#"{printed}"').view(1).values()] == values


def test_columns_are_kept_apart_but_a_unit_in_the_next_one_is_taken():
    view = pdf_of('#"4" #h(60pt) #"1/4" #h(60pt) #"154" #h(60pt) #"kip-ft"').view(1)
    assert [value.text for value in view.values()] == ["4", "1/4", "154 kip-ft"]
    assert all(value.rect.width < 0.06 for value in view.values())
