"""Which rules match a complete set of atom values: by durable-rules, or by the plain evaluator."""

import json
import threading
from collections.abc import Callable, Mapping, Sequence
from importlib.util import find_spec
from typing import Any, Literal

from reviewer.common.problems import InputError
from reviewer.engine.rules.conditions import Atom, Condition, atoms_of, holds

MatcherName = Literal["durable", "builtin"]
Match = Callable[[Mapping[Atom, Any]], frozenset[int]]  # gives the positions of the conditions that hold
Matcher = Callable[[Sequence[Condition]], Match]

# More matching siblings than this is a run-time error in the engine.
_RULES_PER_HANDLE = 60
# The engine refuses a fact with more than 255 properties, of which a few are its own.
_MOST_ATOMS = 250


def builtin(conditions: Sequence[Condition]) -> Match:
    return lambda atoms: frozenset(
        index for index, condition in enumerate(conditions) if holds(condition, atoms)
    )


class _Durable:
    """Drives durable-rules' C engine directly. Its Host layer starts threads and swallows exceptions.

    Each alternative is one flat $and over one wide fact, in which every atom has a property.
    """

    def __init__(self, conditions: Sequence[Condition]) -> None:
        atoms = dict.fromkeys(atom for condition in conditions for atom in atoms_of(condition))
        self._properties = {atom: f"f{index}" for index, atom in enumerate(atoms)}
        rules = [
            (
                f"r{index}_{branch}",
                {"all": [{"m": {"$and": [{"id": "case"}, *self._tests(_by_atom(tests))]}}]},
            )
            for index, condition in enumerate(conditions)
            for branch, tests in enumerate(condition)
        ]
        self._rulesets = [
            json.dumps(dict(rules[start : start + _RULES_PER_HANDLE]))
            for start in range(0, len(rules), _RULES_PER_HANDLE)
        ]
        self._handles: list[int] = []
        self._lock = threading.Lock()

    def _tests(self, allowed: Mapping[Atom, frozenset[Any]]) -> list[dict[str, Any]]:
        tests: list[dict[str, Any]] = []
        for atom, values in allowed.items():
            name = self._properties[atom]
            if len(values) == 1:
                tests.append({name: str(*values)})
            else:  # "one of these" is "none of the others", which keeps the rule flat
                tests.extend({"$neq": {name: str(option)}} for option in atom.domain if option not in values)
        return tests

    def __call__(self, atoms: Mapping[Atom, Any]) -> frozenset[int]:
        import durable_rules_engine as engine

        properties = {name: str(atoms[atom]) for atom, name in self._properties.items()}
        fact = json.dumps({"id": "case", "sid": "0", **properties})
        with self._lock:
            # A handle that raised is in an unknown state, so it is kept only on success.
            handles, self._handles = self._handles, []
            handles = handles or [engine.create_ruleset("stage", ruleset) for ruleset in self._rulesets]
            fired = [name for handle in handles for name in _drain(engine, handle, fact)]
            self._handles = handles
        return frozenset(int(name[1:].partition("_")[0]) for name in fired)


def durable(conditions: Sequence[Condition]) -> Match:
    """A table that is too wide for the engine goes to the plain evaluator."""
    atoms = {atom for condition in conditions for atom in atoms_of(condition)}
    return _Durable(conditions) if len(atoms) <= _MOST_ATOMS else builtin(conditions)


def _by_atom(tests: Sequence[tuple[Atom, frozenset[Any]]]) -> dict[Atom, frozenset[Any]]:
    """Each atom once, with the values that pass all of its tests."""
    merged: dict[Atom, frozenset[Any]] = {}
    for atom, allowed in tests:
        merged[atom] = merged.get(atom, allowed) & allowed
    return merged


def _drain(engine: Any, handle: int, fact: str) -> list[str]:
    status, state = engine.assert_fact(handle, fact)
    if status:  # no rule took the fact, so it was not stored
        return []
    fired: list[str] = []
    started = engine.start_action_for_state(handle, state)
    action = started and started[1]
    while action:
        fired.extend(json.loads(action))
        action = engine.complete_and_start_action(handle, state)
    engine.retract_fact(handle, fact)
    return fired


def durable_is_installed() -> bool:
    return find_spec("durable_rules_engine") is not None


def choose_matcher(name: str | None) -> MatcherName:
    """durable-rules wherever it is installed, unless one is named."""
    if name is None:
        return "durable" if durable_is_installed() else "builtin"
    if name == "builtin":
        return "builtin"
    if name != "durable":
        raise InputError.of(f"expected durable or builtin, not {name}", field="matcher")
    if not durable_is_installed():
        message = (
            "durable-rules is not installed (it needs Python 3.11 or 3.12, and not Windows); use builtin"
        )
        raise InputError.of(message, field="matcher")
    return "durable"


MATCHERS: dict[MatcherName, Matcher] = {"durable": durable, "builtin": builtin}
