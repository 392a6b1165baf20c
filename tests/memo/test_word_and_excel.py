"""The Word and Excel files are valid, and an office's Word template loses nothing."""

import io
import re
import zipfile
from pathlib import Path

import docx
import openpyxl
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from openxml_audit import OpenXmlValidator, ValidationSeverity

import reviewer

TEMPLATES = Path(__file__).parent / "templates"
SAMPLE = Path(__file__).parents[2] / "examples" / "submittal.yaml"


@pytest.fixture(scope="module")
def review():
    whole = reviewer.review(SAMPLE)
    return whole.model_copy(update={"connections": whole.connections[1:3]})


@pytest.fixture
def faults(tmp_path):
    def find(content, format):
        path = tmp_path / f"audited.{format}"
        path.write_bytes(content)
        found = OpenXmlValidator().validate(path).errors
        return [
            (fault.part_uri, fault.path, fault.description)
            for fault in found
            if fault.severity is ValidationSeverity.ERROR
        ]

    return find


def edited(content, name, old, new):

    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(stream, "w") as target:
        for each in source.namelist():
            part = source.read(each)
            target.writestr(each, re.sub(old, new, part) if re.fullmatch(name, each) else part)
    return stream.getvalue()


def is_font_order(fault):
    """openpyxl puts a font's properties in an order that Excel reads and the validator does not."""
    return fault[1].startswith("/styleSheet[1]/fonts") and "Unexpected element" in fault[2]


@pytest.mark.parametrize("options", [{}, {"full": True}, {"brief": True, "office_name": "Ours"}], ids=str)
def test_the_word_memo_is_valid(review, faults, options):
    assert faults(reviewer.render_memo(review, "docx", **options), "docx") == []


def test_the_workbook_is_valid(review, faults):
    blank = io.BytesIO()
    openpyxl.Workbook().save(blank)
    assert all(map(is_font_order, faults(blank.getvalue(), "xlsx")))
    assert [
        fault for fault in faults(reviewer.render_memo(review, "xlsx"), "xlsx") if not is_font_order(fault)
    ] == []


@pytest.mark.parametrize(
    ("format", "part", "old", "new"),
    [
        ("docx", "word/document.xml", rb"<w:cantSplit/>", rb"<w:keepNext/>"),
        ("docx", "word/document.xml", rb'r:embed="memo1"', rb'r:embed="lost"'),
        ("xlsx", "xl/worksheets/sheet1.xml", rb"<sheetData>", rb"<sheetData><cell/>"),
    ],
)
def test_the_validator_finds_a_planted_fault(review, faults, format, part, old, new):
    broken = edited(reviewer.render_memo(review, format), part, old, new)
    assert any(part in fault[0] for fault in faults(broken, format))


def saved(document):
    stream = io.BytesIO()
    document.save(stream)
    return stream.getvalue()


def with_own_footer():
    document = docx.Document()
    document.sections[0].footer.paragraphs[0].text = "See our home page"
    document.settings.odd_and_even_pages_header_footer = True
    return saved(document)


def with_no_lists():
    document = docx.Document()
    for key, link in list(document.part.rels.items()):
        if link.reltype.endswith("/numbering"):
            del document.part.rels[key]
    for listed in document.styles.element.xpath(".//w:numPr"):
        listed.getparent().remove(listed)
    return saved(document)


def in_german():
    return edited(
        (TEMPLATES / "blank" / "memo.docx").read_bytes(),
        r"word/styles\.xml",
        rb'(Id|val)="Normal"(?!/><w:q)',
        rb'\1="Standard"',
    )


def kept(name):
    return lambda: (TEMPLATES / name / "memo.docx").read_bytes()


OFFICES = {
    "blank": kept("blank"),
    "empty footer": kept("empty-footer"),
    "first release": kept("first-release"),
    "own footer": with_own_footer,
    "no lists": with_no_lists,
    "German ids": in_german,
}


def bullet_format(document):
    style = next(
        paragraph.style for paragraph in document.paragraphs if paragraph.text.startswith("Comment 1:")
    )
    while not style.element.xpath("w:pPr/w:numPr/w:numId"):
        style = style.base_style
    (listed,) = style.element.xpath("w:pPr/w:numPr/w:numId/@w:val")
    numbering = document.part.numbering_part.element
    (definition,) = numbering.xpath(f"w:num[@w:numId={listed}]/w:abstractNumId/@w:val")
    return numbering.xpath(f"w:abstractNum[@w:abstractNumId={definition}]/w:lvl[1]/w:numFmt/@w:val")


