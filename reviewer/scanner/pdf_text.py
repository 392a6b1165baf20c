"""The words of a PDF page with their places, turned so that the text runs from left to right.

A call into pdfium costs more than anything done with its answer, so a plain word is placed by its two ends.
"""

import ctypes
import math
import re
from collections import Counter
from typing import Any

import pypdfium2.raw as pdfium

from reviewer.model.scan import Box
from reviewer.scanner.placed_text import Word

# A plain word or decimal, or else anything that may hide a power or a fraction between its ends.
# Bare digits are among the latter: equation editors draw 1.25 as 125, and put the point in afterwards.
_TOKEN = re.compile(r"([A-Za-z]+[.,:]?|\d+\.\d+|=)(?!\S)|\S+")
_ROW = re.compile(r"[^\r\n]{4,}")
_ASTRAL = re.compile("[\U00010000-\U0010ffff]")


def _two_halves(letter: re.Match[str]) -> str:
    high, low = divmod(ord(letter[0]) - 0x10000, 0x400)
    return chr(0xD800 + high) + chr(0xDC00 + low)


def turn(box: Box, quarters: int) -> Box:
    """A box turned clockwise about the origin."""
    left, bottom, right, top = box
    for _ in range(quarters % 4):
        left, bottom, right, top = bottom, -right, top, -left
    return left, bottom, right, top


def main_direction(text_page: Any) -> int:
    """The way that most of a page's text runs, in quarter turns anticlockwise."""
    count = pdfium.FPDFText_CountChars(text_page)
    sample = range(0, count, count // 12 + 1)
    drawn = (at for at in sample if pdfium.FPDFText_GetUnicode(text_page, at) > ord(" "))
    turns = Counter(round(_slope(text_page, at)[0]) % 4 for at in drawn)
    return turns.most_common(1)[0][0] if turns else 0


def has_inverted_row(text_page: Any, text: str, quarters: int) -> bool:
    """Whether a row is upside down to the rest, going by one letter from the middle of each."""
    middles = (row.start() + len(row[0]) // 2 for row in _ROW.finditer(text))
    letters = (at + text[at].isspace() for at in middles)
    return any(round(_slope(text_page, at)[0] - quarters) % 4 == 2 for at in letters)


def _slope(text_page: Any, at: int) -> tuple[float, float]:
    """A letter's direction in quarter turns, and the scale of its font."""
    matrix = pdfium.FS_MATRIX()
    pdfium.FPDFText_GetMatrix(text_page, at, matrix)
    area = abs(matrix.a * matrix.d - matrix.b * matrix.c)
    return math.atan2(matrix.b, matrix.a) * 2 / math.pi, area / (math.hypot(matrix.a, matrix.b) or 1)


def _square_direction(slope: float) -> int | None:
    return round(slope) % 4 if abs(slope - round(slope)) < 0.1 else None


class PageWords:
    def __init__(self, text_page: Any, text: str, quarters: int) -> None:
        self._page = text_page
        self._rect = pdfium.FS_RECTF()
        self._pointer = ctypes.byref(self._rect)
        self._fonts: dict[tuple[float, int | None], tuple[float, float]] = {}
        self._levels: dict[tuple[float, float], tuple[float, float, bool]] = {}
        count = pdfium.FPDFText_CountChars(text_page)
        if len(text) != count:  # pdfium counts a math italic as two characters
            text = _ASTRAL.sub(_two_halves, text)
        if len(text) != count:  # the text skips some, so its indexes are still not pdfium's
            codes = (pdfium.FPDFText_GetUnicode(text_page, at) for at in range(count))
            text = "".join(chr(code) if 0 < code < 0x110000 else " " for code in codes)
        self.quarters = quarters
        self.other_directions: set[int] = set()  # in which more text runs, such as a side label
        self.upright: list[Word] = []
        self.askew: list[str] = []  # slanting stamps, which would fall among the lines that they cross
        for token in _TOKEN.finditer(text):
            start, end = token.span()
            if not (token[1] and self._place_whole(token[1], start, end - 1)):
                self._place_by_letter(token[0], start)

    def _box(self, at: int) -> Box:
        pdfium.FPDFText_GetLooseCharBox(self._page, at, self._pointer)
        rect = self._rect
        box = rect.left, rect.bottom, rect.right, rect.top
        return turn(box, self.quarters) if self.quarters else box

    def _font(self, at: int, bottom: float, top: float) -> tuple[float, float, bool]:
        """A letter's size and baseline, and whether it is upright. Boxes of one height share a font."""
        if known := self._levels.get((bottom, top)):
            return known
        slope, scale = _slope(self._page, at)
        direction = _square_direction(slope)
        font = round(top - bottom, 3), direction
        if font not in self._fonts:
            x, y = ctypes.c_double(), ctypes.c_double()
            pdfium.FPDFText_GetCharOrigin(self._page, at, x, y)
            baseline = turn((x.value, y.value, x.value, y.value), self.quarters)[1]
            size = max(round(abs(pdfium.FPDFText_GetFontSize(self._page, at)) * scale, 1), 0.5)
            self._fonts[font] = size, baseline - bottom
        size, drop = self._fonts[font]
        upright = direction == self.quarters
        return self._levels.setdefault((bottom, top), (size, round(bottom + drop, 1), upright))

    def _place_whole(self, text: str, first: int, last: int) -> bool:
        left, bottom, right, top = self._box(first)
        size, baseline, upright = self._font(first, bottom, top)
        if last > first:
            _, last_bottom, right, last_top = self._box(last)
            if (last_bottom, last_top) != (bottom, top):
                upright = upright and self._font(last, last_bottom, last_top)[:2] == (size, baseline)
        if not upright or not 0 < right - left < size * (0.4 + 0.7 * len(text)):
            return False
        self.upright.append(Word.at(text, left, right, baseline, size))
        return True

    def _place_by_letter(self, text: str, start: int) -> None:
        word: Word | None = None
        for at, letter in enumerate(text, start):
            if "\ud800" <= letter <= "\udbff":  # a math italic comes in two halves
                continue
            if "\udc00" <= letter <= "\udfff":
                pair = text[max(at - start - 1, 0) : at - start + 1]
                letter = pair.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
            left, bottom, right, top = self._box(at)
            size, baseline, upright = self._font(at, bottom, top)
            if not upright:
                if (direction := _square_direction(_slope(self._page, at)[0])) is None:
                    self.askew.append(text[at - start :])
                elif direction != self.quarters:
                    self.other_directions.add(direction)
                    continue
                return
            level = word and (word.baseline, word.size) == (baseline, size)
            if word and level and -size < left - word.right < 0.14 * size and "√" not in (letter, word.text):
                word.text += letter
                word.right = max(right, word.right)
            else:
                word = Word.at(letter, left, right, baseline, size, word is None)
                self.upright.append(word)
                if letter == "√":  # its roof starts at the top of its ink, whatever its font's height
                    word.top = self._ink_top(at)

    def _ink_top(self, at: int) -> float:
        left, right, bottom, top = (ctypes.c_double() for _ in range(4))
        pdfium.FPDFText_GetCharBox(self._page, at, left, right, bottom, top)
        return turn((left.value, bottom.value, right.value, top.value), self.quarters)[3]
