"""Callele's Model 4: an elliptical distribution of transverse force along a plate's boundary."""

from reviewer.checks.pad import Pad, passes
from reviewer.checks.plastic import longitudinal_strength_needed
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.terms import smaller, sqrt
from reviewer.model.units import Unit

_NEUTRAL_AXIS = "Neutral axis, from the compression edge"


def _arm_coefficient(pad: Pad) -> float:
    """The moment of a unit quarter ellipse about its pointed end."""
    coefficient: float = (3 * pad.k.pi - 4) / 12
    return coefficient


def _neutral_axis(pad: Pad, sigma: float, P: float, L: float) -> float:
    """Eq. 8."""
    depth = L / 2 - 2 * P / (pad.k.pi * sigma) if P else L / 2
    return pad.step("y", depth, Unit.LENGTH, _NEUTRAL_AXIS)


@check("D_elliptical")
def elliptical_method(
    pad: Pad,
    tau: float = needs("v"),
    P: float = needs("across"),
    M: float = needs("moment"),
    L: float = needs("weld.length"),
    n: float = needs("n_counted"),
    r: float = needs("r_fillet"),
    directional: bool = needs("directional"),
) -> None:
    """Callele's Model 4.

    Eq. 8 and 9 solved for σT. There is no result where the neutral axis leaves the plate.
    """
    pi = pad.k.pi
    c = pad.step("c_1", _arm_coefficient(pad), Unit.NUMBER, "Coefficient of Eq. 9")
    if P:
        g = pad.step("c_2", 4 * c / pi * (1 - 4 * c / pi), Unit.NUMBER, "The same, with Eq. 8 put in")
        sigma = (abs(M) + sqrt(M**2 + g * (P * L) ** 2)) / (c * L**2)
    else:
        sigma = 2 * abs(M) / (c * L**2)
    sigma = pad.step("σ_T", sigma, Unit.LINE_FORCE, "Transverse force needed at the ends")
    needed = longitudinal_strength_needed(pad, tau, sigma, directional)
    if directional and sigma < pad.k.criterion_offset * tau:
        sigma = pad.step("σ_T", pad.k.criterion_offset * tau, Unit.LINE_FORCE, "Available at that size")
    if 0 <= _neutral_axis(pad, sigma, P, L) <= L:
        pad.give("D_elliptical", needed / (n * r))


@check("sigma_T", "elliptical_moment", "compression_resultant", "ellipse_bearing_length")
def elliptical_boundary(
    pad: Pad,
    tau: float = needs("v"),
    P: float = needs("across"),
    L: float = needs("weld.length"),
    D: float = needs("D_effective"),
    n: float = needs("n_counted"),
    r: float = needs("r_fillet"),
    directional: bool = needs("directional"),
    t: float = needs("element.thickness"),
    Fy: float = needs("element.Fy"),
    method: str = needs("design_method"),
    required: float | None = uses("D_elliptical"),
) -> None:
    """Callele's Eq.

    7 to 10. The moment that the provided weld carries beside the given shear and axial force, with no
    bearing.
    """
    k = pad.k
    if required and required > D and passes(required / D):
        # A weld that passes by rounding must not fail here, where a small shortfall is magnified.
        D = required
    N_L = pad.step("N_L", tau / (n * r * D), Unit.NUMBER, "Share of the longitudinal strength used (Eq. 17)")
    if k.failing_ratio <= N_L:
        return
    spare = sqrt(1 - N_L**2) if N_L < 1 else 0.0
    N_T = k.criterion_offset + k.criterion_axis * spare if directional else spare
    N_T = pad.step("N_T", N_T, Unit.NUMBER, "Transverse strength factor (Eq. 18)")
    sigma = pad.give("sigma_T", smaller(N_T * n * r * D, pad.available(Fy * t, "yielding", method)))
    if not sigma or not 0 <= (y := _neutral_axis(pad, sigma, P, L)) <= L:
        return
    moment = sigma * _arm_coefficient(pad) * (y**2 + (L - y) ** 2)
    pad.give("elliptical_moment", moment - P * (L / 2 - y) if P else moment)
    pad.give("compression_resultant", k.pi / 4 * sigma * y)
    pad.give("ellipse_bearing_length", 8 * y / (3 * k.pi))


@check("web_limit")
def web_limit(
    pad: Pad, yielding: float = needs("web_yielding"), crippling: float = needs("web_crippling")
) -> None:
    """Callele's Design Example 2."""
    pad.give("web_limit", smaller(yielding, crippling))


@check("elliptical_moment_bearing")
def elliptical_bearing(
    pad: Pad,
    sigma: float = needs("sigma_T"),
    no_bearing: float = needs("elliptical_moment"),
    limit: float = needs("web_limit"),
    block: str = needs("weld.bearing"),
    P: float = needs("across"),
    L: float = needs("weld.length"),
    t: float = needs("element.thickness"),
    Fy: float = needs("element.Fy"),
    tw: float = needs("support.tw"),
    Fyw: float = needs("support.Fy"),
    method: str = needs("design_method"),
) -> None:
    """Callele's Model 4.

    Eq. 21 to 25. There is no result where the compression alone needs the whole length.
    """
    triangular = block == "triangular"
    bearing = pad.available(smaller(Fy * t, Fyw * tw), "web_yielding", method)
    bearing = pad.step("σ_Br", bearing, Unit.LINE_FORCE, "Bearing force per unit length (Eq. 23)")
    mean = bearing / 2 if triangular else bearing
    pull = pad.k.pi / 4 * sigma
    y = pad.step("y", (pull * L - P) / (pull + mean), Unit.LENGTH, _NEUTRAL_AXIS)
    if pad.step("F_Br", mean * y, Unit.FORCE, "Resultant of the bearing block") > limit:
        y = pad.step(
            "y", L - (P + limit) / pull, Unit.LENGTH, "Neutral axis, with the block cut to the limit"
        )
        reduced = 2 * limit / y if triangular else limit / y
        bearing = pad.step("σ_Br", reduced, Unit.LINE_FORCE, "Reduced bearing force per unit length")
    if not 0 <= y < L:
        return
    moment = sigma * _arm_coefficient(pad) * (L - y) ** 2 + bearing * y**2 / (3 if triangular else 2)
    moment = moment - P * (L / 2 - y) if P else moment
    moment = pad.step("M_Br", moment, Unit.MOMENT, "Moment with the bearing block")
    pad.give("elliptical_moment_bearing", smaller(moment, no_bearing))


@check("moment_magnitude", ratio="boundary_ratio")
def boundary_moment(pad: Pad, M: float = needs("moment"), strength: float = needs("boundary_moment")) -> None:
    """Callele's Design Example 2."""
    pad.keep("moment_magnitude", abs(M))
    pad.give("boundary_ratio", abs(M) / strength)


@check("block_end_distance")
def compression_block_position(
    pad: Pad,
    middle: float = needs("support.end_distance"),
    L: float = needs("weld.length"),
    bearing: float = needs("ellipse_bearing_length"),
) -> None:
    """Geometry. How near the support's end the compression acts, if it is at that end of the plate."""
    pad.keep("block_end_distance", max(middle - L / 2, 0.0) + bearing / 2)
