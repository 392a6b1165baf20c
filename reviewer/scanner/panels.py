"""A spreadsheet's page may hold two panels side by side, whose rows have nothing to do with each other."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from reviewer.scanner.placed_text import CELL_GAP, Word, read_row

Row = list[Word]

_FEWEST = 5  # labelled values in each panel
_RAGGED = 2  # rows that only one panel fills. A table has none
_LABELLED = re.compile(
    r"(?:\S+ )*?[^\s\d]*[A-Za-z]{2}(?![A-Z]*[-.]?\d).*?(?:  |= ?)[-±]?[\dAWLH][^ ]*\d?(?: |$)"
)


def one_panel_at_a_time(page: Sequence[Row]) -> list[Row]:
    starts = Counter(round(word.left) for row in page for word in _labels_after_a_value(row))
    for edge, count in starts.most_common(2):
        if count < _FEWEST - 1:
            break
        runs = list(_runs(page, edge - 1))
        if any(_are_panels(run, edge - 1) for run in runs):
            return [row for run in runs for row in _read(run, edge - 1)]
    return list(page)


def _labels_after_a_value(row: Row) -> Iterator[Word]:
    valued = False
    for before, word in pairwise(row):
        valued = valued or any(map(str.isdigit, before.text))
        if valued and word.left - before.right > CELL_GAP * word.size and word.text[0].isalpha():
            yield word


def _runs(page: Sequence[Row], x: float) -> Iterator[list[Row]]:
    """Stretches of rows with a gutter at `x`. A row that crosses it stands alone."""
    run: list[Row] = []
    usual = Counter(row[0].size for row in page).most_common(1)[0][0]
    for row in page:
        left, right = cut(row, x)
        crosses = left and (left[-1].right > x or (right and right[0].left - left[-1].right < left[-1].size))
        titles = not run and row[0].size > usual
        if crosses or titles or (right and right[0].left > x + 3 * right[0].size and left):
            yield from filter(None, (run, [row]))
            run = []
        else:
            run.append(row)
    if run:
        yield run


def _are_panels(run: Sequence[Row], x: float) -> bool:
    halves = [cut(row, x) for row in run]
    sides = [[read_row(pair[side]) for pair in halves if pair[side]] for side in (0, 1)]
    labelled = [sum(bool(_LABELLED.match(text)) for text in side) for side in sides]
    return (
        all(count >= max(_FEWEST, 0.55 * len(side)) for count, side in zip(labelled, sides, strict=True))
        and sum(not all(pair) for pair in halves[1:-1]) >= _RAGGED
    )


def _read(run: Sequence[Row], x: float) -> Iterator[Row]:
    if not _are_panels(run, x):
        yield from run
        return
    for side in (0, 1):
        yield from filter(None, (cut(row, x)[side] for row in run))


def cut(row: Row, x: float) -> tuple[Row, Row]:
    return [word for word in row if word.left < x], [word for word in row if word.left >= x]
