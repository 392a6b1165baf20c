"""What the solver answers."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from reviewer.checks.icr.curves import Floats, directional_increase
from reviewer.checks.icr.response import Response
from reviewer.checks.icr.welds import reduce_groups, subdivide

_SEGMENTS_PER_LINE = 20


@dataclass(frozen=True, eq=False)
class Solution:
    """A group at its strength, when a longitudinal fillet's nominal strength is 1 per unit of length.

    The arrays have a row for each segment, line by line, and are worked out when first read.
    """

    strength_factor: float
    """The multiple of the given load that the group carries."""
    center: tuple[float, float] | None
    """In the coordinates of the lines. None when the group translates without turning."""
    residual: float
    """The unbalanced force and moment, as a share of the load carried."""
    weaker_may_exist: bool
    """A motion over 0.5% weaker came so near to balancing the load that it could not be ruled out."""
    _lines: Floats = field(repr=False)
    _motion: Floats = field(repr=False)
    _response: Response = field(repr=False)
    _directional: bool = field(repr=False)

    @cached_property
    def segments(self) -> Floats:
        """Rows of (x1, y1, x2, y2)."""
        return subdivide(self._lines, 1 if self._response.points is None else _SEGMENTS_PER_LINE)

    @cached_property
    def midpoints(self) -> Floats:
        return (self.segments[:, :2] + self.segments[:, 2:]) / 2

    @cached_property
    def lengths(self) -> Floats:
        x1, y1, x2, y2 = self.segments.T
        lengths: Floats = np.hypot(x2 - x1, y2 - y1)
        return lengths

    @cached_property
    def forces(self) -> Floats:
        """Rows of (Fx, Fy): the whole force with which a segment resists. They sum to minus the load."""
        gain = directional_increase()[0] * self._directional
        with np.errstate(all="ignore"):
            welds, frames = reduce_groups(self.segments, np.array([len(self.segments)]), np.array([gain]))
            loads = self._response.line_loads(welds, self._motion[:, None, None])
        return -loads[:2, 0].T * frames.radius
