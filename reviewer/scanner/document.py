"""What every file format is read into."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from reviewer.model.connection import DesignMethod
from reviewer.model.scan import Box, UnreadReason

Progress = Callable[[int, int], None]


class Cell(NamedTuple):
    """A run of words in a row, and how far along the row it starts and ends."""

    text: str
    left: float
    right: float


class Line(NamedTuple):
    """One printed row, with its fractions written inline. Two spaces part the cells of a table."""

    text: str
    box: Box | None = None
    column: DesignMethod | None = None
    cells: tuple[Cell, ...] = ()  # where the format gives places
    size: float = 0  # of its font, where the format gives one


@dataclass
class Document:
    """Each page twice: as lines that are laid out, and as text in the file's own order."""

    pages: list[list[Line]] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)
    unread: dict[int, UnreadReason] = field(default_factory=dict)
    pictures: list[int] = field(default_factory=list)
    recognised: list[int] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)


def name_pages(pages: Iterable[int]) -> str:
    """p. 4, or pp. 4-6, 9."""
    ordered = sorted(set(pages))
    runs = [[page for _, page in run] for _, run in groupby(enumerate(ordered), lambda at: at[1] - at[0])]
    listed = ", ".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)
    return f"{'pp.' if ordered[1:] else 'p.'} {listed}"
