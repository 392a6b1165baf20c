"""The textbook method, typed from the publications and sharing no code or data with the solver."""

import numpy as np

PIECES = 600


def _deformations(curve, degrees):
    """At the peak force, and at the limit."""
    if curve == "manual":
        return 0.209 * (degrees + 2) ** -0.32, np.minimum(1.087 * (degrees + 6) ** -0.65, 0.17)
    radians = np.radians(degrees)
    ultimate = 0.2 * (degrees + 2) ** -0.36 * (np.sin(radians) + np.cos(radians))
    return ultimate, ultimate


def _share(curve, p):
    if curve == "manual":
        return (p * (1.9 - 0.9 * p)) ** 0.3
    return np.where(p < 0.07, 8.7 * p, (p * (2 - p)) ** 0.25)


def load_carried(problem, center):
    """(shear, axial, moment) when a clockwise turn about the center brings a point to its limit."""
    # Both ends of each line are included, with no length, as candidates for the critical point.
    stations = np.concatenate([[0], (np.arange(PIECES) + 0.5) / PIECES, [1]])
    shares = np.concatenate([[0], np.full(PIECES, 1 / PIECES), [0]])
    ends = [(complex(x1, y1), complex(x2, y2)) for x1, y1, x2, y2 in problem.lines]
    points = np.concatenate([start + stations * (end - start) for start, end in ends])
    lengths = np.concatenate([shares * abs(end - start) for start, end in ends])
    headings = np.repeat([(end - start) / abs(end - start) for start, end in ends], len(stations))

    arms = points - complex(*center) + 1e-13
    directions = -1j * arms / abs(arms)
    theta = np.arccos(np.minimum(abs((directions / headings).real), 1))
    peak, limit = _deformations(problem.curve, np.degrees(theta))
    p = abs(arms) * np.min(limit / abs(arms)) / peak
    increase = 1 + 0.5 * np.sin(theta) ** 1.5 if problem.directional else 1
    forces = lengths * increase * _share(problem.curve, p) * directions
    offsets = points - np.average(points, weights=lengths)
    return np.array([-forces.imag.sum(), forces.real.sum(), -(offsets.conj() * forces).imag.sum()])


def imbalance(problem, center, reach=5):
    """How far the load carried is from a multiple of the problem's load, and that multiple."""
    weights = np.array([1, 1, 1 / reach])
    carried, load = load_carried(problem, center) * weights, np.array(problem[1:4]) * weights
    factor = carried @ load / (load @ load)
    return np.linalg.norm(carried - factor * load) / np.linalg.norm(carried), abs(factor)


def solve(problem):
    """The strength factor and the center, by a pattern search on the center's position."""
    center, step = np.zeros(2), 8.0
    moves = [np.array([x, y]) for x in (0, -1, 1) for y in (0, -1, 1)]
    while step > 1e-4:
        best = min(moves, key=lambda move: imbalance(problem, center + step * move)[0])
        center = center + step * best
        step /= 1 if best.any() else 2
    error, factor = imbalance(problem, center)
    assert error < 1e-3, "the reference itself did not converge"
    return factor, tuple(center)
