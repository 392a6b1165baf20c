"""What a calc's way of working changes in numbers."""

from collections.abc import Sequence

from reviewer.audit.calc_method import Case, multiplier, number, takes_factor
from reviewer.checks.base_metal import matching_thickness
from reviewer.checks.capacity import expected_size, first_yield_size, five_eighths_size
from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.sizing import size_to_draw


@check("D_calc", "calc_size")
def calc_weld_size(
    pad: Pad,
    factor: float = needs("calc.ductility_factor"),
    on: str | None = uses("calc.ductility_on"),
    _: float = needs("D_required"),
    cases: Sequence[Case] = needs("load_cases"),
    target: float | None = uses("D_target"),
    printed: float | None = uses("D_printed_soundly"),
    floor: float = needs("size_floor"),
    system: str = needs("units"),
) -> None:
    """Audit: the weld that the calc's own ductility factor asks for."""
    sizes = [float(factor * (target or 0))]
    for case in cases:
        unfactored = number(case, "D_unfactored") or 0.0
        raised = multiplier(case, float(factor), on or "average") if takes_factor(case, cases) else 1
        sizes.append(unfactored * raised)
    size = max(float(printed), sizes[0]) if printed else max(sizes)
    pad.keep("D_calc", size)
    pad.keep("calc_size", size_to_draw(size, system, floor))


@check("calc_t_min_$part")
def calc_t_min(
    pad: Pad,
    D: float = needs("D_in_calc_t_min"),
    two_faces: bool = needs("calc_two_faces_$part"),
    Fu: float = needs("$part.Fu"),
    FEXX: float = needs("FEXX"),
    behind: float | None = uses("D_behind_in_calc_$part"),
) -> None:
    """Audit: Manual Eq. 9-2 or 9-3, as the calc uses it."""
    second = (behind or D) if two_faces else 0
    pad.keep("calc_t_min_$part", matching_thickness(pad.k, D, second, Fu, FEXX))


@check("calc_base_metal_ratio", "base_metal_ratio")
def factored_base_metal(
    pad: Pad,
    factor: float | None = uses("calc.ductility_factor"),
    shear: float = needs("shear_ratio_element"),
    plate: float | None = uses("plate_ratio"),
    thickness: float | None = uses("t_min_ratio_element"),
    uses_t_min: bool | None = uses("calc_uses_t_min_element"),
) -> None:
    """Audit: the base metal under the calc's factor."""
    ratio = max(shear, plate or 0, (thickness or 0) if uses_t_min else 0)
    pad.keep("base_metal_ratio", ratio)
    pad.keep("calc_base_metal_ratio", ratio * (factor or pad.k.ductility_factor))


@check("D_calc_capacity", "calc_capacity_size")
def calc_capacity_size(
    pad: Pad,
    rule: str = needs("calc.capacity_rule"),
    full: float = needs("D_yield_element"),
    t: float = needs("element.thickness"),
    faces: int = needs("own_faces_element"),
    FEXX: float = needs("FEXX"),
    Ry: float | None = uses("element.Ry"),
    Fy: float = needs("element.Fy"),
    share: float | None = uses("stitched_share"),
    along: float = needs("r_along"),
    across: float = needs("r_across"),
    method: str = needs("design_method"),
    floor: float = needs("size_floor"),
    system: str = needs("units"),
) -> None:
    """Audit: the weld that the calc's capacity rule asks for."""
    welds = faces * (share or 1)
    sizes = {
        "yield": full,
        "elastic": first_yield_size(pad, t, Fy, welds, across, method),
        "expected": expected_size(pad, t, Fy, Ry or 1, welds, along, method),
        "five_eighths": five_eighths_size(pad, t, faces, FEXX),
    }
    pad.keep("D_calc_capacity", sizes[rule])
    pad.keep("calc_capacity_size", size_to_draw(sizes[rule], system, floor))
