"""The weld size that a calc reaches by its own stated method, with or without slips."""

import math
from collections.abc import Hashable, Mapping, Sequence, Set
from itertools import product
from typing import Any, NamedTuple

from reviewer.audit.diagnosis import Changes
from reviewer.checks.ductility import capped, factored_force
from reviewer.checks.pad import plain_constants
from reviewer.checks.registry import CHECKS
from reviewer.checks.sizing import size_with_length_reduction
from reviewer.model.slip import Habit

Case = Mapping[str, Any]

_SLACK = 0.9  # ample for a calc's rounding, and for a solver's curve with no increase

# The checks that lead to each size, from the forces on the weld.
_ROUTES = {
    "D_elastic": ("elastic_method",),
    "D_elastic_directional": ("elastic_directional_method",),
    "D_plastic": ("interface_forces", "plastic_method"),
    "D_plastic_interaction": ("interface_forces", "plastic_interaction_method"),
    "D_elliptical": ("interface_forces", "elliptical_method"),
    "D_one_angle": ("concentric_lines",),
    "D_two_angles": ("concentric_mixed_group",),
    "D_solver": ("instantaneous_center", "instantaneous_center_method"),
    "D_group_elastic": ("group_elastic_method",),
    "D_group_elastic_directional": ("group_directional_method",),
    "D_pjp": ("interface_forces", "pjp_throat"),
}


def number(case: Case, fact: str) -> float | None:
    value = case.get(fact)
    return value if isinstance(value, float) else None


def _less_ends(case: Case) -> dict[str, Any] | None:
    """The forces that load the whole weld as the real ones load it with one size taken off each end."""
    length, size = case["weld.length"], number(case, "weld.size")
    if not size or length <= 2 * size:
        return None
    longer = length / (length - 2 * size)
    forces = {fact: case[fact] * longer for fact in ("along", "across", "resultant")}
    return forces | {"moment": case["moment"] * longer**2}


def _reworked(
    cases: Sequence[Case], method: str | None, no_increase: bool, less_ends: bool
) -> list[float | None]:
    """The size that each load case needs by another way of working. Like cases are solved together."""
    by_method = f"D_group_{method}" if cases[0]["joint"] == "member_end" else f"D_{method}"
    sizes = [number(case, by_method if method else "D_plain") for case in cases]
    by_result: dict[str, dict[int, dict[str, Any]]] = {}
    for index, (case, size) in enumerate(zip(cases, sizes, strict=True)):
        if size and (no_increase or less_ends):
            sizes[index] = None
            if (forces := _less_ends(case) if less_ends else {}) is not None:
                names = (f"D_{method or case['weld.method']}", *_ROUTES)
                result = next(name for name in names if name in _ROUTES and case.get(name) == size)
                directional = case["directional"] and not no_increase
                by_result.setdefault(result, {})[index] = {**forces, "directional": directional}
    for result, pending in by_result.items():
        for name in _ROUTES[result]:
            wanted = [given.fact for given in CHECKS[name].inputs]
            rows = [
                [facts[fact] if fact in facts else cases[index][fact] for fact in wanted]
                for index, facts in pending.items()
            ]
            found = CHECKS[name].compute(rows)
            pending = {
                index: facts | results
                for (index, facts), results in zip(pending.items(), found, strict=True)
                if results and None not in results.values()
            }
        for index, facts in pending.items():
            sizes[index] = number(facts, result)
    return sizes


def multiplier(case: Case, factor: float, on: str) -> float:
    """How much a calc's ductility factor raises the weld size in one load case."""
    peak, average = number(case, "f_peak"), number(case, "f_avg")
    if on == "peak" or not peak or not average:
        return factor
    return factored_force(factor, peak, average) / peak


def takes_factor(case: Case, cases: Sequence[Case]) -> bool:
    """Whether a calc that uses the factor is taken to use it in this load case."""
    return case.get("factor_exempt") is not True or all(case.get("factor_exempt") is True for case in cases)


class _Habit(NamedTuple):
    """One sound way to go from the plain size to the size that is printed."""

    factor: float
    on: str
    capped: bool  # at the size that develops the plate
    engaged_only: bool


_Route = tuple[tuple[float, float], ...]  # for each load case, what multiplies its size and what caps it


