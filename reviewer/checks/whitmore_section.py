"""The Whitmore section of a gusset or plate, in yielding and in buckling (Specification Section J4)."""

from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.terms import smaller, sqrt, tan
from reviewer.model.units import Unit


def _width(b: float, length: float, spread: float, limit: float | None) -> float:
    width = b + 2 * length * tan(spread)
    return smaller(width, limit) if limit and limit < width else width


@check("whitmore_section", "wide_section_share")
def whitmore_section(
    pad: Pad,
    b: float = needs("whitmore_start"),
    length: float = needs("whitmore_run"),
    limit: float | None = uses("whitmore_limit"),
) -> None:
    """Manual Part 9: the width that a 30° spread reaches."""
    width = pad.give("whitmore_section", _width(b, length, pad.k.whitmore_spread, limit))
    pad.keep("wide_section_share", width / _width(b, length, pad.k.widest_tension_spread, limit))


@check("whitmore_yielding")
def whitmore_yielding(
    pad: Pad,
    width: float = needs("whitmore_section"),
    t: float = needs("whitmore_thickness"),
    Fy: float = needs("whitmore_Fy"),
    method: str = needs("design_method"),
) -> None:
    """Specification Section J4.1."""
    pad.give("whitmore_yielding", pad.available(Fy * width * t, "yielding", method))


@check("whitmore_usual_ratio", "whitmore_wide_ratio")
def whitmore_spreads(
    pad: Pad,
    P: float = needs("whitmore_force"),
    strength: float = needs("whitmore_yielding"),
    share: float = needs("wide_section_share"),
) -> None:
    """Commentary to Specification Section J4.1."""
    pad.keep("whitmore_usual_ratio", abs(P) / strength)
    pad.keep("whitmore_wide_ratio", share * abs(P) / strength)


@check(ratio="whitmore_ratio")
def whitmore_demand(
    pad: Pad, P: float = needs("whitmore_force"), strength: float = needs("whitmore_yielding")
) -> None:
    """Specification Sections J4.1 and J4.4."""
    pad.give("whitmore_ratio", abs(P) / strength)


@check("whitmore_buckling", ratio="whitmore_buckling_ratio")
def whitmore_buckling(
    pad: Pad,
    P: float = needs("whitmore_force"),
    width: float = needs("whitmore_section"),
    t: float = needs("whitmore_thickness"),
    Fy: float = needs("whitmore_Fy"),
    K: float = needs("support.K"),
    length: float = needs("support.unbraced_length"),
    method: str = needs("design_method"),
) -> None:
    """Specification Sections J4.4 and E3."""
    k, stress = pad.k, Fy
    radius = pad.step("r", t / sqrt(pad.number(12)), Unit.LENGTH, "Radius of gyration")
    slenderness = pad.step("λ", K * length / radius, Unit.NUMBER, "Slenderness")
    if slenderness > k.stocky_element:
        elastic = pad.step(
            "F_e", k.pi**2 * k.elastic_modulus / slenderness**2, Unit.STRESS, "Elastic buckling stress"
        )
        stress = (
            k.inelastic_base ** (Fy / elastic) * Fy
            if Fy <= k.inelastic_limit * elastic
            else k.elastic_share * elastic
        )
        stress = pad.step("F_n", stress, Unit.STRESS, "Nominal stress")
    strength = pad.give("whitmore_buckling", pad.available(stress * width * t, "yielding", method))
    pad.give("whitmore_buckling_ratio", abs(P) / strength)
