"""Which equilibrium is the answer.

The Manual's curve falls past its peak, so a nearly concentric load on nearly parallel lines can be balanced
about more than one center, and so can any load on short welds far apart. The weakest is taken. Elsewhere
there is one, close to the elastic solution.
"""

import numpy as np
from numpy.typing import NDArray

from reviewer.checks.icr.curves import Floats, Indices
from reviewer.checks.icr.newton import Roots, find_roots, stiffest_heading
from reviewer.checks.icr.response import Response
from reviewer.checks.icr.scan import scan
from reviewer.checks.icr.welds import Welds

# The scan costs several solves, so it is kept to where second equilibria turn up in random trials. One place
# is a small eccentricity (this is about its size in radii of gyration), with a first equilibrium that is soft
# for how nearly parallel the lines are. benchmarks/icr.py counts the misses.
_NEARLY_CONCENTRIC = 0.2
_SOFT = 0.15
# The other is a group with less weld than this, in radii of gyration. Each line then passes its peak all at
# once, whatever the load. The Manual's widest group has 1.9.
_SPARSE = 1.5
# A first equilibrium this soft is close to splitting, in any group.
_VERY_SOFT = 0.1
# A near balance counts as another equilibrium when it is weaker by more than this share.
_NOTABLY_WEAKER = 0.005

_QUICK_STEPS = 10
_PATIENT_STEPS = 60
_TURNS = np.arange(8) * np.pi / 4
_RINGS = np.hstack([radius * np.array([np.cos(_TURNS), np.sin(_TURNS)]) for radius in (0.03, 0.15, 0.4, 1)])


def find_equilibria(response: Response, welds: Welds, axes: Floats) -> tuple[Roots, NDArray[np.bool_]]:
    """Each group's weakest equilibrium, and whether a weaker motion came too near balance to rule out."""
    roots = find_roots(response, welds, axes, np.zeros((2, len(welds.counts))), _QUICK_STEPS)

    def try_starts(groups: Indices, starts: Floats) -> None:
        if len(groups):
            found = find_roots(response, welds.take(groups), axes[:, :, groups], starts, _PATIENT_STEPS)
            _keep_weakest(roots, groups, found)

    concentric = np.abs(axes[0, 2]) < _NEARLY_CONCENTRIC
    sparse = welds.total_length() < _SPARSE
    suspect = np.isnan(roots.strength) & concentric
    if response.curve.falls_past_peak:
        suspect |= concentric & (roots.stiffness < _SOFT + welds.alignment())
        suspect |= sparse | ~(roots.stiffness > _VERY_SOFT)
    least = np.full(len(suspect), np.inf)
    scanned = np.flatnonzero(suspect)
    if len(scanned):
        some, known = welds.take(scanned), roots.lean[:, scanned]
        heading = np.zeros(len(scanned))
        if not concentric[scanned].all():
            stiffest = stiffest_heading(response, some, axes[:, :, scanned], np.nan_to_num(known))
            heading = np.where(concentric[scanned], 0, stiffest)
        turned = axes[:, :, scanned]
        turned[1:] = _turn(turned[1:], heading)
        groups, starts, least[scanned] = scan(
            response, some, turned, _turn(known, heading)[1], sparse[scanned]
        )
        try_starts(scanned[groups], _turn(starts, -heading[groups]))

    # For whatever is left: the elastic solution again with more patience, and then starts all around it.
    for starts in (np.zeros((2, 1)), _RINGS):
        unsolved = np.flatnonzero(np.isnan(roots.strength))
        if len(unsolved):
            try_starts(unsolved.repeat(starts.shape[1]), np.tile(starts, len(unsolved)))
    return roots, least < roots.strength * (1 - _NOTABLY_WEAKER)


def _turn(pair: Floats, angle: Floats) -> Floats:
    """Two leans, or their two axes, in a frame turned by `angle`."""
    cos, sin = np.cos(angle), np.sin(angle)
    return np.array([cos * pair[0] + sin * pair[1], cos * pair[1] - sin * pair[0]])


def _keep_weakest(roots: Roots, groups: Indices, found: Roots) -> None:
    for index in np.flatnonzero(found.strength > 0):
        group = groups[index]
        # The margin keeps rounding from choosing between mirror images. NaN, for no root yet, always loses.
        if not found.strength[index] > roots.strength[group] * (1 - 1e-8):
            roots.lean[:, group], roots.strength[group] = found.lean[:, index], found.strength[index]
