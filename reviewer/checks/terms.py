"""Floats that remember how they were worked out.

A check is ordinary arithmetic. Given plain floats it only computes; given Terms, the same lines also
build the formula that the memo prints, so the two cannot disagree.
"""

import math
import operator
from collections.abc import Callable

from reviewer.model.formula import Expression, Number, Operation, Operator

_Binary = Callable[["Term", float], "Term"]


def expression_of(value: float) -> Expression:
    return value.expression if isinstance(value, Term) else Number(value)


def _result(name: Operator, value: float, *operands: float) -> "Term":
    return Term(value, Operation(name, tuple(map(expression_of, operands))))


def _both_ways(name: Operator, function: Callable[[float, float], float]) -> tuple[_Binary, _Binary]:
    def forward(left: float, right: float) -> "Term":
        return _result(name, function(float(left), float(right)), left, right)

    return forward, lambda right, left: forward(left, right)


class Term(float):
    __slots__ = ("expression",)
    expression: Expression

    def __new__(cls, value: float, expression: Expression) -> "Term":
        term = super().__new__(cls, value)
        term.expression = expression
        return term

    __add__, __radd__ = _both_ways("+", operator.add)
    __sub__, __rsub__ = _both_ways("-", operator.sub)
    __mul__, __rmul__ = _both_ways("*", operator.mul)
    __truediv__, __rtruediv__ = _both_ways("/", operator.truediv)
    __pow__, __rpow__ = _both_ways("^", operator.pow)  # type: ignore[assignment]

    def __neg__(self) -> "Term":
        return _result("neg", -float(self), self)

    def __abs__(self) -> "Term":
        # Bars around a positive number would only be clutter.
        return self if self >= 0 else _result("abs", -float(self), self)


def _traced(name: Operator, function: Callable[[float], float]) -> Callable[[float], float]:
    def apply(value: float) -> float:
        return _result(name, function(value), value) if type(value) is Term else function(value)

    return apply


sqrt = _traced("sqrt", math.sqrt)
sin = _traced("sin", lambda degrees: math.sin(math.radians(degrees)))
cos = _traced("cos", lambda degrees: math.cos(math.radians(degrees)))
tan = _traced("tan", lambda degrees: math.tan(math.radians(degrees)))
atan = _traced("atan", lambda slope: math.degrees(math.atan(slope)))


def _choose(name: Operator, choice: Callable[[tuple[float, ...]], float]) -> Callable[..., float]:
    def apply(*values: float) -> float:
        if len(values) > 1 and Term in map(type, values):
            return _result(name, choice(values), *values)
        return choice(values)

    return apply


larger = _choose("max", max)
smaller = _choose("min", min)


def resultant(first: float, second: float) -> float:
    """√(a² + b²), without a term that is zero."""
    if first and second:
        return sqrt(first**2 + second**2)
    return abs(first or second)


def plus(first: float, second: float) -> float:
    """a + b, without a term that is zero."""
    return first + second if first and second else second if second else first


def times(factor: float, value: float) -> float:
    """A product, without a factor that is one."""
    return value if factor == 1 else factor * value
