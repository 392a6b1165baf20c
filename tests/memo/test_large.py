"""Memos that are written in batches, their limit, and text that a PDF cannot show."""

import io
from pathlib import Path

import pypdf
import pypdfium2
import pytest

import reviewer
from reviewer.api.write import check_request
from reviewer.memo import pdf

SAMPLE = Path(__file__).parents[2] / "examples" / "submittal.yaml"
IN_NO_FONT = "\U000f4321"


@pytest.fixture(scope="module")
def review():
    return reviewer.review(SAMPLE)


@pytest.fixture
def small_batches(monkeypatch):
    monkeypatch.setattr(pdf, "_BLOCKS_AT_ONCE", 25)


def pages(memo):
    return [page.get_textpage().get_text_bounded() for page in pypdfium2.PdfDocument(memo)]


def bookmarks(reader, outline=None):
    for entry in reader.outline if outline is None else outline:
        if isinstance(entry, list):
            yield from bookmarks(reader, entry)
        else:
            yield entry.title, reader.get_destination_page_number(entry)


def picture(memo, index):
    """Above the footer."""
    return pypdfium2.PdfDocument(memo)[index].render(grayscale=True).to_numpy()[:730].astype(int)


@pytest.mark.parametrize("full", [False, True])
def test_a_bound_pdf_reads_and_looks_as_a_whole_one_does(review, request, full):
    whole = reviewer.render_memo(review, "pdf", full=full)
    request.getfixturevalue("small_batches")
    bound = reviewer.render_memo(review, "pdf", full=full)
    assert b"MemoPage" in bound and b"MemoPage" not in whole
    assert bound == reviewer.render_memo(review, "pdf", full=full)
    printed = pages(bound)
    assert all(f"Page {n} of {len(printed)}" in page for n, page in enumerate(printed, start=1))
    assert abs(picture(bound, 2) - picture(whole, 2)).max() < 8
    ours, theirs = (
        list(bookmarks(pypdf.PdfReader(io.BytesIO(memo), strict=True))) for memo in (bound, whole)
    )
    assert [title for title, _ in ours] == [title for title, _ in theirs]
    assert all(title in printed[page] for title, page in ours)


def test_links_in_a_bound_pdf_lead_to_their_pages(review, small_batches):
    memo = reviewer.render_memo(review, "pdf")
    reader, printed = pypdf.PdfReader(io.BytesIO(memo)), pages(memo)
    opening = next(n for n, page in enumerate(printed) if "K-1: bracket" in page)
    link = reader.pages[opening].annotations[0]
    assert "Working for K-1" in printed[reader.get_page_number(link.get_object()["/Dest"][0].get_object())]
    assert len(reader.pages[0].annotations) == 7


def test_a_template_frames_a_bound_pdf_once(review, small_batches, tmp_path):
    (tmp_path / "memo.typ.j2").write_text(
        '#set page(paper: "a4", header: [Our head], numbering: "1 / 1", background: [DRAFT])\n'
        '#set heading(numbering: "1.")\n= Our cover\n#pagebreak()\nOur opening\n{{ body }}\nOur closing'
    )
    memo = reviewer.render_memo(review, "pdf", templates=tmp_path)
    printed = pages(memo)
    assert all(page.count("Our head") == page.count("DRAFT") == 1 for page in printed)
    assert all(f"{n} / {len(printed)}" in page for n, page in enumerate(printed, start=1))
    for once in ("Our cover", "Our opening", "Our closing", "S-1: single-plate", "Working for P-1"):
        assert "".join(printed).count(once) == 1
    assert {round(page.get_width()) for page in pypdfium2.PdfDocument(memo)} == {595}


def test_progress_follows_the_pages_that_are_really_set(review, small_batches, monkeypatch):
    events, typeset = [], pdf.typeset

    def noted(*files, **options):
        events.append("set")
        return typeset(*files, **options)

    monkeypatch.setattr(pdf, "typeset", noted)
    reviewer.render_memo(review, "pdf", progress=lambda done, total: events.append(done / total))
    shares = events[::2]
    assert set(events[1::2]) == {"set"} and len(shares) > 5
    assert shares == sorted(set(shares)) and (shares[0], shares[-1]) == (0, 1)


@pytest.mark.parametrize(
    ("options", "most"), [({}, 2_000), ({"full": True}, 1_000), ({"brief": True}, 5_000)], ids=str
)
@pytest.mark.parametrize("format", ["pdf", "docx"])
def test_past_the_limit_a_memo_is_refused_before_any_work(review, format, options, most):
    check_request(most, format, **options)
    check_request(most + 1, "html", **options)
    large, steps = review.model_copy(update={"connections": review.connections[:1] * (most + 1)}), []
    with pytest.raises(
        reviewer.InputError, match=f"at most {most:,} connections, and this job has {most + 1:,}"
    ):
        reviewer.render_memo(large, format, progress=lambda *step: steps.append(step), **options)
    assert not steps


def described(words):
    return reviewer.review({"connections": [{"id": "A", "type": "hanger", "description": words}]})


def test_text_with_no_glyph_draws_a_warning_in_a_pdf_only():
    review, told = described(f"Grid {IN_NO_FONT}"), []
    for format in ("docx", "html", "pdf"):
        reviewer.render_memo(review, format, warn=told.append)
    (problem,) = told
    assert "an empty box for U+F4321," in problem.message
    with pytest.warns(UserWarning, match="U\\+F4321"):
        reviewer.render_memo(review, "pdf")


def test_text_that_prints_draws_no_warning():
    told = []
    reviewer.render_memo(described("Façade Ø ½ ≤ φ Ж № e\u0301 " + "x" * 200), "pdf", warn=told.append)
    assert not told
