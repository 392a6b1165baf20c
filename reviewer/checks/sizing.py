"""From the size that strength needs to the ratio, and to a size that can be drawn."""

import math
from typing import Any

from reviewer.checks.ductility import capped
from reviewer.checks.pad import Pad, passes, plain_constants
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.terms import sqrt
from reviewer.model.units import MM_PER_INCH, MM_PER_SIXTEENTH
from reviewer.reference.constants import table


def standard_size(sixteenths: float, system: str) -> float:
    """The smallest standard size, in inches, at which a weld that needs `sixteenths` passes."""
    least: float = float(sixteenths) / plain_constants().failing_ratio
    if system == "US":
        return (math.floor(least) + 1) / 16
    mm = least * MM_PER_SIXTEENTH
    return (
        float(next((size for size in table("metric_sizes") if size > mm), math.floor(mm) + 1)) / MM_PER_INCH
    )


def size_with_length_reduction(k: Any, effective: float, length: float) -> float:
    """Eq. J2-1 solved for the size, since a smaller weld is reduced by more."""
    reach = k.sixteenths * length
    if reach <= k.long_weld_in_sizes * effective:
        return effective
    size: float = (effective + k.long_weld_slope * reach) / k.long_weld_intercept
    if reach <= k.longest_weld_in_sizes * size:
        return size
    return sqrt(effective * reach / k.longest_counts_as_sizes)


@check("length_in_sizes", "largest_useful_size")
def weld_slenderness(
    pad: Pad, length: float = needs("piece_length"), size: float = needs("weld.size")
) -> None:
    """Specification Section J2.2b."""
    pad.keep("length_in_sizes", length / size)
    pad.keep("largest_useful_size", length / pad.k.shortest_length_in_sizes)


@check("run_in_sizes")
def run_slenderness(
    pad: Pad, length: float = needs("end_loaded_length"), size: float = needs("weld.size")
) -> None:
    """Specification Section J2.2b."""
    pad.keep("run_in_sizes", length / size)


@check("D_short")
def short_weld(pad: Pad, length: float = needs("piece_length")) -> None:
    """Specification Section J2.2b."""
    pad.give("D_short", pad.k.sixteenths * length / pad.k.shortest_length_in_sizes)


@check("beta", "D_long")
def long_weld(
    pad: Pad,
    length: float = needs("end_loaded_length"),
    size: float = needs("weld.size"),
    D: float = needs("D"),
) -> None:
    """Specification Eq. J2-1."""
    k = pad.k
    if length <= k.longest_weld_in_sizes * size:
        beta = k.long_weld_intercept - k.long_weld_slope * length / size
    else:
        beta = k.longest_counts_as_sizes * size / length
    pad.give("D_long", pad.give("beta", beta) * D)


@check("D_end_loaded")
def end_loaded_size(
    pad: Pad, effective: float = needs("D_strength"), length: float = needs("end_loaded_length")
) -> None:
    """Specification Eq. J2-1."""
    size = size_with_length_reduction(pad.k, effective, length) if effective else effective
    (pad.give if size > effective else pad.keep)("D_end_loaded", size)


@check(ratio="weld_ratio")
def weld_strength(
    pad: Pad, required: float = needs("D_strength"), provided: float = needs("D_effective")
) -> None:
    """Specification Section J2.4."""
    pad.give("weld_ratio", required / provided)


@check(ratio="plain_ratio")
def plain_weld_strength(
    pad: Pad, required: float = needs("D_plain"), provided: float = needs("D_effective")
) -> None:
    """Specification Section J2.4, with no ductility factor."""
    pad.give("plain_ratio", required / provided)


@check("ratio_$method")
def method_ratio(
    pad: Pad, required: float = needs("D_$method"), provided: float = needs("D_effective")
) -> None:
    """Specification Section J2.4, by one method."""
    pad.keep("ratio_$method", required / provided)


def size_to_draw(sixteenths: float, system: str, *floors: float | None) -> float:
    """The smallest standard size that gives the strength, and is no less than any of `floors`."""
    return max(standard_size(sixteenths, system), *(float(floor or 0) for floor in floors))


def _before_reduction(effective: float, run: float | None) -> float:
    """The size that, reduced for an end-loaded `run`, passes by the same margin as `effective` would."""
    if not run:
        return effective
    k = plain_constants()
    return float(k.failing_ratio * size_with_length_reduction(k, effective / k.failing_ratio, run))


@check("size_floor")
def size_floor(
    pad: Pad,
    system: str = needs("units"),
    minimum: float | None = uses("minimum_size"),
    develop: float | None = uses("D_target"),
    run: float | None = uses("end_loaded_length"),
) -> None:
    """Section J2.2b and any capacity rule: what the weld must be whatever its load."""
    pad.keep("size_floor", size_to_draw(_before_reduction(develop or 0, run), system, minimum))


@check("smallest_size", "some_size_works")
def smallest_size(
    pad: Pad,
    required: float = needs("D_for_sizing"),
    floor: float = needs("size_floor"),
    system: str = needs("units"),
    run: float | None = uses("end_loaded_length"),
    develop: float | None = uses("D_target"),
    fillet: float | None = uses("largest_useful_size"),
    piece: float | None = uses("weld.intermittent_length"),
) -> None:
    """Specification Sections J2.2b and J2.4, in a standard size."""
    size = size_to_draw(_before_reduction(required, run), system, floor)
    pad.keep("smallest_size", size)
    needed = size if piece else max(required, develop or 0) / pad.k.sixteenths
    pad.keep("some_size_works", not fillet or passes(needed / fillet))


@check("smallest_factored_size")
def smallest_factored_size(
    pad: Pad,
    required: float = needs("D_capped"),
    floor: float = needs("smallest_size"),
    system: str = needs("units"),
) -> None:
    """Manual Part 13, in a standard size."""
    pad.keep("smallest_factored_size", size_to_draw(required, system, floor))


@check("size_by_icr")
def size_by_icr(
    pad: Pad,
    required: float = needs("D_icr_required"),
    floor: float = needs("size_floor"),
    system: str = needs("units"),
    run: float | None = uses("end_loaded_length"),
) -> None:
    """Manual Part 8, in a standard size."""
    pad.keep("size_by_icr", size_to_draw(_before_reduction(required, run), system, floor))


@check("D_icr_required", "icr_design_ratio")
def icr_with_same_factor(
    pad: Pad,
    icr: float = needs("D_icr"),
    plain: float = needs("D_plain"),
    raised: float = needs("D_before_cap"),
    cap: float | None = uses("D_cap"),
    provided: float | None = uses("D_effective"),
) -> None:
    """Manual Part 8, under the chosen method's factor and with its own cap."""
    size = capped(icr * raised / plain if plain else icr, icr, cap)
    pad.keep("D_icr_required", size)
    pad.keep("icr_design_ratio", size / provided if provided else None)
