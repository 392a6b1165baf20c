"""A PDF page as a person sees it: where a box falls on its picture, and the values that can be pointed at."""

import ctypes
import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import pairwise
from typing import Any, NamedTuple

from pypdfium2 import raw

from reviewer.fields.measures import find_measure
from reviewer.model.scan import Box

_MARGIN = 1.5  # points
_STEPS = 1_000_000
_SPAN = 500  # points: any distance will do
_FRACTION = r"(?:\d+ ?[/⁄] ?(?:2|4|8|16|32|64)(?![\d.,]\d|\d)|[¼-¾⅛-⅞])"
_AMOUNT = rf"(?:(?:\d+[ -]|\d+(?=[¼-¾⅛-⅞]))?{_FRACTION}|(?:\d+(?:[.,]\d+)*|\.\d+)(?:[eE][+-]?\d+)?)"
_VALUE = re.compile(
    r"(?P<name>\b(?:[A-Z]{1,3} ?\d[\d./-]*(?: ?[xX×] ?\d[\d./-]*)+(?<![./-])|A\d{2,4}(?:-\d\d)?\b))"
    rf"|(?<![\w.])(?:(?<![)\]])[-−](?=[\d.]))?(?:\d+ ?['’′] ?[-−–]? ?(?={_AMOUNT}))?{_AMOUNT}"
)
_UNITS = (
    re.compile(r" ?[A-Za-z]+\.? ?[-–·⋅*] ?[A-Za-z]+"),  # kip-ft is tried before kip
    re.compile(r" ?[A-Za-z]+ (?!in [a-z])[A-Za-z]+"),  # but not "kips in tension"
    re.compile(r" ?[A-Za-z]+(?:/[a-z]+[2²])?(?![A-Za-z])"),
    re.compile(r" ?[A-Za-z]+"),
    re.compile(r""" ?["”″'’′°]"""),
)
_GOES_ON = re.compile(r"[\w²³/^]")  # in², kip/in: a unit that no field has


class Rect(NamedTuple):
    """In shares of the picture's width and height, from its top left."""

    left: float
    top: float
    width: float
    height: float


class Printed(NamedTuple):
    """A number with its unit, a shape or a steel."""

    text: str
    rect: Rect


class PageView:
    """It keeps nothing of the open page, so it outlives it."""

    def __init__(self, sheet: Any) -> None:
        width, height = sheet.get_size()
        self.aspect: float = height / width
        self._corners = [_on_picture(sheet, *point) for point in ((0, 0), (_SPAN, 0), (0, _SPAN))]
        with closing(sheet.get_textpage()) as text:
            placed = [(letter, text.get_charbox(index)) for index, letter in _characters(text)]
        self._text = "".join(letter for letter, _ in placed)
        self._boxes: list[Box] = [box for _, box in placed]

    def rect(self, box: Box) -> Rect:
        (left, right), (top, bottom) = (
            sorted(start + (x * (along - start) + y * (up - start)) / _SPAN for x, y in (box[:2], box[2:]))
            for start, along, up in zip(*self._corners, strict=True)
        )
        return Rect(left, top, right - left, bottom - top)

    def find(self, passage: str) -> tuple[Box, ...]:
        """Only a passage that stands once on the page is found: no mark is better than a wrong one."""
        found = [(index, letter) for index, sign in enumerate(self._text) for letter in _letters(sign)]
        letters, wanted = "".join(letter for _, letter in found), _letters(passage)
        if not wanted or letters.count(wanted) != 1:
            return ()
        places = found[letters.index(wanted) :][: len(wanted)]
        return tuple(_one_to_a_line(self._boxes[index] for index, _ in places))

    def values(self) -> Iterator[Printed]:
        for match in _VALUE.finditer(self._text):
            start, end = match.span()
            # Words that follow one another in the file may stand columns apart on the page.
            if not _close_together(self._inked(start, end)):
                *others, last = re.finditer(r"\S+", match[0])
                for word in others:
                    boxes = self._inked(start + word.start(), start + word.end())
                    yield Printed(word[0], self.rect(_around(boxes)))
                start += last.start()
            # A unit is taken even from the next column, as a bare number would be read in the field's own.
            with_unit = end if match["name"] else self._past_unit(end)
            whole = self._inked(start, with_unit)
            boxes = whole if _close_together(whole) else self._inked(start, end)
            yield Printed(self._text[start:with_unit].strip(), self.rect(_around(boxes)))

    def _inked(self, start: int, end: int) -> list[Box]:
        return [self._boxes[index] for index in range(start, end) if self._text[index] != " "]

    def _past_unit(self, end: int) -> int:
        for pattern in _UNITS:
            unit = pattern.match(self._text, end)
            if unit and find_measure(unit[0]):
                # The whole of a foreign unit is taken, so that the field refuses it.
                end = unit.end()
                while _GOES_ON.match(self._text, end):
                    end += 1
                break
        return end


def _on_picture(sheet: Any, x: float, y: float) -> tuple[float, float]:
    across, down = ctypes.c_int(), ctypes.c_int()
    raw.FPDF_PageToDevice(sheet.raw, 0, 0, _STEPS, _STEPS, 0, x, y, across, down)
    return across.value / _STEPS, down.value / _STEPS


def _letters(text: str) -> str:
    """Spaces and signs are left out, since the scan rebuilds them from the layout."""
    return "".join(character for character in unicodedata.normalize("NFKC", text) if character.isalnum())


def _characters(text: Any) -> Iterator[tuple[int, str]]:
    """pdfium gives a mathematical italic as two halves."""
    units = [chr(raw.FPDFText_GetUnicode(text, index)) for index in range(text.count_chars())]
    for index, unit in enumerate(units):
        pair = "".join(units[index : index + 2]) if "\ud800" <= unit < "\udc00" else unit
        for letter in pair.encode("utf-16", "surrogatepass").decode("utf-16", "ignore"):
            plain = unicodedata.normalize("NFKC", letter)
            yield index, plain if len(plain) == 1 and not plain.isdigit() else letter


def _around(boxes: Iterable[Box]) -> Box:
    left, bottom, right, top = zip(*boxes, strict=True)
    return min(left) - _MARGIN, min(bottom) - _MARGIN, max(right) + _MARGIN, max(top) + _MARGIN


def _close_together(boxes: list[Box]) -> bool:
    size = max(max(right - left, top - bottom) for left, bottom, right, top in boxes)
    return all(
        max(other[0] - one[2], one[0] - other[2], other[1] - one[3], one[1] - other[3]) < 1.3 * size
        for one, other in pairwise(boxes)
    )


def _one_to_a_line(boxes: Iterable[Box]) -> Iterator[Box]:
    lines: list[list[Box]] = []
    for box in boxes:
        if lines and any(box[1] < other[3] and other[1] < box[3] for other in lines[-1]):
            lines[-1].append(box)
        else:
            lines.append([box])
    return map(_around, lines)
