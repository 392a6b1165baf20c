"""Working each printed sum again. A sum is called wrong only where it was surely read whole."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.expression import Token, Way, evaluate, is_symbol, tokens_of, ways_for
from reviewer.scanner.calc.quantities import Kind, Quantity, is_slip_of, whole_quantity
from reviewer.scanner.calc.symbols import symbols_in
from reviewer.scanner.flow import PRESUMED_OVER, Spot

TOLERANCE = 0.02  # the figures in a printed sum are themselves rounded
# A comma may be a decimal one, and a lone 2, 4 or 8 in. may be the fraction font's 1/2, 1/4 or 1/8.
_UNSURE = re.compile(
    rf"{PRESUMED_OVER}|\d,\d\d?(?!\d)|\b0,\d|(?<![\d./])(?:[1357][48]|[357]16)[ -]in\b|%|\.\.\."
)
_MAY_BE_FONT = re.compile(r"(?<![\d./])\d?[248][ -]in\b")
_FROM_NEWTONS: dict[Kind | None, tuple[float, ...]] = {"force": (1e3,), "moment": (1e3, 1e6)}
_MOST_COUNTED = 40
_OF_LENGTH = (16, 25.4, 25.4 / 16)
_UNIT_CHANGES = (12, 144, 1728, 1000, 12_000, 1e6, 1e9, 100, 10)


class Sum(NamedTuple):
    entry: Entry
    expression: str
    computed: float
    agrees: bool | None  # None where it may have been misread


def rework(entry: Entry, *, fraction_font: bool) -> Sum | None:
    """By the last step that is all numbers, or else by the formula and the values given for its symbols."""
    result = entry.quantity
    if result is None or not entry.steps:
        return None
    steps = [
        (step, list(symbols_in(tokens_of(step), lambda _: False)))
        for step in entry.steps
        if not whole_quantity(step)
    ]
    numeric = [(step, tokens) for step, tokens in steps if _is_sum(tokens) and any(_values(tokens, result))]
    if not numeric:
        unread = any(_is_sum(tokens) for _, tokens in steps)
        return Sum(entry, steps[-1][0], math.nan, None) if unread else _by_symbols(entry, result)
    worked = []
    for step, tokens in numeric:
        values = list(_values(tokens, result))
        value = min(values, key=lambda value: abs(value - result.number))
        worked.append(Sum(entry, " ".join(step.split()), value, _agrees(value, result, tokens)))
    last, tokens = worked[-1], numeric[-1][1]
    rounded_from = whole_quantity(entry.steps[-1])  # 1.955 x 10^6, say 2,000,000
    if rounded_from and _near(last.computed, rounded_from):
        return last._replace(agrees=True)
    if not entry.concluded and not last.agrees and _stands_further_on(last, tokens):
        return last._replace(agrees=True)
    if last.agrees:
        return next(found for found in worked if found.agrees)
    unsure = _UNSURE.search(f"{entry.formula} {result.text}{entry.spot.text.partition(result.text)[2][:3]}")
    differ = any(abs(found.computed - last.computed) > TOLERANCE * abs(last.computed) for found in worked)
    in_font = fraction_font and _MAY_BE_FONT.search(last.expression)
    if unsure or in_font or differ or numeric[-1][0] != steps[-1][0] or _may_be_misread(last, tokens, result):
        return last._replace(agrees=None)
    return last._replace(computed=_plainest(tokens, result))


def _stands_further_on(found: Sum, tokens: Sequence[Token]) -> bool:
    """A row may set a demand between a strength's sum and its result."""
    cells = found.entry.spot.text.partition(found.entry.steps[-1])[2].split("  ")
    return any(
        _near(value, cell)
        for cell in filter(None, map(whole_quantity, cells))
        for value in _values(tokens, cell)
    )


def _is_sum(tokens: Sequence[Token]) -> bool:
    numbers = sum(isinstance(token, Quantity) for token in tokens)
    return not any(map(is_symbol, tokens)) and (
        numbers > 1 or (numbers == 1 and any(isinstance(token, str) and token.isalpha() for token in tokens))
    )


def _values(tokens: Sequence[Token], result: Quantity) -> Iterator[float]:
    """In the result's own unit, by each way of reading the sum."""
    for way in ways_for(tokens):
        if (value := evaluate(tokens, way)) is not None:
            yield value / result.measure.scale if way.converted else value
            if not way.converted and result.measure.scale != 1:
                yield value / result.measure.scale
            if not way.converted and result.measure.metric:
                yield from (value / times for times in _FROM_NEWTONS.get(result.kind, ()))


def _plainest(tokens: Sequence[Token], result: Quantity) -> float:
    return min(
        _values(tokens, result), key=lambda value: abs(math.log(abs(value / (result.number or 1)) or 1e-99))
    )


def _near(value: float, printed: Quantity, slack: float = 0) -> bool:
    return (
        abs(abs(value) - abs(printed.number)) <= max(TOLERANCE * abs(value), 1.02 * printed.rounding) + slack
    )


def _agrees(value: float, printed: Quantity, tokens: Sequence[Token]) -> bool:
    whole = (
        printed.rounding == 0.5 and abs(printed.number - value) < 1 and abs(value) < 30
    )  # of bolts, or sixteenths
    fraction = printed.rounding == 0 and 0 <= printed.number - value < 1 / 8  # a size rounded up
    return whole or fraction or _near(value, printed) or _near(value, printed, abs(value) * _play(tokens))


