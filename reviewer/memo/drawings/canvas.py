"""Building an SVG. It has no ids, styles or classes, so that many can stand inline on one page."""

from collections.abc import Iterable, Sequence
from html import escape
from itertools import pairwise
from math import ceil, floor
from typing import Literal, NamedTuple

from reviewer.common.english import upper_first
from reviewer.memo.drawings.drawing import NARROW, Drawing, Name
from reviewer.memo.drawings.geometry import Box, Segment
from reviewer.memo.drawings.labels import Layout, text_box
from reviewer.memo.drawings.lettering import (
    FONT,
    LEADING,
    SIZE,
    printable,
    shortened,
    text_width,
)

BLACK, DARK, GREY, PALE, WHITE = "#000", "#666", "#ccc", "#eee", "#fff"

Anchor = Literal["start", "middle", "end"]
_MIDDLE_FROM = {"start": 0.5, "middle": 0.0, "end": -0.5}
_BASELINE = 0.32 * SIZE  # below the middle of a line of figures


class Pen(NamedTuple):
    width: float
    dash: str = ""
    color: str = BLACK


NO_LINE = Pen(0)
THIN = Pen(0.4)
OUTLINE = Pen(0.7)
HEAVY = Pen(1.3)
WELD = Pen(3)
DASHED = Pen(0.7, "3 2")
CENTER_LINE = Pen(0.4, "7 2 1.5 2")


def number(value: float) -> str:
    return f"{round(value, 1) + 0:g}"


def _trace(points: Iterable[complex]) -> str:
    return "M" + " ".join(f"{number(point.real)} {number(point.imag)}" for point in points)


def _paint(pen: Pen, fill: str) -> str:
    stroke = f' stroke="{pen.color}" stroke-width="{pen.width:g}"' if pen.width else ""
    return f'fill="{fill}"{stroke}' + (f' stroke-dasharray="{pen.dash}"' if pen.dash else "")


class Canvas:
    def __init__(self, width: float = NARROW) -> None:
        self.width = width
        self._shapes: list[str] = []
        self._texts: list[str] = []
        self._labels: list[tuple[tuple[complex, ...], str, complex]] = []
        self._layout = Layout()

    def line(self, points: Sequence[complex], pen: Pen = OUTLINE) -> None:
        self._shapes.append(f'<path d="{_trace(points)}" {_paint(pen, "none")}/>')
        self.keep_clear(pairwise(points))

    def lines(self, segments: Sequence[Segment], pen: Pen = OUTLINE) -> None:
        if segments:
            self._shapes.append(f'<path d="{"".join(map(_trace, segments))}" {_paint(pen, "none")}/>')
            self.keep_clear(segments)

    def shape(self, points: Sequence[complex], fill: str = WHITE, pen: Pen = OUTLINE) -> None:
        self._shapes.append(f'<path d="{_trace(points)}Z" {_paint(pen, fill)}/>')
        if pen.width:
            self.keep_clear(pairwise([*points, points[0]]))

    def solids(self, outlines: Sequence[Sequence[complex]], fill: str = BLACK) -> None:
        """Small filled marks, such as arrowheads."""
        if outlines:
            self._shapes.append(
                f'<path d="{"".join(_trace(outline) + "Z" for outline in outlines)}" fill="{fill}"/>'
            )
            self.keep_clear((outline[0], outline[-1]) for outline in outlines)

    def circle(self, center: complex, radius: float, fill: str = WHITE, pen: Pen = OUTLINE) -> None:
        place = f'cx="{number(center.real)}" cy="{number(center.imag)}" r="{radius:g}"'
        self._shapes.append(f"<circle {place} {_paint(pen, fill)}/>")
        self.keep_clear([(center - radius, center + radius), (center - radius * 1j, center + radius * 1j)])

    def keep_clear(self, segments: Iterable[Segment]) -> None:
        for start, end in segments:
            self._layout.add_line(start, end)

    def text(self, at: complex, text: str, anchor: Anchor = "start", *, bold: bool = False) -> None:
        """One line of text, with `at` level with its middle."""
        text = printable(text)
        if not text:
            return
        width = text_width(text, bold)
        self._layout.add_text(text_box(at + width * _MIDDLE_FROM[anchor], width))
        style = ("" if anchor == "start" else f' text-anchor="{anchor}"') + ' font-weight="bold"' * bold
        place = f'x="{number(at.real)}" y="{number(at.imag + _BASELINE)}"'
        self._texts.append(f"<text {place}{style}>{escape(text, quote=False)}</text>")

    def paragraph(
        self, at: complex, lines: Sequence[str], anchor: Anchor = "start", *, bold: bool = False
    ) -> None:
        """Lines of text, with `at` level with the middle of them all."""
        for index, line in enumerate(lines):
            self.text(at + 1j * LEADING * (index - (len(lines) - 1) / 2), line, anchor, bold=bold)

    def label(self, anchor: complex, text: str, toward: complex, ends: tuple[complex, ...] = ()) -> None:
        """Text beside a point, or else beside one of `ends`. It is placed once all else is drawn."""
        self._labels.append(((anchor, *ends), shortened(text, self.width / 2), toward))

    def drawing(
        self, name: Name, title: str, caption: str, depth: float, notes: Sequence[str] = ()
    ) -> Drawing:
        """Finish a figure that ends at `depth`, with a line for each note under it. Blank top is trimmed."""
        for anchors, text, toward in self._labels:
            middle, leader = self._layout.place(
                anchors, text_width(text), toward, Box(1, 1, self.width - 1, depth)
            )
            if leader:
                self.line(leader, THIN)
            self.text(middle, text, "middle")
        for index, note in enumerate(notes):
            at = complex(self.width / 2, depth + 7 + index * LEADING)
            self.text(at, shortened(upper_first(note), self.width - 2), "middle")
        top = floor(self._layout.top()) - 2
        height = ceil(depth + 3 + len(notes) * LEADING) - top
        self._shapes.insert(0, f'<rect y="{top}" width="{self.width:g}" height="{height}" fill="{WHITE}"/>')
        return Drawing(name, title, caption, self.svg(height, title, top, "pt"), self.width, height)

    def svg(self, height: float, title: str, top: int = 0, unit: str = "") -> str:
        size = f'width="{self.width:g}{unit}" height="{height:g}{unit}"'
        size += f' viewBox="0 {top} {self.width:g} {height:g}"'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} role="img" aria-label="{escape(title)}" '
            f'font-family="{FONT}" font-size="{SIZE}" fill="{BLACK}" stroke-linejoin="round">'
            f"{''.join(self._shapes)}{''.join(self._texts)}</svg>"
        )
