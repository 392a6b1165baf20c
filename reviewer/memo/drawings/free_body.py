"""The gusset as a free body: its braces, what the members put on its edges, and anything left over."""

from cmath import rect
from math import radians

from reviewer.checks.gusset_forces import Edge, Edges
from reviewer.memo.drawings.canvas import CENTER_LINE, GREY, OUTLINE, WELD, Canvas
from reviewer.memo.drawings.captions import given, load_notes, result
from reviewer.memo.drawings.drawing import Drawing
from reviewer.memo.drawings.geometry import DOWN, LEFT, RIGHT, UP
from reviewer.memo.drawings.marks import arrows, moment_arrow
from reviewer.model.units import Unit
from reviewer.model.working import Working

_CORNER = 86 + 112j
_BEAM_EDGE, _COLUMN_EDGE, _CUT = 92.0, 66.0, 30.0  # points
_ARROW = 24.0
_LEAST_ARM = 0.02  # inches: a smaller moment is what rounding leaves of none


def _force(
    canvas: Canvas, text: str, force: float, tail: complex, tip: complex, label: tuple[complex, complex]
) -> None:
    """From tail to tip if it is positive."""
    if force:
        arrows(canvas, [(tail, tip) if force > 0 else (tip, tail)])
        canvas.label(label[0], text, label[1])


def _edge(
    canvas: Canvas, working: Working, edge: Edge, middle: complex, along: complex, out: complex
) -> None:
    """The member's reactions. `along` runs away from the corner, and `out` towards the member."""
    shear, axial, moment = (
        result(working, abs(force), unit)
        for force, unit in zip(edge, (Unit.FORCE, Unit.FORCE, Unit.MOMENT), strict=True)
    )
    beside = middle + 7 * out
    _force(
        canvas,
        shear,
        edge.shear,
        beside + _ARROW * along,
        beside + 2 * along,
        (beside + _ARROW * along, along + out),
    )
    far = middle - 4 * along + (5 + _ARROW) * out
    _force(canvas, axial, edge.axial, far - _ARROW * out, far, (far, out))
    if abs(edge.moment) > _LEAST_ARM * abs(working.facts["load.brace"]):
        # A positive one pulls the far end towards the member.
        clockwise = ((out / along).imag > 0) == (edge.moment > 0)
        moment_arrow(canvas, middle + 2 * out, 15, -out, clockwise)
        canvas.label(middle - 14 * out, moment, -out)


def _brace(
    canvas: Canvas, working: Working, force: float, start: complex, way: complex, reach: float
) -> None:
    canvas.line([start, start + (reach - 2) * way], CENTER_LINE)
    near, far = start + reach * way, start + (reach + _ARROW) * way
    _force(canvas, given(working, abs(force), Unit.FORCE), force, near, far, (far, way))


def _corner(canvas: Canvas, working: Working, edges: Edges) -> float:
    facts = working.facts
    top, toe = _CORNER + _COLUMN_EDGE * UP, _CORNER + _BEAM_EDGE
    canvas.shape(
        [_CORNER, top, top + _BEAM_EDGE - _CUT, toe + (_COLUMN_EDGE - _CUT) * UP, toe], GREY, OUTLINE
    )
    canvas.line([_CORNER, top if facts["gusset_edge"] == "column" else toe], WELD)
    _edge(canvas, working, edges.beam, (_CORNER + toe) / 2, RIGHT, DOWN)
    _edge(canvas, working, edges.column, (_CORNER + top) / 2, UP, LEFT)
    way = rect(1, -radians(facts["frame.angle"]))
    _brace(
        canvas,
        working,
        facts["load.brace"],
        top + _BEAM_EDGE - _CUT / 2 + _CUT / 2 * DOWN - 14 * way,
        way,
        18,
    )
    return _CORNER.imag + _ARROW + 20


def _chevron(canvas: Canvas, working: Working, edges: Edges) -> float:
    facts, middle = working.facts, 117 + 46j
    outline = [middle + corner for corner in (-62, 62, 62 + 26j, 38 + 50j, -38 + 50j, -62 + 26j)]
    canvas.shape(outline, GREY, OUTLINE)
    canvas.line(outline[:2], WELD)
    _edge(canvas, working, edges.beam, middle, RIGHT, UP)
    for side, force, angle in ((-1, "load.brace", "frame.angle"), (1, "load.brace_2", "frame.angle_2")):
        way = rect(1, radians(facts[angle]))
        way = complex(side * way.real, way.imag)
        _brace(canvas, working, facts[force], middle + complex(side * 50, 38) - 14 * way, way, 18)
    return middle.imag + 84


def _leftover(working: Working) -> list[str]:
    parts = (
        ("horizontal", Unit.FORCE, "horizontally"),
        ("vertical", Unit.FORCE, "vertically"),
        ("moment", Unit.MOMENT, "of moment"),
    )
    return [
        f"unbalanced: {result(working, amount, unit)} {words}"
        for name, unit, words in parts
        if (amount := working.facts.get(f"left_{name}"))
    ] or ["in balance"]


def free_body(working: Working) -> Drawing | None:
    facts = working.facts
    if "gusset_edges" not in facts or "gusset_edge" not in facts:
        return None
    canvas, edges = Canvas(), facts.get("calc_edges", facts["gusset_edges"])
    depth = (_corner if facts["type"] == "corner_gusset" else _chevron)(canvas, working, edges)
    whose = "the forces that this review works"
    if "calc_edges" in facts:
        whose = "the stated forces" + (
            ", and those that they leave to the other edge" * ("method_gap" in facts)
        )
    caption = f"The gusset as a free body, not to scale, with {whose}. The heavy line is this weld."
    return canvas.drawing(
        "free_body", "Forces on the gusset", caption, depth, [*_leftover(working), *load_notes(working)]
    )
