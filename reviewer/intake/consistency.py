"""Values of one connection that cannot all be true, or that its type would leave unread.

Each check takes what was stated. A refused value is None, so it counts as given but is never compared.
"""

import math
from collections.abc import Iterator

from reviewer.common.messages import either
from reviewer.fields.choices import joint_of
from reviewer.fields.flat import KeyPath
from reviewer.fields.magnitudes import plausible_values
from reviewer.intake.faults import Fault
from reviewer.intake.frame_consistency import frame_faults
from reviewer.intake.member_end_consistency import member_end_faults, unread_on_other_types
from reviewer.intake.records import MISSPELT, Stated
from reviewer.intake.weld_consistency import weld_faults
from reviewer.model.units import Unit, UnitSystem, format_quantity
from reviewer.reference.shapes import Shape, face_width, find_shape, parts_of, thickness_at
from reviewer.reference.steels import Steel, find_steel


def inconsistencies(stated: Stated, system: UnitSystem) -> Iterator[Fault]:
    if "id" not in stated and MISSPELT not in stated:
        yield Fault(("id",), "missing; every connection needs an id")
    if not stated.keys() & {"type", "scanned", MISSPELT}:
        yield Fault(("type",), "missing; say what the joint is, such as corner_gusset, single_plate or other")
    for name in ("element", "support"):
        if part := stated.get(name):
            yield from _part_faults(name, part, system)
    yield from weld_faults(stated, system)
    yield from _load_faults(stated.get("loads") or ())
    yield from frame_faults(stated, system)
    joint = joint_of(stated.get("type"))
    if joint == "member_end":
        yield from member_end_faults(stated)
    elif joint:
        yield from unread_on_other_types(stated)
    yield from _unread_gusset_keys(stated.get("support") or {}) if joint not in (None, "end_loaded") else ()
    if stated.get("type") == "flange_plate":
        yield from _wider_than_face(stated, system)
    if stated.get("whitmore") and joint not in (None, "plate_edge"):
        yield Fault(
            ("whitmore",), f"this describes a plate welded on its edge, which a {stated['type']} is not"
        )
    for index, brace in enumerate(stated.get("whitmore") or ()):
        if brace:
            yield from _whitmore_faults(("whitmore", index), brace)


def _unread_gusset_keys(support: Stated) -> Iterator[Fault]:
    message = "this describes the gusset under a lapped_member or slotted_hss; leave it out"
    yield from (
        Fault(("support", key), message)
        for key in ("whitmore_width", "unbraced_length", "K")
        if key in support
    )


def _part_faults(name: str, part: Stated, system: UnitSystem) -> Iterator[Fault]:
    shape = find_shape(part["shape"]) if part.get("shape") else None
    steel = find_steel(part["grade"], shape, part.get("thickness")) if part.get("grade") else None
    fy, fu = part.get("Fy", steel and steel.Fy), part.get("Fu", steel and steel.Fu)
    if fy and fu and fu < fy:
        said = {
            key: format_quantity(value, Unit.STRESS, system, given=True)
            + ("" if key in part else f" for {part['grade']}")
            for key, value in (("Fy", fy), ("Fu", fu))
        }
        key = "Fu" if "Fu" in part else "Fy"
        yield Fault((name, key), f"Fu ({said['Fu']}) is below Fy ({said['Fy']}); check both")
    if shape is None:
        return
    if part.get("part") and part["part"] not in parts_of(shape):
        wanted = f"expected {either(parts_of(shape))}" if parts_of(shape) else "leave the part out"
        yield Fault((name, "part"), f"{shape.name} has no {part['part']}; {wanted}")
    elif part.get("thickness") and (clash := _thickness_clash(part, shape, steel, system)):
        yield Fault((name, "thickness"), clash)
    for key in ("face", "slotted_face", "utilization"):
        wanted, kind = ("HSS", "an HSS") if key == "utilization" else ("HSS_rect", "a rectangular HSS")
        if part.get(key) is not None and not shape.family.startswith(wanted):
            yield Fault((name, key), f"{shape.name} is not {kind}; leave this out")
    if part.get("connected_leg") and shape.family != "L":
        yield Fault((name, "connected_leg"), f"{shape.name} is not an angle; leave this out")


