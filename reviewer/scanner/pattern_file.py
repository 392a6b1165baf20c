"""What a pattern file may hold. Ours and an office's have the same form."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from reviewer.common.record import Record
from reviewer.model.scan import HitKind, Multiplied
from reviewer.reference.connection_types import connection_types


def _known_type(name: str) -> str:
    if name not in connection_types():
        raise ValueError(f"expected one of {', '.join(connection_types())}")
    return name


ConnectionType = Annotated[str, AfterValidator(_known_type)]

# `base_metal` is Eq. 9-2 or 9-3 in wording that does not show which.
PatternKind = HitKind | Literal["base_metal"]
CapacityRule = Literal["yield", "elastic", "five_eighths", "expected"]


# How a value is printed. `thin`, `wide` and `long` are the sizes of a callout, such as PL 1/2 x 8 x 12.
Form = Literal["stated", "worked", "prose", "operand", "compared", "table", "thin", "wide", "long"]


class HitEntry(Record):
    id: str
    kind: PatternKind
    match: str | None = Field(default=None, min_length=1)
    phrase: str | None = Field(default=None, pattern=r"\S")
    role: Literal["check", "mention"] = "check"
    cues: tuple[str, ...] = ()
    only_if: str | None = None
    unless: str | None = None
    near: tuple[str, ...] = ()
    unless_near: str | None = None
    echo: str | None = None
    factor: float | None = Field(default=None, ge=1, le=2)
    applies_to: Multiplied | Literal["force"] | None = None
    capacity_rule: CapacityRule | None = None
    note: str | None = None
    example: str | None = None

    @model_validator(mode="after")
    def _has_wording(self) -> Self:
        if (self.match is None) == (self.phrase is None):
            raise ValueError("give either `phrase`, for plain words, or `match`, for a regular expression")
        return self


class LookAlikeEntry(Record):
    id: str
    kinds: tuple[PatternKind, ...]
    match: str
    example: str | None = None


class ValueEntry(Record):
    field: str
    match: str
    set: str | int | bool | None = None
    prefix: str = ""
    suffix: str = ""
    cue: str | None = None
    types: tuple[ConnectionType, ...] = ()
    only_if: str | None = None
    unless: str | None = None
    unless_in_joint: str | None = None
    example: str | None = None


class RoleEntry(Record):
    types: tuple[ConnectionType | None, ...]
    element: tuple[str, ...]
    support: tuple[str, ...]


class Cue(Record):
    """A sign that a printed value is, or is not, some quantity. Every condition that it gives must hold."""

    weight: float
    symbol: str | None = None
    label: str | None = None
    after: str | None = None
    words: str | None = None
    caption: str | None = None
    near: str | None = None
    formula: str | None = None
    unless: str | None = None
    from_weld: bool = False  # it is worked from a weld's strength
    form: tuple[Form, ...] = ()
    joints: tuple[str, ...] = ()


class PatternFile(Record):
    format: Literal[1] = 1
    terms: dict[str, str] = Field(default_factory=dict)
    hits: tuple[HitEntry, ...] = ()
    look_alikes: tuple[LookAlikeEntry, ...] = ()
    what_if: tuple[str, ...] = ()
    place_to_look: tuple[str, ...] = ()
    headings: tuple[str, ...] = ()
    titles: tuple[str, ...] = ()
    joints: tuple[str, ...] = ()
    parts: dict[str, str] = Field(default_factory=dict)
    roles: tuple[RoleEntry, ...] = ()
    values: tuple[ValueEntry, ...] = ()
    spoken_of: dict[str, str] = Field(default_factory=dict)
    vocabulary: dict[str, str] = Field(default_factory=dict)
    cues: dict[str, tuple[Cue, ...]] = Field(default_factory=dict)

    def extended_by(self, other: "PatternFile") -> "PatternFile":
        """Lists grow at the end. A term or a part that both define means either wording."""
        merged = {}
        for key in PatternFile.model_fields.keys() - {"format"}:
            ours, theirs = getattr(self, key), getattr(other, key)
            if isinstance(ours, dict):
                both = {
                    name: ours[name] + theirs[name] if key == "cues" else f"{ours[name]}|{theirs[name]}"
                    for name in ours.keys() & theirs.keys()
                }
                merged[key] = ours | theirs | both
            else:
                merged[key] = ours + theirs
        return PatternFile.model_construct(**merged)
