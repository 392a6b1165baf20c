"""A quantity as a person types it, into kip and inch, and back."""

import math
import re
import unicodedata
from fractions import Fraction
from typing import Literal, NamedTuple

from reviewer.common import limits
from reviewer.common.messages import BadValue, quoted
from reviewer.fields.measures import DIMENSIONS, Measure, bare_measure, find_measure, plain_quotes
from reviewer.fields.numerals import DecimalMark, read_numeral
from reviewer.model.units import Unit, UnitSystem

INCH_DENOMINATORS = (2, 4, 8, 16, 32, 64)

_EXAMPLES = {
    Unit.SIZE: "a size such as 5/16, 0.25 in or 8 mm",
    Unit.LENGTH: "a length such as 26, 2'-2\" or 660 mm",
    Unit.SIXTEENTHS: "a count of sixteenths such as 3.52, or a size with its unit",
    Unit.FORCE: "a force such as 95, 95 kips or 420 kN",
    Unit.MOMENT: "a moment such as 1850 kip-in, 154 kip-ft or 209 kN-m",
    Unit.STRESS: "a stress such as 50 ksi or 345 MPa",
    Unit.ANGLE: "an angle in degrees",
}
_SIMPLE = re.compile(r"-?[0-9]+(\.([0-9]{1,2}|[0-9]{4,}))?")  # three decimals might be thousands
_FRACTION = r"(?:(\d+)(?: ?- ?| ))?(\d+) ?/ ?(\d+)"
_FRACTION_AND_UNIT = re.compile(rf"{_FRACTION}(?![\d.,])[ -]?(.*)")
_NUMBER_AND_UNIT = re.compile(r"([.,]?\d(?:\d|[.,]\d|[ ']\d{3}(?!\w))*\.?(?:e[+-]?\d+)?)[ -]?(.*)")
_FEET_AND_INCHES = re.compile(r"(\d+) ?(?:'|(?:ft|feet|foot)\.?)[ -]*(\d.*)")
_CONVERTED_FIGURES = 12  # so that 19.05 mm is 0.75 in. exactly


_BEVEL = re.compile(r"([\d./ -]+?)\"? ?(?:on|in|:) ?([\d./ -]+)\"?")  # rise on run


class Notation(NamedTuple):
    """How one column of a schedule writes its numbers."""

    measure: Measure | None = None  # the unit in its heading
    mark: DecimalMark = "us"
    sign: Literal["reversed", "positive", "negative"] | None = None  # in place of the one that is written


_USUAL = Notation()


def parse_quantity(value: object, unit: Unit, system: UnitSystem, notation: Notation = _USUAL) -> float:
    """A number or its text in kip and inch, or BadValue. A unit in the text beats the heading's."""
    bare = notation.measure or bare_measure(unit, system)
    if bare.name == "ft-in":
        value = _with_foot_mark(value)
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise BadValue(f"expected {_example(unit)}, not {quoted(value)}")
    if not isinstance(value, str):
        number, measure = (float(value) if abs(value) < 1e308 else math.inf), bare
    elif len(value) > limits.QUANTITY_CHARACTERS and len(value.strip()) > limits.QUANTITY_CHARACTERS:
        raise BadValue(f"expected {_example(unit)}, not {quoted(value)}")
    elif unit is Unit.ANGLE and (bevel := _BEVEL.fullmatch(_tidy(value))):
        rise, run = (parse_quantity(side, Unit.LENGTH, "US") for side in bevel.groups())
        number, measure = math.degrees(math.atan2(rise, run)), bare_measure(unit, system)
    elif _SIMPLE.fullmatch(value):
        number, measure = float(value), bare
    else:
        number, measure = _read_text(value, unit, bare, notation.mark)
    times = measure.times * (16 if unit is Unit.SIXTEENTHS else 1)
    if times != measure.over:
        number = float(f"{number * times / measure.over:.{_CONVERTED_FIGURES}g}")
    if not math.isfinite(number):
        raise BadValue(f"expected a finite number, not {quoted(value)}")
    if notation.sign:
        number = {"reversed": -number, "positive": abs(number), "negative": -abs(number)}[notation.sign]
    return number + 0.0  # never -0.0


def _with_foot_mark(value: object) -> object:
    """Under a heading of ft-in, 1-6 is 18 in. and 3/4 is a part of an inch, but 2 could be either."""
    text = _tidy(value) if isinstance(value, str) else str(value)
    if both := re.fullmatch(r"(\d+) ?- ?(\d+(?:\.\d+|[ -]\d+/\d+)?)\"?", text):
        return f"{both[1]}'-{both[2]}"
    if re.fullmatch(r"\d+/\d+|[0.]+", text):
        return value
    if re.fullmatch(r"[\d\s.,/-]+", text):
        raise BadValue(f"{quoted(value)} could be feet or inches; write it as 1'-6 or 18\"")
    return value


