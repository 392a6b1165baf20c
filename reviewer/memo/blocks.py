"""What a memo is made of. The outline is built from these, and each format's writer knows only these.

Every string here is plain text, which the writer must escape.
"""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal

from reviewer.memo.drawings import Drawing
from reviewer.memo.letterhead import Logo
from reviewer.memo.notation import Equation


@dataclass(frozen=True)
class Span:
    text: str
    style: Literal["plain", "strong", "quiet"] = "plain"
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


@dataclass(frozen=True)
class Paragraph:
    kind: ClassVar[str] = "paragraph"
    text: Text
    style: Literal["body", "boxed", "indented", "lead_in"] = "body"  # a lead-in stays with what follows


@dataclass(frozen=True)
class Bullets:
    kind: ClassVar[str] = "bullets"
    items: Sequence[Text]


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
class Calculation:
    kind: ClassVar[str] = "calculation"
    steps: Sequence[tuple[str, Equation]]


@dataclass(frozen=True)
class Signature:
    kind: ClassVar[str] = "signature"
    labels: Sequence[str]


Block = Heading | Paragraph | Bullets | Table | Figures | Calculation | Signature


@dataclass(frozen=True)
class Memo:
    title: str
    running_head: str
    date: datetime.date
    author: str
    office_name: str | None
    logo: Logo | None
    blocks: Sequence[Block]

    @property
    def drawings(self) -> list[Drawing]:
        return [drawing for block in self.blocks if isinstance(block, Figures) for drawing in block.drawings]


def paragraph(*pieces: str | Span | None) -> Paragraph:
    return Paragraph(text(*pieces))


def row(*cells: str | Span | Text | None) -> list[Text]:
    return [cell if isinstance(cell, tuple) else text(cell) for cell in cells]


def pairs_table(pairs: Sequence[tuple[str, Text]], label_share: float = 0.45) -> Table:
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
