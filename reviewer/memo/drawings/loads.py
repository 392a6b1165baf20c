"""The governing case's loads on a joint. An arrow gives the direction, and its label the magnitude."""

from math import copysign

from reviewer.memo.drawings.canvas import Canvas
from reviewer.memo.drawings.captions import given, result
from reviewer.memo.drawings.geometry import DOWN, LEFT, RIGHT, UP, View
from reviewer.memo.drawings.marks import arrows, dimension, moment_arrow
from reviewer.model.units import Unit
from reviewer.model.working import Working

ARROW = 26.0
_MOMENT_RADIUS = 23.0


def eccentricity_to_draw(working: Working, least: float, most: float) -> float:
    """The eccentricity if it is in this range. Otherwise 0, and the moment that it makes is drawn."""
    eccentricity: float = working.facts.get("load.eccentricity", 0.0)
    return eccentricity if working.facts.get("along") and least <= eccentricity <= most else 0.0


def force_arrow(canvas: Canvas, working: Working, force: float, tail: complex, tip: complex) -> str:
    """From tail to tip if the force is positive. Returns its label."""
    arrows(canvas, [(tail, tip) if force > 0 else (tip, tail)])
    return given(working, abs(force), Unit.FORCE)


def moment_text(working: Working) -> str:
    word = result if "eccentric_moment" in working.facts else given
    return word(working, abs(working.facts["moment"]), Unit.MOMENT)


def draw_moment(canvas: Canvas, working: Working, center: complex, side: complex, radius: float) -> None:
    # A moment from the brace is positive where it pulls at the far end, which is counterclockwise here.
    from_brace = working.facts.get("weld_takes") == "worked"
    moment_arrow(canvas, center, radius, side, (working.facts["moment"] > 0) != from_brace)
    if side == RIGHT:
        canvas.label(center + radius * (0.8 - 0.6j), moment_text(working), RIGHT + UP)
    else:
        canvas.label(center + radius * (side + 0.15 * LEFT), moment_text(working), side + LEFT)


def draw_loads(canvas: Canvas, working: Working, axes: View, arm: float, *, beside: float = 0) -> None:
    """`axes` are in points from the centroid. The shear stands at its `arm`, or else `beside` it."""
    shear, axial, moment = (working.facts.get(name, 0.0) for name in ("along", "across", "moment"))
    outward, up = axes.direction(1), axes.direction(1j)
    clear = beside + 5
    if arm:
        top = axes.at(arm + (ARROW + 4) * 1j)
        canvas.label(
            top, force_arrow(canvas, working, shear, top, axes.at(arm + 4j)), copysign(1, arm) * outward
        )
        text = given(working, abs(working.facts["load.eccentricity"]))
        dimension(canvas, axes.origin, axes.at(arm), text, -up)
        clear = max(clear, arm + 7)
    elif shear:
        top, foot = (axes.at(beside + way * ARROW / 2) for way in (1j, -1j))
        text = force_arrow(canvas, working, shear, top, foot)
        end = max(top, foot, key=lambda point: point.real + point.imag)
        away = (end - axes.at(beside)) / (ARROW / 2)
        canvas.label(end + away * (8 if moment else 0), text, away + outward * (abs(up.imag) > 0.5))
    if moment and not arm:
        draw_moment(canvas, working, axes.origin, outward, _MOMENT_RADIUS)
        clear = _MOMENT_RADIUS + 5
    if axial:
        near, far = axes.at(clear), axes.at(clear + ARROW)
        text = force_arrow(canvas, working, axial, near, far)
        if outward == RIGHT and not moment:
            canvas.label(far, text, RIGHT)
        elif outward == RIGHT:
            canvas.label((near + far) / 2 + 2j, text, DOWN + RIGHT * (arm > 0))
        else:
            canvas.label(far - 9 * outward + 2, text, RIGHT)
