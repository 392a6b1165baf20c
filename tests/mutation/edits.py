"""The edits that can be made to one entry of a `when`, such as `type: [hanger, bracket]`."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from reviewer.engine.rules.vocabulary import substitute
from reviewer.engine.rules.when import parse_condition
from tests.mutation.written import plain

_BOUNDS = ("above", "at_most", "at_least", "below", "differs_from")


class Edit(NamedTuple):
    kind: str
    change: str
    swap: Callable  # from a rule's subjects to the test that goes, and the tests that take its place


def _test(name, wanted, subjects):
    ((test,),) = parse_condition(substitute(plain({name: wanted}), subjects), None)
    return test


def _flip(name, wanted, subjects):
    atom, allowed = test = _test(name, wanted, subjects)
    return test, [(atom, frozenset([True, False]) - allowed)]


def _drop_type(name, wanted, dropped, subjects):
    atom, allowed = test = _test(name, wanted, subjects)
    return test, [(atom, allowed - {dropped})]


def _drop_value(name, word, listed, dropped, subjects):
    if word in _BOUNDS:
        return _test(name, {word: dropped}, subjects), []
    test = _test(name, {word: listed}, subjects)
    if kept := [value for value in listed if value != dropped]:
        return test, [_test(name, {word: kept}, subjects)]
    return test, [] if word == "not" else [(test[0], frozenset())]


def edits_of(name, wanted):
    if name.startswith("type."):
        for dropped in sorted(_test(name, wanted, {})[1]):
            yield Edit("drop", f"drop {dropped} from {name}", partial(_drop_type, name, wanted, dropped))
        return
    for word, operand in wanted.items() if isinstance(wanted, dict) else [("is", wanted)]:
        place = name if word == "is" else f"{name} {word}"
        for dropped in operand if isinstance(operand, list) else ():
            yield Edit(
                "drop", f"drop {dropped} from {place}", partial(_drop_value, name, word, operand, dropped)
            )
        if word in _BOUNDS or operand in ("passes", "fails"):
            for bound in operand if isinstance(operand, list) else [operand]:
                yield Edit("flip", f"flip {place} {bound}", partial(_flip, name, {word: bound}))
