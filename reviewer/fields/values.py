"""One value as it was written, into what the model holds for its field."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from reviewer.common import limits
from reviewer.common.messages import BadValue, either, quoted
from reviewer.fields.catalogue import InputField
from reviewer.fields.choices import read_choice, read_flag, read_grade, read_shape, read_text
from reviewer.fields.dates import DateCell, fractions_behind, read_date
from reviewer.fields.magnitudes import check_magnitude
from reviewer.fields.measures import bare_measure
from reviewer.fields.quantities import Notation, parse_quantity, type_quantity
from reviewer.model.units import Unit, UnitSystem

NOT_STATED = frozenset(("", "-", "--", "–", "—", "n/a", "n.a.", "na"))
_USUAL = Notation()
_RESIDUE = 1e-12  # what a spreadsheet's arithmetic leaves of a zero
_SHAPES = (".shape", "frame.beam", "frame.column")
_RETYPE = "format the cell as Text and type it again"


class Figure(NamedTuple):
    """A schedule's cell, with the way that its column writes numbers."""

    value: object
    notation: Notation


@dataclass(frozen=True)
class Unreadable:
    """A cell that holds no usable value, such as #REF!."""

    reason: str


class Value(NamedTuple):
    value: Any  # None for "not stated", and where there is an error
    error: str | None = None
    notice: str | None = None


def read_value(field: InputField, written: object, system: UnitSystem) -> Value:
    if type(written) is str or (type(written) is Figure and type(written.value) is not bool):
        return _read_remembered(field, written, system)
    return _read(field, written, system)


def _read(field: InputField, written: object, system: UnitSystem) -> Value:
    value, notation = written if isinstance(written, Figure) else (written, _USUAL)
    if value is None or (isinstance(value, str) and is_blank(field, value)):
        return Value(None)
    if isinstance(value, Unreadable):
        return Value(None, value.reason)
    try:
        if field.kind == "quantity":
            return _read_quantity(field, value, system, notation)
        if field.kind == "segments":
            return Value(_read_segments(field, value, system, notation))
        return Value(_read_other(field, value))
    except BadValue as error:
        return Value(None, str(error))


# A job repeats the same few sizes, grades and choices thousands of times.
_read_remembered = lru_cache(maxsize=16384)(_read)


def is_free_text(field: InputField) -> bool:
    return field.kind == "text" and not field.name.endswith((".grade", *_SHAPES))


def is_blank(field: InputField, text: str) -> bool:
    if is_free_text(field):
        return not text.strip()
    return text.strip().lower() in NOT_STATED


def _read_other(field: InputField, value: object) -> object:
    if field.kind == "date":
        return read_date(value)
    if isinstance(value, DateCell):
        raise BadValue(f"Excel has made this into the date {value}; {_RETYPE}")
    if field.kind == "choice":
        return read_choice(field, value)
    if field.kind == "flag":
        return read_flag(value)
    text = read_text(field, value)
    if field.kind == "whole":
        if not re.fullmatch("[0-9]{1,9}", text or ""):
            raise BadValue(f"expected a whole number, not {quoted(value)}")
        check_magnitude(field, int(text or ""), "US", None)
        return int(text or "")
    if text and field.name.endswith(".grade"):
        return read_grade(text)
    return read_shape(text) if text and field.name.endswith(_SHAPES) else text


def _read_quantity(field: InputField, value: object, system: UnitSystem, notation: Notation) -> Value:
    unit, notice = field.unit or Unit.NUMBER, None
    try:
        number = parse_quantity(value, unit, system, notation)
    except BadValue:
        sizes = fractions_behind(value)
        if sizes is None:
            raise
        typed = [type_quantity(float(size), Unit.SIZE, "US") for size in sorted(sizes)]
        in_inches = (notation.measure or bare_measure(unit, system)).name == "in"
        if unit is not Unit.SIZE or not in_inches or len(sizes) != 1:
            guess = f", perhaps from {either(typed)}" if typed else ""
            raise BadValue(f"Excel has made this into the date {quoted(value)}{guess}; {_RETYPE}") from None
        number = float(sizes.pop())
        notice = (
            f"the date {quoted(value)} was read as {typed[0]} in., the only size that Excel turns into it"
        )
    if abs(number) < _RESIDUE:
        number = 0.0
    check_magnitude(field, number, system, notation.measure)
    return Value(number, notice=notice)


def _read_segments(
    field: InputField, value: object, system: UnitSystem, notation: Notation
) -> tuple[tuple[float, ...], ...] | None:
    """A list of [x1, y1, x2, y2], or the same in one piece of text: 0, 0, 0, 10; 0, 0, 5, 0."""
    if isinstance(value, str):
        value = [line for line in re.split(r"[;\n]|[\])]\s*,?", value) if line.strip(" [(\r")]
    if not isinstance(value, list | tuple):
        raise BadValue(f"expected a list of lines, each [x1, y1, x2, y2], not {quoted(value)}")
    if len(value) > limits.LIST_ITEMS:
        raise BadValue(f"there are {len(value):,} segments, and the limit is {limits.LIST_ITEMS:,}")
    segments = []
    for count, line in enumerate(value, 1):
        ends = _coordinates(line.strip(" [(\r")) if isinstance(line, str) else line
        if not isinstance(ends, list | tuple) or len(ends) != 4:
            raise BadValue(f"segment {count} should be four numbers, [x1, y1, x2, y2]")
        try:
            segment = tuple(parse_quantity(end, Unit.LENGTH, system, notation) for end in ends)
            for coordinate in segment:
                check_magnitude(field, coordinate, system, notation.measure)
        except BadValue as error:
            raise BadValue(f"segment {count}: {error}") from None
        segments.append(segment)
    return tuple(segments) or None


def _coordinates(line: str) -> list[str]:
    for separator in (r",\s+", r"\s+", ","):
        if len(pieces := re.split(separator, line)) == 4:
            return pieces
    return []
