"""A cell written as on a drawing, which may give several fields: PL 3/4x12 A36, or 1/4 fillet B.S."""

import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

from reviewer.common import limits
from reviewer.common.messages import BadValue
from reviewer.fields.catalogue import InputField
from reviewer.fields.quantities import parse_quantity
from reviewer.fields.values import is_free_text
from reviewer.model.units import Unit
from reviewer.reference.files import read_knowledge
from reviewer.reference.steels import find_steel

_BY = re.compile(r"(?<![a-z])\s*[x×]\s*(?=[\d.¼-¾⅐-⅞])|(?<=mm|in)\s*[x×]\s*", re.IGNORECASE)
_PAIR = re.compile(r"(?:2|\(2\))[ -]?(L ?\d[^xX]*(?:[xX][^xX]+){2})", re.IGNORECASE)
_GRADE = re.compile(r"[\s,(]+((?:ASTM )?A-?\d.*?)\)?$", re.IGNORECASE)


class Callout(NamedTuple):
    value: str | None  # what is left for the column's own field
    others: tuple[tuple[str, str], ...] = ()  # further fields, by dotted name
    unread: bool = False  # it holds dimensions that no field takes


@lru_cache(maxsize=16384)
def read_callout(field: InputField, text: str) -> Callout:
    """What is not understood stays in the value, so that the field's own reader refuses it."""
    if is_free_text(field) or len(text) > limits.QUANTITY_CHARACTERS or not re.search("[A-Za-z(@×]", text):
        return Callout(text)
    rest = without_idle_words(text)
    owner, _, key = field.name.partition(".")
    if owner == "weld" and key in ("size", "length", "kind"):
        return _weld(key, rest)
    if owner in ("element", "support") and key in ("thickness", "shape"):
        return _plate(owner, key, rest) or _member(owner, key, rest)
    return Callout(rest)


def without_idle_words(text: str) -> str:
    return _without(_pattern("idle"), text) or text


def heading_callout(text: str) -> Callout:
    """The heading without what it says of every cell: "Weld (E70XX, each side)", or "Plate (A36)"."""
    given = []
    for name in ("sides", "electrode"):
        text, found = _take(name, text)
        given += found
    for bracket in re.findall(r"\(([^()]*)\)", text):
        if find_steel(bracket):
            text, given = text.replace(f"({bracket})", " "), [*given, ("element.grade", bracket)]
    return Callout(text, tuple(given))


def _take(name: str, text: str) -> tuple[str, list[tuple[str, str]]]:
    given = []
    for value, pattern in _words()["weld"][name].items():
        if found := _compiled(pattern).search(text):
            given.append((f"weld.{name}", found[0] if value == "itself" else str(value)))
            text = _without(found.re, text)
    return text, given


def _weld(key: str, text: str) -> Callout:
    given = []
    for name in _words()["weld"]:
        text, found = _take(name, text)
        given += found
    if key == "size" and len(both := _BY.split(text)) == 2 and _is_size_by_length(*both):
        text = both[0]
        given.append(("weld.length", _without(_pattern("long"), both[1])))
    elif key == "length":
        text = _without(_pattern("long"), text)
    own = [value for name, value in given if name == f"weld.{key}"]
    if own and not text:
        return Callout(own[0], tuple(pair for pair in given if pair != (f"weld.{key}", own[0])))
    if key == "kind" and text:
        return Callout(" ".join((*own, text)))
    return Callout(text or None, tuple(given))


def _is_size_by_length(size: str, length: str) -> bool:
    """5/16 x 12, but not the unequal legs of 5/16 x 3/8, nor a count as in 2 x 6."""
    leg, long = _magnitude(size), _magnitude(_without(_pattern("long"), length))
    return leg is not None and long is not None and long >= 4 * leg and size.strip() not in ("1", "2", "4")


def _plate(owner: str, key: str, text: str) -> Callout | None:
    rest = _without(_pattern("plate"), text)
    if rest == text and key == "shape":
        return None
    given = []
    if (grade := _GRADE.search(rest)) and find_steel(grade[1]):
        given.append((f"{owner}.grade", grade[1]))
        rest = rest[: grade.start()]
    if len(sizes := _BY.split(rest)) > 1 and sizes[-1].lower().endswith("mm"):
        sizes = [size if size.lower().endswith("mm") else f"{size} mm" for size in sizes]
    magnitudes = [_magnitude(size) for size in sizes]
    # 2 x 1/2 may be two plates.
    if None in magnitudes or (len(sizes) > 1 and sizes[0] == "2"):
        return None
    thickness = min(zip(magnitudes, sizes, strict=True))[1]
    if key == "shape":
        return Callout(None, ((f"{owner}.thickness", thickness), *given), len(sizes) > 1)
    return Callout(thickness, tuple(given), len(sizes) > 1)


def _member(owner: str, key: str, text: str) -> Callout:
    if (owner, key) == ("element", "shape") and (pair := _PAIR.fullmatch(text)):
        return Callout(pair[1], (("weld.sides", "2"),))
    for part, pattern in _words()["parts"].items() if key == "shape" else ():
        if (rest := _without(_compiled(pattern), text)) != text and rest:
            return Callout(_without(_pattern("member"), rest) or rest, ((f"{owner}.part", part),))
    return Callout(_without(_pattern("member"), text) or text if key == "shape" else text)


def _magnitude(text: str) -> float | None:
    try:
        return parse_quantity(text, Unit.LENGTH, "US")
    except BadValue:
        return None


def _without(pattern: re.Pattern[str], text: str) -> str:
    if not pattern.search(text):
        return text
    return " ".join(re.sub(r"\([\s,]*\)", " ", pattern.sub(" ", text)).split()).strip(" ,;-")


@cache
def _words() -> dict[str, Any]:
    return dict(read_knowledge("callouts.yaml"))


def _pattern(name: str) -> re.Pattern[str]:
    return _compiled(_words()[name])


@cache
def _compiled(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{pattern})(?![a-z])\.?", re.IGNORECASE)
