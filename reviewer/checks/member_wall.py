"""The member beside a weld group that stands on its support (Specification Section J4)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from reviewer.checks.fit import shared_length
from reviewer.checks.groups import Line
from reviewer.checks.member_end import Spot, worst_of
from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.terms import larger, plus, resultant, smaller, sqrt
from reviewer.model.units import Unit
from reviewer.reference.shapes import find_shape


class Stresses(NamedTuple):
    """Available, each the lesser of yielding and rupture where both can happen."""

    shear: float
    tension: float
    compression: float


def _stresses(pad: Pad, Fy: float, Fu: float, method: str) -> Stresses:
    share, yielding = pad.k.shear_share, pad.available(Fy, "yielding", method)
    shear = smaller(
        pad.available(share * Fy, "shear_yielding", method), pad.available(share * Fu, "rupture", method)
    )
    return Stresses(shear, smaller(yielding, pad.available(Fu, "rupture", method)), yielding)


@check("twins", "wall_faces")
def member_walls(
    pad: Pad,
    lines: tuple[Line, ...] = needs("lines"),
    layout: str | None = uses("weld.shape"),
    family: str = needs("element.family"),
    t: float = needs("element.thickness"),
    size: float | None = uses("weld.size"),
) -> None:
    """Geometry: two lines share a wall if they run side by side, no further apart than it and their legs."""
    reach = float(t) + 2 * float(size or 0) + pad.k.same_line
    others = () if layout == "circle" or family.startswith("HSS") else tuple(enumerate(lines))
    twins = tuple(
        next((at for at, other in others if at != index and shared_length(line, other, reach) > reach), None)
        for index, line in enumerate(lines)
    )
    pad.keep("twins", twins)
    pad.keep("wall_faces", 1 if twins.count(None) == len(twins) else 2)


def _on_wall(spot: Spot, spots: Sequence[Spot], twin: int | None) -> tuple[float, float, float]:
    """The shear, the normal force and the moment through its thickness, per unit length."""
    if twin is None:
        return spot.shear, spot.normal, 0.0
    start, end = spots[2 * twin : 2 * twin + 2]
    run, offset = complex(end.x - start.x, end.y - start.y), complex(spot.x - start.x, spot.y - start.y)
    share, apart = (offset / run).real, abs((offset / run).imag * run)
    behind = start.normal + share * (end.normal - start.normal)
    return 2 * spot.shear, spot.normal + behind, abs(spot.normal - behind) * apart / 2


def _with_bending(force: float, moment: float) -> float:
    """The factor on both at which moment + force² reaches 1, as on a fully plastic rectangle."""
    return moment / 2 + sqrt((moment / 2) ** 2 + force**2) if force and moment else force or moment


@check(ratio="wall_ratio")
def member_wall(
    pad: Pad,
    spots: Sequence[Spot] = needs("spots"),
    twins: Sequence[int | None] = needs("twins"),
    t: float = needs("element.thickness"),
    Fy: float = needs("element.Fy"),
    Fu: float = needs("element.Fu"),
    method: str = needs("design_method"),
) -> None:
    """Specification Sections J4.1, J4.2, J4.4 and J4.5, per unit length of the wall."""
    stress = _stresses(pad, Fy, Fu, method)

    def strengths(normal: float) -> tuple[float, float, float]:
        return (
            stress.shear * t,
            (stress.tension if normal > 0 else stress.compression) * t,
            stress.tension * t**2 / 4,
        )

    def demand(spot: Spot) -> float:
        forces = _on_wall(spot, spots, twins[spot.line])
        shear, normal, moment = (
            abs(force) / float(most) for force, most in zip(forces, strengths(forces[1]), strict=True)
        )
        return math.hypot(shear, _with_bending(normal, moment))

    worst = worst_of(spots, demand)
    forces, shares = _on_wall(worst, spots, twins[worst.line]), []
    kinds = (
        ("v", "Shear", Unit.LINE_FORCE),
        ("n", "Normal force", Unit.LINE_FORCE),
        ("m", "Moment", Unit.LINE_MOMENT),
    )
    for force, strength, (symbol, kind, unit) in zip(forces, strengths(forces[1]), kinds, strict=True):
        share = 0.0
        if abs(force) > 1e-9:
            share = pad.step(f"f_{symbol}", abs(force), unit, f"{kind} in the wall, where it is worst off")
            share = share / pad.step(f"q_{symbol}", strength, unit, "The wall's strength for it")
        shares.append(share)
    shear, normal, moment = shares
    if normal and moment:
        normal = pad.step("u_n", normal, Unit.NUMBER, "Share of its strength for the normal force")
        moment = pad.step("u_m", moment, Unit.NUMBER, "Share of its strength for the moment")
    pad.give("wall_ratio", resultant(shear, _with_bending(normal, moment)))


@check(ratio="section_ratio")
def w_section(
    pad: Pad,
    name: str = needs("element.shape"),
    P: float = needs("across"),
    M: float = needs("moment"),
    M2: float | None = uses("moment_2"),
    Fy: float = needs("element.Fy"),
    Fu: float = needs("element.Fu"),
    method: str = needs("design_method"),
) -> None:
    """Specification Sections J4.1, J4.4 and J4.5. The plastic moduli are those of the three plates."""
    shape, stress = find_shape(name), _stresses(pad, Fy, Fu, method)
    if not (shape and shape.d and shape.bf and shape.tf and shape.tw):
        return
    web = shape.d - 2 * shape.tf
    moduli = {
        "Z_x": (M, shape.bf * shape.tf * (shape.d - shape.tf) + shape.tw * web**2 / 4),
        "Z_y": (M2, shape.tf * shape.bf**2 / 2 + web * shape.tw**2 / 4),
    }
    demand = abs(P) / pad.named("A_g", shape.area, Unit.AREA)
    for symbol, (moment, modulus) in moduli.items():
        if moment:
            demand = plus(demand, abs(moment) / pad.step(symbol, modulus, Unit.MODULUS, "Plastic modulus"))
    pad.give("section_ratio", demand / (stress.tension if P > 0 or M or M2 else stress.compression))


@check(ratio="member_shear_ratio")
def member_shear(
    pad: Pad,
    name: str = needs("element.shape"),
    t: float = needs("element.thickness"),
    V: float = needs("along"),
    V2: float | None = uses("load.shear_2"),
    T: float | None = uses("load.torsion"),
    Fy: float = needs("element.Fy"),
    Fu: float = needs("element.Fu"),
    method: str = needs("design_method"),
) -> None:
    """Specification Section J4.2, on the walls that run along each shear."""
    shape, sideways = find_shape(name), abs(V2 or 0.0)
    if shape and shape.d and shape.bf and shape.tf and shape.tw:
        # Torsion puts T/d on each flange, and so counts as twice that on the pair.
        sideways = plus(sideways, 2 * abs(T or 0.0) / pad.named("d", shape.d, Unit.LENGTH))
        parts = [(abs(V), shape.d * shape.tw), (sideways, 2 * shape.bf * shape.tf)]
    elif shape and shape.family == "HSS_rect" and shape.wide and shape.narrow:
        parts = [(abs(V), 2 * shape.wide * float(t)), (sideways, 2 * shape.narrow * float(t))]
    else:
        parts = [(resultant(V, sideways), shape.area / 2 if shape else math.inf)]
    stress = pad.step("F_v", _stresses(pad, Fy, Fu, method).shear, Unit.STRESS, "Available shear stress")
    ratios = [
        force / (stress * pad.step(symbol, area, Unit.AREA, label))
        for (force, area), (symbol, label) in zip(parts, _SHEAR_AREAS, strict=False)
        if force
    ]
    pad.give("member_shear_ratio", larger(*ratios) if ratios else 0.0)


_SHEAR_AREAS = (
    ("A_v", "Area of the walls along the shear"),
    ("A_v2", "Area of those along the sideways shear"),
)
