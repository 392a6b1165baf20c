"""The reasoning and arithmetic behind one connection's review, for the memo and the page."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from reviewer.model.connection import Connection
from reviewer.model.formula import Step
from reviewer.model.grounds import Authority, Citation

How = Literal["stated", "scanned", "assumed", "computed", "concluded"]
# strength and limit can fail the joint; advisory can draw a comment; the last two judge nothing.
Role = Literal["strength", "limit", "advisory", "information", "working"]


@dataclass(frozen=True)
class Statement:
    """A fact in words, in the connection's units."""

    fact: str
    label: str
    text: str
    how: How


@dataclass(frozen=True)
class Reason:
    """A rule that matched."""

    rule: str
    conclusion: str
    because: str
    authority: Authority
    sources: tuple[Citation, ...]
    premises: tuple[Statement, ...]
    assumed: tuple[str, ...] = ()  # those of the premises that are assumptions, in words


@dataclass(frozen=True)
class Answer:
    """One decision: the factor, the check for each part, or the capacity weld."""

    fact: str
    question: str
    value: str  # as in ConnectionReview.decisions
    wording: str
    reason: Reason | None  # None while the decision is unknown
    supporting: tuple[Reason, ...]  # rules behind the premises, where they are worth a sentence
    set_aside: tuple[Reason, ...]  # rules that matched with another conclusion, and were overridden
    needs: tuple[str, ...]  # the questions that it waits on
    load_case: str | None


@dataclass(frozen=True)
class WorkedCheck:
    name: str
    title: str
    leads_into: str | None
    role: Role
    because: str
    authority: Authority
    sources: tuple[Citation, ...]
    steps: tuple[Step, ...]
    ratio: float | None
    passes: bool | None
    load_case: str | None
    decisive: bool = False  # it governs or fails, or a comment rests on it; or it feeds one that does


@dataclass(frozen=True)
class MethodResult:
    method: str
    label: str
    ratio: float | None  # None where the method gives no result for these loads
    chosen: bool


@dataclass(frozen=True)
class Comparison:
    """What the calc did or printed, beside ours."""

    label: str
    calc: str
    ours: str
    remark: str


@dataclass(frozen=True)
class LoadCaseResult:
    name: str
    ductility: str
    weld_ratio: float | None
    largest_ratio: float | None
    governs: bool


@dataclass(frozen=True)
class Misprint:
    publication: str
    place: str
    prints: str
    use: str


@dataclass(frozen=True)
class Working:
    connection: Connection
    givens: tuple[Statement, ...]  # the joint as described, without loads or the calc block
    load_cases: tuple[LoadCaseResult, ...]  # one for each of connection.loads
    answers: tuple[Answer, ...]
    checks: tuple[WorkedCheck, ...]  # in reading order
    methods: tuple[MethodResult, ...]
    comparisons: tuple[Comparison, ...]
    misprints: tuple[Misprint, ...]
    facts: Mapping[str, Any]  # what is known in the governing load case, by knowledge/facts/ name
