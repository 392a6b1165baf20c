"""Does a number that the calc prints follow from its stated method, and if not, from what?"""

import math
from collections.abc import Hashable, Sequence
from itertools import product

from reviewer.audit.calc_method import CalcMethod, Case, number, with_length_reduction
from reviewer.audit.diagnosis import Changes, Recompute, diagnose
from reviewer.checks.base_metal import matching_thickness
from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.sizing import size_to_draw
from reviewer.model.slip import Habit, Slip

_RESULTS = ("status", "slips", "reading", "sound", "expected")
_BASE_METAL = [
    f"{check}_ratio_{part}"
    for check in ("shear", "shear_yielding", "t_min")
    for part in ("element", "support")
]


def _results(name: str) -> list[str]:
    return [f"printed.{name}.{result}" for result in _RESULTS]


def _habits_among(suspects: Sequence[Slip]) -> set[Habit]:
    return {suspect.habit for suspect in suspects if suspect.habit}


def _explain(
    pad: Pad,
    name: str,
    printed: float,
    recompute: Recompute,
    slips: Sequence[Slip],
    last_digit: float,
) -> None:
    if found := diagnose(float(printed), recompute, slips, last_digit):
        values = (found.status, found.rules, found.reading, found.status == "sound", found.expected)
        for fact, value in zip(_results(name), values, strict=True):
            pad.keep(fact, value)


def _with_capacity_sizes(
    sizes: dict[Hashable, float], changes: Changes, factor: float | None, *capacities: float | None
) -> dict[Hashable, float]:
    """What a capacity weld "requires" is often its capacity size. No slip is tried on that."""
    if changes or not sizes:
        return sizes
    found = [float(size * times) for size in capacities if size for times in (1, factor or 1)]
    return sizes | {("capacity", size): size for size in found}


def _base_metal_ratios(cases: Sequence[Case]) -> dict[Hashable, float]:
    """Those that are above the weld's own, and so could govern the joint."""
    worst = {fact: max(number(case, fact) or 0 for case in cases) for fact in ("weld_ratio", *_BASE_METAL)}
    return {fact: ratio for fact, ratio in worst.items() if ratio > worst["weld_ratio"]}


@check(*_results("D_required"), "printed.D_required.size")
def reproduce_size(
    pad: Pad,
    printed: float = needs("calc.D_required"),
    _: float = needs("D_plain"),
    cases: Sequence[Case] = needs("load_cases"),
    slips: Sequence[Slip] = needs("printed.D_required.suspects"),
    factor: float | None = uses("calc.ductility_factor"),
    on: str | None = uses("calc.ductility_on"),
    target: float | None = uses("D_target"),
    by_its_rule: float | None = uses("D_calc_capacity"),
    floor: float = needs("size_floor"),
    system: str = needs("units"),
) -> None:
    """Audit: what gives the printed size."""
    habits = _habits_among(slips)
    method = CalcMethod(cases, factor and float(factor), on, habits)
    capacities = (target, by_its_rule) if "capacity_size" in habits else ()

    def recompute(changes: Changes) -> dict[Hashable, float]:
        if not (cases[0]["end_loaded_length"] or method.may_reach(changes, printed)):
            return {}
        sizes = with_length_reduction(method.sizes(changes), cases[0])
        sizes = _with_capacity_sizes(sizes, changes, factor, *capacities)
        if (
            not changes
            and "rounded_up" in habits
            and any(math.ceil(size) == printed for size in sizes.values())
        ):
            sizes["rounded up"] = float(printed)
        return sizes

    _explain(pad, "D_required", printed, recompute, slips, last_digit=0.01)
    pad.keep("printed.D_required.size", size_to_draw(printed, system, floor))


@check(*_results("weld_ratio"), "printed.weld_ratio.size")
def reproduce_ratio(
    pad: Pad,
    printed: float = needs("calc.weld_ratio"),
    _: float = needs("D_plain"),
    provided: float = needs("D_effective"),
    cases: Sequence[Case] = needs("load_cases"),
    slips: Sequence[Slip] = needs("printed.weld_ratio.suspects"),
    factor: float | None = uses("calc.ductility_factor"),
    on: str | None = uses("calc.ductility_on"),
    target: float | None = uses("D_target"),
    by_its_rule: float | None = uses("D_calc_capacity"),
    floor: float = needs("size_floor"),
    system: str = needs("units"),
) -> None:
    """Audit: what gives the printed ratio."""
    habits = _habits_among(slips)
    method = CalcMethod(cases, factor and float(factor), on, habits)
    capacities = (target, by_its_rule) if "capacity_size" in habits else ()
    D = float(provided)

    def recompute(changes: Changes) -> dict[Hashable, float]:
        if "governed_by" in changes:
            return _base_metal_ratios(cases)
        sizes = _with_capacity_sizes(method.sizes(changes), changes, factor, *capacities)
        return {way: size / D for way, size in sizes.items()}

    _explain(pad, "weld_ratio", printed, recompute, slips, last_digit=0.01)
    pad.keep("printed.weld_ratio.size", size_to_draw(printed * D, system, floor))


@check(*_results("t_min_$part"), "printed.t_min_$part.is_for_required_size")
def reproduce_t_min(
    pad: Pad,
    printed: float = needs("calc.t_min_$part"),
    slips: Sequence[Slip] = needs("printed.t_min_$part.suspects"),
    two_faces: bool = needs("calc_two_faces_$part"),
    D: float = needs("D"),
    behind: float = needs("D_behind_$part"),
    plain: float = needs("D_plain"),
    cases: Sequence[Case] = needs("load_cases"),
    plain_behind: float | None = uses("D_plain_behind_$part"),
    required: float | None = uses("D_required"),
    printed_size: float | None = uses("calc.D_required"),
    Fu: float = needs("$part.Fu"),
    Fy: float = needs("$part.Fy"),
    FEXX: float = needs("FEXX"),
) -> None:
    """Audit: what gives the printed thickness."""
    provided_sizes: list[tuple[float, float | None]] = [(D, behind)]
    # The check may be made for the load cases with a moment alone, whose demand is not known.
    eccentric = max((number(case, "D_plain") or 0 for case in cases if case["has_moment"] is True), default=0)
    others = (eccentric, required, printed_size)
    required_sizes = [(plain, plain_behind), *((size, None) for size in others if size)]
    habits = _habits_among(slips)
    sizes = [*provided_sizes * ("provided_size" in habits), *required_sizes * ("required_size" in habits)]

    def recompute(changes: Changes) -> dict[Hashable, float]:
        both = two_faces != ("faces" in changes)
        stress = Fy if "stress" in changes else Fu
        electrode = pad.k.e70 if "electrode" in changes else FEXX
        found: dict[Hashable, float] = {}
        for (size, other), unequal in product(sizes, (True, False) if "equal_welds" in habits else (True,)):
            second = (other if unequal and other else size) if both else 0.0
            thickness = matching_thickness(pad.k, size, second, stress, electrode)
            found[size, other, unequal] = float(thickness) * changes.get("scale", 1)
        return found

    _explain(pad, "t_min_$part", printed, recompute, slips, last_digit=0.001)
    by_size = {way: value for way, value in recompute({}).items() if isinstance(way, tuple)}
    size, *_ = min(by_size, key=lambda way: abs(by_size[way] - pad.results["printed.t_min_$part.expected"]))
    pad.keep("printed.t_min_$part.is_for_required_size", size != D)
