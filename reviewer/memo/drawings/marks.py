"""A drafter's marks: arrows, dimensions, break lines and hatching. All are in points on the page."""

from cmath import rect
from collections.abc import Sequence
from math import radians

from reviewer.memo.drawings.canvas import BLACK, HEAVY, NO_LINE, OUTLINE, THIN, WHITE, Canvas, Pen
from reviewer.memo.drawings.geometry import Segment, unit


def arrows(canvas: Canvas, shafts: Sequence[Segment], pen: Pen = HEAVY, head: float = 6.5) -> None:
    """Each runs from its tail to its tip."""
    lines, heads = [], []
    for tail, tip in shafts:
        back = unit(tail - tip) * min(head, abs(tail - tip))
        lines.append((tail, tip + 0.8 * back))
        heads.append((tip, tip + back * (1 + 0.33j), tip + back * (1 - 0.33j)))
    canvas.lines(lines, pen)
    canvas.solids(heads, pen.color)


def arc(center: complex, radius: float, start: complex, degrees: float) -> list[complex]:
    """Points from the direction `start`, clockwise on the page."""
    steps = max(2, round(abs(degrees) / 12))
    return [center + start * rect(radius, radians(degrees) * step / steps) for step in range(steps + 1)]


def moment_arrow(canvas: Canvas, center: complex, radius: float, side: complex, clockwise: bool) -> None:
    """An arc on one side of the center."""
    sweep = 120 if clockwise else -120
    points = arc(center, radius, side * rect(1, radians(-sweep / 2)), sweep)
    shaft = [point for point in points if abs(point - points[-1]) >= 6.5]
    canvas.line(shaft, HEAVY)
    arrows(canvas, [(shaft[-1], points[-1])])


def dimension_line(canvas: Canvas, start: complex, end: complex) -> None:
    tick = 2 - 2j
    canvas.line([start, end], THIN)
    canvas.lines([(tip - tick, tip + tick) for tip in (start, end)], OUTLINE)


def dimension(
    canvas: Canvas, start: complex, end: complex, text: str, side: complex, reach: float = 3
) -> None:
    """Its figure is on `side`, and its extension lines `reach` back to the object."""
    dimension_line(canvas, start, end)
    canvas.lines([(tip + 2.5 * side, tip - reach * side) for tip in (start, end)], THIN)
    canvas.label((start + end) / 2, text, side, ends=(end, start))


def break_line(start: complex, end: complex) -> list[complex]:
    """An edge beyond which the part runs on."""
    if abs(end - start) < 12:
        return [start, end]
    middle, along = (start + end) / 2, unit(end - start)
    return [start, *(middle + along * step for step in (-3, -1.2 + 3j, 1.2 - 3j, 3)), end]


def broken_part(canvas: Canvas, corners: Sequence[complex], broken: Sequence[int], fill: str) -> None:
    """Edges are numbered from the first corner. The `broken` ones are where the part is cut off."""
    edges = [[corner, corners[(index + 1) % len(corners)]] for index, corner in enumerate(corners)]
    traced = [break_line(*edge) if index in broken else edge for index, edge in enumerate(edges)]
    canvas.shape([point for edge in traced for point in edge[:-1]], fill, NO_LINE)
    for index, edge in enumerate(traced):
        canvas.line(edge, THIN if index in broken else OUTLINE)


def ground(canvas: Canvas, start: complex, end: complex, behind: complex) -> None:
    """The face of a support whose section is not drawn."""
    count = int(abs(end - start) / 5)
    along = unit(end - start)
    feet = (start + 5 * step * along for step in range(count))
    canvas.lines([(foot, foot + 5 * (behind + along)) for foot in feet], THIN)
    canvas.line([start, end])


def centroid_mark(canvas: Canvas, at: complex) -> None:
    canvas.circle(at, 3, WHITE)
    canvas.solids([[at, *arc(at, 3, way, 90)[::2]] for way in (1, -1)], BLACK)
