"""A brace force and a frame, against the type of gusset and against each other."""

from collections.abc import Iterator

from reviewer.intake.faults import Fault
from reviewer.intake.records import Stated
from reviewer.model.units import Unit, UnitSystem, format_quantity

_OF_CORNER = {
    "frame": ("edge", "column", "column_part", "ec", "alpha", "beta", "distribution"),
    "loads": ("shift", "other_edge"),
}
_OF_CHEVRON = {"frame": ("angle_2", "offset"), "loads": ("brace_2",)}


def frame_faults(stated: Stated, system: UnitSystem) -> Iterator[Fault]:
    kind, frame = stated.get("type"), stated.get("frame") or {}
    loads = [(index, load) for index, load in enumerate(stated.get("loads") or ()) if load]
    if kind is None:
        return
    if kind not in ("corner_gusset", "chevron_gusset"):
        message = f"only a corner or chevron gusset takes this; give the forces on a {kind}'s weld"
        yield from [Fault(("frame",), message)] if frame else []
        for index, load in loads:
            keys = ("brace", *_OF_CORNER["loads"], *_OF_CHEVRON["loads"])
            yield from (Fault(("loads", index, key), message) for key in keys if key in load)
        return
    foreign, owner = (_OF_CHEVRON, "chevron") if kind == "corner_gusset" else (_OF_CORNER, "corner")
    message = f"only a {owner} gusset takes this; leave it out"
    # A chevron's one edge is on the beam, and saying so does no harm.
    unread = (key for key in foreign["frame"] if key in frame and frame[key] != "beam")
    yield from (Fault(("frame", key), message) for key in unread)
    for index, load in loads:
        yield from (Fault(("loads", index, key), message) for key in foreign["loads"] if key in load)
    yield from _support_faults(
        frame, stated.get("support") or {}, "beam" if kind == "chevron_gusset" else frame.get("edge")
    )
    if kind == "corner_gusset":
        yield from _corner_faults(frame, (stated.get("weld") or {}).get("length"), system)
        for index, load in loads:
            yield from (Fault(("loads", index, key), text) for key, text in _corner_load_faults(frame, load))


def _support_faults(frame: Stated, support: Stated, member: str | None) -> Iterator[Fault]:
    """The support is the member that this edge is on, so the two must be described alike."""
    pairs = {"beam": [("beam", "shape")], "column": [("column", "shape"), ("column_part", "part")]}
    for ours, theirs in pairs.get(member or "", ()):
        if frame.get(ours) and support.get(theirs) not in (None, frame[ours]):
            message = (
                f"this weld is on the {member}, whose {theirs} is given as {support[theirs]} under support"
            )
            yield Fault(("frame", ours), f"{message}; leave out one or the other")


def _corner_faults(frame: Stated, length: float | None, system: UnitSystem) -> Iterator[Fault]:
    if frame.get("distribution") == "beam_only" and frame.get("edge") == "column":
        yield Fault(
            ("frame", "edge"), "a gusset that gives all its force to the beam has no edge on the column"
        )
    key, face = ("beta", "beam's flange") if frame.get("edge") == "column" else ("alpha", "column's face")
    # A lesser overrun may be rounding or a notch, and draws a comment.
    if frame.get("edge") and length and frame.get(key) and frame[key] < length / 4:
        near, long = (format_quantity(size, Unit.LENGTH, system, given=True) for size in (frame[key], length))
        yield Fault(("frame", key), f"the middle of a {long} weld cannot be only {near} from the {face}")


def _corner_load_faults(frame: Stated, load: Stated) -> Iterator[tuple[str, str]]:
    for key in _OF_CORNER["loads"]:
        if key in load and "brace" not in load:
            yield key, "this goes with a brace force; give one, or leave it out"
    if load.get("shift") and frame.get("distribution") in ("corner_work_point", "beam_only"):
        yield "shift", "only the uniform force method has a force to shift; leave this out"
    if "other_edge" in load and frame.get("distribution") == "beam_only":
        yield "other_edge", "a gusset that gives all its force to the beam has no other edge"
    elif "other_edge" in load and not load.keys() & {"shear", "axial", "moment"}:
        yield "other_edge", "give the calc's forces on this weld too, or leave these out"
