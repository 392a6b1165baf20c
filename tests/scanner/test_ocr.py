import io
import sys
from importlib.util import find_spec
from types import SimpleNamespace

import numpy as np
import pypdfium2
import pytest

import reviewer
from reviewer.api.scan import scan_content
from reviewer.scanner import ocr
from tests.scanner.packages.build import typeset

LINES = [
    "Connection H-1: hanger",
    "The 1/2 in. plate is welded to the flange of a W18x50 beam.",
    "Hanger force, Pu = 120 kips in tension",
    "Weld length, L = 16 in.",
    "Bolts: Rn = 8(17.9) = 134 kips",
    "Use 1/4 in. fillet welds on both sides.",
]


@pytest.fixture(scope="module")
def picture():
    source = "#set text(size: 12pt)\n" + "\n\n".join(LINES)
    with pypdfium2.PdfDocument(typeset(source)) as pdf:
        saved = io.BytesIO()
        pdf[0].render(scale=2.5).to_pil().convert("L").save(saved, "PDF", resolution=180)
    return saved.getvalue()


def engine_that_reads_the_lines(_pixels, **_options):
    def box(left, right, row):
        top = 200 + 60 * row
        return [[left, top], [right, top], [right, top + 30], [left, top + 30]]

    def words(line, row):
        at = 100
        for word in line.split():
            yield word, 0.99, box(at, at + 14 * len(word), row)
            at += 14 * len(word) + 7

    return SimpleNamespace(
        txts=LINES,
        boxes=np.array([box(100, 100 + 13 * len(line), row) for row, line in enumerate(LINES)]),
        scores=[0.99] * len(LINES),
        word_results=[list(words(line, row)) for row, line in enumerate(LINES)],
    )


def check_is_read_and_marked(found):
    (hanger,) = found.draft.connections
    assert (found.unread, found.recognised) == ((), (1,))
    assert (hanger.weld.size, hanger.weld.length, hanger.loads[0].axial) == (1 / 4, 16, 120)
    assert all(reading.ocr for reading in hanger.scanned.readings)
    # 8(17.9) is 143, but a digit may as well have been mistaken as miscopied.
    assert (found.discrepancies, len(found.unsettled)) == ((), 1)


def test_recognised_lines_are_drafted_and_marked(picture, monkeypatch):
    monkeypatch.setattr(ocr, "find_spec", lambda name: name)
    monkeypatch.setattr(ocr.Recogniser, "_engine", staticmethod(engine_that_reads_the_lines))
    check_is_read_and_marked(scan_content("calc.pdf", picture, ocr=True))


@pytest.mark.skipif(not find_spec("rapidocr"), reason="needs the ocr extra")
def test_the_real_engine_reads_a_picture(picture):
    check_is_read_and_marked(scan_content("calc.pdf", picture, ocr=True))


def test_without_the_option_the_page_is_named_as_unread(picture):
    assert [page.page for page in scan_content("calc.pdf", picture).unread] == [1]


def test_without_the_extra_the_error_says_how_to_get_it(picture, monkeypatch):
    monkeypatch.setitem(sys.modules, "rapidocr", None)
    with pytest.raises(reviewer.InputError, match=r"pip install .*\[ocr\]"):
        scan_content("calc.pdf", picture, ocr=True)
