"""The Whitmore spread from each member, and the length of weld that it engages."""

from cmath import rect
from math import isclose, radians
from typing import NamedTuple

from reviewer.common.english import upper_first
from reviewer.memo.drawings.canvas import (
    CENTER_LINE,
    DARK,
    DASHED,
    HEAVY,
    NO_LINE,
    PALE,
    THIN,
    WELD,
    Canvas,
    Pen,
)
from reviewer.memo.drawings.captions import given, result
from reviewer.memo.drawings.drawing import Drawing
from reviewer.memo.drawings.geometry import DOWN, LEFT, RIGHT, UP, Box, Segment, View, unit
from reviewer.memo.drawings.marks import arc
from reviewer.memo.drawings.plate_edge import stands
from reviewer.memo.drawings.stacked import ROW, Span, stacked_dimensions
from reviewer.model.loading import Whitmore
from reviewer.model.units import Unit
from reviewer.model.working import Working

_ON_INTERFACE = 1e-6  # inches


class _Member(NamedTuple):
    """On the steel: the interface lies on y = 0, with the plate above it."""

    brace: Whitmore
    start: float
    end: float

    @property
    def axis(self) -> complex:
        return rect(1, radians(self.brace.angle or 0))

    @property
    def foot(self) -> complex:
        return complex(self.brace.offset or 0)

    def fastener_line(self, side: int) -> Segment:
        """From its near end to its far end. Side 1 faces the start of the interface."""
        near = self.foot + self.axis * complex(self.brace.gap, side * self.brace.width / 2)
        return near, near + self.axis * self.brace.length

    def spread_line(self, side: int, room: Box) -> Segment:
        far = self.fastener_line(side)[1]
        way = -self.axis * rect(room.width + room.height, radians(-side * (self.brace.spread or 0)))
        return room.clip(far, far + way) or (far, far)


def whitmore(working: Working) -> Drawing | None:
    facts = working.facts
    if not facts.get("whitmore_spans") or facts.get("joint") != "plate_edge":
        return None
    members, half = [_Member(*span) for span in facts["whitmore_spans"]], facts["weld.length"] / 2
    points = [complex(-half), complex(half), *(member.foot for member in members)]
    points += [point for member in members for side in (1, -1) for point in member.fastener_line(side)]
    hangs = stands(working) == DOWN
    behind, rows = UP if hangs else DOWN, ROW * (len(members) + 1) + 6
    notes = [_member_note(working, member, len(members) > 1 and n) for n, member in enumerate(members, 1)]
    depth = max(40.0, 154 - rows - 10 * len(notes))
    view = View.fitting(points, Box(20, 0, 214, depth), LEFT if hangs else RIGHT)
    drawn = Box.around(map(view.at, points))
    view = view._replace(origin=view.origin + 1j * ((rows if hangs else 14) - drawn.top))

    canvas, extent = Canvas(), Box.around(points)
    x, span = extent.middle.real, (canvas.width / 2 - 4) / view.scale
    room = Box(x - span, 0, x + span, extent.bottom + 7 / view.scale)
    for member in members:
        _shade(canvas, view, member, room)
    for number, member in enumerate(members, start=1):
        new_angle = number == 1 or member.brace.spread != members[0].brace.spread
        _draw_member(canvas, working, view, member, room, new_angle)
        if len(members) > 1:
            far = sum(member.fastener_line(side)[1] for side in (1, -1)) / 2
            outward = view.direction(member.axis)
            canvas.label(view.at(far) + 5 * outward, f"Member {number}", outward)
    canvas.line([view.at(room.left), view.at(room.right)], THIN)
    _draw_weld(canvas, working, view, members, behind)
    return canvas.drawing("whitmore", "Whitmore spread", _caption(working), drawn.height + rows + 14, notes)


