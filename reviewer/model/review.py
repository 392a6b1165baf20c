"""What a review is. `Review.to_json()` is the output contract; quantities are in kip and inch."""

from collections.abc import Iterable
from typing import Any, Literal, get_args

from pydantic import Field, SkipValidation

from reviewer.common.problems import Problem
from reviewer.common.record import Record
from reviewer.model.connection import ConnectionType, DesignMethod
from reviewer.model.grounds import Authority, Citation
from reviewer.model.job import InputFile, Project
from reviewer.model.loading import Load
from reviewer.model.say import CallsFor, Lapse
from reviewer.model.units import UnitSystem
from reviewer.model.working import Working

Severity = Literal["fails", "unconservative", "conservative", "judgment", "note"]
Verdict = Literal["revise", "incomplete", "accept_with_comments", "accept"]
Standing = Literal["remains", "new", "unconfirmed", "closed", "resolved"]

# Each runs from worst to best.
STANDINGS: tuple[Standing, ...] = get_args(Standing)
SEVERITIES: tuple[Severity, ...] = get_args(Severity)
VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
# What a comment of the reviewer's own calls for, by the severity that it is given.
CALLS_FOR: dict[Severity, CallsFor] = {"fails": "revision", "judgment": "reply", "note": "nothing"}
CONFIRMING = "scanned.confirmed"  # the question that a scanned joint is always asked


class Finding(Record):
    rule: str
    severity: Severity
    message: str  # what happened on this connection, with its numbers
    title: str  # the same on every connection, as is `because`
    because: str
    request: str | None = None  # what to ask of the consultant
    authority: Authority
    sources: tuple[Citation, ...] = ()
    cause: str  # a connection's findings with one cause make one comment, led by the first
    subject: str | None = None  # the part or printed number, where a rule can fire for more than one
    load_case: str | None = None  # the worst one, where there are several
    calc_field: str | None = None  # of an audit finding: the part of the calc block that it is about
    key: str | None = None  # of its comment, with the figures as they are
    closed: str | None = None  # the reviewer's reason
    reworded: str | None = None  # the reviewer's words for its comment
    carried: bool = False  # what the reviewer says here comes from the earlier review

    @property
    def is_own(self) -> bool:
        """The reviewer wrote it."""
        return self.authority == "reviewer"

    @property
    def is_accepted_failure(self) -> bool:
        return self.closed is not None and self.severity == "fails" and not self.is_own


def worst_first(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    return tuple(sorted(findings, key=lambda finding: SEVERITIES.index(finding.severity)))


class Governing(Record):
    """The largest strength ratio over all load cases, or a size limit that is missed by more."""

    check: str
    ratio: float
    load_case: str | None = None


class IfAnswered(Record):
    """What one answer to a question would give."""

    answer: str  # completes "If ..."
    verdict: Verdict
    governing: Governing | None = None


class Question(Record):
    fact: str
    question: str
    outcomes: tuple[IfAnswered, ...] = ()  # where the joint was reviewed both ways


class Assumption(Record):
    fact: str
    value: bool | int | float | str
    text: str


class Demands(Record):
    """What was asked of a joint, as it was stated. A resubmittal is held to it."""

    design_method: DesignMethod | None = None
    loads: tuple[Load, ...] = ()
    facts: dict[str, bool | str] = Field(default_factory=dict)
    described: dict[str, Any] = Field(default_factory=dict)  # the parts and the weld, by dotted name


class ConnectionReview(Record):
    id: str
    type: ConnectionType | None
    verdict: Verdict
    decisions: dict[str, str]
    values: dict[str, float]
    findings: tuple[Finding, ...]  # worst first
    questions: tuple[Question, ...]
    assumptions: tuple[Assumption, ...]
    not_checked: tuple[str, ...] = ()
    checked: tuple[str, ...] = ()
    not_arising: tuple[str, ...] = ()  # limit states of its type for which this joint has no force or no part
    governing: Governing | None = None
    load_case: str | None = None  # the one that `values` belong to, where there are several
    calc_reference: str | None = None
    demands: Demands | None = None
    lapsed: tuple[Lapse, ...] = ()
    # For the memo; private, and never saved.
    working: SkipValidation[Working | None] = Field(default=None, exclude=True, repr=False)

    @property
    def open_findings(self) -> tuple[Finding, ...]:
        return tuple(finding for finding in self.findings if finding.closed is None)

    @property
    def has_accepted_failure(self) -> bool:
        return any(finding.is_accepted_failure for finding in self.findings)

    @property
    def once_confirmed(self) -> Verdict | None:
        """Where confirming what was scanned is all that stands between it and another verdict."""
        asked = (question for question in self.questions if question.fact == CONFIRMING)
        verdicts = (outcome.verdict for question in asked for outcome in question.outcomes)
        return next((verdict for verdict in verdicts if verdict != self.verdict), None)


class Change(Record):
    """What became of one comment between an earlier review and this one."""

    standing: Standing
    rule: str
    title: str
    connections: tuple[str, ...]
    was: str | None  # its number in the earlier memo
    now: str | None
    reason: str | None  # why it is not confirmed as resolved, or what became of the reviewer's say


class Resubmittal(Record):
    file: str | None
    submittal: str | None  # the earlier one
    changes: tuple[Change, ...]
    path: str | None = Field(default=None, exclude=True)  # kept so that no output replaces it


class Review(Record):
    format: Literal[1] = 1
    connections: tuple[ConnectionReview, ...]
    project: Project = Field(default_factory=Project)
    units: UnitSystem = "US"  # of the messages; `values` are always in kip and inch
    tool_version: str = ""
    rule_base: str = ""  # a checksum of the rules and knowledge that were used
    office_rules: tuple[str, ...] = ()
    inputs: tuple[InputFile, ...] = ()
    notices: tuple[Problem, ...] = ()
    rejected: tuple[Problem, ...] = ()
    since: Resubmittal | None = None

    @property
    def verdict(self) -> Verdict:
        """The worst connection's. A job with rejected rows is at best incomplete."""
        verdicts = {connection.verdict for connection in self.connections}
        if self.rejected or not verdicts:
            verdicts.add("incomplete")
        return min(verdicts, key=VERDICTS.index)

    def to_json(self) -> str:
        return self.model_dump_json(indent=1)
