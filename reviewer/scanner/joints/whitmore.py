"""How a member's force spreads to a plate's weld, where the calc prints the geometry."""

import math
from collections.abc import Iterator
from itertools import product

from reviewer.checks.pad import plain_constants
from reviewer.scanner.calc.entry import Entry
from reviewer.scanner.calc.quantities import close
from reviewer.scanner.joints.joint import Joint, Option

_COUNTS = ("two", "three", "four", "five", "six", "seven", "eight")


def read_whitmore(joint: Joint) -> None:
    printed = [
        option
        for option in joint.options("Whitmore width", "length", 2, 200)
        if _plain(joint, option, "Whitmore width")
    ]
    widths, gaps = (_likely(joint, name) for name in ("fastener width", "fastener gap"))
    if single := joint.spot_saying("one_bolt_line"):
        widths = [Option(0, 7, (Entry(single, "prose"),))]
    spread = 2 * math.tan(math.radians(plain_constants().whitmore_spread))
    found = []
    for width, length, gap in product(widths, _lengths(joint), [*gaps, None]):
        reaches = [length.value, *([length.value + gap.value] if gap else [])]
        shown = [
            any(close(width.value + spread * reach, option.value, 0.008) for option in printed)
            for reach in reaches
        ]
        if gap is None or gap.entry not in (width.entry, length.entry):
            found.append(
                (
                    width.score + length.score + (gap.score if gap else 3) + 5 * sum(shown),
                    shown,
                    width,
                    length,
                    gap,
                )
            )
    if found:
        _, shown, width, length, gap = max(found, key=lambda reading: reading[0])
        if gap and (any(shown) or min(width.score, length.score, gap.score) >= 5):
            for name, option, seen in (
                ("width", width, any(shown)),
                ("length", length, any(shown)),
                ("gap", gap, shown[-1]),
            ):
                joint.take(
                    f"whitmore.{name}", option.value, option.entry.spot, "corroborated" if seen else "read"
                )
            _read_angle(joint)
    weld = joint.number("weld.length")
    if spot := joint.spot_saying("flat_bar"):
        joint.take("facts.flat_bar", True, spot)
    if "whitmore.gap" not in joint.values and weld:
        printed = [option for option in printed if _is_called_a_width(joint, option.entry)]
        # The spread only widens on its way to the weld.
        if wide := next(
            (option for option in printed if option.value >= weld and "hanger" in joint.tags), None
        ):
            joint.take("facts.whitmore_engages_interface", True, wide.entry.spot, "inferred")
        elif short := next(
            (option for option in printed if joint.patterns.says("at_the_weld", option.entry.near)), None
        ):
            joint.take("facts.whitmore_engages_interface", short.value >= weld, short.entry.spot, "inferred")
        elif spot := joint.spot_saying("wholly_engaged"):
            joint.take("facts.whitmore_engages_interface", True, spot)


def _is_called_a_width(joint: Joint, entry: Entry) -> bool:
    """Not just any number in a check of the Whitmore section, since a width can waive the factor."""
    return "tan" in entry.formula or bool(joint.patterns.says("whitmore_width", entry.label))


def _plain(joint: Joint, option: Option, name: str) -> bool:
    return option.score >= 3.5 and joint.weight(option.entry, name) > 0


def _likely(joint: Joint, name: str) -> list[Option]:
    return [option for option in joint.options(name, "length", 0.25, 60) if _plain(joint, option, name)][:3]


def _lengths(joint: Joint) -> Iterator[Option]:
    yield from _likely(joint, "fastener length")
    pitches = [option for option in joint.options("bolt pitch", "length", 1.5, 8) if option.score > 0][:1]
    for pitch in (pitch for pitch in pitches if joint.weight(pitch.entry, "bolt pitch") > 0):
        rows = [
            option for option in joint.options("bolt rows", None, 2, 20) if _plain(joint, option, "bolt rows")
        ]
        for spot in joint.told():
            for found in joint.patterns.words(rf"({'|'.join(_COUNTS)}) (?:bolt )?rows").finditer(spot.text):
                yield Option((_COUNTS.index(found[1].lower()) + 1) * pitch.value, 5.5, pitch.entries)
        for count in rows[:2]:
            yield Option((count.value - 1) * pitch.value, count.score - 0.5, count.entries)
        if not rows:  # then only a printed width can tell how many there are
            yield from (Option(spaces * pitch.value, 3, pitch.entries) for spaces in range(1, 8))


def _read_angle(joint: Joint) -> None:
    if "hanger" not in joint.tags:
        for option in joint.options("angle to the weld", "angle", 10, 90)[:1]:
            if _plain(joint, option, "angle to the weld"):
                joint.take("whitmore.angle", option.value, option.entry.spot)
