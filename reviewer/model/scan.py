"""What was found in a calc package, and what could not be read. Pages count from 1."""

from typing import Literal

from pydantic import Field

from reviewer.common.record import Record
from reviewer.model.connection import DesignMethod
from reviewer.model.job import Job

HitKind = Literal["ductility_factor", "ductility_factor_declined", "eq_9_2", "eq_9_3", "capacity_weld"]
Multiplied = Literal["average", "peak", "strength"]
UnreadReason = Literal["no_text", "picture", "garbled", "damaged"]
Box = tuple[float, float, float, float]  # left, bottom, right, top, in the PDF page's own points

KIND_TITLES: dict[HitKind, str] = {
    "ductility_factor": "Ductility factor",
    "ductility_factor_declined": "Ductility factor declined",
    "eq_9_2": "Eq. 9-2",
    "eq_9_3": "Eq. 9-3",
    "capacity_weld": "Capacity weld",
}
UNREAD_TITLES: dict[UnreadReason, str] = {
    "no_text": "no text layer",
    "picture": "a picture or drawing with only a few words of text",
    "garbled": "its text comes out as nonsense",
    "damaged": "damaged",
}


class Arithmetic(Record):
    """One printed sum, worked again."""

    expression: str
    printed: float
    computed: float
    agrees: bool


class Hit(Record):
    """One place where the calc uses or declines the factor, checks base metal, or sizes a capacity weld."""

    page: int
    kind: HitKind
    text: str
    patterns: tuple[str, ...] = ()  # the ids of those that matched
    factor: float | None = None
    applies_to: Multiplied | None = None
    what_if: bool = False  # supposed by the calc, not relied on: it gives the draft no value
    column: DesignMethod | None = None
    notes: tuple[str, ...] = ()
    arithmetic: tuple[Arithmetic, ...] = ()  # empty where no sum could be read
    connections: tuple[str, ...] = ()  # ids in the draft
    boxes: tuple[Box, ...] = ()  # one to a line, in a PDF only


class UnreadPage(Record):
    page: int
    reason: UnreadReason


class Place(Record):
    """Words on a page."""

    page: int
    passage: str
    boxes: tuple[Box, ...] = ()  # in a PDF only


class Source(Place):
    """Where one value of the draft stands."""

    connection: str
    field: str


class Choice(Place):
    """One of the readings that tie."""

    value: str  # as it would be typed, with its unit


class Doubt(Record):
    """A value that was seen and left out of the draft."""

    page: int
    connection: str
    field: str
    passage: str
    reason: str
    choices: tuple[Choice, ...] = ()


class Discrepancy(Place):
    """A sum that differs from its printed result, or a value that changes on its way to where it is used."""

    kind: Literal["sum", "carried"]
    message: str
    origin: Place | None = None  # where a carried value was worked or stated
    connections: tuple[str, ...] = ()  # ids in the draft


class Remark(Record):
    """A finding or a question that the rules raise on the draft. It rests on unconfirmed readings."""

    page: int
    hit: int | None  # the index of the one that it bears on most; None only in `other_remarks`
    connection: str
    text: str
    detail: str
    rule: str | None = None
    severity: str | None = None
    fact: str | None = None  # of a question


class Scan(Record):
    format: Literal[1] = 1
    file: str
    sha256: str
    pages: int
    unread: tuple[UnreadPage, ...] = ()
    pictures: tuple[int, ...] = ()  # pages that were read but for a picture or an embedded object
    notices: tuple[str, ...] = ()
    hits: tuple[Hit, ...] = ()
    remarks: tuple[Remark, ...] = ()
    other_remarks: tuple[Remark, ...] = ()  # on joints that have no hit
    doubts: tuple[Doubt, ...] = ()
    places_to_look: tuple[int, ...] = ()  # pages on a gusset's welds that say nothing of the factor
    sums: int = 0  # how many were worked again
    unsettled: tuple[Place, ...] = ()  # sums that may have been misread, and so have no verdict
    discrepancies: tuple[Discrepancy, ...] = ()
    not_understood: tuple[Place, ...] = ()  # weld calculations that gave no joint
    recognised: tuple[int, ...] = ()  # pages that were read by OCR
    sources: tuple[Source, ...] = ()
    draft: Job = Field(default_factory=lambda: Job(connections=()))
