"""What the user says that a column means: `P` is "Axial force, kips, compression positive"."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from reviewer.common.messages import BadValue, either, nearest, quoted
from reviewer.fields.catalogue import InputField, input_fields
from reviewer.fields.measures import DIMENSIONS, spelt_out
from reviewer.fields.quantities import Notation
from reviewer.fields.values import Figure, read_value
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
_DEFAULT = re.compile(r"default (.+)", re.IGNORECASE)
_STANDS_FOR = re.compile(r"(.+) is (.+)")
_SYMBOL = 2  # letters, up to which case matters: T is a torque, and t a thickness


class Meaning(NamedTuple):
    heading: Heading | None  # None where the column gives no field
    only: tuple[str, ...]  # the values of the rows to read, if not all
    text: str
    ignored: bool = False  # without this or a heading, the column keeps the meaning that it has
    words: tuple[tuple[str, str], ...] = ()  # what its cells say, and what each stands for
    default: str | None = None  # there need be no such column: the heading is a field, and this is its value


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


def read_meaning(key: str, written: str) -> Meaning:
    text = " ".join(written.split())
    if default := _DEFAULT.fullmatch(text):
        return _read_default(key.rpartition("!")[2], default[1], text)
    only = _ONLY.search(text)
    values = tuple(filter(None, re.split(r" ?, ?(?:or )?| or ", only[1]))) if only else ()
    parts = [part.strip() for part in text[: only.start() if only else None].split(",")]
    words = tuple((found[1], found[2]) for part in parts if (found := _STANDS_FOR.fullmatch(part)))
    name, *details = [part for part in parts if not _STANDS_FOR.fullmatch(part)] or [""]
    if (name.lower() == IGNORE or ((only or words) and not name)) and not details:
        return Meaning(None, values, text, bool(name), words)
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
    return Meaning(heading._replace(name=heading.name._replace(presumed=False)), values, text, words=words)


def _read_default(label: str, value: str, text: str) -> Meaning:
    heading = read_heading(label)
    if heading is None or heading.remark or heading.name.presumed or heading.name.field.name == "id":
        raise BadValue("only a field takes a default; name it by its usual heading, such as Support grade")
    given = heading.name.field
    if given.name in ("design_method", "units"):
        raise BadValue("this has an option of its own: --design-method or --units")
    tried = [read_value(given, Figure(value, Notation(heading.measure)), system) for system in ("US", "SI")]
    if tried[0].value is None and tried[1].value is None:
        raise BadValue(tried[0].error or "the default is empty")
    if tried[0].value != tried[1].value:
        raise BadValue(f"write the unit after {quoted(value)}, since this may be used with any schedule")
    return Meaning(heading, (), text, default=value)


def described(meaning: Meaning, heading: Heading | None) -> str:
    if heading is None:
        return "is left out"
    signs = [words for words, sign in signs_of(heading.name.field).items() if sign == heading.sign]
    unit = [f"in {spelt_out(heading.measure)}"] if heading.measure else []
    words = (f"{quoted(own)} being {ours}" for own, ours in meaning.words)
    return ", ".join((f"is {written_heading(heading.name.field)}", *unit, *signs, *words))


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
                if (meaning := self._meanings.get(_key(scope, text))) and not meaning.default:
                    return meaning, text is heading
        return None

    def defaults(self, sheet: str | None) -> list[Meaning]:
        scopes = dict.fromkeys((_key(sheet or "", "")[0], ""))
        found = [m for scope in scopes for key, m in self._meanings.items() if key[0] == scope and m.default]
        self.use(found)
        return found

    def use(self, meanings: Iterable[Meaning | None]) -> None:
        self._used.update(map(id, meanings))

    def was_used(self, written: str) -> bool:
        return id(self._meanings[_key(*written.rpartition("!")[::2])]) in self._used


def _key(sheet: str, heading: str) -> tuple[str, str]:
    """Without spaces, and without the brackets, since a unit may stand in them or in the row below."""
    letters = re.sub(r"[\s_()\[\]]|(?<=\w)-(?=\w)", "", heading)
    return sheet.strip(" '").casefold(), letters if len(letters) <= _SYMBOL else letters.casefold()
