"""The two parts that a calc says a weld joins."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from reviewer.scanner.calc.names import Noun, nouns_in, shapes_in
from reviewer.scanner.flow import Spot
from reviewer.scanner.joints.joint import Joint
from reviewer.scanner.patterns import Patterns

PLATES = frozenset(("gusset", "plate"))

MEMBERS = frozenset(("beam", "girder", "column", "chord", "support", "shapes"))

NOUN_OF_FAMILY = {
    "L": "angle",
    "C": "channel",
    "HSS_rect": "hss",
    "HSS_round": "hss",
    "W": "shapes",
    "WT": "shapes",
}

_WELDED_TO = re.compile(
    r"(?i)\b(?:welded|welds?|fillets?)\b(?:(?!bolted)[^.;]){0,50}?\b(?:to|onto|on|around|under)\b"
    r"(?! (?:both|each|one|three|develop))(?P<rest>(?:(?!\band\b|bolted)[^.;,]){0,60})"
)


class Pair(NamedTuple):
    """The two parts that the weld joins, as far as they are named."""

    element: str | None = None
    support: str | None = None
    words: str = ""  # those that name the support
    spot: Spot | None = None


def parts_named(text: str, patterns: Patterns) -> list[Noun]:
    shapes = (Noun(*found.span(), NOUN_OF_FAMILY[shape.family]) for found, shape in shapes_in(text) if shape)
    return sorted([*(noun for noun in nouns_in(text, patterns) if noun.part != "other"), *shapes])


def welded_pairs(joint: Joint) -> Iterator[Pair]:
    for spot in joint.told():
        for found in _WELDED_TO.finditer(spot.text) if "=" not in spot.text else ():
            before, after = (
                parts_named(text, joint.patterns) for text in (spot.text[: found.start()], found["rest"])
            )
            named = [noun.part for noun in after if noun.part not in ("shapes", "hss")] or [
                noun.part for noun in after
            ]
            named = named or (re.findall(r"(?i)flange|web", found["rest"]) and ["shapes"])
            if named:
                yield Pair(before[0].part if before else None, named[0], found["rest"], spot)


def titled_pair(joint: Joint) -> Pair:
    for title in (title for title in joint.titles if title.own or joint.in_a_row):
        offices = (joint.patterns.regex(source).search(title.text) for source in joint.patterns.file.joints)
        if found := next(filter(None, offices), None) or joint.patterns.says("pair", title.text):
            element, support = (nouns_in(found[role], joint.patterns) for role in ("element", "support"))
            if (
                element
                and support
                and element[0].part in PLATES
                and support[0].part in ("brace", "hss", "angle", "bar")
            ):
                element, support = support, element
            words = title.text[max(found.start("support") - 7, 0) :]
            return Pair(
                element[0].part if element else None,
                support[0].part if support else "shapes",
                words,
                title.spot,
            )
    return Pair()