def type_quantity(value: float, unit: Unit, system: UnitSystem) -> str:
    """Text that reads back as exactly `value`: bare in `system` where that is short, else with a unit."""
    if unit is Unit.SIZE and system == "US" and value > 0 and (value * 32).is_integer():
        return " ".join(str(piece) for piece in divmod(Fraction(value), 1) if piece)
    if unit is Unit.SIXTEENTHS or unit.si_factor == 1:
        return _shortest(value)
    in_si = f"{unit.convert(value, 'SI'):.10g}"
    in_us = type_quantity(value, unit, "US") if system == "SI" else _shortest(value)
    si_is_exact = parse_quantity(in_si, unit, "SI") == value
    if system == "SI":
        return in_si if si_is_exact else f"{in_us} {bare_measure(unit, 'US').name}"
    with_unit = f"{in_si} {bare_measure(unit, 'SI').name}"
    return with_unit if si_is_exact and len(with_unit) < len(in_us) else in_us


def _shortest(value: float) -> str:
    return repr(float(value)).removesuffix(".0")


def _example(unit: Unit) -> str:
    return _EXAMPLES.get(unit, "a number")


def _tidy(text: str) -> str:
    # The space keeps 1½ and 1⁵⁄₁₆ from becoming 11/2 and 15/16.
    text = re.sub("([¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/])", r" \1", plain_quotes(text))
    if re.search(r"\d[⁰¹²³⁴-⁹]", text):
        raise BadValue(f"{quoted(text)} has a raised digit; remove the footnote mark or the power")
    text = unicodedata.normalize("NFKC", text.replace("º", "°"))
    text = re.sub("[‐-―−]", "-", re.sub("[⁄∕]", "/", text))
    text = re.sub("[\u200b-\u200f\u2060\ufeff]", "", text)
    return " ".join(text.lower().split()).removeprefix("'")  # Excel's mark for "keep this as text"


def _read_text(written: str, unit: Unit, bare: Measure, mark: DecimalMark) -> tuple[float, Measure]:
    text, sign = _tidy(written), 1
    if text.startswith(("±", "+/-", "+-")):
        raise BadValue(f"{quoted(written)} is two values; give each sign its own load case")
    if text.startswith("(") and text.endswith(")") and unit in (Unit.FORCE, Unit.MOMENT):
        text, sign = text[1:-1].strip(), -1  # Excel's accounting format
    elif text.startswith(("-", "+")):
        text, sign = text[1:].lstrip(), -1 if text[0] == "-" else 1

    if DIMENSIONS[unit] == "length" and (both := _FEET_AND_INCHES.fullmatch(text)):
        inch = bare_measure(Unit.LENGTH, "US")
        inches, measure = _read_unsigned(both[2], written, Unit.LENGTH, inch, mark)
        if measure != inch or inches >= 12:
            raise BadValue(f"in {quoted(written)} the feet should be followed by inches, under 12")
        return sign * (12 * int(both[1]) + inches), inch
    number, measure = _read_unsigned(text, written, unit, bare, mark)
    return sign * number, measure


def _read_unsigned(
    text: str, written: str, unit: Unit, bare: Measure, mark: DecimalMark
) -> tuple[float, Measure]:
    if fraction := _FRACTION_AND_UNIT.fullmatch(text):
        if unit in (Unit.FORCE, Unit.MOMENT) and not fraction[1] and int(fraction[2]) > 1:
            raise BadValue(f"{quoted(written)} may be two values, such as ASD/LRFD; give one, as a decimal")
        measure = _measure(fraction[4], written, unit) if fraction[4] else bare
        return _read_fraction(fraction, written, measure), measure
    if decimal := _NUMBER_AND_UNIT.fullmatch(text):
        if text.endswith("-") and not decimal[2]:
            raise BadValue(f"{quoted(written)} ends in a minus sign; put the sign first")
        measure = _measure(decimal[2], written, unit) if decimal[2] else bare
        return read_numeral(decimal[1], mark, metric=measure.system == "SI"), measure
    if text.lstrip(".") in ("nan", "inf", "infinity"):
        raise BadValue(f"expected a finite number, not {quoted(written)}")
    raise BadValue(f"expected {_example(unit)}, not {quoted(written)}")


def _measure(spelling: str, written: str, unit: Unit) -> Measure:
    measure = find_measure(spelling)
    if measure is None:
        raise BadValue(f"expected {_example(unit)}, not {quoted(written)}")
    if measure.dimension != DIMENSIONS[unit]:
        raise BadValue(f"{quoted(written)} is in a unit of {measure.dimension}; expected {_example(unit)}")
    return measure


def _read_fraction(parts: re.Match[str], written: str, measure: Measure) -> float:
    whole, above, below = int(parts[1] or 0), int(parts[2]), int(parts[3])
    if measure.system == "SI" or measure.name == "sixteenths":
        raise BadValue(
            f"{quoted(written)} would be a fraction in {measure.name}; "
            'if it is in inches, add the unit, as in 5/16", and otherwise write a decimal'
        )
    if below not in INCH_DENOMINATORS:
        raise BadValue(f"{quoted(written)} is not in halves, quarters and so on to 64ths; check it")
    if above > below:
        raise BadValue(f"{quoted(written)} is top-heavy; write a mixed number with a space, as in 1 1/2")
    return whole + above / below
