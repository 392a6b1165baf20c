"""A grid of cells, the same from a workbook or from delimited text."""

from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from reviewer.common.problems import Problem
from reviewer.fields.measures import Measure
from reviewer.fields.numerals import DecimalMark
from reviewer.fields.values import Unreadable
from reviewer.intake.faults import Place

DITTO = frozenset(('"', "''", "”", "〃", "do.", "ditto", "Ditto", "DITTO"))
STRUCK = Unreadable("this is struck through; delete it, or remove the strikethrough")


class Merged(Enum):
    COVERED = "the cell to the left runs over this one"


class Shown(NamedTuple):
    """A number whose format says more than its value does: 007, 154 k-ft, 88%."""

    number: float
    text: str
    suffix: str = ""
    measure: Measure | None = None  # of the suffix, where that is a unit


class Row(NamedTuple):
    """A row with something in it. A cell is None, text, a number, a flag, or one of our marks."""

    number: int
    cells: list[object]
    line: int | None = None  # of a text file

    def cell(self, column: int) -> object:
        return self.cells[column] if column < len(self.cells) else None

    def filled(self) -> list[tuple[int, object]]:
        return [(n, cell) for n, cell in enumerate(self.cells) if cell not in (None, Merged.COVERED)]


@dataclass
class Sheet:
    name: str | None  # None for a text file
    rows: list[Row]
    mark: DecimalMark = "us"  # where its own figures do not show one
    delimiter: str | None = None
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    notices: list[Problem] = field(default_factory=list)
    has_struck: bool = False
    turned_from: list[Row] = field(default_factory=list)  # the rows that became its columns, if any did

    def place(self, row: Row, column: int) -> Place:
        if self.turned_from:
            row, column = self.turned_from[min(column, len(self.turned_from) - 1)], row.number - 1
        return Place(row.line, self.name, f"{column_letters(column)}{row.number}")


def column_letters(column: int) -> str:
    """0 is A, and 26 is AA."""
    above, last = divmod(column, 26)
    return (column_letters(above - 1) if above else "") + chr(ord("A") + last)


def trimmed(text: str) -> str | None:
    return text.strip().strip("\u200b\u200e\u200f\u2060\ufeff").strip() or None


def text_of(cell: object) -> str | None:
    return cell if isinstance(cell, str) else None