def _play(tokens: Sequence[Token]) -> float:
    """How far the rounding of its figures can move a sum, as a share. A difference magnifies it."""
    way = Way(converted=False, radians=False, tight=0)
    plain = evaluate(tokens, way)
    if not plain:
        return 0
    moved = (
        evaluate([*tokens[:at], token._replace(number=token.number + token.rounding), *tokens[at + 1 :]], way)
        for at, token in enumerate(tokens)
        if isinstance(token, Quantity) and token.rounding < 0.01
    )
    return min(sum(abs(value / plain - 1) for value in moved if value is not None), 0.25)


def _may_be_misread(found: Sum, tokens: Sequence[Token], result: Quantity) -> bool:
    """Whether a lost sign, a change of unit or a piece of another line would explain the difference."""
    values = [value for value in _values(tokens, result) if value]
    spot = found.entry.spot
    changes = _UNIT_CHANGES + (_OF_LENGTH if result.kind != "force" else (16,))
    if not result.number or any(
        _near(value * k, result) or _near(value / k, result) for value in values for k in changes
    ):
        return True
    if any(_near(math.sqrt(abs(value)), result) or _near(math.degrees(value), result) for value in values):
        return True
    if _has_other_result(found.entry, result) or _lacks_a_constant(found.entry, tokens):
        return True
    if result.rounding == 0.5 and not result.kind and max(values, default=0) < result.number <= _MOST_COUNTED:
        return True  # the number of bolts chosen
    if any(
        _is_stray(Spot(spot.page, at))
        for at in (spot.statement - 1, spot.statement + 1)
        if 0 <= at < len(spot.page.statements)
    ):
        return True
    if any(_near(value, result) for other in _with_one_lost(tokens) for value in _values(other, result)):
        return True
    formula_numbers = sum(isinstance(token, Quantity) for token in tokens)
    unpaired = len(found.entry.uses) > formula_numbers
    slipped = any(is_slip_of(result, value) for value in values)
    near = "=" in spot.text and any(0.4 < abs(value / result.number) < 2.5 for value in values)
    return unpaired or not (slipped or near)


def _has_other_result(entry: Entry, result: Quantity) -> bool:
    """Where cells stand side by side, the number beside a sum may belong to the next one."""
    rest = entry.spot.text.rpartition(result.text)[2]
    if not entry.concluded:
        return "=" in rest
    return "=" in rest.partition("  ")[0] and not entry.after[:1].isalpha()


def _lacks_a_constant(entry: Entry, tokens: Sequence[Token]) -> bool:
    """A program may leave a formula's change of unit out of the numbers that it prints."""
    printed = {token.number for token in tokens if isinstance(token, Quantity)}
    return any(
        isinstance(token, Quantity) and token.number >= 100 and token.number not in printed
        for step in entry.steps
        if not whole_quantity(step)
        for token in tokens_of(step)
    )


def _is_stray(spot: Spot) -> bool:
    """A line with nothing but a piece of a sum: a numerator, a denominator or a power."""
    return (
        bool(spot.text)
        and "=" not in spot.text
        and not re.search(r"[A-Za-z]{2}", re.sub(r"kips?|ksi|in\b|mm|kN|MPa|ft|F_?[uy]\w?", "", spot.text))
    )


def _with_one_lost(tokens: Sequence[Token]) -> Iterator[list[Token]]:
    """The sum as it may have been before extraction dropped a radical, or ran a power into the line."""
    two = whole_quantity("2")
    assert two
    for at, token in enumerate(tokens):
        if token == "(" or isinstance(token, Quantity):
            yield [*tokens[:at], "sqrt", *tokens[at:]]
        if isinstance(token, Quantity) and tokens[at + 1 : at + 2] == ["/"]:
            yield [*tokens[:at], "sqrt", "(", *tokens[at : at + 3], ")", *tokens[at + 3 :]]
        if isinstance(token, Quantity) and at and tokens[at - 1] == ")":
            yield [*tokens[:at], "^", *tokens[at:]]
        if (
            isinstance(token, Quantity)
            and token.text[-1] in "23"
            and (base := whole_quantity(token.text[:-1]))
        ):
            yield [*tokens[:at], base, "^", two._replace(number=int(token.text[-1])), *tokens[at + 1 :]]


def _by_symbols(entry: Entry, result: Quantity) -> Sum | None:
    """For a worksheet. Since a symbol may be mistaken, only a miscopied digit is called wrong."""
    given = {name: source.quantity for name, source in entry.uses.items() if source and source.quantity}
    if not given or len(given) < len(entry.uses):
        return None
    tokens: list[Token] = []
    formula = next((step for step in entry.steps if not whole_quantity(step)), "")
    for token in symbols_in(tokens_of(formula), given.__contains__):
        tokens += ["(", given[token], ")"] if isinstance(token, str) and token in given else [token]
    values = list(_values(tokens, result)) if len(tokens) > 3 else []
    if not values:
        return None
    value = min(values, key=lambda value: abs(value - result.number))
    found = Sum(entry, formula, value, True)
    if _agrees(value, result, tokens):
        return found
    precise = result.rounding and abs(result.number) / result.rounding > 150
    slipped = entry.sure_of_symbols and precise and is_slip_of(result, value)
    return found._replace(agrees=False if slipped and not _may_be_misread(found, tokens, result) else None)
