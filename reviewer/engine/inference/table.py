"""The rules that compete to decide one thing, and what they decide when some facts are unknown."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product, repeat
from math import prod
from typing import Any

from reviewer.engine.inference.matchers import Match, Matcher
from reviewer.engine.inference.sieve import Sieve
from reviewer.engine.rules.conditions import Atom, Values, atoms_of, holds, passes, values_of
from reviewer.engine.rules.rule import Rule
from reviewer.engine.rules.unknown import Unknown

# Each unknown comparison doubles the ways to try, and an office's rule may have hundreds.
_MOST_FILLINGS = 4096
_Result = tuple[set[Rule | None], list[Atom]]  # the rules that could win, and the unknowns that decide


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
        pivots = self.table.pivots(self.atoms) if self.atoms else ()
        return tuple(dict.fromkeys([*self.premises, *(fact for atom in pivots for fact in atom.facts)]))


class _Remembered(dict[Any, Outcome]):
    """By the atoms' values, or the value of the only one."""

    def __init__(self, learn: Callable[[Any], Outcome]) -> None:
        self._learn = learn

    def __missing__(self, key: Any) -> Outcome:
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
        self._facts = [fact for atom in self.atoms for fact in atom.facts]
        self._outcomes = _Remembered(self._learn)
        self.idle = Outcome(self, {}, (None,), (), ())  # where it was not worth matching
        self._may_fire: dict[tuple[Any, ...], bool] = {}
        self._known_effects: dict[tuple[Any, ...], frozenset[object]] = {}

    @cached_property
    def _match(self) -> Match:
        return self._matcher([rule.when for rule in self._all])

    @cached_property
    def _sieve(self) -> Sieve:
        return Sieve(self._all)

    def outcomes(self, states: Sequence[Values]) -> list[Outcome]:
        if not self.atoms:
            return [self._outcomes[()]] * len(states)
        columns = [values_of(atom, states) for atom in self.atoms]
        keys = columns[0] if len(columns) == 1 else zip(*columns, strict=True)
        return list(map(self._outcomes.__getitem__, keys))

    def may_fire(self, fixed: Values) -> bool:
        """False where these facts rule out every alternative, whatever the others are."""
        key = tuple(map(fixed.get, self._facts, repeat(...)))
        if key not in self._may_fire:
            known = {
                atom: values_of(atom, [fixed])[0] for atom in self.atoms if fixed.keys() >= set(atom.facts)
            }
            self._may_fire[key] = bool(self._sieve.alive(known))
        return self._may_fire[key]

    def _learn(self, key: Any) -> Outcome:
        values = (key,) if len(self.atoms) == 1 else key
        return self._decide(dict(zip(self.atoms, values, strict=True)))

    def pivots(self, atoms: Mapping[Atom, Any]) -> Iterator[Atom]:
        """The known atoms that would change what could happen, if one alone were different."""
        sieve = self._sieve
        alive = sieve.alive(atoms)
        for atom, others in sieve.alive_but_for_each(atoms):
            if others and type(atoms[atom]) is not Unknown:
                changes = {others & sieve.left_by(atom, value) for value in sieve.kinds(atom)} - {alive}
                if changes and self._is_pivot(atoms, alive, changes):
                    yield atom

    def _is_pivot(self, atoms: Mapping[Atom, Any], alive: int, changes: set[int]) -> bool:
        effects = self._effects(alive, atoms)
        return effects is None or any(self._effects(changed, atoms) != effects for changed in changes)

    def _effects(self, alive: int, atoms: Mapping[Atom, Any]) -> frozenset[object] | None:
        """What could happen while those alternatives are alive, or None if there are too many ways to try."""
        sieve = self._sieve
        unknown = sieve.unknown_in(alive, atoms)
        key = (alive, *map(atoms.__getitem__, unknown), *unknown)
        if key not in self._known_effects:
            ways = {alive}
            for atom in unknown:
                left = [sieve.left_by(atom, value) for value in sieve.kinds(atom, atoms[atom].possible)]
                ways = {way & bits for way in ways for bits in left}
                if len(ways) > _MOST_FILLINGS:
                    return None
            winners = (self._winner(sieve.rules_of(way)) for way in ways)
            self._known_effects[key] = frozenset(rule and rule.effect for rule in winners)
        return self._known_effects[key]

    def _standing(self, rules: Sequence[Rule], against: Sequence[Rule]) -> Iterator[Rule]:
        """Those of this table's own that none of the others beats."""
        return (
            rule
            for rule in rules
            if rule in self.rules and not any(rule in self.beats[other] for other in against)
        )

    def _winner(self, matched: Sequence[Rule]) -> Rule | None:
        return next(self._standing(matched, matched), None)

    def _try_each(self, atoms: Mapping[Atom, Any], choices: Mapping[Atom, list[Any]]) -> _Result:
        """Matches each way of filling in the unknown atoms."""
        filled = {
            atom: self._sieve.kinds(atom, value.possible)[0] if type(value) is Unknown else value
            for atom, value in atoms.items()
        }
        winners = {}
        for choice in product(*choices.values()):
            filled.update(zip(choices, choice, strict=True))
            winners[choice] = self._winner([self._all[index] for index in sorted(self._match(filled))])
        deciding = [atom for index, atom in enumerate(choices) if _changes_effect(winners, index)]
        return set(winners.values()), deciding

    def _leave_open(self, alive: int, certain: Sequence[Rule], unknown: list[Atom]) -> _Result:
        """Without trying: any rule may win that is not surely beaten, and any unknown may decide which."""
        possible = self._sieve.rules_of(alive)
        winners: set[Rule | None] = set(self._standing(possible, certain))
        rivals = [rule for rule in possible if rule not in self.rules]
        if not any(self._standing(certain, rivals)):
            winners.add(None)
        return winners, unknown if len({rule and rule.effect for rule in winners}) > 1 else []

    def _decide(self, atoms: Mapping[Atom, Any]) -> Outcome:
        sieve = self._sieve
        if not (
            alive := sieve.alive(atoms)
        ):  # most tables, on most joints; it spares building their matchers
            return Outcome(self, atoms, (None,), (), ())
        certain = tuple(rule for rule in sieve.rules_of(alive) if holds(rule.when, atoms))
        choices = {atom: sieve.kinds(atom, atoms[atom].possible) for atom in sieve.unknown_in(alive, atoms)}
        winners, deciding = (
            self._try_each(atoms, choices)
            if prod(map(len, choices.values())) <= _MOST_FILLINGS
            else self._leave_open(alive, certain, list(choices))
        )
        options: dict[object, Rule | None] = {}
        # Of rules with one effect, a rule that is certain to match explains it best.
        ranked = [*(rule for rule in self.rules if rule in certain), *self.rules, None]
        for rule in sorted(winners, key=ranked.index):
            options.setdefault(rule and rule.effect, rule)
        waits_on = dict.fromkeys(fact for atom in deciding for fact in atom.facts)
        return Outcome(self, atoms, tuple(options.values()), tuple(waits_on), certain)


def _changes_effect(winners: Mapping[tuple[Any, ...], Rule | None], index: int) -> bool:
    """Whether two fillings that differ only in one atom lead to different effects."""
    seen: dict[tuple[Any, ...], object] = {}
    for choice, rule in winners.items():
        effect = rule and rule.effect
        if seen.setdefault(choice[:index] + choice[index + 1 :], effect) != effect:
            return True
    return False
