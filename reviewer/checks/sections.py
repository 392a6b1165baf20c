"""A weld group as a section of unit throat, and the groups that run all round a member."""

import math
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from reviewer.checks.groups import Line, centroid, total_length
from reviewer.reference.shapes import Shape

_CIRCLE_SIDES = 180  # its length is then short by 0.005%, and its inertia by 0.025%
_ON_ONE_LINE = 1e-9  # the lesser principal inertia over the greater


class Section(NamedTuple):
    """Inertias are about the centroid (x, y), and are lengths cubed."""

    length: float
    x: float
    y: float
    Ix: float
    Iy: float
    Ixy: float

    @property
    def polar(self) -> float:
        return self.Ix + self.Iy

    @property
    def is_one_line(self) -> bool:
        return self.Ix * self.Iy - self.Ixy**2 <= _ON_ONE_LINE * self.polar**2

    def flexibility(self) -> tuple[float, float, float]:
        """(xx, xy, yy), by which the normal force is (xx M2 + xy M) x + (xy M2 + yy M) y."""
        if self.is_one_line:
            return self.Iy / self.polar**2, self.Ixy / self.polar**2, self.Ix / self.polar**2
        determinant = self.Ix * self.Iy - self.Ixy**2
        return self.Ix / determinant, -self.Ixy / determinant, self.Iy / determinant

    def resists(self, moment: float, moment_2: float) -> bool:
        """False where welds on one line are bent about that line."""
        if not self.is_one_line:
            return True
        along_x, along_y = math.sqrt(self.Iy), math.copysign(math.sqrt(self.Ix), self.Ixy)
        about_line = (moment_2 * along_y - moment * along_x) / math.sqrt(self.polar)
        return abs(about_line) <= 1e-4 * math.hypot(moment, moment_2)


@lru_cache(maxsize=256)
def section_of(lines: tuple[Line, ...]) -> Section:
    middle_x, middle_y = centroid(lines)
    Ix = Iy = Ixy = 0.0
    for x1, y1, x2, y2 in lines:
        run, rise, x, y = x2 - x1, y2 - y1, (x1 + x2) / 2 - middle_x, (y1 + y2) / 2 - middle_y
        length = math.hypot(run, rise)
        Ix += length * (rise**2 / 12 + y**2)
        Iy += length * (run**2 / 12 + x**2)
        Ixy += length * (run * rise / 12 + x * y)
    # What rounding leaves of a symmetric group's product would only clutter its working.
    Ixy = Ixy if abs(Ixy) > 1e-12 * (Ix + Iy) else 0.0
    return Section(total_length(lines), middle_x, middle_y, Ix, Iy, Ixy)


def _closed(corners: list[tuple[float, float]]) -> tuple[Line, ...]:
    return tuple((*start, *end) for start, end in pairwise([*corners, corners[0]]))


@lru_cache(maxsize=64)
def circle(diameter: float) -> tuple[Line, ...]:
    turns = (math.tau * side / _CIRCLE_SIDES for side in range(_CIRCLE_SIDES))
    return _closed(
        [
            (round(diameter / 2 * math.sin(turn), 12), round(diameter / 2 * math.cos(turn), 12))
            for turn in turns
        ]
    )


def outline(shape: Shape) -> tuple[Line, ...] | None:
    """With its depth along y. An HSS has square corners. A W-shape has no weld on its fillets or tips."""
    if shape.family == "HSS_round" and shape.wide:
        return circle(shape.wide)
    if shape.family == "HSS_rect" and shape.wide and shape.narrow:
        x, y = shape.narrow / 2, shape.wide / 2
        return _closed([(-x, y), (x, y), (x, -y), (-x, -y)])
    if not (shape.family == "W" and shape.d and shape.bf and shape.tw and shape.tf and shape.k):
        return None
    tip, root, top = shape.bf / 2, shape.tw / 2 + shape.k - shape.tf, shape.d / 2
    lines = [(-tip, way * top, tip, way * top) for way in (1, -1)]
    for side in (1, -1):
        lines += [(side * root, y, side * tip, y) for y in (top - shape.tf, shape.tf - top) if tip > root]
        lines.append((side * shape.tw / 2, shape.k - top, side * shape.tw / 2, top - shape.k))
    return tuple(lines)
