"""Any weld group: the Specification's concentric formulas, and the instantaneous center."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from reviewer.checks.groups import Line
from reviewer.checks.pad import Pad, plain_constants
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.terms import larger, smaller, times
from reviewer.checks.weld_metal import directional_increase
from reviewer.model.units import Unit

if TYPE_CHECKING:
    from reviewer.checks.icr import Solution


def _angles_to_load(lines: tuple[Line, ...], V: float, P: float) -> list[tuple[float, float]]:
    """Each line's angle to the force, from 0 to 90 degrees, and its length."""
    direction = math.atan2(-V, P) if V or P else math.pi / 2
    found = []
    for x1, y1, x2, y2 in lines:
        turn = math.degrees(math.atan2(y2 - y1, x2 - x1) - direction) % 180
        found.append((min(turn, 180 - turn), math.hypot(x2 - x1, y2 - y1)))
    return found


@check("line_orientation", "load_angle", "length_along", "length_across")
def line_angles(
    pad: Pad,
    lines: tuple[Line, ...] = needs("lines"),
    V: float = needs("along"),
    P: float = needs("across"),
) -> None:
    """Geometry: how the lines lie to a concentric load."""
    slack, lying = math.degrees(pad.k.negligible_share), _angles_to_load(lines, V, P)
    angles = [angle for angle, _ in lying]
    if max(angles) - min(angles) <= slack or not (V or P):
        orientation = "one_angle"
    elif all(angle <= slack or angle >= 90 - slack for angle in angles):
        orientation = "longitudinal_and_transverse"
    else:
        orientation = "inclined"
    pad.results.update(
        line_orientation=orientation,
        load_angle=min(angles),
        length_along=float(sum(length for angle, length in lying if angle <= slack)),
        length_across=float(sum(length for angle, length in lying if angle >= 90 - slack)),
    )


@check("longest_line_along")
def longest_line_along(
    pad: Pad,
    lines: tuple[Line, ...] = needs("lines"),
    V: float = needs("along"),
    P: float = needs("across"),
) -> None:
    """Geometry."""
    slack = math.degrees(pad.k.negligible_share)
    lengths = (length for angle, length in _angles_to_load(lines, V, P) if angle <= slack)
    pad.keep("longest_line_along", max(lengths, default=0.0))


@check("D_one_angle")
def concentric_lines(
    pad: Pad,
    R: float = needs("resultant"),
    angle: float = needs("load_angle"),
    total: float = needs("group_length"),
    sides: int = needs("weld.sides"),
    share: float | None = uses("effective_share"),
    r: float = needs("r_fillet"),
    directional: bool = needs("directional"),
) -> None:
    """Specification Section J2.4."""
    strength = times(share or 1, sides * total * r)
    if directional and angle > 1e-9:
        strength = strength * directional_increase(pad, angle)
    pad.give("D_one_angle", R / strength)


@check("D_two_angles")
def concentric_mixed_group(
    pad: Pad,
    R: float = needs("resultant"),
    along: float = needs("length_along"),
    across: float = needs("length_across"),
    n: float = needs("n_counted"),
    r: float = needs("r_fillet"),
    directional: bool = needs("directional"),
) -> None:
    """Specification Section J2.4: a transverse weld breaks before a longitudinal one reaches its strength."""
    length = along + across
    if directional:
        length = larger(length, pad.k.longitudinal_share * along + pad.k.transverse_increase * across)
    length = pad.step("L_e", length, Unit.LENGTH, "Equivalent length of longitudinal weld")
    pad.give("D_two_angles", R / (n * length * r))


def _solve_all(rows: Sequence[Sequence[Any]]) -> list[dict[str, Any]]:
    from reviewer.checks.icr import Problem, solve_many  # numpy is slow to import

    solutions = solve_many([Problem(*row) for row in rows])
    return [
        {"icr_solution": solution, "icr_in_doubt": solution and solution.weaker_may_exist}
        for solution in solutions
    ]


@check("icr_solution", "icr_in_doubt", batch=_solve_all)
def instantaneous_center(
    pad: Pad,
    lines: tuple[Line, ...] = needs("lines"),
    V: float = needs("along"),
    P: float = needs("across"),
    M: float = needs("moment"),
    curve: str = needs("weld.curve"),
    directional: bool = needs("directional"),
) -> None:
    """Manual Part 8."""
    pad.results.update(_solve_all([(lines, float(V), float(P), float(M), curve, directional)])[0])


@check("D_solver")
def instantaneous_center_method(
    pad: Pad,
    solution: "Solution" = needs("icr_solution"),
    group: str = needs("group"),
    R: float = needs("resultant"),
    M: float = needs("moment"),
    L: float = needs("weld.length"),
    n: float = needs("n_counted"),
    FEXX: float = needs("FEXX"),
    reduction: float = needs("electrode_reduction"),
    method: str = needs("design_method"),
    ceiling: float | None = uses("D_solver_ceiling"),
) -> None:
    """Manual Part 8: Rn = C C1 D l."""
    k = plain_constants()
    nominal = k.shear_share * k.e70 * k.throat_share / k.sixteenths
    load = R if R else abs(M) / L
    coefficient = solution.strength_factor * nominal * float(load) / float(L)
    label = "Coefficient, by iteration to equilibrium"
    if group == "line":  # The Manual's table for a plate edge counts both of its welds in C.
        strength = pad.step("C", coefficient * float(n), Unit.WELD_STRENGTH, label) * L
    else:
        strength = n * pad.step("C", coefficient, Unit.WELD_STRENGTH, label) * L
    if k.e70 != FEXX:
        C1 = reduction * FEXX / pad.k.e70
        strength = strength * pad.step("C_1", C1, Unit.NUMBER, "Electrode strength coefficient")
    size = load / pad.available(strength, "weld", method)
    if ceiling and size * reduction > ceiling:
        size = pad.step("D_u", size, Unit.SIXTEENTHS, "Size at first fracture, which comes after the peak")
        size = smaller(size, ceiling if reduction == 1 else ceiling / reduction)
    pad.give("D_solver", size)
