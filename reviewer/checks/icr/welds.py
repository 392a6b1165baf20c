"""Many weld groups in flat arrays, each reduced to a common position and size."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from reviewer.checks.icr.curves import Floats, Indices


class Frames(NamedTuple):
    """What the reduction took out of each group."""

    centroid: Floats  # (2, groups)
    radius: Floats  # of gyration, about the centroid


@dataclass(frozen=True, slots=True)
class Welds:
    """The last axis of each array runs over the lines of every group in turn.

    Each group has its centroid at the origin and a radius of gyration of 1. A motion is (u, v, clockwise
    rotation) there, and is proportional to the load (Fx, Fy, clockwise moment) while the welds are elastic.
    """

    along: Floats  # (3, lines): a line's displacement along its axis, per unit of each part of a motion
    across: Floats  # (3, lines): the same across its axis, at its midpoint
    half_length: Floats
    gain: Floats  # of the directional increase
    counts: Indices  # (groups,): how many lines each has
    starts: Indices  # (groups,): where they begin

    def alignment(self) -> Floats:
        """1 for a group whose lines are all parallel, down to 0 for one like a square."""
        doubled_angles = self.half_length * (self.along[0] + 1j * self.along[1]) ** 2
        total: Floats = np.add.reduceat(self.half_length, self.starts)
        return np.abs(np.add.reduceat(doubled_angles, self.starts)) / total

    def total_length(self) -> Floats:
        """In radii of gyration: 3.5 for one line, and towards 0 for short welds far apart."""
        return 2 * np.add.reduceat(self.half_length, self.starts)

    def take(self, groups: Indices) -> "Welds":
        counts = self.counts[groups]
        starts = counts.cumsum() - counts
        lines = (self.starts[groups] - starts).repeat(counts)
        lines += np.arange(len(lines))
        along, across = self.along.take(lines, 1), self.across.take(lines, 1)
        return Welds(along, across, self.half_length[lines], self.gain[lines], counts, starts)


def reduce_groups(lines: Floats, counts: Indices, gains: Floats) -> tuple[Welds, Frames]:
    """`lines` has a row (x1, y1, x2, y2) for each line; `counts` and `gains` have an entry for each group."""
    starts = counts.cumsum() - counts
    first, second = lines.T[:2], lines.T[2:]
    run = second - first
    length = np.hypot(run[0], run[1])
    share = length / np.add.reduceat(length, starts).repeat(counts)
    middle = (first + second) / 2
    centroid = np.add.reduceat(middle * share, starts, axis=1)
    x, y = middle - centroid.repeat(counts, axis=1)
    radius = np.sqrt(np.add.reduceat(share * (x * x + y * y + length * length / 12), starts))

    unit = radius.repeat(counts)
    cos, sin = run / length
    along = np.array([cos, sin, (y * cos - x * sin) / unit])
    across = np.array([sin, -cos, (y * sin + x * cos) / unit])
    welds = Welds(along, across, length / (2 * unit), gains.repeat(counts), counts, starts)
    return welds, Frames(centroid, radius)


def subdivide(lines: Floats, pieces: int) -> Floats:
    """Each line cut into equal pieces, in order from its first end."""
    cuts = np.linspace(0, 1, pieces + 1)[:, None]
    points = lines[:, None, :2] + cuts * (lines[:, None, 2:] - lines[:, None, :2])
    return np.concatenate([points[:, :-1], points[:, 1:]], axis=2).reshape(-1, 4)
