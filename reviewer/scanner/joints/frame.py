"""A corner gusset's brace force and geometry, where they are printed and give the forces on its edge."""

import math
from collections.abc import Iterator
from itertools import product

from reviewer.checks.gusset_forces import Corner, corner_edges
from reviewer.checks.pad import Pad
from reviewer.scanner.calc.quantities import close
from reviewer.scanner.joints.joint import SIBLING, Joint, Open, Option

_DIMENSIONS = ("eb", "ec", "alpha", "beta")
_ROUNDED = 0.012


def _printed(joint: Joint, name: str, kind: str, low: float, high: float) -> list[Option]:
    options = joint.options(name, kind, low, high)  # type: ignore[arg-type]
    return [
        option
        for option in options
        if joint.weight(option.entry, name) >= 4 and joint.nearness[option.entry] >= SIBLING
    ][:3]


def _angles(joint: Joint, sizes: dict[str, Option]) -> Iterator[Option]:
    """From the beam, though a calc may measure it from the column."""
    for option in _printed(joint, "brace angle", "angle", 10, 80):
        yield option
        yield option._replace(value=90 - option.value)
    rise, run = sizes["beta"].value + sizes["eb"].value, sizes["alpha"].value + sizes["ec"].value
    yield sizes["alpha"]._replace(value=round(math.degrees(math.atan2(rise, run)), 2))


def read_frame(joint: Joint, edge: str) -> None:
    """Only with one load case: with several, nothing ties a brace force to its own."""
    stated = [abs(joint.number(f"loads.{name}") or 0) for name in ("shear", "axial", "moment")]
    printed = [_printed(joint, name, "length", 0, 100) for name in _DIMENSIONS]
    braces = _printed(joint, "brace force", "force", 1, 1e4)
    if not (stated[0] and braces and all(printed)):
        return
    pad = Pad()
    for brace, *dimensions in product(braces, *printed):
        sizes = dict(zip(_DIMENSIONS, dimensions, strict=True))
        for angle in _angles(joint, sizes):
            corner = Corner("uniform_force", angle.value, *(option.value for option in dimensions))
            forces = corner_edges(pad, brace.value, 0, corner)[edge == "column"]
            arm = _ROUNDED * brace.value
            if (
                all(
                    close(abs(ours), theirs, _ROUNDED)
                    for ours, theirs in zip(forces[:2], stated, strict=False)
                )
                and abs(abs(forces.moment) - stated[2]) < 10 * arm
            ):
                sign = math.copysign(1, joint.number("loads.axial") or 1)
                joint.take("loads.brace", sign * brace.value, brace.entry.spot, "corroborated")
                joint.take("frame.edge", edge, joint.values["loads.shear"].spot, "corroborated")
                for name, option in (*sizes.items(), ("angle", angle)):
                    joint.take(f"frame.{name}", option.value, option.entry.spot, "corroborated")
                return
    reason = (
        "as read, the brace force and geometry do not give this edge's forces by the uniform force method"
    )
    joint.doubts.append(Open("loads.brace", braces[0].entry.spot, reason))
