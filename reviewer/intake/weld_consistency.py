"""A weld's keys, against each other and against the type of joint."""

import math
from collections.abc import Iterator

from reviewer.common.messages import either
from reviewer.fields.choices import joint_of
from reviewer.fields.magnitudes import plausible_values
from reviewer.intake.faults import Fault
from reviewer.intake.records import MISSPELT, Stated
from reviewer.model.units import Unit, UnitSystem, format_quantity
from reviewer.reference.connection_types import connection_types

_SHAPES_USING = {
    "leg": ("C", "L"),
    "spacing": ("parallel", "box"),
    "end_weld": ("parallel",),
    "diameter": ("circle",),
}
_LAPPED = ("end_loaded", "in_plane")
_SHORTEST_SEGMENT = 1e-6


def weld_faults(stated: Stated, system: UnitSystem) -> Iterator[Fault]:
    joint, weld = stated.get("type") or "", stated.get("weld") or {}
    opposite = (stated.get("support") or {}).get("opposite") or {}
    if weld.get("kind", "fillet") == "fillet" and (slip := _huge_fillet(weld.get("size"), system)):
        yield Fault(("weld", "size"), slip)
    if slip := _huge_fillet(opposite.get("size"), system):
        yield Fault(("support", "opposite", "size"), slip)

    if joint_of(joint) in _LAPPED:
        yield from _lapped_faults(joint, weld, bool(opposite))
    if joint_of(joint) == "plate_edge":
        yield from _plate_edge_faults(joint, weld)
    elif weld.get("segments"):
        yield from _segment_faults(weld)
    else:
        yield from _unused_dimensions(joint, weld)
    if "pitch" in weld or "intermittent_length" in weld:
        yield from _stitch_faults(joint, weld)


def _huge_fillet(size: float | None, system: UnitSystem) -> str | None:
    if size is None or size < plausible_values()["fillet_under"]:
        return None
    question = f"was {size:g}/16 or {size:g} mm meant?" if system == "US" else "check the number and its unit"
    return (
        f"a fillet of {format_quantity(size, Unit.LENGTH, system, given=True)} is not plausible; {question}"
    )


def _plate_edge_faults(joint: str, weld: Stated) -> Iterator[Fault]:
    for key in ("shape", "segments", *_SHAPES_USING):
        if weld.get(key) not in (None, "line"):
            yield Fault(
                ("weld", key),
                f"type {joint} is a plate welded along one edge, so this would go unread; "
                "a weld group that stands on its support is a member_end",
            )


def _lapped_faults(joint: str, weld: Stated, has_opposite: bool) -> Iterator[Fault]:
    if weld.get("kind") in ("pjp", "cjp"):
        yield Fault(
            ("weld", "kind"), f"a {joint} is lapped and takes fillets, not a {weld['kind'].upper()} weld"
        )
    if weld.get("shape") in ("circle", "outline"):
        yield Fault(
            ("weld", "shape"), f"only a member_end takes this shape; list a {joint}'s welds as segments"
        )
    traits = connection_types()[joint]
    if traits.always_both_sides and weld.get("sides") == 1:
        instead = "a single angle is a lapped_plate" if joint == "double_angle" else "leave the sides out"
        yield Fault(("weld", "sides"), f"a {joint} has two like sets of welds; {instead}")
    outstanding_legs = joint == "double_angle" and weld.get("shape") == "line"
    if has_opposite and not outstanding_legs and weld.get("sides", traits.sides) == 2:
        yield Fault(("support", "opposite"), "this joint is already welded to both faces of the support")


def _segment_faults(weld: Stated) -> Iterator[Fault]:
    for key in ("shape", "length", *_SHAPES_USING):
        if weld.get(key) is not None:
            yield Fault(("weld", key), "the segments give the whole group; leave out either this or them")
    for index, (x1, y1, x2, y2) in enumerate(weld["segments"]):
        if math.hypot(x2 - x1, y2 - y1) < _SHORTEST_SEGMENT:
            yield Fault(("weld", "segments", index), f"segment {index + 1} starts and ends at the same point")


def _shape(joint: str | None, weld: Stated) -> str | None:
    usual = connection_types()[joint].group if joint and joint_of(joint) in _LAPPED else None
    return None if MISSPELT in weld else weld.get("shape", usual)


def _unused_dimensions(joint: str | None, weld: Stated) -> Iterator[Fault]:
    shape = _shape(joint, weld)
    for key, shapes in _SHAPES_USING.items():
        if key == "leg" and "shape" not in weld:
            continue  # the rules ask whether the group is a C or an L
        if shape and weld.get(key) is not None and shape not in shapes:
            yield Fault(
                ("weld", key), f"a {shape} group has no {key}; it belongs to weld.shape {either(shapes)}"
            )


def _stitch_faults(joint: str | None, weld: Stated) -> Iterator[Fault]:
    for key, other in (("pitch", "intermittent_length"), ("intermittent_length", "pitch")):
        if key not in weld and MISSPELT not in weld:
            yield Fault(("weld", key), f"missing; an intermittent weld needs it as well as weld.{other}")
    piece, path = weld.get("intermittent_length"), ("weld", "intermittent_length")
    if piece is None:
        return
    if weld.get("pitch") and piece > weld["pitch"]:
        yield Fault(path, "a piece is longer than the pitch; were the two swapped?")
    if weld.get("length") and piece > weld["length"]:
        yield Fault(path, "a piece is longer than weld.length, which is the whole run")
    if joint_of(joint) in _LAPPED and (weld.get("segments") or _shape(joint, weld) in ("C", "L", "box")):
        yield Fault(
            path, "only a line or parallel lines can be intermittent; give each piece in weld.segments"
        )
