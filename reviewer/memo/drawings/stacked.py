"""Dimensions of several lengths along one level line, each in a row of its own."""

from collections.abc import Sequence
from typing import NamedTuple

from reviewer.memo.drawings.canvas import THIN, Canvas
from reviewer.memo.drawings.geometry import UP, Box, Segment
from reviewer.memo.drawings.labels import text_box
from reviewer.memo.drawings.lettering import text_width
from reviewer.memo.drawings.marks import dimension_line

ROW = 17.0  # points


class Span(NamedTuple):
    text: str
    ends: tuple[float, ...]  # the x of both ends on the page, or none for a row of text alone


def stacked_dimensions(canvas: Canvas, y: float, away: complex, spans: Sequence[Span]) -> None:
    """Each figure stands above its line, and an extension line breaks where it would cross a figure."""
    levels = [y + away.imag * ROW * number + (9 if away == UP else 1) for number in range(1, len(spans) + 1)]
    figures = []
    for (text, ends), level in zip(spans, levels, strict=True):
        width = text_width(text)
        x = sum(ends or spans[-1].ends) / 2
        middle = complex(min(max(x, width / 2 + 1), canvas.width - 1 - width / 2), level - 7)
        canvas.text(middle, text, "middle")
        figures.append(text_box(middle, width + 3))
        # No other label belongs among the rows.
        canvas.keep_clear([(at * 1j, canvas.width + at * 1j) for at in (level, level - 8)])
    extensions: list[Segment] = []
    for (_, ends), level in zip(spans, levels, strict=True):
        if ends:
            dimension_line(canvas, complex(ends[0], level), complex(ends[1], level))
        for x in ends:
            top, bottom = sorted((y + 3 * away.imag, level + 2.5 * away.imag))
            extensions += _around(x, top, bottom, figures)
    canvas.lines(extensions, THIN)


def _around(x: float, top: float, bottom: float, figures: Sequence[Box]) -> list[Segment]:
    stops = [top]
    for box in sorted(figures, key=lambda figure: figure.top):
        if box.left < x < box.right and top < box.bottom and box.top < bottom:
            stops += [box.top - 0.5, box.bottom + 0.5]
    stops.append(bottom)
    pieces = zip(stops[::2], stops[1::2], strict=True)
    return [(complex(x, start), complex(x, end)) for start, end in pieces if end > start]
