"""Working a statement's printed sums again. A sum is called wrong only where it was surely read whole."""

import re
from collections.abc import Iterator, Sequence

from reviewer.model.scan import Arithmetic
from reviewer.scanner.expression import NUMBER, evaluate
from reviewer.scanner.flow import PRESUMED_OVER

TOLERANCE = 0.02  # the figures in a printed sum are themselves rounded
_STEP = re.compile(r":?=|≈")
_COMPARISON = re.compile(r"[<>≤≥]|→|⇒")
_RESULT = re.compile(rf"\s*(-?(?:{NUMBER}))(?![\d/]|,\d| \d+/| ?[(×·*+^]| [-/x÷] |-\d)")
_OPERATION = re.compile(r"[\d).a-z\]] ?[-+×·*/÷x(^] ?[(\[\d.√]|√|m(?:ax|in) ?[(\[{]", re.IGNORECASE)
_PLAIN_FRACTION = re.compile(r"\s*(?:\d+[ -])?\d+/(?:2|4|8|16|32)\b[^\d]*$")
# Mixed units hide a conversion, and a comma may be a decimal one.
# A lone 2, 4 or 8 in. may be the fraction font's 1/2, 1/4 or 1/8.
_UNSURE = re.compile(
    rf"{PRESUMED_OVER}|\d,\d\d?(?!\d)|\b0,\d|ft\b|psi|lbs?\b|"
    r"(?<![\d./])(?:[248]|[1357][48]|[357]16)[ -]in\b|%"
)
_UNIT_CHANGES = (12, 16, 25.4, 25.4 / 16, 1000)  # feet, sixteenths, millimetres, kilo-


def check_sums(statement: str, neighbours: Sequence[str]) -> Iterator[Arithmetic]:
    """`neighbours` are the statements on each side, where a lost numerator or denominator would be."""
    steps = _STEP.split(statement)
    for at, step in enumerate(steps[:-1]):
        expression = _COMPARISON.split(step)[-1].strip()
        if not at:  # a label may stand before the first sum
            expression = re.split(r"  |: ", expression)[-1]
        printed = _RESULT.match(steps[at + 1])
        if not printed or not _OPERATION.search(expression) or _PLAIN_FRACTION.match(expression):
            continue
        result = printed[1].rstrip(".")
        if steps[at + 2 :] and _OPERATION.search(steps[at + 1]) and evaluate(steps[at + 1]):
            continue  # the next step is more working, not the result
        if values := evaluate(expression):
            value = min(values, key=lambda value: abs(value - _number(result)))
            agrees = _agrees(value, result)
            if agrees or not _may_be_misread(value, result, steps, at, neighbours):
                shown = " ".join(expression.split())
                yield Arithmetic(expression=shown, printed=_number(result), computed=value, agrees=agrees)


def _number(printed: str) -> float:
    return float(printed.replace(",", ""))


def _agrees(value: float, printed: str) -> bool:
    last_place = 10.0 ** -len(printed.partition(".")[2])
    rounded_up = "." not in printed and 0 <= _number(printed) - value < 1  # to a whole sixteenth
    return rounded_up or abs(value - _number(printed)) <= max(TOLERANCE * abs(value), 0.51 * last_place)


def _may_be_misread(value: float, result: str, steps: list[str], at: int, neighbours: Sequence[str]) -> bool:
    later = re.findall(NUMBER, " ".join(steps[at + 2 :]))
    earlier = evaluate(steps[at - 1]) if at else []
    return bool(
        _UNSURE.search(steps[at])
        or any(_agrees(value * k, result) or _agrees(value / k, result) for k in _UNIT_CHANGES)
        or any(_agrees(value, printed) for printed in later)  # two columns run together
        or any(_agrees(value / (_number(result) or 1), printed) for printed in later)  # it is the denominator
        or (earlier and all(abs(number - value) > TOLERANCE * abs(value) for number in earlier))
        or any(evaluate(neighbour) or re.fullmatch(r"F_?u\w*", neighbour) for neighbour in neighbours)
    )