def _wider_than_face(stated: Stated, system: UnitSystem) -> Iterator[Fault]:
    support, length = stated.get("support") or {}, (stated.get("weld") or {}).get("length")
    shape = find_shape(support["shape"]) if support.get("shape") else None
    width = shape and face_width(shape, support.get("part"), support.get("face"))
    across = support.get("direction") != "along"
    if shape and width and length and across and length > width + plausible_values()["face_tolerance"]:
        long, wide = (format_quantity(size, Unit.LENGTH, system, given=True) for size in (length, width))
        yield Fault(
            ("weld", "length"),
            f"{long} is more than the width of this face of {shape.name}, {wide}; give the welded length",
        )


def _thickness_clash(part: Stated, shape: Shape, steel: Steel | None, system: UnitSystem) -> str | None:
    def agrees(listed: float | None) -> bool:
        # One percent allows for a thick part that is listed to two decimals, or typed in whole millimeters.
        tolerance = plausible_values()["thickness_tolerance"]
        return listed is not None and math.isclose(part["thickness"], listed, rel_tol=0.01, abs_tol=tolerance)

    def shown(inches: float | None) -> str:
        return format_quantity(inches or 0, Unit.LENGTH, system, given=True)

    names = [part["part"]] if part.get("part") else parts_of(shape) or ["leg"]
    listed = {name: thickness_at(shape, name) for name in names}
    if any(map(agrees, listed.values())) or (steel and steel.full_wall and agrees(shape.t_nominal)):
        return None
    if agrees(shape.t_nominal):
        return (
            f"{shown(part['thickness'])} is the nominal wall of {shape.name}, but its design thickness, "
            f"{shown(shape.t)}, is used; leave the thickness out"
        )
    parts = " and ".join(f"{name} is {shown(value)}" for name, value in listed.items())
    return (
        f"{shown(part['thickness'])} disagrees with {shape.name}, whose {parts}; leave out one or the other"
    )


def _load_faults(loads: list[Stated | None] | tuple[()]) -> Iterator[Fault]:
    names: set[str] = set()
    for index, load in enumerate(loads):
        if load is None or MISSPELT in load:
            continue
        if "eccentricity" in load:
            path = ("loads", index, "eccentricity")
            if load["eccentricity"] is not None and load.get("moment") is not None:
                yield Fault(
                    path, "the moment is given too, and could be counted twice; give one or the other"
                )
            elif not load.keys() & {"shear", "shear_2"}:
                yield Fault(path, "there is no shear for it to multiply; give the shear, or a moment instead")
        elif load.keys() <= {"name"}:
            yield Fault(("loads", index), "this load case has no shear, axial force or moment")
        if name := load.get("name"):
            if name.casefold() in names:
                yield Fault(("loads", index, "name"), f"there are two load cases named {name}")
            names.add(name.casefold())


def oddities(stated: Stated) -> Iterator[Fault]:
    """What can be reviewed as it stands, but may be a slip."""
    for index, brace in enumerate(stated.get("whitmore") or ()):
        # A gap of zero is the usual way to say that the member is fastened right up to the interface.
        if brace and brace.get("gap") and _corner_height(brace, 0) < 0:
            yield Fault(
                ("whitmore", index, "gap"),
                "with this angle, width and gap, a near corner of the fasteners lies behind the interface; "
                "the gap is measured along the member's axis",
            )


def _whitmore_faults(path: KeyPath, brace: Stated) -> Iterator[Fault]:
    if _corner_height(brace, brace.get("length") or 0) <= 0 and brace.get("length"):
        yield Fault(
            (*path, "angle"),
            "with this angle, width, length and gap, a far corner of the fasteners lies behind the "
            "interface, off the plate; the angle is measured from the interface, and is 90 for a hanger",
        )


def _corner_height(brace: Stated, along: float) -> float:
    """Above the interface, of the lower corner of the fasteners this far from their near end."""
    if any(brace.get(key) is None for key in ("width", "gap", "angle")):
        return math.inf
    angle = math.radians(brace["angle"])
    return float((brace["gap"] + along) * math.sin(angle) - brace["width"] / 2 * abs(math.cos(angle)))
