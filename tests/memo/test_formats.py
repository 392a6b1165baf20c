import datetime
import io
import re
import zipfile
from pathlib import Path

import docx
import pypdf
import pypdfium2
import pytest
import yaml

import reviewer

EXAMPLES = Path(__file__).parents[2] / "examples"
FORMATS = ("pdf", "docx", "html", "md")
AWKWARD = r'<b>x</b> #set $a$ a|b {{7*7}} {% if %} *s* _u_ [l](u) \n "q" &amp; `c` @r ~ // /* </style>'


@pytest.fixture(scope="module")
def review():
    return reviewer.review(EXAMPLES / "submittal.yaml")


@pytest.fixture(scope="module")
def memos(review):
    return {format: reviewer.render_memo(review, format) for format in FORMATS}


def one_gusset(**changes):
    job = yaml.safe_load((EXAMPLES / "submittal.yaml").read_text(encoding="utf-8"))
    return job | {"connections": [job["connections"][1] | changes]}


@pytest.mark.parametrize("format", FORMATS)
def test_each_format_has_the_published_numbers_and_every_part(memos, text_of, format):
    text = text_of(memos[format], format)
    for wanted in (
        "Recommended action: Revise and resubmit.",
        "December 1, 2026",
        "it needs 3.52 sixteenths",
        "prints a required size of 2.12 sixteenths, and its stated method gives 4.24 sixteenths",
        "carries 109 kips against 100 kips",
        "Check, in load case “brace in compression”",
        "897",
        "766",
        "Requests for information",
        "Should the 1.25 ductility factor be applied?",
        "the interface does not distort",
        "Block shear",
        "The slide is unsafe by a factor of two",
        "Guidance on Shear Rupture, Ductility and Element Capacity in Welded Connections",
        "SHA-256",
        "License no.",
    ):
        assert wanted in text


@pytest.mark.parametrize("format", ["pdf", "docx", "html"])
def test_no_identifier_reaches_the_reader(text_of, format):
    for cases in sorted((Path(__file__).parents[1] / "cases").glob("*.yaml"))[
        :: 1 if format == "html" else 6
    ]:
        words = text_of(reviewer.render_memo(reviewer.review(cases), format), format).words
        assert not re.findall(r"\w+_\w+|[{}$]|\bNone\.|\bnan\b", re.sub(r"\(\w+\.\w+\)", "", words)), (
            cases.name
        )


@pytest.mark.parametrize("format", FORMATS)
def test_the_same_input_and_date_give_the_same_bytes(memos, format):
    assert reviewer.render_memo(reviewer.review(EXAMPLES / "submittal.yaml"), format) == memos[format]


def test_word_file_does_not_record_the_time(memos):
    assert {each.date_time for each in zipfile.ZipFile(io.BytesIO(memos["docx"])).infolist()} == {
        (1980, 1, 1, 0, 0, 0)
    }


@pytest.mark.parametrize("format", FORMATS)
def test_a_users_text_stays_text(text_of, format):
    job = one_gusset(id=f"1. {AWKWARD}", description=f"- D {AWKWARD}", calc={"reference": f"R {AWKWARD}"})
    job["project"]["name"] = f"P {AWKWARD}"
    job["connections"][0]["loads"] = [{"name": f"L {AWKWARD}", "shear": 300}, {"shear": 1}]
    text = text_of(reviewer.render_memo(reviewer.review(job), format, office_name=f"O {AWKWARD}\x07"), format)
    for start in ("1.", "- D", "R", "P", "L", "O"):
        assert f"{start} {AWKWARD}" in text


def test_html_needs_nothing_from_outside(memos):
    page = memos["html"].decode()
    assert not re.findall(r"<script|<link|src=\"(?!data:)|href=\"(?!#)|url\(|@import", page)
    assert "<mfrac>" in page and "<svg" in page
    assert set(re.findall(r'href="#(.+?)"', page)) <= set(re.findall(r'id="(.+?)"', page))


def test_pdf_has_page_numbers_and_bookmarks(memos):
    reader = pypdf.PdfReader(io.BytesIO(memos["pdf"]))
    assert f"Page 2 of {len(reader.pages)}" in reader.pages[1].extract_text()
    titles = [each.title for each in reader.outline if not isinstance(each, list)]
    assert {"Comments", "G-2: corner gusset", "Basis of review"} <= set(titles)


def test_page_one_is_enough_for_a_busy_reader(memos):
    first = pypdf.PdfReader(io.BytesIO(memos["pdf"])).pages[0].extract_text()
    places = [
        first.index(each) for each in ("Submittal", "Recommended action", "Governing check", "overstressed")
    ]
    assert places == sorted(places)


