"""What the user says that a column means: `P` is "Axial force, kips, compression positive"."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from reviewer.common.messages import BadValue, either, nearest, quoted
from reviewer.fields.catalogue import InputField, input_fields
from reviewer.fields.measures import DIMENSIONS
from reviewer.intake.schedule.headings import (
    EITHER_SIGN,
    Heading,
    Sign,
    is_force,
    read_heading,
    split_unit,
    unit_in,
    without_method,
    written_heading,
)

IGNORE = "ignore"

_ALONG_A_MEMBER = ("loads.axial", "loads.brace", "loads.brace_2", "loads.other_edge.axial")
_AXIAL_SIGNS: dict[str, Sign] = {
    "tension positive": "as_written",
    "compression positive": "reversed",
    "either sign": "either",
}
_OTHER_SIGNS: dict[str, Sign] = {"as written": "as_written", "reversed": "reversed", "either sign": "either"}
_ONLY = re.compile(r"(?:^|,)\s*only\s+(.+)", re.IGNORECASE | re.DOTALL)
_SYMBOL = 2  # letters, up to which case matters: T is a torque, and t a thickness


class Meaning(NamedTuple):
    heading: Heading | None  # None where the column gives no field
    only: tuple[str, ...]  # the values of the rows to read, if not all
    text: str
    ignored: bool = False  # without this or a heading, the column keeps the meaning that it has


def signs_of(given: InputField) -> dict[str, Sign]:
    if not is_force(given):
        return {}
    return _AXIAL_SIGNS if needs_sign(given) else _OTHER_SIGNS


def needs_sign(given: InputField) -> bool:
    """Analysis programs differ on whether tension is positive."""
    return given.name in _ALONG_A_MEMBER


def meaning_text(
    field: str | None, unit: str | None = None, sign: str | None = None, only: Iterable[str] = ()
) -> str:
    """A meaning from its parts. With no field, the column is not read."""
    values = " or ".join(only)
    return ", ".join(filter(None, (field, unit, sign, values and f"only {values}"))) or IGNORE


def read_meaning(written: str) -> Meaning:
    text = " ".join(written.split())
    only = _ONLY.search(text)
    values = tuple(filter(None, re.split(r" ?, ?(?:or )?| or ", only[1]))) if only else ()
    name, *details = (part.strip() for part in text[: only.start() if only else None].split(","))
    if (name.lower() == IGNORE or (only and not name)) and not details:
        return Meaning(None, values, text, ignored=bool(name))
    heading = read_heading(name)
    if heading is None or heading.remark or heading.name.field.name.startswith("scanned."):
        known = [*input_fields(), *map(written_heading, input_fields().values())]
        hint = f"did you mean {close}? Write" if (close := nearest(name, known)) else "write"
        raise BadValue(f"{quoted(name)} is not a field; {hint} a heading such as Mark or Shear, or {IGNORE}")
    given = heading.name.field
    for detail in filter(None, details):
        heading = _with_detail(heading, detail)
    if heading.measure and (not given.unit or heading.measure.dimension != DIMENSIONS[given.unit]):
        raise BadValue(f"{heading.measure.name} is not a unit of {written_heading(given)}")
    if needs_sign(given) and heading.sign is None:
        raise BadValue(
            f"programs differ on the sign of this force; after a comma, add {either(_AXIAL_SIGNS)}"
        )
    return Meaning(heading._replace(name=heading.name._replace(presumed=False)), values, text)


def described(heading: Heading) -> str:
    signs = [words for words, sign in signs_of(heading.name.field).items() if sign == heading.sign]
    unit = [f"in {heading.measure.name}"] if heading.measure else []
    return ", ".join((written_heading(heading.name.field), *unit, *signs))


def applied(meant: Heading, text: str, *, whole: bool) -> Heading:
    """With the unit and design method of the column's own heading. `whole` is from `ColumnMap.find`."""
    given, own = meant.name.field, read_heading(text)
    words, measure, remark = (split_unit(text) or [(text, None, None)])[-1]
    dimension = given.unit and DIMENSIONS[given.unit]
    if not dimension or (measure and "(" not in text and "[" not in text and measure.dimension != dimension):
        measure = None  # the M of "Moment M" is no meter
    method = without_method(text)[1] or (own and own.method)
    return meant._replace(
        measure=measure or meant.measure,
        remark=None if measure or (whole and meant.measure) else remark,
        method=(meant.method or method) if is_force(given) else None,
        sign="either" if is_force(given) and EITHER_SIGN.search(text) else meant.sign,
        variant=" ".join(words.split()) if is_force(given) else None,
    )


def _with_detail(heading: Heading, detail: str) -> Heading:
    signs = signs_of(heading.name.field)
    if detail.lower() in signs and heading.sign is None:
        return heading._replace(sign=signs[detail.lower()])
    if (measure := unit_in(detail)) and heading.measure is None:
        return heading._replace(measure=measure)
    wanted = f"one unit, and one of {either(signs)}" if signs else "one unit"
    raise BadValue(f"{quoted(detail)} is not understood; after the field, expected at most {wanted}")


class ColumnMap:
    """Meanings by heading; a later one wins. `Forces!P` holds on that sheet alone, and there beats `P`."""

    def __init__(self, meanings: Iterable[tuple[str, Meaning]]) -> None:
        self._meanings = {_key(*written.rpartition("!")[::2]): meaning for written, meaning in meanings}
        self._used: set[int] = set()

    def find(self, sheet: str | None, heading: str) -> tuple[Meaning, bool] | None:
        """With whether the user named all of the heading, and not just the words before its unit."""
        if not self._meanings:
            return None
        texts = [heading, *(words for words, _, _ in split_unit(heading))]
        for scope in (sheet or "", ""):
            for text in texts:
                if meaning := self._meanings.get(_key(scope, text)):
                    return meaning, text is heading
        return None

    def use(self, meanings: Iterable[Meaning | None]) -> None:
        self._used.update(map(id, meanings))

    def was_used(self, written: str) -> bool:
        return id(self._meanings[_key(*written.rpartition("!")[::2])]) in self._used


def _key(sheet: str, heading: str) -> tuple[str, str]:
    """Without spaces, and without the brackets, since a unit may stand in them or in the row below."""
    letters = re.sub(r"[\s_()\[\]]|(?<=\w)-(?=\w)", "", heading)
    return sheet.strip(" '").casefold(), letters if len(letters) <= _SYMBOL else letters.casefold()
