"""A rule's `when`: what it can say, and the plain evaluator for it.

Every test comes down to "this atom has one of these values", where an atom is a fact with named values,
or a comparison that is true or false. So a matcher only ever sees names and booleans.
"""

import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from reviewer.common.messages import suggestion
from reviewer.engine.rules.unknown import Unknown, is_known
from reviewer.engine.rules.vocabulary import Fact, vocabulary
from reviewer.reference.constants import constants

Values = Mapping[str, Any]


class RuleError(ValueError):
    """A fault in one rule; the loader adds the file and line."""


class Atom(NamedTuple):
    fact: str
    test: str = "is"  # or state, above, at_least, differs_from, includes, named
    operand: float | str | None = None
    against_fact: bool = False

    @property
    def facts(self) -> tuple[str, ...]:
        return (self.fact, str(self.operand)) if self.against_fact else (self.fact,)

    @property
    def domain(self) -> tuple[Any, ...]:
        if self.test == "state":
            return STATES
        return (*vocabulary()[self.fact].values, None) if self.test == "is" else (True, False, None)


Test = tuple[Atom, frozenset[Any]]
Alternative = tuple[Test, ...]
Condition = tuple[Alternative, ...]  # holds if every test of any one alternative does

ALWAYS: Condition = ((),)
STATES = ("given", "unknown", "absent")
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
_EITHER = Unknown((True, False))
_ROUNDING = 1e-9  # so that a figure that was converted from mm still equals itself
_COMPARE: dict[str, Callable[[Any, Any], bool]] = {
    "above": lambda value, bound: value - bound > _ROUNDING,
    "at_least": lambda value, bound: value - bound >= -_ROUNDING,
    "differs_from": operator.ne,
    "includes": operator.contains,
    "named": lambda value, names: value in names.split(" or "),
}


def getter(facts: Sequence[str]) -> Callable[[Values], tuple[Any, ...]]:
    """A quick way to several facts' values. A state has a key for every fact, even an absent one."""
    if len(facts) > 1:
        return operator.itemgetter(*facts)
    if not facts:
        return lambda values: ()
    (fact,) = facts
    return lambda values: (values[fact],)


def values_of(atom: Atom, states: Sequence[Values]) -> list[Any]:
    """The atom's value in each of several states. Read by the column, they cost no call apiece."""
    fact, test, operand, against_fact = atom
    found = [values[fact] for values in states]
    if test == "is":
        return found
    if test == "state":
        return [
            "absent" if each is None else "unknown" if type(each) is Unknown else "given" for each in found
        ]
    compare = _COMPARE[test]
    others = [values[str(operand)] for values in states] if against_fact else [operand] * len(found)
    return [
        None
        if value is None or other is None
        else _EITHER
        if type(value) is Unknown or type(other) is Unknown
        else compare(value, other)
        for value, other in zip(found, others, strict=True)
    ]


def holds(condition: Condition, atoms: Mapping[Atom, Any]) -> bool:
    """Whether it is certain to hold, given each atom's value."""
    return any(all(passes(test, atoms[test[0]]) for test in tests) for tests in condition)


def passes(test: Test, value: Any) -> bool:
    return value.possible <= test[1] if type(value) is Unknown else value in test[1]


def may_pass(test: Test, value: Any) -> bool:
    return not test[1].isdisjoint(value.possible) if type(value) is Unknown else value in test[1]


def atoms_of(condition: Condition) -> Iterator[Atom]:
    return (atom for tests in condition for atom, _ in tests)


def holds_for(condition: Condition, values: Values) -> bool:
    return condition is ALWAYS or holds(
        condition, {atom: values_of(atom, [values])[0] for atom in atoms_of(condition)}
    )


def can_overlap(first: Condition, second: Condition) -> bool:
    """False only where no facts can satisfy both."""

    def compatible(one: Alternative, other: Alternative) -> bool:
        return all(allowed & also for atom, allowed in one for same, also in other if atom == same)

    return any(compatible(one, other) for one in first for other in second)


def fact_named(name: object) -> Fact:
    if not isinstance(name, str) or name not in vocabulary():
        raise RuleError(f"there is no fact called {name}{suggestion(name, vocabulary())}")
    return vocabulary()[name]


