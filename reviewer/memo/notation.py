"""A worked step as mathematics on the page: its formula, the numbers put in, and the result.

In SI the numbers are put in as newtons and millimeters, so that each line is true as it is printed.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import isclose
from typing import Literal

from reviewer.model.formula import Expression, Number, Operation, Step, Symbol
from reviewer.model.units import Unit, UnitSystem, format_number, significant

Shape = Literal[
    "name",
    "word",
    "number",
    "sign",
    "gap",
    "space",
    "comma",
    "row",
    "sub",
    "power",
    "fraction",
    "root",
    "brackets",
    "bars",
]

# The widest line, in about the width of a digit.
LINE_WIDTH = 62
_FINE_FIGURES = 5
_POWER_OF_TEN_IN_SI = {Unit.FORCE: "3", Unit.MOMENT: "6"}
_SUM, _PRODUCT, _POWER, _ATOM = range(4)


@dataclass(frozen=True, slots=True)
class Mark:
    """A leaf with its `text`, or an arrangement of `parts`."""

    shape: Shape
    text: str = ""
    parts: tuple["Mark", ...] = ()

    @property
    def width(self) -> float:
        widths = [part.width for part in self.parts]
        match self.shape:
            case "sub" | "power":
                return widths[0] + 0.75 * widths[1]
            case "fraction":
                return max(widths) + 0.5
            case "root" | "brackets" | "bars":
                return widths[0] + 2
        return {"sign": 2.5, "gap": 0.4, "space": 0.6, "comma": 1.2, "name": 1.3}.get(
            self.shape, len(self.text) + sum(widths)
        )


@dataclass(frozen=True)
class Equation:
    """`left`, and then `lines` one under another. Each line is a row that starts with its sign."""

    left: Mark
    lines: tuple[Mark, ...]


def _of(shape: Shape, *parts: Mark) -> Mark:
    return Mark(shape, parts=parts)


def _joined(parts: list[Mark], between: Mark) -> Mark:
    return _of("row", *[piece for part in parts for piece in (between, part)][1:])


_EQUALS, _TIMES, _GAP = Mark("sign", "="), Mark("sign", "×"), Mark("gap")


def _symbol(symbol: Symbol, system: UnitSystem) -> Mark:
    base, _, below = symbol.name.partition("_")
    if system == "SI" and symbol.unit is Unit.SIXTEENTHS and base == "D":
        base = "w"  # D is by definition a count of sixteenths
    mark = Mark("name" if len(base) == 1 else "word", base)
    return _of("sub", mark, Mark("word", below.replace("_", ","))) if below else mark


def _digits(
    value: float, unit: Unit, system: UnitSystem, *, given: bool, finely: bool = False
) -> tuple[Mark, int]:
    # A fraction inside a fraction is hard to read, and a ratio's two decimals are too few to work with.
    shown_as = {Unit.SIZE: Unit.LENGTH, Unit.RATIO: Unit.NUMBER}.get(unit, unit)
    digits = format_number(abs(value), shown_as, system, given=given or unit is Unit.SIZE)
    digits = significant(unit.convert(abs(value), system), _FINE_FIGURES) if finely else digits
    digits = digits.replace(",", "")  # a comma here would read as one between arguments
    mark, binds = Mark("number", digits + ("°" if unit is Unit.ANGLE else "")), _ATOM
    if system == "SI" and value and unit in _POWER_OF_TEN_IN_SI:
        power = _of("power", Mark("number", "10"), Mark("number", _POWER_OF_TEN_IN_SI[unit]))
        mark, binds = _of("row", mark, _TIMES, power), _PRODUCT
    return (_of("brackets", _of("row", Mark("number", "−"), mark)), _ATOM) if value < 0 else (mark, binds)


def _starts_with_digit(mark: Mark) -> bool:
    return _starts_with_digit(mark.parts[0]) if mark.shape in ("row", "power") else mark.shape == "number"


def _nearly_cancel(first: Expression, last: Expression) -> bool:
    """Whether their difference would be lost in the usual rounding."""
    if not (isinstance(first, Symbol) and isinstance(last, Symbol)) or first.given:
        return False
    return isclose(first.value, last.value, rel_tol=0.1)


@dataclass(frozen=True)
class _Setter:
    system: UnitSystem
    with_numbers: bool
    finely: bool = False

    def set(self, expression: Expression, at_least: int = _SUM) -> Mark:
        mark, binds = self._set(expression)
        return mark if binds >= at_least else _of("brackets", mark)

    def _set(self, expression: Expression) -> tuple[Mark, int]:
        if isinstance(expression, Number):
            return _digits(expression.value, expression.unit, self.system, given=True)
        if isinstance(expression, Operation):
            return self._operation(expression)
        if self.with_numbers and expression.name != "π":
            return _digits(
                expression.value, expression.unit, self.system, given=expression.given, finely=self.finely
            )
        return _symbol(expression, self.system), _ATOM

    def _operation(self, operation: Operation) -> tuple[Mark, int]:
        first, last = operation.operands[0], operation.operands[-1]
        match operation.operator:
            case "+":
                return _of("row", self.set(first), Mark("sign", "+"), self.set(last)), _SUM
            case "-":
                setter = replace(self, finely=True) if _nearly_cancel(first, last) else self
                return _of("row", setter.set(first), Mark("sign", "−"), setter.set(last, _PRODUCT)), _SUM
            case "neg":
                return _of("row", Mark("number", "−"), self.set(first, _PRODUCT)), _SUM
            case "*":
                return self._product([operation])
            case "/":
                return self._quotient(first, [last])
            case "^":
                return self._power(first, last)
            case "sqrt":
                return _of("root", self.set(first)), _POWER
            case "abs":
                inner = self.set(first)
                return _of("bars", inner.parts[0] if inner.shape == "brackets" else inner), _ATOM
        return self._function(Mark("word", operation.operator.replace("atan", "arctan")), operation), _POWER

    def _function(self, name: Mark, call: Operation) -> Mark:
        arguments = _joined([self.set(operand) for operand in call.operands], Mark("comma"))
        if call.operator in ("sin", "cos", "tan") and not isinstance(call.operands[0], Operation):
            return _of("row", name, _GAP, arguments)
        return _of("row", name, _of("brackets", arguments))

    def _power(self, base: Expression, exponent: Expression) -> tuple[Mark, int]:
        if isinstance(base, Operation) and base.operator in ("sin", "cos", "tan"):
            return self._function(_of("power", Mark("word", base.operator), self.set(exponent)), base), _POWER
        return _of("power", self.set(base, _ATOM), self.set(exponent)), _POWER

    def _factors(self, expression: Expression) -> Iterator[Expression]:
        if isinstance(expression, Operation) and expression.operator == "*":
            for operand in expression.operands:
                yield from self._factors(operand)
        elif (
            not isinstance(expression, Number) or expression.unit.convert(expression.value, self.system) != 1
        ):
            yield expression

    def _product(self, terms: list[Expression]) -> tuple[Mark, int]:
        factors = [factor for term in terms for factor in self._factors(term)]
        if len(factors) < 2:
            return self._set(factors[0] if factors else Number(1))
        marks = [self.set(factors[0], _PRODUCT)]
        for factor in factors[1:]:
            mark = self.set(factor, _PRODUCT)
            needs_sign = _starts_with_digit(mark) or (self.with_numbers and mark.shape != "brackets")
            marks += [_TIMES if needs_sign else _GAP, mark]
        return _of("row", *marks), _PRODUCT

    def _quotient(self, above: Expression, below: list[Expression]) -> tuple[Mark, int]:
        if isinstance(above, Operation) and above.operator == "/":
            return self._quotient(above.operands[0], [above.operands[1], *below])
        if not any(factor for divisor in below for factor in self._factors(divisor)):
            return self._set(above)
        return _of("fraction", self.set(above), self._product(below)[0]), _POWER


def _result(symbol: Symbol, system: UnitSystem) -> Mark:
    digits = format_number(symbol.value, symbol.unit, system, given=symbol.given).replace("-", "−")
    label = symbol.unit.label(system)
    if symbol.unit is Unit.ANGLE or not label:
        return Mark("number", digits + label)
    return _of("row", Mark("number", digits), Mark("space"), Mark("word", label))


def _pieces(sign: Mark, form: Mark, room: float) -> Iterator[Mark]:
    """A form after its sign, cut at its outermost signs where it would not fit a line."""
    if form.width + sign.width > room and len(form.parts) == 3 and form.parts[1].shape == "sign":
        yield from _pieces(sign, form.parts[0], room)
        yield from _pieces(form.parts[1], form.parts[2], room)
    else:
        yield _of("row", sign, form)


def equation(step: Step, system: UnitSystem) -> Equation:
    """Symbols, then numbers, then the result, leaving out a form that would only repeat another."""
    left, result = _symbol(step.result, system), _result(step.result, system)
    forms: list[Mark] = []
    for with_numbers in (False, True) if step.expression else ():
        assert step.expression is not None
        form = _Setter(system, with_numbers).set(step.expression)
        if form not in (left, *forms) and form.shape != "number":
            forms.append(form)
    room = LINE_WIDTH - left.width
    lines: list[Mark] = []
    for form in (*forms, result):
        for position, piece in enumerate(_pieces(_EQUALS, form, room)):
            # A form that has to be broken starts a line of its own.
            fresh = not lines or (position == 0 and form.width > room) or lines[-1].width + piece.width > room
            joined = piece if fresh else _of("row", *lines.pop().parts, *piece.parts)
            lines.append(joined)
    return Equation(left, tuple(lines))
