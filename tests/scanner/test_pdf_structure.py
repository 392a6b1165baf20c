"""Turned pages, what lies on top of a page, and marked copies of signed or interlinked PDFs."""

import io

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    NameObject,
    NumberObject,
    PdfObject,
    TextStringObject,
)

from reviewer.api.scan import scan_content
from reviewer.scanner.markup import annotated_pdf
from tests.scanner.packages.build import kinds, package
from tests.scanner.packages.canvas import Canvas, width_of

CHECK = "tmin = 6.19D/Fu = 6.19(4)/65 = 0.318 in."
RECT = [60, 100, 360, 120]
FONTS = {"Font": {"F": {"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Helvetica"}}}


def pdf_object(value):
    if isinstance(value, PdfObject):
        return value
    if isinstance(value, dict):
        return DictionaryObject({NameObject(f"/{key}"): pdf_object(entry) for key, entry in value.items()})
    if isinstance(value, list):
        return ArrayObject(map(pdf_object, value))
    if isinstance(value, int):
        return NumberObject(value)
    return NameObject(value) if value[:1] == "/" and " " not in value else TextStringObject(value)


def sheet(text="Calculations for the example project"):
    canvas = Canvas()
    canvas.text(60, 700, text)
    canvas.end_page()
    return PdfWriter(clone_from=io.BytesIO(canvas.pdf()))


def saved(writer):
    writer.write(out := io.BytesIO())
    return out.getvalue()


def scan_of(writer):
    return scan_content("calc.pdf", saved(writer))


def add(writer, subtype, drawing=None, **entries):
    if drawing:
        look = DecodedStreamObject()
        look.set_data(drawing.encode())
        look.update(pdf_object({"Subtype": "/Form", "BBox": [0, 0, 300, 20], "Resources": FONTS}))
        entries["AP"] = {"N": writer._add_object(look)}
    annotation = writer._add_object(
        pdf_object({"Type": "/Annot", "Subtype": subtype, "Rect": RECT} | entries)
    )
    writer.pages[0].setdefault(NameObject("/Annots"), ArrayObject()).append(annotation)
    return annotation


def printed(text):
    return f"BT /F 10 Tf 2 6 Td <{text.encode().hex()}> Tj ET"


def draw_in_pieces(canvas, y, text):
    for at in range(0, len(text), 3):
        canvas.text(120 + width_of(text[:at], 10), y, text[at : at + 3])


@pytest.mark.parametrize("degrees", [90, 180, 270])
@pytest.mark.parametrize("name", ["textbook", "spreadsheet"])
def test_a_turned_page_reads_as_it_does_upright(name, degrees):
    writer = PdfWriter(clone_from=io.BytesIO(package(name)))
    for page in writer.pages:
        page.rotate(degrees)
    assert scan_of(writer).hits == scan_content("calc.pdf", package(name)).hits


@pytest.mark.parametrize("degrees", [0, 90, 180, 270])
@pytest.mark.parametrize("quarters", range(4))
@pytest.mark.parametrize("upright_rows", [0, 20])
def test_text_is_read_whichever_way_it_runs(degrees, quarters, upright_rows):
    canvas = Canvas()
    for row in range(upright_rows):
        canvas.text(200, 500 - 12 * row, "These notes are upright.")
    canvas.turn_about_centre(quarters)
    draw_in_pieces(canvas, 650, CHECK)
    canvas.end_page()
    writer = PdfWriter(clone_from=io.BytesIO(canvas.pdf()))
    writer.pages[0].rotate(degrees)
    assert [hit.text for hit in scan_of(writer).hits] == [CHECK]


@pytest.mark.parametrize(
    ("subtype", "entries"),
    [
        *((subtype, {"Contents": CHECK}) for subtype in ("/FreeText", "/Text", "/Line", "/Square", "/Stamp")),
        *((subtype, {"drawing": printed(CHECK)}) for subtype in ("/FreeText", "/Stamp", "/Watermark")),
        ("/Stamp", {"Contents": CHECK, "drawing": printed(CHECK)}),
        ("/FreeText", {"RC": f"<body><p><b>{CHECK}</b></p></body>"}),
        ("/Widget", {"FT": "/Tx", "drawing": printed(CHECK)}),
    ],
)
def test_text_on_top_of_a_page_is_read_once_and_placed(subtype, entries):
    add(writer := sheet(), subtype, **entries)
    (hit,) = scan_of(writer).hits
    assert (hit.text, len(hit.arithmetic)) == (CHECK, 1)
    assert all(RECT[1] <= bottom < top <= RECT[3] for _, bottom, _, top in hit.boxes)


