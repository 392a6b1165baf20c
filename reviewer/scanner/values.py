"""Every value that the patterns see in some statements, before any is believed."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate

from reviewer.scanner.figures import UNITS, DoubtfulFigure, read_figure
from reviewer.scanner.parts import Parts
from reviewer.scanner.pattern_file import ValueEntry
from reviewer.scanner.patterns import Patterns
from reviewer.scanner.sections import Spot

Value = str | float | bool

_UNIT = r"in|mm|ft|kips?|kN|ksi|MPa|(?:kips?|kN|k)[-·](?:in|ft|m)"
# Tables put the unit in brackets, before the number or after it, and Mathcad multiplies by it.
_UNIT_FIRST = re.compile(rf"[(\[]({_UNIT})\.?[)\]]([ :=]+(?:[A-Za-z]\w* +=? *)?)(-?\d[\d,./]*(?: \d+/\d+)?)")
_UNIT_DRESSED = re.compile(rf"(?<=\d)(?: *\[({_UNIT})\.?\]| ?· ?({_UNIT})\b)")
_METRIC = re.compile(r"mm|kN|MPa")


@dataclass(frozen=True)
class Candidate:
    field: str
    value: Value | None  # None where it is in doubt
    spot: Spot
    doubt: str | None = None
    metric: bool | None = None  # None where it has no unit


class Stretch:
    """Statements that are read together."""

    def __init__(self, spots: Sequence[Spot], patterns: Patterns) -> None:
        self.spots = spots
        self._patterns = patterns
        lines = [plain_units(spot.text) for spot in spots]
        self._starts = [0, *accumulate(len(line) + 1 for line in lines)]
        self._lines = lines
        self.text = "\n".join(lines)
        self._squashed = ["".join(line.lower().split()) for line in lines]

    def spot_of(self, source: str) -> Spot | None:
        found = self._patterns.regex(source).search(self.text)
        return self.spots[bisect_right(self._starts, found.start()) - 1] if found else None

    def types(self) -> list[Candidate]:
        entries = [entry for entry in self._patterns.file.values if entry.field == "type"]
        return [
            Candidate("type", entry.set, spot) for entry in entries for spot, _, _ in self._matches(entry)
        ]

    def candidates(self, type_: object, parts: Parts, *, fraction_font: bool) -> Iterator[Candidate]:
        for entry in self._patterns.file.values:
            if entry.field == "type" or (entry.types and type_ not in entry.types):
                continue
            for spot, match, start in self._matches(entry):
                field = entry.field
                if field.startswith("part."):
                    line = self._lines[bisect_right(self._starts, start) - 1]
                    role = parts.of_value(spot, line, match.start() - start, match.end() - start)
                    if role is None:
                        continue
                    field = role + field.removeprefix("part")
                if entry.set is not None:
                    yield Candidate(field, entry.set, spot)
                elif match["value"] is not None:
                    text = entry.prefix + match["value"] + entry.suffix
                    yield read_candidate(field, text, spot, fraction_font=fraction_font)

    def _matches(self, entry: ValueEntry) -> Iterator[tuple[Spot, re.Match[str], int]]:
        """Each with its statement, and where that statement starts."""
        patterns = self._patterns
        spans = [(0, len(self.text))]
        if entry.cue and patterns.trusts_cues:
            cued = {
                at for cue in entry.cue.split("|") for at, line in enumerate(self._squashed) if cue in line
            }
            spans = [(self._starts[at], self._starts[at + 1] - 1) for at in sorted(cued)]
        for match in (
            found for span in spans for found in patterns.regex(entry.match).finditer(self.text, *span)
        ):
            at = bisect_right(self._starts, match.start()) - 1
            if (
                (entry.only_if is None or patterns.found(entry.only_if, self._lines[at]))
                and not patterns.found(entry.unless, self._lines[at])
                and not patterns.found(entry.unless_in_joint, self.text)
            ):
                yield self.spots[at], match, self._starts[at]


def read_candidate(field: str, text: str, spot: Spot, *, fraction_font: bool) -> Candidate:
    name = field.rpartition(".")[2]
    if name not in UNITS:
        return Candidate(field, text.lower() if name == "part" else " ".join(text.split()), spot)
    try:
        value = read_figure(text, name, fraction_font=fraction_font)
    except DoubtfulFigure as error:
        return Candidate(field, None, spot, f"{' '.join(text.split())} is not believed: {error}")
    if name == "axial":  # calcs differ on the sign, so a word comes before it
        senses = set(re.findall(r"tension|compression", spot.text.lower()))
        if len(senses) == 2:
            return Candidate(field, None, spot, "it may be tension or compression, which are two load cases")
        value = value if not senses else abs(value) if senses == {"tension"} else -abs(value)
    has_unit = re.search(r'[A-Za-z"]', text)
    return Candidate(field, value, spot, metric=bool(_METRIC.search(text)) if has_unit else None)


def plain_units(text: str) -> str:
    if "[" in text or "(" in text or "·" in text:
        return _UNIT_DRESSED.sub(r" \1\2", _UNIT_FIRST.sub(r"\2\3 \1", text))
    return text
