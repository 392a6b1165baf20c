"""Numbers as calcs print them, with their units."""

import re
from functools import cache
from typing import Literal, NamedTuple

from reviewer.fields.quantities import parse_quantity
from reviewer.model.units import Unit

Kind = Literal["length", "sixteenths", "section", "force", "moment", "line", "stress", "angle", "other"]


class Measure(NamedTuple):
    kind: Kind | None = None
    scale: float = 1  # to kips and inches
    metric: bool | None = None


class Quantity(NamedTuple):
    text: str
    number: float
    rounding: float  # half of its last digit, and nothing for a fraction
    measure: Measure = Measure()
    both_signs: bool = False

    @property
    def kind(self) -> Kind | None:
        return self.measure.kind

    @property
    def value(self) -> float:
        return self.number * self.measure.scale


DECIMAL = (
    r"(?:\d{1,3}(?:,\d{3})+(?![\d,]\d)(?:\.\d+)?|\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d\d?\b| ?[×·*x] ?10\^"
    r"(?:-?\d+|\(-?\d+\)))?"
)
FRACTION = r"(?:\d{1,3}[ -])?\d{1,2}/(?:2|4|8|16|32|64)(?![\d]|\.\d)"
# AISC's fraction font. Its 8, 4 and 2, for 1/8, 1/4 and 1/2, cannot be told from whole numbers.
_FONT = {"z": "1/16", "x": "3/16", "c": "5/16", "a": "3/8", "v": "7/16", "s": "5/8", "w": "3/4", "d": "7/8"}
_IN_FONT = r"\d{0,2}[zxcavswd](?=-in\b| in\.|\")"
FRACTION_FONT = re.compile(r"(?<![\w'])\d{0,2}[zxcavswd](?:-in\.| in\.(?= |$))|\(s\) ?t", re.MULTILINE)
_FEET = (
    rf"(?P<feet>\d+)(?:' ?-? ?| ft\.? )(?P<inches>{FRACTION}|\d+(?:\.\d+)?)(?:\"|''| in\b\.?|(?<='-\d)"
    rf"(?!\d)|(?<='-\d\d))"
)
_FORCE = r"(?:(?i:kipf?s?|lbf?s?|kN)|MN|[kKN])"
_LENGTH = r"(?:(?i:inch(?:es)?|in|ft|feet|mm|cm)|m)"
_END = r"(?![\w'])"
UNIT = (
    rf"(?:(?P<stress>(?i:ksi|psi|MPa|kip/in\^?2)|N/mm\^?2){_END}"
    rf"|(?P<other>(?i:[kp]sf|[kp]cf|[kG]Pa|rad|sec|hz|kg)|%|{_FORCE} ?/ ?{_LENGTH}\.?\^?[23]|"
    rf"(?:kN|lb|kip)[-·]?{_LENGTH}/{_LENGTH}){_END}"
    rf"|(?P<line>{_FORCE} ?(?:/|per) ?{_LENGTH}|kli|klf|plf){_END}\.?"
    rf"|(?P<moment>{_FORCE}(?: ?[-·*.×_] ?| (?=(?:ft|mm?)\b|in\.|in\b(?! [A-Za-z])))?{_LENGTH}"
    rf"|{_LENGTH}\.? ?[-·*] ?{_FORCE}|(?:ft|in)\.? (?:kips?|lbs?)){_END}\.?"
    rf"|(?P<section>{_LENGTH}\.?(?:\^[2346]|\^\([2346]\)|[2346](?![\d./]))|sq\.? ?in\.?)"
    rf"|(?P<sixteenths>(?i:sixteenths?|16ths?)|1? ?/ ?16(?:ths?)?(?: ?in\b\.?|\")?)(?!\w|\.\d)"
    rf"|(?P<force>{_FORCE}){_END}"
    rf"|(?P<length>{_LENGTH}{_END}\.?|\"|''|'(?!\w))"
    rf"|(?P<angle>°|º|(?i:deg(?:rees?)?)\b))"
)
NUMBER = rf"(?:{_FEET}|(?P<number>{FRACTION}|{DECIMAL}|{_IN_FONT}))"
QUANTITY = re.compile(
    rf"(?P<sign>-|±|\+/-|\+)? ?{NUMBER}(?:(?: {{0,3}}| ?[-·*] ?)(?P<bracket>[\[(])?(?P<unit>{UNIT})"
    rf"(?(bracket)[\])]))?"
)
_UNIT_ALONE = re.compile(rf"[\[(]?{UNIT}[\])]?")
_UNIT_IN_LABEL = re.compile(
    rf"(?:[\[(]|, ?|(?:\bin |^)(?=sixteenths|16ths))(?P<unit>{UNIT})(?:[\])]|$|(?<=ths))"
)
_UNIT_LAST = re.compile(rf" (?P<unit>{UNIT})$")
_PER_LENGTH = {"kli": "kip/in", "klf": "kip/ft", "plf": "lb/ft"}
_KINDS: tuple[Kind, ...] = (
    "stress",
    "other",
    "line",
    "moment",
    "section",
    "sixteenths",
    "force",
    "length",
    "angle",
)