@pytest.mark.parametrize("drawing", [printed("1.25"), None])
def test_a_form_field_is_read_beside_its_label(drawing):
    writer = sheet("Weld ductility factor =")
    field = add(
        writer, "/Widget", drawing, FT="/Tx", T="Rf", V="1.25", DA="/F 10 Tf", Rect=[158, 694, 458, 714]
    )
    writer.root_object.update(pdf_object({"AcroForm": {"Fields": [field], "DR": FONTS}}))
    assert [hit.factor for hit in scan_of(writer).hits] == [1.25]


def test_a_stamp_does_not_spoil_the_line_under_it():
    add(writer := sheet(CHECK), "/Stamp", printed("REVIEWED 12 MAY"), Rect=[80, 694, 380, 714])
    assert [hit.text for hit in scan_of(writer).hits] == [CHECK]


def test_a_hidden_comment_is_left_out():
    add(writer := sheet(), "/FreeText", Contents=CHECK, F=2)
    assert scan_of(writer).hits == ()


def test_a_comment_does_not_make_a_page_without_text_count_as_read():
    add(writer := sheet(""), "/FreeText", Contents=CHECK)
    scan = scan_of(writer)
    assert (kinds(scan), [unread.page for unread in scan.unread]) == (["eq_9_3"], [1])


@pytest.mark.parametrize("subtype", ["/Ink", "/Stamp"])
def test_markup_that_is_only_drawn_is_named_as_a_picture(subtype):
    add(writer := sheet(), subtype, "0 0 m 200 20 l S")
    assert scan_of(writer).pictures == (1,)


@pytest.mark.parametrize("subtype", ["/FileAttachment", "/Sound", "/RichMedia"])
def test_a_file_on_a_page_gets_the_notice_of_any_attachment(subtype):
    add(on_page := sheet(), subtype)
    (in_document := sheet()).add_attachment("more.txt", b"more")
    (notice,) = scan_of(in_document).notices
    assert scan_of(on_page).notices == (notice,)


def marked(content):
    return annotated_pdf(scan_content("calc.pdf", content), content)


def test_a_marked_copy_scans_as_its_original():
    original = package("spreadsheet")
    assert scan_content("calc.pdf", marked(original)).hits == scan_content("calc.pdf", original).hits


def signed(certification=None, **field_entries):
    writer = sheet(CHECK)
    writer.add_metadata({"/Title": "Calculations"})
    entries = {"Type": "/Sig", "ByteRange": [0, 1, 2, 3]}
    if certification is not None:
        entries["Reference"] = [{"TransformMethod": "/DocMDP", "TransformParams": certification}]
    signature = writer._add_object(pdf_object(entries))
    field = add(writer, "/Widget", FT="/Sig", T="Seal", V=signature, **field_entries)
    writer.root_object.update(pdf_object({"AcroForm": {"Fields": [field], "SigFlags": 3}}))
    return saved(writer)


@pytest.mark.parametrize("line_end", [b"", b"\n"])
def test_marks_leave_every_signed_byte_in_place(line_end):
    original = signed().rstrip() + line_end
    copy = marked(original)
    assert copy.startswith(original.rstrip() + b"\n")
    assert b"/ByteRange" not in copy[len(original) :]
    reader = PdfReader(io.BytesIO(copy), strict=True)
    subtypes = [annotation["/Subtype"] for annotation in reader.pages[0].annotations]
    assert subtypes == ["/Widget", "/Highlight", "/Text"]
    assert b"/Info" in copy[len(original) :]


@pytest.mark.parametrize(
    ("terms", "forbidden"),
    [
        ({}, False),
        ({"certification": {"P": 1}}, True),
        ({"certification": {"P": 2}}, True),
        ({"certification": {}}, True),
        ({"certification": {"P": 3}}, False),
        ({"Lock": {"Action": "/All", "P": 1}}, True),
        ({"Lock": {"Action": "/All"}}, False),
    ],
)
def test_a_signature_that_forbids_comments_gets_a_notice(terms, forbidden):
    notices = scan_content("calc.pdf", signed(**terms)).notices
    assert ["forbids comments" in notice for notice in notices] == [True] * forbidden


@pytest.mark.parametrize("index_is_broken", [False, True])
def test_a_long_chain_of_links_between_sheets_is_annotated(index_is_broken):
    writer = sheet(CHECK)
    for _ in range(300):
        writer.add_blank_page()
    for number, following in enumerate(writer.pages[1:]):
        link = {"Subtype": "/Link", "Rect": RECT, "Dest": [following.indirect_reference, "/Fit"]}
        writer.pages[number].update(pdf_object({"Annots": [writer._add_object(pdf_object(link))]}))
    original = saved(writer)
    if index_is_broken:
        original = original.replace(b"\n", b"\n% shifts every object\n", 1)
    first = PdfReader(io.BytesIO(marked(original)), strict=True).pages[0]
    assert [annotation["/Subtype"] for annotation in first.annotations] == ["/Link", "/Highlight", "/Text"]
