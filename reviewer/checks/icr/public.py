"""The instantaneous center method in the Manual's terms. Everything here is public and stays as it is."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from math import hypot
from typing import NamedTuple

from reviewer.checks.icr.arguments import check_options, read_group, read_load, read_number
from reviewer.checks.icr.batch import solve_many
from reviewer.checks.icr.problem import CurveName, Problem
from reviewer.checks.icr.solution import Solution
from reviewer.reference.constants import constants


class ConvergenceError(RuntimeError):
    """No center was found that passes the equilibrium check, so there is no strength to report."""


class SegmentForce(NamedTuple):
    """A piece of weld with its midpoint at (x, y), and the force with which it resists.

    `fx` and `fy` are in kips per sixteenth of an inch of E70 fillet, with the group at its nominal strength.
    """

    x: float
    y: float
    length: float
    fx: float
    fy: float


@dataclass(frozen=True, eq=False)
class WeldGroupResult:
    """A weld group at its nominal strength. D is the fillet's size in sixteenths; lengths are inches."""

    C: float
    """The resultant force carried is `C × D × length` kips, for E70. Zero under a pure moment."""
    C_moment: float
    """The moment carried with it, about the centroid, is `C_moment × D × length²` kip-in. Never negative."""
    length: float
    """The length that the coefficients refer to."""
    center: tuple[float, float] | None
    """The instantaneous center. None when the group translates without turning."""
    residual: float
    """The unbalanced force and moment, as a share of the load carried."""
    _solution: Solution = field(repr=False)

    @property
    def weaker_may_exist(self) -> bool:
        """A motion over 0.5% weaker came so near to balancing the load that it could not be ruled out."""
        return self._solution.weaker_may_exist

    @cached_property
    def segments(self) -> tuple[SegmentForce, ...]:
        """Line by line, each from its first end: `mesh` equal pieces of each, or else 20."""
        solution = self._solution
        forces = solution.forces * _fillet_strength()
        rows = zip(solution.midpoints.tolist(), solution.lengths.tolist(), forces.tolist(), strict=True)
        return tuple(SegmentForce(x, y, length, fx, fy) for (x, y), length, (fx, fy) in rows)


def solve_weld_group(
    group: str | Iterable[Iterable[float]],
    *,
    length: float | None = None,
    leg: float | None = None,
    spacing: float | None = None,
    end_weld: float | None = None,
    shear: float = 0.0,
    axial: float = 0.0,
    moment: float | None = None,
    eccentricity: float | None = None,
    mesh: int | None = None,
    curve: CurveName = "manual",
    directional: bool = True,
) -> WeldGroupResult:
    """The strength of a group of equal fillets under a load in its plane, by the instantaneous center method.

    >>> round(solve_weld_group("C", length=10, leg=5, shear=1, eccentricity=2.5).C, 2)
    3.9

    Args:
        group: "line", "parallel", "C", "L" or "box"; or straight welds, each as (x1, y1, x2, y2).
        length: Of a named shape, along y. For other groups, the length that C refers to: by default
            that of the longest line.
        leg: Of a C or L, which opens towards +x. The L has its leg at the top.
        spacing: In x, between the lines of a parallel or box group.
        end_weld: The length of one more line, centered across the top of a parallel group.
        shear: Downwards (along -y), through the centroid. Only the proportions of the load matter.
        axial: Along +x, through the centroid.
        moment: Clockwise, about the centroid.
        eccentricity: In place of `moment`: the distance from the centroid to the shear, towards +x.
        mesh: Cut each line into this many segments that act at their midpoints, to follow a hand
            calculation. By default the lines are continuous, which is more accurate and quicker.
        curve: The load-deformation curve, "manual" or "callele".
        directional: False leaves out the increase 1 + 0.5 sin^1.5 θ.

    Raises:
        ValueError: An argument is missing, out of range or of no use with this group.
        ConvergenceError: No verified equilibrium was found.
    """
    if eccentricity is not None:
        if moment is not None:
            raise ValueError("give moment or eccentricity, not both")
        moment = read_number("shear", shear) * read_number("eccentricity", eccentricity)
        if eccentricity and not shear:
            raise ValueError("eccentricity applies to the shear, which is zero: give moment instead")
    return solve_weld_groups(
        group,
        [(shear, axial, 0.0 if moment is None else moment)],
        length=length,
        leg=leg,
        spacing=spacing,
        end_weld=end_weld,
        mesh=mesh,
        curve=curve,
        directional=directional,
    )[0]


def solve_weld_groups(
    group: str | Iterable[Iterable[float]],
    loads: Iterable[Iterable[float]],
    *,
    length: float | None = None,
    leg: float | None = None,
    spacing: float | None = None,
    end_weld: float | None = None,
    mesh: int | None = None,
    curve: CurveName = "manual",
    directional: bool = True,
) -> list[WeldGroupResult]:
    """`solve_weld_group` for each (shear, axial, moment) in `loads`, and far quicker than a loop over it."""
    lines, length = read_group(group, length, {"leg": leg, "spacing": spacing, "end_weld": end_weld})
    check_options(mesh, curve, directional)
    if not isinstance(loads, Iterable):
        raise ValueError(f"loads must be a list of (shear, axial, moment), not {loads!r}")
    cases = list(loads)
    places = [f"loads[{index}]: " for index in range(len(cases))] if len(cases) != 1 else [""]
    problems = [
        Problem(lines, *read_load(place, case), curve, directional)
        for place, case in zip(places, cases, strict=True)
    ]
    results = []
    strength = _fillet_strength()
    for place, problem, solution in zip(places, problems, solve_many(problems, mesh=mesh), strict=True):
        if solution is None:
            advice = "; try a finer mesh, or none" if mesh else ""
            raise ConvergenceError(f"{place}no center was found that balances this load{advice}")
        scale = solution.strength_factor * strength / length
        force, moment = scale * hypot(problem.shear, problem.axial), scale * abs(problem.moment) / length
        results.append(WeldGroupResult(force, moment, length, solution.center, solution.residual, solution))
    return results


def _fillet_strength() -> float:
    """Of an E70 fillet along its axis, in kips per inch per sixteenth."""
    known = constants()
    share, fexx, throat = known["shear_share"].value, known["e70"].value, known["throat_share"].value
    return share * fexx * throat / known["sixteenths"].value
