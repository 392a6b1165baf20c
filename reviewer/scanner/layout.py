"""Words into lines in reading order, with LRFD and ASD columns one after the other."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise

from reviewer.model.connection import DesignMethod
from reviewer.model.scan import Box
from reviewer.scanner.document import Cell, Line
from reviewer.scanner.fractions import join_fractions
from reviewer.scanner.panels import Row, cut, one_panel_at_a_time
from reviewer.scanner.placed_text import Bar, Word, extent, read_row, rows

Span = tuple[float, float]

METHODS: dict[str, DesignMethod] = {"LRFD": "LRFD", "ASD": "ASD"}
_CITATION = re.compile(r"\(?(?:from |AISC |Manual |Spec\. )*(?:Eq|Table|Part)\b")
_DECIMAL = re.compile(r"[-−]?[\d,]*\.?\d+")
_GUTTER = 0.7  # of the font size: wider than any space between words


def lay_out(words: Iterable[Word], bars: Sequence[Bar], place: Callable[[Box], Box] | None) -> list[Line]:
    """`place` turns an extent of words into a box on the page, where the format has such a thing."""
    return [
        Line(read_row(row), place(extent(row)) if place else None, column, _cells(row), _size(row))
        for row, column in _in_reading_order(_outside_methods(rows(join_fractions(words, bars))))
    ]


def _outside_methods(page: list[Row]) -> list[Row]:
    return page if any(map(_heads_methods, page)) else one_panel_at_a_time(page)


def _heads_methods(row: Row) -> bool:
    return len(row) == 2 and {word.text for word in row} == METHODS.keys()


def _size(row: Row) -> float:
    return max(row, key=lambda word: len(word.text)).size


def _cells(row: Row) -> tuple[Cell, ...]:
    """Finer than the double spaces of the row's text, since a spreadsheet's columns stand close."""
    runs = [[row[0]]]
    for before, word in pairwise(row):
        gap = (word.left - before.right) / max(word.size, before.size)
        if gap > _GUTTER or (gap > 0.2 and _DECIMAL.fullmatch(before.text) and _DECIMAL.fullmatch(word.text)):
            runs.append([])
        runs[-1].append(word)
    return tuple(Cell(read_row(run), run[0].left, run[-1].right) for run in runs)


def _in_reading_order(page: Sequence[Row]) -> Iterator[tuple[Row, DesignMethod | None]]:
    at = 0
    while at < len(page):
        row = page[at]
        at += 1
        yield row, None
        if _heads_methods(row):
            halves = _halves(page[at:], (row[0].right, row[1].left))
            for side, heading in enumerate(row):
                yield from ((pair[side], METHODS[heading.text]) for pair in halves if pair[side])
            at += len(halves)


def _halves(below: Sequence[Row], between: Span) -> list[tuple[Row, Row]]:
    """The rows under a pair of headings, cut at the gutter, for as long as a gutter runs between them."""
    gutters = [between]
    kept = lone = 0
    parted_at = 0.0
    for count, row in enumerate(below, 1):
        edges = [float("-inf"), *(x for word in row for x in (word.left, word.right)), float("inf")]
        gaps = list(pairwise(edges))[::2]
        shared = [(max(a, c), min(b, d)) for a, b in gutters for c, d in gaps]
        gutters = [(start, end) for start, end in shared if end - start > _GUTTER * row[0].size]
        if not gutters or all(word.text in METHODS for word in row):
            break
        parting = [gutter for gutter in gutters if _is_paired(*cut(row, gutter[0]))]
        if parting or (not lone and row[0].text.startswith("=")):
            gutters = parting or gutters
            kept, lone, parted_at = count, 0, max(gutters, key=lambda gutter: gutter[1] - gutter[0])[0]
        elif (lone := lone + 1) == 2:
            break
    return [cut(row, parted_at) for row in below[:kept]]


def _is_paired(left: Row, right: Row) -> bool:
    return bool(left and right) and not _CITATION.match(read_row(right))
