"""A small sketch of each type of connection, to pick it by. The weld under review is the heavy line."""

from collections.abc import Callable
from functools import cache

from reviewer.common.english import upper_first
from reviewer.memo.drawings.canvas import DARK, GREY, OUTLINE, PALE, WHITE, Canvas, Pen
from reviewer.memo.drawings.geometry import Box, unit
from reviewer.memo.drawings.marks import arrows, broken_part, ground, moment_arrow
from reviewer.model.connection import ConnectionType
from reviewer.reference.connection_types import connection_types

_WELD = Pen(3.5)
_Sketch = Callable[[Canvas], None]
_SKETCHES: dict[str, _Sketch] = {}


def _sketch(draw: _Sketch) -> _Sketch:
    _SKETCHES[draw.__name__] = draw
    return draw


def _plate(canvas: Canvas, left: float, top: float, right: float, bottom: float, fill: str = GREY) -> None:
    canvas.shape(Box(left, top, right, bottom).corners(), fill)


def _beam(canvas: Canvas, left: float, top: float, right: float, bottom: float) -> None:
    _plate(canvas, left, top, right, bottom, PALE)
    canvas.lines([(complex(left, y), complex(right, y)) for y in (top + 3, bottom - 3)])


def _column(canvas: Canvas, left: float = 6, right: float = 30) -> None:
    _plate(canvas, left, 3, right, 87, PALE)
    canvas.lines([(x + 3j, x + 87j) for x in (left + 3, right - 3)])


def _bolts(canvas: Canvas, *places: complex) -> None:
    for place in places:
        canvas.circle(place, 1.6, DARK, OUTLINE._replace(color=DARK))


def _brace(canvas: Canvas, start: complex, end: complex, width: float = 11) -> None:
    along = unit(end - start)
    side = along * 0.5j * width
    broken_part(canvas, [start + side, end + side, end - side, start - side], [1], WHITE)
    _bolts(canvas, start + 5 * along, start + 12 * along)


def _welds(canvas: Canvas, *points: complex) -> None:
    canvas.line(points, _WELD)


@_sketch
def corner_gusset(canvas: Canvas) -> None:
    _column(canvas)
    _beam(canvas, 30, 66, 116, 86)
    canvas.shape([30 + 66j, 30 + 26j, 60 + 26j, 84 + 50j, 84 + 66j], GREY)
    _brace(canvas, 56 + 48j, 100 + 10j)
    _welds(canvas, 30 + 26j, 30 + 66j, 84 + 66j)


@_sketch
def chevron_gusset(canvas: Canvas) -> None:
    _beam(canvas, 4, 6, 116, 26)
    canvas.shape([22 + 26j, 98 + 26j, 98 + 42j, 80 + 58j, 40 + 58j, 22 + 42j], GREY)
    _brace(canvas, 46 + 37j, 9 + 80j)
    _brace(canvas, 74 + 37j, 111 + 80j)
    _welds(canvas, 22 + 26j, 98 + 26j)


@_sketch
def brace_plate(canvas: Canvas) -> None:
    _beam(canvas, 4, 66, 116, 86)
    canvas.shape([24 + 66j, 60 + 30j, 74 + 44j, 52 + 66j], GREY)
    _brace(canvas, 54 + 50j, 95 + 9j)
    _welds(canvas, 24 + 66j, 52 + 66j)


@_sketch
def hanger(canvas: Canvas) -> None:
    _beam(canvas, 4, 4, 116, 24)
    canvas.shape([34 + 24j, 86 + 24j, 71 + 56j, 49 + 56j], GREY)
    _brace(canvas, 60 + 36j, 60 + 70j)
    arrows(canvas, [(60 + 73j, 60 + 88j)])
    _welds(canvas, 34 + 24j, 86 + 24j)


@_sketch
def bracket(canvas: Canvas) -> None:
    _column(canvas, 14, 38)
    canvas.shape([38 + 28j, 98 + 28j, 98 + 40j, 50 + 78j, 38 + 78j], GREY)
    arrows(canvas, [(86 + 5j, 86 + 27j)])
    _welds(canvas, 38 + 28j, 38 + 78j)


@_sketch
def single_plate(canvas: Canvas) -> None:
    _column(canvas)
    _beam(canvas, 36, 16, 116, 74)
    _plate(canvas, 30, 25, 54, 65)
    _bolts(canvas, 46 + 33j, 46 + 45j, 46 + 57j)
    _welds(canvas, 30 + 25j, 30 + 65j)