def checked_value(fact: Fact, value: object) -> Any:
    """One of the fact's own values. True is not 1, although Python thinks so."""
    for known in fact.values:
        if known == value and type(known) is type(value):
            return known
    choices = ", ".join(str(each).lower() if isinstance(each, bool) else str(each) for each in fact.values)
    raise RuleError(f"{fact.name} cannot be {value}; it is one of {choices}{suggestion(value, fact.values)}")


def is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < float("inf")


def _bound(fact: Fact, word: str, operand: object) -> Test:
    test, wanted = _BOUNDS[word]
    if fact.unit is None:
        raise RuleError(f"{fact.name} is not a number, so it cannot be {word} anything")
    if isinstance(operand, int | float) and is_number(operand):
        atom = Atom(fact.name, test, float(operand))
    elif isinstance(operand, str) and operand in constants():
        atom = Atom(fact.name, test, constants()[operand].value)
    elif isinstance(operand, str) and operand in vocabulary() and vocabulary()[operand].unit:
        atom = Atom(fact.name, test, operand, against_fact=True)
    else:
        hint = suggestion(operand, [*vocabulary(), *constants()])
        raise RuleError(
            f"{word} takes a decimal in kip and inch, a constant or a numeric fact, not {operand}{hint}"
        )
    return atom, frozenset([wanted])


def _proper_name(fact: Fact, written: object) -> str:
    """A grade or a shape, as an input's is held."""
    from reviewer.common.messages import BadValue
    from reviewer.fields.choices import read_grade, read_shape

    try:
        return (read_grade if fact.name.endswith(".grade") else read_shape)(str(written))
    except BadValue as error:
        raise RuleError(f"{fact.name}: {error}") from None


def _one_of(fact: Fact, wanted: object, *, negated: bool = False) -> Test:
    choices: list[Any] = wanted if isinstance(wanted, list) else [wanted]
    if choices and all(isinstance(each, str) and each in _STATE_WORDS for each in choices):
        atom, allowed = Atom(fact.name, "state"), set().union(*(_STATE_WORDS[each] for each in choices))
    elif fact.values and choices:
        atom, allowed = Atom(fact.name), {checked_value(fact, each) for each in choices}
    elif fact.name.endswith((".grade", ".shape")) and choices:
        return Atom(fact.name, "named", " or ".join(_proper_name(fact, each) for each in choices)), frozenset(
            [not negated]
        )
    elif wanted in ("passes", "fails") and not negated:
        return _bound(fact, "below" if wanted == "passes" else "at_least", "failing_ratio")
    else:
        raise RuleError(f"{fact.name} takes given, not_given or a bound such as {{above: 1}}, not {wanted}")
    return atom, frozenset({each for each in atom.domain if is_known(each)} - allowed if negated else allowed)


def _tests(fact: Fact, wanted: object) -> Iterator[Test]:
    for word, operand in wanted.items() if isinstance(wanted, dict) and wanted else [("is", wanted)]:
        if word in ("is", "not"):
            yield _one_of(fact, operand, negated=word == "not")
        elif word in _BOUNDS:
            yield from (
                _bound(fact, word, each) for each in (operand if isinstance(operand, list) else [operand])
            )
        elif word == "differs_from":
            yield Atom(fact.name, word, fact_named(operand).name, against_fact=True), frozenset([True])
        elif word == "includes" and fact.holds in ("set", "text"):
            yield Atom(fact.name, word, str(operand)), frozenset([True])
        else:
            words = ["is", "not", *_BOUNDS, "differs_from", "includes"]
            raise RuleError(f"{word} is not a test of {fact.name}{suggestion(word, words)}")


def parse_condition(when: object, subject: str | None) -> Condition:
    """`when` maps facts to tests, or is a list of such alternatives. `for` keeps one to one subject."""
    if when is None:
        return ALWAYS
    alternatives: list[Any] = when if isinstance(when, list) else [when]
    if not alternatives or not all(isinstance(each, dict) for each in alternatives):
        raise RuleError("when must be like {type: hanger}, or a list of those")
    return tuple(
        tuple(
            test
            for name, wanted in each.items()
            if name != "for"
            for test in _tests(fact_named(name), wanted)
        )
        for each in alternatives
        if each.get("for", subject) == subject
    )
