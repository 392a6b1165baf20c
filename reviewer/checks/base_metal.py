"""The metal beside the weld: directly (Specification Section J4), or by Manual Eq. 9-2 and 9-3."""

from typing import Any

from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.terms import larger, plus, smaller, times
from reviewer.model.units import Unit


def matching_thickness(k: Any, D: float, D_behind: float, Fu: float, FEXX: float) -> float:
    """The thickness whose shear rupture strength equals that of a fillet and the one behind it, if any."""
    if not D_behind:
        thickness = k.t_min_one_face * D / Fu
    elif D_behind == D:
        thickness = k.t_min_two_faces * D / Fu
    else:
        thickness = k.t_min_one_face * (D + D_behind) / Fu
    scaled: float = thickness if k.e70 == FEXX else thickness * (FEXX / k.e70)
    return scaled


@check("t_min_$part")
def t_min_provided(
    pad: Pad,
    D: float = needs("D"),
    behind: float = needs("D_behind_$part"),
    Fu: float = needs("$part.Fu"),
    FEXX: float = needs("FEXX"),
) -> None:
    """Manual Eq. 9-2 and 9-3, for the weld provided."""
    pad.give("t_min_$part", matching_thickness(pad.k, D, behind, Fu, FEXX))


@check("t_min_$part_required", ratio="t_min_ratio_$part")
def t_min_required(
    pad: Pad,
    D: float = needs("D_plain"),
    behind: float = needs("D_plain_behind_$part"),
    Fu: float = needs("$part.Fu"),
    FEXX: float = needs("FEXX"),
    t: float = needs("$part.thickness"),
) -> None:
    """Manual Eq. 9-2 and 9-3, for the weld that the load needs."""
    required = pad.give("t_min_$part_required", matching_thickness(pad.k, D, behind, Fu, FEXX))
    pad.give("t_min_ratio_$part", required / t)


@check("D_opposite_required")
def opposite_weld_size(
    pad: Pad,
    V: float = needs("support.opposite.shear"),
    length: float = needs("group_length"),
    sides: int = needs("weld.sides"),
    r: float = needs("r_fillet"),
) -> None:
    """Manual Eq. 8-2, for the weld on the support's far face."""
    pad.give("D_opposite_required", abs(V) / (sides * length * r))


@check(
    "shear_yielding_$part",
    "shear_rupture_$part",
    "shear_strength_$part",
    "shear_demand_$part",
    "shear_yielding_ratio_$part",
    ratio="shear_ratio_$part",
)
def direct_shear(
    pad: Pad,
    force: float = needs("force_on_$part"),
    behind: float = needs("force_behind_$part"),
    planes: int = needs("planes_$part"),
    length: float = needs("group_length"),
    counted: float | None = uses("counted_share_$part"),
    yielding_decides: bool | None = uses("yielding_decides_$part"),
    t: float = needs("$part.thickness"),
    Fy: float = needs("$part.Fy"),
    Fu: float = needs("$part.Fu"),
    method: str = needs("design_method"),
) -> None:
    """Specification Section J4.2."""
    share, demand = pad.k.shear_share, plus(abs(force), abs(behind))
    area = pad.step("A_v", times(planes, times(counted or 1, t * length)), Unit.AREA, "Area in shear")
    yielding = pad.available(share * Fy * area, "shear_yielding", method)
    rupture = pad.available(share * Fu * area, "rupture", method)
    if yielding_decides:
        both = pad.give("shear_yielding_$part", yielding), pad.give("shear_rupture_$part", rupture)
        strength = pad.give("shear_strength_$part", smaller(*both))
    else:
        strength = pad.give("shear_rupture_$part", rupture)
        pad.keep("shear_yielding_$part", yielding)
        pad.keep("shear_strength_$part", rupture)
    pad.keep("shear_demand_$part", demand)
    pad.keep("shear_yielding_ratio_$part", demand / yielding)
    pad.give("shear_ratio_$part", demand / strength)


@check("own_shear_ratio_support")
def own_support_shear(
    pad: Pad,
    force: float = needs("force_on_support"),
    planes: int = needs("planes_support"),
    length: float = needs("group_length"),
    t: float = needs("support.thickness"),
    Fu: float = needs("support.Fu"),
    method: str = needs("design_method"),
) -> None:
    """Specification Section J4.2, in rupture, with nothing from the support's far face."""
    strength = pad.available(pad.k.shear_share * Fu * planes * t * length, "rupture", method)
    pad.keep("own_shear_ratio_support", abs(force) / strength)


@check("block_shear", ratio="block_shear_ratio")
def block_shear(
    pad: Pad,
    P: float = needs("load.axial"),
    L: float = needs("block_length"),
    b: float = needs("block_width"),
    t: float = needs("support.thickness"),
    Fy: float = needs("support.Fy"),
    Fu: float = needs("support.Fu"),
    method: str = needs("design_method"),
) -> None:
    """Specification Section J4.3. With no holes, the two shear planes yield before they rupture."""
    nominal = pad.k.shear_share * Fy * (2 * L * t) + Fu * b * t
    pad.give("block_shear_ratio", P / pad.give("block_shear", pad.available(nominal, "rupture", method)))


@check("plate_interaction", "plate_alone_ratio", ratio="plate_ratio")
def plate_edge_strength(
    pad: Pad,
    V: float = needs("along"),
    P: float = needs("across"),
    M: float = needs("moment"),
    Vc: float = needs("shear_strength_element"),
    L: float = needs("weld.length"),
    share: float | None = uses("stitched_share"),
    counted: float | None = uses("counted_share_element"),
    t: float = needs("element.thickness"),
    Fy: float = needs("element.Fy"),
    Fu: float = needs("element.Fu"),
    method: str = needs("design_method"),
) -> None:
    """Specification Section J4 and Manual Part 9: tension, plastic flexure and shear together."""
    interaction = bending = axial = 0.0
    if M:
        flexure = pad.available(times(share or 1, Fy * t * L**2 / 4), "yielding", method)
        flexure = pad.step("M_c", flexure, Unit.MOMENT, "Plastic flexural strength")
        rupture = pad.available(times(share or 1, Fu * t * L**2 / 4), "rupture", method)
        if rupture < flexure:
            flexure = pad.step("M_c", rupture, Unit.MOMENT, "Flexural rupture, which is less")
        interaction = bending = abs(M) / flexure
    if P:
        area = times(share or 1, times(counted or 1, t * L))
        strength = pad.step("P_c", pad.available(Fy * area, "yielding", method), Unit.FORCE, "Axial yielding")
        rupture = pad.available(Fu * area, "rupture", method)
        if P > 0 and rupture < strength:
            strength = pad.step("P_c", rupture, Unit.FORCE, "Tensile rupture, which is less")
        axial = abs(P) / strength
        interaction = plus(interaction, axial**2)
    pad.keep("plate_alone_ratio", max(axial, bending))
    if V:
        interaction = plus(interaction, (abs(V) / Vc) ** 4)
    if P and not (V or M):
        pad.keep("plate_interaction", interaction)
        pad.give("plate_ratio", axial)
    elif P:
        # Squaring hides how near the axial force alone is to its limit.
        pad.give("plate_ratio", larger(axial, pad.give("plate_interaction", interaction)))
    else:
        pad.keep("plate_interaction", interaction)
        pad.give("plate_ratio", interaction)
