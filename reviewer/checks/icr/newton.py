"""Newton's method for the direction of motion in which a group's resultant lines up with its load."""

from typing import NamedTuple

import numpy as np

from reviewer.checks.icr.curves import Floats
from reviewer.checks.icr.response import Response
from reviewer.checks.icr.welds import Welds

_TOLERANCE = 1e-10
_LONGEST_STEP = 0.5
_NUDGE = 1e-7
_TRIALS = np.array([[0, _NUDGE, 0], [0, 0, _NUDGE]])[:, :, None]


class Roots(NamedTuple):
    lean: Floats  # (2, groups)
    strength: Floats  # the resultant along the load; NaN where no root was found
    stiffness: Floats  # the least real part of the Jacobian's eigenvalues: 1 for an elastic group


def load_axes(load: Floats) -> Floats:
    """For unit loads (3, groups): the load and two unit vectors square to it, as (axis, 3, groups).

    The welds do positive work, so every equilibrium motion is the first axis plus some finite `lean` along
    the other two. Pure translation and pure rotation are ordinary points in those terms.
    """
    heading = np.arctan2(load[1], load[0])
    cos, sin = np.cos(heading), np.sin(heading)
    force = np.hypot(load[0], load[1])
    return np.array([load, [-sin, cos, np.zeros_like(cos)], [-load[2] * cos, -load[2] * sin, force]])


def motion_of(axes: Floats, lean: Floats) -> Floats:
    """The motions (3, trials, groups) for leans (2, trials, groups)."""
    motion: Floats = axes[0, :, None] + axes[1, :, None] * lean[0] + axes[2, :, None] * lean[1]
    return motion


def imbalance(response: Response, welds: Welds, axes: Floats, lean: Floats) -> tuple[Floats, Floats]:
    """The resultant's two parts square to the load, as shares of the whole, and its part along the load."""
    parts = (axes[:, :, None] * response.resultant(welds, motion_of(axes, lean))).sum(1)
    return parts[1:] / np.sqrt((parts * parts).sum(0)), parts[0]


def find_roots(response: Response, welds: Welds, axes: Floats, lean: Floats, most_steps: int) -> Roots:
    """Iterate from `lean`. Each group takes its own steps, and leaves the arrays when it is done."""
    count = lean.shape[1]
    roots = Roots(np.full((2, count), np.nan), np.full(count, np.nan), np.full(count, np.nan))
    active = np.arange(count)
    step, least_error = np.zeros((2, count)), np.full(count, np.inf)
    for _ in range(most_steps):
        trial = lean + step
        off, strength = imbalance(response, welds, axes, trial[:, None] + _TRIALS)
        jacobian = (off[:, 1:] - off[:, :1]) / _NUDGE
        error = np.hypot(off[0, 0], off[1, 0])
        better = error < least_error
        lean = np.where(better, trial, lean)
        least_error = np.where(better, error, least_error)
        step = np.where(better, _newton_step(jacobian, off[:, 0]), step * 0.3)

        done = error < _TOLERANCE
        if done.any():
            roots.lean[:, active[done]] = trial[:, done]
            roots.strength[active[done]] = strength[0, done]
            roots.stiffness[active[done]] = _least_eigenvalue(jacobian[:, :, done])
            if done.all():
                break
            left = np.flatnonzero(~done)
            welds, axes, active = welds.take(left), axes[:, :, left], active[left]
            lean, step, least_error = lean[:, left], step[:, left], least_error[left]
    return roots


def stiffest_heading(response: Response, welds: Welds, axes: Floats, lean: Floats) -> Floats:
    """The angle from the first lean towards the second at which the imbalance grows fastest."""
    off = imbalance(response, welds, axes, lean[:, None] + _TRIALS)[0]
    (a, b), (c, d) = off[:, 1:] - off[:, :1]
    heading: Floats = np.arctan2(b + c, a - d) / 2
    return heading


def _newton_step(jacobian: Floats, off: Floats) -> Floats:
    (a, b), (c, d) = jacobian
    step: Floats = np.array([b * off[1] - d * off[0], c * off[0] - a * off[1]]) / (a * d - b * c)
    step *= np.minimum(1, _LONGEST_STEP / np.hypot(step[0], step[1]))
    return step


def _least_eigenvalue(jacobian: Floats) -> Floats:
    (a, b), (c, d) = jacobian
    least: Floats = (a + d) / 2 - np.sqrt(np.maximum((a - d) ** 2 / 4 + b * c, 0))
    return least
