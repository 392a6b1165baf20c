"""A weld group that stands on its support, under three forces and three moments (Manual Part 8)."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from reviewer.checks import sections
from reviewer.checks.groups import Line, total_length
from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.terms import plus, resultant, sqrt
from reviewer.checks.weld_metal import force_for_its_angle, size_for_force
from reviewer.model.units import Unit
from reviewer.reference.shapes import find_shape


class Spot(NamedTuple):
    """One end of one line, and the force per unit length there."""

    line: int
    x: float
    y: float
    along: float  # the line, as a magnitude, like the next
    sideways: float  # in the plane of the group
    normal: float  # tension positive
    on_weld: float  # the same, less what passes by bearing

    @property
    def shear(self) -> float:
        return math.hypot(self.along, self.sideways)

    @property
    def across(self) -> float:
        return math.hypot(self.sideways, self.on_weld)

    @property
    def force(self) -> float:
        return math.hypot(self.along, self.sideways, self.on_weld)


def worst_of(spots: Sequence[Spot], demand: Callable[[Spot], float]) -> Spot:
    """Of spots that tie, the one in tension."""
    return max(spots, key=lambda spot: (round(demand(spot), 9), spot.normal))


@check("outline_lines", "outline_length")
def outline_group(pad: Pad, name: str = needs("element.shape")) -> None:
    """Geometry."""
    shape = find_shape(name)
    if lines := shape and sections.outline(shape):
        pad.results.update(outline_lines=lines, outline_length=total_length(lines))


@check("circle_lines", "circle_length")
def circle_group(pad: Pad, diameter: float = needs("weld.diameter")) -> None:
    """Geometry."""
    pad.keep("circle_lines", sections.circle(float(diameter)))
    pad.keep("circle_length", math.pi * diameter)


@check(
    "section_length",
    "section_Ix",
    "section_Iy",
    "section_Ixy",
    "section_polar",
    "is_one_line",
    "least_extent",
    "greatest_extent",
)
def group_section(pad: Pad, lines: tuple[Line, ...] = needs("lines")) -> None:
    """Geometry: each weld is a line of unit throat."""
    section = sections.section_of(lines)
    pad.give("section_length", section.length)
    about_x, about_y = pad.give("section_Ix", section.Ix), pad.give("section_Iy", section.Iy)
    (pad.give if section.Ixy else pad.keep)("section_Ixy", section.Ixy)
    pad.give("section_polar", about_x + about_y)
    pad.keep("is_one_line", section.is_one_line)
    spans = [
        max(ends) - min(ends) for axis in (0, 1) if (ends := [at for line in lines for at in line[axis::2]])
    ]
    pad.results.update(least_extent=float(min(spans)), greatest_extent=float(max(spans)))


@check("sideways_moment")
def sideways_moment(
    pad: Pad, V: float = needs("load.shear_2"), e: float = needs("load.eccentricity")
) -> None:
    """Statics: a shear along x that stands out from the support pulls at -x."""
    pad.give("sideways_moment", -V * e)


def _spots(lines: tuple[Line, ...], loads: list[float], bears: bool) -> tuple[Spot, ...]:
    import numpy as np

    from reviewer.checks.spatial import forces_at_ends

    ends, forces = forces_at_ends(lines, np.array([loads]))
    found = []
    for index, ((x, y), (fx, fy, fz)) in enumerate(zip(ends.tolist(), forces[0].tolist(), strict=True)):
        x1, y1, x2, y2 = lines[index // 2]
        length = math.hypot(x2 - x1, y2 - y1)
        ux, uy = (x2 - x1) / length, (y2 - y1) / length
        along, sideways = abs(fx * ux + fy * uy), abs(fx * uy - fy * ux)
        found.append(Spot(index // 2, x, y, along, sideways, fz, max(fz, 0) if bears else fz))
    return tuple(found)


@check("spots", "worst_spot", "group_peak")
def group_forces(
    pad: Pad,
    lines: tuple[Line, ...] = needs("lines"),
    V: float = needs("along"),
    V2: float | None = uses("load.shear_2"),
    P: float = needs("across"),
    M: float = needs("moment"),
    M2: float | None = uses("moment_2"),
    T: float | None = uses("load.torsion"),
    bears: bool = needs("fit_to_bear"),
    L: float = needs("section_length"),
    Ix: float = needs("section_Ix"),
    Iy: float = needs("section_Iy"),
    Ixy: float = needs("section_Ixy"),
    polar: float = needs("section_polar"),
) -> None:
    """Manual Part 8. The solve finds the worst point, whose forces are then written out."""
    V2, M2, T, section = V2 or 0.0, M2 or 0.0, T or 0.0, sections.section_of(lines)
    if not section.resists(float(M), float(M2)):
        return
    spots = _spots(lines, [float(load) for load in (V, V2, P, M, M2, T)], bears)
    worst = worst_of(spots, lambda spot: spot.force)
    pad.results.update(spots=spots, worst_spot=worst)
    x, y = round(worst.x - section.x, 9), round(worst.y - section.y, 9)
    if M or M2 or T:
        x = pad.step("x", x, Unit.LENGTH, "Worst point, from the centroid")
        y = pad.step("y", y, Unit.LENGTH, "Worst point, above the centroid")
    if section.is_one_line and Ixy:
        bending = plus(M * y, M2 * x) / polar
    elif Ixy:
        bending = plus(M * (Iy * y - Ixy * x), M2 * (Ix * x - Ixy * y)) / (Ix * Iy - Ixy**2)
    else:
        bending = plus(M * y / Ix if M and Ix else 0.0, M2 * x / Iy if M2 and Iy else 0.0)
    components = {
        "f_x": (plus(V2 / L, T * y / polar), "Force there along x"),
        "f_y": (plus(V / L, T * x / polar), "Force there down y"),
        "f_z": (plus(P / L, bending) if worst.on_weld else 0.0, "Force there out of the plane"),
    }
    first, *others = [
        pad.step(symbol, force, Unit.LINE_FORCE, label)
        for symbol, (force, label) in components.items()
        if force
    ] or [0.0]
    pad.give("group_peak", sqrt(sum((force**2 for force in others), first**2)) if others else abs(first))


@check("D_group_elastic")
def group_elastic_method(pad: Pad, peak: float = needs("group_peak"), r: float = needs("r_fillet")) -> None:
    """Manual Part 8."""
    pad.give("D_group_elastic", peak / r)


@check("D_group_elastic_directional")
def group_directional_method(
    pad: Pad,
    spots: Sequence[Spot] = needs("spots"),
    peak: float = needs("group_peak"),
    r: float = needs("r_fillet"),
    directional: bool = needs("directional"),
) -> None:
    """Callele's Model 1. The worst point for its angle need not be the one with the most force."""
    worst = worst_of(spots, lambda spot: force_for_its_angle(spot.force, spot.across, directional))
    force = peak
    if not math.isclose(worst.force, peak):
        force = pad.step("f_e", worst.force, Unit.LINE_FORCE, "Force where it is greatest for its angle")
    along, across = (part if part > 1e-9 * worst.force else 0.0 for part in (worst.along, worst.across))
    pad.give("D_group_elastic_directional", size_for_force(pad, force, along, across, r, directional))


