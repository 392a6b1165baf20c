"""What tables of either kind are made of."""

import re
from functools import lru_cache
from typing import NamedTuple

from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.names import grades_in, shapes_in
from reviewer.scanner.calc.quantities import measure_of, whole_quantity
from reviewer.scanner.calc.statements import entries_of
from reviewer.scanner.document import Cell, Line
from reviewer.scanner.flow import Page, Spot
from reviewer.scanner.spelling import respell

Row = list[Cell]
_SEVERAL = re.compile(r"(?:PL ?)?[-±]?[\d./ ]+\S* ?[x×X/@] ?\d.{0,20}|[\d.]+ (?:OK|NG|tension|compression)")


class Table(NamedTuple):
    statements: set[int]
    entries: list[Entry]
    keyed: list[tuple[str, Spot, str]]  # the words that stand with each mark


def cells_of(line: Line) -> Row:
    if line.cells:
        cells = (cell._replace(text=respell(cell.text).strip()) for cell in line.cells)
        return [cell for cell in cells if cell.text.strip(":|")]
    texts = respell(line.text).split("  ")
    return [Cell(text.strip(), at, at + 0.5) for at, text in enumerate(texts) if text.strip()]


@lru_cache(maxsize=4096)
def is_value(text: str) -> bool:
    named = (*shapes_in(text), *grades_in(text))
    if any(found.start() == 0 or text.startswith("ASTM") for found, _ in named):
        return True
    return bool(_SEVERAL.fullmatch(text) or whole_quantity(text)) and not measure_of(text).kind


def overlap(one: Cell, other: Cell) -> float:
    return min(one.right, other.right) - max(one.left, other.left)


def entries_in(text: str, spot: Spot) -> list[Entry]:
    """Those of one cell, whose row is `spot`."""
    entries = (
        entries_of(Spot(Page(0, [Line(f": {text}")]), 0))
        if re.search(r"\d", text) and not measure_of(text).kind
        else []
    )
    for entry in entries:
        entry.spot = spot
        entry.form = entry.form if entry.form in ("thin", "wide", "long") else "table"
    return entries
