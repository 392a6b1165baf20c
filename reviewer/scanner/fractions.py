"""Putting stacked fractions and radicals back together, each as one word on its line."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from operator import attrgetter

from reviewer.scanner.placed_text import AXIS, Bar, Word, by_left, extent, read_row
from reviewer.scanner.spelling import inline_fraction

_LOOSEST = 1.3  # font sizes by which a bar may pass its words, as it does over a bracket drawn as a shape
_NAME = re.compile(r"[A-Z][a-z]{3,}|[A-Z]+-?\d{2,}\w*")  # a word or a mark, as in a table's cell
_baseline = attrgetter("baseline")


def join_fractions(words: Iterable[Word], bars: Sequence[Bar]) -> list[Word]:
    page = _Page(words)
    for bar in sorted(set(bars), key=lambda bar: (bar.right - bar.left, bar)):  # inner ones first
        near = page.around(bar.y)
        if not _join_radical(page, near, bar):
            _join_at_bar(page, near, bar)
    for sign in [word for word in page.words if word.text[-1] in "=×("]:
        _join_without_bar(page, sign)
    return page.words


class _Page:
    def __init__(self, words: Iterable[Word]) -> None:
        self.words = sorted(words, key=_baseline)
        self.levels = [word.baseline for word in self.words]
        self.size = sorted(word.size for word in self.words)[len(self.words) // 2] if self.words else 0

    def around(self, y: float, reach: float = 3) -> list[Word]:
        reach *= self.size
        return self.words[bisect_left(self.levels, y - reach) : bisect_right(self.levels, y + reach)]

    def merge(self, parts: Sequence[Word], text: str, baseline: float, size: float) -> Word:
        for part in parts:
            at = self.words.index(part, bisect_left(self.levels, part.baseline))
            del self.words[at], self.levels[at]
        left, bottom, right, top = extent(parts)
        whole = Word(text, left, right, baseline, size, bottom, top)
        at = bisect_left(self.levels, baseline)
        self.words.insert(at, whole)
        self.levels.insert(at, baseline)
        return whole


def _side(near: Sequence[Word], bar: Bar, *, above: bool) -> list[Word]:
    """The one row of words that rests on the bar, or hangs from it."""
    gaps = {
        word: word.bottom - bar.y if above else bar.y - word.top
        for word in near
        if word.right > bar.left + 0.15 * word.size and word.left < bar.right - 0.15 * word.size
    }
    words = [word for word, gap in gaps.items() if gap > -0.35 * word.size]
    seed = min(words, key=gaps.__getitem__, default=None)
    if seed is None or gaps[seed] > 0.95 * seed.size:
        return []
    found = [seed]
    for _ in range(2):  # from a subscript to its letter, and from the letter to its power
        _, bottom, _, top = extent(found)
        found = [word for word in words if min(top, word.top) - max(bottom, word.bottom) > 0.35 * word.size]
    return sorted(found, key=by_left)


def _join_radical(page: _Page, near: Sequence[Word], bar: Bar) -> bool:
    signs = [word for word in near if word.text == "√"]
    signs = [
        word for word in signs if max(abs(word.right - bar.left), abs(word.top - bar.y)) < 0.3 * word.size
    ]
    under = _side([word for word in near if word not in signs], bar, above=False) if signs else []
    if under:
        main = max(under, key=lambda word: word.size)
        whole = page.merge([signs[0], *under], f"√({read_row(under)})", main.baseline, main.size)
        whole.bottom, whole.top = extent(under)[1], bar.y
    return bool(under)


def _join_at_bar(page: _Page, near: Sequence[Word], bar: Bar) -> None:
    # Most strokes are a table's rules, and the quickest sign of one is that no word ends where it does.
    if not any(abs(word.right - bar.right) < _LOOSEST * word.size for word in near):
        return
    above = _side(near, bar, above=True)
    below = _side(near, bar, above=False) if above else []
    if not below:
        return
    size = max(word.size for word in above + below)
    left, _, right, _ = extent(above + below)
    margin = max(left - bar.left, bar.right - right) / size
    overhang = max(bar.left - left, right - bar.right) / size
    lopsided = max(abs(_middle(side) - (bar.left + bar.right) / 2) for side in (above, below)) / size
    beside = [
        word
        for word in near
        if abs(word.baseline + AXIS * word.size - bar.y) < 0.22 * word.size
        and -0.3 * size < max(bar.left - word.right, word.left - bar.right) < 2.5 * size
    ]
    # A table's rule or an underline has nothing level with it, and seldom fits its words so closely.
    if overhang > 0.35 or margin > (_LOOSEST if beside else 0.25) or lopsided > (0.8 if beside else 0.15):
        return
    signs = any(not word.text[-1].isalnum() or not word.text[0].isalnum() for word in beside)
    if not signs and any(_NAME.fullmatch(word.text) for word in above + below):
        return
    line = max(beside, key=lambda word: word.size, default=None)
    baseline, size = (line.baseline, line.size) if line else (bar.y - AXIS * size, size)
    whole = page.merge(above + below, inline_fraction(read_row(above), read_row(below)), baseline, size)
    whole.left, whole.right = min(left, bar.left), max(right, bar.right)


def _join_without_bar(page: _Page, sign: Word) -> None:
    """Recognised text has no strokes. A hole after a sign, with a run over and under it, will do."""
    size = sign.size
    band = page.around(sign.baseline, 1.4)
    near = [word for word in band if word.right > sign.right]
    level = [word.left for word in near if abs(word.baseline - sign.baseline) < 0.3 * size]
    end = min(level, default=sign.right + 30 * size)
    if end - sign.right < 1.2 * size or sign not in page.around(sign.baseline, 0):
        return
    above = _run([word for word in near if word.baseline > sign.baseline + 0.3 * size], sign, end)
    below = _run([word for word in near if word.baseline < sign.baseline - 0.3 * size], sign, end)
    if not above or not below or min(above[0].left, below[0].left) - sign.right > 3.1 * size:
        return
    rise = max(word.baseline for word in above) - min(word.baseline for word in below)
    # Three lines of a table with a blank cell look much the same, but each has a label or a sign of its own.
    in_table = any(
        abs(word.baseline - sign.baseline) > 0.3 * size and sign.left - 12 * size < word.right <= sign.right
        for word in band
    )
    if abs(_middle(above) - _middle(below)) < 0.95 * size and (level or rise < 1.9 * size or not in_table):
        page.merge(above + below, inline_fraction(read_row(above), read_row(below)), sign.baseline, size)


def _run(words: list[Word], sign: Word, end: float) -> list[Word]:
    run: list[Word] = []
    for word in sorted(words, key=by_left):
        if word.left >= end or (run and word.left - run[-1].right > 0.8 * sign.size):
            break
        if word.left < sign.right or word.right > end or "=" in word.text:
            return []
        run.append(word)
    return run


def _middle(words: Sequence[Word]) -> float:
    left, _, right, _ = extent(words)
    return (left + right) / 2
