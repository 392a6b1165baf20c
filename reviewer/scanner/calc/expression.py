"""The value of a printed sum such as 1.25(181 kips)/[2(1.392)(26 in.)]. Nothing is handed to `eval`."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

from reviewer.scanner.calc.quantities import (
    DECIMAL,
    QUANTITY,
    Quantity,
    measure_of,
    quantity_of,
    whole_quantity,
)

Token = str | Quantity  # a sign, a function or a symbol; or a number
_LONGEST = 160  # tokens, which also bounds the depth of brackets
_SIGNS = str.maketrans("[]{}×·÷;", "()()**/,")
_TRIGONOMETRY = {"sin": math.sin, "cos": math.cos, "tan": math.tan}
_INVERSES = {"sin": math.asin, "cos": math.acos, "tan": math.atan}
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "max": lambda *values: max(values), "min": lambda *values: min(values), "sqrt": math.sqrt, "abs": abs,
    "ln": math.log, "exp": math.exp,
}  # fmt: skip
_FUNCTION = re.compile(
    r"(?i:max|min|sqrt|abs|ln|exp)(?= ?[(\[{])|(?i:(?:arc|a)?(?:sin|cos|tan))(?![a-z]{2})|√"
)
_SYMBOL = re.compile(r"[^\W\d](?:(?!sin|cos|tan)[\w'])*(?:[.,][^\W\d_]\w*)*")
_COUNTED = re.compile(
    r" ?(?:welds?|sides?|lines?|bolts?|planes?|rows?|angles?|holes?|plates?|faces?)\b|/bolt"
)
_PLAIN = re.compile(DECIMAL)


def tokens_of(text: str) -> list[Token]:
    text = (
        re.sub(r"\|([^|]+)\|", r"abs(\1)", text.replace("**", "^"))
        .replace("^1/2", "^0.5")
        .replace("^1/3", "^(1/3)")
        .replace("--", "+")
    )
    tokens: list[Token] = []
    at = 0
    while at < len(text) and len(tokens) <= _LONGEST:
        letter, found = text[at], None
        if letter == " " or (tokens and (found := _COUNTED.match(text, at))):
            at = found.end() if found else at + 1
            continue
        if letter not in "+-±" and (found := _number(text, at, tokens)):
            tokens.append(quantity_of(found))
        elif found := _FUNCTION.match(text, at):
            tokens.append(found[0].lower().replace("√", "sqrt").replace("arc", "a"))
        elif (
            letter in "xX"
            and tokens
            and _ends_value(tokens[-1])
            and re.match(r" ?[\d(.√]| [A-Za-z]", text[at + 1 :])
        ):
            tokens.append("*")
        elif found := _SYMBOL.match(text, at):
            tokens.append(found[0])
        else:
            tokens.append(letter.translate(_SIGNS))
        at = found.end() if found else at + 1
    return tokens


def _number(text: str, at: int, before: Sequence[Token]) -> re.Match[str] | None:
    found = QUANTITY.match(text, at)
    if not found:
        return None
    plain = _PLAIN.match(text, at)
    unit = found["unit"] or ""
    # 4k may be four times k, 3/4 may follow a slash or a caret, and 12/16 may be a sum.
    bare_letter = unit in ("k", "K", "N", "m") and not text[: found.start("unit")].endswith(" ")
    split = "/" in (found["number"] or "") and before[-1:] in (["/"], ["^"]) and not unit
    if plain and (
        bare_letter or split or "/16" in unit.replace(" ", "") or re.match(r"\d+-\d+/\d+$", found[0])
    ):
        return QUANTITY.match(text, at, plain.end())
    return found


def _ends_value(token: Token) -> bool:
    return not isinstance(token, str) or token == ")" or is_symbol(token)


def is_symbol(token: Token) -> bool:
    return isinstance(token, str) and token[0].isalpha() and token != "π" and not _is_function(token)


def _is_function(token: Token) -> bool:
    return token in _FUNCTIONS or (isinstance(token, str) and token.removeprefix("a") in _TRIGONOMETRY)


def unit_as_number(token: str) -> Quantity | None:
    """A worksheet multiplies and divides by its units."""
    return (
        whole_quantity(f"1 {token}") if token not in ("k", "K", "N", "m") and measure_of(token).kind else None
    )


class Way(NamedTuple):
    """One way to read what print leaves open."""

    converted: bool  # each number is put into kips and inches
    radians: bool
    tight: int  # a bit for each slash: whether what stands side by side after it is all under it


def ways_for(tokens: Sequence[Token]) -> Iterator[Way]:
    scaled = any(isinstance(token, Quantity) and token.measure.scale != 1 for token in tokens)
    angled = any(isinstance(token, str) and token.removeprefix("a") in _TRIGONOMETRY for token in tokens)
    slashes = min(tokens.count("/"), 3)
    options = product((False, True)[: 1 + scaled], (False, True)[: 1 + angled], range(2**slashes))
    return map(Way._make, options)


def evaluate(tokens: Sequence[Token], way: Way) -> float | None:
    """None where it is not all numbers, or has no value."""
    try:
        value = _Parser(tokens, way).whole() if len(tokens) < _LONGEST else math.nan
    except (ValueError, TypeError, ArithmeticError):
        return None
    return value if math.isfinite(value) else None


class _Parser:
    def __init__(self, tokens: Sequence[Token], way: Way) -> None:
        self._tokens: list[Token] = ["", *reversed(tokens)]
        self._way, self._slashes = way, 0
        self._last: Token = ""

    def _take(self, *wanted: str) -> bool:
        if self._tokens[-1] in wanted:
            self._last = self._tokens.pop()
            return True
        return False

    def _side_by_side(self) -> bool:
        coming, last = self._tokens[-1], self._last
        if isinstance(coming, Quantity):  # two bare numbers in a row have lost a sign
            return not isinstance(last, Quantity) or not (coming.text and last.text)
        return coming in ("(", "π") or _is_function(coming)

    def whole(self) -> float:
        value = self._sum()
        if self._tokens[-1]:
            raise ValueError
        return value

    def _sum(self) -> float:
        value = self._product()
        while self._take("+", "-"):
            value += (1 if self._last == "+" else -1) * self._product()
        return value

    def _product(self) -> float:
        value = self._power()
        while True:
            if self._take("/"):
                tight = self._way.tight >> min(self._slashes, 2) & 1
                self._slashes += 1
                value /= self._power()
                while tight and self._side_by_side():
                    value /= self._power()
            elif self._take("*") or self._side_by_side():
                value *= self._power()
            else:
                return value

    def _power(self) -> float:
        if self._take("-"):
            return -self._power()
        base = self._atom()
        return math.pow(base, self._power()) if self._take("^") else base

    def _atom(self) -> float:
        if self._take("("):
            return self._bracketed(1)[0]
        self._last = token = self._tokens.pop() if self._tokens[1:] else ""
        if isinstance(token, Quantity):
            return token.value if self._way.converted else token.number
        if token == "π":
            return math.pi
        if token in _FUNCTIONS:
            return _FUNCTIONS[token](*(self._bracketed(_LONGEST) if self._take("(") else [self._atom()]))
        if token.removeprefix("a") not in _TRIGONOMETRY:
            raise ValueError
        power = (-self._atom() if self._take("-") else self._atom()) if self._take("^") else 1
        turn = 1 if self._way.radians else math.pi / 180
        if token[0] == "a" or power == -1:
            return _INVERSES[token.removeprefix("a")](self._atom()) / turn
        return math.pow(_TRIGONOMETRY[token](self._atom() * turn), power)

    def _bracketed(self, most: int) -> list[float]:
        values = [self._sum()]
        while len(values) < most and self._take(","):
            values.append(self._sum())
        if not self._take(")"):
            raise ValueError
        return values
