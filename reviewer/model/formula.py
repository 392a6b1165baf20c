"""A formula as a tree, captured from the arithmetic that was done."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from reviewer.model.units import Unit

# Angles are in degrees. "*" and "+" take two operands; "max" and "min" take two or more.
Operator = Literal["+", "-", "*", "/", "^", "neg", "abs", "sqrt", "max", "min", "sin", "cos", "tan", "atan"]


@dataclass(frozen=True, slots=True)
class Symbol:
    """A named quantity. What follows an underscore in the name is a subscript: f_peak, F_EXX, θ_1."""

    name: str
    value: float
    unit: Unit
    given: bool = False  # an input or a constant, to be shown as typed and not as a rounded result


@dataclass(frozen=True, slots=True)
class Number:
    """A constant that is written as digits in the formula. One with a unit has other digits in SI."""

    value: float
    unit: Unit = Unit.NUMBER


@dataclass(frozen=True, slots=True)
class Operation:
    operator: Operator
    operands: tuple["Expression", ...]


Expression = Symbol | Number | Operation


def symbols_in(expression: Expression | None) -> Iterator[Symbol]:
    if isinstance(expression, Symbol):
        yield expression
    elif isinstance(expression, Operation):
        for operand in expression.operands:
            yield from symbols_in(operand)


@dataclass(frozen=True, slots=True)
class Step:
    """One line of a worked check."""

    label: str
    result: Symbol
    expression: Expression | None  # None for a value that was looked up or found by iteration
