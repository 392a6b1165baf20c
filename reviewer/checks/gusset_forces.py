"""From a brace force to the forces on a gusset's edges (Manual Part 13 and Design Guide 29)."""

from typing import NamedTuple

from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.terms import cos, plus, sin, sqrt, tan
from reviewer.model.units import Unit


class Edge(NamedTuple):
    """What a gusset puts on one member. A moment is positive if it pulls at the end far from the corner."""

    shear: float = 0.0
    axial: float = 0.0
    moment: float = 0.0


class Edges(NamedTuple):
    beam: Edge
    column: Edge = Edge()


class Corner(NamedTuple):
    """A corner gusset's geometry. `alpha` and `beta` are the actual centroids of its edges."""

    distribution: str
    angle: float  # between the brace and the beam
    eb: float
    ec: float
    alpha: float
    beta: float


def _uniform_force(pad: Pad, P: float, shift: float, corner: Corner) -> Edges:
    _, angle, eb, ec, actual_alpha, actual_beta = corner
    alpha, beta = (actual_beta + eb) / tan(angle) - ec, actual_beta
    on_column = alpha < 0
    if on_column:
        alpha, beta = actual_alpha, (actual_alpha + ec) * tan(angle) - eb
        beta = pad.step("β", beta, Unit.LENGTH, "Centroid on the column that would leave no moment")
    else:
        alpha = pad.step("α", alpha, Unit.LENGTH, "Centroid on the beam that would leave no moment")
    r = pad.step("r", sqrt((alpha + ec) ** 2 + (beta + eb) ** 2), Unit.LENGTH, "From the work point")
    lift, pull = P * eb / r, P * ec / r
    return Edges(
        Edge(
            P * alpha / r,
            lift - shift if shift else lift,
            plus(lift * (alpha - actual_alpha), shift * actual_alpha),
        ),
        Edge(plus(P * beta / r, shift), pull, pull * (beta - actual_beta) if on_column else 0.0),
    )


def cleaned(edge: Edge) -> Edge:
    """Without what a float's last bits leave of a zero."""
    return Edge._make(force if abs(force) > 1e-7 else 0.0 for force in edge)


def corner_edges(pad: Pad, P: float, shift: float, corner: Corner) -> Edges:
    if corner.distribution == "uniform_force":
        # A calc prints the shift as a magnitude, which reverses with the brace.
        return _uniform_force(pad, P, -shift if P < 0 < shift else shift, corner)
    horizontal, vertical = P * cos(corner.angle), P * sin(corner.angle)
    if corner.distribution == "corner_work_point":
        return Edges(Edge(horizontal), Edge(vertical))
    crossing = corner.eb / tan(corner.angle) - corner.ec
    return Edges(Edge(horizontal, vertical, vertical * (crossing - corner.alpha)))


_STEPS = (
    ("H_b", "V_b", "M_b", "beam"),
    ("V_c", "H_c", "M_c", "column"),
)


@check("corner", "corner_edges")
def corner_forces(
    pad: Pad,
    P: float = needs("load.brace"),
    shift: float | None = uses("load.shift"),
    distribution: str = needs("frame.distribution"),
    angle: float = needs("frame.angle"),
    eb: float = needs("frame.eb"),
    ec: float = needs("frame.ec"),
    alpha: float = needs("beam_edge_centroid"),
    beta: float = needs("column_edge_centroid"),
) -> None:
    """Manual Part 13: the uniform force method and its special cases."""
    corner = Corner(distribution, angle, eb, ec, alpha, beta)
    edges = Edges._make(map(cleaned, corner_edges(pad, P, shift or 0.0, corner)))
    for edge, (*symbols, member) in zip(edges, _STEPS, strict=True):
        for force, symbol, name in zip(edge, symbols, ("Shear", "Axial force", "Moment"), strict=True):
            if force:
                pad.step(
                    symbol, force, Unit.MOMENT if name == "Moment" else Unit.FORCE, f"{name} on the {member}"
                )
    pad.keep("corner", corner)
    pad.keep("corner_edges", edges)


@check("chevron_edges")
def chevron_forces(
    pad: Pad,
    left: float = needs("load.brace"),
    right: float = needs("load.brace_2"),
    left_angle: float = needs("frame.angle"),
    right_angle: float = needs("frame.angle_2"),
    eb: float = needs("frame.eb"),
    offset: float = needs("frame.offset"),
) -> None:
    """Statics: both braces act through the work point."""

    def step(symbol: str, value: float, unit: Unit, label: str) -> float:
        # Equal braces cancel but for the last bits of a float.
        cancels = abs(value) < 1e-9 * (abs(left) + abs(right))
        return pad.step(symbol, 0.0 if cancels else value, unit, label)

    shear = step("H_b", right * cos(right_angle) - left * cos(left_angle), Unit.FORCE, "Shear on the beam")
    axial = step(
        "V_b", left * sin(left_angle) + right * sin(right_angle), Unit.FORCE, "Axial force on the beam"
    )
    moment = step("M_b", plus(shear * eb, axial * offset), Unit.MOMENT, "Moment on the beam")
    pad.keep("chevron_edges", Edges(Edge(shear, axial, moment)))


@check("edge_shear", "edge_axial", "edge_moment")
def edge_forces(pad: Pad, edges: Edges = needs("gusset_edges"), member: str = needs("gusset_edge")) -> None:
    """Statics: the edge that this weld is on."""
    on_column = member == "column"
    for name, force, symbol in zip(Edge._fields, edges[on_column], _STEPS[on_column], strict=False):
        unit = Unit.MOMENT if name == "moment" else Unit.FORCE
        (pad.give if force else pad.keep)(f"edge_{name}", pad.named(symbol, force, unit, exact=False))


@check("beam_couple", "column_couple", "brace_vertical")
def work_point_couples(pad: Pad, P: float = needs("load.brace"), corner: Corner = needs("corner")) -> None:
    """Manual Part 13: what a special case leaves to the frame."""
    pad.keep("beam_couple", abs(P * cos(corner.angle) * corner.eb))
    pad.keep("column_couple", abs(P * sin(corner.angle) * corner.ec))
    pad.keep("brace_vertical", abs(P * sin(corner.angle)))
