"""The weld group at its strength: the load, the instantaneous center, and the forces that resist."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from reviewer.checks.groups import centroid
from reviewer.memo.drawings.canvas import BLACK, CENTER_LINE, THIN, WHITE, Canvas, Pen
from reviewer.memo.drawings.captions import load_notes, result
from reviewer.memo.drawings.drawing import Drawing
from reviewer.memo.drawings.geometry import DOWN, LEFT, RIGHT, UP, Box, Segment, View, unit
from reviewer.memo.drawings.loads import moment_text
from reviewer.memo.drawings.marks import arrows, centroid_mark, moment_arrow
from reviewer.memo.drawings.welds import draw_welds, weld_lines
from reviewer.model.units import Unit
from reviewer.model.working import Working

if TYPE_CHECKING:
    from reviewer.checks.icr import Solution

_WELD_GREY = "#aaa"  # so that a force along the weld shows on top of it
_ROOM = Box(44, 26, 186, 124)
_FARTHEST = 1.3  # group sizes from the centroid: to show more would leave the group too small to read
_LONGEST_VECTOR = 19.0  # points
_VECTOR_SPACING = 9.0
_LOAD_ARROW = 32.0


def group(working: Working) -> Drawing | None:
    """Drawn where the instantaneous center gives the verdict."""
    facts = working.facts
    if "icr_solution" not in facts or facts.get("weld.method") != "icr" or not facts.get("moment"):
        return None
    solution: Solution = facts["icr_solution"]
    lines, middle = weld_lines(working), complex(*centroid(facts["lines"]))
    points = [point for line in lines for point in line]
    extent = Box.around(points)
    reach = _FARTHEST * max(extent.width, extent.height)
    force = complex(facts["across"], -facts["along"])
    # From the centroid to the nearest point on the load's line of action.
    arm = 1j * unit(force) * facts["moment"] / abs(force) if force else None
    if arm is not None and abs(arm) > reach:
        arm = None
    to_center = None if solution.center is None else complex(*solution.center) - middle
    center_shown = to_center is not None and abs(to_center) <= reach
    points += [middle + offset for offset in (arm, to_center if center_shown else None) if offset is not None]
    room = _ROOM if arm is not None else _ROOM._replace(right=136)  # the moment's arc needs the rest
    view = View.fitting(points, room, UP if facts.get("joint") == "end_loaded" else RIGHT)

    canvas, at = Canvas(), view.at(middle)
    draw_welds(canvas, working, view, lines, Pen(4, color=_WELD_GREY))
    arrows(canvas, _vectors(solution, view, len(lines)), Pen(0.5), 3.6)
    if to_center is not None:
        _draw_center(canvas, view, middle, to_center, center_shown)
    _draw_load(canvas, working, view, middle, force, arm)
    centroid_mark(canvas, at)
    canvas.label(at + 2 + 2j, "CG", RIGHT + DOWN)

    note = "The group slides without turning"
    if to_center is not None:
        away = abs(to_center) if abs(to_center) > 1e-6 * reach else 0
        where = f"{result(working, away, Unit.LENGTH)} from" if away else "at"
        note = f"Instantaneous center (IC) {where} the centroid (CG)"
    caption = (
        "The weld group to scale, with the load (heavy arrow) and the forces that resist it (light arrows)"
    )
    caption += (
        "." if center_shown or to_center is None else "; the instantaneous center is too far off to show."
    )
    depth = max(view.at(point).imag for point in points) + _LONGEST_VECTOR + 3
    if arm is None or not center_shown or view.direction(force).imag < 0:
        depth = _ROOM.bottom + _LONGEST_VECTOR + 3  # an arrow may hang below the group
    return canvas.drawing("group", "Instantaneous center", caption, depth, [note, *load_notes(working)])


def _vectors(solution: "Solution", view: View, lines: int) -> Sequence[Segment]:
    """Force per unit length, at as many of the solver's segments as can be told apart."""
    lengths = solution.lengths.tolist()
    places = [view.at(complex(x, y)) for x, y in solution.midpoints.tolist()]
    forces = [
        complex(x, y) / length for (x, y), length in zip(solution.forces.tolist(), lengths, strict=True)
    ]
    scale, each_line = _LONGEST_VECTOR / (max(map(abs, forces)) or 1), len(lengths) // lines
    shown: list[int] = []
    for first in range(0, len(lengths), each_line):
        step = max(1, round(_VECTOR_SPACING / (lengths[first] * view.scale)))
        shown += range(first + (each_line - 1) % step // 2, first + each_line, step)
    return [(places[index], places[index] + scale * view.direction(forces[index])) for index in shown]


def _draw_center(canvas: Canvas, view: View, middle: complex, to_center: complex, shown: bool) -> None:
    start, way = view.at(middle), unit(view.direction(to_center))
    if shown:
        center = view.at(middle + to_center)
        canvas.line([start, center], CENTER_LINE)
        canvas.circle(center, 4.4, WHITE)
        canvas.circle(center, 1.4, BLACK)
        canvas.label(center + 4 * way, "IC", way if abs(center - start) > 1 else LEFT)
    elif line := Box(30, 12, 204, 130).clip(start, start + 300 * way):
        arrows(canvas, [line], CENTER_LINE, 5)
        canvas.label(line[1], "To IC", way)


def _draw_load(
    canvas: Canvas, working: Working, view: View, middle: complex, force: complex, arm: complex | None
) -> None:
    """On its line of action. Where that is too far off, at the centroid with its moment."""
    start, way = view.at(middle), unit(view.direction(force))
    if force:
        tip = start - 4 * way if arm is None else view.at(middle + arm)
        tail = (Box(4, 4, 230, 144).clip(tip, tip - _LOAD_ARROW * way) or (tip, tip))[1]
        arrows(canvas, [(tail, tip)], Pen(1.6), 8)
        canvas.label(
            tail, result(working, working.facts["resultant"], Unit.FORCE), RIGHT if way.real < 0.1 else LEFT
        )
    if arm is not None:
        tip = view.at(middle + arm)
        canvas.line([start, tip], THIN)
        # An inclined load's arm is square to it, and so is not the eccentricity of the shear.
        name = "arm" if force.real else "e ="
        text = f"{name} {result(working, abs(arm), Unit.LENGTH)}"
        side = way if abs(tip - start) > 30 else unit(tip - start)
        canvas.label(start + (tip - start) * (0.7 if side == way else 1), text, side, ends=(tip,))
        return
    right = max(view.at(point).real for line in weld_lines(working) for point in line)
    center = complex(right + 8, start.imag)
    moment_arrow(canvas, center, 24, RIGHT, working.facts["moment"] > 0)
    canvas.label(center + 25, moment_text(working), RIGHT)
