"""Digits with points, commas and spaces among them, read only where they have one meaning."""

import re
from collections.abc import Iterable
from typing import Literal

from reviewer.common.messages import BadValue, quoted

# point, comma  the file's other numbers show which mark is its decimal one
# either        it may be a decimal-comma file, and does not show
# us            it shows nothing, but a comma beside a US unit is taken to group thousands
DecimalMark = Literal["point", "comma", "either", "us"]

_PLAIN = re.compile(r"(\d+\.?\d*|\.\d+)(e[+-]?\d+)?")
_COMMA_DECIMAL = re.compile(r"\d*,\d+(e[+-]?\d+)?")
_ONE_GROUP = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_GROUPED = re.compile(r"[1-9]\d{0,2}([ ,.'])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?")
_DIGITS = re.compile(r"[\d.,]*\d")


def read_numeral(text: str, mark: DecimalMark, *, metric: bool) -> float:
    """An unsigned number. `metric` says that its unit is SI, whose users write either decimal mark."""
    if lone := _ONE_GROUP.fullmatch(text):
        return _read_one_group(text, lone[1], mark, metric)
    if _PLAIN.fullmatch(text):
        return float(text)
    if grouped := _GROUPED.fullmatch(text):
        return float(text.replace(grouped[1], "").replace(",", "."))
    if not _COMMA_DECIMAL.fullmatch(text):
        raise BadValue(f"{quoted(text)} is not one number")
    if mark in ("comma", "either") or (mark == "us" and metric) or text.startswith("0,"):
        return float(text.replace(",", "."))
    raise BadValue(f"{quoted(text)} has a comma that does not group thousands; write a decimal with a point")


def _read_one_group(text: str, separator: str, mark: DecimalMark, metric: bool) -> float:
    """1,250 or 1.250"""
    as_decimal, as_whole = float(text.replace(",", ".")), float(text.replace(separator, ""))
    if mark == "comma" if separator == "," else mark in ("point", "us"):
        return as_decimal
    if separator == "," and (mark == "point" or (mark == "us" and not metric)):
        return as_whole
    raise BadValue(
        f"{quoted(text)} could mean {as_whole:g} or {as_decimal:g}; "
        f"write {as_whole:g} for the one, or {text}0 for the other"
    )


def decimal_mark(figures: Iterable[str], otherwise: DecimalMark) -> DecimalMark:
    """The mark that a table's figures show, counting only those that can be read one way."""
    shown: set[DecimalMark] = set()
    for figure in figures:
        found = _DIGITS.search(figure)
        if found is None or _ONE_GROUP.fullmatch(digits := found[0]):
            continue
        if grouped := _GROUPED.fullmatch(digits):
            shown.add("point" if grouped[1] == "," else "comma")
        elif digits.count(",") + digits.count(".") == 1:
            shown.add("comma" if "," in digits else "point")
    if len(shown) == 1:
        return shown.pop()
    return "either" if shown else otherwise
