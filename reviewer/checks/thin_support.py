"""A flange, a web or an HSS wall that a plate loads out of its plane."""

from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.supporting_web import force_for_moment
from reviewer.checks.terms import plus, smaller, sqrt, times
from reviewer.model.units import Unit


def _near_end(strength: float, in_end_zone: bool) -> float:
    return strength / 2 if in_end_zone else strength


@check("web_end_zone")
def web_end_zone(
    pad: Pad,
    w: float = needs("support.face_width"),
    tp: float = needs("element.thickness"),
    L: float = needs("weld.length"),
) -> None:
    """Manual Part 9: how far the yield lines run past the end of the plate."""
    pad.keep("web_end_zone", L / 2 + sqrt(max(w * (w - tp) / 2, 0)))


@check("web_yield_line")
def web_yield_line(
    pad: Pad,
    Fy: float = needs("support.Fy"),
    t: float = needs("support.tw"),
    d: float = needs("support.d"),
    k: float = needs("support.k"),
    plate: float = needs("element.thickness"),
    length: float = needs("loaded_length"),
    method: str = needs("design_method"),
) -> None:
    """Manual Part 9, for a plate in the middle of the web, so that its distances a and b are equal."""
    tp = pad.named("t_p", plate, Unit.SIZE)
    if tp >= d - 2 * k:
        return
    w = pad.step("w_T", d - 2 * k, Unit.LENGTH, "Flat width of the web")
    a = pad.step("a", (w - tp) / 2, Unit.LENGTH, "From each face of the plate to a fillet")
    nominal = Fy * t**2 * (2 * sqrt(w / a) + length / (2 * a))
    pad.give("web_yield_line", pad.available(nominal, "yield_line", method))


@check("chord_stress")
def chord_stress(
    pad: Pad, U: float = needs("support.utilization"), form: str = needs("chord_stress_form")
) -> None:
    """Specification Eq. K1-3, or the form that AISC 360-10 has for a rectangular HSS."""
    pad.give(
        "chord_stress", sqrt(1 - U**2) if form == "circular" else 1 - pad.k.chord_stress_slope * U * (1 + U)
    )


@check("wall_end_zone")
def wall_end_zone(
    pad: Pad,
    family: str = needs("support.family"),
    B: float = needs("wall_width"),
    tp: float = needs("element.thickness"),
    L: float = needs("weld.length"),
) -> None:
    """Specification Section K1.4, which measures from the near end of the plate."""
    share = min(tp / B, 1)
    clear = B * (sqrt(1 - share) if family == "HSS_rect" else pad.k.round_end_distance - share / 2)
    pad.keep("wall_end_zone", L / 2 + clear)


@check("wall_plastification")
def wall_plastification(
    pad: Pad,
    family: str = needs("support.family"),
    Fy: float = needs("support.Fy"),
    t: float = needs("support.thickness"),
    B: float = needs("wall_width"),
    plate: float = needs("element.thickness"),
    length: float = needs("loaded_length"),
    Qf: float = needs("chord_stress"),
    in_end_zone: bool = needs("in_end_zone"),
    method: str = needs("design_method"),
) -> None:
    """Specification Eq. K2-2a for a round HSS, and a yield line for a rectangular one."""
    if family == "HSS_round":
        nominal = pad.k.round_wall_factor * Fy * t**2 * (1 + length / (4 * B)) * Qf
        pad.give("wall_plastification", pad.available(_near_end(nominal, in_end_zone), "round_wall", method))
    elif plate < B:
        free = 1 - pad.named("t_p", plate, Unit.SIZE) / B
        free = pad.step("s_B", free, Unit.NUMBER, "Share of the face that is free to bend")
        nominal = Fy * t**2 * (2 * length / B + 4 * Qf * sqrt(free)) / free
        pad.give("wall_plastification", pad.available(_near_end(nominal, in_end_zone), "yield_line", method))


