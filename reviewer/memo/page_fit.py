"""About how much of a page some blocks take, so that an opening page can be kept to one in every format."""

from collections.abc import Iterable
from textwrap import wrap

from reviewer.memo.blocks import Block, Bullets, Facts, Paragraph, Table, Text, text

# In points, for small type on US Letter. The room is under a heading, with some to spare for Word.
_ROOM = 655
_WIDTH, _GUTTER = 480, 7
_LETTER, _LINE, _ROW_GAP, _BLOCK_GAP = 3.95, 10.3, 2.6, 7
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
