"""Every equilibrium of a group on the Manual's curve, by brute force. It shares no code with the solver.

A grid covers every motion in which the load does work. Each cell that could hold an equilibrium is refined.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


class Equilibrium(NamedTuple):
    factor: float
    center: tuple[float, float]


class _Group:
    def __init__(self, lines: Sequence[Sequence[float]], load: Sequence[float], directional: bool) -> None:
        ends = np.array(lines, dtype=float).view(complex)
        run = ends[:, 1] - ends[:, 0]
        self.lengths, self.headings = abs(run), run / abs(run)
        self.centroid = np.average(ends.mean(1), weights=self.lengths)
        squares = abs(ends.mean(1) - self.centroid) ** 2 + self.lengths**2 / 12
        self.radius = np.sqrt(np.average(squares, weights=self.lengths))
        self.ends = (ends - self.centroid) / self.radius
        self.gain = 0.5 * directional
        shear, axial, moment = load
        scaled = np.array([axial, -shear, moment / self.radius])
        self.size = np.linalg.norm(scaled)
        sideways = np.array([shear, axial, 0] if shear or axial else [1, 0, 0], dtype=float)
        sideways /= np.linalg.norm(sideways)
        self.basis = np.array([scaled / self.size, sideways, np.cross(scaled / self.size, sideways)])

    def motions(self, places: Floats) -> Floats:
        """Rows of (u, v, clockwise rotation), for rows of two coordinates square to the load."""
        motions: Floats = self.basis[0] + places @ self.basis[1:]
        return motions

    def carried(self, places: Floats, panels: int) -> tuple[Floats, Floats]:
        """What is carried square to the load, as shares of the whole, and the multiple of the load."""
        nodes, weights = np.polynomial.legendre.leggauss(3)
        stations = np.append((np.arange(panels)[:, None] + (nodes + 1) / 2) / panels, [0, 1])
        shares = np.append(np.tile(weights, panels) / (2 * panels), [0, 0])
        points = (self.ends[:, :1] + stations * np.diff(self.ends)).ravel()
        lengths = np.outer(self.lengths, shares).ravel()
        headings = self.headings.repeat(len(stations))
        # What a unit of each part of a motion does at each point, along the weld and across it.
        modes = np.array([1 / headings, 1j / headings, -1j * points / headings])
        lengthwise, crosswise = modes.real.copy(), modes.imag.copy()
        loads = []
        for block in np.array_split(self.motions(places), 1 + len(places) * len(points) // 8000):
            along, across = block @ lengthwise, block @ crosswise
            slip = np.sqrt(along**2 + across**2) + 1e-30
            degrees = np.degrees(np.arctan2(abs(across), abs(along)))
            limit = np.minimum(1.087 * (degrees + 6) ** -0.65, 0.17)
            p = slip * (limit / slip).min(1, keepdims=True) / (0.209 * (degrees + 2) ** -0.32)
            sin = abs(across) / slip
            secant = lengths * (1 + self.gain * sin * np.sqrt(sin)) * (p * (1.9 - 0.9 * p)) ** 0.3 / slip
            loads.append((secant * along) @ lengthwise.T + (secant * across) @ crosswise.T)
        parts = np.concatenate(loads) @ self.basis.T
        return parts[:, 1:] / np.linalg.norm(parts, axis=1, keepdims=True), parts[:, 0] / self.size

    def refine(self, places: Floats, panels: int) -> Floats:
        """The distinct equilibria that damped Newton steps reach from these places."""
        reached = [np.empty((0, 2))]
        steps, least = np.zeros_like(places), np.full(len(places), np.inf)
        for _ in range(30):
            if not len(places):
                break
            trials = (places + steps)[:, None] + np.array([[0, 0], [1e-8, 0], [0, 1e-8]])
            off = self.carried(trials.reshape(-1, 2), panels)[0].reshape(-1, 3, 2)
            error = np.linalg.norm(off[:, 0], axis=1)
            slopes = (off[:, 1:] - off[:, :1]).transpose(0, 2, 1) / 1e-8 + 1e-12 * np.eye(2)
            newton = -np.linalg.solve(slopes, off[:, 0, :, None])[..., 0]
            room = 0.1 + 0.3 * np.linalg.norm(places, axis=1, keepdims=True)
            newton /= np.maximum(1, np.linalg.norm(newton, axis=1, keepdims=True) / room)
            better = (error < least)[:, None]
            places, steps = np.where(better, trials[:, 0], places), np.where(better, newton, steps / 3)
            least = np.minimum(error, least)
            reached.append(places[least < 1e-10])
            going = (least >= 1e-10) & (abs(steps).max(1) > 1e-12)
            places, steps, least = places[going], steps[going], least[going]
        found = np.concatenate(reached)
        return found[np.unique(found.round(6) + 0.0, axis=0, return_index=True)[1]]


def equilibria(
    lines: Sequence[Sequence[float]], load: Sequence[float], directional: bool = True, cells: int = 50
) -> list[Equilibrium]:
    """Weakest first, for a load of (shear, axial, moment), from a grid of about `cells` by 2 `cells`."""
    group = _Group(lines, load, directional)

    def ticks(count: int, finest: float) -> Floats:
        inner = finest * np.sinh(np.linspace(-1, 1, count) * np.arcsinh(2 / finest))
        return np.concatenate([[-100, -10, -5, -3], inner, [3, 5, 10, 100]])

    grid = np.stack(np.meshgrid(ticks(cells, 0.1), ticks(2 * cells, 0.02), indexing="ij"), axis=-1)
    off = group.carried(grid.reshape(-1, 2), 3)[0].reshape(grid.shape)
    corners = np.array([off[:-1, :-1], off[1:, :-1], off[:-1, 1:], off[1:, 1:]])
    low, high = corners.min(0), corners.max(0)
    # The margin takes in cells that a zero only grazes, and the error of the grid's coarse sum.
    margin = (high - low) / 2 + 5e-4
    starts = ((grid[:-1, :-1] + grid[1:, 1:]) / 2)[((low < margin) & (high > -margin)).all(-1)]
    places = group.refine(group.refine(starts, 12), 100)
    found = []
    for factor, (u, v, rotation) in zip(group.carried(places, 100)[1], group.motions(places), strict=True):
        center = group.centroid + group.radius * complex(v, -u) / (rotation or 1e-30)
        found.append(Equilibrium(float(factor), (float(center.real), float(center.imag))))
    return sorted(found)
