"""Shapes, grades, marks and parts, wherever they stand in a text."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from reviewer.reference.shapes import Shape, find_shape
from reviewer.reference.steels import find_steel
from reviewer.scanner.patterns import Patterns

_SIZE = r"(?:\d+[- ]\d[/_]\d+|\d+[/_]\d+|\d*\.\d+|\d+)"
SHAPE = re.compile(
    rf"(?<![\w.])(?P<pair>2 ?-? ?|\(2\) ?-? ?)?"
    rf"(?P<name>(?:W|WT|HP|MC|C|S|M|HSS(?:_[A-Z]+)?|L)[ -]?\d[\d./_-]*(?: ?[xX×] ?{_SIZE}){{1,2}}"
    rf"|(?i:pipe) ?\d[\d./-]* ?(?i:std|x{{1,2}}-?s(?:trong)?))(?![\d/])"
)
GRADE = re.compile(
    r"(?<![\w.])A ?-?(?P<standard>36|992|1085|572|529|588|709|913|500|501|53)M?(?!\d|\.\d)"
    r"(?:,? ?(?:-|/|\(?(?i:gr(?:ade)?)\.?|-(?i:gr)\.?| )[ -]?(?P<grade>[3-7][0256]|345|[BC])"
    r"(?:\b|(?=[A-Z]{4}))(?! ksi|\.\d|/| in))?"
)
_BARE_GRADE = re.compile(r"(?i)\bgr(?:ade|\.)? ?50\b(?: \(?A572\)?)?")
_NOT_A_MARK = (
    r"A\d{2,4}\b|F\d{4}|E\d\d|PL\d|HSS|LRFD|ASD|(?:[B-K]\d|J10)[.-]\d+[a-z]?\b(?!-)|LC|[US]LS|Fy|Fu"
    r"|S\d{3}\b|M\d\d\b"
)
MARK = re.compile(
    rf"(?<![\w./-])(?!{_NOT_A_MARK})(?:\d{{1,3}}-|\d\d?/(?=[SDE]-?\d))?[A-Z]{{1,5}}"
    rf"(?:[-.][A-Z]{{1,2}})?[-._]?\d{{1,4}}[A-Za-z]?(?:[-./][A-Z]?\d+[A-Za-z]?|-[A-Z]{{1,2}}\b|-[a-h]\b)*"
    rf"(?![\w/×^]|\.\d)"
)

WELD_MARK = re.compile(r"W\d\w?")  # one of a connection's welds


def plain_mark(mark: str) -> str:
    return re.sub(r"[-._ ]", "", mark).upper()


def shapes_in(text: str) -> Iterator[tuple[re.Match[str], Shape | None]]:
    for found in SHAPE.finditer(text):
        name = re.sub(r"_[A-Z]+ ?", "", found["name"]).replace("×", "x").replace("_", "/")
        # In AISC's fraction font the last size is a letter or a lone digit, which no table lists.
        yield found, find_shape(name) or find_shape(re.sub(r" \d/\d+$", "", name))


def grades_in(text: str) -> Iterator[tuple[re.Match[str], str | None]]:
    for found in (
        _BARE_GRADE.finditer(text)
        if not re.search("A ?-?(?:529|588|709|913|992)|A ?-?572M?\\W+(?i:gr)", text)
        else ()
    ):
        yield found, "A572-50"
    for found in GRADE.finditer(text):
        standard = f"A{found['standard']}"
        steel = find_steel(f"{standard}-{found['grade']}") or find_steel(standard)
        yield found, steel.name if steel else None


class Noun(NamedTuple):
    start: int
    end: int
    part: str


@lru_cache(maxsize=8192)
def nouns_in(text: str, patterns: Patterns) -> list[Noun]:
    """The parts that a text names, in their order."""
    found: list[Noun] = []
    for part, source in patterns.file.parts.items() if text else ():
        for word in patterns.regex(source).finditer(text):
            if not any(noun.start < word.end() and word.start() < noun.end for noun in found):
                found.append(Noun(word.start(), word.end(), part))
    return sorted(found)