@_sketch
def end_plate(canvas: Canvas) -> None:
    _column(canvas)
    _beam(canvas, 36, 22, 116, 68)
    _plate(canvas, 30, 10, 36, 80)
    canvas.lines([(23 + y * 1j, 41 + y * 1j) for y in (16, 34, 56, 74)], Pen(2, color=DARK))
    _welds(canvas, 37.5 + 25j, 37.5 + 65j)


@_sketch
def flange_plate(canvas: Canvas) -> None:
    _column(canvas)
    _beam(canvas, 35, 24, 116, 66)
    for top in (19, 66):
        _plate(canvas, 30, top, 78, top + 5)
        _welds(canvas, complex(31.5, top - 4), complex(31.5, top + 9))
    arrows(canvas, [(84 + 16j, 108 + 16j), (108 + 74j, 84 + 74j)])


@_sketch
def other(canvas: Canvas) -> None:
    ground(canvas, 14 + 70j, 106 + 70j, 1j)
    broken_part(canvas, Box(28, 28, 92, 70).corners(), [0], GREY)
    arrows(canvas, [(60 + 22j, 60 + 4j), (48 + 61j, 72 + 61j)])
    moment_arrow(canvas, 60 + 60j, 20, -1j, True)
    _welds(canvas, 28 + 70j, 92 + 70j)


def _member_on_gusset(canvas: Canvas, top: float, bottom: float) -> None:
    broken_part(canvas, [6 + 6j, 62 + 20j, 62 + 70j, 6 + 84j], [3], PALE)
    broken_part(canvas, Box(24, top, 96, bottom).corners(), [1], GREY)
    arrows(canvas, [(101 + 45j, 118 + 45j)])


@_sketch
def lapped_member(canvas: Canvas) -> None:
    _member_on_gusset(canvas, 32, 58)
    canvas.lines([(24 + y * 1j, 62 + y * 1j) for y in (32, 58)], _WELD)


@_sketch
def slotted_hss(canvas: Canvas) -> None:
    # Seen along the gusset's plane, since the slot is what tells it from a lapped bar.
    _plate(canvas, 28, 27, 88, 63)
    canvas.lines([(28 + y * 1j, 88 + y * 1j) for y in (30, 60)], Pen(0.5, "3 2"))
    _plate(canvas, 28, 42, 72, 48, WHITE)
    _plate(canvas, 3, 42, 67, 48, PALE)
    canvas.lines([(28 + y * 1j, 67 + y * 1j) for y in (40.5, 49.5)], _WELD)
    _plate(canvas, 94, 33, 118, 57)
    _plate(canvas, 97, 36, 115, 54, WHITE)


@_sketch
def double_angle(canvas: Canvas) -> None:
    _column(canvas)
    _beam(canvas, 35, 14, 116, 76)
    _plate(canvas, 30, 26, 56, 64)
    _plate(canvas, 30, 26, 33, 64, WHITE)
    canvas.lines([(23 + y * 1j, 38 + y * 1j) for y in (34, 45, 56)], Pen(2, color=DARK))
    _welds(canvas, 36 + 26j, 56 + 26j, 56 + 64j, 36 + 64j)


@_sketch
def lapped_plate(canvas: Canvas) -> None:
    _plate(canvas, 12, 3, 56, 87, PALE)
    canvas.shape([28 + 28j, 108 + 28j, 108 + 42j, 66 + 72j, 28 + 72j], GREY)
    arrows(canvas, [(96 + 5j, 96 + 27j)])
    _welds(canvas, 56 + 28j, 28 + 28j, 28 + 72j, 56 + 72j)


@_sketch
def member_end(canvas: Canvas) -> None:
    canvas.shape([8 + 84j, 88 + 84j, 112 + 56j, 32 + 56j], PALE)
    canvas.shape([70 + 75j, 80 + 64j, 80 + 10j, 70 + 21j], GREY)
    canvas.shape([40 + 21j, 70 + 21j, 80 + 10j, 50 + 10j], WHITE)
    _plate(canvas, 40, 21, 70, 75)
    arrows(canvas, [(8 + 28j, 36 + 28j)])
    _welds(canvas, 40 + 75j, 70 + 75j, 80 + 64j)


@cache
def type_sketch(connection_type: ConnectionType) -> str:
    """An SVG of 120 by 90, with no background and no text."""
    canvas = Canvas(120)
    _SKETCHES[connection_types()[connection_type].sketch](canvas)
    return canvas.svg(90, upper_first(connection_type.replace("_", " ").replace("hss", "HSS")))