def _scale(unit: str, kind: Unit) -> float:
    return parse_quantity(f"1 {unit.lower().replace('kipf', 'kip').replace('lbfs', 'lb')}", kind, "US")


@cache
def measure_of(unit: str) -> Measure:
    """With no kind, where the text is not a unit."""
    found = _UNIT_ALONE.fullmatch(unit.strip())
    if not found:
        return Measure()
    kind = next(kind for kind in _KINDS if found[kind])
    text = _PER_LENGTH.get(found[kind], found[kind])
    metric = bool(re.search(r"(?i:kN|mm|cm|Pa)|N|(?<![a-z])m\b", text.replace("IN", "in")))
    if kind == "stress":
        return Measure(kind, _scale(text.replace("^", ""), Unit.STRESS), metric)
    if kind in ("other", "angle", "sixteenths"):
        return Measure(kind, 1 / 16 if kind == "sixteenths" else 1)
    lengths = re.search(rf"{_LENGTH}(?=\.?(?:\W|\d|$))", text)
    length = _scale(lengths[0], Unit.LENGTH) if lengths else 12 if text == "'" else 1
    if kind in ("length", "section"):
        power = re.search(r"\d", text)
        return Measure(kind, length ** (int(power[0]) if power else 1 + (kind == "section")), metric)
    force = re.search(_FORCE, text.replace(lengths[0], " ") if lengths else text)
    power_of_length = {"force": 0, "moment": 1, "line": -1}[kind]
    return Measure(kind, _scale(force[0] if force else "kip", Unit.FORCE) * length**power_of_length, metric)


def measure_in(label: str, *, heading: bool = False) -> Measure:
    """The unit that a label gives to the number beside it. A table's heading needs no brackets round it."""
    found = _UNIT_IN_LABEL.search(label) or (_UNIT_LAST.search(label) if heading else None)
    return measure_of(found["unit"]) if found else Measure()


def _number(text: str) -> tuple[float, float]:
    if text[-1] in _FONT:
        text = f"{text[:-1]} {_FONT[text[-1]]}".strip()
    if "/" in text:
        *whole, above, below = map(int, re.split("[ /-]", text))
        return sum(whole) + above / below, 0
    digits, _, power = re.sub(r" ?[×·*x] ?10\^", "e", text.lower()).replace(",", "").partition("e")
    size = 10.0 ** max(min(int(power.strip("()") or 0), 99), -99)
    return float(digits[:300]) * size, 0.5 * 10.0 ** -len(digits.partition(".")[2][:30]) * size


def quantity_of(found: re.Match[str]) -> Quantity:
    """From a match of QUANTITY."""
    if found["feet"]:
        number, rounding = _number(found["inches"])
        number, measure = number + 12 * float(found["feet"][:9]), Measure("length", 1, False)
    else:
        number, rounding = _number(found["number"])
        measure = measure_of(found["unit"] or "")
    sign = found["sign"]
    return Quantity(
        found[0].strip(), -number if sign == "-" else number, rounding, measure, sign in ("±", "+/-")
    )


def whole_quantity(text: str) -> Quantity | None:
    found = QUANTITY.fullmatch(text.strip())
    return quantity_of(found) if found else None


def close(one: float, other: float, share: float = 0.004) -> bool:
    """By default, the same figure rounded in two ways: 5/16 and 0.313."""
    return abs(one - other) <= share * max(abs(one), abs(other))


def is_slip_of(printed: Quantity, meant: float) -> bool:
    """Whether two digits have changed places, or one has been miscopied."""
    places = len(match[1]) if (match := re.search(r"\.(\d+)", printed.text)) else 0
    for shown in range(places, -1, -1):
        one, other = (f"{abs(number):.{shown}f}" for number in (printed.number, meant))
        differing = [at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b]
        swapped = len(differing) == 2 and sorted(one) == sorted(other)
        if (
            len(one) == len(other)
            and len(one.replace(".", "").lstrip("0")) > 1
            and (len(differing) == 1 or swapped)
        ):
            return True
        if not one.endswith("0"):
            break
    return False
