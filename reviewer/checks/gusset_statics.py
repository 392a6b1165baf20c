"""Whether the forces that a calc puts on a gusset's edges balance its brace.

Any set that balances is allowed, by the lower-bound theorem. A calc prints magnitudes, so each sign is tried.
"""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from reviewer.checks.gusset_forces import Corner, Edge, Edges, cleaned, corner_edges
from reviewer.checks.pad import Pad, passes, plain_constants
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.terms import cos, sin

_LEAST_FORCE = 1e-6  # kips, so that a brace force of zero still gives a ratio


class Leftover(NamedTuple):
    horizontal: float
    vertical: float
    moment: float


def _gap(forces: tuple[float, ...], moments: tuple[float, ...], brace: float) -> float:
    """The largest of them, over what rounding may leave."""
    k, size = plain_constants(), max(abs(brace), _LEAST_FORCE)
    shares = [abs(force) / k.balance_share for force in forces] + [
        abs(moment) / k.balance_arm for moment in moments
    ]
    return float(max(shares) / size)


def _leftover(edges: Edges, P: float, corner: Corner) -> Leftover:
    """The brace less the edges, with the moment about the gusset's corner."""
    (beam, column), H, V = edges, P * cos(corner.angle), P * sin(corner.angle)
    about_corner = 0.0 if corner.distribution == "corner_work_point" else H * corner.eb - V * corner.ec
    resisted = beam.axial * corner.alpha + beam.moment - column.axial * corner.beta - column.moment
    return Leftover(H - beam.shear - column.axial, V - beam.axial - column.shear, about_corner - resisted)


def _couples(edges: Edges, P: float, corner: Corner) -> tuple[float, float]:
    """On the beam and on the column, each about where its axis meets the other's face."""
    beam, column = edges
    return (
        beam.axial * corner.alpha + beam.moment - beam.shear * corner.eb,
        P * sin(corner.angle) * corner.ec - column.axial * (corner.eb + corner.beta) - column.moment,
    )


def _each_sign(edge: Edge) -> Iterator[Edge]:
    """As stated first."""
    return map(Edge._make, product(*((force, -force) if force else (0.0,) for force in edge)))


def _paired(own: Edge, other: Edge, member: str) -> Edges:
    return Edges(other, own) if member == "column" else Edges(own, other)


def _keep_set(pad: Pad, edges: Edges, member: str) -> None:
    pad.keep("calc_edges", edges)
    pad.keep("signed_axial", edges[member == "column"].axial)


@check("stated_edge", "stated_other_edge")
def stated_edges(
    pad: Pad,
    shear: float = needs("load.shear"),
    axial: float = needs("load.axial"),
    moment: float = needs("load.moment"),
    eccentric: float | None = uses("eccentric_moment"),
    other_shear: float | None = uses("load.other_edge.shear"),
    other_axial: float | None = uses("load.other_edge.axial"),
    other_moment: float | None = uses("load.other_edge.moment"),
) -> None:
    """Statics: a force that is left out is zero."""
    other = (other_shear, other_axial, other_moment)
    pad.keep("stated_edge", Edge(float(shear), float(axial), float(moment or eccentric or 0)))
    pad.keep(
        "stated_other_edge", None if other == (None,) * 3 else Edge(*(float(force or 0) for force in other))
    )


def _complete(own: Edge, member: str, P: float, corner: Corner) -> Edges:
    """With the other edge that balances it."""
    left = _leftover(_paired(own, Edge(), member), P, corner)
    if member == "column":
        other = Edge(left.horizontal, left.vertical, left.moment - left.vertical * corner.alpha)
    else:
        other = Edge(left.vertical, left.horizontal, -left.moment - left.horizontal * corner.beta)
    return _paired(own, cleaned(other), member)


def _nearest(stated: Edge, worked: Edge) -> tuple[Edge, Leftover]:
    """The stated edge with the signs of the worked one, and what lies between them."""
    signed = Edge._make(
        abs(force) if ours >= 0 else -abs(force) for force, ours in zip(stated, worked, strict=True)
    )
    return signed, Leftover._make(ours - force for force, ours in zip(signed, worked, strict=True))


@check(
    "calc_edges",
    "signed_axial",
    "balance_gap",
    "method_gap",
    "other_axis_gap",
    "couple_gap",
    "left_horizontal",
    "left_vertical",
    "left_moment",
    "left_on_beam",
    "left_on_column",
    "other_edge_shear",
    "other_edge_axial",
    "other_edge_moment",
)
def gusset_statics(
    pad: Pad,
    own: Edge = needs("stated_edge"),
    other: Edge | None = uses("stated_other_edge"),
    worked: Edges = needs("gusset_edges"),
    member: str = needs("gusset_edge"),
    corner: Corner | None = uses("corner"),
    brace: float = needs("load.brace"),
    second: float | None = uses("load.brace_2"),
    shift: float | None = uses("load.shift"),
) -> None:
    """Statics. A gap is what is left over, as a multiple of what rounding may leave."""
    P, ours = float(brace), worked[member == "column"]
    signed, left = _nearest(own, ours)
    size = max(abs(P), abs(float(second or 0)))
    if corner is None or corner.distribution == "beam_only":  # the one edge takes it all
        _keep_set(pad, Edges(signed), member)
    elif other is None:
        edges = min(
            (
                _complete(signed._replace(moment=moment), member, P, corner)
                for moment in (signed.moment, -signed.moment)
            ),
            key=lambda edges: round(abs(edges[member != "column"].moment), 6),
        )
        turned = corner_edges(Pad(), P, float(shift or 0), corner._replace(angle=90 - corner.angle))
        _keep_set(pad, edges, member)
        pad.keep("method_gap", _gap(left[:2], left[2:], P))
        pad.keep("other_axis_gap", _gap(_nearest(own, turned[member == "column"])[1][:2], (), P))
        for name, force in zip(Edge._fields, edges[member != "column"], strict=True):
            pad.keep(f"other_edge_{name}", abs(force))
        return
    else:
        edges = _best_signs(own, other, member, P, corner)
        left, couples = _leftover(edges, P, corner), _couples(edges, P, corner)
        _keep_set(pad, edges, member)
        pad.results.update(left_on_beam=round(abs(couples[0]), 6), left_on_column=round(abs(couples[1]), 6))
        pad.results.update(couple_gap=_gap((), couples, P))
    gaps = _gap(left[:1], (), size), _gap(left[1:2], (), size), _gap((), left[2:], size)
    pad.keep("balance_gap", max(gaps))
    for name, amount, gap in zip(Leftover._fields, left, gaps, strict=True):
        pad.keep(f"left_{name}", None if passes(gap) else abs(amount))


def _best_signs(own: Edge, other: Edge, member: str, P: float, corner: Corner) -> Edges:
    """A set that balances, and of those one that leaves no couple; failing that, the nearest."""

    def fault(edges: Edges) -> tuple[float, float, float]:
        left = _leftover(edges, P, corner)
        gaps = _gap(left[:2], (), P), _gap((), left[2:], P), _gap((), _couples(edges, P, corner), P)
        forces, moment, couples = (0.0 if passes(gap) else gap for gap in gaps)
        return forces, moment, couples

    return min(
        (_paired(mine, theirs, member) for mine, theirs in product(_each_sign(own), _each_sign(other))),
        key=fault,
    )