def test_word_file_has_real_styles_tables_pictures_and_equations(memos):
    document = docx.Document(io.BytesIO(memos["docx"]))
    used = {paragraph.style.name for paragraph in document.paragraphs}
    assert {"Title", "Heading 1", "Heading 2", "Body Text"} <= used
    assert "List Bullet" in {
        style.name for style in (p.style.base_style for p in document.paragraphs) if style
    }
    assert [cell.text for cell in document.tables[1].rows[2].cells][4:6] == ["1.17", "Revise"]
    assert len(document.inline_shapes) >= 7
    assert document.element.body.xpath(".//m:oMath//m:f") and document.element.body.xpath(
        ".//m:rad//m:degHide"
    )


def test_sample_memo_is_current(memos, text_of):
    sample = text_of((EXAMPLES / "memo.pdf").read_bytes(), "pdf")
    assert sample.squeezed == text_of(memos["pdf"], "pdf").squeezed, "python run.py docs"


def test_a_job_in_si_gets_its_memo_in_si(text_of):
    job = one_gusset(
        units="SI",
        element={"thickness": 20, "Fy": 345, "Fu": 450},
        weld={"size": 5, "length": 660},
        loads=[{"shear": 423, "axial": 289, "moment": 209}],
        calc={"ductility_factor": 1.25, "ductility_on": "peak"},
        description=None,
    )
    text = text_of(reviewer.render_memo(reviewer.review(job), "html"), "html")
    # 3.52 sixteenths is 5.6 mm, and Table J2.4 asks for 8 mm on a 20 mm plate.
    assert float(re.search(r"it needs (\S+) mm", text.words)[1]) == pytest.approx(5.6, rel=0.005)
    assert "The smallest standard size that works is 8 mm" in text
    assert not re.findall(r"kip|ksi|sixteenths|\d in\.", text.words)


def test_one_comment_stands_for_forty_connections(text_of):
    job = one_gusset(calc=None)
    (gusset,) = job["connections"]
    job["connections"] = [gusset | {"id": f"G-{n}", "loads": [{"shear": 300 + n}]} for n in range(1, 41)]
    text = text_of(reviewer.render_memo(reviewer.review(job), "md", brief=True), "md")
    assert text.count("The weld is overstressed") == 1
    assert f"On 40 connections: {', '.join(f'G-{n}' for n in range(1, 41))}." in text
    assert "For example, G-40:" in text


def test_brief_memo_has_the_comments_and_no_working(review, text_of):
    text = text_of(reviewer.render_memo(review, "html", brief=True, date=datetime.date(2027, 1, 5)), "html")
    assert "The ductility factor is missing" in text and "January 5, 2027" in text and "block shear" in text
    assert "Which checks apply" not in text


@pytest.mark.parametrize("brief", [False, True])
def test_a_notice_about_the_input_reaches_the_memo(review, text_of, brief):
    noted = review.model_copy(
        update={"notices": (reviewer.Problem(message="the sheet Forces was not read"),)}
    )
    assert "the sheet Forces was not read" in text_of(reviewer.render_memo(noted, "md", brief=brief), "md")


def test_rejected_connections_are_listed_and_nothing_is_accepted(text_of):
    job = one_gusset(weld={"size": "1/4", "length": 26}, calc=None)
    job["connections"].append({"id": "X-9", "type": "hangar"})
    text = text_of(
        reviewer.render_memo(reviewer.review(reviewer.parse(job, keep_going=True)), "html"), "html"
    )
    assert "Hold for information" in text and "Not reviewed" in text and "X-9" in text


@pytest.mark.parametrize("format", FORMATS)
def test_a_connection_with_nothing_but_a_type_has_a_memo(text_of, format):
    review = reviewer.review({"connections": [{"id": "A", "type": "other"}]})
    assert "Not yet known" in text_of(reviewer.render_memo(review, format), format)


def test_a_review_without_its_working_makes_no_memo():
    with pytest.raises(reviewer.InputError, match="needs the working"):
        reviewer.render_memo(reviewer.review(one_gusset(), working=False), "pdf")


@pytest.mark.parametrize("mark", ["CONN_B12_C4_L3", "BF12GUSSETTOPWEST", "MMMMMMMMMMMMMM"])
def test_a_long_mark_stays_in_its_column(mark):
    memo = reviewer.render_memo(reviewer.review(one_gusset(id=mark)), "pdf", brief=True)
    page = pypdfium2.PdfDocument(memo)[0].get_textpage()
    left, bottom, right, top = page.get_charbox(page.search("Corner gusset", match_case=True).get_next()[0])
    assert page.get_text_bounded(left - 2, bottom, right - 1, top).strip("\u200b") == "C"
