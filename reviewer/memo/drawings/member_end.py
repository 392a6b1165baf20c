"""A group that stands on its support, seen from the member: its lines, its loads and its worst point."""

from reviewer.checks.groups import centroid
from reviewer.memo.drawings.canvas import HEAVY, PALE, Canvas, Pen
from reviewer.memo.drawings.captions import given, result
from reviewer.memo.drawings.geometry import DOWN, LEFT, RIGHT, UP, Box, View, unit
from reviewer.memo.drawings.loads import force_arrow
from reviewer.memo.drawings.marks import broken_part, centroid_mark, dimension, moment_arrow
from reviewer.memo.drawings.weld_symbol import weld_symbol
from reviewer.memo.drawings.welds import weld_lines
from reviewer.model.units import Unit
from reviewer.model.working import Working

_ROOM = Box(68, 48, 148, 118)
_MARGIN = 9.0  # points of support shown around the welds
_ARROW = 20.0


def draw_member_end(canvas: Canvas, working: Working) -> float:
    """Returns the depth of page that it takes."""
    facts, lines = working.facts, weld_lines(working)
    points = [point for line in lines for point in line]
    view = View.fitting(points, _ROOM)
    welds = Box.around(map(view.at, points))
    support = Box(welds.left - _MARGIN, welds.top - _MARGIN, welds.right + _MARGIN, welds.bottom + _MARGIN)
    broken_part(canvas, support.corners(), [0, 1, 2, 3], PALE)
    # Thin enough that the welds on the two faces of a web stay apart.
    canvas.lines([(view.at(start), view.at(end)) for start, end in lines], Pen(1.3))
    middle = view.at(complex(*centroid(facts["lines"])))
    centroid_mark(canvas, middle)
    _draw_dimensions(canvas, working, welds, support, view.scale)
    _draw_loads(canvas, working, middle, support)
    worst = facts.get("worst_spot")
    at = view.at(complex(worst.x, worst.y)) if worst and facts["group_peak"] else None
    if at is not None:
        canvas.circle(at, 4, "none", HEAVY)
        away = unit(complex(at.real - middle.real or 1, at.imag - middle.imag))
        canvas.label(at + 4 * away, result(working, facts["group_peak"], Unit.LINE_FORCE), away)
    corner = min(map(view.at, points), key=lambda point: point.imag - point.real)
    symbol = weld_symbol(working, both_sides=False, with_length=False)
    knee = complex(min(support.right + 12, canvas.width - 2 - symbol.width), support.top - 22)
    symbol.draw(canvas, knee, corner)
    return support.bottom + 21


def _draw_dimensions(canvas: Canvas, working: Working, welds: Box, support: Box, scale: float) -> None:
    if welds.height > 1e-6:
        x, depth = support.left - 9, given(working, welds.height / scale)
        dimension(canvas, complex(x, welds.top), complex(x, welds.bottom), depth, LEFT, 5)
    if welds.width > 1e-6:
        y, width = support.bottom + 8, given(working, welds.width / scale)
        dimension(canvas, complex(welds.left, y), complex(welds.right, y), width, DOWN, 5)


def _draw_loads(canvas: Canvas, working: Working, middle: complex, support: Box) -> None:
    """Those in the plane of the group, each clear of it on its line through the centroid."""
    facts = working.facts
    if shear := facts.get("along"):
        tip = complex(middle.real, support.top - 5)
        canvas.label(tip + _ARROW * UP, force_arrow(canvas, working, shear, tip + _ARROW * UP, tip), LEFT)
    right = complex(support.right + 6, middle.imag)
    if torsion := facts.get("load.torsion"):
        moment_arrow(canvas, right - 10, 22, RIGHT, torsion > 0)
        canvas.label(right + 8 + 15j, given(working, abs(torsion), Unit.MOMENT), RIGHT + DOWN)
        right += 17
    if sideways := facts.get("load.shear_2"):
        canvas.label(
            right + _ARROW, force_arrow(canvas, working, sideways, right, right + _ARROW), RIGHT + UP
        )


def out_of_plane_notes(working: Working) -> list[str]:
    facts, notes = working.facts, []
    if axial := facts.get("across"):
        notes.append(f"{given(working, abs(axial), Unit.FORCE)} {'tension' if axial > 0 else 'compression'}")
    for name, sides in (("moment", ("top", "bottom")), ("moment_2", ("right", "left"))):
        if moment := facts.get(name):
            notes.append(f"{given(working, abs(moment), Unit.MOMENT)} pulls at the {sides[moment < 0]}")
    return notes
