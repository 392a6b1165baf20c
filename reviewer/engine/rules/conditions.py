"""A rule's conditions, and the plain evaluator for them.

Every test comes down to "this atom has one of these values", where an atom is a fact with named values,
or a comparison that is true or false. So a matcher only ever sees names and booleans.
"""

import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import repeat
from typing import Any, NamedTuple

from reviewer.engine.rules.unknown import Unknown
from reviewer.engine.rules.vocabulary import vocabulary

Values = Mapping[str, Any]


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
    found = map(operator.itemgetter(fact), states)
    if test == "is":
        return list(found)
    if test == "state":
        return [
            "absent" if value is None else "unknown" if type(value) is Unknown else "given" for value in found
        ]
    if isinstance(operand, float) and test in ("above", "at_least"):  # the commonest, so spelt out
        least = operand + (_ROUNDING if test == "above" else -_ROUNDING)
        return [
            None if value is None else _EITHER if type(value) is Unknown else value > least for value in found
        ]
    compare = _COMPARE[test]
    others = map(operator.itemgetter(operand), states) if against_fact else repeat(operand)
    return [
        None
        if value is None or other is None
        else _EITHER
        if type(value) is Unknown or type(other) is Unknown
        else compare(value, other)
        for value, other in zip(found, others, strict=False)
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