def _habits(cases: Sequence[Case], factor: float | None, on: str | None, allowed: Set[Habit]) -> list[_Habit]:
    """Each combination of the habits that the rules allow, the plainest first."""
    untold = {"no_factor": 1.0, "usual_factor": plain_constants().ductility_factor}
    factors = [factor] if factor else [value for name, value in untold.items() if name in allowed]
    claimed = any(case.get("sizing") == "effective_length" for case in cases)
    habits = []
    for value, is_capped in product(factors, (False, True) if "capped" in allowed else (False,)):
        habits.append(_Habit(value, on or "average", is_capped, claimed))
        if claimed and value != 1 and "factor_for_engaged_length" in allowed:
            habits.append(_Habit(value, on or "average", is_capped, False))
    return habits


class CalcMethod:
    """A calc's way to a weld size. Whatever it does not tell us is tried every sound way."""

    def __init__(
        self, cases: Sequence[Case], factor: float | None, on: str | None, habits: Set[Habit]
    ) -> None:
        self._cases = cases
        self._habits = _habits(cases, factor, on, habits)
        self._plain: dict[tuple[str | None, bool, bool], list[float | None]] = {}
        self._routes: dict[tuple[str | None, str | None], dict[_Route, list[_Habit]]] = {}

    def may_reach(self, changes: Changes, size: float) -> bool:
        """False where changing the directional increase cannot come near a size, which spares a solve."""
        if "directional" not in changes:
            return True
        most = plain_constants().transverse_increase
        low, high = (1, most) if changes["directional"] == "left_out" else (1 / most, 1)
        rest = self.sizes({name: value for name, value in changes.items() if name != "directional"})
        return any(low * _SLACK <= size / rough <= high / _SLACK for rough in rest.values() if rough)

    def sizes(self, changes: Changes) -> dict[Hashable, float]:
        """The size in sixteenths that each habit would print, before any reduction for length."""
        plain = [size for size in self._plain_sizes(changes) if size is not None]
        found: dict[Hashable, float] = {}
        if len(plain) == len(self._cases):
            for route, habits in self._routes_with(changes.get("ductility"), changes.get("length")).items():
                sizes = (
                    capped(size * times, size, cap) for size, (times, cap) in zip(plain, route, strict=True)
                )
                found.update(dict.fromkeys(habits[:1] if changes else habits, max(sizes)))
        return found

    def _routes_with(self, slip: str | None, length: str | None) -> dict[_Route, list[_Habit]]:
        if (slip, length) not in self._routes:
            routes = self._routes[slip, length] = {}
            for habit in self._habits:
                route = tuple(self._step(case, habit, slip, length) for case in self._cases)
                routes.setdefault(route, []).append(habit)
        return self._routes[slip, length]

    def _step(self, case: Case, habit: _Habit, slip: str | None, length: str | None) -> tuple[float, float]:
        times = 1.0
        if slip != "dropped" and (slip == "every_case" or takes_factor(case, self._cases)):
            times = multiplier(case, habit.factor, "peak" if slip == "on_peak" else habit.on)
            times *= habit.factor if slip == "twice" else 1
        if length == "whole":
            times *= number(case, "effective_share") or 1
        if length == "engaged" or (
            habit.engaged_only and length != "whole" and case["sizing"] == "effective_length"
        ):
            return times / (number(case, "whitmore_engaged") or 1), math.inf
        return times, (habit.capped and number(case, "D_develop")) or math.inf

    def _plain_sizes(self, changes: Changes) -> list[float | None]:
        way = changes.get("method"), "directional" in changes, changes.get("length") == "less_ends"
        if way not in self._plain:
            self._plain[way] = _reworked(self._cases, *way)
        k, scale = plain_constants(), changes.get("scale", 1)
        if changes.get("directional") == "full":
            scale /= k.transverse_increase
        if "resistance_factor" in changes:
            scale *= k.phi_weld if self._cases[0]["design_method"] == "LRFD" else 1 / k.omega_weld
        return [size and size * scale for size in self._plain[way]]


def with_length_reduction(sizes: dict[Hashable, float], case: Case) -> dict[Hashable, float]:
    """A long end-loaded weld's size as a calc might report it: for its own β, or for the provided weld's."""
    length, beta = number(case, "end_loaded_length"), number(case, "beta")
    if not (length and number(case, "D_end_loaded")):
        return sizes
    reduced: dict[Hashable, float] = {}
    for way, size in sizes.items():
        reduced[way, "own"] = size and size_with_length_reduction(plain_constants(), size, length)
        reduced[way, "provided"] = size / (beta or 1)
    return reduced