@pytest.mark.parametrize("office", [None, *OFFICES])
def test_a_word_memo_has_bullets_and_page_numbers_in_the_newest_mode(review, tmp_path, faults, office):
    template = OFFICES[office]() if office else None
    if template:
        (tmp_path / "memo.docx").write_bytes(template)
    content = reviewer.render_memo(review, "docx", templates=office and tmp_path)
    memo = docx.Document(io.BytesIO(content))
    assert bullet_format(memo) == ["bullet"]
    assert memo.sections[-1].footer._element.xpath(".//w:fldSimple/@w:instr") == ["PAGE", "NUMPAGES"]
    assert memo.settings.element.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']/@w:val") == [
        "15"
    ]
    styles = memo.styles.element
    assert set(styles.xpath("w:style/w:basedOn/@w:val")) <= set(styles.xpath("w:style/@w:styleId"))
    # The templates themselves have a zoom with no percentage, and styles linked to ones that are gone.
    assert [
        fault for fault in faults(content, "docx") if "zoom" not in fault[1] and "via link" not in fault[2]
    ] == []


def test_on_a_narrow_page_a_ratio_is_not_cut_in_two(review):
    memo = docx.Document(io.BytesIO(reviewer.render_memo(review, "docx", templates=TEMPLATES / "blank")))
    checks = next(table for table in memo.tables if table.cell(0, 0).text == "Check")
    widths = {cell.text: cell.width.pt for cell in checks.rows[0].cells}
    # Five broad letters of 9-point type take over 25 points, and a cell has a margin of 7.
    assert widths["Ratio"] > 32 and sum(widths.values()) == pytest.approx(432, abs=1)


def test_an_offices_footer_keeps_its_words_and_even_pages_are_numbered(review, tmp_path):
    (tmp_path / "memo.docx").write_bytes(with_own_footer())
    section = docx.Document(io.BytesIO(reviewer.render_memo(review, "docx", templates=tmp_path))).sections[0]
    assert section.footer.paragraphs[0].text == "See our home page"
    assert "PAGE" in section.even_page_footer._element.xpath(".//w:fldSimple/@w:instr")


def test_an_offices_own_page_number_is_not_doubled(review, tmp_path):
    template = docx.Document()
    runs = (
        '<w:fldChar w:fldCharType="begin"/>',
        "<w:instrText>PA</w:instrText>",
        "<w:instrText>GE</w:instrText>",
        '<w:fldChar w:fldCharType="end"/>',
    )
    for run in runs:
        template.sections[0].header.paragraphs[0]._p.append(parse_xml(f"<w:r {nsdecls('w')}>{run}</w:r>"))
    template.save(tmp_path / "memo.docx")
    memo = docx.Document(io.BytesIO(reviewer.render_memo(review, "docx", templates=tmp_path)))
    assert not memo.sections[0].footer._element.xpath(".//w:fldSimple")


def test_a_whole_memo_serves_as_a_template_and_keeps_its_pictures(review, tmp_path, faults):
    first = reviewer.render_memo(review, "docx")
    (tmp_path / "memo.docx").write_bytes(first)
    second = reviewer.render_memo(review, "docx", templates=tmp_path)
    counts = [len(docx.Document(io.BytesIO(memo)).inline_shapes) for memo in (first, second)]
    assert counts[1] == 2 * counts[0] and faults(second, "docx") == []


@pytest.mark.parametrize("format", ["pdf", "docx", "html", "md"])
def test_the_first_releases_templates_work_from_a_folder_or_from_memory(review, text_of, format):
    folder, stream = TEMPLATES / "first-release", io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for path in folder.iterdir():
            archive.write(path, path.name)
    memo = reviewer.render_memo(review, format, templates=folder)
    stream.name = "uploaded"
    assert "it needs 3.52 sixteenths" in text_of(memo, format) and "Working for H-1" in text_of(memo, format)
    assert memo == reviewer.render_memo(review, format, templates=zipfile.Path(stream))