def _draw_weld(canvas: Canvas, working: Working, view: View, members: list[_Member], behind: complex) -> None:
    """An open bar, black where the member that reaches least engages it, with its dimensions."""
    length = working.facts["weld.length"]
    left, right = sorted(view.at(way * length / 2).real for way in (1, -1))
    y = view.origin.imag
    canvas.shape(Box(left, y - 1.5, right, y + 1.5).corners())
    least = min(members, key=lambda member: member.end - member.start)
    if least.end > least.start:
        canvas.line([view.at(least.start), view.at(least.end)], WELD)
    spans = []
    for number, member in enumerate(members, start=1):
        whose = f"Member {number}: " if len(members) > 1 else ""
        if member.end > member.start:
            # Rounded to three figures, the whole length could read as more than the weld.
            engaged = member.end - member.start
            amount = "all" if isclose(engaged, length) else result(working, engaged, Unit.LENGTH)
            text = upper_first(f"{whose}{amount} engaged")
            spans.append(Span(text, (view.at(member.start).real, view.at(member.end).real)))
        else:
            spans.append(Span(upper_first(f"{whose}none engaged"), ()))
    spans.append(Span(f"{given(working, length)} weld", (left, right)))
    stacked_dimensions(canvas, y, behind, spans)


def _shade(canvas: Canvas, view: View, member: _Member, room: Box) -> None:
    (first, start), (second, end) = (member.spread_line(side, room) for side in (1, -1))
    # A line that leaves the drawing without meeting the interface covers it to that side.
    left = complex(room.left, start.imag) if start.imag > _ON_INTERFACE else start
    right = complex(room.right, end.imag) if end.imag > _ON_INTERFACE else end
    outline = [first, start, left, complex(left.real), complex(right.real), right, end, second]
    canvas.shape([view.at(corner) for corner in outline], PALE, NO_LINE)


def _draw_member(
    canvas: Canvas, working: Working, view: View, member: _Member, room: Box, with_angle: bool
) -> None:
    def on_page(line: Segment) -> Segment:
        return view.at(line[0]), view.at(line[1])

    one, other = (on_page(member.fastener_line(side)) for side in (1, -1))
    outward = view.direction(member.axis)
    canvas.lines([(one[0], other[0]), (one[1], other[1])], Pen(0.4, color=DARK))
    canvas.line([view.at(member.foot), (one[1] + other[1]) / 2 + 5 * outward], CENTER_LINE)
    canvas.lines([one, other], HEAVY._replace(width=1.8))
    spread_lines = {side: on_page(member.spread_line(side, room)) for side in (1, -1)}
    canvas.lines(list(spread_lines.values()), DASHED)
    side = max(spread_lines, key=lambda line: round(abs(spread_lines[line][1] - spread_lines[line][0])))
    far, end = spread_lines[side]
    radius = min(20.0, abs(one[1] - one[0]), abs(end - far))
    if with_angle and member.brace.spread:
        if radius > 8:
            canvas.line(arc(far, radius, -outward, side * member.brace.spread), THIN)
        away = unit(end - far) * side * 1j
        canvas.label(far + radius * unit(end - far), given(working, member.brace.spread, Unit.ANGLE), away)


def _member_note(working: Working, member: _Member, number: int) -> str:
    brace = member.brace
    length, width, gap = (given(working, dimension) for dimension in (brace.length, brace.width, brace.gap))
    angle = given(working, brace.angle or 0, Unit.ANGLE)
    return f"{f'{number}:' if number else 'Fasteners'} {length} long, {width} wide, gap {gap}, at {angle}"


def _caption(working: Working) -> str:
    facts = working.facts
    several = len(facts["whitmore_spans"]) > 1
    if facts.get("whitmore_engages_interface"):
        whose = "each member’s" if several else "the member’s"
        return f"To scale: the spread from {whose} fasteners covers the whole weld."
    whose = "the member that reaches least" if several else "the member’s fasteners"
    share = min(facts["whitmore_engaged"], 0.99)  # a part is never rounded up to the whole
    return f"To scale: the spread from {whose} engages {share:.0%} of the weld, shown black."
