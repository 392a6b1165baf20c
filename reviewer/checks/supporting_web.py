"""The web of a W-shape whose flange carries the plate (Specification Sections J10.2 and J10.3)."""

from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs
from reviewer.checks.terms import plus, smaller, sqrt
from reviewer.model.units import Unit


def _yielding(pad: Pad, near_end: bool, Fy: float, tw: float, k: float, length: float, method: str) -> float:
    spread = pad.k.web_spread_end if near_end else pad.k.web_spread_interior
    return pad.available(Fy * tw * (spread * k + length), "web_yielding", method)


def force_for_moment(M: float, L: float) -> float:
    """The uniform force that presses on a support as hard as a plastic moment does."""
    return 4 * abs(M) / L


@check("web_force")
def web_force(
    pad: Pad, P: float = needs("across"), M: float = needs("moment"), L: float = needs("weld.length")
) -> None:
    """Design Guide 29, Example 5.1."""
    pad.give("web_force", plus(abs(P), force_for_moment(M, L)))


@check("web_compression")
def web_compression(
    pad: Pad, P: float = needs("across"), M: float = needs("moment"), L: float = needs("weld.length")
) -> None:
    """Section J10.3. A tension takes away from the compression that the moment gives."""
    couple = force_for_moment(M, L)
    pad.give("web_compression", couple - P if P > 0 else plus(abs(P), couple))


@check("nearest_end_distance")
def nearest_end_distance(pad: Pad, L: float = needs("weld.length")) -> None:
    """Geometry."""
    pad.keep("nearest_end_distance", L / 2)


@check("web_yielding")
def web_yielding(
    pad: Pad,
    near_end: bool = needs("web_yields_near_end"),
    Fy: float = needs("support.Fy"),
    tw: float = needs("support.tw"),
    k: float = needs("support.k"),
    length: float = needs("bearing_length"),
    method: str = needs("design_method"),
) -> None:
    """Specification Eq. J10-2 and J10-3."""
    pad.give("web_yielding", _yielding(pad, near_end, Fy, tw, k, length, method))


@check("web_crippling")
def web_crippling(
    pad: Pad,
    near_end: bool = needs("web_cripples_near_end"),
    Fy: float = needs("support.Fy"),
    d: float = needs("support.d"),
    tw: float = needs("support.tw"),
    tf: float = needs("support.tf"),
    length: float = needs("bearing_length"),
    method: str = needs("design_method"),
) -> None:
    """Specification Eq. J10-4 and J10-5."""
    k = pad.k
    if near_end and length / d > k.crippling_short_bearing:
        bearing = 4 * length / d - k.crippling_short_bearing
    else:
        bearing = 3 * (length / d)
    gain = pad.step("k_b", 1 + bearing * (tw / tf) ** 1.5, Unit.NUMBER, "Gain from the bearing length")
    share = k.crippling_end if near_end else k.crippling_interior
    nominal = share * tw**2 * gain * sqrt(k.elastic_modulus * Fy * tf / tw)
    pad.give("web_crippling", pad.available(nominal, "web_crippling", method))


@check(ratio="web_$limit_ratio")
def web_demand(
    pad: Pad, force: float = needs("web_$limit_force"), strength: float = needs("web_$limit")
) -> None:
    """Specification Sections J10.2 and J10.3."""
    pad.give("web_$limit_ratio", force / strength)


@check(ratio="web_tension_ratio")
def web_tension(
    pad: Pad,
    force: float = needs("web_force"),
    near_end: bool = needs("web_yields_near_end"),
    Fy: float = needs("support.Fy"),
    tw: float = needs("support.tw"),
    k: float = needs("support.k"),
    L: float = needs("weld.length"),
    method: str = needs("design_method"),
) -> None:
    """Specification Section J10.2."""
    strength = pad.step(
        "R_wy", _yielding(pad, near_end, Fy, tw, k, L, method), Unit.FORCE, "Web local yielding"
    )
    pad.give("web_tension_ratio", force / strength)


@check("engaged_length")
def engaged_length(
    pad: Pad, share: float = needs("whitmore_engaged"), L: float = needs("weld.length")
) -> None:
    """Fortney, Muir and Thornton, Part 2: the weld inside the Whitmore spread."""
    pad.keep("engaged_length", share * L)


@check("beam_shear", "beam_shear_force", ratio="beam_shear_ratio")
def beam_shear(
    pad: Pad,
    M: float = needs("moment"),
    L: float = needs("weld.length"),
    Fy: float = needs("support.Fy"),
    d: float = needs("support.d"),
    tw: float = needs("support.tw"),
    fillet: float = needs("support.k"),
    method: str = needs("design_method"),
) -> None:
    """Specification Section G2.1, against the shear that the couple puts between the gusset's two halves."""
    k = pad.k
    force = pad.give("beam_shear_force", 2 * abs(M) / L)
    nominal, slenderness = k.shear_share * Fy * d * tw, (d - 2 * fillet) / tw
    if slenderness <= k.stocky_web * sqrt(k.elastic_modulus / Fy):
        strength = pad.available(nominal, "shear_yielding", method)
    else:
        buckling = k.web_yields_in_shear * sqrt(k.unstiffened_web * k.elastic_modulus / Fy) / slenderness
        buckling = pad.step("C_v1", smaller(1.0, buckling), Unit.NUMBER, "Reduction for a slender web")
        strength = pad.available(nominal * buckling, "slender_web", method)
    pad.give("beam_shear_ratio", force / pad.give("beam_shear", strength))
