"""Wrappers, sections, equation rows and part names in a Word file."""

import io
import zipfile

import pytest

import reviewer
from reviewer.api.scan import scan_content
from reviewer.scanner.docx import read_docx

SPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"'
)
MAIN = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"
CHECK = "tmin = 6.19D/Fu = 6.19(4)/65 = 0.318 in."
CONTROL = "<w:sdt><w:sdtPr/><w:sdtContent>{}</w:sdtContent></w:sdt>"
CUSTOM = "<w:customXml>{}</w:customXml>"


def word_file(body, part="word/document.xml", target=None, root="w:document"):
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        relationship = f'<Relationship Type="{MAIN}" Target="{target or part}"/>'
        archive.writestr("_rels/.rels", f"<Relationships>{relationship}</Relationships>")
        archive.writestr(part, f"<{root} {SPACES}><w:body>{body}</w:body></{root}>")
    return out.getvalue()


def paragraph(text, settings=""):
    return f"<w:p><w:pPr>{settings}</w:pPr><w:r><w:t>{text}</w:t></w:r></w:p>"


def pages(body):
    return read_docx("calc.docx", word_file(body)).texts


@pytest.mark.parametrize("wrapper", [CONTROL, CUSTOM, CONTROL.format(CUSTOM)])
@pytest.mark.parametrize("wrapped", ["r", "p", "tc", "tr", "tbl"])
def test_a_wrapper_at_any_level_is_read_through(wrapper, wrapped):
    body = f"<w:t>{CHECK}</w:t>"
    for tag in ("r", "p", "tc", "tr", "tbl"):
        body = (wrapper if tag == wrapped else "{}").format(f"<w:{tag}>{body}</w:{tag}>")
    (hit,) = scan_content("calc.docx", word_file(body)).hits
    assert [worked.agrees for worked in hit.arithmetic] == [False]


@pytest.mark.parametrize(
    ("part", "target"),
    [("word/document2.xml", None), ("word/main.xml", "/word/Main.xml"), ("a b.xml", "./a%20b.xml")],
)
def test_the_main_part_is_the_one_that_the_package_names(part, target):
    assert read_docx("calc.docx", word_file(paragraph(CHECK), part, target)).texts == [CHECK]


@pytest.mark.parametrize(
    ("changes", "said"),
    [({"target": "word/gone.xml"}, "word/gone.xml, is missing"), ({"root": "workbook"}, "Print it to a PDF")],
)
def test_a_main_part_that_is_missing_or_not_a_document_is_refused(changes, said):
    with pytest.raises(reviewer.InputError, match=said):
        read_docx("calc.docx", word_file("", **changes))


@pytest.mark.parametrize(
    ("starts", "expected"),
    [
        ((None, "continuous", None), ["A\nB", "C"]),
        (("continuous", None, "continuous"), ["A", "B\nC"]),
        (("continuous", "nextPage", "oddPage"), ["A", "B", "C"]),
        ((None, "nextColumn", "continuous"), ["A\nB\nC"]),
    ],
)
def test_a_section_type_says_how_that_section_starts(starts, expected):
    types = [f'<w:type w:val="{start}"/>' if start else "" for start in starts]
    first, second, last = (f"<w:sectPr>{setting}</w:sectPr>" for setting in types)
    assert (
        pages(paragraph("A", first) + CONTROL.format(paragraph("B", second)) + paragraph("C") + last)
        == expected
    )


@pytest.mark.parametrize(
    ("holder", "row"),
    [
        ("<m:oMath><m:eqArr>{}</m:eqArr></m:oMath>", "<m:e>{}</m:e>"),
        ("<m:oMath><m:m>{}</m:m></m:oMath>", "<m:mr><m:e>{}</m:e></m:mr>"),
        ("<m:oMathPara>{}</m:oMathPara>", "<m:oMath>{}</m:oMath>"),
    ],
)
def test_each_row_of_equations_is_a_line(holder, row):
    rows = "".join(row.format(f"<m:r><m:t>{text}</m:t></m:r>") for text in ("t=0.381", "0.37=w"))
    assert pages(f"<w:p>{holder.format(rows)}</w:p>") == ["t=0.381\n0.37=w"]


def test_a_text_box_does_not_run_on_from_its_paragraph():
    box = f"<w:r><w:pict><w:txbxContent>{paragraph('1.25')}</w:txbxContent></w:pict></w:r>"
    assert pages(f"<w:p><w:r><w:t>D = 4</w:t></w:r>{box}</w:p>") == ["D = 4\n1.25"]
