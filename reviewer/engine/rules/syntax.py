"""What a rule may say in its file, and how that becomes a Rule."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from pydantic import Field

from reviewer.common.messages import suggestion
from reviewer.common.record import Record
from reviewer.engine.rules.checks import CHECKS
from reviewer.engine.rules.rule import (
    Action,
    Ask,
    BothWays,
    Conclude,
    Grounds,
    LeaveOut,
    LimitState,
    Origin,
    Raise,
    Rule,
    Run,
    Sentence,
    Suspect,
    Way,
)
from reviewer.engine.rules.vocabulary import Fact, subjects, substitute
from reviewer.engine.rules.when import RuleError, checked_value, fact_named, parse_condition, quantity
from reviewer.fields.catalogue import find_field, questions
from reviewer.fields.values import read_value
from reviewer.model.grounds import Authority, Citation
from reviewer.model.review import Severity
from reviewer.model.slip import Slip
from reviewer.model.units import Unit
from reviewer.model.working import Role
from reviewer.reference.constants import constants
from reviewer.reference.publications import publications

PLACEHOLDER = re.compile(r"\{(why:)?([^{}]*)\}")
_ACTIONS = ("then", "assume", "run", "finding", "ask", "both_ways", "not_checked", "limit_state")


class _Sentence(Record):
    when: Any
    text: str


class _Severity(Record):
    when: Any
    becomes: Severity = Field(alias="is")


class _Grounds(Record):
    when: Any
    authority: Authority
    source: dict[str, str | int | float | None]


class _Finding(Record):
    severity: Severity
    title: str
    severity_when: list[_Severity] = Field(default_factory=list)
    cause: str | None = None
    says: Any = None
    request: Any = None


class _Way(Record):
    says: str
    suppose: dict[str, Any] = Field(default_factory=dict)


class _BothWays(Record):
    asks: str
    ways: list[_Way] = Field(min_length=2)
    question: str | None = None
    always_asks: bool = False
    takes_worse: bool = False
    ignoring: list[Severity] = Field(default_factory=list)


class _LimitState(Record):
    key: str
    name: str
    checked_by: list[str] = Field(default_factory=list)
    why_not: Any = None


class _Entry(Record):
    id: str = Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9_.-]*$")
    because: str = Field(min_length=1)
    authority: Authority | None = None
    source: dict[str, str | int | float | None] | str = Field(default_factory=dict)
    grounds_when: list[_Grounds] = Field(default_factory=list)
    when: Any = None
    overrides: list[str] | str = Field(default_factory=list)
    yields_to: list[str] | str = Field(default_factory=list)
    then: dict[str, Any] | None = None
    assume: dict[str, Any] | None = None
    run: str | None = None
    role: Role = "working"
    title: str = ""
    leads_into: str | None = None
    finding: _Finding | None = None
    slip: Slip | None = None
    ask: str | None = None
    both_ways: _BothWays | None = None
    not_checked: str | None = None
    limit_state: _LimitState | None = None
    added_later: bool = False


KEYS = sorted(
    {"for", "is", *(key for model in (_Entry, _Finding, _Sentence, Slip) for key in model.model_fields)}
)


def _conclusion(pairs: dict[str, Any], *, assumed: bool) -> Conclude:
    if len(pairs) != 1:
        raise RuleError("a rule concludes exactly one fact")
    ((written, value),) = pairs.items()
    fact = fact_named(written)
    name = fact.name
    if assumed and not fact.input:
        raise RuleError(f"{name} is not an input, so it cannot be assumed; use then", "assume")
    if isinstance(value, dict) and list(value) == ["same_as"]:
        if isinstance(value["same_as"], str) and value["same_as"] in constants():
            return Conclude(name, _literal(fact, constants()[value["same_as"]].value), None, assumed)
        source = fact_named(value["same_as"])
        fits = set(source.values) <= set(fact.values) if fact.values else True
        if not fits or (fact.values and not source.values) or (fact.unit and not source.unit):
            message = f"{name} cannot take the value of {source.name}, which is another kind of fact"
            raise RuleError(message, "same_as")
        return Conclude(name, None, source.name, assumed)
    return Conclude(name, _literal(fact, value), None, assumed)


def _literal(fact: Fact, value: Any) -> Any:
    if fact.values:
        return checked_value(fact, value)
    if fact.unit:
        return quantity(fact, value)
    raise RuleError(f"{fact.name} can only be stated in the input", value)


def _check_office_number(conclusion: Conclude) -> None:
    """An office's number must be one that an input could hold, and cannot stand in for a measurement."""
    fact = fact_named(conclusion.fact)
    if fact.values or not fact.unit:
        return
    field = find_field(fact.input or "")
    at = "assume" if conclusion.assumed else "then"
    if fact.input and not (field and fact.unit in (Unit.STRESS, Unit.ANGLE, Unit.NUMBER)):
        raise RuleError(
            f"{fact.name} is a size or a load of the joint, and can only be stated in the input", at
        )
    if field and (error := read_value(field, conclusion.value, "US").error):
        raise RuleError(f"{fact.name}: {error}", at)
    if not field and conclusion.value is not None and conclusion.value <= 0:
        raise RuleError(f"{fact.name} must be more than 0", at)


