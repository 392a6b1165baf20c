"""A rule, once it has been read and checked."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from reviewer.engine.rules.conditions import Condition, atoms_of
from reviewer.model.grounds import Authority, Citation
from reviewer.model.review import Severity
from reviewer.model.slip import Slip
from reviewer.model.working import Role


class Origin(NamedTuple):
    """Where a rule is written."""

    file: str
    words: tuple[tuple[str, int], ...] = ()  # of an office's rule: each key and value, with its line

    def line_of(self, *at: str) -> int | None:
        """The line of the last of these words, found in turn. With none, the rule's first line."""
        position = 0
        for word in at:
            later = range(position, len(self.words))
            exact = (index for index in later if self.words[index][0].casefold() == word.casefold())
            within = (index for index in later if f"{{{word}}}" in self.words[index][0])
            position = next(exact, next(within, position))
        return self.words[position][1] if self.words else None


class Sentence(NamedTuple):
    when: Condition
    text: str
    names: tuple[str, ...]  # the facts that fill its {placeholders}


class Grounds(NamedTuple):
    authority: Authority
    sources: tuple[Citation, ...]


@dataclass(frozen=True)
class Conclude:
    fact: str
    value: Any
    same_as: str | None
    assumed: bool
    title: str = field(default="", compare=False)  # how the memo words an assumption
    defers: bool = False  # to a stated value, though it is written as a conclusion


@dataclass(frozen=True)
class Run:
    check: str
    role: Role
    title: str
    leads_into: str | None = None  # a check under whose heading a memo shows this one's steps


@dataclass(frozen=True)
class Raise:
    severity: Severity
    severity_when: tuple[tuple[Condition, Severity], ...]
    title: str
    cause: str
    says: tuple[Sentence, ...]
    request: tuple[Sentence, ...]

    @property
    def severities(self) -> set[Severity]:
        return {self.severity, *(severity for _, severity in self.severity_when)}

    def facts(self) -> Iterator[str]:
        sentences = (*self.says, *self.request)
        for condition in (
            *(when for when, _ in self.severity_when),
            *(sentence.when for sentence in sentences),
        ):
            yield from (fact for atom in atoms_of(condition) for fact in atom.facts)
        yield from (name for sentence in sentences for name in sentence.names)


@dataclass(frozen=True)
class Ask:
    field: str


class Way(NamedTuple):
    says: Sentence  # completes "If ..."
    supposes: tuple[Conclude, ...]  # none for the way that the other rules take by themselves


@dataclass(frozen=True, eq=False)
class BothWays:
    """Review the joint for each bound of a fact that is not stated."""

    field: str
    ways: tuple[Way, ...]
    question: str | None  # in place of the field's own
    always_asks: bool
    takes_worse: bool  # the joint must pass both ways, so there is nothing to ask
    ignoring: frozenset[Severity]  # a comment of these kinds, if only one way raises it, is not worth asking


@dataclass(frozen=True)
class LeaveOut:
    what: str


@dataclass(frozen=True)
class LimitState:
    """It arises where its rule's `when` holds, and is checked where one of `checked_by` has been worked."""

    key: str
    name: str
    checked_by: tuple[str, ...]
    why_not: tuple[Sentence, ...]


@dataclass(frozen=True)
class Suspect:
    fact: str
    slip: Slip


Action = Conclude | Run | Raise | Ask | BothWays | LeaveOut | LimitState | Suspect


@dataclass(frozen=True, eq=False)
class Rule:
    """One instance: a rule with `for` has one for each subject, all with the same id."""

    id: str
    subjects: Mapping[str, str]
    when: Condition
    action: Action
    overrides: tuple[str, ...]
    yields_to: tuple[str, ...]
    grounds: Grounds
    grounds_when: tuple[tuple[Condition, Grounds], ...]
    because: str
    origin: Origin
    added_later: bool = False  # than format 1, so an office's rule beats it without having to name it

    @property
    def subject(self) -> str | None:
        return next(iter(self.subjects.values()), None)

    @property
    def is_office(self) -> bool:
        return self.grounds.authority == "office"

    @property
    def assumes(self) -> bool:
        return isinstance(self.action, Conclude) and self.action.assumed

    @property
    def fills_gap(self) -> bool:
        """Whether a stated value wins over it."""
        return isinstance(self.action, Conclude) and (self.action.assumed or self.action.defers)

    @property
    def target(self) -> tuple[str, str, str | None]:
        """What it decides. Rules with one target are matched together, and one of them wins."""
        match self.action:
            case Conclude(fact=fact) | Suspect(fact=fact):
                return "fact", fact, None
            case Run(check=check):
                return "check", check, self.subject
        return "remark", self.id, self.subject

    @property
    def effect(self) -> object:
        """Equal for two rules of one target if it does not matter which wins."""
        return self.action.role if isinstance(self.action, Run) else self.action
