"""A lapped bar or angle in tension (Specification Section J4.1 and Table D3.1)."""

from collections import defaultdict

from reviewer.checks.groups import Line, centroid
from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs, uses
from reviewer.checks.terms import smaller, times
from reviewer.reference.constants import table


@check("bar_area", "bar_eccentricity")
def bar_section(pad: Pad, b: float = needs("element.width"), t: float = needs("element.thickness")) -> None:
    """Specification Table D3.1."""
    pad.give("bar_area", b * t)
    pad.give("bar_eccentricity", t / 2)


def _sides_and_ends(lines: tuple[Line, ...]) -> tuple[dict[float, float], dict[float, float]]:
    """The member runs along y. Lines at one x are one side weld, and lines at one y are one end weld."""
    sides: dict[float, list[float]] = defaultdict(list)
    ends: dict[float, float] = defaultdict(float)
    for x1, y1, x2, y2 in lines:
        if abs(y2 - y1) >= abs(x2 - x1):
            sides[round((x1 + x2) / 2, 2)] += (y1, y2)
        else:
            ends[round((y1 + y2) / 2, 2)] += abs(x2 - x1)
    return {x: max(ys) - min(ys) for x, ys in sides.items()}, ends


@check("side_weld_mean", "side_weld_spacing", "weld_offset")
def side_welds(pad: Pad, lines: tuple[Line, ...] = needs("weld.segments")) -> None:
    """Sections J1.7 and J4.3, for a member with a weld along each edge. Its axis is midway between them."""
    sides, _ = _sides_and_ends(lines)
    if len(sides) == 2:
        left, right = sorted(sides)
        offset = (left + right) / 2 - centroid(lines)[0]
        pad.keep("side_weld_mean", sum(sides.values()) / 2)
        pad.keep("side_weld_spacing", right - left)
        pad.keep("weld_offset", offset if abs(offset) > pad.k.negligible_share * (right - left) else None)


@check("side_weld_length", "welded_edges", "end_weld_share", "widest_spacing")
def member_welds(
    pad: Pad,
    lines: tuple[Line, ...] = needs("lines"),
    b: float = needs("member_width"),
    size: float | None = uses("weld.size"),
) -> None:
    """Table D3.1: the lengths that its cases go by."""
    sides, ends = _sides_and_ends(lines)
    lengths = list(sides.values())
    pad.keep("side_weld_length", sum(lengths) / len(lengths) if lengths else 0.0)
    pad.keep("welded_edges", float(len(lengths)))
    pad.keep("end_weld_share", max(ends.values(), default=0.0) / float(b))
    # A spacing may be measured to the toes of the fillets.
    pad.keep("widest_spacing", (b + 2 * (size or 0)) * (1 + pad.k.size_tolerance))


@check("U_stepped")
def stepped_shear_lag(
    pad: Pad, L: float = needs("side_weld_length"), b: float = needs("member_width")
) -> None:
    """Table D3.1, Case 4. There is no factor for a weld that is shorter than the plate is wide."""
    widths = L / b * (1 + pad.k.size_tolerance)
    for row in table("stepped_shear_lag"):
        if widths >= row["widths"]:
            pad.give("U_stepped", float(row["U"]))
            return


@check("U_continuous")
def continuous_shear_lag(
    pad: Pad,
    L: float = needs("side_weld_length"),
    b: float = needs("member_width"),
    x: float = needs("member_eccentricity"),
) -> None:
    """Specification Table D3.1, Case 4."""
    if x < L:
        pad.give("U_continuous", 3 * L**2 / (3 * L**2 + b**2) * (1 - x / L))


@check("U_general")
def general_shear_lag(
    pad: Pad, L: float = needs("side_weld_length"), x: float = needs("member_eccentricity")
) -> None:
    """Specification Table D3.1, Case 2."""
    if x < L:
        pad.give("U_general", 1 - x / L)


@check("U_least")
def least_shear_lag(
    pad: Pad,
    b: float = needs("member_width"),
    t: float = needs("element.thickness"),
    area: float = needs("member_area"),
) -> None:
    """Section D3: an open section has at least its connected part."""
    pad.give("U_least", b * t / area)


@check("tension_yielding", "tension_rupture", "tension_strength", ratio="tension_ratio")
def member_tension(
    pad: Pad,
    P: float = needs("load.axial"),
    area: float = needs("member_area"),
    net: float | None = uses("net_area"),
    members: float = needs("member_count"),
    U: float = needs("U"),
    Fy: float = needs("element.Fy"),
    Fu: float = needs("element.Fu"),
    method: str = needs("design_method"),
) -> None:
    """Specification Section J4.1."""
    gross = times(members, area)
    yielding = pad.give("tension_yielding", pad.available(Fy * gross, "yielding", method))
    rupture = pad.give("tension_rupture", pad.available(Fu * U * (net or gross), "rupture", method))
    pad.keep("tension_strength", smaller(yielding, rupture))
    pad.give("tension_ratio", P / smaller(yielding, rupture))
