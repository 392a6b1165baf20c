"""The AWS welding symbol: the arrow side below the line, the size to the left, the length to the right."""

from typing import NamedTuple

from reviewer.memo.drawings.canvas import OUTLINE, WHITE, Canvas, Pen
from reviewer.memo.drawings.lettering import text_width
from reviewer.memo.drawings.marks import arrows
from reviewer.model.units import Unit, format_number
from reviewer.model.working import Working

_LEG = 8.0  # of the fillet's triangle
_GAP = 2.5


class WeldSymbol(NamedTuple):
    fillet: bool
    size: str
    length: str
    both_sides: bool
    all_around: bool
    tail: tuple[str, ...]

    @property
    def _triangle_at(self) -> float:
        return (9 if self.all_around else 6) + text_width(self.size) + _GAP

    @property
    def _line_length(self) -> float:
        return self._triangle_at + _LEG * self.fillet + _GAP + text_width(self.length) + _GAP

    @property
    def width(self) -> float:
        return self._line_length + 7 + max(map(text_width, self.tail), default=0)

    def draw(self, canvas: Canvas, knee: complex, weld: complex) -> None:
        """The reference line runs to the right from `knee`, and the arrow from there to the weld."""
        end, foot = knee + self._line_length, knee + self._triangle_at
        canvas.line([knee, end])
        arrows(canvas, [(knee, weld)], Pen(0.5), 5.5)
        for side in (1j, -1j) if self.both_sides else (1j,):
            if self.fillet:
                canvas.shape([foot, foot + _LEG * side, foot + _LEG], WHITE)
            canvas.text(foot - _GAP + 5.7 * side, self.size, "end")
            canvas.text(foot + _LEG * self.fillet + _GAP + 5.7 * side, self.length)
        if self.all_around:
            canvas.circle(knee, 2.8, "none")
        if self.tail:
            canvas.line([end + 5 - 5j, end, end + 5 + 5j], OUTLINE)
            canvas.paragraph(end + 7, self.tail)


def weld_symbol(
    working: Working, *, both_sides: bool, with_length: bool = True, remarks: tuple[str, ...] = ()
) -> WeldSymbol:
    """A groove's shape is not known, so it has no symbol: only its throat, and its kind in the tail."""
    facts, system = working.facts, working.connection.units

    def figure(name: str, unit: Unit = Unit.LENGTH) -> str:
        return format_number(facts[name], unit, system, given=True) if name in facts else ""

    kind = facts.get("weld.kind", "fillet")
    size, length = figure("weld.size", Unit.SIZE), figure("weld.length") if with_length else ""
    if piece := figure("weld.intermittent_length"):
        length = "-".join(filter(None, (piece, figure("weld.pitch"))))
    elif kind != "fillet":
        length = ""  # a groove weld with no length runs the whole joint
    if kind != "fillet":
        size = f"({size})" if size and kind == "pjp" else ""
    process = ", ".join(filter(None, ("" if kind == "fillet" else kind.upper(), facts.get("weld.electrode"))))
    return WeldSymbol(
        fillet=kind == "fillet",
        size=size,
        length=length,
        both_sides=both_sides,
        all_around=facts.get("weld.shape") in ("box", "circle", "outline"),
        tail=tuple(filter(None, (process, *remarks))),
    )
