"""Reading a PDF's text layer, and telling which pages have none to speak of."""

import re
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from functools import cache
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from reviewer.common.problems import InputError
from reviewer.model.scan import UnreadReason
from reviewer.scanner.document import Document, Line, Progress
from reviewer.scanner.ocr import Recogniser
from reviewer.scanner.pdf_annotations import Annotations, find_annotations, print_onto_page, stamps_alone
from reviewer.scanner.pdf_art import Art
from reviewer.scanner.pdf_page import PageText
from reviewer.scanner.pdf_seals import seal_notices

MOST_PAGES = 10_000
_FEW_LETTERS = 400  # a title block and a stamp
_OUTLINED_TEXT = 300  # strokes: more than a border and a logo take
_SCANNED_SHARE = 0.4
_PICTURE_SHARE = 0.03
_ATTACHED = "Files are attached to this PDF. They were not read: save each one, and scan it."
_DYNAMIC_FORM = "This PDF is an XFA form, whose fields were not read. Print it to a PDF, and scan that."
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


def read_pdf(name: str, content: bytes, progress: Progress | None, *, ocr: bool) -> Document:
    recogniser = Recogniser() if ocr else None
    with open_pdf(name, content) as pdf, ExitStack() as opened:
        if len(pdf) > MOST_PAGES:
            message = f"has {len(pdf):,} pages, and the limit is {MOST_PAGES:,}. Split it, and scan each part"
            raise InputError.of(message, file=name)
        # Reading a page's stamps uses up the page, so they are read from a second opening of the file.
        reader = _PageReader(pdf, cache(lambda: opened.enter_context(open_pdf(name, content))), recogniser)
        for number in range(1, len(pdf) + 1):
            reader.read(number)
            if progress:
                progress(number, len(pdf))
        if reader.has_files:
            reader.document.notices.append(_ATTACHED)
        reader.document.notices += seal_notices(content)
        return reader.document


class _PageReader:
    def __init__(self, pdf: Any, spare: Callable[[], Any], recogniser: Recogniser | None) -> None:
        self._pdf, self._spare, self._recogniser = pdf, spare, recogniser
        self.document = Document()
        self.has_files = bool(pdfium.FPDFDoc_GetAttachmentCount(pdf))
        if pdf.get_formtype() == pdfium.FORMTYPE_ACRO_FORM:
            pdf.init_forms()  # which draws the fields that were saved with a value alone
        elif pdf.get_formtype() == pdfium.FORMTYPE_XFA_FULL:
            self.document.notices.append(_DYNAMIC_FORM)

    def read(self, number: int) -> None:
        try:
            with ExitStack() as opened:
                page = opened.enter_context(closing(self._pdf[number - 1]))
                annotations = find_annotations(page)
                self.has_files |= annotations.has_file
                # A field's value belongs in the line of its label.
                if annotations.fields and print_onto_page(self._pdf, number, annotations.fields):
                    opened.close()
                    page = opened.enter_context(closing(self._pdf[number - 1]))
                text, lines = self._read_text(number, PageText(page), annotations)
        except pypdfium2.PdfiumError:
            text, lines, self.document.unread[number] = "", [], "damaged"
        self.document.texts.append(text)
        self.document.pages.append(lines)

    def _read_text(self, number: int, own: PageText, annotations: Annotations) -> tuple[str, list[Line]]:
        share = _picture_share(own.page, own.text_page, own.art)
        stamped, pictured = self._read_stamps(number, annotations.stamps)
        reason = _why_unread(own.text, own.art, share)
        recognised = self._recogniser.lines(own.page) if self._recogniser and reason else []
        if recognised:
            self.document.recognised.append(number)
        elif reason:
            self.document.unread[number] = reason
        elif share > _PICTURE_SHARE or pictured or annotations.has_ink:
            self.document.pictures.append(number)
        typed = {line.text for line in annotations.comments}
        on_top = annotations.comments + [line for line in stamped if line.text not in typed]
        texts = [line.text for line in recognised] or [own.searchable()]
        return "\n".join([*texts, *(line.text for line in on_top)]), (recognised or own.lines()) + on_top

    def _read_stamps(self, number: int, stamps: list[int]) -> tuple[list[Line], bool]:
        """Their lines, and whether they also show something that cannot be read."""
        if not stamps:
            return [], False
        with closing(stamps_alone(self._spare(), number, stamps)) as page:
            drawn = PageText(page)
            share = _picture_share(page, drawn.text_page, drawn.art)
            reason = _why_unread(drawn.text, drawn.art, share)
            shows_something = bool(drawn.text.strip() or drawn.art.paths or drawn.art.images)
            return drawn.lines(), share > _PICTURE_SHARE or (shows_something and reason is not None)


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