def _with_own_name(placeholder: re.Match[str]) -> str:
    why, name = placeholder.groups()
    return placeholder[0] if name in constants() else f"{{{why or ''}{fact_named(name).name}}}"


def _sentences(text: object, subject: str | None) -> Iterator[Sentence]:
    for written in text if isinstance(text, list) else [] if text is None else [text]:
        entry = _Sentence.model_validate(
            {"when": None, "text": written} if isinstance(written, str) else written
        )
        if when := parse_condition(entry.when, subject):
            said = PLACEHOLDER.sub(_with_own_name, entry.text)
            names = tuple(name for _, name in PLACEHOLDER.findall(said) if name not in constants())
            yield Sentence(when, said, names)


def _finding(entry: _Entry, finding: _Finding, subject: str | None) -> Raise:
    return Raise(
        severity=finding.severity,
        severity_when=tuple(
            (parse_condition(change.when, subject), change.becomes) for change in finding.severity_when
        ),
        title=finding.title,
        cause=finding.cause or entry.id,
        says=tuple(_sentences(finding.says, subject)),
        request=tuple(_sentences(finding.request, subject)),
    )


def _field_with_question(field: str) -> str:
    if field not in questions():
        raise RuleError(f"there is no question for {field}{suggestion(field, questions())}", field)
    return field


def _both_ways(entry: _BothWays) -> BothWays:
    ways = (
        Way(
            next(_sentences(way.says, None)),
            tuple(_conclusion({fact: value}, assumed=False) for fact, value in way.suppose.items()),
        )
        for way in entry.ways
    )
    field = _field_with_question(entry.asks)
    return BothWays(
        field, tuple(ways), entry.question, entry.always_asks, entry.takes_worse, frozenset(entry.ignoring)
    )


def _limit_state(entry: _LimitState) -> LimitState:
    checked_by = tuple(fact_named(name).name for name in entry.checked_by)
    return LimitState(entry.key, entry.name, checked_by, tuple(_sentences(entry.why_not, None)))


def _action(entry: _Entry, subject: str | None, *, office: bool) -> Action:
    if office and (entry.both_ways or entry.limit_state):
        raise RuleError("both_ways and limit_state are for the built-in rules; use ask or not_checked")
    if entry.slip and entry.slip.habit and not entry.finding:
        return Suspect(entry.slip.explains, entry.slip)
    if sum(getattr(entry, key) is not None for key in _ACTIONS) != 1:
        raise RuleError("a rule does exactly one of then, assume, run, finding, ask, not_checked")
    if entry.finding:
        return _finding(entry, entry.finding, subject)
    if entry.run is not None:
        if entry.run not in CHECKS:
            raise RuleError(f"there is no check called {entry.run}{suggestion(entry.run, CHECKS)}", "run")
        return Run(
            entry.run, entry.role, entry.title or entry.run.replace("_", " ").capitalize(), entry.leads_into
        )
    if entry.ask is not None:
        return Ask(_field_with_question(entry.ask))
    if entry.both_ways:
        return _both_ways(entry.both_ways)
    if entry.limit_state:
        return _limit_state(entry.limit_state)
    if entry.not_checked is not None:
        return LeaveOut(entry.not_checked)
    conclusion = _conclusion(entry.then or entry.assume or {}, assumed=entry.assume is not None)
    fact = fact_named(conclusion.fact)
    defers = office and not conclusion.assumed and fact.input is not None and not fact.office_may_choose
    return replace(conclusion, title=entry.title, defers=defers)


