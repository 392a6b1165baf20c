"""Where a scanned connection's values are in its calc package."""

import ctypes
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import closing
from typing import Any, NamedTuple

from pypdfium2 import PdfiumError, raw

from reviewer.fields.flat import full_name
from reviewer.model.connection import Connection
from reviewer.model.scan import Box, Scan
from reviewer.scanner.pdf import open_pdf
from reviewer.scanner.picture import page_picture

_MARGIN = 1.5  # points
_STEPS = 1000


class Sighting(NamedTuple):
    name: str  # of the form's field
    page: int
    passage: str
    doubt: str | None = None  # why the value was left out


class Mark(NamedTuple):
    boxes: tuple[Box, ...] = ()
    across: float = 0  # where it starts, as shares of the page's width and height
    down: float = 0


def sightings_of(connection: Connection, scan: Scan | None) -> list[Sighting]:
    readings = connection.scanned.readings if connection.scanned else ()
    doubts = [doubt for doubt in scan.doubts if doubt.connection == connection.id] if scan else []
    return [
        *(Sighting(full_name(reading.field), reading.page, reading.passage) for reading in readings),
        *(Sighting(full_name(doubt.field), doubt.page, doubt.passage, doubt.reason) for doubt in doubts),
    ]


class CalcPdf:
    def __init__(self, content: bytes) -> None:
        self.content = content
        self._marks: dict[Sighting, Mark] = {}

    def mark(self, sighting: Sighting) -> Mark:
        if sighting not in self._marks:
            with open_pdf("the calc package", self.content) as pdf:
                try:
                    with closing(pdf[sighting.page - 1]) as sheet:
                        self._marks[sighting] = _find(sheet, sighting.passage)
                except PdfiumError:  # its picture says that the page is damaged
                    self._marks[sighting] = Mark()
        return self._marks[sighting]

    def picture(self, page: int, sightings: Iterable[Sighting], boxes: Iterable[Box]) -> bytes:
        marked = (box for sighting in sightings if sighting.page == page for box in self.mark(sighting).boxes)
        return page_picture(self.content, page, [*boxes, *marked])


def _letters(text: str) -> str:
    """Spaces and signs are left out, since the scan rebuilds them from the layout."""
    return "".join(character for character in unicodedata.normalize("NFKC", text) if character.isalnum())


def _characters(text: Any) -> Iterator[tuple[int, str]]:
    """pdfium gives a mathematical italic as two halves."""
    units = [chr(raw.FPDFText_GetUnicode(text, index)) for index in range(text.count_chars())]
    for index, unit in enumerate(units):
        pair = "".join(units[index : index + 2]) if "\ud800" <= unit < "\udc00" else unit
        yield index, pair.encode("utf-16", "surrogatepass").decode("utf-16", "ignore")


def _find(sheet: Any, passage: str) -> Mark:
    """Only a passage that stands once on the page is marked: no mark is better than a wrong one."""
    with closing(sheet.get_textpage()) as text:
        found = [(index, letter) for index, character in _characters(text) for letter in _letters(character)]
        letters, wanted = "".join(letter for _, letter in found), _letters(passage)
        if not wanted or letters.count(wanted) != 1:
            return Mark()
        places = found[letters.index(wanted) :][: len(wanted)]
        boxes = tuple(_one_to_a_line(text.get_charbox(index) for index, _ in places))
    across, down = ctypes.c_int(), ctypes.c_int()
    raw.FPDF_PageToDevice(sheet.raw, 0, 0, _STEPS, _STEPS, 0, *boxes[0][:2], across, down)
    return Mark(boxes, across.value / _STEPS, down.value / _STEPS)


def _one_to_a_line(boxes: Iterable[Box]) -> Iterator[Box]:
    lines: list[list[Box]] = []
    for box in boxes:
        if lines and any(box[1] < other[3] and other[1] < box[3] for other in lines[-1]):
            lines[-1].append(box)
        else:
            lines.append([box])
    for line in lines:
        left, bottom, right, top = zip(*line, strict=True)
        yield min(left) - _MARGIN, min(bottom) - _MARGIN, max(right) + _MARGIN, max(top) + _MARGIN
