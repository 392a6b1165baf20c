"""About how much room blocks take: to keep an opening page to one, and a column as wide as its words."""

from collections.abc import Iterable
from itertools import chain
from textwrap import wrap

from reviewer.memo.blocks import Block, Bullets, Facts, Paragraph, Table, Text, text

# In points, for small type on US Letter. The room is under a heading, with some to spare for Word.
_ROOM = 655
_WIDTH, _GUTTER = 480, 7
_LETTER, _LINE, _ROW_GAP, _BLOCK_GAP = 3.95, 10.3, 2.6, 7
_BROAD_LETTER, _LONGEST_WORD = 6.3, 10
_SKETCH_WIDTH, _FACT_WIDTH = 211, 192


def _depth(words: Text, width: float) -> float:
    plain = "".join(span.text for span in words)
    return _LINE * max(1, len(wrap(plain, max(1, int(width / _LETTER)))))


def _table(table: Table) -> float:
    widths = [share * _WIDTH - _GUTTER for share in table.shares]
    rows = [[text(column.title) for column in table.columns], *table.rows]
    return sum(max(map(_depth, cells, widths)) + _ROW_GAP for cells in rows)


def _height(block: Block) -> float:
    match block:
        case Paragraph():
            return _depth(block.text, _WIDTH) - _ROW_GAP
        case Bullets():
            return sum(_depth(item, _WIDTH - 12) + 2 for item in block.items)
        case Table():
            return _table(block)
        case Facts(drawing=drawing):
            lines = [*(line for _, line in block.lines), text(drawing.caption if drawing else None)]
            sketch = drawing.height * _SKETCH_WIDTH / drawing.width if drawing else 0
            return max(sketch, sum(_depth(line, _FACT_WIDTH) + _ROW_GAP for line in lines))
    raise AssertionError(f"an opening page has no {block.kind}")


def fits_a_page(blocks: Iterable[Block]) -> bool:
    return sum(_height(block) + _BLOCK_GAP for block in blocks) <= _ROOM


def shares_without_broken_words(table: Table, width: float) -> list[float]:
    """An office's page may be narrow, and its font broad. Roomy columns give way to tight ones."""
    least = []
    for column, *cells in zip(table.columns, *table.rows, strict=True):
        words = chain(column.title.split(), *(span.text.split() for cell in cells for span in cell))
        letters = min(_LONGEST_WORD, max(map(len, words), default=0))
        least.append((letters * _BROAD_LETTER + _GUTTER) / width)
    spare = [max(0.0, share - floor) for share, floor in zip(table.shares, least, strict=True)]
    if sum(least) >= 1:
        return [floor / sum(least) for floor in least]
    return [floor + more * (1 - sum(least)) / sum(spare) for floor, more in zip(least, spare, strict=True)]
