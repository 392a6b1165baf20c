"""The elastic method of Manual Part 8, with and without the directional increase."""

import math
from collections.abc import Iterator

from reviewer.checks import groups
from reviewer.checks.groups import Line
from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs
from reviewer.checks.terms import plus, resultant
from reviewer.checks.weld_metal import force_for_its_angle, size_for_force
from reviewer.model.units import Unit


def _ends(lines: tuple[Line, ...]) -> Iterator[tuple[float, float, float, float]]:
    """Each end of each line: where it is from the centroid, and the line's direction."""
    centre_x, centre_y = groups.centroid(lines)
    for x1, y1, x2, y2 in lines:
        length = math.hypot(x2 - x1, y2 - y1)
        for x, y in ((x1, y1), (x2, y2)):
            yield x - centre_x, y - centre_y, (x2 - x1) / length, (y2 - y1) / length


def _components(fx: float, fy: float, ux: float, uy: float) -> tuple[float, float]:
    return abs(fx * ux + fy * uy), abs(fx * uy - fy * ux)


def _group_size(
    pad: Pad, lines: tuple[Line, ...], V: float, P: float, M: float, strength: float, directional: bool
) -> float:
    total = pad.step("L_w", groups.total_length(lines), Unit.LENGTH, "Length of weld in the group")
    polar = groups.polar_moment(lines)
    direct_x, direct_y, twist = float(P / total), float(V / total), float(M) / polar

    def demand(end: tuple[float, float, float, float]) -> float:
        along, across = _components(direct_x + twist * end[1], -direct_y - twist * end[0], *end[2:])
        return force_for_its_angle(math.hypot(along, across), across, directional)

    x, y, ux, uy = max(_ends(lines), key=demand)
    fx, fy = P / total, V / total
    if M:
        polar = pad.step("I_p", polar, Unit.LINE_INERTIA, "Polar moment of the group")
        x = pad.step("x", x, Unit.LENGTH, "Critical point, from the centroid")
        y = pad.step("y", y, Unit.LENGTH, "Critical point, above the centroid")
        fx, fy = plus(fx, M * y / polar), plus(fy, M * x / polar)
    force = pad.step("f_e", resultant(fx, fy), Unit.LINE_FORCE, "Force there, all faces together")
    along, across = _components(float(fx), -float(fy), ux, uy)
    return size_for_force(pad, force, along, across, strength, directional)


def _line_size(pad: Pad, L: float, V: float, P: float, M: float, strength: float, directional: bool) -> float:
    along = pad.step("f_v", abs(V) / L, Unit.LINE_FORCE, "Force along the weld") if V else 0.0
    across = plus(abs(P) / L, 6 * abs(M) / L**2)
    across = pad.step("f_n", across, Unit.LINE_FORCE, "Force across its end") if across else 0.0
    force = pad.step("f_e", resultant(along, across), Unit.LINE_FORCE, "Resultant at the end")
    return size_for_force(pad, force, along, across, strength, directional)


def _size(
    pad: Pad,
    group: str,
    lines: tuple[Line, ...],
    L: float,
    V: float,
    P: float,
    M: float,
    strength: float,
    directional: bool,
) -> float:
    if group == "line":
        return _line_size(pad, L, V, P, M, strength, directional)
    return _group_size(pad, lines, V, P, M, strength, directional)


@check("D_elastic")
def elastic_method(
    pad: Pad,
    group: str = needs("group"),
    lines: tuple[Line, ...] = needs("lines"),
    L: float = needs("weld.length"),
    V: float = needs("along"),
    P: float = needs("across"),
    M: float = needs("moment"),
    n: float = needs("n_counted"),
    r: float = needs("r_fillet"),
) -> None:
    """Manual Part 8."""
    pad.give("D_elastic", _size(pad, group, lines, L, V, P, M, n * r, directional=False))


@check("D_elastic_directional")
def elastic_directional_method(
    pad: Pad,
    group: str = needs("group"),
    lines: tuple[Line, ...] = needs("lines"),
    L: float = needs("weld.length"),
    V: float = needs("along"),
    P: float = needs("across"),
    M: float = needs("moment"),
    n: float = needs("n_counted"),
    r: float = needs("r_fillet"),
    directional: bool = needs("directional"),
) -> None:
    """Callele's Model 1."""
    pad.give("D_elastic_directional", _size(pad, group, lines, L, V, P, M, n * r, directional))
