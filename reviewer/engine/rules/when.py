"""What a rule's `when` may say. Facts and values may be written as in an input file."""

from collections.abc import Iterator
from typing import Any

from reviewer.common.messages import BadValue, suggestion
from reviewer.engine.rules.conditions import ALWAYS, Atom, Condition, Test
from reviewer.engine.rules.unknown import is_known
from reviewer.engine.rules.vocabulary import Fact, fact_of_field, vocabulary
from reviewer.fields.catalogue import find_field
from reviewer.fields.choices import read_grade, read_shape
from reviewer.fields.measures import DIMENSIONS
from reviewer.fields.quantities import parse_quantity
from reviewer.fields.values import read_value
from reviewer.model.units import Unit
from reviewer.reference.connection_types import TypeTraits, connection_types
from reviewer.reference.constants import constants

_STATE_WORDS = {
    "given": {"given"},
    "not_given": {"unknown", "absent"},
    "unknown": {"unknown"},
    "absent": {"absent"},
}
_BOUNDS = {
    "above": ("above", True),
    "at_most": ("above", False),
    "at_least": ("at_least", True),
    "below": ("at_least", False),
}


class RuleError(ValueError):
    """A fault in one rule. `at` has the words that lead to it, by which the loader finds its line."""

    def __init__(self, message: str, *at: object) -> None:
        super().__init__(message)
        self.at = tuple(map(str, at))


def fact_named(name: object) -> Fact:
    """By its own name, or by that of its input field."""
    fact = (vocabulary().get(name) or fact_of_field(name)) if isinstance(name, str) else None
    if fact is None:
        raise RuleError(f"there is no fact called {name}{suggestion(name, vocabulary())}", name)
    return fact


def checked_value(fact: Fact, value: object) -> Any:
    """One of the fact's own values. True is not 1, although Python thinks so."""
    for known in fact.values:
        if known == value and type(known) is type(value):
            return known
    field = find_field(fact.input or "")
    if field and isinstance(value, str) and (spelt := read_value(field, value, "US").value) is not None:
        return spelt
    choices = ", ".join(
        str(known).lower() if isinstance(known, bool) else str(known) for known in fact.values
    )
    message = f"{fact.name} cannot be {value}; it is one of {choices}{suggestion(value, fact.values)}"
    raise RuleError(message, value)


def quantity(fact: Fact, written: object) -> float:
    """In kip and inch, from a number or from text such as 5/16 or 8 mm."""
    try:
        return parse_quantity(written, fact.unit if fact.unit in DIMENSIONS else Unit.NUMBER, "US")
    except BadValue as error:
        hint = suggestion(written, [*vocabulary(), *constants()])
        raise RuleError(f"{fact.name}: {error}{hint}", written) from None


def _bound(fact: Fact, word: str, operand: object) -> Test:
    test, wanted = _BOUNDS[word]
    if fact.unit is None:
        raise RuleError(f"{fact.name} is not a number, so it cannot be {word} anything", word)
    other = (vocabulary().get(operand) or fact_of_field(operand)) if isinstance(operand, str) else None
    if isinstance(operand, str) and operand in constants():
        atom = Atom(fact.name, test, constants()[operand].value)
    elif other and other.unit:
        atom = Atom(fact.name, test, other.name, against_fact=True)
    else:
        atom = Atom(fact.name, test, quantity(fact, operand))
    return atom, frozenset([wanted])


def _proper_name(fact: Fact, written: object) -> str:
    """A grade or a shape, as an input's is held."""
    try:
        return (read_grade if fact.name.endswith(".grade") else read_shape)(str(written))
    except BadValue as error:
        raise RuleError(f"{fact.name}: {error}", written) from None


def _one_of(fact: Fact, wanted: object, *, negated: bool = False) -> Test:
    choices: list[Any] = wanted if isinstance(wanted, list) else [wanted]
    if choices and all(isinstance(choice, str) and choice in _STATE_WORDS for choice in choices):
        atom, allowed = Atom(fact.name, "state"), set().union(*(_STATE_WORDS[word] for word in choices))
    elif fact.values and choices:
        atom, allowed = Atom(fact.name), {checked_value(fact, choice) for choice in choices}
    elif fact.holds == "text" and fact.input and choices:
        names = " or ".join(_proper_name(fact, choice) for choice in choices)
        return Atom(fact.name, "named", names), frozenset([not negated])
    elif wanted in ("passes", "fails") and not negated:
        return _bound(fact, "below" if wanted == "passes" else "at_least", "failing_ratio")
    else:
        raise RuleError(f"{fact.name} takes given, not_given or a bound such as {{above: 1}}, not {wanted}")
    return atom, frozenset(set(filter(is_known, atom.domain)) - allowed if negated else allowed)


def _tests(fact: Fact, wanted: object) -> Iterator[Test]:
    for word, operand in wanted.items() if isinstance(wanted, dict) and wanted else [("is", wanted)]:
        if word in ("is", "not"):
            yield _one_of(fact, operand, negated=word == "not")
        elif word in _BOUNDS:
            yield from (
                _bound(fact, word, bound) for bound in (operand if isinstance(operand, list) else [operand])
            )
        elif word == "differs_from":
            yield Atom(fact.name, word, fact_named(operand).name, against_fact=True), frozenset([True])
        elif word == "includes" and fact.holds in ("set", "text"):
            yield Atom(fact.name, word, str(operand)), frozenset([True])
        else:
            words = ["is", "not", *_BOUNDS, "differs_from", "includes"]
            raise RuleError(f"{word} is not a test of {fact.name}{suggestion(word, words)}", word)


def _types_with(trait: str, wanted: object) -> Test:
    """A test of a trait is a test for the types that have it."""
    if trait not in TypeTraits._fields:
        raise RuleError(f"a type has no trait called {trait}{suggestion(trait, TypeTraits._fields)}")
    values = wanted if isinstance(wanted, list) else [wanted]
    names = frozenset(name for name, traits in connection_types().items() if getattr(traits, trait) in values)
    if not names:
        raise RuleError(f"no type has {wanted} as its {trait}")
    return Atom("type"), names


def _entry(name: object, wanted: object) -> list[Test]:
    try:
        if isinstance(name, str) and name.startswith("type."):
            return [_types_with(name.removeprefix("type."), wanted)]
        return list(_tests(fact_named(name), wanted))
    except RuleError as error:
        raise RuleError(str(error), name, *(word for word in error.at if word != name)) from None


def parse_condition(when: object, subject: str | None) -> Condition:
    """`when` maps facts to tests, or is a list of such alternatives. `for` keeps one to one subject."""
    if when is None:
        return ALWAYS
    alternatives: list[Any] = when if isinstance(when, list) else [when]
    if not alternatives or not all(isinstance(tests, dict) for tests in alternatives):
        raise RuleError("when must be like {type: hanger}, or a list of those", "when")
    return tuple(
        tuple(test for name, wanted in tests.items() if name != "for" for test in _entry(name, wanted))
        for tests in alternatives
        if tests.get("for", subject) == subject
    )