@check("flange_bending")
def flange_bending(
    pad: Pad,
    Fy: float = needs("support.Fy"),
    tf: float = needs("support.tf"),
    in_end_zone: bool = needs("in_end_zone"),
    method: str = needs("design_method"),
) -> None:
    """Specification Eq. J10-1."""
    nominal = _near_end(pad.k.flange_bending_factor * Fy * tf**2, in_end_zone)
    pad.give("flange_bending", pad.available(nominal, "flange_bending", method))


@check("flange_end_zone", "least_bending_length")
def flange_limits(pad: Pad, tf: float = needs("support.tf"), bf: float = needs("support.bf")) -> None:
    """Specification Section J10.1."""
    pad.keep("flange_end_zone", pad.k.flange_end_in_thicknesses * tf)
    pad.keep("least_bending_length", pad.k.least_flange_share * bf)


@check(ratio="support_force_ratio")
def support_under_force(
    pad: Pad, P: float = needs("across"), strength: float = needs("support_strength")
) -> None:
    """Specification Sections J10.1 and J10.10."""
    pad.give("support_force_ratio", abs(P) / strength)


@check("support_force", ratio="support_moment_ratio")
def support_under_moment(
    pad: Pad,
    P: float = needs("across"),
    M: float = needs("moment"),
    L: float = needs("weld.length"),
    tension_only: bool | None = uses("tension_only"),
    strength: float = needs("support_strength"),
) -> None:
    """Design Guide 29's equivalent normal force, as if all of it pulled one way."""
    force = pad.give("support_force", plus(P if tension_only else abs(P), force_for_moment(M, L)))
    pad.give("support_moment_ratio", force / strength)


@check("wall_punching", ratio="wall_punching_ratio")
def wall_punching(
    pad: Pad,
    M: float = needs("moment"),
    Fu: float = needs("support.Fu"),
    t: float = needs("support.thickness"),
    L: float = needs("weld.length"),
    method: str = needs("design_method"),
) -> None:
    """Manual Part 10, for a single plate on an HSS."""
    strength = pad.give("wall_punching", pad.available(Fu * t * L**2 / 5, "rupture", method))
    pad.give("wall_punching_ratio", abs(M) / strength)


@check("effective_width", "effective_share", "effective_sides")
def effective_width(
    pad: Pad,
    t: float = needs("support.thickness"),
    Fy: float = needs("support.Fy"),
    B: float = needs("wall_width"),
    plate: float = needs("element.thickness"),
    plate_yield: float = needs("element.Fy"),
    L: float = needs("weld.length"),
    n: float = needs("n"),
) -> None:
    """Specification Eq. K1-1 and Table K5.1."""
    tp, Fyp = pad.named("t_p", plate, Unit.SIZE), pad.named("F_yp", plate_yield, Unit.STRESS)
    width = smaller((pad.k.effective_width_factor * t / B) * (Fy * t / (Fyp * tp)) * L, L)
    share = pad.give("effective_share", pad.give("effective_width", width) / L)
    pad.give("effective_sides", times(n, share))


@check("chapter_k_ratio")
def chapter_k_limits(
    pad: Pad,
    family: str = needs("support.family"),
    width: float = needs("support.wide"),
    t: float = needs("support.thickness"),
    Fy: float = needs("support.Fy"),
    Fu: float = needs("support.Fu"),
) -> None:
    """Specification Section K1.3."""
    k = pad.k
    slenderest = k.slenderest_round_hss if family == "HSS_round" else k.slenderest_rectangular_hss
    pad.keep(
        "chapter_k_ratio", max(width / t / slenderest, Fy / k.strongest_hss, Fy / Fu / k.highest_yield_ratio)
    )


@check("flat_slenderness", "slenderest_for_tab")
def tab_wall_slenderness(
    pad: Pad,
    B: float = needs("wall_width"),
    t: float = needs("support.thickness"),
    Fy: float = needs("support.Fy"),
) -> None:
    """Manual Part 10, with the flat width of Specification Section B4.1b."""
    pad.keep("flat_slenderness", (B - pad.k.corner_in_thicknesses * t) / t)
    pad.keep("slenderest_for_tab", pad.k.tab_wall_slenderness * sqrt(pad.k.elastic_modulus / Fy))
