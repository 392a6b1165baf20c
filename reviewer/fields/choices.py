"""Values that are words: text, choices, yes or no, grades and shapes."""

import re
import unicodedata
from functools import cache
from typing import Any

from reviewer.common import limits
from reviewer.common.messages import BadValue, either, nearest, quoted
from reviewer.fields.catalogue import InputField
from reviewer.reference.connection_types import connection_types
from reviewer.reference.files import read_knowledge
from reviewer.reference.shapes import find_shape, nearest_shapes, shape_names
from reviewer.reference.steels import find_steel, steel_names

# Control codes, marks that reverse the direction of text, and what XML cannot hold.
_FORBIDDEN = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_MACHINE_READ = ("scanned.file", "scanned.readings.passage")
_MAY_RUN_OVER_LINES = ("description", "scanned.readings.passage")
_MISTYPED = 0.8  # the least likeness


def read_text(field: InputField, value: object) -> str | None:
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise BadValue(f"expected text, not {quoted(value)}")
    text = value if isinstance(value, str) else quoted(value).strip("`")
    longest = limits.ID_CHARACTERS if field.name == "id" else limits.TEXT_CHARACTERS
    if len(text) > longest:
        raise BadValue(f"this is {len(text):,} characters long, and the limit is {longest:,}")
    if field.name in _MACHINE_READ:
        text = _FORBIDDEN.sub(" ", text)
    elif found := _FORBIDDEN.search(text):
        raise BadValue(f"{quoted(text)} holds the control character U+{ord(found[0]):04X}; retype it")
    text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    if field.name in _MAY_RUN_OVER_LINES:
        return "\n".join(text.splitlines()).strip() or None
    return " ".join(text.split()) or None


def read_choice(field: InputField, value: object) -> str | int:
    key = _key(value)
    if key in _choices(field):
        return _choices(field)[key]
    for choice, pattern in _spellings()["patterns"].get(field.name, {}).items():
        if re.fullmatch(pattern, key):
            return str(choice)
    for plainer in _plainer_types(value) if field.name == "type" else ():
        if plainer in _choices(field):
            return _choices(field)[plainer]
    for pattern, advice in _spellings()["refused"].get(field.name, {}).items():
        if re.fullmatch(pattern, key):
            raise BadValue(f"{quoted(value)} {advice}")
    if field.name == "type":  # one that only sounds alike, as bearing plate does, would model another joint
        close = nearest(key, (word for word in _choices(field) if word[:2] == key[:2]), _MISTYPED)
    else:
        close = nearest(key, _choices(field)) if len(key) > 2 else None
    hint = f"did you mean {_choices(field)[close]}? Expected" if close else "expected"
    raise BadValue(f"{quoted(value)} is not a choice here; {hint} {either(field.choices)}")


def _plainer_types(value: object) -> list[str]:
    """Without abbreviations, a plural, or a word that any type may have: "Hanger PLs", "Shear tab conn."."""
    words = re.findall(r"[^\W_]+", str(value)[: limits.ID_CHARACTERS].lower())
    key = _key(" ".join(_spellings()["type_words"].get(word, word) for word in words))
    single = key.removesuffix("s")
    return [key, single, re.sub("(?<=gusset)plate$|(?<=tab)plate$", "", single)]


def choice_spellings(field: InputField) -> str:
    """A regular expression, in the dialect of JSON Schema, for the ways to write this field's choices."""
    gap = "[^A-Za-z0-9]*"
    joint = f"{gap}(and{gap})?"
    words = []
    for choice in field.choices:
        for word in (choice, *_spellings()["words"].get(field.name, {}).get(choice, ())):
            pieces = [piece for piece in re.findall("[a-z]+|[0-9]+", str(word).lower()) if piece != "and"]
            between = joint if field.name == "facts.load_pattern" else gap
            words.append(between.join(re.sub("[a-z]", _either_case, piece) for piece in pieces))
    if field.name in _spellings()["patterns"]:
        words.append("[EeFf]?[Rr]?[ -]?[0-9].*")
    return f"^{gap}({'|'.join(words)})?{gap}$"


def _either_case(letter: re.Match[str]) -> str:
    return f"[{letter[0].upper()}{letter[0]}]"


def read_flag(value: object) -> bool:
    if isinstance(value, bool):
        return value
    for answer, word in ((True, "yes"), (False, "no")):
        if _key(value) in _spellings()[word]:
            return answer
    raise BadValue(f"expected yes or no (or true or false), not {quoted(value)}")


def read_grade(text: str) -> str:
    if steel := find_steel(text):
        return steel.name
    key = _key(text).removeprefix("astm")
    family = [name for name in steel_names() if _key(name.partition("-")[0]) == key]
    if family:
        raise BadValue(f"{quoted(text)} has several grades; write {either(family)}")
    if number := re.fullmatch(r"(?:grade|gr)?(\d\d)(?:ksi)?", key):
        family = [name for name in steel_names() if name.endswith(f"-{number[1]}")]
    close = nearest(re.sub("grade|gr", "-", key), steel_names())
    hint = f"did you mean {either(family or [close])}? Otherwise" if family or close else "instead"
    raise BadValue(f"unknown grade {quoted(text)}; {hint} leave the grade out and give Fy and Fu")


def read_shape(text: str) -> str:
    if shape := find_shape(text):
        return shape.name
    if re.match(r"2[ -]?L", text, re.IGNORECASE):
        raise BadValue(f"{quoted(text)} is a pair; name one angle, such as L4x4x3/8, and set weld.sides to 2")
    if re.match(r"PL|FB|BAR|PLATE", text, re.IGNORECASE):
        raise BadValue(f"{quoted(text)} is a plate; leave the shape out and give the thickness")
    close = nearest_shapes(text) or [name for name in [nearest(text, shape_names(), 0.7)] if name]
    hint = f"did you mean {either(close)}? Otherwise" if close else "expected an AISC name such as W14x53, or"
    raise BadValue(f"unknown shape {quoted(text)}; {hint} leave the shape out and give the thickness")


def _key(value: object) -> str:
    """What is left of a word without its case and separators. A number keeps its sign and its point."""
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        return "?"
    text = value if isinstance(value, str) else quoted(value).strip("`")
    text = unicodedata.normalize("NFKC", _INVISIBLE.sub("", text)).strip().lower()
    if re.fullmatch(r"-?\d*[.,]?\d+", text):
        return re.sub(r"[.,]0+$", "", text)
    return re.sub(r"\band\b|[\s_.,/⁄+&()‐-―−-]", "", text)


@cache
def _spellings() -> dict[str, Any]:
    spellings = dict(read_knowledge("spellings.yaml"))
    spellings["words"]["type"] = {name: traits.spellings for name, traits in connection_types().items()}
    return spellings


@cache
def _choices(field: InputField) -> dict[str, str | int]:
    others = _spellings()["words"].get(field.name, {})
    return {_key(word): choice for choice in field.choices for word in (choice, *others.get(choice, ()))}


def known_grades() -> list[str]:
    return list(steel_names())


def known_shapes() -> list[str]:
    return shape_names()


def joint_of(kind: object) -> str | None:
    """The kind of joint that a type has, or None for anything that is no type."""
    return connection_types()[kind].joint if isinstance(kind, str) and kind in connection_types() else None


def types_by_family() -> dict[str, list[str]]:
    families: dict[str, list[str]] = {}
    for name, traits in connection_types().items():
        families.setdefault(traits.family, []).append(name)
    return families
