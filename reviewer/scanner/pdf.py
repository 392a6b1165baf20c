"""Reading a PDF's text layer, and telling which pages have none to speak of."""

import re
import threading
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from reviewer.common.problems import InputError
from reviewer.model.scan import UnreadReason
from reviewer.scanner.document import Document, Line, Progress
from reviewer.scanner.layout import lay_out
from reviewer.scanner.pdf_art import Art, find_art
from reviewer.scanner.pdf_text import PageWords, turn
from reviewer.scanner.placed_text import Bar

MOST_PAGES = 10_000
_FEW_LETTERS = 400  # a title block and a stamp
_OUTLINED_TEXT = 300  # strokes: more than a border and a logo take
_SCANNED_SHARE = 0.4
_PICTURE_SHARE = 0.03
_THICKEST_BAR = 2.5  # points, with the pen's width
_NONSENSE = re.compile(r"[\x00\x01\x03-\x08\x0e-\x1f\x80-\x9f\ue000-\uefff\uf100-\uf8ff\ufffd]")

_PDFIUM = threading.RLock()  # pdfium is not thread-safe, even between documents


@contextmanager
def open_pdf(name: str, content: bytes) -> Iterator[Any]:
    with _PDFIUM:
        try:
            pdf = pypdfium2.PdfDocument(content)
        except pypdfium2.PdfiumError as error:
            if error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
                message = "is encrypted, and nothing in it was read. Ask for a copy with no password"
            else:
                message = "is a damaged or empty PDF, and nothing in it was read. Ask for it to be sent again"
            raise InputError.of(message, file=name) from None
        with closing(pdf):
            yield pdf


@contextmanager
def read_pdf(
    name: str, content: bytes, wanted: Callable[[str], bool], progress: Progress | None
) -> Iterator[Document]:
    """Pages whose text is `wanted` are laid out while they are open, which saves loading them twice."""
    with open_pdf(name, content) as pdf:
        if len(pdf) > MOST_PAGES:
            message = f"has {len(pdf):,} pages, and the limit is {MOST_PAGES:,}. Split it, and scan each part"
            raise InputError.of(message, file=name)
        if pdfium.FPDFDoc_GetAttachmentCount(pdf):
            notices = ["Files are attached to this PDF. They were not read: save each one, and scan it."]
        else:
            notices = []
        laid_out: dict[int, list[Line]] = {}

        def lines(number: int) -> list[Line]:
            if number not in laid_out and document.unread.get(number) != "damaged":
                with closing(pdf[number - 1]) as page:
                    text_page = page.get_textpage()
                    laid_out[number] = _lines(text_page, text_page.get_text_range(), find_art(page.raw))
            return laid_out.get(number, [])

        document = Document(lines, notices=notices)
        for number in range(1, len(pdf) + 1):
            try:
                with closing(pdf[number - 1]) as page:
                    text_page = page.get_textpage()
                    text, art = text_page.get_text_range(), find_art(page.raw)
                    share = _picture_share(page, text_page, art)
                    if reason := _why_unread(text, art, share):
                        document.unread[number] = reason
                    elif share > _PICTURE_SHARE:
                        document.pictures.append(number)
                    if wanted(text):
                        laid_out[number] = _lines(text_page, text, art)
            except pypdfium2.PdfiumError:
                text, document.unread[number] = "", "damaged"
            document.texts.append(text)
            if progress:
                progress(number, len(pdf))
        yield document


def _lines(text_page: Any, text: str, art: Art) -> list[Line]:
    words = PageWords(text_page.raw, text)
    strokes = [turn(box, words.quarters) for box in art.paths + art.images]
    bars = [
        Bar(left, right, (bottom + top) / 2)
        for left, bottom, right, top in strokes
        if top - bottom < _THICKEST_BAR < right - left
    ]
    lines = lay_out(words.upright, bars, lambda box: turn(box, -words.quarters))
    return [*lines, Line(" ".join(words.askew))] if words.askew else lines


def _picture_share(page: Any, text_page: Any, art: Art) -> float:
    """How much of the page is under pictures that have no text layer of their own."""
    width, height = page.get_size()
    covered = 0.0
    for left, bottom, right, top in art.images:
        share = (right - left) * (top - bottom) / (width * height or 1)
        large = share > _PICTURE_SHARE
        letters = pdfium.FPDFText_GetBoundedText(text_page, left, top, right, bottom, None, 0) if large else 0
        if letters < _FEW_LETTERS * max(min(share, 1), 0.1):
            covered += share
    return covered


def _why_unread(text: str, art: Art, picture_share: float) -> UnreadReason | None:
    letters = len(text.strip())
    if not letters:
        # A blank page is listed too: one whose content failed to decode looks no different.
        return "no_text"
    if len(_NONSENSE.findall(text)) > 0.15 * letters or _wordless(text):
        return "garbled"
    if letters < _FEW_LETTERS and (picture_share > _SCANNED_SHARE or len(art.paths) > _OUTLINED_TEXT):
        return "picture"
    return None


def _wordless(text: str) -> bool:
    """A font with no character map gives signs and letters at random, with neither words nor decimals."""
    return len(text) > _FEW_LETTERS and not re.search(
        r"\b[A-Za-z][a-z]*[aeiou][a-z]{2}|\d\.\d\d|\b[A-Z]+[AEIO][A-Z]+ [A-Z]{3}", text
    )
