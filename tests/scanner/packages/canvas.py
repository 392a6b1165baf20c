"""A PDF drawn a piece at a time, so that a test controls the order and place of every word."""

import ctypes
import io
from functools import cache

import pypdfium2
import pypdfium2.raw as pdfium
from pypdf import PdfWriter
from pypdf.generic import DecodedStreamObject, DictionaryObject, NameObject


class Canvas:
    def __init__(self):
        self._writer = PdfWriter()
        self._drawn = []

    def text(self, x, y, text, size=10):
        self._drawn.append(f"BT /F {size} Tf {x:.2f} {y:.2f} Td <{text.encode('cp1252').hex()}> Tj ET")

    def rule(self, left, right, y):
        self._drawn.append(f"0.5 w {left:.2f} {y:.2f} m {right:.2f} {y:.2f} l S")

    def picture(self, x, y, width, height):
        self._drawn.append(
            f"q {width} 0 0 {height} {x} {y} cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID c0> EI Q"
        )

    def turn_sideways(self):
        self._drawn.append("0 1 -1 0 612 0 cm")

    def turn_about_centre(self, quarters):
        self._drawn += ["0 1 -1 0 702 90 cm"] * quarters

    def end_page(self):
        page = self._writer.add_blank_page(612, 792)
        font = _dictionary(
            Type="/Font", Subtype="/Type1", BaseFont="/Times-Roman", Encoding="/WinAnsiEncoding"
        )
        page[NameObject("/Resources")] = _dictionary(Font=_dictionary(F=font))
        content = DecodedStreamObject()
        content.set_data("\n".join(self._drawn).encode())
        page.replace_contents(content)
        self._drawn = []

    def pdf(self):
        self._writer.write(out := io.BytesIO())
        return out.getvalue()


def _dictionary(**entries):
    named = {key: NameObject(value) if isinstance(value, str) else value for key, value in entries.items()}
    return DictionaryObject({NameObject(f"/{key}"): value for key, value in named.items()})


def width_of(text, size):
    return size * sum(map(_letter_width, text))


@cache
def _letter_width(letter):
    with pypdfium2.PdfDocument.new() as pdf:
        font, width = pdfium.FPDFText_LoadStandardFont(pdf, b"Times-Roman"), ctypes.c_float()
        pdfium.FPDFFont_GetGlyphWidth(font, ord(letter), 1, width)
        pdfium.FPDFFont_Close(font)
    return width.value
