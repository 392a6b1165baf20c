"""Whether the welds that are described can lie on the parts that are described."""

import math
from itertools import combinations

from reviewer.checks.groups import Line
from reviewer.checks.pad import Pad
from reviewer.checks.registry import check, needs, uses


@check("longest_across", "longest_across_narrow")
def longest_across(
    pad: Pad, face: float = needs("support.face_width"), narrow: float | None = uses("support.narrow")
) -> None:
    """Geometry: a plate may be detailed a little wider than the face that it crosses."""
    pad.keep("longest_across", face + pad.k.detailing_slack)
    pad.keep("longest_across_narrow", narrow and narrow + pad.k.detailing_slack)


@check("weld_past_end")
def weld_past_end(
    pad: Pad, distance: float = needs("support.end_distance"), L: float = needs("weld.length")
) -> None:
    """Geometry: the end distance is measured from the middle of the weld."""
    pad.keep("weld_past_end", L / 2 - distance)


@check("longest_edge")
def longest_edge(pad: Pad, width: float = needs("edge_width")) -> None:
    """Geometry: an end that is cut on a slope is longer than the part is wide."""
    pad.keep("longest_edge", pad.k.sloped_cut * width)


def shared_length(first: Line, second: Line, slack: float) -> float:
    x, y = first[:2]
    length = math.hypot(first[2] - x, first[3] - y)
    cos, sin = (first[2] - x) / length, (first[3] - y) / length
    ends = [(px - x, py - y) for px, py in (second[:2], second[2:])]
    if any(abs(dx * sin - dy * cos) > slack for dx, dy in ends):
        return 0.0
    low, high = sorted(dx * cos + dy * sin for dx, dy in ends)
    return max(0.0, min(high, length) - max(low, 0.0))


@check("doubled_length")
def doubled_length(pad: Pad, lines: tuple[Line, ...] = needs("weld.segments")) -> None:
    """Geometry: the length over which one segment lies on another."""
    shared = (shared_length(first, second, pad.k.same_line) for first, second in combinations(lines, 2))
    pad.keep("doubled_length", float(sum(shared)))


@check("weld_past_corner")
def weld_past_corner(
    pad: Pad, middle: float = needs("own_edge_centroid"), L: float = needs("weld.length")
) -> None:
    """Geometry: an edge's centroid is measured from the gusset's corner."""
    pad.keep("weld_past_corner", L / 2 - middle)


@check("widest_group")
def widest_group(pad: Pad, width: float = needs("element.wide")) -> None:
    """Geometry: an end that is cut on a slope is longer than the member is wide."""
    pad.keep("widest_group", pad.k.sloped_cut * width + pad.k.detailing_slack)
