"""What a PDF page holds besides text: strokes that may be fraction bars, and pictures."""

import ctypes
from dataclasses import dataclass, field
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from reviewer.model.scan import Box

_DEEPEST_FORM = 8


@dataclass
class Art:
    paths: list[Box] = field(default_factory=list)
    images: list[Box] = field(default_factory=list)


def find_art(page: Any) -> Art:
    art = Art()
    count = pdfium.FPDFPage_CountObjects(page)
    _collect([pdfium.FPDFPage_GetObject(page, at) for at in range(count)], (), art)
    return art


def _collect(objects: list[Any], matrices: tuple[Any, ...], art: Art) -> None:
    """A page that was stamped or merged keeps its content in a form, in the form's own coordinates."""
    left, bottom, right, top = (ctypes.c_float() for _ in range(4))
    for drawn, kind in zip(objects, map(pdfium.FPDFPageObj_GetType, objects), strict=True):
        if kind == pdfium.FPDF_PAGEOBJ_TEXT:
            continue
        if kind == pdfium.FPDF_PAGEOBJ_FORM:
            matrix = pdfium.FS_MATRIX()
            if len(matrices) < _DEEPEST_FORM and pdfium.FPDFPageObj_GetMatrix(drawn, matrix):
                count = pdfium.FPDFFormObj_CountObjects(drawn)
                inner = [pdfium.FPDFFormObj_GetObject(drawn, at) for at in range(count)]
                _collect(inner, (pypdfium2.PdfMatrix.from_raw(matrix), *matrices), art)
        elif pdfium.FPDFPageObj_GetBounds(drawn, left, bottom, right, top):
            box = left.value, bottom.value, right.value, top.value
            for outer in matrices:
                box = outer.on_rect(*box)
            (art.images if kind == pdfium.FPDF_PAGEOBJ_IMAGE else art.paths).append(box)
