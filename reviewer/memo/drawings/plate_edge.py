"""The elevation of a plate edge on its support. The weld lies on y, and the plate stands out along x."""

from reviewer.memo.drawings.canvas import GREY, PALE, WHITE, Canvas
from reviewer.memo.drawings.captions import given
from reviewer.memo.drawings.geometry import DOWN, RIGHT, UP, View
from reviewer.memo.drawings.loads import draw_loads, eccentricity_to_draw
from reviewer.memo.drawings.marks import broken_part, dimension, ground
from reviewer.memo.drawings.weld_symbol import weld_symbol
from reviewer.memo.drawings.welds import draw_welds
from reviewer.model.working import Working
from reviewer.reference.connection_types import connection_types

# In points.
_PLATE_DEPTH = 62.0
_LONGEST_ARM = 88.0
_OVERRUN = 10.0  # of the support past each end of the weld
_DEEPEST_SUPPORT = 20.0
_WEB_SHOWN = 13.0


def stands(working: Working) -> complex:
    """Which way the plate stands from its support."""
    traits = connection_types().get(working.facts.get("type", ""))
    return {"up": UP, "down": DOWN, "right": RIGHT}[traits.stands if traits else "right"]


def draw_plate_edge(canvas: Canvas, working: Working) -> float:
    """Returns the depth of page that it takes."""
    facts = working.facts
    length, outward = facts["weld.length"], stands(working)
    eccentricity = eccentricity_to_draw(working, length / 12, 2 * length) if outward == RIGHT else 0
    scale = (92 if outward == RIGHT else 132) / length
    if eccentricity:
        scale = min(scale, _LONGEST_ARM / eccentricity)
    half: float = length * scale / 2
    arm = eccentricity * scale
    origin = {RIGHT: 74 + 84j, UP: 79 + 68j, DOWN: 79 + 46j}[outward]
    view, axes = View(origin, scale, outward), View(origin, 1, outward)

    behind = _draw_support(canvas, working, axes, half + _OVERRUN, scale)
    far = max(92.0, arm + 52) if outward == RIGHT else _PLATE_DEPTH
    taper = 1.0 if outward == RIGHT or facts.get("flat_bar") else 0.92
    outline = (half * 1j, complex(far, half * taper), complex(far, -half * taper), -half * 1j)
    broken_part(canvas, [axes.at(corner) for corner in outline], [1], WHITE)
    draw_welds(canvas, working, view, [(-0.5j * length, 0.5j * length)])
    ends = (axes.at(complex(-behind - 9, way * half)) for way in (1, -1))
    dimension(canvas, next(ends), next(ends), given(working, length), -outward, 7)
    draw_loads(canvas, working, axes, arm, beside=9)

    symbol = weld_symbol(working, both_sides=facts.get("weld.sides") == 2)
    if outward == RIGHT:
        symbol.draw(canvas, origin + complex(22, -half - 23), axes.at(complex(1.5, half - 10)))
        return origin.imag + half + _OVERRUN + 4
    knee = min(origin.real + half + 10, canvas.width - 2 - symbol.width) + 1j * (origin + 38 * outward).imag
    symbol.draw(
        canvas, knee, complex(min(origin.real + half - 6, knee.real - 12), (origin + 1.5 * outward).imag)
    )
    return origin.imag + (behind + 23 if outward == UP else far + 7)


def _draw_support(canvas: Canvas, working: Working, axes: View, half: float, scale: float) -> float:
    """Its thickness is to scale, or it is only a hatched face. Returns how far it reaches behind the weld."""
    facts = working.facts
    thickness = facts.get("support.thickness", 0) * scale
    if not 0 < thickness <= _DEEPEST_SUPPORT:
        ground(canvas, axes.at(half * 1j), axes.at(-half * 1j), axes.direction(-1))
        return 5

    def band(depth: float, half: float) -> list[complex]:
        return [axes.at(corner) for corner in (half * 1j, -depth + half * 1j, -depth - half * 1j, -half * 1j)]

    depth: float = thickness
    if facts.get("support.part") == "flange" and facts.get("support.family") == "W":
        depth = min(thickness + _WEB_SHOWN, _DEEPEST_SUPPORT + 3)
        # Across the member, the view is along it, and the web is seen edge on.
        reach = (
            half if facts.get("support.direction") != "across" else max(facts["support.tw"] * scale / 2, 1)
        )
        broken_part(canvas, band(depth, reach), [0, 1, 2] if reach == half else [1], PALE)
    broken_part(canvas, band(thickness, half), [0, 2], GREY)
    return depth
