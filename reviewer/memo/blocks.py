"""What a memo is made of. The outline is built from these, and each format's writer knows only these.

Every string here is plain text, which the writer must escape.
"""

import datetime
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal

from reviewer.memo.drawings import Drawing
from reviewer.memo.letterhead import Logo
from reviewer.memo.notation import Equation

Style = Literal["plain", "strong", "quiet"]


@dataclass(frozen=True)
class Span:
    text: str
    style: Style = "plain"
    link: str | None = None  # a heading's anchor


Text = tuple[Span, ...]


def strong(words: str) -> Span:
    return Span(words, "strong")


def quiet(words: str) -> Span:
    """A citation or an aside."""
    return Span(words, "quiet")


def text(*pieces: str | Span | None) -> Text:
    """Pieces with a space between them. Empty ones are left out."""
    spans = [Span(piece) if isinstance(piece, str) else piece for piece in pieces if piece]
    spaced = [piece for span in spans if span.text for piece in (Span(" "), span)]
    return tuple(spaced[1:])


@dataclass(frozen=True)
class Heading:
    kind: ClassVar[str] = "heading"
    level: Literal[1, 2, 3]
    title: str
    anchor: str | None = None
    aside: str = ""  # set at the right, such as a verdict
    new_page: bool = False

    @property
    def is_bookmarked(self) -> bool:
        return self.level < 3


@dataclass(frozen=True)
class Paragraph:
    kind: ClassVar[str] = "paragraph"
    text: Text
    # A lead-in stays with what follows.
    style: Literal["body", "boxed", "indented", "lead_in", "small", "small_lead_in"] = "body"


@dataclass(frozen=True)
class Bullets:
    kind: ClassVar[str] = "bullets"
    items: Sequence[Text]
    small: bool = False


@dataclass(frozen=True)
class Column:
    title: str
    share: float  # of the page's width, in proportion to the others
    numeric: bool = False


@dataclass(frozen=True)
class Table:
    kind: ClassVar[str] = "table"
    columns: Sequence[Column]
    rows: Sequence[Sequence[Text]]

    @property
    def has_head(self) -> bool:
        return any(column.title for column in self.columns)

    @property
    def shares(self) -> list[float]:
        total = sum(column.share for column in self.columns)
        return [column.share / total for column in self.columns]


@dataclass(frozen=True)
class Figures:
    """One row of drawings."""

    kind: ClassVar[str] = "figures"
    drawings: Sequence[Drawing]


@dataclass(frozen=True)
class Facts:
    """Labelled lines, with a drawing beside them."""

    kind: ClassVar[str] = "facts"
    lines: Sequence[tuple[str, Text]]
    drawing: Drawing | None


@dataclass(frozen=True)
class Calculation:
    kind: ClassVar[str] = "calculation"
    steps: Sequence[tuple[str, Equation]]


@dataclass(frozen=True)
class Signature:
    kind: ClassVar[str] = "signature"
    labels: Sequence[str]


Block = Heading | Paragraph | Bullets | Table | Figures | Facts | Calculation | Signature


@dataclass(frozen=True)
class Memo:
    title: str
    running_head: str
    date: datetime.date
    author: str
    office_name: str | None
    logo: Logo | None
    front: Sequence[Block]
    sections: Iterable[Sequence[Block]]  # on the connections; each is made as it is wanted, and only once
    back: Sequence[Block]
    progress: Callable[[int], None]  # takes the number of sections that are written
    warn: Callable[[str], None]  # of something that the format cannot show

    def batches(self, size: int) -> Iterator[list[Block]]:
        """Whole sections, about `size` blocks at a time. One is written once the next is asked for."""
        batch: list[Block] = []
        done = 0
        for done, section in enumerate(self.sections, start=1):
            batch += section
            if len(batch) >= size:
                yield batch
                self.progress(done)
                batch = []
        if batch:
            yield batch
            self.progress(done)

    def parts(self, size: int = 200) -> Iterator[Sequence[Block]]:
        yield self.front
        yield from self.batches(size)
        yield self.back


def drawings_in(blocks: Iterable[Block]) -> Iterator[Drawing]:
    for block in blocks:
        if isinstance(block, Figures):
            yield from block.drawings
        elif isinstance(block, Facts) and block.drawing:
            yield block.drawing


def paragraph(*pieces: str | Span | None) -> Paragraph:
    return Paragraph(text(*pieces))


def row(*cells: str | Span | Text | None) -> list[Text]:
    return [cell if isinstance(cell, tuple) else text(cell) for cell in cells]


def pairs_table(pairs: Sequence[tuple[str, Text]], label_share: float) -> Table:
    """Labelled values in two columns, read down the first and then the second."""
    half = (len(pairs) + 1) // 2
    padded = [*pairs, ("", ())]
    return Table(
        [Column("", label_share), Column("", 1 - label_share)] * 2,
        [
            row(quiet(left[0]), left[1], quiet(right[0]), right[1])
            for left, right in zip(padded[:half], padded[half:], strict=False)
        ],
    )
