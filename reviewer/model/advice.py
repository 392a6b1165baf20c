"""The answer to "should I apply 1.25 here?", and to its two sister questions."""

from typing import Literal

from pydantic import Field

from reviewer.common.record import Record
from reviewer.model.connection import Connection, DesignMethod
from reviewer.model.grounds import Authority, Citation
from reviewer.model.review import Assumption, Finding, Question


class Branch(Record):
    """The answer if the fact that it depends on has one of these values."""

    values: tuple[bool | int | str, ...]
    condition: str
    decision: str
    answer: str
    because: str | None = None
    sources: tuple[Citation, ...] = ()


class Reply(Record):
    fact: str
    question: str
    decision: str  # as in a review's `decisions`
    answer: str
    rule: str | None = None
    because: str | None = None
    authority: Authority | None = None
    sources: tuple[Citation, ...] = ()
    depends_on: tuple[Question, ...] = ()
    branches: tuple[Branch, ...] = ()  # on the first of `depends_on`, where that is a choice


class WeldSize(Record):
    """In kip and inch. There is one for each design method and answer that is still possible."""

    design_method: DesignMethod
    factor_applied: bool
    f_design: float | None
    D_required: float
    size: float  # the smallest standard size
    includes_minimum: bool
    text: str


class Brief(Record):
    """The answer in under 100 words, as whole sentences. A part that has nothing to say is empty."""

    answer: str
    effect: str  # what the factor multiplies, and whether that changes the weld
    sizes: tuple[str, ...]
    reason: str = ""
    source: str
    others: tuple[str, ...]  # the base metal check, and whether the weld must develop the plate
    notes: tuple[str, ...] = ()  # the comments and assumptions that matter most, and how many more there are

    def lines(self) -> list[str]:
        said = (self.answer, self.effect, *self.sizes, self.reason, self.source, *self.others, *self.notes)
        return [line for line in said if line]


class Advice(Record):
    format: Literal[1] = 1
    brief: Brief
    decisions: dict[str, str]
    answers: tuple[Reply, ...]
    sizes: tuple[WeldSize, ...]
    findings: tuple[Finding, ...]
    questions: tuple[Question, ...]  # only those that can change an answer
    assumptions: tuple[Assumption, ...]
    connection: Connection = Field(exclude=True, repr=False)

    def to_json(self) -> str:
        return self.model_dump_json(indent=1)
