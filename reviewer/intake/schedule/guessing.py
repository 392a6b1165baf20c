"""A heading that is not listed, read from its words: "Tab thk.", "Weld to beam, size", "Design shear Vu"."""

import re
from functools import lru_cache
from itertools import permutations

from reviewer.fields.catalogue import input_fields
from reviewer.fields.measures import DIMENSIONS, Measure
from reviewer.intake.schedule.callouts import heading_callout
from reviewer.intake.schedule.headings import (
    EITHER_SIGN,
    LONGEST_HEADING,
    Heading,
    Name,
    is_force,
    known,
    read_heading,
    split_unit,
    without_method,
)

_MOST_WORDS = 4
_MAY_IMPLY = {"weld": ("weld.size", "weld.length"), "element": ("element.thickness",)}


@lru_cache(maxsize=4096)
def guess_heading(text: str) -> Heading | None:
    if len(text) > LONGEST_HEADING or text.startswith("#"):
        return None
    rest, implied, _ = heading_callout(text)
    heading = _guess(rest or "") if implied else None
    name = heading.name.field.name if heading else ""
    if heading and all(name in _MAY_IMPLY.get(other.partition(".")[0], ()) for other, _ in implied):
        # A length "each side" is that of one line, however many lines there are.
        kept = (pair for pair in implied if name != "weld.length" or pair != ("weld.sides", "2"))
        return heading._replace(implies=tuple(kept))
    return _guess(text)


def _guess(text: str) -> Heading | None:
    plain, method = without_method(EITHER_SIGN.sub(" ", " ".join(text.split())).strip())
    for words, measure, remark in split_unit(plain) if plain else ():
        phrase = _reworded(f"{words} {remark or ''}")
        bounds = re.findall(r"\b(max|min)\b", phrase)
        heading = _read([word for word in phrase.split() if word not in bounds], measure)
        if heading is None or not _fits(heading, measure):
            continue
        if is_force(heading.name.field):
            heading = heading._replace(
                method=method or heading.method,
                sign="either" if EITHER_SIGN.search(text) else heading.sign,
                variant=" ".join(filter(None, (*bounds, heading.variant))) or None,
            )
        elif bounds or method:
            continue  # a minimum weld size is a limit, and not the weld
        return heading._replace(name=heading.name._replace(presumed=True, guessed=True), measure=measure)
    return None


def _reworded(text: str) -> str:
    text = re.sub("(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text)  # OutputCase
    phrase = " ".join(re.findall(r"[^\W_]+|@", re.sub("['’]", "", text.lower().replace("#", " no "))))
    for pattern, plain in known()["rewordings"].items():
        phrase = " ".join(re.sub(rf"(?<!\S)(?:{pattern})(?!\S)", plain, phrase).split())
    return phrase


def _fits(heading: Heading, measure: Measure | None) -> bool:
    unit = heading.name.field.unit
    return measure is None or (unit is not None and measure.dimension == DIMENSIONS[unit])


def _read(words: list[str], measure: Measure | None) -> Heading | None:
    if not 0 < len(words) <= _MOST_WORDS:
        return None
    phrase = " ".join(words)
    for guess in known()["guesses"]:
        if re.fullmatch(guess["words"], phrase) and guess.get("unit_of") in (
            None,
            measure and measure.dimension,
        ):
            field = input_fields()[guess["field"]]
            name = Name(field, plate=field.name == "element.thickness")
            details = {key: guess[key] for key in ("method", "sign", "variant") if key in guess}
            return Heading(name, types=tuple(guess.get("types", ())), **details)
    for order in permutations(words):
        if (heading := read_heading(" ".join(order))) and not heading.measure:
            return heading
    # A name beside its symbol: "Shear Vu".
    for stem, symbol in ((words[:-1], words[-1:]), (words[1:], words[:1])) if len(words) > 1 else ():
        named, marked = _read(stem, measure), _read(symbol, measure)
        if named and marked and named.name.field is marked.name.field:
            return named._replace(
                method=named.method or marked.method,
                sign=named.sign or marked.sign,
                variant=named.variant or marked.variant,
            )
    return None
