"""Plane geometry. A point is a complex number: y runs up on the steel, and down on the page."""

from collections.abc import Iterable
from typing import NamedTuple

Segment = tuple[complex, complex]

# Directions on the page.
RIGHT, DOWN, LEFT, UP = 1 + 0j, 1j, -1 + 0j, -1j


class Box(NamedTuple):
    left: float
    top: float  # the least y
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Iterable[complex]) -> "Box":
        xs, ys = zip(*((point.real, point.imag) for point in points), strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def middle(self) -> complex:
        return complex(self.left + self.right, self.top + self.bottom) / 2

    def corners(self) -> list[complex]:
        left, top, right, bottom = self
        return [complex(left, top), complex(right, top), complex(right, bottom), complex(left, bottom)]

    def holds(self, other: "Box") -> bool:
        across = self.left <= other.left and other.right <= self.right
        return across and self.top <= other.top and other.bottom <= self.bottom

    def clip(self, start: complex, end: complex) -> Segment | None:
        """The part of a line that is inside."""
        run, first, last = end - start, 0.0, 1.0
        for origin, step, low, high in (
            (start.real, run.real, self.left, self.right),
            (start.imag, run.imag, self.top, self.bottom),
        ):
            if step:
                one, other = (low - origin) / step, (high - origin) / step
                first, last = max(first, min(one, other)), min(last, max(one, other))
            elif not low <= origin <= high:
                return None
        return (start + run * first, start + run * last) if first <= last else None


class View(NamedTuple):
    """From inches on the steel to points on the page. It may turn but never mirrors, so clockwise holds."""

    origin: complex
    scale: float
    x_axis: complex = RIGHT  # where the steel's x points on the page

    @classmethod
    def fitting(cls, points: Iterable[complex], room: Box, x_axis: complex = RIGHT) -> "View":
        """The largest view that holds the points, centered."""
        extent = Box.around(map(cls(0j, 1, x_axis).at, points))
        scale = 1 / (max(extent.width / room.width, extent.height / room.height) or 1)
        return cls(room.middle - extent.middle * scale, scale, x_axis)

    def at(self, point: complex) -> complex:
        return self.origin + self.scale * self.direction(point)

    def direction(self, vector: complex) -> complex:
        return self.x_axis * vector.conjugate()

    def in_points_from(self, point: complex) -> "View":
        """The same axes at another origin, for marks whose size does not scale."""
        return View(self.at(point), 1, self.x_axis)


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else RIGHT
