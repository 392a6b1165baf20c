"""Facts and rules in an engineer's words."""

import re
from collections.abc import Iterable
from typing import Any

from reviewer.engine.inference.chaining import Evaluation
from reviewer.engine.inference.state import State
from reviewer.engine.rules.conditions import atoms_of, holds_for
from reviewer.engine.rules.rule import Conclude, Grounds, Rule, Sentence
from reviewer.engine.rules.syntax import PLACEHOLDER
from reviewer.engine.rules.unknown import Unknown, is_known
from reviewer.engine.rules.vocabulary import Fact, vocabulary
from reviewer.model.units import UnitSystem, format_quantity
from reviewer.model.working import Statement
from reviewer.reference.constants import constants

_A_BEFORE_EIGHT = re.compile(r"\b([Aa]) (?=8|1[18]\b)")  # an 8 mm weld, an 11/16 in. weld


def value_text(fact: Fact, value: Any, system: UnitSystem) -> str:
    if value is None:
        return "none"
    if type(value) is Unknown:
        return "not known"
    if fact.values:
        return fact.values[value]
    if fact.unit:
        return format_quantity(value, fact.unit, system, given=fact.exact)
    if fact.holds == "set":
        return ", ".join(sorted(value)) or "none"
    return str(value) if fact.holds == "text" else "given"


def statement(evaluation: Evaluation, name: str, state: State) -> Statement:
    fact = vocabulary()[name]
    text = value_text(fact, state.values.get(name), evaluation.connection.units)
    return Statement(name, fact.label, text, evaluation.how(name, state))


def deciding_rule(evaluation: Evaluation, fact: str, state: State) -> Rule | None:
    stage = evaluation.rules.producers.get(fact)
    if stage is None or evaluation.is_supposed(fact):
        return None
    return evaluation.home(fact, state).outcome_at(stage.index).rule


def assumption_text(evaluation: Evaluation, name: str, state: State) -> str:
    rule = deciding_rule(evaluation, name, state)
    office = " (office rule)" if rule and rule.is_office else ""
    if rule and isinstance(rule.action, Conclude) and rule.action.title:
        return rule.action.title + office
    said = statement(evaluation, name, state)
    return f"The value of “{said.label}” is {said.text}{office}"


def grounds_of(evaluation: Evaluation, rule: Rule, state: State) -> Grounds:
    """Grounds that turn on a decision are the office's, where an office's rule made that decision."""
    for when, grounds in rule.grounds_when:
        if holds_for(when, state.values):
            deciders = (deciding_rule(evaluation, atom.fact, state) for atom in atoms_of(when))
            office = (
                decider.grounds
                for decider in deciders
                if decider and decider.is_office and not decider.fills_gap
            )
            return next(office, grounds)
    return rule.grounds


def spoken(sentences: Iterable[Sentence], state: State) -> list[Sentence]:
    """Those whose conditions hold and whose facts are known."""
    values = state.values
    return [
        sentence
        for sentence in sentences
        if all(is_known(values.get(name)) for name in sentence.names) and holds_for(sentence.when, values)
    ]


def compose(evaluation: Evaluation, sentences: Iterable[Sentence], state: State) -> str:
    system, values = evaluation.connection.units, state.values

    def fill(found: re.Match[str]) -> str:
        why, name = found.groups()
        if name in constants():
            return format_quantity(constants()[name].value, constants()[name].unit, system, given=True)
        if why:
            rule = deciding_rule(evaluation, name, state)
            return rule.because if rule else ""
        return value_text(vocabulary()[name], values[name], system)

    said = (PLACEHOLDER.sub(fill, sentence.text) for sentence in spoken(sentences, state))
    # A sentence that ends in "in." needs no second full stop.
    return _A_BEFORE_EIGHT.sub(r"\1n ", " ".join(filter(None, said)).replace("in..", "in."))
