"""A review's findings as numbered comments: one for each cause, however many connections share it."""

from dataclasses import dataclass
from itertools import count

from reviewer.model.review import SEVERITIES, ConnectionReview, Finding, Question, Review, Severity


@dataclass(frozen=True)
class Occurrence:
    """A comment on one connection: its worst finding, and the others that have the same cause."""

    connection: ConnectionReview
    lead: Finding
    related: tuple[Finding, ...]

    @property
    def findings(self) -> tuple[Finding, ...]:
        return (self.lead, *self.related)


@dataclass(frozen=True)
class Comment:
    number: str  # 1, 2, 3; a note, which needs no reply, is N1, N2
    occurrences: tuple[Occurrence, ...]  # in the order of the job

    @property
    def lead(self) -> Finding:
        """Its rule, title, reason, authority and severity hold for every occurrence."""
        return self.occurrences[0].lead

    @property
    def severity(self) -> Severity:
        return self.lead.severity

    @property
    def connections(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(occurrence.connection.id for occurrence in self.occurrences))


@dataclass(frozen=True)
class Request:
    """An open question, with every connection that waits on it."""

    number: str  # Q1, Q2
    question: str
    asked: dict[str, Question]  # by connection, each with what its answers give

    @property
    def connections(self) -> tuple[str, ...]:
        return tuple(self.asked)


def _occurrences(connection: ConnectionReview) -> list[Occurrence]:
    by_cause: dict[str, list[Finding]] = {}
    for finding in connection.findings:
        by_cause.setdefault(finding.cause, []).append(finding)
    return [Occurrence(connection, lead, tuple(related)) for lead, *related in by_cause.values()]


def comments_of(review: Review) -> list[Comment]:
    """Worst first, and otherwise as they first arise.

    Closed ones keep their numbers and the reviewer's own come last, so that having a say renumbers nothing.
    """
    grouped: dict[tuple[Severity, bool, str, str, str], list[Occurrence]] = {}
    for connection in review.connections:
        for occurrence in _occurrences(connection):
            lead = occurrence.lead
            words = lead.message if lead.is_own else lead.title
            alike = (lead.severity, lead.is_own, lead.rule, words, lead.authority)
            grouped.setdefault(alike, []).append(occurrence)
    comments, notes = count(1), count(1)
    return [
        Comment(f"N{next(notes)}" if key[0] == "note" else str(next(comments)), tuple(grouped[key]))
        for key in sorted(grouped, key=lambda key: (key[1], SEVERITIES.index(key[0])))
    ]


def requests_of(review: Review) -> list[Request]:
    waiting: dict[str, dict[str, Question]] = {}
    for connection in review.connections:
        for question in connection.questions:
            waiting.setdefault(question.question, {})[connection.id] = question
    return [Request(f"Q{number}", *waits) for number, waits in enumerate(waiting.items(), start=1)]
