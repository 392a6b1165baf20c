"""Values that an office's own patterns match. They come before anything that the reader finds."""

import re
from bisect import bisect_right
from itertools import accumulate

from reviewer.fields.catalogue import find_field
from reviewer.fields.quantities import parse_quantity
from reviewer.scanner.calc.names import nouns_in
from reviewer.scanner.calc.quantities import whole_quantity
from reviewer.scanner.joints.joint import Joint, Open, Value
from reviewer.scanner.joints.pairs import Pair
from reviewer.scanner.joints.parts import ROLES, nouns_for
from reviewer.scanner.pattern_file import ValueEntry


def read_office_values(joint: Joint, *, types: bool) -> None:
    """With `types`, only those that set the type, on which the others may depend."""
    patterns, spots = joint.patterns, joint.spots + joint.common
    entries = [entry for entry in patterns.file.values if (entry.field == "type") == types]
    if not entries:
        return
    text = "\n".join(spot.text for spot in spots)
    starts = [0, *accumulate(len(spot.text) + 1 for spot in spots)]
    for entry in entries:
        if (entry.types and joint.word("type") not in entry.types) or patterns.found(
            entry.unless_in_joint, text
        ):
            continue
        for found in patterns.regex(entry.match).finditer(text):
            at = bisect_right(starts, found.start()) - 1
            spot = spots[at]
            if (entry.only_if and not patterns.found(entry.only_if, spot.text)) or patterns.found(
                entry.unless, spot.text
            ):
                continue
            name = _field(joint, entry, "\n".join(other.text for other in spots[max(at - 4, 0) : at + 1]))
            try:
                if name and (value := _value(entry, found, name)) is not None:
                    joint.take(name, value, spot)
            except ValueError as error:
                joint.doubts.append(
                    Open(name or entry.field, spot, f"{found['value']} is not believed: {error}")
                )


def _field(joint: Joint, entry: ValueEntry, text: str) -> str | None:
    """`part.` stands for the part that was last spoken of."""
    if not entry.field.startswith("part."):
        return entry.field
    for noun in nouns_in(text, joint.patterns)[-1:]:
        for role in ROLES:
            if noun.part in nouns_for(joint, role, Pair()):
                return role + entry.field.removeprefix("part")
    return None


def _value(entry: ValueEntry, found: re.Match[str], name: str) -> Value | None:
    if entry.set is not None or found["value"] is None:
        return entry.set
    text = " ".join((entry.prefix + found["value"] + entry.suffix).split())
    field = find_field(name)
    if not field or not field.unit:
        return text.lower() if name.endswith(".part") else text
    printed = whole_quantity(text)
    value = (
        printed.value
        if printed and printed.kind == "length" and "D_" not in name
        else parse_quantity(text, field.unit, "US")
    )
    return (
        -abs(value)
        if name.endswith("axial")
        and "compression" in found.string[found.start() :].partition("\n")[0].lower()
        else value
    )
