"""The value of a printed sum such as 1.25(181 kips)/[2(1.392)(26 in.)]. Nothing is handed to `eval`."""

import math
import re
from collections.abc import Callable

NUMBER = r"\d{1,3}(?:,\d{3})+(?!\d)(?:\.\d+)?|\d+\.?\d*|\.\d+"
_UNIT_NAME = r"(?:kips?|ksi|psi|in(?:ch(?:es)?)?|ft|mm|m|MPa|kN|lbs?|k|sixteenths?|welds?|sides?|lines?)\b\.?"
_UNIT = re.compile(
    rf'(?<=[\d)\]])[ ·-]*(?:\[[a-zA-Z/.-]+\]|"|{_UNIT_NAME}(?:\^?[23]\b)?(?: ?[-·/] ?{_UNIT_NAME})*)'
)
_MIXED = re.compile(r"(?<![\d./])(?:(\d+) )?(\d{1,2})/(2|4|8|16|32)(?=[ -]*(?:in\b|\"))")
_TOKEN = re.compile(rf"{NUMBER}|max|min|sqrt|\S", re.IGNORECASE)
_SIGNS = str.maketrans("[]{}×·÷x", "()()**/*")
_FUNCTIONS: dict[str, Callable[[list[float]], float]] = {
    "max": max,
    "min": min,
    "sqrt": lambda values: math.sqrt(*values),
}
_LONGEST = 120  # tokens, which also bounds the depth of brackets


def evaluate(text: str) -> list[float]:
    """Its values, read each way: a/2(3) is a/6 to some writers. Empty where it is not all numbers."""
    text = _MIXED.sub(lambda part: f"({part[1] or 0}+{part[2]}/{part[3]})", text)
    text = re.sub(r"(?<!ma)x", "*", _UNIT.sub("", text).replace("√", "sqrt"), flags=re.IGNORECASE)
    tokens = [token if token.isalpha() else token.translate(_SIGNS) for token in _TOKEN.findall(text.lower())]
    try:
        values = [_Parser(tokens, tight).whole() for tight in (True, False) if len(tokens) < _LONGEST]
    except (ValueError, TypeError, ArithmeticError):
        return []
    return [value for value in dict.fromkeys(values) if math.isfinite(value)]


class _Parser:
    def __init__(self, tokens: list[str], tight: bool) -> None:
        self._tokens = ["", *reversed(tokens)]
        self._tight = tight  # whether factors side by side are multiplied before a slash divides
        self._last = ""

    def _take(self, *wanted: str) -> bool:
        if self._tokens[-1] in wanted:
            self._last = self._tokens.pop()
            return True
        return False

    def _side_by_side(self) -> bool:
        coming = self._tokens[-1]
        return coming in ("(", *_FUNCTIONS) or (self._last == ")" and coming[-1:].isdigit())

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
                value /= self._power()
                while self._tight and self._side_by_side():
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
        function = _FUNCTIONS[self._last] if self._take(*_FUNCTIONS) else None
        if not self._take("("):
            if function or not re.fullmatch(NUMBER, self._tokens[-1]):
                raise ValueError
            self._last = self._tokens.pop()
            return float(self._last.replace(",", ""))
        values = [self._sum()]
        while function and self._take(","):
            values.append(self._sum())
        if not self._take(")"):
            raise ValueError
        return function(values) if function else values[0]
