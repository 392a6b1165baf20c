"""The weld sizes that the ductility factor, and its alternatives, lead to."""

from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.terms import larger, smaller


def factored_force(factor: float, peak: float, average: float) -> float:
    """Manual Part 13: the larger of the peak and the factored average."""
    return larger(peak, factor * average)


def capped(size: float, plain: float, cap: float | None) -> float:
    """Manual Part 13: the factor need not take a weld past the size that develops the plate."""
    return size if cap is None or size <= cap else smaller(size, larger(plain, cap))


@check("f_factored")
def factored_design_force(pad: Pad, peak: float = needs("f_peak"), average: float = needs("f_avg")) -> None:
    """Manual Part 13."""
    pad.give("f_factored", factored_force(pad.k.ductility_factor, peak, average))


@check("D_factored", "D_capped")
def factored_size(
    pad: Pad,
    plain: float = needs("D_plain"),
    peak: float | None = uses("f_peak"),
    design: float | None = uses("f_factored"),
    develop: float | None = uses("D_develop"),
) -> None:
    """Manual Part 13. A group has no peak and average, so there the factor multiplies the whole load."""
    size = pad.give(
        "D_factored", plain * design / peak if peak and design else pad.k.ductility_factor * plain
    )
    limited = capped(size, plain, develop)
    (pad.keep if limited is size else pad.give)("D_capped", limited)


@check(ratio="factored_ratio")
def factored_weld_strength(
    pad: Pad, required: float = needs("D_capped"), provided: float = needs("D_effective")
) -> None:
    """Manual Part 13."""
    pad.give("factored_ratio", required / provided)


@check("f_on_peak", "D_on_peak")
def factor_on_peak(pad: Pad, peak: float = needs("f_peak"), plain: float = needs("D_plain")) -> None:
    """Fortney, Muir and Thornton, Part 2, read strictly."""
    pad.give("f_on_peak", pad.k.ductility_factor * peak)
    pad.give("D_on_peak", pad.k.ductility_factor * plain)


@check("D_required_effective_length", "D_effective_length_capped")
def effective_length_size(
    pad: Pad, plain: float = needs("D_plain"), engaged: float = needs("whitmore_engaged")
) -> None:
    """Fortney, Muir and Thornton, Part 2, on axial loads."""
    pad.keep("D_effective_length_capped", pad.give("D_required_effective_length", plain / engaged))


@check("D_engaged_floor")
def engaged_length_floor(
    pad: Pad, plain: float = needs("D_plain"), engaged: float = needs("whitmore_engaged")
) -> None:
    """Fortney, Muir and Thornton, Part 2, on axial loads."""
    pad.give("D_engaged_floor", plain / engaged)
