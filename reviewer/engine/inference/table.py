"""The rules that compete to decide one thing, and what they decide when some facts are unknown."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import product, repeat
from typing import Any

from reviewer.engine.inference.matchers import Match, Matcher, builtin
from reviewer.engine.rules.conditions import (
    Atom,
    Condition,
    Values,
    atoms_of,
    getter,
    holds,
    may_pass,
    passes,
    values_of,
)
from reviewer.engine.rules.rule import Rule
from reviewer.engine.rules.unknown import Unknown


@dataclass(eq=False)
class Outcome:
    """What a table decides for one combination of atom values."""

    table: "Table"
    atoms: Mapping[Atom, Any]
    options: tuple[Rule | None, ...]  # a winner for each different effect; None where no rule fires
    waits_on: tuple[str, ...]  # unknown facts that could change which
    matched: tuple[Rule, ...]  # those certain to match, overridden or not

    def __post_init__(self) -> None:
        self.settled = len(self.options) == 1
        self.rule = self.options[0] if self.settled else None  # the one that fired, if that is certain
        self.may_fire = any(self.options)

    @cached_property
    def premises(self) -> tuple[str, ...]:
        """The facts that the rule which fired tested."""
        if self.rule is None:
            return ()
        met = (tests for tests in self.rule.when if all(passes(test, self.atoms[test[0]]) for test in tests))
        atoms = atoms_of((next(met, ()),) if self.rule in self.matched else self.rule.when)
        return tuple(dict.fromkeys(fact for atom in atoms for fact in atom.facts))

    @cached_property
    def bears_on(self) -> tuple[str, ...]:
        """The premises, and every other fact that would change the outcome if it alone were different."""
        effects = {rule and rule.effect for rule in self.options}
        pivots = [
            atom
            for atom in (self.table.within_reach(self.atoms) if self.atoms else ())
            if type(self.atoms[atom]) is not Unknown
            and any(
                self.table.effects({**self.atoms, atom: other}) != effects for other in self.table.kinds(atom)
            )
        ]
        return tuple(dict.fromkeys([*self.premises, *(fact for atom in pivots for fact in atom.facts)]))


class _Remembered(dict[tuple[Any, ...], Outcome]):
    def __init__(self, learn: Callable[[tuple[Any, ...]], Outcome]) -> None:
        self._learn = learn

    def __missing__(self, key: tuple[Any, ...]) -> Outcome:
        return self.setdefault(key, self._learn(key))


class Table:
    """`rivals` match too, but only to silence the rules that they override."""

    def __init__(
        self,
        rules: Sequence[Rule],
        beats: Mapping[Rule, set[Rule]],
        matcher: Matcher,
        rivals: Sequence[Rule] = (),
    ) -> None:
        self.rules = tuple(rules)
        self.beats = beats
        self._all = (*rules, *rivals)
        self._matcher = matcher
        atoms = dict.fromkeys(atom for rule in self._all for atom in atoms_of(rule.when))
        plain = [atom for atom in atoms if atom.test == "is"]
        others = [atom for atom in atoms if atom.test != "is"]
        self.atoms = (*plain, *others)
        self._plain_values = getter([atom.fact for atom in plain])
        self._compared = others
        self._facts = [fact for atom in self.atoms for fact in atom.facts]
        self._outcomes = _Remembered(self._learn)
        self.kinds = cache(self._kinds)
        self.idle = Outcome(self, {}, (None,), (), ())  # where it was not worth matching
        self._may_fire: dict[tuple[Any, ...], bool] = {}

    @cached_property
    def _match(self) -> Match:
        return self._matcher([rule.when for rule in self._all])

    @cached_property
    def _plain_match(self) -> Match:
        return builtin([rule.when for rule in self._all])

    def outcomes(self, states: Sequence[Values]) -> list[Outcome]:
        columns = (values_of(atom, states) for atom in self._compared)
        keys = (
            zip(map(self._plain_values, states), *columns, strict=True)
            if self._compared
            else map(self._plain_values, states)
        )
        return list(map(self._outcomes.__getitem__, keys))

    def may_fire(self, fixed: Values) -> bool:
        """False where these facts rule out every alternative, whatever the others are."""
        key = tuple(map(fixed.get, self._facts, repeat(...)))
        if key not in self._may_fire:
            known = {
                atom: values_of(atom, [fixed])[0] for atom in self.atoms if fixed.keys() >= set(atom.facts)
            }
            self._may_fire[key] = any(
                all(may_pass(test, known[test[0]]) for test in tests if test[0] in known)
                for rule in self._all
                for tests in rule.when
            )
        return self._may_fire[key]

    def _learn(self, key: tuple[Any, ...]) -> Outcome:
        values = (*key[0], *key[1:]) if self._compared else key
        return self._decide(dict(zip(self.atoms, values, strict=True)))

    def _kinds(self, atom: Atom, among: frozenset[Any] | None = None) -> list[Any]:
        """One value for each set of values that the rules cannot tell apart."""
        tests = [
            allowed
            for rule in self._all
            for alternative in rule.when
            for same, allowed in alternative
            if same == atom
        ]
        values = [
            option for option in atom.domain if (option is not None if among is None else option in among)
        ]
        return list({tuple(value in allowed for allowed in tests): value for value in values}.values())

    def effects(self, atoms: Mapping[Atom, Any]) -> set[object]:
        """What could happen, by the plain evaluator. For "what if" questions."""
        return {
            rule and rule.effect for _, rule in self._winners(atoms, self._open(atoms), self._plain_match)
        }

    def within_reach(self, atoms: Mapping[Atom, Any]) -> list[Atom]:
        """The atoms that could make or break some alternative by themselves."""
        found: set[Atom] = set()
        for tests in (tests for rule in self._all for tests in rule.when):
            failing = {test[0] for test in tests if not may_pass(test, atoms[test[0]])}
            if len(failing) <= 1:
                found.update(failing or atoms_of((tests,)))
        return [atom for atom in self.atoms if atom in found]

    def _alive(self, atoms: Mapping[Atom, Any]) -> Condition:
        """The alternatives that could still hold."""
        return tuple(
            tests
            for rule in self._all
            for tests in rule.when
            if all(may_pass(test, atoms[test[0]]) for test in tests)
        )

    def _open(self, atoms: Mapping[Atom, Any]) -> list[Atom]:
        """The unknown atoms of those."""
        if Unknown not in map(type, atoms.values()):
            return []
        return list(
            dict.fromkeys(atom for atom in atoms_of(self._alive(atoms)) if type(atoms[atom]) is Unknown)
        )

    def _winners(
        self, atoms: Mapping[Atom, Any], unknown: list[Atom], match: Match
    ) -> Iterator[tuple[tuple[Any, ...], Rule | None]]:
        """The winner for each way of filling in the unknown atoms."""
        filled = {
            atom: self.kinds(atom, value.possible)[0] if type(value) is Unknown else value
            for atom, value in atoms.items()
        }
        for choice in product(*(self.kinds(atom, atoms[atom].possible) for atom in unknown)):
            filled.update(zip(unknown, choice, strict=True))
            matched = [self._all[index] for index in sorted(match(filled))]
            standing = (rule for rule in matched if not any(rule in self.beats[other] for other in matched))
            yield choice, next((rule for rule in standing if rule in self.rules), None)

    def _decide(self, atoms: Mapping[Atom, Any]) -> Outcome:
        if not self._alive(atoms):  # most tables, on most joints; it spares building their matchers
            return Outcome(self, atoms, (None,), (), ())
        unknown = self._open(atoms)
        winners = dict(self._winners(atoms, unknown, self._match))
        certain = tuple(rule for rule in self._all if holds(rule.when, atoms))
        options: dict[object, Rule | None] = {}
        # Of rules with one effect, a rule that is certain to match explains it best.
        ranked = [*(rule for rule in self.rules if rule in certain), *self.rules, None]
        for rule in sorted(set(winners.values()), key=ranked.index):
            options.setdefault(rule and rule.effect, rule)
        waits_on = [
            fact
            for index, atom in enumerate(unknown)
            if _changes_effect(winners, index)
            for fact in atom.facts
        ]
        return Outcome(self, atoms, tuple(options.values()), tuple(dict.fromkeys(waits_on)), certain)


def _changes_effect(winners: Mapping[tuple[Any, ...], Rule | None], index: int) -> bool:
    """Whether two fillings that differ only in one atom lead to different effects."""
    seen: dict[tuple[Any, ...], object] = {}
    for choice, rule in winners.items():
        effect = rule and rule.effect
        if seen.setdefault(choice[:index] + choice[index + 1 :], effect) != effect:
            return True
    return False
