"""The calculation pad that a check writes on."""

import math
from collections.abc import Mapping
from functools import cache
from types import SimpleNamespace
from typing import Any, NamedTuple

from reviewer.checks.terms import Term
from reviewer.model.formula import Number, Step, Symbol
from reviewer.model.units import Unit
from reviewer.reference.constants import constants


class Notation(NamedTuple):
    """How a result is named in a worked check."""

    symbol: str
    unit: Unit
    label: str
    exact: bool = False


@cache
def plain_constants() -> SimpleNamespace:
    return SimpleNamespace(pi=math.pi, **{name: constant.value for name, constant in constants().items()})


@cache
def _traced_constants() -> SimpleNamespace:
    terms = {
        name: Term(value, Symbol(symbol, value, unit, given=True) if symbol else Number(value, unit))
        for name, (value, unit, symbol) in constants().items()
    }
    return SimpleNamespace(pi=Term(math.pi, Symbol("π", math.pi, Unit.NUMBER, given=True)), **terms)


def passes(ratio: float) -> bool:
    return bool(ratio < plain_constants().failing_ratio)


class Pad:
    """Keeps a check's results in `results`. `k` holds the constants of knowledge/constants.yaml."""

    __slots__ = ("k", "results")

    def __init__(self) -> None:
        self.k: Any = plain_constants()
        self.results: dict[str, Any] = {}

    def named(self, symbol: str, value: float, unit: Unit, *, exact: bool = True) -> float:
        """An input that is not a fact of its own, such as one brace's gap."""
        return value

    def number(self, value: float) -> float:
        """A figure that is printed as it stands, even under a root."""
        return value

    def step(self, symbol: str, value: float, unit: Unit, label: str) -> float:
        """An intermediate result."""
        return value

    def give(self, name: str, value: float) -> float:
        """A result that rules can read, shown as a step."""
        self.results[name] = value
        return value

    def keep(self, name: str, value: object) -> None:
        """A result that rules can read, with no step to show."""
        self.results[name] = float(value) if type(value) is Term else value

    def available(self, nominal: float, limit_state: str, design_method: str) -> float:
        """φRn or Rn/Ω."""
        if design_method == "LRFD":
            strength: float = getattr(self.k, f"phi_{limit_state}") * nominal
        else:
            strength = nominal / getattr(self.k, f"omega_{limit_state}")
        return strength


class WorkedPad(Pad):
    """Keeps every step too, with its formula."""

    __slots__ = ("_notation", "steps")

    def __init__(self, notation: Mapping[str, Notation]) -> None:
        super().__init__()
        self.k = _traced_constants()
        self.steps: list[Step] = []
        self._notation = notation

    def named(self, symbol: str, value: float, unit: Unit, *, exact: bool = True) -> float:
        return Term(value, Symbol(symbol, float(value), unit, given=exact))

    def number(self, value: float) -> float:
        return Term(value, Number(value))

    def step(self, symbol: str, value: float, unit: Unit, label: str) -> float:
        return self._write(Notation(symbol, unit, label), value)

    def give(self, name: str, value: float) -> float:
        self.results[name] = float(value)
        return self._write(self._notation[name], value)

    def _write(self, notation: Notation, value: float) -> float:
        result = Symbol(notation.symbol, float(value), notation.unit, notation.exact)
        self.steps.append(Step(notation.label, result, value.expression if isinstance(value, Term) else None))
        return Term(value, result)
