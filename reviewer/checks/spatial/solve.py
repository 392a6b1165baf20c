"""Force per unit length at the ends of a group's lines, for many load cases at once."""

import numpy as np
from numpy.typing import NDArray

from reviewer.checks.groups import Line
from reviewer.checks.sections import section_of

Floats = NDArray[np.float64]


def forces_at_ends(lines: tuple[Line, ...], loads: Floats) -> tuple[Floats, Floats]:
    """The ends, as (end, xy), and the force on each, as (case, end, xyz). Tension is +z.

    `loads` has a row of shear, shear_2, axial, moment, moment_2 and torsion for each case. The force varies
    linearly along a line, so its largest resultant is at an end.
    """
    section, ends = section_of(lines), np.array(lines).reshape(-1, 2)
    x, y = ends[:, 0] - section.x, ends[:, 1] - section.y
    xx, xy, yy = section.flexibility()
    unit = np.zeros((6, len(ends), 3))
    unit[0, :, 1], unit[1, :, 0], unit[2, :, 2] = -1 / section.length, 1 / section.length, 1 / section.length
    unit[3, :, 2], unit[4, :, 2] = xy * x + yy * y, xx * x + xy * y
    unit[5, :, 0], unit[5, :, 1] = y / section.polar, -x / section.polar
    return ends, (loads @ unit.reshape(6, -1)).reshape(len(loads), len(ends), 3)
