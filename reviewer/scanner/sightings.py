"""Where a scanned connection's values are in its calc package."""

from collections.abc import Iterable
from contextlib import closing
from functools import lru_cache
from typing import NamedTuple

from pypdfium2 import PdfiumError

from reviewer.fields.flat import full_name
from reviewer.model.calc import Standing
from reviewer.model.connection import Connection
from reviewer.model.scan import Box, Choice, Place, Scan
from reviewer.scanner.page_view import PageView, Rect
from reviewer.scanner.pdf import open_pdf
from reviewer.scanner.picture import page_picture

_PAGES_KEPT = 16


class Sighting(NamedTuple):
    name: str  # of the form's field
    page: int
    passage: str
    doubt: str | None = None  # why the value was left out
    boxes: tuple[Box, ...] = ()
    standing: Standing | None = None
    ocr: bool = False
    choices: tuple[Choice, ...] = ()


def sightings_of(connection: Connection, scan: Scan | None) -> list[Sighting]:
    """`connection` bears its mark in the scan's draft."""
    boxes: dict[tuple[str, int], tuple[Box, ...]] = {}
    for source in scan.sources if scan else ():
        if source.connection == connection.id:
            place = full_name(source.field), source.page
            boxes[place] = (*boxes.get(place, ()), *source.boxes)
    sightings = [
        Sighting(
            name := full_name(reading.field),
            reading.page,
            reading.passage,
            boxes=boxes.get((name, reading.page), ()),
            standing=reading.standing,
            ocr=bool(reading.ocr),
        )
        for reading in (connection.scanned.readings if connection.scanned else ())
    ]
    return sightings + [
        Sighting(full_name(doubt.field), doubt.page, doubt.passage, doubt.reason, choices=doubt.choices)
        for doubt in (scan.doubts if scan else ())
        if doubt.connection == connection.id
    ]


class CalcPdf:
    def __init__(self, content: bytes) -> None:
        self.content = content
        self.view = lru_cache(_PAGES_KEPT)(self._view)

    def _view(self, page: int) -> PageView | None:
        with open_pdf("the calc package", self.content) as pdf:
            try:
                with closing(pdf[page - 1]) as sheet:
                    return PageView(sheet)
            except PdfiumError:  # its picture says that the page is damaged
                return None

    def boxes(self, place: Sighting | Place) -> tuple[Box, ...]:
        """Those that the scan gave, or else those of its passage."""
        return place.boxes or (view.find(place.passage) if (view := self.view(place.page)) else ())

    def rects(self, place: Sighting | Place) -> list[Rect]:
        view = self.view(place.page)
        return [view.rect(box) for box in self.boxes(place)] if view else []

    def picture(self, page: int, sightings: Iterable[Sighting], boxes: Iterable[Box]) -> bytes:
        marked = (box for sighting in sightings if sighting.page == page for box in self.boxes(sighting))
        return page_picture(self.content, page, [*boxes, *marked])