@check("group_ratio_elastic", "group_ratio_elastic_directional")
def group_method_ratios(
    pad: Pad,
    plain: float = needs("D_group_elastic"),
    directional: float = needs("D_group_elastic_directional"),
    provided: float = needs("D_effective"),
) -> None:
    """Specification Section J2.4, by each method."""
    pad.keep("group_ratio_elastic", plain / provided)
    pad.keep("group_ratio_elastic_directional", directional / provided)


@check("D_group_pjp")
def group_pjp_throat(
    pad: Pad,
    spots: Sequence[Spot] = needs("spots"),
    shear: float = needs("r_pjp_shear"),
    tension: float = needs("r_pjp_tension"),
    compression: float = needs("r_pjp_compression"),
) -> None:
    """Specification Table J2.5. Shear and normal force, each over its own strength, combine as a vector."""

    def strength(spot: Spot) -> float:
        return tension if spot.on_weld >= 0 else compression

    worst = worst_of(spots, lambda spot: math.hypot(spot.shear / shear, spot.on_weld / strength(spot)))
    along = pad.step("f_v", worst.shear, Unit.LINE_FORCE, "Shear at the worst point")
    normal = pad.step("f_n", abs(worst.on_weld), Unit.LINE_FORCE, "Normal force there")
    pad.give("D_group_pjp", resultant(along / shear, normal / strength(worst)))


@check("support_line_strength", ratio="support_line_ratio")
def support_beside_group(
    pad: Pad,
    peak: float = needs("group_peak"),
    t: float = needs("support.thickness"),
    Fu: float = needs("support.Fu"),
    method: str = needs("design_method"),
) -> None:
    """Specification Section J4.2, in rupture through the support along the worst weld."""
    strength = pad.give("support_line_strength", pad.available(pad.k.shear_share * Fu * t, "rupture", method))
    pad.give("support_line_ratio", peak / strength)
