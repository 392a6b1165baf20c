"""The elevation of a lapped joint. Its welds are to scale, and the parts are drawn around them."""

from collections.abc import Sequence

from reviewer.checks.groups import centroid
from reviewer.memo.drawings.canvas import CENTER_LINE, PALE, WHITE, Canvas
from reviewer.memo.drawings.captions import given
from reviewer.memo.drawings.geometry import DOWN, LEFT, RIGHT, UP, Box, Segment, View
from reviewer.memo.drawings.loads import ARROW, draw_loads, draw_moment, eccentricity_to_draw, force_arrow
from reviewer.memo.drawings.marks import broken_part, centroid_mark, dimension
from reviewer.memo.drawings.weld_symbol import weld_symbol
from reviewer.memo.drawings.welds import draw_welds, weld_lines
from reviewer.model.working import Working

_MARGIN = 10.0  # points of support shown around the welds
_NOMINAL_WIDTH = 30.0  # points, for a part whose width is not known


def spacing_is_unknown(working: Working) -> bool:
    facts = working.facts
    return facts.get("group") == "parallel" and not (facts.get("group_width") or _member_width(working))


def _member_width(working: Working) -> float:
    """The welds of a lapped bar or angle run along its edges."""
    facts = working.facts
    width: float = facts.get("element.width") or facts.get("element.leg") or 0.0
    return width if facts.get("type") == "lapped_member" else 0.0


def _lines(working: Working) -> list[Segment]:
    """Two lines whose spacing does not matter coincide in the review, and are drawn apart."""
    lines = weld_lines(working)
    if working.facts.get("group") != "parallel" or working.facts.get("group_width"):
        return lines
    start, end = lines[0]
    width = _member_width(working) or 0.45 * abs(end - start)
    return [(start, end), (start + width, end + width)]


def draw_lapped(canvas: Canvas, working: Working) -> float:
    """Returns the depth of page that it takes."""
    lines = _lines(working)
    points = [point for line in lines for point in line]
    middle = complex(*centroid([(a.real, a.imag, b.real, b.imag) for a, b in lines]))
    if working.facts["joint"] == "end_loaded":
        view = View.fitting(points, Box(58, 50, 146, 104), UP)
        welds = Box.around(map(view.at, points))
        support = _draw_parts(canvas, welds, 1, welds.right + 24)
        _draw_member_loads(canvas, working, view.at(middle), welds)
        top = min(support.top, view.at(middle).imag - 14)
    else:
        extent = Box.around(points)
        size = max(extent.width, extent.height)
        eccentricity = eccentricity_to_draw(working, -2 * size, 2 * size)
        eccentricity *= abs(eccentricity) > size / 12
        view = View.fitting([*points, middle + eccentricity], Box(60, 44, 150, 116))
        welds, load = Box.around(map(view.at, points)), view.at(middle + eccentricity).real
        if load < welds.left:
            support = _draw_parts(canvas, welds, -1, load - 8)
        else:
            support = _draw_parts(canvas, welds, 1, min(max(load + 52, welds.right + 62), canvas.width - 6))
        beside = 0 if working.facts.get("group") in ("parallel", "box") else 9
        draw_loads(canvas, working, view.in_points_from(middle), eccentricity * view.scale, beside=beside)
        top = min(support.top, view.at(middle).imag - ARROW - 6)
    draw_welds(canvas, working, view, lines)
    if working.facts.get("moment"):
        centroid_mark(canvas, view.at(middle))
    _draw_dimensions(canvas, working, welds, support, view.scale)
    _draw_symbol(canvas, working, [(view.at(start), view.at(end)) for start, end in lines], top)
    return support.bottom + 21


def _draw_parts(canvas: Canvas, welds: Box, way: int, end: float) -> Box:
    """The element laps the support, and runs on to `end`: to the right if `way` is 1. Returns the support."""
    lap = welds
    if welds.height < 1:
        lap = lap._replace(bottom=welds.top + _NOMINAL_WIDTH)
    if welds.width < 1:
        lap = lap._replace(right=welds.left + _NOMINAL_WIDTH / 2)
    inner, edge = (lap.left, lap.right) if way > 0 else (lap.right, lap.left)
    support = Box.around(
        [complex(inner - way * _MARGIN, lap.top - _MARGIN), complex(edge, lap.bottom + _MARGIN)]
    )
    broken_part(canvas, support.corners(), [0, 2, 3 if way > 0 else 1], PALE)
    element = Box.around([complex(inner, lap.top), complex(end, lap.bottom)])
    broken_part(canvas, element.corners(), [1 if way > 0 else 3], WHITE)
    return support


def _draw_member_loads(canvas: Canvas, working: Working, middle: complex, welds: Box) -> None:
    facts = working.facts
    end = complex(welds.right + 30, middle.imag)
    if facts.get("along"):
        text = force_arrow(canvas, working, facts["along"], end, end + ARROW)
        canvas.label(end + ARROW / 2 + 6 - 2j, text, UP)
    if facts.get("across"):
        text = force_arrow(canvas, working, facts["across"], middle + 0.4j * ARROW, middle - 0.4j * ARROW)
        canvas.label(middle - 3, text, LEFT)
    if facts.get("moment"):
        draw_moment(canvas, working, middle, RIGHT, 14)
    elif not facts.get("across") and welds.height > 12:
        canvas.line([complex(welds.left - 4, middle.imag), end - 3], CENTER_LINE)


def _draw_dimensions(canvas: Canvas, working: Working, welds: Box, support: Box, scale: float) -> None:
    end_loaded, unknown = working.facts["joint"] == "end_loaded", spacing_is_unknown(working)
    if welds.height >= 1e-6 and not (unknown and end_loaded):
        # On the side away from the element.
        side = RIGHT if support.left >= welds.left else LEFT
        x = support.right + 9 if side == RIGHT else support.left - 9
        text = given(working, welds.height / scale)
        dimension(canvas, complex(x, welds.top), complex(x, welds.bottom), text, side, 5)
    if welds.width >= 1e-6 and not (unknown and not end_loaded):
        y = support.bottom + 8
        text = given(working, welds.width / scale)
        dimension(canvas, complex(welds.left, y), complex(welds.right, y), text, DOWN, 5)


def _draw_symbol(canvas: Canvas, working: Working, lines: Sequence[Segment], top: float) -> None:
    facts = working.facts
    remarks = []
    if len(lines) > 1 and facts.get("group") != "box":
        remarks.append(f"{len(lines)} lines")
    if facts.get("weld.sides") == 2:
        remarks.append("each face")
    # One length on the symbol would be wrong for a group whose lines differ.
    alike = facts.get("group") == "line" or (facts.get("group") == "parallel" and len(lines) == 2)
    tail = (", ".join(remarks),)
    symbol = weld_symbol(working, both_sides=False, with_length=alike, remarks=tail)
    spots = (start + (end - start) * share for start, end in lines for share in (0.12, 0.5, 0.88))
    weld = min(spots, key=lambda spot: spot.imag + 0.01 * spot.real)
    knee = complex(min(weld.real + 16, canvas.width - 2 - symbol.width), top - 19)
    symbol.draw(canvas, knee, weld)