def _grounds(authority: Authority | None, source: Mapping[str, object] | str, *, office: bool) -> Grounds:
    places = {source: ""} if isinstance(source, str) else source
    if office and authority not in (None, "office"):
        raise RuleError(
            f"an office's rule has the authority office, not {authority}; cite a publication in source",
            "authority",
        )
    if not office:
        if authority is None or not (places or authority == "inference"):
            raise RuleError("a rule needs an authority, and a source unless it is an inference")
        for key in places.keys() - publications().keys():
            raise RuleError(f"there is no publication called {key}{suggestion(key, publications())}")
    citations = tuple(Citation(publication=key, place=str(place or "")) for key, place in places.items())
    return Grounds(authority or "office", citations)


def _subjects(listed: object) -> list[dict[str, str]]:
    if listed is None:
        return [{}]
    if isinstance(listed, str) and listed in subjects():
        return [{listed: word} for word in subjects()[listed]]
    if isinstance(listed, dict) and len(listed) == 1:
        ((name, words),) = listed.items()
        if isinstance(words, list) and words:
            return [{str(name): str(word)} for word in words]
    raise RuleError("for must be like {part: [element, support]}", "for")


def _with_cases(data: Any, cases: dict[str, Any], key: object = None) -> Any:
    """A rule's `cases` are named alternatives, for which any of its `when`s may use the name."""
    if isinstance(data, str) and key == "when":
        if data not in cases:
            raise RuleError(f"there is no case called {data}{suggestion(data, cases)}", data)
        return cases[data]
    if isinstance(data, dict):
        return {name: _with_cases(inner, cases, name) for name, inner in data.items()}
    return [_with_cases(item, cases, key) for item in data] if isinstance(data, list) else data


def parse_rules(data: dict[str, Any], origin: Origin, *, office: bool) -> Iterator[Rule]:
    """Every instance of one entry. Raises RuleError or pydantic's ValidationError."""
    body = {key: value for key, value in data.items() if key not in ("for", "cases")}
    body = _with_cases(body, data["cases"]) if isinstance(data.get("cases"), dict) else body
    for named in _subjects(data.get("for")):
        entry = _Entry.model_validate(substitute(body, named) if named else body)
        subject = next(iter(named.values()), None)
        rule = Rule(
            id=entry.id,
            subjects=named,
            when=parse_condition(entry.when, subject),
            action=_action(entry, subject, office=office),
            overrides=(entry.overrides,) if isinstance(entry.overrides, str) else tuple(entry.overrides),
            yields_to=(entry.yields_to,) if isinstance(entry.yields_to, str) else tuple(entry.yields_to),
            grounds=_grounds(entry.authority, entry.source, office=office),
            grounds_when=tuple(
                (parse_condition(other.when, subject), _grounds(other.authority, other.source, office=office))
                for other in entry.grounds_when
            ),
            because=entry.because,
            origin=origin,
            added_later=entry.added_later,
        )
        if office and isinstance(rule.action, Conclude):
            _check_office_number(rule.action)
        if entry.slip is None:
            yield rule
        elif entry.finding is None and entry.slip.habit is None:
            raise RuleError("a rule with a slip needs a finding to raise", "slip")
        else:
            printed = f"printed.{entry.slip.explains}"
            slip = entry.slip.model_copy(update={"rule": entry.id})
            suspects = fact_named(f"{printed}.suspects").name
            yield replace(rule, action=Suspect(suspects, slip), overrides=(), yields_to=())
            if entry.finding:
                found = parse_condition({f"{printed}.slips": {"includes": entry.id}}, subject)
                yield replace(rule, when=found)
