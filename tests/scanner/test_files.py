"""Text and Word files, pages that cannot be read, and files that are refused."""

import io
import zipfile

import docx
import pytest
from docx.oxml import parse_xml
from pypdf import PdfReader, PdfWriter

import reviewer
from reviewer.api.scan import scan_content
from reviewer.scanner import opening, pdf
from reviewer.scanner.report import report
from tests.scanner.packages.build import kinds, kinds_by_page, package, scan_text
from tests.scanner.packages.canvas import Canvas

TEXT = "Gusset weld\nfw = max(fpeak, 1.25 × favg)\fNothing here.\fPlate ½ in.\ntmin = 6.19D/Fu\n"
WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
MATH = 'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_text_reads_the_same_however_it_was_saved(encoding, line_end):
    scan = scan_content("calc.txt", TEXT.replace("\n", line_end).encode(encoding))
    assert kinds_by_page(scan) == {1: ["ductility_factor"], 3: ["eq_9_3"]}
    assert scan.hits[0].text == "fw = max(fpeak, 1.25 × favg)"


def test_columns_of_text_are_parted():
    scan = scan_text(
        "Corner gusset connection\n"
        "     LRFD                    ASD\n"
        "Vu = 95 kips            Va = 63 kips\n"
        "fw = 1.25 favg          fw = 1.25 favg\n"
    )
    read = [(each.design_method, each.loads[0].shear) for each in scan.draft.connections]
    assert read == [("LRFD", 95), ("ASD", 63)]


def scan_word(document):
    document.save(out := io.BytesIO())
    return scan_content("calc.docx", out.getvalue())


def test_word_paragraphs_tables_and_equations():
    document = docx.Document()
    document.add_heading("Connection G-1: corner gusset")
    table = document.add_table(3, 2)
    cells = ["LRFD", "ASD", "Vu = 95 kips", "Va = 63 kips", "fw = 1.25 favg", "fw = 1.25 favg"]
    for at, text in enumerate(cells):
        table.cell(*divmod(at, 2)).text = text
    document.add_page_break()
    before, above, below, after = (f"<m:r><m:t>{x}</m:t></m:r>" for x in ("tmin=", "6.19(4)", "65", "=0.318"))
    equation = (
        f"<m:oMath {MATH}>{before}<m:f><m:num>{above}</m:num><m:den>{below}</m:den></m:f>{after}</m:oMath>"
    )
    document.add_paragraph()._p.append(parse_xml(equation))
    scan = scan_word(document)
    assert kinds_by_page(scan) == {1: ["ductility_factor"] * 2, 2: ["eq_9_3"]}
    assert [each.loads[0].shear for each in scan.draft.connections] == [95, 63]
    assert [(each.printed, each.agrees) for each in scan.hits[2].arithmetic] == [(0.318, False)]


def test_word_tracked_changes_are_read_as_accepted():
    document = docx.Document()
    paragraph = document.add_paragraph("Weld ductility factor = ")._p
    paragraph.append(parse_xml(f"<w:del {WORD}><w:r><w:delText>1.4</w:delText></w:r></w:del>"))
    paragraph.append(parse_xml(f"<w:ins {WORD}><w:r><w:t>1.25</w:t></w:r></w:ins>"))
    assert [hit.factor for hit in scan_word(document).hits] == [1.25]


def test_an_embedded_object_in_word_is_said_to_be_unread():
    document = docx.Document()
    picture = f'<w:r {WORD} xmlns:v="urn:schemas-microsoft-com:vml"><w:object><v:imagedata/></w:object></w:r>'
    document.add_paragraph("The weld is checked in the worksheet:")._p.append(parse_xml(picture))
    assert "Not read: the pictures or embedded objects on p. 1." in report(scan_word(document))


