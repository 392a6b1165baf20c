"""Words with places, and how they line up in rows. Here x runs along the text and y up the page."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple

# Shares of the font size.
DESCENT = 0.22
ASCENT = 0.78
AXIS = 0.28  # where a fraction bar or a minus sign sits above the baseline
CELL_GAP = 1.1
_SPACE = 0.13
_SCRIPT_SHIFT = 0.56

by_left = attrgetter("left")


@dataclass(slots=True, eq=False)
class Word:
    text: str
    left: float
    right: float
    baseline: float
    size: float
    bottom: float
    top: float
    spaced: bool = True  # the file has white space before it

    @classmethod
    def at(
        cls, text: str, left: float, right: float, base: float, size: float, spaced: bool = True
    ) -> "Word":
        return cls(text, left, right, base, size, base - DESCENT * size, base + ASCENT * size, spaced)


class Bar(NamedTuple):
    """A thin level stroke: a fraction bar, the roof of a radical, an underline or a table's rule."""

    left: float
    right: float
    y: float


def extent(words: Sequence[Word]) -> tuple[float, float, float, float]:
    return (
        min([word.left for word in words]),
        min([word.bottom for word in words]),
        max([word.right for word in words]),
        max([word.top for word in words]),
    )


def rows(words: Iterable[Word]) -> list[list[Word]]:
    """From the top down, each from the left, with subscripts and powers in the row that they belong to."""
    strips: dict[tuple[float, float], list[Word]] = {}
    for word in words:
        strips.setdefault((word.baseline, word.size), []).append(word)
    levels: list[float] = []
    found: dict[float, list[Word]] = {}
    # Full-sized and long strips come first, so that they set the rows and scripts join them.
    for (baseline, _), strip in sorted(strips.items(), key=lambda item: (-round(item[0][1]), -len(item[1]))):
        at = bisect_left(levels, baseline)
        nearest = min(levels[max(at - 1, 0) : at + 1], key=lambda level: abs(level - baseline), default=None)
        reach = 0 if nearest is None else _SCRIPT_SHIFT * min(found[nearest][0].size, 1.5 * strip[0].size)
        if nearest is not None and abs(nearest - baseline) <= reach:
            found[nearest] += strip
        else:
            levels.insert(at, baseline)
            found[baseline] = strip
    return [sorted(found[level], key=by_left) for level in reversed(levels)]


def read_row(row: Sequence[Word]) -> str:
    """The text of words that are in order: subscripts are run on, and a power takes a caret."""
    base = last = row[0]
    pieces = [base.text]
    for word in row[1:]:
        gap = (word.left - last.right) / base.size
        rise = (word.baseline - base.baseline) / base.size
        if gap < 0.35 and rise > 0.2 and word.size < 0.92 * base.size:
            carried_on = last is not base and last.baseline == word.baseline
            pieces.append("" if carried_on or word.text[0] in "'′" else "^")
        elif gap < 0.2 and rise < -0.08 and not (last.text[-1].isdigit() and word.text[0].isdigit()):
            pass
        else:
            after_script = (last is not base or last.top - last.bottom > 1.3 * last.size) and word.text[
                0
            ].isalnum()
            # The file's own spaces are a guess of the reader's, but a slanted letter can hide a real one.
            between_words = word.spaced and (last.text[-2:] + word.text[:1]).isalpha() and last is base
            if gap > CELL_GAP:
                pieces.append("  ")
            elif gap > _SPACE or after_script or between_words:
                pieces.append(" ")
            base = word
        pieces.append(word.text)
        last = word
    return "".join(pieces)
