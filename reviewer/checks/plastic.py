"""Plastic distributions along one straight weld."""

from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs
from reviewer.checks.terms import larger, plus, resultant, sqrt
from reviewer.checks.weld_metal import size_for_force
from reviewer.model.units import Unit


@check("D_plastic")
def plastic_method(
    pad: Pad,
    v: float = needs("v"),
    a: float = needs("a"),
    m: float = needs("m"),
    peak: float = needs("f_peak"),
    least: float = needs("f_min"),
    n: float = needs("n_counted"),
    r: float = needs("r_fillet"),
    directional: bool = needs("directional"),
) -> None:
    """Manual Part 8.

    Each half of the weld at its own angle. The lighter half can govern, by a few percent at most.
    """
    if not (a and m and directional):
        pad.give("D_plastic", size_for_force(pad, peak, v, plus(a, m), n * r, directional))
        return
    heavy = size_for_force(pad, peak, v, a + m, n * r, directional, "_1")
    heavy = pad.step("D_1", heavy, Unit.SIXTEENTHS, "Size for the heavier half")
    light = size_for_force(pad, least, v, abs(a - m), n * r, directional, "_2")
    light = pad.step("D_2", light, Unit.SIXTEENTHS, "Size for the lighter half")
    pad.give("D_plastic", larger(heavy, light))


def longitudinal_strength_needed(pad: Pad, tau: float, sigma: float, directional: bool) -> float:
    """Callele's Eq. 17 to 19, solved for the longitudinal strength that just carries τ with σ."""
    offset, axis = pad.k.criterion_offset, pad.k.criterion_axis
    if not directional:
        needed = resultant(tau, sigma)
    elif sigma <= offset * tau:
        needed = tau
    else:
        spread = float(axis) ** 2 - float(offset) ** 2
        needed = (axis * sqrt(sigma**2 + spread * tau**2) - offset * sigma) / spread
    return pad.step("q", needed, Unit.LINE_FORCE, "Longitudinal strength needed, by the weld criterion")


@check("D_plastic_interaction")
def plastic_interaction_method(
    pad: Pad,
    v: float = needs("v"),
    a: float = needs("a"),
    m: float = needs("m"),
    n: float = needs("n_counted"),
    r: float = needs("r_fillet"),
    directional: bool = needs("directional"),
) -> None:
    """Callele's Model 2: his Eq. 2, solved for the transverse force per unit length."""
    sigma = m / 2 + sqrt((m / 2) ** 2 + a**2) if a and m else a or m
    sigma = pad.step("σ_P", sigma, Unit.LINE_FORCE, "Transverse force on the fully plastic boundary")
    pad.give("D_plastic_interaction", longitudinal_strength_needed(pad, v, sigma, directional) / (n * r))


@check("D_pjp")
def pjp_throat(
    pad: Pad,
    v: float = needs("v"),
    P: float = needs("across"),
    M: float = needs("moment"),
    L: float = needs("weld.length"),
    modulus: float = needs("pjp_bending_divisor"),
    n: float = needs("n_counted"),
    shear: float = needs("r_pjp_shear"),
    tension: float = needs("r_pjp_tension"),
    compression: float = needs("r_pjp_compression"),
) -> None:
    """Table J2.5. Shear and normal force, each over its own strength, combined as a vector."""
    uniform, bending = P / L, modulus * abs(M) / L**2
    normal = [0.0]
    if uniform + bending > 0:
        pull = pad.step("f_t", plus(uniform, bending), Unit.LINE_FORCE, "Greatest tension")
        normal.append(pull / tension)
    if uniform - bending < 0:
        push = bending - uniform if uniform and bending else abs(uniform or bending)
        normal.append(pad.step("f_c", push, Unit.LINE_FORCE, "Greatest compression") / compression)
    pad.give("D_pjp", resultant(v / shear, max(normal)) / n)
