"""Which alternatives of a table's rules an atom's value rules out. A set of them is the bits of an int.

That makes "what if this one fact were different?" a single `&`.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from reviewer.engine.rules.conditions import Atom, Test, may_pass
from reviewer.engine.rules.rule import Rule
from reviewer.engine.rules.unknown import Unknown


class Sieve:
    def __init__(self, rules: Sequence[Rule]) -> None:
        self._alternatives = [(rule, tests) for rule in rules for tests in rule.when]
        self.everything = (1 << len(self._alternatives)) - 1
        self._tests: dict[Atom, list[tuple[int, Test]]] = defaultdict(list)
        for index, (_, tests) in enumerate(self._alternatives):
            for test in tests:
                self._tests[test[0]].append((1 << index, test))
        self._left: dict[tuple[Atom, Any], int] = {}
        self._kinds: dict[tuple[Atom, frozenset[Any] | None], list[Any]] = {}

    def left_by(self, atom: Atom, value: Any) -> int:
        """The alternatives that could hold, going by this atom alone."""
        if (left := self._left.get((atom, value))) is None:
            failing = {bit for bit, test in self._tests[atom] if not may_pass(test, value)}
            left = self._left[atom, value] = self.everything - sum(failing)
        return left

    def alive(self, atoms: Mapping[Atom, Any]) -> int:
        """The alternatives that could hold, going by all of these atoms."""
        left = self.everything
        for atom, value in atoms.items():
            if not (left := left & self.left_by(atom, value)):
                break
        return left

    def alive_but_for_each(self, atoms: Mapping[Atom, Any]) -> Iterator[tuple[Atom, int]]:
        """Each atom, with the alternatives that no other atom rules out."""
        failing = [self.everything - self.left_by(atom, value) for atom, value in atoms.items()]
        once = twice = 0
        for bits in failing:
            once, twice = once | bits, twice | (once & bits)
        for atom, bits in zip(atoms, failing, strict=True):
            yield atom, (self.everything - once) | (bits & ~twice)

    def kinds(self, atom: Atom, among: frozenset[Any] | None = None) -> list[Any]:
        """One value for each set of values that the rules cannot tell apart."""
        if (atom, among) not in self._kinds:
            values = (
                value for value in atom.domain if (value is not None if among is None else value in among)
            )
            tests = [allowed for _, (_, allowed) in self._tests[atom]]
            distinct = {tuple(value in allowed for allowed in tests): value for value in values}
            self._kinds[atom, among] = list(distinct.values())
        return self._kinds[atom, among]

    def rules_of(self, bits: int) -> list[Rule]:
        return list(dict.fromkeys(self._alternatives[index][0] for index in _positions(bits)))

    def unknown_in(self, bits: int, atoms: Mapping[Atom, Any]) -> list[Atom]:
        """The unknown atoms that those alternatives test."""
        tested = (atom for index in _positions(bits) for atom, _ in self._alternatives[index][1])
        return list(dict.fromkeys(atom for atom in tested if type(atoms[atom]) is Unknown))


def _positions(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits -= lowest
