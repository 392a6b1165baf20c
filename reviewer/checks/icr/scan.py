"""Where a load's other equilibria lie.

A group is soft in one direction of lean at most. For a nearly concentric load that is the rotation, and the
stiff one is a sideways drift; the names are kept for other loads. Balancing the drift at each of a row of
rotations leaves a moment, and an equilibrium lies wherever that changes sign.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from reviewer.checks.icr.curves import Floats, Indices
from reviewer.checks.icr.newton import imbalance
from reviewer.checks.icr.response import Response
from reviewer.checks.icr.welds import Welds

# Out to ±2.2, and closest together at no rotation, where the moment turns most sharply.
_ROTATIONS = np.sinh(np.linspace(-4.4, 4.4, 23)) / 18.5
_CLOSER_LOOK = np.linspace(0, 1, 9)[:, None]
# The moment has a corner wherever another point becomes critical, so it can cross zero twice more than the
# ends of a step show. It flattens first: a slope under this earns each closer look in turn.
_FLAT = (0.25, 0.2, 0.15)
# Short welds far apart make sharper corners, with less warning.
_SHARPER = 5
_FURTHER_STEPS = 16
# About the error of the quadrature: the true weld may balance where the sum misses by less than this.
_NEARLY_BALANCED = 2e-4


class Scan(NamedTuple):
    groups: Indices
    starts: Floats  # (2, len(groups)): a lean near an equilibrium of each
    least: Floats  # for every group, the least strength among motions seen to balance, or very nearly


class _Samples(NamedTuple):
    lean: Floats  # (2, rotations, rows)
    moment: Floats
    strength: Floats
    may_balance: NDArray[np.bool_]


def scan(response: Response, welds: Welds, axes: Floats, known: Floats, sparse: NDArray[np.bool_]) -> Scan:
    """Look for each group's equilibria, other than the one at the `known` rotation."""
    groups = np.arange(len(known))
    lean = np.zeros((2, len(_ROTATIONS), len(known)))
    lean[1] = _ROTATIONS[:, None]
    least = np.full(len(known), np.inf)
    sharpness = np.where(sparse, _SHARPER, 1.0)
    for flat in (*_FLAT, None):
        lean, moment, strength, may_balance = _balance_drift(response, welds, axes, lean)
        np.minimum.at(least, groups, np.where(may_balance, strength, np.inf).min(0))
        holds_known = (lean[1, :-1] <= known[groups]) & (known[groups] <= lean[1, 1:])
        crosses = (moment[:-1] * moment[1:] <= 0) & ~holds_known
        if flat is None:
            steps, rows = np.nonzero(crosses)
            share = moment[steps, rows] / (moment[steps, rows] - moment[steps + 1, rows])
            starts = lean[:, steps, rows] * (1 - share) + lean[:, steps + 1, rows] * share
            # These count even if Newton's method then fails to settle on them.
            np.minimum.at(least, groups[rows], np.maximum(strength[steps, rows], strength[steps + 1, rows]))
            return Scan(groups[rows], starts, least)
        steps, rows = np.nonzero(crosses | _may_hide_roots(lean[1], moment, flat * sharpness[groups]))
        if not len(rows):
            break
        first, last = lean[:, None, steps, rows], lean[:, None, steps + 1, rows]
        lean = first + _CLOSER_LOOK * (last - first)
        groups, welds, axes = groups[rows], welds.take(rows), axes[:, :, rows]
    return Scan(groups[:0], np.empty((2, 0)), least)


def _may_hide_roots(rotation: Floats, moment: Floats, flat: Floats) -> NDArray[np.bool_]:
    """The steps in which the moment is flat enough to turn back, and near enough to zero to cross it."""
    width = rotation[1:] - rotation[:-1]
    slope = (moment[1:] - moment[:-1]) / width
    flattest = slope.copy()
    flattest[1:] = np.minimum(flattest[1:], slope[:-1])
    flattest[:-1] = np.minimum(flattest[:-1], slope[1:])
    reach = (2 * flat - flattest) * width
    hides: NDArray[np.bool_] = (flattest < flat) & (moment[:-1] < reach) & (moment[1:] > -reach)
    return hides


def _balance_drift(response: Response, welds: Welds, axes: Floats, lean: Floats) -> _Samples:
    """The leans, drifted until the force lines up with the load, with the moment left over."""
    first, lean = lean[0], lean.copy()
    before = imbalance(response, welds, axes, lean)[0]
    # Lines that are all parallel resist in the direction in which they drift, so the slope is about 1.
    drift = _drift(before[0], 1.0)
    lean[0] += drift
    off, strength = imbalance(response, welds, axes, lean)
    slope = (off - before) / drift
    # The last drift at which the force erred the other way.
    beyond = np.where(before[0] * off[0] < 0, first, np.nan)
    for _ in range(_FURTHER_STEPS):
        steps, rows = np.nonzero(_unsettled(off))
        if not len(rows):
            break
        at = (..., steps[None], rows[None])
        trial, before = lean[at], off[at]
        drift, room = _drift(before[0], slope[0][at]), beyond[at] - trial[0]
        # The force turns over abruptly where the center passes a short weld, and secants alone overshoot.
        drift = np.where(np.abs(drift) > 0.7 * np.abs(room), room / 2, drift)
        trial[0] += drift
        after, strength[at] = imbalance(response, welds.take(rows), axes[:, :, rows], trial)
        beyond[at] = np.where(before[0] * after[0] < 0, lean[0][at], beyond[at])
        lean[at], off[at], slope[at] = trial, after, (after - before) / drift
    drift = _drift(off[0], slope[0])
    lean[0] += drift
    moment = off[1] + slope[1] * drift
    return _Samples(lean, moment, strength, _unsettled(off) | (np.abs(moment) < _NEARLY_BALANCED))


def _unsettled(off: Floats) -> NDArray[np.bool_]:
    """Only a moment that is small beside the force still unbalanced can have the wrong sign."""
    unsettled: NDArray[np.bool_] = np.abs(off[0]) > np.abs(off[1]) / 2 + _NEARLY_BALANCED / 10
    return unsettled


def _drift(force: Floats, slope: Floats | float) -> Floats:
    drift: Floats = np.copysign(np.clip(np.abs(force) / np.maximum(slope, 0.2), 1e-8, 0.3), -force)
    return drift
