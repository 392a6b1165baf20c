"""What lies on top of a PDF page: comments, stamps, form fields and attached files."""

import ctypes
import html
import re
from collections.abc import Collection, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from reviewer.scanner.document import Line
from reviewer.scanner.messages import AUTHOR

_UNSEEN = pdfium.FPDF_ANNOT_FLAG_HIDDEN
_WORDLESS = {"Link", "Popup"}  # a popup repeats the comment that it belongs to
_WITH_A_FILE = {"FileAttachment", "Sound", "Movie", "Screen", "RichMedia", "3D"}


@dataclass
class Annotations:
    comments: list[Line] = field(default_factory=list)
    # Places in the page's list, of those whose words are only in what they draw.
    fields: list[int] = field(default_factory=list)
    stamps: list[int] = field(default_factory=list)
    has_file: bool = False
    has_ink: bool = False


def find_annotations(page: Any) -> Annotations:
    found = Annotations()
    for at, annotation in _annotations(page):
        kind = _entry(annotation, "Subtype")
        found.has_file |= kind in _WITH_A_FILE
        # The comments in a marked copy quote its hits, which would then be found twice.
        if (
            kind in _WORDLESS
            or pdfium.FPDFAnnot_GetFlags(annotation) & _UNSEEN
            or _entry(annotation, "T") == AUTHOR
        ):
            continue
        if kind == "Widget":
            (found.stamps if _entry(annotation, "FT") == "Sig" else found.fields).append(at)
            continue
        comment = _comment(annotation)
        found.comments += comment
        found.has_ink |= kind == "Ink"
        if kind in ("Stamp", "Watermark") or (kind == "FreeText" and not comment):
            found.stamps.append(at)
    return found


def print_onto_page(pdf: Any, number: int, chosen: Collection[int]) -> bool:
    """Make these annotations the page's last object, in memory only. False where that changed nothing."""
    with closing(pdf[number - 1]) as page:
        for at, annotation in _annotations(page):
            pdfium.FPDFAnnot_SetFlags(annotation, 0 if at in chosen else _UNSEEN)
        outcome = pdfium.FPDFPage_Flatten(page, pdfium.FLAT_NORMALDISPLAY)
    if outcome == pdfium.FLATTEN_FAIL:
        raise pypdfium2.PdfiumError("The page's annotations could not be drawn.")
    return bool(outcome == pdfium.FLATTEN_SUCCESS)


def stamps_alone(pdf: Any, number: int, stamps: Collection[int]) -> Any:
    """The page with nothing but its stamps, which would fall among the lines that they cover."""
    with closing(pdf[number - 1]) as page:
        own_objects = pdfium.FPDFPage_CountObjects(page)
    print_onto_page(pdf, number, stamps)
    page = pdf[number - 1]
    for _ in range(own_objects):
        drawn = pdfium.FPDFPage_GetObject(page, 0)
        if pdfium.FPDFPage_RemoveObject(page, drawn):
            pdfium.FPDFPageObj_Destroy(drawn)
    return page


def _annotations(page: Any) -> Iterator[tuple[int, Any]]:
    for at in range(pdfium.FPDFPage_GetAnnotCount(page)):
        if annotation := pdfium.FPDFPage_GetAnnot(page, at):
            try:
                yield at, annotation
            finally:
                pdfium.FPDFPage_CloseAnnot(annotation)


def _entry(annotation: Any, key: str) -> str:
    size = pdfium.FPDFAnnot_GetStringValue(annotation, key.encode(), None, 0)
    letters = (pdfium.FPDF_WCHAR * (size // 2))()
    pdfium.FPDFAnnot_GetStringValue(annotation, key.encode(), letters, size)
    return bytes(letters).decode("utf-16-le", "replace").rstrip("\x00")


def _comment(annotation: Any) -> list[Line]:
    text = _entry(annotation, "Contents").strip() or _without_tags(_entry(annotation, "RC"))
    rect = pdfium.FS_RECTF()
    pdfium.FPDFAnnot_GetRect(annotation, ctypes.byref(rect))
    (left, right), (bottom, top) = sorted((rect.left, rect.right)), sorted((rect.bottom, rect.top))
    box = (left, bottom, right, top) if left < right and bottom < top else None
    return [Line(row.strip(), box) for row in text.splitlines() if row.strip()]


def _without_tags(rich_text: str) -> str:
    return html.unescape(re.sub(r"<[^<>]*>", "", re.sub(r"</p>|<br\s*/?>", "\n", rich_text)))
