"""knowledge/headings.yaml: which field a column's heading names, and in what unit."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import Any, Literal, NamedTuple

from reviewer.common import limits
from reviewer.fields.catalogue import InputField, input_fields
from reviewer.fields.measures import Measure, find_measure
from reviewer.model.units import Unit
from reviewer.reference.files import read_knowledge

GUIDE_SHEET = "Input guide"
LISTS_SHEET = "Drop-down lists"

LONGEST_HEADING = 120
EITHER_SIGN = re.compile(r"(?:±|\+ ?/ ?[-−]|\+-) *")

# What is done with the sign of a load as it is written. "either" makes two load cases.
Sign = Literal["as_written", "reversed", "positive", "negative", "either"]

_BRACKETED = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_BEFORE_UNIT = re.compile(r"[\s,;:_/-]+|(?=[\"'”″’′°%])")
_DOTTED_ITEM = re.compile(r"(loads|whitmore)\.(\d{1,3})\.", re.IGNORECASE)
_COUNTED_ITEM = re.compile(r"(whitmore) ?([1-9]\d{0,2}) ", re.IGNORECASE)
_SIXTEENTHS = re.compile(r'(?:1?/16(?:ths?)?|16ths|sixteenths)(?: of an)? ?(?:in\.?|inch|")?', re.IGNORECASE)
_FULL_WIDTH = str.maketrans("（）［］，", "()[],")
_NO_UNIT = ("", "-", "–", "—")


class Name(NamedTuple):
    field: InputField
    presumed: bool = False
    plate: bool = False  # it calls the element a plate
    guessed: bool = False  # from its words, and so read only if its cells suit the field


class Heading(NamedTuple):
    name: Name
    item: int = 0  # of a list
    measure: Measure | None = None
    remark: str | None = None  # what is in its brackets, where that is not a unit
    method: str | None = None  # the design method that its loads are for
    sign: Sign | None = None
    variant: str | None = None  # such as max. Columns of one load that differ in this are each a load case
    types: tuple[str, ...] = ()  # the only types of connection of which it is true
    implies: tuple[tuple[str, str], ...] = ()  # other fields, as "Weld size (E.S.)" gives the sides


def is_force(field: InputField) -> bool:
    """Or a moment, of a load case."""
    return field.list_name == "loads" and field.unit in (Unit.FORCE, Unit.MOMENT)


@cache
def known() -> dict[str, Any]:
    return dict(read_knowledge("headings.yaml"))


def heading_key(text: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).lower().replace("#", "no"))


def written_heading(field: InputField) -> str:
    """The heading that our own workbooks give a field."""
    return spellings_of(field)[0]


def spellings_of(field: InputField) -> list[str]:
    owner, _, last = field.name.rpartition(".")
    if field.name in known()["headings"]:
        return list(known()["headings"][field.name])
    if owner in known()["owners"] and last in known()["part_headings"]:
        return [f"{a} {b}" for a in known()["owners"][owner] for b in known()["part_headings"][last]]
    return [field.label, *([last] if owner in ("facts", "calc") else [])]


@cache
def names() -> dict[str, Name]:
    fields = input_fields()
    found = {
        heading_key(spelling): Name(fields[name], presumed=True, plate=name.startswith("element."))
        for name, spellings in known()["presumed"].items()
        for spelling in spellings
    }
    for last, words in known()["part_headings"].items():
        for spelling in (f"{plate} {word}" for plate in known()["plates"] for word in words):
            found[heading_key(spelling)] = Name(fields[f"element.{last}"], plate=True)
    for field in fields.values():
        found |= {heading_key(spelling): Name(field) for spelling in (field.name, *spellings_of(field))}
    # Both read as a dotted name, but an engineer means something else by them.
    for key in (*map(heading_key, known()["ambiguous"]), "whitmorewidth", "whitmorelength"):
        found.pop(key, None)
    return found


@lru_cache(maxsize=4096)
def read_heading(text: str) -> Heading | None:
    text = " ".join(text.translate(_FULL_WIDTH).split())
    if len(text) > LONGEST_HEADING:
        return None
    if text.startswith("#"):
        count = behind_hash(text)
        is_count = count is not None and count.name.field.name in known()["counts"]
        return count._replace(name=count.name._replace(presumed=True)) if count and is_count else None
    if EITHER_SIGN.search(text):
        load = read_heading(EITHER_SIGN.sub("", text))
        return load._replace(sign="either") if load and is_force(load.name.field) else load
    item = 0
    if listed := _DOTTED_ITEM.match(text):
        text, item = f"{listed[1]}.{text[listed.end() :]}", int(listed[2])
    elif listed := _COUNTED_ITEM.match(text):
        text, item = f"{listed[1]} {text[listed.end() :]}", int(listed[2]) - 1
    heading = _with_unit(text)
    words, method = without_method(text)
    if method and (load := _with_unit(words)) and load.name.field.list_name == "loads":
        heading = load._replace(method=method)
    return heading._replace(item=item) if heading and item < limits.LIST_ITEMS else None


def behind_hash(text: str) -> Heading | None:
    """What a heading that starts with # would be without it."""
    return read_heading(re.sub(r"(?i)^[#\s]+(of\s+)?", "", text))


def without_method(text: str) -> tuple[str, str | None]:
    """A heading without a word such as "factored", and the design method that the word stands for."""
    for method, words in known()["loads_for"].items():
        rest, count = re.subn(rf"(?i)(?<![a-z])({'|'.join(w for w in words if len(w) > 2)})\b", "", text)
        if count:
            return rest.strip(" ,-"), method
    return text, None


def split_unit(text: str) -> list[tuple[str, Measure | None, str | None]]:
    """Each way to read a heading as a name, a unit and a remark, the longest name first."""
    text = text.translate(_FULL_WIDTH)
    if brackets := [bracket.strip(" ,;") for bracket in _BRACKETED.findall(text)]:
        measures = [measure for measure in map(unit_in, brackets) if measure]
        remarks = [bracket for bracket in brackets if bracket not in _NO_UNIT and not unit_in(bracket)]
        remark = ", ".join(remarks if len(measures) < 2 else brackets) or None
        return [
            (name, measure or next(iter(measures), None), remark)
            for name, measure, _ in split_unit(_BRACKETED.sub(" ", text).strip())
            if not (measure and measures)
        ]
    readings: list[tuple[str, Measure | None, str | None]] = []
    for gap in _BEFORE_UNIT.finditer(text):
        if gap.start() and (measure := unit_in(text[gap.end() :])):
            readings.insert(0, (text[: gap.start()], measure, None))
    # A name's key has no punctuation, so a closing " or ' must not be taken for part of it.
    return readings if readings and text[-1] in "\"'”″’′°%#" else [(text, None, None), *readings]


def unit_in(text: str) -> Measure | None:
    text = re.sub(r"^in (?=\w{2})", "", text.strip(" ()[]*"))
    return find_measure("sixteenths" if _SIXTEENTHS.fullmatch(text) else text)


def _with_unit(text: str) -> Heading | None:
    for words, measure, remark in split_unit(text):
        key = heading_key(words)
        dotted = input_fields().get(re.sub("[._]", ".", words.strip().lower(), count=1))
        if name := Name(dotted) if dotted else names().get(key):
            methods = (m for m, words in known()["loads_for"].items() if key in map(str.lower, words))
            variant = "tension" if key == "tension" else None
            return Heading(name, 0, measure, remark, next(methods, None), variant=variant)
    return None