@pytest.fixture(scope="module")
def partly_scanned():
    canvas = Canvas()
    canvas.text(60, 700, "Weld ductility factor = 1.25")
    canvas.end_page()
    canvas.picture(0, 0, 612, 792)
    canvas.end_page()
    canvas.picture(0, 0, 612, 760)
    canvas.text(60, 770, "Sheet 3")
    canvas.end_page()
    for row in range(12):
        canvas.text(60, 700 - 14 * row, "!#$% &'()* +,-./ 0#$%& ;<=>? @#$%& !#$% &'()*")
    canvas.end_page()
    canvas.text(60, 700, "The weld is checked in the screenshot below.")
    canvas.picture(60, 400, 300, 200)
    canvas.end_page()
    return scan_content("calc.pdf", canvas.pdf())


def test_each_unread_page_is_listed_with_its_reason(partly_scanned):
    unread = {each.page: each.reason for each in partly_scanned.unread}
    assert unread == {2: "no_text", 3: "picture", 4: "garbled"}
    assert (kinds(partly_scanned), partly_scanned.pictures) == (["ductility_factor"], (5,))


def test_unread_pages_are_reported_first_and_last(partly_scanned):
    lines = report(partly_scanned).splitlines()
    assert lines[2].startswith("NOT READ: 3 of 5 pages")
    assert lines[-1] == "NOT READ: pp. 2-4."
    assert "--ocr" in report(partly_scanned)


def test_nothing_found_is_never_said_of_a_package_that_was_not_read():
    canvas = Canvas()
    canvas.picture(0, 0, 612, 792)
    canvas.end_page()
    said = report(scan_content("calc.pdf", canvas.pdf()))
    assert "No page could be read" in said
    assert "Nothing was found" not in said
    assert "Nothing was found" in report(scan_text("Bolts only."))


def locked(user_password):
    writer = PdfWriter(clone_from=PdfReader(io.BytesIO(package("spreadsheet"))))
    writer.encrypt(user_password, "owner", algorithm="RC4-128")
    writer.write(out := io.BytesIO())
    return out.getvalue()


def zipped(name, content):
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        archive.writestr(name, content)
    return out.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("calc.pdf", lambda: locked("secret"), "is encrypted"),
        ("calc.pdf", lambda: package("textbook")[:3000], "damaged"),
        ("calc.pdf", lambda: b"<html>Sign in</html>", "is not the .pdf file that its name says"),
        ("calc.pdf", lambda: b"", "is empty"),
        ("calc.docx", lambda: b"\xd0\xcf\x11\xe0" + bytes(60), "is encrypted, or in an old Office format"),
        ("calc.docx", lambda: zipped("word/document.xml", "<a>"), "damaged Word file"),
        ("calc.docx", lambda: zipped("word/document.xml", "<a/>")[:-30], "damaged Word file"),
        ("calc.xlsx", lambda: zipped("xl/workbook.xml", "<a/>"), "Print it to a PDF"),
        ("calc.png", lambda: b"\x89PNG\r\n", "--ocr"),
        ("calc.mcd", lambda: b"\x01\x02\x00\x00\x07\x09", "not a text file"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_file_that_cannot_be_read_is_refused_with_the_cause(cli, tmp_path, name, content, said):
    (path := tmp_path / name).write_bytes(content())
    run = cli("scan", path)
    assert (run.code, run.out) == (2, "")
    assert name in run.err
    assert said in run.err


def test_a_pdf_that_is_only_locked_against_changes_is_read_but_not_annotated(tmp_path):
    (path := tmp_path / "calc.pdf").write_bytes(locked(""))
    scan = reviewer.scan(path)
    assert len(scan.hits) == 4
    with pytest.raises(reviewer.InputError, match="protected against changes"):
        reviewer.annotate(scan, path, tmp_path / "marked.pdf")


@pytest.mark.parametrize(("module", "limit"), [(opening, "MOST_BYTES"), (pdf, "MOST_PAGES")])
def test_an_oversized_file_is_refused(monkeypatch, module, limit):
    monkeypatch.setattr(module, limit, 2)
    with pytest.raises(reviewer.InputError, match=r"the limit is .* Split it"):
        scan_content("calc.pdf", package("spreadsheet"))


def test_a_missing_file_and_a_folder_are_named(cli, tmp_path):
    assert "there is no such file" in cli("scan", tmp_path / "calc.pdf").err
    assert "this is a folder" in cli("scan", tmp_path).err
