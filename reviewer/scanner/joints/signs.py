"""What some statements show of a weld calculation."""

from collections.abc import Container, Iterable, Sequence
from enum import Flag, auto

from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.flow import Spot
from reviewer.scanner.joints.cues import PLAIN, weight_of
from reviewer.scanner.patterns import Patterns


class Sign(Flag):
    SIZED = auto()  # a required size
    CHECKED = auto()  # that, or a strength or a ratio
    STATED = auto()  # a size
    HIT = auto()
    LOADED = auto()
    SPOKEN_OF = auto()


NO_SIGN = Sign(0)
OF_A_WELD = Sign.CHECKED | Sign.STATED | Sign.HIT
_SIZES = ("length", "sixteenths", None)
_SHOWN_BY = (
    ("required size", _SIZES, Sign.SIZED | Sign.CHECKED),
    ("weld strength", ("force", "line", None), Sign.CHECKED),
    ("weld ratio", (None,), Sign.CHECKED),
    ("weld size", _SIZES, Sign.STATED),
)


def signs_in_values(entries: Iterable[Entry], patterns: Patterns) -> Sign:
    signs = NO_SIGN
    for entry in entries:
        if entry.quantity is None:
            continue
        if entry.from_weld:
            signs |= Sign.STATED
        if entry.quantity.kind == "force" and not entry.steps:
            signs |= Sign.LOADED
        for quantity, kinds, sign in _SHOWN_BY:
            if (
                sign not in signs
                and entry.quantity.kind in kinds
                and weight_of(entry, quantity, patterns) >= PLAIN
            ):
                signs |= sign
    return signs


def signs_in(
    entries: Iterable[Entry], spots: Sequence[Spot], hits: Container[tuple[int, int]], patterns: Patterns
) -> Sign:
    """A value with a mark of its own is left to its row."""
    signs = signs_in_values((entry for entry in entries if not entry.key), patterns)
    if any(spot.order in hits for spot in spots):
        signs |= Sign.HIT
    return signs | Sign.SPOKEN_OF if any(patterns.says("weld", spot.text) for spot in spots) else signs
